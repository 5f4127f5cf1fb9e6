/** How many cells of a terminal a text takes. */

const TAB_WIDTH = 8;
const PRINTABLE_ASCII = /^[ -~]*$/;
/** A terminal's escape sequence, or one character. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: escape sequences start with one
const GLYPH = /\x1b\[[0-?]*[ -/]*[@-~]|./gsu;
const INVISIBLE = /^[\p{Cc}\p{Cf}\p{Cs}\p{Mn}\p{Me}\p{Zl}\p{Zp}]/u;
/** East Asian characters. ClickHouse counts an emoji as one cell, and so do we. */
const WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;

function glyphWidth(glyph: string, position: number): number {
  if (glyph === "\t") return TAB_WIDTH - (position % TAB_WIDTH);
  if (INVISIBLE.test(glyph)) return 0;
  return WIDE.test(glyph) ? 2 : 1;
}

/** `start` is where in its line the text begins, which matters to tabs. */
export function widthOf(text: string, start = 0): number {
  if (PRINTABLE_ASCII.test(text)) return text.length;
  let position = start;
  for (const [glyph] of text.matchAll(GLYPH)) position += glyphWidth(glyph, position);
  return position - start;
}

/** The longest start of a text that fits. */
export function cutToWidth(text: string, width: number): string {
  let position = 0;
  for (const { 0: glyph, index } of text.matchAll(GLYPH)) {
    position += glyphWidth(glyph, position);
    if (position > width) return text.slice(0, index);
  }
  return text;
}
