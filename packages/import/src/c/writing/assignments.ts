import * as T from "../meaning/types.ts";
import { refuse } from "../report.ts";
import type * as C from "../syntax/tree.ts";
import { ungrouped } from "../syntax/walk.ts";
import * as K from "./code.ts";
import { assignment, primary, type Code } from "./code.ts";
import { assignStream } from "./hooks.ts";
import type { Writer } from "./model.ts";
import * as N from "./numbers.ts";
import { inForm, moved, typed } from "./pointer-code.ts";
import { typeText } from "./values.ts";

export function writeAssignment(w: Writer, node: C.Assignment, isUsed: boolean): Code {
  const { operator, left, right } = node;
  const type = w.program.typeOf(left);
  if (operator !== "=") return update(w, node, left, operator.slice(0, -1), right);
  if (
    T.isNumber(type) &&
    !T.isBool(type) &&
    T.isSlot(w.program.typeOf(right)) &&
    !w.program.isNull(right)
  )
    return dropAddress(w, node, isUsed);
  const ofStream = assignStream(w, node, isUsed);
  if (ofStream) return ofStream;
  const variable = w.program.variableOf(left);
  if (type.kind === "record" && !type.isBuiltIn && !isOnStack(w, left)) {
    // In place, since pointers to the struct must see it.
    w.copied.add(type);
    return K.method(w.value(left), "assign", w.value(right));
  }
  const place = w.place(left);
  let value = w.as(right, type);
  if (value.text === "null" && T.isSlot(type) && isUsedAfter(w, node))
    value = { text: `null as ${typeText(w, type)}`, level: K.CONDITIONAL, isNullable: true };
  if (variable) w.notNull.delete(variable);
  const isLocal = variable && /local|parameter/.test(variable.storage);
  if (isLocal && !isUsed && type.kind === "pointer" && !value.isNullable) w.notNull.add(variable);
  return typed(w, assignment(place, value), type);
}

/** An address has no number here. A store of one into a number can only go, if nothing reads it. */
function dropAddress(w: Writer, node: C.Assignment, isUsed: boolean): Code {
  const { program } = w;
  const place = ungrouped(node.left);
  const nodes = program.nodesIn(...program.routines.flatMap(({ body }) => body));
  const stored = new Set(
    nodes.flatMap((each) =>
      each.kind === "assignment" && each.operator === "=" ? ungrouped(each.left) : [],
    ),
  );
  const isValue = isOnStack(w, place);
  const isSame = (each: C.AnyNode): boolean =>
    isValue
      ? isOnStack(w, each as C.Expression) &&
        T.areAlike(program.typeOf(each as C.Expression), program.typeOf(place))
      : place.kind === "select"
        ? each.kind === "select" && each.member === place.member
        : !program.variableOf(place) || program.variableOf(each) === program.variableOf(place);
  const [from, to] = [node.right, place].map((each) => T.describe(program.typeOf(each)));
  if (
    isUsed ||
    !w.effects.isPure(node.right) ||
    nodes.some((each) => !stored.has(each as C.Expression) && isSame(each))
  )
    refuse(
      node.right,
      `a value of type ${from} is used as ${to}`,
      isValue ? "declare the types of values in a %union" : undefined,
    );
  w.report.remark(
    node.at,
    `this stores a ${from} as ${to}`,
    "nothing reads it, so the translation leaves it out",
  );
  return K.NOTHING;
}

function isOnStack(w: Writer, place: C.Expression): boolean {
  return w.program.stackValueOf(ungrouped(place)) !== undefined;
}

/** After `list = null; fill();` TypeScript would take a global `list` to be null still. */
function isUsedAfter(w: Writer, { left, at }: C.Assignment): boolean {
  const variable = w.program.variableOf(left);
  if (!variable) return false;
  const later = w.program.nodesIn(...w.routine.body).filter((node) => node.at.start >= at.end);
  const isLent = later.some(
    (node) =>
      node.kind === "prefix" &&
      node.operator === "&" &&
      w.program.variableOf(node.operand) === variable,
  );
  const isShared = variable.storage === "global" || variable.storage === "static";
  return isLent || (isShared && later.some((node) => w.program.variableOf(node) === variable));
}

/** `++` and `--`. */
export function writeStep(w: Writer, node: C.Unary, isUsed: boolean): Code {
  const { operator, operand } = node;
  const type = w.program.typeOf(operand);
  const isPlain =
    type.kind === "floating"
      ? type.bits === 64
      : type.kind === "integer" &&
        (type.bits === 64 ? type.isSigned || !type.isBig : type.bits === 32 && type.isSigned);
  if (isPlain) {
    const { text } = w.place(operand);
    return { text: node.kind === "prefix" ? operator + text : text + operator, level: K.UNARY };
  }
  const code = update(w, node, operand, operator[0]);
  if (!isUsed || node.kind === "prefix") return code;
  // The old value is taken first, and the step is made beside it.
  const old = w.value(operand);
  const pair = primary(`[${K.inside(old)}, ${K.inside(code)}]`);
  return typed(w, K.element(pair, primary("0")), type);
}

/** `target operator= amount`; with no amount, by one. */
function update(
  w: Writer,
  node: C.Expression,
  target: C.Expression,
  operator: string,
  amount?: C.Expression,
): Code {
  const type = w.program.typeOf(target);
  const place = w.place(target);
  const old = w.value(target);
  let value: Code;
  if (T.isSlot(type)) {
    const step = amount ? w.as(amount, T.INT) : primary("1");
    const form = w.pointers.formOf(type);
    value = inForm(
      w,
      moved(w, node, old, operator === "-" ? K.prefix("-", step) : step, form),
      form,
      node,
    );
  } else {
    const left = { code: old, type: type as T.NumberType, node: target };
    const right = amount ? N.operandOf(w, amount) : { code: primary("1"), type: T.INT };
    const common = T.resultOf(operator, left.type, right.type);
    const code = N.binaryOperation(w, left, operator, right, common);
    const isLength = amount && w.ranges.isSmall(amount) && common.bits === 64 && !T.isBig(common);
    const isCount =
      isLength &&
      common.kind === "integer" &&
      type.kind === "integer" &&
      type.bits === 32 &&
      type.isSigned &&
      /[-+]/.test(operator);
    value = isCount ? code : N.convertNumber(w, { code, type: common }, left.type);
    const { operands } = value;
    if (operands?.[0].text === place.text && operands[1] === operator)
      return assignment(place, operands[2], `${operator}=`);
  }
  if (!w.effects.isPure(target))
    refuse(node, "this changes a place that itself has an effect", "make two statements of it");
  return typed(w, assignment(place, value), type);
}
