import type { RuleScope, RuleSymbol } from "../reading/model.ts";

export interface Reference {
  readonly isLocation: boolean;
  /** From `$<tag>1`. */
  readonly tag?: string;
  readonly isResult: boolean;
  /** Absent for `$0` and below. */
  readonly symbol?: RuleSymbol;
}

export function isReference(name: string): boolean {
  return name[0] === "$" || name[0] === "@";
}

/** What `$$`, `$<tag>1`, `@name` and their kin stand for in a rule. */
export function readReference(text: string, { result, before }: RuleScope): Reference | undefined {
  const [, sign, tag, target] = /^(.)(?:<(.*)>)?\[?(.*?)\]?$/.exec(text)!;
  const written = { isLocation: sign === "@", tag: tag?.trim() };
  if (/^-?\d+$/.test(target)) {
    const position = Number(target);
    if (position > before.length) return undefined;
    return { ...written, isResult: false, symbol: before[position - 1] };
  }
  const isNamed = ({ name, label }: RuleSymbol): boolean => (label ?? name) === target;
  const symbol = target === "$" ? result : [result, ...before].find(isNamed);
  return symbol && { ...written, isResult: symbol === result, symbol };
}
