-- case int_UInt8
CREATE TABLE t (x UInt8, n Nullable(UInt8)) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 2;
INSERT INTO t VALUES (255, 0), (1, NULL);
INSERT INTO t VALUES (0, 255), (100, 7);
SELECT * FROM t ORDER BY x;
--| x	n
--| UInt8	Nullable(UInt8)
--| 0	255
--| 1	\N
--| 100	7
--| 255	0
SELECT min(x), max(x), min(n), max(n) FROM t;
--| min(x)	max(x)	min(n)	max(n)
--| UInt8	UInt8	Nullable(UInt8)	Nullable(UInt8)
--| 0	255	0	255
SELECT x FROM t WHERE x > 100;
--| x
--| UInt8
--| 255
OPTIMIZE TABLE t FINAL;
SELECT * FROM t ORDER BY x DESC;
--| x	n
--| UInt8	Nullable(UInt8)
--| 255	0
--| 100	7
--| 1	\N
--| 0	255

-- case int_UInt16
CREATE TABLE t (x UInt16, n Nullable(UInt16)) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 2;
INSERT INTO t VALUES (65535, 0), (1, NULL);
INSERT INTO t VALUES (0, 65535), (100, 7);
SELECT * FROM t ORDER BY x;
--| x	n
--| UInt16	Nullable(UInt16)
--| 0	65535
--| 1	\N
--| 100	7
--| 65535	0
SELECT min(x), max(x), min(n), max(n) FROM t;
--| min(x)	max(x)	min(n)	max(n)
--| UInt16	UInt16	Nullable(UInt16)	Nullable(UInt16)
--| 0	65535	0	65535
SELECT x FROM t WHERE x > 100;
--| x
--| UInt16
--| 65535
OPTIMIZE TABLE t FINAL;
SELECT * FROM t ORDER BY x DESC;
--| x	n
--| UInt16	Nullable(UInt16)
--| 65535	0
--| 100	7
--| 1	\N
--| 0	65535

-- case int_UInt128
CREATE TABLE t (x UInt128, n Nullable(UInt128)) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 2;
INSERT INTO t VALUES (340282366920938463463374607431768211455, 0), (1, NULL);
INSERT INTO t VALUES (0, 340282366920938463463374607431768211455), (100, 7);
SELECT * FROM t ORDER BY x;
--| x	n
--| UInt128	Nullable(UInt128)
--| 0	340282366920938463463374607431768211455
--| 1	\N
--| 100	7
--| 340282366920938463463374607431768211455	0
SELECT min(x), max(x), min(n), max(n) FROM t;
--| min(x)	max(x)	min(n)	max(n)
--| UInt128	UInt128	Nullable(UInt128)	Nullable(UInt128)
--| 0	340282366920938463463374607431768211455	0	340282366920938463463374607431768211455
SELECT x FROM t WHERE x > 100;
--| x
--| UInt128
--| 340282366920938463463374607431768211455
OPTIMIZE TABLE t FINAL;
SELECT * FROM t ORDER BY x DESC;
--| x	n
--| UInt128	Nullable(UInt128)
--| 340282366920938463463374607431768211455	0
--| 100	7
--| 1	\N
--| 0	340282366920938463463374607431768211455

-- case int_UInt256
CREATE TABLE t (x UInt256, n Nullable(UInt256)) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 2;
INSERT INTO t VALUES (115792089237316195423570985008687907853269984665640564039457584007913129639935, 0), (1, NULL);
INSERT INTO t VALUES (0, 115792089237316195423570985008687907853269984665640564039457584007913129639935), (100, 7);
SELECT * FROM t ORDER BY x;
--| x	n
--| UInt256	Nullable(UInt256)
--| 0	115792089237316195423570985008687907853269984665640564039457584007913129639935
--| 1	\N
--| 100	7
--| 115792089237316195423570985008687907853269984665640564039457584007913129639935	0
SELECT min(x), max(x), min(n), max(n) FROM t;
--| min(x)	max(x)	min(n)	max(n)
--| UInt256	UInt256	Nullable(UInt256)	Nullable(UInt256)
--| 0	115792089237316195423570985008687907853269984665640564039457584007913129639935	0	115792089237316195423570985008687907853269984665640564039457584007913129639935
SELECT x FROM t WHERE x > 100;
--| x
--| UInt256
--| 115792089237316195423570985008687907853269984665640564039457584007913129639935
OPTIMIZE TABLE t FINAL;
SELECT * FROM t ORDER BY x DESC;
--| x	n
--| UInt256	Nullable(UInt256)
--| 115792089237316195423570985008687907853269984665640564039457584007913129639935	0
--| 100	7
--| 1	\N
--| 0	115792089237316195423570985008687907853269984665640564039457584007913129639935

-- case int_Int8
CREATE TABLE t (x Int8, n Nullable(Int8)) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 2;
INSERT INTO t VALUES (127, -128), (1, NULL);
INSERT INTO t VALUES (-128, 127), (100, 7);
SELECT * FROM t ORDER BY x;
--| x	n
--| Int8	Nullable(Int8)
--| -128	127
--| 1	\N
--| 100	7
--| 127	-128
SELECT min(x), max(x), min(n), max(n) FROM t;
--| min(x)	max(x)	min(n)	max(n)
--| Int8	Int8	Nullable(Int8)	Nullable(Int8)
--| -128	127	-128	127
SELECT x FROM t WHERE x > 100;
--| x
--| Int8
--| 127
OPTIMIZE TABLE t FINAL;
SELECT * FROM t ORDER BY x DESC;
--| x	n
--| Int8	Nullable(Int8)
--| 127	-128
--| 100	7
--| 1	\N
--| -128	127

-- case int_Int16
CREATE TABLE t (x Int16, n Nullable(Int16)) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 2;
INSERT INTO t VALUES (32767, -32768), (1, NULL);
INSERT INTO t VALUES (-32768, 32767), (100, 7);
SELECT * FROM t ORDER BY x;
--| x	n
--| Int16	Nullable(Int16)
--| -32768	32767
--| 1	\N
--| 100	7
--| 32767	-32768
SELECT min(x), max(x), min(n), max(n) FROM t;
--| min(x)	max(x)	min(n)	max(n)
--| Int16	Int16	Nullable(Int16)	Nullable(Int16)
--| -32768	32767	-32768	32767
SELECT x FROM t WHERE x > 100;
--| x
--| Int16
--| 32767
OPTIMIZE TABLE t FINAL;
SELECT * FROM t ORDER BY x DESC;
--| x	n
--| Int16	Nullable(Int16)
--| 32767	-32768
--| 100	7
--| 1	\N
--| -32768	32767

-- case int_Int32
CREATE TABLE t (x Int32, n Nullable(Int32)) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 2;
INSERT INTO t VALUES (2147483647, -2147483648), (1, NULL);
INSERT INTO t VALUES (-2147483648, 2147483647), (100, 7);
SELECT * FROM t ORDER BY x;
--| x	n
--| Int32	Nullable(Int32)
--| -2147483648	2147483647
--| 1	\N
--| 100	7
--| 2147483647	-2147483648
SELECT min(x), max(x), min(n), max(n) FROM t;
--| min(x)	max(x)	min(n)	max(n)
--| Int32	Int32	Nullable(Int32)	Nullable(Int32)
--| -2147483648	2147483647	-2147483648	2147483647
SELECT x FROM t WHERE x > 100;
--| x
--| Int32
--| 2147483647
OPTIMIZE TABLE t FINAL;
SELECT * FROM t ORDER BY x DESC;
--| x	n
--| Int32	Nullable(Int32)
--| 2147483647	-2147483648
--| 100	7
--| 1	\N
--| -2147483648	2147483647

-- case int_Int64
CREATE TABLE t (x Int64, n Nullable(Int64)) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 2;
INSERT INTO t VALUES (9223372036854775807, -9223372036854775808), (1, NULL);
INSERT INTO t VALUES (-9223372036854775808, 9223372036854775807), (100, 7);
SELECT * FROM t ORDER BY x;
--| x	n
--| Int64	Nullable(Int64)
--| -9223372036854775808	9223372036854775807
--| 1	\N
--| 100	7
--| 9223372036854775807	-9223372036854775808
SELECT min(x), max(x), min(n), max(n) FROM t;
--| min(x)	max(x)	min(n)	max(n)
--| Int64	Int64	Nullable(Int64)	Nullable(Int64)
--| -9223372036854775808	9223372036854775807	-9223372036854775808	9223372036854775807
SELECT x FROM t WHERE x > 100;
--| x
--| Int64
--| 9223372036854775807
OPTIMIZE TABLE t FINAL;
SELECT * FROM t ORDER BY x DESC;
--| x	n
--| Int64	Nullable(Int64)
--| 9223372036854775807	-9223372036854775808
--| 100	7
--| 1	\N
--| -9223372036854775808	9223372036854775807

-- case int_Int128
CREATE TABLE t (x Int128, n Nullable(Int128)) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 2;
INSERT INTO t VALUES (170141183460469231731687303715884105727, -170141183460469231731687303715884105728), (1, NULL);
INSERT INTO t VALUES (-170141183460469231731687303715884105728, 170141183460469231731687303715884105727), (100, 7);
SELECT * FROM t ORDER BY x;
--| x	n
--| Int128	Nullable(Int128)
--| -170141183460469231731687303715884105728	170141183460469231731687303715884105727
--| 1	\N
--| 100	7
--| 170141183460469231731687303715884105727	-170141183460469231731687303715884105728
SELECT min(x), max(x), min(n), max(n) FROM t;
--| min(x)	max(x)	min(n)	max(n)
--| Int128	Int128	Nullable(Int128)	Nullable(Int128)
--| -170141183460469231731687303715884105728	170141183460469231731687303715884105727	-170141183460469231731687303715884105728	170141183460469231731687303715884105727
SELECT x FROM t WHERE x > 100;
--| x
--| Int128
--| 170141183460469231731687303715884105727
OPTIMIZE TABLE t FINAL;
SELECT * FROM t ORDER BY x DESC;
--| x	n
--| Int128	Nullable(Int128)
--| 170141183460469231731687303715884105727	-170141183460469231731687303715884105728
--| 100	7
--| 1	\N
--| -170141183460469231731687303715884105728	170141183460469231731687303715884105727

-- case int_Int256
CREATE TABLE t (x Int256, n Nullable(Int256)) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 2;
INSERT INTO t VALUES (57896044618658097711785492504343953926634992332820282019728792003956564819967, -57896044618658097711785492504343953926634992332820282019728792003956564819968), (1, NULL);
INSERT INTO t VALUES (-57896044618658097711785492504343953926634992332820282019728792003956564819968, 57896044618658097711785492504343953926634992332820282019728792003956564819967), (100, 7);
SELECT * FROM t ORDER BY x;
--| x	n
--| Int256	Nullable(Int256)
--| -57896044618658097711785492504343953926634992332820282019728792003956564819968	57896044618658097711785492504343953926634992332820282019728792003956564819967
--| 1	\N
--| 100	7
--| 57896044618658097711785492504343953926634992332820282019728792003956564819967	-57896044618658097711785492504343953926634992332820282019728792003956564819968
SELECT min(x), max(x), min(n), max(n) FROM t;
--| min(x)	max(x)	min(n)	max(n)
--| Int256	Int256	Nullable(Int256)	Nullable(Int256)
--| -57896044618658097711785492504343953926634992332820282019728792003956564819968	57896044618658097711785492504343953926634992332820282019728792003956564819967	-57896044618658097711785492504343953926634992332820282019728792003956564819968	57896044618658097711785492504343953926634992332820282019728792003956564819967
SELECT x FROM t WHERE x > 100;
--| x
--| Int256
--| 57896044618658097711785492504343953926634992332820282019728792003956564819967
OPTIMIZE TABLE t FINAL;
SELECT * FROM t ORDER BY x DESC;
--| x	n
--| Int256	Nullable(Int256)
--| 57896044618658097711785492504343953926634992332820282019728792003956564819967	-57896044618658097711785492504343953926634992332820282019728792003956564819968
--| 100	7
--| 1	\N
--| -57896044618658097711785492504343953926634992332820282019728792003956564819968	57896044618658097711785492504343953926634992332820282019728792003956564819967

-- case int_wrap_on_insert
CREATE TABLE t (a UInt8, b Int8, c UInt32) ENGINE = MergeTree ORDER BY tuple();
INSERT INTO t SELECT 300, 200, -1;
SELECT * FROM t;
--| a	b	c
--| UInt8	Int8	UInt32
--| 44	-56	4294967295

-- case int_sql_aliases
CREATE TABLE t (a TINYINT, b SMALLINT, c INT, d BIGINT, e INT UNSIGNED, f DOUBLE, g FLOAT, h VARCHAR(5), i TEXT, j BOOLEAN) ENGINE = MergeTree ORDER BY a;
INSERT INTO t VALUES (1,2,3,4,5,6.5,7.5,'longer than five','t',true);
SELECT * FROM t;
--| a	b	c	d	e	f	g	h	i	j
--| Int8	Int16	Int32	Int64	UInt32	Float64	Float32	String	String	Bool
--| 1	2	3	4	5	6.5	7.5	longer than five	t	true

-- case float_Float32
CREATE TABLE t (id UInt8, x Float32) ENGINE = MergeTree ORDER BY id;
INSERT INTO t VALUES (1,3.4028235e38),(2,-3.4028235e38),(3,1.1754944e-38),(4,0.1);
INSERT INTO t VALUES (5,inf),(6,-inf),(7,nan),(8,-0.0),(9,16777217);
SELECT * FROM t ORDER BY id FORMAT TSV;
--| 1	3.4028235e38
--| 2	-3.4028235e38
--| 3	1.1754944e-38
--| 4	0.1
--| 5	inf
--| 6	-inf
--| 7	nan
--| 8	-0
--| 9	16777216
SELECT id FROM t WHERE x > 1;
--| id
--| UInt8
--| 1
--| 5
--| 9

-- case float_Float64
CREATE TABLE t (id UInt8, x Float64) ENGINE = MergeTree ORDER BY id;
INSERT INTO t VALUES (1,1.7976931348623157e308),(2,-1.7976931348623157e308),(3,5e-324),(4,0.1);
INSERT INTO t VALUES (5,inf),(6,-inf),(7,nan),(8,-0.0),(9,16777217);
SELECT * FROM t ORDER BY id FORMAT TSV;
--| 1	1.7976931348623157e308
--| 2	-1.7976931348623157e308
--| 3	5e-324
--| 4	0.1
--| 5	inf
--| 6	-inf
--| 7	nan
--| 8	-0
--| 9	16777217
SELECT id FROM t WHERE x > 1;
--| id
--| UInt8
--| 1
--| 5
--| 9

-- case float_widening
CREATE TABLE t (x Float32) ENGINE = MergeTree ORDER BY x;
INSERT INTO t VALUES (0.1),(0.5);
SELECT x, x = 0.1, x = 0.5, toString(toFloat64(x)) FROM t;
--| x	equals(x, 0.1)	equals(x, 0.5)	toString(toFloat64(x))
--| Float32	UInt8	UInt8	String
--| 0.1	0	0	0.10000000149011612
--| 0.5	0	1	0.5

-- case decimal_Decimal_76_20
CREATE TABLE t (x Decimal(76, 20)) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 2;
INSERT INTO t VALUES (99999999999999999999999999999999999999999999999999999999.99999999999999999999),(0),(1.50);
INSERT INTO t VALUES (-99999999999999999999999999999999999999999999999999999999.99999999999999999999),(-0.01);
SELECT x FROM t ORDER BY x;
--| x
--| Decimal(76, 20)
--| -99999999999999999999999999999999999999999999999999999999.99999999999999999999
--| -0.01
--| 0
--| 1.5
--| 99999999999999999999999999999999999999999999999999999999.99999999999999999999
SELECT min(x), max(x), sum(x) FROM t;
--| min(x)	max(x)	sum(x)
--| Decimal(76, 20)	Decimal(76, 20)	Decimal(76, 20)
--| -99999999999999999999999999999999999999999999999999999999.99999999999999999999	99999999999999999999999999999999999999999999999999999999.99999999999999999999	1.49
SELECT x FROM t WHERE x < 0;
--| x
--| Decimal(76, 20)
--| -99999999999999999999999999999999999999999999999999999999.99999999999999999999
--| -0.01

-- case decimal_spellings
CREATE TABLE t (a Decimal32(3), b Decimal64(0), c Decimal128(5), d Decimal256(1), e Decimal(5), f Decimal) ENGINE = MergeTree ORDER BY a;
INSERT INTO t VALUES (1.2349, 7.9, -0.000019, 3, 12, 13);
SELECT * FROM t;
--| a	b	c	d	e	f
--| Decimal(9, 3)	Decimal(18, 0)	Decimal(38, 5)	Decimal(76, 1)	Decimal(5, 0)	Decimal(10, 0)
--| 1.234	7	-0.00001	3	12	13

-- case decimal_arithmetic
CREATE TABLE t (a Decimal(9, 2), b Decimal(18, 3)) ENGINE = MergeTree ORDER BY a;
INSERT INTO t VALUES (10.25, 0.333), (-1.01, 2);
SELECT a + b, a - 1, a * b, a / 3, b / a, a > b FROM t;
--| plus(a, b)	minus(a, 1)	multiply(a, b)	divide(a, 3)	divide(b, a)	greater(a, b)
--| Decimal(18, 3)	Decimal(9, 2)	Decimal(18, 5)	Decimal(9, 2)	Decimal(18, 3)	UInt8
--| 0.99	-2.01	-2.02	-0.33	-1.98	0
--| 10.583	9.25	3.41325	3.41	0.032	1

-- case decimal_too_wide
CREATE TABLE t (a Decimal(9, 2)) ENGINE = MergeTree ORDER BY a;
INSERT INTO t VALUES (12345678901.5);
--! 69
SELECT count() FROM t;
--| count()
--| UInt64
--| 0

-- case bool_spellings
CREATE TABLE t (id UInt8, b Bool) ENGINE = MergeTree ORDER BY id;
INSERT INTO t VALUES (1,true),(2,false),(3,1),(4,0);
SELECT * FROM t;
--| id	b
--| UInt8	Bool
--| 1	true
--| 2	false
--| 3	true
--| 4	false
SELECT sum(b), min(b), max(b) FROM t;
--| sum(b)	min(b)	max(b)
--| UInt64	Bool	Bool
--| 2	false	true
SELECT id FROM t WHERE b;
--| id
--| UInt8
--| 1
--| 3

-- case bool_key
CREATE TABLE t (b Bool, n Nullable(Bool), a Array(Bool)) ENGINE = MergeTree ORDER BY b;
INSERT INTO t VALUES (true,NULL,[true,false]),(false,true,[]);
SELECT * FROM t WHERE NOT b;
--| b	n	a
--| Bool	Nullable(Bool)	Array(Bool)
--| false	true	[]
SELECT * FROM t WHERE b = true;
--| b	n	a
--| Bool	Nullable(Bool)	Array(Bool)
--| true	\N	[true,false]

-- case string_bytes
CREATE TABLE t (s String) ENGINE = MergeTree ORDER BY s SETTINGS index_granularity = 2;
INSERT INTO t VALUES (''),('\0'),('a\0b'),('\xFF\xFE'),('\xC3');
INSERT INTO t VALUES ('é'),('\t\n\\\''),('\xED\xA0\x80');
SELECT hex(s), length(s) FROM t ORDER BY s;
--| hex(s)	length(s)
--| String	UInt64
--| 	0
--| 00	1
--| 090A5C27	4
--| 610062	3
--| C3	1
--| C3A9	2
--| EDA080	3
--| FFFE	2
SELECT hex(s) FROM t WHERE s > '\xC3';
--| hex(s)
--| String
--| FFFE
--| C3A9
--| EDA080
SELECT s FROM t ORDER BY s;
--~ cwpTdHJpbmcKClwwClx0XG5cXFwnCmFcMGIKwwrDqQrtoIAK//4K

-- case string_every_byte
CREATE TABLE t (n UInt8, s String) ENGINE = MergeTree ORDER BY s SETTINGS index_granularity = 8;
INSERT INTO t SELECT number, char(number) FROM numbers(256);
SELECT uniqExact(s), hex(min(s)), hex(max(s)), sum(s = char(n)) FROM t;
--| uniqExact(s)	hex(min(s))	hex(max(s))	sum(equals(s, char(n)))
--| UInt64	String	String	UInt64
--| 256	00	FF	256
SELECT n FROM t WHERE s = '\x80';
--| n
--| UInt8
--| 128

-- case string_long
CREATE TABLE t (s String) ENGINE = MergeTree ORDER BY s;
INSERT INTO t SELECT concat(repeat('xy', 100000), toString(number)) FROM numbers(3);
SELECT length(s), substring(s, -3) FROM t;
--| length(s)	substring(s, -3)
--| UInt64	String
--| 200001	xy0
--| 200001	xy1
--| 200001	xy2
SELECT substring(max(s), -2) AS m FROM t;
--| m
--| String
--| y2

-- case string_unicode
CREATE TABLE t (s String) ENGINE = MergeTree ORDER BY s;
INSERT INTO t VALUES ('日本語'),('🙂'),('\xEF\xBB\xBFbom'),(' pad ');
SELECT s, length(s) FROM t ORDER BY s;
--| s	length(s)
--| String	UInt64
--|  pad 	5
--| 日本語	9
--| ﻿bom	6
--| 🙂	4

-- case fixedstring_too_long
CREATE TABLE t (s FixedString(2)) ENGINE = MergeTree ORDER BY s;
INSERT INTO t VALUES ('abc');
--! 131
INSERT INTO t VALUES ('é');
SELECT * FROM t;
--| s
--| FixedString(2)
--| é

-- case temporal_Date
CREATE TABLE t (x Date) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 1;
INSERT INTO t VALUES ('2149-06-06'),('2000-02-29');
INSERT INTO t VALUES ('1970-01-01');
SELECT x FROM t ORDER BY x;
--| x
--| Date
--| 1970-01-01
--| 2000-02-29
--| 2149-06-06
SELECT min(x), max(x) FROM t;
--| min(x)	max(x)
--| Date	Date
--| 1970-01-01	2149-06-06
SELECT x FROM t WHERE x > '2000-02-29';
--| x
--| Date
--| 2149-06-06

-- case temporal_Date32
CREATE TABLE t (x Date32) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 1;
INSERT INTO t VALUES ('2299-12-31'),('1969-12-31');
INSERT INTO t VALUES ('1900-01-01');
SELECT x FROM t ORDER BY x;
--| x
--| Date32
--| 1900-01-01
--| 1969-12-31
--| 2299-12-31
SELECT min(x), max(x) FROM t;
--| min(x)	max(x)
--| Date32	Date32
--| 1900-01-01	2299-12-31
SELECT x FROM t WHERE x > '1969-12-31';
--| x
--| Date32
--| 2299-12-31

-- case temporal_DateTime64_0
CREATE TABLE t (x DateTime64(0)) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 1;
INSERT INTO t VALUES ('2299-12-31 23:59:59'),('1969-12-31 23:59:59');
INSERT INTO t VALUES ('1900-01-01 00:00:00');
SELECT x FROM t ORDER BY x;
--| x
--| DateTime64(0)
--| 1900-01-01 00:00:00
--| 1969-12-31 23:59:59
--| 2299-12-31 23:59:59
SELECT min(x), max(x) FROM t;
--| min(x)	max(x)
--| DateTime64(0)	DateTime64(0)
--| 1900-01-01 00:00:00	2299-12-31 23:59:59
SELECT x FROM t WHERE x > '1969-12-31 23:59:59';
--| x
--| DateTime64(0)
--| 2299-12-31 23:59:59

-- case temporal_DateTime64_3
CREATE TABLE t (x DateTime64(3)) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 1;
INSERT INTO t VALUES ('2299-12-31 23:59:59.999'),('1969-12-31 23:59:59.5');
INSERT INTO t VALUES ('1900-01-01 00:00:00.001');
SELECT x FROM t ORDER BY x;
--| x
--| DateTime64(3)
--| 1900-01-01 00:00:00.001
--| 1969-12-31 23:59:59.500
--| 2299-12-31 23:59:59.999
SELECT min(x), max(x) FROM t;
--| min(x)	max(x)
--| DateTime64(3)	DateTime64(3)
--| 1900-01-01 00:00:00.001	2299-12-31 23:59:59.999
SELECT x FROM t WHERE x > '1969-12-31 23:59:59.5';
--| x
--| DateTime64(3)
--| 2299-12-31 23:59:59.999

-- case temporal_DateTime64_6
CREATE TABLE t (x DateTime64(6)) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 1;
INSERT INTO t VALUES ('2299-12-31 23:59:59.999999'),('2001-02-03 04:05:06.1234567');
INSERT INTO t VALUES ('1900-01-01 00:00:00');
SELECT x FROM t ORDER BY x;
--| x
--| DateTime64(6)
--| 1900-01-01 00:00:00.000000
--| 2001-02-03 04:05:06.123456
--| 2299-12-31 23:59:59.999999
SELECT min(x), max(x) FROM t;
--| min(x)	max(x)
--| DateTime64(6)	DateTime64(6)
--| 1900-01-01 00:00:00.000000	2299-12-31 23:59:59.999999
SELECT x FROM t WHERE x > '2001-02-03 04:05:06.1234567';
--| x
--| DateTime64(6)
--| 2299-12-31 23:59:59.999999

-- case temporal_DateTime64_9
CREATE TABLE t (x DateTime64(9)) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 1;
INSERT INTO t VALUES ('2262-04-11 23:47:16.854775807'),('2020-01-01 00:00:00.123456789');
INSERT INTO t VALUES ('1900-01-01 00:00:00.000000001');
SELECT x FROM t ORDER BY x;
--| x
--| DateTime64(9)
--| 1900-01-01 00:00:00.000000001
--| 2020-01-01 00:00:00.123456789
--| 2262-04-11 23:47:16.854775807
SELECT min(x), max(x) FROM t;
--| min(x)	max(x)
--| DateTime64(9)	DateTime64(9)
--| 1900-01-01 00:00:00.000000001	2262-04-11 23:47:16.854775807
SELECT x FROM t WHERE x > '2020-01-01 00:00:00.123456789';
--| x
--| DateTime64(9)
--| 2262-04-11 23:47:16.854775807

-- case temporal_from_numbers
CREATE TABLE t (d Date, s DateTime('UTC')) ENGINE = MergeTree ORDER BY d;
INSERT INTO t VALUES (19000, 1700000000);
SELECT *, d + 1, s + 1 FROM t;
--| d	s	plus(d, 1)	plus(s, 1)
--| Date	DateTime(\'UTC\')	Date	DateTime(\'UTC\')
--| 2022-01-08	2023-11-14 22:13:20	2022-01-09	2023-11-14 22:13:21

-- case timezone_dst
CREATE TABLE t (x DateTime('Europe/Berlin')) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 1;
INSERT INTO t SELECT 1616889600 + number * 1800 FROM numbers(4);
SELECT x FROM t ORDER BY x;
--| x
--| DateTime(\'Europe/Berlin\')
--| 2021-03-28 01:00:00
--| 2021-03-28 01:30:00
--| 2021-03-28 03:00:00
--| 2021-03-28 03:30:00
SELECT count() FROM t WHERE x >= '2021-03-28 03:00:00';
--| count()
--| UInt64
--| 2

-- case uuid_order
CREATE TABLE t (u UUID) ENGINE = MergeTree ORDER BY u SETTINGS index_granularity = 1;
INSERT INTO t VALUES ('00000000-0000-0000-0000-000000000000'),('FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF');
INSERT INTO t VALUES ('00000000-0000-0002-0000-000000000001'),('00000000-0000-0001-0000-000000000002');
SELECT u FROM t ORDER BY u;
--| u
--| UUID
--| 00000000-0000-0000-0000-000000000000
--| 00000000-0000-0002-0000-000000000001
--| 00000000-0000-0001-0000-000000000002
--| ffffffff-ffff-ffff-ffff-ffffffffffff

-- case uuid_filter
CREATE TABLE t (u UUID, n Nullable(UUID)) ENGINE = MergeTree ORDER BY u;
INSERT INTO t VALUES ('5f0c1a2b-3d4e-4f60-8a9b-0c1d2e3f4a5b', NULL);
SELECT * FROM t WHERE u = '5f0c1a2b-3d4e-4f60-8a9b-0c1d2e3f4a5b';
--| u	n
--| UUID	Nullable(UUID)
--| 5f0c1a2b-3d4e-4f60-8a9b-0c1d2e3f4a5b	\N
INSERT INTO t VALUES ('nonsense', NULL);
--! 376

-- case enum_Enum8
CREATE TABLE t (x Enum8('z' = -128, 'it\'s' = 0, 'a' = 127)) ENGINE = MergeTree ORDER BY x;
INSERT INTO t VALUES ('a'),('it\'s');
INSERT INTO t VALUES (-128);
SELECT x, toInt16(x) FROM t ORDER BY x;
--| x	toInt16(x)
--| Enum8(\'z\' = -128, \'it\\\'s\' = 0, \'a\' = 127)	Int16
--| z	-128
--| it\'s	0
--| a	127
SELECT x FROM t WHERE x > 'z';
--| x
--| Enum8(\'z\' = -128, \'it\\\'s\' = 0, \'a\' = 127)
--| it\'s
--| a
SELECT min(x), max(x) FROM t;
--| min(x)	max(x)
--| Enum8(\'z\' = -128, \'it\\\'s\' = 0, \'a\' = 127)	Enum8(\'z\' = -128, \'it\\\'s\' = 0, \'a\' = 127)
--| z	a

-- case enum_Enum16
CREATE TABLE t (x Enum16('z' = -32768, 'it\'s' = 0, 'a' = 32767)) ENGINE = MergeTree ORDER BY x;
INSERT INTO t VALUES ('a'),('it\'s');
INSERT INTO t VALUES (-32768);
SELECT x, toInt16(x) FROM t ORDER BY x;
--| x	toInt16(x)
--| Enum16(\'z\' = -32768, \'it\\\'s\' = 0, \'a\' = 32767)	Int16
--| z	-32768
--| it\'s	0
--| a	32767
SELECT x FROM t WHERE x > 'z';
--| x
--| Enum16(\'z\' = -32768, \'it\\\'s\' = 0, \'a\' = 32767)
--| it\'s
--| a
SELECT min(x), max(x) FROM t;
--| min(x)	max(x)
--| Enum16(\'z\' = -32768, \'it\\\'s\' = 0, \'a\' = 32767)	Enum16(\'z\' = -32768, \'it\\\'s\' = 0, \'a\' = 32767)
--| z	a

-- case enum_auto
CREATE TABLE t (id UInt8, x Enum('red', 'green', 'blue')) ENGINE = MergeTree ORDER BY id;
INSERT INTO t VALUES (1,'blue'),(2,'green');
INSERT INTO t (id) VALUES (3);
SELECT *, toInt8(x), x IN ('red', 'blue') FROM t;
--| id	x	toInt8(x)	in(x, (\'red\', \'blue\'))
--| UInt8	Enum8(\'red\' = 1, \'green\' = 2, \'blue\' = 3)	Int8	UInt8
--| 1	blue	3	1
--| 2	green	2	0
--| 3	red	1	1

-- case enum_unknown
CREATE TABLE t (x Enum8('a' = 1)) ENGINE = MergeTree ORDER BY x;
INSERT INTO t VALUES ('b');
--! 691
SELECT count() FROM t;
--| count()
--| UInt64
--| 0

-- case ip_v4
CREATE TABLE t (x IPv4) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 1;
INSERT INTO t VALUES ('255.255.255.255'),('9.0.0.1');
INSERT INTO t VALUES ('0.0.0.0'),('10.0.0.1');
SELECT x, toUInt32(x) FROM t ORDER BY x;
--| x	toUInt32(x)
--| IPv4	UInt32
--| 0.0.0.0	0
--| 9.0.0.1	150994945
--| 10.0.0.1	167772161
--| 255.255.255.255	4294967295
SELECT x FROM t WHERE x > toIPv4('9.255.0.0');
--| x
--| IPv4
--| 255.255.255.255
--| 10.0.0.1

-- case ip_v6
CREATE TABLE t (x IPv6) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 1;
INSERT INTO t VALUES ('::'),('ffff:ffff:ffff:ffff:ffff:ffff:ffff:ffff'),('2001:0DB8:0:0:1:0:0:1');
INSERT INTO t VALUES ('::1'),('::ffff:1.2.3.4');
SELECT x FROM t ORDER BY x;
--| x
--| IPv6
--| ::
--| ::1
--| ::ffff:1.2.3.4
--| 2001:db8::1:0:0:1
--| ffff:ffff:ffff:ffff:ffff:ffff:ffff:ffff

-- case nullable_many
CREATE TABLE t (id UInt8, s Nullable(String), d Nullable(Date), f Nullable(Float64), c Nullable(Decimal(9, 1)), e Nullable(Enum8('a' = 1)), x Nullable(FixedString(2))) ENGINE = MergeTree ORDER BY id;
INSERT INTO t VALUES (1,NULL,NULL,NULL,NULL,NULL,NULL),(2,'','1970-01-01',0,0,'a',''),(3,'\\N','2020-01-01',nan,1.5,NULL,'ab');
SELECT * FROM t;
--| id	s	d	f	c	e	x
--| UInt8	Nullable(String)	Nullable(Date)	Nullable(Float64)	Nullable(Decimal(9, 1))	Nullable(Enum8(\'a\' = 1))	Nullable(FixedString(2))
--| 1	\N	\N	\N	\N	\N	\N
--| 2		1970-01-01	0	0	a	\0\0
--| 3	\\N	2020-01-01	nan	1.5	\N	ab

-- case nullable_into_plain
CREATE TABLE t (a Int32, s String DEFAULT 'dflt') ENGINE = MergeTree ORDER BY a;
INSERT INTO t VALUES (NULL, NULL);
SELECT * FROM t;
--| a	s
--| Int32	String
--| 0	dflt

-- case lowcardinality_string
CREATE TABLE t (s LowCardinality(String), n LowCardinality(Nullable(String))) ENGINE = MergeTree ORDER BY s;
INSERT INTO t VALUES ('b',NULL),('','x');
INSERT INTO t VALUES ('a',''),('b','x');
SELECT * FROM t;
--| s	n
--| LowCardinality(String)	LowCardinality(Nullable(String))
--| 	x
--| b	\N
--| a	
--| b	x
SELECT s, count(n) FROM t GROUP BY s;
--| s	count(n)
--| LowCardinality(String)	UInt64
--| 	1
--| b	1
--| a	1
SELECT length(s), s = 'b' FROM t;
--| length(s)	equals(s, \'b\')
--| LowCardinality(UInt64)	LowCardinality(UInt8)
--| 0	0
--| 1	1
--| 1	0
--| 1	1

-- case lowcardinality_many_values
CREATE TABLE t (s LowCardinality(String)) ENGINE = MergeTree ORDER BY tuple();
INSERT INTO t SELECT toString(number) FROM numbers(20000);
INSERT INTO t SELECT toString(number * 3) FROM numbers(10000);
SELECT uniqExact(s), max(s), count() FROM t;
--| uniqExact(s)	max(s)	count()
--| UInt64	String	UInt64
--| 23333	9999	30000

-- case array_basic
CREATE TABLE t (id UInt8, a Array(Int64), s Array(String)) ENGINE = MergeTree ORDER BY id;
INSERT INTO t VALUES (1,[],[]),(2,[-9223372036854775808,0],['','it\'s','\\','\n']);
SELECT *, length(a), s[2] FROM t;
--| id	a	s	length(a)	arrayElement(s, 2)
--| UInt8	Array(Int64)	Array(String)	UInt64	String
--| 1	[]	[]	0	
--| 2	[-9223372036854775808,0]	['','it\'s','\\','\n']	2	it\'s

-- case array_deep
CREATE TABLE t (id UInt8, a Array(Array(Array(Nullable(UInt8))))) ENGINE = MergeTree ORDER BY id;
INSERT INTO t VALUES (1,[]),(2,[[]]),(3,[[[]]]),(4,[[[NULL]],[],[[1,NULL],[]]]);
SELECT * FROM t;
--| id	a
--| UInt8	Array(Array(Array(Nullable(UInt8))))
--| 1	[]
--| 2	[[]]
--| 3	[[[]]]
--| 4	[[[NULL]],[],[[1,NULL],[]]]

-- case array_long
CREATE TABLE t (a Array(UInt32)) ENGINE = MergeTree ORDER BY tuple() SETTINGS index_granularity = 1;
INSERT INTO t SELECT range(number * 20000) FROM numbers(3);
SELECT length(a), a[-1], a.size0 FROM t;
--| length(a)	arrayElement(a, -1)	a.size0
--| UInt64	UInt32	UInt64
--| 0	0	0
--| 20000	19999	20000
--| 40000	39999	40000

-- case tuple_unnamed
CREATE TABLE t (p Tuple(Int8, String, Array(UInt8))) ENGINE = MergeTree ORDER BY tuple();
INSERT INTO t VALUES ((-1,'x',[1])),((0,'',[]));
SELECT p, p.1, p.3 FROM t;
--| p	tupleElement(p, 1)	tupleElement(p, 3)
--| Tuple(Int8, String, Array(UInt8))	Int8	Array(UInt8)
--| (-1,'x',[1])	-1	[1]
--| (0,'',[])	0	[]

-- case tuple_named
CREATE TABLE t (p Tuple(x Float64, tag Nullable(String), q Tuple(a UInt8, b Date))) ENGINE = MergeTree ORDER BY tuple();
INSERT INTO t VALUES ((1.5,NULL,(2,'2020-05-05')));
SELECT p.x, p.tag, p.q.b FROM t;
--| p.x	p.tag	p.q.b
--| Float64	Nullable(String)	Date
--| 1.5	\N	2020-05-05
SELECT toString(p) AS s FROM t;
--| s
--| String
--| (1.5,NULL,(2,\'2020-05-05\'))

-- case tuple_in_array
CREATE TABLE t (a Array(Tuple(String, Nullable(Int8)))) ENGINE = MergeTree ORDER BY tuple();
INSERT INTO t VALUES ([('a',1),('b',NULL)]),([]);
SELECT a, a[1].1 AS k FROM t;
--| a	k
--| Array(Tuple(String, Nullable(Int8)))	String
--| [('a',1),('b',NULL)]	a
--| []	

-- case map_deep
CREATE TABLE t (m Map(Date, Map(String, Array(Nullable(Int8))))) ENGINE = MergeTree ORDER BY tuple();
INSERT INTO t VALUES ({'2020-01-01':{'__proto__':[1,NULL],'':[]},'2021-01-01':{}});
SELECT m FROM t;
--| m
--| Map(Date, Map(String, Array(Nullable(Int8))))
--| {'2020-01-01':{'__proto__':[1,NULL],'':[]},'2021-01-01':{}}

-- case nested_flatten
CREATE TABLE t (id UInt8, n Nested(k String, v UInt8)) ENGINE = MergeTree ORDER BY id;
INSERT INTO t VALUES (1,['a','b'],[1,2]),(2,[],[]);
SELECT * FROM t;
--| id	n.k	n.v
--| UInt8	Array(String)	Array(UInt8)
--| 1	['a','b']	[1,2]
--| 2	[]	[]
SELECT n.k[1] AS k FROM t;
--| k
--| String
--| a
--|

-- case defaults_composite
CREATE TABLE t (id UInt8, a Array(String), b Tuple(Int8, String), c Map(String, UInt8), d Nullable(Int8), e LowCardinality(String)) ENGINE = MergeTree ORDER BY id;
INSERT INTO t (id) VALUES (1);
SELECT * FROM t;
--| id	a	b	c	d	e
--| UInt8	Array(String)	Tuple(Int8, String)	Map(String, UInt8)	Nullable(Int8)	LowCardinality(String)
--| 1	[]	(0,'')	{}	\N	

-- case conversion_insert_select
CREATE TABLE t (a UInt16, s String, d Date, f Float32) ENGINE = MergeTree ORDER BY a;
INSERT INTO t SELECT '12', 34, '2020-03-04', 5;
INSERT INTO t SELECT 3.9, toDate('2020-01-01'), toDateTime('2020-06-07 08:09:10'), '1e2';
SELECT * FROM t;
--| a	s	d	f
--| UInt16	String	Date	Float32
--| 12	34	2020-03-04	5
--| 3	2020-01-01	2020-06-07	100
