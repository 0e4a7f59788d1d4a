import type { Sketch } from "@tsbison/compiler/sketch";
import { textOf } from "@tsbison/core";
import { mention, type Mention } from "./model.ts";

export function scannerMentions({ scanner }: Sketch): Mention[] {
  if (!scanner) return [];
  const { definitions, spec, uses } = scanner;
  return [
    ...definitions.map(({ name, nameSpan, body }) =>
      mention("definition", name, nameSpan, "definition", {
        extent: { ...nameSpan, end: body.end },
      }),
    ),
    ...spec.conditions
      .slice(1)
      .map(({ name, span }) => mention("condition", name, span, "definition")),
    ...uses.definitions.map((span) => mention("definition", textOf(span), span, "use")),
    ...uses.conditions.map((span) => mention("condition", textOf(span), span, "use")),
  ];
}
