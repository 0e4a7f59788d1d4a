import {
  operationOf,
  type Expression,
  type FileCode,
  type NameUse,
  type Piece,
  type Variable,
} from "@tsbison/actions";
import { textOf, type Fix } from "@tsbison/core";
import { translatePrint } from "./printf.ts";
import {
  asCharacter,
  asNumber,
  asText,
  primary,
  valueOf,
  type CType,
  type CValue,
  type Scope,
} from "./values.ts";

const CONSTANTS = new Map([
  ["NULL", "null"],
  ["nullptr", "null"],
  ["EXIT_SUCCESS", "0"],
  ["EXIT_FAILURE", "1"],
]);

/**
 * What a call becomes, and the type of that. `#t1` is the first argument as text, `#c1` as a
 * character and `#n1` as a number; `#v1` is a variable that is assigned. A `statement` has no value.
 */
const CALLS = new Map<string, readonly [form: string, type: CType | "statement"]>([
  ["atoi", ["parseInt(#t1, 10)", "number"]],
  ["atol", ["parseInt(#t1, 10)", "number"]],
  ["atof", ["parseFloat(#t1)", "number"]],
  ["strtod", ["parseFloat(#t1)", "number"]],
  ["strtol", ["parseInt(#t1, #n3)", "number"]],
  ["strtoul", ["parseInt(#t1, #n3)", "number"]],
  ["strdup", ["#t1", "text"]],
  ["strndup", ["#t1.slice(0, #n2)", "text"]],
  ["strlen", ["#t1.length", "number"]],
  ["strcpy", ["#v1 = #t2", "statement"]],
  ["strncpy", ["#v1 = #t2.slice(0, #n3)", "statement"]],
  ["strcat", ["#v1 += #t2", "statement"]],
  ["toupper", ["#c1.toUpperCase()", "character"]],
  ["tolower", ["#c1.toLowerCase()", "character"]],
  ["isdigit", ["/[0-9]/.test(#c1)", "truth"]],
  ["isalpha", ["/[A-Za-z]/.test(#c1)", "truth"]],
  ["isspace", ["/\\s/.test(#c1)", "truth"]],
  ["puts", ["console.log(#t1)", "statement"]],
  ["putchar", ["process.stdout.write(#c1)", "statement"]],
  ["exit", ["process.exit(#n1)", "statement"]],
  ["pow", ["Math.pow(#n1, #n2)", "number"]],
  ["fmod", ["(#n1 % #n2)", "number"]],
  ["fabs", ["Math.abs(#n1)", "number"]],
  ...["sqrt", "abs", "sin", "cos", "floor", "ceil"].map(
    (name) => [name, [`Math.${name}(#n1)`, "number"]] as const,
  ),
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
  ["atoll", "write BigInt(text), which does not mix with numbers"],
  ["perror", "catch the error, and write console.error(error.message)"],
  ["fopen", "to scan a file, write yyopen(path), which throws if it cannot be read"],
  ["getchar", 'call input(), which gives one character, or "" at the end'],
]);

/** `input()` is a hook of a .l file. */
const GETCHAR_IN_GRAMMAR =
  'read all of the input with readFileSync(0, "utf8") and take its characters one by one, or write the scanner in a .l file';

export function isLibraryName(name: string): boolean {
  return CONSTANTS.has(name) || CALLS.has(name) || ADVICE.has(name);
}

/** The names of a piece as C would read them. `isForeign` tells the library's that nothing declares. */
export function scopeOf(piece: Piece, code: FileCode, isForeign: (name: string) => boolean): Scope {
  const variablesIn = (pieces: readonly Piece[], name: string): Variable[] =>
    pieces.flatMap(({ facts }) => facts?.variables.filter((each) => each.name === name) ?? []);
  const scope: Scope = {
    variablesNamed: (name) =>
      variablesIn(piece.facts?.boundNames.has(name) ? [piece] : code.helpers, name),
    library: (name, given) => {
      if (!isForeign(name) || piece.facts?.boundNames.has(name)) return undefined;
      if (given) return translateCall(name, given, false, scope) ?? null;
      const text = CONSTANTS.get(name);
      return text ? { text, type: "unknown", isPrimary: false } : undefined;
    },
  };
  return scope;
}

type Use = Pick<NameUse, "name" | "span" | "call" | "statement">;

export function translateUse(
  { name, span, call, statement }: Use,
  piece: Piece,
  scope: Scope,
): Fix {
  const text = call
    ? translateCall(name, call.arguments, !!statement, scope)?.text
    : CONSTANTS.get(name);
  if (text) return { message: "in TypeScript, write", edits: [{ span: call?.span ?? span, text }] };
  if (name === "getchar" && piece.module !== "scanner") return { message: GETCHAR_IN_GRAMMAR };
  const form = CONSTANTS.get(name) ?? CALLS.get(name)?.[0].replace(/#\w(\d)/g, (_, n) => " abc"[n]);
  return {
    message:
      ADVICE.get(name) ?? `write ${form}, where a character is a string and a text is no pointer`,
  };
}

function translateCall(
  name: string,
  given: readonly Expression[],
  isStatement: boolean,
  scope: Scope,
): CValue | undefined {
  if (name === "printf" || name === "fprintf") {
    const [first, ...rest] = given;
    const stream = first?.kind === "name" ? first.name : "";
    const text =
      name === "printf"
        ? translatePrint("stdout", given, scope)
        : translatePrint(stream, rest, scope);
    return text && isStatement ? { text, type: "unknown", isPrimary: true } : undefined;
  }
  const [form, type] = CALLS.get(name) ?? [];
  if (!form || !type || (type === "statement" && !isStatement)) return undefined;
  if (name.startsWith("strto") && !isPlainConversion(given)) return undefined;
  let isFilled = true;
  const text = form.replace(
    /#(\w)(\d)/g,
    (placeholder: string, wanted: string, number: string, at: number) => {
      const argument = given.at(Number(number) - 1);
      const value = argument && valueOf(argument, scope);
      const written =
        value && (wanted === "v" ? asVariable(argument, scope) : CONVERSIONS[wanted](value));
      isFilled &&= written !== undefined;
      // Only an argument, or the right side of an assignment, is safe with no parentheses.
      const isDelimited =
        /(?:\w\(|, |= )$/.test(form.slice(0, at)) && form[at + placeholder.length] !== ".";
      return value && written === value.text && !isDelimited ? primary(value) : (written ?? "");
    },
  );
  if (!isFilled) return undefined;
  // C reads text that is no number as 0. What a rule has matched is taken to be one.
  const isMatch = given[0].kind === "name" && given[0].name === "yytext";
  const whole = form.startsWith("parse") && !isMatch ? `(${text} || 0)` : text;
  return { text: whole, type: type === "statement" ? "unknown" : type, isPrimary: true };
}

const CONVERSIONS: Record<string, (value: CValue) => string | undefined> = {
  t: asText,
  c: asCharacter,
  n: asNumber,
};

/** Nothing asks where the number ends, and no base 0 makes `010` octal. */
function isPlainConversion([, end, base]: readonly Expression[]): boolean {
  const isNull =
    end?.kind === "number"
      ? end.value === 0
      : end?.kind === "name" && CONSTANTS.get(end.name) === "null";
  return isNull && (!base || (base.kind === "number" && base.value > 1));
}

/** To assign a parameter would not change the caller's text, as C's copy does. */
function asVariable(target: Expression, scope: Scope): string | undefined {
  const operator = operationOf(target)?.operator;
  const isPlace =
    target.kind === "name"
      ? !scope.variablesNamed(target.name).some(({ isParameter }) => isParameter)
      : target.kind === "member" || operator === "." || operator === "[]";
  return isPlace ? textOf(target.span) : undefined;
}
