// Differences that belong to no single statement.
import type * as C from "../syntax/tree.ts";
import { targetOf } from "../syntax/walk.ts";
import type { Writer } from "./model.ts";

export function remarkOnProgram(w: Writer): void {
  const { program, report } = w;
  const nodes = program.nodesIn(...program.routines.flatMap(({ body }) => body));
  for (const { yytext, body } of program.routines) {
    if (!yytext || !w.pointers.isKept(yytext.type)) continue;
    const flows = program.flows.filter(({ from }) => program.variableOf(from) === yytext);
    const use =
      flows[0]?.from ??
      program.nodesIn(...body).find((node) => program.variableOf(node) === yytext)!;
    const note =
      "in C, later input changes the text under that pointer; the translation keeps a copy, as strdup would";
    report.remark(use.at, "a pointer to yytext is kept after its action", note);
  }

  const isLocation = (node: C.AnyNode): boolean =>
    node.kind === "name" && /^(?:@|yylloc$)/.test(node.name);
  const isSet = nodes.some((node) =>
    program.nodesIn(...[targetOf(node) ?? []].flat()).some(isLocation),
  );
  const location = nodes.find(isLocation);
  if (location && !isSet)
    report.remark(
      location.at,
      "no code sets yylloc",
      "in C each location stays at line 1, column 1; tsbison tracks them",
    );

  const steering = nodes.find(
    (node) =>
      /^(?:yyless|yymore|unput|input|yyinput)$/.test(program.libraryCallOf(node) ?? "") ||
      program.entityOf(node)?.name === "REJECT",
  );
  if (steering && w.lines === "counted")
    report.remark(
      steering.at,
      "the count of lines does not follow this",
      `${w.names.ours("lineno")} counts the line breaks in each match`,
    );
}
