// Prettier's own parser and printer do all the work that they can:
//
//   source ─ stand-in text ─ stock parser ─ graft the forms back ─ stock printer, which asks ours for each form
//
// Prettier takes a function for a parser or a printer, and calls it on first use.
import type { Plugin } from "prettier";

const AST_FORMAT = "estree-with-patterns";

const parser = (plugin: "babel" | "typescript", name: string) => async () =>
  (await import("./parse/parser.js")).createParser(plugin, name, AST_FORMAT);

export const parsers = {
  babel: parser("babel", "babel"),
  "babel-flow": parser("babel", "babel-flow"),
  "babel-ts": parser("babel", "babel-ts"),
  typescript: parser("typescript", "typescript"),
} as unknown as NonNullable<Plugin["parsers"]>;

export const printers = {
  [AST_FORMAT]: async () => (await import("./print/printer.js")).printer,
} as unknown as NonNullable<Plugin["printers"]>;
