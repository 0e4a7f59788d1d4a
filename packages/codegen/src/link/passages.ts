import type { Passage } from "@tsbison/runtime";

/** What a module calls the units, by id, and the globals that cannot keep their names there. */
export type Respelling = (name: string) => string | undefined;

export function passageText(passage: Passage, respelled: Respelling): string {
  const { text, units, globals, places } = passage;
  if (!places || !(units?.some(respelled) || globals?.some(respelled))) return text;
  const names = [...(units ?? []), ...(globals ?? [])];
  let written = "";
  let from = 0;
  for (let at = 0; at < places.length; at += 2) {
    const name = names[places[at + 1]];
    const spelling = respelled(name);
    if (!spelling) continue;
    written += text.slice(from, places[at]) + spelling;
    from = places[at] + name.length - (name.indexOf("/") + 1);
  }
  return written + text.slice(from);
}
