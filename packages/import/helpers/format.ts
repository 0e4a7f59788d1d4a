import { chr } from "./arithmetic.ts";
import { terminated } from "./strings.ts";

export type Printable = number | bigint | boolean | string | null;

/** What `printf` prints. */
export function format(template: string, ...values: Printable[]): string {
  const conversion = /%([-+ #0']*)(\*|\d*)(?:\.(\*|\d*))?(hh?|ll?|[Lzjt]|)([diuoxXfFeEgGcs%])/g;
  return template.replace(conversion, (_, ...parts: (string | undefined)[]) => {
    const [flags = "", givenWidth, givenPrecision, size = "", letter = ""] = parts;
    if (letter === "%") return "%";
    const width = Number(givenWidth === "*" ? values.shift() : givenWidth);
    const asked = Number(givenPrecision === "*" ? values.shift() : givenPrecision);
    const precision = asked >= 0 ? asked : undefined;
    const value = values.shift() ?? null;
    let [prefix, takesZeros] = ["", false];
    let body: string;
    if (letter === "c") body = chr(Number(value));
    else if (letter === "s")
      body = value === null && asked < 6 ? "" : String(value ?? "(null)").slice(0, precision);
    else if ("diuoxX".includes(letter)) {
      [prefix, body] = formatInteger(BigInt(value ?? 0), letter, flags, size, precision);
      takesZeros = precision === undefined;
    } else {
      [prefix, body] = formatFloating(Number(value), letter.toLowerCase(), flags, precision ?? 6);
      takesZeros = Number.isFinite(value);
    }
    if ("XFEG".includes(letter)) [prefix, body] = [prefix.toUpperCase(), body.toUpperCase()];
    if (flags.includes("-") || width < 0) return (prefix + body).padEnd(Math.abs(width));
    if (flags.includes("0") && takesZeros) body = body.padStart(width - prefix.length, "0");
    return (prefix + body).padStart(width);
  });
}

/** What `sprintf` leaves in its target. */
export function sprintf(template: string, ...values: Printable[]): string {
  return terminated(format(template, ...values));
}

function signOf(isNegative: boolean, flags: string): string {
  return isNegative ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

function formatInteger(
  given: bigint,
  letter: string,
  flags: string,
  size: string,
  precision = 1,
): [prefix: string, digits: string] {
  const bits = size === "" ? 32 : size === "h" ? 16 : size === "hh" ? 8 : 64;
  const isSigned = "di".includes(letter);
  const value = isSigned ? BigInt.asIntN(bits, given) : BigInt.asUintN(bits, given);
  const base = letter === "o" ? 8 : "xX".includes(letter) ? 16 : 10;
  const digits = (value < 0n ? -value : value || "").toString(base).padStart(precision, "0");
  if (isSigned) return [signOf(value < 0n, flags), digits];
  if (!flags.includes("#") || base === 10) return ["", digits];
  return base === 8 ? ["", digits.replace(/^0?/, "0")] : [value ? "0x" : "", digits];
}

function formatFloating(
  value: number,
  letter: string,
  flags: string,
  precision: number,
): [sign: string, digits: string] {
  // On x86-64, the NaN that an invalid operation gives is negative.
  const sign = signOf(!(value > 0 || Object.is(value, 0)), flags);
  const size = Math.abs(value);
  if (!Number.isFinite(size)) return [sign, Number.isNaN(size) ? "nan" : "inf"];
  const places = letter === "g" ? Math.max(precision - 1, 0) : precision;
  let exponent = Number(size.toExponential(20).split("e")[1]);
  if (scaled(size, places - exponent).length > places + 1) exponent++;
  const isFixed = letter === "f" || (letter === "g" && exponent >= -4 && exponent <= places);
  const shown = letter === "g" && isFixed ? places - exponent : places;
  const digits = scaled(size, isFixed ? shown : shown - exponent).padStart(shown + 1, "0");
  let text = `${digits.slice(0, digits.length - shown)}.${digits.slice(digits.length - shown)}`;
  if (!flags.includes("#")) text = text.replace(letter === "g" ? /\.?0*$/ : /\.$/, "");
  const power = `e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
  return [sign, isFixed ? text : text + power];
}

/** The digits of `value * 10 ** power`, exactly, with a half rounded to the even side. */
function scaled(value: number, power: number): string {
  let bottom = 10n ** BigInt(Math.max(-power, 0));
  for (; !Number.isInteger(value); value *= 2) bottom *= 2n;
  const top = BigInt(value) * 10n ** BigInt(Math.max(power, 0));
  const [whole, twiceRest] = [top / bottom, (top % bottom) * 2n];
  const roundsUp = twiceRest > bottom || (twiceRest === bottom && whole % 2n === 1n);
  return String(roundsUp ? whole + 1n : whole);
}
