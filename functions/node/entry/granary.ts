#!/usr/bin/env node
import { loadBundle } from "../code-cache.ts";

const opensEngine = process.argv.some((argument) => argument.startsWith("--store"));
loadBundle(new URL("bundle.js", import.meta.url), { teaches: opensEngine }).cli();
