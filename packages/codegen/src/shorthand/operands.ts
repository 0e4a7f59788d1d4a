// The parts of a rule that is written out, as the code that reduces it reads them.
import type { Code } from "../code.ts";
import { code } from "../code.ts";
import { ofParser, YYAT, YYVALUES } from "../runtime-names.ts";

/** One symbol of a rule as it is written. */
export interface Operand {
  /** An expression that changes nothing, though it may make a new object each time. */
  readonly value: Code;
  /** The value is that of this place of the stack, counted from the rule's first. */
  readonly offset?: number;
  readonly extent: Extent;
  /** It has no place of its own on the stack. */
  readonly isWrittenOut?: boolean;
  /** The `[name]`s inside it, for the node around it. */
  readonly fields?: ReadonlyMap<string, Code>;
  /** A `YYHeld`, if some of it has a `%destructor`. */
  readonly held?: Code;
}

/** Where an operand is in the input. */
export interface Extent {
  readonly location: Code;
  readonly start: Code;
  readonly end: Code;
  readonly store?: (location: Code) => Code;
}

export function placeOf(offset: number): Code {
  return offset === 0 ? YYAT : code`${YYAT} ${offset < 0 ? "-" : "+"} ${Math.abs(offset)}`;
}

export function slotOf(offset: number): Code {
  return code`${YYVALUES}[${placeOf(offset)}]`;
}

/** Of so many places of the stack. With none, it is at the end of the place before. */
export function extentOf(offset: number, length: number): Extent {
  const call = (method: string, values: Code): Code =>
    code`${ofParser(`stack.locations.${method}`)}(${values})`;
  const last = placeOf(offset + length - 1);
  const end = call("endOf", last);
  if (length === 0) return { location: call("readEnd", last), start: end, end };
  const places = length > 1 ? code`${placeOf(offset)}, ${last}` : last;
  return {
    location: call("read", places),
    start: call("startOf", placeOf(offset)),
    end,
    store: (location) => call("write", code`${location}, ${places}`),
  };
}
