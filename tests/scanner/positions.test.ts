// Whatever the hooks do, text from the source keeps its place, and a quoted line is one of the file's.
import { load } from "../support/load.ts";
import { createRandom, type Random } from "../support/random.ts";
import { caseCount } from "../support/scale.ts";
import { placesOf, scan, scannerOf } from "./scan.ts";

/** A character, and its offset in the source unless it was pushed. */
type Cell = { character: string; offset?: number };

const textOf = (cells: Cell[]) => cells.map(({ character }) => character).join("");

/** The hooks, done in the plainest way on a list of what is left to read. */
class Model {
  left: Cell[];
  match: Cell[] = [];
  /** What `input` has read since the match. */
  taken: Cell[] = [];
  kept: Cell[] = [];
  wantsMore = false;
  /** The length of the word last rejected. */
  rejected = 0;

  constructor(source: string) {
    this.left = source.split("").map((character, offset) => ({ character, offset }));
  }

  next() {
    if (!this.rejected) this.kept = this.wantsMore ? this.match : [];
    const word = this.left.findIndex(({ character }) => !/[a-z]/i.test(character));
    const longest = this.rejected ? this.rejected - 1 : word < 0 ? this.left.length : word;
    this.match = [...this.kept, ...this.left.splice(0, Math.max(longest, 1))];
    [this.taken, this.wantsMore, this.rejected] = [[], false, 0];
    return longest > 0;
  }

  reject() {
    this.rejected = this.match.length - this.kept.length;
    this.left.unshift(...this.match.slice(this.kept.length));
  }

  less(length: number) {
    this.left.unshift(...this.match.splice(length), ...this.taken.splice(0));
  }

  input() {
    this.taken.push(...this.left.splice(0, 1));
  }
}

const { createScanner } = load({
  scanner: `%param { act: (hooks: object) => boolean }
%code instance {
  const hooks = () => ({
    text: yytext, location: yylloc, line: yyline, column: yycolno, now: () => yytext,
    less: (length: number) => yyless(length), more: () => yymore(), read: () => input(),
    push: (text: string) => unput(text), complain: () => yyerror("here"),
  });
}
%%
[a-zA-Z]+  { if (act(hooks())) REJECT; }
.|\\n       { act(hooks()); }
`,
  warnings: ["none"],
});

function placeOf(source: string, offset: number) {
  const lines = source.slice(0, offset).split("\n");
  return [offset, lines.length, lines.at(-1).length + 1];
}

function checkMatch(source: string, model: Model, { text, location, line, column }) {
  const [first, last] = [model.match[0], model.match.at(-1)];
  const start = [location.start, location.first_line, location.first_column];
  const end = [location.end, location.last_line, location.last_column];
  const own = model.match[model.kept.length].offset;
  const lines = source.split("\n");
  expect({ text, start, end, column, isQuoted: lines.includes(line), line }).toEqual({
    text: textOf(model.match),
    start: placeOf(source, first.offset ?? location.start),
    end: placeOf(source, last.offset === undefined ? location.end : last.offset + 1),
    column: location.first_column,
    isQuoted: true,
    line: own === undefined ? line : lines[placeOf(source, own)[1] - 1],
  });
}

function useHook(model: Model, hooks, random: Random) {
  const hook = random.pick(["less", "more", "input", "peek", "unput", "complain"]);
  if (hook === "complain") hooks.complain();
  if (hook === "more") {
    hooks.more();
    model.wantsMore = true;
  }
  if (hook === "less") {
    const length = random.between(
      Math.min(model.kept.length, model.match.length) >> 1,
      model.match.length,
    );
    hooks.less(length);
    model.less(length);
  }
  if (hook === "input" || hook === "peek") {
    const character = hooks.read();
    expect(character).toBe(model.left[0]?.character ?? "");
    if (hook === "input") model.input();
    else if (character) hooks.push(character);
  }
  if (hook === "unput") {
    // It ends in a sign of its own, since text that was just read would be the source's again.
    const sign = String.fromCharCode(0x100 + random.between(0, 0x4000));
    const text = random.pick(["", "X", "\n", "X\nY ", "W".repeat(random.between(1, 300))]) + sign;
    hooks.push(text);
    model.left.unshift(...text.split("").map((character) => ({ character })));
  }
}

test.each(
  Array.from({ length: caseCount({ quick: 40, long: 600 }, "POSITION_CASES") }, (_, n) => n),
)("random hooks, seed %i", (seed) => {
  const random = createRandom(seed);
  const piece = () => random.pick(["ab", "c", " ", "\n", ";", "d".repeat(random.between(1, 400))]);
  const source = random.times(0, 60, piece).join("");
  const model = new Model(source);
  let fuel = 150;
  const act = (hooks) => {
    const isWord = model.next();
    checkMatch(source, model, hooks);
    if (fuel-- <= 0) return false;
    if (isWord && random.chance(0.15)) return model.reject() ?? true;
    random.times(0, 3, () => useHook(model, hooks, random));
    expect(hooks.now()).toBe(textOf(model.match));
    return false;
  };
  const onError = ({ location, sourceLine }) => {
    const line = source.split("\n")[location.first_line - 1];
    if (sourceLine !== undefined) expect(line.slice(0, sourceLine.length)).toBe(sourceLine);
  };
  const size = random.pick([1, 7, 100, Infinity]);
  let at = 0;
  const chunks = () => (at < source.length ? source.slice(at, (at += size)) : null);
  expect(createScanner(chunks, { params: { act }, onError }).yylex()).toBe(0);
  expect(model.left).toEqual([]);
});

test("pushed text moves no position of the source", () => {
  const { createScanner } = scannerOf('%%\n";" unput("\\n");\n"?" return 1;\n.|\\n ;\n');
  expect(placesOf(createScanner("abc; ?"))).toEqual(["?@1:6-1:7[5,6]"]);
});

test("an error and yyline quote the file's own line, whatever was pushed", () => {
  const { outputOf } = scannerOf(
    '%%\nM unput("long");\n"?" { say(yyline); yyerror("what?"); }\n. ;\n',
  );
  const problems = [];
  expect(outputOf("   M ?", { onError: (problem) => problems.push(problem) })).toBe("<   M ?>");
  expect([problems[0].sourceLine, problems[0].location.first_column]).toEqual(["   M ?", 6]);
});

test("yyless gives back what input() has read too", () => {
  const text = "%x R\n%%\np { input(); yyless(0); BEGIN(R); }\n<R>[a-z]+ say(yytext, yycolno);\n";
  expect(scan(text, "pqrs")).toBe("<pqrs,1>");
});

test("yylineno goes back for a pushed line break until that is read, as in flex", () => {
  const text = '%%\na { unput("\\nb"); say(yylineno); }\n[bc] say(yylineno);\n\\n ;\n';
  expect(scan(text, "\na\nc")).toBe("<1><2><3>");
});
