/** MD4, as RFC 1320 defines it. Cryptographic libraries have dropped it. */

interface Round {
  mix(x: number, y: number, z: number): number;
  /** Which word of the block a step takes. */
  word(step: number): number;
  readonly addend: number;
  readonly turns: readonly number[];
}

const ROUNDS: readonly Round[] = [
  { mix: (x, y, z) => (x & y) | (~x & z), word: (step) => step, addend: 0, turns: [3, 7, 11, 19] },
  {
    mix: (x, y, z) => (x & y) | (x & z) | (y & z),
    word: (step) => 4 * (step % 4) + (step >> 2),
    addend: 0x5a827999,
    turns: [3, 5, 9, 13],
  },
  {
    mix: (x, y, z) => x ^ y ^ z,
    word: (step) => [0, 8, 4, 12][step % 4] + [0, 2, 1, 3][step >> 2],
    addend: 0x6ed9eba1,
    turns: [3, 9, 11, 15],
  },
];

export function md4(message: Uint8Array): Uint8Array {
  const padded = new Uint8Array(64 * Math.ceil((message.length + 9) / 64));
  padded.set(message);
  padded[message.length] = 0x80;
  new DataView(padded.buffer).setBigUint64(padded.length - 8, BigInt(8 * message.length), true);

  const words = new Int32Array(padded.buffer);
  const state = Int32Array.of(0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476);
  for (let block = 0; block < words.length; block += 16) {
    let [a, b, c, d] = state;
    for (const { mix, word, addend, turns } of ROUNDS) {
      for (let step = 0; step < 16; step++) {
        const sum = (a + mix(b, c, d) + words[block + word(step)] + addend) | 0;
        [a, b, c, d] = [d, (sum << turns[step % 4]) | (sum >>> (32 - turns[step % 4])), b, c];
      }
    }
    for (const [i, value] of [a, b, c, d].entries()) state[i] += value;
  }
  return new Uint8Array(state.buffer);
}
