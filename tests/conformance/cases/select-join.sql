-- case LEFT_on
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT * FROM l LEFT JOIN r ON l.k = r.k;
--| k	a	r.k	b
--| Int32	String	Int32	UInt16
--| 1	l1	0	0
--| 2	l2	2	20
--| 2	l2	2	21
--| 3	l3	3	30
--| 3	l3	3	31
--| 0	l0	0	0
--| 2	l2x	2	20
--| 2	l2x	2	21
--| 6	l6	0	0

-- case RIGHT_on
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT * FROM l RIGHT JOIN r ON l.k = r.k;
--| k	a	r.k	b
--| Int32	String	Int32	UInt16
--| 2	l2	2	20
--| 2	l2	2	21
--| 3	l3	3	30
--| 3	l3	3	31
--| 2	l2x	2	20
--| 2	l2x	2	21
--| 0		4	40
--| 0		5	50

-- case FULL_on
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT * FROM l FULL JOIN r ON l.k = r.k;
--| k	a	r.k	b
--| Int32	String	Int32	UInt16
--| 1	l1	0	0
--| 2	l2	2	20
--| 2	l2	2	21
--| 3	l3	3	30
--| 3	l3	3	31
--| 0	l0	0	0
--| 2	l2x	2	20
--| 2	l2x	2	21
--| 6	l6	0	0
--| 0		4	40
--| 0		5	50

-- case INNER_using
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT * FROM l ALL INNER JOIN r USING (k);
--| k	a	b
--| Int32	String	UInt16
--| 2	l2	20
--| 2	l2	21
--| 3	l3	30
--| 3	l3	31
--| 2	l2x	20
--| 2	l2x	21

-- case LEFT_OUTER_using
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT * FROM l ALL LEFT OUTER JOIN r USING (k);
--| k	a	b
--| Int32	String	UInt16
--| 1	l1	0
--| 2	l2	20
--| 2	l2	21
--| 3	l3	30
--| 3	l3	31
--| 0	l0	0
--| 2	l2x	20
--| 2	l2x	21
--| 6	l6	0

-- case RIGHT_OUTER_using
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT * FROM l ALL RIGHT OUTER JOIN r USING (k);
--| k	a	b
--| Int32	String	UInt16
--| 2	l2	20
--| 2	l2	21
--| 3	l3	30
--| 3	l3	31
--| 2	l2x	20
--| 2	l2x	21
--| 4		40
--| 5		50

-- case FULL_OUTER_using
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT * FROM l ALL FULL OUTER JOIN r USING (k);
--| k	a	b
--| Int32	String	UInt16
--| 1	l1	0
--| 2	l2	20
--| 2	l2	21
--| 3	l3	30
--| 3	l3	31
--| 0	l0	0
--| 2	l2x	20
--| 2	l2x	21
--| 6	l6	0
--| 4		40
--| 5		50

-- case use_nulls_INNER
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT l.k, a, r.k, b FROM l INNER JOIN r ON l.k = r.k SETTINGS join_use_nulls = 1;
--| k	a	r.k	b
--| Int32	String	Int32	UInt16
--| 2	l2	2	20
--| 2	l2	2	21
--| 3	l3	3	30
--| 3	l3	3	31
--| 2	l2x	2	20
--| 2	l2x	2	21

-- case use_nulls_LEFT
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT l.k, a, r.k, b FROM l LEFT JOIN r ON l.k = r.k SETTINGS join_use_nulls = 1;
--| k	a	r.k	b
--| Int32	String	Nullable(Int32)	Nullable(UInt16)
--| 1	l1	\N	\N
--| 2	l2	2	20
--| 2	l2	2	21
--| 3	l3	3	30
--| 3	l3	3	31
--| 0	l0	\N	\N
--| 2	l2x	2	20
--| 2	l2x	2	21
--| 6	l6	\N	\N

-- case use_nulls_using
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT k, a, b FROM l FULL JOIN r USING k SETTINGS join_use_nulls = 1;
--| k	a	b
--| Nullable(Int32)	Nullable(String)	Nullable(UInt16)
--| 1	l1	\N
--| 2	l2	20
--| 2	l2	21
--| 3	l3	30
--| 3	l3	31
--| 0	l0	\N
--| 2	l2x	20
--| 2	l2x	21
--| 6	l6	\N
--| 4	\N	40
--| 5	\N	50

-- case use_nulls_anti_filter
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT a FROM l LEFT JOIN r ON l.k = r.k WHERE r.k IS NULL SETTINGS join_use_nulls = 1;
--| a
--| String
--| l1
--| l0
--| l6
SELECT a FROM l LEFT JOIN r ON l.k = r.k WHERE r.k IS NULL;
--| a
--| String

-- case null_keys_INNER
CREATE TABLE l (k Nullable(Int32), a String) ENGINE = MergeTree ORDER BY a;
CREATE TABLE r (k Nullable(Int32), b String) ENGINE = MergeTree ORDER BY b;
INSERT INTO l VALUES (1,'l1'),(NULL,'ln'),(0,'l0');
INSERT INTO r VALUES (1,'r1'),(NULL,'rn'),(2,'r2');
SELECT * FROM l INNER JOIN r ON l.k = r.k;
--| k	a	r.k	b
--| Nullable(Int32)	String	Nullable(Int32)	String
--| 1	l1	1	r1

-- case null_keys_LEFT
CREATE TABLE l (k Nullable(Int32), a String) ENGINE = MergeTree ORDER BY a;
CREATE TABLE r (k Nullable(Int32), b String) ENGINE = MergeTree ORDER BY b;
INSERT INTO l VALUES (1,'l1'),(NULL,'ln'),(0,'l0');
INSERT INTO r VALUES (1,'r1'),(NULL,'rn'),(2,'r2');
SELECT * FROM l LEFT JOIN r ON l.k = r.k;
--| k	a	r.k	b
--| Nullable(Int32)	String	Nullable(Int32)	String
--| 0	l0	\N	
--| 1	l1	1	r1
--| \N	ln	\N	

-- case null_keys_FULL
CREATE TABLE l (k Nullable(Int32), a String) ENGINE = MergeTree ORDER BY a;
CREATE TABLE r (k Nullable(Int32), b String) ENGINE = MergeTree ORDER BY b;
INSERT INTO l VALUES (1,'l1'),(NULL,'ln'),(0,'l0');
INSERT INTO r VALUES (1,'r1'),(NULL,'rn'),(2,'r2');
SELECT * FROM l FULL JOIN r ON l.k = r.k;
--| k	a	r.k	b
--| Nullable(Int32)	String	Nullable(Int32)	String
--| 0	l0	\N	
--| 1	l1	1	r1
--| \N	ln	\N	
--| \N		2	r2
--| \N		\N	rn

-- case null_keys_not_distinct
CREATE TABLE l (k Nullable(Int32), a String) ENGINE = MergeTree ORDER BY a;
CREATE TABLE r (k Nullable(Int32), b String) ENGINE = MergeTree ORDER BY b;
INSERT INTO l VALUES (1,'l1'),(NULL,'ln'),(0,'l0');
INSERT INTO r VALUES (1,'r1'),(NULL,'rn'),(2,'r2');
SELECT a, b FROM l JOIN r ON l.k IS NOT DISTINCT FROM r.k;
--| a	b
--| String	String
--| l1	r1
--| ln	rn

-- case empty_right_LEFT
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT a, b FROM l LEFT JOIN (SELECT * FROM r WHERE b > 999) AS r ON l.k = r.k;
--| a	b
--| String	UInt16
--| l1	0
--| l2	0
--| l3	0
--| l0	0
--| l2x	0
--| l6	0

-- case empty_right_FULL
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT a, b FROM l FULL JOIN (SELECT * FROM r WHERE b > 999) AS r ON l.k = r.k;
--| a	b
--| String	UInt16
--| l1	0
--| l2	0
--| l3	0
--| l0	0
--| l2x	0
--| l6	0

-- case empty_left_RIGHT
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT count(), sum(b) FROM (SELECT * FROM l WHERE 0) AS l RIGHT JOIN r ON l.k = r.k;
--| count()	sum(b)
--| UInt64	UInt64
--| 6	192

-- case any_RIGHT
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,30),(5,50);
SELECT l.k, a, b FROM l ANY RIGHT JOIN r ON l.k = r.k;
--| k	a	b
--| Int32	String	UInt16
--| 2	l2	20
--| 3	l3	30
--| 3	l3	30
--| 0		40
--| 0		50

-- case any_INNER
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,30),(5,50);
SELECT l.k, a, b FROM l ANY INNER JOIN r ON l.k = r.k;
--| k	a	b
--| Int32	String	UInt16
--| 2	l2	20
--| 3	l3	30

-- case semi_left
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT l.k, a FROM l LEFT SEMI JOIN r ON l.k = r.k;
--| k	a
--| Int32	String
--| 2	l2
--| 3	l3
--| 2	l2x

-- case semi_other_columns
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,30),(5,50);
SELECT k, a, b FROM l SEMI LEFT JOIN r USING k;
--| k	a	b
--| Int32	String	UInt16
--| 2	l2	20
--| 3	l3	30
--| 2	l2	20

-- case anti_left
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT l.k, a, b FROM l LEFT ANTI JOIN r ON l.k = r.k;
--| k	a	b
--| Int32	String	UInt16
--| 1	l1	0
--| 0	l0	0
--| 6	l6	0

-- case anti_null_keys
CREATE TABLE l (k Nullable(Int32), a String) ENGINE = MergeTree ORDER BY a;
CREATE TABLE r (k Nullable(Int32), b String) ENGINE = MergeTree ORDER BY b;
INSERT INTO l VALUES (1,'l1'),(NULL,'ln'),(0,'l0');
INSERT INTO r VALUES (1,'r1'),(NULL,'rn'),(2,'r2');
SELECT a FROM l ANTI LEFT JOIN r ON l.k = r.k;
--| a
--| String
--| l0
--| ln

-- case cross_comma
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT a, b FROM l, r WHERE l.k = r.k AND b % 2 = 1;
--| a	b
--| String	UInt16
--| l2	21
--| l3	31
--| l2x	21

-- case cross_three
SELECT x.number, y.number, z.number FROM numbers(2) AS x, numbers(2) AS y, numbers(2) AS z WHERE x.number <= z.number;
--| x.number	y.number	z.number
--| UInt64	UInt64	UInt64
--| 0	0	0
--| 0	0	1
--| 0	1	0
--| 0	1	1
--| 1	0	1
--| 1	1	1

-- case cross_empty
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT count() FROM l CROSS JOIN (SELECT * FROM r WHERE 0) AS z;
--| count()
--| UInt64
--| 0

-- case asof_ge
CREATE TABLE o (s String, t UInt32) ENGINE = MergeTree ORDER BY (s, t);
CREATE TABLE q (s String, t UInt32, p Float64) ENGINE = MergeTree ORDER BY (s, t) SETTINGS index_granularity = 2;
INSERT INTO o VALUES ('x',5),('x',10),('x',17),('x',40),('y',10),('z',10);
INSERT INTO q VALUES ('x',10,1.5),('x',30,3.5),('y',11,7);
INSERT INTO q VALUES ('x',15,2.5),('y',2,6);
SELECT o.s, o.t, q.t, p FROM o ASOF JOIN q ON o.s = q.s AND o.t >= q.t;
--| s	t	q.t	p
--| String	UInt32	UInt32	Float64
--| x	10	10	1.5
--| x	17	15	2.5
--| x	40	30	3.5
--| y	10	2	6

-- case asof_gt
CREATE TABLE o (s String, t UInt32) ENGINE = MergeTree ORDER BY (s, t);
CREATE TABLE q (s String, t UInt32, p Float64) ENGINE = MergeTree ORDER BY (s, t) SETTINGS index_granularity = 2;
INSERT INTO o VALUES ('x',5),('x',10),('x',17),('x',40),('y',10),('z',10);
INSERT INTO q VALUES ('x',10,1.5),('x',30,3.5),('y',11,7);
INSERT INTO q VALUES ('x',15,2.5),('y',2,6);
SELECT o.s, o.t, q.t, p FROM o ASOF JOIN q ON o.s = q.s AND o.t > q.t;
--| s	t	q.t	p
--| String	UInt32	UInt32	Float64
--| x	17	15	2.5
--| x	40	30	3.5
--| y	10	2	6

-- case asof_le
CREATE TABLE o (s String, t UInt32) ENGINE = MergeTree ORDER BY (s, t);
CREATE TABLE q (s String, t UInt32, p Float64) ENGINE = MergeTree ORDER BY (s, t) SETTINGS index_granularity = 2;
INSERT INTO o VALUES ('x',5),('x',10),('x',17),('x',40),('y',10),('z',10);
INSERT INTO q VALUES ('x',10,1.5),('x',30,3.5),('y',11,7);
INSERT INTO q VALUES ('x',15,2.5),('y',2,6);
SELECT o.s, o.t, q.t, p FROM o ASOF JOIN q ON o.s = q.s AND o.t <= q.t;
--| s	t	q.t	p
--| String	UInt32	UInt32	Float64
--| x	5	10	1.5
--| x	10	10	1.5
--| x	17	30	3.5
--| y	10	11	7

-- case asof_left
CREATE TABLE o (s String, t UInt32) ENGINE = MergeTree ORDER BY (s, t);
CREATE TABLE q (s String, t UInt32, p Float64) ENGINE = MergeTree ORDER BY (s, t) SETTINGS index_granularity = 2;
INSERT INTO o VALUES ('x',5),('x',10),('x',17),('x',40),('y',10),('z',10);
INSERT INTO q VALUES ('x',10,1.5),('x',30,3.5),('y',11,7);
INSERT INTO q VALUES ('x',15,2.5),('y',2,6);
SELECT o.s, o.t, p FROM o ASOF LEFT JOIN q ON o.s = q.s AND o.t >= q.t;
--| s	t	p
--| String	UInt32	Float64
--| x	5	0
--| x	10	1.5
--| x	17	2.5
--| x	40	3.5
--| y	10	6
--| z	10	0

-- case asof_using
CREATE TABLE o (s String, t UInt32) ENGINE = MergeTree ORDER BY (s, t);
CREATE TABLE q (s String, t UInt32, p Float64) ENGINE = MergeTree ORDER BY (s, t) SETTINGS index_granularity = 2;
INSERT INTO o VALUES ('x',5),('x',10),('x',17),('x',40),('y',10),('z',10);
INSERT INTO q VALUES ('x',10,1.5),('x',30,3.5),('y',11,7);
INSERT INTO q VALUES ('x',15,2.5),('y',2,6);
SELECT s, t, p FROM o ASOF JOIN q USING (s, t);
--| s	t	p
--| String	UInt32	Float64
--| x	10	1.5
--| x	17	2.5
--| x	40	3.5
--| y	10	6

-- case asof_use_nulls
CREATE TABLE o (s String, t UInt32) ENGINE = MergeTree ORDER BY (s, t);
CREATE TABLE q (s String, t UInt32, p Float64) ENGINE = MergeTree ORDER BY (s, t) SETTINGS index_granularity = 2;
INSERT INTO o VALUES ('x',5),('x',10),('x',17),('x',40),('y',10),('z',10);
INSERT INTO q VALUES ('x',10,1.5),('x',30,3.5),('y',11,7);
INSERT INTO q VALUES ('x',15,2.5),('y',2,6);
SELECT o.s, o.t, p FROM o ASOF LEFT JOIN q ON o.s = q.s AND q.t < o.t SETTINGS join_use_nulls = 1;
--| s	t	p
--| String	UInt32	Nullable(Float64)
--| x	5	\N
--| x	10	\N
--| x	17	2.5
--| x	40	3.5
--| y	10	6
--| z	10	\N

-- case asof_datetime
SELECT e.t, r.x FROM (SELECT 1 AS k, toDateTime64('2022-01-01 00:00:00', 3, 'UTC') + number * 7 AS t FROM numbers(3)) AS e ASOF JOIN (SELECT 1 AS k, toDateTime64('2022-01-01 00:00:00', 3, 'UTC') + number * 5 AS t, number AS x FROM numbers(5)) AS r ON e.k = r.k AND e.t >= r.t;
--| t	x
--| DateTime64(3, \'UTC\')	UInt64
--| 2022-01-01 00:00:00.000	0
--| 2022-01-01 00:00:07.000	1
--| 2022-01-01 00:00:14.000	2

-- case global_inner
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT a, b FROM l GLOBAL INNER JOIN r ON l.k = r.k;
--| a	b
--| String	UInt16
--| l2	20
--| l2	21
--| l3	30
--| l3	31
--| l2x	20
--| l2x	21

-- case default_strictness_explicit_wins
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,30),(5,50);
SELECT count() FROM l ALL LEFT JOIN r ON l.k = r.k SETTINGS join_default_strictness = 'ANY';
--| count()
--| UInt64
--| 6
SELECT count() FROM l JOIN r USING k SETTINGS join_default_strictness = 'ALL';
--| count()
--| UInt64
--| 4

-- case multiple_inner
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
CREATE TABLE m (b UInt16, c String) ENGINE = MergeTree ORDER BY b;
INSERT INTO m VALUES (20,'m20'),(31,'m31'),(0,'m0'),(99,'m99');
SELECT a, r.b, c FROM l JOIN r ON l.k = r.k JOIN m ON r.b = m.b;
--| a	r.b	c
--| String	UInt16	String
--| l2	20	m20
--| l3	31	m31
--| l2x	20	m20

-- case multiple_default_matches
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
CREATE TABLE m (b UInt16, c String) ENGINE = MergeTree ORDER BY b;
INSERT INTO m VALUES (20,'m20'),(31,'m31'),(0,'m0'),(99,'m99');
SELECT a, r.b, c FROM l LEFT JOIN r ON l.k = r.k LEFT JOIN m ON r.b = m.b;
--| a	r.b	c
--| String	UInt16	String
--| l1	0	m0
--| l2	20	m20
--| l2	21	
--| l3	30	
--| l3	31	m31
--| l0	0	m0
--| l2x	20	m20
--| l2x	21	
--| l6	0	m0

-- case multiple_use_nulls
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
CREATE TABLE m (b UInt16, c String) ENGINE = MergeTree ORDER BY b;
INSERT INTO m VALUES (20,'m20'),(31,'m31'),(0,'m0'),(99,'m99');
SELECT a, r.b, c FROM l LEFT JOIN r ON l.k = r.k LEFT JOIN m ON r.b = m.b SETTINGS join_use_nulls = 1;
--| a	r.b	c
--| String	Nullable(UInt16)	Nullable(String)
--| l1	\N	\N
--| l2	20	m20
--| l2	21	\N
--| l3	30	\N
--| l3	31	m31
--| l0	\N	\N
--| l2x	20	m20
--| l2x	21	\N
--| l6	\N	\N

-- case multiple_star
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
CREATE TABLE m (b UInt16, c String) ENGINE = MergeTree ORDER BY b;
INSERT INTO m VALUES (20,'m20'),(31,'m31'),(0,'m0'),(99,'m99');
SELECT * FROM l JOIN r ON l.k = r.k JOIN m ON r.b = m.b;
--| l.k	a	r.k	r.b	m.b	c
--| Int32	String	Int32	UInt16	UInt16	String
--| 2	l2	2	20	20	m20
--| 3	l3	3	31	31	m31
--| 2	l2x	2	20	20	m20

-- case multiple_using
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
CREATE TABLE m (b UInt16, c String) ENGINE = MergeTree ORDER BY b;
INSERT INTO m VALUES (20,'m20'),(31,'m31'),(0,'m0'),(99,'m99');
SELECT k, a, b, c FROM l JOIN r USING (k) JOIN m USING (b);
--| k	a	b	c
--| Int32	String	UInt16	String
--| 2	l2	20	m20
--| 3	l3	31	m31
--| 2	l2x	20	m20

-- case multiple_then_right
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
CREATE TABLE m (b UInt16, c String) ENGINE = MergeTree ORDER BY b;
INSERT INTO m VALUES (20,'m20'),(31,'m31'),(0,'m0'),(99,'m99');
SELECT a, m.b, c FROM l JOIN r ON l.k = r.k RIGHT JOIN m ON r.b = m.b;
--| a	m.b	c
--| String	UInt16	String
--| l2	20	m20
--| l3	31	m31
--| l2x	20	m20
--| 	0	m0
--| 	99	m99

-- case condition_expression
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT a, b FROM l JOIN r ON l.k * 10 + 1 = r.b;
--| a	b
--| String	UInt16
--| l2	21
--| l3	31
--| l2x	21

-- case condition_or
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT a, b FROM l JOIN r ON l.k = r.k OR l.k * 40 = r.b;
--| a	b
--| String	UInt16
--| l1	40
--| l2	20
--| l2	21
--| l3	30
--| l3	31
--| l2x	20
--| l2x	21

-- case condition_left_side_filter
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT a, b FROM l LEFT JOIN r ON l.k = r.k AND a = 'l2';
--| a	b
--| String	UInt16
--| l1	0
--| l2	20
--| l2	21
--| l3	0
--| l0	0
--| l2x	0
--| l6	0

-- case condition_right_side_filter
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT a, b FROM l FULL JOIN r ON l.k = r.k AND b > 25;
--| a	b
--| String	UInt16
--| l1	0
--| l2	0
--| l3	30
--| l3	31
--| l0	0
--| l2x	0
--| l6	0
--| 	40
--| 	50
--| 	20
--| 	21

-- case condition_constant
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT count() FROM l JOIN r ON 1 = 1;
--| count()
--| UInt64
--| 36
SELECT count(), sum(b) FROM l LEFT JOIN r ON 1 = 0;
--| count()	sum(b)
--| UInt64	UInt64
--| 6	0

-- case filter_default_value
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT a FROM l LEFT JOIN r ON l.k = r.k WHERE b = 0;
--| a
--| String
--| l1
--| l0
--| l6
SELECT a, b FROM l LEFT JOIN r ON l.k = r.k WHERE b < 21;
--| a	b
--| String	UInt16
--| l1	0
--| l2	20
--| l0	0
--| l2x	20
--| l6	0

-- case filter_left_of_right_join
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT a, b FROM l RIGHT JOIN r ON l.k = r.k WHERE l.k = 0;
--| a	b
--| String	UInt16
--| 	40
--| 	50

-- case filter_prewhere
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT a, b FROM l JOIN r ON l.k = r.k PREWHERE a != 'l2' WHERE b != 30;
--| a	b
--| String	UInt16
--| l3	31
--| l2x	20
--| l2x	21

-- case key_types_integers
SELECT * FROM (SELECT toUInt8(number + 254) AS k FROM numbers(2)) AS x FULL JOIN (SELECT toInt16(number * 256 - 1) AS k FROM numbers(2)) AS y USING k;
--| k
--| Int16
--| 254
--| 255
--| -1

-- case key_types_lowcardinality
CREATE TABLE l (k LowCardinality(String)) ENGINE = MergeTree ORDER BY k;
CREATE TABLE r (k Nullable(String), v UInt8) ENGINE = MergeTree ORDER BY v;
INSERT INTO l VALUES ('a'),(''),('b');
INSERT INTO r VALUES ('a',1),(NULL,2),('',3);
SELECT l.k, r.k, v FROM l LEFT JOIN r ON l.k = r.k;
--| k	r.k	v
--| LowCardinality(String)	Nullable(String)	UInt8
--| 		3
--| a	a	1
--| b	\N	0

-- case key_types_incompatible
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT * FROM l JOIN r ON l.a = r.b;
--! 386

-- case defaults_all_types
SELECT * FROM (SELECT 1 AS k) AS x LEFT JOIN (SELECT 2 AS k, toDate('2020-01-01') AS d, [1] AS a, (1, 'x') AS t, toDecimal32(1, 2) AS c, toNullable(1) AS n, 's' AS s, map('a', 1) AS m) AS y USING k;
--| k	d	a	t	c	n	s	m
--| UInt8	Date	Array(UInt8)	Tuple(UInt8, String)	Decimal(9, 2)	Nullable(UInt8)	String	Map(String, UInt8)
--| 1	1970-01-01	[]	(0,'')	0	\N		{}

-- case names_qualified_star
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT r.*, l.a FROM l JOIN r ON l.k = r.k WHERE b = 30;
--| r.k	b	a
--| Int32	UInt16	String
--| 3	30	l3
SELECT k FROM l JOIN r ON l.k + 1 = r.k WHERE b = 40;
--| k
--| Int32
--| 3

-- case names_using_sides
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT k, l.k, r.k FROM l FULL JOIN r USING k WHERE a IN ('', 'l1');
--| k	k	r.k
--| Int32	Int32	Int32
--| 1	1	0
--| 4	0	4
--| 5	0	5

-- case names_subquery_needs_alias
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT * FROM (SELECT k FROM l) JOIN (SELECT k FROM r) USING k;
--! 206
SELECT count() FROM (SELECT k FROM l) JOIN (SELECT k FROM r) USING k SETTINGS joined_subquery_requires_alias = 0;
--| count()
--| UInt64
--| 6

-- case self_pairs
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT x.a, y.a FROM l AS x JOIN l AS y ON x.k + 1 = y.k;
--| a	y.a
--| String	String
--| l1	l2
--| l1	l2x
--| l2	l3
--| l0	l1
--| l2x	l3

-- case aggregate_after
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT l.k, count(), count(b), sum(b) FROM l LEFT JOIN r ON l.k = r.k GROUP BY l.k ORDER BY l.k;
--| k	count()	count(b)	sum(b)
--| Int32	UInt64	UInt64	UInt64
--| 0	1	1	0
--| 1	1	1	0
--| 2	4	4	82
--| 3	2	2	61
--| 6	1	1	0

-- case aggregate_before
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT k, n, s FROM (SELECT k, count() AS n FROM l GROUP BY k) AS x FULL JOIN (SELECT k, sum(b) AS s FROM r GROUP BY k) AS y USING k ORDER BY k;
--| k	n	s
--| Int32	UInt64	UInt64
--| 0	1	0
--| 1	1	0
--| 2	2	41
--| 3	1	61
--| 4	0	40
--| 5	0	50
--| 6	1	0

-- case aggregate_cte
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
WITH tot AS (SELECT k, max(b) AS m FROM r GROUP BY k) SELECT a, m FROM l JOIN tot ON tot.k = l.k ORDER BY m DESC, a LIMIT 2;
--| a	m
--| String	UInt16
--| l3	31
--| l2	21

-- case array_join_before_join
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT z, b FROM (SELECT [2, 4, 9] AS zs) AS s ARRAY JOIN zs AS z LEFT JOIN r ON toInt32(z) = r.k;
--| z	b
--| UInt8	UInt16
--| 2	20
--| 2	21
--| 4	40
--| 9	0

-- case paste_basic
SELECT * FROM (SELECT number AS a FROM numbers(3)) AS x PASTE JOIN (SELECT number * 2 AS b FROM numbers(3)) AS y;
--| a	b
--| UInt64	UInt64
--| 0	0
--| 1	2
--| 2	4

-- case large_INNER
CREATE TABLE l (k UInt32) ENGINE = MergeTree ORDER BY k;
CREATE TABLE r (k UInt32, v UInt32) ENGINE = MergeTree ORDER BY v;
INSERT INTO l SELECT number % 20000 FROM numbers(30000);
INSERT INTO l SELECT number + 50000 FROM numbers(5000);
INSERT INTO r SELECT number * 3 % 30000, number FROM numbers(20000);
SELECT count(), sum(l.k), sum(v) FROM l INNER JOIN r ON l.k = r.k;
--| count()	sum(k)	sum(v)
--| UInt64	UInt64	UInt64
--| 20002	166663332	155564444

-- case algorithm_hash
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT a, b FROM l LEFT JOIN r ON l.k = r.k SETTINGS join_algorithm = 'hash';
--| a	b
--| String	UInt16
--| l1	0
--| l2	20
--| l2	21
--| l3	30
--| l3	31
--| l0	0
--| l2x	20
--| l2x	21
--| l6	0

-- case algorithm_full_sorting_merge
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT a, b FROM l LEFT JOIN r ON l.k = r.k SETTINGS join_algorithm = 'full_sorting_merge';
--| a	b
--| String	UInt16
--| l0	0
--| l1	0
--| l2x	21
--| l2	21
--| l2x	20
--| l2	20
--| l3	31
--| l3	30
--| l6	0

-- case algorithm_grace_hash
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT a, b FROM l LEFT JOIN r ON l.k = r.k SETTINGS join_algorithm = 'grace_hash';
--| a	b
--| String	UInt16
--| l1	0
--| l2	20
--| l2	21
--| l3	30
--| l3	31
--| l0	0
--| l2x	20
--| l2x	21
--| l6	0

-- case final_right_side
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
CREATE TABLE d (k Int32, ver UInt8, s String) ENGINE = ReplacingMergeTree(ver) ORDER BY k;
INSERT INTO d VALUES (1,1,'old'),(3,1,'three');
INSERT INTO d VALUES (1,2,'new');
SELECT a, s FROM l JOIN d FINAL ON l.k = d.k;
--| a	s
--| String	String
--| l1	new
--| l3	three

-- case any_one_of_the_matches
CREATE TABLE l (k Int32, a String) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
CREATE TABLE r (k Int32, b UInt16) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 2;
INSERT INTO l VALUES (1,'l1'),(2,'l2'),(3,'l3');
INSERT INTO l VALUES (2,'l2x'),(0,'l0'),(6,'l6');
INSERT INTO r VALUES (2,20),(3,30),(4,40);
INSERT INTO r VALUES (3,31),(5,50),(2,21);
SELECT a, intDiv(b, 10) AS tens FROM l ANY LEFT JOIN r USING k;
--| a	tens
--| String	UInt16
--| l1	0
--| l2	2
--| l3	3
--| l0	0
--| l2x	2
--| l6	0
