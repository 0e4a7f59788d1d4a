/**
 * Finds the names in tsbison's own code. It skips comments and strings, and tells a member (after a
 * dot, or declared at the start of a line) from a name that a module must declare.
 */
const WORD =
  /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'\\\\"'|'"'|(?:(?<!\.)\.|[{,] (?=\w+: )|^ +(?:readonly )?(?=\w+(?:\??:|\(.*\)(?:: \w.*(?:;|(?<!=>) \{)| \{)$)))(\w+)|([A-Za-z_]\w*)/gm;

const DESTRUCTURING = /(?:const|let) \{([^}]*)\}/g;

export function forEachWord(
  text: string,
  onName: (name: string) => void,
  onMember: (name: string) => void,
): void {
  WORD.lastIndex = 0;
  for (let match; (match = WORD.exec(text));) {
    if (match[1]) onMember(match[1]);
    else if (match[2]) onName(match[2]);
  }
  if (!text.includes("} =")) return;
  for (const [, names] of text.matchAll(DESTRUCTURING)) names.match(/\w+/g)?.forEach(onMember);
}

export function renameWords(text: string, renames: ReadonlyMap<string, string>): string {
  if (renames.size === 0) return text;
  return text.replace(
    WORD,
    (whole, _member, name?: string) => (name && renames.get(name)) ?? whole,
  );
}
