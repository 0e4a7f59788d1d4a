// What the parser gives. Nodes and properties are then changed in place, as statements merge.
import type { Location, Problem } from "./dts.tokens.js";

/** A name, label or reference without its marks, and where it was written. */
export interface Word {
  readonly text: string;
  readonly place: Pick<Problem, "filename" | "location" | "sourceLine">;
}

export type Report = (word: Word, message: string) => void;

/** A part of a value that is not yet bytes: a label, or a reference to a node's phandle or path. */
export interface Mark {
  readonly kind: "label" | "phandle" | "path";
  readonly word: Word;
}

export type Piece = Uint8Array | Mark;

export type Cell =
  Mark | { readonly kind: "integer"; readonly value: bigint; readonly location: Location };

/** A deleted member keeps its position, and takes it again if it is defined anew. */
export interface Member {
  readonly name: Word;
  labels: Word[];
  isDeleted: boolean;
}

export interface Property extends Member {
  value: Piece[];
}

export interface Body {
  properties: Property[];
  children: Node[];
}

export interface Node extends Member, Body {
  /** `/omit-if-no-ref/` */
  isOptional: boolean;
}

export type Statement =
  | { readonly kind: "root"; readonly body: Body }
  | { readonly kind: "amend"; readonly target: Word; readonly labels: Word[]; readonly body: Body }
  | { readonly kind: "delete" | "omit"; readonly target: Word };

export interface Reservation {
  readonly address: bigint;
  readonly size: bigint;
}

export interface Source {
  readonly isPlugin: boolean;
  readonly reservations: Reservation[];
  readonly statements: Statement[];
}

export function newNode(name: Word, body: Body = { properties: [], children: [] }): Node {
  return { name, labels: [], isDeleted: false, isOptional: false, ...body };
}

export function newProperty(name: Word, value: Piece[]): Property {
  return { name, labels: [], isDeleted: false, value };
}

export function isMark(piece: Piece): piece is Mark {
  return !(piece instanceof Uint8Array);
}
