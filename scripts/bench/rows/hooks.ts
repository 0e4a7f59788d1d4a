import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { generateModules, withTsbison } from "../harness/builders.ts";
import type { Row } from "../harness/report.ts";
import { execute, folderFor, inBench, writeIn } from "../harness/workspace.ts";
import { ENTRY_LOOPS, HOOK_LOOPS } from "../inputs/hook-loops.ts";
import { writeInput } from "./inputs.ts";
import { growth } from "./linearity.ts";

export const hooks: Row = (settings) => {
  const repeats = Math.ceil(settings.megabytes * 4000);
  const works = [...HOOK_LOOPS, ...ENTRY_LOOPS].map((loop, index) => {
    const { name, grammar, scanner, piece, actions } = loop;
    const files = [writeInput(settings, `loop${index}.l`, scanner)];
    if (grammar) files.unshift(writeInput(settings, `loop${index}.y`, grammar));
    const inputAt = (scale: number) => ({
      path: writeInput(settings, `loop${index}-${scale}.txt`, piece.repeat(repeats * scale)),
      answer: `${actions * repeats * scale} values`,
    });
    return { name, build: withTsbison("count", files, ["-Wnone"]), inputAt };
  });
  const measured = growth({ ...settings, runs: Math.min(settings.runs, 3) }, "hooks", works);
  const note = `${repeats.toLocaleString("en")} turns of each loop, and ten times as many.`;
  return [{ title: "Every hook and entry point in a loop", note, ...measured }];
};

/** What the problems of large inputs keep alive once the inputs are gone. */
export const retention: Row = (settings) => {
  const folder = folderFor(settings, "retention");
  const files = ["textbook.y", "textbook.l"].map((name) => inBench(`contestants/json/${name}`));
  const module = JSON.stringify(pathToFileURL(generateModules(folder, files)).href);
  const megabytes = 2 * settings.megabytes;
  writeIn(
    folder,
    "retain.mjs",
    `import { tryParse } from ${module};
    const used = () => (gc(), process.memoryUsage().heapUsed);
    const before = used();
    const textOf = (n) => "[" + "123456789,\\n".repeat(${megabytes * 1e6} / 11) + \`"wrong, number \${n}" 1]\`;
    const kept = Array.from({ length: 10 }, (_, n) => tryParse(textOf(n)).errors);
    console.log(kept.every((errors) => errors[0].sourceLine.includes("wrong")) ? used() - before : NaN);`,
  );
  const [bytes] = execute([process.execPath, "--expose-gc", join(folder, "retain.mjs")], folder);
  const goals = [{ label: "Memory held", value: Number(bytes) / 1e6, unit: " MB", limit: 1 }];
  const note = `Ten parses of ${megabytes} MB each, of which only the errors are kept.`;
  return [{ title: "What problems hold", note, results: [], goals }];
};
