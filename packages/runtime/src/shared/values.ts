/** The type of `yylval`. */
export declare type Value = unknown;

export type YYSTYPE = Value;

/** Gives `yylval` the type of the token about to be returned. */
export interface YYSlot<T> {
  yylval: T;
}

/** Whether a token's value is its text when its action assigns none. */
export declare function yycarriesText(token: number): boolean;

/** The member of the `%union` that holds a token's value. */
export declare function yymemberOf(token: number): string | undefined;

export declare function yyreadMember(union: Value, token: number): unknown;

export declare function yynewUnion(): Value;
