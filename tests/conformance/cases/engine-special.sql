-- case Memory_append
CREATE TABLE t (a UInt8, s String DEFAULT 'd', n Nullable(Int8), r Array(UInt8)) ENGINE = Memory;
INSERT INTO t VALUES (2,'x',NULL,[1]),(1,'y',3,[]);
INSERT INTO t (a) VALUES (2);
SELECT * FROM t;
--| a	s	n	r
--| UInt8	String	Nullable(Int8)	Array(UInt8)
--| 2	x	\N	[1]
--| 1	y	3	[]
--| 2	d	\N	[]
SELECT a, count() FROM t GROUP BY a;
--| a	count()
--| UInt8	UInt64
--| 1	1
--| 2	2

-- case Log_append
CREATE TABLE t (a UInt8, s String DEFAULT 'd', n Nullable(Int8), r Array(UInt8)) ENGINE = Log;
INSERT INTO t VALUES (2,'x',NULL,[1]),(1,'y',3,[]);
INSERT INTO t (a) VALUES (2);
SELECT * FROM t;
--| a	s	n	r
--| UInt8	String	Nullable(Int8)	Array(UInt8)
--| 2	x	\N	[1]
--| 1	y	3	[]
--| 2	d	\N	[]
SELECT a, count() FROM t GROUP BY a;
--| a	count()
--| UInt8	UInt64
--| 1	1
--| 2	2

-- case TinyLog_append
CREATE TABLE t (a UInt8, s String DEFAULT 'd', n Nullable(Int8), r Array(UInt8)) ENGINE = TinyLog;
INSERT INTO t VALUES (2,'x',NULL,[1]),(1,'y',3,[]);
INSERT INTO t (a) VALUES (2);
SELECT * FROM t;
--| a	s	n	r
--| UInt8	String	Nullable(Int8)	Array(UInt8)
--| 2	x	\N	[1]
--| 1	y	3	[]
--| 2	d	\N	[]
SELECT a, count() FROM t GROUP BY a;
--| a	count()
--| UInt8	UInt64
--| 1	1
--| 2	2

-- case StripeLog_append
CREATE TABLE t (a UInt8, s String DEFAULT 'd', n Nullable(Int8), r Array(UInt8)) ENGINE = StripeLog;
INSERT INTO t VALUES (2,'x',NULL,[1]),(1,'y',3,[]);
INSERT INTO t (a) VALUES (2);
SELECT * FROM t;
--| a	s	n	r
--| UInt8	String	Nullable(Int8)	Array(UInt8)
--| 2	x	\N	[1]
--| 1	y	3	[]
--| 2	d	\N	[]
SELECT a, count() FROM t GROUP BY a;
--| a	count()
--| UInt8	UInt64
--| 1	1
--| 2	2

-- case Memory_truncate
CREATE TABLE t ENGINE = Memory AS SELECT number AS a FROM numbers(1000);
SELECT sum(a) FROM t;
--| sum(a)
--| UInt64
--| 499500
TRUNCATE TABLE t;
INSERT INTO t VALUES (7);
SELECT * FROM t;
--| a
--| UInt64
--| 7

-- case TinyLog_truncate
CREATE TABLE t ENGINE = TinyLog AS SELECT number AS a FROM numbers(1000);
SELECT sum(a) FROM t;
--| sum(a)
--| UInt64
--| 499500
TRUNCATE TABLE t;
INSERT INTO t VALUES (7);
SELECT * FROM t;
--| a
--| UInt64
--| 7

-- case Memory_mutations
CREATE TABLE t (a UInt8, b UInt8) ENGINE = Memory;
INSERT INTO t VALUES (1,1),(2,2),(3,3);
ALTER TABLE t DELETE WHERE a = 1 SETTINGS mutations_sync = 2;
ALTER TABLE t UPDATE b = 9 WHERE a = 2 SETTINGS mutations_sync = 2;
SELECT * FROM t;
--| a	b
--| UInt8	UInt8
--| 2	9
--| 3	3

-- case Memory_self_insert
CREATE TABLE t (a UInt8) ENGINE = Memory;
INSERT INTO t VALUES (1),(2);
INSERT INTO t SELECT a + 10 FROM t;
SELECT * FROM t;
--| a
--| UInt8
--| 1
--| 2
--| 11
--| 12

-- case Null_discards
CREATE TABLE t (a UInt8) ENGINE = Null;
INSERT INTO t VALUES (1),(2);
SELECT count() FROM t;
--| count()
--| UInt64
--| 0
SELECT * FROM t;
--| a
--| UInt8

-- case Join_all_inner
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
CREATE TABLE j (g String, x UInt8) ENGINE = Join(ALL, INNER, g);
INSERT INTO j VALUES ('c',1),('z',3);
INSERT INTO j VALUES ('c',2);
SELECT id, x FROM e ALL INNER JOIN j USING g;
--| id	x
--| UInt32	UInt8
--| 10	1
--| 10	2
--| 9	1
--| 9	2
SELECT * FROM j;
--| g	x
--| String	UInt8
--| c	1
--| c	2
--| z	3

-- case Join_take_last
CREATE TABLE j (k UInt8, s String) ENGINE = Join(ANY, LEFT, k) SETTINGS join_any_take_last_row = 1;
INSERT INTO j VALUES (1,'old');
INSERT INTO j VALUES (1,'new');
SELECT * FROM j;
--| k	s
--| UInt8	String
--| 1	new

-- case joinGet_basic
CREATE TABLE j (k UInt64, s String) ENGINE = Join(ANY, LEFT, k);
INSERT INTO j VALUES (1,'one'),(2,'two');
SELECT number, joinGet('j', 's', number) AS a, joinGetOrNull('conformance.j', 's', number) AS b FROM numbers(3);
--| number	a	b
--| UInt64	String	Nullable(String)
--| 0		\N
--| 1	one	one
--| 2	two	two

-- case joinGet_two_keys
CREATE TABLE j (a UInt8, b String, v Float64) ENGINE = Join(ANY, LEFT, a, b);
INSERT INTO j VALUES (1,'x',0.5);
SELECT joinGet('j', 'v', toUInt8(1), 'x') AS hit, joinGet('j', 'v', toUInt8(1), 'y') AS miss;
--| hit	miss
--| Float64	Float64
--| 0.5	0

-- case Set_tuples
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
CREATE TABLE s (g String, v Int32) ENGINE = Set;
INSERT INTO s VALUES ('a',10),('b',10);
SELECT id FROM e WHERE (g, v) IN s;
--| id
--| UInt32
--| 1
--| 7
TRUNCATE TABLE s;
SELECT count() FROM e WHERE (g, v) IN s;
--| count()
--| UInt64
--| 0

-- case Merge_read
CREATE TABLE log_a (x UInt8, s String) ENGINE = MergeTree ORDER BY x;
CREATE TABLE log_b (x UInt8, s String) ENGINE = Memory;
CREATE TABLE other (x UInt8, s String) ENGINE = MergeTree ORDER BY x;
INSERT INTO log_a VALUES (1,'a'),(2,'a');
INSERT INTO log_b VALUES (2,'b');
INSERT INTO other VALUES (9,'o');
CREATE TABLE every (x UInt8, s String) ENGINE = Merge(currentDatabase(), '^log_');
SELECT * FROM every;
--| x	s
--| UInt8	String
--| 1	a
--| 2	a
--| 2	b
SELECT x, count() FROM every GROUP BY x;
--| x	count()
--| UInt8	UInt64
--| 1	1
--| 2	2

-- case Merge_later_table
CREATE TABLE log_a (x UInt8, s String) ENGINE = MergeTree ORDER BY x;
CREATE TABLE log_b (x UInt8, s String) ENGINE = Memory;
CREATE TABLE other (x UInt8, s String) ENGINE = MergeTree ORDER BY x;
INSERT INTO log_a VALUES (1,'a'),(2,'a');
INSERT INTO log_b VALUES (2,'b');
INSERT INTO other VALUES (9,'o');
CREATE TABLE every (x UInt8, s String) ENGINE = Merge(currentDatabase(), '^log_');
CREATE TABLE log_c (x UInt8, s String) ENGINE = MergeTree ORDER BY x;
INSERT INTO log_c VALUES (5,'c');
DROP TABLE log_a;
SELECT * FROM every;
--| x	s
--| UInt8	String
--| 2	b
--| 5	c

-- case Merge_function
CREATE TABLE log_a (x UInt8, s String) ENGINE = MergeTree ORDER BY x;
CREATE TABLE log_b (x UInt8, s String) ENGINE = Memory;
CREATE TABLE other (x UInt8, s String) ENGINE = MergeTree ORDER BY x;
INSERT INTO log_a VALUES (1,'a'),(2,'a');
INSERT INTO log_b VALUES (2,'b');
INSERT INTO other VALUES (9,'o');
CREATE TABLE every (x UInt8, s String) ENGINE = Merge(currentDatabase(), '^log_');
SELECT sum(x) FROM merge(currentDatabase(), '^(log_a|other)$');
--| sum(x)
--| UInt64
--| 12
SELECT count() FROM merge('^log');
--| count()
--| UInt64
--| 3

-- case View_live
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
CREATE VIEW v AS SELECT g, sum(v) AS s FROM e GROUP BY g;
SELECT * FROM v WHERE s > 20;
--| g	s
--| String	Int64
--| b	70
--| c	21
INSERT INTO e VALUES (11,'a',100,0,0,'2021-04-01');
SELECT s FROM v WHERE g = 'a';
--| s
--| Int64
--| 117

-- case View_replace
CREATE VIEW v AS SELECT 1 AS x;
CREATE VIEW v AS SELECT 2 AS x;
--! 57
CREATE OR REPLACE VIEW v AS SELECT 'two' AS y;
SELECT * FROM v;
--| y
--| String
--| two

-- case View_parameters
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
CREATE VIEW v AS SELECT id FROM e WHERE g = {grp:String} AND v > {lo:Int32};
SELECT * FROM v(grp = 'b', lo = 20);
--| id
--| UInt32
--| 2
--| 6

-- case MaterializedView_new_rows_only
CREATE TABLE src (k UInt8, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO src VALUES (1,1000);
CREATE MATERIALIZED VIEW mv ENGINE = MergeTree ORDER BY k AS SELECT k, x * 2 AS y FROM src WHERE x > 1;
INSERT INTO src VALUES (1,1),(2,5);
SELECT * FROM mv;
--| k	y
--| UInt8	UInt64
--| 2	10

-- case MaterializedView_populate
CREATE TABLE src (k UInt8, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO src VALUES (1,1000);
CREATE MATERIALIZED VIEW mv ENGINE = SummingMergeTree ORDER BY k POPULATE AS SELECT k, sum(x) AS s FROM src GROUP BY k;
INSERT INTO src VALUES (1,1),(2,5);
SELECT * FROM mv FINAL;
--| k	s
--| UInt8	UInt64
--| 1	1001
--| 2	5

-- case MaterializedView_by_name
CREATE TABLE src (k UInt8, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO src VALUES (1,1000);
CREATE TABLE dst (extra String DEFAULT 'e', x String, k UInt64) ENGINE = MergeTree ORDER BY k;
CREATE MATERIALIZED VIEW mv TO dst AS SELECT k, x FROM src;
INSERT INTO src VALUES (2,7);
SELECT * FROM dst;
--| extra	x	k
--| String	String	UInt64
--| e	7	2

-- case MaterializedView_cascade
CREATE TABLE src (k UInt8, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO src VALUES (1,1000);
CREATE TABLE d1 (k UInt8, x UInt64) ENGINE = MergeTree ORDER BY k;
CREATE TABLE d2 (s UInt64) ENGINE = Memory;
CREATE MATERIALIZED VIEW m1 TO d1 AS SELECT k, x + 1 AS x FROM src;
CREATE MATERIALIZED VIEW m2 TO d2 AS SELECT sum(x) AS s FROM d1;
INSERT INTO src VALUES (1,1),(2,2);
SELECT * FROM d2;
--| s
--| UInt64
--| 5

-- case MaterializedView_join
CREATE TABLE src (k UInt8, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO src VALUES (1,1000);
CREATE TABLE dim (k UInt8, name String) ENGINE = MergeTree ORDER BY k;
INSERT INTO dim VALUES (2,'two');
CREATE MATERIALIZED VIEW mv ENGINE = MergeTree ORDER BY x AS SELECT x, name FROM src LEFT JOIN dim USING k;
INSERT INTO src VALUES (2,5),(3,6);
INSERT INTO dim VALUES (3,'late');
SELECT * FROM mv;
--| x	name
--| UInt32	String
--| 5	two
--| 6	

-- case MaterializedView_drop_keeps_target
CREATE TABLE src (k UInt8, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO src VALUES (1,1000);
CREATE TABLE dst (k UInt8) ENGINE = MergeTree ORDER BY k;
CREATE MATERIALIZED VIEW mv TO dst AS SELECT k FROM src;
INSERT INTO src VALUES (2,0);
ALTER TABLE src DELETE WHERE 1 SETTINGS mutations_sync = 2;
DROP VIEW mv;
INSERT INTO src VALUES (3,0);
SELECT * FROM dst;
--| k
--| UInt8
--| 2

-- case MaterializedView_modify_query
CREATE TABLE src (k UInt8, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO src VALUES (1,1000);
CREATE TABLE dst (x UInt64) ENGINE = MergeTree ORDER BY x;
CREATE MATERIALIZED VIEW mv TO dst AS SELECT x FROM src;
INSERT INTO src VALUES (1,1);
ALTER TABLE mv MODIFY QUERY SELECT x * 10 AS x FROM src;
INSERT INTO src VALUES (1,2);
SELECT * FROM dst;
--| x
--| UInt64
--| 1
--| 20

-- case Set_from_select
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
CREATE TABLE s (g String) ENGINE = Set;
INSERT INTO s SELECT g FROM e WHERE v > 15;
SELECT id, g IN s AS hit FROM e WHERE id > 6;
--| id	hit
--| UInt32	UInt8
--| 7	0
--| 10	1
--| 8	1
--| 9	1

-- case View_union
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
CREATE VIEW v AS SELECT id, 'low' AS band FROM e WHERE v < 0 UNION ALL SELECT id, 'high' FROM e WHERE v > 20;
SELECT band, sum(id) FROM v GROUP BY band;
--| band	sum(id)
--| String	UInt64
--| low	7
--| high	8
DESCRIBE v;
--| name	type	default_type	default_expression	comment	codec_expression	ttl_expression
--| String	String	String	String	String	String	String
--| id	UInt32					
--| band	String					

-- case MaterializedView_two_views
CREATE TABLE src (k UInt8, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO src VALUES (1,1000);
CREATE TABLE dst (x UInt64) ENGINE = MergeTree ORDER BY x;
CREATE MATERIALIZED VIEW m1 TO dst AS SELECT x FROM src;
CREATE MATERIALIZED VIEW m2 TO dst AS SELECT arrayJoin([x * 10, x * 100]) AS x FROM src WHERE k = 2;
INSERT INTO src VALUES (1,1),(2,2);
SELECT * FROM dst;
--| x
--| UInt64
--| 1
--| 2
--| 20
--| 200
