// Each workload is one function written three ways, and a maker of random inputs for it.
import fs from "node:fs";
import path from "node:path";

export const FOLDER = path.join(import.meta.dirname, "workloads");

export const workloads = fs.readdirSync(FOLDER).map((file) => ({
  name: path.basename(file, ".js").replaceAll("-", " "),
  file: path.join(FOLDER, file),
  source: fs.readFileSync(path.join(FOLDER, file), "utf8"),
}));
