import { MID_RULE_ACTION, printGrammar, randomGrammar } from "../differential/random-grammar.ts";
import { withHelpersInline } from "../differential/scanner/helpers.ts";
import { INPUT_CHARACTERS } from "../differential/scanner/random-pattern.ts";
import { randomScanner } from "../differential/scanner/random-scanner.ts";
import { createRandom, type Random } from "../support/random.ts";
import { caseCount } from "../support/scale.ts";
import { firstFew, loadTwice } from "./documents.ts";
import { LANGUAGES } from "./languages.ts";
import { expectEditsAsFresh } from "./random-edits.ts";

const FIRST_SEED = Number(process.env.EDITOR_FIRST_SEED ?? 1);
const seeds = (quick: number, long: number) =>
  Array.from({ length: caseCount({ quick, long }, "EDITOR_CASES") }, (_, at) => FIRST_SEED + at);
const some = (random: Random, pieces: string[], most: number) =>
  random.times(0, most, () => random.pick(pieces)).join("");

describe("the leaves join to any text, and edits give what a fresh document does", () => {
  test.each(firstFew(2, Object.entries(LANGUAGES)))("with %s", (_, language) => {
    const { grammar, scanner, sentences, bits, around = ["", ""] } = language;
    const pair = loadTwice({ grammar, scanner }, 6);
    for (const seed of seeds(2, 8)) {
      const random = createRandom(seed);
      const text = seed % 4 ? around.join(some(random, sentences, 14)) : some(random, bits, 30);
      const insertion = () => some(random, random.chance(0.8) ? bits : sentences, 2);
      expectEditsAsFresh(random, pair, text, insertion);
    }
  });

  test.each(seeds(1, 10))("with random scanner %i, whose tokens they are", (seed) => {
    const { declarations, rules } = randomScanner(seed);
    // Without the notes, which read `yylineno`; and a token starts the count of steps again, if it must advance.
    const plain = rules.replace(/note(?:Line|LineStart|End)?\(\d+\);/g, "");
    const actions = withHelpersInline(plain, "typescript").replace(
      /return (30\d|400)/g,
      /put\(|keep\(0/.test(plain) ? "$&" : "{ if (yyleng > 0) steps = 0; $& }",
    );
    const scanner = `${declarations}\n%code instance { let steps = 0, depth = 0; }\n%%\n${actions}`;
    const grammar = `%token A 301 B 302 C 303 D 304 E 305 F 306 G 307 Z 400\n%trivia H 308\n%%
s: (A | B C? | D s E | F | G | Z)*;`;
    const pair = loadTwice({ grammar, scanner, scannerOptions: ["default"] }, 4);
    const random = createRandom(seed);
    const text = some(random, INPUT_CHARACTERS, 60);
    expectEditsAsFresh(random, pair, text, () => some(random, INPUT_CHARACTERS, 3));
    const leaves = [...pair.fine.createDocument(text).leaves()];
    const kinds = leaves.flatMap(({ type, kind }) =>
      type === "token" ? pair.usual.Token[kind] : [],
    );
    const scanned = [];
    for (const { type } of pair.usual.createScanner(text, { yyout: { write() {} } })) {
      if (type !== 308 && scanned.push(type) > 1000) return;
    }
    expect(kinds).toEqual(scanned);
  });
});

describe.each(seeds(1, 10))("with random grammar %i", (seed) => {
  const SPELLINGS = { A: "a", B: "b", C: "c", LONG_NAME: "l" };
  const random = createRandom(seed);
  const drawn = randomGrammar(random);
  const named = drawn.tokens.filter((token) => token in SPELLINGS);
  const sketchOf = ({ lhs, rhs }, _, position: number) => {
    if (position < rhs.length) return "";
    const values = rhs.flatMap((symbol, at) => (symbol === MID_RULE_ACTION ? [] : `$${at + 1}`));
    return `$$ = "${lhs}(" + [${values}].join("") + ")";`;
  };
  const texts = {
    grammar: printGrammar(drawn, { action: sketchOf }),
    scanner: `%%\n${named.map((name) => `${SPELLINGS[name]} return ${name};\n`).join("")}" " ;\n. return yytext;`,
  };
  const characters = [" ", ...drawn.tokens.map((token) => SPELLINGS[token] ?? token[1])];
  const sketch = ({ type, kind, text, children }) =>
    type === "rule" ? `${kind}(${children.map(sketch).join("")})` : text.trim();

  test("a document agrees with the parser, and with a fresh one after edits", () => {
    const pair = loadTwice(texts, 3);
    const { createDocument, createParser, tryParse, Token } = pair.usual;
    const spelling = (token: number) =>
      SPELLINGS[named.find((name) => Token[name] === token)] ?? String.fromCharCode(token);
    for (let round = 0; round < 3; round++) {
      // A walk along what the push parser expects gives sentences, and the starts of others.
      let text = "";
      for (const parser = createParser(); text.length < 60;) {
        const expected = parser.expected();
        const next = expected.filter((token) => token > 0);
        if (next.length === 0 || (expected.includes(0) && random.chance(0.15))) break;
        const document = createDocument(text);
        if (document.errors.every(({ location }) => location.start >= text.length - 1)) {
          expect([text, document.complete(text.length).tokens]).toEqual([text, expected]);
        }
        const token = random.pick(next);
        if (parser.push(token, "") !== "more") break;
        text += `${spelling(token)} `;
      }
      const { ok, value } = tryParse(text);
      const { tree, errors } = createDocument(text);
      expect([text, errors.length === 0 && sketch(tree)]).toEqual([text, ok && value]);
      expectEditsAsFresh(random, pair, text, () => some(random, characters, 2));
    }
  });
});
