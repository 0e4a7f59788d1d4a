import { effectOf, entersCondition } from "@tsbison/actions";
import type { Grammar, SymbolId } from "@tsbison/grammar";
import {
  INITIAL,
  type ConditionId,
  type EndOfFileRule,
  type ScannerRule,
  type ScannerSpec,
} from "@tsbison/lexer-spec";
import type { ScannerEffect } from "./model.ts";
import { plainStatements, type PlainStatement } from "./plain-statements.ts";

const ESCAPES = new Map(Object.entries({ n: "\n", t: "\t", r: "\r", f: "\f", v: "\v", 0: "\0" }));
const FIRST_CHARACTER = /^(?:\(\w+\))?\(?\*?yytext(?:\[0\]|\.\w+\(0\))?!?\)?$/;
const MACRO = /^[A-Z][A-Z_]*$/;

/** Reads what scanner actions do whatever the values are, for a page that cannot run them. */
export class ScannerEffects {
  private readonly conditions: Map<string, ConditionId>;
  private readonly named = new Map<string, SymbolId>();
  private readonly spelled = new Map<string, SymbolId>();

  constructor(spec: ScannerSpec, grammar: Grammar | undefined) {
    this.conditions = new Map(spec.conditions.map(({ name, id }) => [name, id])).set("0", INITIAL);
    for (const token of grammar?.symbols.slice(0, grammar.tokenCount) ?? []) {
      const { id, identifier, character, alias, code } = token;
      for (const prefix of identifier ? ["", "make_", grammar?.settings.tokenPrefix] : []) {
        this.named.set(`${prefix}${identifier}`, id);
      }
      if (character !== undefined) this.spelled.set(String.fromCodePoint(character), id);
      else if (alias !== undefined && !this.spelled.has(alias)) this.spelled.set(alias, id);
      if (code !== undefined) this.spelled.set(`#${code}`, id);
    }
  }

  ofRule({ action, droppedAction }: ScannerRule | EndOfFileRule): ScannerEffect[] {
    const code = action ?? droppedAction;
    const statements = code ? plainStatements(code, action ? "typescript" : "c") : [];
    const always = statements.filter(({ runs }) => runs === "always");
    const likely = statements.filter(({ runs }) => runs !== "sometimes");
    const returnsOf = (list: PlainStatement[]): ScannerEffect[] =>
      list.flatMap((statement) => this.returnOf(statement) ?? []);
    const result = returnsOf(always).at(0) ?? returnsOf(likely).at(-1);
    const hooks = likely.flatMap((statement) => this.hookOf(statement) ?? []);
    return result ? [...hooks, result] : hooks;
  }

  private hookOf({ tokens }: PlainStatement): ScannerEffect | undefined {
    const [name, ...rest] = tokens;
    const [argument] = rest.filter((token) => token !== "(");
    const kind = effectOf(name);
    if (kind === "pop" || kind === "more" || kind === "reject" || kind === "terminate") {
      return { kind };
    }
    const condition = this.conditions.get(argument);
    if ((kind === "begin" || kind === "push") && condition !== undefined)
      return { kind, condition };
    const length = kind === "less" ? /^\((\d+|yyleng-\d+)\)$/.exec(rest.join("")) : null;
    return length ? { kind: "less", length: Number(length[1].replace("yyleng", "")) } : undefined;
  }

  private returnOf({ tokens, text }: PlainStatement): ScannerEffect | undefined {
    const [first, ...rest] = tokens;
    if (first !== "return") {
      // C scanners often return through a macro, as in TOKEN(SELECT).
      const isMacro = MACRO.test(first) && rest[0] === "(" && !entersCondition(first);
      const symbol = isMacro ? this.tokenAmong(rest) : undefined;
      return symbol === undefined ? undefined : { kind: "return", written: text, symbol };
    }
    const value = rest.join("");
    if (FIRST_CHARACTER.test(value)) return { kind: "returnCharacter" };
    if (value === "") return undefined;
    if (value === "0") return { kind: "terminate" };
    const symbol = this.spelled.get(`#${value}`) ?? this.tokenAmong(rest);
    return { kind: "return", written: text.slice("return".length).trim(), symbol };
  }

  /** The last, which in `isKeyword ? KEYWORD : NAME` is the general case. */
  private tokenAmong(tokens: readonly string[]): SymbolId | undefined {
    const last = (find: (token: string) => SymbolId | undefined): SymbolId | undefined =>
      tokens.map(find).findLast((symbol) => symbol !== undefined);
    return (
      last((token) => this.named.get(token)) ??
      last((token) => (/^["']/.test(token) ? this.spelled.get(unquote(token)) : undefined))
    );
  }
}

function unquote(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\(.)/g, (_, letter: string) => ESCAPES.get(letter) ?? letter);
}
