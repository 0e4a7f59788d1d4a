import type { GrammarSymbol } from "@tsbison/grammar";
import type { Location } from "./generated.ts";
import { toJson } from "./to-json.ts";

/** As the scanner writes it, where it has a name. */
export function nameOf({ identifier, name }: GrammarSymbol): string {
  return identifier ?? name;
}

/** A token's name, with its text unless that says no more. */
export function labelOf(symbol: GrammarSymbol, text: string | undefined): string {
  const name = nameOf(symbol);
  const isPlain = !text || text === name || name === `'${text}'` || name === `"${text}"`;
  return isPlain ? name : `${name} ${JSON.stringify(text)}`;
}

/** A line of `--tokens`: the place, the name, the text, and the value where it is not the text. */
export function tokenLine(
  name: string,
  { text = "", value, location }: { text?: string; value?: unknown; location?: Location },
): string {
  const place = location ? `${location.first_line}:${location.first_column}` : "";
  const worth = value === undefined || value === text ? "" : ` = ${toJson(value)}`;
  return `${place.padEnd(7)} ${name.padEnd(12)} ${JSON.stringify(text)}${worth}\n`;
}
