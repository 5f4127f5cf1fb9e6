export * from "./bases.ts";
export * from "./bit-lists.ts";
export * from "./charsets.ts";
export * from "./checksums.ts";
export * from "./digits.ts";
export * from "./morton.ts";
