-- case star_all
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT * FROM e ORDER BY id;
--| id	g	v	f	n	d
--| UInt32	String	Int32	Float64	Nullable(Int32)	Date
--| 1	a	10	1.5	\N	2021-01-05
--| 2	b	25	4.75	2	2021-01-20
--| 3	a	-3	6	-5	2021-01-31
--| 4	b	-7	0.25	4	2021-02-11
--| 5	a	0	-1	\N	2021-02-14
--| 6	b	40	2	9	2021-02-28
--| 7	a	10	8	7	2021-03-01
--| 8	b	12	3.5	4	2021-03-09
--| 9	c	18	10.5	\N	2021-03-15
--| 10	c	3	-2.5	\N	2021-03-31

-- case star_with_expr
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT v * 2 AS w, *, id FROM e WHERE id = 6;
--| w	id	g	v	f	n	d	id
--| Int64	UInt32	String	Int32	Float64	Nullable(Int32)	Date	UInt32
--| 80	6	b	40	2	9	2021-02-28	6

-- case where_and_or
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id FROM e WHERE g = 'a' AND v > 0 OR g = 'c' AND NOT v > 5;
--| id
--| UInt32
--| 1
--| 7
--| 10

-- case where_nullable
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id FROM e WHERE n > 3;
--| id
--| UInt32
--| 4
--| 7
--| 8
--| 6
SELECT id FROM e WHERE NOT (n > 3);
--| id
--| UInt32
--| 2
--| 3
SELECT id FROM e WHERE n IS NULL;
--| id
--| UInt32
--| 1
--| 10
--| 5
--| 9

-- case where_constant
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT count() FROM e WHERE 1;
--| count()
--| UInt64
--| 10
SELECT count() FROM e WHERE 0;
--| count()
--| UInt64
--| 0
SELECT id FROM e WHERE NULL;
--| id
--| UInt32

-- case where_date_string
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id FROM e WHERE d >= '2021-02-14' AND d < '2021-03-09';
--| id
--| UInt32
--| 7
--| 5
--| 6

-- case where_columns
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id FROM e WHERE v > f AND n != id;
--| id
--| UInt32
--| 8
--| 6

-- case where_short_circuit
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id FROM e WHERE v != 0 AND intDiv(100, v) > 8;
--| id
--| UInt32
--| 1
--| 7
--| 10
SELECT if(v = 0, -1, intDiv(100, v)) AS q FROM e ORDER BY id;
--| q
--| Int8
--| 10
--| 4
--| -33
--| -14
--| -1
--| 2
--| 10
--| 8
--| 5
--| 33

-- case prewhere_alias
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT v * 2 AS w, count() FROM e PREWHERE w > 19 GROUP BY w;
--| w	count()
--| Int64	UInt64
--| 50	1
--| 24	1
--| 36	1
--| 20	2
--| 80	1

-- case prewhere_nullable
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT sum(v) FROM e PREWHERE n = 4;
--| sum(v)
--| Int64
--| 5

-- case group_two_keys
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, toMonth(d) AS m, sum(v) FROM e GROUP BY g, m ORDER BY g, m;
--| g	m	sum(v)
--| String	UInt8	Int64
--| a	1	7
--| a	2	0
--| a	3	10
--| b	1	25
--| b	2	33
--| b	3	12
--| c	3	21

-- case group_expression
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id % 3 + 1, count() FROM e GROUP BY id % 3;
--| plus(modulo(id, 3), 1)	count()
--| UInt16	UInt64
--| 1	3
--| 2	4
--| 3	3

-- case group_null_key
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT n, count(), sum(v) FROM e GROUP BY n;
--| n	count()	sum(v)
--| Nullable(Int32)	UInt64	Int64
--| \N	4	31
--| 4	2	5
--| 2	1	25
--| -5	1	-3
--| 7	1	10
--| 9	1	40

-- case group_null_keys
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT n, nullIf(g, 'a') AS h, count() FROM e GROUP BY n, h;
--| n	h	count()
--| Nullable(Int32)	Nullable(String)	UInt64
--| -5	\N	1
--| 2	b	1
--| 9	b	1
--| \N	\N	2
--| 4	b	2
--| 7	\N	1
--| \N	c	2

-- case group_no_aggregates
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g FROM e GROUP BY g;
--| g
--| String
--| b
--| c
--| a

-- case group_all
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, toMonth(d), max(v) FROM e GROUP BY ALL;
--| g	toMonth(d)	max(v)
--| String	UInt8	Int32
--| b	3	12
--| b	2	40
--| c	3	18
--| a	2	0
--| a	3	10
--| a	1	10
--| b	1	25

-- case group_constant
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT 'k' AS c, count() FROM e GROUP BY c;
--| c	count()
--| String	UInt64
--| k	10

-- case group_composite_key
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT [id % 2, 1] AS a, (g, v > 0) AS t, count() FROM e GROUP BY a, t;
--| a	t	count()
--| Array(UInt8)	Tuple(String, UInt8)	UInt64
--| [1,1]	('c',1)	1
--| [1,1]	('a',0)	2
--| [1,1]	('a',1)	2
--| [0,1]	('b',0)	1
--| [0,1]	('b',1)	3
--| [0,1]	('c',1)	1

-- case group_wide_integers
SELECT 9007199254740992 + number % 3 AS k, count() FROM numbers(10) GROUP BY k;
--| k	count()
--| UInt64	UInt64
--| 9007199254740994	3
--| 9007199254740993	3
--| 9007199254740992	4

-- case group_many
CREATE TABLE big (k UInt32, g UInt16, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 128;
INSERT INTO big SELECT number * 2, number % 1000, toString(number % 5003) FROM numbers(25000);
INSERT INTO big SELECT number * 2 + 1, number % 777, toString(number % 7001) FROM numbers(25000);
SELECT count(), sum(c), max(c) FROM (SELECT s, count() AS c FROM big GROUP BY s);
--| count()	sum(c)	max(c)
--| UInt64	UInt64	UInt64
--| 7001	50000	9

-- case group_top
CREATE TABLE big (k UInt32, g UInt16, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 128;
INSERT INTO big SELECT number * 2, number % 1000, toString(number % 5003) FROM numbers(25000);
INSERT INTO big SELECT number * 2 + 1, number % 777, toString(number % 7001) FROM numbers(25000);
SELECT g, count() AS c, sum(k) FROM big GROUP BY g ORDER BY c DESC, g LIMIT 4;
--| g	c	sum(k)
--| UInt16	UInt64	UInt64
--| 0	58	1420545
--| 1	58	1420661
--| 2	58	1420777
--| 3	58	1420893

-- case having_alias
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, sum(v) AS s FROM e GROUP BY g HAVING s > 20;
--| g	s
--| String	Int64
--| b	70
--| c	21

-- case having_hidden_aggregate
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g FROM e GROUP BY g HAVING min(v) < 0 AND g != 'b';
--| g
--| String
--| a

-- case having_no_group
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT sum(v) FROM e HAVING count() > 5;
--| sum(v)
--| Int64
--| 108
SELECT sum(v) FROM e HAVING count() > 50;
--| sum(v)
--| Int64

-- case order_mixed
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, v, id FROM e ORDER BY g DESC, v ASC, id DESC;
--| g	v	id
--| String	Int32	UInt32
--| c	3	10
--| c	18	9
--| b	-7	4
--| b	12	8
--| b	25	2
--| b	40	6
--| a	-3	3
--| a	0	5
--| a	10	7
--| a	10	1

-- case order_expression
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id FROM e ORDER BY abs(v - 11), -id;
--| id
--| UInt32
--| 8
--| 7
--| 1
--| 9
--| 10
--| 5
--| 3
--| 2
--| 4
--| 6

-- case order_aggregate
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g FROM e GROUP BY g ORDER BY avg(f) DESC;
--| g
--| String
--| c
--| a
--| b

-- case order_all
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, v FROM e ORDER BY ALL;
--| g	v
--| String	Int32
--| a	-3
--| a	0
--| a	10
--| a	10
--| b	-7
--| b	12
--| b	25
--| b	40
--| c	3
--| c	18

-- case order_nulls_ASC
CREATE TABLE nn (id UInt8, x Nullable(Float64)) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO nn VALUES (1,2.5),(2,NULL),(3,nan),(4,-inf);
INSERT INTO nn VALUES (5,0),(6,inf),(7,NULL),(8,nan),(9,-3);
SELECT id, x FROM nn ORDER BY x ASC, id;
--| id	x
--| UInt8	Nullable(Float64)
--| 4	-inf
--| 9	-3
--| 5	0
--| 1	2.5
--| 6	inf
--| 3	nan
--| 8	nan
--| 2	\N
--| 7	\N

-- case order_nulls_DESC
CREATE TABLE nn (id UInt8, x Nullable(Float64)) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO nn VALUES (1,2.5),(2,NULL),(3,nan),(4,-inf);
INSERT INTO nn VALUES (5,0),(6,inf),(7,NULL),(8,nan),(9,-3);
SELECT id, x FROM nn ORDER BY x DESC, id;
--| id	x
--| UInt8	Nullable(Float64)
--| 6	inf
--| 1	2.5
--| 5	0
--| 9	-3
--| 4	-inf
--| 3	nan
--| 8	nan
--| 2	\N
--| 7	\N

-- case order_nulls_ASC_NULLS_FIRST
CREATE TABLE nn (id UInt8, x Nullable(Float64)) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO nn VALUES (1,2.5),(2,NULL),(3,nan),(4,-inf);
INSERT INTO nn VALUES (5,0),(6,inf),(7,NULL),(8,nan),(9,-3);
SELECT id, x FROM nn ORDER BY x ASC NULLS FIRST, id;
--| id	x
--| UInt8	Nullable(Float64)
--| 2	\N
--| 7	\N
--| 3	nan
--| 8	nan
--| 4	-inf
--| 9	-3
--| 5	0
--| 1	2.5
--| 6	inf

-- case order_nulls_DESC_NULLS_LAST
CREATE TABLE nn (id UInt8, x Nullable(Float64)) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO nn VALUES (1,2.5),(2,NULL),(3,nan),(4,-inf);
INSERT INTO nn VALUES (5,0),(6,inf),(7,NULL),(8,nan),(9,-3);
SELECT id, x FROM nn ORDER BY x DESC NULLS LAST, id;
--| id	x
--| UInt8	Nullable(Float64)
--| 6	inf
--| 1	2.5
--| 5	0
--| 9	-3
--| 4	-inf
--| 3	nan
--| 8	nan
--| 2	\N
--| 7	\N

-- case order_bytes
CREATE TABLE t (s String) ENGINE = MergeTree ORDER BY tuple();
INSERT INTO t VALUES ('b'),('B'),(''),('é'),('aa'),('a');
INSERT INTO t VALUES ('～'),('🙂'),('10'),('9');
SELECT s FROM t ORDER BY s;
--| s
--| String
--|
--| 10
--| 9
--| B
--| a
--| aa
--| b
--| é
--| ～
--| 🙂

-- case order_arrays_tuples
CREATE TABLE t (a Array(Int8), p Tuple(String, Int8)) ENGINE = MergeTree ORDER BY tuple();
INSERT INTO t VALUES ([1,2],('b',1)),([],('a',2)),([1],('a',-1)),([-1,9,9],('',0));
SELECT a FROM t ORDER BY a;
--| a
--| Array(Int8)
--| []
--| [-1,9,9]
--| [1]
--| [1,2]
SELECT p FROM t ORDER BY p DESC;
--| p
--| Tuple(String, Int8)
--| ('b',1)
--| ('a',2)
--| ('a',-1)
--| ('',0)

-- case limit_forms
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id FROM e ORDER BY id LIMIT 3;
--| id
--| UInt32
--| 1
--| 2
--| 3
SELECT id FROM e ORDER BY id LIMIT 2, 3;
--| id
--| UInt32
--| 3
--| 4
--| 5
SELECT id FROM e ORDER BY id LIMIT 3 OFFSET 8;
--| id
--| UInt32
--| 9
--| 10

-- case limit_edges
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id FROM e ORDER BY id LIMIT 0;
--| id
--| UInt32
SELECT id FROM e ORDER BY id LIMIT 5 OFFSET 50;
--| id
--| UInt32
SELECT id FROM e ORDER BY id OFFSET 7;
--| id
--| UInt32
--| 8
--| 9
--| 10

-- case limit_expression
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id FROM e ORDER BY id DESC LIMIT 1 + 1;
--| id
--| UInt32
--| 10
--| 9

-- case limit_unordered
CREATE TABLE big (k UInt32, g UInt16, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 128;
INSERT INTO big SELECT number * 2, number % 1000, toString(number % 5003) FROM numbers(25000);
INSERT INTO big SELECT number * 2 + 1, number % 777, toString(number % 7001) FROM numbers(25000);
SELECT count() FROM (SELECT k FROM big LIMIT 30001);
--| count()
--| UInt64
--| 30001
SELECT count() FROM (SELECT k FROM big LIMIT 49990, 100);
--| count()
--| UInt64
--| 10

-- case distinct_one
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT DISTINCT g FROM e;
--| g
--| String
--| a
--| b
--| c
SELECT DISTINCT n FROM e;
--| n
--| Nullable(Int32)
--| \N
--| 4
--| 7
--| 2
--| -5
--| 9

-- case distinct_many
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT DISTINCT g, v > 5 AS p FROM e ORDER BY g, p LIMIT 4;
--| g	p
--| String	UInt8
--| a	0
--| a	1
--| b	0
--| b	1

-- case distinct_across_parts
CREATE TABLE big (k UInt32, g UInt16, s String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 128;
INSERT INTO big SELECT number * 2, number % 1000, toString(number % 5003) FROM numbers(25000);
INSERT INTO big SELECT number * 2 + 1, number % 777, toString(number % 7001) FROM numbers(25000);
SELECT count() FROM (SELECT DISTINCT g, k % 2 FROM big);
--| count()
--| UInt64
--| 1777

-- case in_list
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id FROM e WHERE g IN ('a', 'c') AND id NOT IN (1, 9, 77);
--| id
--| UInt32
--| 7
--| 10
--| 5
--| 3

-- case in_tuple
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id FROM e WHERE (g, v) IN (('a', 10), ('b', 40), ('c', 0));
--| id
--| UInt32
--| 1
--| 7
--| 6

-- case in_null
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, n IN (NULL, 4) AS i, n NOT IN (NULL, 4) AS o FROM e;
--| id	i	o
--| UInt32	Nullable(UInt8)	Nullable(UInt8)
--| 1	\N	\N
--| 4	1	0
--| 7	0	1
--| 10	\N	\N
--| 2	0	1
--| 5	\N	\N
--| 8	1	0
--| 3	0	1
--| 6	0	1
--| 9	\N	\N

-- case subquery_nested
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT max(s), count() FROM (SELECT g, sum(w) AS s FROM (SELECT g, v + 1 AS w FROM e WHERE id > 1) GROUP BY g);
--| max(s)	count()
--| Int64	UInt64
--| 74	3

-- case subquery_auto_name
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT `sum(v)` + 1 AS r FROM (SELECT sum(v) FROM e);
--| r
--| Int64
--| 109

-- case numbers_offset
SELECT number FROM numbers(5, 3);
--| number
--| UInt64
--| 5
--| 6
--| 7
SELECT count() FROM numbers(0);
--| count()
--| UInt64
--| 0
SELECT sum(number) FROM numbers(100000);
--| sum(number)
--| UInt64
--| 4999950000

-- case numbers_system
SELECT number FROM system.numbers LIMIT 3;
--| number
--| UInt64
--| 0
--| 1
--| 2
SELECT * FROM system.one;
--| dummy
--| UInt8
--| 0
SELECT number FROM system.numbers WHERE number % 7 = 6 LIMIT 2;
--| number
--| UInt64
--| 6
--| 13

-- case empty_aggregates
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT count(), sum(v), avg(v), min(v), max(g), any(d), uniq(v), quantile(0.5)(v), argMax(g, v) FROM e WHERE id > 99;
--| count()	sum(v)	avg(v)	min(v)	max(g)	any(d)	uniq(v)	quantile(0.5)(v)	argMax(g, v)
--| UInt64	Int64	Float64	Int32	String	Date	UInt64	Float64	String
--| 0	0	nan	0		1970-01-01	0	nan	

-- case empty_nullable
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT count(n), sum(n), avg(n), min(n), uniqExact(n) FROM e WHERE id > 99;
--| count(n)	sum(n)	avg(n)	min(n)	uniqExact(n)
--| UInt64	Nullable(Int64)	Nullable(Float64)	Nullable(Int32)	UInt64
--| 0	\N	\N	\N	0

-- case empty_table
CREATE TABLE t (a Int32, s String) ENGINE = MergeTree ORDER BY a;
SELECT * FROM t;
--| a	s
--| Int32	String
SELECT count(), min(a), max(a), max(s) FROM t;
--| count()	min(a)	max(a)	max(s)
--| UInt64	Int32	Int32	String
--| 0	0	0	
SELECT DISTINCT s FROM t;
--| s
--| String

-- case count_forms
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT count(), count(*), count(n), count(DISTINCT g), count(DISTINCT n), count(NULL) FROM e;
--| count()	count()	count(n)	countDistinct(g)	countDistinct(n)	count(NULL)
--| UInt64	UInt64	UInt64	UInt64	UInt64	UInt64
--| 10	10	6	3	5	0

-- case count_distinct_many
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT count(DISTINCT g, v) AS a, count(DISTINCT g, n) AS b FROM e;
--| a	b
--| UInt64	UInt64
--| 9	5

-- case sum_types
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT sum(id), sum(v), sum(f), sum(n), sum(toFloat32(f)), sum(toInt8(v)), sum(v > 0) FROM e;
--| sum(id)	sum(v)	sum(f)	sum(n)	sum(toFloat32(f))	sum(toInt8(v))	sum(greater(v, 0))
--| UInt64	Int64	Float64	Nullable(Int64)	Float64	Int64	UInt64
--| 55	108	33	21	33	108	7

-- case sum_wraps
CREATE TABLE t (u UInt64, i Int64) ENGINE = MergeTree ORDER BY tuple();
INSERT INTO t VALUES (18446744073709551615, 9223372036854775807);
INSERT INTO t VALUES (3, 2);
SELECT sum(u), sum(i) FROM t;
--| sum(u)	sum(i)
--| UInt64	Int64
--| 2	-9223372036854775807

-- case sum_beyond_double
SELECT sum(number + 4503599627370497) AS s FROM numbers(1001);
--| s
--| UInt64
--| 4508103226998367997

-- case avg_grouped
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, avg(v), avg(f), avg(n) FROM e GROUP BY g;
--| g	avg(v)	avg(f)	avg(n)
--| String	Float64	Float64	Nullable(Float64)
--| b	17.5	2.625	4.75
--| c	10.5	4	\N
--| a	4.25	3.625	1

-- case avg_uneven_parts
CREATE TABLE t (x UInt8) ENGINE = MergeTree ORDER BY x;
INSERT INTO t VALUES (250);
INSERT INTO t SELECT 1 FROM numbers(99);
SELECT avg(x) FROM t;
--| avg(x)
--| Float64
--| 3.49

-- case minmax_all_null
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, min(n), max(n), sum(n) FROM e GROUP BY g;
--| g	min(n)	max(n)	sum(n)
--| String	Nullable(Int32)	Nullable(Int32)	Nullable(Int64)
--| b	2	9	19
--| c	\N	\N	\N
--| a	-5	7	2

-- case any_skips_null
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT any(n) FROM e WHERE id IN (1, 5, 6, 9);
--| any(n)
--| Nullable(Int32)
--| 9

-- case argminmax_basic
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT argMin(id, v), argMax(g, f), argMax(d, id) FROM e;
--| argMin(id, v)	argMax(g, f)	argMax(d, id)
--| UInt32	String	Date
--| 4	c	2021-03-31
SELECT g, argMin(v, d), argMax(v, d) FROM e GROUP BY g;
--| g	argMin(v, d)	argMax(v, d)
--| String	Int32	Int32
--| b	25	12
--| c	18	3
--| a	10	10

-- case uniq_small
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT uniq(g), uniq(v), uniq(n), uniq(g, v), uniqExact(d), uniqExact(g, v) FROM e;
--| uniq(g)	uniq(v)	uniq(n)	uniq(g, v)	uniqExact(d)	uniqExact(g, v)
--| UInt64	UInt64	UInt64	UInt64	UInt64	UInt64
--| 3	9	5	9	10	9

-- case quantile_interpolates
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT quantile(v), quantile(0.25)(v), quantile(0.9)(f), quantile(0)(id), quantile(1)(n) FROM e;
--| quantile(v)	quantile(0.25)(v)	quantile(0.9)(f)	quantile(0)(id)	quantile(1)(n)
--| Float64	Float64	Float64	Float64	Nullable(Float64)
--| 10	0.75	8.25	1	9

-- case quantile_grouped
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, quantile(0.75)(v), median(f) FROM e GROUP BY g;
--| g	quantile(0.75)(v)	median(f)
--| String	Float64	Float64
--| b	28.75	2.75
--| c	14.25	4
--| a	10	3.75
