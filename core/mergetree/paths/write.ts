/**
 * Takes the frequent paths out of a part's JSON columns, and writes each as Parquet columns of its own: one for
 * each tag that its values have. What is left of a JSON column is its typed paths and a map of the rare ones.
 *
 * A part is written as a stream, and the fields of a log drift along it. So every row group may choose more
 * paths, whose columns are then all NULL in the groups before.
 */
import type { Block } from "../../columns/block.ts";
import { byteStringToText } from "../../columns/bytes.ts";
import { type Column, NullableColumn, type PlainColumn, plain, takeFrom } from "../../columns/column.ts";
import { defaultColumn } from "../../columns/convert.ts";
import { groupRows } from "../../columns/group-rows.ts";
import { ownersOf } from "../../columns/offsets.ts";
import { type JsonType, nullable } from "../../columns/types.ts";
import {
  type Entries,
  entriesOf,
  jsonOf,
  keepEntries,
  mapOf,
  numbered,
  typedOf,
} from "../../formats/dynamic/entries.ts";
import {
  ENCODED,
  gathered,
  rowsWithTag,
  type Scattered,
  TAGGED,
  tagsIn,
} from "../../formats/dynamic/mixed.ts";
import { rowsWhereNot } from "../../kernels/select.ts";
import { positions } from "../../lists.ts";
import type { ParquetColumn, ParquetWriter } from "../../parquet/writer.ts";
import type { Codecs } from "../../runtime.ts";
import { NO_DICTIONARY, type PageEntry, type SectionName } from "../index-format.ts";
import type { StoredColumn } from "../table.ts";
import { directorySections, type Listing, RARE, TYPED, UNLISTED } from "./directory.ts";

/** A path is frequent if at least this share of a row group has it. */
const FREQUENT = 1 / 100;
const MOST_LISTED_RARE_PATHS = 4096;

/** The values of one tag at one path. */
interface Slot {
  readonly path: string;
  readonly tag: number;
  readonly column: ParquetColumn;
  readonly pages: PageEntry[];
  /** How many row groups have been written. */
  groups: number;
  bytes: number;
}

/** Stands in for the Parquet writer, and does nothing of its own for a table without JSON. */
export class PathWriter {
  readonly #parquet: ParquetWriter;
  readonly #splitters: readonly (Splitter | undefined)[];
  /** In the order of the file's columns. */
  readonly #slots: Slot[] = [];
  readonly #granuleEnds: (readonly number[])[] = [];

  constructor(columns: readonly StoredColumn[], parquet: ParquetWriter) {
    this.#parquet = parquet;
    this.#splitters = columns.map((column) =>
      column.type.kind === "JSON" ? new Splitter(column, column.type, this.#slots) : undefined,
    );
  }

  writeRowGroup(block: Block, granuleEnds: readonly number[]): ReturnType<ParquetWriter["writeRowGroup"]> {
    const found = new Map<Slot, Scattered>();
    const columns = block.columns.map(
      (column, i) => this.#splitters[i]?.split(plain(column), found) ?? column,
    );
    const written = this.#parquet.writeRowGroup({ rows: block.rows, columns }, granuleEnds);
    const current = this.#granuleEnds.push(granuleEnds) - 1;
    for (const slot of this.#slots) {
      for (; slot.groups <= current; slot.groups++) {
        const ends = this.#granuleEnds[slot.groups];
        const values = spelledOut(
          slot,
          slot.groups === current ? found.get(slot) : undefined,
          ends[ends.length - 1],
        );
        const [{ dictionary, pages }] = this.#parquet.writeExtra(slot.column, slot.groups, values, ends);
        slot.pages.push(dictionary ?? NO_DICTIONARY, ...pages);
      }
    }
    return written;
  }

  sections(codecs: Codecs): [SectionName, Block][] {
    return this.#splitters.flatMap((splitter) => splitter?.sections(codecs) ?? []);
  }
}

/** A row for every row, which is why only one slot is spelled out at a time. */
function spelledOut({ tag, column }: Slot, found: Scattered | undefined, length: number): Column {
  if (!found) return defaultColumn(column.type, length);
  const nulls = new Uint8Array(length).fill(1);
  for (const row of found.rows) nulls[row] = 0;
  return new NullableColumn(gathered(TAGGED[tag], [found], length), nulls);
}

class Splitter {
  readonly #column: StoredColumn;
  readonly #type: JsonType;
  readonly #allSlots: Slot[];
  /** For each chosen path, its slots by tag. */
  readonly #chosen = new Map<string, Map<number, Slot>>();
  readonly #rarePaths = new Set<string>();
  /** Of each typed path, and then of the map. */
  readonly #bytes: number[];
  #rows = 0;

  constructor(column: StoredColumn, type: JsonType, allSlots: Slot[]) {
    this.#column = column;
    this.#type = type;
    this.#allSlots = allSlots;
    this.#bytes = new Array<number>(type.typed.length + 1).fill(0);
  }

  /** Gives what is left, and adds the rest to `found`. */
  split(json: PlainColumn, found: Map<Slot, Scattered>): PlainColumn {
    const entries = entriesOf(json);
    const { names, ids } = numbered(entries.paths);
    const { starts, members } = groupRows(ids, names.length);
    this.#choose(names, (id) => starts[id + 1] - starts[id], json.length);

    const owners = ownersOf(entries.offsets);
    const isTaken = Uint8Array.from(names, (path) => Number(this.#chosen.has(path)));
    for (const [id, path] of names.entries()) {
      if (isTaken[id]) this.#take(path, entries, members.subarray(starts[id], starts[id + 1]), owners, found);
      else if (this.#rarePaths.size <= MOST_LISTED_RARE_PATHS) this.#rarePaths.add(path);
    }
    const rest = keepEntries(entries, rowsWhereNot(takeFrom(isTaken, ids)));
    for (const [i, field] of [...typedOf(json), mapOf(rest)].entries()) this.#bytes[i] += field.byteSize;
    this.#rows += json.length;
    return jsonOf(typedOf(json), rest);
  }

  #choose(names: readonly string[], countOf: (id: number) => number, rows: number): void {
    const frequent = positions(0, names.length).filter(
      (id) => countOf(id) >= FREQUENT * rows && !this.#chosen.has(names[id]),
    );
    frequent.sort((a, b) => countOf(b) - countOf(a));
    for (const id of frequent.slice(0, this.#type.maxPaths - this.#chosen.size))
      this.#chosen.set(names[id], new Map());
  }

  #take(
    path: string,
    entries: Entries,
    own: Uint32Array,
    owners: Uint32Array,
    found: Map<Slot, Scattered>,
  ): void {
    const mixed = entries.values.take(own);
    for (const tag of tagsIn(mixed)) {
      const [slot, { rows: chosen, values }] = [this.#slotOf(path, tag), rowsWithTag(mixed, tag)];
      slot.bytes += values.byteSize;
      found.set(slot, { rows: takeFrom(owners, takeFrom(own, chosen)), values });
    }
  }

  #slotOf(path: string, tag: number): Slot {
    const slots = this.#chosen.get(path) as Map<number, Slot>;
    let slot = slots.get(tag);
    if (!slot) {
      const name = `${this.#column.name}.${byteStringToText(path)}.:${tag === ENCODED ? "Dynamic" : TAGGED[tag].name}`;
      const column = { name, type: nullable(TAGGED[tag]), codec: this.#column.codec };
      slot = { path, tag, column, pages: [], groups: 0, bytes: 0 };
      slots.set(tag, slot);
      this.#allSlots.push(slot);
    }
    return slot;
  }

  sections(codecs: Codecs): [SectionName, Block][] {
    const listing = (
      path: string,
      tag: number,
      bytes: number,
      pages: PageEntry[] = [],
    ): Listing<PageEntry[]> => ({
      path,
      tag,
      width: bytes / this.#rows,
      pages,
    });
    const mapBytes = this.#bytes[this.#type.typed.length];
    const slots = [...this.#chosen.values()].flatMap((byTag) => [...byTag.values()]);
    const listings = [
      ...this.#type.typed.map(({ path }, i) => listing(path, TYPED, this.#bytes[i])),
      ...slots.map(({ path, tag, bytes, pages }) => listing(path, tag, bytes, pages)),
      ...(this.#rarePaths.size > MOST_LISTED_RARE_PATHS
        ? [listing("", UNLISTED, mapBytes)]
        : [...this.#rarePaths].map((path) => listing(path, RARE, mapBytes))),
    ];
    return directorySections(this.#column.id, listings, codecs);
  }
}
