import { CodeLexer, type Dialect, type Span } from "@tsbison/core";

/** A statement with no other inside it, as its tokens. */
export interface PlainStatement {
  readonly tokens: readonly string[];
  readonly text: string;
  /** `otherwise`: it stands in an `else` or under `default:`, the likeliest of the branches. */
  readonly runs: "always" | "otherwise" | "sometimes";
}

type Runs = PlainStatement["runs"];

const GUARDS = new Set(["if", "while", "for", "switch", "catch"]);
const CONTINUES_LINE = /^[-+*/%=&|?:,.(<>[]$/;

/** Lists an action's statements, in C or in TypeScript, without parsing either in full. */
export function plainStatements(action: Span, dialect: Dialect): PlainStatement[] {
  const lexer = new CodeLexer(action.file.text, action.start, dialect, action.end);
  const statements: PlainStatement[] = [];
  const blocks: Runs[] = [];
  let runs: Runs = "always";
  let tokens: string[] = [];
  let [start, end, nesting] = [0, 0, 0];

  const finish = (): void => {
    if (tokens.length > 0)
      statements.push({ tokens, text: action.file.text.slice(start, end), runs });
    tokens = [];
    runs = blocks.at(-1) ?? "always";
  };
  const enterBranch = (branch: Runs): void => {
    tokens = [];
    if (runs !== "sometimes") runs = branch;
  };

  while (lexer.next() !== "end") {
    const { kind, token } = lexer;
    if (kind === "comment") continue;
    if (kind === "newline") {
      const mayEnd = dialect === "typescript" && nesting === 0 && tokens.length > 0;
      if (mayEnd && !CONTINUES_LINE.test(tokens[tokens.length - 1])) finish();
    } else if (nesting === 0 && token === ";") finish();
    else if (nesting === 0 && token === "{") {
      // A block after other words is a function's body or an object.
      blocks.push(tokens.length > 0 ? "sometimes" : runs);
      finish();
    } else if (nesting === 0 && token === "}") {
      blocks.pop();
      finish();
    } else if (tokens.length === 0 && token === "else") enterBranch("otherwise");
    else if (nesting === 0 && token === ":" && /^(?:case|default)$/.test(tokens[0] ?? "")) {
      runs = blocks[blocks.length - 1] = tokens[0] === "default" ? "otherwise" : "sometimes";
      tokens = [];
    } else {
      if (tokens.length === 0) start = lexer.start;
      end = lexer.end;
      tokens.push(token);
      if (token === "(") nesting++;
      if (token === ")" && --nesting === 0 && GUARDS.has(tokens[0])) enterBranch("sometimes");
    }
  }
  finish();
  return statements;
}
