import { analyze } from "@tsbison/compiler";
import { optionsOf } from "../../../tests/support/load.ts";
import { createRandom } from "../../../tests/support/random.ts";
import { ListPool, packList, unpackList } from "../src/page/list-pool.ts";
import { ScannerEffects } from "../src/page/scanner-effects.ts";

describe("packed lists", () => {
  test("unpack to what was packed", () => {
    const random = createRandom(1);
    for (let round = 0; round < 200; round++) {
      const list = random.times(0, 40, () =>
        random.pick([0, 0, 1, -3, random.between(-9999, 9999)]),
      );
      expect(unpackList(packList(list))).toEqual(list);
    }
  });

  test("a run of equal or consecutive numbers takes a few characters", () => {
    expect(packList([...Array(500).fill(0), ...Array(500).keys()])).toBe("0*dx,1*dv");
  });

  test("equal lists are stored once", () => {
    const pool = new ListPool();
    expect([pool.add([1, 2]), pool.add([]), pool.add(Int32Array.of(1, 2))]).toEqual([0, 1, 0]);
    expect(pool.lists).toHaveLength(2);
  });
});

describe("what a scanner action visibly does", () => {
  function effectsOf(action: string, actions: boolean) {
    const { grammar, spec } = analyze(
      optionsOf({
        grammar: `%token NAME KEY ARROW "->"\n%%\ns: NAME KEY ARROW '+';`,
        scanner: `%x STRING\n%%\nx ${action}\n`,
        actions,
      }),
    );
    return new ScannerEffects(spec, grammar)
      .ofRule(spec.rules[0])
      .map(({ kind, symbol, condition, length }) =>
        [kind, grammar.symbols[symbol]?.name ?? condition ?? length].join(" ").trim(),
      );
  }

  test.each([
    ["return NAME;", ["return NAME"]],
    ['return "+";', ["return '+'"]],
    ["return yytext;", ["returnCharacter"]],
    ["{ BEGIN(STRING); yymore(); }", ["begin 1", "more"]],
    ["{ yy_push_state(STRING)\n return ARROW }", ["push 1", 'return "->"']],
    ["yyless(yyleng - 1);", ["less -1"]],
    ["return isKey(yytext) ? KEY : NAME;", ["return NAME"]],
    ["{ if (isKey(yytext)) return KEY; else return NAME; }", ["return NAME"]],
    ["{ if (depth === 0) BEGIN(STRING); }", []],
    ["{ words.forEach(() => { return KEY; }); }", []],
    ['console.log("return NAME;"); // return KEY;', []],
    ["return;", []],
    ["return 0;", ["terminate"]],
    ["return lookUp(yytext);", ["return"]],
  ])("TypeScript: %s", (action, wanted) => expect(effectsOf(action, true)).toEqual(wanted));

  test.each([
    ["{ yylval.s = strdup(yytext); return (NAME); }", ["return NAME"]],
    ["return *yytext;", ["returnCharacter"]],
    ["return yy::parser::make_KEY(loc);", ["return KEY"]],
    ["TOKEN(KEY)", ["return KEY"]],
    ["BEGIN STRING;", ["begin 1"]],
  ])("C: %s", (action, wanted) => expect(effectsOf(action, false)).toEqual(wanted));
});
