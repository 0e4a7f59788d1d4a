import type { Random } from "../support/random.ts";

const INTEGERS = [
  "char",
  "unsigned char",
  "short",
  "unsigned short",
  "int",
  "int",
  "unsigned",
  "long",
  "unsigned long",
  "_Bool",
];
const FLOATS = ["float", "double"];
const VALUES = [
  "0",
  "1",
  "2",
  "7",
  "-1",
  "-13",
  "100",
  "255",
  "-128",
  "40000",
  "1000000007",
  "-2000000011",
  "0x7fff0000",
  "017",
  "'a'",
  "'\\377'",
  "3u",
  "4000000000u",
  "5L",
  "-9007199254740993L",
  "18446744073709551557UL",
];
const FRACTIONS = [
  "0.0",
  "0.5",
  "-2.5",
  "0.1",
  "0.1f",
  "3.",
  "1e-7",
  "123456.789",
  "-1e10",
  "999999.5",
  "0.125",
  "1e22",
  "16777217.0",
];

interface Term {
  readonly text: string;
  readonly isFloating: boolean;
}

/** Lines of C that print random expressions. None of them is undefined under `-fwrapv`. */
export function randomExpressions(random: Random, count: number): string[] {
  const types = [...INTEGERS, ...FLOATS];
  const integer = (depth: number): string => {
    const { text, isFloating } = term(depth);
    return isFloating ? `(${random.pick(["int", "long"])})fmod(atan(${text}) * 1e6, 1e5)` : text;
  };
  const term = (depth: number): Term => {
    const whole = (text: string): Term => ({ text: `(${text})`, isFloating: false });
    const kind = depth === 0 ? random.between(0, 3) : random.between(2, 15);
    if (kind === 0) return { text: `(${random.pick(VALUES)})`, isFloating: false };
    if (kind === 1)
      return random.between(0, 2)
        ? { text: `(${random.pick(FRACTIONS)})`, isFloating: true }
        : whole(random.pick(["strlen(word)", "sizeof(word)", "word[1]"]));
    if (kind < 4) {
      const at = random.between(0, types.length - 1);
      return { text: `v${at}`, isFloating: FLOATS.includes(types[at]) };
    }
    const [a, b] = [term(depth - 1), term(depth - 1)];
    const mixed = (text: string): Term => ({
      text: `(${text})`,
      isFloating: a.isFloating || b.isFloating,
    });
    if (kind < 8) return mixed(`${a.text} ${random.pick(["+", "-", "*"])} ${b.text}`);
    if (kind === 8)
      return whole(`${a.text} ${random.pick(["<", ">=", "==", "!=", "&&", "||"])} ${b.text}`);
    if (kind === 9)
      return whole(`${integer(depth - 1)} ${random.pick(["&", "|", "^"])} ${integer(depth - 1)}`);
    if (kind === 10)
      return whole(`${integer(depth - 1)} ${random.pick(["<<", ">>"])} (${integer(0)} & 15)`);
    if (kind === 11)
      return whole(
        `${integer(depth - 1)} ${random.pick(["/", "%"])} ${random.pick([`((${integer(0)} & 255) + 2)`, "-7", "10", "3u"])}`,
      );
    if (kind === 12)
      return random.between(0, 1)
        ? { ...a, text: `(-${a.text})` }
        : whole(`${random.pick(["~", "!"])}${integer(depth - 1)}`);
    if (kind === 13) return mixed(`${term(depth - 1).text} ? ${a.text} : ${b.text}`);
    if (kind === 14) return { text: `((${random.pick(FLOATS)})${a.text} / 3)`, isFloating: true };
    return whole(`(${random.pick(INTEGERS)})${integer(depth - 1)}`);
  };
  const show = ({ text, isFloating }: Term): string =>
    isFloating
      ? `printf("%.17g\\n", ${text});`
      : `printf("%ld %g\\n", (long)${text}, (double)${text});`;
  const line = (): string => {
    if (random.between(0, 3) > 0) return show(term(3));
    const at = random.between(0, INTEGERS.length - 2);
    const change = random.pick([
      `= ${integer(2)}`,
      `*= ${integer(1)}`,
      `^= ${integer(1)}`,
      `/= 3`,
      ">>= 1",
    ]);
    return `v${at} ${change}; ${show({ text: `v${at}`, isFloating: false })}`;
  };
  const start = (type: string): string => random.pick(FLOATS.includes(type) ? FRACTIONS : VALUES);
  return [
    `char word[] = "z\\351ro"; ${types.map((type, at) => `${type} v${at} = ${start(type)};`).join(" ")}`,
    ...Array.from({ length: count }, line),
  ];
}

/** Lines of C that each print a value with a random conversion. */
export function randomFormats(random: Random, count: number): string[] {
  return Array.from({ length: count }, () => {
    const letter = random.pick([..."diuoxXfFeEgGggcs"]);
    const isInteger = "diuoxX".includes(letter);
    const flags = [...("cs".includes(letter) ? "-" : "-+ #0")]
      .filter(() => random.between(0, 3) === 0)
      .join("");
    const width = random.pick(["", "", "1", "7", "24", "*"]);
    const precision =
      letter === "c" ? "" : random.pick(["", "", ".", ".0", ".1", ".3", ".17", ".40", ".*"]);
    const size = isInteger ? random.pick(["", "", "h", "hh", "l", "ll"]) : "";
    const stars = [width, precision]
      .filter((each) => each.endsWith("*"))
      .map(() => random.between(-6, 12));
    const fraction = `${random.pick(FRACTIONS)} ${random.pick(["", "", "/ 7", "* 1e290", "* 1e-315", "* 10"])}`;
    const value = isInteger
      ? `(${size.includes("l") ? "long" : "int"})${random.pick(VALUES)}`
      : { c: "'x'", s: random.pick(['""', '"café au lait"']) }[letter];
    // glibc drops the zeros that # asks for where %g rounds up to a power of ten.
    const kept = /g/i.test(letter) && fraction.startsWith("999") ? flags.replace("#", "") : flags;
    return `printf("[%${kept}${width}${precision}${size}${letter}]%%\\n", ${[...stars, value ?? fraction].join(", ")});`;
  });
}
