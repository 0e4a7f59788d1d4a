// As Chevrotain's performance guide advises: embedded actions, one parser for all inputs, cached
// alternatives, MANY over MANY_SEP, an optimised lexer and no more positions than are needed.
import { createToken, EmbeddedActionsParser, Lexer, type IOrAlt } from "chevrotain";
import { runChevrotain } from "../run-chevrotain.ts";
import { finished, setMember, unquote } from "./values.ts";

const fixed = (pattern: string) => createToken({ name: `'${pattern}'`, pattern });
const punctuation = [..."{}[],:"].map(fixed);
const literals = ["true", "false", "null"].map(fixed);
const [OpenBrace, CloseBrace, OpenBracket, CloseBracket, Comma, Colon] = punctuation;
const [True, False, Null] = literals;
const Blank = createToken({ name: "Blank", pattern: /[ \t\n\r]+/, group: Lexer.SKIPPED });
const StringLiteral = createToken({
  name: "String",
  // eslint-disable-next-line no-control-regex -- JSON forbids these characters in a string.
  pattern: /"[^"\\\x00-\x1f]*(?:\\(?:["\\/bfnrt]|u[0-9A-Fa-f]{4})[^"\\\x00-\x1f]*)*"/,
});
const NumberLiteral = createToken({
  name: "Number",
  pattern: /-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?/,
});
const tokens = [Blank, StringLiteral, NumberLiteral, ...punctuation, ...literals];

class JsonParser extends EmbeddedActionsParser {
  private readonly values: IOrAlt<unknown>[] = [
    { ALT: () => unquote(this.CONSUME(StringLiteral).image) },
    { ALT: () => Number(this.CONSUME(NumberLiteral).image) },
    { ALT: () => this.SUBRULE(this.object) },
    { ALT: () => this.SUBRULE(this.array) },
    { ALT: () => (this.CONSUME(True), true) },
    { ALT: () => (this.CONSUME(False), false) },
    { ALT: () => (this.CONSUME(Null), null) },
  ];

  readonly value = this.RULE("value", (): unknown => this.OR(this.values));

  private readonly object = this.RULE("object", () => {
    const object = {};
    this.CONSUME(OpenBrace);
    this.OPTION(() => {
      const first = unquote(this.CONSUME(StringLiteral).image);
      this.CONSUME(Colon);
      setMember(object, first, this.SUBRULE(this.value));
      this.MANY(() => {
        this.CONSUME(Comma);
        const key = unquote(this.CONSUME2(StringLiteral).image);
        this.CONSUME2(Colon);
        setMember(object, key, this.SUBRULE2(this.value));
      });
    });
    this.CONSUME(CloseBrace);
    return object;
  });

  private readonly array = this.RULE("array", () => {
    const array: unknown[] = [];
    this.CONSUME(OpenBracket);
    this.OPTION(() => {
      array.push(this.SUBRULE(this.value));
      this.MANY(() => {
        this.CONSUME(Comma);
        array.push(this.SUBRULE2(this.value));
      });
    });
    this.CONSUME(CloseBracket);
    return finished(array);
  });

  constructor() {
    super(tokens, { maxLookahead: 1, skipValidations: true });
    this.performSelfAnalysis();
  }
}

const lexer = new Lexer(tokens, {
  ensureOptimizations: true,
  positionTracking: "onlyOffset",
  skipValidations: true,
});
const parser = new JsonParser();

export function parse(text: string): unknown {
  return runChevrotain(lexer, parser, text, () => parser.value());
}
