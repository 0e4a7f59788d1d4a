// Programs in the language of contestants/glr/lambdas.y, each with the digest of its one tree.
import { createRandom } from "../../../tests/support/random.ts";
import { identifier } from "./words.ts";

interface Piece {
  readonly text: string;
  readonly digest: number;
}

export function generateLambdas(length: number): Piece {
  const random = createRandom(1);
  const name = (): string => identifier(random);
  const joined = (pieces: Piece[], separator: string, factor: number): Piece =>
    pieces.reduce((left, right) => ({
      text: left.text + separator + right.text,
      digest: (left.digest * factor + right.digest) % 65521,
    }));
  const wrapped = (
    before: string,
    { text, digest }: Piece,
    after: string,
    more: number,
  ): Piece => ({
    text: before + text + after,
    digest: digest + more,
  });
  const some = (make: () => Piece): Piece[] => random.times(1, random.pick([1, 1, 1, 3]), make);

  const type = (): Piece =>
    random.chance(0.8) ? { text: name(), digest: 1 } : wrapped(`${name()}<`, type(), ">", 1);
  const operands = (depth: number): Piece => {
    if (random.chance(0.1)) return { text: "()", digest: 0 };
    return wrapped(
      "(",
      joined(
        some(() => expr(depth + 1)),
        ", ",
        23,
      ),
      ")",
      0,
    );
  };
  const postfix = (depth: number): Piece => {
    const kind = random.between(1, depth > 2 ? 6 : 10);
    if (kind <= 2) return { text: String(random.between(0, 999)), digest: 1 };
    if (kind <= 5) return { text: name(), digest: 2 };
    if (kind === 6) return { text: `${name()}.${name()}`, digest: 9 };
    if (kind === 7) return wrapped("(", expr(depth + 1), ")", 3);
    if (kind <= 9) return joined([{ text: name(), digest: 2 }, operands(depth)], "", 7);
    // Two types in a list of operands would be ambiguous.
    const types = depth === 0 ? joined(some(type), ", ", 1) : type();
    return wrapped(`${name()}<${types.text}>`, operands(depth), "", types.digest + 6);
  };
  const sum = (depth: number): Piece =>
    joined(
      some(() =>
        joined(
          some(() => postfix(depth)),
          " * ",
          19,
        ),
      ),
      " + ",
      17,
    );
  const expr = (depth: number): Piece => {
    const kind = random.between(1, 10);
    if (kind === 1) return joined([sum(depth), { text: name(), digest: 2 }], " < ", 11);
    if (kind === 2) return joined([sum(depth), { text: "0", digest: 1 }], " > ", 13);
    if (kind > 4) return sum(depth);
    const names = random.times(0, 3, name);
    const more = names.length > 0 ? names.length + 5 : 4;
    return wrapped(`(${names.join(", ")}) => `, expr(depth + 1), "", more);
  };

  const lines: string[] = [];
  let digest = 0;
  for (let size = 0; size < length; size += lines[lines.length - 1].length) {
    const [isLet, value] = [random.chance(0.6), expr(0)];
    lines.push(`${isLet ? `let ${name()} = ` : ""}${value.text};\n`);
    digest = (digest * (isLet ? 3 : 5) + value.digest) % 65521;
  }
  return { text: lines.join(""), digest };
}
