/** The candidate that `name` most likely misspells, if any is close enough to offer. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const lowered = name.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.floor(Math.min(name.length, 12) / 3) + 1;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= bestDistance) continue;
    const other = candidate.toLowerCase();
    while (isWithin(bestDistance - 1, lowered, 0, other, 0)) {
      best = candidate;
      bestDistance--;
    }
  }
  return best;
}

/**
 * Whether so many edits can turn `a` from `i` on into `b` from `j` on. Insertions, deletions,
 * substitutions and swaps of neighbours each count one.
 */
function isWithin(edits: number, a: string, i: number, b: string, j: number): boolean {
  if (Math.abs(a.length - i - (b.length - j)) > edits) return false;
  while (i < a.length && a.charCodeAt(i) === b.charCodeAt(j)) {
    i++;
    j++;
  }
  if (i >= a.length || j >= b.length) return true;
  const isSwap = a[i] === b[j + 1] && a[i + 1] === b[j];
  return (
    isWithin(edits - 1, a, i + 1, b, j + 1) ||
    isWithin(edits - 1, a, i + 1, b, j) ||
    isWithin(edits - 1, a, i, b, j + 1) ||
    (isSwap && isWithin(edits - 1, a, i + 2, b, j + 2))
  );
}
