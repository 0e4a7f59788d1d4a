import type { Automaton, StateId } from "@tsbison/lalr";
import { symbolNames } from "../listing.ts";
import type { ReportThing } from "../things.ts";
import { grammarSections } from "./grammar-sections.ts";
import { stateSection } from "./state-section.ts";

export interface OutputReportOptions {
  readonly things: readonly ReportThing[];
  /**
   * Called for each state that has conflicts. Its text, indented and ending in a line break, goes
   * at the end of the state, after a blank line.
   */
  readonly counterexamples?: (state: StateId) => string;
}

/** The `.output` file, as bison 3.8 writes it in a UTF-8 locale. */
export function writeOutputReport(automaton: Automaton, options: OutputReportOptions): string {
  const { grammar, states, conflicts } = automaton;
  const names = symbolNames(grammar);
  const conflicted = new Set(conflicts.map(({ state }) => state));
  const stateSections = states.map((state) => {
    const section = stateSection(grammar, names, state, options.things);
    const examples = conflicted.has(state.id) ? options.counterexamples?.(state.id) : undefined;
    return examples ? `${section}\n${examples}` : section;
  });
  return [...grammarSections(automaton, names), ...stateSections].join("\n\n");
}
