-- case join_delete_takes_hidden_rows
CREATE TABLE j (k UInt8, s String) ENGINE = Join(ANY, LEFT, k);
INSERT INTO j VALUES (1, 'a'), (1, 'b'), (2, 'c'), (2, 'a');
ALTER TABLE j DELETE WHERE s = 'a' SETTINGS mutations_sync = 2;
SELECT * FROM j;
--| k	s
--| UInt8	String
--| 2	c
SELECT * FROM (SELECT toUInt8(2) AS k) AS l INNER JOIN j USING k;
--! 264
SELECT joinGet('j', 's', toUInt64(2));
--! 53

-- case replace_partition_from_empty_source
CREATE TABLE t (p UInt8) ENGINE = MergeTree PARTITION BY p ORDER BY p;
CREATE TABLE u AS t;
INSERT INTO t VALUES (1);
ALTER TABLE t REPLACE PARTITION 1 FROM u;
--! 36
ALTER TABLE t REPLACE PARTITION 1 FROM u SETTINGS allow_replace_partition_from_empty_source = 1;
SELECT count() FROM t;
--| count()
--| UInt64
--| 0

-- case create_as_leaves_indexes_behind
CREATE TABLE t (a UInt8, b UInt8 DEFAULT a, INDEX i b TYPE minmax) ENGINE = MergeTree ORDER BY a;
CREATE TABLE u AS t ENGINE = Memory;
INSERT INTO u (a) VALUES (3);
SELECT * FROM u;
--| a	b
--| UInt8	UInt8
--| 3	3
SHOW COLUMNS FROM t;
--| field	type	null	key	default	extra
--| String	String	String	String	Nullable(String)	String
--| a	UInt8	NO	PRI SOR	\N	
--| b	UInt8	NO		a	

-- case mutation_of_several_commands
CREATE TABLE t (k UInt8, a UInt8, m UInt16 MATERIALIZED a * 2) ENGINE = MergeTree ORDER BY k;
INSERT INTO t VALUES (1, 0), (2, 4), (3, 5);
ALTER TABLE t DELETE WHERE a = 0, UPDATE a = intDiv(8, a) WHERE k < 3, UPDATE a = a + 10 WHERE m = 4 SETTINGS mutations_sync = 2;
SELECT k, a, m FROM t ORDER BY k;
--| k	a	m
--| UInt8	UInt8	UInt16
--| 2	12	24
--| 3	5	10
SELECT command FROM system.mutations WHERE database = currentDatabase() ORDER BY command;
--| command
--| String
--| (DELETE WHERE a = 0)
--| (UPDATE a = a + 10 WHERE m = 4)
--| (UPDATE a = intDiv(8, a) WHERE k < 3)
ALTER TABLE t UPDATE a = 1, a = 2 WHERE 1;
--! 419
ALTER TABLE t RESET SETTING nope;
--! 36

-- case nullable_to_plain
CREATE TABLE t (k UInt8, n Nullable(Int32)) ENGINE = MergeTree ORDER BY k;
INSERT INTO t VALUES (1, NULL), (2, 2);
ALTER TABLE t MODIFY COLUMN n Int32;
--! 36
ALTER TABLE t MODIFY COLUMN n Int32 DEFAULT 7;
SELECT n FROM t ORDER BY k;
--| n
--| Int32
--| 7
--| 2

-- case deduplication_window
CREATE TABLE t (a UInt8) ENGINE = MergeTree ORDER BY a SETTINGS non_replicated_deduplication_window = 10;
INSERT INTO t SELECT 1;
INSERT INTO t SELECT 1;
INSERT INTO t SELECT 2 ORDER BY ALL;
INSERT INTO t SELECT 2 ORDER BY ALL;
INSERT INTO t VALUES (3), (4);
INSERT INTO t VALUES (4), (3);
INSERT INTO t VALUES (3),  (4);
SELECT a, count() FROM t GROUP BY a ORDER BY a;
--| a	count()
--| UInt8	UInt64
--| 1	2
--| 2	1
--| 3	2
--| 4	2

-- case detached_table_keeps_its_name
CREATE TABLE t (a UInt8) ENGINE = MergeTree ORDER BY a;
DETACH TABLE t;
CREATE TABLE t (a UInt8) ENGINE = Memory;
--! 57
DROP TABLE t;
--! 60
ATTACH TABLE t;
ATTACH TABLE t;
--! 57
DROP VIEW t;
--! 80

-- case modify_column_then_settings
CREATE TABLE t (d Date, k UInt8, v UInt8) ENGINE = MergeTree ORDER BY k;
ALTER TABLE t MODIFY COLUMN v Array(UInt8);
--! 53
INSERT INTO t VALUES ('2001-01-01', 1, 1), ('2100-01-01', 2, 2);
ALTER TABLE t MODIFY COLUMN v UInt32 TTL d + INTERVAL 1 DAY SETTINGS mutations_sync = 2;
SELECT k, v FROM t ORDER BY k;
--| k	v
--| UInt8	UInt32
--| 1	0
--| 2	2

-- case columns_of_the_engine
CREATE TABLE r (k UInt8, ver UInt8, v UInt8) ENGINE = ReplacingMergeTree(ver) ORDER BY k;
INSERT INTO r VALUES (1, 200, 1);
ALTER TABLE r MODIFY COLUMN ver UInt32;
INSERT INTO r VALUES (1, 256, 2);
SELECT * FROM r FINAL;
--| k	ver	v
--| UInt8	UInt32	UInt8
--| 1	256	2
ALTER TABLE r MODIFY COLUMN ver String;
--! 524
CREATE TABLE s (k UInt8, a UInt8, b UInt8) ENGINE = SummingMergeTree(a) ORDER BY k;
ALTER TABLE s DROP COLUMN a;
--! 524
CREATE TABLE one (a UInt8) ENGINE = MergeTree ORDER BY tuple();
ALTER TABLE one DROP COLUMN a;
--! 36
