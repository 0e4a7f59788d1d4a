import { spanOf } from "@tsbison/core";
import { isBlank, spell, tidied, tokensOf, type Token } from "./tokens.ts";

export interface Macro {
  /** `...` is named `__VA_ARGS__`. */
  readonly parameters?: readonly string[];
  readonly body: readonly Token[];
  /** It becomes a `const`, so its uses stay as they are. */
  readonly isKept?: boolean;
}

export type Macros = Map<string, Macro>;

/** Macros that call each other can double their text at each step. */
const MOST_EXPANSIONS = 100_000;

export class TooManyExpansions extends Error {}

/** Reads what follows `#define`. */
export function readMacro(tokens: readonly Token[]): [string, Macro] | undefined {
  const [name, next] = tokens;
  if (name?.kind !== "word") return undefined;
  if (next?.text !== "(") return [name.text, { body: tidied(tokens.slice(1)) }];
  const close = tokens.findIndex(({ text }) => text === ")");
  const parameters = tokens
    .slice(2, close)
    .filter(({ kind, text }) => kind === "word" || text === "...")
    .map(({ text }) => (text === "..." ? "__VA_ARGS__" : text));
  return close < 0 ? undefined : [name.text, { parameters, body: tidied(tokens.slice(close + 1)) }];
}

/** Whether the macro means the same as a `const`, wherever it is used. */
export function isConstant({ parameters, body }: Macro, macros: Macros): boolean {
  const isValue = ({ kind, text }: Token): boolean =>
    kind === "literal" || macros.get(text)?.isKept === true;
  const tokens = body.filter((token) => !isBlank(token));
  if (parameters || !tokens.some(isValue)) return false;
  if (tokens.length === 1 || (tokens.length === 2 && tokens[0].text === "-")) return true;
  let depth = 0;
  return tokens.every((token, at) => {
    depth += Number(token.text === "(") - Number(token.text === ")");
    const isInside = depth > 0 !== (at === tokens.length - 1);
    return isInside && (isValue(token) || /^[-+*/%()<>|&^~]$/.test(token.text));
  });
}

/** Expands macros in a run of tokens, one token at a time. */
export class Expander {
  /** What is still to be read; the next token is last. */
  private readonly pending: Token[];
  private readonly macros: Macros;
  private readonly expandsKept: boolean;
  private readonly budget: { left: number };
  private previous?: Token;

  constructor(
    tokens: readonly Token[],
    macros: Macros,
    expandsKept = false,
    budget = { left: MOST_EXPANSIONS },
  ) {
    this.pending = tokens.toReversed();
    this.macros = macros;
    this.expandsKept = expandsKept;
    this.budget = budget;
  }

  /** The next token as it stands. */
  take(): Token | undefined {
    return this.pending.pop();
  }

  next(): Token | undefined {
    for (let token; (token = this.take());) {
      const macro = token.kind === "word" ? this.macros.get(token.text) : undefined;
      if (macro && !token.givenBy?.has(token.text) && this.expand(token, macro)) continue;
      if (!isBlank(token)) this.previous = token;
      return token;
    }
    return undefined;
  }

  all(): Token[] {
    const tokens: Token[] = [];
    for (let token; (token = this.next());) tokens.push(token);
    return tokens;
  }

  private expand(name: Token, macro: Macro): boolean {
    const following = this.pending.findLast((token) => !isBlank(token));
    const isJoined = this.isString(name) && [this.previous, following].some(this.isString, this);
    if (macro.isKept && !this.expandsKept && !isJoined) return false;
    if (macro.parameters && following?.text !== "(") return false;
    if (--this.budget.left < 0) throw new TooManyExpansions();
    const operands = macro.parameters ? this.takeOperands(macro.parameters) : new Map();
    const givenBy = new Set([...(name.givenBy ?? []), name.text]);
    for (const token of this.substitute(macro.body, operands).reverse()) {
      const all = token.givenBy ? new Set([...token.givenBy, ...givenBy]) : givenBy;
      this.pending.push({ ...token, offset: name.offset, givenBy: all });
    }
    return true;
  }

  private isString(token: Token | undefined): boolean {
    if (token?.kind !== "word") return token?.text[0] === '"';
    return this.macros.get(token.text)?.body[0]?.text[0] === '"';
  }

  private takeOperands(parameters: readonly string[]): Map<string, Token[]> {
    while (this.take()!.text !== "(");
    const operands: Token[][] = [[]];
    for (let token, depth = 1; (token = this.take());) {
      depth += Number(token.text === "(") - Number(token.text === ")");
      if (depth === 0) break;
      const isRest = parameters[operands.length - 1] === "__VA_ARGS__";
      if (depth === 1 && token.text === "," && !isRest) operands.push([]);
      else operands.at(-1)!.push(token);
    }
    return new Map(parameters.map((name, at) => [name, tidied(operands[at] ?? [])]));
  }

  private substitute(body: readonly Token[], operands: Map<string, Token[]>): Token[] {
    const isOperator = (token?: Token): boolean => token?.text === "##" || token?.text === "#";
    const tokens = body.filter(
      (token, at) => !isBlank(token) || !(isOperator(body[at - 1]) || body[at + 1]?.text === "##"),
    );
    const result: Token[] = [];
    tokens.forEach((token, at) => {
      if (isOperator(token)) return;
      const [before, after] = [tokens[at - 1]?.text, tokens[at + 1]?.text];
      const operand = operands.get(token.text);
      let given = operand ?? [token];
      if (before === "#")
        given = [{ ...token, kind: "literal", text: JSON.stringify(spell(given)) }];
      else if (operand && before !== "##" && after !== "##")
        given = new Expander(operand, this.macros, this.expandsKept, this.budget).all();
      if (before === "##" && result.at(-1)?.text === ",") {
        // GNU's `, ##__VA_ARGS__` drops the comma if there are none.
        if (given.length === 0) result.pop();
      } else if (before === "##") {
        const text = spell([...result.splice(-1), ...given]);
        given = tokensOf(spanOf({ name: "", text }, 0, text.length), false);
      }
      result.push(...given);
    });
    return result;
  }
}
