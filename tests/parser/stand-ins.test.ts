// A token's text is not made where the grammar reads only its number or what its quotes hold.
import { compile } from "@tsbison/compiler";
import { load, optionsOf } from "../support/load.ts";

const words = `7 007 -0 1.5 .5 1. 1e3 0x1f 9007199254740993 0.0000001 x "" "a" "two" "wörd" '😀'
  "longer_than_twelve_characters" "`.split(/\s+/);
const scanner = `%%
" " ;
given { yylval = ["(", 1, ")"]; return WORD; }
changed { yytext = "[12]"; return WORD; }
[^ ]+ return WORD;
`;
const grammarWith = (rules, head = "") =>
  `${head}\n%token WORD\n%%\ns: %empty { $$ = []; } | s item { $1.push($2); } ;\n${rules}`;
const hasStandIns = (grammar) =>
  compile(optionsOf({ grammar, scanner })).modules.at(-1).text.includes("yystandIns");

test.each([
  ["Number($1)", true],
  ["+$1", true],
  ["[Number($1), +$1]", true],
  ["$1.slice(1, -1)", true],
  ["(() => $1.slice(1, -1))()", true],
  ["$1.slice(1)", false],
  ["parseFloat($1)", false],
  ["parseInt($1)", false],
  ["[Number($1), $1]", false],
  ["[Number($1), $1.slice(1, -1)]", false],
  ["[$1.slice(1, -1), $1.length]", false],
])("%s is the same of every text", (expression, standsIn) => {
  const grammar = grammarWith(`item: WORD { $$ = ${expression}; } ;`);
  const plain = new Function("$1", `return ${expression}`);
  expect(hasStandIns(grammar)).toBe(standsIn);
  expect(load({ grammar, scanner }).parse(`${words.join(" ")} given changed`)).toEqual(
    [...words, ["(", 1, ")"], "[12]"].map((word) => plain(word)),
  );
});

test.each([
  ["by default", "item: WORD '!' { $$ = Number($1); } | WORD ;", ""],
  ["before $$ is assigned", "item: WORD { if (Number($1) > 7) $$ = 0; } ;", ""],
  ["as $0", "item: WORD below { $$ = Number($1) && $2; } ; below: %empty { $$ = $0; } ;", ""],
  ["by the user's Number", "item: WORD { $$ = Number($1); } ;", "%{ const Number = String; %}"],
])("the text is kept where it is also read %s", (_, rules, head) => {
  expect(load({ grammar: grammarWith(rules, head), scanner }).parse("007")).toEqual(["007"]);
});

test("a destructor is given the text", () => {
  const head = "%destructor { console.log(JSON.stringify($$)); } WORD";
  const grammar = grammarWith("item: WORD '!' { $$ = Number($1); } ;", head);
  const { tryParse, stdout } = load({ grammar, scanner });
  tryParse("007");
  expect(stdout()).toBe('"007"\n');
});
