/** The scored queries. Every ORDER BY is total, so that the engines' answers can be compared. */

const top = (keys, rest = "", where = "") =>
  `SELECT ${keys}, count() AS c${rest} FROM visits ${where} GROUP BY ${keys} ORDER BY c DESC, ${keys} LIMIT 10`;
const SEARCHES = "WHERE search_phrase != ''";
const sums = Array.from({ length: 40 }, (_, i) => `sum(screen_width + ${i})`);

export const SCANS = {
  "Count with a filter": "SELECT count() FROM visits WHERE campaign != 0",
  "Sums and an average": "SELECT sum(campaign), count(), avg(screen_width), sum(revenue) FROM visits",
  "Sum with two filters": "SELECT count(), sum(load_ms) FROM visits WHERE region < 50 AND load_ms > 1000",
  "Range of 64-bit ids": "SELECT min(view_id), max(user_id) FROM visits WHERE is_refresh = 0",
  "40 sums": `SELECT ${sums.join(", ")} FROM visits`,
  "Distinct users": "SELECT uniqExact(user_id) FROM visits",
  "Distinct phrases": "SELECT uniqExact(search_phrase) FROM visits",
  "Distinct unique ids": "SELECT uniqExact(view_id) FROM visits",
  "Distinct users by region":
    "SELECT region, uniqExact(user_id) AS u FROM visits GROUP BY region ORDER BY u DESC, region LIMIT 10",
  "Distinct users by phone": top("os, phone_model", ", uniqExact(user_id)", "WHERE phone_model != ''"),
  "Distinct users by phrase": top("search_phrase", ", uniqExact(user_id)", SEARCHES),
  "By small integer": top("os", ", avg(load_ms), max(revenue)"),
  "By region, five aggregates": top(
    "region",
    ", sum(campaign), avg(screen_width), min(time), uniqExact(user_id)",
  ),
  "By user": top("user_id"),
  "By phrase": top("search_phrase", "", SEARCHES),
  "By URL": top("url"),
  "By title": top("title"),
  "By user and phrase": top("user_id, search_phrase"),
  "By user, minute and phrase": `SELECT user_id, toMinute(time) AS m, search_phrase, count() AS c FROM visits
    GROUP BY user_id, m, search_phrase ORDER BY c DESC, user_id, m, search_phrase LIMIT 10`,
  "By unique id and address": top("view_id, ip", ", sum(is_refresh), avg(screen_width)"),
  "By five keys": top("source, search_engine, browser, day, region"),
  "By computed keys": `SELECT ip, ip % 1000 AS a, ip % 7 AS b, count() AS c FROM visits
    GROUP BY ip, a, b ORDER BY c DESC, ip LIMIT 10`,
  "URL length by site": `SELECT site_id, avg(length(url)) AS l, count() AS c FROM visits WHERE url != ''
    GROUP BY site_id HAVING c > 10000 ORDER BY l DESC, site_id LIMIT 25`,
  LIKE: "SELECT count() FROM visits WHERE url LIKE '%dorpi%'",
  "LIKE, least strings": top(
    "search_phrase",
    ", min(url), min(title)",
    `${SEARCHES} AND title LIKE '%мунсел%' AND url NOT LIKE '%.example/kaka%'`,
  ),
  "Regex replace": `SELECT replaceRegexpOne(referrer, '^https?://(?:www[.])?([^/]+)/.*$', '\\\\1') AS host,
    avg(length(referrer)) AS l, count() AS c, min(referrer) FROM visits WHERE referrer != ''
    GROUP BY host HAVING c > 1000 ORDER BY l DESC, host LIMIT 25`,
  "Least strings": "SELECT min(url), max(title) FROM visits",
  "Every column, top 10": "SELECT * FROM visits WHERE url LIKE '%dorpi%' ORDER BY time, view_id LIMIT 10",
  "Every column, slowest": "SELECT * FROM visits ORDER BY load_ms DESC, view_id LIMIT 10",
  "First phrases": `SELECT search_phrase FROM visits ${SEARCHES} ORDER BY search_phrase LIMIT 10`,
  "Join with users": `SELECT plan, count(), avg(age), sum(load_ms) FROM visits JOIN users ON user_id = id
    GROUP BY plan ORDER BY plan`,
  "Join with a subquery": `SELECT os, count() FROM visits
    JOIN (SELECT user_id AS buyer FROM visits WHERE revenue > 5000 GROUP BY buyer) AS buyers ON user_id = buyer
    GROUP BY os ORDER BY os`,
  Window: `SELECT n, count() FROM (
    SELECT row_number() OVER (PARTITION BY user_id ORDER BY time, view_id) AS n FROM visits ${SEARCHES}) AS numbered
    GROUP BY n ORDER BY n LIMIT 10`,
  "Flights by origin":
    "SELECT origin, count(), avg(delay), max(distance) FROM flights GROUP BY origin ORDER BY origin",
  "Flights by route": `SELECT origin, destination, count() AS c FROM flights
    GROUP BY origin, destination ORDER BY c DESC, origin, destination LIMIT 10`,
  "Flights by hour": "SELECT toHour(date) AS h, avg(delay) FROM flights GROUP BY h ORDER BY h",
  "Late flights": "SELECT count(), sum(distance) FROM flights WHERE delay > 60 AND distance < 1000",
};

const WEEK = "WHERE site_id = 12 AND day >= '2024-07-08' AND day <= '2024-07-14'";

/** What a dashboard asks: the sorting key or an index rules out nearly every granule. */
export const KEYED = {
  "A site's pages": top("url", "", `${WEEK} AND is_refresh = 0`),
  "A site's sources": top("source, search_engine, referrer", "", WEEK),
  "A site's minutes": `SELECT toStartOfMinute(time) AS m, count() FROM visits
    WHERE site_id = 3 AND day = '2024-07-15' GROUP BY m ORDER BY m LIMIT 10 OFFSET 100`,
  "One origin, one day":
    "SELECT count(), avg(delay) FROM flights WHERE origin = 'SFO' AND date >= '2001-03-14' AND date < '2001-03-15'",
  "Needle by bloom filter": "SELECT time, url FROM visits WHERE trace_id = 'NEEDLE'",
};

/** A scan of each kind, for the suites that have no time for all. */
export const SAMPLE = Object.fromEntries(
  [
    "Sum with two filters",
    "Distinct users",
    "By small integer",
    "By phrase",
    "By URL",
    "By user and phrase",
    "LIKE",
    "Every column, slowest",
  ].map((name) => [name, SCANS[name]]),
);
