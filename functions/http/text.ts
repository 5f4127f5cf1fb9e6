/** Text as it travels in URLs and headers. */
import { byteStringToText, textToByteString } from "../../core/columns/bytes.ts";

export type UrlParameters = ReadonlyMap<string, string>;

/** Unlike URLSearchParams, keeps bytes that are not UTF-8, which a String may hold. */
export function urlParameters(url: string): UrlParameters {
  const parameters = new Map<string, string>();
  for (const pair of new URL(url).search.slice(1).split("&")) {
    const [name, ...value] = pair.split("=");
    if (name) parameters.set(percentDecode(name), percentDecode(value.join("=")));
  }
  return parameters;
}

export function isOn(parameters: UrlParameters, name: string): boolean {
  return !/^(|0|false)$/i.test(parameters.get(name) ?? "");
}

function percentDecode(encoded: string): string {
  const byteString = encoded
    .replaceAll("+", " ")
    .replace(/%([0-9a-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return byteStringToText(byteString);
}

/** Node gives a header a byte to a character, while Workers and Lambda have already decoded its UTF-8. */
export function headerText(headers: Headers, name: string): string | undefined {
  const value = headers.get(name);
  if (value === null) return undefined;
  const decoded = byteStringToText(value);
  return textToByteString(decoded) === value && !/\p{Surrogate}/u.test(decoded) ? decoded : value;
}

const LONGEST_HEADER_VALUE = 1024;

/** Makes a user's text safe to send in a header. */
export function headerValue(text: string): string {
  return textToByteString(text)
    .slice(0, LONGEST_HEADER_VALUE)
    .replace(/[^ -~]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`);
}
