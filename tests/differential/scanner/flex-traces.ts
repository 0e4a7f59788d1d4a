import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder, runTool } from "../../support/tools.ts";
import { withHelpersInline } from "./helpers.ts";
import { lineAmongRules, type RandomScanner } from "./random-scanner.ts";

const END_OF_INPUT = "\x01";
const END_OF_SCANNER = "\x02";

/** The last rule makes up for flex's not counting the lines that its default rule takes. */
function inC({ seed, declarations, rules, inputs }: RandomScanner) {
  return `%option yylineno
${declarations}
%{
static int steps, depth;
%}
%%
${withHelpersInline(rules, "c")}
<*>\\n ECHO;
%%
const char *inputs${seed}[] = { ${inputs.map((input) => JSON.stringify(input))}, 0 };
void scan${seed}(const char *input) {
  yyin = fmemopen((void *) input, strlen(input), "r");
  for (int token; (token = yylex()); ) printf("=%d", token);
}
`;
}

/** Gives a scanner names of its own, so that gcc can take many in one file, which is far quicker. */
function renamed(source: string, seed: number) {
  const names = /\b(?:yy\w*|YY\w*|input|unput|ECHO|BEGIN|REJECT|S\d|steps|depth)\b/g;
  return source.replace(names, `$&_${seed}`);
}

/** Each input gets a process of its own, since flex keeps its state in globals. */
function driver(scanners: readonly RandomScanner[]) {
  return `#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>
static void run(void (*scan)(const char *), const char **inputs) {
  for (int status; *inputs; inputs++) {
    fflush(stdout);
    if (fork() == 0) { alarm(10); scan(*inputs); exit(0); }
    wait(&status);
    printf("%s${END_OF_INPUT}", status ? "flex's scanner failed" : "");
  }
  printf("${END_OF_SCANNER}");
}
int main(void) {
${scanners.map(({ seed }) => `  run(scan${seed}, inputs${seed});`).join("\n")}
}
`;
}

/**
 * For each scanner, what flex and gcc's build of it writes on each input, and the lines of `rules`
 * that flex says cannot be matched.
 */
export function runFlex(scanners: readonly RandomScanner[]) {
  return inScratchFolder((cwd) => {
    const run = (tool: string, ...args: string[]) => {
      const result = runTool(tool, args, { cwd, timeout: 600_000 });
      if (result.status !== 0) throw new Error(`${tool} ${args.join(" ")}: ${result.stderr}`);
      return result;
    };
    const unmatchable = scanners.map((scanner) => {
      const text = inC(scanner);
      writeFileSync(join(cwd, `${scanner.seed}.l`), text);
      const { stderr } = run("flex", "-L", "-o", `${scanner.seed}.c`, `${scanner.seed}.l`);
      return [...stderr.matchAll(/:(\d+): warning, rule cannot be matched/g)]
        .map(([, line]) => lineAmongRules(text, Number(line)))
        .filter((line) => line <= scanner.rules.split("\n").length);
    });
    const sources = scanners.map(({ seed }) =>
      renamed(readFileSync(join(cwd, `${seed}.c`), "utf8"), seed),
    );
    writeFileSync(join(cwd, "driver.c"), sources.join("") + driver(scanners));
    run("gcc", "-w", "-pipe", "-fwhole-program", "-ftoplevel-reorder", "-o", "driver", "driver.c");
    const outputs = run(join(cwd, "driver")).stdout.split(END_OF_SCANNER);
    return scanners.map((_, index) => ({
      traces: outputs[index].split(END_OF_INPUT).slice(0, -1),
      unmatchable: unmatchable[index],
    }));
  });
}
