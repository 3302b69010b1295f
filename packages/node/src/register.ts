// The `match-syntax/register` entry: `node --import match-syntax/register app.ts`.
import { hookImport } from "./hooks/import.js";
import { hookRequire } from "./hooks/require.js";
import { reportUncaughtFaults } from "./report.js";

process.setSourceMapsEnabled(true);
reportUncaughtFaults();
hookRequire();
hookImport();
