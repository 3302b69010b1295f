// The newer Node and Babel that test/newer installs.
const path = require("node:path");

/** A package of test/newer, as `createProject` takes a tool. */
const newerTool = (name) => `../newer/node_modules/${name}`;

const binaryOf = (name) => path.resolve(__dirname, "../newer/node_modules", name, "bin/node");

/** The executable of each supported Node. The tests themselves run on the oldest. */
const nodes = { 20: process.execPath, 22: binaryOf("node-22"), 24: binaryOf("node-24") };

module.exports = { newerTool, nodes };
