import {
  nearestName,
  spanOf,
  textOf,
  type Diagnostics,
  type NameUse,
  type Span,
} from "@tsbison/core";
import type { ScannerSpec, StartCondition } from "@tsbison/lexer-spec";
import { isFree, usesHelpers, usesIn, type FileCode, type Piece } from "./file-code.ts";

/** A `BEGIN`, push or pop. */
interface Switch {
  readonly isPop: boolean;
  /** Present when the condition is given by a plain name. */
  readonly target?: NameUse;
}

const ENTERING = new Set(["BEGIN", "yybegin", "yy_push_state"]);

export function checkBeginTargets(
  spec: ScannerSpec,
  code: FileCode,
  diagnostics: Diagnostics,
): void {
  const names = spec.conditions.map(({ name }) => name);
  for (const { target } of code.all.flatMap(switchesIn)) {
    if (!target || !isFree(target, code)) continue;
    if (names.includes(target.name) || /^(?:yy|YY)/.test(target.name)) continue;
    const near = nearestName(target.name, names);
    const mark = spanOf(spec.file, spec.rulesMark.start);
    diagnostics.error(target.span, `the start condition ${target.name} is not declared`, {
      fix: near
        ? { message: `did you mean ${near}?`, edits: [{ span: target.span, text: near }] }
        : { message: "declare it", edits: [{ span: mark, text: `%x ${target.name}\n` }] },
    });
  }
}

/** `others` is the grammar's code, which may switch the scanner's condition too. */
export function checkStartConditions(
  spec: ScannerSpec,
  code: FileCode,
  others: readonly Piece[],
  diagnostics: Diagnostics,
): void {
  const pieces = [...code.all, ...others];
  if (pieces.some(({ facts }) => !facts)) return;
  const names = new Set(spec.conditions.map(({ name }) => name));
  const switches = pieces.flatMap(switchesIn).filter(({ isPop }) => !isPop);
  const isComputed = switches.some(({ target }) => !target || !names.has(target.name));
  // A computed condition can be any whose name is written somewhere, or any at all if by number.
  const entered = isComputed ? usesIn(pieces) : switches.map(({ target }) => target!);
  const enteredNames = new Set(entered.map(({ name }) => name));
  const enteredAtStart = new Set(code.hooks.flatMap(switchesIn).map(({ target }) => target?.name));

  for (const condition of spec.conditions.slice(1)) {
    if (!enteredNames.has(condition.name)) {
      if (!pieces.some(entersByNumber)) reportUnentered(condition, diagnostics);
    } else if (condition.isExclusive && !enteredAtStart.has(condition.name)) {
      if (!canLeave(condition, spec, code, others)) reportUnleft(condition, diagnostics);
      const ends = spec.endOfFileRules.some(({ conditions }) => conditions.includes(condition.id));
      if (!ends) reportMissingEof(condition, diagnostics);
    }
  }
}

function switchesIn({ facts }: Piece): Switch[] {
  if (!facts) return [];
  const useAt = new Map(facts.names.map((use) => [use.span.end, use]));
  const nameAt = (span: Span | undefined, start: number): NameUse | undefined => {
    const use = span && useAt.get(span.end);
    return use && use.span.file.text.slice(start, use.span.start).trim() === "" ? use : undefined;
  };
  const bare = new Map(facts.bareBegins.map((span) => [span.start, span]));
  const switches: Switch[] = facts.bareBegins.map((span) => ({
    isPop: false,
    target: nameAt(span, span.start + "BEGIN".length),
  }));
  for (const { name, isOwn, call, span } of facts.names) {
    if (isOwn || bare.has(span.start)) continue;
    const argument = call?.arguments[0];
    if (name === "yy_pop_state") switches.push({ isPop: true });
    if (ENTERING.has(name))
      switches.push({ isPop: false, target: nameAt(argument, argument?.start ?? 0) });
  }
  return switches;
}

function entersByNumber({ span }: Piece): boolean {
  return /(?:BEGIN|yybegin|yy_push_state)\b[^;\n}]{0,40}?\b[1-9]/.test(textOf(span));
}

function canLeave(
  { id, name }: StartCondition,
  spec: ScannerSpec,
  code: FileCode,
  others: readonly Piece[],
): boolean {
  const leaves = (piece: Piece): boolean =>
    switchesIn(piece).some(({ target }) => target?.name !== name);
  if (others.some(leaves) || code.hooks.some(leaves)) return true;
  const helpersLeave = code.helpers.some(leaves);
  const exportsHelpers = code.helpers.some(({ facts }) =>
    facts!.declarations.some((each) => each.isExported && each.name !== "main"),
  );
  if (helpersLeave && exportsHelpers) return true;
  const active = new Set(
    spec.rules.filter((rule) => rule.conditions.includes(id)).map((rule) => rule.action),
  );
  return code.actions.some(
    (piece) =>
      active.has(piece.span) &&
      (leaves(piece) || (helpersLeave && usesHelpers(piece.facts!, code))),
  );
}

function reportUnentered({ name, span }: StartCondition, diagnostics: Diagnostics): void {
  diagnostics.warn("unentered-condition", span, `the start condition ${name} is never entered`, {
    notes: [{ message: `rules marked <${name}> apply only after an action has switched to it` }],
    fix: { message: `call BEGIN(${name}) in the action of the rule that opens it` },
  });
}

function reportUnleft({ name, span }: StartCondition, diagnostics: Diagnostics): void {
  diagnostics.warn("unleft-condition", span, `the start condition ${name} is never left`, {
    notes: [{ message: `only rules marked <${name}> apply in it, and none of them switches back` }],
    fix: {
      message: "call BEGIN(INITIAL) or yy_pop_state() in the action of the rule that closes it",
    },
  });
}

function reportMissingEof({ name, span }: StartCondition, diagnostics: Diagnostics): void {
  diagnostics.warn("missing-eof", span, `the start condition ${name} has no <<EOF>> rule`, {
    notes: [
      { message: `input that ends inside ${name} would end with no word of what is unfinished` },
    ],
    fix: {
      message: `add a rule such as: <${name}><<EOF>> { throw new Error("unterminated ${name.toLowerCase()}"); }`,
    },
  });
}
