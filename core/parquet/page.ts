/** Pages as they lie in a file: a Thrift header, then a body that may be compressed. */
import { Encodings, PageTypes } from "hyparquet/src/constants.js";
import type { Encoding, PageType } from "hyparquet/src/types.js";
import { ByteWriter } from "../columns/bytes.ts";
import { ThriftReader } from "./thrift.ts";

/** Starts and ends a file. */
export const MAGIC = "PAR1";

export interface PageHeader {
  type: PageType | undefined;
  /** Entries of a data page, or values of a dictionary page. */
  count: number;
  encoding: Encoding | undefined;
  headerSize: number;
  bodySize: number;
  uncompressedSize: number;
  checksum: number | undefined;
  /** In version 1, levels are compressed along with the values, and have encodings of their own. */
  repetitionEncoding: Encoding | undefined;
  definitionEncoding: Encoding | undefined;
  /** In version 2, levels come first and are never compressed. */
  repetitionSize: number;
  definitionSize: number;
  isCompressed: boolean;
}

export interface Page extends PageHeader {
  /** As stored. */
  readonly body: Uint8Array;
}

/** Gives the `size` bytes that a body stands for. They are good only until the next call. */
export type Decompress = (body: Uint8Array, size: number) => Uint8Array;

/** Takes exactly one page. */
export function readPage(bytes: Uint8Array): Page {
  const header = readPageHeader(bytes);
  return Object.assign(header, { body: bytes.subarray(header.headerSize) });
}

export function readPageHeader(bytes: Uint8Array): PageHeader {
  const page: PageHeader = {
    type: undefined,
    count: 0,
    encoding: undefined,
    headerSize: 0,
    bodySize: 0,
    uncompressedSize: 0,
    checksum: undefined,
    repetitionEncoding: "RLE",
    definitionEncoding: "RLE",
    repetitionSize: 0,
    definitionSize: 0,
    isCompressed: true,
  };
  const reader = new ThriftReader(bytes);
  for (let id = reader.nextField(0); id !== 0; id = reader.nextField(id)) {
    if (id === 1) page.type = PageTypes[reader.count()];
    else if (id === 2) page.uncompressedSize = reader.count();
    else if (id === 3) page.bodySize = reader.count();
    else if (id === 4) page.checksum = reader.bits();
    else if (id === 5 || id === 7) readDetails(reader, page);
    else if (id === 8) readVersion2Details(reader, page);
    else reader.skip();
  }
  page.headerSize = reader.at;
  return page;
}

function readDetails(reader: ThriftReader, page: PageHeader): void {
  for (let id = reader.nextField(0); id !== 0; id = reader.nextField(id)) {
    if (id === 1) page.count = reader.count();
    else if (id === 2) page.encoding = Encodings[reader.count()];
    else if (id === 3 && page.type === "DATA_PAGE") page.definitionEncoding = Encodings[reader.count()];
    else if (id === 4) page.repetitionEncoding = Encodings[reader.count()];
    else reader.skip();
  }
}

function readVersion2Details(reader: ThriftReader, page: PageHeader): void {
  for (let id = reader.nextField(0); id !== 0; id = reader.nextField(id)) {
    if (id === 1) page.count = reader.count();
    else if (id === 4) page.encoding = Encodings[reader.count()];
    else if (id === 5) page.definitionSize = reader.count();
    else if (id === 6) page.repetitionSize = reader.count();
    else if (id === 7) page.isCompressed = reader.flag();
    else reader.skip();
  }
}

const [NEXT_FIELD_IS_I32, STRUCT, STOP] = [0x15, 0x0c, 0];

/** We write version 1, which every reader knows. */
export function writePageHeader(
  page: { type: "DATA_PAGE" | "DICTIONARY_PAGE"; count: number; encoding: Encoding },
  uncompressedSize: number,
  size: number,
): Uint8Array {
  const out = new ByteWriter(40);
  const writeCounts = (...counts: number[]): void => {
    for (const count of counts) {
      out.byte(NEXT_FIELD_IS_I32);
      out.varint(2 * count);
    }
  };
  const isData = page.type === "DATA_PAGE";
  writeCounts(PageTypes.indexOf(page.type), uncompressedSize, size);
  // Field ids are written as steps: from 3 to 5 for a data page's details, and to 7 for a dictionary's.
  out.byte(((isData ? 2 : 4) << 4) | STRUCT);
  writeCounts(page.count, Encodings.indexOf(page.encoding));
  if (isData) writeCounts(Encodings.indexOf("RLE"), Encodings.indexOf("RLE"));
  out.byte(STOP);
  out.byte(STOP);
  return out.finish();
}
