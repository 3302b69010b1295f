// The `match-syntax/editor` entry.
import type * as TS from "typescript";
import { createService } from "./service.js";

/** A language-service plugin: `"plugins": [{ "name": "match-syntax/editor" }]`. */
const plugin: TS.server.PluginModuleFactory = ({ typescript }) => ({
  create: (info) => createService(typescript, info),
});

export default plugin;
