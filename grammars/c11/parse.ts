import { tryParse, type Problem } from "./c11.parser.js";
import type { Source } from "./c11.scanner.js";
import { Scopes } from "./scopes.js";
import type { ExternalDeclaration } from "./tree.js";

export interface TranslationUnit {
  /** After errors, what could be parsed. */
  declarations: ExternalDeclaration[];
  errors: Problem[];
}

export function parseC(source: Source, filename: string): TranslationUnit {
  const { value = [], errors } = tryParse(source, { params: { scopes: new Scopes() }, filename });
  return { declarations: value, errors };
}
