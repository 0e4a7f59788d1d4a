// What `run` does with one input when there is no `main`.
import { textOf } from "@tsbison/core";
import { END_OF_INPUT, INVALID_TOKEN, type Grammar } from "@tsbison/grammar";
import { show, STDOUT } from "../terminal.ts";
import type { Runnable } from "./compile-for-run.ts";
import type { Options, ParserModule, Scanner } from "./generated.ts";
import { observerOf, type Views } from "./observer.ts";
import { nameOf, tokenLine } from "./tokens.ts";

/** Tells whether the input was free of errors. */
export function parseInput(
  parser: ParserModule,
  scanner: Scanner,
  grammar: Grammar,
  views: Views,
  options: Options,
): boolean {
  const observe = observerOf(grammar, views);
  let hasEnded = false;
  const onStep: Options["onStep"] = (step) => {
    if (step.kind === "read") hasEnded = step.symbol === END_OF_INPUT;
    observe(step);
  };
  const { ok } = parser.tryParse(scanner, { ...options, start: views.start, onStep });
  // Who asks for the tokens wants them all, though the parser has stopped.
  if (views.tokens && !hasEnded) {
    for (const token of scanner) {
      const symbol = grammar.symbols.find(({ code }) => code === token.type);
      show(STDOUT, tokenLine(nameOf(symbol ?? grammar.symbols[INVALID_TOKEN]), token));
    }
  }
  return ok;
}

/** Prints the tokens of a scanner alone, which have no names but those that its actions write. */
export class TokenLister {
  readonly #names: (string | undefined)[];
  readonly #returnsTokens: boolean;
  #rule = 0;
  #scanner?: Scanner;

  constructor({ spec, code }: Runnable) {
    const returned = spec!.rules.map(({ action }) =>
      ((action && code.factsOf(action)?.returns) ?? []).flatMap(({ values }) => values),
    );
    this.#returnsTokens = returned.some((values) => values.length > 0);
    this.#names = returned.map(([value, ...others]) =>
      value && value.kind !== "computed" && value.kind !== "firstCharacter" && others.length === 0
        ? textOf(value.span)
        : undefined,
    );
  }

  /** A scanner that returns nothing, such as a filter, has its matches listed instead. */
  readonly onStep: Options["onStep"] = (step) => {
    if (step.kind !== "match") return;
    this.#rule = step.rule;
    if (this.#returnsTokens) return;
    const name = step.rule > this.#names.length ? "unmatched" : `rule ${step.rule}`;
    show(STDOUT, tokenLine(name, { text: step.text, location: this.#scanner!.yylloc }));
  };

  list(scanner: Scanner): void {
    this.#scanner = scanner;
    for (const token of scanner) {
      show(STDOUT, tokenLine(this.#names[this.#rule - 1] ?? String(token.type), token));
    }
  }
}
