import { load } from "../support/load.ts";
import { createRandom } from "../support/random.ts";
import { caseCount } from "../support/scale.ts";

const { createDocument, tryParse, tokenName } = load({
  warnings: ["none"],
  grammar: `%glr-parser %define api.editor
    %token NAME %%
    program: statement+ #Program;
    statement: e ';' %dprec 1 #Evaluate | NAME '(' NAME ')' ';' %dprec 2 #Declare;
    e: NAME #Name | '(' e ')' #Group | NAME '(' e ')' #Call
     | '(' separated_nonempty_list(',', NAME) ')' '>' e #Arrow;`,
  scanner: "%%\n[a-z]+ return NAME;\n[ \\n]+ ;\n[(),;>] return yytext;\n",
});

const kindsIn = (node) =>
  node.type === "rule" ? [node.kind, ...node.children.flatMap(kindsIn)] : [];
const shapeOf = (node) => [node.type, node.kind, node.start, node.end, node.children.map(shapeOf)];

test("a document takes the stack that survives, or the higher %dprec", () => {
  const { tree, errors } = createDocument("(a) > (b); t(x); t((x));");
  expect(errors).toEqual([]);
  expect(kindsIn(tree).join(" ")).toBe(
    "Program Evaluate Arrow Group Name Declare Evaluate Call Group Name",
  );
});

test("a repair may need the branch that a deterministic parser would not take", () => {
  const { errors } = createDocument("(a b) > c;");
  expect(errors.map(({ repairs }) => repairs[0].description)).toEqual(["insert ','"]);
});

test("completion offers what any stack could take", () => {
  expect(createDocument("(a) ;").complete(4).tokens.map(tokenName).sort()).toEqual(["';'", "'>'"]);
});

test("an edited document is what a new one would be, and has errors just when the parser has", () => {
  const random = createRandom(1);
  const whole = "(a) > (b); t(x);\n(a, b) > f((c)); ((d));\n".repeat(40);
  let document = createDocument(whole);
  for (let count = caseCount({ quick: 40, long: 600 }); count > 0; count--) {
    if (count % 5 === 0) document = document.edit(0, document.text.length, whole);
    const start = random.between(0, document.text.length - 2);
    const text = random.pick(["", "(", ")", ",", ";", " > x", "q", "(y);"]);
    document = document.edit(start, start + random.between(0, 2), text);
    expect(shapeOf(document.tree)).toEqual(shapeOf(createDocument(document.text).tree));
    expect([...document.leaves()].map((leaf) => leaf.text).join("")).toBe(document.text);
    expect(document.errors.length === 0).toBe(tryParse(document.text).ok);
  }
});
