/**
 * Writes a part's projections from the rows that go into the part.
 *
 * What does not fit in memory is sorted and uploaded in pieces, which are merged at the end. They too lie in the
 * part's folder, so clean-up finds them if the writer dies.
 */

import type { NewPart, Part, PartProjection } from "../../catalog/part.ts";
import type { Block } from "../../columns/block.ts";
import { splitBlock } from "../../columns/block.ts";
import { withPlace } from "../../errors.ts";
import { defaultSettings } from "../../settings/index.ts";
import { arranger } from "../insert.ts";
import { mergeParts } from "../merge.ts";
import { discardParts } from "../part-files.ts";
import { allFinished, writePart } from "../part-writer.ts";
import { BUFFER_ROWS, bufferBytes, plainBlockBytes } from "../sizes.ts";
import type { StorageContext, TableLayout } from "../table.ts";
import type { Projection } from "./projection.ts";
import { projectionLayout } from "./projection.ts";
import { compileProjection } from "./rows.ts";

/** More than an insert sorts at once, so that the rows of one make a single piece. */
const MOST_HELD_ROWS = 2 * BUFFER_ROWS;

export class ProjectionsWriter {
  readonly #prefix: string;
  readonly #context: StorageContext;
  readonly #writers: readonly ProjectionWriter[];
  readonly #started: { id: string }[] = [];

  constructor(table: TableLayout, partId: string, context: StorageContext) {
    const { prefix, projections = [] } = table;
    this.#prefix = prefix;
    this.#context = {
      ...context,
      // A projection must hold the same values, whoever writes it.
      settings: defaultSettings,
      memoryBytes: context.memoryBytes / (projections.length + 1),
      newPartId: () => {
        const id = `${partId}/${this.#started.length}`;
        this.#started.push({ id });
        return id;
      },
    };
    this.#writers = projections.map((projection) => new ProjectionWriter(projection, table, this.#context));
  }

  async add(rows: Block): Promise<void> {
    for (const block of splitBlock(rows)) for (const writer of this.#writers) await writer.add(block);
  }

  async finish(): Promise<PartProjection[]> {
    const finishing = this.#writers.map((writer) => writer.finish());
    await allFinished(finishing);
    return Promise.all(finishing);
  }

  /** Removes whatever was uploaded. */
  abort(): Promise<void> {
    return discardParts(this.#prefix, this.#started, this.#context);
  }
}

class ProjectionWriter {
  readonly #projection: Projection;
  readonly #layout: TableLayout;
  readonly #context: StorageContext;
  readonly #project: (block: Block) => Block | undefined;
  readonly #held: Block[] = [];
  readonly #pieces: Part[] = [];
  #rows = 0;
  #bytes = 0;

  constructor(projection: Projection, table: TableLayout, context: StorageContext) {
    this.#projection = projection;
    this.#layout = projectionLayout(projection, table);
    this.#context = context;
    this.#project = compileProjection(projection, table, context);
  }

  async add(block: Block): Promise<void> {
    const projected = withPlace(
      () => `in projection ${this.#projection.name}`,
      () => this.#project(block),
    );
    if (!projected) return;
    if (this.#rows >= MOST_HELD_ROWS || this.#bytes >= bufferBytes(this.#context)) await this.#writePiece();
    this.#held.push(projected);
    this.#rows += projected.rows;
    this.#bytes += plainBlockBytes(projected);
  }

  async finish(): Promise<PartProjection> {
    const { name, signature } = this.#projection;
    if (this.#rows === 0) return { name, signature };
    await this.#writePiece();
    const { id, rows, granules, dataBytes, indexBytes, format, columns, sections } = await this.#joinPieces();
    return {
      name,
      signature,
      stored: { id, rows, granules, dataBytes, indexBytes, format, columns, sections },
    };
  }

  async #writePiece(): Promise<void> {
    const sorted = arranger(this.#layout, this.#context)(this.#held);
    const piece = (await writePart(this.#layout, [], [sorted], this.#context)) as NewPart;
    const block = this.#pieces.length;
    this.#pieces.push({ ...piece, minBlock: block, maxBlock: block, level: 0 });
    [this.#rows, this.#bytes] = [0, 0];
  }

  async #joinPieces(): Promise<NewPart> {
    if (this.#pieces.length === 1) return this.#pieces[0];
    const merged = await mergeParts(this.#layout, this.#pieces, this.#context);
    await discardParts(this.#layout.prefix, this.#pieces, this.#context);
    return merged as NewPart;
  }
}
