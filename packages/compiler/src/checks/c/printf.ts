import type { Expression } from "@tsbison/actions";
import { textOf } from "@tsbison/core";
import { asCharacter, asNumber, asText, valueOf, type CValue, type Scope } from "./values.ts";

const CONVERSION = /%(?:%|([-0])?([1-9]\d*)?(?:\.(\d+))?[lz]{0,2}([diufgscxX]))?/g;

/** `printf("%d\n", n)` becomes ``console.log(`${n}`)``, when the format is that plain. */
export function translatePrint(
  stream: string,
  [format, ...given]: readonly Expression[],
  scope: Scope,
): string | undefined {
  const body = format && valueOf(format, scope) && /^"([^`$]*)"$/.exec(textOf(format.span))?.[1];
  if (body === undefined || !["stdout", "stderr", "yyout"].includes(stream)) return undefined;
  let used = 0;
  let isPlain = true;
  const template = body.replace(CONVERSION, (all, flag, width, digits, letter) => {
    if (all === "%%") return "%";
    const value = letter && used < given.length ? valueOf(given[used++], scope) : undefined;
    const text = value && convert(value, letter, digits);
    const padded = text && (width ? pad(text, value, letter, flag, width) : text);
    isPlain &&= !!padded;
    return `\${${padded}}`;
  });
  if (!isPlain || used !== given.length) return undefined;
  const quote = (text: string): string => (used > 0 ? `\`${text}\`` : `"${text}"`);
  if (stream === "yyout") return `yyout.write(${quote(template)})`;
  if (!/(?<!\\)\\n$/.test(template)) return `process.${stream}.write(${quote(template)})`;
  return `console.${stream === "stderr" ? "error" : "log"}(${quote(template.slice(0, -2))})`;
}

function convert(value: CValue, letter: string, digits: string | undefined): string | undefined {
  if (letter === "s" || letter === "c") {
    return digits ? undefined : letter === "s" ? asText(value) : asCharacter(value);
  }
  const number = asNumber(value);
  if (number === undefined) return undefined;
  const object = number === value.text && !value.isPrimary ? `(${number})` : number;
  if (letter === "f") return `${object}.toFixed(${digits ?? 6})`;
  // `%g` rounds to six digits, and drops the zeros that end them.
  if (letter === "g") return `Number(${object}.toPrecision(${Number(digits ?? 6) || 1}))`;
  if (digits || value.divides) return undefined;
  if (letter === "d" || letter === "i" || letter === "u") return number;
  return `(${object} >>> 0).toString(16)${letter === "X" ? ".toUpperCase()" : ""}`;
}

/** C puts a minus sign before the zeros, so those are only for what is never negative. */
function pad(
  text: string,
  value: CValue,
  letter: string,
  flag: string | undefined,
  width: string,
): string | undefined {
  const string = "fxX".includes(letter) ? text : `String(${text})`;
  if (flag !== "0") return `${string}.pad${flag === "-" ? "End" : "Start"}(${width})`;
  const isUnsigned =
    "uxX".includes(letter) ||
    value.type === "character" ||
    ["yylineno", "yyleng"].includes(value.text);
  return isUnsigned ? `${string}.padStart(${width}, "0")` : undefined;
}
