import { explainConflicts } from "@tsbison/lalr";
import { writeGraphviz, writeOutputReport, writeXml } from "@tsbison/report";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { automatonOf } from "../../lalr/test/automaton-of.ts";

const fixture = (name: string) => readFileSync(join(__dirname, "fixtures", name), "utf8");
const sample = automatonOf(fixture("sample.y"));

describe(".output", () => {
  // sample.expected is what bison 3.8.2 reports.
  test("is bison's, byte for byte", () => {
    expect(writeOutputReport(sample, { things: ["all"] })).toBe(fixture("sample.expected"));
  });

  test.each([
    ["itemsets", "e: • "],
    ["lookaheads", "•  [$end]"],
    ["solved", "Conflict between rule"],
  ] as const)("shows %s only when asked", (thing, text) => {
    expect(writeOutputReport(sample, { things: ["states"] })).not.toContain(text);
    expect(writeOutputReport(sample, { things: ["states", thing] })).toContain(text);
  });

  test("gives tokens their usual numbers under api.token.raw, as bison does", () => {
    const automaton = automatonOf("%define api.token.raw\n%token A\n%%\ns: A;");
    expect(writeOutputReport(automaton, { things: [] })).toContain("error (256)\n    A (258) 1\n");
  });

  test("ends a state that has conflicts with its counterexamples", () => {
    const automaton = automatonOf("%%\ne: e '+' e | 'n';");
    const counterexamples = explainConflicts(automaton, {});
    expect(writeOutputReport(automaton, { things: ["states"], counterexamples })).toContain(`
    $default  reduce using rule 1 (e)

    shift/reduce conflict on token '+':
        1 e: e '+' e •
        1 e: e • '+' e
      Example: e '+' e • '+' e
      Shift derivation
`);
  });
});

test("the graph marks shifts, gotos, errors and lost reductions", () => {
  const lines = writeGraphviz(sample).split("\n");
  expect(lines).toEqual(
    expect.arrayContaining([
      String.raw`  0 [label="State 0\n\l  0 $accept: • s $end\l"]`,
      "  0 -> 1 [style=dotted]",
      String.raw`  0 -> 2 [style=solid label="\"数\""]`,
      '  0 -> 4 [style=dashed label="s"]',
      '  3 -> "3R11d" [label="[$end]", style=solid]',
    ]),
  );
});

test("the XML lists rules, actions and resolutions", () => {
  const lines = writeXml(sample)
    .split("\n")
    .map((line) => line.trim());
  expect(lines).toEqual(
    expect.arrayContaining([
      `<rule number="8" usefulness="useful" percent_prec="'&amp;'">`,
      '<rule number="11" usefulness="useless-in-parser">',
      '<reduction symbol="$end" rule="11" enabled="false"/>',
      `<resolution rule="7" symbol="'&lt;'" type="error">%nonassoc '&lt;'</resolution>`,
    ]),
  );
});

test("a file's name and its aliases stay text", () => {
  const automaton = automatonOf('%token T "</a>&lt;\\n"\n%%\ns: T;', {}, 'a"b\\<\x01.y');
  expect(writeGraphviz(automaton)).toContain(String.raw`digraph "a\"b\\<`);
  expect(writeGraphviz(automaton)).toContain(String.raw`label="\"</a>&amp;lt;\\n\""`);
  expect(writeXml(automaton)).toContain("<filename>a&quot;b\\&lt;\uFFFD.y</filename>");
  expect(writeXml(automaton)).toContain("<symbol>&quot;&lt;/a&gt;&amp;lt;\\n&quot;</symbol>");
});
