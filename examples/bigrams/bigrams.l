/* Counts letters, and pairs of letters. The pairs overlap: "the" holds "th" and "he". */

%code instance {
  const letters = new Map<string, number>();
  const pairs = new Map<string, number>();
}

%%

  /* REJECT hands the same text to the next best rule, so only one letter is consumed. */
\p{L}{2}  { tally(pairs, yytext); REJECT; }
\p{L}     tally(letters, yytext);
.|\n      ;

<<EOF>> {
  console.log(`letters: ${commonest(letters)}`);
  console.log(`pairs:   ${commonest(pairs)}`);
  yyterminate();
}

%%

function tally(counts: Map<string, number>, text: string): void {
  const key = text.toLowerCase();
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

function commonest(counts: Map<string, number>): string {
  const sorted = [...counts].sort((a, b) => b[1] - a[1]);
  return sorted.slice(0, 5).map(([text, count]) => `${text} ${count}`).join(", ");
}
