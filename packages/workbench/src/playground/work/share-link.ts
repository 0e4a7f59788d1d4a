import { isProject, type Project } from "../project.ts";

const MARK = "#files=";
/** A short link can unpack to far more than any grammar. */
const MOST_BYTES = 20_000_000;

/** The files travel in the fragment, which a browser sends to no server. */
export async function linkTo(whole: Project): Promise<string> {
  const project = { ...whole, earlierInputs: undefined };
  const packed = new Blob([JSON.stringify(project)])
    .stream()
    .pipeThrough(new CompressionStream("deflate-raw"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return (
    location.href.replace(/#.*/s, "") +
    MARK +
    base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")
  );
}

export function carriesFiles(hash: string): boolean {
  return hash.startsWith(MARK);
}

/** Absent if the link is damaged. */
export async function projectIn(hash: string): Promise<Project | undefined> {
  try {
    const binary = atob(hash.slice(MARK.length).replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
    const unpacked = packed
      .stream()
      .pipeThrough(new DecompressionStream("deflate-raw"))
      .pipeThrough(sizeLimit());
    const project: unknown = await new Response(unpacked).json();
    return isProject(project) ? project : undefined;
  } catch {
    return undefined;
  }
}

function sizeLimit(): TransformStream<Uint8Array, Uint8Array> {
  let size = 0;
  return new TransformStream({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MOST_BYTES) controller.error(new RangeError("too large"));
      else controller.enqueue(chunk);
    },
  });
}
