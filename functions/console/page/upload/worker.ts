/** Runs the code of `granary import` off the page's thread, so an upload has the same checks and can be resumed. */
import { sha256 } from "@noble/hashes/sha2.js";
import { encodeText } from "../../../../core/columns/bytes.ts";
import { quoteName } from "../../../../core/columns/quote.ts";
import { installKernels } from "../../../../core/kernels/machine.ts";
import { type ImportStatement, RequestTooLarge, type StoredFile } from "../../../import/host.ts";
import { importFiles } from "../../../import/import.ts";
import { optionsOfFlags } from "../../../import/options.ts";
import { type Account, chunksOf, post, ServerError } from "../client.ts";
import { assetUrl } from "../dom.ts";
import { browserCodecs } from "./codecs.ts";
import { parseFlags } from "./flags.ts";
import type { Order, Report } from "./messages.ts";

/** Only workers have it. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

const report = (message: Report): void => postMessage(message);

addEventListener("message", ({ data }: MessageEvent<Order>) => {
  upload(data).then(report, ({ message }: Error) => report({ kind: "failure", message }));
});

async function upload({ account, database, table, orderBy, flags, files }: Order): Promise<Report> {
  const values = { ...(orderBy && { "order-by": orderBy }), ...parseFlags(flags), database, table };
  const byName = new Map(files.map((file) => [file.name, file]));
  if (byName.size < files.length)
    throw new Error("Two of the files have one name. Upload them one after the other");
  installKernels(await WebAssembly.compileStreaming(fetch(assetUrl("kernels.wasm"))));
  const { created, storedRows, skippedRows } = await importFiles(optionsOfFlags(values, [...byName.keys()]), {
    codecs: browserCodecs,
    reporter: {
      note: (message) => report({ kind: "note", message }),
      progress: (activity, fraction) => report({ kind: "progress", activity, fraction }),
    },
    run: (statement) => run(account, statement),
    open: async (name) => storedFile(byName.get(name) as File),
    sha256: () => sha256.create(),
  });
  return {
    kind: "done",
    storedRows,
    skippedRows,
    created: created?.map(({ name, type }) => `${quoteName(name)} ${type.name}`),
  };
}

function storedFile(file: File): StoredFile {
  return {
    size: file.size,
    chunks: () => chunksOf(file.stream()),
    read: (start, end) => new Uint8Array(new FileReaderSync().readAsArrayBuffer(file.slice(start, end))),
  };
}

async function* run(
  account: Account,
  { sql, data, database = "", format = "", settings }: ImportStatement,
): AsyncIterable<Uint8Array> {
  const pieces: BlobPart[] = [`${sql}\n`];
  for await (const piece of data ?? []) pieces.push(piece as Uint8Array<ArrayBuffer>);
  try {
    const { text } = await post(account, new Blob(pieces), { ...settings, database, default_format: format });
    yield encodeText(text);
  } catch (thrown) {
    throw thrown instanceof ServerError && thrown.status === 413
      ? new RequestTooLarge(thrown.message)
      : thrown;
  }
}
