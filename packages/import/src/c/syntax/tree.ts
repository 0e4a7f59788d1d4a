// The syntax tree of C. Each node's span is in the preprocessed text of its piece.
import type { Span } from "@tsbison/core";

type Node<Kind extends string, Fields = unknown> = { readonly kind: Kind; at: Span } & Fields;

export type External =
  | Declaration
  | FunctionDefinition
  /** A `#define` that stays, as a constant. */
  | Node<"constant", { name: Name; value: Expression }>
  /** One of flex's own macros, such as `YY_USER_ACTION`. */
  | Node<"macro", { name: Name; body: Block }>
  /** Where a file of the project's is included, by its number. */
  | Node<"include", { file: number }>;

export type Declaration = Node<"declaration", { specifiers: Specifier[]; items: Declared[] }>;

export interface Declared {
  readonly declarator: Declarator;
  readonly at: Span;
  initializer?: Initializer;
  /** Of a bit-field. */
  readonly width?: Expression;
}

export type FunctionDefinition = Node<
  "function",
  {
    specifiers: Specifier[];
    declarator: Declarator;
    /** From the start of the declarator to its last `)`. */
    heading: Span;
    /** In an old-style definition, the declarations between the `)` and the body. */
    oldParameters: Declaration[];
    body: Block;
  }
>;

export type RecordSpecifier = Node<
  "record",
  { isUnion: boolean; tag?: string; members?: Declaration[]; body?: Span }
>;
export type EnumSpecifier = Node<"enum", { tag?: string; items?: Enumerator[]; body?: Span }>;
export type Enumerator = Node<"enumerator", { name: Name; value?: Expression }>;

export type Specifier =
  /** A storage class, a qualifier, or a word of a basic type. */
  Node<"keyword" | "typedef-name", { name: string }> | RecordSpecifier | EnumSpecifier;

/** In `*a[3]`, `a` is an array of pointers: derivations are listed from the name outward. */
export interface Declarator {
  readonly name?: Name;
  readonly derivations: Derivation[];
}

export type Derivation =
  | { readonly kind: "pointer" }
  | { readonly kind: "array"; readonly size?: Expression }
  | { readonly kind: "prototype"; readonly parameters: TypeName[]; readonly isVariadic: boolean }
  | { readonly kind: "old-style"; readonly names: Name[] };

/** Also a parameter, whose declarator may have a name. */
export type TypeName = Node<"type", { specifiers: Specifier[]; declarator: Declarator }>;

export type Initializer = Expression | InitializerList;
export type InitializerList = Node<"list", { items: InitializerItem[] }>;

export interface InitializerItem {
  /** The name of a field, or the index of an element. */
  readonly designator?: string | Expression;
  readonly value: Initializer;
}

export type BlockItem = Declaration | Statement;
export type Block = Node<"block", { items: BlockItem[] }>;

export type Statement =
  | Block
  | Node<"expression", { value?: Expression }>
  | Node<"label", { name: string; body: BlockItem }>
  /** `default` has no value. */
  | Node<"case", { value?: Expression; body: BlockItem }>
  | Node<"if", { condition: Expression; body: Statement; otherwise?: Statement }>
  | Node<"switch" | "while" | "do", { condition: Expression; body: Statement }>
  | Node<"for", { first: BlockItem; condition?: Expression; step?: Expression; body: Statement }>
  | Node<"goto", { label: string }>
  | Node<"continue" | "break">
  | Node<"return", { value?: Expression }>;

/** Also `$$`, `$1` and `@1`. */
export type Name = Node<"name", { name: string }>;
export type Call = Node<"call", { callee: Expression; operands: Expression[] }>;
export type Binary = Node<"binary", { operator: string; left: Expression; right: Expression }>;
export type Assignment = Node<
  "assignment",
  { operator: string; left: Expression; right: Expression }
>;
export type Unary = Node<"prefix" | "postfix", { operator: string; operand: Expression }>;
export type Select = Node<"select", { isArrow: boolean; operand: Expression; member: string }>;

export type Expression =
  | Name
  | Call
  | Binary
  | Assignment
  | Unary
  | Select
  /** Adjacent literals, each with its quotes. */
  | Node<"string", { pieces: string[] }>
  | Node<"integer" | "floating" | "character", { text: string }>
  | Node<"group", { operand: Expression }>
  | Node<"conditional", { condition: Expression; ifTrue: Expression; ifFalse: Expression }>
  | Node<"index", { array: Expression; index: Expression }>
  | Node<"cast" | "va-arg", { type: TypeName; operand: Expression }>
  | Node<"compound-literal", { type: TypeName; list: InitializerList }>
  | Node<"sizeof", { operand: Expression | TypeName }>;

export type AnyNode = External | BlockItem | Initializer;
