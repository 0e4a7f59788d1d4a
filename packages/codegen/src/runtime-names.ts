// How the code that codegen writes names the things of the runtime.
import { typedRuntime, type RuntimeMember } from "@tsbison/runtime";
import { local, type Code } from "./code.ts";

/** The scanner or the parser, inside its actions. */
export const YY = local("yy");
export const YYRULE = local("yyrule");
export const YYVALUES = local("yyvalues");
export const YYAT = local("yyat");

/** The location that a `%destructor`, a `%printer` or `yyerror` is given. */
export const YYLOCATION = local("yylocation");

export const SCANNER = "scanner/YYScanner";
export const PARSER = "parser/YYParser";

function memberOf(classId: string | undefined, name: string): RuntimeMember | undefined {
  if (classId === undefined) return undefined;
  for (const { members } of typedRuntime(classId)?.statements ?? []) {
    const member = members?.find((each) => each.name === name);
    if (member) return member;
  }
  return undefined;
}

/** `.edits.less`, for an object of a class of the runtime. The linker keeps each member on the way. */
export function reach(classId: string, path: string): Code {
  let owner: string | undefined = classId;
  return path.split(".").map((name): Code => {
    const member = memberOf(owner, name);
    if (!member) throw new Error(`the runtime's ${classId} has no ${path}`);
    const use = { kind: "member", member: member.number } as const;
    owner = member.part;
    return [`.${name}`, use];
  });
}

export function ofScanner(path: string): Code {
  return [YY, reach(SCANNER, path)];
}

export function ofParser(path: string): Code {
  return [YY, reach(PARSER, path)];
}
