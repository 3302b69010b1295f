// Preloaded into a measured process. It leaves the peak memory, in kilobytes, in the file "peak".
process.on("exit", () => require("node:fs").writeFileSync("peak", String(process.resourceUsage().maxRSS)));
