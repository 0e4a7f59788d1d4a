export interface Lookalike {
  /** Names the cause, as in "a curly quote". */
  readonly description: string;
  /** What was probably meant; absent when that cannot be known. */
  readonly plain?: string;
}

const lookalikes: readonly [RegExp, Lookalike][] = [
  [/[\u2018\u2019\u201A\u2032\u00B4]/, { description: "a curly quote", plain: "'" }],
  [/[\u201C\u201D\u201E\u2033]/, { description: "a curly double quote", plain: '"' }],
  [/[\u00A0\u2007\u202F]/, { description: "a no-break space", plain: " " }],
  [/[\u2000-\u200A\u3000]/, { description: "a typographic space", plain: " " }],
  [/[\u200B\u2060\uFEFF\u00AD]/, { description: "an invisible character", plain: "" }],
  [/[\u2010-\u2014\u2212]/, { description: "a typographic dash", plain: "-" }],
  [/\u02C6/, { description: "a typographic circumflex", plain: "^" }],
  [/\u2217/, { description: "a typographic asterisk", plain: "*" }],
  [/\uFFFD/, { description: "a byte that is not UTF-8" }],
];

/** What a character is when it was likely pasted from a handout or saved in a legacy encoding. */
export function lookalikeOf(character: string): Lookalike | undefined {
  const code = character.charCodeAt(0);
  if (code < 0x80) return undefined;
  if (code >= 0xff01 && code <= 0xff5e) {
    return { description: "a full-width character", plain: String.fromCharCode(code - 0xfee0) };
  }
  return lookalikes.find(([pattern]) => pattern.test(character))?.[1];
}
