// A module's imports and exports, and which of its exports are only types.
import type { TextFile } from "../api.ts";
import { ParsedModule } from "./parsed-module.ts";

/** The module that an import names, where that can be read. */
export type ReadImport = (specifier: string, importer: TextFile) => TextFile | undefined;

/** One `source as name` of an import or an export; `source` is `*` for a whole module. */
interface Link {
  readonly source: string;
  readonly name: string;
  readonly from?: string;
  readonly isType: boolean;
  /** Its tokens, with the comma that follows. */
  readonly start: number;
  readonly end: number;
}

export interface Linkage {
  readonly imports: readonly Link[];
  readonly exports: readonly Link[];
  /** The modules of `export * from`. */
  readonly stars: readonly string[];
  /** It has an `import` or `export` statement, other than TypeScript's forms for CommonJS. */
  readonly isEsModule: boolean;
}

export function linkageOf(module: ParsedModule): Linkage {
  const { tokens, sucrase } = module;
  const { _import, _export } = sucrase.TokenType;
  const imports: Link[] = [];
  const exports: Link[] = [];
  const stars: string[] = [];
  let isEsModule = false;
  for (let at = 0; at < tokens.length; at++) {
    const { type, scopeDepth } = tokens[at];
    if ((type !== _import && type !== _export) || scopeDepth > 0) continue;
    const next = module.textAt(at + 1);
    if (["(", ".", "="].includes(next) || (type === _import && module.textAt(at + 2) === "=")) {
      continue;
    }
    const isType = next === "type" && !["from", ","].includes(module.textAt(at + 2));
    isEsModule ||= !isType && !tokens[at].isType;
    const first = at + (isType ? 2 : 1);
    if (type === _import) {
      const list = module.textAt(first + 1) === "," ? first + 2 : first;
      if (module.textAt(list) === "{") imports.push(...listAt(module, list, isType));
    } else if (module.textAt(first) === "{") exports.push(...listAt(module, first, isType));
    else if (module.textAt(first) !== "*") exports.push(...declarationAt(module, at));
    else if (module.textAt(first + 1) === "from") stars.push(nameAt(module, first + 2));
    else exports.push(plainLink("*", nameAt(module, first + 2), isType));
  }
  return { imports, exports, stars, isEsModule };
}

/** Of a declaration that has several names, only the first. */
export function exportedNamesOf(file: TextFile): Set<string> {
  const module = ParsedModule.of(file);
  return new Set(module ? linkageOf(module).exports.map(({ name }) => name) : []);
}

function listAt(module: ParsedModule, open: number, isOfTypes: boolean): Link[] {
  let close = open;
  while (module.textAt(close) !== "}") close++;
  const hasFrom = module.textAt(close + 1) === "from" && isString(module, close + 2);
  const from = hasFrom ? nameAt(module, close + 2) : undefined;
  const links: Link[] = [];
  for (let start = open + 1, end = start; start < close; start = ++end) {
    while (end < close && module.textAt(end) !== ",") end++;
    // `a`, `type a`, `a as b` or `type a as b`.
    const isMarked = (end - start) % 2 === 0;
    links.push({
      source: nameAt(module, isMarked ? start + 1 : start),
      name: nameAt(module, end - 1),
      ...{ from, isType: isOfTypes || isMarked, start, end: Math.min(end + 1, close) },
    });
  }
  return links;
}

const TYPE_KEYWORDS = ["type", "interface"];

/** Of a declaration that has several names, the first: only that can be a type's name too. */
function declarationAt(module: ParsedModule, keyword: number): Link[] {
  const { tokens, sucrase } = module;
  const isDefault = module.textAt(keyword + 1) === "default";
  for (let at = keyword + 1; at < Math.min(keyword + 6, tokens.length); at++) {
    if (!sucrase.isTopLevelDeclaration(tokens[at])) continue;
    const name = module.textAt(at);
    const isType = TYPE_KEYWORDS.includes(module.textAt(at - 1));
    return [plainLink(name, isDefault ? "default" : name, isType)];
  }
  return [];
}

function plainLink(source: string, name: string, isType: boolean): Link {
  return { source, name, isType, start: 0, end: 0 };
}

function isString({ tokens, sucrase }: ParsedModule, index: number): boolean {
  return tokens[index].type === sucrase.TokenType.string;
}

function nameAt(module: ParsedModule, index: number): string {
  return isString(module, index) ? module.textAt(index).slice(1, -1) : module.textAt(index);
}

interface Linked {
  readonly file: TextFile;
  readonly module: ParsedModule;
  readonly linkage: Linkage;
}

/**
 * The entries of export lists that name only a type. tsc lets `export { Node } from "./ast"` do so
 * without saying it, which only the other file can reveal.
 */
export function typeExportsOf(own: Linked, readImport?: ReadImport): Link[] {
  const modules = new Map<string, Linked | undefined>();
  const open = (specifier: string, importer: Linked): Linked | undefined => {
    const file = readImport?.(specifier, importer.file);
    if (file && !modules.has(file.name)) {
      const module = ParsedModule.of(file);
      modules.set(file.name, module && { file, module, linkage: linkageOf(module) });
    }
    return file && modules.get(file.name);
  };
  const isType = (link: Link, within: Linked, path: readonly Linked[]): boolean => {
    if (link.isType) return true;
    if (link.from !== undefined) return exportsType(open(link.from, within), link.source, path);
    const imported = within.linkage.imports.find(({ name }) => name === link.source);
    if (imported) return isType(imported, within, path);
    // sucrase itself drops the exports of the module's own types.
    if (within === own || link.end === 0) return false;
    const declares = (kind: "types" | "values"): boolean =>
      within.module.declared(kind).has(link.source);
    return declares("types") && !declares("values");
  };
  const exportsType = (
    from: Linked | undefined,
    name: string,
    path: readonly Linked[],
  ): boolean => {
    if (!from || path.includes(from)) return false;
    const deeper = [...path, from];
    const links = from.linkage.exports.filter((link) => link.name === name);
    return links.length > 0
      ? links.every((link) => isType(link, from, deeper))
      : from.linkage.stars.some((star) => exportsType(open(star, from), name, deeper));
  };
  return own.linkage.exports.filter((link) => link.end > 0 && isType(link, own, []));
}
