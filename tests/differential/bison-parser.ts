// Runs a random parser as bison and gcc build it.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder, runTool } from "../support/tools.ts";
import { FUEL, LETTERS, type RandomParser } from "./random-parser.ts";

const HARNESS = String.raw`
#include <stdio.h>
#define say(...) (fprintf(stderr, __VA_ARGS__), fputc('\n', stderr))
#define value(n) say("value %d", n)
#define flag(b) say("flag %d", !!(b))
#define place(l) say("at %d.%d-%d.%d", (l).first_line, (l).first_column, (l).last_line, (l).last_column)
#define print(out, n) fprintf(out, "%d", n)
#define fresh() (++made)
#define isSpent() (++actions > ${FUEL})
#define every(n) (actions % (n) == 0)
static int made, actions;
static int both(int a, int b) { say("merge %d %d", a, b); return fresh(); }
int yylex(void);
void yyerror(const char *);
`;

function epilogueOf({ features, names }: RandomParser) {
  const when = (condition: boolean, code: string) => (condition ? code : "");
  return String.raw`
static const char *text;
static int offset, line, column;

int yylex(void) {
  for (; text[offset] == ' ' || text[offset] == '\n'; offset++) {
    if (text[offset] == '\n') line++, column = 0;
    column++;
  }
  char c = text[offset];
  ${when(features.locations, "yylloc = (YYLTYPE){line, column, line, column + !!c};")}
  yylval = 1000 + offset;
  say("scan %d", offset);
  if (c) offset++, column++;
  ${names.map((name) => `if (c == '${LETTERS[name]}') return ${name};`).join(" ")}
  return c;
}

void yyerror(const char *message) {
  say("error: %s", message);
  ${when(features.locations, "place(yylloc);")}
}

#if ${Number(features.messages === "custom")}
static int yyreport_syntax_error(const yypcontext_t *context) {
  yysymbol_kind_t expected[YYNTOKENS], token = yypcontext_token(context);
  int count = ${features.lac ? "yypcontext_expected_tokens(context, expected, YYNTOKENS)" : 0};
  if (count < 0) return say("error: memory exhausted"), count;
  say("custom error");
  if (token != YYSYMBOL_YYEMPTY) say("unexpected %s", yysymbol_name(token));
  for (int i = 0; i < count; i++) say("expected %s", yysymbol_name(expected[i]));
  return 0;
}
#endif

int main(int count, char **inputs) {
  setvbuf(stderr, NULL, _IOFBF, 1 << 16);
  ${when(features.trace, "yydebug = 1;")}
  for (int i = 1; i < count; i++) {
    text = inputs[i];
    made = actions = offset = yylval = yynerrs = 0;
    line = column = 1;
    ${when(features.locations, "yylloc = (YYLTYPE){1, 1, 1, 1};")}
    say("result %d\f", yyparse());
  }
}
`;
}

/** For each input, the lines that the parser logs. */
export function runWithBison(parser: RandomParser): string[][] {
  return inScratchFolder((cwd) => {
    const run = (tool: string, ...args: string[]) => {
      const { status, stderr } = runTool(tool, args, { cwd });
      if (status !== 0) throw new Error(`seed ${parser.seed}: ${tool} failed\n${stderr}`);
      return stderr;
    };
    writeFileSync(join(cwd, "harness.h"), HARNESS);
    writeFileSync(join(cwd, "test.y"), parser.text + epilogueOf(parser));
    run("bison", "-Wnone", "-l", "-o", "test.c", "test.y");
    run("gcc", "-w", "-pipe", "-include", "harness.h", "-o", "test", "test.c");
    const logs = run(join(cwd, "test"), ...parser.inputs).split("\f\n");
    return logs.slice(0, -1).map((log) => log.split("\n"));
  });
}
