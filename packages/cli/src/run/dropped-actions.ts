import type { Options } from "./generated.ts";

/** The rules that matched last are the likeliest cause, and more notes would bury the error. */
const MOST_NOTES = 3;

/** Follows a scan under `--no-actions`, to tell which rules with a note have matched. */
export class DroppedActions {
  readonly #notes: Map<number, string>;
  /** The latest is last. */
  readonly #matched = new Set<number>();

  constructor(notes: ReadonlyMap<number, string>) {
    this.#notes = new Map(notes);
  }

  readonly onStep: Options["onStep"] = (step) => {
    if (step.kind !== "match" || !this.#notes.has(step.rule)) return;
    this.#matched.delete(step.rule);
    this.#matched.add(step.rule);
  };

  /** The notes for an error that has just happened. Each is given once. */
  takeNotes(): string[] {
    const rules = [...this.#matched].reverse().slice(0, MOST_NOTES);
    const notes = rules.map((rule) => this.#notes.get(rule)!);
    for (const rule of rules) this.#notes.delete(rule);
    this.#matched.clear();
    return notes;
  }
}
