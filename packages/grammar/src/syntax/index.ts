// The file as written, for those who rewrite it.
export { parseGrammar } from "./parser.ts";
export type { Directive, Element } from "./tree.ts";
