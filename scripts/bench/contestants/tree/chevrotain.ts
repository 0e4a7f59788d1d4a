// Set up as the JSON parser beside it is, but with the lines and columns of tokens.
import { Lexer, type IOrAlt, type TokenType } from "chevrotain";
import { allTokens, categories, fixed, Name } from "../chevrotain-tokens.ts";
import { runChevrotain } from "../run-chevrotain.ts";
import { Close, Comma, ExpressionParser, Open, type Node } from "./chevrotain-expressions.ts";

const { "{": OpenBrace, "}": CloseBrace, ";": Semicolon, ":": Colon, "=": Equals } = fixed;

class ProgramParser extends ExpressionParser {
  readonly program = this.RULE("program", () => {
    const functions: Node[] = [];
    this.MANY(() => functions.push(this.SUBRULE(this.definition)));
    return functions;
  });

  private readonly definition = this.RULE("definition", (): Node => {
    const first = this.LA(1);
    const specifiers = this.SUBRULE(this.specifiers);
    const name = this.CONSUME(Name).image;
    const parameters: Node[] = [];
    this.CONSUME(Open);
    this.OPTION(() => {
      parameters.push(this.SUBRULE(this.parameter));
      this.MANY(() => {
        this.CONSUME(Comma);
        parameters.push(this.SUBRULE2(this.parameter));
      });
    });
    this.CONSUME(Close);
    const body = this.SUBRULE(this.block);
    return { type: "Function", specifiers, name, parameters, body, loc: this.from(first) };
  });

  private readonly specifierForms: IOrAlt<string>[] = [
    { ALT: () => this.CONSUME(categories.TypeWord).image },
    { ALT: () => `${this.CONSUME(categories.TagWord).image} ${this.CONSUME(Name).image}` },
  ];

  private readonly specifiers = this.RULE("specifiers", () => {
    const words: string[] = [];
    this.AT_LEAST_ONE(() => words.push(this.OR(this.specifierForms)));
    return words;
  });

  private readonly parameter = this.RULE("parameter", (): Node => {
    const first = this.LA(1);
    const specifiers = this.SUBRULE(this.specifiers);
    return { type: "Parameter", specifiers, name: this.CONSUME(Name).image, loc: this.from(first) };
  });

  private readonly block = this.RULE("block", (): Node => {
    const first = this.CONSUME(OpenBrace);
    const body: Node[] = [];
    this.MANY(() => body.push(this.SUBRULE(this.statement)));
    this.CONSUME(CloseBrace);
    return { type: "Block", body, loc: this.from(first) };
  });

  /** An expression in parentheses, within the rule that calls it. */
  private condition(): Node {
    this.CONSUME(Open);
    const test = this.SUBRULE(this.expr);
    this.CONSUME(Close);
    return test;
  }

  private readonly effect = this.RULE("effect", (): Node => {
    const first = this.LA(1);
    const value = this.SUBRULE(this.expr);
    this.CONSUME(Semicolon);
    return { type: "Effect", value, loc: this.from(first) };
  });

  private readonly variable = this.RULE("variable", (): Node => {
    const first = this.LA(1);
    const specifiers = this.SUBRULE(this.specifiers);
    const name = this.CONSUME(Name).image;
    const value = this.OPTION(() => (this.CONSUME(Equals), this.SUBRULE(this.expr))) ?? null;
    this.CONSUME(Semicolon);
    return { type: "Variable", specifiers, name, value, loc: this.from(first) };
  });

  private readonly conditional = this.RULE("conditional", (): Node => {
    const first = this.CONSUME(fixed.if);
    const test = this.condition();
    const body = this.SUBRULE(this.statement);
    const otherwise =
      this.OPTION(() => (this.CONSUME(fixed.else), this.SUBRULE2(this.statement))) ?? null;
    return { type: "If", test, body, otherwise, loc: this.from(first) };
  });

  private readonly forLoop = this.RULE("forLoop", (): Node => {
    const keyword = this.CONSUME(fixed.for);
    this.CONSUME(Open);
    const first = this.SUBRULE(this.expr);
    this.CONSUME(Semicolon);
    const test = this.SUBRULE2(this.expr);
    this.CONSUME2(Semicolon);
    const step = this.SUBRULE3(this.expr);
    this.CONSUME(Close);
    const body = this.SUBRULE(this.statement);
    return { type: "For", first, test, step, body, loc: this.from(keyword) };
  });

  private readonly doLoop = this.RULE("doLoop", (): Node => {
    const first = this.CONSUME(fixed.do);
    const body = this.SUBRULE(this.statement);
    this.CONSUME(fixed.while);
    const test = this.condition();
    this.CONSUME(Semicolon);
    return { type: "Do", body, test, loc: this.from(first) };
  });

  private readonly jump = this.RULE("jump", (): Node => {
    const first = this.CONSUME(fixed.goto);
    const name = this.CONSUME(Name).image;
    this.CONSUME(Semicolon);
    return { type: "Goto", name, loc: this.from(first) };
  });

  private guarded(type: string, keyword: TokenType): () => Node {
    return this.RULE(type, () => {
      const first = this.CONSUME(keyword);
      const test = this.condition();
      return { type, test, body: this.SUBRULE(this.statement), loc: this.from(first) };
    });
  }

  private valued(type: string, keyword: TokenType, end: TokenType): () => Node {
    return this.RULE(type, () => {
      const first = this.CONSUME(keyword);
      const value = this.SUBRULE(this.expr);
      this.CONSUME(end);
      return { type, value, loc: this.from(first) };
    });
  }

  private bare(type: string, keyword: TokenType, end: TokenType): () => Node {
    return this.RULE(type, () => {
      const first = this.CONSUME(keyword);
      this.CONSUME(end);
      return { type, loc: this.from(first) };
    });
  }

  private readonly statementForms: IOrAlt<Node>[] = [
    ...[this.effect, this.variable, this.block, this.conditional, this.forLoop],
    ...[this.doLoop, this.jump],
    this.guarded("While", fixed.while),
    this.guarded("Switch", fixed.switch),
    this.valued("Return", fixed.return, Semicolon),
    this.valued("Case", fixed.case, Colon),
    this.bare("Default", fixed.default, Colon),
    this.bare("Break", fixed.break, Semicolon),
    this.bare("Continue", fixed.continue, Semicolon),
  ].map((rule) => ({ ALT: () => this.SUBRULE(rule) }));

  private readonly statement = this.RULE("statement", (): Node => this.OR(this.statementForms));

  constructor() {
    super(allTokens, { maxLookahead: 1, skipValidations: true });
    this.performSelfAnalysis();
  }
}

const lexer = new Lexer(allTokens, {
  ensureOptimizations: true,
  positionTracking: "onlyStart",
  skipValidations: true,
});
const parser = new ProgramParser();

export function parse(text: string): Node[] {
  return runChevrotain(lexer, parser, text, () => parser.program());
}
