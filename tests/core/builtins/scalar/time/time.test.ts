import { expect, test } from "vitest";
import { testEngine } from "../../../../support/engine.ts";

const db = await testEngine();

const newYork = (text) => `toDateTime('${text}', 'America/New_York')`;

test.each([
  [`addDays(${newYork("2024-03-09 12:00:00")}, 1)`, "2024-03-10 12:00:00"],
  [`addHours(${newYork("2024-03-09 12:00:00")}, 24)`, "2024-03-10 13:00:00"],
  [`toStartOfInterval(${newYork("2024-03-10 03:30:00")}, INTERVAL 2 HOUR)`, "2024-03-10 03:00:00"],
  ["toStartOfDay(toDateTime('2018-11-04 12:00:00', 'America/Sao_Paulo'))", "2018-11-04 01:00:00"],
  ["toStartOfHour(toDateTime('2024-01-01 10:50:00', 'Asia/Kathmandu'))", "2024-01-01 10:00:00"],
  ["toYYYYMMDDhhmmss(toDateTime64('1969-12-31 23:59:59.5', 1))", "19691231235959"],
  ["toMillisecond(toDateTime64('1969-12-31 23:59:59.25', 2))", "250"],
  ["dateTrunc('month', toDate32('1950-03-05'))", "1950-03-01"],
  ["toStartOfMonth(toDate32('1950-03-05'))", "1970-01-01"],
  ["arrayMap(d -> toWeek(d, 3), [toDate('2021-01-03'), toDate('2018-12-31')])", "[53,1]"],
  ["age('month', toDate('2024-03-31'), toDate('2024-01-31') + 1)", "-1"],
  ["dateDiff('day', toDate('2024-01-01'), toDateTime('2024-01-01 23:00:00'), 'Asia/Tokyo')", "1"],
  ["parseDateTime('2020-53-7 11:05 pm', '%G-%V-%u %h:%i %p')", "2021-01-03 23:05:00"],
  ["parseDateTimeOrNull('2023-02-29', '%F')", "\\N"],
])("%s", async (expression, expected) => {
  expect(await db.run(`SELECT ${expression}`)).toBe(`${expected}\n`);
});

test.each(["UTC", "America/New_York", "Asia/Kathmandu", "Australia/Lord_Howe"])(
  "the parts of a block of times in %s are those of their text",
  async (zone) => {
    for (const stride of [7, 3571, 1234567]) {
      const times = `SELECT toDateTime64(1710000000.5 + (number - 300) * ${stride}, 3, '${zone}') AS t FROM numbers(600)`;
      const parts =
        "toYear(t), toMonth(t), toDayOfMonth(t), toHour(t), toMinute(t), toSecond(t), toMillisecond(t)";
      const rows = (await db.run(`SELECT t, ${parts} FROM (${times})`)).trimEnd().split("\n");
      for (const [text, ...numbers] of rows.map((row) => row.split("\t"))) {
        expect(numbers.map(Number)).toEqual(text.split(/\D/).map(Number));
      }
    }
  },
);
