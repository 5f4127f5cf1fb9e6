import { type Column, type PlainColumn, plain } from "../../../columns/column.ts";
import { concatArrays, concatPlain } from "../../../columns/concat.ts";
import { emptyColumn } from "../../../columns/convert.ts";
import type { DataType } from "../../../columns/types.ts";
import { idsOf } from "../../../kernels/groups.ts";
import type { Groups } from "../function.ts";

/** Rows with their groups, kept in order of arrival. */
export class RowLog {
  readonly #ids: Uint32Array[] = [new Uint32Array(0)];
  readonly #columns: PlainColumn[][];
  rows = 0;
  byteSize = 0;

  constructor(types: readonly DataType[]) {
    this.#columns = types.map((type) => [emptyColumn(type)]);
  }

  append(groups: Groups, columns: readonly Column[]): void {
    if (groups.rows === 0) return;
    this.#ids.push(idsOf(groups));
    this.rows += groups.rows;
    this.byteSize += 4 * groups.rows;
    for (const [i, column] of columns.map(plain).entries()) {
      this.#columns[i].push(column);
      this.byteSize += column.byteSize;
    }
  }

  read(count: number): [Required<Groups>, PlainColumn[]] {
    return [{ rows: this.rows, ids: concatArrays(this.#ids), count }, this.#columns.map(concatPlain)];
  }
}
