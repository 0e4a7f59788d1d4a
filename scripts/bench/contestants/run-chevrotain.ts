import type { EmbeddedActionsParser, Lexer } from "chevrotain";

export function runChevrotain<T>(
  lexer: Lexer,
  parser: EmbeddedActionsParser,
  text: string,
  startRule: () => T,
): T {
  const { tokens, errors } = lexer.tokenize(text);
  parser.input = tokens;
  const result = startRule();
  const [error] = [...errors, ...parser.errors];
  if (error) throw new Error(error.message);
  // The parser would otherwise keep these tokens alive all through the next run.
  parser.input = [];
  return result;
}
