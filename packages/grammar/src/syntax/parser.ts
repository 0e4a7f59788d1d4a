import { spanOf, type Diagnostics, type Dialect, type SourceFile, type Span } from "@tsbison/core";
import { checkAmongRules } from "./among-rules.ts";
import { Cursor } from "./cursor.ts";
import { atDefinition, atParameters, parseDefinition } from "./definitions.ts";
import { parseDirective } from "./directives.ts";
import { tokenize } from "./lexer.ts";
import { ONLY_IN_RULES, SequenceParser } from "./sequences.ts";
import { endOf, type Token } from "./token.ts";
import { firstRuleOf } from "./tree.ts";
import type { Alternative, Definition, Directive, Element, GrammarTree } from "./tree.ts";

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
  private readonly definitions: Definition[] = [];
  private readonly sequences: SequenceParser;
  private isComplete = true;
  private isInRules = false;

  constructor(cursor: Cursor) {
    this.cursor = cursor;
    this.sequences = new SequenceParser(cursor, (directive) => this.declare(directive));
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
    if (
      mark &&
      !firstRuleOf({ alternatives: this.alternatives, definitions: this.definitions }) &&
      this.isComplete &&
      !isCutShort
    ) {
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
      definitions: this.definitions,
      rulesMark,
      epilogue: epilogue?.span,
      isComplete: this.isComplete && this.sequences.isComplete && !isCutShort,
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
    } else if (atDefinition(cursor)) {
      this.define();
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

  private define(): void {
    const definition = parseDefinition(this.cursor, this.sequences);
    if (definition) this.definitions.push(definition);
    else this.recover();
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
      else if (atDefinition(cursor) || atParameters(cursor)) {
        this.define();
        lhs = undefined;
      } else if (cursor.at("directive", "prologue", ";")) this.parseDeclaration();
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
          : token.kind === "node"
            ? "a label goes before the ; that ends its rule"
            : "a rule is written `name: symbols ;`";
    cursor.unexpected("a rule", { fix: { message: advice } });
    cursor.next();
    this.recover();
    return undefined;
  }

  private parseAlternative(lhs: Element): void {
    this.cursor.accept(":", "|", "=");
    this.alternatives.push({ lhs, ...this.sequences.parseSequence() });
  }
}
