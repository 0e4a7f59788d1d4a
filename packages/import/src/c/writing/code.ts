import type { Form } from "../analysis/pointers.ts";

/** How tightly an expression binds. */
export const COMMA = 1;
export const ASSIGNMENT = 2;
export const CONDITIONAL = 3;
export const UNARY = 14;
export const PRIMARY = 15;

const LEVELS = new Map(
  ["|| ??", "&&", "|", "^", "&", "=== !==", "< > <= >= as", "<< >> >>>", "+ -", "* / %"].flatMap(
    (operators, at) => operators.split(" ").map((operator) => [operator, at + 4] as const),
  ),
);

/** An expression of TypeScript, and what is known of its value. */
export interface Code {
  readonly text: string;
  readonly level: number;
  /** It is `true` or `false`, where C has 1 or 0. */
  readonly isBoolean?: boolean;
  /** Plainer ways to ask whether it is true, and whether it is false. */
  readonly test?: { readonly yes: Code; readonly no: Code };
  /** The parts of an infix operation. */
  readonly operands?: readonly [Code, string, Code];
  /** For a pointer. */
  readonly form?: Form;
  readonly isNullable?: boolean;
  readonly isLiteral?: boolean;
  /** For a `char` of a string: the string of that one character. */
  readonly character?: Code;
  /** An integer that may be -0, which would show once it is a `double`. */
  readonly mayBeMinusZero?: boolean;
  /** An integer that may be anywhere in its range, so that even a small step could overflow. */
  readonly isVast?: boolean;
}

/** A statement that leaves nothing, such as `free(p)`. */
export const NOTHING: Code = { text: "undefined", level: PRIMARY };

export function primary(text: string): Code {
  return { text, level: text[0] === "-" ? UNARY : PRIMARY };
}

/** The text, in parentheses unless it binds at least as tightly as `level`. */
export function inside({ text, level: own }: Code, level = ASSIGNMENT): string {
  return own >= level ? text : `(${text})`;
}

export function call(callee: string, ...operands: readonly (Code | string)[]): Code {
  const texts = operands.map((each) => (typeof each === "string" ? each : inside(each)));
  return primary(`${callee}(${texts.join(", ")})`);
}

export function member(object: Code, name: string): Code {
  return primary(`${inside(definite(object), PRIMARY)}.${name}`);
}

export function method(object: Code, name: string, ...operands: readonly (Code | string)[]): Code {
  return call(member(object, name).text, ...operands);
}

export function element(array: Code, index: Code): Code {
  return primary(`${inside(definite(array), PRIMARY)}[${index.text}]`);
}

/** Tells TypeScript that it is not null. Where it is, C crashes and this throws. */
export function definite(code: Code): Code {
  if (!code.isNullable) return code;
  return { text: `${inside(code, PRIMARY)}!`, level: PRIMARY, form: code.form };
}

export function prefix(operator: string, operand: Code): Code {
  const wouldJoin = operand.text[0] === operator && operator !== "!";
  return { text: operator + inside(operand, wouldJoin ? Infinity : UNARY), level: UNARY };
}

/** `gap` is what stands after the operator. */
export function infix(left: Code, operator: string, right: Code, gap = " "): Code {
  const level = LEVELS.get(operator)!;
  // Few readers know how the bitwise operators bind, and TypeScript wants `??` kept apart.
  const isUnusual = /^(?:[|^&]|<<|>>>?|\?\?)$/.test(operator);
  const leftLevel = isUnusual && (left.level !== level || operator === "??") ? UNARY : level;
  const text = `${inside(left, leftLevel)} ${operator}${gap}${inside(right, isUnusual ? UNARY : level + 1)}`;
  const isBoolean = /^(?:[=!]==|[<>]=?)$/.test(operator);
  return { text, level, isBoolean, operands: [left, operator, right] };
}

export function assignment(target: Code, value: Code, operator = "="): Code {
  return { text: `${target.text} ${operator} ${inside(value)}`, level: ASSIGNMENT };
}

export function choice(condition: Code, yes: Code, no: Code): Code {
  const text = `${inside(condition, CONDITIONAL + 1)} ? ${inside(yes)} : ${inside(no)}`;
  return { text, level: CONDITIONAL };
}

export function sequence(...parts: readonly Code[]): Code {
  const kept = parts.filter((part, at) => part !== NOTHING || at === parts.length - 1);
  if (kept.length === 1) return kept[0];
  const { form, isNullable, isBoolean } = kept.at(-1)!;
  return {
    text: kept.map(({ text }) => text).join(", "),
    level: COMMA,
    form,
    isNullable,
    isBoolean,
  };
}

export function arrow(parameters: string, body: Code): Code {
  return { text: `(${parameters}) => ${inside(body, CONDITIONAL)}`, level: ASSIGNMENT };
}

export function equality(left: Code, right: Code): NonNullable<Code["test"]> {
  return { yes: infix(left, "===", right), no: infix(left, "!==", right) };
}

/** A truth value that knows its own negation. */
export function truth(test: NonNullable<Code["test"]>): Code {
  return { ...test.yes, isBoolean: true, test };
}

export function negated({ yes, no }: NonNullable<Code["test"]>): NonNullable<Code["test"]> {
  return { yes: no, no: yes };
}

const ESCAPES: Record<string, string> = { "\n": "\\n", "\t": "\\t", "\r": "\\r", "\\": "\\\\" };

/** Text as it stands between quotes. */
export function escaped(text: string, quote: '"' | "`", keepsUnicode = false): string {
  const special = quote === '"' ? /"/ : /`|\$(?=\{|$)/;
  const unprintable = keepsUnicode ? /[^ -~\xa0-\uffff]/ : /[^ -~]/;
  return text.replace(new RegExp(`\\\\|${special.source}|${unprintable.source}`, "g"), (each) => {
    const hex = each.charCodeAt(0).toString(16).padStart(2, "0");
    return ESCAPES[each] ?? (/[ -~]/.test(each) ? `\\${each}` : `\\x${hex}`);
  });
}

export function quoted(text: string, keepsUnicode = false): Code {
  return primary(`"${escaped(text, '"', keepsUnicode)}"`);
}
