import {
  raiseLimit,
  spanOf,
  textOf,
  type Details,
  type DiagnosticCode,
  type Span,
} from "@tsbison/core";
import { Cursor, partOf } from "../cursor.ts";
import { advise, replace, suggest } from "../reporter.ts";
import type { Definition, PatternContext, ReferenceToken, Token } from "./syntax.ts";
import { tokenize } from "./tokenize.ts";

/** The later stages recurse over patterns, so no setting of the limit may go past this. */
const DEEPEST = 1000;

/** Ends the reading of a pattern whose fault has been reported. */
export class PatternAbandoned extends Error {}

/** Finds what a `{NAME}` stands for, and refuses cycles and expansions past the limits. */
export class Definitions {
  private readonly context: PatternContext;
  private readonly tokensByKey = new Map<string, Token[] | undefined>();
  /** The uses that are being expanded, outermost first. */
  private readonly path: ReferenceToken[] = [];
  private splicedCount = 0;

  constructor(context: PatternContext) {
    this.context = context;
  }

  /** Replaces each use of a definition that flex expands with no parentheses by its tokens. */
  splice(tokens: readonly Token[], rule: Span, spliced: Token[] = []): Token[] {
    for (const token of tokens) {
      if (token.kind === "reference" && this.lacksParentheses(token.name)) {
        this.expand(token, rule, (inner) => {
          this.countSpliced(inner.length, rule);
          this.splice(inner, rule, spliced);
        });
      } else spliced.push(token);
    }
    return spliced;
  }

  /** Calls `read` with the tokens of a definition; gives undefined if it is not defined. */
  expand<T>(use: ReferenceToken, rule: Span, read: (tokens: Token[]) => T): T | undefined {
    const definition = this.context.definitions.get(use.name);
    if (!definition) {
      this.reportUndefined(use);
      if (this.context.lexCompatible) throw new PatternAbandoned();
      return undefined;
    }
    this.refuseCycle(use);
    this.checkDepth(this.path.length + 1, rule);
    const key = keyOf(use);
    if (!this.tokensByKey.has(key)) this.tokensByKey.set(key, this.tokenize(definition, use));
    const tokens = this.tokensByKey.get(key);
    if (!tokens) throw new PatternAbandoned();
    this.path.push(use);
    try {
      return read(tokens);
    } finally {
      this.path.pop();
    }
  }

  checkDepth(depth: number, rule: Span): void {
    const { limits } = this.context;
    const limit = Math.min(limits.patternDepth, DEEPEST);
    if (depth <= limit) return;
    const advice = limit < DEEPEST ? raiseLimit("patternDepth", limits) : "flatten the pattern";
    this.abandon(
      "pattern-too-deep",
      rule,
      `this pattern nests groups and definitions more than ${limit} deep`,
      advise(advice),
    );
  }

  /** flex does not look into a definition that is never used, so a comment in one is no error. */
  checkUnused(): void {
    for (const { name, body } of this.context.definitions.values()) {
      if (this.tokensByKey.has(name) || this.tokensByKey.has(`${name} x`)) continue;
      const comment = /[ \t](?:\/\*.*\*\/|\/\/ [^"\]]*)$/.exec(textOf(body));
      if (!comment) continue;
      const span = partOf(body, comment.index + 1, comment[0].length - 1);
      this.context.report.warn("comment-in-definition", span, commentMessage(name), MOVE_COMMENT);
    }
  }

  private lacksParentheses(name: string): boolean {
    const body = this.context.definitions.get(name)?.body;
    if (!body) return false;
    const { text } = body.file;
    return this.context.lexCompatible || text[body.start] === "^" || text[body.end - 1] === "$";
  }

  private tokenize({ name, nameSpan, body }: Definition, use: ReferenceToken): Token[] | undefined {
    const cursor = new Cursor(body.file, body.start);
    const tokens = tokenize(cursor, this.context, use.ignoresBlanks);
    if (!tokens || cursor.at >= body.end) return tokens;
    const blanks = cursor.takeSpan(/[ \t]*/y) ?? body;
    const rest = spanOf(body.file, cursor.at, body.end);
    const notes = [{ message: `{${name}} is used here`, span: use.span }];
    const { report } = this.context;
    if (cursor.peek(/\/[*/]/y)) {
      report.error("comment-in-definition", rest, commentMessage(name), { ...MOVE_COMMENT, notes });
    } else if (/^(?:=|:=|::=|:|->)$/.test(textOf(spanOf(body.file, body.start, blanks.start)))) {
      const sign = spanOf(body.file, body.start, blanks.end);
      const fix = replace(
        sign,
        sign.start === nameSpan.end ? " " : "",
        `remove it: ${name} ${textOf(rest)}`,
      );
      report.error(
        "sign-in-definition",
        sign,
        "a definition has only blanks between its name and its pattern",
        fix,
      );
    } else {
      const fix = advise('remove the blank, or write " " to match one');
      report.error(
        "blank-in-definition",
        blanks,
        `the definition of ${name} holds an unquoted blank`,
        { ...fix, notes },
      );
    }
    return undefined;
  }

  private reportUndefined({ name, span }: ReferenceToken): void {
    const { file } = span;
    const indented = new RegExp(`^[ \\t]+(?=${name}[ \\t]+\\S)`, "m").exec(file.text);
    if (indented && indented.index < file.text.search(/^%%/m)) {
      const indent = spanOf(file, indented.index, indented.index + indented[0].length);
      const notes = [{ message: "an indented line is code, not a definition", span: indent }];
      const fix = replace(indent, "", "start the definition in column 1");
      return this.context.report.error("undefined-definition", span, `{${name}} is not defined`, {
        notes,
        ...fix,
      });
    }
    const advice = `define it above the first %%, as in: ${name} [a-z]+`;
    const fix = suggest(partOf(span, 1, name.length), this.context.definitions.keys(), advice);
    this.context.report.error("undefined-definition", span, `{${name}} is not defined`, fix);
  }

  private refuseCycle(use: ReferenceToken): void {
    const first = this.path.findIndex(({ name }) => name === use.name);
    if (first < 0) return;
    const uses = [...this.path.slice(first + 1), use];
    const names = [use, ...uses].map(({ name }) => name);
    // Every way into the cycle is then abandoned with no second report.
    for (const member of uses) this.tokensByKey.set(keyOf(member), undefined);
    const cycle = names.join(" -> ");
    this.abandon(
      "definition-cycle",
      use.span,
      `the definition of ${use.name} refers to itself: ${cycle}`,
      {
        notes: uses
          .slice(0, -1)
          .map(({ name, span }, at) => ({ message: `${names[at]} uses ${name} here`, span })),
        ...advise("repeat with * or +; what nests needs a start condition or a grammar"),
      },
    );
  }

  private countSpliced(count: number, rule: Span): void {
    const { limits } = this.context;
    this.splicedCount += count;
    if (this.splicedCount <= limits.nfaStates) return;
    const message = `with this rule, definitions expand to more than ${limits.nfaStates} items`;
    this.abandon("nfa-too-large", rule, message, advise(raiseLimit("nfaStates", limits)));
  }

  private abandon(code: DiagnosticCode, span: Span, message: string, details: Details): never {
    this.context.report.error(code, span, message, details);
    throw new PatternAbandoned();
  }
}

/** Inside `(?x: )` the same text reads differently. */
export function keyOf({ name, ignoresBlanks }: ReferenceToken): string {
  return ignoresBlanks ? `${name} x` : name;
}

const MOVE_COMMENT = advise("move the comment to a line of its own");

function commentMessage(name: string): string {
  return `this comment is part of the pattern of ${name}: a definition runs to the end of its line`;
}
