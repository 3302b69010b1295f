const { once } = require("node:events");
const path = require("node:path");
const { Worker } = require("node:worker_threads");

const VERSIONS = ["5.9", "6", "7"];

let worker;
afterAll(() => worker?.terminate());

/** The coverage check's diagnostics for each of `files` that uses the syntax. See checker-worker.js for `settings`. */
async function checkFiles(files, settings = {}) {
  // As much stack as the main thread has, and the memory that the largest matches may take.
  worker ??= new Worker(path.join(__dirname, "checker-worker.js"), {
    resourceLimits: { stackSizeMb: 1, maxOldGenerationSizeMb: 1024 },
  });
  worker.postMessage({ files, ...settings });
  const [{ result, failure }] = await once(worker, "message");
  if (failure) throw new Error(failure);
  // Objects from outside jest's sandbox fail its strict comparisons.
  return JSON.parse(JSON.stringify(result));
}

async function checkSource(source, settings) {
  return (await checkFiles({ "main.ts": source }, settings))["main.ts"];
}

/** The cases that a 62010 or 62013 names. */
function casesIn({ message }) {
  return Array.from(message.matchAll(/`([^`]+)`/g), ([, text]) => text);
}

module.exports = { VERSIONS, casesIn, checkFiles, checkSource };
