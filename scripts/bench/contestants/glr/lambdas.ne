# The language of lambdas.y, with a rule for each level of precedence.
@{%
const tokens = moo.compile({
  blank: { match: /[ \t\r\n]+/, lineBreaks: true },
  name: { match: /[A-Za-z_][A-Za-z0-9_]*/, type: moo.keywords({ keyword: "let" }) },
  number: /[0-9]+/,
  mark: ["=>", ..."=;,.()<>+*"],
});
const next = tokens.next.bind(tokens);
tokens.next = () => {
  const token = next();
  return token?.type === "blank" ? next() : token;
};
const mix = (factor, at) => (parts) => (parts[0] * factor + parts[at]) % 65521;
%}

@lexer tokens

value -> null {% () => 0 %}
  | value "let" %name "=" expr ";" {% mix(3, 4) %}
  | value expr ";" {% mix(5, 1) %}

expr -> sum {% id %}
  | sum "<" sum {% mix(11, 2) %}
  | sum ">" sum {% mix(13, 2) %}
  | "(" ")" "=>" expr {% (parts) => parts[3] + 4 %}
  | "(" names ")" "=>" expr {% (parts) => parts[1] + parts[4] + 5 %}

sum -> product {% id %} | sum "+" product {% mix(17, 2) %}

product -> postfix {% id %} | product "*" postfix {% mix(19, 2) %}

postfix -> %number {% () => 1 %}
  | %name {% () => 2 %}
  | "(" expr ")" {% (parts) => parts[1] + 3 %}
  | postfix args {% mix(7, 1) %}
  | %name "<" types ">" args {% (parts) => parts[2] + parts[4] + 6 %}
  | postfix "." %name {% (parts) => parts[0] + 7 %}

names -> %name {% () => 1 %} | names "," %name {% (parts) => parts[0] + 1 %}

args -> "(" ")" {% () => 0 %} | "(" operands ")" {% (parts) => parts[1] %}

operands -> expr {% id %} | operands "," expr {% mix(23, 2) %}

types -> type {% id %} | types "," type {% (parts) => parts[0] + parts[2] %}

type -> %name {% () => 1 %} | %name "<" types ">" {% (parts) => parts[2] + 1 %}
