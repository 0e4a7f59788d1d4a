// Text is taken with `$`, not joined from characters, and no rule is tried twice at one place.
{{
import { setMember } from "./values.ts";
}}

document = _ @value _

value
  = string
  / number
  / object
  / array
  / "true" { return true; }
  / "false" { return false; }
  / "null" { return null; }

object = "{" _ members:member|.., _ "," _| _ "}" {
  const object = {};
  for (const member of members) setMember(object, member[0], member[1]);
  return object;
}

member = @string _ ":" _ @value

array = "[" _ @value|.., _ "," _| _ "]"

string = '"' head:$[^"\\\0-\x1f]* rest:$(escape [^"\\\0-\x1f]*)* '"' {
  return rest === "" ? head : JSON.parse(text());
}

escape = "\\" (["\\/bfnrt] / "u" [0-9A-Fa-f]|4|)

number = digits:$("-"? ("0" / [1-9] [0-9]*) ("." [0-9]+)? ([eE] [-+]? [0-9]+)?) {
  return Number(digits);
}

_ = [ \t\n\r]*
