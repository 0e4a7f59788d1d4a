import { javaScript, render, unit as named, type Code, type Name, type Passage } from "../code.ts";
import type { EmittedModule, ModuleKind } from "../model.ts";
import type { Imports } from "./imports.ts";
import { passageText, type Respellings } from "./passages.ts";
import { Reach, type FindUnit } from "./reach.ts";
import type { Statement, Unit } from "./units.ts";

export interface ModulePlan {
  readonly kind: ModuleKind;
  /** Before the imports. */
  readonly head: Code;
  /** The id of the unit that comes before the others: the user's actions. */
  readonly firstUnit?: string;
  /** After the units: the user's code that runs as the module loads. */
  readonly body: Code;
  /** The id of each unit that it exports for good, its own or another module's, by exported name. */
  readonly exports: ReadonlyMap<string, string>;
}

/** Whether the user's code has a name, so that ours must give way. */
export type IsTaken = (name: string) => boolean;

/** Makes modules of the units that the exports and the user's code can reach. */
export function link(
  plans: readonly ModulePlan[],
  findUnit: FindUnit,
  isTaken: IsTaken,
  imports: Imports,
): EmittedModule[] {
  const reach = new Reach(findUnit);
  const byId = reach.units;
  for (const { kind, head, firstUnit, body, exports } of plans) {
    reach.follow(kind, [head, body, [...exports.values()].map(named)]);
    // In an outline no body is there to name it.
    if (firstUnit) reach.follow(kind, named(firstUnit));
  }
  const exportsOf = new Map(plans.map(({ kind, exports }) => [kind, exports]));
  const isPublic = ({ id, name, module }: Unit): boolean => exportsOf.get(module)!.get(name) === id;
  const namings = new Map(
    plans.map(({ kind }) => [kind, localNames(kind, reach.named.get(kind), isTaken)]),
  );
  const nameIn = (module: ModuleKind, unit: Unit): string => namings.get(module)!.get(unit)!;
  const isInline = (unit: Unit): boolean =>
    isPublic(unit) && nameIn(unit.module, unit) === unit.name;

  for (const { kind, exports } of plans) {
    for (const unit of reach.named.get(kind) ?? []) {
      const { module: from, name, isType } = unit;
      if (from === kind) continue;
      const exportedAs = isPublic(unit) ? name : undefined;
      const local = nameIn(kind, unit);
      imports.share({ from, to: kind, name: nameIn(from, unit), local, isType, exportedAs });
    }
    for (const [name, id] of exports) {
      const unit = byId.get(id)!;
      if (unit.module === kind && name === unit.name && isInline(unit)) continue;
      imports.export(kind, nameIn(kind, unit), name, unit.isType);
    }
  }

  const units = [...byId.values()].sort((a, b) => a.order - b.order);
  const hidden = [...reach.globals].filter(isTaken);
  const isErased = units.some((unit) =>
    reach.statements.get(unit)!.some((each) => each.isJavaScript),
  );
  return plans.map(({ kind, head, firstUnit, body }) => {
    const own = units.filter(({ id, module }) => module === kind && id !== firstUnit);
    const declarations = (firstUnit ? [byId.get(firstUnit)!, ...own] : own).map((unit) => [
      "\n",
      reach.statements.get(unit)!.map((each) => statementOf(each, isInline(unit), reach)),
    ]);
    const respellings = respellingsOf(namings.get(kind)!, hidden);
    const spell = (part: Name | Passage): string => {
      if (part.kind === "passage") return passageText(part, respellings);
      if (part.kind === "unit") return nameIn(kind, byId.get(part.name)!);
      if (part.kind === "local") return ownName(part.name, isTaken);
      return respellings.get(part.name) ?? part.name;
    };
    const all = [
      head,
      imports.importsOf(kind, isErased),
      declarations,
      body,
      imports.exportsOf(kind),
    ];
    return { kind, ...render(all, spell) };
  });
}

function respellingsOf(naming: ReadonlyMap<Unit, string>, hiddenGlobals: string[]): Respellings {
  const respellings = new Map(hiddenGlobals.map((name) => [name, `globalThis.${name}`]));
  naming.forEach((name, unit) => name !== unit.name && respellings.set(unit.id, name));
  return respellings;
}

function ownName(name: string, isTaken: IsTaken): string {
  return isTaken(name)
    ? ownName(`${name[0] === name[0].toUpperCase() ? "YY" : "yy"}_${name}`, isTaken)
    : name;
}

/** Two folders of the runtime may each have an `Options`. A module's own keeps its name. */
function localNames(
  module: ModuleKind,
  units: ReadonlySet<Unit> | undefined,
  isTaken: IsTaken,
): Map<Unit, string> {
  const names = new Map<Unit, string>();
  const given = new Set<string>();
  const isGiven = (name: string): boolean => isTaken(name) || given.has(name);
  const give = (unit: Unit): void => {
    const name = ownName(unit.name, isGiven);
    given.add(name);
    names.set(unit, name);
  };
  units?.forEach((unit) => unit.module === module && give(unit));
  units?.forEach((unit) => unit.module !== module && give(unit));
  return names;
}

function statementOf(statement: Statement, isExported: boolean, reach: Reach): Code {
  const { comment, code, members, isJavaScript } = statement;
  const all = [comment, isExported ? "export " : "", code];
  let isFirst = true;
  members?.forEach((member) => {
    const written = reach.members.get(member);
    if (!written?.text) return;
    all.push(member.isSetApart && !isFirst ? "\n" : "", written);
    isFirst = false;
  });
  all.push(members ? "\n}\n" : "\n");
  return isJavaScript ? javaScript(all) : all;
}
