import { fieldsOf, ruleText, type Field, type Rule } from "@tsbison/grammar";
import { code, commentText, join, literal, propertyKey, unit, type Code } from "../code.ts";
import type { Context } from "../context.ts";
import { declaration, value } from "../link/units.ts";
import { idsOf, type ModuleDraft } from "../module-draft.ts";
import { shapeOfSymbol, type Shape, type Shapes } from "./shapes.ts";
import type { ValueTypes } from "./value-types.ts";

/** The alternatives that share a label, and each field as those that have it name it. */
interface Kind {
  readonly label: string;
  readonly rules: Rule[];
  readonly fields: Map<string, Field<Rule>[]>;
}

/** `calc.ast.ts`: an interface for each label, a union for each nonterminal, and the walkers. */
export function draftAst(shapes: Shapes, context: Context): ModuleDraft {
  const types = context.valueTypes!.ast;
  const kinds = kindsOf(shapes);
  const unions = [...shapes.unions].flatMap(([symbol, name]) => {
    if (shapes.labels.has(name)) return [];
    const type = types.ofShapes([{ kind: "symbol", symbol }], symbol);
    const about = docComment([shapes.grammar.symbols[symbol].name], "The value of ");
    return [code`\n${about}export type ${name} = ${type};\n`];
  });
  const interfaces = kinds.map((kind) => interfaceOf(kind, shapes, types));
  const node = code`type ${unit("ast/Node")} =${kinds.map(({ label }) => `\n  | ${label}`)};`;
  return {
    kind: "ast",
    top: "",
    supplies: {
      "ast/Node": declaration(() => node),
      "ast/yyfields": value(() => fieldTable(kinds, shapes)),
    },
    body: [unions, interfaces, types.declarations()],
    exports: idsOf("ast", "Node children walk"),
    prefix: "yy",
  };
}

function kindsOf({ grammar, rulesOf }: Shapes): Kind[] {
  const kinds = new Map<string, Kind>();
  for (const rule of grammar.rules) {
    const { label } = rule;
    if (!label) continue;
    const kind = kinds.get(label) ?? { label, rules: [], fields: new Map() };
    kinds.set(label, kind).get(label)!.rules.push(rule);
    for (const field of fieldsOf(rule, (symbol: Rule["lhs"]) => rulesOf[symbol])) {
      kind.fields.set(field.name, [...(kind.fields.get(field.name) ?? []), field]);
    }
  }
  return [...kinds.values()];
}

function shapesOfField(fields: readonly Field<Rule>[]): Shape[] {
  return fields.flatMap(({ places, mayBeAbsent }) => [
    ...places.map(({ rule, index }) => shapeOfSymbol(rule.rhs[index])),
    ...(mayBeAbsent ? [shapeOfSymbol(undefined)] : []),
  ]);
}

function interfaceOf({ label, rules, fields }: Kind, shapes: Shapes, types: ValueTypes): Code {
  const { grammar } = shapes;
  const members = [...fields].map(([name, each]) => {
    const mark = each.length < rules.length ? "?" : "";
    return code`  ${propertyKey(name)}${mark}: ${types.ofShapes(shapesOfField(each))};\n`;
  });
  const location = grammar.shorthand!.locatesNodes
    ? code`  location: ${unit("shared/Location")};\n`
    : "";
  const about = docComment(
    rules.map((rule) => ruleText(grammar, rule)),
    "From ",
  );
  return code`\n${about}export interface ${label} {
  kind: ${literal(label)};
  start: number;
  end: number;
${members}${location}}\n`;
}

function docComment(texts: readonly string[], lead: string): string {
  const [first] = texts.map((text) => commentText(text).replaceAll("*/", "* /"));
  const others = texts.length > 1 ? `, and ${texts.length - 1} more` : "";
  return `/** ${lead}\`${first}\`${others}. */\n`;
}

function fieldTable(kinds: readonly Kind[], shapes: Shapes): Code {
  const holders = shapes.mayHoldNodes();
  const rows = kinds.map(({ label, fields }) => {
    const names = [...fields].flatMap(([name, each]) =>
      shapesOfField(each).some((shape) => shape.kind === "symbol" && holders.has(shape.symbol))
        ? literal(name)
        : [],
    );
    return code`  ${propertyKey(label)}: [${join(names, ", ")}],\n`;
  });
  return code`{\n${rows}}`;
}
