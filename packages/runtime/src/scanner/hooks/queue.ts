import { yyuses } from "../../features.ts";
import { yytokenOf } from "../../shared/tokens.ts";
import { yyreadMember, type Value } from "../../shared/values.ts";
import type { YYMatch } from "../match.ts";

/** `yyqueue`: the tokens that are returned before whatever the action returns. */
export class YYQueue {
  readonly parts: { readonly match: YYMatch };
  readonly tokens: { token: number; value: unknown; isAssigned: boolean }[] = [];
  first: number = 0;

  constructor(parts: { readonly match: YYMatch }) {
    this.parts = parts;
  }

  add(token: number | string, value?: unknown): void {
    this.tokens.push({ token: yytokenOf(token)!, value, isAssigned: value !== undefined });
  }

  /** The token to return when an action has returned this one. */
  before(token: number): number {
    if (this.tokens.length === 0) return token;
    const { match } = this.parts;
    const value = yyuses.union ? yyreadMember(match.value, token) : match.value;
    this.tokens.push({ token, value, isAssigned: match.hasValue });
    return this.take();
  }

  take(): number {
    const { tokens } = this;
    const { match } = this.parts;
    const { token, value, isAssigned } = tokens[this.first++]!;
    if (this.first === tokens.length) tokens.length = this.first = 0;
    match.hasValue = isAssigned;
    if (isAssigned) {
      if (yyuses.union) match.setMember(token, value);
      else match.value = value as Value;
    }
    return (match.token = token);
  }
}
