import type { WarningCategory } from "@tsbison/core";
import { grammarWarnings } from "@tsbison/grammar";
import { conflictWarnings } from "@tsbison/lalr";
import { matchingWarnings, scannerWarnings } from "@tsbison/lexer-spec";
import { pairWarnings } from "../checks/categories.ts";

const listed = [
  grammarWarnings,
  conflictWarnings,
  scannerWarnings,
  matchingWarnings,
  pairWarnings,
].flat();

/** Every `-W` name. Several stages may report under one. */
export const warningCategories: readonly WarningCategory[] = listed.filter(
  ({ name }, index) => listed.findIndex((other) => other.name === name) === index,
);
