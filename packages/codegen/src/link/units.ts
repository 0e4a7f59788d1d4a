import type { Code } from "../code.ts";
import { specialize, type Uses } from "./specialize.ts";

/** A top-level declaration, emitted only if something names it. */
export interface Unit {
  readonly name: string;
  readonly isType: boolean;
  /** Without `export`; for a class, up to its members. */
  readonly code: () => Code;
  readonly comment?: string;
  /** A class's members, each of which is likewise emitted only if named. */
  readonly members?: () => readonly Member[];
}

export interface Member {
  /** Absent if it is always kept. */
  readonly name?: string;
  readonly isField: boolean;
  readonly code: () => string;
}

export function valueUnit(name: string, code: () => Code, comment?: string): Unit {
  return { name, isType: false, code, comment: comment && `/** ${comment} */\n` };
}

export function typeUnit(name: string, code: () => Code, comment?: string): Unit {
  return { ...valueUnit(name, code, comment), isType: true };
}

const DECLARATION = /^(\/\*\*[^]*?\*\/\n)?export (const|function|class|interface|type) (\w+)/gm;

/** Cuts a file of the runtime into its declarations. */
export function unitsOf(source: string, features: Uses): Unit[] {
  const declarations = [...source.matchAll(DECLARATION)];
  const resolve = (text: string): string =>
    text.includes("yyuses") ? specialize(text.split("\n"), features).join("\n") : text;
  return declarations.map(({ 1: comment = "", 2: keyword, 3: name, index }, place): Unit => {
    const start = index + comment.length + "export ".length;
    const text = source.slice(start, declarations[place + 1]?.index).trimEnd();
    const isType = keyword === "interface" || keyword === "type";
    if (keyword !== "class") return { name, isType, comment, code: () => resolve(text) };
    const bodyStart = text.indexOf("\n") + 1;
    const members = (): Member[] => membersOf(text.slice(bodyStart, -1), resolve);
    return { name, isType, comment, code: () => text.slice(0, bodyStart), members };
  });
}

const MEMBER = /^\n?(?: {2}\/\*\*[^]*?\*\/\n)? {2}(?:(?:get|set|readonly) )?(\w+|\*\[)([!:]?)/gm;

function membersOf(body: string, resolve: (text: string) => string): Member[] {
  const members = [...body.matchAll(MEMBER)];
  return members.map(({ 1: name, 2: mark, index }, place) => ({
    isField: mark !== "",
    name: name === "constructor" || name === "*[" ? undefined : name,
    code: () => resolve(body.slice(index, members[place + 1]?.index)),
  }));
}
