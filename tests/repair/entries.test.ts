import { load } from "../support/load.ts";
import { GRAMMAR, mended, repairerOf, SCANNER } from "./language.ts";

const parser = repairerOf();
const BROKEN = "x = (1 + 2;\nprint x // no end\nwhile (x { print @ 3 + + 4; }\n{ y = 5";
const whole = parser.tryParse(BROKEN);

test("parse throws with every problem, and yyparse goes on to the end", () => {
  expect(whole.errors.length).toBeGreaterThan(3);
  expect(() => parser.parse(BROKEN)).toThrow("1:11: missing ')'\n2:8: missing ';'");
  parser.yyrestart(BROKEN);
  expect(parser.yyparse()).toBe(0);
  expect(parser.stderr()).toContain("  fix: insert ')'\n 1 + x = (1 + 2);");
});

test.each([1, 2, 7])("chunks of %d give what the whole does", async (size) => {
  const chunks = BROKEN.match(new RegExp(`.{1,${size}}`, "gs"));
  const stream = async function* () {
    yield* chunks;
  };
  expect(await parser.tryParseAsync(stream())).toEqual(whole);
  expect(parser.tryParse(() => chunks.shift() ?? null)).toEqual(whole);
});

describe("pushed tokens", () => {
  const text = BROKEN.replace("@", "");
  const tokens = [...parser.createScanner(text)];

  test("are repaired as scanned ones are", () => {
    const pushed = parser.createParser();
    for (const { type, value, location } of tokens)
      expect(pushed.push(type, value, location)).toBe("more");
    const { end, last_line, last_column } = tokens.at(-1).location;
    const place = {
      start: end,
      end,
      first_line: last_line,
      last_line,
      first_column: last_column,
      last_column,
    };
    expect(pushed.push(0, undefined, place)).toBe("accept");
    const scanned = parser.tryParse(text);
    expect(pushed).toMatchObject({ ok: false, value: scanned.value });
    const told = ({ message, location }) => [message, location];
    expect(pushed.errors.map(told)).toEqual(scanned.errors.map(told));
    expect(parser.tryParse(mended(text, pushed.errors)).ok).toBe(true);
  });

  test("need no locations", () => {
    const pushed = parser.createParser();
    pushed.push("print");
    pushed.push(parser.Token.NUM, 1);
    expect(pushed.push(")")).toBe("more");
    expect(pushed.expected()).toEqual([]);
    expect(pushed.push(0)).toBe("accept");
    expect(pushed.value).toEqual(["print 1"]);
    expect(pushed.errors[0].repairs[0].description).toBe("replace ')' with ';'");
  });
});

test("a grammar with no scanner spells what its tokens' names tell", () => {
  const alone = load({ grammar: GRAMMAR });
  const text = "while (x) print 1\nx 2;";
  expect(mended(text, alone.tryParse(parser.createScanner(text)).errors)).toBe(
    "while (x) print 1;\nx = 2;",
  );
  const [problem] = alone.tryParse(parser.createScanner("print;")).errors;
  expect(problem).toMatchObject({
    message: "missing number",
    repairs: [{ description: "insert number", edits: [] }, { description: "insert name" }],
  });
});

test("each start symbol is closed in its own way", () => {
  const { repair } = repairerOf({ grammar: `%start program e\n${GRAMMAR}` });
  expect(repair("(1 +", { start: "e" })).toMatchObject({ value: "(1+0)", text: "(1 + 0)" });
  expect(repair("", { start: "e" }).text).toBe("0");
  expect(repair("print 1").text).toBe("print 1;");
});

test("a keyword that falls back is kept as a name, and is not inserted as one", () => {
  const { repair } = repairerOf({ grammar: `%fallback ID "while"\n${GRAMMAR}` });
  expect(repair("print 1 print while + 1;").value).toEqual(["print 1", "print (while+1)"]);
  const [{ repairs }] = repair("x = ;").errors;
  expect(repairs.map(({ description }) => description)).toEqual(["insert '0'", "insert 'x'"]);
});

test("labels give nodes for what is inserted, with no length", () => {
  const grammar = `%define parse.recovery repair
    %token <number> NUM %token ID PRINT WHILE EQ %trivia COMMENT
    %% all: call*[calls] #All ; call: ID[name] '(' separated_list(',', NUM)[args] ')' #Call ;`;
  const scanner = SCANNER.replace('"//".*         ;', '"//".* return COMMENT;');
  const { value, text } = repairerOf({ grammar, scanner }).repair("f(1 2, 3) g(4, // five\n");
  expect(text).toBe("f(1, 2, 3) g(4, 0) // five\n");
  expect(value.calls).toEqual([
    { kind: "Call", name: "f", args: [1, 2, 3], start: 0, end: 9 },
    { kind: "Call", name: "g", args: [4, 0], start: 10, end: 14 },
  ]);
});

test("an edit is only of the file that has the error", () => {
  const rules = `"#" yypush_buffer_state(yy_create_buffer("print 2"));
<<EOF>> { yypop_buffer_state(); if (!YY_CURRENT_BUFFER) yyterminate(); }`;
  const { value, text } = repairerOf({ scanner: SCANNER + rules }).repair("print 1; # print 3;");
  expect(value).toEqual(["print 1", "print 2", "print 3"]);
  expect(text).toBe("print 1; # ;print 3;");
});

test("the steps tell of a repair, and read each token once", () => {
  const steps = [];
  const onStep = ({ kind, name, description }) => {
    if (!["match", "reduce", "shift"].includes(kind))
      steps.push(`${kind} ${name ?? description ?? ""}`.trim());
  };
  repairerOf({ debug: true }).tryParse("x 1 );", { onStep, trace: () => {} });
  expect(steps.join(", ")).toBe(
    "read name, read number, error, repair insert '=' and delete ')', insert '=', resume number, " +
      "read ')', discard ')', read ';', read end of file, accept",
  );
});
