import { analyze } from "@tsbison/compiler";
import { plainGrammarText, writeOutputReport } from "@tsbison/report";
import { compareAutomaton } from "../differential/compare-automaton.ts";
import { draw, load, optionsOf } from "../support/load.ts";
import { describeWithTools, differentialSeeds } from "../support/oracle.ts";
import { createRandom } from "../support/random.ts";
import { randomSentence, valuesOf } from "./naive-reading.ts";
import { grammarText, LETTERS, randomGrammar } from "./random-shorthand.ts";

const scanner = "%%\n[a-h] return yytext;\n";
const LONGEST_INPUT = 14;

function analysisOf(grammar: string) {
  // The explanations of conflicts would take most of the time.
  const options = optionsOf({ grammar, warnings: ["none"] });
  const analysis = analyze(options);
  if (!analysis.ok) throw new Error(draw(options, analysis.diagnostics));
  return analysis;
}

/** Sentences, and each with a letter added, dropped or changed. */
function inputsFor(rules, seed: number): string[] {
  const random = createRandom(seed);
  const sentences = random.times(12, 12, () => randomSentence(rules, random));
  const slips = sentences.map((text) => {
    const at = random.between(0, text.length);
    return (
      text.slice(0, at) + random.pick(["", ...LETTERS]) + text.slice(at + random.between(0, 1))
    );
  });
  return [...new Set(["", ...sentences, ...slips])].filter(({ length }) => length <= LONGEST_INPUT);
}

/** Whether the plain rules derive the input, by the least fixed point: conflicts do not matter. */
function derives({ rules, symbols, tokenCount, starts }, input: string): boolean {
  const ends = symbols.map(({ id, alias }) =>
    Array.from({ length: input.length + 1 }, (_, at) =>
      id < tokenCount && alias && alias === input[at] ? 2 << at : 0,
    ),
  );
  const after = (places: number, symbol: number): number =>
    ends[symbol].reduce((all, each, at) => (places & (1 << at) ? all | each : all), 0);
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false;
    for (const { lhs, rhs } of rules) {
      ends[lhs].forEach((old, at) => {
        ends[lhs][at] |= rhs.reduce((places, symbol) => places && after(places, symbol), 1 << at);
        hasGrown ||= ends[lhs][at] !== old;
      });
    }
  }
  return (ends[starts[0].symbol][0] & (1 << input.length)) !== 0;
}

describe("random grammars in shorthand", () => {
  const seeds = differentialSeeds({ quick: 20, long: 400 });
  let parsed = 0;

  test.each(seeds)("seed %i has the language and the values of its naive reading", (seed) => {
    const rules = randomGrammar(seed);
    const grammar = grammarText(rules);
    const { automaton } = analysisOf(grammar);
    const parser =
      automaton.conflicts.length === 0 && load({ grammar, scanner, warnings: ["none"] });
    for (const input of inputsFor(rules, seed)) {
      const values = valuesOf(rules, input);
      const about = { grammar, input };
      expect({ ...about, ok: derives(automaton.grammar, input) }).toEqual({
        ...about,
        ok: values.length > 0,
      });
      if (!parser) continue;
      const { ok, value } = parser.tryParse(input);
      expect({ ...about, values: ok ? [value] : [] }).toEqual({ ...about, values });
      parsed += Number(ok);
    }
  });

  test("enough of them have no conflict for that to mean something", () => {
    expect(parsed).toBeGreaterThan(seeds.length);
  });
});

describeWithTools(["bison"], "the plain grammar that is printed", () => {
  const things = ["states", "lookaheads"] as const;
  /** The states, with a number for each symbol in place of its name. */
  const statesOf = ({ automaton }) => {
    const { grammar } = automaton;
    const symbols = grammar.symbols.map((symbol) => ({ ...symbol, name: `s${symbol.id}` }));
    const report = writeOutputReport(
      { ...automaton, grammar: { ...grammar, symbols } },
      { things },
    );
    return report.slice(report.indexOf("\nState 0\n"));
  };

  test.each(differentialSeeds({ quick: 3, long: 100 }))(
    "seed %i gives bison the same states",
    (seed) => {
      const short = analysisOf(grammarText(randomGrammar(seed)));
      const text = plainGrammarText(short.grammar);
      expect(compareAutomaton(text, { defines: {}, things, allReports: false })).toEqual([]);
      expect(statesOf(analysisOf(text))).toBe(statesOf(short));
    },
  );
});
