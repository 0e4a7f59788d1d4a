// A unit is a top-level declaration that is emitted only if something names it.
import type { Condition, RuntimeUnit, Template } from "@tsbison/runtime";
import type { Code } from "../code.ts";
import type { ModuleKind } from "../model.ts";

export interface Unit {
  readonly id: string;
  readonly name: string;
  readonly module: ModuleKind;
  /** Units are written from the lowest to the highest. */
  readonly order: number;
  readonly isType: boolean;
  /** Called only if it is emitted, since a table takes long to write. */
  readonly statements: () => readonly Statement[];
}

export interface Statement {
  readonly comment: string;
  /** Without `export`; up to the members, if those are listed. */
  readonly code: Code;
  readonly isJavaScript?: boolean;
  /** Each is likewise emitted only if something names it. */
  readonly members?: readonly Member[];
}

export interface Member {
  readonly name: string;
  readonly isAlwaysKept?: boolean;
  readonly isSetApart?: boolean;
  /** Empty if its features are not used. */
  readonly code: () => readonly Code[];
}

/** What codegen writes for a `declare` of the runtime: a constant's value, or a whole declaration. */
export type Supply = { readonly value: () => Code } | { readonly declaration: () => Code };

export type Supplies = Readonly<Record<string, Supply>>;

export function value(write: () => Code | number | boolean): Supply {
  return {
    value: () => {
      const written = write();
      return typeof written === "object" ? written : String(written);
    },
  };
}

export function declaration(write: () => Code): Supply {
  return { declaration: write };
}

/**
 * A declaration of the runtime with only the branches that apply, or as codegen supplies it. In an
 * outline it has its type, but no body or value.
 */
export function unitOf(
  declared: RuntimeUnit,
  module: ModuleKind,
  supplies: Supplies,
  holds: (condition: Condition) => boolean,
  isOutline: boolean = false,
): Unit {
  const { id, name, order, isType, isSupplied } = declared;
  const supplied = (head: Template): Code => {
    const supply = supplies[id];
    if (!supply) throw new Error(`nothing supplies ${id}`);
    return "value" in supply
      ? [expand(head, holds), " = ", isOutline ? "0 as never" : supply.value(), ";"]
      : supply.declaration();
  };
  const written = (): Statement[] =>
    declared.statements
      .filter(({ when }) => !when || holds(when))
      .map(({ comment, code, isJavaScript, members }) => ({
        comment,
        isJavaScript,
        code: isSupplied ? supplied(code) : expand(code, holds, isOutline),
        members: members?.map((member) => ({
          name: member.name,
          isAlwaysKept: member.isAlwaysKept,
          isSetApart: member.isSetApart,
          code: () => expand(member.code, holds, isOutline),
        })),
      }));
  return { id, name, module, order, isType, statements: written };
}

function expand(
  template: Template,
  holds: (condition: Condition) => boolean,
  isOutline = false,
): Code[] {
  const pieces: Code[] = [];
  const declared: { id: number; at: number }[] = [];
  const used: number[] = [];
  let isPastEnd = false;
  const add = (fragments: Template): void => {
    for (let at = 0; at < fragments.length && !isPastEnd; at++) {
      const fragment = fragments[at];
      if (typeof fragment === "string" || "text" in fragment) pieces.push(fragment);
      else if ("when" in fragment)
        add(holds(fragment.when) ? fragment.then : (fragment.otherwise ?? []));
      else if ("body" in fragment) isPastEnd = isOutline;
      else if ("usesParameter" in fragment) used.push(fragment.usesParameter);
      else declared.push({ id: fragment.id, at: pieces.push(fragment.parameter) - 1 });
    }
  };
  add(template);
  if (isPastEnd) return [...pieces, "{ throw 0; }"];
  // For `noUnusedParameters`.
  for (const { id, at } of declared) if (!used.includes(id)) pieces[at] = ["_", pieces[at]];
  return pieces;
}
