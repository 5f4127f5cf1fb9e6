-- case web_top_per_country
CREATE TABLE hits (t DateTime('UTC'), uid UInt32, path LowCardinality(String), status UInt16, ms UInt32, bytes UInt64, country FixedString(2), tags Array(String)) ENGINE = MergeTree PARTITION BY toDate(t) ORDER BY (path, t) SETTINGS index_granularity = 64;
INSERT INTO hits SELECT 1709251200 + number * 67, number * number % 1009 % 331 + intDiv(number, 900) * 60, ['/', '/search', '/item', '/cart', '/pay'][number * 7 % 13 % 5 + 1], multiIf(number % 41 = 0, 500, number % 17 = 0, 404, 200), number * 7919 % 900 + 5, number * 31 % 5000, ['de', 'us', 'jp'][number % 7 % 3 + 1], arraySlice(['bot', 'mobile', 'promo'], number % 3 + 1, number % 4) FROM numbers(3000);
INSERT INTO hits SELECT 1709251230 + number * 191, number * number * 3 % 997 % 400 + intDiv(number, 500) * 45, ['/', '/item', '/pay'][number % 3 + 1], if(number % 29 = 0, 503, 200), number * 101 % 700 + 20, number % 900, 'fr', [] FROM numbers(2000);
SELECT country, path, count() AS c FROM hits GROUP BY country, path ORDER BY country, c DESC, path LIMIT 2 BY country;
--| country	path	c
--| FixedString(2)	LowCardinality(String)	UInt64
--| de	/	297
--| de	/item	297
--| fr	/	667
--| fr	/item	667
--| jp	/	198
--| jp	/search	198
--| us	/item	198
--| us	/search	198

-- case web_status_map
CREATE TABLE hits (t DateTime('UTC'), uid UInt32, path LowCardinality(String), status UInt16, ms UInt32, bytes UInt64, country FixedString(2), tags Array(String)) ENGINE = MergeTree PARTITION BY toDate(t) ORDER BY (path, t) SETTINGS index_granularity = 64;
INSERT INTO hits SELECT 1709251200 + number * 67, number * number % 1009 % 331 + intDiv(number, 900) * 60, ['/', '/search', '/item', '/cart', '/pay'][number * 7 % 13 % 5 + 1], multiIf(number % 41 = 0, 500, number % 17 = 0, 404, 200), number * 7919 % 900 + 5, number * 31 % 5000, ['de', 'us', 'jp'][number % 7 % 3 + 1], arraySlice(['bot', 'mobile', 'promo'], number % 3 + 1, number % 4) FROM numbers(3000);
INSERT INTO hits SELECT 1709251230 + number * 191, number * number * 3 % 997 % 400 + intDiv(number, 500) * 45, ['/', '/item', '/pay'][number % 3 + 1], if(number % 29 = 0, 503, 200), number * 101 % 700 + 20, number % 900, 'fr', [] FROM numbers(2000);
SELECT path, sumMap([status], [toUInt64(1)]) AS codes FROM hits GROUP BY path ORDER BY path;
--| path	codes
--| LowCardinality(String)	Tuple(Array(UInt16), Array(UInt64))
--| /	([200,404,500,503],[1279,40,17,23])
--| /cart	([200,404,500],[425,25,12])
--| /item	([200,404,500,503],[1279,40,17,23])
--| /pay	([200,404,500,503],[1068,26,11,23])
--| /search	([200,404,500],[634,41,17])

-- case web_new_vs_returning
CREATE TABLE hits (t DateTime('UTC'), uid UInt32, path LowCardinality(String), status UInt16, ms UInt32, bytes UInt64, country FixedString(2), tags Array(String)) ENGINE = MergeTree PARTITION BY toDate(t) ORDER BY (path, t) SETTINGS index_granularity = 64;
INSERT INTO hits SELECT 1709251200 + number * 67, number * number % 1009 % 331 + intDiv(number, 900) * 60, ['/', '/search', '/item', '/cart', '/pay'][number * 7 % 13 % 5 + 1], multiIf(number % 41 = 0, 500, number % 17 = 0, 404, 200), number * 7919 % 900 + 5, number * 31 % 5000, ['de', 'us', 'jp'][number % 7 % 3 + 1], arraySlice(['bot', 'mobile', 'promo'], number % 3 + 1, number % 4) FROM numbers(3000);
INSERT INTO hits SELECT 1709251230 + number * 191, number * number * 3 % 997 % 400 + intDiv(number, 500) * 45, ['/', '/item', '/pay'][number % 3 + 1], if(number % 29 = 0, 503, 200), number * 101 % 700 + 20, number % 900, 'fr', [] FROM numbers(2000);
WITH firsts AS (SELECT uid, min(toDate(t)) AS first FROM hits GROUP BY uid) SELECT toDate(t) AS day, uniqExactIf(uid, day = first) AS fresh, uniqExactIf(uid, day > first) AS back FROM hits JOIN firsts USING uid GROUP BY day ORDER BY day;
--| day	fresh	back
--| Date	UInt64	UInt64
--| 2024-03-01	385	0
--| 2024-03-02	66	338
--| 2024-03-03	46	342
--| 2024-03-04	24	281
--| 2024-03-05	6	151

-- case web_rollup_table
CREATE TABLE hits (t DateTime('UTC'), uid UInt32, path LowCardinality(String), status UInt16, ms UInt32, bytes UInt64, country FixedString(2), tags Array(String)) ENGINE = MergeTree PARTITION BY toDate(t) ORDER BY (path, t) SETTINGS index_granularity = 64;
INSERT INTO hits SELECT 1709251200 + number * 67, number * number % 1009 % 331 + intDiv(number, 900) * 60, ['/', '/search', '/item', '/cart', '/pay'][number * 7 % 13 % 5 + 1], multiIf(number % 41 = 0, 500, number % 17 = 0, 404, 200), number * 7919 % 900 + 5, number * 31 % 5000, ['de', 'us', 'jp'][number % 7 % 3 + 1], arraySlice(['bot', 'mobile', 'promo'], number % 3 + 1, number % 4) FROM numbers(3000);
INSERT INTO hits SELECT 1709251230 + number * 191, number * number * 3 % 997 % 400 + intDiv(number, 500) * 45, ['/', '/item', '/pay'][number % 3 + 1], if(number % 29 = 0, 503, 200), number * 101 % 700 + 20, number % 900, 'fr', [] FROM numbers(2000);
CREATE TABLE daily (day Date, path String, n SimpleAggregateFunction(sum, UInt64), users AggregateFunction(uniqExact, UInt32)) ENGINE = AggregatingMergeTree ORDER BY (day, path);
CREATE MATERIALIZED VIEW mv TO daily AS SELECT toDate(t) AS day, path, count() AS n, uniqExactState(uid) AS users FROM hits GROUP BY day, path;
INSERT INTO hits SELECT * REPLACE (t + 86400 * 7 AS t) FROM hits WHERE status != 200;
SELECT path, sum(n), uniqExactMerge(users) FROM daily GROUP BY path ORDER BY path;
--| path	sum(n)	uniqExactMerge(users)
--| String	UInt64	UInt64
--| /	80	72
--| /cart	37	37
--| /item	80	72
--| /pay	60	57
--| /search	58	55

-- case funnel_levels
CREATE TABLE hits (t DateTime('UTC'), uid UInt32, path LowCardinality(String), status UInt16, ms UInt32, bytes UInt64, country FixedString(2), tags Array(String)) ENGINE = MergeTree PARTITION BY toDate(t) ORDER BY (path, t) SETTINGS index_granularity = 64;
INSERT INTO hits SELECT 1709251200 + number * 67, number * number % 1009 % 331 + intDiv(number, 900) * 60, ['/', '/search', '/item', '/cart', '/pay'][number * 7 % 13 % 5 + 1], multiIf(number % 41 = 0, 500, number % 17 = 0, 404, 200), number * 7919 % 900 + 5, number * 31 % 5000, ['de', 'us', 'jp'][number % 7 % 3 + 1], arraySlice(['bot', 'mobile', 'promo'], number % 3 + 1, number % 4) FROM numbers(3000);
INSERT INTO hits SELECT 1709251230 + number * 191, number * number * 3 % 997 % 400 + intDiv(number, 500) * 45, ['/', '/item', '/pay'][number % 3 + 1], if(number % 29 = 0, 503, 200), number * 101 % 700 + 20, number % 900, 'fr', [] FROM numbers(2000);
SELECT lvl, count() AS users, sum(users) OVER (ORDER BY lvl DESC) AS reached FROM (SELECT windowFunnel(43200)(t, path = '/item', path = '/cart', path = '/pay') AS lvl FROM hits GROUP BY uid) GROUP BY lvl ORDER BY lvl;
--| lvl	users	reached
--| UInt8	UInt64	UInt64
--| 0	63	527
--| 1	328	464
--| 2	102	136
--| 3	34	34

-- case funnel_abandoned
CREATE TABLE hits (t DateTime('UTC'), uid UInt32, path LowCardinality(String), status UInt16, ms UInt32, bytes UInt64, country FixedString(2), tags Array(String)) ENGINE = MergeTree PARTITION BY toDate(t) ORDER BY (path, t) SETTINGS index_granularity = 64;
INSERT INTO hits SELECT 1709251200 + number * 67, number * number % 1009 % 331 + intDiv(number, 900) * 60, ['/', '/search', '/item', '/cart', '/pay'][number * 7 % 13 % 5 + 1], multiIf(number % 41 = 0, 500, number % 17 = 0, 404, 200), number * 7919 % 900 + 5, number * 31 % 5000, ['de', 'us', 'jp'][number % 7 % 3 + 1], arraySlice(['bot', 'mobile', 'promo'], number % 3 + 1, number % 4) FROM numbers(3000);
INSERT INTO hits SELECT 1709251230 + number * 191, number * number * 3 % 997 % 400 + intDiv(number, 500) * 45, ['/', '/item', '/pay'][number % 3 + 1], if(number % 29 = 0, 503, 200), number * 101 % 700 + 20, number % 900, 'fr', [] FROM numbers(2000);
SELECT count() FROM (SELECT DISTINCT uid FROM hits WHERE path = '/cart') AS c LEFT ANTI JOIN (SELECT uid FROM hits WHERE path = '/pay' AND status = 200) AS p USING uid;
--| count()
--| UInt64
--| 28

-- case funnel_retention
CREATE TABLE hits (t DateTime('UTC'), uid UInt32, path LowCardinality(String), status UInt16, ms UInt32, bytes UInt64, country FixedString(2), tags Array(String)) ENGINE = MergeTree PARTITION BY toDate(t) ORDER BY (path, t) SETTINGS index_granularity = 64;
INSERT INTO hits SELECT 1709251200 + number * 67, number * number % 1009 % 331 + intDiv(number, 900) * 60, ['/', '/search', '/item', '/cart', '/pay'][number * 7 % 13 % 5 + 1], multiIf(number % 41 = 0, 500, number % 17 = 0, 404, 200), number * 7919 % 900 + 5, number * 31 % 5000, ['de', 'us', 'jp'][number % 7 % 3 + 1], arraySlice(['bot', 'mobile', 'promo'], number % 3 + 1, number % 4) FROM numbers(3000);
INSERT INTO hits SELECT 1709251230 + number * 191, number * number * 3 % 997 % 400 + intDiv(number, 500) * 45, ['/', '/item', '/pay'][number % 3 + 1], if(number % 29 = 0, 503, 200), number * 101 % 700 + 20, number % 900, 'fr', [] FROM numbers(2000);
SELECT sumForEach(r) AS kept FROM (SELECT retention(toDate(t) = '2024-03-01', toDate(t) = '2024-03-02', toDate(t) = '2024-03-04') AS r FROM hits GROUP BY uid);
--| kept
--| Array(UInt64)
--| [385,338,206]

-- case funnel_cohorts
CREATE TABLE hits (t DateTime('UTC'), uid UInt32, path LowCardinality(String), status UInt16, ms UInt32, bytes UInt64, country FixedString(2), tags Array(String)) ENGINE = MergeTree PARTITION BY toDate(t) ORDER BY (path, t) SETTINGS index_granularity = 64;
INSERT INTO hits SELECT 1709251200 + number * 67, number * number % 1009 % 331 + intDiv(number, 900) * 60, ['/', '/search', '/item', '/cart', '/pay'][number * 7 % 13 % 5 + 1], multiIf(number % 41 = 0, 500, number % 17 = 0, 404, 200), number * 7919 % 900 + 5, number * 31 % 5000, ['de', 'us', 'jp'][number % 7 % 3 + 1], arraySlice(['bot', 'mobile', 'promo'], number % 3 + 1, number % 4) FROM numbers(3000);
INSERT INTO hits SELECT 1709251230 + number * 191, number * number * 3 % 997 % 400 + intDiv(number, 500) * 45, ['/', '/item', '/pay'][number % 3 + 1], if(number % 29 = 0, 503, 200), number * 101 % 700 + 20, number % 900, 'fr', [] FROM numbers(2000);
SELECT first, day - first AS age, count() FROM (SELECT min(toDate(t)) AS first, groupUniqArray(toDate(t)) AS days FROM hits GROUP BY uid) ARRAY JOIN days AS day GROUP BY first, age HAVING age < 3 ORDER BY first, age;
--| first	age	count()
--| Date	Int32	UInt64
--| 2024-03-01	0	385
--| 2024-03-01	1	338
--| 2024-03-01	2	282
--| 2024-03-02	0	66
--| 2024-03-02	1	60
--| 2024-03-02	2	47
--| 2024-03-03	0	46
--| 2024-03-03	1	28
--| 2024-03-03	2	17
--| 2024-03-04	0	24
--| 2024-03-04	1	5
--| 2024-03-05	0	6

-- case visits_by_window
CREATE TABLE hits (t DateTime('UTC'), uid UInt32, path LowCardinality(String), status UInt16, ms UInt32, bytes UInt64, country FixedString(2), tags Array(String)) ENGINE = MergeTree PARTITION BY toDate(t) ORDER BY (path, t) SETTINGS index_granularity = 64;
INSERT INTO hits SELECT 1709251200 + number * 67, number * number % 1009 % 331 + intDiv(number, 900) * 60, ['/', '/search', '/item', '/cart', '/pay'][number * 7 % 13 % 5 + 1], multiIf(number % 41 = 0, 500, number % 17 = 0, 404, 200), number * 7919 % 900 + 5, number * 31 % 5000, ['de', 'us', 'jp'][number % 7 % 3 + 1], arraySlice(['bot', 'mobile', 'promo'], number % 3 + 1, number % 4) FROM numbers(3000);
INSERT INTO hits SELECT 1709251230 + number * 191, number * number * 3 % 997 % 400 + intDiv(number, 500) * 45, ['/', '/item', '/pay'][number % 3 + 1], if(number % 29 = 0, 503, 200), number * 101 % 700 + 20, number % 900, 'fr', [] FROM numbers(2000);
SELECT count() AS visits, max(n), round(avg(len), 2) AS mean FROM (SELECT uid, visit, count() AS n, max(t) - min(t) AS len FROM (SELECT uid, t, sum(fresh) OVER (PARTITION BY uid ORDER BY t) AS visit FROM (SELECT uid, t, t - lagInFrame(t) OVER (PARTITION BY uid ORDER BY t) > 7200 AS fresh FROM hits)) GROUP BY uid, visit);
--| visits	max(n)	mean
--| UInt64	UInt64	Float64
--| 3628	10	1322.31

-- case visits_by_arrays
CREATE TABLE hits (t DateTime('UTC'), uid UInt32, path LowCardinality(String), status UInt16, ms UInt32, bytes UInt64, country FixedString(2), tags Array(String)) ENGINE = MergeTree PARTITION BY toDate(t) ORDER BY (path, t) SETTINGS index_granularity = 64;
INSERT INTO hits SELECT 1709251200 + number * 67, number * number % 1009 % 331 + intDiv(number, 900) * 60, ['/', '/search', '/item', '/cart', '/pay'][number * 7 % 13 % 5 + 1], multiIf(number % 41 = 0, 500, number % 17 = 0, 404, 200), number * 7919 % 900 + 5, number * 31 % 5000, ['de', 'us', 'jp'][number % 7 % 3 + 1], arraySlice(['bot', 'mobile', 'promo'], number % 3 + 1, number % 4) FROM numbers(3000);
INSERT INTO hits SELECT 1709251230 + number * 191, number * number * 3 % 997 % 400 + intDiv(number, 500) * 45, ['/', '/item', '/pay'][number % 3 + 1], if(number % 29 = 0, 503, 200), number * 101 % 700 + 20, number % 900, 'fr', [] FROM numbers(2000);
SELECT sum(1 + arrayCount(x -> x > 7200, arrayDifference(ts))) AS visits FROM (SELECT arraySort(groupArray(toUInt32(t))) AS ts FROM hits GROUP BY uid);
--| visits
--| UInt64
--| 3628

-- case visits_entry_exit
CREATE TABLE hits (t DateTime('UTC'), uid UInt32, path LowCardinality(String), status UInt16, ms UInt32, bytes UInt64, country FixedString(2), tags Array(String)) ENGINE = MergeTree PARTITION BY toDate(t) ORDER BY (path, t) SETTINGS index_granularity = 64;
INSERT INTO hits SELECT 1709251200 + number * 67, number * number % 1009 % 331 + intDiv(number, 900) * 60, ['/', '/search', '/item', '/cart', '/pay'][number * 7 % 13 % 5 + 1], multiIf(number % 41 = 0, 500, number % 17 = 0, 404, 200), number * 7919 % 900 + 5, number * 31 % 5000, ['de', 'us', 'jp'][number % 7 % 3 + 1], arraySlice(['bot', 'mobile', 'promo'], number % 3 + 1, number % 4) FROM numbers(3000);
INSERT INTO hits SELECT 1709251230 + number * 191, number * number * 3 % 997 % 400 + intDiv(number, 500) * 45, ['/', '/item', '/pay'][number % 3 + 1], if(number % 29 = 0, 503, 200), number * 101 % 700 + 20, number % 900, 'fr', [] FROM numbers(2000);
SELECT entry, exit, count() AS c FROM (SELECT argMin(path, (t, path)) AS entry, argMax(path, (t, path)) AS exit FROM hits GROUP BY uid) GROUP BY entry, exit ORDER BY c DESC, entry, exit LIMIT 4;
--| entry	exit	c
--| String	String	UInt64
--| /item	/item	64
--| /	/	53
--| /	/item	46
--| /item	/	40

-- case metrics_downsample
CREATE TABLE metrics (host LowCardinality(String), t DateTime('UTC'), cpu Float64, requests UInt64, labels Map(String, String)) ENGINE = MergeTree ORDER BY (host, t) SETTINGS index_granularity = 32;
INSERT INTO metrics SELECT concat('h', toString(number % 3)), 1709251200 + intDiv(number, 3) * 60, number * 37 % 101 / 4, intDiv(number, 3) % 100 * (number % 3 + 5), map('dc', if(number % 3 = 0, 'east', 'west')) FROM numbers(450);
INSERT INTO metrics SELECT concat('h', toString(number % 3)), 1709251200 + intDiv(number, 3) * 60, if(number % 97 = 0, 99, number * 37 % 101 / 4), intDiv(number, 3) % 100 * (number % 3 + 5), map('dc', if(number % 3 = 0, 'east', 'west')) FROM numbers(630, 450);
SELECT toStartOfInterval(t, INTERVAL 30 MINUTE) AS slot, count() AS n, round(avg(cpu), 3) AS mean FROM metrics WHERE host = 'h1' GROUP BY slot ORDER BY slot WITH FILL STEP 1800;
--| slot	n	mean
--| DateTime(\'UTC\')	UInt64	Float64
--| 2024-03-01 00:00:00	30	12.675
--| 2024-03-01 00:30:00	30	11.925
--| 2024-03-01 01:00:00	30	12.858
--| 2024-03-01 01:30:00	30	12.95
--| 2024-03-01 02:00:00	30	12.2
--| 2024-03-01 02:30:00	0	0
--| 2024-03-01 03:00:00	0	0
--| 2024-03-01 03:30:00	30	15.15
--| 2024-03-01 04:00:00	30	11.725
--| 2024-03-01 04:30:00	30	13.5
--| 2024-03-01 05:00:00	30	15.758
--| 2024-03-01 05:30:00	30	12

-- case metrics_outliers
CREATE TABLE metrics (host LowCardinality(String), t DateTime('UTC'), cpu Float64, requests UInt64, labels Map(String, String)) ENGINE = MergeTree ORDER BY (host, t) SETTINGS index_granularity = 32;
INSERT INTO metrics SELECT concat('h', toString(number % 3)), 1709251200 + intDiv(number, 3) * 60, number * 37 % 101 / 4, intDiv(number, 3) % 100 * (number % 3 + 5), map('dc', if(number % 3 = 0, 'east', 'west')) FROM numbers(450);
INSERT INTO metrics SELECT concat('h', toString(number % 3)), 1709251200 + intDiv(number, 3) * 60, if(number % 97 = 0, 99, number * 37 % 101 / 4), intDiv(number, 3) % 100 * (number % 3 + 5), map('dc', if(number % 3 = 0, 'east', 'west')) FROM numbers(630, 450);
SELECT host, t, cpu FROM metrics JOIN (SELECT host, avg(cpu) AS mu, stddevPop(cpu) AS sd FROM metrics GROUP BY host) AS s USING host WHERE cpu > mu + 3 * sd ORDER BY t, host;
--| host	t	cpu
--| LowCardinality(String)	DateTime(\'UTC\')	Float64
--| h1	2024-03-01 03:46:00	99
--| h2	2024-03-01 04:18:00	99
--| h0	2024-03-01 04:51:00	99
--| h1	2024-03-01 05:23:00	99
--| h2	2024-03-01 05:55:00	99

-- case metrics_latest
CREATE TABLE metrics (host LowCardinality(String), t DateTime('UTC'), cpu Float64, requests UInt64, labels Map(String, String)) ENGINE = MergeTree ORDER BY (host, t) SETTINGS index_granularity = 32;
INSERT INTO metrics SELECT concat('h', toString(number % 3)), 1709251200 + intDiv(number, 3) * 60, number * 37 % 101 / 4, intDiv(number, 3) % 100 * (number % 3 + 5), map('dc', if(number % 3 = 0, 'east', 'west')) FROM numbers(450);
INSERT INTO metrics SELECT concat('h', toString(number % 3)), 1709251200 + intDiv(number, 3) * 60, if(number % 97 = 0, 99, number * 37 % 101 / 4), intDiv(number, 3) % 100 * (number % 3 + 5), map('dc', if(number % 3 = 0, 'east', 'west')) FROM numbers(630, 450);
SELECT labels['dc'] AS dc, host, argMax(cpu, t) AS cpu_now, max(t) FROM metrics GROUP BY dc, host ORDER BY dc, host;
--| dc	host	cpu_now	max(t)
--| String	LowCardinality(String)	Float64	DateTime(\'UTC\')
--| east	h0	13.75	2024-03-01 05:59:00
--| west	h1	23	2024-03-01 05:59:00
--| west	h2	7	2024-03-01 05:59:00

-- case metrics_gaps
CREATE TABLE metrics (host LowCardinality(String), t DateTime('UTC'), cpu Float64, requests UInt64, labels Map(String, String)) ENGINE = MergeTree ORDER BY (host, t) SETTINGS index_granularity = 32;
INSERT INTO metrics SELECT concat('h', toString(number % 3)), 1709251200 + intDiv(number, 3) * 60, number * 37 % 101 / 4, intDiv(number, 3) % 100 * (number % 3 + 5), map('dc', if(number % 3 = 0, 'east', 'west')) FROM numbers(450);
INSERT INTO metrics SELECT concat('h', toString(number % 3)), 1709251200 + intDiv(number, 3) * 60, if(number % 97 = 0, 99, number * 37 % 101 / 4), intDiv(number, 3) % 100 * (number % 3 + 5), map('dc', if(number % 3 = 0, 'east', 'west')) FROM numbers(630, 450);
SELECT host, prev, t, dateDiff('minute', prev, t) AS gap FROM (SELECT host, t, lagInFrame(t, 1, t) OVER (PARTITION BY host ORDER BY t) AS prev FROM metrics) WHERE gap > 1 ORDER BY host;
--| host	prev	t	gap
--| LowCardinality(String)	DateTime(\'UTC\')	DateTime(\'UTC\')	Int64
--| h0	2024-03-01 02:29:00	2024-03-01 03:30:00	61
--| h1	2024-03-01 02:29:00	2024-03-01 03:30:00	61
--| h2	2024-03-01 02:29:00	2024-03-01 03:30:00	61

-- case metrics_moving_peak
CREATE TABLE metrics (host LowCardinality(String), t DateTime('UTC'), cpu Float64, requests UInt64, labels Map(String, String)) ENGINE = MergeTree ORDER BY (host, t) SETTINGS index_granularity = 32;
INSERT INTO metrics SELECT concat('h', toString(number % 3)), 1709251200 + intDiv(number, 3) * 60, number * 37 % 101 / 4, intDiv(number, 3) % 100 * (number % 3 + 5), map('dc', if(number % 3 = 0, 'east', 'west')) FROM numbers(450);
INSERT INTO metrics SELECT concat('h', toString(number % 3)), 1709251200 + intDiv(number, 3) * 60, if(number % 97 = 0, 99, number * 37 % 101 / 4), intDiv(number, 3) % 100 * (number % 3 + 5), map('dc', if(number % 3 = 0, 'east', 'west')) FROM numbers(630, 450);
SELECT host, round(max(m), 3) AS peak FROM (SELECT host, avg(cpu) OVER (PARTITION BY host ORDER BY t RANGE BETWEEN 300 PRECEDING AND CURRENT ROW) AS m FROM metrics) GROUP BY host ORDER BY host;
--| host	peak
--| LowCardinality(String)	Float64
--| h0	29.833
--| h1	30.875
--| h2	31.292

-- case metrics_pivot
CREATE TABLE metrics (host LowCardinality(String), t DateTime('UTC'), cpu Float64, requests UInt64, labels Map(String, String)) ENGINE = MergeTree ORDER BY (host, t) SETTINGS index_granularity = 32;
INSERT INTO metrics SELECT concat('h', toString(number % 3)), 1709251200 + intDiv(number, 3) * 60, number * 37 % 101 / 4, intDiv(number, 3) % 100 * (number % 3 + 5), map('dc', if(number % 3 = 0, 'east', 'west')) FROM numbers(450);
INSERT INTO metrics SELECT concat('h', toString(number % 3)), 1709251200 + intDiv(number, 3) * 60, if(number % 97 = 0, 99, number * 37 % 101 / 4), intDiv(number, 3) % 100 * (number % 3 + 5), map('dc', if(number % 3 = 0, 'east', 'west')) FROM numbers(630, 450);
SELECT toHour(t) AS h, maxIf(cpu, host = 'h0') AS h0, maxIf(cpu, host = 'h1') AS h1, maxIf(cpu, host = 'h2') AS h2 FROM metrics GROUP BY h ORDER BY h;
--| h	h0	h1	h2
--| UInt8	Float64	Float64	Float64
--| 0	25	24.25	25
--| 1	25	25	24.5
--| 2	24.75	23.75	25
--| 3	25	99	23.25
--| 4	99	25	99
--| 5	25	99	99

-- case billing_invoice
CREATE TABLE usage (id UInt32, account UInt16, d Date, sku String, qty UInt32, ver UInt8) ENGINE = ReplacingMergeTree(ver) PARTITION BY toYYYYMM(d) ORDER BY (account, id) SETTINGS index_granularity = 16;
INSERT INTO usage SELECT number, number % 6, toDate('2024-01-01') + number % 89, ['cpu', 'gb', 'io'][number % 7 % 3 + 1], number * 13 % 50 + 1, 1 FROM numbers(600);
INSERT INTO usage SELECT id, account, d, sku, qty * 2, 2 FROM usage WHERE id % 10 = 0;
CREATE TABLE prices (sku String, since Date, price Decimal(18, 4)) ENGINE = MergeTree ORDER BY (sku, since);
INSERT INTO prices VALUES ('cpu','2023-01-01',0.125),('cpu','2024-02-15',0.11),('gb','2023-01-01',0.023),('io','2023-06-01',0.0004),('io','2024-03-01',0.0005);
CREATE TABLE accounts (account UInt16, name String, plan Enum8('free' = 0, 'pro' = 1)) ENGINE = MergeTree ORDER BY account;
INSERT INTO accounts VALUES (0,'acme','pro'),(1,'bolt','free'),(2,'core','pro'),(3,'dyne','pro'),(4,'echo','free'),(9,'idle','pro');
SELECT account, sum(qty * price) AS due FROM (SELECT * FROM usage FINAL) AS u ASOF JOIN prices AS p ON u.sku = p.sku AND u.d >= p.since WHERE toYYYYMM(d) = 202402 GROUP BY account ORDER BY account;
--| account	due
--| UInt16	Decimal(38, 4)
--| 0	53.525
--| 1	41.8084
--| 2	66.3642
--| 3	51.8812
--| 4	56.4278
--| 5	45.528

-- case billing_subtotals
CREATE TABLE usage (id UInt32, account UInt16, d Date, sku String, qty UInt32, ver UInt8) ENGINE = ReplacingMergeTree(ver) PARTITION BY toYYYYMM(d) ORDER BY (account, id) SETTINGS index_granularity = 16;
INSERT INTO usage SELECT number, number % 6, toDate('2024-01-01') + number % 89, ['cpu', 'gb', 'io'][number % 7 % 3 + 1], number * 13 % 50 + 1, 1 FROM numbers(600);
INSERT INTO usage SELECT id, account, d, sku, qty * 2, 2 FROM usage WHERE id % 10 = 0;
CREATE TABLE prices (sku String, since Date, price Decimal(18, 4)) ENGINE = MergeTree ORDER BY (sku, since);
INSERT INTO prices VALUES ('cpu','2023-01-01',0.125),('cpu','2024-02-15',0.11),('gb','2023-01-01',0.023),('io','2023-06-01',0.0004),('io','2024-03-01',0.0005);
CREATE TABLE accounts (account UInt16, name String, plan Enum8('free' = 0, 'pro' = 1)) ENGINE = MergeTree ORDER BY account;
INSERT INTO accounts VALUES (0,'acme','pro'),(1,'bolt','free'),(2,'core','pro'),(3,'dyne','pro'),(4,'echo','free'),(9,'idle','pro');
SELECT toYYYYMM(d) AS month, sku, sum(qty) FROM usage FINAL GROUP BY ROLLUP(month, sku) ORDER BY month, sku;
--| month	sku	sum(qty)
--| UInt32	String	UInt64
--| 0		16560
--| 202401		5991
--| 202401	cpu	2573
--| 202401	gb	1584
--| 202401	io	1834
--| 202402		5581
--| 202402	cpu	2374
--| 202402	gb	1618
--| 202402	io	1589
--| 202403		4988
--| 202403	cpu	2191
--| 202403	gb	1486
--| 202403	io	1311

-- case billing_growth
CREATE TABLE usage (id UInt32, account UInt16, d Date, sku String, qty UInt32, ver UInt8) ENGINE = ReplacingMergeTree(ver) PARTITION BY toYYYYMM(d) ORDER BY (account, id) SETTINGS index_granularity = 16;
INSERT INTO usage SELECT number, number % 6, toDate('2024-01-01') + number % 89, ['cpu', 'gb', 'io'][number % 7 % 3 + 1], number * 13 % 50 + 1, 1 FROM numbers(600);
INSERT INTO usage SELECT id, account, d, sku, qty * 2, 2 FROM usage WHERE id % 10 = 0;
CREATE TABLE prices (sku String, since Date, price Decimal(18, 4)) ENGINE = MergeTree ORDER BY (sku, since);
INSERT INTO prices VALUES ('cpu','2023-01-01',0.125),('cpu','2024-02-15',0.11),('gb','2023-01-01',0.023),('io','2023-06-01',0.0004),('io','2024-03-01',0.0005);
CREATE TABLE accounts (account UInt16, name String, plan Enum8('free' = 0, 'pro' = 1)) ENGINE = MergeTree ORDER BY account;
INSERT INTO accounts VALUES (0,'acme','pro'),(1,'bolt','free'),(2,'core','pro'),(3,'dyne','pro'),(4,'echo','free'),(9,'idle','pro');
WITH m AS (SELECT toStartOfMonth(d) AS month, sum(qty) AS q FROM usage FINAL WHERE account IN (SELECT account FROM accounts WHERE plan = 'pro') GROUP BY month) SELECT month, q, round(q / lagInFrame(toNullable(q)) OVER (ORDER BY month) - 1, 4) AS growth FROM m ORDER BY month;
--| month	q	growth
--| Date	UInt64	Nullable(Float64)
--| 2024-01-01	3110	\N
--| 2024-02-01	2828	-0.0907
--| 2024-03-01	2502	-0.1153

-- case billing_restate_month
CREATE TABLE usage (id UInt32, account UInt16, d Date, sku String, qty UInt32, ver UInt8) ENGINE = ReplacingMergeTree(ver) PARTITION BY toYYYYMM(d) ORDER BY (account, id) SETTINGS index_granularity = 16;
INSERT INTO usage SELECT number, number % 6, toDate('2024-01-01') + number % 89, ['cpu', 'gb', 'io'][number % 7 % 3 + 1], number * 13 % 50 + 1, 1 FROM numbers(600);
INSERT INTO usage SELECT id, account, d, sku, qty * 2, 2 FROM usage WHERE id % 10 = 0;
CREATE TABLE prices (sku String, since Date, price Decimal(18, 4)) ENGINE = MergeTree ORDER BY (sku, since);
INSERT INTO prices VALUES ('cpu','2023-01-01',0.125),('cpu','2024-02-15',0.11),('gb','2023-01-01',0.023),('io','2023-06-01',0.0004),('io','2024-03-01',0.0005);
CREATE TABLE accounts (account UInt16, name String, plan Enum8('free' = 0, 'pro' = 1)) ENGINE = MergeTree ORDER BY account;
INSERT INTO accounts VALUES (0,'acme','pro'),(1,'bolt','free'),(2,'core','pro'),(3,'dyne','pro'),(4,'echo','free'),(9,'idle','pro');
CREATE TABLE stage AS usage;
INSERT INTO stage SELECT * REPLACE (toUInt32(least(qty, 20)) AS qty) FROM usage FINAL WHERE toYYYYMM(d) = 202401;
ALTER TABLE usage REPLACE PARTITION 202401 FROM stage;
SELECT toYYYYMM(d) AS month, count(), sum(qty) FROM usage FINAL GROUP BY month ORDER BY month;
--| month	count()	sum(qty)
--| UInt32	UInt64	UInt64
--| 202401	217	3559
--| 202402	203	5581
--| 202403	180	4988

-- case billing_tiers
CREATE TABLE usage (id UInt32, account UInt16, d Date, sku String, qty UInt32, ver UInt8) ENGINE = ReplacingMergeTree(ver) PARTITION BY toYYYYMM(d) ORDER BY (account, id) SETTINGS index_granularity = 16;
INSERT INTO usage SELECT number, number % 6, toDate('2024-01-01') + number % 89, ['cpu', 'gb', 'io'][number % 7 % 3 + 1], number * 13 % 50 + 1, 1 FROM numbers(600);
INSERT INTO usage SELECT id, account, d, sku, qty * 2, 2 FROM usage WHERE id % 10 = 0;
CREATE TABLE prices (sku String, since Date, price Decimal(18, 4)) ENGINE = MergeTree ORDER BY (sku, since);
INSERT INTO prices VALUES ('cpu','2023-01-01',0.125),('cpu','2024-02-15',0.11),('gb','2023-01-01',0.023),('io','2023-06-01',0.0004),('io','2024-03-01',0.0005);
CREATE TABLE accounts (account UInt16, name String, plan Enum8('free' = 0, 'pro' = 1)) ENGINE = MergeTree ORDER BY account;
INSERT INTO accounts VALUES (0,'acme','pro'),(1,'bolt','free'),(2,'core','pro'),(3,'dyne','pro'),(4,'echo','free'),(9,'idle','pro');
SELECT plan, CASE WHEN q > 2800 THEN 'heavy' ELSE 'light' END AS tier, arraySort(groupArray(name)) AS names FROM accounts AS a JOIN (SELECT account, sum(qty) AS q FROM usage FINAL GROUP BY account) AS u ON a.account = u.account GROUP BY plan, tier ORDER BY plan, tier;
--| plan	tier	names
--| Enum8(\'free\' = 0, \'pro\' = 1)	String	Array(String)
--| free	heavy	['echo']
--| free	light	['bolt']
--| pro	heavy	['acme','core']
--| pro	light	['dyne']
