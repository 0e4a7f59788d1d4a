import { partsOf } from "../code.ts";
import { typeUnit, type Member, type Unit } from "./units.ts";

/**
 * The runtime splits a class by topic into a chain of classes, of which only the last is ever
 * constructed. This makes each chain one class again, and leaves the others' names as its aliases.
 */
export function mergeClasses(units: readonly Unit[]): Unit[] {
  const classes = new Map(units.flatMap((unit) => (unit.members ? [[unit.name, unit]] : [])));
  const headOf = (unit: Unit): string => partsOf(unit.code())[0].text;
  const baseOf = (unit: Unit): Unit | undefined =>
    classes.get(/ extends (\w+)/.exec(headOf(unit))?.[1] ?? "");
  const heirs = new Map([...classes.values()].map((unit) => [baseOf(unit), unit]));
  const lastOf = (unit: Unit): Unit => (heirs.has(unit) ? lastOf(heirs.get(unit)!) : unit);
  const membersOf = (unit: Unit | undefined): Member[] =>
    unit ? [...membersOf(baseOf(unit)), ...unit.members!()] : [];

  return units.map((unit) => {
    if (heirs.has(unit))
      return typeUnit(unit.name, () => `type ${unit.name} = ${lastOf(unit).name};`);
    if (!unit.members || !baseOf(unit)) return unit;
    const head = headOf(unit).replace(/ extends \w+/, "");
    const members = (): Member[] =>
      membersOf(unit).sort((a, b) => Number(b.isField) - Number(a.isField));
    return { ...unit, code: () => head, members };
  });
}
