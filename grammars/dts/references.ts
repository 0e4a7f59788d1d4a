// Turns references into phandles and paths, and drops the optional nodes that none names.
import { bigEndian } from "./literals.js";
import { notFound } from "./merge.js";
import { isMark, newProperty, type Mark, type Node, type Piece, type Report } from "./syntax.js";
import { bytesOf, finderIn, isLive, named, pathsOf } from "./tree.js";

type Find = ReturnType<typeof finderIn>;

export function resolveReferences(root: Node, isPlugin: boolean, report: Report): void {
  const paths = pathsOf(root);
  const find = finderIn(root);
  const phandles = new Phandles(paths.keys(), find, report);
  const referenced = new Set<Node>();

  const resolve = ({ kind, word }: Mark): Piece[] => {
    if (kind === "label") return [];
    const node = find(word.text);
    if (isPlugin && kind === "phandle") {
      const table = node ? "__local_fixups__" : "__fixups__";
      report(
        word,
        `under /plugin/ this reference needs a fix-up in ${table}, which is not supported`,
      );
    } else if (!node) report(word, notFound(word));
    if (!node) return [];
    referenced.add(node);
    return [
      kind === "path" ? Buffer.from(`${paths.get(node)}\0`) : bigEndian(phandles.of(node), 32),
    ];
  };

  for (const node of paths.keys()) {
    for (const property of node.properties.filter(isLive)) {
      property.value = property.value.flatMap((piece) =>
        isMark(piece) ? resolve(piece) : [piece],
      );
    }
  }
  for (const node of paths.keys()) node.isDeleted ||= node.isOptional && !referenced.has(node);
}

/** The phandles that the source gives; the others are numbered as they are first needed. */
class Phandles {
  readonly #byNode = new Map<Node, number>();
  readonly #taken = new Set<number>();
  #next = 1;

  constructor(nodes: Iterable<Node>, find: Find, report: Report) {
    for (const node of nodes) {
      for (const name of ["phandle", "linux,phandle"]) {
        const property = named(node.properties, name);
        if (!property) continue;
        const references = property.value.filter(isMark).filter(({ kind }) => kind !== "label");
        const fault = this.#declare(node, bytesOf(property), references, find);
        if (fault) report(property.name, fault);
      }
    }
  }

  of(node: Node): number {
    const known = this.#byNode.get(node);
    if (known !== undefined) return known;
    while (this.#taken.has(this.#next)) this.#next++;
    this.#byNode.set(node, this.#next);
    if (!named(node.properties, "phandle")) {
      const name = { text: "phandle", place: node.name.place };
      node.properties.push(newProperty(name, [bigEndian(this.#next, 32)]));
    }
    return this.#next++;
  }

  /** Gives what is wrong with a node's own phandle, if anything. */
  #declare(node: Node, bytes: Buffer, references: Mark[], find: Find): string | undefined {
    if (bytes.length + 4 * references.length !== 4) return "a phandle is one 32-bit cell";
    if (references.length > 0) {
      const [{ kind, word }] = references;
      const isOwn = kind === "phandle" && find(word.text) === node;
      return isOwn ? undefined : "a phandle can refer only to its own node";
    }
    const phandle = bytes.readUInt32BE();
    const earlier = this.#byNode.get(node);
    if (phandle === 0 || phandle === 0xffffffff) return "a phandle cannot be 0 or 0xffffffff";
    if (earlier !== undefined) {
      return earlier === phandle ? undefined : "phandle and linux,phandle differ";
    }
    if (this.#taken.has(phandle)) return `another node has the phandle ${phandle}`;
    this.#byNode.set(node, phandle);
    this.#taken.add(phandle);
    return undefined;
  }
}
