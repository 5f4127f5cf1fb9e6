/** Reads the pages of our own parts. The part's index says where they are, so no footer is needed. */
import type { Column } from "../columns/column.ts";
import { emptyColumn } from "../columns/convert.ts";
import type { DataType } from "../columns/types.ts";
import { sharedKernels } from "../kernels/machine.ts";
import type { DecodeKernels } from "../kernels/parquet-decode.ts";
import type { Codecs } from "../runtime.ts";
import { LeafDecoder } from "./leaf-decoder.ts";
import { assemble, type DecodedLeaf } from "./nesting.ts";
import { openPage } from "./open-page.ts";
import { type Decompress, readPage } from "./page.ts";
import { decompressPage } from "./part-compression.ts";
import { type Leaf, leavesOf, type Shape, shapeOf } from "./shape.ts";

const run = sharedKernels<DecodeKernels>();

/** Reads one column of one row group. Strings that have a dictionary come back encoded, always with the same one. */
export class ChunkReader {
  readonly #type: DataType;
  readonly #shape: Shape;
  readonly #leaves: readonly { readonly leaf: Leaf; readonly decoder: LeafDecoder }[];
  readonly #decompress: Decompress;

  /** For each leaf, its dictionary page if it has one. Pages are given with their headers. */
  constructor(type: DataType, dictionaries: readonly (Uint8Array | undefined)[], codecs: Codecs) {
    this.#type = type;
    this.#shape = shapeOf(type);
    this.#decompress = (body, size) => decompressPage(body, size, codecs);
    this.#leaves = leavesOf(this.#shape).map((leaf, i) => {
      const [decoder, page] = [new LeafDecoder(leaf), dictionaries[i]];
      if (page)
        run((kernels, scratch) =>
          decoder.loadDictionary({ kernels, scratch }, readPage(page), this.#decompress),
        );
      return { leaf, decoder };
    });
  }

  /** For each leaf, the pages of the same granules, which need not be adjacent. */
  read(pages: readonly (readonly Uint8Array[])[]): Column {
    if (pages[0].length === 0) return emptyColumn(this.#type);
    return assemble(
      this.#shape,
      pages.map((leafPages, i) => this.#readLeaf(i, leafPages)),
    );
  }

  #readLeaf(index: number, pages: readonly Uint8Array[]): DecodedLeaf {
    const { leaf, decoder } = this.#leaves[index];
    return run((kernels, scratch) => {
      const space = { kernels, scratch };
      const spans = pages.map((bytes) => {
        const page = readPage(bytes);
        return { page: openPage(space, leaf, page, this.#decompress), count: page.count };
      });
      return decoder.decode(space, spans);
    });
  }
}
