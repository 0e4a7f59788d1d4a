// Types into a grammar through the language server, and prints how long each answer took.
// typist BIN GRAMMAR
import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { CompletionList } from "vscode-languageserver-protocol";
import { Editor } from "../../lsp-client.ts";

const [bin, grammar] = process.argv.slice(2);
const [name, whole] = [basename(grammar), readFileSync(grammar, "utf8")];
const editor = new Editor(bin, dirname(grammar));
await editor.start();

/** A statement goes in before one that is there, in an action in the middle of the file. */
const gap = whole.indexOf("$$ = ", whole.length / 2);
const STATEMENT = "void String($1).length; ";

async function typeStatement(asksForCompletion: boolean): Promise<number[]> {
  const times: number[] = [];
  for (let length = 1; length <= STATEMENT.length; length++) {
    const start = performance.now();
    editor.set(name, whole.slice(0, gap) + STATEMENT.slice(0, length) + whole.slice(gap));
    const isAsking = asksForCompletion && /[\w.$]/.test(STATEMENT[length - 1]);
    const list = isAsking && (await editor.ask<CompletionList>("completion", name, gap + length));
    if (list && list.items.length === 0)
      throw new Error(`nothing is offered after ${STATEMENT.slice(0, length)}`);
    if (list) times.push(performance.now() - start);
    await editor.diagnosticsOf(name);
    if (!asksForCompletion) times.push(performance.now() - start);
  }
  if ((await editor.diagnosticsOf(name)).length > 0)
    throw new Error("the finished statement has a diagnostic");
  return times.sort((a, b) => a - b);
}

const start = performance.now();
editor.set(name, whole);
await editor.diagnosticsOf(name);
const opening = performance.now() - start;
// TypeScript's errors may come later than ours, while it is loading.
editor.set(name, `${whole.slice(0, gap)}[].nothing; ${whole.slice(gap)}`);
await editor.diagnosticsOf(name, (all) => all.length > 0);
await typeStatement(true);
const [diagnostics, completion] = [await typeStatement(false), await typeStatement(true)];
if (editor.log.length > 0) throw new Error(editor.log[0]);
console.log(JSON.stringify({ opening, diagnostics, completion }));
await editor.stop();
