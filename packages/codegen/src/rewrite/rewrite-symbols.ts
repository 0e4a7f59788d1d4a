import { CONTEXT_READERS, SYMBOL_NAMES, type NameUse } from "@tsbison/actions";
import { labelled, unit } from "../code.ts";
import type { Context } from "../context.ts";
import { refuseAssignment } from "./assignments.ts";
import type { Place } from "./place.ts";
import type { Rewriter } from "./rewriter.ts";

/** `YYSYMBOL_exp`, `yysymbol_name` and their kin, for a name that has no other meaning. */
export function rewriteSymbolName(
  use: NameUse,
  rewriter: Rewriter,
  { module }: Place,
  context: Context,
): void {
  const { grammar, user, features } = context;
  const { name } = use;
  const isConstant = use.role !== "type" && !use.isInExportList;
  const kind = isConstant ? user.symbolKinds.get(name) : undefined;
  if (!grammar || (kind === undefined && !SYMBOL_NAMES.includes(name))) return;
  if (user.claims(module, name) || refuseAssignment(use, context)) return;
  if (CONTEXT_READERS.includes(name)) features.add("errorContexts");
  if (kind === undefined) rewriter.replaceName(use, unit(`shared/${name}`));
  else if (kind < 0) rewriter.replaceNameWithGroup(use, labelled(`(${kind})`, name));
  else rewriter.replaceName(use, labelled(kind, name));
}
