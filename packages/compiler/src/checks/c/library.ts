import type { NameUse } from "@tsbison/actions";
import { textOf, type Fix } from "@tsbison/core";

/** What a name of C's library becomes; `#1` stands for the first argument of a call. */
const TRANSLATIONS = new Map([
  ["NULL", "null"],
  ["nullptr", "null"],
  ["EXIT_SUCCESS", "0"],
  ["EXIT_FAILURE", "1"],
  ["atoi", "parseInt(#1, 10)"],
  ["atol", "parseInt(#1, 10)"],
  ["atoll", "BigInt(#1)"],
  ["atof", "Number(#1)"],
  ["strtod", "Number(#1)"],
  ["strtol", "parseInt(#1, #3)"],
  ["strtoul", "parseInt(#1, #3)"],
  ["strdup", "#1"],
  ["strndup", "#1.slice(0, #2)"],
  ["strlen", "#1.length"],
  ["strcpy", "#1 = #2"],
  ["strncpy", "#1 = #2.slice(0, #3)"],
  ["strcat", "#1 += #2"],
  ["toupper", "#1.toUpperCase()"],
  ["tolower", "#1.toLowerCase()"],
  ["isdigit", "/[0-9]/.test(#1)"],
  ["isalpha", "/[A-Za-z]/.test(#1)"],
  ["isspace", "/\\s/.test(#1)"],
  ["puts", "console.log(#1)"],
  ["putchar", "process.stdout.write(#1)"],
  ["perror", "console.error(#1)"],
  ["exit", "process.exit(#1)"],
  ["fopen", "yyopen(#1)"],
  ["pow", "Math.pow(#1, #2)"],
  ["sqrt", "Math.sqrt(#1)"],
  ["fabs", "Math.abs(#1)"],
  ["abs", "Math.abs(#1)"],
  ["sin", "Math.sin(#1)"],
  ["cos", "Math.cos(#1)"],
  ["floor", "Math.floor(#1)"],
  ["ceil", "Math.ceil(#1)"],
  ["fmod", "(#1 % #2)"],
]);

const OBJECTS = "write an object or array literal; memory is managed for you";
const COMPARE = 'compare strings with ===, as in yytext === "if"';
const PRINT = "write console.log(`text ${value}`)";

/** For the names that have no word-for-word translation. */
const ADVICE = new Map([
  ["printf", PRINT],
  ["cout", PRINT],
  ["fprintf", "write console.error(`text ${value}`)"],
  ["cerr", "write console.error(`text ${value}`)"],
  ["sprintf", "build the string with a template: `text ${value}`"],
  ["snprintf", "build the string with a template: `text ${value}`"],
  ["sscanf", "read a number with Number(yytext), and parts of a match with yygroups"],
  ["strcmp", COMPARE],
  ["strncmp", 'write text.startsWith("prefix")'],
  ["strcasecmp", "compare a.toLowerCase() === b.toLowerCase()"],
  ["malloc", OBJECTS],
  ["calloc", OBJECTS],
  ["realloc", "arrays grow by themselves: write array.push(item)"],
  ["free", "delete the call; memory is managed for you"],
  ["fclose", "delete the call; a file from yyopen closes at its end"],
  ["argc", "write args.length, in main(args: string[])"],
  ["argv", "write args, in main(args: string[]); args[0] is the first word, not the program"],
  ["stdin", "yyin is standard input until it is assigned"],
  ["scanf", "read the input with a scanner rule, or with readFileSync(0)"],
  ["memcpy", "copy with slice(), or with {...object}"],
  ["memset", "write array.fill(value)"],
  ["sizeof", "write array.length; memory is managed for you"],
  ["strchr", "write text.indexOf(character)"],
  ["strstr", "write text.indexOf(part)"],
  ["assert", 'import it: import assert from "node:assert";'],
  ["getchar", 'call input(), which gives one character, or "" at the end'],
]);

const CONVERSION = /%(?:%|([-0])?(\d+)?(?:\.(\d+))?[lz]{0,2}([diufgscx]))?/g;

export function isLibraryName(name: string): boolean {
  return TRANSLATIONS.has(name) || ADVICE.has(name);
}

export function translateUse({ name, span, call }: Pick<NameUse, "name" | "span" | "call">): Fix {
  const args = call?.arguments.map(({ span }) => textOf(span)) ?? [];
  const form = TRANSLATIONS.get(name);
  const text = form ? fill(form, args) : translatePrint(name, args);
  if (text) return { message: "in TypeScript, write", edits: [{ span: call?.span ?? span, text }] };
  return { message: ADVICE.get(name) ?? `write ${form!.replace(/#(\d)/g, (_, n) => " abc"[n])}` };
}

function fill(form: string, args: readonly string[]): string | undefined {
  let isFilled = true;
  const text = form.replace(/#(\d)(?=(\.?))/g, (_, number: string, dot: string) => {
    const argument = args[Number(number) - 1];
    isFilled &&= argument !== undefined;
    return dot && !/^[\w$.[\]]+$/.test(argument) ? `(${argument})` : argument;
  });
  return isFilled ? text : undefined;
}

/** `printf("%d\n", n)` becomes ``console.log(`${n}`)``, when the format is that plain. */
function translatePrint(name: string, args: readonly string[]): string | undefined {
  if (name !== "printf" && name !== "fprintf") return undefined;
  const [stream, format, ...values] = name === "printf" ? ["stdout", ...args] : args;
  const body = /^"([^`$]*)"$/.exec(format ?? "")?.[1];
  if (body === undefined || !["stdout", "stderr", "yyout"].includes(stream)) return undefined;
  let used = 0;
  let isPlain = true;
  const template = body.replace(CONVERSION, (all, flag, width, digits, letter) => {
    if (all === "%%") return "%";
    isPlain &&= Boolean(letter) && (!digits || letter === "f");
    return `\${${formatValue(values[used++], { flag, width, digits, letter })}}`;
  });
  if (!isPlain || used !== values.length) return undefined;
  const quote = (text: string): string => (used > 0 ? `\`${text}\`` : `"${text}"`);
  if (stream === "yyout") return `yyout.write(${quote(template)})`;
  if (!/(?<!\\)\\n$/.test(template)) return `process.${stream}.write(${quote(template)})`;
  return `console.${stream === "stderr" ? "error" : "log"}(${quote(template.slice(0, -2))})`;
}

function formatValue(
  value: string,
  { flag, width, digits, letter }: Record<string, string>,
): string {
  let text = value;
  if (digits) text = `(${value}).toFixed(${digits})`;
  else if (letter === "x") text = `(${value}).toString(16)`;
  else if (width) text = `String(${value})`;
  if (!width) return text;
  return `${text}.pad${flag === "-" ? "End" : "Start"}(${width}${flag === "0" ? ', "0"' : ""})`;
}
