// A random GLR grammar whose actions are both C and TypeScript, as those of random-parser.ts are.
import { defaultLimits, Diagnostics } from "@tsbison/core";
import { readGrammar } from "@tsbison/grammar";
import { buildAutomaton, buildTables } from "@tsbison/lalr";
import { createRandom, type Random } from "../../support/random.ts";
import {
  MID_RULE_ACTION,
  printGrammar,
  randomGrammar,
  withoutUselessRules,
  type RandomGrammar,
  type RandomRule,
} from "../random-grammar.ts";
import { DRIVERS } from "../our-parser.ts";
import { isCyclic, LETTERS, randomInput, withErrorRules } from "../random-parser.ts";

const HOOKS = [
  ...["YYERROR", "YYABORT", "YYACCEPT"].map((hook) => `say("leaving"); ${hook};`),
  ...['yyerror("by hand");', "yyerrok;"],
];
/** Bison's time and space are exponential in an ambiguous input's length. */
const LONGEST_INPUT = 10;

export function randomGlrParser(seed: number) {
  const random = createRandom(seed);
  const type = random.pick(["lalr", "lalr", "ielr", "canonical-lr"]);
  // Only a grammar that watches nothing between the moves, and has a .l file, splits the quick way.
  const isWatched = DRIVERS[seed % DRIVERS.length] !== "scanner" || random.chance(0.3);
  const features = {
    locations: isWatched && random.chance(0.5),
    trace: isWatched && random.chance(0.4),
    lac: false,
    messages: random.pick(["simple", "detailed", "detailed", "verbose"]),
  };
  const { plain, inputs } = endingGrammar(random, type);
  // While bison's parser is split, the location of a predicate is not initialised.
  const grammar = withChoices(plain, random, isWatched && !features.locations);
  const at = (place: string) => (features.locations ? `place(${place});` : "");
  const maybe = (probability: number, text: string) => (random.chance(probability) ? [text] : []);
  const declarations = [
    "%glr-parser",
    `%define parse.error ${features.messages}`,
    `%define lr.type ${type}`,
    ...maybe(0.3, `%define lr.default-reduction ${random.pick(["consistent", "accepting"])}`),
    features.locations ? "%locations" : "",
    features.trace ? "%define parse.trace" : "",
    ...maybe(isWatched ? 0.5 : 0, `%destructor { say("destroy"); value($$); ${at("@$")} } <>`),
    ...maybe(0.2, `%initial-action { say("initial"); ${at("@$")} }`),
  ].join("\n");

  const action = ({ rhs, predicates = {} }: RandomRule, index: number, position: number) => {
    const isFinal = position === rhs.length;
    const hasValue = (n: number) => !predicates[n] && rhs[n] !== "error";
    // Bison loses the deferred actions under a rule that ends in a predicate.
    const mayLack = grammar.tokens.includes(rhs[0]) && !predicates[rhs.length - 1];
    if (isFinal && mayLack && random.chance(0.2)) return "";
    const seen = rhs
      .slice(0, position)
      .map((_, n) => `${hasValue(n) ? `value($${n + 1});` : ""} ${at(`@${n + 1}`)}`);
    return [
      `say("rule ${index}.${position}"); ${seen.join(" ")} ${at("@$")}`,
      ...maybe(
        isWatched ? 0.3 : 0,
        `say("<"); value(yychar); if (yychar > 0) { value(yylval); ${at("yylloc")} } say(">");`,
      ),
      ...maybe(0.1, "value(yynerrs); flag(YYRECOVERING());"),
      '$$ = fresh(); if (isSpent()) { say("leaving"); YYABORT; }',
      ...maybe(
        rhs.includes("error") ? 0.2 : 0.03,
        `if (every(${random.between(1, 3)})) { ${random.pick(HOOKS)} }`,
      ),
    ].join(" ");
  };
  const text = printGrammar(grammar, { declarations, action });
  const names = grammar.tokens.filter((token) => token in LETTERS);
  return { seed, features, text, inputs, names: [...names, "YYUNDEF", "YYerror"] };
}

/** Bison's parser never ends on a cycle, or on left recursion behind an empty rule. */
function endingGrammar(random: Random, type: string) {
  const needsConflict = random.chance(0.9);
  for (;;) {
    const whole = withErrorRules(randomGrammar(random), random);
    const grammar = withoutUselessRules(random.chance(0.7) ? { ...whole, precedence: [] } : whole);
    // `error` may cover no token, and bison then corrupts its stack as it would for a cycle.
    const emptied = (rule: RandomRule) => ({
      ...rule,
      rhs: rule.rhs.map((symbol) => (symbol === "error" ? MID_RULE_ACTION : symbol)),
    });
    if (isCyclic({ ...grammar, rules: grammar.rules.map(emptied) })) continue;
    if (hidesLeftRecursion(grammar)) continue;
    const splits = splitting(grammar, type);
    const inputs = random.times(100, 100, () => randomInput(grammar, random));
    // Against its manual, bison's GLR parser takes a scanner's YYerror for a token like any other.
    const short = [...new Set(inputs)]
      .filter((input) => input.replace(/\s/g, "").length <= LONGEST_INPUT)
      .map((input) => input.replaceAll(LETTERS.YYerror, LETTERS.YYUNDEF));
    const chosen = short.filter(splits).slice(0, 12);
    if (needsConflict && chosen.length < 4) continue;
    return { plain: grammar, inputs: [...chosen, ...short.slice(-4)] };
  }
}

/** Tells whether an input brings the parser to a conflict. */
function splitting(grammar: RandomGrammar, type: string) {
  const source = {
    name: "test.y",
    text: printGrammar(grammar, { declarations: `%define lr.type ${type}` }),
  };
  const read = readGrammar(source, { actions: false }, new Diagnostics());
  const automaton = buildAutomaton(read, defaultLimits, new Diagnostics());
  const { actionRows, actionRowOf, defaultActionOf, gotoRows, gotoRowOf } = buildTables(automaton);
  return (input: string) => {
    const stack = [0];
    for (const letter of [...input.replace(/\s/g, ""), ""]) {
      const token = letter
        ? read.symbols.findIndex(({ name }) => (LETTERS[name] ?? name[1]) === letter)
        : 0;
      for (;;) {
        const state = stack.at(-1);
        if (automaton.conflicts.some((each) => each.state === state && each.token === token))
          return true;
        const action = actionRows[actionRowOf[state]]?.[token] ?? defaultActionOf[state];
        if (action === 0 || token < 0) return false;
        if (action > 0 && stack.push(action)) break;
        const { lhs, rhs } = read.rules[-action];
        stack.length -= rhs.length;
        stack.push(gotoRows[gotoRowOf[stack.at(-1)]][lhs - read.tokenCount]);
      }
    }
    return false;
  };
}

function hidesLeftRecursion({ rules, nonterminals }: RandomGrammar) {
  const nullable = new Set([MID_RULE_ACTION]);
  nonterminals.forEach(() => {
    for (const { lhs, rhs } of rules) if (rhs.every((s) => nullable.has(s))) nullable.add(lhs);
  });
  const leading = ({ rhs }: RandomRule) =>
    rhs.filter((_, at) => rhs.slice(0, at).every((symbol) => nullable.has(symbol)));
  return rules.some((rule) => {
    const reached = new Set(leading(rule).slice(1));
    for (const symbol of reached) {
      for (const each of rules)
        if (each.lhs === symbol) leading(each).forEach((s) => reached.add(s));
    }
    return reached.has(rule.lhs);
  });
}

/** Each nonterminal's rules are ranked, merged, both or neither. Some gain a predicate. */
function withChoices(
  grammar: RandomGrammar,
  random: Random,
  hasPredicates: boolean,
): RandomGrammar {
  const choices = random.chance(0.6) ? ["rank", "rank", "rank", "none"] : ["rank", "merge", "both"];
  const styles = new Map(grammar.nonterminals.map((lhs) => [lhs, random.pick(choices)]));
  const rules = grammar.rules.map((rule, index): RandomRule => {
    const style = styles.get(rule.lhs);
    const rank = style === "rank" ? ((index * 7) % 11) + 1 : random.between(1, 2);
    const choice = [
      style === "rank" || style === "both" ? `%dprec ${rank}` : "",
      style === "merge" || style === "both" ? "%merge <both>" : "",
    ].join(" ");
    const token = rule.rhs.findIndex((symbol) => grammar.tokens.includes(symbol));
    if (token < 0 || !hasPredicates || !random.chance(0.12)) return { ...rule, choice };
    const position = random.between(token + 1, rule.rhs.length);
    const rhs = rule.rhs.toSpliced(position, 0, MID_RULE_ACTION);
    return { ...rule, rhs, choice, predicates: { [position]: `$${token + 1} % 3 != 0` } };
  });
  return { ...grammar, rules };
}
