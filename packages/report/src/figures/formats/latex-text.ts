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

const SIGNS = new Map([
  ...Array.from("{}$&#_%", (sign) => [sign, `\\${sign}`] as const),
  ["\\", "\\textbackslash{}"],
  ["^", "\\textasciicircum{}"],
  ["~", "\\textasciitilde{}"],
  ["'", "\\textquotesingle{}"],
  ["`", "\\textasciigrave{}"],
  ["<", "\\textless{}"],
  [">", "\\textgreater{}"],
  ["|", "\\textbar{}"],
  ['"', "\\texttt{\\symbol{34}}"],
  // These are escaped only where two stand together, which a font would join or TeX would drop.
  ["-", "-{}"],
  [",", ",{}"],
  [" ", "\\ "],
]);

function beyondAscii(character: string): string {
  const [base, mark, ...more] = character.normalize("NFD");
  const isAccented = /[a-z]/i.test(base) && ACCENTS.has(mark) && more.length === 0;
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  return (
    COMMANDS.get(character) ?? (isAccented ? `\\${ACCENTS.get(mark)}{${base}}` : `[U+${code}]`)
  );
}

export function escapeForLatex(text: string): string {
  return text.replace(
    /[^ -~]|[\\{}$&#^_%~"'`<>|]|([-, ])(?=\1)/gu,
    (character) => SIGNS.get(character) ?? beyondAscii(character),
  );
}

function pieceInLatex(piece: Piece): string {
  if (typeof piece === "string") return escapeForLatex(piece);
  const { style, text } = piece;
  const escaped = escapeForLatex(text);
  if (style === "token" || style === "code") return `\\texttt{${escaped}}`;
  if (style !== "nonterminal") return style === "conflict" ? `\\textbf{${escaped}}` : escaped;
  // The start symbol that the book adds.
  const isPrimed = /^[^']+'$/.test(text);
  return isPrimed
    ? `\\textit{${escapeForLatex(text.slice(0, -1))}}\\('\\)`
    : `\\textit{${escaped}}`;
}

export function inLatex(text: Text): string {
  return text.map(pieceInLatex).join("");
}
