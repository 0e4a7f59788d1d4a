import type { Compilation, TextFile } from "@tsbison/compiler";
import { openPage } from "../page/page.ts";
import { scanTokens } from "../running/scan-tokens.ts";
import { readInput, type ReadInput } from "../theory/read-input.ts";
import { pageDataOf } from "./page-data.ts";
import { programOf } from "./program.ts";

/** The tokens of an input, as a page of these files would read them. There must be a grammar. */
export function tokensOfInput(
  compilation: Compilation,
  imported: readonly TextFile[],
  input: string,
): ReadInput {
  const runs = compilation.spec && compilation.options.actions !== false;
  const program = runs ? programOf(compilation, imported) : undefined;
  return readInput(
    openPage(pageDataOf(compilation, [])),
    input,
    program && scanTokens(program, input),
  );
}
