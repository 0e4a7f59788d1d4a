import { positionAt, textOf, type Position, type SourceFile, type Span } from "./source.ts";

/** A place as the `#line` directives above it name it. */
export interface PresumedPosition extends Position {
  readonly file: string;
}

interface LineDirective {
  readonly end: number;
  readonly file: string;
  /** What it adds to the number of each line below it. */
  readonly shift: number;
}

const DIRECTIVE = /line\s+(\d{1,9})(?:\s+"(.*)")?/;
const directivesByFile = new WeakMap<SourceFile, LineDirective[]>();

/** A reader calls this for each `#line 12 "name"` outside code, from the top of the file down. */
export function noteLineDirective(span: Span): void {
  const directives = directivesByFile.get(span.file) ?? [];
  const previous = directives.at(-1);
  const [, line, name] = DIRECTIVE.exec(textOf(span)) ?? [];
  if (line === undefined || (previous && previous.end >= span.end)) return;
  const nextLine = positionAt(span.file, span.start).line + 1;
  const file = name || (previous?.file ?? span.file.name);
  directives.push({ end: span.end, file, shift: Math.max(1, Number(line)) - nextLine });
  directivesByFile.set(span.file, directives);
}

export function presumedPositionAt(file: SourceFile, offset: number): PresumedPosition {
  const { line, column } = positionAt(file, offset);
  const above = directivesByFile.get(file)?.findLast(({ end }) => end < offset);
  return { file: above?.file ?? file.name, line: line + (above?.shift ?? 0), column };
}
