import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describeWithTools, runTool } from "../../../tests/support/oracle.ts";
import { checkInCopy } from "../../../tests/support/type-check.ts";
import { loadFrontEnd } from "./front-end.ts";

const parse = loadFrontEnd();

function printed(source: string) {
  const result = parse(source);
  expect(result.errors).toEqual([]);
  return result.printed;
}

test("tsbison check finds no conflict, warning or type error", () => {
  const outcome = checkInCopy("grammars/c11", ["c11.y", "c11.l"]);
  expect(outcome).toMatchObject({ status: 0, stderr: "" });
});

// `T * x;` is a declaration where T is a type, and a product where it is not.
const TYPE = "T * is_type;";
const VALUE = "T * is_value;";
const SCOPES = [
  `void f(void) { ${TYPE} int T; ${VALUE} } void g(void) { ${TYPE} }`,
  `void f(void) { T T; ${VALUE} { typedef long T; ${TYPE} } ${VALUE} }`,
  `void f(void) { { const T (T) = 1; ${VALUE} } ${TYPE} }`,
  `void f(void) { { T (*T)[2]; T[0][1] = 1; } ${TYPE} }`,
  `void f(void) { unsigned const T; ${VALUE} }`,
  `void f(void) { T a, T = ({ ${VALUE} 1; }), b = sizeof T; }`,
  `void f(void) { int T[sizeof(T *)]; T[0] = 1; }`,
  `void f(int T) { ${VALUE} } void g(void) { ${TYPE} }`,
  `void f(T T, int a[T * 2]); T g(void) { ${TYPE} }`,
  `void f(int (T)) { ${TYPE} }`,
  `void f(int ((T)), T) { ${TYPE} }`,
  `void f(int (*T)) { T[0] = 1; }`,
  `void f(int (*g)(int T), T a) { ${TYPE} }`,
  `int (*f(int T))(T a) { ${VALUE} }`,
  `int (*f(int a))(int T) { ${TYPE} }`,
  `int (f)(int T) { ${VALUE} }`,
  `int f(a) T a; { ${TYPE} }`,
  `void f(enum { T } e) { ${VALUE} } T after;`,
  `void f(void) { enum { A = sizeof(T *), T = sizeof(T *), B = T * 2 }; ${VALUE} }`,
  `void f(void) { struct s { enum { T } e; }; ${VALUE} }`,
  `void f(void) { (void)sizeof(enum { T }); ${VALUE} }`,
  `void f(void) { for (int T = 0; T < 1; T++) ${VALUE} ${TYPE} }`,
  `void f(void) { for (int T = 0;;) if (T) ${VALUE} ${TYPE} }`,
  `void f(void) { for (int T = 0;;) while (1) if (T) {} T: ; ${TYPE} }`,
  `void f(void) { if (sizeof(enum { T })) ${VALUE} else ${VALUE} ${TYPE} }`,
  `void f(void) { if (sizeof(enum { T })) ${VALUE} ${TYPE} }`,
  `void f(void) { if (1) (void)sizeof(enum { T }); else (void)(T)1; ${TYPE} }`,
  `void f(void) { do (void)sizeof(enum { T }); while ((T)1); ${TYPE} }`,
  `void f(void) { switch (sizeof(enum { T })) case T: ${VALUE} ${TYPE} }`,
  `void f(void) { T: goto T; ${TYPE} }`,
  `struct T { T T; T other; } s; void f(void) { s.T = (&s)->T; ${TYPE} }`,
  `struct s { unsigned T : 3; const T : 3; } s = { .T = 1 }; void f(void) { ${TYPE} }`,
  `struct s { struct { T a; } T; }; T at = __builtin_offsetof(struct s, T.a);`,
  `typedef T T, U; void f(void) { U (T); ${VALUE} }`,
].map((source) => `typedef int T; int is_value; ${source}`);

describe("typedef names", () => {
  test.each(SCOPES)("%s", (source) => {
    const probes = printed(source).match(/T \*is_\w+|\(T \* is_\w+\)/g) ?? [];
    const expected = (source.match(/T \* is_\w+/g) ?? []).map((probe) =>
      probe.endsWith("type") ? "T *is_type" : "(T * is_value)",
    );
    expect([...probes]).toEqual(expected);
  });
});

describe("the tree", () => {
  test.each([
    ["a = b += c ? d, e : f ? g : h", "(a = (b += (c ? (d , e) : (f ? g : h))))"],
    ["a || b && c | d ^ e & f == g", "(a || (b && (c | (d ^ (e & (f == g))))))"],
    ["a != b <= c >> d - e % f - g", "(a != (b <= (c >> ((d - (e % f)) - g))))"],
    ["a+++b", "((a++) + b)"],
    ["-*p->q[1]--", "(-(*(p->q[1]--)))"],
    ["(int)-a * (b)-c", "((((int)(-a)) * b) - c)"],
    ["sizeof (int){1} + sizeof (int) * 2", "(sizeof(((int){1})) + (sizeof(int) * 2))"],
    ["a<:0:>", "a[0]"],
    [
      `u8"a" "b", L'\\'', 0x1p-2f, 1.e3, 07ull`,
      `((((u8"a" "b" , L'\\'') , 0x1p-2f) , 1.e3) , 07ull)`,
    ],
    ["typeof + asm + é\\u00e9", "((typeof + asm) + é\\u00e9)"],
  ])("%s", (expression, expected) => {
    expect(printed(`void f() { ${expression}; }`)).toBe(`void f() { ${expected}; }`);
  });

  test("a declarator is listed from its name outward, with its place", () => {
    const [signal] = parse("\nvoid (*handlers[4])(int, ...);").declarations;
    const { name, derivations } = signal.declarators[0].declarator;
    expect(derivations).toMatchObject([
      { kind: "array", size: { text: "4" } },
      { kind: "pointer" },
      { kind: "prototype", isVariadic: true, parameters: [{ specifiers: [{ keyword: "int" }] }] },
    ]);
    expect(name).toMatchObject({ name: "handlers", at: { first_line: 2, first_column: 8 } });
  });

  test("a node's place follows the line markers", () => {
    const { files } = parse('int a;\n# 9 "b.h" 1\nint b;\n# 2 "test.c" 2\n\nint c;');
    expect(files).toEqual(["test.c:1", "b.h:9", "test.c:3"]);
  });

  test("an else belongs to the nearest if", () => {
    const [{ body }] = parse("void f() { if (a) if (b) c; else d; }").declarations;
    expect(body.items[0].otherwise).toBeUndefined();
    expect(body.items[0].body.otherwise.expression.name).toBe("d");
  });

  test.each([
    "_Atomic(int) a; _Atomic int *_Atomic b;",
    "void f(int [*], int [const static 1], int (*)(), int (int));",
    'extern int f(void) __asm__("g") __attribute__((const, format(printf, 1, 2)));',
    'void f() { __asm__ volatile goto("" : [out] "=r"(a) : : "memory" : done); }',
    "void f() { switch (a) { case 1 ... 3: __attribute__((fallthrough)); default: goto *(&&l); } }",
    "int a[] = {[0 ... 2] = (b ? : c), {}};",
  ])("%s", (source) => {
    expect(printed(source)).toBe(source);
  });
});

describe("recovery", () => {
  const linesOf = (errors: string[]) => errors.map((error) => Number(error.split(":")[1]));

  test("reports each error once, and keeps what is good", () => {
    const { errors, printed } = parse(`int a = ;
      struct s { int x y; int z; };
      enum e { A B };
      int list[] = { 1 2 };
      int broken(int a int b) { return a + ; }
      int f(void) {
        if (a b) { g(); } else { h(); }
        for (a = 0 a < 1; a++) { g(; }
        kept();
        return 1
      }
      int last;`);
    expect(linesOf(errors)).toEqual([1, 2, 3, 4, 5, 5, 7, 8, 8, 11]);
    expect(printed).toMatch(/int z;.*kept\(\);.*int last;$/);
  });

  test.each([
    "void f(int T, 1);",
    "void f(int T) int 1;",
    "void f(void) { for (int T = 0;;) x y; T * inner; }",
    "void f(void) { int T; x y }",
  ])("closes the scopes that it abandons: %s", (source) => {
    const { errors, printed } = parse(`typedef int T; ${source} T *after;`);
    expect(errors).toHaveLength(1);
    expect(printed).toMatch(/T \*after;$/);
    expect(printed).not.toContain("(T * inner)");
  });

  test("a missing semicolon leads the long list of what was expected", () => {
    expect(parse("int f(void) { return 1 }").errors[0]).toMatch(/expecting ';', .* more$/);
  });

  test("names the file and line of the line markers", () => {
    const source = 'int 1;\n# 40 "dir/a\\"b.h" 1 3\n\nint 2;\n#pragma once\n#line 7\nint 3;';
    expect(parse(source).errors.map((error) => error.split(": ")[0])).toEqual([
      "test.c:1",
      'dir/a"b.h:41',
      'dir/a"b.h:7',
    ]);
  });

  test.each([
    ["int a = 08;", "invalid number 08"],
    ["int a = 0xe+1;", "invalid number 0xe+1"],
    ["int a = '';", "empty character constant"],
    ['char *a = "open\n;', "this quote is not closed on its line"],
    ["int a; /* open", "this comment is never closed"],
    ["#include <stdio.h>\nint a;", "preprocess this file first, with gcc -E"],
  ])("%j", (source, message) => {
    expect(parse(source).errors).toEqual([`test.c:1: ${message}`]);
  });
});

describeWithTools(["gcc"], "with gcc", () => {
  const gcc = (flags: string[], input: string) => {
    const { status, stdout, stderr } = runTool("gcc", ["-w", ...flags, "-xc", "-"], { input });
    if (status !== 0) throw new Error(stderr);
    return stdout;
  };

  test("the cases of scope are valid C", () => {
    for (const source of SCOPES) expect(gcc(["-std=c11", "-fsyntax-only"], source)).toBe("");
  });

  test.each(["-std=c11", "-std=gnu17 -O2 -D_GNU_SOURCE -D_FORTIFY_SOURCE=2"])(
    "a program with every standard header compiles the same from its tree: %s",
    (words) => {
      const flags = words.split(" ");
      const text = gcc([...flags, "-E"], readFileSync(join(__dirname, "sample.c"), "utf8"));
      const assembly = (source: string) => gcc([...flags, "-fpreprocessed", "-S", "-o-"], source);
      expect(assembly(printed(text))).toBe(assembly(text.replace(/^#.*|\n/gm, " ")));
    },
  );
});
