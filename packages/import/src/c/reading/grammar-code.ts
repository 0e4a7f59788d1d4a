import { Diagnostics, spanOf, textOf, type SourceFile, type Span } from "@tsbison/core";
import { readGrammar } from "@tsbison/grammar";
import { parseGrammar, type Directive, type Element } from "@tsbison/grammar/syntax";
import type { Report } from "../report.ts";
import type { GrammarHost, RuleSymbol, Stretch } from "./model.ts";

const NO_POINTER_HOOKS = "there, yylval and yylloc are pointers, and yyerror takes other arguments";

/** Finds the C in a grammar. Gives nothing if bison would refuse the file. */
export function readGrammarCode(file: SourceFile, report: Report): GrammarHost | undefined {
  const grammar = report.errorsOf((found) => readGrammar(file, { actions: false }, found));
  if (!grammar) return undefined;
  const { directives, alternatives, epilogue } = parseGrammar(file, "c", new Diagnostics());
  const tags = tagsOf(directives);
  const nonterminals = new Set(alternatives.map(({ lhs }) => lhs.token.value));
  const symbolOf = ({ token, label, tag }: Element): RuleSymbol => {
    if (token.kind === "code") return { label: label?.value, tag: tag?.value, isToken: false };
    const name = textOf(token.span);
    return { name, label: label?.value, tag: tags.get(name), isToken: !nonterminals.has(name) };
  };

  const stretches = directives.flatMap((directive) => stretchesOf(directive, tags, report));
  const rules = alternatives.map(({ lhs, elements, span }) => {
    const symbols = elements.map(symbolOf);
    const last = elements.at(-1)?.token;
    const action = last?.kind === "code" ? last.span : undefined;
    const whole = { result: symbolOf(lhs), before: symbols.slice(0, action && -1), isFinal: true };
    elements.forEach(({ token }, at) => {
      if (token.kind !== "code") return;
      const midRule = { result: symbols[at], before: symbols.slice(0, at), isFinal: false };
      const rule = token.span === action ? whole : midRule;
      stretches.push({ source: token.span, role: "items", place: "action", rule });
    });
    return { ...whole, span, action };
  });
  if (epilogue) stretches.push({ source: epilogue, role: "externals", place: "epilogue" });
  const valueType = directives.find(
    ({ name, operands }) => name === "define" && operands[0].value === "api.value.type",
  )?.operands[1]?.span;
  const hasUnion = directives.some(({ name }) => name === "union");
  return { grammar, stretches, rules, valueType, hasUnion };
}

/** The tag of each symbol, under its name and under its alias. */
function tagsOf(directives: readonly Directive[]): Map<string, string> {
  const listed = directives.flatMap(({ symbols }) => symbols);
  const tags = new Map<string, string>();
  for (const { symbol, tag } of listed) if (tag) tags.set(textOf(symbol.span), tag.value.trim());
  for (const { symbol, alias } of listed) {
    const spellings = alias ? [textOf(symbol.span), textOf(alias.span)] : [];
    const tag = spellings.map((each) => tags.get(each)).find(Boolean);
    if (tag) for (const spelling of spellings) tags.set(spelling, tag);
  }
  return tags;
}

function stretchesOf(
  { name, operands, span }: Directive,
  tags: ReadonlyMap<string, string>,
  report: Report,
): Stretch[] {
  const [first, last] = [operands[0], operands.at(-1)!];
  const alone = (tag?: string): Stretch[] => {
    const rule = { result: { tag, isToken: false }, before: [], isFinal: false };
    return [{ source: first.span, role: "items", place: "action", rule }];
  };
  switch (name) {
    case "prologue":
      return [{ source: inside(span, 2), role: "externals", place: "prologue" }];
    case "code": {
      const place = ["requires", "provides"].includes(first.value) ? "requires" : "prologue";
      return [{ source: inside(last.span, 1), role: "externals", place }];
    }
    case "union":
      return [{ source: inside(last.span, 1), role: "members", place: "union" }];
    case "initial-action":
      return alone();
    case "destructor":
    case "printer":
      return alone(last.kind === "tag" ? last.value : tags.get(textOf(last.span)));
    case "param":
    case "parse-param":
    case "lex-param":
      report.leave(span, `%${name} is left as it is`, `write %${name} { name: Type }`);
      return [];
    case "pure-parser":
      report.leave(span, "a pure parser is not translated", NO_POINTER_HOOKS);
      return [];
    case "define":
      if (first.value === "api.pure" && last.value !== "false")
        report.leave(span, "a pure parser is not translated", NO_POINTER_HOOKS);
      return [];
    default:
      return [];
  }
}

function inside({ file, start, end }: Span, delimiter: number): Span {
  return spanOf(file, start + delimiter, end - delimiter);
}
