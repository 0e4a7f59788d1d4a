/** What was asked for is past a limit. The message names it, and `fix` says what would work. */
export class TooLarge extends Error {
  readonly fix: string;

  constructor(message: string, fix: string) {
    super(message);
    this.fix = fix;
  }
}
