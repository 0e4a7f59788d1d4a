import { GENERATED_MARK } from "@tsbison/codegen";
import { specKindOf } from "../target.ts";

const MARK = GENERATED_MARK.replace("// ", "");

/** Whether text is something that tsbison wrote, and so may replace. */
export function isGenerated(text: string): boolean {
  return hasMark(text) || isOurSourceMap(text) || isReport(text);
}

/** The mark opens a comment on the first line, or after a `#!`, doctype or XML declaration. */
function hasMark(text: string): boolean {
  const head = text.replace(/^(#!|<[!?]\w).*\r?\n/, "");
  return [`// ${MARK}`, `<!-- ${MARK}`].some((mark) => head.startsWith(mark));
}

function isOurSourceMap(text: string): boolean {
  try {
    const { version, sources, mappings } = JSON.parse(text);
    const isMap = version === 3 && typeof mappings === "string";
    return isMap && (sources.every(specKindOf) || text.includes(`"${MARK}`));
  } catch {
    return false;
  }
}

/** Bison's and flex's formats have no room for a mark, so these are known by their shape. */
function isReport(text: string): boolean {
  const isOutput = /^Grammar\r?\n\r?\n +0 \$accept:/m.test(text) && /^State 0\r?$/m.test(text);
  const isXml = /^<\?xml[^>]*>\s*<bison-xml-report/.test(text);
  const isBackup = /^(No backing up\.|State #\d+ is non-accepting|Compressed tables)/.test(text);
  return isOutput || isXml || isBackup;
}

/** Lets a map be recognised whatever its sources are called. */
export function markSourceMap(text: string): string {
  return text.replace("{", `{"x_generator":"${MARK}",`);
}
