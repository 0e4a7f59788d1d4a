import { effectOf, type Expression } from "@tsbison/actions";
import { textOf, type Span } from "@tsbison/core";
import { INVALID_TOKEN } from "@tsbison/grammar";
import type { ScannerSpec } from "@tsbison/lexer-spec";
import { code, comment, unit, type Code } from "../code.ts";
import type { Context } from "../context.ts";
import { listOf, typedArray } from "../tables/lists.ts";
import { echoesUnmatched } from "./scanner-actions.ts";

/** As the runtime has them. */
const NUMBERS = { YYRUN: 0, YYSKIP: -1, YYECHO: -2, YYCHARACTER: -3 };

const MOST_PRINTED_RULES = 64;

/** What does the work of an action that is too plain to be worth running. A number is a token. */
export type Shortcut = keyof typeof NUMBERS | number;

/** By the number of the rule: those of the file, the default rule, and the ends of the input. */
export function shortcutsOf(spec: ScannerSpec, context: Context): Shortcut[] {
  const { userAction, postAction } = spec.code;
  const shortcuts: Shortcut[] = [
    "YYRUN",
    ...spec.rules.map((rule) => shortcutOf(rule.action, context)),
    echoesUnmatched(spec, context) ? "YYECHO" : "YYRUN",
    "YYRUN",
    ...spec.endOfFileRules.map((): Shortcut => "YYRUN"),
  ];
  if (userAction || postAction) return shortcuts.fill("YYRUN");
  // A trace must come out between the pieces of text that are echoed.
  return shortcuts.map((each) => (spec.settings.debug && each === "YYECHO" ? "YYRUN" : each));
}

export function shortcutTable(shortcuts: readonly Shortcut[], { rules }: ScannerSpec): Code {
  if (shortcuts.length > MOST_PRINTED_RULES) {
    return listOf(shortcuts.map((each) => (typeof each === "number" ? each : NUMBERS[each])));
  }
  const lines = shortcuts.map((each, number) => {
    const rule = rules[number - 1];
    const remark = rule ? comment(" ", `Rule ${number}: ${textOf(rule.span)}`) : "\n";
    return code`  ${typeof each === "number" ? each : unit(`scanner/${each}`)},${remark}`;
  });
  return typedArray(code`[\n${lines}]`);
}

function shortcutOf(action: Span | undefined, context: Context): Shortcut {
  const facts = action && context.user.factsOf(action);
  if (!facts || facts.isEmpty) return "YYSKIP";
  const statement = facts.soleStatement;
  if (statement?.kind === "return" && statement.value) return returning(statement.value, context);
  if (statement?.kind !== "use") return "YYRUN";
  const { name, call } = statement.use;
  const isEcho = effectOf(name) === "echo" && !call?.arguments.length;
  return isEcho && !context.user.find("scanner", name, true) ? "YYECHO" : "YYRUN";
}

function returning(value: Expression, context: Context): Shortcut {
  const { tokens } = context;
  if (isMatchedCharacter(value, context)) return "YYCHARACTER";
  let token: number | undefined;
  if (value.kind === "name") token = tokens.byName.get(value.name)?.code;
  if (value.kind === "string") token = tokens.codeOfString(value.text);
  if (value.kind === "number") token = value.value;
  return token !== undefined && token > 0 && token === (token | 0) ? token : "YYRUN";
}

/** Whether, for a match of one ASCII character, the value is that character's token. */
function isMatchedCharacter(value: Expression, { user, tokens }: Context): boolean {
  const name = value.kind === "firstCharacter" ? value.object : value.kind === "name" && value.name;
  const isHook = !user.find("scanner", "yytext", true) && !tokens.byName.has("yytext");
  if (name !== "yytext" || !isHook || user.findElsewhere("scanner", name)) return false;
  if (value.kind !== "firstCharacter" || value.as !== "charCodeAt") return true;
  // A character's code is its token, unless an alias or `api.token.raw` has given it another.
  return Array.from({ length: 128 }, (_, code) => code).every((code) =>
    [code, tokens.all[INVALID_TOKEN]?.code].includes(
      tokens.codeOfString(String.fromCharCode(code))!,
    ),
  );
}
