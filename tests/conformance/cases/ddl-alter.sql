-- case add_column_type_default
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
ALTER TABLE t ADD COLUMN z Array(UInt8);
INSERT INTO t VALUES (6,0,'',[1]);
SELECT k, z FROM t;
--| k	z
--| UInt32	Array(UInt8)
--| 1	[]
--| 3	[]
--| 5	[]
--| 2	[]
--| 4	[]
--| 6	[1]

-- case add_column_expression
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
ALTER TABLE t ADD COLUMN z Int64 DEFAULT a * 2;
SELECT k, z FROM t WHERE z > 30;
--| k	z
--| UInt32	Int64
--| 5	100
--| 2	40
--| 4	80
OPTIMIZE TABLE t FINAL;
SELECT sum(z) FROM t;
--| sum(z)
--| Int64
--| 180

-- case add_column_exists
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
ALTER TABLE t ADD COLUMN a UInt8;
--! 15
ALTER TABLE t ADD COLUMN IF NOT EXISTS a UInt8;
SELECT a FROM t WHERE k = 3;
--| a
--| Int32
--| -30

-- case add_column_materialize
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
ALTER TABLE t ADD COLUMN z Int64 MATERIALIZED a + 1;
ALTER TABLE t MATERIALIZE COLUMN z SETTINGS mutations_sync = 2;
ALTER TABLE t MODIFY COLUMN z Int64 MATERIALIZED 0;
INSERT INTO t VALUES (9,9,'');
SELECT k, z FROM t;
--| k	z
--| UInt32	Int64
--| 1	11
--| 3	-29
--| 5	51
--| 2	21
--| 4	41
--| 9	0

-- case add_column_nested
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
ALTER TABLE t ADD COLUMN n Nested(p UInt8, q String);
SELECT * FROM t WHERE k = 1;
--| k	a	s	n.p	n.q
--| UInt32	Int32	String	Array(UInt8)	Array(String)
--| 1	10	5	[]	[]
ALTER TABLE t DROP COLUMN n;
SELECT * FROM t WHERE k = 1;
--| k	a	s
--| UInt32	Int32	String
--| 1	10	5

-- case drop_column_refused
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
ALTER TABLE t DROP COLUMN k;
--! 47
ALTER TABLE t DROP COLUMN nope;
--! 10
ALTER TABLE t DROP COLUMN IF EXISTS nope;

-- case rename_column_basic
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
ALTER TABLE t RENAME COLUMN a TO b;
INSERT INTO t VALUES (6,60,'');
SELECT sum(b) FROM t;
--| sum(b)
--| Int64
--| 150
SELECT a FROM t;
--! 47

-- case modify_column_parse
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
ALTER TABLE t MODIFY COLUMN s UInt16;
SELECT k, s FROM t WHERE s > 7;
--| k	s
--| UInt32	UInt16
--| 3	77
--| 5	300
--| 2	8

-- case modify_column_wrappers
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
ALTER TABLE t MODIFY COLUMN a Nullable(Int32), MODIFY COLUMN s LowCardinality(String);
INSERT INTO t VALUES (6,NULL,'x');
SELECT * FROM t WHERE k > 4;
--| k	a	s
--| UInt32	Nullable(Int32)	LowCardinality(String)
--| 5	50	300
--| 6	\N	x

-- case modify_column_enum
CREATE TABLE t (e Enum8('a' = 1)) ENGINE = MergeTree ORDER BY e;
INSERT INTO t VALUES ('a');
ALTER TABLE t MODIFY COLUMN e Enum8('a' = 1, 'b' = 2);
INSERT INTO t VALUES ('b');
SELECT * FROM t;
--| e
--| Enum8(\'a\' = 1, \'b\' = 2)
--| a
--| b

-- case modify_column_default
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
ALTER TABLE t MODIFY COLUMN a DEFAULT 99;
INSERT INTO t (k) VALUES (6);
ALTER TABLE t MODIFY COLUMN a REMOVE DEFAULT;
INSERT INTO t (k) VALUES (7);
SELECT k, a FROM t WHERE k > 4;
--| k	a
--| UInt32	Int32
--| 5	50
--| 6	99
--| 7	0

-- case modify_column_move
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
ALTER TABLE t MODIFY COLUMN s String FIRST;
SELECT * FROM t WHERE k = 1;
--| s	k	a
--| String	UInt32	Int32
--| 5	1	10

-- case modify_column_key_refused
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
ALTER TABLE t MODIFY COLUMN k String;
--! 524

-- case clear_column_partition
CREATE TABLE t (d Date, k UInt32, v UInt32) ENGINE = MergeTree PARTITION BY toYYYYMM(d) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES ('2021-01-05',1,10),('2021-02-05',2,20),('2021-03-05',3,30);
INSERT INTO t VALUES ('2021-01-25',4,40),('2021-02-25',5,50);
ALTER TABLE t CLEAR COLUMN v IN PARTITION 202101 SETTINGS mutations_sync = 2;
SELECT k, v FROM t;
--| k	v
--| UInt32	UInt32
--| 1	0
--| 4	0
--| 2	20
--| 5	50
--| 3	30

-- case comment_column_and_table
CREATE TABLE t (a UInt8 COMMENT 'first', b UInt8) ENGINE = MergeTree ORDER BY a COMMENT 'tbl';
ALTER TABLE t COMMENT COLUMN b 'second';
SELECT name, comment FROM system.columns WHERE database = currentDatabase() AND table = 't';
--| name	comment
--| String	String
--| a	first
--| b	second
ALTER TABLE t MODIFY COMMENT 'new';
SELECT comment FROM system.tables WHERE database = currentDatabase();
--| comment
--| String
--| new

-- case modify_order_by_extend
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
ALTER TABLE t ADD COLUMN z UInt8, MODIFY ORDER BY (k, z);
SELECT sorting_key, primary_key FROM system.tables WHERE database = currentDatabase();
--| sorting_key	primary_key
--| String	String
--| k, z	k
ALTER TABLE t MODIFY ORDER BY (k, z, a);
--! 36

-- case drop_partition_value
CREATE TABLE t (d Date, k UInt32, v UInt32) ENGINE = MergeTree PARTITION BY toYYYYMM(d) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES ('2021-01-05',1,10),('2021-02-05',2,20),('2021-03-05',3,30);
INSERT INTO t VALUES ('2021-01-25',4,40),('2021-02-25',5,50);
ALTER TABLE t DROP PARTITION 202101;
ALTER TABLE t DROP PARTITION 199901;
SELECT k FROM t;
--| k
--| UInt32
--| 2
--| 5
--| 3

-- case drop_partition_id_and_all
CREATE TABLE t (d Date, k UInt32, v UInt32) ENGINE = MergeTree PARTITION BY toYYYYMM(d) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES ('2021-01-05',1,10),('2021-02-05',2,20),('2021-03-05',3,30);
INSERT INTO t VALUES ('2021-01-25',4,40),('2021-02-25',5,50);
ALTER TABLE t DROP PARTITION ID '202102';
SELECT k FROM t;
--| k
--| UInt32
--| 1
--| 4
--| 3
ALTER TABLE t DROP PARTITION ALL;
SELECT count() FROM t;
--| count()
--| UInt64
--| 0

-- case detach_partition_drop_detached
CREATE TABLE t (d Date, k UInt32, v UInt32) ENGINE = MergeTree PARTITION BY toYYYYMM(d) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES ('2021-01-05',1,10),('2021-02-05',2,20),('2021-03-05',3,30);
INSERT INTO t VALUES ('2021-01-25',4,40),('2021-02-25',5,50);
ALTER TABLE t DETACH PARTITION 202102;
SELECT DISTINCT partition_id FROM system.detached_parts WHERE database = currentDatabase();
--| partition_id
--| Nullable(String)
--| 202102
ALTER TABLE t DROP DETACHED PARTITION 202102 SETTINGS allow_drop_detached = 1;
ALTER TABLE t ATTACH PARTITION 202102;
SELECT k FROM t;
--| k
--| UInt32
--| 1
--| 4
--| 3

-- case attach_from_outlives_origin
CREATE TABLE t (d Date, k UInt32, v UInt32) ENGINE = MergeTree PARTITION BY toYYYYMM(d) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES ('2021-01-05',1,10),('2021-02-05',2,20),('2021-03-05',3,30);
INSERT INTO t VALUES ('2021-01-25',4,40),('2021-02-25',5,50);
CREATE TABLE u AS t;
ALTER TABLE u ATTACH PARTITION 202102 FROM t;
ALTER TABLE t UPDATE v = 0 WHERE 1 SETTINGS mutations_sync = 2;
DROP TABLE t SYNC;
SELECT k, v FROM u;
--| k	v
--| UInt32	UInt32
--| 2	20
--| 5	50

-- case replace_partition_mismatch
CREATE TABLE t (d Date, k UInt32, v UInt32) ENGINE = MergeTree PARTITION BY toYYYYMM(d) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES ('2021-01-05',1,10),('2021-02-05',2,20),('2021-03-05',3,30);
INSERT INTO t VALUES ('2021-01-25',4,40),('2021-02-25',5,50);
CREATE TABLE u (d Date, k UInt32, v String) ENGINE = MergeTree PARTITION BY toYYYYMM(d) ORDER BY k;
INSERT INTO u VALUES ('2021-01-01',9,'x');
ALTER TABLE t REPLACE PARTITION 202101 FROM u;
--! 122
SELECT count() FROM t;
--| count()
--| UInt64
--| 5

-- case move_partition_to_table
CREATE TABLE t (d Date, k UInt32, v UInt32) ENGINE = MergeTree PARTITION BY toYYYYMM(d) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES ('2021-01-05',1,10),('2021-02-05',2,20),('2021-03-05',3,30);
INSERT INTO t VALUES ('2021-01-25',4,40),('2021-02-25',5,50);
CREATE TABLE u AS t;
ALTER TABLE t MOVE PARTITION 202102 TO TABLE u;
SELECT k FROM t;
--| k
--| UInt32
--| 1
--| 4
--| 3
SELECT k FROM u;
--| k
--| UInt32
--| 2
--| 5

-- case update_old_values
CREATE TABLE t (k UInt8, a UInt8, b UInt8) ENGINE = MergeTree ORDER BY k;
INSERT INTO t VALUES (1,2,3);
ALTER TABLE t UPDATE a = b, b = a WHERE 1 SETTINGS mutations_sync = 2;
SELECT * FROM t;
--| k	a	b
--| UInt8	UInt8	UInt8
--| 1	3	2

-- case update_refused
CREATE TABLE t (d Date, k UInt32, v UInt32) ENGINE = MergeTree PARTITION BY toYYYYMM(d) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES ('2021-01-05',1,10),('2021-02-05',2,20),('2021-03-05',3,30);
INSERT INTO t VALUES ('2021-01-25',4,40),('2021-02-25',5,50);
ALTER TABLE t UPDATE k = 0 WHERE 1 SETTINGS mutations_sync = 2;
--! 420
ALTER TABLE t UPDATE d = '2020-01-01' WHERE 1 SETTINGS mutations_sync = 2;
--! 420
ALTER TABLE t UPDATE nope = 1 WHERE 1 SETTINGS mutations_sync = 2;
--! 16

-- case update_materialized
CREATE TABLE t (k UInt8, a UInt8, m UInt16 MATERIALIZED a * 2, d UInt16 DEFAULT a * 3) ENGINE = MergeTree ORDER BY k;
INSERT INTO t (k, a) VALUES (1,1);
ALTER TABLE t UPDATE a = 10 WHERE 1 SETTINGS mutations_sync = 2;
SELECT a, m, d FROM t;
--| a	m	d
--| UInt8	UInt16	UInt16
--| 10	20	3

-- case delete_basic
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
ALTER TABLE t DELETE WHERE a < 0 OR s = '0' SETTINGS mutations_sync = 2;
SELECT k FROM t;
--| k
--| UInt32
--| 1
--| 5
--| 2
SELECT count() FROM t;
--| count()
--| UInt64
--| 3

-- case delete_null_condition
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
ALTER TABLE e DELETE WHERE n != 4 SETTINGS mutations_sync = 2;
SELECT id FROM e;
--| id
--| UInt32
--| 1
--| 4
--| 10
--| 5
--| 8
--| 9

-- case lightweight_delete_basic
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
DELETE FROM t WHERE k IN (1, 4);
SELECT k FROM t;
--| k
--| UInt32
--| 3
--| 5
--| 2
SELECT count(), min(k) FROM t;
--| count()	min(k)
--| UInt64	UInt32
--| 3	2
OPTIMIZE TABLE t FINAL;
SELECT count() FROM t;
--| count()
--| UInt64
--| 3

-- case lightweight_delete_partition
CREATE TABLE t (d Date, k UInt32, v UInt32) ENGINE = MergeTree PARTITION BY toYYYYMM(d) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES ('2021-01-05',1,10),('2021-02-05',2,20),('2021-03-05',3,30);
INSERT INTO t VALUES ('2021-01-25',4,40),('2021-02-25',5,50);
DELETE FROM t IN PARTITION 202101 WHERE v > 10;
SELECT k FROM t;
--| k
--| UInt32
--| 1
--| 2
--| 5
--| 3

-- case lightweight_delete_replacing
CREATE TABLE t (k UInt8, ver UInt32, s String) ENGINE = ReplacingMergeTree(ver) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,5,'a5'),(2,1,'b1'),(3,2,'c2');
INSERT INTO t VALUES (1,3,'a3'),(2,2,'b2'),(4,1,'d1');
INSERT INTO t VALUES (3,2,'c2 later'),(5,0,'e0');
DELETE FROM t WHERE k = 1;
SELECT k FROM t FINAL;
--| k
--| UInt8
--| 2
--| 4
--| 3
--| 5

-- case lightweight_update_basic
CREATE TABLE t (k UInt8, v UInt8) ENGINE = MergeTree ORDER BY k SETTINGS enable_block_number_column = 1, enable_block_offset_column = 1;
INSERT INTO t VALUES (1,1),(2,2);
UPDATE t SET v = v + 40 WHERE k = 2;
SELECT * FROM t;
--| k	v
--| UInt8	UInt8
--| 1	1
--| 2	42

-- case ttl_delete
CREATE TABLE t (d Date, v UInt8) ENGINE = MergeTree ORDER BY v TTL d + INTERVAL 1 MONTH;
INSERT INTO t VALUES ('2001-01-01',1),('2100-01-01',2);
INSERT INTO t VALUES ('2002-01-01',3);
OPTIMIZE TABLE t FINAL;
SELECT v FROM t;
--| v
--| UInt8
--| 2

-- case ttl_delete_where
CREATE TABLE t (d DateTime, v UInt8) ENGINE = MergeTree ORDER BY v TTL d + INTERVAL 1 DAY DELETE WHERE v % 2 = 1;
INSERT INTO t VALUES ('2001-01-01 00:00:00',1),('2001-01-01 00:00:00',2),('2100-01-01 00:00:00',3);
OPTIMIZE TABLE t FINAL;
SELECT v FROM t;
--| v
--| UInt8
--| 2
--| 3

-- case ttl_modify
CREATE TABLE t (d Date) ENGINE = MergeTree ORDER BY d;
INSERT INTO t VALUES ('2001-01-01'),('2100-01-01');
ALTER TABLE t MODIFY TTL d + INTERVAL 1 YEAR SETTINGS mutations_sync = 2;
SELECT * FROM t;
--| d
--| Date
--| 2100-01-01
ALTER TABLE t REMOVE TTL;
INSERT INTO t VALUES ('2002-02-02');
OPTIMIZE TABLE t FINAL;
SELECT * FROM t;
--| d
--| Date
--| 2002-02-02
--| 2100-01-01

-- case ttl_materialize
CREATE TABLE t (d Date) ENGINE = MergeTree ORDER BY d;
INSERT INTO t VALUES ('2001-01-01'),('2100-01-01');
ALTER TABLE t MODIFY TTL d + INTERVAL 1 WEEK SETTINGS materialize_ttl_after_modify = 0;
ALTER TABLE t MATERIALIZE TTL SETTINGS mutations_sync = 2;
SELECT * FROM t;
--| d
--| Date
--| 2100-01-01

-- case ttl_wrong_type
CREATE TABLE t (s String) ENGINE = MergeTree ORDER BY s TTL s;
--! 450
CREATE TABLE t (d Date TTL d + INTERVAL 1 DAY) ENGINE = MergeTree ORDER BY d;
--! 44

-- case skip_index_minmax
CREATE TABLE t (k UInt32, v UInt32, INDEX iv v TYPE minmax GRANULARITY 2) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 4;
INSERT INTO t SELECT number, intDiv(number, 6) FROM numbers(60);
INSERT INTO t SELECT number, number % 13 FROM numbers(30);
SELECT count(), sum(k) FROM t WHERE v = 7 SETTINGS force_data_skipping_indices = 'iv';
--| count()	sum(k)
--| UInt64	UInt64
--| 8	294
SELECT count() FROM t WHERE v IN (0, 12);
--| count()
--| UInt64
--| 11
SELECT count() FROM t WHERE v != 7;
--| count()
--| UInt64
--| 82
SELECT count() FROM t WHERE v = 7 OR k = 1;
--| count()
--| UInt64
--| 10

-- case skip_index_set_4
CREATE TABLE t (k UInt32, v UInt32, INDEX iv v TYPE set(4) GRANULARITY 2) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 4;
INSERT INTO t SELECT number, intDiv(number, 6) FROM numbers(60);
INSERT INTO t SELECT number, number % 13 FROM numbers(30);
SELECT count(), sum(k) FROM t WHERE v = 7 SETTINGS force_data_skipping_indices = 'iv';
--| count()	sum(k)
--| UInt64	UInt64
--| 8	294
SELECT count() FROM t WHERE v IN (0, 12);
--| count()
--| UInt64
--| 11
SELECT count() FROM t WHERE v != 7;
--| count()
--| UInt64
--| 82
SELECT count() FROM t WHERE v = 7 OR k = 1;
--| count()
--| UInt64
--| 10

-- case skip_index_bloom_filter_0_01
CREATE TABLE t (k UInt32, v UInt32, INDEX iv v TYPE bloom_filter(0.01) GRANULARITY 2) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 4;
INSERT INTO t SELECT number, intDiv(number, 6) FROM numbers(60);
INSERT INTO t SELECT number, number % 13 FROM numbers(30);
SELECT count(), sum(k) FROM t WHERE v = 7 SETTINGS force_data_skipping_indices = 'iv';
--| count()	sum(k)
--| UInt64	UInt64
--| 8	294
SELECT count() FROM t WHERE v IN (0, 12);
--| count()
--| UInt64
--| 11
SELECT count() FROM t WHERE v != 7;
--| count()
--| UInt64
--| 82
SELECT count() FROM t WHERE v = 7 OR k = 1;
--| count()
--| UInt64
--| 10

-- case skip_index_tokenbf_v1_256_2_0
CREATE TABLE t (k UInt8, s String, INDEX i s TYPE tokenbf_v1(256, 2, 0) GRANULARITY 1) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 1;
INSERT INTO t VALUES (1,'disk is full'),(2,'fully synced'),(3,'ok'),(4,'Full stop');
SELECT k FROM t WHERE hasToken(s, 'full');
--| k
--| UInt8
--| 1
SELECT k FROM t WHERE s LIKE '%ull%';
--| k
--| UInt8
--| 1
--| 2
--| 4
SELECT k FROM t WHERE s NOT LIKE '%full%';
--| k
--| UInt8
--| 3
--| 4
SELECT k FROM t WHERE s = 'ok';
--| k
--| UInt8
--| 3

-- case skip_index_ngrambf_v1_3_256_2_0
CREATE TABLE t (k UInt8, s String, INDEX i s TYPE ngrambf_v1(3, 256, 2, 0) GRANULARITY 1) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 1;
INSERT INTO t VALUES (1,'disk is full'),(2,'fully synced'),(3,'ok'),(4,'Full stop');
SELECT k FROM t WHERE hasToken(s, 'full');
--| k
--| UInt8
--| 1
SELECT k FROM t WHERE s LIKE '%ull%';
--| k
--| UInt8
--| 1
--| 2
--| 4
SELECT k FROM t WHERE s NOT LIKE '%full%';
--| k
--| UInt8
--| 3
--| 4
SELECT k FROM t WHERE s = 'ok';
--| k
--| UInt8
--| 3

-- case skip_index_lifecycle
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
ALTER TABLE t ADD INDEX ia a * 2 TYPE minmax GRANULARITY 1;
SELECT k FROM t WHERE a * 2 = 40;
--| k
--| UInt32
--| 2
ALTER TABLE t MATERIALIZE INDEX ia SETTINGS mutations_sync = 2;
SELECT name, type, expr, granularity FROM system.data_skipping_indices WHERE database = currentDatabase();
--| name	type	expr	granularity
--| String	String	String	UInt64
--| ia	minmax	a * 2	1
ALTER TABLE t DROP INDEX ia;
SELECT k FROM t WHERE a * 2 = 40 SETTINGS force_data_skipping_indices = 'ia';
--! 277

-- case projection_aggregate
CREATE TABLE t (k UInt32, g UInt8, PROJECTION p (SELECT g, sum(k) GROUP BY g)) ENGINE = MergeTree ORDER BY k;
INSERT INTO t SELECT number, number % 3 FROM numbers(30);
INSERT INTO t SELECT number, 1 FROM numbers(5);
ALTER TABLE t DELETE WHERE k = 4 SETTINGS mutations_sync = 2;
SELECT g, sum(k) FROM t GROUP BY g;
--| g	sum(k)
--| UInt8	UInt64
--| 0	135
--| 1	147
--| 2	155

-- case constraint_check
CREATE TABLE t (a Int8, CONSTRAINT pos CHECK a > 0) ENGINE = MergeTree ORDER BY a;
INSERT INTO t VALUES (1),(-1);
--! 469
ALTER TABLE t DROP CONSTRAINT pos;
INSERT INTO t VALUES (-2);
ALTER TABLE t ADD CONSTRAINT small CHECK a < 5;
INSERT INTO t VALUES (9);
--! 469
SELECT * FROM t;
--| a
--| Int8
--| -2

-- case codec_accepted
CREATE TABLE t (k UInt32 CODEC(Delta, ZSTD(3)), t DateTime CODEC(DoubleDelta), f Float64 CODEC(Gorilla), s String CODEC(LZ4HC(5)), n Int64 CODEC(T64, LZ4)) ENGINE = MergeTree ORDER BY k;
INSERT INTO t VALUES (1,5,0.5,'x',-9);
SELECT * FROM t;
--| k	t	f	s	n
--| UInt32	DateTime	Float64	String	Int64
--| 1	1970-01-01 00:00:05	0.5	x	-9

-- case table_setting_modify_reset
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
ALTER TABLE t MODIFY SETTING max_suspicious_broken_parts = 7, merge_with_ttl_timeout = 60;
SELECT engine_full LIKE '%merge_with_ttl_timeout = 60%' AS shown FROM system.tables WHERE database = currentDatabase();
--| shown
--| UInt8
--| 1
ALTER TABLE t RESET SETTING merge_with_ttl_timeout;
SELECT engine_full LIKE '%merge_with_ttl_timeout%' AS shown FROM system.tables WHERE database = currentDatabase();
--| shown
--| UInt8
--| 0

-- case table_setting_refused
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
ALTER TABLE t MODIFY SETTING index_granularity = 4;
--! 472
ALTER TABLE t MODIFY SETTING no_such_setting = 1;
--! 115
CREATE TABLE u (a UInt8) ENGINE = MergeTree ORDER BY a SETTINGS index_granularity_bytes = 100;
--! 36

-- case table_setting_accepted
CREATE TABLE t (a UInt8) ENGINE = MergeTree ORDER BY a SETTINGS index_granularity_bytes = 2048, min_index_granularity_bytes = 1024, enable_mixed_granularity_parts = 1, min_bytes_for_wide_part = 0, min_rows_for_wide_part = 0, merge_max_block_size = 100, max_parts_in_total = 1000, max_compress_block_size = 65536, min_compress_block_size = 4096, min_merge_bytes_to_use_direct_io = 0, merge_with_recompression_ttl_timeout = 10, try_fetch_recompressed_part_timeout = 10, write_final_mark = 1, use_minimalistic_part_header_in_zookeeper = 1, parts_to_throw_insert = 500;
INSERT INTO t VALUES (1);
SELECT * FROM t;
--| a
--| UInt8
--| 1

-- case table_setting_defaults
SELECT name, value FROM system.merge_tree_settings WHERE name IN ('index_granularity', 'index_granularity_bytes', 'min_index_granularity_bytes', 'merge_with_ttl_timeout', 'max_suspicious_broken_parts');
--| name	value
--| String	String
--| index_granularity	8192
--| max_suspicious_broken_parts	100
--| index_granularity_bytes	10485760
--| min_index_granularity_bytes	1024
--| merge_with_ttl_timeout	14400

-- case table_setting_max_parts_in_total
CREATE TABLE t (p UInt8) ENGINE = MergeTree PARTITION BY p ORDER BY p SETTINGS max_parts_in_total = 2;
INSERT INTO t VALUES (1);
INSERT INTO t VALUES (2);
INSERT INTO t VALUES (3);
--! 252
SELECT count() FROM t;
--| count()
--| UInt64
--| 2

-- case table_setting_empty_key
CREATE TABLE t (a UInt8) ENGINE = MergeTree SETTINGS create_table_empty_primary_key_by_default = 1;
INSERT INTO t VALUES (1);
SELECT sorting_key FROM system.tables WHERE database = currentDatabase();
--| sorting_key
--| String
--|

-- case max_partitions_to_read_query
CREATE TABLE t (d Date, k UInt32, v UInt32) ENGINE = MergeTree PARTITION BY toYYYYMM(d) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES ('2021-01-05',1,10),('2021-02-05',2,20),('2021-03-05',3,30);
INSERT INTO t VALUES ('2021-01-25',4,40),('2021-02-25',5,50);
SELECT sum(v) FROM t SETTINGS max_partitions_to_read = 2;
--! 565
SELECT sum(v) FROM t WHERE d >= '2021-02-01' SETTINGS max_partitions_to_read = 2;
--| sum(v)
--| UInt64
--| 100

-- case max_partitions_to_read_table
CREATE TABLE t (d Date, k UInt32, v UInt32) ENGINE = MergeTree PARTITION BY toYYYYMM(d) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES ('2021-01-05',1,10),('2021-02-05',2,20),('2021-03-05',3,30);
INSERT INTO t VALUES ('2021-01-25',4,40),('2021-02-25',5,50);
ALTER TABLE t MODIFY SETTING max_partitions_to_read = 1;
SELECT sum(v) FROM t;
--! 565
SELECT sum(v) FROM t WHERE d = '2021-03-05';
--| sum(v)
--| UInt64
--| 30
SELECT sum(v) FROM t SETTINGS max_partitions_to_read = 3;
--| sum(v)
--| UInt64
--| 150

-- case rename_table_basic
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
RENAME TABLE t TO u;
SELECT count() FROM u;
--| count()
--| UInt64
--| 5
SELECT count() FROM t;
--! 60
CREATE TABLE t (z UInt8) ENGINE = MergeTree ORDER BY z;
RENAME TABLE t TO u;
--! 57

-- case rename_table_several
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
CREATE TABLE u (z UInt8) ENGINE = MergeTree ORDER BY z;
RENAME TABLE t TO old, u TO t;
SELECT * FROM t;
--| z
--| UInt8
SHOW TABLES;
--| name
--| String
--| old
--| t

-- case exchange_basic
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
CREATE TABLE u (z UInt8) ENGINE = MergeTree ORDER BY z;
INSERT INTO u VALUES (9);
EXCHANGE TABLES t AND u;
SELECT * FROM t;
--| z
--| UInt8
--| 9
SELECT count() FROM u;
--| count()
--| UInt64
--| 5

-- case truncate_basic
CREATE TABLE t (d Date, k UInt32, v UInt32) ENGINE = MergeTree PARTITION BY toYYYYMM(d) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES ('2021-01-05',1,10),('2021-02-05',2,20),('2021-03-05',3,30);
INSERT INTO t VALUES ('2021-01-25',4,40),('2021-02-25',5,50);
TRUNCATE TABLE t;
SELECT count() FROM t;
--| count()
--| UInt64
--| 0
INSERT INTO t VALUES ('2021-01-01',1,1);
SELECT k FROM t;
--| k
--| UInt32
--| 1
TRUNCATE TABLE IF EXISTS nope;
TRUNCATE TABLE nope;
--! 60

-- case detach_table_round_trip
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
DETACH TABLE t;
SELECT count() FROM t;
--! 60
ATTACH TABLE t;
SELECT count() FROM t;
--| count()
--| UInt64
--| 5

-- case create_as_structure
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
CREATE TABLE u AS t ENGINE = ReplacingMergeTree ORDER BY s;
SELECT count() FROM u;
--| count()
--| UInt64
--| 0
SELECT name, engine, sorting_key FROM system.tables WHERE database = currentDatabase();
--| name	engine	sorting_key
--| String	String	String
--| t	MergeTree	k
--| u	ReplacingMergeTree	s

-- case create_as_declared_columns
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
CREATE TABLE u (k String, a Float32) ENGINE = MergeTree ORDER BY k AS SELECT k, a FROM t;
SELECT * FROM u WHERE a > 30;
--| k	a
--| String	Float32
--| 4	40
--| 5	50
CREATE TABLE w ENGINE = MergeTree ORDER BY k EMPTY AS SELECT k FROM t;
SELECT count() FROM w;
--| count()
--| UInt64
--| 0

-- case create_as_or_replace
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
CREATE OR REPLACE TABLE t ENGINE = MergeTree ORDER BY n AS SELECT count() AS n FROM t;
SELECT * FROM t;
--| n
--| UInt64
--| 5

-- case create_null_modifiers
CREATE TABLE t (a Int8 NOT NULL, b Int8 NULL, raw String EPHEMERAL '', len UInt64 DEFAULT length(raw)) ENGINE = MergeTree ORDER BY a;
INSERT INTO t (a, raw) VALUES (1, 'four');
SELECT * FROM t;
--| a	b	len
--| Int8	Nullable(Int8)	UInt64
--| 1	\N	4

-- case describe_table
CREATE TABLE t (a UInt8 COMMENT 'key', b Nullable(String) DEFAULT 'x', c UInt16 MATERIALIZED a + 1, d ALIAS c * 2, n Nested(p Date)) ENGINE = MergeTree ORDER BY a;
DESCRIBE TABLE t;
--| name	type	default_type	default_expression	comment	codec_expression	ttl_expression
--| String	String	String	String	String	String	String
--| a	UInt8			key		
--| b	Nullable(String)	DEFAULT	\'x\'			
--| c	UInt16	MATERIALIZED	a + 1			
--| d	UInt32	ALIAS	c * 2			
--| n.p	Array(Date)					

-- case describe_query
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
DESC (SELECT k + 1 AS n, avg(a) FROM t GROUP BY n);
--| name	type	default_type	default_expression	comment	codec_expression	ttl_expression
--| String	String	String	String	String	String	String
--| n	UInt64					
--| avg(a)	Float64					
DESCRIBE nope;
--! 60

-- case show_tables
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
CREATE TABLE t2 (a UInt8) ENGINE = Memory;
CREATE VIEW v AS SELECT 1;
SHOW TABLES;
--| name
--| String
--| t
--| t2
--| v
SHOW TABLES FROM conformance LIKE 't%';
--| name
--| String
--| t
--| t2
SHOW DATABASES LIKE 'conformance';
--| name
--| String
--| conformance

-- case show_create_table
CREATE TABLE t (d Date, k UInt32 DEFAULT 1, s LowCardinality(String)) ENGINE = ReplacingMergeTree(k) PARTITION BY toYYYYMM(d) ORDER BY (s, d);
SHOW CREATE TABLE t;
--| statement
--| String
--| CREATE TABLE conformance.t\n(\n    `d` Date,\n    `k` UInt32 DEFAULT 1,\n    `s` LowCardinality(String)\n)\nENGINE = ReplacingMergeTree(k)\nPARTITION BY toYYYYMM(d)\nORDER BY (s, d)\nSETTINGS index_granularity = 8192

-- case show_create_after_alter
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
ALTER TABLE t ADD COLUMN z Nullable(UInt8) AFTER k, DROP COLUMN s;
SHOW CREATE t;
--| statement
--| String
--| CREATE TABLE conformance.t\n(\n    `k` UInt32,\n    `z` Nullable(UInt8),\n    `a` Int32\n)\nENGINE = MergeTree\nORDER BY k\nSETTINGS index_granularity = 2

-- case exists_statement
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
EXISTS TABLE t;
--| result
--| UInt8
--| 1
EXISTS conformance.nope;
--| result
--| UInt8
--| 0
EXISTS DATABASE conformance;
--| result
--| UInt8
--| 1
DROP TABLE t;
EXISTS t;
--| result
--| UInt8
--| 0

-- case system_tables_keys
CREATE TABLE t (d Date, k UInt32, v UInt32) ENGINE = MergeTree PARTITION BY toYYYYMM(d) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES ('2021-01-05',1,10),('2021-02-05',2,20),('2021-03-05',3,30);
INSERT INTO t VALUES ('2021-01-25',4,40),('2021-02-25',5,50);
SELECT name, engine, partition_key, sorting_key, primary_key, total_rows FROM system.tables WHERE database = currentDatabase();
--| name	engine	partition_key	sorting_key	primary_key	total_rows
--| String	String	String	String	String	Nullable(UInt64)
--| t	MergeTree	toYYYYMM(d)	k	k	5

-- case system_columns_flags
CREATE TABLE t (d Date, k UInt32, v UInt32) ENGINE = MergeTree PARTITION BY toYYYYMM(d) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES ('2021-01-05',1,10),('2021-02-05',2,20),('2021-03-05',3,30);
INSERT INTO t VALUES ('2021-01-25',4,40),('2021-02-25',5,50);
SELECT name, type, position, default_kind, is_in_partition_key, is_in_sorting_key, is_in_primary_key FROM system.columns WHERE database = currentDatabase() AND table = 't' ORDER BY position;
--| name	type	position	default_kind	is_in_partition_key	is_in_sorting_key	is_in_primary_key
--| String	String	UInt64	String	UInt8	UInt8	UInt8
--| d	Date	1		1	0	0
--| k	UInt32	2		0	1	1
--| v	UInt32	3		0	0	0

-- case system_parts_after_optimize
CREATE TABLE t (d Date, k UInt32, v UInt32) ENGINE = MergeTree PARTITION BY toYYYYMM(d) ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES ('2021-01-05',1,10),('2021-02-05',2,20),('2021-03-05',3,30);
INSERT INTO t VALUES ('2021-01-25',4,40),('2021-02-25',5,50);
OPTIMIZE TABLE t FINAL;
SELECT partition, count(), sum(rows) FROM system.parts WHERE database = currentDatabase() AND active GROUP BY partition;
--| partition	count()	sum(rows)
--| String	UInt64	UInt64
--| 202101	1	2
--| 202103	1	1
--| 202102	1	2
SELECT uniqExact(_part) FROM t;
--| uniqExact(_part)
--| UInt64
--| 3

-- case system_mutations_done
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
ALTER TABLE t DELETE WHERE k = 1 SETTINGS mutations_sync = 2;
ALTER TABLE t UPDATE a = 0 WHERE k = 2 SETTINGS mutations_sync = 2;
SELECT table, is_done, parts_to_do, command LIKE '%DELETE WHERE k = 1%' AS is_delete FROM system.mutations WHERE database = currentDatabase();
--| table	is_done	parts_to_do	is_delete
--| String	UInt8	Int64	UInt8
--| t	1	0	1
--| t	1	0	0

-- case ttl_recompress
CREATE TABLE t (d Date, v UInt8) ENGINE = MergeTree ORDER BY v TTL d + INTERVAL 1 DAY RECOMPRESS CODEC(ZSTD(5)), d + INTERVAL 90 YEAR DELETE;
INSERT INTO t VALUES ('2020-01-01',1);
OPTIMIZE TABLE t FINAL;
SELECT v FROM t;
--| v
--| UInt8
--| 1

-- case delete_not_a_number
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
ALTER TABLE t DELETE WHERE s SETTINGS mutations_sync = 2;
--! 36
ALTER TABLE t DELETE WHERE nope = 1 SETTINGS mutations_sync = 2;
--! 47
SELECT count() FROM t;
--| count()
--| UInt64
--| 5

-- case system_mutations_pending_none
CREATE TABLE t (k UInt32, a Int32, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1,10,'5'),(3,-30,'77'),(5,50,'300');
INSERT INTO t VALUES (2,20,'8'),(4,40,'0');
ALTER TABLE t UPDATE s = 'x' WHERE a > 0 SETTINGS mutations_sync = 2;
SELECT count(), countIf(NOT is_done), min(mutation_id != '') AS named, min(length(block_numbers.number)) AS blocks FROM system.mutations WHERE database = currentDatabase() AND table = 't';
--| count()	countIf(not(is_done))	named	blocks
--| UInt64	UInt64	UInt8	UInt64
--| 1	0	1	1
