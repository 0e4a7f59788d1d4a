/* GraphQL documents and schemas, after the specification of September 2025. The labels are the
   names of its productions. It has no actions. */

%token NAME "name" INT "integer" FLOAT "float" STRING "string" BLOCK_STRING "block string"
%token SPREAD "..." LOCATION "directive location" TRUE "true" FALSE "false" NULL "null"
%token QUERY "query" MUTATION "mutation" SUBSCRIPTION "subscription"
%token FRAGMENT "fragment" ON "on" EXTEND "extend" SCHEMA "schema" SCALAR "scalar" TYPE "type"
%token INTERFACE "interface" IMPLEMENTS "implements" UNION "union" ENUM "enum" INPUT "input"
%token DIRECTIVE "directive" REPEATABLE "repeatable"

/* No word is reserved. Only "on", "true", "false" and "null" cannot be every kind of name, so the
   rules say where they can. */
%fallback NAME "query" "mutation" "subscription" "fragment" "extend" "schema" "scalar" "type"
               "interface" "implements" "union" "enum" "input" "directive" "repeatable" LOCATION

%nterm definition "a definition" selection "a selection" name "a name" type "a type"
%nterm value "a value" constant "a constant value" variable_definition "a variable"
%nterm field_definition "a field" input_value_definition "a name"
%nterm enum_value_definition "an enum value"
%nterm fragment_name "a fragment's name" location "a directive location"

/* In `type T { ... }` the braces are the type's fields, and not a query that follows it. */
%precedence NO_BRACES
%precedence '{'

%%

document: definition+[definitions]  #Document ;

definition: operation | fragment | type_system_definition | type_system_extension ;

name: (NAME | "on" | "true" | "false" | "null")[value]  #Name ;

/* Operations */

operation
  : selection_set[selectionSet]                                           #OperationDefinition
  | text?[description] operation_type[operation] name?[name]
      ('(' variable_definition+ ')')?[variableDefinitions]
      directive(value)*[directives] selection_set[selectionSet]           #OperationDefinition
  ;

%rule operation_type: "query" | "mutation" | "subscription" ;

variable_definition
  : text?[description] variable[variable] ':' type[type] ('=' constant)?[defaultValue]
      directive(constant)*[directives]                                    #VariableDefinition
  ;

selection_set: '{' selection+[selections] '}'  #SelectionSet ;

selection
  : (name ':')?[alias] name[name] arguments(value)?[arguments]
      directive(value)*[directives] selection_set?[selectionSet]          #Field
  | "..." fragment_name[name] directive(value)*[directives]               #FragmentSpread
  | "..." ("on" named_type)?[typeCondition]
      directive(value)*[directives] selection_set[selectionSet]           #InlineFragment
  ;

fragment
  : text?[description] "fragment" fragment_name[name] "on" named_type[typeCondition]
      directive(value)*[directives] selection_set[selectionSet]           #FragmentDefinition
  ;

fragment_name: (NAME | "true" | "false" | "null")[value]  #Name ;

/* Values. V is `value` where variables are allowed, and `constant` where they are not. */

%rule directive(V): '@' name[name] arguments(V)?[arguments]  #Directive ;
%rule arguments(V): '(' argument(V)+ ')' ;
%rule argument(V): name[name] ':' V[value]  #Argument ;

value: variable | literal(value) ;
constant: literal(constant) ;

%rule literal(V)
  : INT[value]                           #IntValue
  | FLOAT[value]                         #FloatValue
  | text
  | ("true" | "false")[value]            #BooleanValue
  | "null"                               #NullValue
  | (NAME | "on")[value]                 #EnumValue
  | '[' V*[values] ']'                   #ListValue
  | '{' object_field(V)*[fields] '}'     #ObjectValue
  ;
%rule object_field(V): name[name] ':' V[value]  #ObjectField ;

variable: '$' name[name]  #Variable ;

text: STRING[value] #StringValue | BLOCK_STRING[value] #BlockString ;

/* Types */

type: named_type | list_type | (named_type | list_type)[type] '!'  #NonNullType ;
named_type: name[name]  #NamedType ;
list_type: '[' type[type] ']'  #ListType ;

/* Schemas */

type_system_definition
  : text?[description] "schema" directive(constant)*[directives]
      braced(root_type)[operationTypes]                                   #SchemaDefinition
  | text?[description] "scalar" name[name]
      directive(constant)*[directives]                                    #ScalarTypeDefinition
  | text?[description] "type" name[name] interfaces?[interfaces]
      directive(constant)*[directives] braced(field_definition)?[fields]
      %prec NO_BRACES                                                     #ObjectTypeDefinition
  | text?[description] "interface" name[name] interfaces?[interfaces]
      directive(constant)*[directives] braced(field_definition)?[fields]
      %prec NO_BRACES                                                     #InterfaceTypeDefinition
  | text?[description] "union" name[name]
      directive(constant)*[directives] members?[types]                    #UnionTypeDefinition
  | text?[description] "enum" name[name]
      directive(constant)*[directives] braced(enum_value_definition)?[values]
      %prec NO_BRACES                                                     #EnumTypeDefinition
  | text?[description] "input" name[name]
      directive(constant)*[directives] braced(input_value_definition)?[fields]
      %prec NO_BRACES                                                     #InputObjectTypeDefinition
  | text?[description] "directive" '@' name[name] arguments_definition?[arguments]
      "repeatable"?[repeatable] "on" joined('|', location)[locations]     #DirectiveDefinition
  ;

/* An extension must add something. */
type_system_extension
  : "extend" "schema" directive(constant)*[directives]
      braced(root_type)[operationTypes]                                   #SchemaExtension
  | "extend" "schema" directive(constant)+[directives] %prec NO_BRACES    #SchemaExtension
  | "extend" "scalar" name[name] directive(constant)+[directives]         #ScalarTypeExtension
  | "extend" "type" name[name] interfaces?[interfaces]
      directive(constant)*[directives] braced(field_definition)[fields]   #ObjectTypeExtension
  | "extend" "type" name[name] interfaces?[interfaces]
      directive(constant)+[directives] %prec NO_BRACES                    #ObjectTypeExtension
  | "extend" "type" name[name] interfaces[interfaces] %prec NO_BRACES     #ObjectTypeExtension
  | "extend" "interface" name[name] interfaces?[interfaces]
      directive(constant)*[directives] braced(field_definition)[fields]   #InterfaceTypeExtension
  | "extend" "interface" name[name] interfaces?[interfaces]
      directive(constant)+[directives] %prec NO_BRACES                    #InterfaceTypeExtension
  | "extend" "interface" name[name] interfaces[interfaces]
      %prec NO_BRACES                                                     #InterfaceTypeExtension
  | "extend" "union" name[name] directive(constant)*[directives]
      members[types]                                                      #UnionTypeExtension
  | "extend" "union" name[name] directive(constant)+[directives]          #UnionTypeExtension
  | "extend" "enum" name[name] directive(constant)*[directives]
      braced(enum_value_definition)[values]                               #EnumTypeExtension
  | "extend" "enum" name[name] directive(constant)+[directives]
      %prec NO_BRACES                                                     #EnumTypeExtension
  | "extend" "input" name[name] directive(constant)*[directives]
      braced(input_value_definition)[fields]                              #InputObjectTypeExtension
  | "extend" "input" name[name] directive(constant)+[directives]
      %prec NO_BRACES                                                     #InputObjectTypeExtension
  ;

%rule braced(X): '{' X+ '}' ;
%rule joined(separator, X): preceded(separator?, separated_nonempty_list(separator, X)) ;

%rule interfaces: "implements" joined('&', named_type) ;
%rule members: '=' joined('|', named_type) ;
%rule arguments_definition: '(' input_value_definition+ ')' ;

root_type: operation_type[operation] ':' named_type[type]  #OperationTypeDefinition ;

field_definition
  : text?[description] name[name] arguments_definition?[arguments] ':' type[type]
      directive(constant)*[directives]                                    #FieldDefinition
  ;

input_value_definition
  : text?[description] name[name] ':' type[type] ('=' constant)?[defaultValue]
      directive(constant)*[directives]                                    #InputValueDefinition
  ;

enum_value_definition
  : text?[description] enum_name[name] directive(constant)*[directives]   #EnumValueDefinition
  ;

enum_name: (NAME | "on")[value]  #Name ;

location: LOCATION[value]  #Name ;
