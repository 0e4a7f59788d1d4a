/* A language for drawing. It has no actions: the editor works on the lossless tree. */

%define api.editor

%token <string> NAME "name" NUMBER "number" STRING "string"
%token LET "let" TO "to" REPEAT "repeat" IF "if" ELSE "else"
%trivia COMMENT

%nterm expr "an expression"

%nonassoc '<' '>'
%left '+' '-'
%left '*' '/'
%precedence NEGATION

%%

program: statement*[body]  #Program ;

statement
  : "let" NAME[name] '=' expr[value] ';'                                   #Let
  | "to" NAME[name] '(' separated_list(',', parameter)[parameters] ')' block[body]  #Procedure
  | "repeat" expr[count] block[body]                                       #Repeat
  | "if" expr[test] block[then] ("else" block)?[otherwise]                 #If
  | procedure[callee] '(' separated_list(',', expr)[arguments] ')' ';'     #Call
  ;

block: '{' statement*[body] '}'  #Block ;

expr
  : NUMBER[value]                       #Literal
  | STRING[value]                       #Literal
  | variable
  | '(' expr ')'
  | '-' expr[operand] %prec NEGATION    #Negation
  | expr[left] operator[op] expr[right] #Binary
  ;

%rule %inline operator: '+' | '-' | '*' | '/' | '<' | '>' ;

/* Each use of a name has a rule of its own, so that completion can tell which is wanted. */
parameter: NAME ;
procedure: NAME ;
variable: NAME ;
