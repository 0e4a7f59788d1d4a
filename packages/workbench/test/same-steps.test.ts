// The stepper has two sources of steps: the tables alone, and the modules in a worker. Both must
// give what the generated parser tells its `onStep`, and the stack that it has.
import { compile } from "@tsbison/compiler";
import { printGrammar, randomGrammar } from "../../../tests/differential/random-grammar.ts";
import { LETTERS, randomInput } from "../../../tests/differential/random-parser.ts";
import { load, optionsOf, type Texts } from "../../../tests/support/load.ts";
import { createRandom } from "../../../tests/support/random.ts";
import { caseCount } from "../../../tests/support/scale.ts";
import { runProgram } from "../src/running/run-program.ts";
import { simulate } from "../src/stepping/simulate.ts";
import { rowsOf } from "../src/stepping/split-stacks.ts";
import { buildTimeline, entriesOf } from "../src/stepping/timeline.ts";
import { programOf, withSteps } from "../src/writing/program.ts";
import { calc, calcSample, pageOf } from "./open.ts";

/** A cyclic grammar, or `yyerrok` in the wrong place, makes a parse go on for ever. */
const MOST_STEPS = 300;

function lineOf(step): string {
  const { kind, rule, symbol, state, text, condition, atLineStart } = step;
  const start = step.location?.start ?? step.start;
  if (kind === "match")
    return `match ${rule} in ${condition} at ${start} ${atLineStart} ${JSON.stringify(text)}`;
  if (kind === "read")
    return symbol === 0 ? "read 0" : `read ${symbol} at ${start} ${JSON.stringify(text)}`;
  return [kind, rule ?? symbol, state].join(" ").trim();
}

function stepsOfGenerated({ createScanner, tryParse }, input: string, start?: string): string[] {
  const lines: string[] = [];
  const enough = new Error();
  const onStep = (step) => {
    // The stepper shows only the new part of a match that follows `yymore`.
    const own = step.kept
      ? { start: step.start + step.kept, text: step.text.slice(step.kept) }
      : {};
    if (lines.push(lineOf({ ...step, ...own })) === MOST_STEPS) throw enough;
  };
  try {
    tryParse(createScanner(input, { onStep, trace: () => {} }), { onStep, start });
  } catch (error) {
    if (error !== enough) throw error;
  }
  return lines;
}

function expectSoundStacks(page, input: string, events) {
  for (const { stack } of buildTimeline(page, input, events.slice(0, MOST_STEPS), false)) {
    const wrong = entriesOf(stack).filter(
      ({ below, state }) => below && !page.parser.successorsOf(below.state).includes(state),
    );
    expect(wrong.map(({ below, state }) => `${input}: ${below.state} to ${state}`)).toEqual([]);
  }
}

/** Gives the steps of all the inputs. */
async function expectSameSteps(
  texts: Texts,
  inputs: string[],
  { byTables = true, start = 0 } = {},
) {
  const page = pageOf(texts, []);
  const generated = load({ ...texts, debug: true, locations: true, scannerOptions: ["debug"] });
  const program = programOf(compile(withSteps(optionsOf(texts))), []);
  const { starts } = page.parser.data;
  const startName = starts.length > 1 ? page.parser.name(starts[start].symbol) : undefined;
  const all: string[] = [];
  for (const input of inputs) {
    const wanted = stepsOfGenerated(generated, input, startName);
    const { recording } = await runProgram(
      { goal: "steps", program, input, start: startName },
      () => {},
    );
    for (const { events } of byTables ? [recording, simulate(page, input, start)] : [recording]) {
      const told = events.filter(({ kind }) => kind !== "lookahead");
      const steps = told.slice(0, MOST_STEPS).map(lineOf);
      expect({ ...texts, input, steps }).toEqual({ ...texts, input, steps: wanted });
      expectSoundStacks(page, input, events);
    }
    if (byTables) {
      const lookaheadsOf = ({ events }) =>
        buildTimeline(page, input, events, false)
          .slice(0, MOST_STEPS)
          .map(({ step, lookahead }) => `${step.kind} ${lookahead?.symbol}`);
      expect(lookaheadsOf(simulate(page, input, start))).toEqual(lookaheadsOf(recording));
    }
    all.push(...wanted);
  }
  return all;
}

const CHARACTERS = "%%\n.|\\n return yytext;\n";

test("the calculator, on good and broken lines", () =>
  expectSameSteps(calc, [calcSample, "", "1.+2\n", "(((\n", "1 2 3", "é😀\n4\n", "x = = 1\n\n"]));

test("an action that decides on YYERROR by a value", () =>
  expectSameSteps(calc, ["1 + unknown * 2\n3\n"], { byTables: false }));

test.each(["yyerrok;", "yyclearin;", "YYERROR;", "YYABORT;", "YYACCEPT;"])(
  "a rule that calls %s",
  (hook) =>
    expectSameSteps(
      {
        grammar: `%%\ns: %empty | s t;\nt: 'a' 'b' { ${hook} } | 'a' 'b' 'c' | error ';' { ${hook} };`,
        scanner: CHARACTERS,
      },
      ["ab", "abab;abc", "x;x;ab", "abx;abc"],
    ),
);

test("keywords that fall back, also around recovery", async () => {
  const texts = {
    grammar: `%fallback 'n' 'k' 'l'\n%%\ns: %empty | s t;
t: '(' e 'k' | '[' e ';' | b 'n' | '!' '!' | error 'k';\ne: 'l' | 'l' 'n';\nb: '!' { YYERROR; };`,
    scanner: CHARACTERS,
  };
  const random = createRandom(1);
  const inputs = random.times(40, 40, () =>
    random.times(1, 4, () => random.pick(["(l", "[l", "k", "k", "l", ";", "!"])).join(""),
  );
  await expectSameSteps(texts, inputs);
  const page = pageOf(texts, []);
  const told = buildTimeline(page, "(lk[lk;", simulate(page, "(lk[lk;", 0).events, false)
    .filter(({ step }) => step.kind === "fallBack")
    .map(({ lookahead }) => [lookahead.start, page.parser.name(lookahead.symbol)]);
  expect(told).toEqual([[5, "'n'"]]);
});

test("a second start symbol", () =>
  expectSameSteps(
    { grammar: "%start s t\n%%\ns: 'a' t;\nt: 'b' | t 'b';", scanner: CHARACTERS },
    ["bb", "ab"],
    { start: 1 },
  ));

const WORDS = "%token A B\n%%\ns: %empty | s A | s B | s error;";

test.each([
  [
    "start conditions",
    "%x Q\n%%\na { yy_push_state(Q); return A; }\nb BEGIN(Q);\n<Q>b+ return B;\n<Q>c BEGIN(INITIAL);\n<*>.|\\n ;",
  ],
  ["anchors", "%%\n^a return A;\nb$ return B;\n.|\\n ;"],
  ["trailing context", "%%\na/bc return A;\nb+/c+a return B;\n.|\\n ;"],
  [
    "yyless and yymore",
    "%%\nab+ { yyless(1); return A; }\nc yymore();\nb return B;\n.|\\n return A;",
  ],
  ["REJECT", "%%\nab+ REJECT;\nab return A;\nb+ return B;\n.|\\n ;"],
  ["backing up, and text that no rule matches", "%%\nabca return A;\nab|b return B;"],
  ["bytes", "%option bytes\n%%\né return A;\n.|\\n return B;"],
  ["a scanner that returns YYerror", "%%\na return A;\nb return YYerror;\n.|\\n ;"],
])("%s", (_, scanner) => {
  const random = createRandom(1);
  const inputs = random.times(20, 20, () =>
    random.times(0, 12, () => random.pick([..."aabbbcc\né"])).join(""),
  );
  return expectSameSteps({ grammar: WORDS, scanner: `${scanner}\n` }, inputs);
});

test("a pair in C, under --no-actions", async () => {
  const scanner = '%%\na+ { yylval.s = strdup(yytext); return A; }\n" " ;\n. return *yytext;\n';
  const texts = { grammar: "%token A\n%%\ns: A | s '+' A { yyerrok; };", scanner, actions: false };
  expect(await expectSameSteps(texts, ["aa + a", "a a"])).toContain("accept");
});

test("random grammars, with each kind of table", async () => {
  const kinds = new Set<string>();
  for (let seed = 1; seed <= caseCount({ quick: 15, long: 100 }); seed++) {
    const random = createRandom(seed);
    const grammar = randomGrammar(random);
    const declarations = random.pick([
      "",
      "%define parse.lac full",
      "%define lr.type canonical-lr",
      "%define lr.type ielr\n%define lr.default-reduction consistent",
    ]);
    const spellings = grammar.tokens.map((token) => token.replaceAll("'", ""));
    const rules = grammar.tokens
      .filter((token) => !token.startsWith("'"))
      .map((name) => `${name} return ${name};\n`);
    const texts = {
      warnings: ["none"],
      grammar: printGrammar(grammar, { declarations }),
      scanner: `%%\n${rules.join("")}\\s ;\n. return yytext;\n`,
    };
    if (!compile(optionsOf(texts)).ok) continue;
    const inputs = random.times(6, 6, () =>
      random.times(0, 7, () => random.pick(spellings)).join(" "),
    );
    for (const line of await expectSameSteps(texts, inputs)) kinds.add(line.split(" ")[0]);
  }
  expect([...kinds].sort().join(" ")).toBe(
    "abort accept discard error match pop read reduce shift",
  );
});

describe("a GLR parser", () => {
  test.each(
    Array.from({ length: caseCount({ quick: 3, long: 40 }, "GLR_CASES") }, (_, n) => n + 1),
  )("splits, dies and merges alike in random grammar %i", async (seed) => {
    const random = createRandom(seed);
    const plain = { ...randomGrammar(random), precedence: [] };
    const rules = plain.rules.map((rule) => ({
      ...rule,
      choice: `%dprec ${random.between(1, 9)}`,
    }));
    const grammar = printGrammar({ ...plain, rules }, { declarations: "%glr-parser" });
    const named = Object.entries(LETTERS).filter(([name]) => plain.tokens.includes(name));
    const scanner = `%%\n${named.map(([name, letter]) => `${letter} return ${name};\n`).join("")}.|\\n return yytext;\n`;
    const inputs = random.times(6, 6, () =>
      randomInput(plain, random)
        .replace(/[\s?!]/g, "")
        .slice(0, 6),
    );
    await expectSameSteps({ grammar, scanner, warnings: ["none"] }, inputs);
  });

  test("is drawn as a row for each stack", () => {
    const grammar = "%glr-parser %% s: a 'x' 'y' | b 'x' 'z' | a 'x' 'z' %dprec 1; a: 'n'; b: 'n';";
    const page = pageOf({ grammar, scanner: CHARACTERS, warnings: ["none"] }, []);
    const drawn = buildTimeline(page, "nxy", simulate(page, "nxy").events, false)
      .filter(({ step }) => "node" in step)
      .map(({ stack, split }) => {
        const { rows } = rowsOf(
          page.parser,
          entriesOf(stack).map(({ state }) => state),
          split,
        );
        const textOf = ({ cells, fate }) =>
          cells
            .slice(1)
            .map(({ symbol }) => page.parser.name(symbol).replaceAll("'", ""))
            .join("") + (fate === "die" ? "!" : "");
        return rows.map(textOf).join(" ");
      });
    expect(drawn).toEqual(["n n", "n b", "b a", "b ax", "ax bx", "ax bx!", "axy", "axy"]);
  });
});
