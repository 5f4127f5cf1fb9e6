-- case replacing_last_insert
CREATE TABLE t (k UInt8, s String) ENGINE = ReplacingMergeTree ORDER BY k;
INSERT INTO t VALUES (1,'a'),(2,'b');
INSERT INTO t VALUES (1,'c');
INSERT INTO t VALUES (2,'d'),(3,'e');
SELECT * FROM t FINAL;
--| k	s
--| UInt8	String
--| 1	c
--| 2	d
--| 3	e
OPTIMIZE TABLE t FINAL;
SELECT * FROM t;
--| k	s
--| UInt8	String
--| 1	c
--| 2	d
--| 3	e

-- case replacing_version_final
CREATE TABLE t (k UInt8, ver UInt32, s String) ENGINE = ReplacingMergeTree(ver) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,5,'a5'),(2,1,'b1'),(3,2,'c2');
INSERT INTO t VALUES (1,3,'a3'),(2,2,'b2'),(4,1,'d1');
INSERT INTO t VALUES (3,2,'c2 later'),(5,0,'e0');
SELECT * FROM t FINAL ORDER BY k;
--| k	ver	s
--| UInt8	UInt32	String
--| 1	5	a5
--| 2	2	b2
--| 3	2	c2 later
--| 4	1	d1
--| 5	0	e0

-- case replacing_version_optimize
CREATE TABLE t (k UInt8, ver UInt32, s String) ENGINE = ReplacingMergeTree(ver) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,5,'a5'),(2,1,'b1'),(3,2,'c2');
INSERT INTO t VALUES (1,3,'a3'),(2,2,'b2'),(4,1,'d1');
INSERT INTO t VALUES (3,2,'c2 later'),(5,0,'e0');
OPTIMIZE TABLE t FINAL;
SELECT * FROM t ORDER BY k;
--| k	ver	s
--| UInt8	UInt32	String
--| 1	5	a5
--| 2	2	b2
--| 3	2	c2 later
--| 4	1	d1
--| 5	0	e0
INSERT INTO t VALUES (1,4,'stale');
SELECT s FROM t FINAL WHERE k = 1;
--| s
--| String
--| a5

-- case replacing_version_Date
CREATE TABLE t (k UInt8, ver Date, s String) ENGINE = ReplacingMergeTree(ver) ORDER BY k;
INSERT INTO t VALUES (1,'2020-01-02','newer');
INSERT INTO t VALUES (1,'2020-01-01','older');
SELECT * FROM t FINAL;
--| k	ver	s
--| UInt8	Date	String
--| 1	2020-01-02	newer

-- case replacing_version_DateTime64_3
CREATE TABLE t (k UInt8, ver DateTime64(3), s String) ENGINE = ReplacingMergeTree(ver) ORDER BY k;
INSERT INTO t VALUES (1,'2020-01-01 00:00:00.002','newer');
INSERT INTO t VALUES (1,'2020-01-01 00:00:00.001','older');
SELECT * FROM t FINAL;
--| k	ver	s
--| UInt8	DateTime64(3)	String
--| 1	2020-01-01 00:00:00.002	newer

-- case replacing_version_UInt64
CREATE TABLE t (k UInt8, ver UInt64, s String) ENGINE = ReplacingMergeTree(ver) ORDER BY k;
INSERT INTO t VALUES (1,18446744073709551615,'newer');
INSERT INTO t VALUES (1,18446744073709551614,'older');
SELECT * FROM t FINAL;
--| k	ver	s
--| UInt8	UInt64	String
--| 1	18446744073709551615	newer

-- case replacing_bad_version
CREATE TABLE t (k UInt8, ver String) ENGINE = ReplacingMergeTree(ver) ORDER BY k;
--! 169
CREATE TABLE t (k UInt8) ENGINE = ReplacingMergeTree(ver) ORDER BY k;
--! 16

-- case replacing_sorting_key_decides
CREATE TABLE t (a UInt8, b UInt8, s String) ENGINE = ReplacingMergeTree PRIMARY KEY a ORDER BY (a, b);
INSERT INTO t VALUES (1,1,'x'),(1,2,'y');
INSERT INTO t VALUES (1,2,'z');
SELECT * FROM t FINAL;
--| a	b	s
--| UInt8	UInt8	String
--| 1	1	x
--| 1	2	z

-- case replacing_partitions
CREATE TABLE t (p UInt8, k UInt8, ver UInt8) ENGINE = ReplacingMergeTree(ver) PARTITION BY p ORDER BY k;
INSERT INTO t VALUES (1,7,1),(2,7,3);
INSERT INTO t VALUES (1,7,2);
SELECT * FROM t FINAL;
--| p	k	ver
--| UInt8	UInt8	UInt8
--| 2	7	3
OPTIMIZE TABLE t FINAL;
SELECT * FROM t;
--| p	k	ver
--| UInt8	UInt8	UInt8
--| 1	7	2
--| 2	7	3
SELECT * FROM t FINAL SETTINGS do_not_merge_across_partitions_select_final = 1;
--| p	k	ver
--| UInt8	UInt8	UInt8
--| 1	7	2
--| 2	7	3

-- case replacing_null_overwrites
CREATE TABLE t (k UInt8, x Nullable(UInt8)) ENGINE = ReplacingMergeTree ORDER BY k;
INSERT INTO t VALUES (1,5);
INSERT INTO t VALUES (1,NULL);
SELECT * FROM t FINAL;
--| k	x
--| UInt8	Nullable(UInt8)
--| 1	\N

-- case replacing_large
CREATE TABLE t (k UInt32, ver UInt32) ENGINE = ReplacingMergeTree(ver) ORDER BY k SETTINGS index_granularity = 64;
INSERT INTO t SELECT number, 2 FROM numbers(20000);
INSERT INTO t SELECT number * 2, number % 5 FROM numbers(15000);
INSERT INTO t SELECT number * 3, 3 FROM numbers(9000);
SELECT count(), sum(ver) FROM t FINAL;
--| count()	sum(ver)
--| UInt64	UInt64
--| 26167	66233
SELECT count(), sum(ver) FROM t FINAL WHERE k BETWEEN 19990 AND 20050;
--| count()	sum(ver)
--| UInt64	UInt64
--| 45	112

-- case is_deleted_final
CREATE TABLE t (k UInt8, ver UInt8, del UInt8) ENGINE = ReplacingMergeTree(ver, del) ORDER BY k;
INSERT INTO t VALUES (1,1,0),(2,1,0),(3,5,0);
INSERT INTO t VALUES (1,2,1),(2,2,1),(3,4,1);
INSERT INTO t VALUES (2,3,0);
SELECT * FROM t FINAL;
--| k	ver	del
--| UInt8	UInt8	UInt8
--| 2	3	0
--| 3	5	0

-- case is_deleted_tombstone_survives
CREATE TABLE t (k UInt8, ver UInt8, del UInt8) ENGINE = ReplacingMergeTree(ver, del) ORDER BY k;
INSERT INTO t VALUES (1,1,0);
INSERT INTO t VALUES (1,3,1);
OPTIMIZE TABLE t FINAL;
SELECT * FROM t;
--| k	ver	del
--| UInt8	UInt8	UInt8
--| 1	3	1
INSERT INTO t VALUES (1,2,0);
SELECT count() FROM t FINAL;
--| count()
--| UInt64
--| 0

-- case final_filter_after_merge
CREATE TABLE t (k UInt8, ver UInt32, s String) ENGINE = ReplacingMergeTree(ver) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,5,'a5'),(2,1,'b1'),(3,2,'c2');
INSERT INTO t VALUES (1,3,'a3'),(2,2,'b2'),(4,1,'d1');
INSERT INTO t VALUES (3,2,'c2 later'),(5,0,'e0');
SELECT k FROM t FINAL WHERE s = 'b1';
--| k
--| UInt8
SELECT k FROM t FINAL WHERE ver = 3;
--| k
--| UInt8
SELECT k FROM t FINAL WHERE s LIKE 'b%';
--| k
--| UInt8
--| 2

-- case final_key_filter
CREATE TABLE t (k UInt8, ver UInt32, s String) ENGINE = ReplacingMergeTree(ver) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,5,'a5'),(2,1,'b1'),(3,2,'c2');
INSERT INTO t VALUES (1,3,'a3'),(2,2,'b2'),(4,1,'d1');
INSERT INTO t VALUES (3,2,'c2 later'),(5,0,'e0');
SELECT s FROM t FINAL WHERE k IN (1, 3);
--| s
--| String
--| a5
--| c2 later
SELECT s FROM t FINAL PREWHERE k >= 3;
--| s
--| String
--| d1
--| c2 later
--| e0

-- case final_aggregate
CREATE TABLE t (k UInt8, ver UInt32, s String) ENGINE = ReplacingMergeTree(ver) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,5,'a5'),(2,1,'b1'),(3,2,'c2');
INSERT INTO t VALUES (1,3,'a3'),(2,2,'b2'),(4,1,'d1');
INSERT INTO t VALUES (3,2,'c2 later'),(5,0,'e0');
SELECT count() FROM t FINAL;
--| count()
--| UInt64
--| 5
SELECT min(ver), sum(ver), uniqExact(s) FROM t FINAL;
--| min(ver)	sum(ver)	uniqExact(s)
--| UInt32	UInt64	UInt64
--| 0	10	5

-- case final_limit
CREATE TABLE t (k UInt8, ver UInt32, s String) ENGINE = ReplacingMergeTree(ver) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,5,'a5'),(2,1,'b1'),(3,2,'c2');
INSERT INTO t VALUES (1,3,'a3'),(2,2,'b2'),(4,1,'d1');
INSERT INTO t VALUES (3,2,'c2 later'),(5,0,'e0');
SELECT s FROM t FINAL ORDER BY k DESC LIMIT 2 OFFSET 1;
--| s
--| String
--| d1
--| c2 later

-- case final_skip_index
CREATE TABLE t (k UInt8, v UInt8, INDEX iv v TYPE minmax GRANULARITY 1) ENGINE = ReplacingMergeTree ORDER BY k SETTINGS index_granularity = 1;
INSERT INTO t VALUES (1,10),(2,10);
INSERT INTO t VALUES (1,99);
SELECT k FROM t FINAL WHERE v = 10;
--| k
--| UInt8
--| 2

-- case final_plain_table
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT count() FROM e FINAL;
--! 181

-- case final_argmax_equivalent
CREATE TABLE t (k UInt8, ver UInt32, s String) ENGINE = ReplacingMergeTree(ver) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,5,'a5'),(2,1,'b1'),(3,2,'c2');
INSERT INTO t VALUES (1,3,'a3'),(2,2,'b2'),(4,1,'d1');
INSERT INTO t VALUES (3,2,'c2 later'),(5,0,'e0');
SELECT k, max(ver), argMax(s, (ver, s)) FROM t GROUP BY k;
--| k	max(ver)	argMax(s, (ver, s))
--| UInt8	UInt32	String
--| 1	5	a5
--| 2	2	b2
--| 3	2	c2 later
--| 4	1	d1
--| 5	0	e0

-- case optimize_partition
CREATE TABLE t (p UInt8, k UInt8, s String) ENGINE = ReplacingMergeTree PARTITION BY p ORDER BY k;
INSERT INTO t VALUES (1,1,'a'),(2,1,'b');
INSERT INTO t VALUES (1,1,'c'),(2,1,'d');
OPTIMIZE TABLE t PARTITION 1 FINAL;
SELECT * FROM t WHERE p = 1;
--| p	k	s
--| UInt8	UInt8	String
--| 1	1	c

-- case optimize_deduplicate_by
CREATE TABLE t (k UInt8, v UInt8, z UInt8) ENGINE = MergeTree ORDER BY k;
INSERT INTO t VALUES (1,1,1),(2,1,1);
INSERT INTO t VALUES (1,1,2),(2,2,2);
OPTIMIZE TABLE t FINAL DEDUPLICATE BY k, v;
SELECT k, v FROM t;
--| k	v
--| UInt8	UInt8
--| 1	1
--| 2	1
--| 2	2
OPTIMIZE TABLE t FINAL DEDUPLICATE BY v;
--! 8

-- case summing_group_by
CREATE TABLE t (k UInt8, a UInt32, b Int32, f Float64) ENGINE = SummingMergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,1,5,0.5),(2,2,-5,1),(3,0,4,0);
INSERT INTO t VALUES (1,10,-5,0.25),(3,0,-4,0);
INSERT INTO t VALUES (2,20,1,2),(4,7,7,7);
SELECT k, sum(a), sum(b) FROM t WHERE k != 3 GROUP BY k;
--| k	sum(a)	sum(b)
--| UInt8	UInt64	Int64
--| 1	11	0
--| 2	22	-4
--| 4	7	7

-- case summing_listed_columns
CREATE TABLE t (k UInt8, a UInt32, b UInt32, c UInt32) ENGINE = SummingMergeTree((a, c)) ORDER BY k;
INSERT INTO t VALUES (1,1,7,100);
INSERT INTO t VALUES (1,2,7,200);
OPTIMIZE TABLE t FINAL;
SELECT * FROM t;
--| k	a	b	c
--| UInt8	UInt32	UInt32	UInt32
--| 1	3	7	300

-- case summing_other_columns
CREATE TABLE t (k UInt8, s String, d Date, n UInt8) ENGINE = SummingMergeTree ORDER BY k;
INSERT INTO t VALUES (1,'same','2020-01-01',1);
INSERT INTO t VALUES (1,'same','2020-01-01',2);
SELECT * FROM t FINAL;
--| k	s	d	n
--| UInt8	String	Date	UInt8
--| 1	same	2020-01-01	3

-- case summing_zero_rows
CREATE TABLE t (k UInt8, s String, n Int8) ENGINE = SummingMergeTree(n) ORDER BY k;
INSERT INTO t VALUES (1,'x',5),(2,'y',1),(3,'z',0);
INSERT INTO t VALUES (1,'x',-5);
OPTIMIZE TABLE t FINAL;
SELECT * FROM t;
--| k	s	n
--| UInt8	String	Int8
--| 2	y	1

-- case summing_decimal_wide
CREATE TABLE t (k UInt8, c Decimal(18, 2), w UInt128) ENGINE = SummingMergeTree ORDER BY k;
INSERT INTO t VALUES (1,0.10,18446744073709551615);
INSERT INTO t VALUES (1,0.25,18446744073709551615);
SELECT * FROM t FINAL;
--| k	c	w
--| UInt8	Decimal(18, 2)	UInt128
--| 1	0.35	36893488147419103230

-- case summing_partition_column
CREATE TABLE t (p UInt8, k UInt8, n UInt32) ENGINE = SummingMergeTree PARTITION BY p ORDER BY k;
INSERT INTO t VALUES (1,1,1),(2,1,10);
INSERT INTO t VALUES (1,1,2),(2,1,20);
OPTIMIZE TABLE t FINAL;
SELECT * FROM t;
--| p	k	n
--| UInt8	UInt8	UInt32
--| 1	1	3
--| 2	1	30

-- case summing_nested_map
CREATE TABLE t (k UInt8, hitsMap Nested(code UInt16, n Int32)) ENGINE = SummingMergeTree ORDER BY k;
INSERT INTO t VALUES (1,[404,200],[1,5]);
INSERT INTO t VALUES (1,[200,404,500],[2,-1,3]);
OPTIMIZE TABLE t FINAL;
SELECT * FROM t;
--| k	hitsMap.code	hitsMap.n
--| UInt8	Array(UInt16)	Array(Int32)
--| 1	[200,500]	[7,3]

-- case summing_with_state
CREATE TABLE t (k UInt8, n UInt64, u AggregateFunction(uniqExact, UInt64)) ENGINE = SummingMergeTree ORDER BY k;
INSERT INTO t SELECT 1, count(), uniqExactState(number) FROM numbers(5);
INSERT INTO t SELECT 1, count(), uniqExactState(number) FROM numbers(3, 5);
OPTIMIZE TABLE t FINAL;
SELECT k, n, finalizeAggregation(u) FROM t;
--| k	n	finalizeAggregation(u)
--| UInt8	UInt64	UInt64
--| 1	10	8

-- case summing_filter_on_sum
CREATE TABLE t (k UInt8, a UInt32, b Int32, f Float64) ENGINE = SummingMergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,1,5,0.5),(2,2,-5,1),(3,0,4,0);
INSERT INTO t VALUES (1,10,-5,0.25),(3,0,-4,0);
INSERT INTO t VALUES (2,20,1,2),(4,7,7,7);
SELECT k FROM t FINAL WHERE a > 10;
--| k
--| UInt8
--| 1
--| 2

-- case summing_no_numbers
CREATE TABLE t (k UInt8, s String) ENGINE = SummingMergeTree ORDER BY k;
INSERT INTO t VALUES (1,'x');
INSERT INTO t VALUES (1,'x');
OPTIMIZE TABLE t FINAL;
SELECT * FROM t;
--| k	s
--| UInt8	String
--| 1	x

-- case aggregating_merge
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
CREATE TABLE t (g String, c AggregateFunction(count), s AggregateFunction(sum, Int32), u AggregateFunction(uniq, Int32), a AggregateFunction(avg, Float64)) ENGINE = AggregatingMergeTree ORDER BY g SETTINGS index_granularity = 1;
INSERT INTO t SELECT g, countState(), sumState(v), uniqState(v), avgState(f) FROM e WHERE id <= 4 GROUP BY g;
INSERT INTO t SELECT g, countState(), sumState(v), uniqState(v), avgState(f) FROM e WHERE id > 4 GROUP BY g;
SELECT g, countMerge(c), sumMerge(s), uniqMerge(u), avgMerge(a) FROM t GROUP BY g;
--| g	countMerge(c)	sumMerge(s)	uniqMerge(u)	avgMerge(a)
--| String	UInt64	Int64	UInt64	Float64
--| b	4	70	4	2.625
--| c	2	21	2	4
--| a	4	17	3	3.625

-- case aggregating_optimize
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
CREATE TABLE t (g String, c AggregateFunction(count), s AggregateFunction(sum, Int32), u AggregateFunction(uniq, Int32), a AggregateFunction(avg, Float64)) ENGINE = AggregatingMergeTree ORDER BY g SETTINGS index_granularity = 1;
INSERT INTO t SELECT g, countState(), sumState(v), uniqState(v), avgState(f) FROM e WHERE id <= 4 GROUP BY g;
INSERT INTO t SELECT g, countState(), sumState(v), uniqState(v), avgState(f) FROM e WHERE id > 4 GROUP BY g;
OPTIMIZE TABLE t FINAL;
SELECT g, finalizeAggregation(s), finalizeAggregation(u) FROM t;
--| g	finalizeAggregation(s)	finalizeAggregation(u)
--| String	Int64	UInt64
--| a	17	3
--| b	70	4
--| c	21	2

-- case aggregating_final
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
CREATE TABLE t (g String, c AggregateFunction(count), s AggregateFunction(sum, Int32), u AggregateFunction(uniq, Int32), a AggregateFunction(avg, Float64)) ENGINE = AggregatingMergeTree ORDER BY g SETTINGS index_granularity = 1;
INSERT INTO t SELECT g, countState(), sumState(v), uniqState(v), avgState(f) FROM e WHERE id <= 4 GROUP BY g;
INSERT INTO t SELECT g, countState(), sumState(v), uniqState(v), avgState(f) FROM e WHERE id > 4 GROUP BY g;
SELECT g, finalizeAggregation(c), finalizeAggregation(a) FROM t FINAL;
--| g	finalizeAggregation(c)	finalizeAggregation(a)
--| String	UInt64	Float64
--| a	4	3.625
--| b	4	2.625
--| c	2	4

-- case aggregating_state_argMax
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
CREATE TABLE t (k UInt8, x AggregateFunction(argMax, String, Date)) ENGINE = AggregatingMergeTree ORDER BY k;
INSERT INTO t SELECT id % 2 AS k, argMaxState(g, d) FROM e WHERE id <= 5 GROUP BY k;
INSERT INTO t SELECT id % 2 AS k, argMaxState(g, d) FROM e WHERE id > 5 GROUP BY k;
SELECT k, argMaxMerge(x) AS r FROM t GROUP BY k;
--| k	r
--| UInt8	String
--| 0	c
--| 1	c
OPTIMIZE TABLE t FINAL;
SELECT argMaxMerge(x) AS r, count() FROM t;
--| r	count()
--| String	UInt64
--| c	2

-- case aggregating_state_quantiles
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
CREATE TABLE t (k UInt8, x AggregateFunction(quantiles(0.5, 0.9), Int32)) ENGINE = AggregatingMergeTree ORDER BY k;
INSERT INTO t SELECT id % 2 AS k, quantilesState(0.5, 0.9)(v) FROM e WHERE id <= 5 GROUP BY k;
INSERT INTO t SELECT id % 2 AS k, quantilesState(0.5, 0.9)(v) FROM e WHERE id > 5 GROUP BY k;
SELECT k, quantilesMerge(0.5, 0.9)(x) AS r FROM t GROUP BY k;
--| k	r
--| UInt8	Array(Float64)
--| 0	[12,34]
--| 1	[10,14.8]
OPTIMIZE TABLE t FINAL;
SELECT quantilesMerge(0.5, 0.9)(x) AS r, count() FROM t;
--| r	count()
--| Array(Float64)	UInt64
--| [10,26.499999999999993]	2

-- case aggregating_state_sumIf
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
CREATE TABLE t (k UInt8, x AggregateFunction(sumIf, Int32, UInt8)) ENGINE = AggregatingMergeTree ORDER BY k;
INSERT INTO t SELECT id % 2 AS k, sumIfState(v, id > 2) FROM e WHERE id <= 5 GROUP BY k;
INSERT INTO t SELECT id % 2 AS k, sumIfState(v, id > 2) FROM e WHERE id > 5 GROUP BY k;
SELECT k, sumIfMerge(x) AS r FROM t GROUP BY k;
--| k	r
--| UInt8	Int64
--| 0	48
--| 1	25
OPTIMIZE TABLE t FINAL;
SELECT sumIfMerge(x) AS r, count() FROM t;
--| r	count()
--| Int64	UInt64
--| 73	2

-- case aggregating_state_groupUniqArray
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
CREATE TABLE t (k UInt8, x AggregateFunction(groupUniqArray, String)) ENGINE = AggregatingMergeTree ORDER BY k;
INSERT INTO t SELECT id % 2 AS k, groupUniqArrayState(g) FROM e WHERE id <= 5 GROUP BY k;
INSERT INTO t SELECT id % 2 AS k, groupUniqArrayState(g) FROM e WHERE id > 5 GROUP BY k;
SELECT k, arraySort(groupUniqArrayMerge(x)) AS r FROM t GROUP BY k;
--| k	r
--| UInt8	Array(String)
--| 0	['b','c']
--| 1	['a','c']
OPTIMIZE TABLE t FINAL;
SELECT arraySort(groupUniqArrayMerge(x)) AS r, count() FROM t;
--| r	count()
--| Array(String)	UInt64
--| ['a','b','c']	2

-- case aggregating_state_nullable
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
CREATE TABLE t (k UInt8, x AggregateFunction(min, Nullable(Int32))) ENGINE = AggregatingMergeTree ORDER BY k;
INSERT INTO t SELECT id % 2 AS k, minState(n) FROM e WHERE id <= 5 GROUP BY k;
INSERT INTO t SELECT id % 2 AS k, minState(n) FROM e WHERE id > 5 GROUP BY k;
SELECT k, minMerge(x) AS r FROM t GROUP BY k;
--| k	r
--| UInt8	Nullable(Int32)
--| 0	2
--| 1	-5
OPTIMIZE TABLE t FINAL;
SELECT minMerge(x) AS r, count() FROM t;
--| r	count()
--| Nullable(Int32)	UInt64
--| -5	2

-- case aggregating_state_varPop
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
CREATE TABLE t (k UInt8, x AggregateFunction(varPop, Float64)) ENGINE = AggregatingMergeTree ORDER BY k;
INSERT INTO t SELECT id % 2 AS k, varPopState(f) FROM e WHERE id <= 5 GROUP BY k;
INSERT INTO t SELECT id % 2 AS k, varPopState(f) FROM e WHERE id > 5 GROUP BY k;
SELECT k, varPopMerge(x) AS r FROM t GROUP BY k;
--| k	r
--| UInt8	Float64
--| 0	6.465000000000001
--| 1	17.7
OPTIMIZE TABLE t FINAL;
SELECT varPopMerge(x) AS r, count() FROM t;
--| r	count()
--| Float64	UInt64
--| 14.9725	2

-- case aggregating_wrong_state
CREATE TABLE t (k UInt8, x AggregateFunction(sum, UInt64)) ENGINE = AggregatingMergeTree ORDER BY k;
INSERT INTO t SELECT 1, maxState(number) FROM numbers(3);
--! 70
INSERT INTO t SELECT 1, sum(number) FROM numbers(3);
--! 70

-- case aggregating_default_state
CREATE TABLE t (k UInt8, x AggregateFunction(avg, UInt64)) ENGINE = AggregatingMergeTree ORDER BY k;
INSERT INTO t (k) VALUES (1),(2);
INSERT INTO t SELECT 1, avgState(number) FROM numbers(4);
SELECT k, avgMerge(x) FROM t GROUP BY k;
--| k	avgMerge(x)
--| UInt8	Float64
--| 1	1.5
--| 2	nan

-- case aggregating_roll_up
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
CREATE TABLE t (g String, c AggregateFunction(count), s AggregateFunction(sum, Int32), u AggregateFunction(uniq, Int32), a AggregateFunction(avg, Float64)) ENGINE = AggregatingMergeTree ORDER BY g SETTINGS index_granularity = 1;
INSERT INTO t SELECT g, countState(), sumState(v), uniqState(v), avgState(f) FROM e WHERE id <= 4 GROUP BY g;
INSERT INTO t SELECT g, countState(), sumState(v), uniqState(v), avgState(f) FROM e WHERE id > 4 GROUP BY g;
CREATE TABLE total (k UInt8, u AggregateFunction(uniq, Int32)) ENGINE = AggregatingMergeTree ORDER BY k;
INSERT INTO total SELECT 0, uniqMergeState(u) FROM t;
SELECT uniqMerge(u) FROM total;
--| uniqMerge(u)
--| UInt64
--| 9

-- case aggregating_view_fed
CREATE TABLE src (k UInt8, x UInt32) ENGINE = MergeTree ORDER BY k;
CREATE MATERIALIZED VIEW mv ENGINE = AggregatingMergeTree ORDER BY k AS SELECT k, sumState(x) AS s, uniqState(x) AS u FROM src GROUP BY k;
INSERT INTO src VALUES (1,5),(1,6),(2,5);
INSERT INTO src VALUES (1,5),(2,9);
SELECT k, sumMerge(s), uniqMerge(u) FROM mv GROUP BY k;
--| k	sumMerge(s)	uniqMerge(u)
--| UInt8	UInt64	UInt64
--| 1	16	2
--| 2	14	2

-- case simple_sum
CREATE TABLE t (k UInt8, x SimpleAggregateFunction(sum, UInt64)) ENGINE = AggregatingMergeTree ORDER BY k;
INSERT INTO t VALUES (1,3);
INSERT INTO t VALUES (1,4),(2,4);
SELECT * FROM t FINAL;
--| k	x
--| UInt8	SimpleAggregateFunction(sum, UInt64)
--| 1	7
--| 2	4
OPTIMIZE TABLE t FINAL;
SELECT * FROM t;
--| k	x
--| UInt8	SimpleAggregateFunction(sum, UInt64)
--| 1	7
--| 2	4

-- case simple_min
CREATE TABLE t (k UInt8, x SimpleAggregateFunction(min, String)) ENGINE = AggregatingMergeTree ORDER BY k;
INSERT INTO t VALUES (1,'b');
INSERT INTO t VALUES (1,'a'),(2,'a');
SELECT * FROM t FINAL;
--| k	x
--| UInt8	SimpleAggregateFunction(min, String)
--| 1	a
--| 2	a
OPTIMIZE TABLE t FINAL;
SELECT * FROM t;
--| k	x
--| UInt8	SimpleAggregateFunction(min, String)
--| 1	a
--| 2	a

-- case simple_max
CREATE TABLE t (k UInt8, x SimpleAggregateFunction(max, Date)) ENGINE = AggregatingMergeTree ORDER BY k;
INSERT INTO t VALUES (1,'2021-01-01');
INSERT INTO t VALUES (1,'2020-01-01'),(2,'2020-01-01');
SELECT * FROM t FINAL;
--| k	x
--| UInt8	SimpleAggregateFunction(max, Date)
--| 1	2021-01-01
--| 2	2020-01-01
OPTIMIZE TABLE t FINAL;
SELECT * FROM t;
--| k	x
--| UInt8	SimpleAggregateFunction(max, Date)
--| 1	2021-01-01
--| 2	2020-01-01

-- case simple_anyLast
CREATE TABLE t (k UInt8, x SimpleAggregateFunction(anyLast, Nullable(String))) ENGINE = AggregatingMergeTree ORDER BY k;
INSERT INTO t VALUES (1,'x');
INSERT INTO t VALUES (1,NULL),(2,NULL);
SELECT * FROM t FINAL;
--| k	x
--| UInt8	SimpleAggregateFunction(anyLast, Nullable(String))
--| 1	x
--| 2	\N
OPTIMIZE TABLE t FINAL;
SELECT * FROM t;
--| k	x
--| UInt8	SimpleAggregateFunction(anyLast, Nullable(String))
--| 1	x
--| 2	\N

-- case simple_any
CREATE TABLE t (k UInt8, x SimpleAggregateFunction(any, UInt8)) ENGINE = AggregatingMergeTree ORDER BY k;
INSERT INTO t VALUES (1,1);
INSERT INTO t VALUES (1,2),(2,2);
SELECT * FROM t FINAL;
--| k	x
--| UInt8	SimpleAggregateFunction(any, UInt8)
--| 1	1
--| 2	2
OPTIMIZE TABLE t FINAL;
SELECT * FROM t;
--| k	x
--| UInt8	SimpleAggregateFunction(any, UInt8)
--| 1	1
--| 2	2

-- case simple_groupArrayArray
CREATE TABLE t (k UInt8, x SimpleAggregateFunction(groupArrayArray, Array(UInt8))) ENGINE = AggregatingMergeTree ORDER BY k;
INSERT INTO t VALUES (1,[1,2]);
INSERT INTO t VALUES (1,[2]),(2,[2]);
SELECT * FROM t FINAL;
--| k	x
--| UInt8	SimpleAggregateFunction(groupArrayArray, Array(UInt8))
--| 1	[1,2,2]
--| 2	[2]
OPTIMIZE TABLE t FINAL;
SELECT * FROM t;
--| k	x
--| UInt8	SimpleAggregateFunction(groupArrayArray, Array(UInt8))
--| 1	[1,2,2]
--| 2	[2]

-- case simple_unsupported
CREATE TABLE t (k UInt8, x SimpleAggregateFunction(avg, Float64)) ENGINE = AggregatingMergeTree ORDER BY k;
--! 36
CREATE TABLE t (k UInt8, x SimpleAggregateFunction(sum, UInt8)) ENGINE = AggregatingMergeTree ORDER BY k;
--! 36

-- case collapsing_rule1_long
CREATE TABLE t (k UInt8, v Int32, sign Int8) ENGINE = CollapsingMergeTree(sign) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,-1),(1,11,1),(1,11,-1),(1,12,1);
OPTIMIZE TABLE t FINAL;
SELECT * FROM t;
--| k	v	sign
--| UInt8	Int32	Int8
--| 1	10	-1
--| 1	12	1

-- case collapsing_rule2_more_states
CREATE TABLE t (k UInt8, v Int32, sign Int8) ENGINE = CollapsingMergeTree(sign) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,1);
INSERT INTO t VALUES (1,10,-1),(1,11,1);
OPTIMIZE TABLE t FINAL;
SELECT * FROM t;
--| k	v	sign
--| UInt8	Int32	Int8
--| 1	11	1

-- case collapsing_rule3_more_cancels
CREATE TABLE t (k UInt8, v Int32, sign Int8) ENGINE = CollapsingMergeTree(sign) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,-1);
INSERT INTO t VALUES (1,11,1),(1,11,-1);
OPTIMIZE TABLE t FINAL;
SELECT * FROM t;
--| k	v	sign
--| UInt8	Int32	Int8
--| 1	10	-1
SELECT count() FROM t FINAL;
--| count()
--| UInt64
--| 0

-- case collapsing_rule3_repeated_cancel
CREATE TABLE t (k UInt8, v Int32, sign Int8) ENGINE = CollapsingMergeTree(sign) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,-1),(1,11,-1),(1,12,-1);
OPTIMIZE TABLE t FINAL;
SELECT * FROM t;
--| k	v	sign
--| UInt8	Int32	Int8
--| 1	10	-1

-- case collapsing_signed_sums
CREATE TABLE t (k UInt8, v Int32, sign Int8) ENGINE = CollapsingMergeTree(sign) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,1),(2,20,1),(3,30,1);
INSERT INTO t VALUES (1,10,-1),(1,11,1),(2,20,-1);
INSERT INTO t VALUES (1,11,-1),(1,12,1),(4,40,1);
SELECT k, sum(v * sign) FROM t GROUP BY k HAVING sum(sign) > 0;
--| k	sum(multiply(v, sign))
--| UInt8	Int64
--| 1	12
--| 3	30
--| 4	40
SELECT sum(sign) FROM t;
--| sum(sign)
--| Int64
--| 3

-- case collapsing_negated_values
CREATE TABLE t (k UInt8, v Int32, sign Int8) ENGINE = CollapsingMergeTree(sign) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,1);
INSERT INTO t VALUES (1,-10,-1),(1,14,1);
SELECT sum(v) FROM t;
--| sum(v)
--| Int64
--| 14

-- case collapsing_bad_sign
CREATE TABLE t (k UInt8, v Int32, sign Int8) ENGINE = CollapsingMergeTree(sign) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,1,0);
--! 117
CREATE TABLE u (k UInt8, sign UInt8) ENGINE = CollapsingMergeTree(sign) ORDER BY k;
--! 169
CREATE TABLE u (k UInt8) ENGINE = CollapsingMergeTree ORDER BY k;
--! 42

-- case versioned_out_of_order
CREATE TABLE t (k UInt8, v Int32, sign Int8, ver UInt8) ENGINE = VersionedCollapsingMergeTree(sign, ver) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,11,1,2);
INSERT INTO t VALUES (1,10,-1,1);
INSERT INTO t VALUES (1,10,1,1);
OPTIMIZE TABLE t FINAL;
SELECT * FROM t;
--| k	v	sign	ver
--| UInt8	Int32	Int8	UInt8
--| 1	11	1	2

-- case versioned_signed_sums
CREATE TABLE t (k UInt8, v Int32, sign Int8, ver UInt8) ENGINE = VersionedCollapsingMergeTree(sign, ver) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t SELECT number, number * 2, 1, 1 FROM numbers(6);
INSERT INTO t SELECT number, number * 2, -1, 1 FROM numbers(3);
INSERT INTO t VALUES (0,50,1,2);
SELECT k, ver, sum(v * sign) FROM t GROUP BY k, ver HAVING sum(sign) > 0;
--| k	ver	sum(multiply(v, sign))
--| UInt8	UInt8	Int64
--| 3	1	6
--| 4	1	8
--| 5	1	10
--| 0	2	50

-- case versioned_implicit_key
CREATE TABLE t (k UInt8, v Int32, sign Int8, ver UInt8) ENGINE = VersionedCollapsingMergeTree(sign, ver) ORDER BY k SETTINGS index_granularity = 2;
SELECT sorting_key, primary_key FROM system.tables WHERE database = currentDatabase() AND name = 't';
--| sorting_key	primary_key
--| String	String
--| k, ver	k
