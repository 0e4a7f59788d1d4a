import { MemoryChecker, type Diagnostic } from "@tsbison/compiler";
import { serve } from "../../running/serve.ts";
import type { Project } from "../project.ts";
import { buildProject, compileProject, type Build } from "./build-project.ts";
import { TypeScriptWanted, unpackTypeScript } from "./typescript.ts";

export interface BuildRequest {
  /** One worker builds and another checks types, so that the views never wait for TypeScript. */
  readonly goal: "build" | "types";
  readonly project: Project;
  readonly typeScript?: Blob;
}

export type BuildReply = "built" | "needs TypeScript";

let checker: MemoryChecker | undefined;

serve(
  async (
    { goal, project, typeScript }: BuildRequest,
    tell: (part: Partial<Build>) => void,
  ): Promise<BuildReply | Diagnostic[]> => {
    const libraries = typeScript && (await unpackTypeScript(typeScript));
    if (goal === "types") {
      checker ??= new MemoryChecker(libraries!);
      const compilation = compileProject({
        ...project,
        options: { ...project.options, warnings: ["none"] },
      });
      return compilation ? checker.check(compilation, project.imported ?? []) : [];
    }
    try {
      buildProject(project, tell);
      return "built";
    } catch (error) {
      if (error instanceof TypeScriptWanted) return "needs TypeScript";
      throw error;
    }
  },
);
