// A client for a real tsserver.
const { spawn } = require("node:child_process");
const readline = require("node:readline");

// VS Code passes the second too. Without it, a check that the server starts by itself can cut a requested one short.
const FLAGS = ["--disableAutomaticTypingAcquisition", "--noGetErrOnBackgroundUpdate"];

class TsServer {
  #process;
  #sequence = 0;
  #pending = new Map();
  #listeners = new Set();

  constructor(script, args = []) {
    this.#process = spawn(process.execPath, [script, ...FLAGS, ...args], {
      stdio: ["pipe", "pipe", "inherit"],
    });
    readline.createInterface({ input: this.#process.stdout }).on("line", (line) => {
      if (!line.startsWith("{")) return;
      const message = JSON.parse(line);
      if (message.type === "response") this.#pending.get(message.request_seq)?.(message);
      else for (const listener of this.#listeners) listener(message);
    });
  }

  #send(command, args) {
    const seq = ++this.#sequence;
    this.#process.stdin.write(`${JSON.stringify({ seq, type: "request", command, arguments: args })}\n`);
    return seq;
  }

  /** The body of the response. An exception in the server is thrown here. */
  async request(command, args) {
    const { success, message, body } = await new Promise((resolve) =>
      this.#pending.set(this.#send(command, args), resolve),
    );
    if (!success && message !== "No content available.") throw new Error(message);
    return body;
  }

  /** What `geterr` sends, by the name of its event. This is how editors ask for diagnostics. */
  diagnosticEvents(file) {
    return new Promise((resolve) => {
      const found = {};
      const seq = this.#send("geterr", { files: [file], delay: 0 });
      const listener = ({ event, body }) => {
        if (event.endsWith("Diag")) found[event] = body.diagnostics;
        if (event !== "requestCompleted" || body.request_seq !== seq) return;
        this.#listeners.delete(listener);
        resolve(found);
      };
      this.#listeners.add(listener);
    });
  }

  close() {
    this.#process.stdin.end();
    return new Promise((resolve) => this.#process.once("exit", resolve));
  }
}

module.exports = { TsServer };
