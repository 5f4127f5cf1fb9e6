/** Writing part of a document anew: without spaces, and with strings and fractions in a standard form. */
import { ByteWriter, byteStringOf } from "../../columns/bytes.ts";
import { stringsOf } from "../../columns/convert.ts";
import { Kind } from "../../kernels/json.ts";
import { COLON, COMMA } from "../text/ascii.ts";
import { quoteForJson } from "../text/escape.ts";
import type { Json } from "./document.ts";

/** The families of functions differ in how they write fractions and escapes. */
export interface Spelling {
  double(value: number): string;
  string(contents: string): string;
}

export const shortest: Spelling = {
  double: (value) => (Object.is(value, -0) ? "-0" : String(value).replace("e+", "e")),
  string: (contents) => quoteForJson(stringsOf([contents]), false).get(0),
};

export class Printer {
  readonly #spelling: Spelling;
  readonly #out = new ByteWriter();

  constructor(spelling: Spelling = shortest) {
    this.#spelling = spelling;
  }

  /** The result is good until the next call. */
  print(json: Json, node: number): ByteWriter {
    this.#out.length = 0;
    this.#write(json, node);
    return this.#out;
  }

  byteString(json: Json, node: number): string {
    const { buffer, length } = this.print(json, node);
    return byteStringOf(buffer, 0, length);
  }

  #write(json: Json, node: number): void {
    const out = this.#out;
    if (json.isContainer(node)) this.#writeContainer(json, node);
    else if (json.isEscaped(node)) out.byteString(this.#spelling.string(json.text(node).byteString()));
    else if (json.kind(node) === Kind.Double) out.byteString(this.#spelling.double(json.double(node)));
    else if (json.isInteger(node) && json.integer(node) === 0) out.byteString("0");
    else out.bytes(json.bytes, json.start(node), json.end(node));
  }

  #writeContainer(json: Json, node: number): void {
    this.#out.byte(json.bytes[json.start(node)]);
    for (const [i, child] of json.children(node).entries()) {
      if (i > 0) this.#out.byte(COMMA);
      if (json.kind(node) === Kind.Object) {
        this.#write(json, json.keyOf(child));
        this.#out.byte(COLON);
      }
      this.#write(json, child);
    }
    this.#out.byte(json.bytes[json.end(node) - 1]);
  }
}
