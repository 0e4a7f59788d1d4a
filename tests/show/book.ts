// The worked examples of Aho, Lam, Sethi and Ullman, "Compilers", second edition.
export const book = {
  "expr.y": "%token id\n%%\nE: E '+' T | T;\nT: T '*' F | F;\nF: '(' E ')' | id;\n",
  "ll.y": `%token id
%%
E: T Ep;
Ep: '+' T Ep | %empty;
T: F Tp;
Tp: '*' F Tp | %empty;
F: '(' E ')' | id;
`,
  "cc.y": "%%\nS: C C;\nC: 'c' C | 'd';\n",
  "assign.y": "%token id\n%%\nS: L '=' R | R;\nL: '*' R | id;\nR: L;\n",
  "merge.y": "%%\nS: 'a' A 'd' | 'b' B 'd' | 'a' B 'e' | 'b' A 'e';\nA: 'c';\nB: 'c';\n",
  "else.y": "%%\nS: 'i' E 't' S Sp | 'a';\nSp: %empty | 'e' S;\nE: 'b';\n",
  "abb.l": "%%\n(a|b)*abb ;\n",
};
