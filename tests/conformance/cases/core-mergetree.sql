-- case boundary_every_point
CREATE TABLE i (x Int32) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 3;
INSERT INTO i SELECT number * 2 - 20 FROM numbers(21);
INSERT INTO i SELECT number * 3 - 15 FROM numbers(11);
SELECT count() FROM i WHERE x = -20;
--| count()
--| UInt64
--| 1
SELECT count() FROM i WHERE x = -16;
--| count()
--| UInt64
--| 1
SELECT count() FROM i WHERE x = -14;
--| count()
--| UInt64
--| 1
SELECT count() FROM i WHERE x = -13;
--| count()
--| UInt64
--| 0
SELECT count() FROM i WHERE x = 0;
--| count()
--| UInt64
--| 2
SELECT count() FROM i WHERE x = 20;
--| count()
--| UInt64
--| 1
SELECT count() FROM i WHERE x = 21;
--| count()
--| UInt64
--| 0

-- case boundary_lt
CREATE TABLE i (x Int32) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 3;
INSERT INTO i SELECT number * 2 - 20 FROM numbers(21);
INSERT INTO i SELECT number * 3 - 15 FROM numbers(11);
SELECT count(), sum(x) FROM i WHERE x < -14;
--| count()	sum(x)
--| UInt64	Int64
--| 4	-69
SELECT count(), sum(x) FROM i WHERE x < -20;
--| count()	sum(x)
--| UInt64	Int64
--| 0	0
SELECT count(), sum(x) FROM i WHERE x < 20;
--| count()	sum(x)
--| UInt64	Int64
--| 31	-20
SELECT count(), sum(x) FROM i WHERE 4 < x;
--| count()	sum(x)
--| UInt64	Int64
--| 12	146

-- case boundary_le
CREATE TABLE i (x Int32) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 3;
INSERT INTO i SELECT number * 2 - 20 FROM numbers(21);
INSERT INTO i SELECT number * 3 - 15 FROM numbers(11);
SELECT count(), sum(x) FROM i WHERE x <= -14;
--| count()	sum(x)
--| UInt64	Int64
--| 5	-83
SELECT count(), sum(x) FROM i WHERE x <= -20;
--| count()	sum(x)
--| UInt64	Int64
--| 1	-20
SELECT count(), sum(x) FROM i WHERE x <= 20;
--| count()	sum(x)
--| UInt64	Int64
--| 32	0
SELECT count(), sum(x) FROM i WHERE 4 <= x;
--| count()	sum(x)
--| UInt64	Int64
--| 13	150

-- case boundary_gt
CREATE TABLE i (x Int32) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 3;
INSERT INTO i SELECT number * 2 - 20 FROM numbers(21);
INSERT INTO i SELECT number * 3 - 15 FROM numbers(11);
SELECT count(), sum(x) FROM i WHERE x > -14;
--| count()	sum(x)
--| UInt64	Int64
--| 27	83
SELECT count(), sum(x) FROM i WHERE x > -20;
--| count()	sum(x)
--| UInt64	Int64
--| 31	20
SELECT count(), sum(x) FROM i WHERE x > 20;
--| count()	sum(x)
--| UInt64	Int64
--| 0	0
SELECT count(), sum(x) FROM i WHERE 4 > x;
--| count()	sum(x)
--| UInt64	Int64
--| 19	-150

-- case boundary_ne
CREATE TABLE i (x Int32) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 3;
INSERT INTO i SELECT number * 2 - 20 FROM numbers(21);
INSERT INTO i SELECT number * 3 - 15 FROM numbers(11);
SELECT count(), sum(x) FROM i WHERE x != -14;
--| count()	sum(x)
--| UInt64	Int64
--| 31	14
SELECT count(), sum(x) FROM i WHERE x != -20;
--| count()	sum(x)
--| UInt64	Int64
--| 31	20
SELECT count(), sum(x) FROM i WHERE x != 20;
--| count()	sum(x)
--| UInt64	Int64
--| 31	-20
SELECT count(), sum(x) FROM i WHERE 4 != x;
--| count()	sum(x)
--| UInt64	Int64
--| 31	-4

-- case boundary_empty_range
CREATE TABLE i (x Int32) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 3;
INSERT INTO i SELECT number * 2 - 20 FROM numbers(21);
INSERT INTO i SELECT number * 3 - 15 FROM numbers(11);
SELECT count() FROM i WHERE x > 5 AND x < 5;
--| count()
--| UInt64
--| 0
SELECT x FROM i WHERE x >= 6 AND x <= 6;
--| x
--| Int32
--| 6
--| 6
SELECT count() FROM i WHERE x BETWEEN 9 AND 3;
--| count()
--| UInt64
--| 0

-- case boundary_granularity_one
CREATE TABLE t (x UInt8) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 1;
INSERT INTO t VALUES (5),(1),(3),(3),(255),(0);
SELECT x FROM t WHERE x >= 3;
--| x
--| UInt8
--| 3
--| 3
--| 5
--| 255
SELECT x FROM t WHERE x < 1;
--| x
--| UInt8
--| 0

-- case duplicates_span_granules
CREATE TABLE t (x UInt8, v UInt32) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 4;
INSERT INTO t SELECT if(number < 3, 1, if(number < 22, 2, 3)), number FROM numbers(25);
SELECT count(), sum(v) FROM t WHERE x = 2;
--| count()	sum(v)
--| UInt64	UInt64
--| 19	228
SELECT count() FROM t WHERE x > 2;
--| count()
--| UInt64
--| 3
SELECT count() FROM t WHERE x < 2;
--| count()
--| UInt64
--| 3
SELECT count() FROM t WHERE x != 2;
--| count()
--| UInt64
--| 6

-- case second_key_with_first
CREATE TABLE k (a UInt32, b Int32, v UInt32) ENGINE = MergeTree ORDER BY (a, b) SETTINGS index_granularity = 4;
INSERT INTO k SELECT intDiv(number, 10), number % 10 - 5, number FROM numbers(100);
INSERT INTO k SELECT intDiv(number, 7) + 5, number % 7 * 3 - 9, number + 100 FROM numbers(70);
SELECT v FROM k WHERE a = 7 AND b >= 3;
--| v
--| UInt32
--| 78
--| 79
--| 118
--| 119
--| 120
SELECT v FROM k WHERE a BETWEEN 4 AND 6 AND b = -3;
--| v
--| UInt32
--| 42
--| 52
--| 62
--| 102
--| 109

-- case second_key_tuple_compare
CREATE TABLE k (a UInt32, b Int32, v UInt32) ENGINE = MergeTree ORDER BY (a, b) SETTINGS index_granularity = 4;
INSERT INTO k SELECT intDiv(number, 10), number % 10 - 5, number FROM numbers(100);
INSERT INTO k SELECT intDiv(number, 7) + 5, number % 7 * 3 - 9, number + 100 FROM numbers(70);
SELECT count(), sum(v) FROM k WHERE (a, b) > (8, 2);
--| count()	sum(v)
--| UInt64	UInt64
--| 57	7737
SELECT v FROM k WHERE (a, b) = (6, 0);
--| v
--| UInt32
--| 65
--| 110
SELECT count() FROM k WHERE (a, b) <= (1, -5);
--| count()
--| UInt64
--| 11

-- case second_key_third
CREATE TABLE t (a UInt8, b UInt8, c UInt8) ENGINE = MergeTree ORDER BY (a, b, c) SETTINGS index_granularity = 5;
INSERT INTO t SELECT intDiv(number, 36), intDiv(number, 6) % 6, number % 6 FROM numbers(216);
SELECT count() FROM t WHERE c = 0;
--| count()
--| UInt64
--| 36
SELECT count() FROM t WHERE a = 2 AND c = 5;
--| count()
--| UInt64
--| 6
SELECT count() FROM t WHERE b = 5 AND c < 2;
--| count()
--| UInt64
--| 12

-- case monotonic_negate
CREATE TABLE i (x Int32) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 3;
INSERT INTO i SELECT number * 2 - 20 FROM numbers(21);
INSERT INTO i SELECT number * 3 - 15 FROM numbers(11);
SELECT x FROM i WHERE -x > 16;
--| x
--| Int32
--| -20
--| -18
SELECT x FROM i WHERE 10 - x <= -7;
--| x
--| Int32
--| 18
--| 20
SELECT x FROM i WHERE x * -2 = 12;
--| x
--| Int32
--| -6
--| -6

-- case monotonic_arithmetic
CREATE TABLE i (x Int32) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 3;
INSERT INTO i SELECT number * 2 - 20 FROM numbers(21);
INSERT INTO i SELECT number * 3 - 15 FROM numbers(11);
SELECT x FROM i WHERE x + 5 > 22;
--| x
--| Int32
--| 18
--| 20
SELECT x FROM i WHERE intDiv(x, 4) = 0;
--| x
--| Int32
--| -2
--| 0
--| 2
--| -3
--| 0
--| 3
SELECT x FROM i WHERE x / 4 = 1.5;
--| x
--| Int32
--| 6
--| 6

-- case monotonic_dates
CREATE TABLE ts (t DateTime('UTC'), v UInt32) ENGINE = MergeTree ORDER BY t SETTINGS index_granularity = 4;
INSERT INTO ts SELECT 1609372800 + number * 7200, number FROM numbers(60);
INSERT INTO ts SELECT 1609376400 + number * 18000, number FROM numbers(40);
SELECT count(), sum(v) FROM ts WHERE toDate(t) = '2021-01-01';
--| count()	sum(v)
--| UInt64	UInt64
--| 17	245
SELECT count() FROM ts WHERE toStartOfHour(t) >= '2021-01-07 00:00:00';
--| count()
--| UInt64
--| 6
SELECT count() FROM ts WHERE toYear(t) = 2020;
--| count()
--| UInt64
--| 17
SELECT count() FROM ts WHERE toYYYYMMDD(t) < 20210102;
--| count()
--| UInt64
--| 34

-- case non_monotonic_abs
CREATE TABLE i (x Int32) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 3;
INSERT INTO i SELECT number * 2 - 20 FROM numbers(21);
INSERT INTO i SELECT number * 3 - 15 FROM numbers(11);
SELECT x FROM i WHERE abs(x) <= 3;
--| x
--| Int32
--| -2
--| 0
--| 2
--| -3
--| 0
--| 3
SELECT x FROM i WHERE x * x > 300;
--| x
--| Int32
--| -20
--| -18
--| 18
--| 20

-- case non_monotonic_modulo
CREATE TABLE i (x Int32) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 3;
INSERT INTO i SELECT number * 2 - 20 FROM numbers(21);
INSERT INTO i SELECT number * 3 - 15 FROM numbers(11);
SELECT x FROM i WHERE x % 7 = 0;
--| x
--| Int32
--| -14
--| 0
--| 14
--| 0
SELECT x FROM i WHERE x % 7 = -1;
--| x
--| Int32
--| -8
--| -15

-- case non_monotonic_date_parts
CREATE TABLE ts (t DateTime('UTC'), v UInt32) ENGINE = MergeTree ORDER BY t SETTINGS index_granularity = 4;
INSERT INTO ts SELECT 1609372800 + number * 7200, number FROM numbers(60);
INSERT INTO ts SELECT 1609376400 + number * 18000, number FROM numbers(40);
SELECT count() FROM ts WHERE toHour(t) = 2;
--| count()
--| UInt64
--| 7
SELECT count() FROM ts WHERE toDayOfMonth(t) > 30;
--| count()
--| UInt64
--| 17
SELECT count() FROM ts WHERE toMonth(t) = 1;
--| count()
--| UInt64
--| 83
SELECT count() FROM ts WHERE toDayOfWeek(t) = 1;
--| count()
--| UInt64
--| 17

-- case non_monotonic_narrowing
CREATE TABLE t (x UInt32) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 8;
INSERT INTO t SELECT number * 16 FROM numbers(100);
SELECT x FROM t WHERE toUInt8(x) = 32;
--| x
--| UInt32
--| 32
--| 288
--| 544
--| 800
--| 1056
--| 1312
--| 1568
SELECT count() FROM t WHERE toInt8(x) < 0;
--| count()
--| UInt64
--| 48

-- case non_monotonic_to_string
CREATE TABLE i (x Int32) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 3;
INSERT INTO i SELECT number * 2 - 20 FROM numbers(21);
INSERT INTO i SELECT number * 3 - 15 FROM numbers(11);
SELECT x FROM i WHERE toString(x) > '4';
--| x
--| Int32
--| 6
--| 8
--| 6
--| 9
SELECT x FROM i WHERE toString(x) LIKE '-1%';
--| x
--| Int32
--| -18
--| -16
--| -14
--| -12
--| -10
--| -15
--| -12

-- case non_monotonic_string_functions
CREATE TABLE s (x String) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 2;
INSERT INTO s VALUES (''),('a'),('ab'),('ab%'),('abc'),('abd'),('ac'),('b');
INSERT INTO s VALUES ('AB'),('a_c'),('ab\xFF'),('ab\xFF\xFF'),('abz'),('ba'),('\xFF');
SELECT hex(x) FROM s WHERE length(x) = 2;
--| hex(x)
--| String
--| 6162
--| 6163
--| 4142
--| 6261
SELECT x FROM s WHERE lower(x) = 'ab';
--| x
--| String
--| ab
--| AB

-- case logic_or
CREATE TABLE i (x Int32) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 3;
INSERT INTO i SELECT number * 2 - 20 FROM numbers(21);
INSERT INTO i SELECT number * 3 - 15 FROM numbers(11);
SELECT x FROM i WHERE x < -18 OR x = 3 OR x > 18;
--| x
--| Int32
--| -20
--| 20
--| 3

-- case logic_non_key
CREATE TABLE k (a UInt32, b Int32, v UInt32) ENGINE = MergeTree ORDER BY (a, b) SETTINGS index_granularity = 4;
INSERT INTO k SELECT intDiv(number, 10), number % 10 - 5, number FROM numbers(100);
INSERT INTO k SELECT intDiv(number, 7) + 5, number % 7 * 3 - 9, number + 100 FROM numbers(70);
SELECT count() FROM k WHERE a = 3 OR v = 150;
--| count()
--| UInt64
--| 11
SELECT count() FROM k WHERE NOT (a = 3 AND v = 31);
--| count()
--| UInt64
--| 169
SELECT count() FROM k WHERE NOT (a > 3 OR v % 2 = 0);
--| count()
--| UInt64
--| 20

-- case logic_bare_key
CREATE TABLE i (x Int32) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 3;
INSERT INTO i SELECT number * 2 - 20 FROM numbers(21);
INSERT INTO i SELECT number * 3 - 15 FROM numbers(11);
SELECT count() FROM i WHERE x;
--| count()
--| UInt64
--| 30
SELECT count() FROM i WHERE NOT x;
--| count()
--| UInt64
--| 2
SELECT count() FROM i WHERE (x > 0) = 0;
--| count()
--| UInt64
--| 17

-- case key_in_list
CREATE TABLE i (x Int32) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 3;
INSERT INTO i SELECT number * 2 - 20 FROM numbers(21);
INSERT INTO i SELECT number * 3 - 15 FROM numbers(11);
SELECT x FROM i WHERE x IN (20, -20, 1, 3, 1000);
--| x
--| Int32
--| -20
--| 20
--| 3
SELECT count() FROM i WHERE x NOT IN (-20, -18, -16, 0);
--| count()
--| UInt64
--| 27

-- case key_in_tuple
CREATE TABLE k (a UInt32, b Int32, v UInt32) ENGINE = MergeTree ORDER BY (a, b) SETTINGS index_granularity = 4;
INSERT INTO k SELECT intDiv(number, 10), number % 10 - 5, number FROM numbers(100);
INSERT INTO k SELECT intDiv(number, 7) + 5, number % 7 * 3 - 9, number + 100 FROM numbers(70);
SELECT v FROM k WHERE (a, b) IN ((0, -5), (9, 3), (14, 9), (3, 77));
--| v
--| UInt32
--| 0
--| 98
--| 132
--| 169
SELECT v FROM k WHERE (b, a) IN ((0, 5));
--| v
--| UInt32
--| 55
--| 103
SELECT count() FROM k WHERE (a, v) NOT IN ((0, 1), (1, 10));
--| count()
--| UInt64
--| 168

-- case like_prefix
CREATE TABLE s (x String) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 2;
INSERT INTO s VALUES (''),('a'),('ab'),('ab%'),('abc'),('abd'),('ac'),('b');
INSERT INTO s VALUES ('AB'),('a_c'),('ab\xFF'),('ab\xFF\xFF'),('abz'),('ba'),('\xFF');
SELECT hex(x) FROM s WHERE x LIKE 'ab%';
--| hex(x)
--| String
--| 6162
--| 616225
--| 616263
--| 616264
--| 61627A
--| 6162FF
--| 6162FFFF
SELECT count() FROM s WHERE x NOT LIKE 'ab%';
--| count()
--| UInt64
--| 8

-- case like_wildcards
CREATE TABLE s (x String) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 2;
INSERT INTO s VALUES (''),('a'),('ab'),('ab%'),('abc'),('abd'),('ac'),('b');
INSERT INTO s VALUES ('AB'),('a_c'),('ab\xFF'),('ab\xFF\xFF'),('abz'),('ba'),('\xFF');
SELECT x FROM s WHERE x LIKE 'a_c';
--| x
--| String
--| abc
--| a_c
SELECT x FROM s WHERE x LIKE 'a\\_%';
--| x
--| String
--| a_c
SELECT x FROM s WHERE x LIKE 'ab\\%';
--| x
--| String
--| ab%
SELECT x FROM s WHERE x LIKE '%c';
--| x
--| String
--| abc
--| ac
--| a_c
SELECT count() FROM s WHERE x NOT LIKE 'a%c';
--| count()
--| UInt64
--| 12

-- case like_case_and_exact
CREATE TABLE s (x String) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 2;
INSERT INTO s VALUES (''),('a'),('ab'),('ab%'),('abc'),('abd'),('ac'),('b');
INSERT INTO s VALUES ('AB'),('a_c'),('ab\xFF'),('ab\xFF\xFF'),('abz'),('ba'),('\xFF');
SELECT x FROM s WHERE x ILIKE 'ab';
--| x
--| String
--| ab
--| AB
SELECT count() FROM s WHERE x NOT LIKE 'ab';
--| count()
--| UInt64
--| 14
SELECT count() FROM s WHERE x LIKE '';
--| count()
--| UInt64
--| 1

-- case like_high_bytes
CREATE TABLE s (x String) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 2;
INSERT INTO s VALUES (''),('a'),('ab'),('ab%'),('abc'),('abd'),('ac'),('b');
INSERT INTO s VALUES ('AB'),('a_c'),('ab\xFF'),('ab\xFF\xFF'),('abz'),('ba'),('\xFF');
SELECT hex(x) FROM s WHERE startsWith(x, 'ab\xFF');
--| hex(x)
--| String
--| 6162FF
--| 6162FFFF
SELECT hex(x) FROM s WHERE startsWith(x, '\xFF');
--| hex(x)
--| String
--| FF
SELECT count() FROM s WHERE startsWith(x, '');
--| count()
--| UInt64
--| 15

-- case nan_key_compare
CREATE TABLE t (x Float64) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 2;
INSERT INTO t VALUES (1),(nan),(-inf),(2),(nan),(inf),(3);
INSERT INTO t VALUES (0),(5);
SELECT x FROM t WHERE x > 2;
--| x
--| Float64
--| 3
--| inf
--| 5
SELECT x FROM t WHERE x <= 1;
--| x
--| Float64
--| -inf
--| 1
--| 0
SELECT count() FROM t WHERE isNaN(x);
--| count()
--| UInt64
--| 2
SELECT x FROM t WHERE x = nan;
--| x
--| Float64

-- case nan_key_signed_zero
CREATE TABLE t (x Float64, id UInt8) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 1;
INSERT INTO t VALUES (-0.0,1),(0,2),(-1,3),(1,4);
SELECT id FROM t WHERE x = 0;
--| id
--| UInt8
--| 1
--| 2
SELECT id FROM t WHERE x < 0;
--| id
--| UInt8
--| 3
SELECT id FROM t WHERE x >= 0;
--| id
--| UInt8
--| 1
--| 2
--| 4

-- case null_key_filters
CREATE TABLE t (x Nullable(Int32), id UInt8) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 2, allow_nullable_key = 1;
INSERT INTO t VALUES (NULL,1),(5,2),(0,3),(NULL,4),(-2,5);
INSERT INTO t VALUES (NULL,6),(7,7);
SELECT id FROM t WHERE x IS NULL;
--| id
--| UInt8
--| 1
--| 4
--| 6
SELECT id FROM t WHERE x > 0;
--| id
--| UInt8
--| 2
--| 7
SELECT id FROM t WHERE x != 5;
--| id
--| UInt8
--| 5
--| 3
--| 7
SELECT id FROM t WHERE x IS NOT NULL AND x < 1;
--| id
--| UInt8
--| 5
--| 3

-- case null_key_second
CREATE TABLE t (a Nullable(UInt8), b Nullable(UInt8)) ENGINE = MergeTree ORDER BY (a, b) SETTINGS index_granularity = 2, allow_nullable_key = 1;
INSERT INTO t SELECT nullIf(number % 3, 1), nullIf(number % 4, 2) FROM numbers(24);
SELECT count() FROM t WHERE a IS NULL AND b = 3;
--| count()
--| UInt64
--| 2
SELECT count() FROM t WHERE b IS NULL;
--| count()
--| UInt64
--| 6
SELECT count() FROM t WHERE ifNull(a, 0) = 0;
--| count()
--| UInt64
--| 16

-- case constant_out_of_range
CREATE TABLE t (x UInt8) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 2;
INSERT INTO t VALUES (0),(1),(44),(128),(255);
SELECT count() FROM t WHERE x = 300;
--| count()
--| UInt64
--| 0
SELECT count() FROM t WHERE x < 256;
--| count()
--| UInt64
--| 5
SELECT count() FROM t WHERE x > -1;
--| count()
--| UInt64
--| 5
SELECT count() FROM t WHERE x != -1;
--| count()
--| UInt64
--| 5
SELECT x FROM t WHERE x IN (256, 300, -1, 1);
--| x
--| UInt8
--| 1

-- case constant_fraction
CREATE TABLE i (x Int32) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 3;
INSERT INTO i SELECT number * 2 - 20 FROM numbers(21);
INSERT INTO i SELECT number * 3 - 15 FROM numbers(11);
SELECT x FROM i WHERE x > 17.5;
--| x
--| Int32
--| 18
--| 20
SELECT x FROM i WHERE x = 2.5;
--| x
--| Int32
SELECT x FROM i WHERE x = 2.0;
--| x
--| Int32
--| 2
SELECT x FROM i WHERE x <= -18.5;
--| x
--| Int32
--| -20
SELECT count() FROM i WHERE x < inf;
--| count()
--| UInt64
--| 32

-- case constant_string_for_number
CREATE TABLE i (x Int32) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 3;
INSERT INTO i SELECT number * 2 - 20 FROM numbers(21);
INSERT INTO i SELECT number * 3 - 15 FROM numbers(11);
SELECT x FROM i WHERE x = '12';
--| x
--| Int32
--| 12
--| 12
SELECT x FROM i WHERE x > '16';
--| x
--| Int32
--| 18
--| 20
SELECT x FROM i WHERE x = 'twelve';
--! 53

-- case constant_wide
CREATE TABLE t (x UInt64) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 1;
INSERT INTO t VALUES (9007199254740992),(9007199254740993),(9223372036854775808),(18446744073709551615);
SELECT x FROM t WHERE x = 9007199254740993;
--| x
--| UInt64
--| 9007199254740993
SELECT x FROM t WHERE x > 9223372036854775807;
--| x
--| UInt64
--| 9223372036854775808
--| 18446744073709551615
SELECT count() FROM t WHERE x > toInt64(-1);
--| count()
--| UInt64
--| 4

-- case constant_date_vs_datetime
CREATE TABLE p (d Date, u UInt32, v UInt32) ENGINE = MergeTree PARTITION BY toYYYYMM(d) ORDER BY u SETTINGS index_granularity = 4;
INSERT INTO p SELECT toDate('2020-12-20') + number, number % 9, number FROM numbers(60);
INSERT INTO p SELECT toDate('2021-01-25') + number * 2, number % 5, number FROM numbers(30);
SELECT count() FROM p WHERE d >= toDateTime('2021-02-01 12:00:00');
--| count()
--| UInt64
--| 42
SELECT count() FROM p WHERE d = toDateTime('2021-01-01 00:00:00');
--| count()
--| UInt64
--| 1
SELECT count() FROM p WHERE d > toDate32('1950-01-01');
--| count()
--| UInt64
--| 90

-- case constant_subsecond
CREATE TABLE ts (t DateTime('UTC'), v UInt32) ENGINE = MergeTree ORDER BY t SETTINGS index_granularity = 4;
INSERT INTO ts SELECT 1609372800 + number * 7200, number FROM numbers(60);
INSERT INTO ts SELECT 1609376400 + number * 18000, number FROM numbers(40);
SELECT count() FROM ts WHERE t > toDateTime64('2020-12-31 01:59:59.5', 3, 'UTC');
--| count()
--| UInt64
--| 98
SELECT count() FROM ts WHERE t < toDate('2021-01-01');
--| count()
--| UInt64
--| 17

-- case constant_decimal
CREATE TABLE t (x Decimal(9, 1)) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 1;
INSERT INTO t VALUES (1.1),(1.2),(1.3),(2);
SELECT x FROM t WHERE x > toDecimal32('1.15', 2);
--| x
--| Decimal(9, 1)
--| 1.2
--| 1.3
--| 2
SELECT x FROM t WHERE x = toDecimal32('1.25', 2);
--| x
--| Decimal(9, 1)
SELECT x FROM t WHERE x = 2;
--| x
--| Decimal(9, 1)
--| 2

-- case key_expression_none
CREATE TABLE t (x Int8) ENGINE = MergeTree ORDER BY tuple() SETTINGS index_granularity = 2;
INSERT INTO t VALUES (3),(1),(2);
INSERT INTO t VALUES (0);
SELECT x FROM t WHERE x < 2;
--| x
--| Int8
--| 1
--| 0
SELECT x FROM t ORDER BY x DESC;
--| x
--| Int8
--| 3
--| 2
--| 1
--| 0

-- case primary_key_alone
CREATE TABLE t (a UInt8, b String, PRIMARY KEY (a)) ENGINE = MergeTree;
CREATE TABLE u (a UInt8) ENGINE = MergeTree() PRIMARY KEY a;
INSERT INTO t VALUES (2,'x'),(1,'y'),(2,'z');
SELECT b FROM t WHERE a = 2;
--| b
--| String
--| x
--| z

-- case primary_key_not_prefix
CREATE TABLE t (a UInt8, b UInt8) ENGINE = MergeTree PRIMARY KEY b ORDER BY (a, b);
--! 36

-- case partition_prune
CREATE TABLE p (d Date, u UInt32, v UInt32) ENGINE = MergeTree PARTITION BY toYYYYMM(d) ORDER BY u SETTINGS index_granularity = 4;
INSERT INTO p SELECT toDate('2020-12-20') + number, number % 9, number FROM numbers(60);
INSERT INTO p SELECT toDate('2021-01-25') + number * 2, number % 5, number FROM numbers(30);
SELECT count(), sum(v) FROM p WHERE d BETWEEN '2021-01-31' AND '2021-02-01';
--| count()	sum(v)
--| UInt64	UInt64
--| 3	88
SELECT count() FROM p WHERE toYYYYMM(d) = 202012;
--| count()
--| UInt64
--| 12
SELECT count() FROM p WHERE d != '2021-01-15';
--| count()
--| UInt64
--| 89
SELECT count() FROM p WHERE toDayOfMonth(d) = 1;
--| count()
--| UInt64
--| 2

-- case partition_or_key
CREATE TABLE p (d Date, u UInt32, v UInt32) ENGINE = MergeTree PARTITION BY toYYYYMM(d) ORDER BY u SETTINGS index_granularity = 4;
INSERT INTO p SELECT toDate('2020-12-20') + number, number % 9, number FROM numbers(60);
INSERT INTO p SELECT toDate('2021-01-25') + number * 2, number % 5, number FROM numbers(30);
SELECT count() FROM p WHERE d < '2021-01-01' OR u = 3;
--| count()
--| UInt64
--| 24
SELECT count() FROM p WHERE NOT (d >= '2021-01-10');
--| count()
--| UInt64
--| 21
SELECT count() FROM p WHERE d IN ('2020-12-31', '2021-03-02');
--| count()
--| UInt64
--| 2

-- case partition_modulo
CREATE TABLE t (x Int32) ENGINE = MergeTree PARTITION BY x % 3 ORDER BY x;
INSERT INTO t SELECT number - 6 FROM numbers(13);
SELECT x FROM t WHERE x = -4;
--| x
--| Int32
--| -4
SELECT x FROM t WHERE x > 4;
--| x
--| Int32
--| 6
--| 5
SELECT _partition_id, count() FROM t GROUP BY _partition_id;
--| _partition_id	count()
--| LowCardinality(String)	UInt64
--| 0	5
--| 2	2
--| -2	2
--| -1	2
--| 1	2

-- case default_expression
CREATE TABLE t (a UInt8, b UInt16 DEFAULT a * 2, c String DEFAULT concat('n', toString(b))) ENGINE = MergeTree ORDER BY a;
INSERT INTO t (a) VALUES (200);
INSERT INTO t (b, a) VALUES (7, 1);
INSERT INTO t VALUES (2, DEFAULT, 'own');
SELECT * FROM t;
--| a	b	c
--| UInt8	UInt16	String
--| 200	400	n400
--| 1	7	n7
--| 2	4	own

-- case materialized_hidden
CREATE TABLE t (a UInt8, m UInt16 MATERIALIZED a * a) ENGINE = MergeTree ORDER BY a;
INSERT INTO t VALUES (20),(3);
SELECT * FROM t;
--| a
--| UInt8
--| 3
--| 20
SELECT a, m FROM t WHERE m > 10;
--| a	m
--| UInt8	UInt16
--| 20	400
INSERT INTO t (a, m) VALUES (1, 1);
--! 44

-- case materialized_in_keys
CREATE TABLE t (t DateTime('UTC'), d Date MATERIALIZED toDate(t)) ENGINE = MergeTree PARTITION BY d ORDER BY (d, t);
INSERT INTO t VALUES ('2021-01-01 23:59:59'),('2021-01-02 00:00:00');
SELECT t FROM t WHERE d = '2021-01-02';
--| t
--| DateTime(\'UTC\')
--| 2021-01-02 00:00:00

-- case alias_column_grouped
CREATE TABLE t (a Int32, odd ALIAS a % 2 != 0) ENGINE = MergeTree ORDER BY a;
INSERT INTO t SELECT number FROM numbers(5);
SELECT odd, sum(a) FROM t GROUP BY odd;
--| odd	sum(a)
--| UInt8	Int64
--| 0	6
--| 1	4

-- case force_primary_key_used
CREATE TABLE k (a UInt32, b Int32, v UInt32) ENGINE = MergeTree ORDER BY (a, b) SETTINGS index_granularity = 4;
INSERT INTO k SELECT intDiv(number, 10), number % 10 - 5, number FROM numbers(100);
INSERT INTO k SELECT intDiv(number, 7) + 5, number % 7 * 3 - 9, number + 100 FROM numbers(70);
SELECT count() FROM k WHERE a = 3 SETTINGS force_primary_key = 1;
--| count()
--| UInt64
--| 10
SELECT count() FROM k WHERE a IN (1, 2) AND v > 12 SETTINGS force_primary_key = 1;
--| count()
--| UInt64
--| 17
SELECT count() FROM k WHERE b = 3 SETTINGS force_primary_key = 1;
--| count()
--| UInt64
--| 20

-- case force_primary_key_unused
CREATE TABLE k (a UInt32, b Int32, v UInt32) ENGINE = MergeTree ORDER BY (a, b) SETTINGS index_granularity = 4;
INSERT INTO k SELECT intDiv(number, 10), number % 10 - 5, number FROM numbers(100);
INSERT INTO k SELECT intDiv(number, 7) + 5, number % 7 * 3 - 9, number + 100 FROM numbers(70);
SELECT sum(v) FROM k WHERE v = 3 SETTINGS force_primary_key = 1;
--! 277
SELECT sum(v) FROM k WHERE a = 1 OR v = 3 SETTINGS force_primary_key = 1;
--! 277
SELECT sum(v) FROM k SETTINGS force_primary_key = 1;
--! 277

-- case force_index_by_date_unused
CREATE TABLE p (d Date, u UInt32, v UInt32) ENGINE = MergeTree PARTITION BY toYYYYMM(d) ORDER BY u SETTINGS index_granularity = 4;
INSERT INTO p SELECT toDate('2020-12-20') + number, number % 9, number FROM numbers(60);
INSERT INTO p SELECT toDate('2021-01-25') + number * 2, number % 5, number FROM numbers(30);
SELECT sum(v) FROM p WHERE u = 1 SETTINGS force_index_by_date = 1;
--! 277

-- case rows_read_point_lookup
CREATE TABLE t (x UInt32, v UInt32) ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 100;
INSERT INTO t SELECT number, number FROM numbers(50000);
SELECT v FROM t WHERE x = 31415 SETTINGS max_rows_to_read = 1000;
--| v
--| UInt32
--| 31415
SELECT sum(x) FROM t WHERE v % 2 = 1 SETTINGS max_rows_to_read = 1000;
--! 158

-- case read_in_order_interleaved
CREATE TABLE k (a UInt32, b Int32, v UInt32) ENGINE = MergeTree ORDER BY (a, b) SETTINGS index_granularity = 4;
INSERT INTO k SELECT intDiv(number, 10), number % 10 - 5, number FROM numbers(100);
INSERT INTO k SELECT intDiv(number, 7) + 5, number % 7 * 3 - 9, number + 100 FROM numbers(70);
SELECT a, b, v FROM k ORDER BY a DESC, b DESC, v LIMIT 5;
--| a	b	v
--| UInt32	Int32	UInt32
--| 14	9	169
--| 14	6	168
--| 14	3	167
--| 14	0	166
--| 14	-3	165
SELECT a, b, v FROM k WHERE a >= 5 ORDER BY a, b DESC, v LIMIT 5;
--| a	b	v
--| UInt32	Int32	UInt32
--| 5	9	106
--| 5	6	105
--| 5	4	59
--| 5	3	58
--| 5	3	104
