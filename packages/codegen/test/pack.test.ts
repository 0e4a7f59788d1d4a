import { createRandom } from "../../../tests/support/random.ts";
import { yyunpack } from "../../runtime/src/shared/unpack.ts";
import { packRows } from "../src/tables/pack.ts";

test("any table comes back from its text", () => {
  for (let seed = 1; seed <= 300; seed++) {
    const random = createRandom(seed);
    const width = random.between(1, 40);
    const highest = random.pick([2, 100, 5_000_000]);
    const rows: Int32Array[] = [];
    for (let count = random.between(1, 30); count > 0; count--) {
      const row =
        rows.length > 0 && random.chance(0.7) ? random.pick(rows).slice() : new Int32Array(width);
      for (let changes = random.between(0, 6); changes > 0; changes--) {
        const start = random.between(0, width - 1);
        row.fill(random.between(-highest, highest), start, start + random.between(1, 9));
      }
      rows.push(row);
    }
    const text = packRows(rows);
    expect(text).toMatch(/^[#-[\]-~]+$/);
    const table = yyunpack(new Int32Array(rows.length * width), width, text);
    expect([...table]).toEqual(rows.flatMap((row) => [...row]));
  }
});

test("a row like an earlier one costs only its differences", () => {
  const first = Int32Array.from({ length: 500 }, (_, column) => column * 7);
  const alone = packRows([first]).length;
  expect(packRows([first, first.with(250, -1)]).length - alone).toBeLessThan(10);
});
