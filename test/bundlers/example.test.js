// examples/vite-react-vending-machine, in a real browser.
const fs = require("node:fs");
const path = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");
const { chromium } = require("playwright-core");
const { ROOT, createProject } = require("../support/project.js");
const { eventually } = require("./support/host.js");
const { withViteServer } = require("./support/vite-server.js");

const EXAMPLE = path.join(ROOT, "examples/vite-react-vending-machine");
const OFFLINE = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

const executablePath = process.env.PATH.split(path.delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => path.join(folder, name)))
  .find((file) => fs.existsSync(file));

if (!executablePath) process.stderr.write("Skipped the browser test of the Vite example: no `chromium` on PATH.\n");
const inBrowser = executablePath ? test : test.skip;

let browser;
afterAll(() => browser?.close());

/** A copy that the test may edit. */
function copyExample() {
  const project = createProject({}, { "match-syntax": undefined });
  const filter = (file) => !["node_modules", "dist"].includes(path.basename(file));
  fs.cpSync(EXAMPLE, project.folder, { recursive: true, filter });
  const { dependencies, devDependencies } = JSON.parse(project.read("package.json"));
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
    const link = project.path(`node_modules/${name}`);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(fs.realpathSync(path.join(EXAMPLE, "node_modules", name)), link, "junction");
  }
  return project;
}

async function open(url) {
  browser ??= await chromium.launch({ executablePath, args: OFFLINE });
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  await page.goto(url);
  return {
    page,
    press: (name) => page.getByRole("button", { name }).first().click(),
    shows: (text) => page.getByRole("status").getByText(text, { exact: true }).waitFor(),
  };
}

describe("built", () => {
  let project;
  let built;
  beforeAll(() => {
    project = copyExample();
    built = project.node(["node_modules/vite/bin/vite.js", "build"], { env: { NODE_ENV: undefined } });
  });

  test("it checks and builds with no diagnostic", () => {
    expect(built).toMatchObject({ status: 0, output: expect.not.stringMatching(/TS\d+/) });
  });

  inBrowser("it sells a drink, and returns coins", () =>
    withViteServer(project, ["preview"], async (url) => {
      const { press, shows } = await open(url);
      for (const [button, text] of [
        ["Coffee", "Coffee: insert $1.25"],
        ["$1.00", "Coffee: insert $0.25"],
        ["$0.50", "Take your Coffee and $0.25"],
        ["Take", "Insert a coin or choose a drink"],
        ["$0.25", "Credit $0.25"],
        ["Cancel", "Take your $0.25"],
      ]) {
        await press(button);
        await shows(text);
      }
    }),
  );
});

inBrowser("under the dev server, edits keep the state, and errors show in the overlay until they are mended", () => {
  const project = copyExample();
  async function edit(from, to) {
    // Vite's watcher drops a change that comes within 50 ms of the last.
    await sleep(200);
    project.write({ "src/App.tsx": project.read("src/App.tsx").replace(from, to) });
  }

  return withViteServer(project, [], async (url, log) => {
    const { page, press, shows } = await open(url);
    const overlay = page.locator("vite-error-overlay");
    const overlayShows = (text) => overlay.getByText(text).first().waitFor();
    await press("$0.50");
    await shows("Credit $0.50");

    await edit("`Credit ", "`Paid ");
    await shows("Paid $0.50");

    await edit("Idle => ", "Idle -> ");
    await overlayShows("TS62001");
    await edit(/Idle -> ([^]*)`Paid /, "Idle => $1`Kept ");
    await shows("Kept $0.50");
    await overlay.waitFor({ state: "detached" });

    // The update lands although the check fails.
    await edit(/Idle => .*([^]*)`Kept /, "$1`Balance ");
    await shows("Balance $0.50");
    await overlayShows(/TS62010: .*`Idle`/);
    await overlayShows("src/App.tsx:28:");
    await eventually(() => expect(log()).toMatch(/src\/App\.tsx\(28,10\): error TS62010: /));

    await page.reload();
    await overlayShows("TS62010");
    await edit("{match (state) {", '{match (state) { Idle => "Welcome",');
    await shows("Welcome");
    await overlay.waitFor({ state: "detached" });
    expect(log()).not.toContain("Failed to scan");
  });
});
