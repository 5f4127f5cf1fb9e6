/** Boolean operations on masks. Any non-zero byte is true going in; only 1 and 0 come out. */
import { compareNumbers, EQUAL } from "./compare.ts";
import { arrayClassOf, elementOf, type NumberArray } from "./element.ts";
import { sharedKernels } from "./machine.ts";
import { type Operand, putOperand } from "./operand.ts";

const run = sharedKernels<{
  combineMasks(operation: number, target: number, other: number, length: number): void;
  blend(width: number, mask: number, ...rest: [...Operand, ...Operand, rows: number, out: number]): void;
}>();

/** In the order of assembly/logic.ts. */
const OPERATIONS = ["and", "or", "xor", "andNot"] as const;

/** Folds two or more masks from the left. A lone mask is returned as it is. */
export function combineMasks(
  operation: (typeof OPERATIONS)[number],
  masks: readonly Uint8Array[],
): Uint8Array {
  const [first, ...others] = masks;
  if (others.length === 0) return first;
  return run((kernels, scratch) => {
    const target = scratch.put(first);
    for (const other of others) {
      kernels.combineMasks(OPERATIONS.indexOf(operation), target, scratch.put(other), first.length);
    }
    return scratch.take(Uint8Array, target, first.length);
  });
}

export const orMasks = (a: Uint8Array, b: Uint8Array): Uint8Array => combineMasks("or", [a, b]);

export function notMask(mask: Uint8Array): Uint8Array {
  return compareNumbers(EQUAL, mask, new Uint8Array(1), mask.length);
}

/** Takes from `a` where the mask is set and from `b` elsewhere. Both have the same element. */
export function blend(mask: Uint8Array, a: NumberArray, b: NumberArray): NumberArray {
  const [width, rows] = [a.BYTES_PER_ELEMENT, mask.length];
  return run((kernels, scratch) => {
    const out = scratch.reserve(rows * width);
    kernels.blend(width, scratch.put(mask), ...putOperand(scratch, a), ...putOperand(scratch, b), rows, out);
    return scratch.take(arrayClassOf(elementOf(a)), out, rows);
  });
}
