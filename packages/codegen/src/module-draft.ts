import type { Span } from "@tsbison/core";
import { code, type Code } from "./code.ts";
import type { Context } from "./context.ts";
import type { Supplies } from "./link/units.ts";
import type { ModuleKind } from "./model.ts";
import { rewriteCode } from "./rewrite/rewrite-code.ts";

/** All of a module that depends on the user's files. The runtime joins it once all are drafted. */
export interface ModuleDraft {
  readonly kind: ModuleKind;
  readonly top: Code;
  /** What the runtime declares and leaves to codegen, by id. */
  readonly supplies: Supplies;
  /** The id of the one that holds the actions. */
  readonly actions?: string;
  readonly body: Code;
  /** The ids of the units that it exports. */
  readonly exports: readonly string[];
  /** What the classic functions are also exported under, in place of `yy`. */
  readonly prefix: string;
}

export function moduleCode(spans: readonly Span[], module: ModuleKind, context: Context): Code {
  return spans.map((span) => code`\n${rewriteCode(span, { module, level: "module" }, context)}\n`);
}

/** The ids of some names of one folder of the runtime. */
export function idsOf(group: string, names: string): string[] {
  return names.split(/\s+/).map((name) => `${group}/${name}`);
}
