import { GraphQLError, parse } from "graphql";
import { comparableReference } from "./mapping.ts";

/** The tree of the `graphql` package, or undefined if that refuses the text. */
export function referenceTree(text: string): unknown {
  try {
    return comparableReference(parse(text));
  } catch (error) {
    if (error instanceof GraphQLError) return undefined;
    throw error;
  }
}
