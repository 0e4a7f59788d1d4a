/* JSON, as RFC 8259 defines it, into the values that JSON.parse gives. */

%code requires {
  export type Json = null | boolean | number | string | Json[] | JsonObject;
  export interface JsonObject {
    [key: string]: Json;
  }
}

%token <string> STRING "string"
%token <number> NUMBER "number"
%token TRUE "true" FALSE "false" NULL "null"

%type <Json> value
%type <JsonObject> members
%type <Json[]> elements

%%

value
  : STRING
  | NUMBER
  | "true"            { $$ = true; }
  | "false"           { $$ = false; }
  | "null"            { $$ = null; }
  | '{' '}'           { $$ = {}; }
  | '{' members '}'   { $$ = $members; }
  | '[' ']'           { $$ = []; }
  | '[' elements ']'  { $$ = $elements.slice(); }  /* The copy has no spare room to keep. */
  ;

/* Lists recurse on the left, so that a long one needs no more stack than a short one. */
members
  : STRING ':' value              { $$ = withMember({}, $STRING, $value); }
  | members ',' STRING ':' value  { $$ = withMember($1, $STRING, $value); }
  ;

elements
  : value               { $$ = [$value]; }
  | elements ',' value  { $1.push($value); $$ = $1; }
  ;

%%

function withMember(object: JsonObject, key: string, value: Json): JsonObject {
  if (key === "__proto__") {
    // Assigning would replace the object's prototype.
    const property = { value, writable: true, enumerable: true, configurable: true };
    return Object.defineProperty(object, key, property);
  }
  object[familiar(key)] = value;
  return object;
}

const recentKeys: string[] = Array(1024).fill("");

/** Keys repeat, and a string that has been a key need not be looked up by the engine again. */
function familiar(key: string): string {
  const last = key.length - 1;
  if (last < 0) return key;
  const ends = key.charCodeAt(0) * 31 + key.charCodeAt(last);
  const slot = ((ends * 31 + key.charCodeAt(last >> 1)) * 31 + last) & 1023;
  const recent = recentKeys[slot];
  return recent === key ? recent : (recentKeys[slot] = key);
}
