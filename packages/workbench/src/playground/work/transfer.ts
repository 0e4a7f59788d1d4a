// Files on their way in from the reader's disk, and out to it.
import type { TextFile } from "@tsbison/compiler";
import { utf16OrderOf } from "@tsbison/core";
import { strToU8, zipSync } from "fflate";
import { typedIn } from "../../views/stepper/inputs.ts";
import { download } from "../../ui/download.ts";
import { GENERATED_NAME, kindOfName, type Project } from "../project.ts";
import { newWork, saveWork, type Work } from "./saved-work.ts";

const MOST_BYTES = 2_000_000;

export class Unreadable extends Error {}

export async function readFiles(files: readonly File[]): Promise<TextFile[]> {
  const read = async (file: File): Promise<TextFile> => {
    const { name, size } = file;
    if (size > MOST_BYTES) throw new Unreadable(`${name} is too large for the playground.`);
    const buffer = await file.arrayBuffer().catch(() => {
      throw new Unreadable(`${name} cannot be read. If it is a folder, choose the files in it.`);
    });
    const bytes = new Uint8Array(buffer);
    const encoding = { little: "utf-16le", big: "utf-16be", none: "utf-8" }[
      utf16OrderOf(bytes) ?? "none"
    ];
    const text = new TextDecoder(encoding).decode(bytes);
    if (text.includes("\0")) throw new Unreadable(`${name} is not a text file.`);
    return { name, text: text.replace(/\r\n?/g, "\n") };
  };
  return Promise.all(files.map(read));
}

/**
 * A pair makes a project of its own, and so does either half beside an example. Other files join the
 * present project; where they take the place of something, they join a copy of it.
 */
export function withFiles(present: Work, files: readonly TextFile[]): Work {
  const ofKind = (kind: ReturnType<typeof kindOfName>, words: string): TextFile | undefined => {
    const [first, second] = files.filter(({ name }) => kindOfName(name) === kind);
    if (second)
      throw new Unreadable(`${first.name} and ${second.name} are both ${words}: choose one.`);
    return first;
  };
  const [grammar, scanner] = [ofKind("grammar", "grammars"), ofKind("scanner", "scanners")];
  const input = ofKind(undefined, "inputs");
  const modules = files.filter(
    ({ name }) => kindOfName(name) === "imported" && !GENERATED_NAME.test(name),
  );
  const isFresh = present.changedAt === undefined ? !!(grammar ?? scanner) : !!(grammar && scanner);
  const old: Project = isFresh ? {} : present.project;
  // A file that was downloaded has lost its folder.
  const sameAs = (file: TextFile): TextFile | undefined =>
    old.imported?.find(({ name }) => name === file.name) ??
    old.imported?.find(({ name }) => name.endsWith(`/${file.name}`));
  const replaced = modules.map(sameAs);
  const project: Project = {
    ...old,
    grammar: grammar ?? old.grammar,
    scanner: scanner ?? old.scanner,
    imported: [
      ...(old.imported ?? []).filter((file) => !replaced.includes(file)),
      ...modules.map((file, at) => ({ ...file, name: replaced[at]?.name ?? file.name })),
    ],
    ...(input && { input: input.text, isMadeUp: false, earlierInputs: typedIn(old) }),
  };
  const replaces = [grammar && old.grammar, scanner && old.scanner, ...replaced].some(Boolean);
  if (isFresh || replaces) return saveWork(newWork(project, isFresh || present.isTrusted));
  return saveWork({ ...present, project });
}

/** The files and the input, in folders as the imports need them. */
export function downloadAll({ grammar, scanner, imported = [] }: Project, input: string): void {
  const specs = [grammar, scanner].filter((file) => file !== undefined);
  const files = [...specs, ...imported, ...(input ? [{ name: "input.txt", text: input }] : [])];
  const partsOf = (name: string): string[] => name.split("/").filter((part) => !/^\.?$/.test(part));
  const climbs = (name: string): number => partsOf(name).filter((part) => part === "..").length;
  const depth = Math.max(0, ...files.map(({ name }) => climbs(name)));
  const entries = files.map(({ name, text }) => {
    const folders = Array.from({ length: depth - climbs(name) }, () => "src");
    return [
      [...folders, ...partsOf(name).filter((part) => part !== "..")].join("/"),
      strToU8(text),
    ];
  });
  const stem = specs[0]?.name.replace(/\.\w+$/, "") ?? "untitled";
  download(`${stem}.zip`, zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>);
}
