import { fromC } from "./c/language.ts";
import type { Language } from "./model.ts";

export type * from "./model.ts";

/** The first that claims the files has them. */
const LANGUAGES: readonly Language[] = [fromC];

export function languageOf(names: readonly string[]): Language | undefined {
  return LANGUAGES.find((language) => language.claims(names));
}
