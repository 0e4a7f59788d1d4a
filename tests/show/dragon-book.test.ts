// Holds `--textbook` to the results that the book works out.
import { folderWith, tsbison } from "../support/cli.ts";
import { book } from "./book.ts";

const cwd = folderWith(book);

function show(line: string, ...more: string[]) {
  const { status, stdout, stderr } = tsbison(["show", ...line.split(" "), "--textbook", ...more], {
    cwd,
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

const json = (line: string, ...more: string[]) => JSON.parse(show(line, "--format=json", ...more));

/** A table written with `|` between its cells. */
const cells = (text: string) =>
  text
    .trim()
    .split("\n")
    .map((row) => row.split("|").map((cell) => cell.trim()));

/** A table written with blanks between its cells, and `.` for an empty one. */
const grid = (text: string) =>
  text
    .trim()
    .split("\n")
    .map((row) =>
      row
        .trim()
        .split(/ +/)
        .map((cell) => (cell === "." ? "" : cell)),
    );

const itemText = ({ lhs, rhs, dot }) => `${lhs}→${rhs.toSpliced(dot, 0, "·").join("")}`;

test("FIRST and FOLLOW", () => {
  expect(json("sets ll.y")).toEqual({
    E: { nullable: false, first: ["id", "("], follow: [")", "$"] },
    Ep: { nullable: true, first: ["+"], follow: [")", "$"] },
    T: { nullable: false, first: ["id", "("], follow: ["+", ")", "$"] },
    Tp: { nullable: true, first: ["*"], follow: ["+", ")", "$"] },
    F: { nullable: false, first: ["id", "("], follow: ["+", "*", ")", "$"] },
  });
});

test("the LL(1) table", () => {
  expect(json("ll1 ll.y")).toEqual(
    cells(`
    Nonterminal | id       | +           | *           | (         | )      | $
    E           | E → T Ep |             |             | E → T Ep  |        |
    Ep          |          | Ep → + T Ep |             |           | Ep → ε | Ep → ε
    T           | T → F Tp |             |             | T → F Tp  |        |
    Tp          |          | Tp → ε      | Tp → * F Tp |           | Tp → ε | Tp → ε
    F           | F → id   |             |             | F → ( E ) |        |`),
  );
});

test("a predictive parse", () => {
  expect(json("ll1 ll.y", "--input", "id+id*id")).toEqual(
    cells(`
    Stack       | Input          | Action
    E $         | id + id * id $ | output E → T Ep
    T Ep $      | id + id * id $ | output T → F Tp
    F Tp Ep $   | id + id * id $ | output F → id
    id Tp Ep $  | id + id * id $ | match id
    Tp Ep $     | + id * id $    | output Tp → ε
    Ep $        | + id * id $    | output Ep → + T Ep
    + T Ep $    | + id * id $    | match +
    T Ep $      | id * id $      | output T → F Tp
    F Tp Ep $   | id * id $      | output F → id
    id Tp Ep $  | id * id $      | match id
    Tp Ep $     | * id $         | output Tp → * F Tp
    * F Tp Ep $ | * id $         | match *
    F Tp Ep $   | id $           | output F → id
    id Tp Ep $  | id $           | match id
    Tp Ep $     | $              | output Tp → ε
    Ep $        | $              | output Ep → ε
    $           | $              | accept`),
  );
});

test("the twelve item sets", () => {
  expect(
    json("items expr.y -Dlr.type=slr").map(({ items }) => items.map(itemText).join(" ")),
  ).toEqual([
    "E'→·E E→·E+T E→·T T→·T*F T→·F F→·(E) F→·id",
    "E'→E· E→E·+T",
    "E→T· T→T·*F",
    "T→F·",
    "F→(·E) E→·E+T E→·T T→·T*F T→·F F→·(E) F→·id",
    "F→id·",
    "E→E+·T T→·T*F T→·F F→·(E) F→·id",
    "T→T*·F F→·(E) F→·id",
    "F→(E·) E→E·+T",
    "E→E+T· T→T·*F",
    "T→T*F·",
    "F→(E)·",
  ]);
});

test("the SLR table", () => {
  expect(json("table expr.y -Dlr.type=slr")).toEqual(
    grid(`
    State id +  *  (  )   $   E T F
    0     s5 .  .  s4 .   .   1 2 3
    1     .  s6 .  .  .   acc . . .
    2     .  r2 s7 .  r2  r2  . . .
    3     .  r4 r4 .  r4  r4  . . .
    4     s5 .  .  s4 .   .   8 2 3
    5     .  r6 r6 .  r6  r6  . . .
    6     s5 .  .  s4 .   .   . 9 3
    7     s5 .  .  s4 .   .   . . 10
    8     .  s6 .  .  s11 .   . . .
    9     .  r1 s7 .  r1  r1  . . .
    10    .  r3 r3 .  r3  r3  . . .
    11    .  r5 r5 .  r5  r5  . . .`),
  );
});

test("the moves of an LR parser", () => {
  expect(json("steps expr.y -Dlr.type=slr", "--input", "id * id + id")).toEqual(
    cells(`
    Stack          | Input          | Action
    0              | id * id + id $ | shift 5
    0 id 5         | * id + id $    | reduce by F → id
    0 F 3          | * id + id $    | reduce by T → F
    0 T 2          | * id + id $    | shift 7
    0 T 2 * 7      | id + id $      | shift 5
    0 T 2 * 7 id 5 | + id $         | reduce by F → id
    0 T 2 * 7 F 10 | + id $         | reduce by T → T * F
    0 T 2          | + id $         | reduce by E → T
    0 E 1          | + id $         | shift 6
    0 E 1 + 6      | id $           | shift 5
    0 E 1 + 6 id 5 | $              | reduce by F → id
    0 E 1 + 6 F 3  | $              | reduce by T → F
    0 E 1 + 6 T 9  | $              | reduce by E → E + T
    0 E 1          | $              | accept`),
  );
});

test("a grammar that is LALR, and has s6/r5 in its SLR table", () => {
  expect(json("class assign.y")).toEqual({
    ll1: false,
    lr0: false,
    slr: false,
    lalr: true,
    lr1: true,
  });
  const [heading, ...rows] = json("table assign.y -Dlr.type=slr");
  expect(rows[2][heading.indexOf("=")]).toBe("s6/r5");
});

test("the canonical LR(1) table", () => {
  expect(json("table cc.y -Dlr.type=canonical-lr")).toEqual(
    grid(`
    State c  d  $   S C
    0     s3 s4 .   1 2
    1     .  .  acc . .
    2     s6 s7 .   . 5
    3     s3 s4 .   . 8
    4     r3 r3 .   . .
    5     .  .  r1  . .
    6     s6 s7 .   . 9
    7     .  .  r3  . .
    8     r2 r2 .   . .
    9     .  .  r2  . .`),
  );
});

test("the LALR table, whose states 3, 4 and 6 the book calls 36, 47 and 89", () => {
  expect(json("table cc.y")).toEqual(
    grid(`
    State c  d  $   S C
    0     s3 s4 .   1 2
    1     .  .  acc . .
    2     s3 s4 .   . 5
    3     s3 s4 .   . 6
    4     r3 r3 r3  . .
    5     .  .  r1  . .
    6     r2 r2 r2  . .`),
  );
  const parts = json("merges cc.y")
    .slice(1)
    .map((row) => row[1]);
  expect(parts).toEqual(["0", "1", "2", "3, 6", "4, 7", "5", "8, 9"]);
});

/** Each edge of a Graphviz file, as `FROM LABEL TO`. */
const edgesOf = (dot: string) =>
  [...dot.matchAll(/(\w+) -> (\w+) \[label="(.*)"\]/g)]
    .map(([, from, to, label]) => from + label + to)
    .join(" ");

test("Thompson's NFA", () => {
  const dot = show("nfa abb.l --format=dot");
  expect(edgesOf(dot)).toBe("0ε1 0ε7 1ε2 1ε4 2a3 3ε6 4b5 5ε6 6ε1 6ε7 7a8 8b9 9b10");
  expect(dot.match(/\w+(?= \[shape=doublecircle)/g)).toEqual(["10"]);
});

test("the subset construction", () => {
  expect(json("subsets abb.l")).toEqual(
    cells(`
    NFA states             | DFA state | a | b | Accepts
    {0, 1, 2, 4, 7}        | A         | B | C |
    {1, 2, 3, 4, 6, 7, 8}  | B         | B | D |
    {1, 2, 4, 5, 6, 7}     | C         | B | C |
    {1, 2, 4, 5, 6, 7, 9}  | D         | B | E |
    {1, 2, 4, 5, 6, 7, 10} | E         | B | C | yes`),
  );
});

test("the partitions, and the minimal DFA", () => {
  const groups = json("partitions abb.l")
    .slice(1)
    .map((row) => row[1]);
  expect(groups).toEqual(["{A, B, C, D} {E}", "{A, B, C} {D} {E}", "{A, C} {B} {D} {E}"]);
  expect(edgesOf(show("dfa abb.l --format=dot"))).toBe("AaB AbA BaB BbD DaB DbE EaB EbA");
});
