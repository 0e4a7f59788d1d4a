import { Diagnostics, positionAt, textOf, type Diagnostic } from "@tsbison/core";
import { grammarWarnings, readGrammar, ruleText, type GrammarOptions } from "@tsbison/grammar";

export interface ReadOptions extends Partial<GrammarOptions> {
  /** Categories to turn on beside the default ones. */
  warnings?: string[];
}

export function read(text: string, { warnings = [], ...options }: ReadOptions = {}) {
  const defaults = grammarWarnings.filter(({ enabled }) => enabled === "default");
  const enabled = [...warnings, ...defaults.map(({ name }) => name)];
  const diagnostics = new Diagnostics((name, isImplied) => isImplied || enabled.includes(name));
  const grammar = readGrammar({ name: "test.y", text }, { actions: true, ...options }, diagnostics);
  return { grammar, diagnostics: diagnostics.list };
}

/** A grammar that must draw no error. */
export function grammarOf(text: string, options?: ReadOptions) {
  const { grammar, diagnostics } = read(text, options);
  if (!grammar) throw new Error(diagnostics.map(summaryOf).join("\n"));
  return grammar;
}

/** The rules as written in a report, without those of `$accept`. */
export function rulesOf(text: string, options?: ReadOptions) {
  const grammar = grammarOf(text, options);
  return grammar.rules.slice(grammar.starts.length).map((rule) => ruleText(grammar, rule));
}

export function symbolOf(text: string, name: string, options?: ReadOptions) {
  const symbol = grammarOf(text, options).symbols.find((each) => each.name === name);
  if (!symbol) throw new Error(`no symbol ${name}`);
  return symbol;
}

/** `error at «text»: message`, or with the warning's category. */
export function summaryOf({ category, span, message }: Diagnostic) {
  return `${category ?? "error"} at «${textOf(span)}»: ${message}`;
}

export function problemsOf(text: string, options?: ReadOptions) {
  return read(text, options).diagnostics.map(summaryOf);
}

export function linesOfProblems(text: string) {
  return read(text).diagnostics.map(({ span }) => positionAt(span.file, span.start).line);
}

/** The text with every mechanical fix applied. */
export function fixed(text: string, options?: ReadOptions) {
  const edits = read(text, options).diagnostics.flatMap(({ fix }) => fix?.edits ?? []);
  return edits
    .sort((a, b) => b.span.start - a.span.start)
    .reduce((all, { span, text }) => all.slice(0, span.start) + text + all.slice(span.end), text);
}
