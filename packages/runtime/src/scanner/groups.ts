import { yyafterCharacter, yycolumnOf } from "./walks.ts";

/** An NFA for a rule with named groups. A step that names no `next` goes on to the one after it. */
export interface YYGroupProgram {
  names: readonly string[];
  steps: readonly {
    /** Takes a character of one of these columns. */
    take?: readonly number[];
    /** The steps that may follow, the preferred one first; none for the step that accepts. */
    next?: readonly number[];
    /** Notes the place: slot 2i is the start of group i, and 2i + 1 its end. */
    mark?: number;
  }[];
}

/** Pike's algorithm: all the NFA's threads run side by side, in time linear in the text. */
export function yyfindGroups(
  { names, steps }: YYGroupProgram,
  text: string,
): Record<string, string | undefined> {
  type Thread = [step: number, marks: readonly number[]];
  const visitedAt = new Int32Array(steps.length).fill(-1);
  let threads: Thread[] = [[0, []]];
  let found: readonly number[] = [];
  for (let at = 0; at <= text.length; at = yyafterCharacter(text, at)) {
    const column = at < text.length ? yycolumnOf(text.codePointAt(at)!) : 0;
    const pending = threads.reverse();
    threads = [];
    for (let thread; (thread = pending.pop());) {
      const [index, marks] = thread;
      if (visitedAt[index] === at) continue;
      visitedAt[index] = at;
      const { take, next, mark } = steps[index]!;
      if (take) {
        if (take.includes(column)) threads.push([index + 1, marks]);
      } else if (!next) {
        pending.push([index + 1, Object.assign([...marks], { [mark!]: at })]);
      } else {
        if (next.length === 0) found = marks;
        for (const step of [...next].reverse()) pending.push([step, marks]);
      }
    }
  }
  const textOf = (start?: number, end?: number): string | undefined =>
    end === undefined ? undefined : text.slice(start, end);
  return Object.fromEntries(names.map((name, i) => [name, textOf(found[2 * i], found[2 * i + 1])]));
}
