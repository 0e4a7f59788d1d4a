import type { Modules } from "./generated.ts";
import { Host } from "./host.ts";
import { loadProgram } from "./load-program.ts";
import type { Program, TypedToken } from "./protocol.ts";

/** An input with more is refused, so the scanner is stopped just after so many. */
export const MOST_TOKENS = 5000;

/** Runs the scanner's actions and none of the grammar's, and drops what they print. Absent if they fail. */
export function scanTokens(program: Program, input: string): TypedToken[] | undefined {
  const modules = program.modules.map((file) =>
    file.kind === "scanner" ? file : { ...file, kind: undefined },
  );
  const ignore = (): void => {};
  const tokens: TypedToken[] = [];
  try {
    const { scanner }: Modules = loadProgram({ ...program, modules }, new Host(input, ignore));
    const options = { params: {}, trace: ignore, onError: ignore, yyout: { write: ignore } };
    for (const { type, text, location } of scanner!.createScanner(input, options)) {
      const code = typeof type === "string" ? type.codePointAt(0)! : Number(type);
      if (tokens.push({ code, text, start: location.start, end: location.end }) > MOST_TOKENS)
        break;
    }
    return tokens;
  } catch {
    return undefined;
  }
}
