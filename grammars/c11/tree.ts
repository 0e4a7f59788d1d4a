// The syntax tree. Nothing is evaluated: constants and strings keep their spelling.
import type { Location } from "./c11.tokens.js";

type Node<Kind extends string, Fields = unknown> = { kind: Kind; at: Location } & Fields;

export type ExternalDeclaration = Declaration | FunctionDefinition | StaticAssert | Asm;

export type Declaration = Node<
  "declaration",
  { specifiers: Specifier[]; declarators: InitDeclarator[] }
>;

export type FunctionDefinition = Node<
  "function",
  {
    specifiers: Specifier[];
    declarator: Declarator;
    /** In an old-style definition, the declarations between the `)` and the body. */
    oldParameters: Declaration[];
    body: Block;
  }
>;

export type StaticAssert = Node<"static-assert", { condition: Expression; message: StringLiteral }>;

export type StorageClass = "typedef" | "extern" | "static" | "_Thread_local" | "auto" | "register";
export type Qualifier = "const" | "restrict" | "volatile" | "_Atomic";
export type FunctionSpecifier = "inline" | "_Noreturn";

export type Specifier =
  | Node<"storage", { keyword: StorageClass }>
  | Node<"qualifier", { keyword: Qualifier }>
  | Node<"function-specifier", { keyword: FunctionSpecifier }>
  | Node<"basic-type", { keyword: string }>
  | Node<"typedef-name", { name: string }>
  | Node<"atomic", { operand: TypeName }>
  | Node<"alignas" | "typeof", { operand: Operand }>
  | Node<"struct" | "union", { attributes: Attributes[]; tag?: string; members?: Member[] }>
  | Node<"enum", { attributes: Attributes[]; tag?: string; enumerators?: Enumerator[] }>
  | Attributes;

/** GNU's `__attribute__((...))`. */
export type Attributes = Node<"attributes", { list: Attribute[] }>;

export interface Attribute {
  name: string;
  arguments?: Operand[];
}

export type Member = MemberDeclaration | StaticAssert;

export type MemberDeclaration = Node<
  "member",
  { specifiers: Specifier[]; declarators: MemberDeclarator[] }
>;

export interface MemberDeclarator {
  declarator: Declarator;
  width?: Expression;
  attributes: Attributes[];
}

export type Enumerator = Node<
  "enumerator",
  { name: Name; attributes: Attributes[]; value?: Expression }
>;

/** In `*a[3]`, `a` is an array of pointers: derivations are listed from the name outward. */
export interface Declarator {
  /** Absent in an abstract declarator. */
  name?: Name;
  derivations: Derivation[];
}

export type Derivation =
  | Node<"pointer", { qualifiers: Specifier[] }>
  | Node<"array", { qualifiers: Specifier[]; size?: Expression | "*" }>
  | Node<"prototype", { parameters: Parameter[]; isVariadic: boolean }>
  | Node<"old-style", { names: Name[] }>
  | Attributes;

export type Parameter = Node<
  "parameter",
  { specifiers: Specifier[]; declarator: Declarator; attributes: Attributes[] }
>;

export type TypeName = Node<"type", { specifiers: Specifier[]; declarator: Declarator }>;

export interface InitDeclarator {
  declarator: Declarator;
  /** GNU's `__asm__("name")`. */
  assemblerName?: StringLiteral;
  attributes: Attributes[];
  initializer?: Initializer;
}

export type Initializer = Expression | InitializerList;
export type InitializerList = Node<"list", { items: InitializerItem[] }>;

export interface InitializerItem {
  designators: Designator[];
  value: Initializer;
}

export type Designator = Node<"field", { name: string }> | Node<"element", Range>;

/** One value, or GNU's `value ... last`. */
export interface Range {
  value: Expression;
  last?: Expression;
}

export type BlockItem = Declaration | StaticAssert | Statement;
export type Block = Node<"block", { items: BlockItem[] }>;

export type Statement =
  | Block
  | Node<"expression", { expression?: Expression }>
  | Node<"label", { name: string; body: Statement }>
  | Node<"case", Range & { body: Statement }>
  | Node<"default", { body: Statement }>
  | Node<"if", { condition: Expression; body: Statement; otherwise?: Statement }>
  | Node<"switch" | "while" | "do", { condition: Expression; body: Statement }>
  | Node<"for", ForClauses & { body: Statement }>
  | Node<"goto", { target: string | Expression }>
  | Node<"continue" | "break">
  | Node<"return", { value?: Expression }>
  | Attributes
  | Asm;

export interface ForClauses {
  first?: Declaration | StaticAssert | Expression;
  condition?: Expression;
  step?: Expression;
}

/** GNU's inline assembly. The sections after its colons are outputs, inputs, clobbers and labels. */
export type Asm = Node<
  "asm",
  { qualifiers: string[]; template: StringLiteral; sections: AsmOperand[][] }
>;

export interface AsmOperand {
  name?: string;
  constraint?: StringLiteral;
  value?: Expression;
}

export type Name = Node<"name", { name: string }>;
/** Adjacent literals, each with its prefix and quotes. */
export type StringLiteral = Node<"string", { pieces: string[] }>;

export type Expression =
  | Name
  | StringLiteral
  | Node<"integer" | "floating" | "character", { text: string }>
  | Node<"prefix" | "postfix", { operator: string; operand: Expression }>
  | Node<"binary" | "assignment", { operator: string; left: Expression; right: Expression }>
  | Node<"conditional", { condition: Expression; ifTrue?: Expression; ifFalse: Expression }>
  | Node<"index", { array: Expression; index: Expression }>
  | Node<"call", { callee: Expression; arguments: Expression[] }>
  | Node<"select", { operator: "." | "->"; operand: Expression; member: string }>
  | Node<"cast", { type: TypeName; operand: Expression }>
  | Node<"compound-literal", { type: TypeName; initializer: InitializerList }>
  | Node<"sizeof" | "alignof", { operand: Operand }>
  | Node<"generic", { control: Expression; associations: Association[] }>
  | Node<"statement-expression", { body: Block }>
  | Node<"label-address", { label: string }>
  | Node<"offsetof", { type: TypeName; member: string; designators: Designator[] }>
  | Node<"builtin", { name: string; operands: Operand[] }>;

export type Operand = TypeName | Expression;

export interface Association {
  /** Absent for `default`. */
  type?: TypeName;
  value: Expression;
}
