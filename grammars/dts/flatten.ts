// The blob, version 17: chapter 5 of the Devicetree Specification.
import { bigEndian } from "./literals.js";
import type { Node, Reservation } from "./syntax.js";
import { bytesOf, isLive, named } from "./tree.js";

const MAGIC = 0xd00dfeed;
const HEADER_SIZE = 40;
const [VERSION, LAST_COMPATIBLE_VERSION] = [17, 16];
const [BEGIN_NODE, END_NODE, PROPERTY, END] = [1, 2, 3, 9];

export function flatten(root: Node, reservations: readonly Reservation[]): Buffer {
  const entries = [...reservations, { address: 0n, size: 0n }];
  const reserved = Buffer.concat(
    entries.flatMap(({ address, size }) => [bigEndian(address, 64), bigEndian(size, 64)]),
  );
  const { structure, strings } = flattenNodes(root);
  const structureAt = HEADER_SIZE + reserved.length;
  const stringsAt = structureAt + structure.length;
  const header = words(
    MAGIC,
    stringsAt + strings.length,
    structureAt,
    stringsAt,
    HEADER_SIZE,
    VERSION,
    LAST_COMPATIBLE_VERSION,
    bootCpuOf(root),
    strings.length,
    structure.length,
  );
  return Buffer.concat([header, reserved, structure, strings]);
}

function flattenNodes(root: Node): { structure: Buffer; strings: Buffer } {
  const parts: Uint8Array[] = [];
  let strings = "";
  // A name that ends an earlier one shares its bytes.
  const offsetOf = (name: string): number => {
    if (!strings.includes(`${name}\0`)) strings += `${name}\0`;
    return strings.indexOf(`${name}\0`);
  };
  const add = (node: Node): void => {
    parts.push(words(BEGIN_NODE), padded(Buffer.from(`${node.name.text}\0`)));
    for (const property of node.properties.filter(isLive)) {
      const value = bytesOf(property);
      parts.push(words(PROPERTY, value.length, offsetOf(property.name.text)), padded(value));
    }
    node.children.filter(isLive).forEach(add);
    parts.push(words(END_NODE));
  };
  add(root);
  return { structure: Buffer.concat([...parts, words(END)]), strings: Buffer.from(strings) };
}

/** As dtc guesses it: the `reg` of the first CPU. */
function bootCpuOf(root: Node): number {
  const cpu = named(root.children, "cpus")?.children.at(0);
  const reg = cpu && named(cpu.properties, "reg");
  const bytes = reg && bytesOf(reg);
  return bytes?.length === 4 ? bytes.readUInt32BE() : 0;
}

function words(...values: number[]): Buffer {
  return Buffer.concat(values.map((value) => bigEndian(value, 32)));
}

function padded(bytes: Buffer): Buffer {
  return Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
}
