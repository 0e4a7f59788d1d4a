// The command that draws the files in hand, saved or not, as `--html` does.
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, parse } from "node:path";
import { pathToFileURL } from "node:url";
import { LSPErrorCodes, ResponseError } from "vscode-languageserver";
import { JobQueue } from "./checks/job-queue.ts";
import type { Workspace } from "./workspace.ts";

export const WORKBENCH_COMMAND = "tsbison.writeWorkbench";

const queue = new JobQueue("workbench");
let folder: string | undefined;

/** Gives the address of the page, which is in a temporary folder. */
export async function writeWorkbench(workspace: Workspace, uri: unknown): Promise<string> {
  const refusal = (message: string): Error =>
    new ResponseError(LSPErrorCodes.RequestFailed, message);
  if (typeof uri !== "string" || !workspace.documents.get(uri))
    throw refusal("open a grammar or a scanner first");
  const path = workspace.pathOf(uri);
  const outcome = await queue.run("page", { snapshot: await workspace.snapshotOf(path), epoch: 0 });
  if (!outcome || "failure" in outcome)
    throw refusal(`the workbench was not written: ${outcome?.failure ?? "it was asked for again"}`);
  if (outcome.result === undefined)
    throw refusal("mend the errors first: only conflicts leave a workbench to show");
  const page = join(
    (folder ??= mkdtempSync(join(tmpdir(), "tsbison-"))),
    `${parse(path).name}.html`,
  );
  writeFileSync(page, outcome.result);
  return pathToFileURL(page).href;
}
