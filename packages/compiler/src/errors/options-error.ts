/** An unknown or ill-typed option, or a package.json that cannot be read. */
export class OptionsError extends Error {
  override readonly name = "OptionsError";

  constructor(reason: string) {
    super(`match-syntax: ${reason}`);
    this.stack = `${this.name}: ${this.message}`;
  }
}
