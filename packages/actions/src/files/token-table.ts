import {
  asWritten,
  INVALID_TOKEN,
  type Grammar,
  type GrammarSymbol,
  type ValueType,
} from "@tsbison/grammar";
import type { TypeShape } from "../model.ts";
import type { CodeIndex } from "./pieces.ts";

export interface TokenInfo {
  readonly symbol: GrammarSymbol;
  readonly code: number;
  /** Its declared type, or else the union member by which an action reads it. */
  readonly valueType?: ValueType;
  /** It carries its text when no value is assigned. */
  readonly carriesText: boolean;
}

function admitsText({ kind, name }: TypeShape): boolean {
  return kind === "keyword" && (name === "string" || name === "any" || name === "unknown");
}

/** The grammar's tokens as code refers to them. Empty with no grammar. */
export class TokenTable {
  readonly all: readonly TokenInfo[];
  readonly byName = new Map<string, TokenInfo>();
  /** By character, by alias, and by a name of two characters or more. */
  readonly bySpelling = new Map<string, TokenInfo>();
  private readonly prefix: string;

  constructor(grammar: Grammar | undefined, index: CodeIndex) {
    this.prefix = grammar?.settings.tokenPrefix ?? "";
    const references = (grammar ? asWritten(grammar).rules : []).flatMap(
      (rule) => rule.action?.references ?? [],
    );
    const members = references.filter(({ explicitType }) => explicitType?.unionMember);
    const memberTypes = new Map(members.map(({ symbol, explicitType }) => [symbol, explicitType]));
    this.all = (grammar?.symbols.slice(0, grammar.tokenCount) ?? []).map((symbol) => {
      const valueType = symbol.valueType ?? memberTypes.get(symbol.id);
      const carriesText =
        !valueType || !!index.get(valueType.type)?.type?.alternatives.some(admitsText);
      return { symbol, code: symbol.code ?? -1, valueType, carriesText };
    });
    const hidden = new Set(grammar?.starts.map((start) => start.switchToken));
    for (const token of this.all) {
      const { identifier, id } = token.symbol;
      if (identifier === undefined || hidden.has(id)) continue;
      this.byName.set(this.prefix + identifier, token);
      if (/^YY(?:EOF|error|UNDEF)$/.test(identifier)) this.byName.set(identifier, token);
      if (id > INVALID_TOKEN && identifier.length > 1) this.bySpelling.set(identifier, token);
    }
    if (grammar && !this.byName.has("YYEOF")) this.byName.set("YYEOF", this.all[0]);
    for (const token of this.all) {
      const { alias, id } = token.symbol;
      if (alias !== undefined && id > INVALID_TOKEN) this.bySpelling.set(alias, token);
    }
    for (const token of this.all) {
      const { character } = token.symbol;
      if (character !== undefined) this.bySpelling.set(String.fromCodePoint(character), token);
    }
  }

  /** The token of `yylval.NUM` under `api.value.type union`, with `api.token.prefix` or without. */
  byMember(name: string): TokenInfo | undefined {
    return this.byName.get(name) ?? this.byName.get(this.prefix + name);
  }

  /** What returning a string means; undefined where that is an error at run time. */
  codeOfString(text: string): number | undefined {
    if (this.all.length > 0) return (this.bySpelling.get(text) ?? this.all[INVALID_TOKEN]).code;
    return [...text].length === 1 ? text.codePointAt(0) : undefined;
  }
}
