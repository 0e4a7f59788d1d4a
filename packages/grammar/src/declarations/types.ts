import { nearestName, textOf, type Diagnostics, type Span } from "@tsbison/core";
import type { UnionMember, ValueType } from "../model.ts";
import { insideOf, trimmed, type Token } from "../syntax/token.ts";
import type { Directive } from "../syntax/tree.ts";
import { fixCType, translateCType } from "./c-types.ts";
import { readUnion } from "./union.ts";

/** Resolves tags: to the members of the `%union` if there is one, else to themselves. */
export class Types {
  readonly union?: readonly UnionMember[];
  /** The file has a `%union`, or has given some symbol or mid-rule action a tag. */
  hasTags: boolean;
  private readonly isTypeScript: boolean;
  private readonly diagnostics: Diagnostics;
  private readonly members = new Map<string, UnionMember>();
  private readonly resolved = new Map<Token, ValueType>();

  constructor(directives: readonly Directive[], isTypeScript: boolean, diagnostics: Diagnostics) {
    this.isTypeScript = isTypeScript;
    this.diagnostics = diagnostics;
    const unions = directives.filter(({ name }) => name === "union");
    this.hasTags = unions.length > 0;
    if (!isTypeScript || !this.hasTags) return;
    for (const { operands } of unions) {
      const body = insideOf(operands[operands.length - 1].span);
      for (const member of readUnion(body, diagnostics)) {
        if (!this.members.has(member.name)) this.members.set(member.name, member);
        else
          diagnostics.error(
            "duplicate-union-member",
            member.type,
            `%union has two members named ${member.name}`,
          );
      }
    }
    this.union = [...this.members.values()];
  }

  /** One tag can serve a list of symbols; its faults are reported once. */
  resolve(tag: Token): ValueType {
    this.hasTags = true;
    const type = this.resolved.get(tag) ?? this.resolveText(insideOf(tag.span));
    this.resolved.set(tag, type);
    return type;
  }

  /** The tag of a `%rule` with parameters, which no member of a `%union` could name. */
  resolveGeneric(tag: Token): ValueType {
    if (!this.union || this.members.has(tag.value)) return this.resolve(tag);
    return { tag: tag.value, type: trimmed(insideOf(tag.span)) };
  }

  /** The tag of a `$<tag>n`, which in dropped code is only text. */
  resolveExplicit(inside: Span): ValueType {
    return this.isTypeScript ? this.resolveText(inside) : { tag: textOf(inside), type: inside };
  }

  private resolveText(inside: Span): ValueType {
    const span = trimmed(inside);
    const tag = textOf(span);
    const member = this.members.get(tag);
    if (member) return { tag, type: member.type, unionMember: tag };
    if (tag === "" || tag === "*") {
      this.diagnostics.error("wildcard-as-type", inside, `<${tag}> is not a type`, {
        notes: [{ message: "<*> and <> are for %destructor and %printer" }],
      });
    } else if (this.union) this.reportNoMember(span);
    else if (this.isTypeScript) this.rejectC(span);
    return { tag, type: span };
  }

  /** Reports a type that is C's, unless the file declares one of that name. */
  rejectC(span: Span): void {
    const written = textOf(span);
    const text = translateCType(written);
    if (!text) return;
    const declared = `\\b(?:type|interface|class|enum|import\\b[^;%]{0,500})\\s*\\b${written}\\b`;
    if (/^\w+$/.test(written) && new RegExp(declared).test(span.file.text)) return;
    this.diagnostics.error("c-type", span, `${written} is a type of C, not of TypeScript`, {
      fix: fixCType(span, text),
    });
  }

  private reportNoMember(span: Span): void {
    const tag = textOf(span);
    const sameType = this.union?.find(({ type }) => textOf(type) === tag)?.name;
    const text = sameType ?? nearestName(tag, this.members.keys());
    this.diagnostics.error("unknown-union-member", span, `%union has no member named ${tag}`, {
      notes: [{ message: "with a %union, a tag names one of its members" }],
      fix: text
        ? { message: `did you mean <${text}>?`, edits: [{ span, text }] }
        : { message: "add the member to the %union" },
    });
  }
}
