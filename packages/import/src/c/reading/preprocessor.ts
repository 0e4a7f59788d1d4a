// Expands macros in place and keeps all else of the text, so that its layout can be copied later.
import { spanOf, type SourceFile, type Span } from "@tsbison/core";
import { Constants } from "../meaning/constants.ts";
import type { Report } from "../report.ts";
import { parseC } from "../syntax/parse.ts";
import { Expander, isConstant, readMacro, TooManyExpansions, type Macros } from "./macros.ts";
import { isBlank, spell, tidied, tokensOf, type Token } from "./tokens.ts";

/** A translation unit, as far as one stretch of it needs to know. */
export interface Unit {
  readonly macros: Macros;
  /** The `#if`s that are open; the innermost is last. */
  readonly branches: Branch[];
  readonly report: Report;
  /** Reads an included file. Gives its number if it is one of the project's own. */
  include(path: string, isQuoted: boolean, at: Span): number | undefined;
}

interface Branch {
  isOn: boolean;
  /** This branch or an earlier one is taken, or the whole `#if` is skipped. */
  isSettled: boolean;
  /** It keeps a header from being read twice, and leaves no trace. */
  readonly isGuard: boolean;
}

const ONLY_FOR_C =
  /^(?:YY_NO_\w+|YY_(?:NEVER|ALWAYS)_INTERACTIVE|YY_SKIP_YYWRAP|YY_(?:READ_)?BUF_SIZE|YYLMAX|YYDEBUG|YYERROR_VERBOSE|YYINITDEPTH|YYMAXDEPTH|\w+_IS_(?:DECLARED|TRIVIAL)|_\w+_SOURCE|_CRT_\w+)$/;
const STATEMENT_MACROS = ["YY_USER_ACTION", "YY_USER_INIT"];
const FIXED_MACROS = new Map([
  ["YY_INPUT", "assign yyin a function that returns the next chunk of text, and null at the end"],
  ["YY_DECL", "declare the parameters of the scanner with %param { name: Type }"],
  ["YY_BREAK", "write its body in TypeScript"],
  ["YY_FATAL_ERROR", "catch the ParseError that the scanner throws"],
  ["ECHO", "assign yyout an object with a write(text) method"],
  ["YYLTYPE", "locations always have the type Location"],
  ["YYLLOC_DEFAULT", "an action may assign @$ instead"],
  ["yyterminate", "write its body in TypeScript"],
  ["yywrap", "write its body in TypeScript"],
]);
/** What those are unless they are redefined. */
const USUAL_BODIES = /^(?:YY_DECL(?:extern)?intyylex\((?:void)?\)|yywrap\(\)\(?1\)?)$/;

/** The text of a stretch with its macros expanded. The report learns where each part came from. */
export function preprocess(source: Span, isFileScope: boolean, unit: Unit): SourceFile {
  const preprocessor = new Preprocessor(source.file, isFileScope, unit);
  try {
    preprocessor.read(new Expander(tokensOf(source), unit.macros));
  } catch (error) {
    if (!(error instanceof TooManyExpansions)) throw error;
    unit.report.leave(source, "the macros in this code expand without end");
  }
  const text = { name: source.file.name, text: preprocessor.text };
  unit.report.origins.set(text, {
    file: source.file,
    offsets: [...preprocessor.offsets, source.end - 1],
  });
  return text;
}

class Preprocessor {
  text = "";
  readonly offsets: number[] = [];
  private readonly file: SourceFile;
  private readonly unit: Unit;
  private depth: number;
  private last?: Token;
  private lastMark = ";";
  /** The line of a directive that leaves nothing goes with it. */
  private dropsLineBreak = false;

  constructor(file: SourceFile, isFileScope: boolean, unit: Unit) {
    this.file = file;
    this.depth = isFileScope ? 0 : 1;
    this.unit = unit;
  }

  read(input: Expander): void {
    for (let token; (token = this.isOn() ? input.next() : input.take());) {
      if (token.kind === "directive") this.obey(token);
      else if (this.isOn()) this.copy(token);
      else this.commentOut(token);
    }
  }

  private isOn(): boolean {
    return this.unit.branches.at(-1)?.isOn ?? true;
  }

  private write(text: string, offset: number, isCopy = false): void {
    this.text += text;
    for (let at = 0; at < text.length; at++) this.offsets.push(isCopy ? offset + at : offset);
  }

  private copy(token: Token): void {
    const { offset, givenBy } = token;
    // A tag names only a member of the %union, so `$<a.b>1` is `$<a>1.b`.
    const text = token.text.replace(/^\$<(\w+)(\.[\w.]+)>(.+)/, "$$<$1>$3$2");
    const skipped = this.dropsLineBreak && text[0] === "\n" ? 1 : 0;
    this.dropsLineBreak = false;
    // `-` before a macro that gives `-1` must not make `--`.
    const wouldJoin = /^(?:\w\w|([-+&|])\1)$/.test(`${this.last?.text.at(-1)}${text[0]}`);
    if (wouldJoin && this.last?.offset !== offset && (givenBy ?? this.last?.givenBy))
      this.write(" ", offset);
    this.write(text.slice(skipped), offset + skipped, !givenBy);
    this.last = token;
    if (isBlank(token)) return;
    this.lastMark = text;
    this.depth += Number(text === "{") - Number(text === "}");
  }

  private commentOut({ kind, text, offset }: Token): void {
    const isCommented = /^\s*\/\//.test(this.text.slice(this.text.lastIndexOf("\n") + 1));
    if (kind === "space") this.write(text, offset);
    else this.write((isCommented ? "" : "// ") + text.replaceAll("\n", "\n// "), offset);
  }

  private obey(line: Token): void {
    const at = spanOf(this.file, line.offset, line.offset + line.text.length);
    const all = tokensOf({ ...at, start: at.start + 1 }, false);
    const [keyword, ...afterKeyword] = tidied(all);
    const rest = tidied(afterKeyword);
    const name = keyword?.text ?? "";
    const isConditional = /^(?:if|ifn?def|elif|else|endif)$/.test(name);
    let left: string | undefined = "";
    if (isConditional) left = this.branch(name, rest, at);
    else if (!this.isOn()) left = undefined;
    else if (name === "include") left = this.include(spell(rest), at);
    else if (name === "define") left = this.define(rest, at);
    else if (name === "undef") this.unit.macros.delete(spell(rest));
    else if (!/^(?:pragma|line|warning|\d*)$/.test(name)) {
      this.unit.report.leave(at, `#${name} stops the translation of this line`);
      left = undefined;
    }
    if (left === undefined) return this.commentOut(line);
    const comments = all.filter(({ kind }) => kind === "comment").map(({ text }) => text);
    const text = [left, ...comments].filter(Boolean).join(" ");
    this.write(text, line.offset);
    this.dropsLineBreak = text === "" && /(?:^|\n)[ \t]*$/.test(this.text.slice(-200));
    if (!this.dropsLineBreak) return;
    this.text = this.text.replace(/[ \t]+$/, "");
    this.offsets.length = this.text.length;
  }

  /** Each of these three gives the text that the directive leaves; none for a comment of it. */
  private branch(keyword: string, rest: Token[], at: Span): string | undefined {
    const { branches, macros } = this.unit;
    const holds = (): boolean => {
      if (keyword === "if" || keyword === "elif") return this.evaluate(rest, at);
      return keyword === "else" || macros.has(spell(rest)) === (keyword === "ifdef");
    };
    if (keyword.startsWith("if")) {
      const isOn = this.isOn() && holds();
      const defines = /^\s*#\s*define\s+(\w+)\s*$/my;
      defines.lastIndex = at.end + 1;
      const isGuard = isOn && defines.exec(this.file.text)?.[1] === spell(rest);
      branches.push({ isOn, isSettled: isOn || !this.isOn(), isGuard });
      return isGuard ? "" : undefined;
    }
    const branch = branches.at(-1);
    if (!branch) return void this.unit.report.leave(at, `this #${keyword} has no #if`);
    if (keyword === "endif") return branches.pop()!.isGuard ? "" : undefined;
    branch.isOn = !branch.isSettled && holds();
    branch.isSettled ||= branch.isOn;
    return undefined;
  }

  private include(operand: string, at: Span): string {
    const file = this.unit.include(operand.slice(1, -1).trim(), operand[0] === '"', at);
    if (file === undefined) return "";
    if (this.isBetweenDeclarations()) return `__include ${file};`;
    this.unit.report.leave(at, "this file is included inside a declaration", "copy its text here");
    return "";
  }

  private define(tokens: Token[], at: Span): string | undefined {
    const { macros, report } = this.unit;
    const [name, macro] = readMacro(tokens) ?? [];
    if (!name || !macro) return void report.leave(at, "this #define has no name");
    if (FIXED_MACROS.has(name)) {
      if (USUAL_BODIES.test(spell(tokens).replaceAll(" ", ""))) return "";
      return void report.leave(at, `${name} is not translated`, FIXED_MACROS.get(name));
    }
    const expanded = (): string => spell(new Expander(macro.body, macros).all());
    if (STATEMENT_MACROS.includes(name)) return `__macro ${name} { ${expanded()}; }`;
    if (name === "YYSTYPE") {
      macros.set(name, { body: [], isKept: true });
      return `typedef ${expanded()} YYSTYPE;`;
    }
    const isDropped = ONLY_FOR_C.test(name);
    const isKept =
      !isDropped && !macros.has(name) && this.isBetweenDeclarations() && isConstant(macro, macros);
    const isRepeat =
      macros.get(name)?.isKept && spell(macros.get(name)!.body) === spell(macro.body);
    if (!isRepeat) macros.set(name, { ...macro, isKept });
    if (isKept) return `__constant ${name} = ${spell(macro.body)};`;
    return isDropped || isRepeat || macro.body.length === 0 ? "" : undefined;
  }

  private isBetweenDeclarations(): boolean {
    return this.depth === 0 && (this.lastMark === ";" || this.lastMark === "}");
  }

  private evaluate(tokens: Token[], at: Span): boolean {
    const { macros, report } = this.unit;
    const words = tokens.filter((token) => !isBlank(token));
    const asked = words.flatMap((token, index): Token[] => {
      if (token.text === "defined") return [];
      const isAsked = words[index - (words[index - 1]?.text === "(" ? 2 : 1)]?.text === "defined";
      if (!isAsked || token.kind !== "word") return [token];
      return [{ ...token, kind: "literal", text: macros.has(token.text) ? "1" : "0" }];
    });
    const text = new Expander(asked, macros, true)
      .all()
      .map(({ kind, text }) => (kind === "word" ? "0" : text))
      .join("");
    const { tree } = parseC({ name: at.file.name, text }, "expression", new Map());
    const value = tree && new Constants().valueOf(tree);
    if (value === undefined) report.leave(at, "cannot tell whether this condition holds");
    return Boolean(value);
  }
}
