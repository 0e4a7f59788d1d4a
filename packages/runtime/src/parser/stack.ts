import { yyuses } from "../features.ts";
import { YYScanner } from "../scanner/scanner.ts";
import { yymemberOf, yytokenNumbers } from "../shared/generated.ts";
import { yystartOfInput, type Location } from "../shared/tokens.ts";
import { yydefaults } from "./api.ts";
import {
  yyactionRows,
  yyactions,
  yyfinalStates,
  yygotoRows,
  yygotos,
  yyruleColumns,
  yyruleLengths,
  type Results,
} from "./generated.ts";
import { YYLocations } from "./locations.ts";
import type { Options, TokenSource, YYLexerState } from "./types.ts";

/** The parser's three stacks and its lookahead. */
export class YYStack {
  source: TokenSource;
  options: Options<keyof Results>;
  states: number[] = [0];
  values: unknown[] = [undefined];
  locations: YYLocations = new YYLocations();
  top: number = 0;
  /** The lookahead's symbol, or -1 if there is none, and its token number. */
  lookahead: number = -1;
  token: number = 0;
  /** Each reduction since the lookahead was read: the place that it overwrote, and the old state. */
  trail: number[] = [];
  trailEnd: number = 0;
  topAtRead: number = 0;
  /** For a trace, takes the steps that `wouldShift` tries. */
  way: string[] | undefined = undefined;
  /** The source, when it is the generated scanner. */
  scanner: YYScanner | undefined = undefined;

  constructor(source: TokenSource, options: Options<keyof Results>) {
    this.source = source;
    this.options = options;
    if (yyuses.parserTrace) this.options = { ...yydefaults, ...options };
    if (yyuses.scanner && source instanceof YYScanner) this.scanner = source;
  }

  get lexer(): YYLexerState {
    return this.source as YYLexerState;
  }

  tokenValue(): unknown {
    if (yyuses.scanner && this.scanner) return this.scanner.tokenValue;
    const value = this.source.yylval;
    if (yyuses.union) {
      const member = yymemberOf(this.token);
      if (member === undefined) return this.source.yytext ?? value;
      if (member in Object(value)) return (value as Record<string, unknown>)[member];
    }
    return value;
  }

  tokenLocation(): Location {
    if (yyuses.scanner && this.scanner) return this.scanner.yylloc;
    // Another scanner may change one object for every token, or give only a line.
    const { yylloc, yylineno = 1 } = this.source;
    const location = { ...yystartOfInput(), first_line: yylineno, last_line: yylineno, ...yylloc };
    return location as Location;
  }

  shiftLocation(top: number): void {
    if (yyuses.scanner && this.scanner?.hasPlainLocation()) {
      const { buffer } = this.scanner;
      if (yyuses.filenames) this.locations.filenames[top] = buffer.filename;
      return buffer.locateInto(this.locations.numbers, 6 * top);
    }
    this.locations.write(this.tokenLocation(), top);
  }

  locationAt(place: number): Location {
    if (yyuses.locations) {
      return this.locations.read(place);
    } else {
      void place;
      return yystartOfInput();
    }
  }

  /** Lets the loop take so many steps without looking at the size of anything. */
  makeRoom(steps: number): void {
    const { states, values, trail } = this;
    while (states.length <= this.top + steps + 1) {
      states.push(0);
      values.push(undefined);
      if (yyuses.locations) this.locations.addPlace();
    }
    while (trail.length < this.trailEnd + 2 * steps) trail.push(0);
  }

  /** Whether the states up to `top` would go on to shift a token, however many reductions first. */
  wouldShift(symbol: number, top: number): boolean {
    const pushed: number[] = [];
    const current = (): number => pushed[pushed.length - 1] ?? this.states[top]!;
    for (let budget = (top + 2) * yyruleLengths.length; budget > 0; budget--) {
      const action = yyactionOf(current(), symbol);
      if (yyuses.parserTrace) {
        this.way?.push(action > 0 ? `S${action}` : action < 0 ? `R${-action}` : "Err");
      }
      if (action >= 0) return action > 0 || (symbol === 0 && yyfinalStates.includes(current()));
      const kept = pushed.length - yyruleLengths[-action]!;
      pushed.length = Math.max(kept, 0);
      top += Math.min(kept, 0);
      pushed.push(yygotos[yygotoRows[current()]! + yyruleColumns[-action]!]!);
      if (yyuses.parserTrace) this.way?.push(`G${current()}`);
    }
    return false;
  }

  /** The symbols that could have been read in place of the lookahead, before it caused reductions. */
  acceptable(trailEnd: number): number[] {
    const { states, trail } = this;
    const swap = (at: number): void => {
      const state = states[trail[at]!]!;
      states[trail[at]!] = trail[at + 1]!;
      trail[at + 1] = state;
    };
    for (let at = trailEnd - 2; at >= 0; at -= 2) swap(at);
    const symbols = yyrealTokens().filter((symbol) => this.wouldShift(symbol, this.topAtRead));
    for (let at = 0; at < trailEnd; at += 2) swap(at);
    return symbols;
  }
}

export function yyactionOf(state: number, symbol: number): number {
  const row = yyactionRows[state]!;
  return row < 0 ? row + 1 : yyactions[row + symbol]!;
}

/** The symbols of all the tokens but `error` and the invalid one. */
export function yyrealTokens(): number[] {
  return [...yytokenNumbers.keys()].filter((symbol) => symbol === 0 || symbol > 2);
}
