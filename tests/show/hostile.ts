/** A grammar whose tokens mean something to LaTeX, Markdown, XML, Graphviz, a spreadsheet or a terminal. */
export const HOSTILE = `%token A "a_b" B "<=" C "&&" D "--" E "</text>&lt;" F "é中λ" G "=SUM(A1)"
%token H "two  blanks" I "\\\\end{document}" J "^^5c" K "\u001b[31m\u202e" L "![x](y)"
%%
my_list: my_list x | %empty;
x: '$' | '_' | '&' | '%' | '#' | '{' | '}' | '~' | '^' | '\\\\' | '|' | '"' | '\\'' | '\`' | '\\n'
 | '[' | '*' | '+' | '=' | '-' | '@' | ',' | 'x' | A | B | C | D | E | F | G | H | I | J | K | L;
`;

export const HOSTILE_SCANNER = `%%\n"$"|[_&%#{}~^\\\\]+ ;\n"</text>"|"^^5c"|[é中ε]? ;\n\\"[^"]*\\" ;\n`;
