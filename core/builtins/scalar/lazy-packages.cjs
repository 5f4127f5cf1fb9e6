// Packages that build large tables as they load. Binding a function cannot wait for `import()`,
// but Node and the bundlers both put off a `require` until it is called.
exports.base58 = () => require("@exodus/bytes/base58.js");
exports.htmlEntities = () => require("entities/decode");
exports.publicSuffixes = () => require("tldts");
