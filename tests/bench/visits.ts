/** A generated web-analytics table. ClickHouse makes the rows, the same ones in every run. */

export const VISITS = {
  name: "visits",
  structure: `view_id UInt64, site_id UInt32, day Date, time DateTime, user_id UInt64, ip UInt32, region UInt16,
    os UInt8, browser LowCardinality(String), is_mobile UInt8, phone_model String, screen_width UInt16,
    screen_height UInt16, url String, url_hash UInt64, referrer String, title String, search_engine UInt8,
    search_phrase String, campaign UInt16, source Int8, is_refresh UInt8, load_ms UInt32, revenue Float64,
    trace_id String`,
  indexes: ", INDEX traces trace_id TYPE bloom_filter(0.001) GRANULARITY 1",
  key: "site_id, day, user_id, time",
};

/** A row for each user, to join with. */
export const USERS = {
  name: "users",
  structure: "id UInt64, plan LowCardinality(String), age UInt8",
  key: "id",
};

const USER_COUNT = 400_000;
const MONTH_SECONDS = 30 * 86_400;
const PAGES = 1_500_000;

const list = (words) => `['${words.split(" ").join("', '")}']`;
const SYLLABLES = list("ka to ri mun sel va dor pi lek as ne bro til go zu fen ma cor del ub shi an pra wel");
const CYRILLIC = list("ка то ри мун сел ва дор пи лек ас не бро тил го зу фен ма кор дел уб ши ан пра вел");

const hash = (of, salt) => `intHash64(${of} * 64 + ${salt})`;
const uniform = (of, salt) => `(${hash(of, salt)} % 1000003 / 1000003)`;
/** From 0 up to `count`. A higher power makes the small values more common. */
const skewed = (of, salt, count, power) => `toUInt64(pow(${uniform(of, salt)}, ${power}) * ${count})`;
const pick = (values, number) => `${values}[${number} % length(${values}) + 1]`;
const word = (letters, number) =>
  `concat(${[1, 24, 576].map((place) => pick(letters, `intDiv(${number}, ${place})`))})`;
const words = (letters, of, salts, gap) =>
  `concatWithSeparator('${gap}', ${salts.map((salt) => word(letters, skewed(of, salt, 13_824, 3)))})`;
const address = (page) =>
  `concat('https://', ${word(SYLLABLES, skewed(page, 1, 3000, 2))}, '.example/',
    ${words(SYLLABLES, page, [2, 3, 4], "/")}, '?item=', toString(${hash(page, 5)} % 10000000))`;

/** A month of them in order of time, so a load has to sort them. A visit is a run of four views by one user. */
export function visitRows(rows) {
  const own = (salt) => hash("number", salt);
  return `WITH intDiv(number, 4) AS visit, ${hash("visit", 6)} % ${USER_COUNT} AS user,
      ${skewed("number", 7, PAGES, 6)} AS page, intDiv(page, 3) AS heading, ${own(8)} % 100 < 13 AS searched,
      ${skewed("number", 9, 300_000, 3)} AS phrase, ${skewed("number", 10, PAGES, 8)} AS origin,
      ${skewed("user", 11, 12, 2)} AS screen
    SELECT ${own(12)} AS view_id, ${skewed("visit", 13, 2000, 4)} AS site_id, toDate(time) AS day,
      toDateTime(1719792000 + intDiv(number * ${MONTH_SECONDS}, ${rows}), 'UTC') AS time,
      ${hash("user", 14)} AS user_id, toUInt32(${hash("user", 15)} + (${hash("visit", 16)} % 8 = 0)) AS ip,
      ${skewed("user", 17, 3000, 4)} AS region, ${skewed("user", 18, 20, 2)} AS os,
      ${pick(list("Chrome Safari Edge Firefox Opera Samsung Яндекс Vivaldi"), skewed("user", 19, 8, 3))} AS browser,
      ${hash("user", 20)} % 100 < 8 AS is_mobile,
      if(is_mobile, ${word(SYLLABLES, skewed("user", 21, 150, 2))}, '') AS phone_model,
      800 + 160 * screen AS screen_width, 600 + 90 * screen AS screen_height,
      ${address("page")} AS url, ${hash("page", 22)} AS url_hash,
      if(${own(23)} % 100 < 30, '', ${address("origin")}) AS referrer,
      if(heading % 3 = 0, ${words(CYRILLIC, "heading", [24, 25, 26, 27], " ")},
        ${words(SYLLABLES, "heading", [24, 25, 26, 27, 28, 29, 30], " ")}) AS title,
      if(searched, 1 + ${skewed("number", 31, 20, 3)}, 0) AS search_engine,
      multiIf(NOT searched, '', phrase % 2, ${words(SYLLABLES, "phrase", [32, 33], " ")},
        ${words(CYRILLIC, "phrase", [32, 33], " ")}) AS search_phrase,
      if(${hash("visit", 34)} % 100 = 0, 1 + ${skewed("visit", 35, 19, 2)}, 0) AS campaign,
      ${skewed("visit", 36, 10, 2)} - 1 AS source, ${own(37)} % 16 = 0 AS is_refresh,
      20 + ${skewed("number", 38, 20_000, 5)} AS load_ms, if(${own(39)} % 50 = 0, ${own(40)} % 40000 / 4, 0) AS revenue,
      lower(hex(${own(41)})) AS trace_id
    FROM numbers(${rows})`;
}

export const userRows = `SELECT ${hash("number", 14)} AS id,
  ${pick(list("free team business"), skewed("number", 42, 3, 2))} AS plan, 18 + ${hash("number", 43)} % 60 AS age
  FROM numbers(${USER_COUNT})`;
