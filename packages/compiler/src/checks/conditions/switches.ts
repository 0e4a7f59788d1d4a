import { effectOf, entersCondition, type NameUse, type Piece } from "@tsbison/actions";

/** A `BEGIN`, push or pop. */
interface Switch {
  readonly isPop: boolean;
  /** Present when the condition is given by a plain name. */
  readonly target?: NameUse;
}

export function switchesIn({ facts }: Piece): Switch[] {
  const names = facts?.names ?? [];
  return names.flatMap(({ name, isOwn, call }): Switch[] => {
    if (isOwn) return [];
    if (effectOf(name) === "pop") return [{ isPop: true }];
    if (!entersCondition(name)) return [];
    const argument = call?.arguments[0];
    const isArgument = ({ span }: NameUse): boolean => span.start === argument?.span.start;
    return [
      { isPop: false, target: argument?.kind === "name" ? names.find(isArgument) : undefined },
    ];
  });
}
