import HELPERS from "../../../dist/helpers.ts";

const HEADING = `// What this program used of C and its library, where TypeScript has nothing that means the same.
// \`tsbison import\` copied it here. It is yours now: change it, or delete what you no longer need.`;

/** The module of the helpers that are named, and of those that they need. */
export function helpersModule(names: Iterable<string>): string {
  const wanted = new Set(names);
  for (const name of wanted)
    for (const used of HELPERS.find((each) => each.name === name)!.uses) wanted.add(used);
  const texts = HELPERS.filter(({ name }) => wanted.has(name)).map(({ text }) => text);
  const imports = texts.filter((text) => text.startsWith("import "));
  const blocks = [HEADING, imports.join("\n"), ...texts.filter((text) => !imports.includes(text))];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

export function isTypeOnly(name: string): boolean {
  return /^export type /m.test(HELPERS.find((each) => each.name === name)!.text);
}
