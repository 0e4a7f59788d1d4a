// A file of cases: each is `=== name`, the input, `---`, and what it must print.
import { spanOf, type Diagnostics, type SourceFile } from "@tsbison/core";
import type { Case, Worth } from "./model.ts";

const HEADING = /^===[ \t]+(.*?)[ \t]*(?:\n|$(?![^]))/gm;
const RULE = /^---[ \t]*(?:\n|$(?![^]))/m;
/** `(weight 2, hidden)` after the name. */
const SETTINGS = /[ \t]*\(((?:weight\b|hidden[ \t]*(?=[,)]))[^()]*)\)$/;
/** A line that would be read as a heading or a rule is written with a backslash before it. */
const SPECIAL = String.raw`\\*(?:===[ \t]|---[ \t]*$)`;

export function readCaseFile(
  file: SourceFile,
  defaults: Required<Worth>,
  diagnostics: Diagnostics,
): Case[] {
  const { text } = file;
  const headings = [...text.matchAll(HEADING)];
  if (headings.length === 0) {
    const fix = { message: "start each with a line `=== name`" };
    diagnostics.error("invalid-config", spanOf(file, 0), "there is no case in this file", { fix });
  }
  return headings.map(({ 0: line, 1: title, index }, at) => {
    const [start, end] = [index + line.length, headings[at + 1]?.index ?? text.length];
    const body = text.slice(start, end);
    const rule = RULE.exec(body);
    // With no rule, the blank lines before the next case are no part of the input.
    const input = rule ? body.slice(0, rule.index) : body.replace(/(?<=^|\n)\n+$/, "");
    const expected = rule ? body.slice(rule.index + rule[0].length).trimEnd() : undefined;
    const slotEnd = rule
      ? start + rule.index + rule[0].length + expected!.length
      : start + input.length;
    const worth = worthIn(title);
    if (!worth) {
      const message = "the settings of a case are written as in (weight 2, hidden)";
      diagnostics.error(
        "invalid-config",
        spanOf(file, index, index + line.trimEnd().length),
        message,
      );
    }
    const isOpen = text[start + input.length - 1] !== "\n";
    return {
      ...defaults,
      ...worth,
      name: title.replace(SETTINGS, "") || `case ${at + 1}`,
      input: unescaped(isOpen && input ? `${input}\n` : input),
      expected: expected && unescaped(expected),
      slot: {
        file,
        start: start + input.length,
        end: slotEnd + Number(!!expected && text[slotEnd] === "\n"),
      },
      spell: (output) => `${isOpen ? "\n" : ""}---\n${output && `${escaped(output)}\n`}`,
    };
  });
}

/** Nothing if the settings are misspelt. */
function worthIn(title: string): Worth | undefined {
  let worth: Worth = {};
  for (const setting of SETTINGS.exec(title)?.[1].split(",") ?? []) {
    const weight = /^weight[ :=]*(\d+(?:\.\d+)?)$/.exec(setting.trim())?.[1];
    if (weight !== undefined) worth = { ...worth, weight: Number(weight) };
    else if (setting.trim() === "hidden") worth = { ...worth, hidden: true };
    else return undefined;
  }
  return worth;
}

function escaped(text: string): string {
  return text.replace(new RegExp(`^(?=${SPECIAL})`, "gm"), "\\");
}

function unescaped(text: string): string {
  return text.replace(new RegExp(String.raw`^\\(?=${SPECIAL})`, "gm"), "");
}
