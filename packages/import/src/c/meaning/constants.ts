import { characterValue, digitsOf } from "../syntax/literals.ts";
import type { Binary, Expression } from "../syntax/tree.ts";
import { commonOf, LONG, wrapped, type IntegerType, type Type } from "./types.ts";

const ARITHMETIC: Record<string, (a: bigint, b: bigint) => bigint | boolean | undefined> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (b === 0n ? undefined : a / b),
  "%": (a, b) => (b === 0n ? undefined : a % b),
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
};
/** These do not convert their operands to one type. */
const OTHERS: typeof ARITHMETIC = {
  "<<": (a, b) => (b >= 0n && b < 64n ? a << b : undefined),
  ">>": (a, b) => (b >= 0n && b < 64n ? a >> b : undefined),
  "&&": (a, b) => Boolean(a && b),
  "||": (a, b) => Boolean(a || b),
};

/** Works out integer constant expressions. With no types given, all is `long`, as in an `#if`. */
export class Constants {
  /** Also holds the values of names and of `sizeof`, which whoever knows them puts here. */
  readonly known = new Map<Expression, bigint | undefined>();
  private readonly types?: ReadonlyMap<Expression, Type>;

  constructor(types?: ReadonlyMap<Expression, Type>) {
    this.types = types;
  }

  valueOf(node: Expression): bigint | undefined {
    if (!this.known.has(node)) {
      const type = this.typeOf(node);
      const value = type && this.compute(node);
      this.known.set(node, value === undefined ? undefined : wrapped(BigInt(value), type!));
    }
    return this.known.get(node);
  }

  private typeOf(node: Expression): IntegerType | undefined {
    const type = this.types ? this.types.get(node) : LONG;
    return type?.kind === "integer" ? type : undefined;
  }

  private compute(node: Expression): bigint | boolean | undefined {
    switch (node.kind) {
      case "integer":
        return BigInt(digitsOf(node.text));
      case "character":
        return BigInt(characterValue(node.text));
      case "group":
      case "cast":
        return this.valueOf(node.operand);
      case "prefix": {
        const value = this.valueOf(node.operand);
        if (value === undefined) return undefined;
        return { "+": value, "-": -value, "~": ~value, "!": !value }[node.operator];
      }
      case "conditional": {
        const [test, ...values] = [node.condition, node.ifTrue, node.ifFalse].map((each) =>
          this.valueOf(each),
        );
        return test === undefined ? undefined : values[test ? 0 : 1];
      }
      case "binary":
        return this.combine(node);
      default:
        return undefined;
    }
  }

  private combine({ operator, left, right }: Binary): bigint | boolean | undefined {
    const [a, b] = [this.valueOf(left), this.valueOf(right)];
    if (a === undefined || b === undefined) return undefined;
    if (operator in OTHERS) return OTHERS[operator](a, b);
    const type = commonOf(this.typeOf(left)!, this.typeOf(right)!) as IntegerType;
    return ARITHMETIC[operator]?.(wrapped(a, type), wrapped(b, type));
  }
}
