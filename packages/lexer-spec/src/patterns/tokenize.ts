import { textOf, type DiagnosticCode, type Span } from "@tsbison/core";
import { partOf, type Cursor } from "../cursor.ts";
import { advise, replace } from "../reporter.ts";
import { readBrackets } from "./brackets.ts";
import { readCharacter, readClassEscape, readQuoted } from "./characters.ts";
import { checkTokens } from "./checks/check-tokens.ts";
import {
  EMPTY,
  REFERENCE,
  type Bounds,
  type Flags,
  type PatternContext,
  type Syntax,
  type Token,
} from "./syntax.ts";

const REPEATS = new Map<string, Bounds>([
  ["*", { min: 0, max: Infinity }],
  ["+", { min: 1, max: Infinity }],
  ["?", { min: 0, max: 1 }],
]);

/**
 * Reads a pattern up to the blank that ends it. Gives undefined when a fault leaves the rest of it
 * without meaning. `ignoresBlanks` is for a definition that is used inside `(?x: )`.
 */
export function tokenize(
  cursor: Cursor,
  context: PatternContext,
  ignoresBlanks: boolean = false,
): Token[] | undefined {
  const tokens = new Tokenizer(cursor, context, ignoresBlanks).readAll();
  if (tokens) checkTokens(tokens, context);
  return tokens;
}

class Tokenizer {
  private readonly cursor: Cursor;
  private readonly context: PatternContext;
  private readonly tokens: Token[] = [];
  /** Whether the `x` flag is on: outside all parentheses, then inside each open one. */
  private readonly blankModes: boolean[];
  private start = 0;

  constructor(cursor: Cursor, context: PatternContext, ignoresBlanks: boolean) {
    this.cursor = cursor;
    this.context = context;
    this.blankModes = [ignoresBlanks];
  }

  readAll(): Token[] | undefined {
    const { cursor } = this;
    for (;;) {
      if (this.ignoresBlanks) {
        const gap =
          this.blankModes.length > 1 ? /[ \t]+|\n(?!%%)|\/\*[^]*?\*\//y : /[ \t]+|\/\*.*?\*\//y;
        while (cursor.take(gap));
      }
      if (cursor.peek(/[ \t\n]|$/y)) return this.tokens;
      this.start = cursor.at;
      if (!this.readToken()) {
        cursor.at = this.start;
        cursor.take(/[^ \t\n]*/y);
        return undefined;
      }
    }
  }

  private get ignoresBlanks(): boolean {
    return this.blankModes[this.blankModes.length - 1];
  }

  private get span(): Span {
    return this.cursor.spanFrom(this.start);
  }

  private readToken(): boolean {
    const { cursor, context } = this;
    const first = cursor.text[cursor.at];
    const bounds = REPEATS.get(first);
    if (first === "(") return this.readOpening();
    if (first === "{") return this.readBraces();
    if (first === "[") return this.addAtom(readBrackets(cursor, context));
    if (first === '"') {
      const characters = readQuoted(cursor, context);
      return this.addAtom(characters && { kind: "text", characters });
    }
    if (!bounds && !this.isOperator(first)) return this.readLiteral();
    cursor.at++;
    if (first === ".") return this.addAtom({ kind: "any" });
    if (first === "}")
      return this.fail("unopened-brace", "this } closes nothing", 'write "}" to match a brace');
    if (first === ")" && this.blankModes.length > 1) this.blankModes.pop();
    const { span } = this;
    if (bounds) this.tokens.push({ kind: "repeat", ...bounds, span });
    else this.tokens.push({ kind: first as ")" | "|" | "/" | "^" | "$", span });
    return true;
  }

  private isOperator(character: string): boolean {
    if (character === "^") return this.tokens.length === 0;
    if (character === "$") return this.cursor.peek(/\$(?:[ \t\n]|$)/y) !== null;
    return ".|/)}".includes(character);
  }

  private readLiteral(): boolean {
    const member = readClassEscape(this.cursor, this.context);
    if (member) return this.addAtom({ kind: "class", isNegated: false, members: [member] });
    const isOneAtom = this.cursor.isAt("\\u");
    const characters = readCharacter(this.cursor, this.context);
    if (isOneAtom) return this.addAtom({ kind: "text", characters });
    for (const code of characters) this.addAtom({ kind: "text", characters: [code] });
    return true;
  }

  private readOpening(): boolean {
    const { cursor, context } = this;
    let ignoresBlanks = this.ignoresBlanks;
    let name: string | undefined;
    let flags: Flags | undefined;
    cursor.at++;
    if (!context.posixCompatible && cursor.skip("?")) {
      if (cursor.take(/#[^)]*\)/y)) return true;
      name = cursor.take(/<([\p{ID_Start}$_][\p{ID_Continue}$]*)>/uy)?.[1];
      if (name === undefined) {
        const letters = cursor.take(/([isx]*)(?:-([isx]*))?:/iy);
        if (!letters) return this.refuseGroup();
        const [on, off] = [letters[1].toLowerCase(), letters[2]?.toLowerCase() ?? ""];
        const setting = (letter: string): boolean | undefined =>
          off.includes(letter) ? false : on.includes(letter) || undefined;
        flags = { ignoreCase: setting("i"), dotAll: setting("s") };
        ignoresBlanks = setting("x") ?? ignoresBlanks;
      }
    }
    this.blankModes.push(ignoresBlanks);
    this.tokens.push({ kind: "(", name, flags, span: this.span });
    return true;
  }

  private refuseGroup(): false {
    const { cursor } = this;
    if (cursor.skip("=")) {
      return this.fail(
        "lookahead",
        "a scanner has no (?= lookahead",
        "write r/s to match r only where s follows",
      );
    }
    if (cursor.take(/!/y)) {
      return this.fail(
        "negative-lookahead",
        "a scanner has no (?! lookahead",
        "write a rule r/x for what must happen where x follows, and a plain r for the rest; r/[^x] would need a character after r, and so fail at the end of the input",
      );
    }
    if (cursor.take(/<[=!]/y)) {
      return this.fail(
        "lookbehind",
        "a scanner cannot look behind",
        "enter a start condition after the text that must come first, or use ^ for the start of a line",
      );
    }
    if (cursor.take(/P?<|'/y))
      return this.fail("malformed-group", "malformed named group", "write (?<name>r)");
    if (cursor.skip("#"))
      return this.fail("unclosed-comment", "this comment is never closed", "close it with )");
    return this.fail(
      "malformed-group",
      "(? must be followed by flags and a colon, by <name> or by #",
      'the flags are i, s and x, as in (?i:r); write "(" or "?" to match those characters',
    );
  }

  private readBraces(): boolean {
    const { cursor, tokens, ignoresBlanks } = this;
    const reference = cursor.take(REFERENCE);
    if (reference) {
      tokens.push({ kind: "reference", name: reference[1], ignoresBlanks, span: this.span });
      this.context.uses?.definitions.push(partOf(this.span, 1, reference[1].length));
    } else if (cursor.take(/\{[+-]\}/y)) {
      tokens.push({ kind: textOf(this.span) as "{+}" | "{-}", span: this.span });
    } else {
      const count = cursor.take(/\{(\d+)(,(\d*))?\}/y);
      if (!count) return this.refuseBrace();
      const min = Number(count[1]);
      const max = !count[2] ? min : count[3] ? Number(count[3]) : Infinity;
      this.checkBounds({ min, max });
      tokens.push({ kind: "repeat", min, max, span: this.span });
    }
    return true;
  }

  private checkBounds({ min, max }: Bounds): void {
    const { span } = this;
    const { report } = this.context;
    if (min > max) {
      report.error(
        "backward-count",
        span,
        "the smaller count must come first",
        replace(span, `{${max},${min}}`),
      );
    } else if (max === 0) {
      report.error(
        "zero-count",
        span,
        "a count must allow at least one",
        advise("remove it, and what it repeats"),
      );
    } else if (min === 0 && max === Infinity) {
      report.error(
        "open-count",
        span,
        "a count with no upper end must start at 1 or more",
        replace(span, "*"),
      );
    }
  }

  private refuseBrace(): false {
    const { cursor } = this;
    const loose = cursor.peek(/\{ *(?:\d* *, *\d*|\d+|[A-Za-z_][\w-]*) *\}/y)?.[0];
    const tight = loose?.replaceAll(" ", "").replace("{,", "{0,");
    if (loose && tight) {
      const span = cursor.spanAhead(loose.length);
      this.context.report.error(
        "loose-braces",
        span,
        `${loose} is neither a count nor a name`,
        replace(span, tight),
      );
      cursor.at = this.start = span.end;
      return false;
    }
    if (this.tokens.length > 0 && cursor.peek(/\{(?:[ \t]*\n|[^\n]*(?:;|\breturn\b))/y)) {
      const span = cursor.spanAhead(1);
      const fix = replace(partOf(span, 0, 0), " ", "put a blank before it");
      this.context.report.error(
        "brace-touches-pattern",
        span,
        "this { touches the pattern, so it does not start an action",
        fix,
      );
      cursor.at = this.start = cursor.lineEnd;
      return false;
    }
    cursor.at++;
    return this.fail(
      "stray-brace",
      "this { starts neither a {NAME} nor a count such as {2,3}",
      'write "{" to match a brace',
    );
  }

  private addAtom(syntax: Syntax | undefined): boolean {
    this.tokens.push({ kind: "atom", syntax: syntax ?? EMPTY, span: this.span });
    return syntax !== undefined;
  }

  private fail(code: DiagnosticCode, message: string, advice: string): false {
    this.context.report.error(code, this.span, message, advise(advice));
    return false;
  }
}
