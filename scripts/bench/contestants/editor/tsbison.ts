import { measureEditor } from "../../harness/editor-worker.ts";

interface Document {
  readonly tree: unknown;
  readonly errors: unknown[];
  edit(start: number, end: number, insert: string): Document;
  leaves(): Iterable<{ kind: string }>;
}

/** A document makes its root and its problems when they are first read, so they are read. */
function read(document: Document): Document {
  if (!document.tree || !document.errors) throw new Error("there is no tree");
  return document;
}

export function measureDocuments(createDocument: (text: string) => Document): Promise<void> {
  return measureEditor<Document>({
    open: (text) => read(createDocument(text)),
    typing: (document, _, offset, typed) => () => read(document.edit(offset, offset, typed)),
    countNumbers: (document) =>
      [...document.leaves()].filter(({ kind }) => kind === "NUMBER").length,
    isBroken: ({ errors }) => errors.length > 0,
  });
}
