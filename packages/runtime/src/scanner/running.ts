/** The scanner whose action is running, and the default one. */
export const yyscanners: { running: object | undefined; classic: object | undefined } = {
  running: undefined,
  classic: undefined,
};

export function yywhileRunning(scanner: object, run: () => number): number {
  const outer = yyscanners.running;
  yyscanners.running = scanner;
  try {
    return run();
  } finally {
    yyscanners.running = outer;
  }
}
