import { eachRow } from "../../../columns/convert.ts";
import { array } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { generating } from "../declare.ts";
import { ofKind, optional, Whole } from "../parameters.ts";
import { roundDown } from "./days.ts";

const MOST_SLOTS = 1e7;

export const timeSlots = generating({
  name: "timeSlots",
  summary: "The starts of the slots, of half an hour or so many seconds, that a stretch of time touches.",
  examples: [
    ["timeSlots(toDateTime('2024-02-29 13:47:58'), 900)", "['2024-02-29 13:30:00','2024-02-29 14:00:00']"],
  ],
  args: [ofKind<number>("a DateTime", "DateTime"), Whole, optional(Whole)],
  returns: ([time]) => array(time),
  row: (start, duration, size = 1800) => {
    if (size <= 0 || duration < 0)
      fail("ILLEGAL_COLUMN", "Function timeSlots needs a positive duration and slot size");
    const first = roundDown(start, size);
    const count = Math.floor((start + duration - first) / size) + 1;
    if (count > MOST_SLOTS) fail("TOO_LARGE_ARRAY_SIZE", `Function timeSlots would make ${count} slots`);
    return eachRow(count, (slot) => first + slot * size);
  },
});
