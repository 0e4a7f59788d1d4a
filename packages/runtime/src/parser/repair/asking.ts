import { yyuses } from "../../features.ts";
import type { YYScanner } from "../../scanner/scanner.ts";
import type { Value } from "../../shared/values.ts";

/** The scanner's rules whose action only asks the user's code which token its text is. */
export declare const yyaskingRules: readonly number[];

/** Runs such an action for a match that is past, and leaves the scanner as it was. */
export function yyaskAgain(
  scanner: YYScanner,
  rule: number,
  text: string,
): [token: number, value: unknown] {
  const { match } = scanner;
  const { keptText, token, value, hasValue, past } = match;
  match.past = undefined;
  if (yyuses.union) match.value = { ...(value as object) } as Value;
  [match.keptText, match.token, match.hasValue] = [text, 0, false];
  try {
    match.token = scanner.act(rule)!;
    return [match.token, match.tokenValue()];
  } finally {
    match.past = past;
    [match.keptText, match.token, match.value, match.hasValue] = [keptText, token, value, hasValue];
  }
}
