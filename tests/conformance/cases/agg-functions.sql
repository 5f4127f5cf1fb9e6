-- case count_distinct_setting
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT count(DISTINCT s) FROM m SETTINGS count_distinct_implementation = 'uniq';
--| countDistinct(s)
--| UInt64
--| 4
SELECT countDistinct(u) FROM m;
--| countDistinct(u)
--| UInt64
--| 9
SELECT name, value FROM system.settings WHERE name = 'count_distinct_implementation';
--| name	value
--| String	String
--| count_distinct_implementation	uniqExact

-- case anyLast_ordered
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT anyLast(s), anyLast(n), anyLast(d) FROM (SELECT * FROM m ORDER BY id);
--| anyLast(s)	anyLast(n)	anyLast(d)
--| String	Nullable(Int32)	Date
--| plum	20	2022-05-05

-- case anyLast_constant_in_group
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, anyLast(upper(g)), anyLast(length(g)) FROM m GROUP BY g;
--| g	anyLast(upper(g))	anyLast(length(g))
--| String	String	UInt64
--| b	B	1
--| c	C	1
--| a	A	1
SELECT anyLast(i), anyLast(n) FROM m WHERE 0;
--| anyLast(i)	anyLast(n)
--| Int32	Nullable(Int32)
--| 0	\N

-- case anyHeavy_majority
CREATE TABLE t (s String) ENGINE = MergeTree ORDER BY tuple();
INSERT INTO t SELECT if(number % 5 = 0, toString(number), 'often') FROM numbers(50);
INSERT INTO t SELECT if(number % 4 = 0, 'rare', 'often') FROM numbers(40);
SELECT anyHeavy(s) FROM t;
--| anyHeavy(s)
--| String
--| often

-- case any_respect_nulls
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT any(n) RESPECT NULLS AS a, anyLast(n) RESPECT NULLS AS b, any(n) IGNORE NULLS AS c, any_respect_nulls(n) AS d, anyLast_respect_nulls(n) AS e FROM (SELECT n FROM m ORDER BY id);
--| a	b	c	d	e
--| Nullable(Int32)	Nullable(Int32)	Nullable(Int32)	Nullable(Int32)	Nullable(Int32)
--| \N	\N	11	\N	\N

-- case any_aliases
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT any_value(s), first_value(n), last_value(n), anyRespectNulls(n), anyLastRespectNulls(n) FROM (SELECT * FROM m ORDER BY id);
--| any_value(s)	first_value(n)	last_value(n)	anyRespectNulls(n)	anyLastRespectNulls(n)
--| String	Nullable(Int32)	Nullable(Int32)	Nullable(Int32)	Nullable(Int32)
--| kiwi	11	20	\N	\N

-- case groupBitOr_grouped
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, groupBitOr(u), groupBitOr(w), groupBitOr(i), groupBitOr(n) FROM m GROUP BY g;
--| g	groupBitOr(u)	groupBitOr(w)	groupBitOr(i)	groupBitOr(n)
--| String	UInt16	UInt8	Int32	Nullable(Int32)
--| b	61	7	59	15
--| c	5	1	0	\N
--| a	63	7	-1	-1

-- case groupBitAnd_wide_and_empty
SELECT groupBitAnd(bitShiftLeft(toUInt64(7), number + 59)) AS x FROM numbers(3);
--| x
--| UInt64
--| 2305843009213693952
SELECT groupBitAnd(toUInt8(number)) FROM numbers(0);
--| groupBitAnd(toUInt8(number))
--| UInt8
--| 255

-- case groupBitOr_wide_and_empty
SELECT groupBitOr(bitShiftLeft(toUInt64(7), number + 59)) AS x FROM numbers(3);
--| x
--| UInt64
--| 17870283321406128128
SELECT groupBitOr(toUInt8(number)) FROM numbers(0);
--| groupBitOr(toUInt8(number))
--| UInt8
--| 0

-- case groupBitXor_wide_and_empty
SELECT groupBitXor(bitShiftLeft(toUInt64(7), number + 59)) AS x FROM numbers(3);
--| x
--| UInt64
--| 12105675798371893248
SELECT groupBitXor(toUInt8(number)) FROM numbers(0);
--| groupBitXor(toUInt8(number))
--| UInt8
--| 0

-- case groupBit_aliases
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT BIT_AND(u), BIT_OR(u), BIT_XOR(u) FROM m;
--| BIT_AND(u)	BIT_OR(u)	BIT_XOR(u)
--| UInt16	UInt16	UInt16
--| 4	63	58

-- case groupBitmap_count
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, groupBitmap(u) FROM m GROUP BY g;
--| g	groupBitmap(u)
--| String	UInt16
--| b	4
--| c	1
--| a	4
SELECT groupBitmap(id) FROM m WHERE 0;
--| groupBitmap(id)
--| UInt32
--| 0

-- case groupBitmap_state
CREATE TABLE b (k UInt32, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000);
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000, 15000);
INSERT INTO b SELECT number, number * 3 % 30000 FROM numbers(30000, 10000);
SELECT groupBitmap(x), bitmapCardinality(groupBitmapState(x % 50)) AS c, arraySort(bitmapToArray(groupBitmapState(x % 4))) AS a FROM b;
--| groupBitmap(x)	c	a
--| UInt32	UInt64	Array(UInt8)
--| 30000	50	[0,1,2,3]

-- case groupBitmapAnd_count
CREATE TABLE bm (tag String, z AggregateFunction(groupBitmap, UInt32)) ENGINE = MergeTree ORDER BY tag;
INSERT INTO bm SELECT 'two', groupBitmapState(toUInt32(number * 2)) FROM numbers(15);
INSERT INTO bm SELECT 'three', groupBitmapState(toUInt32(number * 3)) FROM numbers(10);
INSERT INTO bm SELECT 'four', groupBitmapState(toUInt32(number * 4)) FROM numbers(9);
SELECT groupBitmapAnd(z) FROM bm;
--| groupBitmapAnd(z)
--| UInt32
--| 3
SELECT groupBitmapAnd(z) FROM bm WHERE tag = 'four';
--| groupBitmapAnd(z)
--| UInt32
--| 9

-- case groupBitmapOr_count
CREATE TABLE bm (tag String, z AggregateFunction(groupBitmap, UInt32)) ENGINE = MergeTree ORDER BY tag;
INSERT INTO bm SELECT 'two', groupBitmapState(toUInt32(number * 2)) FROM numbers(15);
INSERT INTO bm SELECT 'three', groupBitmapState(toUInt32(number * 3)) FROM numbers(10);
INSERT INTO bm SELECT 'four', groupBitmapState(toUInt32(number * 4)) FROM numbers(9);
SELECT groupBitmapOr(z) FROM bm;
--| groupBitmapOr(z)
--| UInt32
--| 21
SELECT groupBitmapOr(z) FROM bm WHERE tag = 'four';
--| groupBitmapOr(z)
--| UInt32
--| 9

-- case groupBitmapXor_count
CREATE TABLE bm (tag String, z AggregateFunction(groupBitmap, UInt32)) ENGINE = MergeTree ORDER BY tag;
INSERT INTO bm SELECT 'two', groupBitmapState(toUInt32(number * 2)) FROM numbers(15);
INSERT INTO bm SELECT 'three', groupBitmapState(toUInt32(number * 3)) FROM numbers(10);
INSERT INTO bm SELECT 'four', groupBitmapState(toUInt32(number * 4)) FROM numbers(9);
SELECT groupBitmapXor(z) FROM bm;
--| groupBitmapXor(z)
--| UInt32
--| 14
SELECT groupBitmapXor(z) FROM bm WHERE tag = 'four';
--| groupBitmapXor(z)
--| UInt32
--| 9

-- case groupBitmapAnd_state
CREATE TABLE bm (tag String, z AggregateFunction(groupBitmap, UInt32)) ENGINE = MergeTree ORDER BY tag;
INSERT INTO bm SELECT 'two', groupBitmapState(toUInt32(number * 2)) FROM numbers(15);
INSERT INTO bm SELECT 'three', groupBitmapState(toUInt32(number * 3)) FROM numbers(10);
INSERT INTO bm SELECT 'four', groupBitmapState(toUInt32(number * 4)) FROM numbers(9);
SELECT arraySort(bitmapToArray(groupBitmapAndState(z))) AS a FROM bm WHERE tag != 'four';
--| a
--| Array(UInt32)
--| [0,6,12,18,24]

-- case groupBitmapOr_state
CREATE TABLE bm (tag String, z AggregateFunction(groupBitmap, UInt32)) ENGINE = MergeTree ORDER BY tag;
INSERT INTO bm SELECT 'two', groupBitmapState(toUInt32(number * 2)) FROM numbers(15);
INSERT INTO bm SELECT 'three', groupBitmapState(toUInt32(number * 3)) FROM numbers(10);
INSERT INTO bm SELECT 'four', groupBitmapState(toUInt32(number * 4)) FROM numbers(9);
SELECT arraySort(bitmapToArray(groupBitmapOrState(z))) AS a FROM bm WHERE tag != 'four';
--| a
--| Array(UInt32)
--| [0,2,3,4,6,8,9,10,12,14,15,16,18,20,21,22,24,26,27,28]

-- case groupBitmapXor_state
CREATE TABLE bm (tag String, z AggregateFunction(groupBitmap, UInt32)) ENGINE = MergeTree ORDER BY tag;
INSERT INTO bm SELECT 'two', groupBitmapState(toUInt32(number * 2)) FROM numbers(15);
INSERT INTO bm SELECT 'three', groupBitmapState(toUInt32(number * 3)) FROM numbers(10);
INSERT INTO bm SELECT 'four', groupBitmapState(toUInt32(number * 4)) FROM numbers(9);
SELECT arraySort(bitmapToArray(groupBitmapXorState(z))) AS a FROM bm WHERE tag != 'four';
--| a
--| Array(UInt32)
--| [2,3,4,8,9,10,14,15,16,20,21,22,26,27,28]

-- case min_types
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, min(i), min(f), min(s), min(c), min(d), min(n), min((w, s)), min([w, u]) FROM m GROUP BY g;
--| g	min(i)	min(f)	min(s)	min(c)	min(d)	min(n)	min((w, s))	min([w, u])
--| String	Int32	Float64	String	Decimal(9, 2)	Date	Nullable(Int32)	Tuple(UInt8, String)	Array(UInt16)
--| b	2	-2.25	fig	4.4	2022-02-10	1	(1,'fig')	[1,61]
--| c	0	4.5	plum	0.1	2022-05-05	\N	(1,'plum')	[1,5]
--| a	-15	-6	kiwi	-3.75	2022-01-03	-2	(1,'kiwi')	[1,12]

-- case max_types
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, max(i), max(f), max(s), max(c), max(d), max(n), max((w, s)), max([w, u]) FROM m GROUP BY g;
--| g	max(i)	max(f)	max(s)	max(c)	max(d)	max(n)	max((w, s))	max([w, u])
--| String	Int32	Float64	String	Decimal(9, 2)	Date	Nullable(Int32)	Tuple(UInt8, String)	Array(UInt16)
--| b	33	12	kiwi	99.99	2022-04-17	11	(5,'fig')	[5,29]
--| c	0	4.5	plum	0.1	2022-05-05	\N	(1,'plum')	[1,5]
--| a	21	9	lime	6	2022-06-12	20	(4,'lime')	[4,12]

-- case minmax_nan
CREATE TABLE t (x Float64) ENGINE = MergeTree ORDER BY tuple();
INSERT INTO t VALUES (2),(nan),(-1);
INSERT INTO t VALUES (5),(nan);
SELECT min(x), max(x), sum(x), avg(x) FROM t;
--| min(x)	max(x)	sum(x)	avg(x)
--| Float64	Float64	Float64	Float64
--| -1	5	nan	nan

-- case argMin_types
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, argMin(s, f), argMin(c, d), argMin(n, id), argMin((id, s), i), argMin(id, (w, id)) FROM m GROUP BY g;
--| g	argMin(s, f)	argMin(c, d)	argMin(n, id)	argMin((id, s), i)	argMin(id, (w, id))
--| String	String	Decimal(9, 2)	Nullable(Int32)	Tuple(UInt32, String)	UInt32
--| b	fig	10.5	11	(8,'kiwi')	2
--| c	plum	0.1	\N	(10,'plum')	10
--| a	kiwi	1.25	3	(5,'lime')	1

-- case argMax_types
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, argMax(s, f), argMax(c, d), argMax(n, id), argMax((id, s), i), argMax(id, (w, id)) FROM m GROUP BY g;
--| g	argMax(s, f)	argMax(c, d)	argMax(n, id)	argMax((id, s), i)	argMax(id, (w, id))
--| String	String	Decimal(9, 2)	Nullable(Int32)	Tuple(UInt32, String)	UInt32
--| b	kiwi	99.99	1	(2,'fig')	6
--| c	plum	0.1	\N	(10,'plum')	10
--| a	kiwi	6	20	(3,'kiwi')	5

-- case argMinMax_aliases
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT min_by(s, i), max_by(s, i), argAndMin(s, i), argAndMax(s, i) FROM m;
--| min_by(s, i)	max_by(s, i)	argAndMin(s, i)	argAndMax(s, i)
--| String	String	Tuple(String, Int32)	Tuple(String, Int32)
--| lime	fig	('lime',-15)	('fig',33)

-- case sum_wide_types
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT sum(u), sum(i), sum(c), sum(toInt128(i)), sum(toUInt256(u)), sum(toDecimal256(c, 3)), sum(toFloat32(f)) FROM m;
--| sum(u)	sum(i)	sum(c)	sum(toInt128(i))	sum(toUInt256(u))	sum(toDecimal256(c, 3))	sum(toFloat32(f))
--| UInt64	Int64	Decimal(38, 2)	Int128	UInt256	Decimal(76, 3)	Float64
--| 264	82	127.74	82	264	127.74	32.25

-- case sum_rejects
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT sum(d) FROM m;
--! 43
SELECT sum([1]) FROM m;
--! 43

-- case sumWithOverflow_wraps
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT sumWithOverflow(toUInt8(u)), sumWithOverflow(toInt8(u)), sumWithOverflow(i), sumWithOverflow(f) FROM m;
--| sumWithOverflow(toUInt8(u))	sumWithOverflow(toInt8(u))	sumWithOverflow(i)	sumWithOverflow(f)
--| UInt8	Int8	Int32	Float64
--| 8	8	82	32.25

-- case sumKahan_compensates
SELECT sumKahan(0.1) = 100 AS exact, sumKahan(number) FROM numbers(1000);
--| exact	sumKahan(number)
--| UInt8	Float64
--| 1	499500

-- case sumCount_basic
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, sumCount(i), sumCount(f), sumCount(c) FROM m GROUP BY g;
--| g	sumCount(i)	sumCount(f)	sumCount(c)
--| String	Tuple(Int64, UInt64)	Tuple(Float64, UInt64)	Tuple(Decimal(38, 2), UInt64)
--| b	(62,4)	(17.5,4)	(121.89,4)
--| c	(0,1)	(4.5,1)	(0.1,1)
--| a	(20,5)	(10.25,5)	(5.75,5)

-- case avg_types
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT avg(u), avg(c), avg(n), avg(toFloat32(f)), avg(toInt128(i)) FROM m;
--| avg(u)	avg(c)	avg(n)	avg(toFloat32(f))	avg(toInt128(i))
--| Float64	Float64	Nullable(Float64)	Float64	Float64
--| 26.4	12.774	6.714285714285714	3.225	8.2
SELECT avg(c), avg(n) FROM m WHERE 0;
--| avg(c)	avg(n)
--| Float64	Nullable(Float64)
--| nan	\N

-- case avgWeighted_basic
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, avgWeighted(u, w), avgWeighted(f, toFloat64(u)), avgWeighted(n, toInt32(w)) FROM m GROUP BY g;
--| g	avgWeighted(u, w)	avgWeighted(f, toFloat64(u))	avgWeighted(n, toInt32(w))
--| String	Float64	Float64	Nullable(Float64)
--| b	33.36363636363637	1.9966216216216217	3.7777777777777777
--| c	5	4.5	\N
--| a	19	0.7297297297297297	7.888888888888889

-- case sumMap_arrays
CREATE TABLE mp (g UInt8, ks Array(UInt8), vs Array(Int16), m Map(String, Int32)) ENGINE = MergeTree ORDER BY g;
INSERT INTO mp VALUES (1,[3,1],[5,7],{'b':1,'a':2}),(2,[],[],{});
INSERT INTO mp VALUES (1,[1,2,3],[-7,4,30000],{'a':-9,'c':4}),(2,[9,9],[1,2],{'z':0}),(1,[3],[30000],{'b':8});
SELECT g, sumMap(ks, vs) FROM mp GROUP BY g;
--| g	sumMap(ks, vs)
--| UInt8	Tuple(Array(UInt8), Array(Int64))
--| 1	([2,3],[4,60005])
--| 2	([9],[3])

-- case minMap_map_type
CREATE TABLE mp (g UInt8, ks Array(UInt8), vs Array(Int16), m Map(String, Int32)) ENGINE = MergeTree ORDER BY g;
INSERT INTO mp VALUES (1,[3,1],[5,7],{'b':1,'a':2}),(2,[],[],{});
INSERT INTO mp VALUES (1,[1,2,3],[-7,4,30000],{'a':-9,'c':4}),(2,[9,9],[1,2],{'z':0}),(1,[3],[30000],{'b':8});
SELECT g, minMap(m) FROM mp GROUP BY g;
--| g	minMap(m)
--| UInt8	Map(String, Int32)
--| 1	{'a':-9,'b':1,'c':4}
--| 2	{'z':0}

-- case maxMap_map_type
CREATE TABLE mp (g UInt8, ks Array(UInt8), vs Array(Int16), m Map(String, Int32)) ENGINE = MergeTree ORDER BY g;
INSERT INTO mp VALUES (1,[3,1],[5,7],{'b':1,'a':2}),(2,[],[],{});
INSERT INTO mp VALUES (1,[1,2,3],[-7,4,30000],{'a':-9,'c':4}),(2,[9,9],[1,2],{'z':0}),(1,[3],[30000],{'b':8});
SELECT g, maxMap(m) FROM mp GROUP BY g;
--| g	maxMap(m)
--| UInt8	Map(String, Int32)
--| 1	{'a':2,'b':8,'c':4}
--| 2	{'z':0}

-- case sumMap_tuple_and_many
CREATE TABLE mp (g UInt8, ks Array(UInt8), vs Array(Int16), m Map(String, Int32)) ENGINE = MergeTree ORDER BY g;
INSERT INTO mp VALUES (1,[3,1],[5,7],{'b':1,'a':2}),(2,[],[],{});
INSERT INTO mp VALUES (1,[1,2,3],[-7,4,30000],{'a':-9,'c':4}),(2,[9,9],[1,2],{'z':0}),(1,[3],[30000],{'b':8});
SELECT sumMap((ks, vs)) AS a, sumMap(ks, vs, ks) AS b, sumMappedArrays(ks, vs) AS c, minMappedArrays(ks, vs) AS d, maxMappedArrays(ks, vs) AS e FROM mp;
--| a	b	c	d	e
--| Tuple(Array(UInt8), Array(Int64))	Tuple(Array(UInt8), Array(Int64), Array(UInt64))	Tuple(Array(UInt8), Array(Int64))	Tuple(Array(UInt8), Array(Int16))	Tuple(Array(UInt8), Array(Int16))
--| ([2,3,9],[4,60005,3])	([1,2,3,9],[0,4,60005,3],[2,2,9,18])	([2,3,9],[4,60005,3])	([1,2,3,9],[-7,4,5,1])	([1,2,3,9],[7,4,30000,2])

-- case sumMap_key_types
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT sumMap([s], [c]) AS a, sumMap([toStartOfQuarter(d)], [f]) AS b FROM m;
--| a	b
--| Tuple(Array(String), Array(Decimal(9, 2)))	Tuple(Array(Date), Array(Float64))
--| (['fig','kiwi','lime','plum'],[21.9,103.54,2.2,0.1])	(['2022-01-01','2022-04-01'],[13.75,18.5])
SELECT sumMap([1, 2], [i]) FROM m;
--! 36

-- case sumMap_variants
CREATE TABLE mp (g UInt8, ks Array(UInt8), vs Array(Int16), m Map(String, Int32)) ENGINE = MergeTree ORDER BY g;
INSERT INTO mp VALUES (1,[3,1],[5,7],{'b':1,'a':2}),(2,[],[],{});
INSERT INTO mp VALUES (1,[1,2,3],[-7,4,30000],{'a':-9,'c':4}),(2,[9,9],[1,2],{'z':0}),(1,[3],[30000],{'b':8});
SELECT sumMapWithOverflow(ks, vs) AS a, sumMapFiltered([3, 9])(ks, vs) AS b FROM mp;
--| a	b
--| Tuple(Array(UInt8), Array(Int16))	Tuple(Array(UInt8), Array(Int64))
--| ([2,3,9],[4,-5531,3])	([3,9],[60005,3])

-- case skewPop_grouped
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, skewPop(i), skewPop(f), skewPop(n) FROM m GROUP BY g;
--| g	skewPop(i)	skewPop(f)	skewPop(n)
--| String	Float64	Float64	Nullable(Float64)
--| b	0.38339614667494804	0.16841478908207796	0
--| c	nan	nan	\N
--| a	-0.21766547354234295	-0.32307294178468565	0.5531148859868042

-- case kurtPop_grouped
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, kurtPop(i), kurtPop(f), kurtPop(n) FROM m GROUP BY g;
--| g	kurtPop(i)	kurtPop(f)	kurtPop(n)
--| String	Float64	Float64	Nullable(Float64)
--| b	1.6801762455318148	1.4265883918632347	1.4999999999999998
--| c	nan	nan	\N
--| a	1.84921071706623	2.4179687413359323	1.9154695390117955

-- case kurtSamp_grouped
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, kurtSamp(i), kurtSamp(f), kurtSamp(n) FROM m GROUP BY g;
--| g	kurtSamp(i)	kurtSamp(f)	kurtSamp(n)
--| String	Float64	Float64	Nullable(Float64)
--| b	0.9450991381116458	0.8024559704230694	0.6666666666666667
--| c	nan	nan	\N
--| a	1.1834948589223873	1.5474999944549965	1.0774516156941347

-- case varSamp_grouped
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, varSamp(i), varSamp(f), varSamp(n) FROM m GROUP BY g;
--| g	varSamp(i)	varSamp(f)	varSamp(n)
--| String	Float64	Float64	Nullable(Float64)
--| b	185.66666666666666	41.770833333333336	25
--| c	nan	nan	\N
--| a	193	29.075	88.91666666666667

-- case stddevPop_grouped
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, stddevPop(i), stddevPop(f), stddevPop(n) FROM m GROUP BY g;
--| g	stddevPop(i)	stddevPop(f)	stddevPop(n)
--| String	Float64	Float64	Nullable(Float64)
--| b	11.800423721205947	5.5971532943095275	4.08248290463863
--| c	0	0	\N
--| a	12.425779653607254	4.822862220714997	8.166241485530538

-- case skewPop_degenerate
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT skewPop(i) FROM m WHERE 0;
--| skewPop(i)
--| Float64
--| nan
SELECT skewPop(i) FROM m WHERE id = 1;
--| skewPop(i)
--| Float64
--| nan
SELECT skewPop(3), skewPop(u), skewPop(toFloat32(f)) FROM m;
--| skewPop(3)	skewPop(u)	skewPop(toFloat32(f))
--| Float64	Float64	Float32
--| nan	0.6338574196755365	-0.03150413

-- case skewSamp_degenerate
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT skewSamp(i) FROM m WHERE 0;
--| skewSamp(i)
--| Float64
--| nan
SELECT skewSamp(i) FROM m WHERE id = 1;
--| skewSamp(i)
--| Float64
--| nan
SELECT skewSamp(3), skewSamp(u), skewSamp(toFloat32(f)) FROM m;
--| skewSamp(3)	skewSamp(u)	skewSamp(toFloat32(f))
--| Float64	Float64	Float32
--| nan	0.5411969526524189	-0.0268987

-- case kurtSamp_degenerate
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT kurtSamp(i) FROM m WHERE 0;
--| kurtSamp(i)
--| Float64
--| nan
SELECT kurtSamp(i) FROM m WHERE id = 1;
--| kurtSamp(i)
--| Float64
--| nan
SELECT kurtSamp(3), kurtSamp(u), kurtSamp(toFloat32(f)) FROM m;
--| kurtSamp(3)	kurtSamp(u)	kurtSamp(toFloat32(f))
--| Float64	Float64	Float32
--| nan	1.7424081543491359	1.9259505

-- case varPop_degenerate
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT varPop(i) FROM m WHERE 0;
--| varPop(i)
--| Float64
--| nan
SELECT varPop(i) FROM m WHERE id = 1;
--| varPop(i)
--| Float64
--| 0
SELECT varPop(3), varPop(u), varPop(toFloat32(f)) FROM m;
--| varPop(3)	varPop(u)	varPop(toFloat32(f))
--| Float64	Float64	Float32
--| 0	304.43999999999994	25.543125

-- case stddevSamp_degenerate
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT stddevSamp(i) FROM m WHERE 0;
--| stddevSamp(i)
--| Float64
--| nan
SELECT stddevSamp(i) FROM m WHERE id = 1;
--| stddevSamp(i)
--| Float64
--| nan
SELECT stddevSamp(3), stddevSamp(u), stddevSamp(toFloat32(f)) FROM m;
--| stddevSamp(3)	stddevSamp(u)	stddevSamp(toFloat32(f))
--| Float64	Float64	Float32
--| 0	18.392027258208014	5.3274055

-- case variance_stable
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT varPopStable(f), varSampStable(f), stddevPopStable(i), stddevSampStable(i), covarPopStable(i, f), covarSampStable(i, f), corrStable(i, f) FROM m;
--| varPopStable(f)	varSampStable(f)	stddevPopStable(i)	stddevSampStable(i)	covarPopStable(i, f)	covarSampStable(i, f)	corrStable(i, f)
--| Float64	Float64	Float64	Float64	Float64	Float64	Float64
--| 25.543125000000003	28.381250000000005	13.029197979921866	13.73398056727263	-31.195000000000004	-34.66111111111112	-0.47372934997762484

-- case variance_aliases
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT VAR_POP(i), VAR_SAMP(i), STDDEV_POP(i), STDDEV_SAMP(i), STD(i), STDDEV(i), COVAR_POP(i, f), COVAR_SAMP(i, f) FROM m;
--| VAR_POP(i)	VAR_SAMP(i)	STDDEV_POP(i)	STDDEV_SAMP(i)	STD(i)	STDDEV(i)	COVAR_POP(i, f)	COVAR_SAMP(i, f)
--| Float64	Float64	Float64	Float64	Float64	Float64	Float64	Float64
--| 169.76	188.6222222222222	13.029197979921864	13.73398056727263	13.029197979921864	13.73398056727263	-31.195	-34.66111111111111

-- case covarPop_grouped
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, covarPop(i, f), covarPop(u, n) FROM m GROUP BY g;
--| g	covarPop(i, f)	covarPop(u, n)
--| String	Float64	Nullable(Float64)
--| b	-53.875	53.333333333333336
--| c	0	\N
--| a	-28.85	-61.4375

-- case covarPop_degenerate
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT covarPop(i, f) FROM m WHERE 0;
--| covarPop(i, f)
--| Float64
--| nan
SELECT covarPop(i, 5), covarPop(i, -i) FROM m;
--| covarPop(i, 5)	covarPop(i, negate(i))
--| Float64	Float64
--| 0	-169.76

-- case covarSamp_degenerate
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT covarSamp(i, f) FROM m WHERE 0;
--| covarSamp(i, f)
--| Float64
--| nan
SELECT covarSamp(i, 5), covarSamp(i, -i) FROM m;
--| covarSamp(i, 5)	covarSamp(i, negate(i))
--| Float64	Float64
--| 0	-188.6222222222222

-- case corr_degenerate
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT corr(i, f) FROM m WHERE 0;
--| corr(i, f)
--| Float64
--| nan
SELECT corr(i, 5), corr(i, -i) FROM m;
--| corr(i, 5)	corr(i, negate(i))
--| Float64	Float64
--| nan	-1

-- case matrix_basic
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT corrMatrix(i, f) AS a, covarPopMatrix(i, u) AS b, covarSampMatrix(i, u) AS c FROM m;
--| a	b	c
--| Array(Array(Float64))	Array(Array(Float64))	Array(Array(Float64))
--| [[1,-0.4737293499776248],[-0.4737293499776248,1]]	[[169.76,201.82],[201.82,304.43999999999994]]	[[188.6222222222222,224.2444444444444],[224.2444444444444,338.26666666666665]]

-- case rankCorr_basic
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT rankCorr(i, f), rankCorr(id, id * id) FROM m;
--| rankCorr(i, f)	rankCorr(id, multiply(id, id))
--| Float64	Float64
--| -0.5393939393939393	1

-- case uniqExact_few_values
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, uniqExact(u), uniqExact(s), uniqExact(n), uniqExact(d), uniqExact(s, w), uniqExact([w]), uniqExact((g, s)) FROM m GROUP BY g;
--| g	uniqExact(u)	uniqExact(s)	uniqExact(n)	uniqExact(d)	uniqExact(s, w)	uniqExact([w])	uniqExact((g, s))
--| String	UInt64	UInt64	UInt64	UInt64	UInt64	UInt64	UInt64
--| b	4	2	3	4	4	4	2
--| c	1	1	0	1	1	1	1
--| a	4	2	4	5	3	3	2
SELECT uniqExact(s) FROM m WHERE 0;
--| uniqExact(s)
--| UInt64
--| 0

-- case uniq_many_values
CREATE TABLE b (k UInt32, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000);
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000, 15000);
INSERT INTO b SELECT number, number * 3 % 30000 FROM numbers(30000, 10000);
SELECT abs(uniq(x) / 30000 - 1) <= 0.02 AS ints, abs(uniq(toString(k)) / 40000 - 1) <= 0.02 AS strings FROM b;
--| ints	strings
--| UInt8	UInt8
--| 1	1

-- case uniqCombined_many_values
CREATE TABLE b (k UInt32, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000);
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000, 15000);
INSERT INTO b SELECT number, number * 3 % 30000 FROM numbers(30000, 10000);
SELECT abs(uniqCombined(x) / 30000 - 1) <= 0.02 AS ints, abs(uniqCombined(toString(k)) / 40000 - 1) <= 0.02 AS strings FROM b;
--| ints	strings
--| UInt8	UInt8
--| 1	1

-- case uniqCombined64_many_values
CREATE TABLE b (k UInt32, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000);
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000, 15000);
INSERT INTO b SELECT number, number * 3 % 30000 FROM numbers(30000, 10000);
SELECT abs(uniqCombined64(x) / 30000 - 1) <= 0.02 AS ints, abs(uniqCombined64(toString(k)) / 40000 - 1) <= 0.02 AS strings FROM b;
--| ints	strings
--| UInt8	UInt8
--| 1	1

-- case uniqHLL12_many_values
CREATE TABLE b (k UInt32, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000);
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000, 15000);
INSERT INTO b SELECT number, number * 3 % 30000 FROM numbers(30000, 10000);
SELECT abs(uniqHLL12(x) / 30000 - 1) <= 0.06 AS ints, abs(uniqHLL12(toString(k)) / 40000 - 1) <= 0.06 AS strings FROM b;
--| ints	strings
--| UInt8	UInt8
--| 1	1

-- case uniqCombined_precision
CREATE TABLE b (k UInt32, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000);
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000, 15000);
INSERT INTO b SELECT number, number * 3 % 30000 FROM numbers(30000, 10000);
SELECT abs(uniqCombined(15)(x) / 30000 - 1) < 0.04 AS near, uniqCombined64(12)(x % 5) FROM b;
--| near	uniqCombined64(12)(modulo(x, 5))
--| UInt8	UInt64
--| 1	5
SELECT uniqCombined(30)(x) FROM b;
--! 69

-- case uniqUpTo_basic
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT uniqUpTo(2)(s), uniqUpTo(10)(s), uniqUpTo(u) FROM m;
--| uniqUpTo(2)(s)	uniqUpTo(10)(s)	uniqUpTo(u)
--| UInt64	UInt64	UInt64
--| 3	4	6

-- case groupArray_ordered
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT groupArray(s), groupArray(n), groupArray(3)(d), groupArray(2)((id, c)), array_agg(w) FROM (SELECT * FROM m ORDER BY id);
--| groupArray(s)	groupArray(n)	groupArray(3)(d)	groupArray(2)((id, c))	array_agg(w)
--| Array(String)	Array(Int32)	Array(Date)	Array(Tuple(UInt32, Decimal(9, 2)))	Array(UInt8)
--| ['kiwi','fig','kiwi','fig','lime','fig','kiwi','kiwi','kiwi','plum']	[11,3,6,8,1,-2,20]	['2022-01-03','2022-03-01','2022-02-02']	[(1,1.25),(2,7)]	[1,1,1,3,4,5,2,2,2,1]

-- case groupArrayLast_basic
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT arraySort(groupArrayLast(3)(id)) AS a, groupArrayLast(2)(s) AS b FROM (SELECT * FROM m ORDER BY id);
--| a	b
--| Array(UInt32)	Array(String)
--| [8,9,10]	['kiwi','plum']

-- case groupArraySorted_basic
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, groupArraySorted(3)(i), groupArraySorted(2)(s) FROM m GROUP BY g;
--| g	groupArraySorted(3)(i)	groupArraySorted(2)(s)
--| String	Array(Int32)	Array(String)
--| b	[2,8,19]	['fig','fig']
--| c	[0]	['plum']
--| a	[-15,-4,7]	['kiwi','kiwi']

-- case groupArraySample_size
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT length(groupArraySample(3)(id)) AS l, arraySort(groupArraySample(50)(id)) AS a FROM m;
--| l	a
--| UInt64	Array(UInt32)
--| 3	[1,2,3,4,5,6,7,8,9,10]

-- case groupArrayIntersect_basic
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT arraySort(groupArrayIntersect([1, 2, w, 9])) AS a FROM m;
--| a
--| Array(UInt8)
--| [1,2,9]

-- case groupArrayInsertAt_basic
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, groupArrayInsertAt(s, id), groupArrayInsertAt(i, toUInt8(id - 1)) AS z FROM m GROUP BY g;
--| g	groupArrayInsertAt(s, id)	z
--| String	Array(String)	Array(Int32)
--| b	['','','fig','','fig','','fig','','kiwi']	[0,33,0,19,0,8,0,2]
--| c	['','','','','','','','','','','plum']	[0,0,0,0,0,0,0,0,0,0]
--| a	['','kiwi','','kiwi','','lime','','kiwi','','kiwi']	[-4,0,21,0,-15,0,7,0,11]

-- case groupArrayMovingSum_whole
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT groupArrayMovingSum(u), groupArrayMovingSum(f), groupArrayMovingSum(c) FROM (SELECT * FROM m ORDER BY id LIMIT 5);
--| groupArrayMovingSum(u)	groupArrayMovingSum(f)	groupArrayMovingSum(c)
--| Array(UInt64)	Array(Float64)	Array(Decimal(38, 2))
--| [12,73,117,162,174]	[1.5,2,-4,-6.25,-2.5]	[1.25,8.25,8.3,18.8,21]

-- case groupArrayMovingAvg_whole
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT groupArrayMovingAvg(u), groupArrayMovingAvg(f), groupArrayMovingAvg(c) FROM (SELECT * FROM m ORDER BY id LIMIT 5);
--| groupArrayMovingAvg(u)	groupArrayMovingAvg(f)	groupArrayMovingAvg(c)
--| Array(Float64)	Array(Float64)	Array(Decimal(38, 2))
--| [2.4,14.6,23.4,32.4,34.8]	[0.3,0.4,-0.8,-1.25,-0.5]	[0.25,1.65,1.66,3.76,4.2]

-- case groupArrayMovingSum_window
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT groupArrayMovingSum(3)(i), groupArrayMovingSum(2)(c), groupArrayMovingSum(50)(w) FROM (SELECT * FROM m ORDER BY id LIMIT 5);
--| groupArrayMovingSum(3)(i)	groupArrayMovingSum(2)(c)	groupArrayMovingSum(50)(w)
--| Array(Int64)	Array(Decimal(38, 2))	Array(UInt64)
--| [-4,29,50,73,25]	[1.25,8.25,7.05,10.55,12.7]	[1,2,3,6,10]
SELECT groupArrayMovingSum(i) FROM m WHERE 0;
--| groupArrayMovingSum(i)
--| Array(Int64)
--| []

-- case groupUniqArray_grouped
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, arraySort(groupUniqArray(s)) AS a, arraySort(groupUniqArray(n)) AS b FROM m GROUP BY g;
--| g	a	b
--| String	Array(String)	Array(Int32)
--| b	['fig','kiwi']	[1,6,11]
--| c	['plum']	[]
--| a	['kiwi','lime']	[-2,3,8,20]

-- case groupUniqArray_limit
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT length(groupUniqArray(2)(s)) AS l, arraySort(groupUniqArray(9)((g, s))) AS a FROM m;
--| l	a
--| UInt64	Array(Tuple(String, String))
--| 2	[('a','kiwi'),('a','lime'),('b','fig'),('b','kiwi'),('c','plum')]

-- case groupConcat_basic
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT groupConcat(w), groupConcat(', ')(s), groupConcat('|', 3)(n) FROM (SELECT * FROM m ORDER BY id);
--| groupConcat(w)	groupConcat(\', \')(s)	groupConcat(\'|\', 3)(n)
--| String	String	Nullable(String)
--| 1113452221	kiwi, fig, kiwi, fig, lime, fig, kiwi, kiwi, kiwi, plum	11|3|6

-- case groupConcat_aliases
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT group_concat(s, '-') AS a, string_agg(g, '') AS b FROM (SELECT * FROM m ORDER BY id);
--| a	b
--| String	String
--| kiwi-fig-kiwi-fig-lime-fig-kiwi-kiwi-kiwi-plum	ababababac
SELECT groupConcat(s) FROM m WHERE 0;
--| groupConcat(s)
--| String
--|

-- case quantile_levels
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT quantile(u), quantile(0.1)(u), quantile(0.75)(u), quantile(0.99)(u) FROM m;
--| quantile(u)	quantile(0.1)(u)	quantile(0.75)(u)	quantile(0.99)(u)
--| Float64	Float64	Float64	Float64
--| 21.5	11.3	40.25	59.56
SELECT g, quantile(0.4)(u) FROM m GROUP BY g;
--| g	quantile(0.4)(u)
--| String	Float64
--| b	32.2
--| c	5
--| a	13.8

-- case quantileTiming_levels
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT quantileTiming(u), quantileTiming(0.1)(u), quantileTiming(0.75)(u), quantileTiming(0.99)(u) FROM m;
--| quantileTiming(u)	quantileTiming(0.1)(u)	quantileTiming(0.75)(u)	quantileTiming(0.99)(u)
--| Float32	Float32	Float32	Float32
--| 28	12	44	61
SELECT g, quantileTiming(0.4)(u) FROM m GROUP BY g;
--| g	quantileTiming(0.4)(u)
--| String	Float32
--| b	29
--| c	5
--| a	15

-- case quantileExactLow_levels
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT quantileExactLow(u), quantileExactLow(0.1)(u), quantileExactLow(0.75)(u), quantileExactLow(0.99)(u) FROM m;
--| quantileExactLow(u)	quantileExactLow(0.1)(u)	quantileExactLow(0.75)(u)	quantileExactLow(0.99)(u)
--| UInt16	UInt16	UInt16	UInt16
--| 15	12	44	61
SELECT g, quantileExactLow(0.4)(u) FROM m GROUP BY g;
--| g	quantileExactLow(0.4)(u)
--| String	UInt16
--| b	29
--| c	5
--| a	15

-- case quantileExactHigh_levels
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT quantileExactHigh(u), quantileExactHigh(0.1)(u), quantileExactHigh(0.75)(u), quantileExactHigh(0.99)(u) FROM m;
--| quantileExactHigh(u)	quantileExactHigh(0.1)(u)	quantileExactHigh(0.75)(u)	quantileExactHigh(0.99)(u)
--| UInt16	UInt16	UInt16	UInt16
--| 28	12	44	61
SELECT g, quantileExactHigh(0.4)(u) FROM m GROUP BY g;
--| g	quantileExactHigh(0.4)(u)
--| String	UInt16
--| b	29
--| c	5
--| a	15

-- case quantileExactInclusive_levels
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT quantileExactInclusive(u), quantileExactInclusive(0.1)(u), quantileExactInclusive(0.75)(u), quantileExactInclusive(0.99)(u) FROM m;
--| quantileExactInclusive(u)	quantileExactInclusive(0.1)(u)	quantileExactInclusive(0.75)(u)	quantileExactInclusive(0.99)(u)
--| Float64	Float64	Float64	Float64
--| 21.5	11.299999999999999	40.25	59.56
SELECT g, quantileExactInclusive(0.4)(u) FROM m GROUP BY g;
--| g	quantileExactInclusive(0.4)(u)
--| String	Float64
--| b	32.2
--| c	5
--| a	13.8

-- case quantile_types
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT quantile(f), quantile(c), quantile(d), quantile(n), quantile(toDateTime(d)), quantile(0)(i), quantile(1)(u) FROM m;
--| quantile(f)	quantile(c)	quantile(d)	quantile(n)	quantile(toDateTime(d))	quantile(0)(i)	quantile(1)(u)
--| Float64	Decimal(9, 2)	Date	Nullable(Float64)	DateTime	Float64	Float64
--| 2.875	3.3	2022-02-19	6	2022-02-19 12:00:00	-15	61

-- case quantileExact_types
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT quantileExact(f), quantileExact(c), quantileExact(d), quantileExact(n), quantileExact(toDateTime(d)), quantileExact(0)(i), quantileExact(1)(i) FROM m;
--| quantileExact(f)	quantileExact(c)	quantileExact(d)	quantileExact(n)	quantileExact(toDateTime(d))	quantileExact(0)(i)	quantileExact(1)(i)
--| Float64	Decimal(9, 2)	Date	Nullable(Int32)	DateTime	Int32	Int32
--| 3.75	4.4	2022-03-01	6	2022-03-01 00:00:00	-15	33

-- case quantile_empty
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT quantile(i), quantileExact(i), quantileExact(f), quantileTiming(u), quantileTDigest(u), quantileExact(n), quantiles(0.1, 0.9)(i) FROM m WHERE 0;
--| quantile(i)	quantileExact(i)	quantileExact(f)	quantileTiming(u)	quantileTDigest(u)	quantileExact(n)	quantiles(0.1, 0.9)(i)
--| Float64	Int32	Float64	Float32	Float32	Nullable(Int32)	Array(Float64)
--| nan	0	nan	nan	nan	\N	[nan,nan]

-- case quantile_bad_level
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT quantile(1.5)(i) FROM m;
--! 12
SELECT quantile(0.1, 0.2)(i) FROM m;
--! 42
SELECT quantile(s) FROM m;
--! 43

-- case quantile_skips_nan
SELECT quantile(x), quantileExact(x) FROM (SELECT arrayJoin([4, nan, 1, 9, nan]) AS x);
--| quantile(x)	quantileExact(x)
--| Float64	Float64
--| 4	4

-- case quantileExactExclusive_levels
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT quantileExactExclusive(0.3)(u), quantilesExactExclusive(0.25, 0.75)(f), quantilesExactInclusive(0.25, 0.75)(f) FROM m;
--| quantileExactExclusive(0.3)(u)	quantilesExactExclusive(0.25, 0.75)(f)	quantilesExactInclusive(0.25, 0.75)(f)
--| Float64	Array(Float64)	Array(Float64)
--| 12.3	[-0.1875,7.6875]	[0.75,6.5625]

-- case quantileDeterministic_small
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, quantileDeterministic(i, id), quantileDeterministic(0.8)(f, id), quantileDeterministic(d, id) FROM m GROUP BY g;
--| g	quantileDeterministic(i, id)	quantileDeterministic(0.8)(f, id)	quantileDeterministic(d, id)
--| String	Float64	Float64	Date
--| b	13.5	9.150000000000002	2022-03-15
--| c	0	4.5	2022-05-05
--| a	7	4.800000000000001	2022-01-21

-- case quantileTimingWeighted_weights
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT quantileTimingWeighted(u, w), quantileTimingWeighted(0.2)(u, w), quantileTimingWeighted(0.9)(u, w) FROM m;
--| quantileTimingWeighted(u, w)	quantileTimingWeighted(0.2)(u, w)	quantileTimingWeighted(0.9)(u, w)
--| Float32	Float32	Float32
--| 28	12	45
SELECT g, quantileTimingWeighted(u, 1) FROM m GROUP BY g;
--| g	quantileTimingWeighted(u, 1)
--| String	Float32
--| b	45
--| c	5
--| a	15

-- case quantileInterpolatedWeighted_weights
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT quantileInterpolatedWeighted(u, w), quantileInterpolatedWeighted(0.2)(u, w), quantileInterpolatedWeighted(0.9)(u, w) FROM m;
--| quantileInterpolatedWeighted(u, w)	quantileInterpolatedWeighted(0.2)(u, w)	quantileInterpolatedWeighted(0.9)(u, w)
--| UInt16	UInt16	UInt16
--| 28	12	47
SELECT g, quantileInterpolatedWeighted(u, 1) FROM m GROUP BY g;
--| g	quantileInterpolatedWeighted(u, 1)
--| String	UInt16
--| b	37
--| c	5
--| a	15

-- case quantileExactWeighted_types
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT quantileExactWeighted(d, w), quantileExactWeighted(c, w), quantileExactWeighted(f, w - 1 > 0) FROM m;
--| quantileExactWeighted(d, w)	quantileExactWeighted(c, w)	quantileExactWeighted(f, greater(minus(w, 1), 0))
--| Date	Decimal(9, 2)	Float64
--| 2022-02-10	4.4	3.75

-- case quantileTiming_exact_below_1024
CREATE TABLE b (k UInt32, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000);
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000, 15000);
INSERT INTO b SELECT number, number * 3 % 30000 FROM numbers(30000, 10000);
SELECT quantileTiming(0.375)(x % 10 * 101) AS a, quantileTimingWeighted(0.55)(x % 10 * 101, 3) AS b FROM b;
--| a	b
--| Float32	Float32
--| 303	505

-- case quantiles_plain
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT quantiles(0.9, 0.1, 0.5)(u) AS a, quantilesExact(0, 0.5, 1)(i) AS b, quantilesTiming(0.25, 0.75)(u) AS c, quantilesTDigest(0, 1)(f) AS e FROM m;
--| a	b	c	e
--| Array(Float64)	Array(Int32)	Array(Float32)	Array(Float32)
--| [46.599999999999994,11.3,21.5]	[-15,8,33]	[12,44]	[-6,12]

-- case quantiles_two_arguments
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT quantilesDeterministic(0.2, 0.8)(u, id) AS a, quantilesExactWeighted(0.2, 0.8)(u, w) AS b, quantilesTimingWeighted(0.2, 0.8)(u, w) AS c, quantilesTDigestWeighted(0, 1)(u, w) AS e FROM m;
--| a	b	c	e
--| Array(Float64)	Array(UInt16)	Array(Float32)	Array(Float32)
--| [12,44.199999999999996]	[12,44]	[12,44]	[5,61]

-- case quantiles_grouped
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, quantiles(0.25, 0.5)(n) AS a, quantilesExact(0.5)(d) AS b, quantilesExactLow(0.5)(i) AS l, quantilesExactHigh(0.5)(i) AS h FROM m GROUP BY g;
--| g	a	b	l	h
--| String	Array(Float64)	Array(Date)	Array(Int32)	Array(Int32)
--| b	[3.5,6]	['2022-03-30']	[8]	[19]
--| c	[nan,nan]	['2022-05-05']	[0]	[0]
--| a	[1.75,5.5]	['2022-01-21']	[7]	[7]

-- case median_plain
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT median(u), medianExact(u), medianTiming(u), medianExactLow(u), medianExactHigh(u), medianTDigest(4) FROM m;
--| median(u)	medianExact(u)	medianTiming(u)	medianExactLow(u)	medianExactHigh(u)	medianTDigest(4)
--| Float64	UInt16	Float32	UInt16	UInt16	Float32
--| 21.5	28	28	15	28	4

-- case median_two_arguments
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT medianDeterministic(u, id), medianExactWeighted(u, w), medianTimingWeighted(u, w), medianTDigestWeighted(4, w) FROM m;
--| medianDeterministic(u, id)	medianExactWeighted(u, w)	medianTimingWeighted(u, w)	medianTDigestWeighted(4, w)
--| Float64	UInt16	Float32	Float32
--| 21.5	28	28	4

-- case topK_ordered
CREATE TABLE t (x UInt8) ENGINE = MergeTree ORDER BY tuple();
INSERT INTO t SELECT floor(sqrt(number)) FROM numbers(20);
INSERT INTO t SELECT floor(sqrt(number)) FROM numbers(20, 29);
SELECT topK(3)(x), topK(x), topK(2)(toString(x)) FROM t;
--| topK(3)(x)	topK(x)	topK(2)(toString(x))
--| Array(UInt8)	Array(UInt8)	Array(String)
--| [6,5,4]	[6,5,4,3,2,1,0]	['6','5']

-- case topKWeighted_beats_frequency
SELECT topKWeighted(2)(x, w) FROM values('x String, w UInt8', ('a', 1), ('a', 1), ('a', 1), ('b', 9), ('c', 5));
--| topKWeighted(2)(x, w)
--| Array(String)
--| ['b','c']

-- case approx_top_counts
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT approx_top_k(2)(s) AS a, approx_top_sum(1)(s, w) AS b, approx_top_count(1)(s) AS c FROM m;
--| a	b	c
--| Array(Tuple(item String, count UInt64, error UInt64))	Array(Tuple(item String, count UInt64, error UInt64))	Array(Tuple(item String, count UInt64, error UInt64))
--| [('kiwi',5,0),('fig',3,0)]	[('fig',9,0)]	[('kiwi',5,0)]

-- case categoricalInformationValue_basic
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT categoricalInformationValue(u > 20, w > 1, f > 3) AS iv FROM m;
--| iv
--| Array(Float64)
--| [0.08109302162163283,0.2772588722239781]

-- case simpleLinearRegression_line
SELECT simpleLinearRegression(number, number * 2.5 - 4) AS r FROM numbers(6);
--| r
--| Tuple(k Float64, b Float64)
--| (2.5,-4)

-- case stochasticLinearRegression_SGD
SELECT length(w) AS n, abs(w[1] - 2) < 0.2 AS slope, abs(w[2] - 1) < 0.2 AS bias FROM (SELECT stochasticLinearRegression(0.1, 0, 5, 'SGD')(2 * x + 1, x) AS w FROM (SELECT number * 37 % 101 / 50 - 1 AS x FROM numbers(20000)));
--| n	slope	bias
--| UInt64	UInt8	UInt8
--| 2	1	1

-- case stochasticLinearRegression_Momentum
SELECT length(w) AS n, abs(w[1] - 2) < 0.2 AS slope, abs(w[2] - 1) < 0.2 AS bias FROM (SELECT stochasticLinearRegression(0.05, 0, 5, 'Momentum')(2 * x + 1, x) AS w FROM (SELECT number * 37 % 101 / 50 - 1 AS x FROM numbers(20000)));
--| n	slope	bias
--| UInt64	UInt8	UInt8
--| 2	1	1

-- case stochasticLinearRegression_Nesterov
SELECT length(w) AS n, abs(w[1] - 2) < 0.2 AS slope, abs(w[2] - 1) < 0.2 AS bias FROM (SELECT stochasticLinearRegression(0.05, 0, 5, 'Nesterov')(2 * x + 1, x) AS w FROM (SELECT number * 37 % 101 / 50 - 1 AS x FROM numbers(20000)));
--| n	slope	bias
--| UInt64	UInt8	UInt8
--| 2	1	1

-- case stochasticLinearRegression_Adam
SELECT length(w) AS n, abs(w[1] - 2) < 0.2 AS slope, abs(w[2] - 1) < 0.2 AS bias FROM (SELECT stochasticLinearRegression(0.01, 0, 5, 'Adam')(2 * x + 1, x) AS w FROM (SELECT number * 37 % 101 / 50 - 1 AS x FROM numbers(20000)));
--| n	slope	bias
--| UInt64	UInt8	UInt8
--| 2	1	1

-- case stochasticLinearRegression_predict
CREATE TABLE model ENGINE = Memory AS SELECT stochasticLinearRegressionState(0.1, 0, 5, 'SGD')(3 * x - y, x, y) AS st FROM (SELECT number % 11 / 5 - 1 AS x, number % 7 / 3 - 1 AS y FROM numbers(10000));
WITH (SELECT st FROM model) AS fit SELECT number, abs(evalMLMethod(fit, number, 1) - (3 * number - 1)) < 0.3 AS near FROM numbers(3);
--| number	near
--| UInt64	UInt8
--| 0	1
--| 1	1
--| 2	1

-- case stochasticLogisticRegression_weights
SELECT w[1] > 0 AS rising, length(w) AS n FROM (SELECT stochasticLogisticRegression(0.1, 0, 5, 'SGD')(if(x > 0, 1, -1), x) AS w FROM (SELECT number % 20 - 9.5 AS x FROM numbers(2000)));
--| rising	n
--| UInt8	UInt64
--| 1	2

-- case stochasticLogisticRegression_predict
CREATE TABLE model ENGINE = Memory AS SELECT stochasticLogisticRegressionState(0.1, 0, 5, 'SGD')(if(x > 0, 1, -1), x) AS st FROM (SELECT number % 20 - 9.5 AS x FROM numbers(2000));
WITH (SELECT st FROM model) AS fit SELECT evalMLMethod(fit, -8) < 0.2 AS low, evalMLMethod(fit, 8) > 0.8 AS high;
--| low	high
--| UInt8	UInt8
--| 1	1

-- case windowFunnel_1000
CREATE TABLE ev (u UInt8, t DateTime('UTC'), e String) ENGINE = MergeTree ORDER BY (e, t) SETTINGS index_granularity = 2;
INSERT INTO ev VALUES (1,100,'view'),(1,130,'buy'),(2,100,'view'),(3,105,'cart'),(4,100,'view'),(4,5000,'view'),(4,5020,'buy');
INSERT INTO ev VALUES (1,110,'cart'),(2,900,'cart'),(2,910,'buy'),(3,120,'buy'),(3,130,'view'),(4,5010,'cart'),(4,5015,'help'),(1,200,'view'),(1,210,'cart');
SELECT u, windowFunnel(1000)(t, e = 'view', e = 'cart', e = 'buy') AS lvl FROM ev GROUP BY u;
--| u	lvl
--| UInt8	UInt8
--| 1	3
--| 2	3
--| 3	1
--| 4	3

-- case windowFunnel_strict_order
CREATE TABLE ev (u UInt8, t DateTime('UTC'), e String) ENGINE = MergeTree ORDER BY (e, t) SETTINGS index_granularity = 2;
INSERT INTO ev VALUES (1,100,'view'),(1,130,'buy'),(2,100,'view'),(3,105,'cart'),(4,100,'view'),(4,5000,'view'),(4,5020,'buy');
INSERT INTO ev VALUES (1,110,'cart'),(2,900,'cart'),(2,910,'buy'),(3,120,'buy'),(3,130,'view'),(4,5010,'cart'),(4,5015,'help'),(1,200,'view'),(1,210,'cart');
SELECT u, windowFunnel(1000, 'strict_order')(t, e = 'view', e = 'cart', e = 'buy') AS lvl FROM ev GROUP BY u;
--| u	lvl
--| UInt8	UInt8
--| 1	3
--| 2	3
--| 3	1
--| 4	2

-- case windowFunnel_strict_increase
SELECT windowFunnel(9)(t, e = 1, e = 2, e = 3) AS plain, windowFunnel(9, 'strict_increase')(t, e = 1, e = 2, e = 3) AS strict FROM values('t UInt32, e UInt8', (1, 1), (2, 2), (2, 3));
--| plain	strict
--| UInt8	UInt8
--| 3	2

-- case windowFunnel_strict_deduplication
SELECT windowFunnel(9)(t, e = 1, e = 2, e = 3) AS plain, windowFunnel(9, 'strict_deduplication')(t, e = 1, e = 2, e = 3) AS strict FROM values('t UInt32, e UInt8', (1, 1), (2, 2), (3, 2), (4, 3));
--| plain	strict
--| UInt8	UInt8
--| 3	2

-- case retention_basic
CREATE TABLE ev (u UInt8, t DateTime('UTC'), e String) ENGINE = MergeTree ORDER BY (e, t) SETTINGS index_granularity = 2;
INSERT INTO ev VALUES (1,100,'view'),(1,130,'buy'),(2,100,'view'),(3,105,'cart'),(4,100,'view'),(4,5000,'view'),(4,5020,'buy');
INSERT INTO ev VALUES (1,110,'cart'),(2,900,'cart'),(2,910,'buy'),(3,120,'buy'),(3,130,'view'),(4,5010,'cart'),(4,5015,'help'),(1,200,'view'),(1,210,'cart');
SELECT u, retention(e = 'help', e = 'buy') AS a, retention(e = 'view', t > 800, e = 'none') AS b FROM ev GROUP BY u;
--| u	a	b
--| UInt8	Array(UInt8)	Array(UInt8)
--| 1	[0,0]	[1,0,0]
--| 2	[0,0]	[1,1,0]
--| 3	[0,0]	[1,0,0]
--| 4	[1,1]	[1,1,0]

-- case sequenceMatch_order
CREATE TABLE ev (u UInt8, t DateTime('UTC'), e String) ENGINE = MergeTree ORDER BY (e, t) SETTINGS index_granularity = 2;
INSERT INTO ev VALUES (1,100,'view'),(1,130,'buy'),(2,100,'view'),(3,105,'cart'),(4,100,'view'),(4,5000,'view'),(4,5020,'buy');
INSERT INTO ev VALUES (1,110,'cart'),(2,900,'cart'),(2,910,'buy'),(3,120,'buy'),(3,130,'view'),(4,5010,'cart'),(4,5015,'help'),(1,200,'view'),(1,210,'cart');
SELECT u, sequenceMatch('(?1)(?2)')(t, e = 'view', e = 'buy') AS a, sequenceMatch('(?1)(?2)')(t, e = 'view', e = 'buy', e = 'cart') AS b, sequenceMatch('(?1).*(?2)')(t, e = 'view', e = 'buy', e = 'cart') AS c FROM ev GROUP BY u;
--| u	a	b	c
--| UInt8	UInt8	UInt8	UInt8
--| 1	1	0	1
--| 2	1	0	1
--| 3	0	0	0
--| 4	1	0	1

-- case sequenceCount_basic
CREATE TABLE ev (u UInt8, t DateTime('UTC'), e String) ENGINE = MergeTree ORDER BY (e, t) SETTINGS index_granularity = 2;
INSERT INTO ev VALUES (1,100,'view'),(1,130,'buy'),(2,100,'view'),(3,105,'cart'),(4,100,'view'),(4,5000,'view'),(4,5020,'buy');
INSERT INTO ev VALUES (1,110,'cart'),(2,900,'cart'),(2,910,'buy'),(3,120,'buy'),(3,130,'view'),(4,5010,'cart'),(4,5015,'help'),(1,200,'view'),(1,210,'cart');
SELECT u, sequenceCount('(?1).*(?2)')(t, e = 'view', e = 'cart') AS c FROM ev GROUP BY u;
--| u	c
--| UInt8	UInt64
--| 1	2
--| 2	1
--| 3	0
--| 4	1

-- case histogram_invariants
CREATE TABLE b (k UInt32, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000);
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000, 15000);
INSERT INTO b SELECT number, number * 3 % 30000 FROM numbers(30000, 10000);
SELECT length(h) <= 8 AS bins, abs(arraySum(x -> x.3, h) / 40000 - 1) < 0.01 AS total, h[1].1 AS lo, h[-1].2 AS hi FROM (SELECT histogram(8)(x) AS h FROM b);
--| bins	total	lo	hi
--| UInt8	UInt8	Float64	Float64
--| 1	1	0	29999

-- case entropy_basic
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT entropy(s), entropy(g, w), entropy(1) FROM m;
--| entropy(s)	entropy(g, w)	entropy(1)
--| Float64	Float64	Float64
--| 1.6854752972273346	2.9219280948873623	0

-- case deltaSum_ordered
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT deltaSum(i), deltaSum(f), deltaSumTimestamp(u, id) FROM (SELECT * FROM m ORDER BY id);
--| deltaSum(i)	deltaSum(f)	deltaSumTimestamp(u, id)
--| Int32	Float64	UInt16
--| 69	20.5	69

-- case boundingRatio_basic
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT boundingRatio(id, f) FROM m;
--| boundingRatio(id, f)
--| Float64
--| 0.3333333333333333

-- case intervals_basic
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT intervalLengthSum(u, toUInt16(u + w)) AS len, maxIntersections(u, toUInt16(u + 10)) AS most, maxIntersectionsPosition(u, toUInt16(u + 10)) AS at FROM m;
--| len	most	at
--| UInt64	UInt64	UInt16
--| 17	4	13

-- case singleValueOrNull_basic
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT g, singleValueOrNull(s), singleValueOrNull(length(g)) FROM m GROUP BY g;
--| g	singleValueOrNull(s)	singleValueOrNull(length(g))
--| String	Nullable(String)	Nullable(UInt64)
--| b	\N	1
--| c	plum	1
--| a	\N	1

-- case association_basic
CREATE TABLE b (k UInt32, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000);
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000, 15000);
INSERT INTO b SELECT number, number * 3 % 30000 FROM numbers(30000, 10000);
SELECT round(cramersV(x % 4, x % 6), 4) AS v, round(cramersVBiasCorrected(x % 4, x % 6), 4) AS c, round(contingency(x % 4, x % 6), 4) AS k, round(theilsU(x % 4, x % 6), 4) AS u FROM b;
--| v	c	k	u
--| Float64	Float64	Float64	Float64
--| 0.5774	0.5773	0.7071	0.5

-- case hypothesis_studentTTest
CREATE TABLE ab (x Float64, arm UInt8) ENGINE = MergeTree ORDER BY x;
INSERT INTO ab SELECT number * 37 % 23 + number / 100, 0 FROM numbers(20);
INSERT INTO ab SELECT number * 11 % 17 + 6.505 + number / 100, 1 FROM numbers(25);
SELECT round(r.1, 4) AS statistic, round(r.2, 3) AS p FROM (SELECT studentTTest(x, arm) AS r FROM ab);
--| statistic	p
--| Float64	Float64
--| -2.0452	0.047

-- case hypothesis_welchTTest
CREATE TABLE ab (x Float64, arm UInt8) ENGINE = MergeTree ORDER BY x;
INSERT INTO ab SELECT number * 37 % 23 + number / 100, 0 FROM numbers(20);
INSERT INTO ab SELECT number * 11 % 17 + 6.505 + number / 100, 1 FROM numbers(25);
SELECT round(r.1, 4) AS statistic, round(r.2, 3) AS p FROM (SELECT welchTTest(x, arm) AS r FROM ab);
--| statistic	p
--| Float64	Float64
--| -1.9769	0.056

-- case hypothesis_mannWhitneyUTest
CREATE TABLE ab (x Float64, arm UInt8) ENGINE = MergeTree ORDER BY x;
INSERT INTO ab SELECT number * 37 % 23 + number / 100, 0 FROM numbers(20);
INSERT INTO ab SELECT number * 11 % 17 + 6.505 + number / 100, 1 FROM numbers(25);
SELECT round(r.1, 4) AS statistic, round(r.2, 3) AS p FROM (SELECT mannWhitneyUTest(x, arm) AS r FROM ab);
--| statistic	p
--| Float64	Float64
--| 172	0.077

-- case hypothesis_kolmogorovSmirnovTest
CREATE TABLE ab (x Float64, arm UInt8) ENGINE = MergeTree ORDER BY x;
INSERT INTO ab SELECT number * 37 % 23 + number / 100, 0 FROM numbers(20);
INSERT INTO ab SELECT number * 11 % 17 + 6.505 + number / 100, 1 FROM numbers(25);
SELECT round(r.1, 4) AS statistic, round(r.2, 3) AS p FROM (SELECT kolmogorovSmirnovTest(x, arm) AS r FROM ab);
--| statistic	p
--| Float64	Float64
--| 0.3	0.225

-- case hypothesis_analysisOfVariance
CREATE TABLE ab (x Float64, arm UInt8) ENGINE = MergeTree ORDER BY x;
INSERT INTO ab SELECT number * 37 % 23 + number / 100, 0 FROM numbers(20);
INSERT INTO ab SELECT number * 11 % 17 + 6.505 + number / 100, 1 FROM numbers(25);
SELECT round(r.1, 4) AS statistic, round(r.2, 3) AS p FROM (SELECT analysisOfVariance(x, arm) AS r FROM ab);
--| statistic	p
--| Float64	Float64
--| 4.1828	0.047

-- case exponentialMovingAverage_basic
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT round(exponentialMovingAverage(2)(f, id), 6) AS ema FROM m;
--| ema
--| Float64
--| 4.937467

-- case largestTriangleThreeBuckets_basic
CREATE TABLE m (id UInt32, g String, u UInt16, i Int32, f Float64, n Nullable(Int32), s String, c Decimal(9, 2), d Date, w UInt8) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO m VALUES (1,'a',12,-4,1.5,NULL,'kiwi',1.25,'2022-01-03',1),(4,'b',45,19,-2.25,6,'fig',10.5,'2022-02-10',3),(7,'a',28,7,9,-2,'kiwi',-3.75,'2022-01-21',2),(10,'c',5,0,4.5,NULL,'plum',0.1,'2022-05-05',1);
INSERT INTO m VALUES (2,'b',61,33,0.5,11,'fig',7,'2022-03-01',1),(5,'a',12,-15,3.75,8,'lime',2.2,'2022-01-09',4),(8,'b',13,2,12,NULL,'kiwi',99.99,'2022-04-17',2);
INSERT INTO m VALUES (3,'a',44,21,-6,3,'kiwi',0.05,'2022-02-02',1),(6,'b',29,8,7.25,1,'fig',4.4,'2022-03-30',5),(9,'a',15,11,2,20,'kiwi',6,'2022-06-12',2);
SELECT largestTriangleThreeBuckets(4)(id, f) AS a, length(lttb(20)(id, f)) AS n FROM m;
--| a	n
--| Array(Tuple(Float64, Float64))	UInt64
--| [(1,1.5),(3,-6),(8,12),(10,4.5)]	10

-- case sparkbar_basic
SELECT sparkbar(5)(number, number * number) AS s FROM numbers(5);
--| s
--| String
--|  ▁▂▄█

-- case timeSeriesResampleToGridWithStaleness_grid
CREATE TABLE pm (job String, t DateTime('UTC'), v Float64) ENGINE = MergeTree ORDER BY (job, t) SETTINGS index_granularity = 2;
INSERT INTO pm VALUES ('a',1000,1),('a',1020,7),('a',1045,2),('a',1070,14),('b',1005,100);
INSERT INTO pm VALUES ('a',1010,4),('a',1030,7),('a',1060,9),('b',1055,160),('b',1065,150);
SELECT job, timeSeriesResampleToGridWithStaleness(990, 1110, 20, 35)(t, v) AS r FROM pm GROUP BY job SETTINGS allow_experimental_time_series_aggregate_functions = 1;
--| job	r
--| String	Array(Nullable(Float64))
--| b	[NULL,100,100,NULL,150,150,NULL]
--| a	[NULL,4,7,2,14,14,NULL]

-- case timeSeriesRateToGrid_grid
CREATE TABLE pm (job String, t DateTime('UTC'), v Float64) ENGINE = MergeTree ORDER BY (job, t) SETTINGS index_granularity = 2;
INSERT INTO pm VALUES ('a',1000,1),('a',1020,7),('a',1045,2),('a',1070,14),('b',1005,100);
INSERT INTO pm VALUES ('a',1010,4),('a',1030,7),('a',1060,9),('b',1055,160),('b',1065,150);
SELECT job, timeSeriesRateToGrid(990, 1110, 20, 35)(t, v) AS r FROM pm GROUP BY job SETTINGS allow_experimental_time_series_aggregate_functions = 1;
--| job	r
--| String	Array(Nullable(Float64))
--| b	[NULL,NULL,NULL,NULL,8.571428571428571,NULL,NULL]
--| a	[NULL,0.11428571428571427,0.2,0.08,0.3999999999999999,0.2857142857142857,NULL]

-- case timeSeriesIncreaseToGrid_grid
CREATE TABLE pm (job String, t DateTime('UTC'), v Float64) ENGINE = MergeTree ORDER BY (job, t) SETTINGS index_granularity = 2;
INSERT INTO pm VALUES ('a',1000,1),('a',1020,7),('a',1045,2),('a',1070,14),('b',1005,100);
INSERT INTO pm VALUES ('a',1010,4),('a',1030,7),('a',1060,9),('b',1055,160),('b',1065,150);
SELECT job, timeSeriesIncreaseToGrid(990, 1110, 20, 35)(t, v) AS r FROM pm GROUP BY job SETTINGS allow_experimental_time_series_aggregate_functions = 1;
--| job	r
--| String	Array(Nullable(Float64))
--| b	[NULL,NULL,NULL,NULL,300,NULL,NULL]
--| a	[NULL,4,7,2.8,13.999999999999998,10,NULL]

-- case timeSeriesInstantDeltaToGrid_grid
CREATE TABLE pm (job String, t DateTime('UTC'), v Float64) ENGINE = MergeTree ORDER BY (job, t) SETTINGS index_granularity = 2;
INSERT INTO pm VALUES ('a',1000,1),('a',1020,7),('a',1045,2),('a',1070,14),('b',1005,100);
INSERT INTO pm VALUES ('a',1010,4),('a',1030,7),('a',1060,9),('b',1055,160),('b',1065,150);
SELECT job, timeSeriesInstantDeltaToGrid(990, 1110, 20, 35)(t, v) AS r FROM pm GROUP BY job SETTINGS allow_experimental_time_series_aggregate_functions = 1;
--| job	r
--| String	Array(Nullable(Float64))
--| b	[NULL,NULL,NULL,NULL,-10,NULL,NULL]
--| a	[NULL,3,0,-5,5,5,NULL]

-- case timeSeriesDerivToGrid_grid
CREATE TABLE pm (job String, t DateTime('UTC'), v Float64) ENGINE = MergeTree ORDER BY (job, t) SETTINGS index_granularity = 2;
INSERT INTO pm VALUES ('a',1000,1),('a',1020,7),('a',1045,2),('a',1070,14),('b',1005,100);
INSERT INTO pm VALUES ('a',1010,4),('a',1030,7),('a',1060,9),('b',1055,160),('b',1065,150);
SELECT job, timeSeriesDerivToGrid(990, 1110, 20, 35)(t, v) AS r FROM pm GROUP BY job SETTINGS allow_experimental_time_series_aggregate_functions = 1;
--| job	r
--| String	Array(Nullable(Float64))
--| b	[NULL,NULL,NULL,NULL,-1,NULL,NULL]
--| a	[NULL,0.3,0.21,-0.2105263157894737,0.4789473684210527,0.5,NULL]

-- case timeSeriesChangesToGrid_grid
CREATE TABLE pm (job String, t DateTime('UTC'), v Float64) ENGINE = MergeTree ORDER BY (job, t) SETTINGS index_granularity = 2;
INSERT INTO pm VALUES ('a',1000,1),('a',1020,7),('a',1045,2),('a',1070,14),('b',1005,100);
INSERT INTO pm VALUES ('a',1010,4),('a',1030,7),('a',1060,9),('b',1055,160),('b',1065,150);
SELECT job, timeSeriesChangesToGrid(990, 1110, 20, 35)(t, v) AS r FROM pm GROUP BY job SETTINGS allow_experimental_time_series_aggregate_functions = 1;
--| job	r
--| String	Array(Nullable(Float64))
--| b	[NULL,0,0,NULL,1,0,NULL]
--| a	[NULL,1,2,1,2,1,NULL]

-- case timeSeriesResetsToGrid_grid
CREATE TABLE pm (job String, t DateTime('UTC'), v Float64) ENGINE = MergeTree ORDER BY (job, t) SETTINGS index_granularity = 2;
INSERT INTO pm VALUES ('a',1000,1),('a',1020,7),('a',1045,2),('a',1070,14),('b',1005,100);
INSERT INTO pm VALUES ('a',1010,4),('a',1030,7),('a',1060,9),('b',1055,160),('b',1065,150);
SELECT job, timeSeriesResetsToGrid(990, 1110, 20, 35)(t, v) AS r FROM pm GROUP BY job SETTINGS allow_experimental_time_series_aggregate_functions = 1;
--| job	r
--| String	Array(Nullable(Float64))
--| b	[NULL,0,0,NULL,1,0,NULL]
--| a	[NULL,0,0,1,0,0,NULL]

-- case timeSeriesLastToGrid_arrays
SELECT timeSeriesLastToGrid(100, 160, 15, 30)(ts, vs) AS r FROM (SELECT [100, 108, 115, 130, 131, 155]::Array(DateTime) AS ts, [3, 5, 11, 1, 4, 10]::Array(Float64) AS vs) SETTINGS allow_experimental_time_series_aggregate_functions = 1;
--| r
--| Array(Nullable(Float64))
--| [3,11,1,4,10]

-- case timeSeriesRateToGrid_arrays
SELECT timeSeriesRateToGrid(100, 160, 15, 30)(ts, vs) AS r FROM (SELECT [100, 108, 115, 130, 131, 155]::Array(DateTime) AS ts, [3, 5, 11, 1, 4, 10]::Array(Float64) AS vs) SETTINGS allow_experimental_time_series_aggregate_functions = 1;
--| r
--| Array(Nullable(Float64))
--| [NULL,0.3333333333333333,0.3181818181818181,0.18333333333333332,0.25]

-- case timeSeriesInstantRateToGrid_arrays
SELECT timeSeriesInstantRateToGrid(100, 160, 15, 30)(ts, vs) AS r FROM (SELECT [100, 108, 115, 130, 131, 155]::Array(DateTime) AS ts, [3, 5, 11, 1, 4, 10]::Array(Float64) AS vs) SETTINGS allow_experimental_time_series_aggregate_functions = 1;
--| r
--| Array(Nullable(Float64))
--| [NULL,0.8571428571428571,0.06666666666666667,3,0.25]

-- case timeSeriesDeltaToGrid_arrays
SELECT timeSeriesDeltaToGrid(100, 160, 15, 30)(ts, vs) AS r FROM (SELECT [100, 108, 115, 130, 131, 155]::Array(DateTime) AS ts, [3, 5, 11, 1, 4, 10]::Array(Float64) AS vs) SETTINGS allow_experimental_time_series_aggregate_functions = 1;
--| r
--| Array(Nullable(Float64))
--| [NULL,10,-5.454545454545454,6,7.5]

-- case timeSeriesPredictLinearToGrid_grid
CREATE TABLE pm (job String, t DateTime('UTC'), v Float64) ENGINE = MergeTree ORDER BY (job, t) SETTINGS index_granularity = 2;
INSERT INTO pm VALUES ('a',1000,1),('a',1020,7),('a',1045,2),('a',1070,14),('b',1005,100);
INSERT INTO pm VALUES ('a',1010,4),('a',1030,7),('a',1060,9),('b',1055,160),('b',1065,150);
SELECT job, timeSeriesPredictLinearToGrid(1020, 1080, 30, 40, 60)(t, v) AS r FROM pm GROUP BY job SETTINGS allow_experimental_time_series_aggregate_functions = 1;
--| job	r
--| String	Array(Nullable(Float64))
--| b	[NULL,NULL,75]
--| a	[25,-11.157894736842106,47.44736842105263]

-- case timeSeriesGroupArray_sorts
CREATE TABLE pm (job String, t DateTime('UTC'), v Float64) ENGINE = MergeTree ORDER BY (job, t) SETTINGS index_granularity = 2;
INSERT INTO pm VALUES ('a',1000,1),('a',1020,7),('a',1045,2),('a',1070,14),('b',1005,100);
INSERT INTO pm VALUES ('a',1010,4),('a',1030,7),('a',1060,9),('b',1055,160),('b',1065,150);
SELECT timeSeriesGroupArray(t, v) AS r, timeSeriesLastTwoSamples(t, v) AS l FROM pm WHERE job = 'b' SETTINGS allow_experimental_time_series_aggregate_functions = 1;
--| r	l
--| Array(Tuple(DateTime(\'UTC\'), Float64))	Array(Tuple(DateTime(\'UTC\'), Float64))
--| [('1970-01-01 00:16:45',100),('1970-01-01 00:17:35',160),('1970-01-01 00:17:45',150)]	[('1970-01-01 00:17:45',150),('1970-01-01 00:17:35',160)]

-- case quantileTDigest_bound
CREATE TABLE b (k UInt32, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000);
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000, 15000);
INSERT INTO b SELECT number, number * 3 % 30000 FROM numbers(30000, 10000);
SELECT abs(quantileTDigest(0.9)(x) - 27000) <= 400 AS near FROM b;
--| near
--| UInt8
--| 1

-- case quantileTDigestWeighted_bound
CREATE TABLE b (k UInt32, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000);
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000, 15000);
INSERT INTO b SELECT number, number * 3 % 30000 FROM numbers(30000, 10000);
SELECT abs(quantileTDigestWeighted(0.9)(x, 2) - 27000) <= 400 AS near FROM b;
--| near
--| UInt8
--| 1

-- case quantileTiming_bound
CREATE TABLE b (k UInt32, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000);
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000, 15000);
INSERT INTO b SELECT number, number * 3 % 30000 FROM numbers(30000, 10000);
SELECT abs(quantileTiming(0.9)(x) - 27000) <= 32 AS near FROM b;
--| near
--| UInt8
--| 1

-- case quantileBFloat16_bound
CREATE TABLE b (k UInt32, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000);
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000, 15000);
INSERT INTO b SELECT number, number * 3 % 30000 FROM numbers(30000, 10000);
SELECT abs(quantileBFloat16(0.9)(x) - 27000) <= 300 AS near FROM b;
--| near
--| UInt8
--| 1

-- case quantileGK_bound
CREATE TABLE b (k UInt32, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000);
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000, 15000);
INSERT INTO b SELECT number, number * 3 % 30000 FROM numbers(30000, 10000);
SELECT abs(quantileGK(1000, 0.9)(x) - 27000) <= 300 AS near FROM b;
--| near
--| UInt8
--| 1

-- case quantileDD_bound
CREATE TABLE b (k UInt32, x UInt32) ENGINE = MergeTree ORDER BY k;
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000);
INSERT INTO b SELECT number, number * 7919 % 30000 FROM numbers(15000, 15000);
INSERT INTO b SELECT number, number * 3 % 30000 FROM numbers(30000, 10000);
SELECT abs(quantileDD(0.01, 0.9)(x) - 27000) <= 600 AS near FROM b;
--| near
--| UInt8
--| 1

-- case hypothesis_anova_three_groups
CREATE TABLE ab (x Float64, arm UInt8) ENGINE = MergeTree ORDER BY x;
INSERT INTO ab SELECT number * 37 % 23 + number / 100, 0 FROM numbers(20);
INSERT INTO ab SELECT number * 11 % 17 + 6.505 + number / 100, 1 FROM numbers(25);
SELECT round(anova(x, toUInt8(toUInt32(x) % 3)).1, 4) AS statistic FROM ab;
--| statistic
--| Float64
--| 0.4006

-- case sparkbar_range
SELECT sparkBar(4, 0, 3)(number, 8 - number * 2) AS s FROM numbers(6);
--| s
--| String
--| █▆▄▂
