-- case refused_definitions
CREATE TABLE t (a UInt8) ENGINE = Memory ORDER BY a;
--! 36
CREATE TABLE t (a UInt8) ENGINE = Memory(1);
--! 42
CREATE TABLE t (a UInt8, INDEX i a TYPE minmax) ENGINE = Memory;
--! 36
CREATE TABLE t (a Date, b UInt8 TTL a) ENGINE = Log;
--! 36
CREATE TABLE t (a UInt8 CODEC(Delta)) ORDER BY a;
--! 36
CREATE TABLE t (a UInt8 CODEC(lz4)) ORDER BY a;
--! 432
CREATE TABLE t (a UInt8 CODEC(ZSTD(30))) ORDER BY a;
--! 433
CREATE TABLE t (a UInt8 CODEC(LZ4(1))) ORDER BY a;
--! 378
CREATE TABLE t (a UInt8 CODEC(Delta(3), LZ4)) ORDER BY a;
--! 433
CREATE TABLE t (a String CODEC(Delta, LZ4)) ORDER BY a;
--! 36
CREATE TABLE t (a String CODEC(T64)) ORDER BY a;
--! 431
CREATE TABLE t (a UInt8 CODEC(Gorilla)) ORDER BY a;
--! 36
CREATE TABLE t (a UInt8 CODEC(NONE, LZ4)) ORDER BY a;
--! 36
CREATE TABLE t (a UInt8 CODEC(LZ4, Delta)) ORDER BY a;
--! 36
CREATE TABLE t (a UInt8, b UInt8 ALIAS a CODEC(LZ4)) ORDER BY a;
--! 36
CREATE TABLE t (a UInt8, INDEX i a TYPE foo) ORDER BY a;
--! 80
CREATE TABLE t (a UInt8, INDEX i a TYPE set) ORDER BY a;
--! 80
CREATE TABLE t (a UInt8, INDEX i a TYPE bloom_filter(2)) ORDER BY a;
--! 36
CREATE TABLE t (a Decimal(9, 2), INDEX i a TYPE bloom_filter) ORDER BY a;
--! 44
CREATE TABLE t (a UInt8, INDEX i a TYPE tokenbf_v1(1, 1, 1)) ORDER BY a;
--! 36
CREATE TABLE t (a String, INDEX i a TYPE tokenbf_v1(1, 1)) ORDER BY a;
--! 36
CREATE TABLE t (a String, INDEX i a TYPE ngrambf_v1(0, 1, 1, 1)) ORDER BY a;
--! 36
CREATE TABLE t (a UInt8, INDEX i a TYPE minmax, INDEX i a TYPE minmax) ORDER BY a;
--! 127
CREATE TABLE t (a UInt8, INDEX i 1 TYPE minmax) ORDER BY a;
--! 80
CREATE TABLE t (a UInt8, INDEX i a + rand() TYPE minmax) ORDER BY a;
--! 36
CREATE TABLE t (a UInt8, INDEX i b TYPE minmax) ORDER BY a;
--! 47
CREATE TABLE t (a UInt8, INDEX i a TYPE minmax GRANULARITY 0) ORDER BY a;
--! 36
CREATE TABLE t (a Int8) ORDER BY a SAMPLE BY a;
--! 59
CREATE TABLE t (a Date) ORDER BY a TTL a, a + 1;
--! 450
CREATE TABLE t (a Date, b UInt8) ORDER BY a TTL a GROUP BY b;
--! 450
CREATE TABLE t (a Date, b UInt8) ORDER BY a TTL a GROUP BY a SET b = 1;
--! 450
CREATE TABLE t (a Date) ORDER BY a TTL now();
--! 36
CREATE TABLE t (a Date) ORDER BY a TTL a TO DISK 'nowhere';
--! 450
CREATE TABLE t (a Date, b Nullable(Date)) ORDER BY a TTL b;
--! 450
CREATE TABLE t (a Date) ORDER BY a SETTINGS storage_policy = 'none';
--! 478
CREATE TABLE t (a Date) ENGINE = SummingMergeTree(c) ORDER BY a;
--! 16
CREATE TABLE t (a UInt8, b UInt8) ENGINE = SummingMergeTree(a) ORDER BY a;
--! 36
CREATE TABLE t (a UInt8, b UInt8, c Int8) ENGINE = ReplacingMergeTree(b, c) ORDER BY a;
--! 169
CREATE TABLE t (a UInt8, b UInt8) ENGINE = ReplacingMergeTree(b, b) ORDER BY a;
--! 36
CREATE TABLE t (a UInt8) ENGINE = ReplacingMergeTree(1) ORDER BY a;
--! 36
CREATE TABLE t (a UInt8) ENGINE = MergeTree(a) ORDER BY a;
--! 42
CREATE TABLE t (a UInt8, CONSTRAINT c CHECK z) ORDER BY a;
--! 47
CREATE TABLE t (a Float32) PARTITION BY a ORDER BY a;
--! 36
CREATE TABLE t (a UInt8) ENGINE = MergeTree SETTINGS create_table_empty_primary_key_by_default = 0;
--! 36
CREATE TABLE t (k UInt8, x SimpleAggregateFunction(max, UInt8), z String) ENGINE = AggregatingMergeTree ORDER BY k;
--! 36

-- case show_everything
CREATE TABLE t (k UInt32 CODEC(Delta, ZSTD), at DateTime DEFAULT now() COMMENT 'x' CODEC(DoubleDelta), f Float64 CODEC(Gorilla) TTL at + INTERVAL 1 DAY, g Float32 CODEC(FPC), s String CODEC(LZ4HC), z Array(Nullable(Int16)) CODEC(Delta, Default), y UInt8 CODEC(GCD, LZ4), n Int64 CODEC(T64, LZ4), e UInt8 EPHEMERAL, p Tuple(a UInt8, b String), INDEX i (k, s) TYPE minmax, INDEX j lower(s) TYPE bloom_filter(0.1) GRANULARITY 3, CONSTRAINT c CHECK k > 0, CONSTRAINT d ASSUME k < 4) ENGINE = SummingMergeTree((n, y)) PARTITION BY toYYYYMM(at) ORDER BY (k, s) SAMPLE BY k TTL at + INTERVAL 1 DAY DELETE WHERE k = 1, at + INTERVAL 2 DAY GROUP BY k SET f = max(f), at + INTERVAL 3 DAY RECOMPRESS CODEC(ZSTD), at + INTERVAL 1 YEAR DELETE, at TO DISK 'default' SETTINGS merge_with_ttl_timeout = 5, max_partitions_to_read = -1 COMMENT 'c';
SHOW CREATE t;
--| statement
--| String
--| CREATE TABLE conformance.t\n(\n    `k` UInt32 CODEC(Delta(4), ZSTD(1)),\n    `at` DateTime DEFAULT now() COMMENT \'x\' CODEC(DoubleDelta),\n    `f` Float64 CODEC(Gorilla(8)) TTL at + toIntervalDay(1),\n    `g` Float32 CODEC(FPC(12)),\n    `s` String CODEC(LZ4HC(0)),\n    `z` Array(Nullable(Int16)) CODEC(Delta(2), Default),\n    `y` UInt8 CODEC(GCD, LZ4),\n    `n` Int64 CODEC(T64, LZ4),\n    `e` UInt8 EPHEMERAL,\n    `p` Tuple(\n        a UInt8,\n        b String),\n    INDEX i (k, s) TYPE minmax GRANULARITY 1,\n    INDEX j lower(s) TYPE bloom_filter(0.1) GRANULARITY 3,\n    CONSTRAINT c CHECK k > 0,\n    CONSTRAINT d ASSUME k < 4\n)\nENGINE = SummingMergeTree((n, y))\nPARTITION BY toYYYYMM(at)\nORDER BY (k, s)\nSAMPLE BY k\nTTL at + toIntervalDay(1) WHERE k = 1, at + toIntervalDay(2) GROUP BY k SET f = max(f), at + toIntervalDay(3) RECOMPRESS CODEC(ZSTD), at + toIntervalYear(1), at TO DISK \'default\'\nSETTINGS merge_with_ttl_timeout = 5, max_partitions_to_read = -1, index_granularity = 8192\nCOMMENT \'c\'
DESCRIBE t;
--| name	type	default_type	default_expression	comment	codec_expression	ttl_expression
--| String	String	String	String	String	String	String
--| k	UInt32				Delta(4), ZSTD(1)	
--| at	DateTime	DEFAULT	now()	x	DoubleDelta	
--| f	Float64				Gorilla(8)	at + toIntervalDay(1)
--| g	Float32				FPC(12)	
--| s	String				LZ4HC(0)	
--| z	Array(Nullable(Int16))				Delta(2), Default	
--| y	UInt8				GCD, LZ4	
--| n	Int64				T64, LZ4	
--| e	UInt8	EPHEMERAL	defaultValueOfTypeName(\'UInt8\')			
--| p	Tuple(\n    a UInt8,\n    b String)					
CREATE TABLE u (a UInt8);
SHOW CREATE u;
--| statement
--| String
--| CREATE TABLE conformance.u\n(\n    `a` UInt8\n)\nENGINE = MergeTree\nORDER BY tuple()\nSETTINGS index_granularity = 8192
CREATE TABLE j (a UInt8, b UInt8) ENGINE = Join(ANY, LEFT, a);
SHOW CREATE j;
--| statement
--| String
--| CREATE TABLE conformance.j\n(\n    `a` UInt8,\n    `b` UInt8\n)\nENGINE = Join(ANY, LEFT, a)

-- case plain_engines
CREATE TABLE t (a UInt8) ENGINE = StripeLog;
INSERT INTO t VALUES (3), (1);
INSERT INTO t VALUES (2);
SELECT * FROM t SETTINGS max_threads = 1, final = 1;
--| a
--| UInt8
--| 3
--| 1
--| 2
SELECT * FROM t FINAL;
--! 181
OPTIMIZE TABLE t;
--! 48

-- case constraints
CREATE TABLE t (a Nullable(UInt8), b UInt8 MATERIALIZED ifNull(a, 9), CONSTRAINT known CHECK a > 1, CONSTRAINT small CHECK b < 5, CONSTRAINT hope ASSUME a = 0);
INSERT INTO t VALUES (NULL);
--! 469
INSERT INTO t VALUES (2), (7);
--! 469
INSERT INTO t VALUES (2), (3);
SELECT * FROM t;
--| a
--| Nullable(UInt8)
--| 2
--| 3

-- case cleanup
CREATE TABLE t (a UInt8, v UInt8, d UInt8) ENGINE = ReplacingMergeTree(v, d) ORDER BY a;
INSERT INTO t VALUES (1, 1, 2);
--! 117
OPTIMIZE TABLE t FINAL CLEANUP;
--! 344
CREATE TABLE u AS t ENGINE = ReplacingMergeTree(v, d) ORDER BY a SETTINGS allow_experimental_replacing_merge_with_cleanup = 1;
INSERT INTO u VALUES (1, 1, 0), (2, 1, 0);
INSERT INTO u VALUES (1, 2, 1);
OPTIMIZE TABLE u FINAL CLEANUP;
SELECT * FROM u;
--| a	v	d
--| UInt8	UInt8	UInt8
--| 2	1	0

-- case deduplicate
CREATE TABLE t (k UInt8, v Nullable(UInt8), m UInt64 MATERIALIZED rand()) ORDER BY k;
INSERT INTO t VALUES (1, 1), (1, NULL), (1, 1), (2, 1);
INSERT INTO t VALUES (1, NULL), (2, 1), (2, 2);
OPTIMIZE TABLE t FINAL DEDUPLICATE;
SELECT count() FROM t;
--| count()
--| UInt64
--| 7
OPTIMIZE TABLE t FINAL DEDUPLICATE BY *;
SELECT * FROM t ORDER BY ALL;
--| k	v
--| UInt8	Nullable(UInt8)
--| 1	1
--| 1	\N
--| 2	1
--| 2	2
OPTIMIZE TABLE t FINAL DEDUPLICATE BY * EXCEPT v;
SELECT * FROM t;
--| k	v
--| UInt8	Nullable(UInt8)
--| 1	1
--| 2	1
OPTIMIZE TABLE t FINAL DEDUPLICATE BY k, z;
--! 16
OPTIMIZE TABLE t FINAL DEDUPLICATE BY k, k;
--! 52

-- case summing_types
CREATE TABLE t (k UInt8, n Nullable(Int32), b Bool, w Int8, d Decimal(9, 2), f Float32, m Map(UInt8, UInt8), e Enum8('a' = 1, 'b' = 2)) ENGINE = SummingMergeTree ORDER BY k;
INSERT INTO t VALUES (1, NULL, 1, 100, 9999999, 0.5, {1: 1}, 'a'), (1, 2, 1, 100, 9999999, 0.25, {1: 2}, 'a'), (1, 2, 1, 1, 9999999, 1, {}, 'b'), (2, NULL, 0, 0, 0, 0, {}, 'a'), (3, 0, 0, 0, 0, 0, {}, 'a');
SELECT * FROM t;
--| k	n	b	w	d	f	m	e
--| UInt8	Nullable(Int32)	Bool	Int8	Decimal(9, 2)	Float32	Map(UInt8, UInt8)	Enum8(\'a\' = 1, \'b\' = 2)
--| 1	4	true	-55	-12949675.96	1.75	{1:1}	a
--| 3	0	false	0	0	0	{}	a

-- case summing_maps
CREATE TABLE t (k UInt8, n Int8, aMap Nested(id String, v Int8, w Float64), bMap Nested(id UInt8, xKey UInt8, v Int8), other Nested(id UInt8, v Int8)) ENGINE = SummingMergeTree(n) ORDER BY k;
INSERT INTO t VALUES (1, 0, ['b', 'a', 'a', 'c'], [1, 1, 1, 0], [0, 1, 2, 0], [], [], [], [1], [1]), (2, 0, ['a'], [0], [0], [], [], [], [], []), (4, 1, [], [], [], [2, 1], [1, 1], [1, 1], [1], [1]), (4, 1, [], [], [], [1, 2], [1, 2], [1, 1], [1], [1]);
SELECT * FROM t;
--| k	n	aMap.id	aMap.v	aMap.w	bMap.id	bMap.xKey	bMap.v	other.id	other.v
--| UInt8	Int8	Array(String)	Array(Int8)	Array(Float64)	Array(UInt8)	Array(UInt8)	Array(Int8)	Array(UInt8)	Array(Int8)
--| 1	0	['a','b']	[2,1]	[3,0]	[]	[]	[]	[1]	[1]
--| 2	0	[]	[]	[]	[]	[]	[]	[]	[]
--| 4	2	[]	[]	[]	[1,2,2]	[1,1,2]	[2,1,1]	[1]	[1]

-- case final_across_partitions
CREATE TABLE t (k Nullable(Float64), p UInt8) ENGINE = ReplacingMergeTree PARTITION BY p ORDER BY k SETTINGS allow_nullable_key = 1;
INSERT INTO t VALUES (1, 2), (NULL, 2), (nan, 2);
INSERT INTO t VALUES (1, 1), (NULL, 1), (2, 1), (nan, 1);
SELECT * FROM t FINAL ORDER BY k;
--| k	p
--| Nullable(Float64)	UInt8
--| 1	2
--| 2	1
--| nan	2
--| \N	2
SELECT * FROM t FINAL WHERE p = 1;
--| k	p
--| Nullable(Float64)	UInt8
--| 2	1
SELECT * FROM t FINAL PREWHERE p = 1 ORDER BY k;
--| k	p
--| Nullable(Float64)	UInt8
--| 1	1
--| 2	1
--| nan	1
--| \N	1
SELECT count() FROM t FINAL WHERE p = 1 SETTINGS do_not_merge_across_partitions_select_final = 1;
--| count()
--| UInt64
--| 4
SELECT count() FROM (SELECT * FROM t) SETTINGS final = 1;
--| count()
--| UInt64
--| 4

-- case versioned_final
CREATE TABLE t (k UInt8, x UInt8, s Int8, v UInt8) ENGINE = VersionedCollapsingMergeTree(s, v) ORDER BY k;
INSERT INTO t VALUES (1, 1, 1, 1), (1, 2, 1, 1), (2, 5, -1, 1), (3, 7, 1, 2);
INSERT INTO t VALUES (1, 3, 1, 1), (2, 6, -1, 1), (3, 8, -1, 1);
INSERT INTO t VALUES (1, 4, -1, 1);
SELECT * FROM t FINAL ORDER BY ALL;
--| k	x	s	v
--| UInt8	UInt8	Int8	UInt8
--| 1	1	1	1
--| 1	2	1	1
--| 2	5	-1	1
--| 2	6	-1	1
--| 3	7	1	2
--| 3	8	-1	1

-- case ttl_group_by
CREATE TABLE t (k UInt8, j UInt8, d Date, x UInt8, y UInt8) ORDER BY (k, j) TTL d + 1 GROUP BY k SET x = sum(x) + count(), j = max(j);
INSERT INTO t VALUES (1, 1, '2001-01-01', 1, 1), (1, 3, '2001-01-02', 4, 3), (1, 4, '2100-01-02', 4, 3), (1, 5, '2100-01-02', 4, 3);
OPTIMIZE TABLE t FINAL;
SELECT k, j, d, y FROM t ORDER BY ALL;
--| k	j	d	y
--| UInt8	UInt8	Date	UInt8
--| 1	3	2001-01-01	1
--| 1	4	2100-01-02	3
--| 1	5	2100-01-02	3

-- case ttl_columns
CREATE TABLE t (k UInt8, d DateTime64(3), x UInt8 DEFAULT k + 7 TTL d + INTERVAL 1 HOUR, y Nullable(String) TTL toDate(d)) ORDER BY k;
INSERT INTO t VALUES (1, '2001-01-01', 1, 'a'), (2, '2100-01-01', 2, 'b'), (3, 0, 3, 'c');
OPTIMIZE TABLE t FINAL;
SELECT * FROM t;
--| k	d	x	y
--| UInt8	DateTime64(3)	UInt8	Nullable(String)
--| 1	2001-01-01 00:00:00.000	8	\N
--| 2	2100-01-01 00:00:00.000	2	b
--| 3	1970-01-01 00:00:00.000	10	c

-- case sample_sizes
CREATE TABLE t (u UInt8) ORDER BY u SAMPLE BY u SETTINGS index_granularity = 8;
INSERT INTO t SELECT number FROM numbers(256);
SELECT count(), min(u), any(_sample_factor) FROM t SAMPLE 0.3 OFFSET 0.1;
--| count()	min(u)	any(_sample_factor)
--| UInt64	UInt8	Float64
--| 77	25	3.3333333333333335
SELECT count(), any(_sample_factor) FROM t SAMPLE 100;
--| count()	any(_sample_factor)
--| UInt64	Float64
--| 100	2.56
SELECT count(), any(_sample_factor) FROM t SAMPLE 1000;
--| count()	any(_sample_factor)
--| UInt64	Float64
--| 256	1
SELECT count(), any(_sample_factor) FROM t SAMPLE 0;
--| count()	any(_sample_factor)
--| UInt64	Float64
--| 256	1
SELECT count(), any(_sample_factor) FROM t SAMPLE 1/2 OFFSET 3/4;
--| count()	any(_sample_factor)
--| UInt64	Float64
--| 64	2
SELECT count() FROM t SAMPLE 1e-2;
--| count()
--| UInt64
--| 2
SELECT count() FROM t SAMPLE 1 OFFSET 1/2;
--! 69

-- case columns_that_parts_lack
CREATE TABLE t (k UInt8, a Nullable(Int32), s String, n Nested(x UInt8), INDEX i s TYPE bloom_filter) ORDER BY k SETTINGS index_granularity = 1;
INSERT INTO t VALUES (1, NULL, '7', [1, 2]), (2, 300, '8', []);
ALTER TABLE t ADD COLUMN z Int64 DEFAULT k * 10, ADD COLUMN n.y Array(String);
ALTER TABLE t ADD COLUMN w String MATERIALIZED concat(s, toString(z));
ALTER TABLE t MODIFY COLUMN a Int32 DEFAULT 5;
ALTER TABLE t ADD INDEX j z TYPE set(0);
INSERT INTO t (k, s, z) VALUES (3, '9', 1);
SELECT *, w FROM t ORDER BY k;
--| k	a	s	n.x	z	n.y	w
--| UInt8	Int32	String	Array(UInt8)	Int64	Array(String)	String
--| 1	5	7	[1,2]	10	['','']	710
--| 2	300	8	[]	20	[]	820
--| 3	5	9	[]	1	[]	91
SELECT w FROM t WHERE z = 20 AND s = '8';
--| w
--| String
--| 820
SELECT min(z), max(z), count() FROM t;
--| min(z)	max(z)	count()
--| Int64	Int64	UInt64
--| 1	20	3
OPTIMIZE TABLE t FINAL;
SELECT *, w FROM t WHERE z IN (1, 10) ORDER BY k;
--| k	a	s	n.x	z	n.y	w
--| UInt8	Int32	String	Array(UInt8)	Int64	Array(String)	String
--| 1	5	7	[1,2]	10	['','']	710
--| 3	5	9	[]	1	[]	91

-- case final_with_joins_and_views
CREATE TABLE t (k UInt8, v UInt8) ENGINE = ReplacingMergeTree ORDER BY k;
INSERT INTO t VALUES (1, 1), (2, 1);
INSERT INTO t VALUES (1, 2);
SELECT a.k, b.k FROM t AS a FINAL JOIN t AS b FINAL ON a.v = b.v ORDER BY ALL;
--| k	b.k
--| UInt8	UInt8
--| 1	1
--| 2	2
SELECT k FROM t FINAL WHERE v IN (SELECT min(v) FROM t FINAL);
--| k
--| UInt8
--| 2
CREATE VIEW v AS SELECT * FROM t FINAL;
SELECT k FROM v WHERE v = 1;
--| k
--| UInt8
--| 2
CREATE TABLE m AS t ENGINE = Merge(currentDatabase(), '^t$');
SELECT * FROM m FINAL ORDER BY k;
--| k	v
--| UInt8	UInt8
--| 1	2
--| 2	1
SELECT k, v FROM t FINAL ORDER BY k DESC LIMIT 1;
--| k	v
--| UInt8	UInt8
--| 2	1

-- case mutations_ignore_final
CREATE TABLE t (k UInt8, v UInt8) ENGINE = CollapsingMergeTree(k) ORDER BY v;
--! 169
CREATE TABLE u (k UInt8, v UInt8, s Int8) ENGINE = CollapsingMergeTree(s) ORDER BY k;
INSERT INTO u VALUES (1, 1, -1), (2, 1, 1);
ALTER TABLE u UPDATE v = 5 WHERE 1 SETTINGS final = 1, mutations_sync = 2;
SELECT * FROM u;
--| k	v	s
--| UInt8	UInt8	Int8
--| 1	5	-1
--| 2	5	1
ALTER TABLE u UPDATE s = 1 WHERE 1;
--! 420
ALTER TABLE u DROP COLUMN s;
--! 524

-- case aggregating_other_columns
CREATE TABLE t (k UInt8, j UInt8, x SimpleAggregateFunction(sum, UInt64), m UInt8 MATERIALIZED k) ENGINE = AggregatingMergeTree ORDER BY k + j;
CREATE TABLE u (k UInt8, x SimpleAggregateFunction(sumMap, Map(UInt8, UInt64))) ENGINE = AggregatingMergeTree ORDER BY k;
INSERT INTO u VALUES (1, {3: 1, 2: 0, 3: 1}), (2, {1: 1}), (2, {1: 2, 0: 1});
SELECT * FROM u;
--| k	x
--| UInt8	SimpleAggregateFunction(sumMap, Map(UInt8, UInt64))
--| 1	{2:0,3:2}
--| 2	{0:1,1:3}
ALTER TABLE u ADD COLUMN z String;

-- case indexes_on_aliases_and_nulls
CREATE TABLE u (k UInt8, s String, l ALIAS lower(s), n Nullable(UInt8), f FixedString(3), INDEX i l TYPE ngrambf_v1(2, 64, 1, 0), INDEX j n TYPE set(5), INDEX b f TYPE bloom_filter) ORDER BY k SETTINGS index_granularity = 1;
INSERT INTO u VALUES (1, 'Abc', NULL, 'a'), (2, 'xyz', 1, 'ab');
SELECT k FROM u WHERE l LIKE '%ab%' SETTINGS force_data_skipping_indices = 'i';
--| k
--| UInt8
--| 1
SELECT k FROM u WHERE n IS NULL SETTINGS force_data_skipping_indices = 'j';
--| k
--| UInt8
--| 1
SELECT k FROM u WHERE f = 'ab' SETTINGS force_data_skipping_indices = 'b';
--| k
--| UInt8
--| 2
SELECT k FROM u WHERE k = 1 SETTINGS force_data_skipping_indices = 'b';
--! 277
