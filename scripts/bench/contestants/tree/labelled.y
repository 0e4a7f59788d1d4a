/* The language of language.y, with labels in place of its actions. */

%token <string> NAME STRING TYPE_WORD TAG_WORD
%token <number> NUMBER
%token BREAK CASE CONTINUE DEFAULT DO ELSE FOR GOTO IF RETURN SIZEOF SWITCH WHILE
%token ARROW "->" INCREMENT "++" ADD_TO "+=" TAKE_FROM "-="
%token EQ "==" NE "!=" LE "<=" GE ">=" AND "&&" OR "||"
%type <string> specifier

%precedence THEN
%precedence ELSE
%right '=' "+=" "-="
%left "||"
%left "&&"
%left "==" "!="
%left '<' '>' "<=" ">="
%left '+' '-'
%left '*' '/' '%'
%precedence PREFIX
%precedence '(' '[' '.' "->"

%rule %inline prefix: '-' | '!' | '*' | '&' | "++" | SIZEOF ;
%rule %inline infix: '*' | '/' | '%' | '+' | '-' | '<' | '>' | "<=" | ">=" | "==" | "!=" | "&&" | "||" ;
%rule %inline assigns: '=' | "+=" | "-=" ;

%%

program: function* ;

function
  : specifier+[specifiers] NAME[name] '(' separated_list(',', parameter)[parameters] ')' block[body]
    #Function
  ;

specifier: TYPE_WORD | TAG_WORD NAME  { $$ = $1 + " " + $2; } ;

parameter: specifier+[specifiers] NAME[name]  #Parameter ;

block: '{' statement*[body] '}'  #Block ;

statement
  : block
  | expr[value] ';'                                                          #Effect
  | RETURN expr[value] ';'                                                   #Return
  | CASE expr[value] ':'                                                     #Case
  | DEFAULT ':'                                                              #Default
  | BREAK ';'                                                                #Break
  | CONTINUE ';'                                                             #Continue
  | GOTO NAME[name] ';'                                                      #Goto
  | specifier+[specifiers] NAME[name] ('=' expr)?[value] ';'                 #Variable
  | IF '(' expr[test] ')' statement[body] %prec THEN                         #If
  | IF '(' expr[test] ')' statement[body] ELSE statement[otherwise]          #If
  | WHILE '(' expr[test] ')' statement[body]                                 #While
  | SWITCH '(' expr[test] ')' statement[body]                                #Switch
  | DO statement[body] WHILE '(' expr[test] ')' ';'                          #Do
  | FOR '(' expr[first] ';' expr[test] ';' expr[step] ')' statement[body]    #For
  ;

expr
  : NAME[name]                                              #Name
  | NUMBER[value]                                           #Number
  | STRING[text]                                            #String
  | '(' expr[inner] ')'                                     #Group
  | expr[callee] '(' separated_list(',', expr)[values] ')'  #Call
  | expr[object] '[' expr[index] ']'                        #Index
  | expr[object] ('.' | "->")[operator] NAME[name]          #Member
  | prefix[operator] expr[operand] %prec PREFIX             #Unary
  | expr[left] infix[operator] expr[right]                  #Binary
  | expr[target] assigns[operator] expr[value]              #Assign
  ;
