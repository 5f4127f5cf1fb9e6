/** Percent-encoding. In a form, a space is written as `+`. */
import { Str } from "../../../columns/types.ts";
import { hexValue, PLUS, SPACE } from "../../../formats/text/ascii.ts";
import { byteRanges, type Editor, editStrings, ofStrings } from "../strings/rows.ts";

const PERCENT = 0x25;
const UNRESERVED = byteRanges("azAZ09-.__~~");
const DIGITS = "0123456789ABCDEF";

function encoder(isForm: boolean): Editor {
  return (bytes, start, end, out) => {
    for (let at = start; at < end; at++) {
      const byte = bytes[at];
      if (UNRESERVED[byte]) out.byte(byte);
      else if (isForm && byte === SPACE) out.byte(PLUS);
      else out.byteString(`%${DIGITS[byte >> 4]}${DIGITS[byte & 15]}`);
    }
  };
}

/** A `%` that spells no byte stays, and so do the two bytes after it. */
function decoder(isForm: boolean): Editor {
  return (bytes, start, end, out) => {
    for (let at = start; at < end; at += bytes[at] === PERCENT ? 3 : 1) {
      const byte = bytes[at];
      if (byte !== PERCENT) {
        out.byte(isForm && byte === PLUS ? SPACE : byte);
        continue;
      }
      const escaped = at + 2 < end ? (hexValue(bytes[at + 1]) << 4) | hexValue(bytes[at + 2]) : -1;
      if (escaped >= 0) out.byte(escaped);
      else out.bytes(bytes, at, Math.min(at + 3, end));
    }
  };
}

export const percentCodecs = [false, true].flatMap((isForm) => {
  const [name, encoded] = isForm ? ["URLFormComponent", "a+b%2Fc"] : ["URLComponent", "a%20b%2Fc"];
  return [
    ofStrings({
      name: `encode${name}`,
      summary: `Writes each byte but letters, digits and \`-._~\` as \`%XX\`${isForm ? ", and a space as `+`" : ""}.`,
      examples: [[`encode${name}('a b/c')`, encoded]],
      returns: Str,
      refusesFixed: "ILLEGAL_COLUMN",
      run: (strings) => editStrings(strings, encoder(isForm)),
    }),
    ofStrings({
      name: `decode${name}`,
      summary: `Turns each \`%XX\` into its byte${isForm ? ", and `+` into a space" : ""}.`,
      examples: [[`decode${name}('${encoded}')`, "a b/c"]],
      returns: Str,
      refusesFixed: "ILLEGAL_COLUMN",
      run: (strings) => editStrings(strings, decoder(isForm)),
    }),
  ];
});
