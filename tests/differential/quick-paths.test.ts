// The fused loop and the quick matcher, held to the general loop and the careful matcher.
import { compile } from "@tsbison/compiler";
import { load, optionsOf } from "../support/load.ts";
import { differentialSeeds } from "../support/oracle.ts";
import { createRandom, type Random } from "../support/random.ts";
import { FUEL, LETTERS, randomParser, type RandomParser } from "./random-parser.ts";
import { INPUT_CHARACTERS, randomPattern } from "./scanner/random-pattern.ts";

/** Each chunk ends the window, so the careful matcher makes nearly every match. */
function byCharacter(input: string) {
  const characters = [...input];
  let at = 0;
  return () => characters[at++] ?? null;
}

const HARNESS = "say, place, value, flag, print, fresh, isSpent, every";

function grammarOf({ text }: RandomParser) {
  const report = `function yyreport_syntax_error(problem: Problem) { say(problem); }`;
  const untraced = text.replace("%define parse.trace", "");
  return `%{ import { ${HARNESS} } from "harness"; %} ${untraced}\n${report}`;
}

/** Most of its actions have shortcuts, and some of its matches back up or hold wide characters. */
function scannerOf({ names }: RandomParser, random: Random) {
  const actionFor = (token: string) =>
    random.pick([
      `return ${token};`,
      `return ${token};`,
      `{ yylval = yylloc.start; return ${token}; }`,
      `{ if (yylineno > 1) return ${token}; yylval = "left over"; }`,
    ]);
  const comments = random.pick([
    ['"/*"[^*]*"*/" ;'],
    ['"/*" BEGIN(COMMENT);', '<COMMENT>"*/" BEGIN(INITIAL);', "<COMMENT>.|\\n ;"],
  ]);
  const character = random.pick([
    "yytext",
    "yytext[0]",
    "yytext.charAt(0)",
    "yytext.charCodeAt(0)",
  ]);
  const rules = [
    "[ \\n]+ ;",
    ...comments,
    ...names.map((name) => `"${LETTERS[name]}"("~~"|é|😀)* ${actionFor(name)}`),
    `${random.pick([".", "[^~]", '."^"?'])} return ${character};`,
  ];
  return `${comments.length > 1 ? "%x COMMENT" : ""}\n%%\n${rules.join("\n")}\n`;
}

function parserOf(texts: { grammar: string; scanner: string }) {
  let [log, made, actions] = [[], 0, 0];
  const say = (what) => void log.push(what);
  const harness = {
    ...{ say, place: say, value: say, flag: say, print: say },
    fresh: () => ++made,
    isSpent: () => ++actions > FUEL,
    every: (count: number) => actions % count === 0,
  };
  const { tryParse } = load({ ...texts, imports: { harness }, warnings: ["none"] });
  const { modules } = compile(optionsOf({ ...texts, warnings: ["none"] }));
  const run = (source) => {
    [log, made, actions] = [[], 0, 0];
    return JSON.stringify({ outcome: tryParse(source), log }, null, 1);
  };
  return { run, isFused: modules.at(-1).text.includes("yyplainTables") };
}

test.each(differentialSeeds({ quick: 12, long: 300 }))("a fused parser, seed %i", (seed) => {
  const random = createRandom(seed);
  const parser = randomParser(seed);
  const [grammar, scanner] = [grammarOf(parser), scannerOf(parser, random)];
  const fused = parserOf({ grammar, scanner });
  // The rule's number must be noted at each match, which the fused loop does not do.
  const general = parserOf({ grammar, scanner: `${scanner}"@@" { void yy_act; }\n` });
  expect([fused.isFused, general.isFused]).toEqual([true, false]);
  const extras = ["~", "~~", "é", "😀", "^", "/* é\n */", "/*", " ".repeat(250)];
  for (const plain of parser.inputs) {
    const spread = [...plain].map((each) => each + (random.chance(0.1) ? random.pick(extras) : ""));
    const input = ` ${spread.join("")} `;
    expect({ scanner, input, log: fused.run(input) }).toEqual({
      ...{ scanner, input },
      log: general.run(byCharacter(input)),
    });
  }
});

function tokensOf(scanner) {
  return Array.from(scanner, ({ type, text, location }) => `${type}@${location.start} ${text}`);
}

test.each(differentialSeeds({ quick: 12, long: 300 }))("the quick matcher, seed %i", (seed) => {
  const random = createRandom(seed);
  const others = random.pick([[], ["é", "[α-ω]+", "😀+"], ["[^ab]{2}"]]);
  const patterns = [...random.times(1, 6, () => randomPattern(random, 3)), ...others, ".|\\n"];
  // So many states that the DFA is not spread out.
  if (seed % 12 === 0) patterns.unshift("c[ab]*a[ab]{11}");
  const rules = patterns.map(
    (each, at) => `${each} ${random.chance(0.2) ? ";" : `return ${at + 1};`}`,
  );
  const { createScanner } = load({ scanner: `%%\n${rules.join("\n")}\n`, warnings: ["none"] });
  const wide = random.pick([[], ["é", "β", "😀", "\0", "\x80", "\ud800"]]);
  const character = () => random.pick(wide.length && random.chance(0.01) ? wide : INPUT_CHARACTERS);
  const inputs = random.times(2, 2, () => random.times(0, 3000, character).join(""));
  const expected = inputs.map((input) => tokensOf(createScanner(byCharacter(input))));
  expect(inputs.map((input) => tokensOf(createScanner(input)))).toEqual(expected);

  // Scanners that take turns share one block of codes.
  const iterators = inputs.map((input) => createScanner(input)[Symbol.iterator]());
  const taken = inputs.map(() => []);
  while (taken.some((tokens, at) => tokens.length < expected[at].length)) {
    const at = random.between(0, 1);
    const { value } = iterators[at].next();
    if (value) taken[at].push(...tokensOf([value]));
  }
  expect(taken).toEqual(expected);
});

test.each([
  ["ASCII", "word"],
  ["other", "wörd"],
])("%s tokens across many blocks, and one longer than a block", (_, word) => {
  const { createScanner } = load({ scanner: '%%\n" " ;\n[^ ]+ return 1;\n' });
  const words = [...Array(40_000).fill(word), word.repeat(50_000), ...Array(100).fill(word)];
  const lengths = [];
  for (const scanner = createScanner(words.join(" ")); scanner.yylex();)
    lengths.push(scanner.yyleng);
  expect(lengths.join()).toBe(words.map(({ length }) => length).join());
});

test("an action may run another parse in the middle of its own", () => {
  const { parse } = load({
    grammar: `%token NUM QUOTED\n%%\nsum: term | sum '+' term { $$ = $1 + $3; } ;
term: NUM { $$ = Number($1); } | QUOTED { $$ = 100 * parse($1.slice(1, -1)); } ;`,
    scanner: '%%\n[0-9]+ return NUM;\n"<"[^>]*">" return QUOTED;\n. return yytext[0];\n',
  });
  expect(parse("1+2+<3+4+5>+6+7+<8+1+1>+9")).toBe(2225);
});

test("a scanner whose yylex the caller has replaced is still read through it", () => {
  const { parse, createScanner } = load({
    grammar: "%%\ns: %empty { $$ = 0; } | s 'a' { $$ = $1 + 1; } ;",
    scanner: "%%\n. return yytext;\n",
  });
  const scanner = createScanner("aab".repeat(50));
  const yylex = scanner.yylex.bind(scanner);
  scanner.yylex = () => (yylex() === 0 ? 0 : "a");
  expect(parse(scanner)).toBe(150);
});

test("words that are nearly alike stay apart, once enough is read for words to be shared", () => {
  const { createScanner } = load({ scanner: "%%\n[^ ]+ return 1;\n. ;\n" });
  const random = createRandom(1);
  const words = Array.from({ length: 150_000 }, () =>
    Array.from({ length: random.between(1, 14) }, () => random.pick([..."aaaaabéè"])).join(""),
  );
  const text = words.join(" ");
  expect(text.length).toBeGreaterThan(2 ** 20);
  expect(Array.from(createScanner(text), (token) => token.text).join(" ") === text).toBe(true);
});
