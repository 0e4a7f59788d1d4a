// From a template of the runtime to text.
import { Step, type Condition, type Template, type UnitContents } from "@tsbison/runtime";
import type { Passage } from "../code.ts";

/** With only the branches that apply. In an outline, a function has no body. */
export function passageOf(
  template: Template,
  unit: UnitContents,
  holds: (condition: Condition) => boolean,
  isOutline: boolean,
): Passage {
  const names: string[] = [];
  const offsets: number[] = [];
  const members: number[] = [];
  let text = "";
  for (let at = 0; at < template.length;) {
    const step = template[at++];
    const first = template[at++];
    const second = template[at++];
    if (step === Step.name) {
      names.push(unit.names[first]);
      offsets.push(second < 0 ? second : text.length + second);
    } else if (step === Step.member) members.push(first);
    else if (step === Step.text) text += unit.text.slice(first, second);
    else if (step === Step.body) {
      if (!isOutline) continue;
      text += "{ throw 0; }";
      break;
    } else if (step === Step.jump || !holds(unit.conditions[first])) at = second;
  }
  return { kind: "passage", text, names, offsets, members };
}

/** What a module calls the units, by id, and the globals that cannot keep their names there. */
export type Respellings = ReadonlyMap<string, string>;

export function passageText({ text, names, offsets }: Passage, respellings: Respellings): string {
  if (respellings.size === 0) return text;
  let written = "";
  let from = 0;
  for (let at = 0; at < names.length; at++) {
    const name = names[at];
    const spelling = respellings.get(name);
    if (spelling === undefined || offsets[at] < 0) continue;
    written += text.slice(from, offsets[at]) + spelling;
    from = offsets[at] + name.length - (name.indexOf("/") + 1);
  }
  return written + text.slice(from);
}
