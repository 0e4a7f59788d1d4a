import { yyuses } from "../../features.ts";
import { yyrefuse } from "../../shared/arguments.ts";
import { yybyteString, yyencode } from "../../shared/bytes.ts";
import { yyhost, type YYHost } from "../../shared/host.ts";

export function yyisBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && "length" in value;
}

/** Takes each chunk, then null, and gives the text so far that no later chunk can change. */
export function yychunkDecoder(): (chunk: string | Uint8Array | null) => string {
  const decode: (chunk: Uint8Array, isLast: boolean) => string = yyuses.bytes
    ? yybyteString
    : yyunicodeDecoder();
  let held = "";
  let isDecoded = false;
  return (chunk) => {
    const isLast = chunk === null;
    if (typeof chunk === "string") held += chunk;
    else if (!isLast && !yyisBytes(chunk)) {
      yyrefuse("a chunk", "a string, a Uint8Array or null", Object(chunk));
    } else if (chunk || isDecoded) {
      isDecoded = true;
      held += decode(chunk ?? new Uint8Array(), isLast);
    }
    // Half of a surrogate pair, or of a CRLF, waits for the rest.
    const last = held.charCodeAt(held.length - 1);
    const mayContinue = !isLast && (last >> 10 === 0x36 || (isDecoded && last === 13));
    const text = mayContinue ? held.slice(0, -1) : held;
    held = held.slice(text.length);
    if (yyuses.bytes && !isDecoded) return yyencode(text);
    if (!yyuses.keepsCarriageReturns && isDecoded) return text.split("\r\n").join("\n");
    return text;
  };
}

/** Reads UTF-8, or UTF-16 after its byte-order mark. */
export function yyunicodeDecoder(): (chunk: Uint8Array, isLast: boolean) => string {
  let decoder: InstanceType<YYHost["TextDecoder"]> | undefined;
  let isUtf16 = false;
  let rest: number[] = [];
  return (chunk, isLast) => {
    const bytes = rest.length > 0 ? Uint8Array.from([...rest, ...chunk]) : chunk;
    let end = bytes.length;
    // A decoder that streams is several times slower, so a split character is held back here.
    for (let back = 1; back < 4 && !isUtf16 && !isLast; back++) {
      const byte = bytes[bytes.length - back] ?? 0;
      if (byte >= 256 - (64 >> (back - 1))) end -= back;
      if (byte >> 6 !== 2) break;
    }
    const mark = decoder ? 0 : (bytes[0]! << 8) | bytes[1]!;
    isUtf16 ||= mark === 0xfffe || mark === 0xfeff;
    if (isUtf16) end = bytes.length;
    rest = [...bytes.subarray(end)];
    if (end === 0 && !isLast) return "";
    const isFirst = !decoder;
    const encoding = isUtf16 ? `utf-16${mark === 0xfffe ? "le" : "be"}` : "utf-8";
    decoder ??= new yyhost.TextDecoder(encoding, { ignoreBOM: true });
    const text = decoder.decode(bytes.subarray(0, end), { stream: isUtf16 && !isLast });
    return isFirst && text[0] === "\ufeff" ? text.slice(1) : text;
  };
}
