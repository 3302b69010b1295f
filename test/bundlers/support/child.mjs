// Runs bundlers for a test file. They cannot run inside jest, and one process for many builds saves their start-up.
import bundlers from "./bundlers.mjs";

let stopWatching;

const commands = {
  build: (bundler, settings) => bundlers[bundler].build(settings),
  async watch(bundler, settings) {
    stopWatching = await bundlers[bundler].watch(settings, (built) => process.send({ built }));
  },
  stop: () => stopWatching(),
};

process.on("message", async ({ command, folder, bundler, settings }) => {
  try {
    process.chdir(folder);
    process.send({ answer: await commands[command](bundler, { entry: "main.ts", ...settings }) });
  } catch (error) {
    process.send({ failure: error.stack });
  }
});
process.on("disconnect", () => process.exit());
