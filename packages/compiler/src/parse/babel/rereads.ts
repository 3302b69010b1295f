import { MAX_REREADS } from "../../limits.js";

/** No look-ahead catches it, so it ends the whole parse. */
export class TooAmbiguous {
  constructor(readonly offset: number) {}
}

/** Text that reads two ways is tried both ways, and where it nests, each level can double the work. This ends that. */
export class Rereads {
  readonly #counts = new Map<number, number>();
  #furthest = -1;

  note(offset: number): void {
    if (offset > this.#furthest) return void (this.#furthest = offset);
    const count = (this.#counts.get(offset) ?? 0) + 1;
    if (count > MAX_REREADS) throw new TooAmbiguous(offset);
    this.#counts.set(offset, count);
  }
}
