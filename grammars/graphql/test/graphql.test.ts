import { DirectiveLocation } from "graphql";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "../../../tests/support/load.ts";
import { createRandom } from "../../../tests/support/random.ts";
import { caseCount, isLongRun, longTest } from "../../../tests/support/scale.ts";
import { checkInCopy } from "../../../tests/support/type-check.ts";
import * as strings from "../strings.ts";
import { comparable } from "./mapping.ts";
import { mutate } from "./mutate.ts";
import { referenceTree } from "./reference.ts";

const [grammar, scanner, sample] = ["graphql.y", "graphql.l", "sample.graphql"].map((name) =>
  readFileSync(join(__dirname, "..", name), "utf8"),
);
const imports = { "./strings.js": strings };
const { parse, tryParse } = load({ grammar, scanner, imports });

/** Gives whether the text is GraphQL. */
function expectAgreement(text: string) {
  const { ok, value } = tryParse(text);
  const [ours, theirs] = [ok ? comparable(value) : undefined, referenceTree(text)];
  if (JSON.stringify(ours) !== JSON.stringify(theirs)) {
    expect({ text, tree: ours }).toEqual({ text, tree: theirs });
  }
  return ok;
}

test("the sample has the tree that the graphql package gives it, with every kind of node", () => {
  expect(expectAgreement(sample)).toBe(true);
  const tree = JSON.stringify(parse(sample));
  const labels = grammar.match(/(?<=#)[A-Z]\w+/g);
  expect(labels.filter((label) => !tree.includes(`"kind":"${label}"`))).toEqual([]);
});

test("each keyword is taken or refused as the package does, in the place of each word", () => {
  const keywords = [...scanner.match(/^[a-z]+(?= {2})/gm), "FIELD"];
  expect(keywords).toHaveLength(20);
  const random = createRandom(1);
  for (const { start, end } of parse(sample).definitions) {
    const text = sample.slice(start, end);
    for (const { 0: word, index } of text.matchAll(/\w+/g)) {
      for (const keyword of keywords.filter(() => isLongRun || random.chance(0.15))) {
        expectAgreement(text.slice(0, index) + keyword + text.slice(index + word.length));
      }
    }
  }
});

test("the directive locations are the package's", () => {
  for (const name of Object.keys(DirectiveLocation)) {
    expect(expectAgreement(`directive @${name} on ${name}`)).toBe(true);
    expectAgreement(`directive @d on ${name}_DEFINITION`);
    expectAgreement(`directive @d on ${name.replace("_DEFINITION", "")}`);
  }
});

test("mutations are taken or refused as the package does, with the same tree", () => {
  const texts = parse(sample).definitions.map(({ start, end }) => sample.slice(start, end));
  const count = caseCount({ quick: 1500, long: 30_000 }, "GRAPHQL_CASES");
  let accepted = 0;
  for (let seed = 0; seed < count; seed++) {
    const random = createRandom(seed);
    const text = random.times(1, 2, () => random.pick(texts)).join("\n");
    accepted += Number(expectAgreement(mutate(text, random)));
  }
  expect(accepted / count).toBeGreaterThan(0.1);
  expect(accepted / count).toBeLessThan(0.9);
});

test("strings of awkward characters have the package's values", () => {
  const pieces = String.raw`" " "" \ \ a \u u {41} 0041 D83D DE00 \uD83D \uDE00 n`.split(" ");
  const random = createRandom(1);
  let accepted = 0;
  for (let round = 0; round < 1500; round++) {
    const quotes = random.pick(['"', '"""']);
    const blanks = quotes.length > 1 ? [" ", "  ", "\t", "\n", "\n", "\r", "\r\n"] : [" "];
    const inner = random.times(0, 9, () => random.pick(random.chance(0.5) ? blanks : pieces));
    accepted += Number(expectAgreement(`{ a(b: [${quotes}${inner.join("")}${quotes}]) }`));
  }
  expect(accepted).toBeGreaterThan(400);
});

test.each([
  ["{ a(b: ) }", "syntax error, unexpected ')', expecting a value"],
  ["query ($a: Int = $b) { a }", "syntax error, unexpected '$', expecting a constant value"],
  ["type T { a: }", "syntax error, unexpected '}', expecting a type"],
  ["{ a } }", "syntax error, unexpected '}', expecting a definition or end of file"],
  ["fragment on on T { a }", "syntax error, unexpected on, expecting a fragment's name"],
  ["enum E { null }", "syntax error, unexpected null, expecting an enum value"],
  ["directive @d on FEILD", "syntax error, unexpected name, expecting a directive location or '|'"],
  ["{ a(b: 1px) }", "1p is not the start of a number"],
])("%s gets a clear message", (text, message) => {
  expect(tryParse(text).errors.map((problem) => problem.message)).toEqual([message]);
});

longTest("the files pass check", () => {
  const { status, stderr } = checkInCopy("grammars/graphql", ["graphql.y", "graphql.l"]);
  expect([status, stderr]).toEqual([0, ""]);
});
