export function base58(): typeof import("@exodus/bytes/base58.js");
export function htmlEntities(): typeof import("entities/decode");
export function publicSuffixes(): typeof import("tldts");
