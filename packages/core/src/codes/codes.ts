import { ACTION_CODES } from "./actions.ts";
import { COMMAND_CODES } from "./command.ts";
import { CONFLICT_CODES } from "./conflicts.ts";
import { GRAMMAR_CODES } from "./grammar.ts";
import { SCANNER_CODES } from "./scanner.ts";

type Codes = typeof GRAMMAR_CODES &
  typeof CONFLICT_CODES &
  typeof SCANNER_CODES &
  typeof ACTION_CODES &
  typeof COMMAND_CODES;

/**
 * Every diagnostic's code, with the `-W` category that it has as a warning, or "error" if it is
 * never one. Programs rely on the codes: a message may be reworded, but a code is never renamed.
 */
export const CODES = Object.assign(
  // An ordinary object would take a new shape for each code, at every start.
  Object.create(null) as object,
  GRAMMAR_CODES,
  CONFLICT_CODES,
  SCANNER_CODES,
  ACTION_CODES,
  COMMAND_CODES,
) as Codes;

export type DiagnosticCode = keyof Codes;

export type WarningCode = {
  [Code in DiagnosticCode]: Codes[Code] extends "error" ? never : Code;
}[DiagnosticCode];
