import { spanOf, type Diagnostics, type Dialect, type SourceFile, type Span } from "@tsbison/core";
import { warnOfBisonError } from "../warnings.ts";
import { checkAmongRules } from "./among-rules.ts";
import { Cursor } from "./cursor.ts";
import { directiveName, parseDirective } from "./directives.ts";
import { tokenize } from "./lexer.ts";
import { endOf, joined, type Token } from "./token.ts";
import type { Alternative, Directive, Element, GrammarTree } from "./tree.ts";

const ONLY_IN_RULES = ["prec", "empty", "dprec", "merge", "?"];
const IN_RULES = [...ONLY_IN_RULES, "expect", "expect-rr"];
const CODE_KEYWORDS = /^(?:import|export|function|const|let|var|class|interface|type|int|void)$/;

export function parseGrammar(
  file: SourceFile,
  dialect: Dialect,
  diagnostics: Diagnostics,
): GrammarTree {
  const tokens = tokenize(file, dialect, diagnostics);
  return new Parser(new Cursor(tokens, diagnostics)).parseFile(tokens);
}

class Parser {
  private readonly cursor: Cursor;
  private readonly directives: Directive[] = [];
  private readonly alternatives: Alternative[] = [];
  private isComplete = true;
  private isInRules = false;

  constructor(cursor: Cursor) {
    this.cursor = cursor;
  }

  parseFile(tokens: readonly Token[]): GrammarTree {
    const { cursor } = this;
    while (!cursor.at("%%", "end") && !cursor.atRule()) this.parseDeclaration();
    const isCutShort = tokens.at(-2)?.kind === "invalid";
    const mark = cursor.accept("%%");
    const rulesMark = mark?.span ?? spanOf(cursor.peek().span.file, cursor.peek().span.start);
    if (!mark && (cursor.atRule() || !isCutShort)) this.reportMissingMark(rulesMark);
    if (tokens.some(({ kind, span }) => kind === "invalid" && span.start < rulesMark.start)) {
      this.isComplete = false;
    }
    this.isInRules = mark !== undefined;
    this.parseRules();
    const epilogue = tokens.find(({ kind }) => kind === "epilogue");
    if (mark && this.alternatives.length === 0 && this.isComplete && !isCutShort) {
      const isDoubled = /^\s*[\w.-]+\s*:/.test(epilogue?.value ?? "");
      const note = { message: "what follows this second %% is code", span: cursor.peek().span };
      cursor.diagnostics.error("no-rules", rulesMark, "no rules in the input grammar", {
        notes: isDoubled ? [note] : [],
        fix: { message: "write rules after the first %%, as in `list: %empty | list ITEM ;`" },
      });
    }
    return {
      directives: this.directives,
      alternatives: this.alternatives,
      rulesMark,
      epilogue: epilogue?.span,
      isComplete: this.isComplete && !isCutShort,
    };
  }

  private reportMissingMark(span: Span): void {
    if (this.cursor.atRule()) {
      this.cursor.diagnostics.error(
        "missing-rules-mark",
        this.cursor.peek().span,
        "missing %% before the first rule",
        {
          fix: { message: "end the declarations with a %% line", edits: [{ span, text: "%%\n" }] },
        },
      );
    } else {
      this.cursor.diagnostics.error("no-rules-section", span, "missing %%: the file has no rules", {
        fix: { message: "end the declarations with a %% line, and write the rules after it" },
      });
    }
  }

  private parseDeclaration(): void {
    const { cursor } = this;
    const keyword = cursor.peek();
    if (cursor.accept(";")) return;
    if (cursor.accept("prologue")) {
      const { span } = keyword;
      this.declare({ name: "prologue", keyword, span, operands: [], symbols: [] });
    } else if (keyword.kind !== "directive") {
      const isCode = keyword.kind === "code" || CODE_KEYWORDS.test(keyword.value);
      const fix = isCode ? { message: "code goes between %{ and %}" } : undefined;
      cursor.unexpected("a declaration or %%", { fix });
      this.recover();
    } else {
      const directive = parseDirective(cursor);
      if (!directive) this.recover();
      else if (!ONLY_IN_RULES.includes(directive.name)) this.declare(directive);
      else
        cursor.diagnostics.error(
          "directive-outside-rule",
          keyword.span,
          `${keyword.value} belongs inside a rule`,
        );
    }
  }

  private declare(directive: Directive): void {
    const { cursor } = this;
    this.directives.push(directive);
    if (this.isInRules)
      checkAmongRules(directive, [cursor.peek(), cursor.peek(1)], cursor.diagnostics);
  }

  private recover(): void {
    this.isComplete = false;
    this.cursor.skipStatement();
  }

  private parseRules(): void {
    const { cursor } = this;
    let lhs: Element | undefined;
    while (!cursor.at("%%", "end")) {
      if (cursor.atRule()) {
        lhs = { token: cursor.next(), label: cursor.accept("label") };
        this.parseAlternative(lhs);
      } else if (lhs && cursor.at("|")) this.parseAlternative(lhs);
      else if (cursor.at("directive", "prologue", ";")) this.parseDeclaration();
      else if (lhs && this.atAlternativeOf(lhs)) this.parseUnbarredAlternative(lhs);
      else lhs = this.parseFaultyRule() ?? lhs;
    }
  }

  /** No new rule starts with a literal, and few with the name of the last one. */
  private atAlternativeOf({ token }: Element): boolean {
    const { cursor } = this;
    if (cursor.peek(-1).kind !== ";" || [":", "="].includes(cursor.peek(1).kind)) return false;
    return cursor.at("character", "string") || cursor.peek().value === token.value;
  }

  private parseUnbarredAlternative(lhs: Element): void {
    const { cursor } = this;
    const { file, start } = cursor.peek().span;
    cursor.unexpected(
      "| or a new rule",
      {
        notes: [
          { message: `this ; ends the rule for ${lhs.token.value}`, span: cursor.peek(-1).span },
        ],
        fix: {
          message: "start each further alternative with |",
          edits: [{ span: spanOf(file, start), text: "| " }],
        },
      },
      "unbarred-alternative",
    );
    this.parseAlternative(lhs);
  }

  /** Reports what stands where a rule should start, and reads on as if it had its colon. */
  private parseFaultyRule(): Element | undefined {
    const { cursor } = this;
    const token = cursor.peek();
    if (token.kind === "name" && !CODE_KEYWORDS.test(token.value)) {
      cursor.next();
      const span = cursor.at("=") ? cursor.peek().span : endOf(token.span);
      cursor.unexpected(
        `a colon after ${token.value}`,
        {
          fix: { message: `start the rule with \`${token.value}:\``, edits: [{ span, text: ":" }] },
        },
        "missing-colon",
      );
      this.isComplete = false;
      this.parseAlternative({ token });
      return { token };
    }
    const advice =
      token.kind === "name"
        ? "code goes after a second %% line"
        : token.kind === "code"
          ? "an action goes before the ; that ends its rule"
          : "a rule is written `name: symbols ;`";
    cursor.unexpected("a rule", { fix: { message: advice } });
    cursor.next();
    this.recover();
    return undefined;
  }

  private parseAlternative(lhs: Element): void {
    const { cursor } = this;
    cursor.accept(":", "|", "=");
    const before = cursor.peek(-1);
    const first = cursor.peek();
    const elements: Element[] = [];
    const directives: Directive[] = [];
    while (!cursor.at("|", ";", "%%", "end", "prologue") && !cursor.atRule()) {
      if (cursor.at("directive")) {
        if (!IN_RULES.includes(directiveName(cursor.peek())) && this.startsLine()) break;
        this.parseRuleDirective(directives, elements);
      } else this.parseElement(elements);
    }
    const isEmpty = cursor.peek() === first;
    const span = isEmpty ? endOf(before.span) : joined(first.span, cursor.peek(-1).span);
    this.alternatives.push({ lhs, elements, directives, span });
  }

  private startsLine(): boolean {
    const { file, start } = this.cursor.peek().span;
    return file.text.slice(this.cursor.peek(-1).span.end, start).includes("\n");
  }

  private parseRuleDirective(directives: Directive[], elements: Element[]): void {
    const directive = parseDirective(this.cursor);
    if (!directive) return;
    // A predicate runs where it stands, and so takes a place in the rule as an action does.
    if (directive.name === "?") elements.push({ token: directive.operands[0], isPredicate: true });
    if (IN_RULES.includes(directive.name)) directives.push(directive);
    else this.declare(directive);
  }

  private parseElement(elements: Element[]): void {
    const { cursor } = this;
    // Old yacc wrote `= { action }`.
    if (cursor.at("=") && cursor.peek(1).kind === "code") {
      const { span } = cursor.next();
      warnOfBisonError(cursor.diagnostics, span, "an action has no = before it", {
        fix: { message: "delete it", edits: [{ span, text: "" }] },
      });
    }
    const tag = cursor.peek(1).kind === "code" ? cursor.accept("tag") : undefined;
    const token = cursor.accept("code") ?? cursor.acceptSymbol();
    if (token) {
      elements.push({ token, tag, label: cursor.accept("label") });
      return;
    }
    const { kind, value } = cursor.peek();
    const advice =
      kind === "tag"
        ? "write a symbol's name without < >"
        : kind === "label"
          ? "a [name] follows the symbol that it names; an optional part needs a rule of its own"
          : `write '${value}' for the character's token`;
    const hasAdvice = kind === "tag" || kind === "label" || value.length === 1;
    cursor.unexpected("a symbol or an action", hasAdvice ? { fix: { message: advice } } : {});
    // The stray text keeps its place, so that the $n after it are not reported as well.
    elements.push({ token: { ...cursor.next(), kind: "invalid" } });
  }
}
