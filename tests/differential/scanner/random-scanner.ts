import { createRandom, type Random } from "../../support/random.ts";
import { INPUT_CHARACTERS, randomPattern, randomRulePattern } from "./random-pattern.ts";

/**
 * The parts of a scanner that read the same in C and in TypeScript. Each language supplies the
 * helpers, and the counters `steps` and `depth`.
 */
export interface RandomScanner {
  readonly seed: number;
  readonly declarations: string;
  readonly rules: string;
  readonly inputs: readonly string[];
}

/** Hooks can give back as much as a rule takes, so every action counts toward an end. */
const COUNT_STEP = "if (++steps > 100) yyterminate();";

export function randomScanner(seed: number): RandomScanner {
  const random = createRandom(seed);
  const conditions = ["INITIAL", ...random.times(0, 3, (index) => `S${index}`)];
  const definitions = random.times(0, 2, (index) => `D${index}`);
  const declarations = [
    "%option noyywrap stack",
    ...(random.chance(0.2) ? ["%option case-insensitive"] : []),
    ...conditions.slice(1).map((name) => `${random.pick(["%s", "%x"])} ${name}`),
    ...definitions.map((name) => `${name} ${randomPattern(random, 2)}|${randomPattern(random, 1)}`),
  ];
  const hooks = HOOKS.filter(() => random.chance(0.25));
  const uses = definitions.map((name) => `{${name}}`);
  const patterns = random.times(1, 8, () => randomRulePattern(random, uses));
  const notes = ["noteLine(0);", "noteLineStart(0);"].filter(() => random.chance(0.7));
  // After a `|` action flex takes trailing context to vary on both sides, and refuses a scope.
  const shares = patterns.map((_, at) => patterns[at + 1]?.trails === false && random.chance(0.1));
  const rules = patterns.map(({ text }, index) => {
    const action = shares[index] ? "|" : randomAction(random, index + 1, conditions, notes, hooks);
    const prefix = randomPrefix(random, conditions);
    const isScope = prefix && !shares[index] && !shares[index - 1] && random.chance(0.2);
    return isScope ? `${prefix}{\n  ${text} ${action}\n}` : `${prefix}${text} ${action}`;
  });
  const head = declarations.join("\n");
  const isAnchored = patterns.some(({ text }) => text.startsWith("^"));
  const body = [...rules, ...randomEndRules(random, conditions)].join("\n");
  return {
    seed,
    declarations: head,
    rules: withoutFlexFaults(head, body, isAnchored),
    inputs: random.times(6, 6, () =>
      random.times(0, 40, () => random.pick(INPUT_CHARACTERS)).join(""),
    ),
  };
}

/** Takes out what would show only the faults of flex 2.6.4. */
function withoutFlexFaults(declarations: string, rules: string, isAnchored: boolean) {
  // It does not take back the lines of a rejected match, nor count those that (?s:.) takes.
  if (/REJECT|\(\?s:/.test(declarations + rules)) rules = rules.replaceAll("noteLine(0);", "");
  // It follows the start of a line only if some rule asks for it.
  if (!isAnchored) rules = rules.replaceAll("noteLineStart(0);", "");
  // After yyless(0) it has forgotten whether the match began a line.
  else rules = rules.replaceAll("keep(0)", "keep(1)");
  // It crashes if it scans on from the end of the input after yymore.
  if (rules.includes("yymore")) rules = rules.replace(/(noteEnd\(\d\);).*/g, "$1 return 0; }");
  return rules;
}

function randomPrefix(random: Random, conditions: readonly string[]) {
  if (random.chance(0.5)) return "";
  if (random.chance(0.3)) return "<*>";
  return `<${[...new Set(random.times(1, 2, () => random.pick(conditions)))]}>`;
}

/** One to an action: in flex `unput` and `input` spoil the yytext that other hooks need. */
const HOOKS: ((random: Random) => string)[] = [
  () => "ECHO;",
  () => "REJECT;",
  () => "if (yyleng > 1) REJECT;",
  () => "yymore();",
  () => "if (yyleng > 1) { keep(yyleng - 1); note(0); }",
  (random) => `if (yyleng > 2) { keep(${random.between(0, 2)}); note(0); }`,
  () => "if (yyleng > 1) { keep(1); yymore(); }",
  (random) => `put("${random.pick(["a", "c", "0#", "\\n", "b\\na"])}");`,
  (random) => `skip(${random.between(1, 3)});`,
  () => "peek(0);",
  (random) => `yy_set_bol(${random.between(0, 1)});`,
];

function randomAction(
  random: Random,
  number: number,
  conditions: readonly string[],
  notes: readonly string[],
  hooks: typeof HOOKS,
) {
  const statements = [COUNT_STEP, `note(${number});`, ...notes];
  if (conditions.length > 1 && random.chance(0.5)) {
    const name = random.pick(conditions);
    statements.push(
      random.pick([
        `BEGIN(${name});`,
        `BEGIN ${name};`,
        `depth++; yy_push_state(${name});`,
        "if (depth > 0) { depth--; yy_pop_state(); }",
        "if (depth > 0) BEGIN(yy_top_state());",
      ]),
    );
  }
  if (hooks.length > 0 && random.chance(0.5)) statements.push(random.pick(hooks)(random));
  if (random.chance(0.3)) statements.push(`return ${300 + number};`);
  return `{ ${statements.join(" ")} }`;
}

function randomEndRules(random: Random, conditions: readonly string[]) {
  const prefixes = conditions.slice(1).flatMap((name) => (random.chance(0.3) ? [`<${name}>`] : []));
  if (random.chance(0.4)) prefixes.push("");
  return prefixes.map((prefix, index) => {
    const goesOn = ["BEGIN(INITIAL);", "BEGIN(INITIAL); return 400;"];
    const ending = random.pick(["yyterminate();", "return 0;", ...(prefix ? goesOn : [])]);
    return `${prefix}<<EOF>> { ${COUNT_STEP} noteEnd(${index}); ${ending} }`;
  });
}

/** Counts from the line after the first `%%`. */
export function lineAmongRules(text: string, line: number) {
  return line - text.split("\n").indexOf("%%") - 1;
}
