import { analyze } from "@tsbison/compiler";
import { offsetAt } from "@tsbison/core";
import { draw, load, optionsOf, type Texts } from "./load.ts";

/** The diagnostic's code, the files that draw it, an input, and what the mended program gives. */
export type FixCase = [code: string, texts: Texts, input: string, output: string];

/** For a grammar that comes with no scanner. */
const SCANNER = `%%
[0-9]+  { yylval = Number(yytext); return N; }
" "     ;
.|\\n    return yytext;
`;

export function edited(file, edits) {
  return edits
    .filter((edit) => edit.file === file.name)
    .sort((a, b) => b.line - a.line || b.column - a.column)
    .reduce((text, edit) => {
      const end = offsetAt(file, { line: edit.endLine, column: edit.endColumn });
      return text.slice(0, offsetAt(file, edit)) + edit.text + text.slice(end);
    }, file.text);
}

export function diagnosticsOf(texts: Texts, code: string) {
  const { diagnostics } = analyze(optionsOf({ scanner: SCANNER, ...texts }));
  return diagnostics.filter((each) => each.code === code);
}

/** The files after the fix of the first diagnostic with the code. */
export function fixed(texts: Texts, code: string): Texts {
  const options = optionsOf({ scanner: SCANNER, ...texts });
  const [found] = diagnosticsOf(texts, code);
  if (!found?.fix?.edits.length) {
    throw new Error(`no edits for ${code} in:\n${draw(options, analyze(options).diagnostics)}`);
  }
  const { grammar, scanner } = options;
  const { edits } = found.fix;
  return { ...texts, grammar: grammar && edited(grammar, edits), scanner: edited(scanner, edits) };
}

/** What `main`, the parser or the scanner writes, and then the parser's result. */
export function outputOf(texts: Texts, input: string): string {
  const { main, parse, createScanner, stdout, stderr } = load(texts);
  let result;
  if (main) main(input.split(" "));
  else if (parse) result = JSON.stringify(parse(input));
  else Array.from(createScanner(input));
  return stdout() + stderr() + (result ?? "");
}

/** Once its fix is applied, the diagnostic is gone and the program does what was meant. */
export function testFixes(cases: FixCase[]) {
  test.each(cases)("%s in %j", (code, texts, input, output) => {
    const mended = fixed(texts, code);
    expect(diagnosticsOf(mended, code)).toEqual([]);
    expect(outputOf(mended, input)).toBe(output);
  });
}
