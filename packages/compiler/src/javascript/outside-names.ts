// What a module of JavaScript takes from the program that loads it.
import type { TextFile } from "../api.ts";
import { ParsedModule } from "./parsed-module.ts";

export const COMMONJS_NAMES = ["__dirname", "__filename", "require", "module", "exports"];

export interface CommonJsUse {
  /** The names of CommonJS that it uses without declaring them. */
  readonly names: readonly string[];
  /** It assigns to `module.exports` or to a member of `exports`. */
  readonly exports: boolean;
}

export function commonJsUseOf(file: TextFile): CommonJsUse {
  const mayUse = COMMONJS_NAMES.some((name) => file.text.includes(name));
  const module = mayUse ? ParsedModule.of(file) : undefined;
  if (!module) return { names: [], exports: false };
  const { IdentifierRole, identifyShadowedGlobals } = module.sucrase;
  const declared = module.declared("values");
  const free = new Set(COMMONJS_NAMES.filter((name) => !declared.has(name)));
  identifyShadowedGlobals(module.processor(), module.scopes, free);
  const roles = [IdentifierRole.Access, IdentifierRole.ObjectShorthand];
  const uses = module.tokens.flatMap(({ identifierRole, shadowsGlobal }, at) =>
    roles.includes(identifierRole!) && !shadowsGlobal && free.has(module.textAt(at)) ? [at] : [],
  );
  const isExport = (at: number): boolean =>
    module.textAt(at + 1) === "." && [at, at + 2].some((each) => module.textAt(each) === "exports");
  return { names: [...new Set(uses.map((at) => module.textAt(at)))], exports: uses.some(isExport) };
}

/** Each `import` and `export ... from` that is given a plain string, with that string's offset. */
export function importsOf(file: TextFile): { specifier: string; offset: number }[] {
  const module = ParsedModule.of(file);
  if (!module) return [];
  const { TokenType } = module.sucrase;
  return module.tokens.flatMap(({ type, start }, at) => {
    if (type !== TokenType.string) return [];
    const keyword = module.textAt(at - 1) === "(" ? at - 2 : at - 1;
    const isImport =
      module.tokens[keyword]?.type === TokenType._import || module.textAt(at - 1) === "from";
    return isImport ? [{ specifier: module.textAt(at).slice(1, -1), offset: start }] : [];
  });
}
