// Why a driver's loop stops. The first three are the results of `yyparse`.

export const YYDONE_ACCEPT = 0;
export const YYDONE_ABORT = 1;
export const YYDONE_EXHAUSTED = 2;
export const YYNEED_TOKEN = 3;
export const YYGO_ON = 4;
export const YYSYNTAX_ERROR = 5;
export const YYACTION_ERROR = 6;
export const YYSCANNER_ERROR = 7;
export const YYBACKED_UP = 8;
