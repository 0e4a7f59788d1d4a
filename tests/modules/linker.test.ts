// Any valid TypeScript in the runtime links rightly, or fails the build.
import ts from "typescript";
import { Imports } from "../../packages/codegen/src/link/imports.ts";
import { link } from "../../packages/codegen/src/link/link.ts";
import { unitOf } from "../../packages/codegen/src/link/units.ts";
import { holds } from "../../packages/codegen/src/features.ts";
import { readRuntime } from "../../scripts/runtime-reader/read-runtime.ts";
import { folderWith } from "../support/cli.ts";

const IMPORT = 'import { yyuses } from "../features.ts";\n';

function read(source: string, others = {}) {
  return readRuntime(
    folderWith({
      "features.ts": "export declare const yyuses: F;\ninterface F { a: boolean; b: boolean }",
      "shared/main.ts": IMPORT + source,
      ...{ "scanner/empty.ts": "", "parser/empty.ts": "" },
      ...{ "ast/empty.ts": "", "editor/empty.ts": "", ...others },
    }),
  );
}

function linked(units, features: string[], taken: string[] = []) {
  const plan = { kind: "tokens", head: "", body: "", exports: new Map([["run", "shared/run"]]) };
  const isOn = (condition) => holds(condition, new Set(features));
  const find = (id) =>
    unitOf(
      units.find((unit) => unit.id === id),
      "tokens",
      {},
      isOn,
    );
  return link([plan], find, (name) => taken.includes(name), new Imports({}))[0].text;
}

function run(source: string, yyuses = {}) {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText, diagnostics } = ts.transpileModule(source, {
    compilerOptions,
    reportDiagnostics: true,
  });
  expect(diagnostics).toEqual([]);
  const exports = {};
  new Function("exports", "yyuses", outputText)(exports, yyuses);
  return [exports.run(0), exports.run(1)];
}

const TRICKY = `
interface Speaker { speak(): string }
abstract class Base {
  static count = 0;
  abstract name(): string;
  greet(): string { return "I am " + this.name(); }
  unusedOfBase(): void {}
}
class Child extends Base {
  readonly #secret = "kept";
  readonly effect = [1].map(() => Base.count++);
  override name(): string { return this.#secret; }
  override greet(): string { return super.greet() + "!"; }
  override toString(): string { return "child"; }
}
class Parrot {
  speak(): string { return "hello"; }
  keyed = 1;
  picked = 2;
  /** About unusedOfParrot. */
  unusedOfParrot(): number { return unusedHelper(); }
}
function unusedHelper(): number { return 0; }
const limit = 3;
const say = (speaker: Speaker): string => speaker.speak();

function early(n: number, onlyForA: string): string {
  if (yyuses.a) return onlyForA;
  if (yyuses.b && n > 0) return "b";
  return "neither";
}

export function run(n: number): unknown[] {
  const log: unknown[] = [];
  if (yyuses.a) log.push("a"); // why a
  log.push("after a comment");
  if (n > 0) log.push("positive");
  else if (yyuses.a) log.push("else a");
  else if (yyuses.b && n === 0) log.push("else b");
  else log.push("else");
  if (n > 0) if (yyuses.a) { if (n > 5) log.push("large"); } else log.push("dangling"); else log.push("zero");
  for (const each of [1, 2]) if (!yyuses.b) log.push(each);
  // About b.
  if (yyuses.b || (yyuses.a && !yyuses.b)) {
    const limit = "shadow";
    log.push(limit, \`two
      lines \${n}\`);
  } else {
    const only = "unwrapped";
    log.push(only);
  }
  if (yyuses.a && n > 0 && (n < 0 || n === 1)) {
    log.push("residual");
  } else log.push("rest");
  switch (n) {
    case 0:
      if (yyuses.a) break;
      log.push("falls");
    default:
      log.push("default");
  }
  const make = () => yyuses.b ? { b: 1 } : { a: 1 };
  const { picked } = new Parrot();
  const Number = "local";
  Base.count = 0;
  const child: Base = new Child();
  log.push(make(), { limit }, picked, new Parrot()["keyed"], say(new Parrot()), Number);
  log.push(child.greet(), \`\${child}\`, Base.count, Math.max(n, limit), "yyuses.a Math limit");
  return [...log, early(n, "only for a")];
}
`;

describe("tricky code", () => {
  const { typed: units, erased } = read(TRICKY);
  const MIXTURES = [[[]], [["a"]], [["b"]], [["a", "b"]]];

  test.each(MIXTURES)("does the same once linked, under %j", (on) => {
    const expected = run(TRICKY, Object.fromEntries(on.map((name) => [name, true])));
    expect(run(linked(units, on))).toEqual(expected);
    // Whatever names the user takes, whether ours or the engine's.
    const taken = ["limit", "Math", "Base", "run", "speak"];
    const hidden = `const [limit, Math, Base, speak] = [];\n${linked(units, on, taken)}`;
    expect(run(hidden)).toEqual(expected);
  });

  test.each(MIXTURES)("does the same with its types erased beforehand, under %j", (on) => {
    const expected = run(TRICKY, Object.fromEntries(on.map((name) => [name, true])));
    const text = linked(erased, on, ["limit", "Math", "Base"]);
    expect(text.match(/: (?:string|number|Base)\b.*/g)).toEqual([": string"]);
    expect(run(`const [limit, Math, Base] = [];\n${text}`)).toEqual(expected);
  });

  test("loses what nothing names, with its comments", () => {
    const words = /unused\w+|why a|About \w+|_?onlyForA/g;
    expect(linked(units, []).match(words)).toEqual(["_onlyForA"]);
    expect(linked(units, ["a"]).match(words)).toEqual(["onlyForA", "onlyForA", "why a", "About b"]);
  });
});

test.each([
  ["export const run = [yyuses.a];", "a feature may be tested only"],
  ["export function run(n: number) { if (n && yyuses.a) n++; }", "a feature may be tested only"],
  ["export const run = 1;\nMath.abs(run);", "declares one name"],
  ["export const run = 1, other = 2;", "declares one name"],
  ["export function run() {\n  Math.abs(1)\n}", "needs its semicolon"],
  [
    "class A { a = 1; }\nexport const run = (key: 'a') => new A()[key];",
    "cannot tell which members",
  ],
  ["class A { a = 1; }\nexport const run = { ...new A() };", "cannot tell which members"],
  ["export enum run { A }", "does not make this JavaScript"],
  ["// @when c\nexport const run = 1;", "c is no feature"],
  ["export const run = document;", "Cannot find name 'document'"],
])("the build fails at %j", (source, message) => {
  expect(() => read(source)).toThrow(message);
});

test("the build fails at a circle of imports", () => {
  const other = 'import { run } from "./main.ts";\nexport type T = typeof run;';
  const source = 'import type { T } from "./other.ts";\nexport const run = 1;\nexport type U = T;';
  expect(() => read(source, { "shared/other.ts": other })).toThrow("closes a circle of imports");
});
