// A whole document, whose pages are as large as what is on them. What stands inside a `fitted`
// environment can be copied into a handout or a slide as it is.
import type { Column, Table } from "../model.ts";
import { plain, type Text } from "../text.ts";
import { inLatex } from "./latex-text.ts";
import { columnGroups, shownRows } from "./rows.ts";

const FITTED = String.raw`% Each fitted environment becomes a page of its own size.
\newsavebox{\fittedbox}
\newenvironment{fitted}{\begin{lrbox}{\fittedbox}}{\end{lrbox}%
  \ifdefined\pdfpagewidth\else\let\pdfpagewidth\pagewidth\let\pdfpageheight\pageheight\fi
  \pdfpagewidth=\dimexpr\wd\fittedbox+12pt\relax
  \pdfpageheight=\dimexpr\ht\fittedbox+\dp\fittedbox+12pt\relax
  \hoffset=\dimexpr6pt-1in\relax \voffset=\hoffset \shipout\box\fittedbox}`;

/** TeX measures nothing over 16,383 points, so a table goes on further pages. */
const PAGE = { rows: 100, columns: 40, notes: 40 };
/** In characters: a wider column is broken into lines. */
const WIDEST = 70;
/** In characters: so much in one cell or note would pass TeX's greatest height. */
const LONGEST_PAGE = 30_000;

export function* latexDocument(
  title: string,
  packages: string[],
  pages: Iterable<string[]>,
): Generator<string> {
  yield `% ${title.replace(/[^ -~]|\^(?=\^)/gu, "?")}`;
  yield "\\documentclass{article}";
  for (const name of packages) yield `\\usepackage{${name}}`;
  yield FITTED;
  yield "\\renewcommand{\\arraystretch}{1.2}";
  yield "\\begin{document}";
  for (const page of pages) {
    yield "\\begin{fitted}";
    yield* page;
    yield "\\end{fitted}";
  }
  yield "\\end{document}";
}

export function tableAsLatex(table: Table): Generator<string> {
  return latexDocument(table.title, [], tablePages(table));
}

/** Runs of at most `most` items, each of which also has at most a page's worth of text. */
function* inPages<Item>(
  items: Iterable<Item>,
  most: number,
  sizeOf: (item: Item) => number,
): Generator<Item[]> {
  let [page, size]: [Item[], number] = [[], 0];
  for (const item of items) {
    const own = sizeOf(item);
    if (page.length === most || (page.length > 0 && size + own > LONGEST_PAGE)) {
      yield page;
      [page, size] = [[], 0];
    }
    page.push(item);
    size += own;
  }
  if (page.length > 0) yield page;
}

function* tablePages(table: Table): Generator<string[]> {
  const lengthOf = (text: Text): number => plain(text).length;
  const longest = (row: readonly Text[]): number =>
    row.reduce((most, cell) => Math.max(most, lengthOf(cell)), 0);
  const others = [...table.columns.keys()].slice(1);
  for (const rows of inPages(shownRows(table), PAGE.rows, longest)) {
    for (const some of inPages(others, PAGE.columns, () => 0)) {
      const pick = <Item>(all: readonly Item[]): Item[] => [0, ...some].map((at) => all[at]);
      yield tabular(pick(table.columns), rows.map(pick), table.isGrouped === true);
    }
  }
  for (const notes of inPages(table.notes?.() ?? [], PAGE.notes, lengthOf)) {
    const paragraphs = notes.map((note) => `${inLatex(note)}\\par\\smallskip`);
    yield ["\\begin{minipage}{15cm}\\raggedright", ...paragraphs, "\\end{minipage}"];
  }
}

function tabular(
  columns: readonly Column[],
  rows: readonly (readonly Text[])[],
  isGrouped: boolean,
): string[] {
  const isWide = columns.map((_, at) => rows.some((row) => plain(row[at]).length > WIDEST));
  const groups = columnGroups(columns);
  const starts = new Set(groups.length > 0 ? groups.map(([, [first]]) => first) : columns.keys());
  const kinds = columns.map(
    ({ align }, at) => (starts.has(at) ? "|" : "") + (isWide[at] ? "p{10cm}" : (align?.[0] ?? "l")),
  );
  const lineOf = (cells: readonly Text[]): string => {
    const set = cells.map((cell, at) =>
      isWide[at] ? `\\raggedright ${inLatex(cell)}` : inLatex(cell),
    );
    // After a row's end, [ and * would be read as its options.
    return `${set.join(" & ").replace(/^\s*[[*]/, "{}$&")} ${isWide.at(-1) ? "\\tabularnewline" : "\\\\"}`;
  };
  const titles = groups.map(
    ([title = "", { length }], at) =>
      `\\multicolumn{${length}}{${at === 0 ? "|" : ""}c|}{${title}}`,
  );
  const isParted = (row: readonly Text[]): boolean =>
    isGrouped ? row[0].length > 0 : isWide.includes(true);
  return [
    `\\begin{tabular}{${kinds.join("")}|}`,
    "\\hline",
    ...(titles.length > 0 ? [`${titles.join(" & ")} \\\\`] : []),
    lineOf(columns.map(({ heading }) => heading)),
    ...rows.flatMap((row, at) =>
      at === 0 || isParted(row) ? ["\\hline", lineOf(row)] : lineOf(row),
    ),
    "\\hline",
    "\\end{tabular}",
  ];
}
