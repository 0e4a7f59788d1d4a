// One rule for each level of precedence, as Chevrotain's documentation shows.
import { EmbeddedActionsParser, type IOrAlt, type IToken, type TokenType } from "chevrotain";
import { categories, fixed, Name, NumberLiteral, StringLiteral } from "../chevrotain-tokens.ts";

type Location = Record<
  "first_line" | "first_column" | "last_line" | "last_column" | "start" | "end",
  number
>;

export interface Node {
  type: string;
  loc: Location;
  [field: string]: unknown;
}

export const { "(": Open, ")": Close, ",": Comma } = fixed;
const { "[": OpenBracket, "]": CloseBracket, "&&": And, "||": Or } = fixed;
const { Assigning, Equality, Relational, Additive, Multiplicative, Prefix, Selecting } = categories;

export class ExpressionParser extends EmbeddedActionsParser {
  /** From a token to the last one consumed. No token spans lines, so their starts are enough. */
  protected from(first: IToken): Location {
    const last = this.RECORDING_PHASE ? first : this.LA(0);
    return {
      first_line: first.startLine!,
      first_column: first.startColumn!,
      last_line: last.startLine!,
      last_column: last.startColumn! + last.image.length,
      start: first.startOffset,
      end: last.startOffset + last.image.length,
    };
  }

  protected readonly expr = this.RULE("expr", (): Node => {
    const first = this.LA(1);
    let target = this.SUBRULE(this.disjunction);
    this.OPTION(() => {
      const operator = this.CONSUME(Assigning).image;
      const value = this.SUBRULE(this.expr);
      target = { type: "Assign", operator, target, value, loc: this.from(first) };
    });
    return target;
  });

  private level(name: string, operators: TokenType, operand: () => Node): () => Node {
    return this.RULE(name, () => {
      const first = this.LA(1);
      let left = this.SUBRULE(operand);
      this.MANY(() => {
        const operator = this.CONSUME(operators).image;
        const right = this.SUBRULE2(operand);
        left = { type: "Binary", operator, left, right, loc: this.from(first) };
      });
      return left;
    });
  }

  private readonly primaries: IOrAlt<Node>[] = [
    {
      ALT: () => {
        const token = this.CONSUME(Name);
        return { type: "Name", name: token.image, loc: this.from(token) };
      },
    },
    {
      ALT: () => {
        const token = this.CONSUME(NumberLiteral);
        return { type: "Number", value: Number(token.image), loc: this.from(token) };
      },
    },
    {
      ALT: () => {
        const token = this.CONSUME(StringLiteral);
        return { type: "String", text: token.image, loc: this.from(token) };
      },
    },
    {
      ALT: () => {
        const first = this.CONSUME(Open);
        const inner = this.SUBRULE(this.expr);
        this.CONSUME(Close);
        return { type: "Group", inner, loc: this.from(first) };
      },
    },
  ];

  private readonly postfix = this.RULE("postfix", (): Node => {
    const first = this.LA(1);
    let object = this.OR(this.primaries);
    this.MANY(() => {
      object = this.OR2<Node>([
        {
          ALT: () => {
            const operator = this.CONSUME(Selecting).image;
            const name = this.CONSUME2(Name).image;
            return { type: "Member", operator, object, name, loc: this.from(first) };
          },
        },
        {
          ALT: () => {
            const values: Node[] = [];
            this.CONSUME2(Open);
            this.OPTION(() => {
              values.push(this.SUBRULE2(this.expr));
              this.MANY2(() => {
                this.CONSUME(Comma);
                values.push(this.SUBRULE3(this.expr));
              });
            });
            this.CONSUME2(Close);
            return { type: "Call", callee: object, values, loc: this.from(first) };
          },
        },
        {
          ALT: () => {
            this.CONSUME(OpenBracket);
            const index = this.SUBRULE4(this.expr);
            this.CONSUME(CloseBracket);
            return { type: "Index", object, index, loc: this.from(first) };
          },
        },
      ]);
    });
    return object;
  });

  private readonly unaries: IOrAlt<Node>[] = [
    { ALT: () => this.SUBRULE(this.postfix) },
    {
      ALT: () => {
        const token = this.CONSUME(Prefix);
        const operand = this.SUBRULE(this.unary);
        return { type: "Unary", operator: token.image, operand, loc: this.from(token) };
      },
    },
  ];

  private readonly unary = this.RULE("unary", (): Node => this.OR(this.unaries));
  private readonly product = this.level("product", Multiplicative, this.unary);
  private readonly sum = this.level("sum", Additive, this.product);
  private readonly relation = this.level("relation", Relational, this.sum);
  private readonly equality = this.level("equality", Equality, this.relation);
  private readonly conjunction = this.level("conjunction", And, this.equality);
  private readonly disjunction = this.level("disjunction", Or, this.conjunction);
}
