import type { StartSymbol } from "@tsbison/grammar";
import type { ConditionId, ScannerRule } from "@tsbison/lexer-spec";
import { GrammarStudy, PatternStudy, printable, type Format } from "@tsbison/report/figures";
import { limitsOf } from "@tsbison/compiler";
import { textOf, type Limits } from "@tsbison/core";
import { tokensOfInput, type ReadInput } from "@tsbison/workbench";
import type { CompiledTarget } from "../compile-target.ts";
import { didYouMean, UsageError } from "../failure.ts";
import { inModulesFolder } from "../files/moved-specs.ts";
import type { FlagValues } from "../flags/flag.ts";

/** What the files and the flags give a subject to work from. */
export class Request {
  readonly compiled: CompiledTarget;
  readonly format: Format;
  readonly limits: Limits;
  readonly isTextbook: boolean;
  readonly input?: string;
  readonly rule?: string;
  private readonly startName?: string;
  private madeStudy?: GrammarStudy;

  constructor(compiled: CompiledTarget, format: Format, values: FlagValues) {
    this.compiled = compiled;
    this.format = format;
    this.limits = limitsOf(compiled.options);
    this.isTextbook = values.toggle("textbook") === true;
    this.input = values.last("input");
    this.rule = values.last("rule");
    this.startName = values.last("start");
  }

  get study(): GrammarStudy {
    const { compiled, isTextbook, limits } = this;
    return (this.madeStudy ??= new GrammarStudy(compiled.grammar!, isTextbook, limits));
  }

  start(): StartSymbol {
    const { starts, symbols } = this.compiled.grammar!;
    const names = starts.map(({ symbol }) => symbols[symbol].name);
    return starts[this.startAmong(names, "%start symbol")];
  }

  condition(): ConditionId {
    const { conditions } = this.compiled.spec!;
    const names = conditions.map(({ name }) => name);
    return conditions[this.startAmong(names, "start condition")].id;
  }

  tokens(): ReadInput {
    return tokensOfInput(...inModulesFolder(this.compiled), this.input!);
  }

  patterns(): PatternStudy {
    const rules = this.rules().map((rule) => ({ ...rule, text: textOf(rule.span) }));
    return new PatternStudy(rules, this.compiled.dfa!.alphabet.highest);
  }

  private rules(): readonly ScannerRule[] {
    const { rules } = this.compiled.spec!;
    const condition = this.condition();
    if (this.rule === undefined) {
      return rules.filter(({ conditions }) => conditions.includes(condition));
    }
    const rule = rules.find(({ number }) => String(number) === this.rule);
    if (rule) return [rule];
    const list = rules
      .slice(0, 40)
      .map(({ number, span }) => `\n  ${number}  ${printable(textOf(span))}`);
    const range = `a number from 1 to ${rules.length}, not "${this.rule}"`;
    throw new UsageError(`--rule takes ${range}:${list.join("")}`);
  }

  private startAmong(names: readonly string[], kind: string): number {
    const { startName = names[0] } = this;
    if (names.includes(startName)) return names.indexOf(startName);
    const help = didYouMean(startName, names) || `; the file has ${names.join(", ")}`;
    throw new UsageError(`${startName} is not a ${kind}${help}`);
  }
}
