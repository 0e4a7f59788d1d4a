import type { Page } from "playwright-core";
import { settled, writeAndOpen } from "./browser.ts";

export const SUMS = {
  "a.y": "%token <number> N\n%type <number> e\n%left '+'\n%%\ne: N | e '+' e { $$ = $1 + $3; };\n",
  "a.l": "%%\n[0-9]+ { yylval = Number(yytext); return N; }\n.|\\n return yytext;\n",
};

export const openPlayground = (files = {}) =>
  writeAndOpen(
    files,
    ["playground", ...Object.keys(files).filter((name) => /\.[yl]$/.test(name))],
    "playground.html",
  );

export async function rewrite(page: Page, kind: "grammar" | "scanner", text: string) {
  await page.getByLabel(`The ${kind}`, { exact: true }).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("Delete");
  await page.keyboard.insertText(text);
  await settled(page);
}
