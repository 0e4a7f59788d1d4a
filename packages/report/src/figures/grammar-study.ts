import type { Limits } from "@tsbison/core";
import type { Grammar } from "@tsbison/grammar";
import { findLl1Conflicts, type Ll1Conflict } from "../theory/ll/ll1-conflicts.ts";
import { PredictiveTable } from "../theory/ll/predictive-table.ts";
import { LrClasses } from "../theory/lr/lr-classes.ts";
import { LrMachine, type LrType } from "../theory/lr/machine.ts";
import { Merges } from "../theory/lr/merges.ts";
import { Sentences } from "../theory/sentences.ts";
import { TooLarge } from "../theory/too-large.ts";
import { Notation } from "./notation.ts";

/** All that the figures need to know of one grammar in one layout, each part made when first asked for. */
export class GrammarStudy {
  readonly grammar: Grammar;
  readonly notation: Notation;
  private readonly limits: Limits;
  private readonly made = new Map<string, unknown>();

  constructor(grammar: Grammar, isTextbook: boolean, limits: Limits) {
    this.grammar = grammar;
    this.notation = new Notation(grammar, isTextbook);
    this.limits = limits;
  }

  machine(type: LrType = this.grammar.settings.lrType): LrMachine {
    const { grammar, notation, limits } = this;
    return this.once(type, () => LrMachine.of(grammar, type, notation.isTextbook, limits));
  }

  get merges(): Merges {
    return this.once(
      "merges",
      () => new Merges(this.machine("lalr"), this.machine("canonical-lr")),
    );
  }

  get lrClasses(): LrClasses {
    return this.once("classes", () => new LrClasses(this.grammar, this.limits));
  }

  get predictiveTable(): PredictiveTable {
    return this.once("ll1", () => new PredictiveTable(this.grammar));
  }

  get ll1Conflicts(): readonly Ll1Conflict[] {
    const { nonterminals } = this.notation;
    return this.once("ll1 conflicts", () => findLl1Conflicts(this.predictiveTable, nonterminals));
  }

  get sentences(): Sentences {
    return this.once("sentences", () => new Sentences(this.predictiveTable.facts));
  }

  /** A refusal is kept too, since it comes only after all the work that the limit allows. */
  private once<Part>(name: string, make: () => Part): Part {
    try {
      if (!this.made.has(name)) this.made.set(name, make());
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      this.made.set(name, error);
    }
    const part = this.made.get(name);
    if (part instanceof TooLarge) throw part;
    return part as Part;
  }
}
