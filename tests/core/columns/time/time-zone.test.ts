import { expect, test } from "vitest";
import { timeZone } from "../../../../core/columns/time/time-zone.ts";

const local = (text) => Date.parse(`${text}Z`) / 1000;

test.each([
  ["America/New_York", 1710053999, "2024-03-10 01:59:59"],
  ["America/New_York", 1710054000, "2024-03-10 03:00:00"],
  ["America/New_York", -3208988800, "1868-04-23 17:17:18"],
  ["America/New_York", 13208988800, "2388-07-29 15:33:20"],
  ["America/New_York", 253386403200, "9999-06-30 20:00:00"],
  ["Asia/Kathmandu", 1e9, "2001-09-09 07:31:40"],
  ["Fixed/UTC-05:30:15", 86400, "1970-01-01 18:29:45"],
  ["Etc/GMT-3", 0, "1970-01-01 03:00:00"],
])("in %s, %i is %s", (name, seconds, text) => {
  expect(timeZone(name).toLocal(seconds)).toBe(local(text));
  expect(timeZone(name).fromLocal(local(text))).toBe(seconds);
});

test.each([
  ["America/New_York", "2024-03-10 02:30:00", 1710052200],
  ["America/New_York", "2024-11-03 01:30:00", 1730611800],
  ["Europe/Berlin", "2024-10-27 02:30:00", 1729989000],
  ["America/Sao_Paulo", "2018-02-17 23:30:00", 1518917400],
  ["Pacific/Apia", "2011-12-30 10:30:00", 1325190600],
])("in %s, the skipped or repeated %s is the earlier instant", (name, text, seconds) => {
  expect(timeZone(name).fromLocal(local(text))).toBe(seconds);
});

test("only zones that never change have a fixed offset", () => {
  const names = [undefined, "Etc/GMT+5", "Asia/Tokyo"];
  expect(names.map((name) => timeZone(name).fixedOffset)).toEqual([0, -18000, undefined]);
});

test.each(["Mars/Olympus", "utc", "Europe/BERLIN", "PST", "+05:00", "Fixed/UTC+25:00:00"])(
  "%s is unknown",
  (name) => expect(() => timeZone(name)).toThrow(/Unknown time zone/),
);
