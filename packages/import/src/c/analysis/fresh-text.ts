import { textOf } from "@tsbison/core";
import type { Program } from "../meaning/model.ts";
import type * as C from "../syntax/tree.ts";
import { childrenOf, isBlockItem, targetOf, uncast } from "../syntax/walk.ts";
import type { Effects } from "./effects.ts";

const ALLOCATORS = ["malloc", "calloc", "strdup", "strndup"];

function spellingOf(node: C.AnyNode): string {
  return textOf(node.at).replace(/\s+/g, "");
}

/**
 * Finds the calls like the `strcpy` in `p = malloc(n); strcpy(p, s);`. Nothing else points to what
 * they write, so they may as well assign a new string. `escaping` has each pointer that is copied.
 */
export function findFreshWrites(
  program: Program,
  effects: Effects,
  escaping: ReadonlySet<C.AnyNode>,
): Set<C.Call> {
  const found = new Set<C.Call>();

  const isSpoiledBy = (holder: C.Expression, item: C.AnyNode): boolean => {
    const parts = new Set(program.nodesIn(holder).map(spellingOf));
    const isPrivate = /local|parameter|value/.test(program.variableOf(holder)?.storage ?? "");
    if (!isPrivate && effects.calleesIn(item).length > 0) return true;
    return program.nodesIn(item).some((node) => {
      const isAddress = node.kind === "prefix" && node.operator === "&";
      const changed = isAddress ? node.operand : targetOf(node);
      if (node.kind === "label" || (changed && parts.has(spellingOf(changed)))) return true;
      return escaping.has(node) && spellingOf(uncast(node as C.Expression)) === spellingOf(holder);
    });
  };

  const holdersMadeBy = (item: C.AnyNode): C.Expression[] => {
    const isNew = (value?: C.Initializer): boolean =>
      value !== undefined &&
      value.kind !== "list" &&
      ALLOCATORS.includes(program.libraryCallOf(uncast(value)) ?? "");
    if (item.kind === "case") return holdersMadeBy(item.body);
    if (item.kind === "declaration")
      return item.items.flatMap((each) => (isNew(each.initializer) ? each.declarator.name! : []));
    const value = item.kind === "expression" ? item.value : undefined;
    const isMade = value?.kind === "assignment" && value.operator === "=" && isNew(value.right);
    return isMade && effects.isPure(value.left) ? [value.left] : [];
  };

  const visit = (items: readonly C.AnyNode[], given: readonly C.Expression[]): void => {
    let fresh = [...given];
    for (const item of items) {
      if (program.faults.has(item)) continue;
      // A block ends the freshness only at the statement that spoils it.
      if (item.kind === "block") visit(item.items, fresh);
      fresh = item.kind === "case" ? [] : fresh.filter((holder) => !isSpoiledBy(holder, item));
      if (item.kind !== "block") {
        for (const part of childrenOf(item)) {
          if (isBlockItem(part)) visit([part], fresh);
          else noteWrites(part, fresh);
        }
      }
      fresh.push(...holdersMadeBy(item));
    }
  };

  const noteWrites = (root: C.AnyNode, fresh: readonly C.Expression[]): void => {
    const spellings = fresh.map(spellingOf);
    for (const node of fresh.length > 0 ? program.nodesIn(root) : []) {
      const target = node.kind === "call" ? node.operands[0] : undefined;
      if (target && spellings.includes(spellingOf(uncast(target)))) found.add(node as C.Call);
    }
  };

  for (const { body } of program.routines) visit(body, []);
  return found;
}
