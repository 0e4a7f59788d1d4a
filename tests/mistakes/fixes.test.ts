import { FIXES } from "../../packages/compiler/src/diagnostics/fixes.ts";
import { diagnosticsOf, testFixes } from "../support/fixes.ts";
import { ACTION_FIXES } from "./fixes/actions.ts";
import { C_FIXES, C_WITHOUT_EDITS } from "./fixes/c.ts";
import { GRAMMAR_FIXES } from "./fixes/grammar.ts";
import { SCANNER_FIXES } from "./fixes/scanner.ts";

describe("a grammar", () => testFixes(GRAMMAR_FIXES));
describe("a scanner", () => testFixes(SCANNER_FIXES));
describe("actions", () => testFixes(ACTION_FIXES));
describe("C", () => testFixes(C_FIXES));

test.each(C_WITHOUT_EDITS)("%s in %j gets only advice", (code, texts, advice) => {
  const [{ fix }] = diagnosticsOf(texts, code);
  expect(fix).toEqual({ message: expect.stringContaining(advice), edits: [] });
});

test("each code whose fix has edits has a case here", () => {
  const cases = [GRAMMAR_FIXES, SCANNER_FIXES, ACTION_FIXES, C_FIXES].flat();
  expect(new Set(cases.map(([code]) => code))).toEqual(new Set(FIXES.keys()));
});
