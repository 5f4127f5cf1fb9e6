import * as fc from "fast-check";
import { expect, test } from "vitest";
import { civilFromDays, daysFromCivil, daysInMonth } from "../../../../core/columns/time/calendar.ts";

function check(days) {
  const date = new Date(days * 86400_000);
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  expect(civilFromDays(days)).toEqual({ year, month, day });
  expect(daysFromCivil(year, month, day)).toBe(days);
  expect(civilFromDays(days - day + daysInMonth(year, month) + 1).day).toBe(1);
}

test("agrees with JavaScript's calendar", () => {
  return fc.assert(fc.property(fc.integer({ min: -1e6, max: 4e6 }), check), { numRuns: 2000 });
});

test.each([1900, 2000, 2024, 2100, 2400])("handles the end of February %i", (year) => {
  for (let day = 27; day < 32; day++) check(daysFromCivil(year, 2, day));
});
