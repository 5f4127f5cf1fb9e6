import type { NewPart } from "../../catalog/part.ts";
import type { Block, Blocks } from "../../columns/block.ts";
import { writeParts } from "../../mergetree/insert.ts";
import { discardParts } from "../../mergetree/part-files.ts";
import type { TableLayout } from "../../mergetree/table.ts";
import type { QueryContext } from "../context.ts";
import { writerThreads } from "./writer-threads.ts";

interface Handover<T> {
  readonly received: Promise<T>;
  give(value: T): void;
}

function handover<T>(): Handover<T> {
  let give: (value: T) => void = () => {};
  const received = new Promise<T>((resolve) => {
    give = resolve;
  });
  return { received, give };
}

/** Lets blocks be pushed to `writeParts`, which pulls them, so that one stream can feed several tables. */
export class PartSink {
  readonly #layout: TableLayout;
  readonly #context: QueryContext;
  readonly #parts: Promise<NewPart[]>;
  #next = handover<Block | "end" | "abort">();
  #taken = handover<void>();

  constructor(layout: TableLayout, context: QueryContext) {
    this.#layout = layout;
    this.#context = context;
    this.#parts = writeParts(layout, this.#blocks(), context, writerThreads(layout, context));
    // A failure is heard by whichever call comes next.
    this.#parts.catch(() => {});
  }

  /** Resolves once the writer wants another block. */
  async write(block: Block): Promise<void> {
    this.#taken = handover();
    this.#next.give(block);
    await Promise.race([this.#taken.received, this.#parts]);
  }

  finish(): Promise<NewPart[]> {
    this.#next.give("end");
    return this.#parts;
  }

  /** Removes whatever was uploaded. */
  async abort(): Promise<void> {
    this.#next.give("abort");
    await discardParts(this.#layout.prefix, await this.#parts.catch(() => []), this.#context);
  }

  async *#blocks(): Blocks {
    for (let next = await this.#next.received; next !== "end"; next = await this.#next.received) {
      if (next === "abort") throw new Error("The insert has failed");
      this.#next = handover();
      yield next;
      this.#taken.give();
    }
  }
}
