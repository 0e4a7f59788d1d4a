import { nearestName, textOf, type Details, type Diagnostics, type NameUse } from "@tsbison/core";
import { isLibraryName } from "../c/library.ts";
import { isFree, usesIn, type FileCode } from "../file-code.ts";
import { didYouMean, rewrite } from "../fixes.ts";
import { mayBeGlobal } from "./globals.ts";

export interface Scope {
  readonly code: FileCode;
  /** The code of the other file of a pair, which is another module. */
  readonly other?: FileCode;
  /** The hooks, tokens and start conditions. */
  readonly provided: ReadonlySet<string>;
  /** Where another check has the better message, by offset. */
  readonly explained: ReadonlySet<number>;
}

/** Habits from other languages and tools. */
const SPELLINGS = new Map([
  ["print", "console.log"],
  ["System", "console.log"],
  ["println", "console.log"],
  ["yyval", "yylval"],
  ["yyerrorok", "yyerrok"],
  ["yyline", "yylineno"],
  ["yylength", "yyleng"],
  ["Begin", "BEGIN"],
  ["Echo", "ECHO"],
  ["True", "true"],
  ["False", "false"],
  ["TRUE", "true"],
  ["FALSE", "false"],
  ["None", "null"],
]);

/** Warns, once for each, of names that would throw a ReferenceError when the code runs. */
export function checkUndefinedNames(scope: Scope, diagnostics: Diagnostics): void {
  const { code, other, provided, explained } = scope;
  if (!code.isComplete) return;
  const seen = new Set<string>();
  for (const use of usesIn(code.all).sort((a, b) => a.span.start - b.span.start)) {
    const { name, span, role } = use;
    if (role === "type" || !isFree(use, code) || provided.has(name) || seen.has(name)) continue;
    seen.add(name);
    const isGuarded = /\btypeof\s+$/.test(
      span.file.text.slice(Math.max(0, span.start - 9), span.start),
    );
    if (isGuarded || explained.has(span.start) || isLibraryName(name)) continue;
    const isElsewhere = other?.declared.get(name) === "value";
    const mayBeHook = /^(?:yy|YY)/.test(name) && !provided.has(name.toLowerCase());
    if ((mayBeGlobal(name) || mayBeHook) && !isElsewhere && !SPELLINGS.has(name)) continue;
    const details = isElsewhere ? adviseSharing(use, other) : advise(use, scope);
    diagnostics.warn("undefined-name", span, `${textOf(span)} is not defined`, details);
  }
}

function adviseSharing({ name, span }: NameUse, other: FileCode): Details {
  const declaration = other.helpers
    .flatMap(({ facts }) => facts?.declarations ?? [])
    .find((each) => each.name === name);
  return {
    notes: [
      {
        message: `${name} is declared here, but ${span.file.name} becomes a module of its own`,
        span: declaration?.span,
      },
    ],
    fix: {
      message: "move it into a %code requires { } block of the grammar, which both files see",
    },
  };
}

function advise({ name, span, role, member }: NameUse, { code, provided }: Scope): Details {
  const spelling = SPELLINGS.get(name);
  if (spelling) return { fix: member ? { message: `write ${spelling}` } : rewrite(span, spelling) };
  if (/^(?:require|module|exports)$/.test(name)) {
    return { fix: { message: "the code becomes an ES module: write import and export" } };
  }
  const near = nearestName(name, [...code.declared.keys(), ...provided]);
  if (near && name.length > 2) return { fix: didYouMean(span, near) };
  if (role !== "write" && role !== "update") {
    return { fix: { message: "declare or import it between %{ and %}" } };
  }
  return { fix: { message: `declare it between %{ and %}, as in: let ${name} = 0;` } };
}
