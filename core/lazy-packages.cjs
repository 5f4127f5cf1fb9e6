// Packages that take long to load, for code that cannot wait for `import()`. Node and the bundler both
// put off a `require` until it is called. Each is remembered, because some are asked for once a row.
function lazy(load) {
  let loaded;
  return () => (loaded ??= load());
}

exports.base58 = lazy(() => require("@exodus/bytes/base58.js"));
exports.blake3 = lazy(() => require("@noble/hashes/blake3.js"));
exports.decimals = lazy(() => require("decimal.js"));
exports.fourierTransform = lazy(() => require("fft.js"));
exports.htmlEntities = lazy(() => require("entities/decode"));
exports.legacyDigests = lazy(() => require("@noble/hashes/legacy.js"));
exports.levenshtein = lazy(() => require("fastest-levenshtein"));
exports.publicSuffixes = lazy(() => require("tldts"));
exports.re2 = lazy(() => require("re2js"));
exports.sha2 = lazy(() => require("@noble/hashes/sha2.js"));
exports.sha3 = lazy(() => require("@noble/hashes/sha3.js"));
exports.textEncodings = lazy(() => require("@exodus/bytes/encoding.js"));
