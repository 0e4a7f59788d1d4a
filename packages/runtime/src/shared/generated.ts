// What codegen writes for the tokens module.

export type Value = unknown;

/** For each of bison's symbol numbers: the token's number, and the symbol's name in messages. */
export declare const yytokenNumbers: readonly number[];
export declare const yysymbolNames: readonly string[];
/** For each ASCII character its token, and the tokens that other strings stand for. */
export declare const yyasciiTokens: Int32Array;
export declare const yyspelledTokens: ReadonlyMap<string, number>;

/** Whether a token whose action assigned no value carries its text. */
export declare function yycarriesText(token: number): boolean;
/** Under `%union`: the member that holds a token's value. */
export declare function yymemberOf(token: number): string | undefined;
export declare function yyreadMember(union: Value, token: number): unknown;
export declare function yynewUnion(): Value;
