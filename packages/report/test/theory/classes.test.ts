import { CLASS_KEYS, isInClass, parseLr, parsePredictively, plain } from "@tsbison/report/figures";
import { TYPE_OF_CLASS, verdictOn, whyLl1 } from "@tsbison/report/figures";
import { load } from "../../../../tests/support/load.ts";
import { caseCount } from "../../../../tests/support/scale.ts";
import { isLl1, lrClasses, treeCount } from "./definitions.ts";
import { smallGrammar, stringsOf } from "./small-grammars.ts";
import { studyOf, tokensOf, tryStudy } from "./study.ts";

const CASES = caseCount({ quick: 105, long: 450 }, "CLASS_CASES");

const cases = Array.from({ length: CASES }, (_, at) => smallGrammar(at + 1)).flatMap((text) => {
  const study = tryStudy(text, text.length % 2 === 0);
  return study ? { text, study } : [];
});

const classesOf = (study) =>
  Object.fromEntries(CLASS_KEYS.map((key) => [key, isInClass(study, key)]));
const usedTokens = ({ grammar }) =>
  grammar.symbols.filter(({ character }) => character).map(({ id }) => id);

test("each class is as its definition has it", () => {
  const seen = new Set();
  for (const { text, study } of cases) {
    const expected = { ll1: isLl1(study.grammar), ...lrClasses(study.grammar) };
    expect({ text, ...classesOf(study) }).toEqual({ text, ...expected });
    seen.add(`ll1 ${expected.ll1}`).add(CLASS_KEYS.slice(1).find((key) => expected[key]) ?? "none");
  }
  expect([...seen].sort()).toEqual(["lalr", "ll1 false", "ll1 true", "lr0", "lr1", "none", "slr"]);
});

test("the parser of each class that a grammar is in accepts its sentences and no others", () => {
  for (const { text, study } of cases.slice(0, CASES / 3)) {
    const { grammar, predictiveTable } = study;
    const keys = CLASS_KEYS.filter((key) => isInClass(study, key));
    for (const symbols of keys.length > 0 ? stringsOf(usedTokens(study), 3) : []) {
      const tokens = symbols.map((symbol) => ({ symbol }));
      const found = keys.map((key) => {
        const { steps } =
          key === "ll1"
            ? parsePredictively(predictiveTable, tokens, grammar.starts[0])
            : parseLr(study.machine(TYPE_OF_CLASS[key]), tokens, grammar.starts[0]);
        return Number(steps.at(-1)!.action.kind === "accept");
      });
      // So also no sentence has two trees.
      const trees = treeCount(grammar, symbols);
      if (found.some((each) => each !== trees))
        throw new Error(`${text}${symbols}: ${keys} find ${found}, not ${trees}`);
    }
  }
});

test.each(["lr0", "slr"] as const)("so does the generated parser of lr.type %s", (type) => {
  const fitting = cases.filter(({ study }) => isInClass(study, type));
  const chosen = fitting.slice(0, CASES / 30);
  expect(chosen.length).toBeGreaterThan(2);
  for (const { text, study } of chosen) {
    const scanner = "%%\n. return yytext[0];\n";
    const { tryParse, diagnostics } = load({ grammar: text, scanner, define: { "lr.type": type } });
    expect(diagnostics.filter(({ code }) => code.includes("conflict"))).toEqual([]);
    for (const symbols of stringsOf(usedTokens(study), 3)) {
      const input = symbols.map((id) => study.grammar.symbols[id].name[1]).join("");
      expect([text, input, tryParse(input).ok]).toEqual([
        text,
        input,
        treeCount(study.grammar, symbols) > 0,
      ]);
    }
  }
});

test("each class that is missed has a reason, and two sentences that show it", () => {
  let ambiguous = 0;
  for (const { text, study } of cases.slice(0, CASES / 2)) {
    for (const key of CLASS_KEYS.filter((key) => !isInClass(study, key))) {
      const { why, witnesses, obstacle } = verdictOn(study, key);
      const examples = witnesses.map(({ example }) => example);
      const trees = examples.map(({ tokens }) => treeCount(study.grammar, tokens));
      const [one, other] = examples.map(({ tokens, dot }) => ({
        read: tokens.slice(0, dot),
        next: tokens[dot],
      }));
      const facts = { text, key, why: plain(why!) };
      expect({ ...facts, areSentences: trees.map(Boolean) }).toEqual({
        ...facts,
        areSentences: [true, true],
      });
      // What the parser may look at is the same in both.
      if (obstacle?.kind !== "separate-prefixes")
        expect([facts, one.read]).toEqual([facts, other.read]);
      if (obstacle?.kind !== "needless") expect([facts, one.next]).toEqual([facts, other.next]);
      if (key === "lr1") expect(["unifying", "common-prefix"]).toContain(obstacle!.kind);
      if (obstacle?.kind !== "unifying") continue;
      const { derivation, symbols } = obstacle.choices[0];
      const sentence = study.sentences.of(symbols)!.filter((token) => token !== 0);
      const isWhole = derivation.symbol === study.grammar.tokenCount;
      const starts = isWhole ? study.grammar.starts : [{ symbol: derivation.symbol }];
      expect([facts, treeCount({ ...study.grammar, starts }, sentence)]).toEqual([facts, 2]);
      ambiguous++;
    }
  }
  expect(ambiguous).toBeGreaterThan(0);
});

test("precedence puts a grammar in no class", () => {
  const study = studyOf("%left '+'\n%%\ne: e '+' e | 'n';");
  expect(Object.values(classesOf(study))).toEqual([false, false, false, false, false]);
  expect(plain(verdictOn(study, "lalr").why!)).toContain(
    "ambiguous: e + e + e has two parse trees",
  );
});

test.each([
  ["s: s 'a' | 'b';", "left recursion. s → s a can begin with s itself, so"],
  [
    "s: t 'a' | 'b'; t: u s | 'c'; u: %empty;",
    "left recursion. s → t a can begin with s itself, by way of t → u s, so",
  ],
  ["s: 'a' 'b' 'c' | 'a' 'b';", "a common prefix. s → a b c and s → a b both begin with a b."],
  ["s: t | 'a' 'b'; t: 'a';", "a common prefix. s → t and s → a b can both begin with a, which"],
  [
    "s: t 'a'; t: %empty | 'a';",
    "FIRST meets FOLLOW. t → a can begin with a. But t → ε can derive",
  ],
  [
    "s: t | %empty; t: %empty;",
    "two ways to be empty. s → t and s → ε can both derive nothing, and $",
  ],
])("the cause of the LL(1) conflict in %s", (rules, why) => {
  const { ll1Conflicts, notation } = studyOf(`%%\n${rules}`);
  expect(plain(whyLl1(ll1Conflicts[0], notation)).slice(0, why.length)).toBe(why);
});

test("a list of the shorthand's is named as written, and is said to be left-recursive", () => {
  const { ll1Conflicts, notation } = studyOf("%%\ns: 'a'+;");
  expect(plain(whyLl1(ll1Conflicts[0], notation))).toMatch(
    /^left recursion\. 'a'\+ → 'a'\+ a .* write this one by hand\.$/,
  );
});

test("every cell with several rules has each of them in a conflict", () => {
  for (const { study } of cases) {
    const explained = study.ll1Conflicts.flatMap(({ tokens, pair }) =>
      tokens.flatMap((token) => pair.map(({ rule }) => `${rule.id} ${token}`)),
    );
    const shared = study.notation.nonterminals
      .flatMap((symbol) => [...study.predictiveTable.rowOf(symbol)])
      .flatMap(([token, cell]) =>
        cell.length > 1 ? cell.map(({ rule }) => `${rule.id} ${token}`) : [],
      );
    expect(new Set(explained)).toEqual(new Set(shared));
  }
});

test("a parse ends, whatever the table's conflicts", () => {
  const endings = new Set();
  for (const { study } of cases) {
    const [start] = study.grammar.starts;
    for (const symbols of stringsOf(usedTokens(study), 1)) {
      const tokens = symbols.map((symbol) => ({ symbol }));
      endings.add(`lr ${parseLr(study.machine("lr0"), tokens, start).steps.at(-1)!.action.kind}`);
      endings.add(
        `ll ${parsePredictively(study.predictiveTable, tokens, start).steps.at(-1)!.action.kind}`,
      );
    }
  }
  expect([...endings].sort()).toEqual([
    "ll accept",
    "ll endless",
    "ll error",
    "lr accept",
    "lr endless",
    "lr error",
  ]);
});

test("both parses read a keyword as a name where %fallback lets them", () => {
  const study = studyOf('%token ID\n%fallback ID "let"\n%%\ns: "let" ID | ID;');
  const [tokens, [start]] = [tokensOf(study, "let let"), study.grammar.starts];
  for (const parse of [
    parseLr(study.machine(), tokens, start),
    parsePredictively(study.predictiveTable, tokens, start),
  ]) {
    expect(parse.steps.at(-1)!.action.kind).toBe("accept");
    expect(parse.tokens.map(({ symbol }) => study.notation.name(symbol))).toEqual([
      "let",
      "ID",
      "$",
    ]);
  }
});

test("the merges name the conflicts that only merging makes", () => {
  const { merges, notation } = studyOf(
    "%%\nS: 'a' A 'd' | 'b' B 'd' | 'a' B 'e' | 'b' A 'e'; A: 'c'; B: 'c';",
  );
  const added = merges.lalr.states.flatMap((state) => merges.newConflictsIn(state));
  expect(added.map((token) => notation.name(token)).sort()).toEqual(["d", "e"]);
});
