// GraphQL in the proportions of large public schemas and of their clients' queries.
import { createRandom, type Random } from "../../../tests/support/random.ts";
import { phrase, WORDS } from "./words.ts";

/** Some are keywords elsewhere. */
const NAMES = [...WORDS, "id", "type", "query", "schema"];

const capital = (word: string): string => word[0].toUpperCase() + word.slice(1);

function fieldName(random: Random): string {
  return random.pick(NAMES) + random.times(0, 1, () => capital(random.pick(WORDS))).join("");
}

function typeName(random: Random): string {
  return random.times(1, 2, () => capital(random.pick(WORDS))).join("");
}

function typeOf(random: Random): string {
  const type = random.chance(0.15) ? `[${typeOf(random)}]` : typeName(random);
  return random.chance(0.4) ? `${type}!` : type;
}

function valueOf(random: Random, hasVariables: boolean): string {
  if (hasVariables && random.chance(0.5)) return `$${fieldName(random)}`;
  return random.pick([
    () => String(random.between(0, 100)),
    () => `"${phrase(random, 1, 3)}"`,
    () => random.pick(["true", "false", "null", "1.5"]),
    () => random.pick(WORDS).toUpperCase(),
    () => `[${valueOf(random, hasVariables)}]`,
    () => `{${pairs(random, hasVariables)}}`,
  ])();
}

function pairs(random: Random, hasVariables: boolean): string {
  const pair = (): string => `${fieldName(random)}: ${valueOf(random, hasVariables)}`;
  return random.times(1, 2, pair).join(", ");
}

function directive(random: Random, hasVariables: boolean): string {
  return random.chance(0.07) ? ` @${fieldName(random)}(${pairs(random, hasVariables)})` : "";
}

function described(random: Random, indent: string, text: string): string {
  const lines = random.times(1, 2, () => `${indent}${capital(phrase(random, 4, 10))}.\n`).join("");
  return `${random.chance(0.8) ? `${indent}"""\n${lines}${indent}"""\n` : ""}${indent}${text}\n`;
}

function typeDefinition(random: Random): string {
  const input = (indent: string): string => {
    const initial = random.chance(0.1) ? ` = ${valueOf(random, false)}` : "";
    return described(random, indent, `${fieldName(random)}: ${typeOf(random)}${initial}`);
  };
  const field = (): string => {
    const list = random.chance(0.2)
      ? `(\n${random.times(1, 5, () => input("    ")).join("\n")}  )`
      : "";
    const text = `${fieldName(random)}${list}: ${typeOf(random)}${directive(random, false)}`;
    return described(random, "  ", text);
  };
  const value = (): string => described(random, "  ", random.pick(WORDS).toUpperCase());
  const body = (member: () => string): string => `{\n${random.times(2, 12, member).join("\n")}}`;
  const name = typeName(random);
  const text = random.pick([
    () => `type ${name} ${body(field)}`,
    () => `type ${name} implements Node & ${typeName(random)} ${body(field)}`,
    () => `input ${name} ${body(() => input("  "))}`,
    () => `enum ${name} ${body(value)}`,
    () => `union ${name} = ${random.times(2, 5, () => typeName(random)).join(" | ")}`,
  ])();
  return described(random, "", text);
}

function selectionSet(random: Random, indent: string): string {
  const inner = `${indent}  `;
  const selection = (): string => {
    const nests = inner.length < 8 && random.chance(0.3);
    if (random.chance(0.1)) {
      return nests
        ? `... on ${typeName(random)} ${selectionSet(random, inner)}`
        : `...${typeName(random)}`;
    }
    const alias = random.chance(0.05) ? `${fieldName(random)}: ` : "";
    const list = random.chance(nests ? 0.5 : 0.05) ? `(${pairs(random, true)})` : "";
    const rest = directive(random, true) + (nests ? ` ${selectionSet(random, inner)}` : "");
    return alias + fieldName(random) + list + rest;
  };
  return `{\n${random.times(2, 7, () => `${inner}${selection()}\n`).join("")}${indent}}`;
}

function operation(random: Random): string {
  const variables = random.times(1, 3, () => `$${fieldName(random)}: ${typeOf(random)}`).join(", ");
  const head = random.pick([
    `query ${typeName(random)}(${variables})`,
    `mutation ${typeName(random)}(${variables})`,
    `fragment ${typeName(random)} on ${typeName(random)}`,
  ]);
  return `${head} ${selectionSet(random, "")}\n`;
}

/** Definitions, of about so many bytes in all. */
export function generateGraphql(kind: "schema" | "operations", bytes: number): string[] {
  const random = createRandom(1);
  const definitions: string[] = [];
  for (let size = 0; size < bytes; size += definitions.at(-1)!.length) {
    definitions.push(kind === "schema" ? typeDefinition(random) : operation(random));
  }
  return definitions;
}
