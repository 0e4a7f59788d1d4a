import * as figures from "@tsbison/report/figures";
import type { ReadInput } from "@tsbison/workbench";
import type { Request } from "./request.ts";

export interface Shown {
  readonly figure?: figures.Figure;
  /** What is wrong with `--input`. The steps up to it are still shown. */
  readonly problem?: ReadInput["problem"];
}

export function shiftReduceParse(request: Request, wanted: "steps" | "tree"): Shown {
  const { study } = request;
  const start = request.start();
  const input = request.tokens();
  if (input.problem) return input;
  const parse = figures.parseLr(study.machine(), input.tokens, start);
  const problem = problemOf(parse, input, request);
  if (wanted === "steps") {
    return { figure: figures.lrStepsTable(study.machine(), parse, study.notation), problem };
  }
  const roots = figures.nodesOn(parse.steps.at(-1)!.stack);
  const whole = roots.filter(({ symbol }) => symbol === start.symbol);
  return problem ? { problem } : { figure: figures.parseTree(whole, study.notation) };
}

export function predictiveParse(request: Request): Shown {
  const { predictiveTable, notation } = request.study;
  const start = request.start();
  const input = request.tokens();
  if (input.problem) return input;
  const parse = figures.parsePredictively(predictiveTable, input.tokens, start);
  const figure = figures.predictiveStepsTable(parse, notation);
  return { figure, problem: problemOf(parse, input, request) };
}

function problemOf(
  parse: figures.LrParse | figures.PredictiveParse,
  { tokens }: ReadInput,
  { study, input = "" }: Request,
): Shown["problem"] {
  const why = figures.whyRejected(parse, study.notation);
  const unread = parse.tokens.length - parse.steps.at(-1)!.position;
  const { start = input.length, end = input.length } = tokens[tokens.length + 1 - unread] ?? {};
  return why && { message: figures.plain(why), start, end };
}
