import { GENERATED_MARK } from "@tsbison/codegen";
import { specKindOf } from "../target.ts";
import { isReport } from "./report-shapes.ts";

const MARK = GENERATED_MARK.replace("// ", "");

/** Whether text is something that tsbison wrote, and so may replace. */
export function isGenerated(text: string): boolean {
  return hasMark(text) || isOurSourceMap(text) || isReport(text);
}

/** The mark opens a comment on the first line, or after a `#!`, doctype or XML declaration. */
function hasMark(text: string): boolean {
  const head = text.replace(/^(#!|<[!?]\w).*\r?\n/, "");
  const marks = [`// ${MARK} from `, `// ${MARK}.`, `<!-- ${MARK}.`];
  return marks.some((mark) => head.startsWith(mark));
}

/** The library's maps have no mark, and are known by their sources. */
function isOurSourceMap(text: string): boolean {
  try {
    const { version, sources, sourcesContent, mappings, x_generator } = JSON.parse(text);
    if (version !== 3 || typeof mappings !== "string") return false;
    return x_generator === MARK || (Array.isArray(sourcesContent) && sources.every(specKindOf));
  } catch {
    return false;
  }
}

/** Lets a map be recognised whatever its sources are called. */
export function markSourceMap(text: string): string {
  return text.replace("{", `{"x_generator":"${MARK}",`);
}
