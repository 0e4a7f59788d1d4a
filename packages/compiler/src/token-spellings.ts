// The source text that a repair writes for each token, found in the scanner's DFA.
import { fileCodeOf, type UserCode } from "@tsbison/actions";
import type { Spellings, TokenSpelling } from "@tsbison/codegen";
import { INVALID_TOKEN, type Grammar, type GrammarSymbol } from "@tsbison/grammar";
import {
  classOf,
  INITIAL,
  sampleText,
  type Dfa,
  type ScannerRule,
  type ScannerSpec,
} from "@tsbison/lexer-spec";
import { ScannerEffects } from "@tsbison/report";
import { characterOf, findReturnedTokens, type Returned } from "./checks/tokens/returned-tokens.ts";

/** The texts that read best for a token that has many. A number's is that of its default value. */
const PLACEHOLDERS = ["0", "0.0", '""', "x", "X"];

export function findSpellings(
  grammar: Grammar,
  spec: ScannerSpec,
  dfa: Dfa,
  user: UserCode,
): Spellings {
  const speller = new Speller(grammar, spec, dfa, user);
  const tokens = grammar.symbols.slice(INVALID_TOKEN + 1, grammar.tokenCount);
  const spelled = tokens.map((symbol) => [symbol.id, speller.spell(symbol)] as const);
  return {
    tokens: new Map(spelled.flatMap(([id, spelling]) => (spelling ? [[id, spelling]] : []))),
    blank: [" ", "\t", "\n"].find((text) => speller.skips(text)) ?? "",
  };
}

class Speller {
  private readonly spec: ScannerSpec;
  private readonly dfa: Dfa;
  private readonly user: UserCode;
  private readonly effects: ScannerEffects;
  private readonly returned: readonly Returned[];
  private readonly returnedBy = new Map<ScannerRule | undefined, Returned[]>();

  constructor(grammar: Grammar, spec: ScannerSpec, dfa: Dfa, user: UserCode) {
    this.spec = spec;
    this.dfa = dfa;
    this.user = user;
    this.effects = new ScannerEffects(spec, grammar);
    this.returned = findReturnedTokens(spec, user, fileCodeOf(user, "scanner"));
    for (const each of this.returned) {
      for (const rule of each.rules) this.returnedBy.set(rule, [...this.returnsOf(rule), each]);
    }
  }

  /** Undefined if no text is known to give the token. */
  spell(symbol: GrammarSymbol): TokenSpelling | undefined {
    const own = this.returned.filter(
      ({ meaning }) => meaning.kind === "token" && meaning.symbol.id === symbol.id,
    );
    const rules = own.flatMap(({ statement, rules }) => (statement ? rules : []));
    const spelling = this.byName(symbol, rules) ?? this.bySample(symbol, rules);
    if (spelling) return spelling;
    // A token of layout, such as the end of an indented block, has no text of its own.
    const isLayout = own.some(
      ({ statement, rules }) => !statement || rules.every((rule) => !this.sampleOf(rule)?.trim()),
    );
    return isLayout ? { text: "", isMadeUp: false, assignsValue: false } : undefined;
  }

  /** Whether the rule that wins the text returns no token that it names. */
  skips(text: string): boolean {
    const rule = this.winnerOf(text);
    const givesToken = ({ meaning }: Returned): boolean => meaning.kind !== "computed";
    return rule !== undefined && !this.returnsOf(rule).some(givesToken);
  }

  /** Its character, its alias or its name, where the scanner would read that as the token. */
  private byName(symbol: GrammarSymbol, rules: ScannerRule[]): TokenSpelling | undefined {
    const { alias, identifier = "" } = symbol;
    const word = identifier.replace(/^(?:T|TK|TOK|K|KW)_/, "").toLowerCase();
    for (const text of [characterOf(symbol), alias, alias?.replace(/^'(.+)'$/, "$1"), word]) {
      const rule = text && this.winnerOf(text);
      if (!text || !rule) continue;
      const kinds = this.returnsOf(rule).map(({ meaning }) => meaning.kind);
      const isPassedOn =
        (kinds.includes("matched") || kinds.includes("text")) &&
        this.user.tokens.bySpelling.get(text)?.symbol.id === symbol.id;
      // A keyword may be looked up in a table, or be picked out in the action for names.
      const isLookedUp = rules.length === 0 && kinds.includes("computed");
      const isPickedOut = rules.includes(rule) && this.mentions(rule, text);
      const isOwn = rules.includes(rule) && !this.isOpenEnded(rule, text);
      if (isPassedOn || isLookedUp || isPickedOut || isOwn) {
        return { text, isMadeUp: false, assignsValue: this.assignsValue(rule) };
      }
    }
    return undefined;
  }

  private bySample(symbol: GrammarSymbol, rules: ScannerRule[]): TokenSpelling | undefined {
    // Of the tokens that one action chooses between, the last is the general case.
    const general = rules.filter((rule) => this.generalCaseOf(rule) === symbol.id);
    const initial = general.filter(({ conditions }) => conditions.includes(INITIAL));
    const isQuiet = (rule: ScannerRule): boolean => !this.uses(rule, "yyerror");
    const quiet = initial.filter(isQuiet);
    const spellings = (quiet.length > 0 ? quiet : general).flatMap((rule) => {
      const placeholder = PLACEHOLDERS.find((text) => this.winnerOf(text) === rule);
      const sample = placeholder ?? this.sampleOf(rule);
      if (!sample) return [];
      const opening = initial.includes(rule) ? "" : this.openingOf(rule);
      const isMadeUp = opening !== "" || this.isOpenEnded(rule, sample);
      return { text: opening + sample, isMadeUp, assignsValue: this.assignsValue(rule) };
    });
    return spellings.sort((a, b) => a.text.length - b.text.length)[0];
  }

  private generalCaseOf(rule: ScannerRule): number | undefined {
    const meanings = this.returnsOf(rule).flatMap(({ meaning, statement }) =>
      statement && meaning.kind === "token" && meaning.symbol.id > INVALID_TOKEN ? meaning : [],
    );
    return meanings.at(-1)?.symbol.id;
  }

  /** For a rule that ends a token of several matches, such as a closing quote: the first match. */
  private openingOf(closing: ScannerRule): string {
    const opener = this.spec.rules.find(
      (rule) =>
        rule.conditions.includes(INITIAL) &&
        this.returnsOf(rule).length === 0 &&
        this.effects
          .ofRule(rule)
          .some((effect) => "condition" in effect && closing.conditions.includes(effect.condition)),
    );
    return (opener && this.sampleOf(opener)) ?? "";
  }

  /** Whether the text is one of many that the rule matches, as a name, a number or a string is. */
  private isOpenEnded(rule: ScannerRule, text: string): boolean {
    if (/^\w$|^\d|^(["'`]).*\1$/.test(text)) return true;
    const longer = ["x", "X", "0"].flatMap((more) => [text + more, text[0] + more + text.slice(1)]);
    return text.trim() !== "" && longer.some((each) => this.winnerOf(each) === rule);
  }

  private winnerOf(text: string): ScannerRule | undefined {
    const { next, alphabet, starts, accepts } = this.dfa;
    let state = starts[INITIAL].midLine;
    for (const character of text) {
      const code = character.codePointAt(0)!;
      if (code > alphabet.highest) return undefined;
      state = next[state * alphabet.classCount + classOf(alphabet, code)];
    }
    return this.spec.rules.find(({ number }) => number === accepts[state]);
  }

  private sampleOf({ number }: ScannerRule): string | undefined {
    return sampleText(this.dfa, number);
  }

  private returnsOf(rule: ScannerRule): Returned[] {
    return this.returnedBy.get(rule) ?? [];
  }

  private mentions({ action }: ScannerRule, text: string): boolean {
    return !!action && !!this.user.factsOf(action)?.strings.includes(text);
  }

  private uses({ action }: ScannerRule, hook: string): boolean {
    return !!action && !!this.user.factsOf(action)?.names.some(({ name }) => name === hook);
  }

  private assignsValue(rule: ScannerRule): boolean {
    return this.uses(rule, "yylval");
  }
}
