import { ACTION_CODES } from "./actions.ts";
import { COMMAND_CODES } from "./command.ts";
import { CONFLICT_CODES } from "./conflicts.ts";
import { GRAMMAR_CODES } from "./grammar.ts";
import { SCANNER_CODES } from "./scanner.ts";

/**
 * Every diagnostic's code, with the `-W` category that it has as a warning, or "error" if it is
 * never one. Programs rely on the codes: a message may be reworded, but a code is never renamed.
 */
export const CODES = {
  ...GRAMMAR_CODES,
  ...CONFLICT_CODES,
  ...SCANNER_CODES,
  ...ACTION_CODES,
  ...COMMAND_CODES,
} as const;

export type DiagnosticCode = keyof typeof CODES;

export type WarningCode = {
  [Code in DiagnosticCode]: (typeof CODES)[Code] extends "error" ? never : Code;
}[DiagnosticCode];
