import { checkTree } from "./checks.js";
import { tryParse } from "./dts.parser.js";
import type { Source } from "./dts.scanner.js";
import type { Problem } from "./dts.tokens.js";
import { flatten } from "./flatten.js";
import { Includes } from "./includes.js";
import { buildTree } from "./merge.js";
import { resolveReferences } from "./references.js";
import type { Report } from "./syntax.js";

/** The passes recurse over the tree; this lets nodes nest about a thousand deep. */
const MAX_PARSER_DEPTH = 5000;

const FILE_START = {
  first_line: 1,
  first_column: 1,
  last_line: 1,
  last_column: 1,
  start: 0,
  end: 0,
};

/** Gives the blob, or else every error that was found. */
export function compile(
  input: Source,
  filename: string,
  includeFolders: readonly string[] = [],
): { blob?: Uint8Array; errors: Problem[] } {
  const params = { includes: new Includes(filename, includeFolders) };
  const { value: source, errors } = tryParse(input, {
    filename,
    params,
    maxDepth: MAX_PARSER_DEPTH,
  });
  if (!source || errors.length > 0) return { errors };

  const report: Report = ({ place }, message) => errors.push({ message, expected: [], ...place });
  const root = buildTree(source, { text: "", place: { filename, location: FILE_START } }, report);
  checkTree(root, report);
  resolveReferences(root, source.isPlugin, report);
  return errors.length > 0 ? { errors } : { blob: flatten(root, source.reservations), errors };
}
