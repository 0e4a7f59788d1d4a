// The theme and the size of the text, which hold for all of tsbison's pages.
import { load, save } from "../ui/storage.ts";

interface Looks {
  readonly isLarge?: boolean;
  /** Absent while the theme follows the system. */
  readonly isDark?: boolean;
}

const KEY = "tsbison looks";

let looks: Looks = {};

function show(changes: Looks): void {
  const { isLarge, isDark } = (looks = { ...looks, ...changes });
  const { classList, style } = document.documentElement;
  classList.toggle("large", isLarge === true);
  style.colorScheme = isDark === undefined ? "" : isDark ? "dark" : "light";
}

export function restoreLooks(): void {
  show(load("lasting", KEY) as Looks);
}

export function toggleSize(): void {
  show({ isLarge: !looks.isLarge });
  save("lasting", KEY, looks);
}

export function toggleTheme(): void {
  show({ isDark: !(looks.isDark ?? matchMedia("(prefers-color-scheme: dark)").matches) });
  save("lasting", KEY, looks);
}
