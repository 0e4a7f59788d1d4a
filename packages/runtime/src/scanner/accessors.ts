import type { Value } from "../shared/generated.ts";
import { yyswitches } from "../shared/host.ts";
import type { Location } from "../shared/tokens.ts";
import type { YYExtra } from "./generated.ts";
import { YYHooks } from "./hooks.ts";
import type { Output, Source } from "./types.ts";

/** The functions through which a reentrant flex scanner reaches its variables. */
export class YYAccessors extends YYHooks {
  /** As in flex, this is the user's to count. `yycolno` counts by itself. */
  yycolumn: number = 0;

  yyget_text(): string {
    return this.yytext;
  }

  yyget_leng(): number {
    return this.yyleng;
  }

  yyget_lineno(): number {
    return this.yylineno;
  }

  yyset_lineno(line: number): void {
    this.yylineno = line;
  }

  yyget_column(): number {
    return this.yycolumn;
  }

  yyset_column(column: number): void {
    this.yycolumn = column;
  }

  yyget_in(): Source {
    return this.yyin;
  }

  yyset_in(source: Source): void {
    this.yyin = source;
  }

  yyget_out(): Output {
    return this.output;
  }

  yyset_out(output: Output): void {
    this.output = output;
  }

  yyget_extra(): YYExtra {
    return this.yyextra;
  }

  yyset_extra(extra: YYExtra): void {
    this.yyextra = extra;
  }

  yyget_lval(): Value {
    return this.yylval;
  }

  yyset_lval(value: Value): void {
    this.yylval = value;
  }

  yyget_lloc(): Location {
    return this.yylloc;
  }

  yyset_lloc(location: Location): void {
    this.yylloc = location;
  }

  yyget_debug(): number {
    return Number(yyswitches.yy_flex_debug);
  }

  yyset_debug(isOn: boolean | number): void {
    yyswitches.yy_flex_debug = isOn;
  }
}
