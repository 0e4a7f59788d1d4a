import { SAY } from "./scan.ts";

/** Name, rules, input and output. Code between « and » may stand in the action or in a function. */
export const HOOK_CASES: [string, string, string, string][] = [
  ["yytext and yyleng", "[a-z😀]+ «say(yytext, yyleng);»", "ab c😀", "<ab,2> <c😀,3>"],
  ["assigned yytext", '[a-z]+ { «yytext = yytext.toUpperCase() + "!";» ECHO; }', "ab c", "AB! C!"],
  ["yytext +=", 'a { «yytext += "+";» say(yytext); }', "aab", "<a+><a+>b"],
  ["assigned yyleng", "ab { «yyleng--;» say(yyleng); }", "abab", "<1><1>"],
  ["ECHO", "a «ECHO; ECHO;»", "abc", "aabc"],
  ["ECHO under if", 'a|b «if (yytext === "a") ECHO; else say();»', "ab", "a<>"],
  ["BEGIN", "a «BEGIN X;»\n<X>b «say(1); BEGIN INITIAL;»", "babb", "b<1>b"],
  ["BEGIN(0)", "a «BEGIN(X);»\n<X>b «say(1); BEGIN(0);»", "babb", "b<1>b"],
  ["YY_START", "<*>a «say(YY_START, YYSTATE === X); BEGIN(X);»", "aa", "<0,false><2,true>"],
  ["inclusive conditions", "s «BEGIN(S);»\nx «BEGIN(X);»\na say(YY_START);", "asaxa", "<0><1>a"],
  [
    "the condition stack",
    '<*>"(" «yy_push_state(YY_START === S ? X : S);»\n<S,X>")" «say(YY_START, yy_top_state()); yy_pop_state();»',
    "(()))",
    "<2,1><1,0>)",
  ],
  ["REJECT", "a |\nab |\nabc |\nabcd «ECHO; REJECT;»\n.|\\n ;", "abcd", "abcdabcaba"],
  ["REJECT as a jump", "a { «REJECT;» say(1); }\n[ab] say(2);", "ab", "<2><2>"],
  ["REJECT to the default rule", "ab|😀 «say(yytext); REJECT;»", "ab😀", "<ab>ab<😀>😀"],
  [
    "REJECT in a loop",
    "ab «for (const c of yytext) if (c === 'b') REJECT;»\na say(1);",
    "ab",
    "<1>b",
  ],
  ["REJECT of a newline", "a\\nb «say(yylineno); REJECT;»\na say(yylineno);", "a\nb", "<2><1>\nb"],
  ["REJECT with context", "a+/b+ «say(yytext); REJECT;»", "aabb", "<aa><aa>a<a><a>abb"],
  ["yymore", "mega- «ECHO; yymore();»\nkludge ECHO;", "mega-kludge", "mega-mega-kludge"],
  [
    "yymore over a return",
    "a { «yymore();» return 1; }\nb say(yytext, yyleng);",
    "aab",
    "=1=1<aab,3>",
  ],
  ["yymore and REJECT", "a «yymore();»\nbc «REJECT;»\nb say(yytext);", "abc", "<ab>c"],
  ["yymore and yyless", "a «yymore();»\nbc «yyless(2); say(yytext);»", "abc", "<ab>c"],
  ["yyless", "foobar «ECHO; yyless(3); say(yytext, yyleng);»", "foobar", "foobar<foo,3>bar"],
  ["yyless of a fraction", "abc «yyless(yyleng / 2); say(yytext);»", "abc", "<a>bc"],
  ["yyless(0)", "ab «yyless(0); BEGIN(X);»\n<X>a say(yytext);", "ab", "<a>b"],
  ["^ after yyless", "a\\nb «yyless(2);»\nc\\n «yyless(1);»\n^b|^\\n say(1);", "a\nbc\n", "<1>\n"],
  [
    "^ after yyless(0)",
    "a «yyless(0); BEGIN(X);»\n<X>^a «say(1); BEGIN(0);»\n<X>a say(2);",
    "aa",
    "<1><2>",
  ],
  ["unput", 'x+ «unput(")"); for (const _ of yytext) unput("y"); unput("(");»', "axxb", "a(yy)b"],
  ["unput keeps yytext", 'ab «unput("1"); unput("2"); unput("3"); say(yytext);»', "ab", "<ab>321"],
  ["unput of a wide character", 'a «unput("😀");»\n. say(yyleng);', "a", "<2>"],
  ["unput at the end", '<INITIAL><<EOF>> «BEGIN(X); unput("z");»', "a", "az"],
  ["input", '"#" «say(input(), input(), yytext);»', "#a😀b", "<a,😀,#>b"],
  [
    "input at the end",
    '"#" «say(input(), input() === "", input() === "");»',
    "#a",
    "<a,true,true>",
  ],
  [
    "input, then unput",
    "a «const c = input(); say(c); unput(c);»\n^b say(1);",
    "a\nb",
    "<\n>\n<1>",
  ],
  ["input counts lines", "a «input(); input(); say(yylineno);»", "a\n\na", "<3><3>"],
  ["yyterminate", "b { «yyterminate();» say(1); }", "abc", "a"],
  ["yylineno", "[a-z] «say(yylineno);»", "a\n\nb", "<1>\n\n<3>"],
  [
    "assigned yylineno",
    '"#"[0-9]+ «yylineno = Number(yytext.slice(1));»\na say(yylineno);',
    "a#40\na",
    "<1>\n<41>",
  ],
  ["yycolno", "[a-z]+ «say(yycolno);»", "ab cd\n e", "<1> <4>\n <2>"],
  ["yyline", '"!" «say(yyline);»', "ab\nc!d\n!", "ab\nc<c!d>d\n<!>"],
  ["yyline after unput", 'x unput("!");\n"!" «say(yyline);»', "abxc", "ab<abxc>c"],
  [
    "accessors",
    "a «yyset_lineno(7); yyset_extra(1); yyset_column(2); say(yyget_text(), yyget_leng(), yyget_lineno(), yyget_extra(), yyget_column(), yycolumn);»",
    "a",
    "<a,1,7,1,2,2>",
  ],
  [
    "accessors of tokens",
    "a «yyset_lval(5); yyset_lloc({ ...yylloc, end: 9 }); yyset_debug(0); say(yyget_lval(), yyget_lloc().end, yyget_debug());»",
    "a",
    "<5,9,0>",
  ],
  [
    "accessors of files",
    'a «yyset_in("xy"); const old = yyget_out(); yyset_out({ write: (text) => old.write(`[${text}]`) }); say(yyget_in() === yyin);»',
    "a",
    "[<true>][xy]",
  ],
  [
    "a reentrant scanner's handle",
    "a «yy_push_state(X, yyscanner); say(yyget_text(yyscanner), YY_START);»",
    "a",
    "<a,2>",
  ],
  ["YY_AT_BOL", "a|\\n «say(YY_AT_BOL());»", "a\n", "<false><true>"],
  [
    "yy_set_bol",
    '";" «yy_set_bol(true);»\n\\n «yy_set_bol(0);»\n^a say(1);',
    "aa;a\na",
    "<1>a<1>a",
  ],
  ["yy_set_interactive", "a «yy_set_interactive(true); say(1);»", "ab", "<1>b"],
  ["yyqueue", "a { «yyqueue(7, 1); yyqueue(8);» }\nb return 9;", "aba", "=7=8=9=7=8"],
  ["yyqueue at the end", "<<EOF>> { «yyqueue(7); yyqueue(7);» yyterminate(); }", "a", "a=7=7"],
  [
    "yygroups",
    "(?<n>[0-9]+)(?<unit>em)? «say(yygroups.n, yygroups.unit);»",
    "1em 22",
    "<1,em> <22,>",
  ],
  ["yyextra", "a «yyextra = (yyextra ?? 0) + 1; say(yyextra);»", "aa", "<1><2>"],
  ["yy_act", "a |\nb «say(yy_act, YY_NUM_RULES);»", "ba", "<2,3><1,3>"],
  [
    "yyout",
    "a «const old = yyout; yyout = { write: (text) => old.write(`[${text}]`) };»",
    "bab",
    "b[b]",
  ],
  ["yyrestart", 'a «yyrestart("xy");»', "bab", "bxy"],
  ["yyin", '<INITIAL><<EOF>> «yyin = "xy"; BEGIN(X);»', "ab", "abxy"],
  ["yy_scan_string", 'a «yy_scan_string("xy");»', "bab", "bxy"],
  ["yy_scan_bytes", "a «yy_scan_bytes(new Uint8Array([120, 121, 122]), 2);»", "bab", "bxy"],
  [
    "the buffer stack",
    'a «yypush_buffer_state(yy_create_buffer("xy", YY_BUF_SIZE));»\n<<EOF>> { «yypop_buffer_state();» if (!YY_CURRENT_BUFFER) yyterminate(); }',
    "1a2a",
    "1xy2xy",
  ],
  [
    "switching buffers",
    'a «yyextra = YY_CURRENT_BUFFER; yy_switch_to_buffer(yy_new_buffer("xzy", 9));»\nz «yy_delete_buffer(YY_CURRENT_BUFFER); yy_switch_to_buffer(yyextra);»',
    "1a2",
    "1x2",
  ],
  [
    "yy_flush_buffer",
    'a «yy_scan_string("xby");»\nb «yy_flush_buffer(YY_CURRENT_BUFFER);»',
    "a",
    "x",
  ],
  ["YY_FLUSH_BUFFER", 'a «yy_scan_string("xby");»\nb «YY_FLUSH_BUFFER;»', "a", "x"],
];

const NEW_SPELLINGS: [RegExp, string][] = [
  [/BEGIN[ (](\w+)\)?;/g, "yybegin($1);"],
  [/ECHO/g, "yyecho()"],
  [/REJECT/g, "yyreject()"],
  [/YY_START|YYSTATE/g, "yystart()"],
  [/\b(input|unput)\(/g, "yy$1("],
  [/YY_AT_BOL/g, "yyatbol"],
  [/yy_set_bol/g, "yysetbol"],
  [/YY_CURRENT_BUFFER/g, "yy_current_buffer()"],
  [/YY_FLUSH_BUFFER/g, "yy_flush_current_buffer()"],
];

/** The scanners that say the same as `rules`, by where the code stands and how it is spelled. */
export function variantsOf(rules: string) {
  const modern = NEW_SPELLINGS.reduce((text, [old, now]) => text.replace(old, now), rules);
  const spellings = modern === rules ? { "": rules } : { "": rules, ", newly spelled": modern };
  return Object.entries(spellings).flatMap(([spelling, text]) => {
    const functions: string[] = [];
    const calling = text.replace(/«(.*?)»/g, (_, code) => {
      const name = `helper${functions.length}`;
      functions.push(`function ${name}(): void { ${code} }\n`);
      return `${name}();`;
    });
    const head = `${text.includes("say(") ? SAY : ""}%s S\n%x X\n`;
    const helpers = functions.join("");
    return [
      [`in actions${spelling}`, `${head}%%\n${text.replace(/«(.*?)»/g, "{ $1 }")}\n`],
      [`in user code${spelling}`, `${head}%%\n${calling}\n%%\n${helpers}`],
      [`in instance code${spelling}`, `${head}%code instance {\n${helpers}}\n%%\n${calling}\n`],
    ];
  });
}
