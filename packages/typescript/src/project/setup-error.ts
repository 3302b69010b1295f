/** Something that the user must install, create or spell differently. The message says what. */
export class SetupError extends Error {
  override readonly name = "SetupError";

  constructor(reason: string) {
    super(`match-syntax: ${reason}`);
    this.stack = this.message;
  }
}
