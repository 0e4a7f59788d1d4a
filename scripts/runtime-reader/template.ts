// Copies the runtime's text into drafts, with a fragment for each name and each feature's branch.
import type { Condition } from "@tsbison/runtime/model";
import ts from "typescript";
import { conditionOf, markOf, splitCondition } from "./conditions.ts";
import type { Draft, DraftFragment } from "./draft.ts";
import { memberUsesOf } from "./member-uses.ts";
import { isReference, type Names } from "./names.ts";
import { refuse } from "./refusal.ts";
import {
  alwaysLeaves,
  canUnwrap,
  endWithComment,
  indentOf,
  isHoisted,
  isTypedBody,
  lacksSemicolon,
} from "./statements.ts";

/** Each method takes `dedent`: how many blanks each line loses, for the braces left out around it. */
export class TemplateWriter {
  private readonly source: string;
  private readonly names: Names;
  private readonly features: ReadonlySet<string>;

  /** `source` is a file's text, which may have blanks in place of its types. */
  constructor(source: string, names: Names, features: ReadonlySet<string>) {
    this.source = source;
    this.names = names;
    this.features = features;
  }

  text(from: number, to: number, dedent: number = 0): string {
    return this.source.slice(from, to).replaceAll(`\n${" ".repeat(dedent)}`, "\n");
  }

  isErased(node: ts.Node): boolean {
    return this.source[node.getStart()] === " ";
  }

  /** The blanks and comments from an index up to a node, without its `@when`. */
  lead(from: number, node: ts.Node, dedent: number = 0): string {
    const comment = markOf(node, this.features)?.comment;
    if (!comment) return this.text(from, node.getStart(), dedent);
    const lineStart = Math.max(this.source.lastIndexOf("\n", comment.pos), from);
    return this.text(from, lineStart, dedent) + this.text(comment.end, node.getStart(), dedent);
  }

  /** The part of a node between two indexes, neither of which is inside a child. */
  range(node: ts.Node, from: number, to: number, dedent: number): Draft {
    if (lacksSemicolon(node)) refuse(node, "this needs its semicolon");
    const fragments: DraftFragment[] = memberUsesOf(node, this.names);
    ts.forEachChild(node, (child) => {
      if (child.getStart() < from || child.end > to) return;
      // An alternative of a union has its mark above its bar.
      const mark = ts.isUnionTypeNode(node) ? markOf(child, this.features, from) : undefined;
      const lead = this.text(mark?.comment.end ?? from, child.getStart(), dedent);
      const body = isTypedBody(child) ? [{ body: true as const }] : [];
      const then = [lead, ...body, ...this.node(child, dedent)];
      fragments.push(...(mark ? [{ when: mark.when, then }] : then));
      from = child.end;
    });
    return [...fragments, this.text(from, to, dedent)];
  }

  node(node: ts.Node, dedent: number): Draft {
    if (ts.isIdentifier(node)) return this.identifier(node);
    if (ts.isTemplateLiteralToken(node) || ts.isStringLiteral(node)) {
      return [this.source.slice(node.getStart(), node.end)];
    }
    if (ts.isBlock(node) || ts.isCaseOrDefaultClause(node)) {
      const { statements } = node;
      const end = statements.length > 0 ? endWithComment(statements.at(-1)!) : statements.pos;
      return [
        ...this.range(node, node.getStart(), statements.pos, dedent),
        ...this.list(statements, statements.pos, dedent, node.end),
        this.text(Math.min(end, node.end), node.end, dedent),
      ];
    }
    if (ts.isIfStatement(node) && splitCondition(node.expression)) {
      // It is the one statement of a branch or a loop, where it could become none, or several.
      const indent = `\n${" ".repeat(indentOf(node) - dedent)}`;
      return ["{", ...this.statement(node, `${indent}  `, dedent), `${indent}}`];
    }
    const when = ts.isConditionalExpression(node) && conditionOf(node.condition);
    if (when) {
      const [then, otherwise] = [node.whenTrue, node.whenFalse].map((arm) =>
        this.arm(arm, node, dedent),
      );
      return [{ when, then, otherwise }];
    }
    return this.range(node, node.getStart(), node.end, dedent);
  }

  /** An arm of a `?:`, in place of the whole. */
  private arm(arm: ts.Expression, whole: ts.Node, dedent: number): Draft {
    const template = this.node(arm, dedent + indentOf(arm) - indentOf(whole));
    const { parent } = whole;
    const startsStatement = ts.isArrowFunction(parent) || ts.isExpressionStatement(parent);
    const { OpenBraceToken, FunctionKeyword, ClassKeyword } = ts.SyntaxKind;
    const first = arm.getFirstToken()?.kind;
    const wouldBeMisread = [OpenBraceToken, FunctionKeyword, ClassKeyword].some((k) => k === first);
    if (ts.isParenthesizedExpression(parent) && ts.isCallExpression(parent.parent)) {
      if (parent.parent.expression === parent) refuse(whole, "an arm alone could change `this`");
    }
    return startsStatement && wouldBeMisread ? ["(", ...template, ")"] : template;
  }

  private identifier(node: ts.Identifier): Draft {
    const isErased = this.isErased(node);
    const text = isErased ? "" : node.text;
    if (!isReference(node)) return [text];
    const { parent } = node;
    const reference = this.names.referenceOf(node);
    if (reference && isErased) return [{ ...reference, isErased }];
    if (reference) {
      return ts.isShorthandPropertyAssignment(parent) ? [`${node.text}: `, reference] : [reference];
    }
    const declaration = this.names.declarationOf(node);
    const hasBody = declaration && ts.isParameter(declaration) && "body" in declaration.parent;
    if (!hasBody || !declaration.parent.body || node.text.startsWith("_")) return [text];
    const id = declaration.pos;
    const isDeclared = parent === declaration && declaration.name === node;
    if (!isDeclared) return [{ usesParameter: id }, text];
    return isErased ? [] : [{ parameter: text, id }];
  }

  /** Statements, each with what leads up to it. The first one's lead starts at `from`. */
  private list(all: readonly ts.Statement[], from: number, dedent: number, limit: number): Draft {
    const fragments: DraftFragment[] = [];
    for (const [at, statement] of all.entries()) {
      const lead = this.lead(from, statement, dedent);
      from = Math.min(endWithComment(statement), limit);
      const comment = this.text(statement.end, from);
      const mark = markOf(statement, this.features);
      const rest = all.slice(at + 1);
      const when = !mark && this.leavesUnder(statement);
      if (when && !rest.some(isHoisted)) {
        // What follows would be unreachable, so it is the other branch.
        const then = this.branch(
          (statement as ts.IfStatement).thenStatement,
          statement,
          lead,
          dedent,
        );
        const otherwise = this.list(rest, from, dedent, limit);
        return [...fragments, { when, then: [...then, comment], otherwise }];
      }
      const template = this.statement(statement, lead, dedent, comment);
      fragments.push(...(mark ? [{ when: mark.when, then: template }] : template));
    }
    return fragments;
  }

  private leavesUnder(statement: ts.Statement): Condition | undefined {
    const isOneWay = ts.isIfStatement(statement) && !statement.elseStatement;
    if (!isOneWay || !alwaysLeaves(statement.thenStatement)) return undefined;
    return conditionOf(statement.expression);
  }

  /** A statement of a list, after its lead, and before the comment that ends its line. */
  private statement(node: ts.Statement, lead: string, dedent: number, comment = ""): Draft {
    const split = ts.isIfStatement(node) && splitCondition(node.expression);
    if (!split) return [lead, ...this.node(node, dedent), comment];
    const { thenStatement, elseStatement, expression } = node;
    const lineBreak = lead.includes("\n") ? lead.slice(lead.lastIndexOf("\n")) : " ";
    const otherwise = elseStatement && this.branch(elseStatement, node, lineBreak, dedent);
    const then = [];
    if (split.rest.length > 0) {
      const operands = split.rest.map((operand) => this.node(operand, dedent));
      then.push(
        lead,
        "if (",
        ...operands.flatMap((each, at) => (at > 0 ? [" && ", ...each] : each)),
      );
      then.push(...this.range(node, expression.end, node.end, dedent), comment);
    } else {
      then.push(...this.branch(thenStatement, node, lead, dedent));
      if (!elseStatement) then.push(comment);
    }
    return [{ when: split.when, then, otherwise: otherwise ? [...otherwise, comment] : [] }];
  }

  /** A branch of an `if`, in place of the whole. */
  private branch(node: ts.Statement, choice: ts.Node, lead: string, dedent: number): Draft {
    const first = ts.isBlock(node) ? node.statements[0] : undefined;
    if (!first || !ts.isBlock(node) || !canUnwrap(node, choice)) {
      return this.statement(node, lead, dedent + indentOf(node) - indentOf(choice));
    }
    const inner = dedent + indentOf(first) - indentOf(choice);
    const comments = lead.slice(0, Math.max(lead.lastIndexOf("\n"), 0));
    // On a line of its own, whatever comment the branch follows.
    const opening = this.text(node.statements.pos, first.getStart()).includes("\n") ? "" : "\n";
    return [comments, opening, ...this.list(node.statements, node.statements.pos, inner, node.end)];
  }
}
