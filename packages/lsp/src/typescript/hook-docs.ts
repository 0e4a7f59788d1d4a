import { distFile } from "@tsbison/cli/project";
import { readFileSync } from "node:fs";

let docs: Map<string, string> | undefined;

/** What the manual's tables say of a hook, in Markdown. */
export function docsOfHook(name: string): string | undefined {
  return (docs ??= readDocs()).get(name);
}

function readDocs(): Map<string, string> {
  const found = new Map<string, string>();
  let page = "";
  try {
    page = readFileSync(distFile("../docs/hooks.md"), "utf8");
  } catch {
    // An installation that was stripped of its docs has hovers without them.
  }
  for (const [, hooks, meaning] of page.matchAll(/^\| (`.*?) +\| (.*?) +\|$/gm)) {
    const text = meaning.replace(/\[([^\]]*)\]\([^)]*\)/g, "$1").replaceAll("\\|", "|");
    for (const [, name] of hooks.matchAll(/`(\w+)/g)) if (!found.has(name)) found.set(name, text);
  }
  return found;
}
