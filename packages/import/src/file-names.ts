export function baseNameOf(path: string): string {
  return path.replace(/^.*[/\\]/s, "");
}

/** The name without its folder and its last extension. */
export function stemOf(path: string): string {
  return baseNameOf(path).replace(/\.[^.]*$/, "");
}
