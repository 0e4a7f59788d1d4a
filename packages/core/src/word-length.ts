/** Stack frames and TypeScript's errors give a point; the caret covers the word or string there. */
export function wordLength(rest: string): number {
  return /^(?:[\p{L}\p{N}_$@]+|"[^"\n]*"|'[^'\n]*')/u.exec(rest)?.[0].length ?? 1;
}
