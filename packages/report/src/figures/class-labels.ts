// Names the large Unicode classes in a DFA's labels, whose ranges would fill the screen.
import {
  complementOf,
  describeSet,
  differenceOf,
  shorthandClass,
  unicodeProperty,
  type Alphabet,
  type CharSet,
} from "@tsbison/lexer-spec";

const ASCII: CharSet = [0, 0x7f];
const PROPERTIES = ["L", "Lu", "Ll", "N", "Nd", "P", "ID_Start", "ID_Continue"];

/** Every property has more ranges than this, and working one out takes time. */
const FEW_RANGES = 40;

/** Such as `[a-z]`, `\S`, `[\p{L}_]` or `\s except \n`. */
export function labelOf(set: CharSet, alphabet: Pick<Alphabet, "highest">): string {
  const beyondAscii = (each: CharSet): string => differenceOf(each, ASCII).join();
  const wanted = beyondAscii(set);
  for (const [name, named] of namedClasses(set, alphabet)) {
    if (beyondAscii(named) !== wanted) continue;
    const [added, removed] = [differenceOf(set, named), differenceOf(named, set)];
    const whole = added.length > 0 ? `[${name}${membersOf(added, alphabet)}]` : name;
    return removed.length > 0 ? `${whole} except ${describeSet(removed, alphabet)}` : whole;
  }
  const label = describeSet(set, alphabet);
  // Alone, a dot would read as the pattern for any character.
  return label === "." ? "\\." : label;
}

function* namedClasses(
  set: CharSet,
  { highest }: Pick<Alphabet, "highest">,
): Generator<[string, CharSet]> {
  const space = shorthandClass("s", false);
  yield ["\\s", space];
  yield ["\\S", complementOf(space, highest)];
  if (set.length / 2 <= FEW_RANGES) return;
  for (const name of PROPERTIES) {
    const property = unicodeProperty(name)!;
    yield [`\\p{${name}}`, property];
    yield [`\\P{${name}}`, complementOf(property, highest)];
  }
}

function membersOf(set: CharSet, alphabet: Pick<Alphabet, "highest">): string {
  return describeSet(set, alphabet).replace(/^\[(.+)\]$/, "$1");
}
