import { applyEdits, build, check } from "./support.ts";

function explanations(text: string) {
  return check(text)
    .filter(({ category }) => category === "counterexamples")
    .map(({ notes = [], fix }) => ({ said: notes.map(({ message }) => message).join("\n"), fix }));
}

test.each([
  ["one operator", "%%\ne: e '+' e | 'n';", "%left '+'\n%%\ne: e '+' e | 'n';"],
  [
    "operators in their usual order",
    "%%\ne: e '^' e | e '*' e | e '+' e | e '-' e | '-' e {} | 'n';",
    "%left '+' '-'\n%left '*'\n%precedence UNARY\n%right '^'\n%%\ne: e '^' e | e '*' e | e '+' e | e '-' e | '-' e %prec UNARY {} | 'n';",
  ],
  [
    "operators known by name or alias",
    "%token TIMES T_PLUS X \"&&\"\n%%\ne: e TIMES e | e T_PLUS e | e X e | 'n';",
    '%token TIMES T_PLUS X "&&"\n%left "&&"\n%left T_PLUS\n%left TIMES\n%%\ne: e TIMES e | e T_PLUS e | e X e | \'n\';',
  ],
  [
    "operators among those already declared",
    "%left '*'\n%%\ne: e '*' e | e '/' e | e '+' e | 'n';",
    "%left '+'\n%left '/' '*'\n%%\ne: e '*' e | e '/' e | e '+' e | 'n';",
  ],
  [
    "the conditional operator",
    "%left '+'\n%%\ne: e '?' e ':' e | e '+' e | 'n';",
    "%right '?' ':'\n%left '+'\n%%\ne: e '?' e ':' e | e '+' e | 'n';",
  ],
  [
    "%precedence on a binary operator",
    "%precedence '+'\n%%\ne: e '+' e | 'n';",
    "%left '+'\n%%\ne: e '+' e | 'n';",
  ],
  [
    "a %prec token with no precedence",
    "%token NEG\n%left '-'\n%%\ne: e '-' e | '-' e %prec NEG | 'n';",
    "%token NEG\n%left '-'\n%precedence NEG\n%%\ne: e '-' e | '-' e %prec NEG | 'n';",
  ],
  [
    "a rule that ends an operator's, which then reaches as far as it can",
    "%token LET IN\n%left '+'\n%%\ne: e '+' e | LET t | 'n';\nt: 'n' IN e;",
    "%token LET IN\n%precedence IN\n%left '+'\n%%\ne: e '+' e | LET t | 'n';\nt: 'n' IN e;",
  ],
  [
    "the dangling else after a keyword",
    "%token IF THEN ELSE\n%%\ns: IF 'c' THEN s | IF 'c' THEN s ELSE s | 'x';",
    "%token IF THEN ELSE\n%precedence THEN\n%precedence ELSE\n%%\ns: IF 'c' THEN s | IF 'c' THEN s ELSE s | 'x';",
  ],
  [
    "the dangling else after a parenthesis",
    "%token IF ELSE\n%%\ns: IF '(' ')' s[a] | IF '(' ')' s ELSE s | 'x';",
    "%token IF ELSE\n%precedence NO_ELSE\n%precedence ELSE\n%%\ns: IF '(' ')' s[a] %prec NO_ELSE | IF '(' ')' s ELSE s | 'x';",
  ],
  [
    "the dangling else as an optional part",
    "%token IF\n%left ELSE\n%%\ns: IF s tail | 'x';\ntail: %empty | ELSE s;",
    "%token IF\n%precedence NO_ELSE\n%left ELSE\n%%\ns: IF s tail | 'x';\ntail: %empty %prec NO_ELSE | ELSE s;",
  ],
  [
    "merged states",
    "%%\ns: 'a' x 'c' | 'a' y 'd' | 'b' x 'd' | 'b' y 'c'; x: 'e'; y: 'e';",
    "%define lr.type ielr\n%%\ns: 'a' x 'c' | 'a' y 'd' | 'b' x 'd' | 'b' y 'c'; x: 'e'; y: 'e';",
  ],
  [
    "merged states, with lr.type written",
    "%define lr.type lalr\n%%\ns: 'a' x 'c' | 'a' y 'd' | 'b' x 'd' | 'b' y 'c'; x: 'e'; y: 'e';",
    "%define lr.type ielr\n%%\ns: 'a' x 'c' | 'a' y 'd' | 'b' x 'd' | 'b' y 'c'; x: 'e'; y: 'e';",
  ],
])("one warning, whose edit removes every conflict: %s", (_, text, fixed) => {
  const found = explanations(text);
  expect(found.map(({ fix }) => applyEdits(text, fix?.edits ?? []))).toEqual([fixed]);
  expect(build(fixed).conflicts).toEqual([]);
});

test.each([
  [
    "%left '+' '*' %% e: e op e | 'n'; op: '+' | '*';",
    "the rule `e: e op e` has no precedence, as it holds no token to take one from; the token '+' has one",
    "`e: e '+' e | e '*' e`",
  ],
  [
    "%precedence NEG %% e: '-' e %prec NEG | e '!' | 'n';",
    "%prec NEG settles nothing here: the rule `e: '-' e` has a precedence, but the token '!' has none",
    "%left '!'",
  ],
  [
    "%token NEG %left '!' %% e: '-' e %prec NEG | e '!' | 'n';",
    "%prec NEG settles nothing: NEG has no precedence to give the rule `e: '-' e`; the token '!' has one",
    "%precedence NEG",
  ],
  [
    "%left 'n' %% e: 'n' %prec 'n' | 'n';",
    "%prec never settles a choice between two",
    "written twice",
  ],
  ["%% l: l l | 'n';", "holds no token", "`l: item | l item`"],
  ["%% s: {} 'a' 'b' | 'a' 'c';", "$@1 is a mid-rule action", "move the action"],
  ["%% s: o 'a' 'b' | 'a' 'c'; o: %empty | 'o';", "the same up to 'a'", "with it and without"],
  ["%% l: %empty | l i; i: %empty | 'n';", "i can be empty", "make each i read at least one"],
  ["%% l: %empty | 'n' | l 'n';", "a list of one 'n' has two", "remove `l: 'n'`; or"],
  ["%% l: %empty | i l; i: m; m: 'n' | 'n' m;", "m is a list within the list l", "let l hold each"],
  ["%% l: e | l e; e: 'n' | 'n' '(' ')' | '(' ')';", "where one e of l ends", "end each e with"],
  [
    "%% s: vs fs; vs: %empty | vs v; fs: %empty | fs f; v: 't' ';'; f: 't' '(' ')';",
    "whether vs has ended and fs begun",
    "`items: %empty | items v | items f`",
  ],
  ["%% e: e '?' | 'n' | 'n' '?' | '(' e ')';", "ambiguous", "a lower precedence than '?'"],
  ["%% e: 'n' | 'm' | 'n';", "ambiguous", "`e: 'n'` is written twice"],
  ["%% s: 'a' x | 'a' 'b'; x: 'b';", "ambiguous", "change it or `x: 'b'`"],
])("names the cause in %s", (text, cause, fix) => {
  const [only, ...others] = explanations(text);
  expect(others).toEqual([]);
  expect(only.said).toContain(cause);
  expect(only.fix?.message).toContain(fix);
});
