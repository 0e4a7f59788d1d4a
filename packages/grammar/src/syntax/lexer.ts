import {
  findBlockEnd,
  findPercentBlockEnd,
  noteLineDirective,
  spanOf,
  textOf,
  type Diagnostics,
  type Dialect,
  type SourceFile,
  type Span,
} from "@tsbison/core";
import {
  ARROW,
  isEbnf,
  reportEbnf,
  reportLongCharacter,
  reportStray,
  reportUnclosedCode,
} from "./lexical-errors.ts";
import { unescape } from "./literals.ts";
import {
  bnfNameAt,
  matchAt,
  reportBareCode,
  reportBnf,
  reportJisonAction,
  reportJisonScanner,
} from "./misplaced.ts";
import { Primes } from "./primes.ts";
import { ShorthandMarks } from "./shorthand-marks.ts";
import { findTagEnd } from "./tag-extent.ts";
import { insideOf, type Token, type TokenKind } from "./token.ts";

export const NAME_PATTERN = String.raw`[\p{ID_Start}_.][\p{ID_Continue}.\-]*`;

const NAME = new RegExp(NAME_PATTERN, "uy");
const LABEL = new RegExp(String.raw`\[\s*${NAME_PATTERN}\s*\]`, "uy");
const BLANKS = /[ \t\n\f\v]+|\/\/.*/y;
const LINE_DIRECTIVE = /^#line \d.*/my;
const DIRECTIVE = /%(?:[A-Za-z_][\w-]*|\?|[<>=\\02])/y;
const NUMBER = /\d\w*/y;
const TRANSLATED = /_\("(?:[^"\\\n]|\\.)*"\)/y;

/** The tokens of a .y file, the last of which is `end`. */
export function tokenize(file: SourceFile, dialect: Dialect, diagnostics: Diagnostics): Token[] {
  return new Lexer(file, dialect, diagnostics).readAll();
}

class Lexer {
  private readonly file: SourceFile;
  private readonly text: string;
  private readonly dialect: Dialect;
  private readonly diagnostics: Diagnostics;
  private readonly tokens: Token[] = [];
  private readonly primes: Primes;
  private readonly shorthand = new ShorthandMarks();
  private start = 0;
  private end = 0;
  private marks = 0;
  private isBnf = false;
  /** The end of the last line on which EBNF was reported. */
  private ebnfEnd = 0;

  constructor(file: SourceFile, dialect: Dialect, diagnostics: Diagnostics) {
    this.file = file;
    this.text = file.text;
    this.dialect = dialect;
    this.diagnostics = diagnostics;
    this.primes = new Primes(file);
  }

  readAll(): Token[] {
    while (this.end < this.text.length) {
      this.start = this.end++;
      if (this.marks === 2) this.addUpTo(this.text.length, "epilogue");
      else if (this.text[this.start] === "#" && this.take(LINE_DIRECTIVE))
        noteLineDirective(this.span);
      else if (!this.take(BLANKS) && !this.skipBareCode()) this.read(this.text[this.start]);
    }
    this.start = this.end = this.text.trimEnd().length;
    this.add("end");
    this.primes.report(this.diagnostics);
    return this.tokens;
  }

  private get span(): Span {
    return spanOf(this.file, this.start, this.end);
  }

  private add(kind: TokenKind, value: string = textOf(this.span)): void {
    const token = { kind, span: this.span, value };
    this.shorthand.follow(token);
    this.tokens.push(token);
  }

  private addUpTo(end: number, kind: TokenKind): void {
    this.end = end;
    this.add(kind);
  }

  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.start;
    if (!pattern.test(this.text)) return false;
    this.end = pattern.lastIndex;
    return true;
  }

  private isAt(text: string): boolean {
    return this.text.startsWith(text, this.start);
  }

  private read(first: string): void {
    const mayBeBnf = this.marks === 1 && !this.shorthand.isInDefinition;
    if (first === "<" && mayBeBnf && this.readBnfName()) return;
    if (this.isBnf && this.take(ARROW)) this.add(":");
    else if (first === ":" && !this.isAt("::=") && !this.isAt(":=")) this.add(first);
    else if (first === ";" || first === "|" || first === "=") this.add(first);
    else if (first === "'" || first === '"') this.readQuoted(first);
    else if (first === "{") this.readCode("code");
    else if (first === "<") this.readTag();
    else if (this.isAt("/*")) this.skipComment();
    else if (this.isAt("%{")) this.readCode("prologue");
    else if (this.isAt("%%")) {
      this.marks++;
      this.addUpTo(this.start + 2, "%%");
    } else if (first === "_" && this.take(TRANSLATED)) {
      this.start += 2;
      this.readQuoted('"');
      this.tokens.push({ ...this.tokens.pop()!, isTranslatable: true });
      this.end++;
    } else if (this.take(NAME)) this.readName();
    else if (this.take(DIRECTIVE)) this.add("directive");
    else if (this.take(LABEL)) this.add("label", textOf(insideOf(this.span)).trim());
    else if (this.take(NUMBER)) this.readNumber();
    else this.readStray();
  }

  private skipBareCode(): boolean {
    const place = { inRules: this.marks === 1, dialect: this.dialect };
    const end =
      reportJisonScanner(this.file, this.start, this.diagnostics) ??
      reportBareCode(this.file, this.start, place, this.diagnostics);
    if (end === Infinity) this.marks++;
    if (end !== undefined) this.end = Math.min(end, this.text.length);
    return end !== undefined;
  }

  private readName(): void {
    const primed = this.primes.after(this.span);
    this.end = primed?.end ?? this.end;
    this.add("name", primed?.value);
  }

  private readBnfName(): boolean {
    const name = bnfNameAt(this.file, this.start, this.isBnf);
    if (!name) return false;
    if (!this.isBnf) reportBnf(name, this.diagnostics);
    this.isBnf = true;
    this.end = name.end;
    this.add("name", textOf(insideOf(name)));
    return true;
  }

  private readStray(): void {
    const isInRule = this.marks === 1 || this.shorthand.isInDefinition;
    const mark = isInRule && this.shorthand.markAt(this.file, this.start);
    if (mark) {
      this.end = mark.span.end;
      return this.add(mark.kind, mark.value);
    }
    if (this.start < this.ebnfEnd && "[]".includes(this.text[this.start])) return;
    if (isInRule && isEbnf(this.file, this.start)) {
      reportEbnf(this.span, this.diagnostics);
      this.ebnfEnd = matchAt(/.*/y, this.file, this.start)?.end ?? 0;
      return this.add("invalid");
    }
    const action = this.marks === 1 && reportJisonAction(this.file, this.start, this.diagnostics);
    if (action) {
      this.end = action.end;
      return;
    }
    const stray = reportStray(this.file, this.start, this.diagnostics);
    this.end = stray.end;
    if (stray.readAs?.kind === "%%") this.marks++;
    if (stray.readAs) this.add(stray.readAs.kind, stray.readAs.value);
  }

  private skipComment(): void {
    const close = this.text.indexOf("*/", this.start + 2);
    this.end = close + 2;
    if (close >= 0) return;
    this.end = this.start + 2;
    this.diagnostics.error("unclosed-comment", this.span, "this comment is never closed", {
      fix: { message: "end it with */" },
    });
    this.addUpTo(this.text.length, "invalid");
  }

  private readNumber(): void {
    if (/^(?:\d+|0[xX][\da-fA-F]+)$/.test(textOf(this.span))) return this.add("number");
    this.diagnostics.error(
      "invalid-identifier",
      this.span,
      `invalid identifier: ${textOf(this.span)}`,
      {
        fix: { message: "start a name with a letter or an underscore" },
      },
    );
    this.add("invalid");
  }

  private readQuoted(quote: string): void {
    let at = this.start + 1;
    for (; at < this.text.length && this.text[at] !== quote && this.text[at] !== "\n"; at++) {
      if (this.text[at] === "\\" && this.text[at + 1] !== "\n") at++;
    }
    if (this.text[at] !== quote) {
      this.end = Math.min(at, this.text.length);
      const message = this.isAt("'\\'") ? "write '\\\\' for a backslash" : `close it with ${quote}`;
      this.diagnostics.error("unclosed-quote", this.span, `missing ${quote} at end of line`, {
        fix: { message },
      });
      return this.add("invalid");
    }
    this.end = at + 1;
    const value = unescape(insideOf(this.span), this.diagnostics);
    if (quote === '"') return this.add("string", value);
    if ([...value].length === 1) return this.add("character", value);
    reportLongCharacter(this.span, value, this.diagnostics);
    this.add("string", value);
  }

  private readTag(): void {
    const end = findTagEnd(this.text, this.start, this.dialect);
    if (end === undefined) {
      this.diagnostics.error(
        "unclosed-tag",
        this.span,
        "this < starts a type that is never closed",
        {
          fix: { message: "end the type with >, or write '<' for the character's token" },
        },
      );
      this.take(/.*/y);
      return this.add("invalid");
    }
    this.end = end;
    this.add("tag", textOf(insideOf(this.span)).trim());
  }

  private readCode(kind: "code" | "prologue"): void {
    const extent =
      kind === "code"
        ? findBlockEnd(this.text, this.start, this.dialect)
        : findPercentBlockEnd(this.text, this.start + 2, this.dialect);
    if (extent.closed) return this.addUpTo(extent.end + (kind === "code" ? 0 : 2), kind);
    this.end = this.start + (kind === "code" ? 1 : 2);
    reportUnclosedCode(this.span, extent, this.diagnostics);
    this.addUpTo(this.text.length, "invalid");
  }
}
