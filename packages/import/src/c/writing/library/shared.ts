import * as T from "../../meaning/types.ts";
import type * as C from "../../syntax/tree.ts";
import { uncast } from "../../syntax/walk.ts";
import { assignment, call, definite, type Code } from "../code.ts";
import type { Writer } from "../model.ts";
import { typed } from "../pointer-code.ts";

/** Writes a call of one of the library's functions. */
export type Translation = (
  w: Writer,
  operands: C.Expression[],
  node: C.Call,
  isUsed: boolean,
) => Code;

export type Translations = Record<string, Translation>;

export function int(w: Writer, node: C.Expression): Code {
  return w.as(node, T.INT);
}

export function size(w: Writer, node: C.Expression): Code {
  return w.as(node, T.SIZE);
}

export function isString(w: Writer, target: C.Expression): boolean {
  return w.pointers.formOf(w.program.typeOf(uncast(target)) as T.Slot) === "string";
}

/** Makes `text` the whole of what `target` holds, and gives the target. */
export function storeText(w: Writer, target: C.Expression, text: Code): Code {
  const place = uncast(target);
  const code = isString(w, place)
    ? assignment(w.place(place), text)
    : call(w.helper("strcpy"), definite(w.value(place)), text);
  return { ...typed(w, code, w.program.typeOf(place)), isNullable: false };
}

/** The arguments of a call, which gcc works out from the last to the first. */
export function inOrder(
  w: Writer,
  nodes: readonly C.Expression[],
  codes: readonly Code[],
): (Code | string)[] {
  if (w.effects.conflictsAmong(nodes).length === 0) return [...codes];
  return [`...${call(w.helper("lastFirst"), ...codes.toReversed()).text}`];
}

/** An argument for a `...`. */
export function extraArgument(w: Writer, node: C.Expression): Code {
  const type = w.program.typeOf(node);
  if (T.isNumber(type)) return w.as(node, type.kind === "floating" ? T.DOUBLE : T.promoted(type));
  return w.program.isNull(node) || T.isText(type) ? w.nullableText(node) : w.value(node);
}
