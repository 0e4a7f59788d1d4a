// What a document must save of a scanner, to scan on later from the same place.
import { CALLED_ONLY, HOOKS, unprefixed, type HookName } from "@tsbison/actions";
import type { Span } from "@tsbison/core";
import { code, join, local, type Code } from "../code.ts";
import type { Context } from "../context.ts";
import { ofScanner } from "../runtime-names.ts";
import { isCode, observedUses, type ScannerUse } from "./observed-uses.ts";

/** These depend only on the match, and on what the runtime saves by itself. */
const SAVED_ANYWAY: readonly HookName[] = [
  ...(["yytext", "yyleng", "yyget_text", "yyget_leng", "yygroups", "yy_act"] as const),
  ...(["BEGIN", "YY_START", "yystart", "yy_push_state", "yy_pop_state", "yy_top_state"] as const),
  ...(["yymore", "yyless", "input", "yyqueue", "REJECT", "YY_AT_BOL", "yy_set_bol"] as const),
  ...(["ECHO", "output", "yyout", "yyterminate", "YY_BREAK", "YY_FATAL_ERROR"] as const),
  ...(["YY_NUM_RULES", "YY_BUF_SIZE", "YY_NULL", "yydebug", "yy_flex_debug"] as const),
];

/** These are variables of the scanner, like the user's own. */
const HOOK_VARIABLES: Partial<Record<HookName, string>> = {
  yylval: "match.value",
  yycolumn: "place.yycolumn",
  yyextra: "yyextra",
};

/** Through these, anything outside the scanner can be reached, and anything inside it. */
const WAYS_OUT = "globalThis global window self process require".split(" ");
const WAYS_IN = "eval yylex yyscanner".split(" ");

const YYVALUES = local("yyvalues");

interface Variable {
  readonly code: Code;
  readonly isAssignable: boolean;
}

/** `outside`: its state is another module's. `unknown`: it is the scanner's, and cannot be saved. */
type Meaning = Variable | "constant" | "outside" | "unknown";

export interface ScannerState {
  readonly variables: readonly Variable[];
  /** The actions that reach outside. They must all run again at each edit, in their order. */
  readonly callingOut: ReadonlySet<Span>;
  /** The tokens depend on nothing else, such as a line number or another input. */
  readonly isWhole: boolean;
}

const states = new WeakMap<Context, ScannerState>();

export function scannerStateOf(context: Context): ScannerState {
  if (!states.has(context)) states.set(context, findState(context));
  return states.get(context)!;
}

function findState(context: Context): ScannerState {
  const uses = observedUses(context);
  const meanings = new Map(uses.map((use) => [use, meaningOf(use, context)]));
  const variables = new Map(
    [...meanings].flatMap(([{ name }, meaning]) =>
      typeof meaning === "string" ? [] : [[name, meaning]],
    ),
  );
  // `yyless` gives back an assigned `yytext` as `unput` does, which has no place in the source.
  const has = (name: string, role: string): boolean =>
    uses.some((use) => unprefixed(use.name, context) === name && use.role === role);
  const pushes = has("yyless", "call") && (has("yytext", "write") || has("yytext", "update"));
  const reaching = new Set(uses.filter((use) => meanings.get(use) === "outside"));
  for (const { owner } of reaching)
    for (const use of uses) if (use.name === owner) reaching.add(use);
  const pieces = [...reaching].flatMap(({ owner, piece }) => (owner === undefined ? piece : []));
  const isKnown = !pushes && ![...meanings.values()].includes("unknown");
  return {
    variables: [...variables.values()],
    callingOut: new Set(pieces.map(({ span }) => span)),
    isWhole: isKnown && pieces.every(({ role }) => role === "action"),
  };
}

function meaningOf(use: ScannerUse, context: Context): Meaning {
  const { user } = context;
  const { name } = use;
  const declared = user.find("scanner", name, true);
  if (declared) {
    const entry = user.pieces.filter(({ role }) => role === "entry");
    if (entry.some(({ facts }) => facts?.declarations.some(({ span }) => span === declared.span))) {
      return "constant";
    }
    if (declared.isLocal && user.find("scanner", name, false)) return "unknown";
    const writesMember = use.member && use.member.role !== "read";
    if (declared.keyword === "namespace" || (isCode(declared) && writesMember)) return "unknown";
    if (isCode(declared) || declared.kind === "type") return "constant";
    if (declared.kind === "import" && use.role === "call") return "outside";
    return { code: name, isAssignable: declared.keyword === "let" || declared.keyword === "var" };
  }
  const hook = HOOKS.get(unprefixed(name, context));
  if (hook && !(CALLED_ONLY.has(name) && !use.call)) {
    const path = HOOK_VARIABLES[hook.name];
    if (path) return { code: ofScanner(path), isAssignable: true };
    // Before the first rule, `yytext` is still that of the match before.
    const isStale = use.piece.role === "entry" && /text|leng/.test(hook.name);
    return SAVED_ANYWAY.includes(hook.name) && !isStale ? "constant" : "unknown";
  }
  const elsewhere = user.findElsewhere("scanner", name);
  if (elsewhere) {
    const isFixed = elsewhere.keyword === "enum" || elsewhere.literals?.has("");
    return isFixed || elsewhere.kind === "type" ? "constant" : "outside";
  }
  if (WAYS_IN.includes(name)) return "unknown";
  return WAYS_OUT.includes(name) || user.ambientNames().includes(name) ? "outside" : "constant";
}

/** The statement of `yysetUpScanner` by which a document reaches the variables. */
export function variableAccess(context: Context): Code {
  const { variables } = scannerStateOf(context);
  const writes = variables.flatMap((each, at) =>
    each.isAssignable ? [code`      ${each.code} = ${YYVALUES}[${at}] as never;\n`] : [],
  );
  const write = writes.length > 0 ? code`    write: (${YYVALUES}) => {\n${writes}    },\n` : "";
  const values = join(
    variables.map((each) => each.code),
    ", ",
  );
  return code`  ${ofScanner("variables")} = {\n    read: () => [${values}],\n${write}  };\n`;
}

/** The statement before an action by which a document knows that it has reached outside. */
export function callingOutMark(action: Span, context: Context): Code {
  const isMarked = scannerStateOf(context).callingOut.has(action);
  return isMarked ? code`        ${ofScanner("hasCalledOut")} = true;\n` : "";
}
