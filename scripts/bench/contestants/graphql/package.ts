import { parse as parseDocument } from "graphql/language/parser";

declare const NO_LOCATION: boolean;

export const parse = (text: string): unknown => parseDocument(text, { noLocation: NO_LOCATION });
