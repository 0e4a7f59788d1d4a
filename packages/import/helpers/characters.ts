export function isupper(code: number): boolean {
  return code >= 65 && code <= 90;
}

export function islower(code: number): boolean {
  return code >= 97 && code <= 122;
}

export function isalpha(code: number): boolean {
  return isupper(code) || islower(code);
}

export function isdigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isxdigit(code: number): boolean {
  return isdigit(code) || (code >= 65 && code <= 70) || (code >= 97 && code <= 102);
}

export function isalnum(code: number): boolean {
  return isalpha(code) || isdigit(code);
}

export function isspace(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13);
}

export function isblank(code: number): boolean {
  return code === 32 || code === 9;
}

export function isprint(code: number): boolean {
  return code >= 32 && code <= 126;
}

export function isgraph(code: number): boolean {
  return code > 32 && code <= 126;
}

export function ispunct(code: number): boolean {
  return isgraph(code) && !isalnum(code);
}

export function iscntrl(code: number): boolean {
  return (code >= 0 && code < 32) || code === 127;
}

export function isascii(code: number): boolean {
  return code >= 0 && code <= 127;
}

/** A negative `char` comes back as its byte. */
export function toupper(code: number): number {
  return islower(code) ? code - 32 : code < -1 && code >= -128 ? code & 255 : code;
}

export function tolower(code: number): number {
  return isupper(code) ? code + 32 : code < -1 && code >= -128 ? code & 255 : code;
}
