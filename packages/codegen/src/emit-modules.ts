import type { Diagnostics } from "@tsbison/core";
import type { EmitInput, EmittedModule } from "./model.ts";

export function emitModules(_input: EmitInput, _diagnostics: Diagnostics): EmittedModule[] {
  return [];
}
