import type { Random } from "../../../tests/support/random.ts";
import type { Node, SourceWriter } from "./source-writer.ts";
import { identifier, phrase } from "./words.ts";

/** From the loosest to the tightest, each with how often it is used. */
const LEVELS: readonly [string[], number][] = [
  [["||"], 0.02],
  [["&&"], 0.04],
  [["==", "!="], 0.05],
  [["<", ">", "<=", ">="], 0.06],
  [["+", "-"], 0.15],
  [["*", "/", "%"], 0.08],
];

const PREFIXES = ["-", "!", "*", "&", "++"];

/** Writes random expressions of the C-like language, and gives their trees. */
export class ExpressionWriter {
  readonly #out: SourceWriter;
  readonly #random: Random;

  constructor(out: SourceWriter, random: Random) {
    this.#out = out;
    this.#random = random;
  }

  assignment(): Node {
    const out = this.#out;
    const start = out.here;
    const target = this.#postfix(2);
    const operator = out.spaced(this.#random.pick(["=", "=", "=", "+=", "-="]));
    return out.node(start, { type: "Assign", operator, target, value: this.expression() });
  }

  expression(depth = 0, level = 0): Node {
    if (level === LEVELS.length) return this.#unary(depth);
    const out = this.#out;
    const [operators, chance] = LEVELS[level];
    const start = out.here;
    let left = this.expression(depth, level + 1);
    while (this.#random.chance(chance)) {
      const operator = out.spaced(this.#random.pick(operators));
      const right = this.expression(depth, level + 1);
      left = out.node(start, { type: "Binary", operator, left, right });
    }
    return left;
  }

  /** Items with commas between them, in parentheses. */
  list(most: number, item: () => Node): Node[] {
    this.#out.token("(");
    const items = this.#random.times(0, most, (index) => {
      if (index > 0) this.#out.word(",");
      return item();
    });
    return this.#out.closed(items, ")");
  }

  #unary(depth: number): Node {
    const out = this.#out;
    const random = this.#random;
    const start = out.here;
    const roll = random.between(1, 100);
    if (roll <= 8) {
      const operator = roll === 1 ? out.word("sizeof") : out.token(random.pick(PREFIXES));
      return out.node(start, { type: "Unary", operator, operand: this.#postfix(depth) });
    }
    if (roll <= 30) {
      const value = random.between(0, 10 ** random.between(0, 4)) / (roll <= 12 ? 4 : 1);
      return out.node(start, { type: "Number", value: Number(out.token(String(value))) });
    }
    if (roll <= 37) {
      const text = out.token(`"${phrase(random, 1, 5)}${roll <= 32 ? "\\n" : ""}"`);
      return out.node(start, { type: "String", text });
    }
    if (roll <= 42 && depth < 3) {
      out.token("(");
      return out.node(start, { type: "Group", inner: out.closed(this.expression(depth + 1), ")") });
    }
    return this.#postfix(depth);
  }

  #postfix(depth: number): Node {
    const out = this.#out;
    const random = this.#random;
    const start = out.here;
    let object = out.node(start, { type: "Name", name: out.name(identifier(random)) });
    while (depth < 3 && random.chance(0.25)) {
      const roll = random.between(1, 10);
      if (roll <= 4) {
        const operator = out.token(random.pick([".", "->"]));
        const name = out.name(identifier(random));
        object = out.node(start, { type: "Member", operator, object, name });
      } else if (roll <= 6) {
        out.token("[");
        const index = out.closed(this.expression(depth + 1), "]");
        object = out.node(start, { type: "Index", object, index });
      } else {
        const values = this.list(3, () => this.expression(depth + 1));
        object = out.node(start, { type: "Call", callee: object, values });
      }
    }
    return object;
  }
}
