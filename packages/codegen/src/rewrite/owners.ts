import type { Hook } from "@tsbison/actions";
import { code, unit, type Code } from "../code.ts";
import type { Context } from "../context.ts";
import { ofParser, PARSER, reach, SCANNER, YY } from "../runtime-names.ts";
import type { Place } from "./place.ts";

/** The object that a hook works on, as some piece of code reaches it. */
export class Owner {
  readonly code: Code;
  /** Absent for a source of tokens of any kind, whose members are just the hooks' names. */
  private readonly classId: string | undefined;

  constructor(object: Code, classId?: string) {
    this.code = object;
    this.classId = classId;
  }

  member(path: string): Code {
    return [this.code, this.classId ? reach(this.classId, path) : `.${path}`];
  }

  /** A method, as a function that can be passed on. */
  bound(path: string): Code {
    const part = path.split(".").slice(0, -1).join(".");
    return code`${this.member(path)}.bind(${part ? this.member(part) : this.code})`;
  }

  /** A member of the parser, or undefined outside a parse. */
  ifRunning(path: string): Code {
    if (this.code === YY) return this.member(path);
    return code`${unit("parser/yyparsers")}.running?${reach(PARSER, path)}`;
  }
}

export function lexerOfParser(): Owner {
  return new Owner(ofParser("cursor.lexer"));
}

export function ownerOf(owner: Hook["owner"], place: Place, { spec, features }: Context): Owner {
  const isInside = place.level !== "module";
  if (isInside && place.module === owner)
    return new Owner(YY, owner === "parser" ? PARSER : SCANNER);
  if (owner === "scanner" && spec) {
    features.add("ambientScanner");
    return new Owner([unit("scanner/yycurrent"), "()"], SCANNER);
  }
  if (isInside && place.module === "parser") return lexerOfParser();
  features.add("ambientParser");
  if (owner === "scanner") return new Owner([unit("parser/yylexer"), "()"]);
  return new Owner([unit("parser/yyparser"), "()"], PARSER);
}
