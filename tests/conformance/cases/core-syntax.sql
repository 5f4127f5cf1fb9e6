-- case comment_line
SELECT 1 --no space
+ 2 -- tail
AS x;
--| x
--| UInt16
--| 3

-- case comment_block
SELECT/*a*/3/* two
lines */*/**/4 AS x;
--| x
--| UInt16
--| 12

-- case comment_in_string
SELECT '-- kept' AS a, '/* kept */' AS b, 1 AS `--c`;
--| a	b	--c
--| String	String	UInt8
--| -- kept	/* kept */	1

-- case comment_hash
SELECT 1 AS a # remark
, 2 AS b #!other
, 3 AS c;
--| a	b	c
--| UInt8	UInt8	UInt8
--| 1	2	3

-- case whitespace_mixed
SELECT
	1	AS

a ,2   b;
--| a	b
--| UInt8	UInt8
--| 1	2

-- case keyword_case
sElEcT number As n fRoM numbers(4) wHeRe n > 1 oRdEr By n dEsC LiMiT 1;
--| n
--| UInt64
--| 3

-- case keyword_quoted_names
CREATE TABLE t (`select` UInt8, "from" String, `order` Int8) ENGINE = MergeTree ORDER BY `select`;
INSERT INTO t VALUES (1,'x',-1);
SELECT "select", `from`, "order" FROM t;
--| select	from	order
--| UInt8	String	Int8
--| 1	x	-1

-- case keyword_bare_names
CREATE TABLE t (key UInt8, date Date, value String, table String, user String, format UInt8) ENGINE = MergeTree ORDER BY key;
INSERT INTO t VALUES (1,'2020-02-02','v','t','u',3);
SELECT key, date, value, table, user, format + 1 FROM t;
--| key	date	value	table	user	plus(format, 1)
--| UInt8	Date	String	String	String	UInt16
--| 1	2020-02-02	v	t	u	4

-- case ident_special
SELECT 1 AS `a b`, 2 AS "c.d", 3 AS `q\`r`, 4 AS "s""t", 5 AS `größe`, `a b` + "c.d";
--| a b	c.d	q`r	s"t	größe	plus(a b, c.d)
--| UInt8	UInt8	UInt8	UInt8	UInt8	UInt16
--| 1	2	3	4	5	3

-- case ident_underscore
SELECT 1 AS _1, 2 AS X_y__9_, _1 + X_y__9_;
--| _1	X_y__9_	plus(_1, X_y__9_)
--| UInt8	UInt8	UInt16
--| 1	2	3

-- case ident_qualified
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT e.id, conformance.e.g FROM conformance.e WHERE e.id = 4;
--| id	g
--| UInt32	String
--| 4	b
SELECT "my t".v FROM e AS "my t" WHERE id = 2;
--| v
--| Int32
--| 25
SELECT z.* FROM e z WHERE z.id = 3;
--| id	g	v	f	n	d
--| UInt32	String	Int32	Float64	Nullable(Int32)	Date
--| 3	a	-3	6	-5	2021-01-31

-- case ident_function_case
SELECT COUNT(*), SUM(number), Max(number), LOWER('Ab') FROM numbers(3);
--| COUNT()	SUM(number)	Max(number)	LOWER(\'Ab\')
--| UInt64	UInt64	UInt64	String
--| 3	3	2	ab
SELECT TOSTRING(1);
--! 46

-- case int_literal_unsigned
SELECT 0, 255, 256, 65535, 65536, 4294967295, 4294967296, 18446744073709551615;
--| 0	255	256	65535	65536	4294967295	4294967296	18446744073709551615
--| UInt8	UInt8	UInt16	UInt16	UInt32	UInt32	UInt64	UInt64
--| 0	255	256	65535	65536	4294967295	4294967296	18446744073709551615

-- case int_literal_overflow
SELECT 18446744073709551616 AS a, -9223372036854775809 AS b;
--| a	b
--| Float64	Float64
--| 18446744073709552000	-9223372036854776000

-- case int_literal_radix
SELECT 0xFF, 0xc0ffee, 0b1011, 010, -0x10;
--| 255	12648430	11	10	-16
--| UInt8	UInt32	UInt8	UInt8	Int8
--| 255	12648430	11	10	-16

-- case int_literal_underscores
SELECT 1_000_000, 12_5 + 1, 0xFF_FF;
--| 1000000	plus(125, 1)	65535
--| UInt32	UInt16	UInt16
--| 1000000	126	65535

-- case float_literal_forms
SELECT 0.5, .25, 3., 1e3, 1.5E-3, -2e100, 1e-100;
--| 0.5	0.25	3.	1000.	0.0015	-2e100	1e-100
--| Float64	Float64	Float64	Float64	Float64	Float64	Float64
--| 0.5	0.25	3	1000	0.0015	-2e100	1e-100

-- case float_literal_special
SELECT inf, -inf, nan, -0.0, 1 / 0 AS a, 0 / 0 AS b;
--| inf	-inf	nan	-0.	a	b
--| Float64	Float64	Float64	Float64	Float64	Float64
--| inf	-inf	nan	-0	inf	nan

-- case string_literal_quotes
SELECT 'don\'t' AS a, 'don''t' AS b, a = b, '' AS c, '"' AS d;
--| a	b	equals(a, b)	c	d
--| String	String	UInt8	String	String
--| don\'t	don\'t	1		"

-- case string_literal_escapes
SELECT hex('\b\f\r\n\t\0\a\v') AS a, hex('\x41\xfF') AS b, length('\\') AS c;
--| a	b	c
--| String	String	UInt64
--| 080C0D0A0900070B	41FF	1

-- case string_literal_unknown_escape
SELECT '\q' AS a, length('\%') AS b, '\"' AS c, '\/' AS d, hex('\e') AS e;
--| a	b	c	d	e
--| String	UInt64	String	String	String
--| \\q	2	"	/	1B

-- case string_literal_hex_heredoc
SELECT x'4869' AS a, b'01000001' AS b, $tag$it's \n raw$tag$ AS c;
--| a	b	c
--| String	String	String
--| Hi	A	it\'s \\n raw

-- case compound_array
SELECT [1, 2, 300], [-1, 200], [1, 0.5], ['a', NULL], [], [[1], []];
--| [1, 2, 300]	[-1, 200]	[1., 0.5]	[\'a\', NULL]	[]	[[1], []]
--| Array(UInt16)	Array(Int16)	Array(Float64)	Array(Nullable(String))	Array(Nothing)	Array(Array(UInt8))
--| [1,2,300]	[-1,200]	[1,0.5]	['a',NULL]	[]	[[1],[]]

-- case null_literal_ops
SELECT NULL, null + 1, NULL = NULL, NULL IS NULL, 1 IS NOT NULL;
--| NULL	plus(NULL, 1)	equals(NULL, NULL)	isNull(NULL)	isNotNull(1)
--| Nullable(Nothing)	Nullable(Nothing)	Nullable(Nothing)	UInt8	UInt8
--| \N	\N	\N	1	1

-- case null_literal_logic
SELECT NULL AND 0, NULL AND 1, NULL OR 1, NULL OR 0, NOT NULL;
--| and(NULL, 0)	and(NULL, 1)	or(NULL, 1)	or(NULL, 0)	not(NULL)
--| Nullable(UInt8)	Nullable(UInt8)	Nullable(UInt8)	Nullable(UInt8)	Nullable(Nothing)
--| 0	\N	1	\N	\N

-- case bool_literal_basic
SELECT true, FALSE, true AND false, true + 1, NOT true, 1 = 1;
--| true	false	and(true, false)	plus(true, 1)	not(true)	equals(1, 1)
--| Bool	Bool	Bool	UInt16	Bool	UInt8
--| true	false	false	2	false	1

-- case precedence_logic
SELECT 1 OR 0 AND 0, NOT 0 AND 0, NOT 1 = 2, 1 < 2 = 1, 3 > 2 > 1;
--| or(1, and(0, 0))	and(not(0), 0)	not(equals(1, 2))	equals(less(1, 2), 1)	greater(greater(3, 2), 1)
--| UInt8	UInt8	UInt8	UInt8	UInt8
--| 1	0	1	1	0

-- case precedence_concat
SELECT 'a' || 'b' = 'ab', 'x' || toString(1 + 2) || 'y';
--| equals(concat(\'a\', \'b\'), \'ab\')	concat(\'x\', toString(plus(1, 2)), \'y\')
--| UInt8	String
--| 1	x3y

-- case operator_spellings
SELECT 1 == 1, 1 != 2, 1 <> 1, 2 <= 2, 7 DIV 2, 7 MOD 4, - -3, +4;
--| equals(1, 1)	notEquals(1, 2)	notEquals(1, 1)	lessOrEquals(2, 2)	intDiv(7, 2)	modulo(7, 4)	negate(-3)	4
--| UInt8	UInt8	UInt8	UInt8	UInt8	UInt8	Int8	UInt8
--| 1	1	0	1	3	3	3	4

-- case alias_inline
SELECT (5 AS k) * 2, k + 1;
--| multiply(k, 2)	plus(k, 1)
--| UInt16	UInt16
--| 10	6

-- case alias_forward
SELECT b * 2 AS c, a + 1 AS b, 4 AS a;
--| c	b	a
--| UInt32	UInt16	UInt8
--| 10	5	4

-- case alias_in_clauses
SELECT number % 3 AS r, sum(number) AS s FROM numbers(10) WHERE r != 1 GROUP BY r HAVING s > 0 ORDER BY s DESC;
--| r	s
--| UInt8	UInt64
--| 0	18
--| 2	15

-- case alias_from_where
SELECT sq FROM numbers(5) WHERE (number * number AS sq) > 4;
--| sq
--| UInt64
--| 9
--| 16

-- case alias_shadows_aggregate
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT sum(v) AS v, max(v) FROM e;
--! 184
SELECT max(v) AS v FROM e WHERE v > 0;
--! 184
SELECT sum(v) AS v FROM e;
--| v
--| Int64
--| 108

-- case alias_subquery_scope
SELECT p * q FROM (SELECT 6 AS p, 7 AS q);
--| multiply(p, q)
--| UInt16
--| 42
SELECT hidden FROM (SELECT shown FROM (SELECT 1 AS hidden, 2 AS shown));
--! 47

-- case column_name_literals
SELECT 'it\'s', 1.0, 1e3, [1, 2], (1, 'a'), -5, 'a\tb';
--| \'it\\\'s\'	1.	1000.	[1, 2]	(1, \'a\')	-5	\'a\\tb\'
--| String	Float64	Float64	Array(UInt8)	Tuple(UInt8, String)	Int8	String
--| it\'s	1	1000	[1,2]	(1,'a')	-5	a\tb

-- case column_name_aggregates
SELECT count(*), count(1), count(DISTINCT number), quantile(0.5)(number), sum(number) / count() FROM numbers(4);
--| count()	count(1)	countDistinct(number)	quantile(0.5)(number)	divide(sum(number), count())
--| UInt64	UInt64	UInt64	Float64	Float64
--| 4	4	4	1.5	1.5

-- case column_name_alias_inside
SELECT number + 1 AS a, a * 2, toString(a) FROM numbers(1);
--| a	multiply(a, 2)	toString(a)
--| UInt64	UInt64	String
--| 1	2	1

-- case case_searched
SELECT number, CASE WHEN number < 1 THEN 'lo' WHEN number < 3 THEN 'mid' ELSE 'hi' END FROM numbers(4);
--| number	multiIf(less(number, 1), \'lo\', less(number, 3), \'mid\', \'hi\')
--| UInt64	String
--| 0	lo
--| 1	mid
--| 2	mid
--| 3	hi

-- case case_simple
SELECT number, CASE number WHEN 0 THEN 10 WHEN 2 THEN 300 ELSE -1 END AS c FROM numbers(3);
--| number	c
--| UInt64	Int32
--| 0	10
--| 1	-1
--| 2	300

-- case case_no_else
SELECT CASE WHEN number = 1 THEN 'one' END AS a, CASE number WHEN 0 THEN 5 END AS b FROM numbers(2);
--| a	b
--| Nullable(String)	Nullable(UInt8)
--| \N	5
--| one	\N

-- case between_with_and
SELECT number FROM numbers(10) WHERE number BETWEEN 1 + 1 AND 2 * 3 AND number != 4;
--| number
--| UInt64
--| 2
--| 3
--| 5
--| 6
SELECT 'b' BETWEEN 'a' AND 'c' AS a, 2 BETWEEN 3 AND 1 AS b;
--| a	b
--| UInt8	UInt8
--| 1	0

-- case ternary_basic
SELECT number % 2 ? 'odd' : 'even', number > 0 ? (number > 1 ? 2 : 1) : -1 FROM numbers(3);
--| if(modulo(number, 2), \'odd\', \'even\')	if(greater(number, 0), if(greater(number, 1), 2, 1), -1)
--| String	Int16
--| even	-1
--| odd	1
--| even	2

-- case ternary_null
SELECT NULL ? 1 : 2 AS a, 1 ? NULL : 2 AS b, 0 OR 1 ? 1.5 : 2 AS c;
--| a	b	c
--| UInt8	Nullable(UInt8)	Float64
--| 2	\N	1.5

-- case cast_colons
SELECT '42'::UInt8 AS a, -1::Int16 AS b, 0.1::Decimal(9, 3) AS c, [1, 2]::Array(Int64) AS d, (1 + 2)::String AS e, '7'::Int8::Float32 AS f;
--| a	b	c	d	e	f
--| UInt8	Int16	Decimal(9, 3)	Array(Int64)	String	Float32
--| 42	-1	0.1	[1,2]	3	7

-- case cast_names
SELECT CAST(1 AS String), CAST('2', 'Int32'), 3::UInt16, CAST(NULL AS Nullable(Int8));
--| CAST(1, \'String\')	CAST(\'2\', \'Int32\')	CAST(\'3\', \'UInt16\')	CAST(NULL, \'Nullable(Int8)\')
--| String	Int32	UInt16	Nullable(Int8)
--| 1	2	3	\N

-- case interval_date
SELECT toDate('2020-01-31') + INTERVAL 1 MONTH AS a, toDate('2020-02-29') - INTERVAL 1 YEAR AS b, toDate('2020-01-01') + INTERVAL 2 WEEK AS c, toDate('2020-01-01') + INTERVAL 1 QUARTER AS d;
--| a	b	c	d
--| Date	Date	Date	Date
--| 2020-02-29	2019-02-28	2020-01-15	2020-04-01

-- case interval_time
SELECT toDateTime('2020-12-31 23:00:00', 'UTC') AS t, t + INTERVAL 90 MINUTE, t - INTERVAL '2 hour' AS b, t + INTERVAL '3' DAY AS c, t + INTERVAL 5 SECONDS AS d;
--| t	plus(t, toIntervalMinute(90))	b	c	d
--| DateTime(\'UTC\')	DateTime(\'UTC\')	DateTime(\'UTC\')	DateTime(\'UTC\')	DateTime(\'UTC\')
--| 2020-12-31 23:00:00	2021-01-01 00:30:00	2020-12-31 21:00:00	2021-01-03 23:00:00	2020-12-31 23:00:05

-- case typed_literal_dates
SELECT DATE '2022-03-04' AS d, TIMESTAMP '2022-03-04 05:06:07' AS t, EXTRACT(MONTH FROM d) AS m;
--| d	t	m
--| Date	DateTime	UInt8
--| 2022-03-04	2022-03-04 05:06:07	3

-- case trailing_comma_select
SELECT 1 AS a, number, FROM numbers(1);
--| a	number
--| UInt8	UInt64
--| 1	0
