import { shareStart } from "../analysis/flow-graph.ts";
import type { Form } from "../analysis/pointers.ts";
import * as T from "../meaning/types.ts";
import { refuse } from "../report.ts";
import type * as C from "../syntax/tree.ts";
import { ungrouped } from "../syntax/walk.ts";
import * as K from "./code.ts";
import { call, definite, infix, inside, member, method, primary, type Code } from "./code.ts";
import type { Writer } from "./model.ts";
import { typeText } from "./values.ts";

/** Marks code as a value of a type. */
export function typed(w: Writer, code: Code, type: T.Type): Code {
  if (T.isSlot(type))
    return { ...code, form: w.pointers.formOf(type), isNullable: w.pointers.isNullable(type) };
  return T.isBool(type) ? { ...code, isBoolean: true } : code;
}

/** The same pointer in another form. */
export function inForm(w: Writer, code: Code, form: Form, node: { at: C.AnyNode["at"] }): Code {
  const { form: given, isNullable } = code;
  const done = (result: Code): Code => ({ ...result, form, isNullable });
  if (given === form || given === undefined) return code;
  if (form === "string") return done(call(w.helper("textOf"), code));
  if (given === "string" || given === "object") {
    if (given === "object" && isNullable)
      refuse(node, "a pointer to one struct is used as an array");
    const chars = (): Code => call(w.helper(code.isLiteral ? "literal" : "charsOf"), code);
    const array = given === "string" ? chars() : primary(`[${inside(code)}]`);
    return inForm(w, { ...array, form: "array", isNullable }, form, node);
  }
  if (form === "pointer")
    return done(call(isNullable ? w.helper("startOf") : `new ${w.helper("Pointer")}`, code));
  if (form === "array") refuse(node, "a pointer into an array is used as a whole array");
  const first = given === "array" ? "[0]" : "value";
  if (!isNullable)
    return done(given === "array" ? K.element(code, primary("0")) : member(code, first));
  return done(infix(primary(`${inside(code, K.PRIMARY)}?.${first}`), "??", primary("null")));
}

export function convertPointer(w: Writer, node: C.Expression, to: T.Slot): Code {
  const from = w.program.typeOf(node) as T.Slot;
  const code = inForm(w, w.value(node), w.pointers.formOf(to), node);
  if (T.areAlike(from, to)) return code;
  const [a, b] = [from.to, to.to];
  if (a.kind !== "record" || b.kind !== "record" || !shareStart(a, b) || code.form !== "object")
    refuse(node, `a value of type ${T.describe(from)} is used as ${T.describe(to)}`);
  const text = `${inside(code, K.UNARY)} as unknown as ${typeText(w, to)}`;
  return typed(w, { text, level: K.CONDITIONAL }, to);
}

/** `pointer[index]`, as a place. */
export function elementOf(pointer: Code, index: Code): Code {
  if (pointer.form === "object") return definite(pointer);
  if (pointer.form === "array") return K.element(pointer, index);
  return member(index.text === "0" ? pointer : method(pointer, "plus", index), "value");
}

/** `pointer + amount`, in the form that the result must have. */
export function moved(
  w: Writer,
  node: C.Expression,
  pointer: Code,
  amount: Code,
  form: Form,
): Code {
  const done = (code: Code, own = form): Code => ({ ...code, form: own, isNullable: false });
  if (pointer.form === "string" && form === "string")
    return amount.text === "0" ? pointer : done(method(pointer, "slice", amount));
  if (form === "object") return done(elementOf(pointer, amount));
  const whole = pointer.form === "pointer" ? pointer : inForm(w, definite(pointer), "array", node);
  const code =
    whole.form === "pointer"
      ? method(whole, "plus", amount)
      : call(`new ${w.helper("Pointer")}`, whole, amount);
  return done(code, "pointer");
}

/** `&operand`, where the operand is neither an array nor a function. */
export function addressOf(w: Writer, node: C.Unary): Code {
  const operand = ungrouped(node.operand);
  const type = w.program.typeOf(node) as T.Slot;
  if (operand.kind === "index") {
    const index = w.as(operand.index, T.INT);
    return moved(w, node, w.value(operand.array), index, w.pointers.formOf(type));
  }
  if (operand.kind === "prefix") return w.value(operand.operand);
  if (type.to.kind === "record") return { ...w.value(operand), form: "object" };
  const place = w.place(operand);
  const value = w.names.ours("value");
  const code =
    operand.kind === "select" && w.program.typeOf(operand.operand) !== w.program.valueType
      ? call(w.helper("addressIn"), recordOf(w, operand), K.quoted(operand.member))
      : call(
          `${w.helper("addressOf")}<${typeText(w, type.to)}>`,
          K.arrow("", place),
          K.arrow(value, K.assignment(place, primary(value))),
        );
  return { ...code, form: "pointer" };
}

/** The struct that `.` or `->` selects from. */
export function recordOf(w: Writer, { operand, isArrow }: C.Select): Code {
  return isArrow ? elementOf(w.value(operand), primary("0")) : w.value(operand);
}

/** `left - right`. */
export function distance(w: Writer, left: C.Expression, right: C.Expression): Code {
  const [a, b] = [left, right].map((each) => inForm(w, definite(w.value(each)), "pointer", each));
  return method(a, "minus", b);
}

export function samePointers(
  w: Writer,
  left: C.Expression,
  right: C.Expression,
): NonNullable<Code["test"]> {
  const codes = [left, right].map((each) => w.value(each));
  const forms = codes.map(({ form }) => form);
  const form = forms.includes("object")
    ? "object"
    : forms.includes("pointer")
      ? "pointer"
      : "array";
  const [a, b] = codes.map((code, at) => inForm(w, code, form, at ? right : left));
  if (form !== "pointer" || forms.includes(undefined)) return K.equality(a, b);
  const yes = { ...call(w.helper("samePlace"), a, b), isBoolean: true };
  return { yes, no: { ...K.prefix("!", yes), isBoolean: true } };
}
