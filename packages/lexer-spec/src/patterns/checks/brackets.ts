import { textOf, type Details, type Span, type WarningCode } from "@tsbison/core";
import { partOf } from "../../cursor.ts";
import { advise, replace } from "../../reporter.ts";
import { posixClasses } from "../named-classes.ts";
import type { ClassSyntax, Member, PatternContext, Token } from "../syntax.ts";
import { bracketsOf, written } from "./token-facts.ts";

interface Brackets extends ClassSyntax {
  readonly span: Span;
  /** What stands between `[` or `[^` and `]`. */
  readonly inner: string;
}

interface Finding extends Details {
  readonly span: Span;
  readonly message: string;
}

const SINGLE = "brackets hold single characters";

type Find = (brackets: Brackets, context: PatternContext) => Finding | undefined;

/** A whole construct in brackets explains the repeated characters that the later checks would find. */
const CHECKS: readonly (readonly [WarningCode, Find])[] = [
  ["bare-class", findBarePosixClass],
  ["name-in-brackets", findName],
  ["count-in-brackets", findCount],
  ["choice-in-brackets", findAlternatives],
  ["quotes-in-brackets", findQuotes],
  ["separator-in-brackets", findSeparators],
  ["word-in-brackets", findWord],
  ["number-in-brackets", findNumbers],
  ["wide-range", findWideRange],
];

/** Such as `[A-Za-z_]` and `[ \t\n]`, in which no check finds anything. */
const USUAL = /^ ?(?:a-z|A-Z|0-9|\\[tnr]|_)+$/;

/** Gives each pair of brackets at most one warning, the most telling. */
export function checkBrackets(tokens: readonly Token[], context: PatternContext): void {
  for (const token of tokens) {
    const syntax = bracketsOf(token);
    if (!syntax) continue;
    const inner = textOf(token.span).slice(syntax.isNegated ? 2 : 1, -1);
    if (USUAL.test(inner) && !context.definitions.has(inner)) continue;
    const brackets = { ...syntax, span: token.span, inner };
    for (const [code, find] of CHECKS) {
      const finding = find(brackets, context);
      if (!finding) continue;
      const { span, message, ...details } = finding;
      context.report.warn(code, span, message, details);
      break;
    }
  }
}

/** `[a-z]]`, where no `[` before it is matched as text. */
export function checkStrayBrackets(tokens: readonly Token[], { report }: PatternContext): void {
  for (const [at, token] of tokens.entries()) {
    if (!bracketsOf(token) && written(token).includes("[")) return;
    if (written(token) !== "]" || at === 0 || !bracketsOf(tokens[at - 1])) continue;
    const before = tokens.slice(0, at).map(written);
    // A class that names a bracket, as `[^]]` and `[[(]` do, is about bracketed text.
    const inner = before.map((text) => text.slice(1, -1).replace(/\[:\^?\w+:\]/g, ""));
    const isNested = /^\[\w-\w/.test(inner.at(-1)!);
    if (!isNested && inner.some((text) => /[[\]]/.test(text))) return;
    const fix = isNested
      ? advise('brackets do not nest: write one pair, or "[" and "]" to match them')
      : replace(token.span, "", 'delete it, or write "]" if it is meant');
    const message = "this ] closes nothing, and is matched as a character";
    return report.warn("stray-bracket", token.span, message, fix);
  }
}

function findBarePosixClass({ inner, span, isNegated }: Brackets): Finding | undefined {
  if (!posixClasses.has(/^:(\w+):$/.exec(inner)?.[1] ?? "")) return undefined;
  const message = `[${inner}] names a class only inside brackets; here it is a colon and some letters`;
  return { span, message, ...replace(span, `[${isNegated ? "^" : ""}[${inner}]]`) };
}

const NAME_USE = /(?<!\\[pPu]?)\{([\w-]+)\}/g;

function findName(brackets: Brackets, { definitions }: PatternContext): Finding | undefined {
  const { inner, span, isNegated } = brackets;
  if (definitions.has(inner) && /^\w{3,}$/.test(inner)) {
    const fix = isNegated ? advise("list the characters themselves") : replace(span, `{${inner}}`);
    return { span, message: `${SINGLE}: these are the letters of ${inner}`, ...fix };
  }
  const uses = [...textOf(span).matchAll(NAME_USE)].filter((use) => definitions.has(use[1]));
  if (uses.length === 0) return undefined;
  const { 0: first, index } = uses[0];
  const membersOf = (name: string): string | undefined => {
    const body = definitions.get(name)?.body;
    return body && /^(?:\[([^^\]-][^\]]*(?<!-))\]|(\\\w))$/.exec(textOf(body))?.slice(1).join("");
  };
  const fix =
    inner === first && !isNegated
      ? replace(span, first)
      : uses.every((use) => membersOf(use[1]))
        ? replace(
            span,
            textOf(span).replace(NAME_USE, (use, name) => membersOf(name) ?? use),
          )
        : advise(isNegated ? "list the characters themselves" : `use a group, as in (${first}|_)`);
  const message = `${SINGLE}: ${first} is not expanded here`;
  return { span: partOf(span, index, first.length), message, ...fix };
}

function findCount({ inner, span, isNegated }: Brackets): Finding | undefined {
  const match = /^(.+?)(?<!\\[pPu]?)(\{\d+(?:,\d*)?\})(.*)$/.exec(inner);
  if (!match) return undefined;
  const [, before, count, after] = match;
  const message = `${SINGLE}: ${count} is not a count here`;
  if (/(?<!\\)\|/.test(inner)) {
    const advice = "parentheses were meant: they hold a choice of patterns";
    const isPattern = !isNegated && /^(?:\\.|\{[\d,]+\}|[\w|%#@!&=:;,~])+$/.test(inner);
    return { span, message, ...(isPattern ? replace(span, `(${inner})`, advice) : advise(advice)) };
  }
  const fix = after
    ? advise(`end the brackets before the count, as in [${before}]${count}`)
    : replace(span, `[${isNegated ? "^" : ""}${before}]${count}`);
  return { span, message, ...fix };
}

function findAlternatives(brackets: Brackets): Finding | undefined {
  const { inner, span, members, isNegated } = brackets;
  const bars = members.filter((member) => textOf(member.span) === "|");
  const isPair = /^(?:[\w-]+|\\[ntr]|\+| )\|(?:[\w-]+|\\[ntr]|\+)$/.test(inner);
  if (bars.length < (isPair ? 1 : 2)) return undefined;
  const parts = inner.split("|");
  const areSingle = parts.every(
    (part) => /^(?:\\?.|\w-\w)+$/u.test(part) && !/\w\w/.test(part.replace(/\w-\w|\\./g, "-")),
  );
  const areWords = parts.every((part) => /^(?:\w+|"[^"]+")$/.test(part));
  const joined = parts.filter((part) => part !== "-").join("") + (parts.includes("-") ? "-" : "");
  const fix =
    areSingle && !/"[^"]+"/.test(inner) && parts.every((part) => !/^[^\w\\]{2}/.test(part))
      ? replace(span, `[${isNegated ? "^" : ""}${joined}]`)
      : areWords && !isNegated
        ? replace(span, `(${inner})`)
        : advise('for a choice of texts use a group, as in ("<="|">=")');
  const message = `${SINGLE}: this | is one of them, not a choice`;
  return { span: (bars[1] ?? bars[0]).span, message, notes: firstOf(bars), ...fix };
}

function findQuotes({ inner, span, members, isNegated }: Brackets): Finding | undefined {
  const quotes = members.filter((member) => /^["']$/.test(textOf(member.span)));
  if (/^(["'])\w\1-\1\w\1/.test(inner)) {
    const plain = textOf(span).replaceAll(inner[0], "");
    return { span, message: `${SINGLE}, written with no quotes`, ...replace(span, plain) };
  }
  const quoted = /(?<!\\)(["'])((?:\\.|(?!\1)[^\\])+)\1/.exec(inner);
  const same = quotes.filter((quote) => textOf(quote.span) === quoted?.[1]);
  if (!quoted || same.length < 2) return undefined;
  const isText = !/^\\?.$/u.test(quoted[2]);
  const fix = !isText
    ? advise("drop the quotes")
    : isNegated
      ? advise(`to scan up to "${quoted[2]}", use a start condition with a rule for that text`)
      : quoted[0] === inner
        ? replace(span, `("${quoted[2]}")`)
        : advise(`for a text use a group, as in ("${quoted[2]}"|[a-z])`);
  const message = `${SINGLE}: this ${quoted[1]} is one of them, and quotes nothing`;
  return { span: same[1].span, message, notes: firstOf(same), ...fix };
}

function findSeparators({ members, inner, span }: Brackets): Finding | undefined {
  if (/^(?:\w-\w)+, ?(?:\w-\w)+$/.test(inner)) {
    const comma = members.find((member) => textOf(member.span) === ",")!;
    const message = `${SINGLE}: this , is one of them, and separates nothing`;
    return { span: comma.span, message, ...replace(span, textOf(span).replace(/, ?/, "")) };
  }
  for (const mark of [",", "(", " "]) {
    const same = members.filter((member) => textOf(member.span) === mark);
    if (same.length < 2) continue;
    const name = mark === " " ? "blank" : mark;
    const message = `${SINGLE}: this ${name} is one of them, and is listed twice`;
    const advice = "write the characters side by side, as in [abc0-9]";
    return { span: same[1].span, message, notes: firstOf(same), ...advise(advice) };
  }
  return undefined;
}

/** `[else]`: a letter that comes twice shows that a word was meant. */
function findWord({ inner, span, members, isNegated }: Brackets): Finding | undefined {
  if (!/^[a-z]{2,20}$/i.test(inner)) return undefined;
  const second = [...inner].findIndex((letter, at) => inner.indexOf(letter) < at);
  if (second < 0) return undefined;
  return {
    span: members[second].span,
    message: `${SINGLE} in any order, not a word: ${inner[second]} is listed twice`,
    ...(isNegated
      ? advise(`give "${inner}" an earlier rule of its own`)
      : replace(span, `"${inner}"`)),
  };
}

/** `[0-255]` and `[1-12]`; in `[0-79]` the last digit adds something. */
function findNumbers({ inner, span }: Brackets): Finding | undefined {
  const match = /^\d*(\d)-(\d)(\d+)$/.exec(inner);
  if (!match) return undefined;
  const [, low, high, rest] = match;
  if (rest.length === 1 && low < high && rest > high) return undefined;
  const message = `${SINGLE}, not numbers: this is the range ${low}-${high} and some more digits`;
  return { span, message, ...advise("match [0-9]+ and test the value in the action") };
}

/** `[A-z]`, and `[+-/]` where the dash was meant as a minus. */
function findWideRange({ members }: Brackets): Finding | undefined {
  for (const { span } of members) {
    const text = textOf(span);
    if (text === "A-z") {
      const message = "the range A-z also holds [ \\ ] ^ _ and `";
      return { span, message, ...replace(span, "A-Za-z") };
    }
    if (/^\\?[*+]-\\?[/=<>^]$/.test(text)) {
      const message = `${text} is a range, which also holds the comma and the dot`;
      return { span, message, ...replace(span, text.replace("-", "\\-")) };
    }
  }
  return undefined;
}

function firstOf(same: readonly Member[]): Details["notes"] {
  return same.length > 1 ? [{ message: "it is already listed here", span: same[0].span }] : [];
}
