import type { Effects } from "../analysis/effects.ts";
import type { Pointers } from "../analysis/pointers.ts";
import type { Ranges } from "../analysis/ranges.ts";
import type { Entity, Func, Program, Routine, Variable } from "../meaning/model.ts";
import type { RecordType, Type } from "../meaning/types.ts";
import type { Report } from "../report.ts";
import type * as C from "../syntax/tree.ts";
import type { Code } from "./code.ts";
import type { Names } from "./names.ts";

/** What the translation of one file needs from others. */
export interface Needs {
  readonly helpers: Set<string>;
  readonly names: Set<Entity | RecordType>;
  readonly assigned: Set<Variable>;
  /** It uses what only a grammar or a scanner has. */
  hasHooks: boolean;
  /** Declarations that move to the top level, such as those of `static` variables. */
  readonly statics: string[];
}

/** What each part of the translator may ask of the others. */
export interface Writer {
  readonly program: Program;
  readonly effects: Effects;
  readonly ranges: Ranges;
  readonly pointers: Pointers;
  readonly names: Names;
  readonly report: Report;
  /** Whether `yylineno` is a variable of the program's own, and whether each match adds to it. */
  readonly lines: "tracked" | "own" | "counted";
  /** The members of `yylval` that must start as C's do. */
  readonly unset: ReadonlySet<string>;
  /** It is a bit of C among TypeScript, whose strings are not bytes, and which has no helpers. */
  readonly isStray: boolean;
  /** The structs that are assigned, and so get a method for it. */
  readonly copied: Set<RecordType>;
  /** The local pointers that TypeScript knows not to be null just here. */
  notNull: Set<Variable>;
  routine: Routine;
  needs: Needs;
  /** Whether some call of a function uses its result. */
  isResultUsed(name: string): boolean;
  /** False for a function that only has a result because C's default type is `int`. */
  returnsValue(func: Func): boolean;
  /** The name of a helper, which is then copied into the output. */
  helper(name: string): string;
  nameOf(entity: Entity | RecordType): string;
  /** The expression, as its own type has it. */
  value(node: C.Expression): Code;
  /** The expression, converted to a type. A struct is copied. */
  as(node: C.Expression, type: Type): Code;
  /** The text that a pointer points to, as a string. */
  text(node: C.Expression): Code;
  nullableText(node: C.Expression): Code;
  /** What may stand left of a `=`. */
  place(node: C.Expression): Code;
  test(node: C.Expression): NonNullable<Code["test"]>;
  /** The expression, where its value is not used. */
  effect(node: C.Expression): Code;
}
