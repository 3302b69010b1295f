import { readFileSync } from "node:fs";
import { decode } from "./decode.js";
import { describe, hex } from "./describe.js";

const isByte = (word: string) => /^[\da-f]{1,2}$/i.test(word);

const bytes = match (process.argv.slice(2)) {
  ["--file" | "-f", file] => readFileSync(file),
  words @ [_, ..] if words.every(isByte) => words.map((word) => parseInt(word, 16)),
  _ => {
    console.error("Give bytes in hexadecimal, such as 90 3c 64, or --file <path>.");
    process.exit(2);
  }
};

for (const decoded of decode(bytes)) {
  match (decoded) {
    Ok(message) => console.log(describe(message)),
    Err(packet) => {
      console.error(`malformed: ${hex(packet)}`);
      process.exitCode = 1;
    }
  }
}
