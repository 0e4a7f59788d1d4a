import type { Fragment, Template } from "@tsbison/runtime/model";

/** The same template in fewer fragments, since the command loads them all at each start. */
export function compact(template: Template): Template {
  return compactWithin(template, new Set(), new Set());
}

/** The branches around it already name some members, and already use some parameters. */
function compactWithin(
  template: Template,
  namedAround: ReadonlySet<string>,
  usedAround: ReadonlySet<number>,
): Template {
  const others = template.filter((each) => typeof each !== "string");
  const members = new Set(others.flatMap((each) => ("member" in each ? each.member : [])));
  const uses = others.flatMap((each) => ("usesParameter" in each ? each.usesParameter : []));
  const declared = others.flatMap((each) => ("parameter" in each ? each.id : []));
  const named = new Set([...namedAround, ...members]);
  const used = new Set([...usedAround, ...uses.filter((id) => declared.includes(id))]);

  const fragments: Fragment[] = [];
  const addText = (text: string): void => {
    if (typeof fragments.at(-1) === "string") fragments.push(`${fragments.pop()}${text}`);
    else if (text) fragments.push(text);
  };
  for (const each of template) {
    if (typeof each === "string") addText(each);
    else if ("parameter" in each && used.has(each.id)) addText(each.parameter);
    else if ("when" in each) {
      const [then, otherwise] = [each.then, each.otherwise].map((arm) =>
        compactWithin(arm, named, used),
      );
      fragments.push({ when: each.when, then, otherwise });
    } else if (!("member" in each) && !("usesParameter" in each && used.has(each.usesParameter))) {
      fragments.push(each);
    }
  }
  const needed = [...members].filter((member) => !namedAround.has(member));
  return [...fragments, ...needed.map((member) => ({ member }))];
}
