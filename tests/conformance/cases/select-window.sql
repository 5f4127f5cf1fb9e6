-- case ranking_row_number
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, row_number() OVER (ORDER BY g, id) AS a, row_number() OVER (PARTITION BY g ORDER BY v DESC, id) AS b FROM e ORDER BY id;
--| id	a	b
--| UInt32	UInt64	UInt64
--| 1	1	1
--| 2	5	2
--| 3	2	4
--| 4	6	4
--| 5	3	3
--| 6	7	1
--| 7	4	2
--| 8	8	3
--| 9	9	1
--| 10	10	2

-- case ranking_rank
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, rank() OVER (ORDER BY g, id) AS a, rank() OVER (PARTITION BY g ORDER BY v DESC, id) AS b FROM e ORDER BY id;
--| id	a	b
--| UInt32	UInt64	UInt64
--| 1	1	1
--| 2	5	2
--| 3	2	4
--| 4	6	4
--| 5	3	3
--| 6	7	1
--| 7	4	2
--| 8	8	3
--| 9	9	1
--| 10	10	2

-- case ranking_dense_rank
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, dense_rank() OVER (ORDER BY g, id) AS a, dense_rank() OVER (PARTITION BY g ORDER BY v DESC, id) AS b FROM e ORDER BY id;
--| id	a	b
--| UInt32	UInt64	UInt64
--| 1	1	1
--| 2	5	2
--| 3	2	4
--| 4	6	4
--| 5	3	3
--| 6	7	1
--| 7	4	2
--| 8	8	3
--| 9	9	1
--| 10	10	2

-- case ranking_percent_rank
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, percent_rank() OVER (ORDER BY g, id) AS a, percent_rank() OVER (PARTITION BY g ORDER BY v DESC, id) AS b FROM e ORDER BY id;
--| id	a	b
--| UInt32	Float64	Float64
--| 1	0	0
--| 2	0.4444444444444444	0.3333333333333333
--| 3	0.1111111111111111	1
--| 4	0.5555555555555556	1
--| 5	0.2222222222222222	0.6666666666666666
--| 6	0.6666666666666666	0
--| 7	0.3333333333333333	0.3333333333333333
--| 8	0.7777777777777778	0.6666666666666666
--| 9	0.8888888888888888	0
--| 10	1	1

-- case ranking_cume_dist
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, cume_dist() OVER (ORDER BY g, id) AS a, cume_dist() OVER (PARTITION BY g ORDER BY v DESC, id) AS b FROM e ORDER BY id;
--| id	a	b
--| UInt32	Float64	Float64
--| 1	0.1	0.25
--| 2	0.5	0.5
--| 3	0.2	1
--| 4	0.6	1
--| 5	0.3	0.75
--| 6	0.7	0.25
--| 7	0.4	0.5
--| 8	0.8	0.75
--| 9	0.9	0.5
--| 10	1	1

-- case ranking_ties_rank
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, rank() OVER (ORDER BY g) AS a, rank() OVER (ORDER BY n DESC) AS b FROM e ORDER BY id;
--| id	a	b
--| UInt32	UInt64	UInt64
--| 1	1	7
--| 2	5	5
--| 3	1	6
--| 4	5	3
--| 5	1	7
--| 6	5	1
--| 7	1	2
--| 8	5	3
--| 9	9	7
--| 10	9	7

-- case ranking_ties_denseRank
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, denseRank() OVER (ORDER BY g) AS a, denseRank() OVER (ORDER BY n DESC) AS b FROM e ORDER BY id;
--| id	a	b
--| UInt32	UInt64	UInt64
--| 1	1	6
--| 2	2	4
--| 3	1	5
--| 4	2	3
--| 5	1	6
--| 6	2	1
--| 7	1	2
--| 8	2	3
--| 9	3	6
--| 10	3	6

-- case ranking_ties_percentRank
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, percentRank() OVER (ORDER BY g) AS a, percentRank() OVER (ORDER BY n DESC) AS b FROM e ORDER BY id;
--| id	a	b
--| UInt32	Float64	Float64
--| 1	0	0.6666666666666666
--| 2	0.4444444444444444	0.4444444444444444
--| 3	0	0.5555555555555556
--| 4	0.4444444444444444	0.2222222222222222
--| 5	0	0.6666666666666666
--| 6	0.4444444444444444	0
--| 7	0	0.1111111111111111
--| 8	0.4444444444444444	0.2222222222222222
--| 9	0.8888888888888888	0.6666666666666666
--| 10	0.8888888888888888	0.6666666666666666

-- case ranking_ties_cume_dist
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, cume_dist() OVER (ORDER BY g) AS a, cume_dist() OVER (ORDER BY n DESC) AS b FROM e ORDER BY id;
--| id	a	b
--| UInt32	Float64	Float64
--| 1	0.4	1
--| 2	0.8	0.5
--| 3	0.4	0.6
--| 4	0.8	0.4
--| 5	0.4	1
--| 6	0.8	0.1
--| 7	0.4	0.2
--| 8	0.8	0.4
--| 9	1	1
--| 10	1	1

-- case ntile_buckets
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, ntile(3) OVER (ORDER BY id) AS a, ntile(5) OVER (PARTITION BY g ORDER BY id) AS b FROM e ORDER BY id;
--| id	a	b
--| UInt32	UInt64	UInt64
--| 1	1	1
--| 2	1	1
--| 3	1	2
--| 4	1	2
--| 5	2	3
--| 6	2	3
--| 7	2	4
--| 8	3	4
--| 9	3	1
--| 10	3	2

-- case running_sum
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, sum(v) OVER (PARTITION BY g ORDER BY id) AS s FROM e ORDER BY id;
--| id	s
--| UInt32	Int64
--| 1	10
--| 2	25
--| 3	7
--| 4	18
--| 5	7
--| 6	58
--| 7	17
--| 8	70
--| 9	18
--| 10	21

-- case running_peers
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, count() OVER (ORDER BY g) AS c, sum(v) OVER (ORDER BY toMonth(d) DESC) AS s FROM e ORDER BY id;
--| id	c	s
--| UInt32	UInt64	Int64
--| 1	4	108
--| 2	8	108
--| 3	4	108
--| 4	8	76
--| 5	4	76
--| 6	8	76
--| 7	4	43
--| 8	8	43
--| 9	10	43
--| 10	10	43

-- case whole_partition
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, max(v) OVER (PARTITION BY g), avg(f) OVER (PARTITION BY n) AS a, uniqExact(v) OVER (PARTITION BY g, id % 2) AS u FROM e;
--| id	max(v) OVER (PARTITION BY g)	a	u
--| UInt32	Int32	Float64	UInt64
--| 3	10	6	3
--| 2	40	4.75	4
--| 4	40	1.875	4
--| 8	40	1.875	4
--| 7	10	8	3
--| 6	40	2	4
--| 5	10	2.125	3
--| 10	18	2.125	1
--| 9	18	2.125	1
--| 1	10	2.125	3

-- case rows_before
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, groupArray(id) OVER w AS ids, sum(v) OVER w AS s, min(v) OVER w AS m, avg(v) OVER w AS a FROM e WINDOW w AS (PARTITION BY g ORDER BY id ROWS BETWEEN 3 PRECEDING AND 2 PRECEDING) ORDER BY id;
--| id	ids	s	m	a
--| UInt32	Array(UInt32)	Int64	Int32	Float64
--| 1	[]	0	0	nan
--| 2	[]	0	0	nan
--| 3	[]	0	0	nan
--| 4	[]	0	0	nan
--| 5	[1]	10	10	10
--| 6	[2]	25	25	25
--| 7	[1,3]	7	-3	3.5
--| 8	[2,4]	18	-7	9
--| 9	[]	0	0	nan
--| 10	[]	0	0	nan

-- case rows_after
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, groupArray(id) OVER w AS ids, sum(v) OVER w AS s, min(v) OVER w AS m, avg(v) OVER w AS a FROM e WINDOW w AS (PARTITION BY g ORDER BY id ROWS BETWEEN 1 FOLLOWING AND 2 FOLLOWING) ORDER BY id;
--| id	ids	s	m	a
--| UInt32	Array(UInt32)	Int64	Int32	Float64
--| 1	[3,5]	-3	-3	-1.5
--| 2	[4,6]	33	-7	16.5
--| 3	[5,7]	10	0	5
--| 4	[6,8]	52	12	26
--| 5	[7]	10	10	10
--| 6	[8]	12	12	12
--| 7	[]	0	0	nan
--| 8	[]	0	0	nan
--| 9	[10]	3	3	3
--| 10	[]	0	0	nan

-- case range_offset
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, count() OVER (ORDER BY v RANGE BETWEEN 7 PRECEDING AND 2 FOLLOWING) AS c FROM e ORDER BY id;
--| id	c
--| UInt32	UInt64
--| 1	4
--| 2	2
--| 3	2
--| 4	1
--| 5	3
--| 6	1
--| 7	4
--| 8	3
--| 9	2
--| 10	3

-- case range_dates
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, count() OVER (ORDER BY d RANGE BETWEEN 14 PRECEDING AND CURRENT ROW) AS c FROM e ORDER BY id;
--| id	c
--| UInt32	UInt64
--| 1	1
--| 2	1
--| 3	2
--| 4	2
--| 5	3
--| 6	2
--| 7	2
--| 8	3
--| 9	3
--| 10	1

-- case range_current_row
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, count() OVER (ORDER BY v RANGE BETWEEN CURRENT ROW AND CURRENT ROW) AS c FROM e ORDER BY id;
--| id	c
--| UInt32	UInt64
--| 1	2
--| 2	1
--| 3	1
--| 4	1
--| 5	1
--| 6	1
--| 7	2
--| 8	1
--| 9	1
--| 10	1

-- case lagInFrame_offset
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, lagInFrame(g, 2, '-') OVER w AS a, lagInFrame(toNullable(v)) OVER w AS b, lagInFrame(d) OVER w AS c FROM e WINDOW w AS (ORDER BY id) ORDER BY id;
--| id	a	b	c
--| UInt32	String	Nullable(Int32)	Date
--| 1	-	\N	1970-01-01
--| 2	-	10	2021-01-05
--| 3	a	25	2021-01-20
--| 4	b	-3	2021-01-31
--| 5	a	-7	2021-02-11
--| 6	b	0	2021-02-14
--| 7	a	40	2021-02-28
--| 8	b	10	2021-03-01
--| 9	a	12	2021-03-09
--| 10	b	18	2021-03-15

-- case leadInFrame_default_frame
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, leadInFrame(v) OVER (ORDER BY id) AS nxt FROM e ORDER BY id;
--| id	nxt
--| UInt32	Int32
--| 1	0
--| 2	0
--| 3	0
--| 4	0
--| 5	0
--| 6	0
--| 7	0
--| 8	0
--| 9	0
--| 10	0

-- case leadInFrame_full_frame
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, leadInFrame(v, 1, -1) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING) AS nxt FROM e ORDER BY id;
--| id	nxt
--| UInt32	Int32
--| 1	-3
--| 2	-7
--| 3	0
--| 4	40
--| 5	10
--| 6	12
--| 7	-1
--| 8	-1
--| 9	3
--| 10	-1

-- case lag_lead_basic
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, lag(v) OVER (ORDER BY id) AS p, lead(v) OVER (ORDER BY id) AS q FROM e ORDER BY id;
--| id	p	q
--| UInt32	Int32	Int32
--| 1	0	25
--| 2	10	-3
--| 3	25	-7
--| 4	-3	0
--| 5	-7	40
--| 6	0	10
--| 7	40	12
--| 8	10	18
--| 9	12	3
--| 10	18	0

-- case lag_lead_offset
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, lag(n, 2) OVER w AS p, lead(g, 2, 'end') OVER w AS q FROM e WINDOW w AS (PARTITION BY id % 2 ORDER BY id) ORDER BY id;
--| id	p	q
--| UInt32	Nullable(Int32)	String
--| 1	\N	a
--| 2	\N	b
--| 3	\N	a
--| 4	\N	b
--| 5	\N	c
--| 6	2	c
--| 7	-5	end
--| 8	4	end
--| 9	\N	end
--| 10	9	end

-- case first_last_nulls
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, first_value(n) OVER w AS a, last_value(n) OVER w AS b, first_value(n) RESPECT NULLS OVER w AS c, last_value(n) RESPECT NULLS OVER w AS l FROM e WINDOW w AS (ORDER BY id) ORDER BY id;
--| id	a	b	c	l
--| UInt32	Nullable(Int32)	Nullable(Int32)	Nullable(Int32)	Nullable(Int32)
--| 1	\N	\N	\N	\N
--| 2	2	2	\N	2
--| 3	2	-5	\N	-5
--| 4	2	4	\N	4
--| 5	2	4	\N	\N
--| 6	2	9	\N	9
--| 7	2	7	\N	7
--| 8	2	4	\N	4
--| 9	2	4	\N	\N
--| 10	2	4	\N	\N

-- case nth_value_basic
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, nth_value(v, 2) OVER (PARTITION BY g ORDER BY id) AS a, nth_value(g, 3) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND 5 FOLLOWING) AS b FROM e ORDER BY id;
--| id	a	b
--| UInt32	Int32	String
--| 1	0	a
--| 2	0	b
--| 3	-3	a
--| 4	-7	b
--| 5	-3	a
--| 6	-7	b
--| 7	-3	c
--| 8	-7	c
--| 9	0	
--| 10	3	

-- case named_inherit
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, sum(v) OVER (p ORDER BY id) AS a, count() OVER p AS b FROM e WINDOW p AS (PARTITION BY g) ORDER BY id;
--| id	a	b
--| UInt32	Int64	UInt64
--| 1	10	4
--| 2	25	4
--| 3	7	4
--| 4	18	4
--| 5	7	4
--| 6	58	4
--| 7	17	4
--| 8	70	4
--| 9	18	2
--| 10	21	2

-- case over_groups_share
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, sum(v) AS s, sum(s) OVER () AS total, rank() OVER (ORDER BY s DESC) AS r FROM e GROUP BY g ORDER BY g;
--| g	s	total	r
--| String	Int64	Int64	UInt64
--| a	17	108	3
--| b	70	108	1
--| c	21	108	2

-- case over_groups_having
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT toMonth(d) AS m, sum(count()) OVER (ORDER BY m) AS c FROM e GROUP BY m HAVING m > 1 ORDER BY m;
--| m	c
--| UInt8	UInt64
--| 2	3
--| 3	7

-- case placement_subquery
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, id FROM (SELECT g, id, row_number() OVER (PARTITION BY g ORDER BY f DESC) AS rn FROM e) WHERE rn <= 2 AND id > 2 ORDER BY g, id;
--| g	id
--| String	UInt32
--| a	3
--| a	7
--| b	8
--| c	9
--| c	10

-- case placement_where_error
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id FROM e WHERE row_number() OVER () = 1;
--! 184
SELECT sum(v) OVER nowhere FROM e;
--! 36

-- case aggregates_parametric
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, quantileExact(0.5)(v) OVER w AS q, sumIf(v, g = 'a') OVER w AS s, argMax(g, f) OVER w AS a FROM e WINDOW w AS (ORDER BY id ROWS 2 PRECEDING) ORDER BY id;
--| id	q	s	a
--| UInt32	Int32	Int64	String
--| 1	10	10	a
--| 2	25	10	b
--| 3	10	7	a
--| 4	-3	-3	a
--| 5	-3	-3	a
--| 6	0	0	b
--| 7	10	10	a
--| 8	12	10	a
--| 9	12	10	c
--| 10	12	0	c

-- case empty_input
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, rank() OVER (ORDER BY v) AS r FROM e WHERE 0 ORDER BY id;
--| id	r
--| UInt32	UInt64

-- case large_moving
SELECT sum(s), max(rn) FROM (SELECT sum(number) OVER (PARTITION BY number % 7 ORDER BY number ROWS 99 PRECEDING) AS s, row_number() OVER (ORDER BY number DESC) AS rn FROM numbers(30000));
--| sum(s)	max(rn)
--| UInt64	UInt64
--| 43967061900	30000

-- case nonNegativeDerivative_basic
SELECT number, nonNegativeDerivative([5, 25, 10, 70][number + 1], toDateTime(number * 10 + 100)) OVER (ORDER BY number) AS r FROM numbers(4) ORDER BY number;
--| number	r
--| UInt64	Float64
--| 0	0
--| 1	2
--| 2	0
--| 3	6

-- case nth_value_partitioned
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, nth_value(n, 1) OVER w AS a, nth_value(d, 4) OVER w AS b FROM e WINDOW w AS (PARTITION BY g ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING) ORDER BY id;
--| id	a	b
--| UInt32	Nullable(Int32)	Date
--| 1	\N	2021-03-01
--| 2	2	2021-03-09
--| 3	\N	2021-03-01
--| 4	2	2021-03-09
--| 5	\N	2021-03-01
--| 6	2	2021-03-09
--| 7	\N	2021-03-01
--| 8	2	2021-03-09
--| 9	\N	1970-01-01
--| 10	\N	1970-01-01

-- case ntile_more_buckets_than_rows
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, ntile(20) OVER (ORDER BY id DESC) AS b FROM e WHERE id < 5 ORDER BY id;
--| id	b
--| UInt32	UInt64
--| 1	4
--| 2	3
--| 3	2
--| 4	1

-- case running_decimal_and_strings
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id, sum(toDecimal64(f, 2)) OVER w AS s, max(g) OVER w AS m, uniqExact(g) OVER w AS u FROM e WINDOW w AS (ORDER BY d) ORDER BY id;
--| id	s	m	u
--| UInt32	Decimal(38, 2)	String	UInt64
--| 1	1.5	a	1
--| 2	6.25	b	2
--| 3	12.25	b	2
--| 4	12.5	b	2
--| 5	11.5	b	2
--| 6	13.5	b	2
--| 7	21.5	b	2
--| 8	25	b	2
--| 9	35.5	c	3
--| 10	33	c	3

-- case placement_distinct
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT DISTINCT g, count() OVER (PARTITION BY g) AS c FROM e;
--| g	c
--| String	UInt64
--| a	4
--| b	4
--| c	2
