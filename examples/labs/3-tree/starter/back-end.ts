// Given. For now a correct program is only printed.
import { show, type Statement } from "./tree.ts";

export function backEnd(program: Statement[]): number {
  for (const statement of program) console.log(show(statement));
  return 0;
}
