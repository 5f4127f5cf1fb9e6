import { hexValue } from "../../../formats/text/ascii.ts";

/** The byte that two hex digits spell. As in ClickHouse, any other character counts as 255. */
export function hexPairAt(text: string, at: number): number {
  return (16 * (hexValue(text.charCodeAt(at)) & 0xff) + (hexValue(text.charCodeAt(at + 1)) & 0xff)) & 0xff;
}
