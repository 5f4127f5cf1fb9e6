import { dateTime64, isString } from "../../../columns/types.ts";
import { caster } from "../../cast/cast.ts";
import type { Binding, Call } from "../function.ts";

type Bind = (call: Call) => Binding;

/** Lets a function take its first argument as text too, which is read as a DateTime64(3). */
export function acceptingText(bind: Bind): Bind {
  return (call) => {
    const [first, ...others] = call.args;
    if (!isString(first.type)) return bind(call);
    const type = dateTime64(3);
    const parse = caster(first.type, type);
    const binding = bind({ ...call, args: [{ type }, ...others] });
    return { type: binding.type, run: ([text, ...rest], rows) => binding.run([parse(text), ...rest], rows) };
  };
}
