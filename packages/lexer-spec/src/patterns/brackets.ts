import { textOf } from "@tsbison/core";
import { joinSpans, partOf, type Cursor } from "../cursor.ts";
import { advise, replace, suggest } from "../reporter.ts";
import { readCharacter, readClassEscape } from "./characters.ts";
import { posixClasses } from "./named-classes.ts";
import type { ClassSyntax, Member, PatternContext } from "./syntax.ts";

/** Reads from `[` to `]`; undefined if the line has no `]`. */
export function readBrackets(cursor: Cursor, context: PatternContext): ClassSyntax | undefined {
  const open = cursor.spanAhead(1);
  cursor.at++;
  const isNegated = cursor.skip("^");
  const isEmpty = cursor.isAt("]");
  const items: Member[] = [];
  // A `]` that comes first is a member.
  while (items.length === 0 || !cursor.skip("]")) {
    if (cursor.peek(/\n|$/y)) {
      const advice = !isEmpty
        ? 'close it with ], or write "[" to match a bracket'
        : `a ] that comes first is a member; write ${isNegated ? "(.|\\n) for any character" : '"[]" to match both brackets'}`;
      context.report.error(
        "unclosed-brackets",
        open,
        "this [ is not closed on its line",
        advise(advice),
      );
      return undefined;
    }
    items.push(...readItem(cursor, context));
  }
  return { kind: "class", isNegated, members: joinRanges(items, context) };
}

function readItem(cursor: Cursor, context: PatternContext): Member[] {
  const start = cursor.at;
  const named = readPosixClass(cursor, context) ?? readClassEscape(cursor, context);
  if (named) return [named];
  const characters = readCharacter(cursor, context);
  const span = cursor.spanFrom(start);
  return characters.map((code) => ({ kind: "range", first: code, last: code, span }));
}

function readPosixClass(cursor: Cursor, { report }: PatternContext): Member | undefined {
  const start = cursor.at;
  const match = cursor.take(/\[:(\^?)([a-z]+):\]/iy);
  if (!match) return undefined;
  const [, negation, name] = match;
  const span = cursor.spanFrom(start);
  const set = posixClasses.get(name.toLowerCase());
  if (!set) {
    const names = [...posixClasses.keys()];
    const nameSpan = partOf(span, 2 + negation.length, name.length);
    const fix = suggest(nameSpan, names, `the classes are ${names.join(", ")}`);
    report.error("unknown-class", span, `unknown character class ${match[0]}`, fix);
  }
  return { kind: "named", set: set ?? [], isNegated: negation !== "", span };
}

function joinRanges(items: readonly Member[], { report }: PatternContext): Member[] {
  const members: Member[] = [];
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    const low = members.at(-1);
    const high = items.at(at + 1);
    // As in JavaScript, a dash beside `\w` is a dash.
    const besideEscape = [low, high].some((end) => end?.kind === "named" && isEscape(end));
    if (textOf(item.span) !== "-" || !low || !high || besideEscape) {
      members.push(item);
    } else if (low !== items[at - 1] || low.kind !== "range" || high.kind !== "range") {
      const fix = replace(item.span, "\\-", "to match a dash, write \\- or put it last");
      report.error(
        "misplaced-dash",
        item.span,
        "this dash does not stand between two single characters",
        fix,
      );
    } else {
      const span = joinSpans(low.span, high.span);
      if (low.first > high.first) {
        const swapped = `${textOf(high.span)}-${textOf(low.span)}`;
        const fix = /^(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d|\\.+-\\.+)$/.test(swapped)
          ? replace(span, swapped)
          : /^[A-Z]-[a-z]$/.test(swapped)
            ? advise("give each case its own range, as in a-zA-Z")
            : replace(item.span, "\\-", "to match a dash, write \\- or put it last");
        report.error("backward-range", span, `the range ${textOf(span)} runs backwards`, fix);
      }
      const last = Math.max(low.first, high.first);
      members[members.length - 1] = { kind: "range", first: low.first, last, span };
      at++;
    }
  }
  return members;
}

function isEscape({ span }: Member): boolean {
  return textOf(span).startsWith("\\");
}
