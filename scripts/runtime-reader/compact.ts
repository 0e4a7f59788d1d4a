import type { Fragment, Passage, Template } from "@tsbison/runtime/model";
import type { Draft, Reference } from "./draft.ts";

/** A draft in as few fragments as can be, since the command goes through them all at each start. */
export function compact(draft: Draft): Template {
  return compactWithin(draft, new Set(), new Set());
}

/** The branches around it already name some members, and already use some parameters. */
function compactWithin(
  draft: Draft,
  namedAround: ReadonlySet<string>,
  usedAround: ReadonlySet<number>,
): Template {
  const others = draft.filter((each) => typeof each !== "string");
  const members = new Set(others.flatMap((each) => ("member" in each ? each.member : [])));
  const uses = others.flatMap((each) => ("usesParameter" in each ? each.usesParameter : []));
  const declared = others.flatMap((each) => ("parameter" in each ? each.id : []));
  const named = new Set([...namedAround, ...members]);
  const used = new Set([...usedAround, ...uses.filter((id) => declared.includes(id))]);

  const fragments: Fragment[] = [];
  // The first passage has the members, since an outline stops at the body.
  let needed = [...members].filter((member) => !namedAround.has(member));
  let run: (string | Reference)[] = [];
  const endRun = (): void => {
    const passage = passageOf(run, needed);
    if (passage) fragments.push(passage);
    [run, needed] = [[], []];
  };
  for (const each of draft) {
    if (typeof each === "string" || "unit" in each || "global" in each) run.push(each);
    else if ("parameter" in each && used.has(each.id)) run.push(each.parameter);
    else if ("when" in each) {
      endRun();
      const [then, otherwise] = [each.then, each.otherwise ?? []].map((arm) =>
        compactWithin(arm, named, used),
      );
      fragments.push({ when: each.when, then, ...(otherwise.length > 0 && { otherwise }) });
    } else if (!("member" in each) && !("usesParameter" in each && used.has(each.usesParameter))) {
      endRun();
      fragments.push(each);
    }
  }
  endRun();
  return fragments;
}

function passageOf(run: readonly (string | Reference)[], members: string[]): Passage | string {
  const references = run.filter((each) => typeof each !== "string");
  const units = [...new Set(references.flatMap((each) => ("unit" in each ? each.unit : [])))];
  const globals = [
    ...new Set(
      references.flatMap((each) => ("global" in each && !each.isErased ? each.global : [])),
    ),
  ];
  const names = [...units, ...globals];
  const places: number[] = [];
  let text = "";
  for (const each of run) {
    if (typeof each === "string") text += each;
    else if (!each.isErased) {
      const name = "unit" in each ? each.unit : each.global;
      places.push(text.length, names.indexOf(name));
      text += name.slice(name.indexOf("/") + 1);
    }
  }
  const lists = Object.entries({ units, globals, places, members });
  const filled = lists.filter(([, list]) => list.length > 0);
  return filled.length > 0 ? { kind: "passage", text, ...Object.fromEntries(filled) } : text;
}
