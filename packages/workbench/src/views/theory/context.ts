import type { GrammarStudy } from "@tsbison/report/figures";
import type { Page } from "../../page/page.ts";
import type { Program } from "../../running/protocol.ts";
import type { Inputs } from "../stepper/inputs.ts";
import type { Linker, Place } from "./places.ts";

/** The step that a parse is shown at. The end stays the end through edits. */
export type ParsePlace = number | "end" | "conflict";

/** What each of the parts about a grammar is drawn from. */
export interface Context {
  readonly page: Page;
  readonly program?: Program;
  readonly inputs: Inputs;
  readonly study: GrammarStudy;
  readonly place: Place;
  readonly linker: Linker;
  /** Counts the grammar's start symbols. */
  readonly start: number;
  readonly step: ParsePlace;
  readonly choose: (changes: { start?: number; step?: ParsePlace }) => void;
}
