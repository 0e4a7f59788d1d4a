// `--record`: writes what the solution prints into the lab's own files.
import type { TextFile } from "@tsbison/compiler";
import { existsSync, readFileSync, statSync } from "node:fs";
import { FileError } from "../failure.ts";
import { realPathOf } from "../files/real-path.ts";
import { replaceFiles } from "../files/replace-files.ts";
import { show, STDERR } from "../terminal.ts";
import type { Case, Lab, RandomSettings } from "./lab/model.ts";
import { Solution } from "./solution.ts";
import { readRecording, shapingSettings } from "./tests.ts";
import { tidied } from "./transcript.ts";

/** What a teacher has written stays, unless `replaces`. Says whether the solution now passes every case. */
export async function record(lab: Lab, replaces: boolean): Promise<boolean> {
  const solution = new Solution(lab, "recording needs the solution");
  const changes = new Map<Case, string>();
  const differing: Case[] = [];
  const files: TextFile[] = [];
  try {
    for (const each of lab.cases) {
      const output = await solution.outputOn(each);
      if (each.expected !== undefined && tidied(each.expected) === output) continue;
      if (each.expected === undefined || replaces) changes.set(each, output);
      else differing.push(each);
    }
    if (lab.random?.file)
      files.push(await recordedSentences(lab.random, lab.random.file, solution));
  } finally {
    await solution.close();
  }
  files.push(...changedFiles(changes));
  await saveFiles(files);
  const lines = [
    ...[...changes.keys()].map(({ name }) => `Recorded "${name}".`),
    ...files.map(({ name }) => `Wrote ${name}.`),
    ...differing.map(
      ({ name }) =>
        `The solution prints something else for "${name}"; --record=all would take that.`,
    ),
  ];
  show(STDERR, `${lines.join("\n") || "Every case already has what the solution prints."}\n`);
  return differing.length === 0;
}

async function recordedSentences(
  settings: RandomSettings,
  name: string,
  solution: Solution,
): Promise<TextFile> {
  // This refuses a file that is something else.
  if (existsSync(name)) readRecording(name);
  const samples = await solution.randomSamples(settings);
  const head = JSON.stringify(shapingSettings(settings));
  const lines = samples.map((sample) => `  ${JSON.stringify(sample)}`);
  return { name, text: `{"settings": ${head}, "sentences": [\n${lines.join(",\n")}\n]}\n` };
}

function changedFiles(changes: ReadonlyMap<Case, string>): TextFile[] {
  const texts = new Map<string, string>();
  // A file may be listed twice.
  const distinct = new Map(
    [...changes].map((each) => [`${each[0].slot.start} ${each[0].slot.file.name}`, each]),
  );
  const lastFirst = [...distinct.values()].sort(
    ([one], [other]) => other.slot.start - one.slot.start,
  );
  for (const [{ slot, spell }, output] of lastFirst) {
    const text = texts.get(slot.file.name) ?? slot.file.text;
    if (slot.file.text.includes("\uFFFD")) {
      throw new FileError(
        slot.file.name,
        "this file is not UTF-8, so recording would damage it",
        "save it as UTF-8",
      );
    }
    texts.set(slot.file.name, text.slice(0, slot.start) + spell(output) + text.slice(slot.end));
  }
  return [...texts].map(([name, text]) => ({
    name,
    text: readFileSync(name, "latin1").includes("\r\n") ? text.replaceAll("\n", "\r\n") : text,
  }));
}

/** All of them, or none. */
export function saveFiles(files: readonly TextFile[]): Promise<void> {
  return replaceFiles(
    files.map(({ name, text }) => ({
      name,
      path: realPathOf(name),
      data: Buffer.from(text),
      old: statSync(name, { throwIfNoEntry: false }),
    })),
  );
}
