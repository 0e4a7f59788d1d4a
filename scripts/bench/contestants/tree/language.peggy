// One rule for each level of precedence, folded from a flat list, as Peggy's documentation shows.
// No rule reads an expression twice, so the grammar needs no cache.
{{
import { KEYWORDS, TAG_WORDS, TYPE_WORDS } from "../vocabulary.ts";

const keywords = new Set(KEYWORDS);
const typeWords = new Set(TYPE_WORDS);
const tagWords = new Set(TAG_WORDS);

function fold(left, tail) {
  for (const [operator, right] of tail) {
    const loc = { start: left.loc.start, end: right.loc.end };
    left = { type: "Binary", operator, left, right, loc };
  }
  return left;
}
}}

program = _ @(@function _)*

function = specifiers:specifiers name:name _ "(" _ parameters:parameter|.., _ "," _| _ ")" _ body:block
  { return { type: "Function", specifiers, name, parameters, body, loc: location() }; }

specifiers = (@specifier _)+

specifier
  = word:word &{ return typeWords.has(word); } { return word; }
  / word:word &{ return tagWords.has(word); } _ name:name { return word + " " + name; }

parameter = specifiers:specifiers name:name
  { return { type: "Parameter", specifiers, name, loc: location() }; }

block = "{" _ body:(@statement _)* "}" { return { type: "Block", body, loc: location() }; }

statement
  = block
  / "if" end _ test:condition _ body:statement otherwise:(_ "else" end _ @statement)?
    { return { type: "If", test, body, otherwise, loc: location() }; }
  / "return" end _ value:expr _ ";" { return { type: "Return", value, loc: location() }; }
  / "for" end _ "(" _ first:expr _ ";" _ test:expr _ ";" _ step:expr _ ")" _ body:statement
    { return { type: "For", first, test, step, body, loc: location() }; }
  / "while" end _ test:condition _ body:statement
    { return { type: "While", test, body, loc: location() }; }
  / "switch" end _ test:condition _ body:statement
    { return { type: "Switch", test, body, loc: location() }; }
  / "do" end _ body:statement _ "while" _ test:condition _ ";"
    { return { type: "Do", body, test, loc: location() }; }
  / "case" end _ value:expr _ ":" { return { type: "Case", value, loc: location() }; }
  / "default" _ ":" { return { type: "Default", loc: location() }; }
  / "break" _ ";" { return { type: "Break", loc: location() }; }
  / "continue" _ ";" { return { type: "Continue", loc: location() }; }
  / "goto" end _ name:name _ ";" { return { type: "Goto", name, loc: location() }; }
  / value:expr _ ";" { return { type: "Effect", value, loc: location() }; }
  / specifiers:specifiers name:name _ value:("=" _ @expr _)? ";"
    { return { type: "Variable", specifiers, name, value, loc: location() }; }

condition = "(" _ @expr _ ")"

expr = target:or rest:(_ @("=" / "+=" / "-=") _ @expr)? {
  if (rest === null) return target;
  return { type: "Assign", operator: rest[0], target, value: rest[1], loc: location() };
}

or = head:and tail:(_ @"||" _ @and)* { return fold(head, tail); }
and = head:equality tail:(_ @"&&" _ @equality)* { return fold(head, tail); }
equality = head:relation tail:(_ @("==" / "!=") _ @relation)* { return fold(head, tail); }
relation = head:sum tail:(_ @("<=" / ">=" / [<>]) _ @sum)* { return fold(head, tail); }
sum = head:product tail:(_ @[-+] !"=" _ @product)* { return fold(head, tail); }
product = head:unary tail:(_ @[*/%] _ @unary)* { return fold(head, tail); }

unary
  = postfix
  / operator:([-!*&] / "++" / @"sizeof" end) _ operand:unary
    { return { type: "Unary", operator, operand, loc: location() }; }

postfix = object:primary suffixes:(_ @suffix)* {
  for (const node of suffixes) {
    if (node.type === "Call") node.callee = object;
    else node.object = object;
    node.loc.start = object.loc.start;
    object = node;
  }
  return object;
}

suffix
  = "(" _ values:expr|.., _ "," _| _ ")"
    { return { type: "Call", callee: null, values, loc: location() }; }
  / "[" _ index:expr _ "]" { return { type: "Index", object: null, index, loc: location() }; }
  / operator:("." / "->") _ name:name
    { return { type: "Member", operator, object: null, name, loc: location() }; }

primary
  = name:name { return { type: "Name", name, loc: location() }; }
  / digits:$([0-9]+ ("." [0-9]+)?) { return { type: "Number", value: Number(digits), loc: location() }; }
  / quoted:$('"' ([^"\\\n]+ / "\\" .)* '"') { return { type: "String", text: quoted, loc: location() }; }
  / "(" _ inner:expr _ ")" { return { type: "Group", inner, loc: location() }; }

name = @word:word !{ return keywords.has(word); }
word = $([A-Za-z_] [A-Za-z0-9_]*)
end = ![A-Za-z0-9_]

_ = [ \t\n]* (comment [ \t\n]*)*
comment = "//" [^\n]* / "/*" ([^*]+ / "*" !"/")* "*/"
