/* On a run of a's with no b, plain longest match reads to the end once for each token. */

%%

a*b  return 259;
a    return 258;
