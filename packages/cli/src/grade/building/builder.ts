// The process that builds submissions, one after another. TypeScript is loaded there only once.
import type { Compilation } from "@tsbison/compiler";
import type { DemandName, Recipe } from "../lab/model.ts";
import type { Program } from "../running/protocol.ts";
import type { SubmittedFile } from "../submission.ts";
import { compileFiles, programOf } from "./build.ts";
import { DEMANDS } from "./demands.ts";

export interface BuildRequest {
  readonly recipe: Recipe;
  readonly files: readonly SubmittedFile[];
  readonly demanded: readonly DemandName[];
  /** Given, the answer is what breaks this demand. Otherwise it is the program, or its errors. */
  readonly demand?: DemandName;
}

export type BuildAnswer = Program | string;

export function serveBuilds(): void {
  let last: { key: string; compilation: Compilation } | undefined;
  const answer = ({ recipe, files, demanded, demand }: BuildRequest): BuildAnswer => {
    const key = JSON.stringify([recipe, files]);
    if (last?.key !== key) last = { key, compilation: compileFiles(recipe, files) };
    const { compilation } = last;
    if (demand) return DEMANDS[demand].check({ recipe, compilation, files, demanded });
    return programOf(recipe, compilation, files);
  };
  process.on("message", (request: BuildRequest) => {
    try {
      process.send!({ answer: answer(request) });
    } catch (error) {
      process.send!({ answer: `tsbison failed on these files: ${(error as Error).message}` });
    }
  });
}
