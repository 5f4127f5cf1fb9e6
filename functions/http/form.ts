/** Reads a `multipart/form-data` body. The platform's own reader would damage bytes that are not UTF-8. */
import { asBytes, decodeText } from "../../core/columns/bytes.ts";
import { fail } from "../../core/errors.ts";

export interface FormPart {
  readonly name: string;
  /** Whether it has a file name, which may be empty. */
  readonly isFile: boolean;
  readonly data: Uint8Array;
}

const LINE_END = "\r\n";
const MOST_PARTS = 1000;

/** Undefined unless the body is a form. */
export function boundaryOf(contentType: string): string | undefined {
  if (!/^multipart\/form-data\b/i.test(contentType)) return undefined;
  return attributesOf(contentType).get("boundary") || malformed("its Content-Type has no boundary");
}

/** The query may be the last part, so the whole form is held. */
export async function readForm(
  body: AsyncIterable<Uint8Array>,
  boundary: string,
  largestBytes: number,
): Promise<FormPart[]> {
  // With this, the first delimiter looks like the others.
  const chunks: Uint8Array[] = [Buffer.from(LINE_END)];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > largestBytes) fail("QUERY_IS_TOO_LARGE", `A form may have at most ${largestBytes} bytes`);
    chunks.push(chunk);
  }
  return partsOf(Buffer.concat(chunks), `${LINE_END}--${boundary}`);
}

function partsOf(form: Buffer, delimiter: string): FormPart[] {
  const parts: FormPart[] = [];
  const delimiterFrom = (start: number): number => {
    const at = form.indexOf(delimiter, start, "latin1");
    return at < 0 ? malformed("it ends before its closing boundary") : at;
  };
  for (
    let start = delimiterFrom(0) + delimiter.length;
    form.toString("latin1", start, start + 2) !== "--";
  ) {
    if (parts.length === MOST_PARTS) malformed(`it has more than ${MOST_PARTS} parts`);
    const end = delimiterFrom(start);
    parts.push(partOf(form.subarray(start, end)));
    start = end + delimiter.length;
  }
  return parts;
}

function partOf(bytes: Buffer): FormPart {
  const gap = bytes.indexOf(LINE_END + LINE_END);
  const headers = decodeText(bytes.subarray(0, Math.max(gap, 0)));
  const attributes = attributesOf(/^Content-Disposition:(.*)$/im.exec(headers)?.[1] ?? "");
  return {
    name: attributes.get("name") || malformed("a part has no name"),
    isFile: attributes.has("filename"),
    data: asBytes(bytes.subarray(gap + 2 * LINE_END.length)),
  };
}

/** The `; name=value` pairs of a header. */
function attributesOf(header: string): Map<string, string> {
  const pairs = header.matchAll(/;\s*([\w-]+)=(?:"((?:[^"\\]|\\.)*)"|([^;\s]*))/g);
  return new Map(
    Array.from(pairs, ([, name, quoted, bare]) => [
      name.toLowerCase(),
      quoted?.replace(/\\(.)/g, "$1") ?? bare,
    ]),
  );
}

function malformed(reason: string): never {
  fail("BAD_ARGUMENTS", `The multipart form cannot be read: ${reason}`);
}
