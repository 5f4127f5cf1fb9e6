/** A short way to declare the many functions of one time, which share the argument of their examples. */
import type { Declaration } from "../../declaration.ts";
import type { Binding, Call, ScalarFunction } from "../function.ts";

/** A Thursday. */
const SAMPLE_TIME = "toDateTime64('2024-02-29 13:47:58.123456', 6)";

export interface Sampled {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly summary: string;
  /** The result for SAMPLE_TIME. */
  readonly sample: string;
}

export function declareSampled(
  { sample, ...part }: Sampled,
  arity: Declaration["arity"],
  bind: (call: Call) => Binding,
): ScalarFunction {
  return { ...part, arity, bind, cheap: true, examples: [[`${part.name}(${SAMPLE_TIME})`, sample]] };
}
