import type { HotPayload, ViteDevServer } from "vite";
import { TypeChecker } from "../check/type-checker.js";
import { describe, isError, type Problem } from "../core/problem.js";
import { PLUGIN_NAME, SCRIPT_ID, type Settings } from "../core/settings.js";
import { errorOf } from "../rollup/log.js";

/** Vite's client takes its overlay down on any update. */
const CLEAR_OVERLAY: HotPayload = { type: "update", updates: [] };

function overlayOf(errors: readonly Problem[]): HotPayload {
  const { message, id, loc, frame } = errorOf(errors);
  // The overlay trims the frame, which would shift its first line. A zero-width space is not trimmed.
  return { type: "error", err: { message, id, loc, frame: frame && `\u200B${frame}`, stack: "", plugin: PLUGIN_NAME } };
}

/** Checks after each change, beside the hot update and never ahead of it. Returns the way to stop. */
export function checkWhileServing({ config, watcher, ws }: ViteDevServer, settings: Settings): () => void {
  const checker = new TypeChecker(settings, config.root);
  let changes = 0;
  let overlay: HotPayload | undefined;
  let hadErrors = false;

  async function check(): Promise<void> {
    const change = ++changes;
    overlay = undefined;
    const { problems, inputs } = await checker.check();
    if (change !== changes) return;
    watcher.add(inputs.filter((file) => !file.replaceAll("\\", "/").startsWith(`${config.root}/`)));
    report(problems);
  }

  function report(problems: readonly Problem[]): void {
    for (const problem of problems) config.logger[isError(problem) ? "error" : "warn"](`${describe(problem)}\n`);
    const errors = problems.filter(isError);
    if (errors.length > 0) {
      overlay = overlayOf(errors);
      send(overlay);
    } else if (hadErrors) {
      config.logger.info(`${PLUGIN_NAME}: no errors`, { timestamp: true });
      send(CLEAR_OVERLAY);
    }
    hadErrors = errors.length > 0;
  }

  /** `ws.send` would keep an error for the next page to connect, even once it is mended. */
  function send(payload: HotPayload): void {
    for (const client of ws.clients) client.send(payload);
  }

  function onChange(_event: string, file: string): void {
    if (SCRIPT_ID.test(file) || file.endsWith(".json")) void check();
  }

  watcher.on("all", onChange);
  ws.on("connection", () => overlay && send(overlay));
  void check();

  return () => {
    changes++;
    watcher.off("all", onChange);
    checker.close();
  };
}
