import type { Member } from "./units.ts";
import { renameWords } from "./words.ts";

export interface KeptMember extends Pick<Member, "name" | "isField"> {
  readonly text: string;
}

const THIS = new Map([["this", "yy"]]);

/** The members that some code names in any way but a call on `this`. */
export function membersNamedOpenly(text: string, names: Set<string>): void {
  for (const [, self, name, call] of text.matchAll(/(\bthis)?\.(\w+)(\()?/g)) {
    if (!self || !call) names.add(name);
  }
}

/**
 * The rest of a class after its first line. A method that only the class itself calls becomes a
 * function after it, `yyparser_recover(yy)`: a minifier can shorten that name, and not a member's.
 */
export function classText(
  className: string,
  members: readonly KeptMember[],
  namedOpenly: ReadonlySet<string>,
): string {
  const isInner = ({ name, text }: KeptMember): boolean =>
    name !== undefined && !namedOpenly.has(name) && text.includes(`\n  ${name}(`);
  const all = members.map((member) => ({ ...member, text: member.text.replace(/^\n?/, "\n") }));
  const inner = new Set(all.filter(isInner).map(({ name }) => name));
  const prefix = `${className.toLowerCase()}_`;
  const withCalls = (text: string): string =>
    text.replace(/\bthis\.(\w+)\((\))?/g, (call, name: string, close?: string) =>
      inner.has(name) ? `${prefix}${name}(this${close ?? ", "}` : call,
    );

  const kept = all.filter(({ name }) => !inner.has(name));
  const body = kept.map(({ isField, text }) => withCalls(isField ? text.slice(1) : text));
  const functions = all.filter(isInner).map(({ name, text }) => {
    const own = renameWords(withCalls(text), THIS);
    const self = `${/\byy\b/.test(own) ? "yy" : "_yy"}: ${className}`;
    const head = new RegExp(`^  ${name}\\((\\))?`, "m");
    const declared = own.replace(
      head,
      (_, close) => `  function ${prefix}${name}(${self}${close ?? ", "}`,
    );
    return `\n${declared.replace(/^ {2}/gm, "").trimEnd()}`;
  });
  return `${body.join("").replace(/^\n/, "")}}${functions.join("")}`;
}
