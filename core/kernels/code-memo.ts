import type { Machine } from "./machine.ts";
import { Region } from "./region.ts";

interface Kernels {
  combineCodes(codes: number, digits: number, width: number, range: number, rows: number): void;
  recallCodes(memo: number, codes: number, rows: number, fresh: number, out: number): number;
  rememberCodes(memo: number, codes: number, fresh: number, count: number, ids: number): void;
}

export interface Codes {
  readonly codes: Uint32Array | Uint8Array;
  /** Every code is below this. */
  readonly range: number;
}

/** Remembers an id for each combination of a few small codes. */
export class CodeMemo {
  readonly #machine: Machine<Kernels>;
  readonly #memo: Region;

  constructor(machine: Machine) {
    this.#machine = machine as Machine<Kernels>;
    this.#memo = new Region(machine);
  }

  forget(): void {
    this.#memo.clear();
  }

  /** `idsOf` is given the first row of each combination that is new. */
  lookUp(rows: number, columns: readonly Codes[], idsOf: (rows: Uint32Array) => Uint32Array): Uint32Array {
    const memo = this.#memo.reserve(columns.reduce((size, { range }) => size * range, 4));
    return this.#machine.run((kernels, scratch) => {
      const [combined, fresh, out] = [
        scratch.reserve(4 * rows),
        scratch.reserve(4 * rows),
        scratch.reserve(4 * rows),
      ];
      this.#machine.view(Uint32Array, combined, rows).fill(0);
      for (const { codes, range } of columns) {
        kernels.combineCodes(combined, scratch.put(codes), codes.BYTES_PER_ELEMENT, range, rows);
      }
      const count = kernels.recallCodes(memo, combined, rows, fresh, out);
      if (count > 0) {
        const ids = idsOf(scratch.take(Uint32Array, fresh, count));
        kernels.rememberCodes(memo, combined, fresh, count, scratch.put(ids));
        kernels.recallCodes(memo, combined, rows, fresh, out);
      }
      return scratch.take(Uint32Array, out, rows);
    });
  }
}
