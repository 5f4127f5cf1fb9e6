import { loadBundle } from "../code-cache.ts";

loadBundle(new URL("bundle.js", import.meta.url), { teaches: false }).thread();
