// C's arithmetic. Signed overflow is undefined, but wraps under gcc; so it wraps here too, except
// in a step by a small amount, which is left plain.
import * as T from "../meaning/types.ts";
import type * as C from "../syntax/tree.ts";
import { ungrouped } from "../syntax/walk.ts";
import { call, choice, infix, prefix, primary, UNARY, type Code } from "./code.ts";
import type { Writer } from "./model.ts";

/** An operand: its code and type, and its node if it has one. */
export interface Operand {
  readonly code: Code;
  readonly type: T.NumberType;
  readonly node?: C.Expression;
}

const ZERO = primary("0");

export function operandOf(w: Writer, node: C.Expression): Operand {
  return { code: w.value(node), type: w.program.typeOf(node) as T.NumberType, node };
}

function constantOf(w: Writer, { node, code }: Operand): bigint | undefined {
  return node ? w.program.valueOf(node) : /^\d+$/.test(code.text) ? BigInt(code.text) : undefined;
}

function isSmall(w: Writer, operand: Operand): boolean {
  return operand.node ? w.ranges.isSmall(operand.node) : operand.code.text === "1";
}

function isNatural(w: Writer, operand: Operand): boolean {
  return operand.node ? w.ranges.isNatural(operand.node) : operand.code.text === "1";
}

export function convertNumber(w: Writer, from: Operand, to: T.NumberType): Code {
  const { type } = from;
  let { code } = from;
  if (T.isBool(to)) {
    if (/^[01]$/.test(code.text)) return primary(String(code.text === "1"));
    const test = code.test?.yes ?? code;
    return test.isBoolean ? test : infix(code, "!==", primary(T.isBig(type) ? "0n" : "0"));
  }
  if (code.isBoolean) {
    if (from.node) remarkOnMask(w, from.node);
    const [yes, no] = T.isBig(to) ? ["1n", "0n"] : ["1", "0"];
    if (/^(?:true|false)$/.test(code.text)) return primary(code.text === "true" ? yes : no);
    return choice(code, primary(yes), primary(no));
  }
  if (code.mayBeMinusZero && w.program.hasFloating) code = infix(code, "|", ZERO);
  const value = constantOf(w, from);
  if (to.kind === "floating") {
    const wide =
      type.kind === "integer" && type.bits === 64 ? call("Number", asBig(w, from)) : code;
    const isExact =
      type.kind === "floating"
        ? type.bits === 32 || Math.fround(Number(code.text)) === Number(code.text)
        : isSmall(w, from);
    const plain = type.kind === "integer" && !type.isBig && isNatural(w, from) ? code : wide;
    return to.bits === 64 || isExact ? plain : call("Math.fround", plain);
  }
  if (type.kind === "floating") {
    if (to.bits < 32 || (to.bits === 32 && to.isSigned))
      return wrap(w, call(w.helper("toInt"), code), to.bits === 32 ? undefined : to);
    const big = call(w.helper(to.bits === 64 && !to.isSigned ? "toUnsignedLong" : "toLong"), code);
    return to.isBig ? big : convertNumber(w, { code: big, type: T.LONG }, to);
  }
  const fits =
    value === undefined
      ? (to.isSigned === type.isSigned
          ? to.bits >= type.bits
          : to.isSigned && to.bits > type.bits) ||
        (to.bits >= 32 && isNatural(w, from) && !type.isBig && type.isSigned) ||
        (to.bits >= 32 &&
          type.bits === 64 &&
          !type.isBig &&
          ((isSmall(w, from) && to.isSigned) || isNatural(w, from)))
      : T.wrapped(value, to) === value;
  if (to.isBig) {
    const big = type.isBig
      ? code
      : /^-?\d+$/.test(code.text)
        ? primary(`${code.text}n`)
        : call("BigInt", code);
    const isWrappedSize = type.bits === 64 && !type.isBig && !type.isSigned && !isNatural(w, from);
    return (fits && !isWrappedSize) || (to.isSigned && isWrappedSize) ? big : wrap(w, big, to);
  }
  if (!type.isBig) return fits || to.bits === 64 ? code : wrap(w, code, to);
  if (fits && /^\d+n$/.test(code.text)) return primary(code.text.slice(0, -1));
  if (to.bits === 64) return call(w.helper("toSize"), code);
  return wrap(w, call(w.helper("toInt"), code), to.bits === 32 && to.isSigned ? undefined : to);
}

/** `isdigit` and its kin give some number other than 0, and not 1. */
export function remarkOnMask(w: Writer, node: C.Expression): void {
  const name = w.program.libraryCallOf(ungrouped(node));
  if (!name || !/^is(?!nan|ascii)/.test(name)) return;
  const note = "C gives any number other than 0 for true; the translation gives 1";
  w.report.remark(node.at, `the result of ${name} is used as a number`, note);
}

function asBig(w: Writer, operand: Operand): Code {
  const { isSigned } = operand.type as T.IntegerType;
  return convertNumber(w, operand, isSigned ? T.LONG : T.UNSIGNED_LONG);
}

/** Cuts a result down to its type. */
function wrap(w: Writer, code: Code, type: T.IntegerType | undefined): Code {
  if (!type || (type.bits === 64 && !type.isBig)) return code;
  if (type.isBig) return call(w.helper(type.isSigned ? "toLong" : "toUnsignedLong"), code);
  if (type.bits === 32) return infix(code, type.isSigned ? "|" : ">>>", ZERO);
  if (type.isSigned) return call(w.helper(type.bits === 8 ? "toChar" : "toShort"), code);
  return infix(code, "&", primary(type.bits === 8 ? "0xff" : "0xffff"));
}

export function unaryOperation(w: Writer, operator: string, operand: Operand): Code {
  const type = T.promoted(operand.type);
  const value = convertNumber(w, operand, type);
  if (operator === "+") return value;
  const code = prefix(operator, value);
  if (type.kind === "floating") return code;
  if (type.bits === 64 && !type.isBig)
    return infix(primary(operator === "-" ? "0" : "-1"), "-", value);
  const constant = constantOf(w, operand);
  const isPlain = operator === "~" || (constant !== undefined && constant > 0n);
  if (type.isSigned && isPlain) return code;
  return { ...wrap(w, code, type), isVast: true };
}

/** Gives the result in the type `type`. `gap` stands after the operator. */
export function binaryOperation(
  w: Writer,
  left: Operand,
  operator: string,
  right: Operand,
  type: T.NumberType,
  gap?: string,
): Code {
  const isShift = operator === "<<" || operator === ">>";
  const isSize = type.kind === "integer" && type.bits === 64 && !type.isBig;
  const needsBig =
    isSize &&
    (operator === "*"
      ? !isSmall(w, left) && !isSmall(w, right)
      : /[/%]/.test(operator) && !type.isSigned && !(isNatural(w, left) && isNatural(w, right)));
  if (needsBig) {
    const big = type.isSigned ? T.LONG : T.UNSIGNED_LONG;
    return call(w.helper("toSize"), binaryOperation(w, left, operator, right, big, gap));
  }
  const count = T.isBig(type) ? T.LONG : T.INT;
  const [a, b] = [convertNumber(w, left, type), convertNumber(w, right, isShift ? count : type)];
  const plain = infix(grouped(a, left), operator, grouped(b, right), gap);
  if (type.kind === "floating") return type.bits === 32 ? call("Math.fround", plain) : plain;
  const vast = (code: Code): Code => ({ ...code, isVast: true });
  const isUnsigned = !type.isSigned && !isSize;
  switch (operator) {
    case "+":
    case "-": {
      const isNear = (operand: Operand): boolean =>
        operand.code.isVast === true ||
        (!isSmall(w, operand) && constantOf(w, operand) !== undefined);
      const isStep = [left, right].some((each) => isSmall(w, each)) && ![left, right].some(isNear);
      return isStep && !isUnsigned ? plain : vast(wrap(w, plain, type));
    }
    case "*":
      if (isSize) return plain;
      if (isSmall(w, left) && isSmall(w, right) && !isUnsigned)
        return {
          ...plain,
          mayBeMinusZero: !type.isBig && !(isNatural(w, left) && isNatural(w, right)),
        };
      if (type.isBig) return vast(wrap(w, plain, type));
      return vast(wrap(w, call("Math.imul", a, b), isUnsigned ? type : undefined));
    case "/":
    case "%":
      if (type.isBig) return plain;
      if (!constantOf(w, right))
        return call(w.helper(operator === "/" ? "quotient" : "remainder"), a, b);
      return {
        ...(operator === "/" ? call("Math.trunc", plain) : plain),
        mayBeMinusZero: !isUnsigned && !(isNatural(w, left) && isNatural(w, right)),
      };
    case ">>":
      return isUnsigned && !type.isBig ? infix(a, ">>>", b) : plain;
    default:
      return vast(wrap(w, plain, (type.isBig ? operator === "<<" : isUnsigned) ? type : undefined));
  }
}

/** The two operands of a comparison, in the type in which C compares them. */
export function comparable(
  w: Writer,
  left: Operand,
  right: Operand,
  isOrder: boolean,
): [Code, Code] {
  let type = T.commonOf(left.type, right.type);
  const mayWrap = type.kind === "integer" && type.bits === 64 && !type.isSigned;
  if (mayWrap && isOrder && !(isNatural(w, left) && isNatural(w, right)) && !T.isBig(type)) {
    // A size below zero is a vast one, and so is its lower half.
    const lower = (each: Operand): Code =>
      convertNumber(w, each, isNatural(w, each) ? T.SIZE : T.UNSIGNED);
    if ([left, right].every((each) => each.type.bits < 64 || isSmall(w, each)))
      return [lower(left), lower(right)];
    type = T.UNSIGNED_LONG;
  }
  const plain = (each: Operand): Operand => ({
    ...each,
    code: { ...each.code, mayBeMinusZero: false },
  });
  return [
    grouped(convertNumber(w, plain(left), type), left),
    grouped(convertNumber(w, plain(right), type), right),
  ];
}

/** Keeps the parentheses that the C has. */
export function grouped(code: Code, { node }: { node?: C.Expression }): Code {
  return node?.kind === "group" && code.level < UNARY ? { ...code, level: 0 } : code;
}
