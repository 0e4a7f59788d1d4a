import { yyswitches } from "../../shared/host.ts";
import type { Location } from "../../shared/location.ts";
import type { Value } from "../../shared/values.ts";
import type { YYInputs } from "../input/inputs.ts";
import type { Output, Scanner, Source, YYExtra } from "../types.ts";
import type { YYOutput } from "./output.ts";
import type { YYPlace } from "./place.ts";

export interface YYAccessed extends Scanner {
  readonly inputs: YYInputs;
  readonly output: YYOutput;
  readonly place: YYPlace;
  yyextra: YYExtra;
}

/** The functions through which a reentrant flex scanner reaches its variables. */
export class YYAccessors {
  readonly scanner: YYAccessed;

  constructor(scanner: YYAccessed) {
    this.scanner = scanner;
  }

  yyget_text(): string {
    return this.scanner.yytext;
  }

  yyget_leng(): number {
    return this.scanner.yyleng;
  }

  yyget_lineno(): number {
    return this.scanner.yylineno;
  }

  yyset_lineno(line: number): void {
    this.scanner.yylineno = line;
  }

  yyget_column(): number {
    return this.scanner.place.yycolumn;
  }

  yyset_column(column: number): void {
    this.scanner.place.yycolumn = column;
  }

  yyget_in(): Source {
    return this.scanner.inputs.yyin;
  }

  yyset_in(source: Source): void {
    this.scanner.inputs.yyin = source;
  }

  yyget_out(): Output {
    return this.scanner.output.yyout;
  }

  yyset_out(output: Output): void {
    this.scanner.output.yyout = output;
  }

  yyget_extra(): YYExtra {
    return this.scanner.yyextra;
  }

  yyset_extra(extra: YYExtra): void {
    this.scanner.yyextra = extra;
  }

  yyget_lval(): Value {
    return this.scanner.yylval;
  }

  yyset_lval(value: Value): void {
    this.scanner.yylval = value;
  }

  yyget_lloc(): Location {
    return this.scanner.yylloc;
  }

  yyset_lloc(location: Location): void {
    this.scanner.yylloc = location;
  }

  yyget_debug(): number {
    return Number(yyswitches.yy_flex_debug);
  }

  yyset_debug(isOn: boolean | number): void {
    yyswitches.yy_flex_debug = isOn;
  }

  /** No input is ever read further than a match needs. */
  yy_set_interactive(isInteractive: boolean | number): void {
    void isInteractive;
  }
}
