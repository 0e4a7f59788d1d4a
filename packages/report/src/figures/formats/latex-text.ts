// Text for LaTeX, in ASCII alone, so that every engine sets it with only its own fonts.
import type { Piece, Text } from "../text.ts";

function pairs(list: string): [string, string][] {
  return list
    .trim()
    .split(/\s+/)
    .map((entry) => [entry[0], entry.slice(1)]);
}

/** Each sign, then the name of its command. */
const MATHEMATICS = pairs(`
  →rightarrow ←leftarrow ⇒Rightarrow ↔leftrightarrow •bullet ·cdot ∅emptyset ≤leq ≥geq ≠neq ≡equiv
  ×times ÷div ±pm ¬neg ∧wedge ∨vee ∈in ∪cup ∩cap ∀forall ∃exists ∞infty ⊢vdash ⊥bot ⊤top ∘circ
  αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho
  σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi
  ΨPsi ΩOmega`);

const LETTERS = pairs("…dots ßss æae ÆAE øo ØO œoe ŒOE");

const COMMANDS = new Map([
  ...MATHEMATICS.map(([sign, name]) => [sign, `\\(\\${name}\\)`] as const),
  ...LETTERS.map(([letter, name]) => [letter, `\\${name}{}`] as const),
  ["⟦", "\\([\\![\\)"],
  ["⟧", "\\(]\\!]\\)"],
]);

/** By their combining marks. */
const ACCENTS = new Map(
  pairs("\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0308\" \u030ar \u030cv \u0327c"),
);

/** The typewriter font has every sign at its ASCII code, but for the two straight quotes. */
const TYPEWRITER_CODES = new Map(Object.entries({ "'": 13, "`": 18 }));

function beyondAscii(character: string): string {
  const [base, mark, ...more] = character.normalize("NFD");
  const isAccented = /[a-z]/i.test(base) && ACCENTS.has(mark) && more.length === 0;
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  return (
    COMMANDS.get(character) ?? (isAccented ? `\\${ACCENTS.get(mark)}{${base}}` : `[U+${code}]`)
  );
}

/** For the typewriter font. */
export function typewritten(text: string): string {
  return text.replace(/[^ -~]| (?= )|[\\{}$&#^_%~"'`]/gu, (character) => {
    if (character === " ") return "\\ ";
    if (character > "~") return beyondAscii(character);
    if ("&#%".includes(character)) return `\\${character}`;
    return `\\symbol{${TYPEWRITER_CODES.get(character) ?? character.charCodeAt(0)}}`;
  });
}

/** For the other fonts, which lack some signs and join others. */
function proportional(text: string): string {
  return text.replace(/[^ -~]|[\\{}$&#^_%~"`<>|]|-(?=-)/gu, (character) => {
    if (character > "~") return beyondAscii(character);
    if ("{}".includes(character)) return `\\(\\${character}\\)`;
    if ("&#%_".includes(character)) return `\\${character}`;
    return character === "-" ? "-{}" : `\\texttt{${typewritten(character)}}`;
  });
}

function pieceInLatex(piece: Piece): string {
  if (typeof piece === "string") return proportional(piece);
  const { style, text } = piece;
  if (style === "token" || style === "code") return `\\texttt{${typewritten(text)}}`;
  if (style === "nonterminal") return `\\textit{${proportional(text).replace(/'$/, "\\('\\)")}}`;
  return style === "conflict" ? `\\textbf{${proportional(text)}}` : proportional(text);
}

export function inLatex(text: Text): string {
  return text.map(pieceInLatex).join("");
}
