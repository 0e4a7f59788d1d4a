import type { ModuleKind } from "@tsbison/codegen";
import type { SourceLine, SourceLines, TextFile } from "@tsbison/compiler";
import type { Recording } from "../stepping/events.ts";
import type { ValueTree } from "./value-tree.ts";

export type { SourceLine };

export interface ProgramModule extends TextFile {
  /** Absent for a file of the user's. */
  readonly kind?: ModuleKind;
  readonly lines: SourceLines;
}

/** How long the actions may run. */
export const SECONDS = 3;
/** The function that the user's loops call in each round, which throws once the time is up. */
export const TICK = "yytick";

/** The generated modules and the files that they import, as CommonJS. */
export interface Program {
  readonly modules: readonly ProgramModule[];
  /** The files declare a `%param`, or one of its kin. */
  readonly hasParams: boolean;
}

/** What a scanner with no grammar exports besides. */
export const TOKEN_NAMES = "yytokenNamesOfRules";

export interface TokenNames {
  readonly byRule: readonly (readonly string[])[];
  /** Each is a token, or an enum or an object whose members are. */
  readonly values: Record<string, () => unknown>;
}

/** A token that was typed by name, for a grammar that has no scanner. */
export interface TypedToken {
  readonly code: number;
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export interface RunRequest {
  /** `steps` records one parse or scan; `output` does what `tsbison run` would; `tokens` only scans. */
  readonly goal: "steps" | "output" | "tokens";
  readonly program: Program;
  readonly input: string;
  readonly tokens?: readonly TypedToken[];
  /** The start symbol, where the grammar has several. */
  readonly start?: string;
}

export interface OutputPiece {
  readonly kind: "output" | "error" | "remark";
  readonly text: string;
  /** Where the program threw or was stopped, the innermost call first. */
  readonly places?: readonly SourceLine[];
  /** The values that the text shows only in part. */
  readonly trees?: readonly ValueTree[];
  /** How many events came before it. */
  readonly after: number;
}

export interface RunResult {
  readonly recording?: Recording;
  readonly tokens?: readonly TypedToken[];
  /** Why the actions cannot run in a page, as a clause. */
  readonly failure?: string;
  /** Of the failure, or of what has stopped the recording. */
  readonly places?: readonly SourceLine[];
}

/** What a worker posts: that it has begun, so that the clock can start; news; and its result. */
export type Reply<Result, News = never> =
  | { readonly kind: "begun" }
  | { readonly kind: "news"; readonly news: News }
  | { readonly kind: "done"; readonly result: Result };
