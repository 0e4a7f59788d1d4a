import { specialize } from "../src/link/specialize.ts";

const source = `a();
if (yyuses.lac) b();
if (!yyuses.lac && c) d();
if (yyuses.union) {
  if (yyuses.lac)
    e();
} else {
  f();
}
if (yyuses.union && g) {
  h();
}`;

test.each([
  [[], "a();|if (c) d();|f();"],
  [["lac"], "a();|b();|f();"],
  [["union"], "a();|if (c) d();|if (g) {|  h();|}"],
  [["lac", "union"], "a();|b();|e();|if (g) {|  h();|}"],
])("keeps the branches for %j", (features: string[], kept) => {
  expect(specialize(source.split("\n"), (name) => features.includes(name)).join("|")).toBe(kept);
});

test("refuses a test of a feature that it cannot resolve", () => {
  expect(() => specialize(["a = yyuses.lac ? 1 : 2;"], () => true)).toThrow("cannot specialize");
});
