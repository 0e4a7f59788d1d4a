import { END_OF_INPUT, type Grammar } from "@tsbison/grammar";
import { harmlessJson, show, STDERR, STDOUT, write } from "../terminal.ts";
import type { Options, Step } from "./generated.ts";
import { toJson } from "./to-json.ts";
import { nameOf, tokenLine } from "./tokens.ts";
import { TreeBuilder } from "./tree.ts";
import { Forest } from "./trees.ts";

/** What the flags of `run` ask to see. */
export interface Views {
  readonly print: boolean;
  readonly tokens: boolean;
  readonly tree: boolean;
  /** How many trees of an ambiguous input to print. */
  readonly trees?: number;
  readonly trace: boolean;
  /** One of several `%start` symbols. */
  readonly start?: string;
}

/** The options that make the modules show every parse, even one that the user's code starts. */
export function defaultsFor(grammar: Grammar | undefined, views: Views): Options {
  const trace = views.trace ? (line: string): void => show(STDERR, `${line}\n`) : undefined;
  // A scanner that is built to list its matches would trace them unasked.
  if (!grammar) return { trace: trace ?? (views.tokens ? (): void => {} : undefined) };
  return {
    trace,
    get onStep() {
      return observerOf(grammar, views);
    },
  };
}

/** Prints what is asked of one parse. */
export function observerOf(grammar: Grammar, views: Views): (step: Step) => void {
  const tree = views.tree ? new TreeBuilder(grammar) : undefined;
  const forest = views.trees ? new Forest(grammar) : undefined;
  return (step: Step): void => {
    forest?.follow(step);
    tree?.follow(step);
    if (step.kind === "read" && views.tokens && step.symbol !== END_OF_INPUT) {
      show(STDOUT, tokenLine(nameOf(grammar.symbols[step.symbol]), step));
    }
    if (step.kind !== "accept" && step.kind !== "abort") return;
    for (const line of tree?.lines() ?? []) show(STDOUT, `${line}\n`);
    for (const line of forest?.lines(views.trees!) ?? []) show(STDOUT, `${line}\n`);
    if (step.kind === "accept" && views.print)
      write(STDOUT, `${harmlessJson(toJson(step.value))}\n`);
  };
}
