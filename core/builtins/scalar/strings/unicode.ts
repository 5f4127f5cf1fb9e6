/** Checking, mending and measuring the encoding of a string. */

import { byteStringToText, isValidUtf8, textToByteString } from "../../../columns/bytes.ts";
import { sizesOf } from "../../../columns/offsets.ts";
import { Int32, Str, UInt8, UInt64 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { isAscii } from "../../../kernels/string-edit.ts";
import { scalar } from "../declare.ts";
import { countColumn } from "../operands.ts";
import { Text } from "../parameters.ts";
import { countCharacters, NOT_ASCII } from "./characters.ts";
import { eachString, ofStrings } from "./rows.ts";

export const lengthUTF8 = ofStrings({
  name: "lengthUTF8",
  aliases: ["CHAR_LENGTH", "CHARACTER_LENGTH"],
  summary: "The number of code points in a UTF-8 string.",
  examples: [["lengthUTF8('née')", "3"]],
  returns: UInt64,
  run: ({ bytes, offsets }) =>
    countColumn(
      isAscii(bytes)
        ? sizesOf(offsets)
        : sizesOf(offsets).map((_, row) => countCharacters(bytes, offsets[row], offsets[row + 1])),
    ),
});

export const ascii = scalar({
  name: "ascii",
  anyCase: true,
  summary: "The first byte of a string, or 0 if it is empty.",
  examples: [["ascii('Az')", "65"]],
  args: [Text],
  returns: Int32,
  row: (text) => text.charCodeAt(0) || 0,
});

export const isValidASCII = scalar({
  name: "isValidASCII",
  aliases: ["isASCII"],
  summary: "Tells whether every byte of a string is below 128.",
  examples: [["isValidASCII('née')", "0"]],
  args: [Text],
  returns: UInt8,
  row: (text) => Number(!NOT_ASCII.test(text)),
});

export const isValidUTF8 = scalar({
  name: "isValidUTF8",
  summary: "Tells whether a string is well-formed UTF-8.",
  examples: [["isValidUTF8(unhex('C328'))", "0"]],
  args: [Text],
  returns: UInt8,
  row: (text) => Number(isValidUtf8(text)),
});

export const toValidUTF8 = ofStrings({
  name: "toValidUTF8",
  summary: "Replaces each run of bytes that are not UTF-8 by one U+FFFD.",
  examples: [["toValidUTF8(unhex('61FFFE62'))", "a\ufffdb"]],
  returns: Str,
  refusesFixed: "ILLEGAL_COLUMN",
  run: eachString((text) => textToByteString(byteStringToText(text).replace(/[\udc80-\udcff]+/gu, "\ufffd"))),
});

const FORMS = [
  { form: "NFC", effect: "composes letters with their accents", length: 2 },
  { form: "NFD", effect: "parts letters from their accents", length: 3 },
  {
    form: "NFKC",
    effect: "composes letters with their accents, and spells out ligatures and the like",
    length: 3,
  },
  {
    form: "NFKD",
    effect: "parts letters from their accents, and spells out ligatures and the like",
    length: 4,
  },
];

export const normalizations = FORMS.map(({ form, effect, length }) =>
  ofStrings({
    name: `normalizeUTF8${form}`,
    summary: `A UTF-8 string in Unicode's normal form ${form}, which ${effect}.`,
    examples: [[`lengthUTF8(normalizeUTF8${form}('ﬁé'))`, String(length)]],
    returns: Str,
    refusesFixed: "ILLEGAL_COLUMN",
    run: eachString((text) => {
      if (!isValidUtf8(text))
        fail("CANNOT_NORMALIZE_STRING", "A string that is not UTF-8 cannot be normalized");
      return textToByteString(byteStringToText(text).normalize(form));
    }),
  }),
);
