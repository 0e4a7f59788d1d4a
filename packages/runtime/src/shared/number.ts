/**
 * The number that part of a text spells, if it is as plain as `-12.5`. Fifteen digits and their
 * power of ten are both exact, so one division rounds as `Number` does, in a fraction of its time.
 */
export function yydecimal(
  text: string,
  start: number,
  end: number,
  takesPoint: boolean,
): number | undefined {
  if (end <= start) return undefined;
  const first = text.charCodeAt(start) === 45 ? start + 1 : start;
  if (end === first || end > first + 15) return undefined;
  let number = 0;
  let scale = 0;
  for (let at = first; at < end; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) {
      number = 10 * number + digit;
      scale *= 10;
    } else if (digit === -2 && takesPoint && scale === 0 && at > first) scale = 1;
    else return undefined;
  }
  if (scale > 0) number /= scale;
  return first > start ? -number : number;
}

/** The same for a token's value, which need not be a string. */
export function yydecimalOf(value: unknown, takesPoint: boolean): number | undefined {
  return typeof value === "string" ? yydecimal(value, 0, value.length, takesPoint) : undefined;
}
