import type { FunctionParameter, NameUse, UserName } from "@tsbison/actions";
import { asWritten, isMidRuleSymbol, ruleText, type Action, type Grammar } from "@tsbison/grammar";
import { actionSwitch, parameterList, type Case } from "../action-switch.ts";
import { code, comment, global, join, local, unit, type Code } from "../code.ts";
import { addTo, alwaysLeaves, importFunction, userFunction, type Context } from "../context.ts";
import { bindParameters } from "../parameters.ts";
import { rewriteCode } from "../rewrite/rewrite-code.ts";
import { ofParser, PARSER, YY, YYAT, YYLOCATION, YYRULE, YYVALUES } from "../runtime-names.ts";
import { skipEmpty } from "../shorthand/empty-starts.ts";
import { holdersOf } from "../shorthand/holders.ts";
import { reductionOf } from "../shorthand/reduction.ts";
import { tagChecks } from "../shorthand/type-checks.ts";
import { actionBody, defaultActionCheck } from "./action-body.ts";
import { missingValues } from "./repair/missing-values.ts";
import { mergeFunction } from "./glr.ts";

const PARAMETERS = [
  [YYRULE, "number"],
  [YYVALUES, "unknown[]"],
  [YYAT, "number"],
] as const;
const YYMESSAGE = local("yymessage");
const YYREST = local("yyrest");

/** `yysetUpParser`: a parser's own state, and its actions as a closure over that. */
export function parserSetUp(grammar: Grammar, context: Context): Code {
  const instance = grammar.code.instance.map(
    (span) => code`${rewriteCode(span, { module: "parser", level: "instance" }, context)}\n`,
  );
  const { functions, statements } = actionSwitch(casesOf(grammar, context), PARAMETERS);
  const pieces = [
    instance,
    userHooks(grammar, context),
    destructors(grammar, context),
    grammar.settings.repairs || grammar.settings.editor ? missingValues(grammar, context) : "",
    mergeFunction(grammar, context),
    grammar.settings.trace ? printers(grammar, context) : "",
    tagChecks(context),
    functions,
    code`  ${ofParser("act")} = (${parameterList(PARAMETERS, statements, false)}) => {\n${statements}    return undefined;\n  };\n`,
  ];
  const parameters = bindParameters("parser", context);
  return code`function ${unit("parser/yysetUpParser")}(${YY}: ${unit(PARSER)}): void {\n${parameters}${pieces}}`;
}

function casesOf(grammar: Grammar, context: Context): Case[][] {
  const cases = grammar.rules.flatMap((rule): Case[][] => {
    const { id, action, lhs, rhs } = rule;
    const length = isMidRuleSymbol(grammar.symbols[lhs]) ? 0 : rhs.length;
    const reduction = rule.expansion && reductionOf(rule, context);
    const start = skipEmpty(rhs, 0, rhs.length, context);
    if (reduction ?? start) context.buildingRules.add(id);
    const body = action
      ? actionBody(action, { result: lhs, length, level: "action" }, context)
      : (reduction?.statements ?? defaultActionCheck(rule, context));
    if (!body && !start) return [];
    const leaves = reduction?.leaves ?? alwaysLeaves(action?.code, context);
    const heading = comment("      ", `Rule ${id}: ${ruleText(grammar, rule)}`);
    return [
      [
        {
          number: id,
          heading,
          body: [start, body ?? "", leaves ? "" : "        break;\n"],
        },
      ],
    ];
  });
  const initial = grammar.code.initialActions.map(
    (action) =>
      code`        {\n${actionBody(action, { length: 0, level: "action" }, context)}        }\n`,
  );
  if (initial.length === 0) return cases;
  context.features.add("initialAction");
  const heading = comment("      ", "The %initial-action");
  return [[{ number: 0, heading, body: [initial, "        break;\n"] }], ...cases];
}

/** The user's `yyerror` and its kin, in whichever file they are. */
function userHooks({ settings }: Grammar, context: Context): Code {
  const pieces: Code[] = [];
  const error = userFunction(context, "parser", "error");
  if (error) {
    context.features.add("userError");
    const call = code`${importFunction(error, "parser", context)}(${argumentsFor(error, context)})`;
    const names = [YYMESSAGE, YYLOCATION, YYREST].map((name) => [name, ""] as const);
    const report = code`(${parameterList(names, call, false)}) => ${call}`;
    pieces.push(code`  ${ofParser("reporter.userError")} = ${report};\n`);
  }
  const custom =
    settings.parseError === "custom" && userFunction(context, "parser", "report_syntax_error");
  if (custom) {
    context.features.add("userReport");
    const name = importFunction(custom, "parser", context);
    pieces.push(code`  ${ofParser("reporter.userReport")} = ${name};\n`);
  }
  const wrap = context.spec?.settings.yywrap && userFunction(context, "parser", "wrap");
  if (wrap && wrap.module !== "scanner") {
    const [scanner, hook] = [ofParser("cursor.scanner"), ofParser("cursor.scanner.inputs.wrap")];
    pieces.push(code`  if (${scanner}) ${hook} ??= ${importFunction(wrap, "parser", context)};\n`);
  }
  return pieces;
}

/** As in C, `yyerror` may also take the location and the parameters: each is known by its name. */
function argumentsFor({ parameters }: UserName, context: Context): Code {
  if (!parameters) return YYMESSAGE;
  const declared = context.grammar!.code.parameters.filter(({ scope }) => scope !== "scanner");
  let others = 0;
  const values = parameters.map((parameter): Code => {
    const { name = "", isRest } = parameter;
    if (isRest) return others++ ? code`...(${YYREST} as never[])` : YYMESSAGE;
    if (declared.some((each) => each.name === name)) {
      addTo(context.usedParameters, "parser", name);
      return name;
    }
    if (isLocation(parameter)) return YYLOCATION;
    return others++ ? code`${YYREST}[${others - 2}] as never` : YYMESSAGE;
  });
  return join(values, ", ");
}

/** By its type or, where nothing else tells, by a name such as `loc`, `llocp` or `_location`. */
function isLocation({ name = "", type, hasDefault }: FunctionParameter): boolean {
  if (type) return type.some((each) => each.name === "Location" || each.name === "YYLTYPE");
  return !hasDefault && /^_?(?:yy)?l?loc/.test(name);
}

/** A `switch` over the symbols that have a `%destructor`, or a `%printer`. */
function symbolSwitch(
  grammar: Grammar,
  actionOf: (symbol: Grammar["symbols"][number]) => Action | undefined,
  context: Context,
  ofHolders: Code,
  bound?: (use: NameUse) => Code | undefined,
): Code | undefined {
  const cases = asWritten(grammar).symbols.flatMap((symbol) => {
    const action = actionOf(symbol);
    if (!action) return [];
    const body = actionBody(
      action,
      { result: symbol.id, length: 0, level: "instance", bound },
      context,
    );
    const heading = comment("      ", `Symbol ${symbol.name}`);
    return [code`${heading}      case ${symbol.id}: {\n${body}        break;\n      }\n`];
  });
  if (cases.length === 0) return undefined;
  const holders = [...holdersOf(grammar)].filter((id) => id < grammar.symbols.length);
  const unwrap =
    holders.length > 0
      ? code`    if ([${holders.join(", ")}].includes(yysymbol)) ${ofHolders};\n`
      : "";
  return code`${unwrap}    const [${YYVALUES}, ${YYAT}] = [[yyvalue], 0];
    void [${YYVALUES}, ${YYAT}, ${YYLOCATION}];
    switch (yysymbol) {\n${cases}    }\n`;
}

function destructors(grammar: Grammar, context: Context): Code {
  const each = code`return ${unit("parser/yydestroyHeld")}(yyvalue, ${ofParser("recovery.destroy")})`;
  const body = symbolSwitch(grammar, (symbol) => symbol.destructor, context, each);
  if (!body) return "";
  context.features.add("destructors");
  return code`  ${ofParser("recovery.destroy")} = (yysymbol, yyvalue, ${YYLOCATION}) => {\n${body}  };\n`;
}

/** A printer writes to `yyo`. */
function printers(grammar: Grammar, context: Context): Code {
  const bound = ({ name }: NameUse): Code | undefined =>
    name === "yyo" || name === "yyoutput" ? "yyo" : undefined;
  const unwrap = code`yyvalue = (yyvalue as ${unit("parser/YYHolder")}).value`;
  const body = symbolSwitch(grammar, (symbol) => symbol.printer, context, unwrap, bound);
  if (!body) return "";
  return code`  ${ofParser("tracer.print")} = (yysymbol, yyvalue, ${YYLOCATION}) => {
    const yyo = { text: "", write: (yytext: unknown): void => void (yyo.text += ${global("String")}(yytext)) };
${body}    return yyo.text;\n  };\n`;
}
