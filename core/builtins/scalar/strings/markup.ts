/** Text in XML and HTML. */

import { ByteWriter, byteStringOf, textToByteString } from "../../../columns/bytes.ts";
import { Str } from "../../../columns/types.ts";
import { writeUtf8 } from "../../../formats/json/syntax.ts";
import { htmlEntities } from "../../../lazy-packages.cjs";
import { scalar } from "../declare.ts";
import { PlainText } from "./text.ts";

const XML_ENTITIES = [
  ["<", "&lt;"],
  [">", "&gt;"],
  ["&", "&amp;"],
  ['"', "&quot;"],
  ["'", "&apos;"],
] as const;

export const encodeXMLComponent = scalar({
  name: "encodeXMLComponent",
  summary: "Writes `<`, `>`, `&` and both quotes as XML entities.",
  examples: [["encodeXMLComponent('a < b')", "a &lt; b"]],
  args: [PlainText],
  returns: Str,
  prepare: () => {
    const entities = new Map<string, string>(XML_ENTITIES);
    return (text) => text.replace(/[<>&"']/g, (character) => entities.get(character) as string);
  },
});

/** What is not a known entity or a code point stays as it is. */
function decodeReferences(text: string, decodeNamed: (entity: string) => string): string {
  return text.replace(/&(?:#(\d+|[xX][\da-fA-F]+)|\w+);/g, (reference, digits?: string) => {
    if (digits === undefined) return decodeNamed(reference);
    const code = Number(`0${digits}`);
    if (code > 0x10ffff) return reference;
    const out = new ByteWriter(4);
    writeUtf8(out, code);
    return byteStringOf(out.finish());
  });
}

export const decodeXMLComponent = scalar({
  name: "decodeXMLComponent",
  summary: "Turns XML's five entities and its numeric references into their characters.",
  examples: [["decodeXMLComponent('a &lt; &#98;')", "a < b"]],
  args: [PlainText],
  returns: Str,
  row: (text) =>
    decodeReferences(text, (entity) => XML_ENTITIES.find(([, each]) => each === entity)?.[0] ?? entity),
});

export const decodeHTMLComponent = scalar({
  name: "decodeHTMLComponent",
  summary: "Turns HTML's entities and numeric references into their characters.",
  examples: [["decodeHTMLComponent('caf&eacute;')", "café"]],
  args: [PlainText],
  returns: Str,
  prepare: () => {
    const { decodeHTMLStrict } = htmlEntities();
    return (text) => decodeReferences(text, (entity) => textToByteString(decodeHTMLStrict(entity)));
  },
});

/** Whatever is left open runs to the end, so no attempt fails after reading far, and matching takes linear time. */
const PIECES = [
  "<!--.*?(?:-->|$)",
  String.raw`<!\[CDATA\[(?<verbatim>.*?)(?:\]\]>|$)`,
  String.raw`<(?<tag>script|style)[ \t-\r>].*?(?:</[ \t-\r]*\k<tag>[ \t-\r]*>|$)`,
  "<[^>]*>?",
  "(?<prose>[^<]+)",
].join("|");

export const extractTextFromHTML = scalar({
  name: "extractTextFromHTML",
  summary:
    "The text of a page without its tags, comments, scripts and styles, and with single spaces. Entities stay.",
  examples: [["extractTextFromHTML('<p>Rye <b>and</b>oats</p>')", "Rye and oats"]],
  args: [PlainText],
  returns: Str,
  prepare: () => {
    const pieces = new RegExp(PIECES, "gs");
    return (page) => {
      const texts: string[] = [];
      for (const { groups } of page.matchAll(pieces)) {
        if (groups?.verbatim) texts.push(groups.verbatim);
        const words = groups?.prose?.match(/[^ \t-\r]+/g);
        if (words) texts.push((texts.at(-1)?.endsWith(" ") === false ? " " : "") + words.join(" "));
      }
      return texts.join("");
    };
  },
});
