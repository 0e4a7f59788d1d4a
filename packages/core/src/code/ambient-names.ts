/** What `declare`, TypeScript's `extern`, promises will be there when the code runs. */
export function ambientNames(text: string): string[] {
  const keyword = /\bdeclare\s+global\b/.test(text) ? "" : String.raw`declare\s+`;
  const pattern = String.raw`\b${keyword}(?:const|let|var|function|class|enum)\s+([\w$]+)`;
  return Array.from(text.matchAll(new RegExp(pattern, "g")), ([, name]) => name);
}
