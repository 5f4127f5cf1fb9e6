export * from "./distances.ts";
export * from "./geohash.ts";
export * from "./polygons.ts";
