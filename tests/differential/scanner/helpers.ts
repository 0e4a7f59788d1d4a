/**
 * What the actions of a random scanner may call, each with one argument `$`. The C makes up for a
 * deliberate difference: in tsbison `^` follows the text that `yyless` keeps.
 */
const HELPERS: Record<string, { c: string; typescript: string }> = {
  note: {
    c: `printf("(%d '%s' <%d>)", $, yytext, YY_START);`,
    typescript: "yyout.write(`(${$} '${yytext}' <${YY_START}>)`);",
  },
  noteEnd: {
    c: `printf("(end %d <%d>)", $, YY_START);`,
    typescript: "yyout.write(`(end ${$} <${yystart()}>)`);",
  },
  noteLine: {
    c: `printf("(line %d)", yylineno + $);`,
    typescript: "yyout.write(`(line ${yylineno + $})`);",
  },
  noteLineStart: {
    c: `printf("(%d^%d)", $, YY_AT_BOL() != 0);`,
    typescript: "yyout.write(`(${$}^${Number(YY_AT_BOL())})`);",
  },
  keep: {
    c: `int kept = $; yyless(kept); if (kept > 0) yy_set_bol(yytext[kept - 1] == '\\n');`,
    typescript: `yyless([...yytext].slice(0, $).join("").length);`,
  },
  put: {
    c: "int at = strlen($); while (at-- > 0) unput($[at]);",
    typescript: "for (const character of [...$].reverse()) unput(character);",
  },
  skip: {
    c: `int left = $, c; while (left-- > 0 && (c = input()) > 0) printf("[%c]", c);`,
    typescript: "for (let left = $, c; left-- > 0 && (c = input()); ) yyout.write(`[${c}]`);",
  },
  peek: {
    c: `int c = input(); if (c > 0) { printf("[%d %c]", $, c); unput(c); }`,
    typescript: "const c = input(); if (c) { yyout.write(`[${$} ${c}]`); unput(c); }",
  },
};

const CALL = new RegExp(`\\b(${Object.keys(HELPERS).join("|")})\\(([^()]*)\\);`, "g");
const bodyOf = (code: string, argument: string) =>
  `{ ${code.replace(/\$(?!\{)/g, () => argument)} }`;

export function withHelpersInline(rules: string, language: "c" | "typescript") {
  return rules.replace(CALL, (_, name, argument) => bodyOf(HELPERS[name][language], argument));
}

/** Only those that are called: the generated code depends on which hooks a file names. */
export function helperFunctions(rules: string) {
  const names = new Set(Array.from(rules.matchAll(CALL), ([, name]) => name));
  const define = (name: string) =>
    `function ${name}(value: any) ${bodyOf(HELPERS[name].typescript, "value")}`;
  return [...names].map(define).join("\n");
}
