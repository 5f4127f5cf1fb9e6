/** Turns a file's bytes into text. A byte that its encoding does not allow is an error, never a U+FFFD. */
import { byteStringOf, bytesOf, isValidUtf8 } from "../../../core/columns/bytes.ts";
import { textEncodings } from "../../../core/lazy-packages.cjs";
import { hexOf } from "../../../core/runtime.ts";
import type { InputFile } from "../file.ts";

export const UTF8 = "utf-8";

export class UndecodableText extends Error {}

/** The encoding that the first bytes show. */
export function markedEncoding(head: Uint8Array): string | undefined {
  const start = hexOf(head.subarray(0, 4));
  if (start.startsWith("efbbbf")) return UTF8;
  if (start === "fffe0000" || start === "0000feff")
    throw new Error("The file is in UTF-32. Save it as UTF-8");
  if (/^(fffe|..00..00)/.test(start)) return "utf-16le";
  return /^(feff|00..00..)/.test(start) ? "utf-16be" : undefined;
}

/** Node's own decoder takes Windows-1252 for Latin-1 in some versions, which loses the euro sign. */
function standardDecoder(
  ...options: ConstructorParameters<typeof TextDecoder>
): InstanceType<typeof TextDecoder> {
  return new (textEncodings().TextDecoder)(...options);
}

/** The standard name of an encoding. */
export function encodingNamed(label: string): string {
  try {
    return standardDecoder(label.replace(/^cp932$/i, "shift_jis").replace(/^cp949$/i, "euc-kr")).encoding;
  } catch {
    throw new Error(`--encoding takes a name such as windows-1252, gbk or shift_jis, not '${label}'`);
  }
}

/** Its last character may be cut short. */
export function decodedHead({ head }: InputFile, encoding: string): string {
  return standardDecoder(encoding).decode(head);
}

/** A byte-order mark is kept, so that the text of UTF-8 accounts for every byte. */
export async function* decoded(chunks: AsyncIterable<Uint8Array>, encoding: string): AsyncIterable<string> {
  const decoder = standardDecoder(encoding, { fatal: true, ignoreBOM: true });
  const decode = (chunk?: Uint8Array): string => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw new UndecodableText(
        `The file is cut short, or is not in ${encoding}. Name another with --encoding`,
      );
    }
  };
  for await (const chunk of chunks) yield decode(chunk);
  yield decode();
}

/** In Western text, few characters beyond ASCII stand together, and those that do are letters or spaced signs. */
const WESTERN_RUN =
  /^(?:[^\x81\x8d\x8f\x90\x9d]|[\xc0-\xff\x84-\x85\x91-\x97\xa0\xab\xbb]{2,3}|\xa0.|.\xa0)$/;

/** For a file that is not UTF-8. Windows-1252 is assumed only if all of it reads as Western text. */
export async function legacyEncoding(file: InputFile): Promise<string> {
  let line = 1;
  let firstForeign: string | undefined;
  let isWestern = true;
  let rest = "";
  const inspect = (text: string): void => {
    for (const [run] of text.matchAll(/\r\n?|\n|\0|[\x80-\xff]+/g)) {
      if (run === "\0") isWestern = false;
      else if (run < "\x80") line++;
      else {
        const isForeign = run.length === 1 || !isValidUtf8(run);
        if (isForeign)
          firstForeign ??= `Line ${line} is not UTF-8 (bytes ${hexOf(bytesOf(run.slice(0, 8)))})`;
        isWestern &&= isForeign && WESTERN_RUN.test(run);
      }
    }
  };
  for await (const chunk of file.read("Finding the encoding of")) {
    const text = rest + byteStringOf(chunk);
    // A run of bytes, or a line end, may go on in the next chunk.
    let end = text.length;
    while (end > 0 && (text[end - 1] >= "\x80" || text[end - 1] === "\r")) end--;
    inspect(text.slice(0, end || text.length));
    rest = text.slice(end || text.length);
    if (firstForeign && !isWestern) break;
  }
  inspect(rest);
  if (!isWestern) {
    throw new Error(
      `${firstForeign}, and the file does not read as Windows-1252 either. If it is in one encoding, name ` +
        "that with --encoding, such as windows-1251, gbk or shift_jis",
    );
  }
  file.note(`${firstForeign}, so the file is read as Windows-1252. --encoding names another encoding`);
  return "windows-1252";
}
