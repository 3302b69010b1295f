import { once } from "node:events";
import path from "node:path";
import { Worker } from "node:worker_threads";
import type { CheckRequest } from "@match-syntax/typescript";
import type { Problem } from "../core/problem.js";
import type { Settings } from "../core/settings.js";

export interface Verdict {
  readonly problems: readonly Problem[];
  /** The user's files that it rests on. A bundler never sees those that hold only types. */
  readonly inputs: readonly string[];
}

/** Runs the type check on a thread of its own, which is kept between checks so that later ones are quick. */
export class TypeChecker {
  readonly #request: CheckRequest;
  #worker: Worker | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #queued: Promise<Verdict> | undefined;

  constructor({ check, options }: Settings, folder: string) {
    this.#request = { folder, tsconfig: typeof check === "string" ? check : undefined, options };
  }

  /** Checks the files as they are now, or later. Calls made while one check runs share the next. It never rejects. */
  check(): Promise<Verdict> {
    this.#queued ??= this.#last.then(() => {
      this.#queued = undefined;
      return this.#run();
    });
    return (this.#last = this.#queued);
  }

  /** Frees the thread when it has answered. A later check starts a new one. */
  close(): void {
    this.#last = this.#last.then(() => {
      void this.#worker?.terminate();
      this.#worker = undefined;
    });
  }

  async #run(): Promise<Verdict> {
    const file = path.join(__dirname, "internal/check-worker.js");
    // Flags such as `--input-type` and `--import` are meant for the main thread.
    const worker = (this.#worker ??= new Worker(file, { workerData: this.#request, execArgv: [] }));
    worker.ref();
    worker.postMessage("check");
    try {
      const [verdict] = await once(worker, "message");
      return verdict;
    } catch (error) {
      this.#worker = undefined;
      const message = `match-syntax: The type check stopped: ${(error as Error).message}`;
      return { problems: [{ severity: "error", message }], inputs: [] };
    } finally {
      worker.unref();
    }
  }
}
