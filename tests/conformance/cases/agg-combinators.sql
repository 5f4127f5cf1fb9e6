-- case If_basic
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT countIf(i > 0), sumIf(u, g = 'a'), avgIf(f, w = 1), minIf(s, id > 7), uniqExactIf(s, g != 'a') FROM m;
--| countIf(greater(i, 0))	sumIf(u, equals(g, \'a\'))	avgIf(f, equals(w, 1))	minIf(s, greater(id, 7))	uniqExactIf(s, notEquals(g, \'a\'))
--| UInt64	UInt64	Float64	String	UInt64
--| 7	111	0.125	kiwi	3

-- case If_no_match
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, sumIf(i, u > 50), avgIf(i, u > 50), maxIf(d, u > 50), maxIf(n, u > 50), quantileTimingIf(u, u > 50) FROM m GROUP BY g;
--| g	sumIf(i, greater(u, 50))	avgIf(i, greater(u, 50))	maxIf(d, greater(u, 50))	maxIf(n, greater(u, 50))	quantileTimingIf(u, greater(u, 50))
--| String	Int64	Float64	Date	Nullable(Int32)	Float32
--| b	33	33	2022-03-01	11	61
--| c	0	nan	1970-01-01	\N	nan
--| a	0	nan	1970-01-01	\N	nan

-- case If_parametric
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT quantileExactIf(0.5)(u, g = 'a') AS a, argMaxIf(s, i, g = 'a') AS b, topKIf(1)(s, g = 'b') AS c FROM m;
--| a	b	c
--| UInt16	String	Array(String)
--| 15	kiwi	['fig']

-- case If_filter_clause
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT count() FILTER (WHERE i > 0) AS a, sum(u) FILTER (WHERE g = 'b') AS b FROM m;
--| a	b
--| UInt64	UInt64
--| 7	148

-- case If_bad_condition
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT sumIf(u, s) FROM m;
--! 43
SELECT sumIf(u) FROM m;
--! 43

-- case Array_basic
CREATE TABLE a (id UInt8, xs Array(Int32), ys Array(String)) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO a VALUES (1,[10,20],['p','q']),(2,[],[]);
INSERT INTO a VALUES (3,[30],['r']),(4,[5,5,7],['s','t','p']);
SELECT sumArray(xs), minArray(ys), avgArray(xs), countArray(xs), uniqExactArray(ys) FROM a;
--| sumArray(xs)	minArray(ys)	avgArray(xs)	countArray(xs)	uniqExactArray(ys)
--| Int64	String	Float64	UInt64	UInt64
--| 77	p	12.833333333333334	6	5

-- case Array_grouped
CREATE TABLE a (id UInt8, xs Array(Int32), ys Array(String)) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO a VALUES (1,[10,20],['p','q']),(2,[],[]);
INSERT INTO a VALUES (3,[30],['r']),(4,[5,5,7],['s','t','p']);
SELECT id, maxArray(xs), quantileExactArray(0.5)(xs), argMaxArray(ys, xs) FROM a GROUP BY id;
--| id	maxArray(xs)	quantileExactArray(0.5)(xs)	argMaxArray(ys, xs)
--| UInt8	Int32	Int32	String
--| 1	20	20	q
--| 2	0	0	
--| 3	30	30	r
--| 4	7	5	p

-- case Array_with_if
CREATE TABLE a (id UInt8, xs Array(Int32), ys Array(String)) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO a VALUES (1,[10,20],['p','q']),(2,[],[]);
INSERT INTO a VALUES (3,[30],['r']),(4,[5,5,7],['s','t','p']);
SELECT sumArrayIf(xs, id > 1), arraySort(groupUniqArrayArray(ys)) AS u, arraySort(groupArrayArray(xs)) AS f, length(array_concat_agg(xs)) AS n FROM a;
--| sumArrayIf(xs, greater(id, 1))	u	f	n
--| Int64	Array(String)	Array(Int32)	UInt64
--| 47	['p','q','r','s','t']	[5,5,7,10,20,30]	6

-- case Array_nullable
SELECT sumArray(a), countArray(a) FROM (SELECT [1, NULL, number] AS a FROM numbers(3));
--| sumArray(a)	countArray(a)
--| Nullable(UInt64)	UInt64
--| 6	6

-- case ForEach_ragged
CREATE TABLE a (id UInt8, xs Array(Int32), ys Array(String)) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO a VALUES (1,[10,20],['p','q']),(2,[],[]);
INSERT INTO a VALUES (3,[30],['r']),(4,[5,5,7],['s','t','p']);
SELECT sumForEach(xs), maxForEach(ys), countForEach(xs) FROM a;
--| sumForEach(xs)	maxForEach(ys)	countForEach(xs)
--| Array(Int64)	Array(String)	Array(UInt64)
--| [45,25,7]	['s','t','p']	[3,2,1]

-- case ForEach_grouped
CREATE TABLE a (id UInt8, xs Array(Int32), ys Array(String)) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO a VALUES (1,[10,20],['p','q']),(2,[],[]);
INSERT INTO a VALUES (3,[30],['r']),(4,[5,5,7],['s','t','p']);
SELECT id % 2 AS p, avgForEach(xs), uniqExactForEach(ys), sumForEachIf(xs, id > 2) FROM a GROUP BY p;
--| p	avgForEach(xs)	uniqExactForEach(ys)	sumForEachIf(xs, greater(id, 2))
--| UInt8	Array(Float64)	Array(UInt64)	Array(Int64)
--| 0	[5,5,7]	[1,1,1]	[5,5,7]
--| 1	[20,20]	[2,1]	[30]

-- case Map_basic
CREATE TABLE mp (g UInt8, ks Array(UInt8), vs Array(Int16), m Map(String, Int32)) ENGINE = MergeTree ORDER BY g;
INSERT INTO mp VALUES (1,[3,1],[5,7],{'b':1,'a':2}),(2,[],[],{});
INSERT INTO mp VALUES (1,[1,2,3],[-7,4,30000],{'a':-9,'c':4}),(2,[9,9],[1,2],{'z':0}),(1,[3],[30000],{'b':8});
SELECT avgMap(m), countMap(m), uniqExactMap(m) FROM mp;
--| avgMap(m)	countMap(m)	uniqExactMap(m)
--| Map(String, Float64)	Map(String, UInt64)	Map(String, UInt64)
--| {'a':-3.5,'b':4.5,'c':4,'z':0}	{'a':2,'b':2,'c':1,'z':1}	{'a':2,'b':2,'c':1,'z':1}

-- case Map_with_if
CREATE TABLE mp (g UInt8, ks Array(UInt8), vs Array(Int16), m Map(String, Int32)) ENGINE = MergeTree ORDER BY g;
INSERT INTO mp VALUES (1,[3,1],[5,7],{'b':1,'a':2}),(2,[],[],{});
INSERT INTO mp VALUES (1,[1,2,3],[-7,4,30000],{'a':-9,'c':4}),(2,[9,9],[1,2],{'z':0}),(1,[3],[30000],{'b':8});
SELECT sumMapIf(m, g = 1) AS a, sumMapIf(ks, vs, g = 2) AS b, maxMap(map(g, length(ks))) AS c FROM mp;
--| a	b	c
--| Map(String, Int64)	Tuple(Array(UInt8), Array(Int64))	Map(UInt8, UInt64)
--| {'a':-7,'b':9,'c':4}	([9],[3])	{1:3,2:2}

-- case Distinct_grouped
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, sumDistinctIf(w, id > 1), countDistinctIf(s, id > 1), sum(DISTINCT n) FROM m GROUP BY g;
--| g	sumDistinctIf(w, greater(id, 1))	countDistinctIf(s, greater(id, 1))	sumDistinct(n)
--| String	UInt64	UInt64	Nullable(Int64)
--| b	11	2	18
--| c	1	1	\N
--| a	7	2	29

-- case OrNull_empty
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT sumOrNull(i), countOrNull(), maxOrNull(s), avgOrNull(f), uniqOrNull(s) FROM m WHERE 0;
--| sumOrNull(i)	countOrNull()	maxOrNull(s)	avgOrNull(f)	uniqOrNull(s)
--| Nullable(Int64)	Nullable(UInt64)	Nullable(String)	Nullable(Float64)	Nullable(UInt64)
--| \N	\N	\N	\N	\N

-- case OrNull_with_if
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, sumOrNullIf(i, u > 50), minIfOrNull(d, u > 50), sumOrNull(i) FROM m GROUP BY g;
--| g	sumOrNullIf(i, greater(u, 50))	minIfOrNull(d, greater(u, 50))	sumOrNull(i)
--| String	Nullable(Int64)	Nullable(Date)	Nullable(Int64)
--| b	33	2022-03-01	62
--| c	\N	\N	0
--| a	\N	\N	20

-- case OrDefault_empty
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT avgOrDefault(i), maxOrDefault(d), quantileOrDefault(0.5)(f), sumOrDefault(n) FROM m WHERE 0;
--| avgOrDefault(i)	maxOrDefault(d)	quantileOrDefault(0.5)(f)	sumOrDefault(n)
--| Float64	Date	Float64	Nullable(Int64)
--| 0	1970-01-01	0	\N

-- case OrDefault_with_if
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, avgOrDefaultIf(i, u > 50) FROM m GROUP BY g;
--| g	avgOrDefaultIf(i, greater(u, 50))
--| String	Float64
--| b	33
--| c	0
--| a	0

-- case Resample_count
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT countResample(0, 60, 20)(u), sumResample(1, 10, 4)(i, id) FROM m;
--| countResample(0, 60, 20)(u)	sumResample(1, 10, 4)(i, id)
--| Array(UInt64)	Array(Int64)
--| [5,2,2]	[69,2,11]

-- case Resample_parametric
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, avgResample(0, 12, 6)(f, id) AS a, quantileExactResample(0.5, 0, 12, 6)(u, id) AS q FROM m GROUP BY g;
--| g	a	q
--| String	Array(Float64)	Array(UInt16)
--| b	[-0.875,9.625]	[61,29]
--| c	[nan,4.5]	[0,5]
--| a	[-0.25,5.5]	[12,28]

-- case ArgMinMax_basic
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT sumArgMin(u, w), countArgMax(g), avgArgMax(f, s) FROM m;
--| sumArgMin(u, w)	countArgMax(g)	avgArgMax(f, s)
--| UInt64	UInt64	Float64
--| 122	1	4.5

-- case ArgMinMax_grouped
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, maxArgMin(u, w), sumArgMax(i, s) FROM m GROUP BY g;
--| g	maxArgMin(u, w)	sumArgMax(i, s)
--| String	UInt16	Int64
--| b	61	2
--| c	5	0
--| a	44	-15

-- case Merge_max
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT maxMerge(st) AS r FROM (SELECT maxState(d) AS st FROM m GROUP BY id % 3);
--| r
--| Date
--| 2022-06-12

-- case Merge_uniqExact
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT uniqExactMerge(st) AS r FROM (SELECT uniqExactState(u) AS st FROM m GROUP BY id % 3);
--| r
--| UInt64
--| 9

-- case Merge_uniqCombined
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT uniqCombinedMerge(st) AS r FROM (SELECT uniqCombinedState(s) AS st FROM m GROUP BY id % 3);
--| r
--| UInt64
--| 4

-- case Merge_uniqHLL12
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT uniqHLL12Merge(st) AS r FROM (SELECT uniqHLL12State(w) AS st FROM m GROUP BY id % 3);
--| r
--| UInt64
--| 5

-- case Merge_varSamp
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT varSampMerge(st) AS r FROM (SELECT varSampState(f) AS st FROM m GROUP BY id % 3);
--| r
--| Float64
--| 28.38125

-- case Merge_corr
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT corrMerge(st) AS r FROM (SELECT corrState(i, f) AS st FROM m GROUP BY id % 3);
--| r
--| Float64
--| -0.4737293499776248

-- case Merge_avgWeighted
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT avgWeightedMerge(st) AS r FROM (SELECT avgWeightedState(u, w) AS st FROM m GROUP BY id % 3);
--| r
--| Float64
--| 25.545454545454547

-- case Merge_sumMap
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT sumMapMerge(st) AS r FROM (SELECT sumMapState([w], [i]) AS st FROM m GROUP BY id % 3);
--| r
--| Tuple(Array(UInt8), Array(Int64))
--| ([1,2,3,4,5],[50,20,19,-15,8])

-- case Merge_groupBitOr
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT groupBitOrMerge(st) AS r FROM (SELECT groupBitOrState(u) AS st FROM m GROUP BY id % 3);
--| r
--| UInt16
--| 63

-- case Merge_skewPop
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT skewPopMerge(st) AS r FROM (SELECT skewPopState(f) AS st FROM m GROUP BY id % 3);
--| r
--| Float64
--| -0.03150429775124761

-- case Merge_parametric
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT quantilesExactMerge(0.25, 0.75)(q) AS a, topKMerge(2)(t) AS b, quantileTimingMerge(0.9)(p) AS c FROM (SELECT quantilesExactState(0.25, 0.75)(u) AS q, topKState(2)(s) AS t, quantileTimingState(0.9)(u) AS p FROM m GROUP BY g);
--| a	b	c
--| Array(UInt16)	Array(String)	Float32
--| [12,44]	['kiwi','fig']	61

-- case Merge_other_level
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT quantileMerge(0.9)(q) AS r FROM (SELECT quantileState(0.5)(u) AS q FROM m GROUP BY g);
--| r
--| Float64
--| 46.599999999999994

-- case Merge_with_if
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT sumMergeIf(a, g != 'a') AS x, sumIfMerge(b) AS y FROM (SELECT g, sumState(i) AS a, sumIfState(i, w > 1) AS b FROM m GROUP BY g);
--| x	y
--| Int64	Int64
--| 62	32

-- case Merge_funnel
CREATE TABLE ev (u UInt8, t DateTime('UTC'), e String) ENGINE = MergeTree ORDER BY (e, t) SETTINGS index_granularity = 2;
INSERT INTO ev VALUES (1,100,'view'),(1,130,'buy'),(2,100,'view'),(3,105,'cart'),(4,100,'view'),(4,5000,'view'),(4,5020,'buy');
INSERT INTO ev VALUES (1,110,'cart'),(2,900,'cart'),(2,910,'buy'),(3,120,'buy'),(3,130,'view'),(4,5010,'cart'),(4,5015,'help'),(1,200,'view'),(1,210,'cart');
SELECT u, windowFunnelMerge(60)(st) AS lvl FROM (SELECT u, windowFunnelState(60)(t, e = 'view', e = 'cart', e = 'buy') AS st FROM ev GROUP BY u, e) GROUP BY u;
--| u	lvl
--| UInt8	UInt8
--| 1	3
--| 2	1
--| 3	1
--| 4	3

-- case MergeState_two_levels
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT uniqExactMerge(b) AS r FROM (SELECT uniqExactMergeState(a) AS b FROM (SELECT g, uniqExactState(s) AS a FROM m GROUP BY g, w) GROUP BY g);
--| r
--| UInt64
--| 4

-- case State_type_names
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT toTypeName(sumState(i)) AS a, toTypeName(quantilesState(0.5, 0.9)(f)) AS b, toTypeName(argMaxIfState(s, d, w > 1)) AS c, toTypeName(maxState(n)) AS e FROM m;
--| a	b	c	e
--| String	String	String	String
--| AggregateFunction(sum, Int32)	AggregateFunction(quantiles(0.5, 0.9), Float64)	AggregateFunction(argMaxIf, String, Date, UInt8)	AggregateFunction(max, Nullable(Int32))

-- case State_initialize
SELECT sumMerge(st) AS a, max(finalizeAggregation(st)) AS b FROM (SELECT initializeAggregation('sumState', number) AS st FROM numbers(5));
--| a	b
--| UInt64	UInt64
--| 10	4

-- case SimpleState_basic
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT sumSimpleState(u), maxSimpleState(s), minSimpleState(n) FROM m;
--| sumSimpleState(u)	maxSimpleState(s)	minSimpleState(n)
--| SimpleAggregateFunction(sum, UInt64)	SimpleAggregateFunction(max, String)	SimpleAggregateFunction(min, Nullable(Int32))
--| 264	plum	-2

-- case arrayReduce_combinators
SELECT arrayReduce('sumIf', [1, 2, 4], [1, 0, 1]) AS a, arrayReduce('quantileExact(0.5)', [9, 1, 5]) AS b, finalizeAggregation(arrayReduce('maxState', [3, 8])) AS c, arrayReduce('maxOrNull', emptyArrayInt8()) AS d;
--| a	b	c	d
--| UInt64	UInt8	UInt8	Nullable(Int8)
--| 5	5	8	\N

-- case stacking_unknown
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT sumSometimes(i) FROM m;
--! 46
SELECT sumArrayDistinct([w, 1]) AS a, maxArrayOrNull([i]) AS b FROM m;
--| a	b
--| UInt64	Nullable(Int32)
--| 20	33

-- case State_stored_through_string
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
CREATE TABLE dump (x String) ENGINE = MergeTree ORDER BY tuple();
INSERT INTO dump SELECT CAST(avgState(i) AS String) FROM m GROUP BY g;
SELECT avgMerge(CAST(x AS AggregateFunction(avg, Int32))) AS r FROM dump;
--| r
--| Float64
--| 8.2

-- case Resample_out_of_range
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT maxResample(10, 25, 10)(s, u) AS a, countResample(-20, 0, 10)(i) AS b FROM m;
--| a	b
--| Array(String)	Array(UInt64)
--| ['lime','']	[1,1]

-- case Distinct_two_arguments
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT corrDistinct(w, w * w) AS a, sumDistinct(c) AS b FROM m;
--| a	b
--| Float64	Decimal(38, 2)
--| 0.9811049102515929	127.74
