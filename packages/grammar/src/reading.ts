import type { Diagnostics } from "@tsbison/core";
import type { SymbolTable } from "./declarations/symbol-table.ts";
import type { Types } from "./declarations/types.ts";
import type { GrammarSettings } from "./model.ts";

/** What the steps between the syntax tree and the numbered grammar share. */
export interface Reading {
  readonly symbols: SymbolTable;
  readonly types: Types;
  readonly settings: GrammarSettings;
  readonly hasActions: boolean;
  readonly diagnostics: Diagnostics;
}
