import { hashTogether } from "../../builtins/aggregate/fingerprints.ts";
import type { TableDefinition } from "../../catalog/definition.ts";
import { asBytes } from "../../columns/bytes.ts";
import { Digest } from "../../columns/digest.ts";
import type { InputBlock } from "../../formats/format.ts";
import type { Query } from "../../sql/ast/query.ts";
import type { Insert } from "../../sql/ast/statement.ts";
import type { QueryContext } from "../context.ts";
import { CONTENT, contentWindowOf, QUERY, TOKEN } from "./insert-ids.ts";

/**
 * Works out an insert's ids while its data passes by. A token alone decides. Otherwise an insert is known
 * by the query id that its client gave together with its data, and on some tables by its rows alone.
 */
export class InsertIdentity {
  readonly #token?: Digest;
  readonly #query?: Digest;
  readonly #content?: Digest;
  /** A query's rows may come in another order the second time, so their hashes are summed. */
  readonly #sums?: Uint32Array;

  constructor(
    { source }: Insert,
    columns: readonly string[],
    definition: TableDefinition,
    context: QueryContext,
  ) {
    const { insert_deduplicate, insert_deduplication_token: token } = context.settings;
    if (!insert_deduplicate) return;
    if (token !== "") {
      this.#token = new Digest([token]);
      return;
    }
    if (context.isNamedByClient) {
      this.#query = new Digest([
        context.queryId,
        columns,
        source.kind === "data" ? [...(context.parameters ?? [])] : [],
      ]);
      if (source.kind === "query") this.#sums = new Uint32Array(2);
    }
    if (contentWindowOf(definition) > 0 && (source.kind === "data" || isKnownByRows(source.query, context))) {
      this.#content = new Digest(columns);
    }
  }

  /** The bytes that were sent, not the rows, since `now()` among VALUES changes with each attempt. */
  async *watchBytes(data: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
    for await (const bytes of data) {
      this.#query?.add(bytes);
      yield bytes;
    }
  }

  async *watchRows(blocks: AsyncIterable<InputBlock>): AsyncIterable<InputBlock> {
    for await (const block of blocks) {
      if (this.#content || this.#sums) this.#addRows(hashTogether(block.columns, block.rows));
      yield block;
    }
  }

  /** Call it once, after all the data has passed. */
  finish(): string[] {
    if (this.#sums) this.#query?.add(asBytes(this.#sums));
    const digests = { [TOKEN]: this.#token, [QUERY]: this.#query, [CONTENT]: this.#content };
    return Object.entries(digests).flatMap(([kind, digest]) => (digest ? `${kind}${digest}` : []));
  }

  #addRows(hashes: BigUint64Array): void {
    this.#content?.add(asBytes(hashes));
    if (!this.#sums) return;
    const halves = new Uint32Array(hashes.buffer, hashes.byteOffset, 2 * hashes.length);
    for (let i = 0; i < halves.length; i++) this.#sums[i & 1] += halves[i];
  }
}

/** As in ClickHouse, a SELECT's rows count by default only if ORDER BY ALL fixes their order. */
function isKnownByRows(query: Query, { settings }: QueryContext): boolean {
  const mode = settings.deduplicate_insert_select;
  if (mode !== "enable_when_possible") return mode !== "disable";
  const key = query.kind === "select" ? query.orderBy[0]?.expression : undefined;
  return key?.kind === "identifier" && key.parts.join(".").toLowerCase() === "all";
}
