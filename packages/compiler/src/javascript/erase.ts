// Takes the types out of a module with sucrase, which is quick to load and to run.
import type { Linkage } from "./linkage.ts";
import type { ParsedModule } from "./parsed-module.ts";

interface Range {
  readonly start: number;
  readonly end: number;
}

/** What would continue the statement above, were there no semicolon between them. */
const CONTINUATIONS = new Set(["(", "[", "`", "+", "-", "/", "*"]);

const MEMBER_KEYWORDS = ["get", "set", "static"];
const CASTS = ["as", "satisfies"];

/** Whether erasing is all that the module needs in order to run on every Node that we support. */
export function isErasable(module: ParsedModule): boolean {
  const { tokens, sucrase } = module;
  const { TokenType, ContextualKeyword } = sucrase;
  const enums = new Set<string>();
  const leadsToName = (at: number): boolean =>
    module.isName(at + 1) && !module.gapBefore(at + 1).includes("\n");
  return tokens.every(({ type, contextualKeyword, isType }, at) => {
    if (type === TokenType.at || type === TokenType.jsxTagStart) return false;
    if (type === TokenType._import) return isType || module.textAt(at + 2) !== "=";
    if (type === TokenType._export) return module.textAt(at + 1) !== "=";
    // The second block of an enum may use the members of the first.
    if (type === TokenType._enum) return enums.size < enums.add(module.textAt(at + 1)).size;
    switch (contextualKeyword) {
      case ContextualKeyword._namespace:
      case ContextualKeyword._module:
        // sucrase takes a whole namespace for a type.
        return !isType || !leadsToName(at) || module.textAt(at - 1) === "declare";
      case ContextualKeyword._using:
        return isType || !leadsToName(at);
      case ContextualKeyword._accessor:
        return module.gapBefore(at + 1) === "" || !isMemberName(module, at + 1);
      default:
        return true;
    }
  });
}

function isMemberName(module: ParsedModule, at: number): boolean {
  const { name, string, num, hash, bracketL } = module.sucrase.TokenType;
  return [name, string, num, hash, bracketL].includes(module.tokens[at].type);
}

/** The JavaScript for each token, which is empty for most of those of a type. */
export function erase(
  module: ParsedModule,
  linkage: Linkage,
  typeExports: readonly Range[],
): string[] {
  const { tokens } = module;
  // Else sucrase counts them as uses, and keeps the import of a name that no value has.
  const passedOn = linkage.exports.filter(({ from }) => from !== undefined);
  for (const { start, end } of [...typeExports, ...passedOn]) {
    for (let at = start; at < end; at++) tokens[at].identifierRole = null;
  }
  const { code, mappings } = transform(module);
  const pieces = new Array<string>(tokens.length);
  for (let at = tokens.length - 1, end = code.length; at >= 0; at--) {
    const start = mappings[at] ?? end;
    pieces[at] = code.slice(start, end);
    end = start;
  }
  for (const { start, end } of typeExports) pieces.fill("", start, end);
  returnParentheses(module, pieces);
  mendSemicolons(module, pieces);
  dropLastCommas(module, pieces);
  return pieces;
}

/** sucrase's `transform`, writing no blanks or comments: those are laid out afterwards. */
function transform(module: ParsedModule): { code: string; mappings: (number | undefined)[] } {
  const { scopes, sucrase } = module;
  const tokenProcessor = module.processor();
  const { helperManager } = tokenProcessor;
  const { nameManager } = helperManager;
  tokenProcessor.previousWhitespaceAndComments = (): string => "";
  const imported = sucrase.getTSImportedNames(tokenProcessor);
  sucrase.identifyShadowedGlobals(tokenProcessor, scopes, imported);
  const context = { tokenProcessor, scopes, nameManager, helperManager, importProcessor: null };
  const options = { transforms: ["typescript" as const], disableESTransforms: true };
  return new sucrase.RootTransformer(context, options.transforms, false, options).transform();
}

/** sucrase moves `)` past an arrow's return type, which is needed only if that has a line break. */
function returnParentheses(module: ParsedModule, pieces: string[]): void {
  const { tokens, text } = module;
  for (let at = pieces.indexOf(") =>"); at >= 0; at = pieces.indexOf(") =>", at + 1)) {
    let close = at - 1;
    while (tokens[close].isType) close--;
    if (/[\n\r\u2028\u2029]/.test(text.slice(tokens[close].end, tokens[at].start))) continue;
    [pieces[close], pieces[at]] = [")", "=>"];
  }
}

/** An erased statement keeps its semicolon only where that also ends the statement before it. */
function mendSemicolons(module: ParsedModule, pieces: string[]): void {
  for (let start, end = 0; (start = pieces.indexOf("", end)) >= 0; end++) {
    end = start;
    while (pieces[end] === "" || isLeftOver(module, pieces, start, end)) {
      pieces[end++] = "";
    }
    if (wouldModifyNext(module, pieces, start, end)) pieces[start - 1] += ";";
    const isNeeded = CONTINUATIONS.has(pieces[end]?.[0]);
    if (isNeeded && module.textAt(end - 1) === ";") pieces[end - 1] = ";";
  }
}

/** As the field `set: T` would, with no type and no semicolon, make a setter of the next member. */
function wouldModifyNext(
  module: ParsedModule,
  pieces: string[],
  start: number,
  end: number,
): boolean {
  if (!MEMBER_KEYWORDS.includes(pieces[start - 1])) return false;
  const hasType = [0, 1].some(
    (offset) => start + offset < end && module.textAt(start + offset) === ":",
  );
  return hasType && !["=", ";", ",", ")"].includes(pieces[end]);
}

/** Whether the token at `end` is a semicolon whose statement or member is erased from `start` on. */
function isLeftOver(module: ParsedModule, pieces: string[], start: number, end: number): boolean {
  if (pieces[end] !== ";" || module.gapBefore(end) !== "") return false;
  const first = module.textAt(start);
  if (start === 0 || first === "export") return true;
  const isAfterEnd = [";", "{", "}"].includes(pieces[start - 1]);
  return isAfterEnd && module.gapBefore(start).includes("\n") && !CASTS.includes(first);
}

/** Of `{ a, type B }`, on one line. */
function dropLastCommas(module: ParsedModule, pieces: string[]): void {
  for (let at = pieces.indexOf(","); at >= 0; at = pieces.indexOf(",", at + 1)) {
    let end = at + 1;
    while (pieces[end] === "") end++;
    const isLast = end > at + 1 && pieces[end] === "}";
    if (isLast && !module.gapBefore(end).includes("\n")) pieces[at] = "";
  }
}
