// Writes the drafts of one unit as templates, and gathers what their steps point into.
import { Step, type Condition, type Template, type UnitContents } from "@tsbison/runtime/model";
import type { Draft } from "./draft.ts";

export class StepWriter implements UnitContents {
  text = "";
  readonly names: string[] = [];
  readonly conditions: Condition[] = [];

  templateOf(draft: Draft): Template {
    const steps: number[] = [];
    this.write(withUnreadParametersMarked(draft, draft), steps, new Set());
    return steps;
  }

  /** `needed` are the members that the branches around it already need. */
  private write(draft: Draft, steps: number[], needed: ReadonlySet<number>): void {
    const members = new Set(needed);
    // These come first, since an outline stops at the body.
    for (const each of draft) {
      if (typeof each === "string" || !("member" in each) || members.has(each.member)) continue;
      members.add(each.member);
      steps.push(Step.member, each.member, 0);
    }
    let start = this.text.length;
    const endText = (): void => {
      if (start < this.text.length) steps.push(Step.text, start, this.text.length);
      start = this.text.length;
    };
    for (const each of draft) {
      if (typeof each === "string") this.text += each;
      else if ("name" in each) {
        const { name, isErased } = each;
        steps.push(Step.name, indexIn(this.names, name), isErased ? -1 : this.text.length - start);
        if (!isErased) this.text += name.slice(name.indexOf("/") + 1);
      } else if ("body" in each) {
        endText();
        steps.push(Step.body, 0, 0);
      } else if ("when" in each) {
        endText();
        let target = steps.push(Step.unless, indexIn(this.conditions, each.when), 0) - 1;
        this.write(each.then, steps, members);
        if (each.otherwise?.length) {
          steps[target] = steps.push(Step.jump, 0, 0);
          target = steps.length - 1;
          this.write(each.otherwise, steps, members);
        }
        steps[target] = steps.length;
        start = this.text.length;
      }
    }
    endText();
  }
}

function indexIn<Item>(list: Item[], item: Item): number {
  const index = list.findIndex((each) => JSON.stringify(each) === JSON.stringify(item));
  return index < 0 ? list.push(item) - 1 : index;
}

/** For `noUnusedParameters`: a parameter starts with `_` unless a branch that reads it applies. */
function withUnreadParametersMarked(draft: Draft, whole: Draft): Draft {
  return draft.flatMap((each): Draft => {
    if (typeof each === "string") return [each];
    if ("when" in each) {
      const [then, otherwise] = [each.then, each.otherwise ?? []].map((arm) =>
        withUnreadParametersMarked(arm, whole),
      );
      return [{ when: each.when, then, otherwise }];
    }
    if (!("parameter" in each)) return [each];
    const when = whenRead(each.id, whole);
    if (typeof when === "boolean") return [when ? "" : "_", each.parameter];
    return [{ when: { not: when }, then: ["_"] }, each.parameter];
  });
}

function whenRead(id: number, draft: Draft): Condition | boolean {
  const any: Condition[] = [];
  for (const each of draft) {
    if (typeof each === "string") continue;
    if ("usesParameter" in each && each.usesParameter === id) return true;
    if (!("when" in each)) continue;
    const arms = [
      [each.when, whenRead(id, each.then)],
      [{ not: each.when }, whenRead(id, each.otherwise ?? [])],
    ] as const;
    for (const [applies, isRead] of arms)
      if (isRead) any.push(isRead === true ? applies : { all: [applies, isRead] });
  }
  return any.length > 1 ? { any } : (any[0] ?? false);
}
