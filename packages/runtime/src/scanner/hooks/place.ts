import { yyuses } from "../../features.ts";
import { yystartOfInput, type Location } from "../../shared/location.ts";
import type { YYBuffer } from "../input/buffer.ts";
import type { YYInputs } from "../input/inputs.ts";
import type { YYMatch } from "../match.ts";

export interface YYPlaceParts {
  readonly match: YYMatch;
  readonly inputs: YYInputs;
}

/** The hooks that tell, or change, where the scanner is. */
export class YYPlace {
  readonly parts: YYPlaceParts;
  /** As in flex, this is the user's to count. `yycolno` counts by itself. */
  yycolumn: number = 0;
  // @when manualLocations
  /** The last `yylloc` of code that advances it by itself. */
  locationByHand: Location = yystartOfInput();

  constructor(parts: YYPlaceParts) {
    this.parts = parts;
  }

  /** What was assigned to `yyin` counts at once, though nothing of it has been read. */
  buffer(): YYBuffer {
    if (yyuses.yyin) this.parts.inputs.switchIfDue();
    return this.parts.match.buffer;
  }

  get yylineno(): number {
    if (yyuses.repairs && this.parts.match.past) return this.parts.match.past.yylineno;
    return this.buffer().lineNumber();
  }

  set yylineno(line: number) {
    const change = line - this.yylineno;
    this.buffer().lines.line += change;
  }

  /** `yylineno` in `yylineno++`, which must not count a second time a line break just matched. */
  get linenoByHand(): number {
    return this.yylineno;
  }

  set linenoByHand(line: number) {
    const buffer = this.buffer();
    const { text, position } = buffer;
    const isGivenBack = line < this.yylineno;
    // After an insertion, the window starts again with the text that is yet to be read.
    if (yyuses.pushback && isGivenBack && !text && buffer.pushback.startsWithLineBreak()) return;
    const seen = text.slice(buffer.ownStart(), isGivenBack ? position + 1 : position);
    if (!seen.includes("\n")) this.yylineno = line;
  }

  get yyfilename(): string | undefined {
    if (yyuses.repairs && this.parts.match.past) return this.parts.match.past.yylloc.filename;
    return this.buffer().filename;
  }

  set yyfilename(filename: string | undefined) {
    this.buffer().filename = filename;
  }

  /** The column at which the match starts. */
  get yycolno(): number {
    if (yyuses.repairs && this.parts.match.past) return this.parts.match.past.yylloc.first_column;
    const { keptStart, buffer } = this.parts.match;
    return (keptStart ?? buffer.locate()).first_column;
  }

  /** The line on which the match starts, without its line break. */
  get yyline(): string {
    const { match } = this.parts;
    const { buffer } = match;
    if (yyuses.repairs && match.past) return buffer.lines.lineOf(match.past.yylloc) ?? "";
    if (yyuses.leavesMatch && match.settledIn === buffer) return buffer.lineAt(match.settledAt);
    return buffer.lineAt(buffer.offsetAt(buffer.ownStart()));
  }

  isAtLineStart(): boolean {
    return this.parts.match.buffer.isAtLineStart();
  }

  setLineStart(isLineStart: boolean | number): void {
    this.parts.match.buffer.forceLineStart(Boolean(isLineStart));
  }
}
