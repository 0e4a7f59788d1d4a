import { load } from "../support/load.ts";

/** A source that gives these chunks, and counts in `reads` how often it was asked. */
export function chunks(...pieces: string[]) {
  const source = () => pieces[source.reads++] ?? null;
  source.reads = 0;
  return source;
}

export function unitByUnit(input: string) {
  const units = input.split("");
  let at = 0;
  return () => units[at++] ?? null;
}

/** Lets actions write values to `yyout`, as `<a,b>`. */
export const SAY = `%{
function say(...values: unknown[]): void { yyout.write(\`<\${values.join()}>\`); }
%}
`;

/** The module of a scanner alone, and `outputOf`: what it writes, with `=N` for each token. */
export function scannerOf(text: string, options = {}) {
  const module = load({
    scanner: (/say\(/.test(text) && !text.startsWith(SAY) ? SAY : "") + text,
    ...options,
  });
  const outputOf = (source, scannerOptions = {}) => {
    let output = "";
    const yyout = { write: (piece: string) => (output += piece) };
    const scanner = module.createScanner(source, { yyout, ...scannerOptions });
    for (let token; (token = scanner.yylex());) output += `=${token}`;
    return output;
  };
  return { ...module, outputOf };
}

/** The output for an input, which must not depend on how the input is cut into chunks. */
export function scan(text: string, input: string, scannerOptions = {}) {
  const { outputOf } = scannerOf(text);
  const whole = outputOf(input, scannerOptions);
  expect(outputOf(unitByUnit(input), scannerOptions)).toBe(whole);
  return whole;
}

/** Each token as `text@line:column-line:column[start,end]`. */
export function placesOf(scanner) {
  return Array.from(scanner, ({ text, location: at }) => {
    const lines = `${at.first_line}:${at.first_column}-${at.last_line}:${at.last_column}`;
    return `${text}@${lines}[${at.start},${at.end}]`;
  });
}
