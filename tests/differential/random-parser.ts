// A random grammar with actions that are both C and TypeScript, and inputs for it. The actions
// call a harness, which logs what they see; each language has its own.
import { createRandom, type Random } from "../support/random.ts";
import {
  MID_RULE_ACTION,
  printGrammar,
  randomGrammar,
  withoutUselessRules,
} from "./random-grammar.ts";
import type { RandomGrammar, RandomRule } from "./random-grammar.ts";

/** The character that a scanner reads as each named token. A literal is its own. */
export const LETTERS = { A: "a", B: "b", C: "c", LONG_NAME: "l", YYUNDEF: "?", YYerror: "!" };
/** Actions abort the parse after this many, since a grammar may loop. */
export const FUEL = 200;

const HOOKS = [
  ...["yyerrok;", "yyclearin;", "YYERROR;", "YYERROR;", "YYABORT;", "YYACCEPT;"],
  ...['yyerror("by hand");', 'yyerror("by hand"); YYERROR;'],
];
const RECOVERY_HOOKS = ["yyerrok;", "yyerrok;", "yyclearin;", "yyerrok; yyclearin;", "YYERROR;"];

export type RandomParser = ReturnType<typeof randomParser>;

export function randomParser(seed: number) {
  const random = createRandom(seed);
  const type = random.pick(["lalr", "lalr", "ielr", "canonical-lr"]);
  const whole = withErrorRules(randomGrammar(random), random);
  const grammar = type === "lalr" ? whole : withoutUselessRules(whole);
  const features = {
    locations: random.chance(0.5),
    trace: random.chance(0.3),
    // Looking ahead in a cyclic grammar hangs bison's own parser.
    lac: random.chance(0.3) && !isCyclic(grammar),
    messages: random.pick(["simple", "detailed", "detailed", "verbose", "custom"]),
  };
  const at = (place: string) => (features.locations ? `place(${place});` : "");
  const maybe = (probability: number, text: string) => (random.chance(probability) ? [text] : []);
  const declarations = [
    `%define parse.error ${features.messages}`,
    `%define lr.type ${type}`,
    ...maybe(0.3, `%define lr.default-reduction ${random.pick(["consistent", "accepting"])}`),
    features.lac ? "%define parse.lac full" : "",
    features.locations ? "%locations" : "",
    features.trace ? "%define parse.trace" : "",
    ...maybe(0.2, '%token END 0 "the end"'),
    ...maybe(0.3, `%token A ${random.pick(['"an a"', '"a, b"', '"\\"a\\""'])}`),
    ...maybe(0.5, `%destructor { say("destroy"); value($$); ${at("@$")} } <>`),
    ...maybe(0.5, "%printer { print(yyo, $$); } <>"),
    ...maybe(0.2, `%initial-action { say("initial"); ${at("@$")} }`),
  ].join("\n");

  // Under LAC, bison counts twice an error that %nonassoc causes.
  const countsTwice =
    features.lac && grammar.precedence.some(({ directive }) => directive === "%nonassoc");
  const action = ({ rhs }: RandomRule, index: number, position: number) => {
    const isFinal = position === rhs.length;
    const shifts = rhs.some((symbol) => grammar.tokens.includes(symbol));
    if (isFinal && shifts && random.chance(0.2)) return "";
    const seen = rhs.slice(0, position).map((_, n) => `value($${n + 1}); ${at(`@${n + 1}`)}`);
    const recovers = rhs.includes("error");
    const hook = random.pick(recovers ? RECOVERY_HOOKS : HOOKS);
    return [
      `say("rule ${index}.${position}"); ${seen.join(" ")} ${at("@$")}`,
      ...maybe(0.3, `value(yychar); ${countsTwice ? "" : "value(yynerrs); "}flag(YYRECOVERING());`),
      ...maybe(isFinal && position > 0 ? 0.8 : 1, "$$ = fresh();"),
      "if (isSpent()) YYABORT;",
      ...maybe(recovers ? 0.5 : 0.08, `if (every(${random.between(1, 3)})) { ${hook} }`),
    ].join(" ");
  };
  const text = printGrammar(grammar, { declarations, action });
  const inputs = random.times(12, 12, () => randomInput(grammar, random));
  const names = grammar.tokens.filter((token) => token in LETTERS);
  return { seed, features, text, inputs, names: [...names, "YYUNDEF", "YYerror"] };
}

/** Half the grammars become a list that recovers, as real ones are. */
export function withErrorRules(grammar: RandomGrammar, random: Random): RandomGrammar {
  if (random.chance(0.5)) return grammar;
  const token = () => random.pick(grammar.tokens);
  const end = token();
  const alternatives = [
    [],
    ["top", grammar.nonterminals[0], end],
    random.pick([
      ["top", "error", end],
      ["top", "error"],
      ["error", end],
      ["top", token(), "error", end],
    ]),
  ];
  return {
    ...grammar,
    nonterminals: ["top", ...grammar.nonterminals],
    rules: [...alternatives.map((rhs) => ({ lhs: "top", rhs })), ...grammar.rules],
  };
}

export function isCyclic({ rules, nonterminals }: RandomGrammar) {
  const nullable = new Set([MID_RULE_ACTION]);
  nonterminals.forEach(() => {
    for (const { lhs, rhs } of rules) if (rhs.every((s) => nullable.has(s))) nullable.add(lhs);
  });
  return nonterminals.some((start) => {
    const reached = new Set<string>();
    const step = (from: string) => {
      for (const { rhs } of rules.filter(({ lhs }) => lhs === from)) {
        const solid = rhs.filter((symbol) => !nullable.has(symbol));
        if (solid.length <= 1) (solid.length ? solid : rhs).forEach((next) => reached.add(next));
      }
    };
    step(start);
    reached.forEach(step);
    return reached.has(start);
  });
}

/** A sentence, or near enough, then often broken in a few places. */
export function randomInput(grammar: RandomGrammar, random: Random) {
  const derive = (symbol: string, depth: number): string[] => {
    if (symbol === MID_RULE_ACTION) return [];
    if (symbol === "error") return random.times(0, 2, () => random.pick(grammar.tokens));
    const rules = grammar.rules.filter(({ lhs }) => lhs === symbol);
    if (rules.length === 0) return [symbol];
    if (depth > 7) return [];
    const shortest = rules.toSorted((a, b) => a.rhs.length - b.rhs.length)[0];
    const { rhs } = depth > 4 ? shortest : random.pick(rules);
    return rhs.flatMap((part) => derive(part, depth + 1));
  };
  const tokens = derive(grammar.nonterminals[0], 0).slice(0, 30);
  const stray = () => random.pick(random.chance(0.2) ? ["YYUNDEF", "YYerror"] : grammar.tokens);
  random.times(0, random.pick([0, 2, 5]), () =>
    tokens.splice(
      random.between(0, tokens.length),
      random.between(0, 1),
      ...random.times(0, 2, stray),
    ),
  );
  const separators = ["", "", " ", "\n"];
  return tokens.map((token) => random.pick(separators) + (LETTERS[token] ?? token[1])).join("");
}
