import { load, type Texts } from "../support/load.ts";

const SCANNER = String.raw`%%
[0-9]+    { yylval = Number(yytext); return NUM; }
[a-z]+    return NAME;
[ \t\n]+  ;
"!"       return YYerror;
.         return yytext;
`;

/**
 * A parser over numbers, names and punctuation, whose code may call `say`. `said()` takes the
 * words said since the last call, and `run` parses and gives them with the messages.
 */
export function parserOf(grammar: string, options: Texts = {}) {
  let words: string[] = [];
  const say = (...values) => void words.push(values.join(":"));
  const parser = load({
    grammar: `%{ import { say } from "log"; %} %token NUM NAME ${grammar}`,
    scanner: SCANNER,
    imports: { log: { say } },
    ...options,
  });
  const said = () => {
    const text = words.join(" ");
    words = [];
    return text;
  };
  const run = (input: string, settings = {}) => {
    const { ok, value, errors } = parser.tryParse(input, settings);
    return { ok, value, said: said(), messages: errors.map(({ message }) => message) };
  };
  const yyparse = (input: string) => {
    parser.yyrestart(input);
    return parser.yyparse();
  };
  return { ...parser, said, run, yyparse };
}

/** For actions: a location as `line.column-line.column`. */
export const AT = `%code {
  const at = (l: Location) => \`\${l.first_line}.\${l.first_column}-\${l.last_line}.\${l.last_column}\`;
}`;
