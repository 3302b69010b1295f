// tsserver ignores the `exports` of package.json, so `match-syntax/editor` has to be a real file.
module.exports = require("./dist/editor.js");
