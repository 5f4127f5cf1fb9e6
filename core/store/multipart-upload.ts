/** Turns writes of any size into what S3 and R2 accept: one PUT, or parts of one size and a shorter last. */
import { concatBytes } from "../columns/bytes.ts";
import type { Upload } from "./object-store.ts";
import type { Sender } from "./wrap-requests.ts";

/** The least that S3 and R2 allow, since a Worker has little memory to fill a part in. */
export const PART_BYTES = 5 << 20;

/** Each method is one request. */
export interface UploadTarget {
  put(bytes: Uint8Array): Promise<void>;
  begin(): Promise<Multipart>;
}

export interface Multipart {
  /** Parts are numbered from 1. Resolves to the part's ETag. */
  putPart(number: number, bytes: Uint8Array): Promise<string>;
  complete(etags: readonly string[]): Promise<void>;
  abort(): Promise<void>;
}

export class MultipartUpload implements Upload {
  readonly #target: UploadTarget;
  readonly #send: Sender;
  readonly #etags: string[] = [];
  #multipart: Multipart | undefined;
  #pieces: Uint8Array[] = [];
  #room = PART_BYTES;

  constructor(target: UploadTarget, send: Sender) {
    this.#target = target;
    this.#send = send;
  }

  async write(bytes: Uint8Array): Promise<void> {
    for (let rest = bytes; rest.length > 0; ) {
      // A full part waits for the byte after it, so the last part is never empty.
      if (this.#room === 0) await this.#sendPart();
      const piece = rest.subarray(0, this.#room);
      this.#pieces.push(piece);
      this.#room -= piece.length;
      rest = rest.subarray(piece.length);
    }
  }

  async complete(): Promise<void> {
    const multipart = this.#multipart;
    if (multipart) {
      await this.#sendPart();
      await this.#send(() => multipart.complete(this.#etags));
    } else {
      const bytes = this.#takePieces();
      await this.#send(() => this.#target.put(bytes));
    }
    this.#multipart = undefined;
  }

  async abort(): Promise<void> {
    this.#pieces = [];
    // The bucket expires unfinished uploads, and a failure here would hide the one that caused the abort.
    await this.#multipart?.abort().catch(() => {});
  }

  async #sendPart(): Promise<void> {
    this.#multipart ??= await this.#send(() => this.#target.begin());
    const multipart = this.#multipart;
    const bytes = this.#takePieces();
    this.#etags.push(await this.#send(() => multipart.putPart(this.#etags.length + 1, bytes)));
  }

  #takePieces(): Uint8Array {
    const bytes = concatBytes(this.#pieces);
    this.#pieces = [];
    this.#room = PART_BYTES;
    return bytes;
  }
}
