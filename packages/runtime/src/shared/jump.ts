/** Leaves an action from inside a function that it called, as `YYABORT` or `REJECT` there must. */
export class YYJump extends Error {
  owner: unknown;
  result: number | undefined;
}

export function yyjump(owner: unknown, result: number | undefined): never {
  const jump = new YYJump("this hook works only while an action is running");
  throw Object.assign(jump, { owner, result });
}

/** Runs an action, and takes a jump out of it for its result. */
export function yycatchJump(owner: unknown, act: () => number | undefined): number | undefined {
  try {
    return act();
  } catch (thrown) {
    if (thrown instanceof YYJump && thrown.owner === owner) return thrown.result;
    throw thrown;
  }
}
