import * as fc from "fast-check";
import "./kernels.ts";

fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) });
