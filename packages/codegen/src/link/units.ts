// A unit is a top-level declaration that is emitted only if something names it.
import type { Condition, RuntimeMember, RuntimeUnit, Template } from "@tsbison/runtime";
import type { Code, Passage } from "../code.ts";
import type { ModuleKind } from "../model.ts";
import { passageOf } from "./passages.ts";

export interface Unit {
  readonly id: string;
  readonly name: string;
  readonly module: ModuleKind;
  /** Units are written from the lowest to the highest. */
  readonly order: number;
  readonly isType: boolean;
  /** Called only if it is emitted, since a table takes long to write. */
  readonly statements: () => readonly Statement[];
  /** Writes the code of one of its members. The text is empty if its features are not used. */
  readonly write?: (code: Template) => Passage;
}

export interface Statement {
  readonly comment: string;
  /** Without `export`; up to the members, if those are listed. */
  readonly code: Code;
  readonly isJavaScript?: boolean;
  /** Each is likewise emitted only if something names it. */
  readonly members?: readonly RuntimeMember[];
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
  const write = (code: Template): Passage => passageOf(code, declared, holds, isOutline);
  const supplied = (head: Template): Code => {
    const supply = supplies[id];
    if (!supply) throw new Error(`nothing supplies ${id}`);
    return "value" in supply
      ? [write(head), " = ", isOutline ? "0 as never" : supply.value(), ";"]
      : supply.declaration();
  };
  const statements = (): Statement[] =>
    declared.statements
      .filter(({ when }) => !when || holds(when))
      .map(({ comment, code, isJavaScript, members }) => ({
        comment,
        code: isSupplied ? supplied(code) : write(code),
        isJavaScript,
        members,
      }));
  return { id, name, module, order, isType, statements, write };
}
