// Short texts that are equal only when two results are: a worker's, and what the input was made from.

export interface Tally {
  tokens: number;
  names: number;
  /** In all the tokens together. */
  characters: number;
}

export function describeScan({ tokens, names, characters }: Tally): string {
  return `${tokens} tokens, ${names} names, ${characters} characters`;
}

interface Point {
  line: number;
  column: number;
}

/** Each contestant keeps locations in its own form: Peggy's, Jison's or tsbison's. */
type AnyLocation =
  | { start: Point; end: Point }
  | (Record<`${"first" | "last"}_${keyof Point}`, number> & { range?: number[] });

function pointsOf(location: AnyLocation): number[] {
  if (!("first_line" in location)) {
    const { start, end } = location;
    return [start.line, start.column, end.line, end.column];
  }
  const { first_line, first_column, last_line, last_column, range } = location;
  // Jison counts columns from 0.
  const shift = range ? 1 : 0;
  return [first_line, first_column + shift, last_line, last_column + shift];
}

/** An FNV-1a hash of every key and value, in order. */
function digest(values: Iterable<unknown>, locationKey?: string): string {
  let hash = 0x811c9dc5;
  let count = 0;
  const mix = (text: string): void => {
    for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 16777619);
    hash = Math.imul(hash ^ text.length, 16777619);
  };
  const visit = (value: unknown): void => {
    count++;
    mix(Array.isArray(value) ? "[" : typeof value);
    if (typeof value !== "object" || value === null) return mix(String(value));
    for (const [key, member] of Object.entries(value)) {
      mix(key);
      if (key === locationKey) mix(pointsOf(member).join());
      else visit(member);
    }
    mix("end");
  };
  for (const value of values) visit(value);
  return `${count} values, hash ${(hash >>> 0).toString(16)}`;
}

export function describeValue(value: unknown): string {
  return digest([value]);
}

export function describeTree(nodes: Iterable<unknown>): string {
  return digest(nodes, "loc");
}
