import type { TextFile } from "@tsbison/compiler";
import type { Recording } from "../stepping/events.ts";

/** The generated modules, which have a `kind`, and the files that they import. All CommonJS. */
export interface Program {
  readonly modules: readonly (TextFile & {
    readonly kind?: "tokens" | "scanner" | "parser" | "ast" | "editor";
  })[];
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
  /** `steps` records one parse or scan; `output` does what `tsbison run` would. */
  readonly goal: "steps" | "output";
  readonly program: Program;
  readonly input: string;
  readonly tokens?: readonly TypedToken[];
  /** The start symbol, where the grammar has several. */
  readonly start?: string;
}

export interface OutputPiece {
  readonly kind: "output" | "error" | "remark";
  readonly text: string;
  /** How many events came before it. */
  readonly after: number;
}

export interface RunResult {
  readonly recording?: Recording;
  /** Why the actions cannot run in a page, as a clause. */
  readonly failure?: string;
}

/** What a worker posts: that it has begun, so that the clock can start; news; and its result. */
export type Reply<Result, News = never> =
  | { readonly kind: "begun" }
  | { readonly kind: "news"; readonly news: News }
  | { readonly kind: "done"; readonly result: Result };
