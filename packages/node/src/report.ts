import { isMainThread } from "node:worker_threads";

/** By name, since an error from the hooks' thread arrives as a copy. */
const FAULTS = ["MatchSyntaxError", "OptionsError"];

/** Node would print a fault in the user's text with a line of the compiler above it, and its properties below. */
export function reportUncaughtFaults(): void {
  if (!isMainThread) return;
  process.on("uncaughtExceptionMonitor", (error: Error | undefined) => {
    const isHandled = process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback();
    if (isHandled || !error || !FAULTS.includes(error.name)) return;
    console.error(error.message);
    process.exit(1);
  });
}
