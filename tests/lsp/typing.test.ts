// Types the project's own files a character at a time, and asks for everything at random places.
import { positionIn } from "../../scripts/lsp-client.ts";
import { exampleSpecs } from "../support/own-specs.ts";
import { createRandom } from "../support/random.ts";
import { caseCount } from "../support/scale.ts";
import { session } from "./session.ts";

const open = session();

const REQUESTS =
  `hover definition references documentHighlight completion signatureHelp documentSymbol
  semanticTokens/full inlayHint prepareRename rename codeAction`.split(/\s+/);

/** The protocol's code for a request that is refused with a reason. */
const REFUSED = -32803;

const specs = exampleSpecs();
const first = Number(process.env.TYPING_SEED ?? 1);
const seeds = Array.from(
  { length: caseCount({ quick: 1, long: 20 }, "TYPING_CASES") },
  (_, at) => first + at,
);

test.each(seeds)("seed %i", async (seed) => {
  const random = createRandom(seed);
  const files = Object.values(random.pick(specs)).map(({ name, text }) => [
    `calc${name.slice(-2)}`,
    text,
  ]);
  const [name, whole] = random.pick(files);
  const text = random.chance(0.3) ? whole.replaceAll("\n", "\r\n") : whole;
  const { editor, set, uriOf, diagnosticsOf } = open({
    "calc.y": "%%\ns: 'a';",
    "calc.l": "%%\n",
    ...Object.fromEntries(files),
  });
  const path = `shared/${name}`;

  // It is typed at the end of the file, or into a gap that it has left.
  const start = random.chance(0.15) ? 0 : random.between(0, text.length - 1);
  const end = Math.min(start + 40, text.length);
  const rest = random.chance(0.4) ? "" : text.slice(end);
  for (let at = start; at <= end; at++) {
    const typed = text.slice(0, at) + rest;
    set(name, typed);
    const offset = random.chance(0.7) ? at : random.between(0, typed.length);
    const range = {
      start: positionIn(typed, Math.max(offset - 200, 0)),
      end: positionIn(typed, offset),
    };
    const more = {
      range,
      context: { includeDeclaration: true, diagnostics: [] },
      newName: "Renamed",
    };
    for (const method of at === end ? REQUESTS : [random.pick(REQUESTS.slice(0, -1))]) {
      const answer = await editor
        .ask(method, path, offset, more)
        .catch((error) => (error.code === REFUSED ? null : Promise.reject(error)));
      expect(placesOutside(answer, typed, uriOf(name))).toEqual([]);
    }
    expect({
      typed: editor.log.length > 0 ? typed.slice(0, at).slice(-200) : "",
      log: editor.log.splice(0),
    }).toEqual({ typed: "", log: [] });
  }
  expect(placesOutside(await diagnosticsOf(name), editor.textOf(path), uriOf(name))).toEqual([]);
});

/** The positions in an answer that the document does not have. */
function placesOutside(answer, text: string, uri: string) {
  const lines = text.split(/\r\n?|\n/);
  const outside = [];
  JSON.stringify(answer, (key, value) => {
    if ((value?.uri ?? uri) !== uri || (key.startsWith("file:") && key !== uri)) return undefined;
    if (value?.character !== undefined && !(value.character <= lines[value.line]?.length))
      outside.push(value);
    return value;
  });
  return outside;
}
