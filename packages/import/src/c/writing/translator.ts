import type { SourceFile } from "@tsbison/core";
import { Effects } from "../analysis/effects.ts";
import { matchesEveryLineBreak } from "../analysis/patterns.ts";
import { Pointers } from "../analysis/pointers.ts";
import { Ranges } from "../analysis/ranges.ts";
import type { Entity, Func, Program, Routine, Variable } from "../meaning/model.ts";
import { isNumber, type RecordType, type Type } from "../meaning/types.ts";
import { refuse, type Report } from "../report.ts";
import type * as C from "../syntax/tree.ts";
import { childrenOf, targetOf } from "../syntax/walk.ts";
import { definite, primary, type Code } from "./code.ts";
import {
  convert,
  isOfLiteralType,
  testOf,
  widened,
  writePlace,
  writeValue,
} from "./expressions.ts";
import type { Needs, Writer } from "./model.ts";
import { Names } from "./names.ts";
import { inForm } from "./pointer-code.ts";

/** What does as well where strings are text, not bytes. */
const PLAIN_HELPERS = new Map([
  ["print", "process.stdout.write"],
  ["printError", "process.stderr.write"],
  ["chr", "String.fromCharCode"],
  ["pow", "Math.pow"],
  ["utf8", "String"],
]);

/** Runs the analyses, and joins the parts that write expressions. */
export class Translator implements Writer {
  readonly program: Program;
  readonly effects: Effects;
  readonly ranges: Ranges;
  readonly pointers: Pointers;
  readonly names: Names;
  readonly lines: Writer["lines"];
  readonly unset: ReadonlySet<string>;
  readonly isStray: boolean;
  readonly copied = new Set<RecordType>();
  readonly needsByFile = new Map<SourceFile, Needs>();
  report: Report;
  notNull = new Set<Variable>();
  routine!: Routine;
  needs!: Needs;
  private readonly usedResults = new Set<string | undefined>();

  constructor(program: Program, report: Report, unset: ReadonlySet<string>, isStray = false) {
    this.isStray = isStray;
    this.unset = unset;
    this.program = program;
    this.report = report;
    this.effects = new Effects(program);
    this.ranges = new Ranges(program);
    this.pointers = new Pointers(program, this.effects, this.ranges);
    this.names = new Names(program);
    const nodes = program.nodesIn(...program.routines.flatMap(({ body }) => body));
    this.lines = linesOf(program, nodes);
    const discarded = new Set(
      nodes.flatMap((node) => (node.kind === "expression" ? childrenOf(node) : [])),
    );
    const called = new Set(
      nodes.flatMap((node) => (node.kind === "call" && discarded.has(node) ? node.callee : [])),
    );
    for (const node of nodes)
      if (node.kind === "name" && !called.has(node)) this.usedResults.add(node.name);
  }

  enterFile(file: SourceFile): void {
    const empty = {
      helpers: new Set<string>(),
      names: new Set<Entity>(),
      assigned: new Set<Variable>(),
    };
    this.needs = this.needsByFile.get(file) ?? { ...empty, hasHooks: false, statics: [] };
    this.needsByFile.set(file, this.needs);
  }

  isResultUsed(name: string): boolean {
    return this.usedResults.has(name);
  }

  returnsValue({ name, type, routine }: Func): boolean {
    if (type.result.kind === "void") return false;
    const returns = this.program
      .nodesIn(...routine.body)
      .some((node) => node.kind === "return" && node.value);
    return returns || this.isResultUsed(name) || ["main", "yywrap", "yylex"].includes(name);
  }

  helper(name: string): string {
    if (this.isStray && PLAIN_HELPERS.has(name)) return PLAIN_HELPERS.get(name)!;
    this.needs.helpers.add(name);
    return this.names.ours(name);
  }

  nameOf(entity: Entity | RecordType): string {
    this.needs.names.add(entity);
    return this.names.of(entity);
  }

  value(node: C.Expression): Code {
    return writeValue(this, node);
  }

  as(node: C.Expression, type: Type): Code {
    return convert(this, node, type);
  }

  nullableText(node: C.Expression): Code {
    if (this.program.isNull(node)) return { ...primary("null"), isNullable: true };
    return inForm(this, this.value(node), "string", node);
  }

  text(node: C.Expression): Code {
    if (this.program.isNull(node)) refuse(node, "NULL is used as a text");
    return definite(this.nullableText(node));
  }

  place(node: C.Expression): Code {
    return writePlace(this, node);
  }

  test(node: C.Expression): NonNullable<Code["test"]> {
    const type = this.program.typeOf(node);
    if (type.kind === "void" || type.kind === "record") refuse(node, "this is not a condition");
    const code = this.value(node);
    const isPlain = code.isBoolean || code.test || !isNumber(type) || /^\d+$/.test(code.text);
    return testOf(!isPlain && isOfLiteralType(this, node) ? widened(code, type) : code, type);
  }

  effect(node: C.Expression): Code {
    return writeValue(this, node, false);
  }
}

/** tsbison's `yylineno` is always right. flex's is right only if it is asked for, and left alone. */
function linesOf(program: Program, nodes: readonly C.AnyNode[]): Writer["lines"] {
  const { scanner } = program.reading;
  const isHook = (node: C.AnyNode | undefined, name: string): boolean =>
    program.variableOf(node)?.storage === "hook" && program.variableOf(node)!.name === name;
  if (!scanner || !nodes.some((node) => isHook(node, "yylineno"))) return "tracked";
  if (!scanner.countsLines) return "own";
  const inputs = nodes.filter(
    (node) =>
      isHook(targetOf(node), "yyin") ||
      /^yy(?:restart|set_in|_scan_string|_create_buffer)$/.test(program.libraryCallOf(node) ?? ""),
  );
  const main = program.functionNamed("main")?.routine.body ?? [];
  const inLoops = program.nodesIn(
    ...program.nodesIn(...main).filter(({ kind }) => /^(?:for|while|do)$/.test(kind)),
  );
  const readsOnce = inputs.every(
    (node) => program.nodesIn(...main).includes(node) && !inLoops.includes(node),
  );
  const isSet = nodes.some((node) => isHook(targetOf(node), "yylineno"));
  return readsOnce && !isSet && matchesEveryLineBreak(scanner.spec) ? "tracked" : "counted";
}
