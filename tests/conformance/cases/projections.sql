-- case show_create_and_system_table
CREATE TABLE t (k UInt32, g UInt8, s String, d DateTime, PROJECTION p (SELECT g, toDate(d) AS day, sum(k), count(), quantile(0.5)(k) GROUP BY g, day), PROJECTION o (SELECT s, k ORDER BY (s, g)), PROJECTION a (SELECT * ORDER BY s)) ENGINE = MergeTree ORDER BY k;
ALTER TABLE t ADD PROJECTION w (WITH k + 1 AS n SELECT sum(n) WHERE k > 5 GROUP BY g) FIRST;
ALTER TABLE t ADD PROJECTION c (SELECT count()) AFTER p;
ALTER TABLE t ADD PROJECTION fine (SELECT k ORDER BY g) WITH SETTINGS (index_granularity = 4);
SELECT name, type, sorting_key, query, settings FROM system.projections WHERE table = 't' ORDER BY name;
--| name	type	sorting_key	query	settings
--| String	Enum8(\'Normal\' = 0, \'Aggregate\' = 1)	Array(String)	String	Map(String, String)
--| a	Normal	['s']	SELECT * ORDER BY s	{}
--| c	Aggregate	[]	SELECT count()	{}
--| fine	Normal	['g']	SELECT k ORDER BY g	{'index_granularity':'4'}
--| o	Normal	['s','g']	SELECT s, k ORDER BY s, g	{}
--| p	Aggregate	['g','toDate(d)']	SELECT g, toDate(d) AS day, sum(k), count(), quantile(0.5)(k) GROUP BY g, day	{}
--| w	Aggregate	['g']	WITH k + 1 AS n SELECT sum(n) WHERE k > 5 GROUP BY g	{}
SELECT extract(create_table_query, 'PROJECTION w.*') FROM system.tables WHERE name = 't';
--| extract(create_table_query, \'PROJECTION w.*\')
--| String
--| PROJECTION w (WITH k + 1 AS n SELECT sum(n) WHERE k > 5 GROUP BY g), PROJECTION p (SELECT g, toDate(d) AS day, sum(k), count(), quantile(0.5)(k) GROUP BY g, day), PROJECTION c (SELECT count()), PROJECTION o (SELECT s, k ORDER BY s, g), PROJECTION a (SELECT * ORDER BY s), PROJECTION fine (SELECT k ORDER BY g) WITH SETTINGS (index_granularity = 4)) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 8192
CREATE TABLE copy AS t;
SELECT count() FROM system.projections WHERE table = 'copy';
--| count()
--| UInt64
--| 6

-- case aggregating
CREATE TABLE t (k UInt32, g UInt8, s LowCardinality(String), d DateTime, n Nullable(Int32), PROJECTION p (SELECT g, s, toDate(d), count(), sum(k), avg(n), max(n), uniqExact(k), sumIf(k, n > 3), quantileExact(0.5)(k), argMax(s, k) GROUP BY g, s, toDate(d))) ENGINE = MergeTree PARTITION BY g % 2 ORDER BY k;
INSERT INTO t SELECT number, number % 5, toString(number % 3), toDateTime('2024-01-30 00:00:00') + number * 300, if(number % 5 = 0, NULL, number % 11) FROM numbers(1000);
INSERT INTO t SELECT number * 7 + 1000, 1, 'x', toDateTime('2024-03-01 00:00:00'), 1 FROM numbers(10);
SELECT g, count(), sum(k), avg(n), max(n) FROM t GROUP BY g ORDER BY g SETTINGS force_optimize_projection = 1;
--| g	count()	sum(k)	avg(n)	max(n)
--| UInt8	UInt64	UInt64	Nullable(Float64)	Nullable(Int32)
--| 0	200	99500	\N	\N
--| 1	210	110015	4.795238095238095	10
--| 2	200	99900	4.995	10
--| 3	200	100100	5.005	10
--| 4	200	100300	5.015	10
SELECT toStartOfMonth(toDate(d)) AS month, uniqExact(k), sumIf(k, n > 3) FROM t WHERE s != '1' AND g < 4 GROUP BY month ORDER BY month SETTINGS force_optimize_projection_name = 'p';
--| month	uniqExact(k)	sumIf(k, greater(n, 3))
--| Date	UInt64	UInt64
--| 2024-01-01	308	41178
--| 2024-02-01	226	86330
--| 2024-03-01	10	0
SELECT quantileExact(0.5)(k), argMax(s, k), sum(k) / count() FROM t SETTINGS force_optimize_projection = 1;
--| quantileExact(0.5)(k)	argMax(s, k)	divide(sum(k), count())
--| UInt32	String	Float64
--| 505	x	504.76732673267327
SELECT g % 2 AS odd, sum(k) FROM t GROUP BY odd WITH TOTALS HAVING sum(k) > 0 ORDER BY odd SETTINGS force_optimize_projection = 1;
--| odd	sum(k)
--| UInt8	UInt64
--| 0	299700
--| 1	210115
--|
--| 0	509815
SELECT g, s, count() FROM t WHERE g < 2 GROUP BY ROLLUP(g, s) ORDER BY g, s, 3 SETTINGS force_optimize_projection = 1;
--| g	s	count()
--| UInt8	LowCardinality(String)	UInt64
--| 0		200
--| 0		410
--| 0	0	67
--| 0	1	66
--| 0	2	67
--| 1		210
--| 1	0	67
--| 1	1	67
--| 1	2	66
--| 1	x	10
SELECT DISTINCT s FROM t ORDER BY s SETTINGS force_optimize_projection = 1;
--| s
--| LowCardinality(String)
--| 0
--| 1
--| 2
--| x
SELECT sum(k), max(n) FROM t WHERE s = 'none';
--| sum(k)	max(n)
--| UInt64	Nullable(Int32)
--| 0	\N
SELECT sum(n) FROM t SETTINGS force_optimize_projection = 1;
--! 584
SELECT sum(k) FROM t WHERE k > 5 SETTINGS force_optimize_projection = 1;
--! 584
SELECT sum(k) FROM t GROUP BY toHour(d) SETTINGS force_optimize_projection = 1;
--! 584
SELECT sum(n) FROM t SETTINGS force_optimize_projection = 1, optimize_use_projections = 0;
--| sum(n)
--| Nullable(Int64)
--| 4010
SELECT sum(k) FROM t SETTINGS force_optimize_projection_name = 'other';
--! 117
OPTIMIZE TABLE t FINAL;
SELECT partition, name, rows, parent_rows FROM system.projection_parts WHERE table = 't' AND active ORDER BY partition;
--| partition	name	rows	parent_rows
--| String	String	UInt64	UInt64
--| 0	p	36	600
--| 1	p	25	410

-- case sorted
CREATE TABLE t (k UInt32, user UInt32, note String, PROJECTION by_user (SELECT user, k ORDER BY user)) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 16;
INSERT INTO t SELECT number, number * 37 % 500, toString(number) FROM numbers(2000);
SELECT k FROM t WHERE user = 74 ORDER BY k SETTINGS force_optimize_projection = 1;
--| k
--| UInt32
--| 2
--| 502
--| 1002
--| 1502
SELECT sum(k) FROM t WHERE user BETWEEN 10 AND 12 SETTINGS force_optimize_projection_name = 'by_user';
--| sum(k)
--| UInt64
--| 11436
SELECT note FROM t WHERE user = 74 ORDER BY k;
--| note
--| String
--| 2
--| 502
--| 1002
--| 1502
SELECT user FROM t ORDER BY user DESC LIMIT 5;
--| user
--| UInt32
--| 499
--| 499
--| 499
--| 499
--| 498
SELECT name, rows FROM system.projection_parts WHERE table = 't' AND active;
--| name	rows
--| String	UInt64
--| by_user	2000

-- case add_materialize_clear_drop
CREATE TABLE t (k UInt32, g UInt8) ENGINE = MergeTree PARTITION BY k % 2 ORDER BY k;
INSERT INTO t SELECT number, number % 3 FROM numbers(100);
ALTER TABLE t ADD PROJECTION p (SELECT g, sum(k) GROUP BY g);
ALTER TABLE t ADD PROJECTION p (SELECT count());
--! 583
ALTER TABLE t ADD PROJECTION IF NOT EXISTS p (SELECT count());
SELECT g, sum(k) FROM t GROUP BY g SETTINGS force_optimize_projection = 1;
--! 584
ALTER TABLE t MATERIALIZE PROJECTION p IN PARTITION 1 SETTINGS mutations_sync = 2;
SELECT partition, rows FROM system.projection_parts WHERE table = 't' AND active ORDER BY partition;
--| partition	rows
--| String	UInt64
--| 1	3
SELECT g, sum(k) FROM t GROUP BY g ORDER BY g SETTINGS force_optimize_projection = 1;
--| g	sum(k)
--| UInt8	UInt64
--| 0	1683
--| 1	1617
--| 2	1650
ALTER TABLE t MATERIALIZE PROJECTION p SETTINGS mutations_sync = 2;
SELECT partition, rows FROM system.projection_parts WHERE table = 't' AND active ORDER BY partition;
--| partition	rows
--| String	UInt64
--| 0	3
--| 1	3
ALTER TABLE t CLEAR PROJECTION p IN PARTITION 1 SETTINGS mutations_sync = 2;
SELECT partition, rows FROM system.projection_parts WHERE table = 't' AND active ORDER BY partition;
--| partition	rows
--| String	UInt64
--| 0	3
ALTER TABLE t DROP PROJECTION p SETTINGS mutations_sync = 2;
SELECT count() FROM system.projection_parts WHERE table = 't' AND active;
--| count()
--| UInt64
--| 0
SELECT g, sum(k) FROM t GROUP BY g SETTINGS force_optimize_projection = 1;
--! 584
ALTER TABLE t DROP PROJECTION p;
--! 582
ALTER TABLE t DROP PROJECTION IF EXISTS p;
ALTER TABLE t MATERIALIZE PROJECTION p;

-- case bad_definitions
CREATE TABLE t (k UInt32, g UInt8) ENGINE = MergeTree ORDER BY k;
ALTER TABLE t ADD PROJECTION p (SELECT k);
--! 36
ALTER TABLE t ADD PROJECTION p (SELECT g, count() GROUP BY g ORDER BY g);
--! 583
ALTER TABLE t ADD PROJECTION p (SELECT k ORDER BY g DESC);
--! 62
ALTER TABLE t ADD PROJECTION p (SELECT k, count() GROUP BY g);
--! 215
ALTER TABLE t ADD PROJECTION p (SELECT missing ORDER BY g);
--! 47
ALTER TABLE t ADD PROJECTION p (SELECT g, count() GROUP BY g HAVING g > 1);
--! 62
ALTER TABLE t ADD PROJECTION p (SELECT k FROM t ORDER BY g);
--! 62
ALTER TABLE t ADD PROJECTION p (SELECT k ORDER BY g LIMIT 1);
--! 62
CREATE TABLE twice (k UInt32, PROJECTION p (SELECT count()), PROJECTION p (SELECT sum(k))) ENGINE = MergeTree ORDER BY k;
--! 583
CREATE TABLE many (k UInt32, PROJECTION p (SELECT count()), PROJECTION q (SELECT sum(k))) ENGINE = MergeTree ORDER BY k SETTINGS max_projections = 1;
--! 290
CREATE TABLE plain (k UInt32, PROJECTION p (SELECT count())) ENGINE = Memory;
--! 36

-- case altering_columns
CREATE TABLE t (k UInt32, g UInt8, v UInt8, d DateTime, other UInt8, PROJECTION p (SELECT g, toDate(d), sum(v) GROUP BY g, toDate(d))) ENGINE = MergeTree ORDER BY k;
INSERT INTO t SELECT number, number % 2, number, 86400 * (number % 3), 0 FROM numbers(20);
ALTER TABLE t DROP COLUMN v;
--! 47
ALTER TABLE t RENAME COLUMN g TO h;
--! 47
ALTER TABLE t MODIFY COLUMN g UInt16;
--! 524
ALTER TABLE t MODIFY COLUMN v UInt16;
--! 70
ALTER TABLE t MODIFY COLUMN v String;
--! 43
ALTER TABLE t MODIFY COLUMN d Date SETTINGS mutations_sync = 2;
ALTER TABLE t RENAME COLUMN other TO another;
ALTER TABLE t UPDATE v = v + 1, g = 5 WHERE k < 5 SETTINGS mutations_sync = 2;
SELECT g, sum(v) FROM t GROUP BY g ORDER BY g SETTINGS force_optimize_projection = 1;
--| g	sum(v)
--| UInt8	UInt64
--| 0	84
--| 1	96
--| 5	15

-- case all_columns_follow_the_table
CREATE TABLE t (k UInt32, g UInt32, PROJECTION p (SELECT * ORDER BY g)) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 4;
INSERT INTO t SELECT number, number % 25 FROM numbers(100);
ALTER TABLE t ADD COLUMN added UInt32 DEFAULT k * 2;
INSERT INTO t VALUES (100, 7, 1);
SELECT * FROM t WHERE g = 7 ORDER BY k;
--| k	g	added
--| UInt32	UInt32	UInt32
--| 7	7	14
--| 32	7	64
--| 57	7	114
--| 82	7	164
--| 100	7	1
ALTER TABLE t DROP COLUMN added;
SELECT * FROM t WHERE g = 7 ORDER BY k SETTINGS force_optimize_projection = 1;
--| k	g
--| UInt32	UInt32
--| 7	7
--| 32	7
--| 57	7
--| 82	7
--| 100	7

-- case lightweight_delete
CREATE TABLE t (k UInt32, g UInt8, PROJECTION p (SELECT g, sum(k) GROUP BY g)) ENGINE = MergeTree PARTITION BY k % 2 ORDER BY k;
INSERT INTO t SELECT number, number % 3 FROM numbers(30);
DELETE FROM t WHERE k = 4;
--! 344
ALTER TABLE t MODIFY SETTING lightweight_mutation_projection_mode = 'rebuild';
DELETE FROM t WHERE k = 4;
SELECT partition FROM system.projection_parts WHERE table = 't' AND active ORDER BY partition;
--| partition
--| String
--| 0
--| 1
ALTER TABLE t MODIFY SETTING lightweight_mutation_projection_mode = 'drop';
DELETE FROM t WHERE k = 5;
SELECT partition FROM system.projection_parts WHERE table = 't' AND active ORDER BY partition;
--| partition
--| String
--| 0
SELECT g, sum(k) FROM t GROUP BY g ORDER BY g;
--| g	sum(k)
--| UInt8	UInt64
--| 0	135
--| 1	141
--| 2	150

-- case engines_that_combine_rows
CREATE TABLE t (k UInt32, g UInt8, PROJECTION p (SELECT g, sum(k) GROUP BY g)) ENGINE = ReplacingMergeTree ORDER BY k;
--! 344
CREATE TABLE t (k UInt32, g UInt8) ENGINE = ReplacingMergeTree ORDER BY k;
ALTER TABLE t ADD PROJECTION p (SELECT g, sum(k) GROUP BY g);
--! 344
ALTER TABLE t MODIFY SETTING deduplicate_merge_projection_mode = 'rebuild';
ALTER TABLE t ADD PROJECTION p (SELECT g, sum(k) GROUP BY g);
INSERT INTO t SELECT number, 1 FROM numbers(10);
INSERT INTO t SELECT number, 2 FROM numbers(5);
SELECT g, sum(k) FROM t FINAL GROUP BY g ORDER BY g;
--| g	sum(k)
--| UInt8	UInt64
--| 1	35
--| 2	10
SELECT g, sum(k) FROM t FINAL GROUP BY g SETTINGS force_optimize_projection = 1;
--! 584
OPTIMIZE TABLE t FINAL;
SELECT g, sum(k) FROM t GROUP BY g ORDER BY g SETTINGS force_optimize_projection = 1;
--| g	sum(k)
--| UInt8	UInt64
--| 1	35
--| 2	10
ALTER TABLE t MODIFY SETTING deduplicate_merge_projection_mode = 'drop';
INSERT INTO t VALUES (9, 3);
OPTIMIZE TABLE t FINAL;
SELECT count() FROM system.projection_parts WHERE table = 't' AND active;
--| count()
--| UInt64
--| 0
SELECT g, sum(k) FROM t GROUP BY g ORDER BY g;
--| g	sum(k)
--| UInt8	UInt64
--| 1	26
--| 2	10
--| 3	9

-- case deduplicate_and_sample
CREATE TABLE t (k UInt32, g UInt8, PROJECTION p (SELECT g, count() GROUP BY g), PROJECTION o (SELECT * ORDER BY g)) ENGINE = MergeTree ORDER BY intHash32(k) SAMPLE BY intHash32(k);
INSERT INTO t SELECT number % 50, number % 2 FROM numbers(100);
SELECT g, count() FROM t SAMPLE 0.5 GROUP BY g ORDER BY g;
--| g	count()
--| UInt8	UInt64
--| 0	32
--| 1	34
SELECT g, count() FROM t SAMPLE 0.5 GROUP BY g SETTINGS force_optimize_projection = 1;
--! 584
OPTIMIZE TABLE t FINAL DEDUPLICATE;
--! 344
ALTER TABLE t MODIFY SETTING deduplicate_merge_projection_mode = 'rebuild';
OPTIMIZE TABLE t FINAL DEDUPLICATE;
SELECT g, count() FROM t GROUP BY g ORDER BY g SETTINGS force_optimize_projection_name = 'p';
--| g	count()
--| UInt8	UInt64
--| 0	25
--| 1	25

-- case partitions_carry_their_projections
CREATE TABLE t (k UInt32, g UInt8, PROJECTION p (SELECT g, sum(k) GROUP BY g)) ENGINE = MergeTree PARTITION BY k % 3 ORDER BY k;
CREATE TABLE u AS t;
INSERT INTO t SELECT number, number % 2 FROM numbers(30);
ALTER TABLE t MOVE PARTITION 0 TO TABLE u;
ALTER TABLE u REPLACE PARTITION 1 FROM t;
ALTER TABLE t DETACH PARTITION 2;
SELECT g, sum(k) FROM t GROUP BY g ORDER BY g SETTINGS force_optimize_projection = 1;
--| g	sum(k)
--| UInt8	UInt64
--| 0	80
--| 1	65
ALTER TABLE t ATTACH PARTITION 2;
SELECT table, partition, rows FROM system.projection_parts WHERE active ORDER BY table, partition;
--| table	partition	rows
--| String	String	UInt64
--| t	1	2
--| t	2	2
--| u	0	2
--| u	1	2
SELECT g, sum(k) FROM u GROUP BY g ORDER BY g SETTINGS force_optimize_projection = 1;
--| g	sum(k)
--| UInt8	UInt64
--| 0	140
--| 1	140

-- case states_of_states
CREATE TABLE t (g UInt8, h UInt8, total AggregateFunction(sum, UInt64), PROJECTION p (SELECT g, sumMerge(total) GROUP BY g)) ENGINE = AggregatingMergeTree ORDER BY (h, g) SETTINGS deduplicate_merge_projection_mode = 'rebuild';
INSERT INTO t SELECT number % 2 AS g, number % 7 AS h, sumState(number) FROM numbers(100) GROUP BY g, h;
SELECT g, sumMerge(total) FROM t GROUP BY g ORDER BY g SETTINGS force_optimize_projection = 1;
--| g	sumMerge(total)
--| UInt8	UInt64
--| 0	2450
--| 1	2500
