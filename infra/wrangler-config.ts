import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "smol-toml";
import { root } from "./build/paths.ts";

type WranglerConfig = {
  name: string;
  compatibility_date: string;
  compatibility_flags: string[];
  r2_buckets: { binding: string; bucket_name: string }[];
  durable_objects: { bindings: { name: string; class_name: string }[] };
};

export function wranglerConfig(): WranglerConfig {
  return parse(readFileSync(join(root, "wrangler.toml"), "utf8")) as WranglerConfig;
}
