/** Embedded code is TypeScript, or under `--no-actions` C, C++ or Java, read only to find its end. */
export type Dialect = "typescript" | "c";

export type CodeTokenKind =
  | "word"
  | "number"
  | "string"
  | "template"
  | "regex"
  | "comment"
  | "newline"
  | "punctuation"
  | "end";

const WORD = /[\p{ID_Start}$_][\p{ID_Continue}$]*/uy;
const NUMBER = /\d\w*(?:\.\w*)?/y;
/** In C, a backslash at the end of a line may stand even inside a comment's marks. */
const SPLICED_COMMENT = /\/(?:\\\n)*(?:\*[^]*?\*(?:\\\n)*\/|\/(?:\\\n|.)*)/y;
const REGEX = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\])+\/[a-z]*/y;
const WORDS_BEFORE_OPERAND = new Set(
  "return typeof instanceof in of new delete void throw case do else yield await".split(" "),
);
const WORDS_BEFORE_CONDITION = new Set(["if", "while", "for"]);

/**
 * Splits embedded code just finely enough to tell code from the text of strings, comments,
 * regular expressions and templates. Punctuation comes one character at a time; the `${` and `}`
 * of a template belong to its `template` tokens.
 */
export class CodeLexer {
  kind: CodeTokenKind = "end";
  start: number;
  /** May be moved forward to skip text that the caller has read itself, such as `$<tag>1`. */
  end: number;
  /** The current string, comment or template lacks its closing mark. */
  unterminated = false;

  private readonly text: string;
  private readonly dialect: Dialect;
  private readonly limit: number;
  private afterOperand = false;
  private previousWord = "";
  /** For each open `{`: whether it is a template's `${`. */
  private readonly braces: boolean[] = [];
  /** For each open `(`: whether it holds the condition of a statement. */
  private readonly parentheses: boolean[] = [];
  private openTemplates = 0;

  constructor(text: string, start: number, dialect: Dialect, limit: number = text.length) {
    this.text = text;
    this.start = this.end = start;
    this.dialect = dialect;
    this.limit = limit;
  }

  get token(): string {
    return this.text.slice(this.start, this.end);
  }

  /** How many braces are open, a template's `${` included. */
  get depth(): number {
    return this.braces.length;
  }

  get insideTemplate(): boolean {
    return this.openTemplates > 0;
  }

  next(): CodeTokenKind {
    let at = this.end;
    while (at < this.limit && (this.text[at] === " " || this.text[at] === "\t")) at++;
    this.start = at;
    this.end = Math.min(at + 1, this.limit);
    this.unterminated = false;
    this.kind = at < this.limit ? this.read(this.text[at]) : "end";
    if (this.kind !== "comment" && this.kind !== "newline") this.noteContext();
    return this.kind;
  }

  private read(first: string): CodeTokenKind {
    const typescript = this.dialect === "typescript";
    if (first === "\n") return "newline";
    if (first === '"' || first === "'") return this.readString(first);
    if (first === "/") {
      const second = this.text[this.end];
      if (second === "/") return this.readComment("\n");
      if (second === "*") return this.readComment("*/");
      if (!typescript && second === "\\" && this.take(SPLICED_COMMENT)) return "comment";
      if (typescript && !this.afterOperand && this.take(REGEX)) return "regex";
    }
    if (typescript && first === "`") return this.readTemplate();
    if (first === "{") this.braces.push(false);
    if (first === "}" && this.braces.pop()) {
      this.openTemplates--;
      return this.readTemplate();
    }
    if (first >= "0" && first <= "9" && this.take(NUMBER)) return "number";
    return this.take(WORD) ? "word" : "punctuation";
  }

  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.start;
    if (!pattern.test(this.text)) return false;
    this.end = Math.min(pattern.lastIndex, this.limit);
    return true;
  }

  private readString(quote: string): "string" {
    let at = this.end;
    while (at < this.limit && this.text[at] !== quote && this.text[at] !== "\n") {
      at += this.text[at] === "\\" ? 2 : 1;
    }
    this.unterminated = at >= this.limit || this.text[at] !== quote;
    this.end = this.unterminated ? Math.min(at, this.limit) : at + 1;
    return "string";
  }

  private readComment(close: "\n" | "*/"): "comment" {
    if (close === "*/" && this.dialect === "c" && this.take(SPLICED_COMMENT)) return "comment";
    let at = this.text.indexOf(close, this.start + 2);
    // In C, a backslash joins the next line to this one.
    while (close === "\n" && this.dialect === "c" && this.text[at - 1] === "\\") {
      at = this.text.indexOf(close, at + 1);
    }
    const closed = at >= 0 && at + close.length <= this.limit;
    this.unterminated = !closed && close === "*/";
    this.end = !closed ? this.limit : close === "*/" ? at + 2 : at;
    return "comment";
  }

  private readTemplate(): "template" {
    for (let at = this.end; at < this.limit; at++) {
      if (this.text[at] === "\\") at++;
      else if (this.text[at] === "`") {
        this.end = at + 1;
        return "template";
      } else if (this.text.startsWith("${", at)) {
        this.braces.push(true);
        this.openTemplates++;
        this.end = at + 2;
        return "template";
      }
    }
    this.end = this.limit;
    this.unterminated = true;
    return "template";
  }

  /** A `/` divides after an operand, and starts a regular expression anywhere else. */
  private noteContext(): void {
    const last = this.text[this.end - 1];
    const word = this.kind === "word" && this.text[this.start - 1] !== "." ? this.token : "";
    if (this.kind === "word") this.afterOperand = !WORDS_BEFORE_OPERAND.has(word);
    else if (this.kind === "template") this.afterOperand = last === "`";
    else if (this.kind !== "punctuation") this.afterOperand = true;
    else if (last === ")") this.afterOperand = !this.parentheses.pop();
    else if (last === "+" || last === "-") this.afterOperand = this.text[this.start - 1] === last;
    // A `!` after an operand asserts that it is not null, and leaves it an operand.
    else if (last !== "!") this.afterOperand = last === "]";
    if (this.kind === "punctuation" && last === "(") {
      this.parentheses.push(WORDS_BEFORE_CONDITION.has(this.previousWord));
    }
    this.previousWord = word;
  }
}
