-- case with_constant
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
WITH 10 AS lo, 'a' AS grp SELECT id FROM e WHERE v >= lo AND g = grp;
--| id
--| UInt32
--| 1
--| 7

-- case with_expression
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
WITH v * 2 AS dbl, sum(dbl) AS total SELECT g, total FROM e GROUP BY g;
--| g	total
--| String	Int64
--| b	140
--| c	42
--| a	34

-- case with_lambda
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
WITH (x -> x * x + 1) AS sq SELECT id, sq(v) AS r FROM e WHERE id < 4;
--| id	r
--| UInt32	Int64
--| 1	101
--| 2	626
--| 3	10

-- case with_visible_in_subquery
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
WITH 3 AS cap SELECT count() FROM (SELECT id FROM e WHERE id <= cap);
--| count()
--| UInt64
--| 3

-- case cte_twice
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
WITH c AS (SELECT id FROM e WHERE g = 'c') SELECT * FROM c UNION ALL SELECT id + 100 FROM c;
--| id
--| UInt64
--| 10
--| 110
--| 9
--| 109

-- case cte_in_operand
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
WITH ids AS (SELECT id FROM e WHERE v < 0) SELECT g FROM e WHERE id IN ids;
--| g
--| String
--| b
--| a

-- case cte_nested
WITH a AS (WITH a AS (SELECT 1 AS x) SELECT x + 1 AS x FROM a) SELECT x * 10 AS y FROM a;
--| y
--| UInt32
--| 20

-- case cte_insert
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
CREATE TABLE t (x UInt32) ENGINE = MergeTree ORDER BY x;
INSERT INTO t WITH c AS (SELECT id FROM e WHERE g = 'b') SELECT id * 2 FROM c;
SELECT * FROM t;
--| x
--| UInt32
--| 4
--| 8
--| 12
--| 16

-- case recursive_counter
WITH RECURSIVE c AS (SELECT toUInt64(1) AS n UNION ALL SELECT n + 1 FROM c WHERE n < 50) SELECT count(), sum(n) FROM c;
--| count()	sum(n)
--| UInt64	UInt64
--| 50	1275

-- case recursive_runaway
WITH RECURSIVE c AS (SELECT toUInt64(1) AS n UNION ALL SELECT n + 1 FROM c) SELECT count() FROM c SETTINGS max_recursive_cte_evaluation_depth = 10;
--! 306

-- case scalar_empty
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT (SELECT v FROM e WHERE id = 99) AS a, (SELECT g FROM e WHERE 0) IS NULL AS b;
--| a	b
--| Nullable(Int32)	UInt8
--| \N	1

-- case scalar_many_rows
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT (SELECT v FROM e);
--! 125

-- case in_subquery_basic
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id FROM e WHERE id IN (SELECT n FROM e);
--| id
--| UInt32
--| 4
--| 7
--| 2
--| 9
SELECT id FROM e WHERE id NOT IN (SELECT n FROM e);
--| id
--| UInt32
--| 1
--| 10
--| 5
--| 8
--| 3
--| 6

-- case in_subquery_tuple
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id FROM e WHERE (g, v) IN (SELECT g, min(v) FROM e GROUP BY g);
--| id
--| UInt32
--| 4
--| 10
--| 3

-- case in_subquery_transform_null
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id FROM e WHERE n IN (NULL, 4) SETTINGS transform_null_in = 1;
--| id
--| UInt32
--| 1
--| 4
--| 10
--| 5
--| 8
--| 9
SELECT count() FROM e WHERE n NOT IN (SELECT n FROM e WHERE g = 'a') SETTINGS transform_null_in = 1;
--| count()
--| UInt64
--| 4

-- case in_subquery_key_index
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT sum(v) FROM e WHERE id IN (SELECT number * 3 FROM numbers(4)) SETTINGS force_primary_key = 1;
--| sum(v)
--| Int64
--| 55

-- case quantified_any_all
CREATE TABLE l (x Int32) ENGINE = MergeTree ORDER BY x;
CREATE TABLE r (x Int32) ENGINE = MergeTree ORDER BY x;
INSERT INTO l VALUES (1),(2),(2),(2);
INSERT INTO l VALUES (3),(4),(4);
INSERT INTO r VALUES (2),(2),(4),(5);
SELECT x FROM l WHERE x > ALL (SELECT x FROM r WHERE x < 4);
--| x
--| Int32
--| 3
--| 4
--| 4
SELECT x FROM l WHERE x = ANY (SELECT x FROM r);
--| x
--| Int32
--| 2
--| 2
--| 2
--| 4
--| 4

-- case exists_plain
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT EXISTS (SELECT 1 FROM e WHERE v > 39) AS a, EXISTS (SELECT 1 FROM e WHERE v > 40) AS b;
--| a	b
--| UInt8	UInt8
--| 1	0
SELECT count() FROM e WHERE NOT EXISTS (SELECT 1 FROM e WHERE g = 'z');
--| count()
--| UInt64
--| 10

-- case union_all
CREATE TABLE l (x Int32) ENGINE = MergeTree ORDER BY x;
CREATE TABLE r (x Int32) ENGINE = MergeTree ORDER BY x;
INSERT INTO l VALUES (1),(2),(2),(2);
INSERT INTO l VALUES (3),(4),(4);
INSERT INTO r VALUES (2),(2),(4),(5);
SELECT x FROM l UNION ALL SELECT x FROM r;
--| x
--| Int32
--| 2
--| 2
--| 4
--| 5
--| 1
--| 2
--| 2
--| 2
--| 3
--| 4
--| 4

-- case union_bare
CREATE TABLE l (x Int32) ENGINE = MergeTree ORDER BY x;
CREATE TABLE r (x Int32) ENGINE = MergeTree ORDER BY x;
INSERT INTO l VALUES (1),(2),(2),(2);
INSERT INTO l VALUES (3),(4),(4);
INSERT INTO r VALUES (2),(2),(4),(5);
SELECT x FROM l UNION SELECT x FROM r;
--! 558
SELECT x FROM l UNION SELECT x FROM r SETTINGS union_default_mode = 'DISTINCT';
--| x
--| Int32
--| 2
--| 4
--| 5
--| 1
--| 3

-- case union_supertype
SELECT 1 AS a, 'x' AS b, 1 AS c UNION ALL SELECT -300, NULL, 0.5;
--| a	b	c
--| Int16	Nullable(String)	Float64
--| 1	x	1
--| -300	\N	0.5

-- case union_mismatch
SELECT 1 UNION ALL SELECT 1, 2;
--! 258

-- case union_limit_per_branch
CREATE TABLE l (x Int32) ENGINE = MergeTree ORDER BY x;
CREATE TABLE r (x Int32) ENGINE = MergeTree ORDER BY x;
INSERT INTO l VALUES (1),(2),(2),(2);
INSERT INTO l VALUES (3),(4),(4);
INSERT INTO r VALUES (2),(2),(4),(5);
SELECT * FROM ((SELECT x FROM l ORDER BY x LIMIT 1) UNION ALL (SELECT x FROM r ORDER BY x DESC LIMIT 2)) ORDER BY x;
--| x
--| Int32
--| 1
--| 4
--| 5

-- case union_mixed_modes
SELECT 1 AS x UNION ALL SELECT 1 UNION DISTINCT SELECT 2 UNION ALL SELECT 2;
--| x
--| UInt8
--| 2
--| 1
--| 2

-- case intersect_default
CREATE TABLE l (x Int32) ENGINE = MergeTree ORDER BY x;
CREATE TABLE r (x Int32) ENGINE = MergeTree ORDER BY x;
INSERT INTO l VALUES (1),(2),(2),(2);
INSERT INTO l VALUES (3),(4),(4);
INSERT INTO r VALUES (2),(2),(4),(5);
SELECT x FROM l INTERSECT SELECT x FROM r;
--| x
--| Int32
--| 2
--| 2
--| 4

-- case intersect_distinct
CREATE TABLE l (x Int32) ENGINE = MergeTree ORDER BY x;
CREATE TABLE r (x Int32) ENGINE = MergeTree ORDER BY x;
INSERT INTO l VALUES (1),(2),(2),(2);
INSERT INTO l VALUES (3),(4),(4);
INSERT INTO r VALUES (2),(2),(4),(5);
SELECT x FROM l INTERSECT DISTINCT SELECT x FROM r;
--| x
--| Int32
--| 2
--| 4

-- case intersect_precedence
SELECT 1 AS x UNION ALL SELECT 2 INTERSECT SELECT 3;
--| x
--| UInt8
--| 1

-- case except_default
CREATE TABLE l (x Int32) ENGINE = MergeTree ORDER BY x;
CREATE TABLE r (x Int32) ENGINE = MergeTree ORDER BY x;
INSERT INTO l VALUES (1),(2),(2),(2);
INSERT INTO l VALUES (3),(4),(4);
INSERT INTO r VALUES (2),(2),(4),(5);
SELECT x FROM l EXCEPT SELECT x FROM r;
--| x
--| Int32
--| 1
--| 2
--| 3
--| 4

-- case except_distinct
CREATE TABLE l (x Int32) ENGINE = MergeTree ORDER BY x;
CREATE TABLE r (x Int32) ENGINE = MergeTree ORDER BY x;
INSERT INTO l VALUES (1),(2),(2),(2);
INSERT INTO l VALUES (3),(4),(4);
INSERT INTO r VALUES (2),(2),(4),(5);
SELECT x FROM l EXCEPT DISTINCT SELECT x FROM r WHERE x = 2;
--| x
--| Int32
--| 1
--| 3
--| 4

-- case except_nulls
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT n FROM e WHERE g = 'a' EXCEPT DISTINCT SELECT n FROM e WHERE g = 'c';
--| n
--| Nullable(Int32)
--| 7
--| -5

-- case array_join_alias
CREATE TABLE a (id UInt8, xs Array(Int32), ys Array(String)) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO a VALUES (1,[10,20],['p','q']),(2,[],[]);
INSERT INTO a VALUES (3,[30],['r']),(4,[5,5,7],['s','t','p']);
SELECT id, xs, x FROM a ARRAY JOIN xs AS x WHERE x > 6;
--| id	xs	x
--| UInt8	Array(Int32)	Int32
--| 1	[10,20]	10
--| 1	[10,20]	20
--| 3	[30]	30
--| 4	[5,5,7]	7

-- case array_join_enumerate
CREATE TABLE a (id UInt8, xs Array(Int32), ys Array(String)) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO a VALUES (1,[10,20],['p','q']),(2,[],[]);
INSERT INTO a VALUES (3,[30],['r']),(4,[5,5,7],['s','t','p']);
SELECT id, i, y FROM a ARRAY JOIN ys AS y, arrayEnumerate(ys) AS i ORDER BY id, i;
--| id	i	y
--| UInt8	UInt32	String
--| 1	1	p
--| 1	2	q
--| 3	1	r
--| 4	1	s
--| 4	2	t
--| 4	3	p

-- case array_join_unequal
CREATE TABLE a (id UInt8, xs Array(Int32), ys Array(String)) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO a VALUES (1,[10,20],['p','q']),(2,[],[]);
INSERT INTO a VALUES (3,[30],['r']),(4,[5,5,7],['s','t','p']);
SELECT x, z FROM a ARRAY JOIN xs AS x, [1, 2] AS z;
--! 190

-- case array_join_nested
CREATE TABLE t (id UInt8, n Nested(k String, v UInt8)) ENGINE = MergeTree ORDER BY id;
INSERT INTO t VALUES (1,['a','b'],[1,2]),(2,[],[]);
SELECT id, n.k, n.v FROM t ARRAY JOIN n;
--| id	n.k	n.v
--| UInt8	String	UInt8
--| 1	a	1
--| 1	b	2
SELECT id, m.k, n.v FROM t ARRAY JOIN n AS m;
--| id	m.k	n.v
--| UInt8	String	Array(UInt8)
--| 1	a	[1,2]
--| 1	b	[1,2]

-- case array_join_map
CREATE TABLE t (m Map(String, UInt8)) ENGINE = MergeTree ORDER BY tuple();
INSERT INTO t VALUES ({'a':1,'b':2}),({'a':5});
SELECT k, sum(v) FROM t ARRAY JOIN m.keys AS k, m.values AS v GROUP BY k;
--| k	sum(v)
--| String	UInt64
--| b	2
--| a	6

-- case array_join_function
CREATE TABLE a (id UInt8, xs Array(Int32), ys Array(String)) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO a VALUES (1,[10,20],['p','q']),(2,[],[]);
INSERT INTO a VALUES (3,[30],['r']),(4,[5,5,7],['s','t','p']);
SELECT arrayJoin(ys) AS y, count() FROM a GROUP BY y;
--| y	count()
--| String	UInt64
--| s	1
--| t	1
--| r	1
--| q	1
--| p	2
SELECT arrayJoin([1, 2]) AS p, arrayJoin([1, 2]) + 1 AS q, arrayJoin([7, 8]) AS r;
--| p	q	r
--| UInt8	UInt16	UInt8
--| 1	2	7
--| 1	2	8
--| 2	3	7
--| 2	3	8

-- case totals_basic
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, sum(v), uniqExact(n) FROM e GROUP BY g WITH TOTALS ORDER BY g;
--| g	sum(v)	uniqExact(n)
--| String	Int64	UInt64
--| a	17	2
--| b	70	3
--| c	21	0
--|
--| 	108	5

-- case totals_limit
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, avg(v) FROM e GROUP BY g WITH TOTALS ORDER BY g LIMIT 1;
--| g	avg(v)
--| String	Float64
--| a	4.25
--|
--| 	10.8

-- case totals_having
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, sum(v) AS s FROM e GROUP BY g WITH TOTALS HAVING s > 20 ORDER BY g;
--| g	s
--| String	Int64
--| b	70
--| c	21
--|
--| 	91
SELECT g, sum(v) AS s FROM e GROUP BY g WITH TOTALS HAVING s > 20 ORDER BY g SETTINGS totals_mode = 'before_having';
--| g	s
--| String	Int64
--| b	70
--| c	21
--|
--| 	108

-- case extremes_basic
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, v, d FROM e WHERE id < 5 ORDER BY id SETTINGS extremes = 1;
--| id	v	d
--| UInt32	Int32	Date
--| 1	10	2021-01-05
--| 2	25	2021-01-20
--| 3	-3	2021-01-31
--| 4	-7	2021-02-11
--|
--| 1	-7	2021-01-05
--| 4	25	2021-02-11

-- case rollup_suffix
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, count() FROM e GROUP BY g WITH ROLLUP WITH TOTALS ORDER BY g;
--| g	count()
--| String	UInt64
--| 	10
--| a	4
--| b	4
--| c	2
--|
--| 	10

-- case rollup_grouping
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, n, grouping(g, n) AS lvl, count() FROM e GROUP BY ROLLUP(g, n) HAVING count() > 1;
--| g	n	lvl	count()
--| String	Nullable(Int32)	UInt64	UInt64
--| c	\N	0	2
--| a	\N	0	2
--| b	4	0	2
--| c	\N	1	2
--| a	\N	1	4
--| b	\N	1	4
--| 	\N	3	10

-- case cube_function
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, id % 2 AS odd, grouping(g) AS a, grouping(odd) AS b, sum(v) FROM e GROUP BY CUBE(g, odd);
--| g	odd	a	b	sum(v)
--| String	UInt8	UInt64	UInt64	Int64
--| c	1	0	0	18
--| c	0	0	0	3
--| a	1	0	0	17
--| b	0	0	0	70
--| b	0	0	1	70
--| c	0	0	1	21
--| a	0	0	1	17
--| 	1	1	0	35
--| 	0	1	0	73
--| 	0	1	1	108

-- case cube_suffix
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, toMonth(d) AS m, uniqExact(v) FROM e GROUP BY g, m WITH CUBE ORDER BY g, m;
--| g	m	uniqExact(v)
--| String	UInt8	UInt64
--| 	0	9
--| 	1	3
--| 	2	3
--| 	3	4
--| a	0	3
--| a	1	2
--| a	2	1
--| a	3	1
--| b	0	4
--| b	1	1
--| b	2	2
--| b	3	1
--| c	0	2
--| c	3	2

-- case grouping_sets_basic
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, toMonth(d) AS m, sum(v) FROM e GROUP BY GROUPING SETS ((g), (m), ());
--| g	m	sum(v)
--| String	UInt8	Int64
--| b	0	70
--| c	0	21
--| a	0	17
--| 	1	32
--| 	2	33
--| 	3	43
--| 	0	108

-- case grouping_sets_repeated
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, n, count() FROM e WHERE id < 5 GROUP BY GROUPING SETS ((g, n), (g), (g)) SETTINGS group_by_use_nulls = 1;
--| g	n	count()
--| Nullable(String)	Nullable(Int32)	UInt64
--| a	\N	1
--| b	4	1
--| b	2	1
--| a	-5	1
--| b	\N	2
--| a	\N	2
--| b	\N	2
--| a	\N	2

-- case limit_by_top
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, id FROM e ORDER BY g, v DESC, id LIMIT 2 BY g;
--| g	id
--| String	UInt32
--| a	1
--| a	7
--| b	6
--| b	2
--| c	9
--| c	10

-- case limit_by_then_limit
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id FROM e ORDER BY id DESC LIMIT 1 BY g, id % 2 LIMIT 4;
--| id
--| UInt32
--| 10
--| 9
--| 8
--| 7

-- case limit_by_distinct_on
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT DISTINCT ON (g) g, id FROM e ORDER BY id DESC;
--| g	id
--| String	UInt32
--| c	10
--| b	8
--| a	7

-- case ties_offset
CREATE TABLE l (x Int32) ENGINE = MergeTree ORDER BY x;
CREATE TABLE r (x Int32) ENGINE = MergeTree ORDER BY x;
INSERT INTO l VALUES (1),(2),(2),(2);
INSERT INTO l VALUES (3),(4),(4);
INSERT INTO r VALUES (2),(2),(4),(5);
SELECT x FROM l ORDER BY x DESC LIMIT 2, 2 WITH TIES;
--| x
--| Int32
--| 3
--| 2
--| 2
--| 2

-- case fetch_rows
CREATE TABLE l (x Int32) ENGINE = MergeTree ORDER BY x;
CREATE TABLE r (x Int32) ENGINE = MergeTree ORDER BY x;
INSERT INTO l VALUES (1),(2),(2),(2);
INSERT INTO l VALUES (3),(4),(4);
INSERT INTO r VALUES (2),(2),(4),(5);
SELECT x FROM l ORDER BY x OFFSET 1 ROW FETCH FIRST 2 ROWS ONLY;
--| x
--| Int32
--| 2
--| 2
SELECT x FROM l ORDER BY x DESC OFFSET 0 ROWS FETCH NEXT 1 ROW WITH TIES;
--| x
--| Int32
--| 4
--| 4
SELECT TOP 2 x FROM l ORDER BY x;
--| x
--| Int32
--| 1
--| 2

-- case limit_negative
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id FROM e ORDER BY id LIMIT -3;
--| id
--| UInt32
--| 8
--| 9
--| 10

-- case fill_gaps
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, g FROM e WHERE g = 'b' ORDER BY id WITH FILL;
--| id	g
--| UInt32	String
--| 2	b
--| 3	
--| 4	b
--| 5	
--| 6	b
--| 7	
--| 8	b

-- case fill_bounds
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, v FROM e WHERE g = 'b' ORDER BY id WITH FILL FROM 0 TO 12 STEP 3;
--| id	v
--| UInt32	Int32
--| 0	0
--| 2	25
--| 3	0
--| 4	-7
--| 6	40
--| 8	12
--| 9	0

-- case fill_dates
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT toStartOfMonth(d) AS m, count() FROM e WHERE g = 'c' GROUP BY m ORDER BY m WITH FILL FROM toDate('2020-12-01') TO toDate('2021-06-01') STEP INTERVAL 1 MONTH;
--| m	count()
--| Date	UInt64
--| 2020-12-01	0
--| 2021-01-01	0
--| 2021-02-01	0
--| 2021-03-01	2
--| 2021-04-01	0
--| 2021-05-01	0

-- case fill_interpolate
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, v, g FROM e WHERE id IN (2, 6) ORDER BY id WITH FILL INTERPOLATE (v AS v + 1, g);
--| id	v	g
--| UInt32	Int32	String
--| 2	25	b
--| 3	26	b
--| 4	27	b
--| 5	28	b
--| 6	40	b

-- case fill_prefix
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, id FROM e WHERE id > 5 ORDER BY g, id WITH FILL;
--| g	id
--| String	UInt32
--| a	7
--| b	6
--| b	7
--| b	8
--| c	9
--| c	10

-- case fill_empty
SELECT number AS n FROM numbers(0) ORDER BY n WITH FILL FROM 1 TO 4;
--| n
--| UInt64
--| 1
--| 2
--| 3

-- case fill_staleness
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, v FROM e WHERE id IN (1, 8) ORDER BY id WITH FILL STALENESS 3;
--| id	v
--| UInt32	Int32
--| 1	10
--| 2	0
--| 3	0
--| 8	12
--| 9	0
--| 10	0

-- case sample_offset
CREATE TABLE t (u UInt32, v UInt32) ENGINE = MergeTree ORDER BY u SAMPLE BY u SETTINGS index_granularity = 16;
INSERT INTO t SELECT number * 4294967 + 1000, number FROM numbers(500);
INSERT INTO t SELECT number * 4294967 + 1000, number FROM numbers(500, 500);
SELECT count(), min(v), max(v) FROM t SAMPLE 1/4 OFFSET 1/2;
--| count()	min(v)	max(v)
--| UInt64	UInt32	UInt32
--| 250	500	749

-- case sample_factor
CREATE TABLE t (u UInt32, v UInt32) ENGINE = MergeTree ORDER BY u SAMPLE BY u SETTINGS index_granularity = 16;
INSERT INTO t SELECT number * 4294967 + 1000, number FROM numbers(500);
INSERT INTO t SELECT number * 4294967 + 1000, number FROM numbers(500, 500);
SELECT sum(_sample_factor) AS n FROM t SAMPLE 1/2 WHERE v % 10 = 0;
--| n
--| Float64
--| 100

-- case sample_hashed_key
CREATE TABLE t (k UInt8, u UInt64) ENGINE = MergeTree ORDER BY (k, intHash32(u)) SAMPLE BY intHash32(u) SETTINGS index_granularity = 16;
INSERT INTO t SELECT number % 3, number % 400 FROM numbers(2000);
SELECT count(), uniqExact(u) FROM t SAMPLE 1/2;
--| count()	uniqExact(u)
--| UInt64	UInt64
--| 955	191
SELECT count(), uniqExact(u) FROM t SAMPLE 1/2 OFFSET 1/2;
--| count()	uniqExact(u)
--| UInt64	UInt64
--| 1045	209

-- case sample_not_declared
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT count() FROM e SAMPLE 0.5;
--! 141
CREATE TABLE t (a UInt32, b UInt32) ENGINE = MergeTree ORDER BY a SAMPLE BY b;
--! 36

-- case columns_regexp
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT COLUMNS('^[gv]$') FROM e WHERE id = 2;
--| g	v
--| String	Int32
--| b	25
SELECT COLUMNS(id, f) FROM e WHERE id = 2;
--| id	f
--| UInt32	Float64
--| 2	4.75

-- case columns_as_arguments
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT plus(COLUMNS('^(v|f)$')) AS s FROM e WHERE id = 2;
--| s
--| Float64
--| 29.75

-- case star_except_list
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT * EXCEPT (f, n) FROM e WHERE id = 2;
--| id	g	v	d
--| UInt32	String	Int32	Date
--| 2	b	25	2021-01-20
SELECT * EXCEPT g FROM e WHERE id = 3;
--| id	v	f	n	d
--| UInt32	Int32	Float64	Nullable(Int32)	Date
--| 3	-3	6	-5	2021-01-31

-- case star_except_regexp
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT * EXCEPT ('d$') FROM e WHERE id = 2;
--| g	v	f	n
--| String	Int32	Float64	Nullable(Int32)
--| b	25	4.75	2

-- case apply_aggregate
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT * EXCEPT (g, d) APPLY sum FROM e;
--| sum(id)	sum(v)	sum(f)	sum(n)
--| UInt64	Int64	Float64	Nullable(Int64)
--| 55	108	33	21

-- case apply_chain
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT COLUMNS('^[vf]$') APPLY toString APPLY length APPLY max FROM e;
--| max(length(toString(v)))	max(length(toString(f)))
--| UInt64	UInt64
--| 2	4
SELECT COLUMNS(id, v) APPLY (x -> x + 1) FROM e WHERE id = 1;
--| plus(id, 1)	plus(v, 1)
--| UInt64	Int64
--| 2	11

-- case replace_basic
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT * REPLACE (v * 100 AS v, upper(g) AS g) FROM e WHERE id = 2;
--| id	g	v	f	n	d
--| UInt32	String	Int64	Float64	Nullable(Int32)	Date
--| 2	B	2500	4.75	2	2021-01-20

-- case replace_with_except
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT e.* EXCEPT (d, n) REPLACE (-f AS f) FROM e WHERE id = 3;
--| id	g	v	f
--| UInt32	String	Int32	Float64
--| 3	a	-3	-6

-- case qualify_alias
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, id, row_number() OVER (PARTITION BY g ORDER BY v DESC, id) AS rn FROM e QUALIFY rn = 1 ORDER BY g;
--| g	id	rn
--| String	UInt32	UInt64
--| a	1	1
--| b	6	1
--| c	9	1

-- case qualify_inline
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id FROM e WHERE id > 1 QUALIFY v > avg(v) OVER (PARTITION BY g);
--| id
--| UInt32
--| 7
--| 2
--| 6
--| 9

-- case from_first_basic
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
FROM e SELECT g, max(v) GROUP BY g;
--| g	max(v)
--| String	Int32
--| b	40
--| c	18
--| a	10

-- case table_function_series
SELECT * FROM generate_series(2, 11, 4);
--| generate_series
--| UInt64
--| 2
--| 6
--| 10
SELECT count() FROM zeros(7);
--| count()
--| UInt64
--| 7

-- case setting_limit_rows
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT * FROM e SETTINGS max_result_rows = 3;
--! 396
SELECT id, count() FROM e GROUP BY id SETTINGS max_rows_to_group_by = 2, max_block_size = 1;
--! 158

-- case setting_null_for_empty
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT sum(v), max(g) FROM e WHERE 0 SETTINGS aggregate_functions_null_for_empty = 1;
--| sum(v)	max(g)
--| Nullable(Int64)	Nullable(String)
--| \N	\N
SELECT count() FROM e WHERE v > 99 SETTINGS empty_result_for_aggregation_by_empty_set = 1;
--| count()
--| UInt64
