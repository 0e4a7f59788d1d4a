// With its actions dropped, a file is one for bison, whose skeletons each take only some settings.
import type { Span } from "@tsbison/core";
import type { Variables } from "../declarations/variables.ts";
import type { Reading } from "../reading.ts";
import type { Directive, GrammarTree } from "../syntax/tree.ts";
import { warnOfBisonError } from "../warnings.ts";
import { assignmentOf } from "./settings.ts";

type Language = "C" | "C++" | "Java" | "D";
type Refuse = (span: Span, message: string) => void;

interface Skeleton {
  readonly language: Language;
  readonly isGlr: boolean;
}

const LANGUAGES: readonly Language[] = ["C", "C++", "Java", "D"];
const SKELETONS = new Map<string, Skeleton>([
  ["yacc.c", { language: "C", isGlr: false }],
  ["glr.c", { language: "C", isGlr: true }],
  ["lalr1.cc", { language: "C++", isGlr: false }],
  ["glr.cc", { language: "C++", isGlr: true }],
  ["glr2.cc", { language: "C++", isGlr: true }],
  ["lalr1.java", { language: "Java", isGlr: false }],
  ["lalr1.d", { language: "D", isGlr: false }],
]);

/** The variables that only some languages have. */
const LANGUAGES_OF_VARIABLE = byName({
  "api.pure api.value.union.name parse.lac.memory-trace": ["C"],
  "api.header.include parse.assert": ["C", "C++"],
  "api.push-pull": ["C", "Java", "D"],
  "api.namespace api.filename.type api.location.file api.location.include": ["C++"],
  "api.value.automove": ["C++"],
  "api.token.constructor": ["C++", "D"],
  "api.parser.class": ["C++", "Java", "D"],
  "api.parser.abstract api.parser.annotations api.parser.extends": ["Java", "D"],
  "api.parser.final api.parser.implements api.parser.public api.position.type": ["Java", "D"],
  "api.package api.parser.strictfp init_throws lex_throws throws": ["Java"],
});
const NOT_IN_GLR = ["api.push-pull", "parse.lac", "parse.lac.memory-trace"];
const BOOLEAN_VARIABLE = /^api\.parser\.(?:abstract|final|public|strictfp)$/;
/** `instance` is tsbison's own, and a grammar in TypeScript may have its actions dropped too. */
const LANGUAGES_OF_QUALIFIER = byName({
  "top requires provides": ["C", "C++"],
  "imports lexer init": ["Java", "D"],
  epilogue: ["Java"],
  yy_bison_internal_hook: ["C++"],
  instance: [...LANGUAGES],
});

function byName(table: Record<string, Language[]>): Map<string, Language[]> {
  return new Map(
    Object.entries(table).flatMap(([names, languages]) =>
      names.split(" ").map((name) => [name, languages]),
    ),
  );
}

export function checkSkeleton(
  { directives }: GrammarTree,
  variables: Variables,
  { settings, diagnostics }: Reading,
): void {
  const refuse: Refuse = (span, message) => warnOfBisonError(diagnostics, span, message);
  const skeleton = skeletonOf(directives, settings.glr, refuse);
  if (!skeleton) return;
  const has = (kind: string): boolean => directives.some(({ name }) => name === kind);
  for (const directive of directives) checkDirective(directive, skeleton, refuse);

  for (const [name, { span, value, form }] of variables) {
    const isWord = form === "word";
    const lacksItsPart =
      (name === "api.header.include" && !has("header")) ||
      (name === "api.value.union.name" && !has("union") && skeleton.language === "C");
    const fault =
      unusedVariable(name, skeleton) ??
      (lacksItsPart ? `%define variable ${name} is not used` : undefined) ??
      invalidValue(name, value, isWord, skeleton);
    if (fault) refuse(span, fault);
    if (name === "api.location.file" && form !== "quotes" && value !== "none") {
      refuse(span, `%define variable ${name} is none, or a name in double quotes`);
    }
    if (name === "parse.error" && has("token-table") && /custom|detailed/.test(value)) {
      refuse(span, `%token-table and %define parse.error ${value} cannot be used together`);
    }
  }
}

/** Undefined when the file names one of its own, of which nothing is known. */
function skeletonOf(
  directives: readonly Directive[],
  isGlr: boolean,
  refuse: Refuse,
): Skeleton | undefined {
  const [skeleton, written] = ["skeleton", "language"].map(
    (kind) => directives.find(({ name }) => name === kind)?.operands[0],
  );
  const wanted = (written?.value ?? "C").toUpperCase();
  const language = LANGUAGES.find((each) => each.toUpperCase() === wanted);
  if (written && !language) refuse(written.span, `invalid language: ${written.value}`);
  return skeleton ? SKELETONS.get(skeleton.value) : language && { language, isGlr };
}

function checkDirective(directive: Directive, skeleton: Skeleton, refuse: Refuse): void {
  const { name, operands, span } = directive;
  const { language } = skeleton;
  if (name === "code" && operands.length > 1) {
    const [{ value, span }] = operands;
    const isKnown = LANGUAGES_OF_QUALIFIER.get(value)?.includes(language);
    if (!isKnown) refuse(span, `%code qualifier ${value} is not used in ${language}`);
  }
  const isForC = name === "header" || name === "glr-parser";
  if (language === "Java" ? isForC || name === "destructor" : language === "D" && isForC) {
    refuse(span, `%${name} does not make sense in ${language}`);
  }
  const assignment = name === "define" ? undefined : assignmentOf(directive);
  const fault = assignment && unusedVariable(assignment.variable, skeleton);
  if (fault)
    refuse(assignment.span, name === "union" ? `a %union has no name in ${language}` : fault);
}

function unusedVariable(name: string, { language, isGlr }: Skeleton): string | undefined {
  const isForeign = LANGUAGES_OF_VARIABLE.get(name)?.includes(language) === false;
  if (isForeign) return `%define variable ${name} is not used in ${language}`;
  const isLost = isGlr && NOT_IN_GLR.includes(name);
  return isLost ? `%define variable ${name} is not used by a GLR parser` : undefined;
}

function invalidValue(
  name: string,
  value: string,
  isWord: boolean,
  { language }: Skeleton,
): string | undefined {
  const isInvalid =
    (BOOLEAN_VARIABLE.test(name) && !["", "true", "false"].includes(value)) ||
    (name === "api.value.union.name" && !isWord) ||
    (name === "api.value.type" && isWord && value === "variant" && language !== "C++") ||
    (name === "api.namespace" && /^$|::\s*(?:::|$)/.test(value));
  return isInvalid ? `invalid value for %define variable ${name}: ${value || "(none)"}` : undefined;
}
