/** SQL quoting. Type names need it, so it lives below the parser. Works on text and byte strings alike. */

const ESCAPES: Record<string, string> = {
  "\b": "\\b",
  "\f": "\\f",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\0": "\\0",
};

const escapeCharacter = (character: string): string => ESCAPES[character] ?? `\\${character}`;

export function quoteString(value: string): string {
  return `'${value.replace(/[\b\f\n\r\t\0\\']/g, escapeCharacter)}'`;
}

export function backquote(name: string): string {
  return `\`${name.replace(/[\b\f\n\r\t\0\\`]/g, escapeCharacter)}\``;
}

const PLAIN_NAME = /^[A-Za-z_]\w*$/;
const MISREAD_WHEN_BARE = /^(null|true|false|inf|infinity|nan|distinct|all|table|select|from|values)$/i;

/** Backquotes a name only where it needs them. */
export function quoteName(name: string): string {
  return PLAIN_NAME.test(name) && !MISREAD_WHEN_BARE.test(name) ? name : backquote(name);
}
