import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execute, folderWith, root, tsbison } from "../../tests/support/cli.ts";
import { load } from "../../tests/support/load.ts";
import { createRandom, type Random } from "../../tests/support/random.ts";
import { isLongRun } from "../../tests/support/scale.ts";
import { checkInCopy } from "../../tests/support/type-check.ts";

const files = ["json.y", "json.l"].map((name) => join(__dirname, name));
const [grammar, scanner] = files.map((file) => readFileSync(file, "utf8"));
const { parse, tryParse, diagnostics } = load({ grammar, scanner, warnings: ["all"] });

/** Unlike equality, this also shows the order of keys, their attributes and the prototype. */
function dissect(value) {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(dissect);
  const members = Object.entries(Object.getOwnPropertyDescriptors(value));
  return {
    isPlain: Object.getPrototypeOf(Object.getPrototypeOf(value)) === null,
    members: members.map(([key, { value, ...flags }]) => [key, flags, dissect(value)]),
  };
}

/** Gives whether the text is JSON. */
function expectAgreement(text: string) {
  const { ok, value } = tryParse(text);
  let expected: unknown = "refused";
  try {
    expected = [dissect(JSON.parse(text))];
  } catch {
    // The parser must refuse it too.
  }
  expect([text, ok ? [dissect(value)] : "refused"]).toEqual([text, expected]);
  return ok;
}

test("has no conflict or other warning, and passes the type check", () => {
  expect(diagnostics).toEqual([]);
  expect(checkInCopy("grammars/json", ["json.y", "json.l"])).toMatchObject({
    status: 0,
    stderr: "",
  });
});

test.each([
  ...["0", "-0", "-0.0e-0", "1E+2", "1e999", "5e-324", "9007199254740993", "0.1e1"],
  ...['""', '"\\"\\\\\\/\\b\\f\\n\\r\\t"', '"\\\\u0041"', '"\\u0000\\uABcd"', '"\x7f\u2028\ufeff"'],
  ...['"\\ud83d\\ude00"', '"\\ud83d"', '"\ud83d"', '"\ude00\ud83d"', '"\ud83d\\ude00"', '"😀"'],
  ...['{"__proto__": {"a": 1}}', '{"__proto__": 1, "__proto__": null}', '{"\\u005f_proto__": []}'],
  ...['{"constructor": 1, "toString": 2}', '{"b": 1, "2": 2, "1": 3, "b": 4}', '{"": {}}'],
  ...[" \t\r\n[ ]\r", "[[],{},true,false,null]"],
])("accepts %j", (text) => expect(expectAgreement(text)).toBe(true));

test.each([
  ...["", " ", "01", "-", "+1", "1.", ".5", "1e", "0x1", "NaN", "Infinity", "- 1", "１"],
  ...['"', '"\\"', '"\n"', '"\t"', '"\0"', '"\\x41"', '"\\u12"', '"\\U0041"', "'a'", '"\\\'"'],
  ...["[1,]", "[,]", "[1 2]", "[", "]", '{"a"}', '{"a":1,}', "{a:1}", "{1:1}", "1 2", "truefalse"],
  ...["True", "nul", "\ufeff1", "1\0", "\0", "\u00a01", "\v1", "\f1", "/**/1", "1\ud83d", "\u0102"],
])("refuses %j", (text) => expect(expectAgreement(text)).toBe(false));

const SCALARS = ["0", "-12.5e+3", "true", "false", "null", '"a\\n\\u00e9"', '"é😀"'];
const KEYS = ['"a"', '"1"', '"__proto__"'];
const PIECES = [...'{}[],:"\\/ \n\r\t\0-+.eEu019bé\ud83d', "\ude00", ...SCALARS];

function randomJson(random: Random, depth: number): string {
  if (depth === 0 || random.chance(0.3)) return random.pick(SCALARS);
  const values = random.times(0, 3, () => randomJson(random, depth - 1));
  if (random.chance(0.5)) return `[${values.join(", ")}]`;
  return `{${values.map((value) => `${random.pick(KEYS)}:${value}`).join()}}`;
}

test("agrees with JSON.parse on random texts, whole and damaged", () => {
  const random = createRandom(1);
  const counts = { accepted: 0, refused: 0 };
  for (let round = 0; round < 2000; round++) {
    let text = randomJson(random, 3);
    for (let edits = random.between(0, 2); edits > 0; edits--) {
      const at = random.between(0, text.length);
      const piece = random.chance(0.7) ? random.pick(PIECES) : "";
      text = text.slice(0, at) + piece + text.slice(at + random.between(0, 1));
    }
    counts[expectAgreement(text) ? "accepted" : "refused"]++;
  }
  expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan(500);
});

test.each([
  ["[", "]"],
  ['{"a": 1, "0":', "}"],
])("nests %s 100,000 deep", (open, close) => {
  let value = parse(`${open.repeat(100_000)}7${close.repeat(100_000)}`);
  let depth = 0;
  for (; typeof value === "object"; value = value[0]) depth++;
  expect([depth, value]).toEqual([100_000, 7]);
});

test("says where the input is wrong", () => {
  const [problem] = tryParse('{\n  "a": 1\n  "b": 2\n}').errors;
  expect(problem.location).toMatchObject({ first_line: 3, first_column: 3 });
  expect(problem.expected).toHaveLength(2);
});

test("points a broken string's error at its good part", () => {
  const [problem, ...others] = tryParse('["ab\\x"]').errors;
  expect(others).toEqual([]);
  expect(problem.message).toContain("bad escape");
  expect(problem.location).toMatchObject({ first_column: 2, last_column: 5 });
});

test("reads this repository's package-lock.json, and megabytes more, as JSON.parse does", () => {
  // In a process of its own, since jest's sandbox slows such work several times.
  const folder = folderWith({
    "package.json": '{ "type": "module" }',
    "compare.js": `
      import { readFileSync } from "node:fs";
      import { isDeepStrictEqual } from "node:util";
      import { generateJson } from ${JSON.stringify(join(root, "scripts/bench/inputs/json.ts"))};
      import { parse } from "./json.parser.js";
      for (const text of [readFileSync("package-lock.json", "utf8"), generateJson(${isLongRun ? 50e6 : 5e6})]) {
        console.log(isDeepStrictEqual(parse(text), JSON.parse(text)));
      }`,
  });
  expect(tsbison(["--target", "js", "--out-dir", folder, ...files]).status).toBe(0);
  const outcome = execute(process.execPath, ["--import", "tsx", join(folder, "compare.js")]);
  expect(outcome).toMatchObject({ stdout: "true\ntrue\n" });
});
