/** A number that indexes one kind of thing. A plain number fits; an index of another kind does not. */
export type Index<Kind extends string> = number & { readonly indexOf?: Kind };
