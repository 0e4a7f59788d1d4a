// `%fallback` and descriptions on random grammars, against readings that know nothing of either.
import { analyze } from "@tsbison/compiler";
import { earley, type PlainRule } from "../support/earley.ts";
import { load, optionsOf } from "../support/load.ts";
import { createRandom, type Random } from "../support/random.ts";
import { caseCount } from "../support/scale.ts";

const TEXTS = { ID: "x", K: "k", L: "l", P: "p", Q: "q" };
const TOKENS = Object.keys(TEXTS);
const KEYWORDS = ["K", "L"];
const NONTERMINALS = ["s", "a", "b", "c"];
const SETTINGS = [
  "",
  "",
  "%define lr.type ielr",
  "%define lr.type canonical-lr",
  "%define lr.default-reduction consistent",
  "%define parse.lac full",
  "%define parse.trace",
];
const scanner = `%%\n${TOKENS.map((token) => `${TEXTS[token]} return ${token};\n`).join("")}`;
const COUNT = caseCount({ quick: 10, long: 150 }, "WORDS_CASES");

function grammarOf(rules: PlainRule[], declarations: string) {
  const ruleOf = ([lhs, rhs], at) => {
    const values = rhs.map((_, n) => `$${n + 1}`);
    return `${lhs}: ${rhs.join(" ")} { $$ = [${[at, ...values]}]; } ;`;
  };
  return `%token ${TOKENS.join(" ")} %token END 0 "$end"\n${declarations}\n%%\n${rules.map(ruleOf).join("\n")}`;
}

/** Rules of which all are useful, and whose automaton `suits`. */
function randomRules(random: Random, declarations: string, suits) {
  for (;;) {
    const symbol = () =>
      random.pick(random.chance(0.6) ? ["ID", ...TOKENS] : NONTERMINALS.slice(1));
    const rules = NONTERMINALS.flatMap((lhs) =>
      random.times(1, 3, (): PlainRule => [lhs, random.times(lhs === "s" ? 2 : 0, 3, symbol)]),
    );
    const { automaton, diagnostics } = analyze(
      optionsOf({
        grammar: grammarOf(rules, declarations),
        actions: false,
        warnings: ["none", "cycle"],
      }),
    );
    const isClean = diagnostics.length === 0 && automaton.grammar.useless.rules.length === 0;
    if (isClean && suits(automaton)) return rules;
  }
}

/** Mostly a token that fits, and often a keyword in its place. */
function nextToken(random: Random, fitting: string[]) {
  const token = random.pick(random.chance(0.9) && fitting.length > 0 ? fitting : TOKENS);
  return token === "ID" && random.chance(0.7) ? random.pick(KEYWORDS) : token;
}

const readAs = (token: string, fitting: string[]) =>
  KEYWORDS.includes(token) && !fitting.includes(token) && fitting.includes("ID") ? "ID" : token;

const firstOf = (symbol: string, rules: PlainRule[]) =>
  earley([["top", [symbol]], ...rules])
    .tokens()
    .filter((token) => token !== "$end");

test("with no conflict, keywords and messages are as the language itself decides", () => {
  const seen = { names: 0, descriptions: 0, accepted: 0 };
  for (let seed = 0; seed < COUNT; seed++) {
    const random = createRandom(seed);
    const setting = random.pick(SETTINGS);
    const rules = randomRules(random, setting, ({ conflicts }) => !conflicts.length);
    const grammar = grammarOf(rules, `${setting} %fallback ID K L %nterm a "a" b "b"`);
    const parser = load({ grammar, scanner });
    const leaves = ([rule, ...values]) =>
      rules[rule][1].flatMap((symbol, at) =>
        TOKENS.includes(symbol) ? `${symbol} ${values[at]}` : leaves(values[at]),
      );
    for (let round = 0; round < 40; round++) {
      const reading = earley(rules);
      const read = [];
      let input = "";
      let token: string;
      for (;;) {
        const given = input.length < 12 ? nextToken(random, reading.tokens()) : "$end";
        token = readAs(given, reading.tokens());
        input += TEXTS[given] ?? "";
        if (token === "$end" || !reading.tokens().includes(token)) break;
        seen.names += Number(token !== given);
        read.push(`${token} ${TEXTS[given]}`);
        reading.take(token);
      }
      const { ok, value, errors } = parser.tryParse(input);
      const about = { seed, grammar, input };
      if (reading.tokens().includes(token)) {
        expect({ ...about, read: ok && leaves(value) }).toEqual({ ...about, read });
        seen.accepted++;
        continue;
      }
      const [{ unexpected, expected, location, message }] = errors;
      const words = message.split("expecting ")[1].split(/, | or /);
      const spelledOut = words.flatMap((word) =>
        /^[ab]$/.test(word) ? firstOf(word, rules) : word,
      );
      seen.descriptions += Number(words.some((word) => /^[ab]$/.test(word)));
      expect({
        ...about,
        found: [unexpected, location.start],
        lists: [new Set(expected), new Set(spelledOut)],
        impossible: words.filter((word) => !reading.predicted().includes(word)),
      }).toEqual({
        ...about,
        found: [token, read.length],
        lists: [new Set(reading.tokens()), new Set(reading.tokens())],
        impossible: [],
      });
    }
  }
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(COUNT);
});

test("with conflicts, it is as if the scanner had asked the parser what fits", () => {
  let names = 0;
  for (let seed = 0; seed < COUNT; seed++) {
    const random = createRandom(seed);
    const levels = TOKENS.filter(() => random.chance(0.6)).map(
      (token) => `%${random.pick(["left", "right", "nonassoc"])} ${token}`,
    );
    const declarations = `${random.pick(SETTINGS)} ${levels.join(" ")}`;
    const hasConflicts = ({ conflicts, resolutions }) => conflicts.length + resolutions.length > 0;
    const rules = randomRules(random, declarations, hasConflicts);
    const plain = load({ grammar: grammarOf(rules, declarations) });
    const grammar = grammarOf(rules, `${declarations} %fallback ID K L`);
    const parser = load({ grammar, scanner });
    for (let round = 0; round < 40; round++) {
      const asked = plain.createParser();
      let input = "";
      for (let status = "more"; status === "more";) {
        const fitting = asked.expected().map(plain.tokenName);
        const given = input.length < 12 ? nextToken(random, fitting) : "$end";
        const token = readAs(given, fitting);
        names += Number(token !== given);
        input += TEXTS[given] ?? "";
        status = asked.push(plain.Token[token] ?? 0, TEXTS[given]);
      }
      const summary = ({ ok, value }) => ({ seed, grammar, input, ok, value });
      expect(summary(parser.tryParse(input))).toEqual(summary(asked));
    }
  }
  expect(names).toBeGreaterThan(COUNT);
});
