// What the other packages use: Vitest counts arms with the same probes as jest.
export { addProbes, type ProbedText } from "./jest/probes.js";
