module.exports = {
  rootDir: __dirname,
  testMatch: ["<rootDir>/**/*.test.js"],
  transform: {},
  testTimeout: 180_000,
  maxWorkers: "100%",
};
