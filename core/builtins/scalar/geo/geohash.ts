/** A geohash halves the range of longitudes and that of latitudes by turns, and spells five halvings a letter. */
import { Float64, Str, tuple } from "../../../columns/types.ts";
import { scalar } from "../declare.ts";
import { ofKind, optional, Text, Whole } from "../parameters.ts";

const ALPHABET = "0123456789bcdefghjkmnpqrstuvwxyz";
const LONGEST = 12;

/** Returns the middle of the cell that is left. `goesUp` is asked once for each bit. */
function halve(bits: number, goesUp: (bit: number, middle: number) => boolean): number[] {
  const [middles, reaches] = [
    [0, 0],
    [90, 45],
  ];
  for (let bit = 0; bit < bits; bit++) {
    const axis = bit % 2;
    middles[axis] += goesUp(bit, middles[axis]) ? reaches[axis] : -reaches[axis];
    reaches[axis] /= 2;
  }
  return middles;
}

const Degrees = ofKind<number>("a float", "Float");

export const geohashEncode = scalar({
  name: "geohashEncode",
  summary: "The geohash of a longitude and a latitude, with twelve letters or as many as asked for.",
  examples: [["geohashEncode(13.405, 52.52, 5)", "u33dc"]],
  args: [Degrees, Degrees, optional(Whole)],
  returns: Str,
  row: (longitude, latitude, wanted = LONGEST) => {
    const letters = new Array<number>(wanted >= 1 && wanted < LONGEST ? wanted : LONGEST).fill(0);
    halve(5 * letters.length, (bit, middle) => {
      const isUpper = (bit % 2 ? latitude : longitude) >= middle;
      if (isUpper) letters[Math.floor(bit / 5)] |= 16 >> (bit % 5);
      return isUpper;
    });
    return letters.map((letter) => ALPHABET[letter]).join("");
  },
});

export const geohashDecode = scalar({
  name: "geohashDecode",
  summary: "The longitude and the latitude of the middle of a geohash's cell.",
  examples: [["geohashDecode('s')", "(22.5,22.5)"]],
  args: [Text],
  returns: tuple([Float64, Float64], ["longitude", "latitude"]),
  // A letter that is not in the alphabet has every bit set.
  row: (hash) =>
    halve(
      5 * Math.min(hash.length, LONGEST),
      (bit) => !!(ALPHABET.indexOf(hash[Math.floor(bit / 5)]) & (16 >> (bit % 5))),
    ),
});
