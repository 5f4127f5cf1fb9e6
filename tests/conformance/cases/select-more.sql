-- case totals_in_formats
SELECT number % 2 AS a, count() AS c FROM numbers(3) GROUP BY a WITH TOTALS ORDER BY a SETTINGS extremes = 1, output_format_write_statistics = 0 FORMAT TSV;
--| 0	2
--| 1	1
--|
--| 0	3
--|
--| 0	1
--| 1	2
SELECT number % 2 AS a, count() AS c FROM numbers(3) GROUP BY a WITH TOTALS ORDER BY a SETTINGS extremes = 1, output_format_write_statistics = 0 FORMAT CSV;
--| 0,2
--| 1,1
--|
--| 0,3
--|
--| 0,1
--| 1,2
SELECT number % 2 AS a, count() AS c FROM numbers(3) GROUP BY a WITH TOTALS ORDER BY a SETTINGS extremes = 1, output_format_write_statistics = 0 FORMAT JSON;
--| {
--| 	"meta":
--| 	[
--| 		{
--| 			"name": "a",
--| 			"type": "UInt8"
--| 		},
--| 		{
--| 			"name": "c",
--| 			"type": "UInt64"
--| 		}
--| 	],
--|
--| 	"data":
--| 	[
--| 		{
--| 			"a": 0,
--| 			"c": 2
--| 		},
--| 		{
--| 			"a": 1,
--| 			"c": 1
--| 		}
--| 	],
--|
--| 	"totals":
--| 	{
--| 		"a": 0,
--| 		"c": 3
--| 	},
--|
--| 	"extremes":
--| 	{
--| 		"min":
--| 		{
--| 			"a": 0,
--| 			"c": 1
--| 		},
--| 		"max":
--| 		{
--| 			"a": 1,
--| 			"c": 2
--| 		}
--| 	},
--|
--| 	"rows": 2
--| }
SELECT number % 2 AS a, count() AS c FROM numbers(3) GROUP BY a WITH TOTALS ORDER BY a SETTINGS extremes = 1, output_format_write_statistics = 0 FORMAT JSONCompact;
--| {
--| 	"meta":
--| 	[
--| 		{
--| 			"name": "a",
--| 			"type": "UInt8"
--| 		},
--| 		{
--| 			"name": "c",
--| 			"type": "UInt64"
--| 		}
--| 	],
--|
--| 	"data":
--| 	[
--| 		[0, 2],
--| 		[1, 1]
--| 	],
--|
--| 	"totals": [0, 3],
--|
--| 	"extremes":
--| 	{
--| 		"min": [0, 1],
--| 		"max": [1, 2]
--| 	},
--|
--| 	"rows": 2
--| }
SELECT number % 2 AS a, count() AS c FROM numbers(3) GROUP BY a WITH TOTALS ORDER BY a SETTINGS extremes = 1, output_format_write_statistics = 0 FORMAT JSONEachRow;
--| {"a":0,"c":2}
--| {"a":1,"c":1}
SELECT number % 2 AS a, count() AS c FROM numbers(3) GROUP BY a WITH TOTALS ORDER BY a SETTINGS extremes = 1, output_format_write_statistics = 0 FORMAT Values;
--" "(0,2),(1,1)"
SELECT number % 2 AS a, count() AS c FROM numbers(3) GROUP BY a WITH TOTALS ORDER BY a SETTINGS extremes = 1, output_format_write_statistics = 0 FORMAT PrettyCompact;
--|    ┌─a─┬─c─┐
--| 1. │ 0 │ 2 │
--| 2. │ 1 │ 1 │
--|    └───┴───┘
--|
--| Totals:
--|    ┌─a─┬─c─┐
--| 1. │ 0 │ 3 │
--|    └───┴───┘
--|
--| Extremes:
--|    ┌─a─┬─c─┐
--| 1. │ 0 │ 1 │
--| 2. │ 1 │ 2 │
--|    └───┴───┘
SELECT number % 2 AS a, count() AS c FROM numbers(3) GROUP BY a WITH TOTALS ORDER BY a SETTINGS extremes = 1, output_format_write_statistics = 0 FORMAT Vertical;
--| Row 1:
--| ──────
--| a: 0
--| c: 2
--|
--| Row 2:
--| ──────
--| a: 1
--| c: 1
--|
--|
--| Totals:
--| ───────
--| a: 0
--| c: 3
--|
--| Min:
--| ────
--| a: 0
--| c: 1
--|
--| Max:
--| ────
--| a: 1
--| c: 2

-- case totals_through_subquery
SELECT a + 1, c FROM (SELECT number % 2 AS a, count() AS c FROM numbers(5) GROUP BY a WITH TOTALS) ORDER BY a;
--| plus(a, 1)	c
--| UInt16	UInt64
--| 1	3
--| 2	2
--|
--| 1	5

-- case totals_of_nothing
SELECT number AS a, count() FROM numbers(0) GROUP BY a WITH TOTALS FORMAT TSV;
--|
--| 0	0

-- case grouping_sets_of_nothing
SELECT number AS a, count() FROM numbers(0) GROUP BY GROUPING SETS ((a), ());
--| a	count()
--| UInt64	UInt64
--| 0	0
SELECT number AS a, count() FROM numbers(0) GROUP BY ROLLUP(a);
--| a	count()
--| UInt64	UInt64

-- case rollup_nulls_in_expressions
SELECT a, toString(a) AS s, a + 1 AS b, count() FROM (SELECT number % 2 AS a FROM numbers(4)) GROUP BY ROLLUP(a) ORDER BY a SETTINGS group_by_use_nulls = 1;
--| a	s	b	count()
--| Nullable(UInt8)	Nullable(String)	Nullable(UInt16)	UInt64
--| 0	0	1	2
--| 1	1	2	2
--| \N	\N	\N	4

-- case negative_limits
SELECT number FROM numbers(9) ORDER BY number LIMIT -2 OFFSET -1;
--| number
--| UInt64
--| 6
--| 7
SELECT number FROM numbers(9) ORDER BY number LIMIT 2 OFFSET -5;
--| number
--| UInt64
--| 0
--| 1
SELECT number FROM numbers(9) ORDER BY number LIMIT -5 OFFSET 6;
--| number
--| UInt64
--| 6
--| 7
--| 8
SELECT number FROM numbers(9) ORDER BY number OFFSET -6;
--| number
--| UInt64
--| 0
--| 1
--| 2

-- case ties_across_blocks
SELECT count() FROM (SELECT intDiv(number, 100000) AS k FROM numbers(300000) ORDER BY k LIMIT 65536 WITH TIES);
--| count()
--| UInt64
--| 100000

-- case fill_two_keys
SELECT number * 2 AS a, number + 1 AS b FROM numbers(2) ORDER BY a WITH FILL, b WITH FILL FROM 0 TO 3;
--| a	b
--| UInt64	UInt64
--| 0	0
--| 0	1
--| 0	2
--| 1	0
--| 1	1
--| 1	2
--| 2	0
--| 2	1
--| 2	2
SELECT number * 2 AS a, number * 3 AS b FROM numbers(3) ORDER BY a WITH FILL, b WITH FILL;
--| a	b
--| UInt64	UInt64
--| 0	0
--| 1	0
--| 2	3
--| 3	0
--| 4	6

-- case fill_descending
SELECT toInt32(number * 3) AS a FROM numbers(3) ORDER BY a DESC WITH FILL FROM 8 TO -3 STEP -2;
--| a
--| Int32
--| 8
--| 6
--| 4
--| 3
--| 2
--| 0
--| -2

-- case fill_times
SELECT toDateTime64('2024-01-01 00:00:00', 3, 'UTC') + number * 2 AS t, 'x' AS s FROM numbers(2) ORDER BY t WITH FILL STEP INTERVAL 500 MILLISECOND;
--| t	s
--| DateTime64(3, \'UTC\')	String
--| 2024-01-01 00:00:00.000	x
--| 2024-01-01 00:00:00.500	
--| 2024-01-01 00:00:01.000	
--| 2024-01-01 00:00:01.500	
--| 2024-01-01 00:00:02.000	x

-- case fill_prefix_with_bounds
SELECT number % 2 AS g, number AS n FROM numbers(1, 3) ORDER BY g, n WITH FILL FROM 0 TO 5 INTERPOLATE;
--| g	n
--| UInt8	UInt64
--| 0	0
--| 0	1
--| 0	2
--| 0	3
--| 0	4
--| 1	0
--| 1	1
--| 1	2
--| 1	3
--| 1	4

-- case left_array_join
SELECT number, x, y FROM numbers(3) LEFT ARRAY JOIN range(number) AS x, arrayMap(i -> toString(i), range(number)) AS y ORDER BY number, x;
--| number	x	y
--| UInt64	UInt64	String
--| 0	0	
--| 1	0	0
--| 2	0	0
--| 2	1	1

-- case array_join_after_grouping
SELECT number % 2 AS g, arrayJoin([min(number), max(number)]) AS x FROM numbers(6) GROUP BY g ORDER BY g, x;
--| g	x
--| UInt8	UInt64
--| 0	0
--| 0	4
--| 1	1
--| 1	5
SELECT arrayJoin(arrayJoin([[1, 2], [3]])) AS x WHERE x > 1 ORDER BY x;
--| x
--| UInt8
--| 2
--| 3

-- case window_names
SELECT number, sum(number) OVER (PARTITION BY number % 2 ORDER BY number DESC ROWS 1 PRECEDING), count() OVER () FROM numbers(3) ORDER BY number;
--| number	sum(number) OVER (PARTITION BY modulo(number, 2) ORDER BY number DESC ROWS BETWEEN 1 PRECEDING AND CURRENT ROW)	count() OVER ()
--| UInt64	UInt64	UInt64
--| 0	2	3
--| 1	1	3
--| 2	2	3

-- case window_long_frames
SELECT sum(s), sum(m), sum(u) FROM (SELECT sum(number) OVER w AS s, any(number) OVER w AS m, uniqExact(number % 50) OVER w AS u FROM numbers(3000) WINDOW w AS (ORDER BY number ROWS BETWEEN 700 PRECEDING AND 33 FOLLOWING));
--| sum(s)	sum(m)	sum(u)
--| UInt64	UInt64	UInt64
--| 2623254916	2643850	149864

-- case window_range_with_nulls
SELECT x, count() OVER (ORDER BY x DESC RANGE BETWEEN 2 PRECEDING AND 1 FOLLOWING) AS c FROM (SELECT nullIf(toInt32(number * number % 7), 2) AS x FROM numbers(7)) ORDER BY x;
--| x	c
--| Nullable(Int32)	UInt64
--| 0	3
--| 1	3
--| 1	3
--| 4	2
--| 4	2
--| \N	2
--| \N	2

-- case window_partitions_across_blocks
SELECT sum(r), max(c) FROM (SELECT row_number() OVER w AS r, count() OVER w AS c FROM numbers(200000) WINDOW w AS (PARTITION BY intDiv(number, 70000)));
--| sum(r)	max(c)
--| UInt64	UInt64
--| 6700100000	70000

-- case join_hot_key
SELECT count(), sum(a.number), sum(b.number) FROM numbers(3) AS a JOIN numbers(100000) AS b ON a.number % 2 = b.number * 0;
--| count()	sum(number)	sum(b.number)
--| UInt64	UInt64	UInt64
--| 200000	200000	9999900000

-- case join_any_with_condition
SELECT a.number, b.number FROM numbers(4) AS a LEFT ANY JOIN numbers(8) AS b ON a.number % 2 = b.number % 2 AND b.number > a.number + 4 ORDER BY 1;
--| number	b.number
--| UInt64	UInt64
--| 0	6
--| 1	7
--| 2	0
--| 3	0

-- case join_constant_of_unmatched_side
SELECT number, c FROM numbers(2) AS a LEFT JOIN (SELECT 1 AS k, 'x' AS c) AS b ON number = k ORDER BY number;
--| number	c
--| UInt64	String
--| 0	
--| 1	x

-- case except_all_counts
SELECT number % 3 AS x FROM numbers(8) EXCEPT SELECT number % 2 FROM numbers(3);
--| x
--| UInt8
--| 2
--| 1
--| 2
--| 0
--| 1

-- case recursive_with_join
WITH RECURSIVE up AS (SELECT toUInt64(37) AS n UNION ALL SELECT intDiv(e.number, 2) FROM up JOIN numbers(100) AS e ON e.number = up.n WHERE n > 1) SELECT n FROM up ORDER BY n;
--| n
--| UInt64
--| 1
--| 2
--| 4
--| 9
--| 18
--| 37

-- case alias_swap
SELECT a AS b, b AS a FROM (SELECT 1 AS a, 2 AS b);
--| b	a
--| UInt8	UInt8
--| 2	1

-- case alias_of_random_value
SELECT count() FROM (SELECT rand() % 2 AS r FROM numbers(1000) WHERE r = 1) WHERE r = 0;
--| count()
--| UInt64
--| 0

-- case lambda_forms
SELECT arrayMap((k, v) -> k + v, [(1, 2), (3, 4)]) AS a, arrayMap(negate, [1, 2]) AS b;
--| a	b
--| Array(UInt16)	Array(Int16)
--| [3,7]	[-1,-2]

-- case null_into_array_result
SELECT splitByChar(',', nullIf(toString(number), '1')) AS a FROM numbers(2);
--| a
--| Array(String)
--| ['0']
--| ['']

-- case group_by_empty_tuple
SELECT count() FROM numbers(0) GROUP BY ();
--| count()
--| UInt64
SELECT count() FROM numbers(3) GROUP BY tuple();
--| count()
--| UInt64
--| 3

-- case correlated_exists
SELECT number FROM numbers(5) AS t WHERE EXISTS (SELECT 1 FROM numbers(9) AS u WHERE u.number = t.number * 3 AND u.number > 0) ORDER BY 1;
--| number
--| UInt64
--| 1
--| 2
SELECT number FROM numbers(5) AS t WHERE NOT EXISTS (SELECT * FROM numbers(3) AS u WHERE u.number > t.number) ORDER BY 1;
--| number
--| UInt64
--| 2
--| 3
--| 4

-- case correlated_scalar
SELECT number, (SELECT count() FROM numbers(4) AS u WHERE u.number % 2 = t.number) AS c, (SELECT u.number FROM numbers(4) AS u WHERE u.number = t.number + 2) AS v FROM numbers(3) AS t ORDER BY 1;
--| number	c	v
--| UInt64	Nullable(UInt64)	Nullable(UInt64)
--| 0	2	2
--| 1	2	3
--| 2	\N	\N
SELECT sum(x) FROM (SELECT number AS x, number % 3 AS g FROM numbers(12)) AS t WHERE x > (SELECT 1.2 * avg(number) FROM numbers(12) WHERE number % 3 = g);
--| sum(x)
--| UInt64
--| 51

-- case unknown_name_in_subquery
SELECT (SELECT 1 FROM numbers(1) WHERE nope = 1) FROM numbers(1);
--! 47

-- case constant_keys_in_subtotals
select s, concat(s,'x'), 'a', count() from (select 'a' s from numbers(2)) group by s with rollup order by s;
--| s	concat(s, \'x\')	\'a\'	count()
--| String	String	String	UInt64
--| 	x	a	2
--| a	ax	a	2
select s, count() from (select 'a' s, number n from numbers(2)) group by s with totals;
--| s	count()
--| String	UInt64
--| a	2
--|
--| 	2
select s, n, grouping(s), count() from (select 'a' s, number n from numbers(2)) group by grouping sets ((s), (n)) order by s, n;
--| s	n	grouping(s)	count()
--| String	UInt64	UInt64	UInt64
--| 	0	1	1
--| 	1	1	1
--| a	0	0	2
select s, count() from (select 'a' s from numbers(2)) group by cube(s) order by s settings group_by_use_nulls=1;
--| s	count()
--| Nullable(String)	UInt64
--| a	2
--| \N	2
select 'a' s, count() from numbers(2) group by s with rollup;
--| s	count()
--| String	UInt64
--| a	2
select 'a' s, number, count() from numbers(2) group by s, number with rollup order by 2,3;
--| s	number	count()
--| String	UInt64	UInt64
--| a	0	1
--| a	0	2
--| a	1	1
select 'a' s, number, count() from numbers(2) group by cube(number, s) order by 2,3;
--| s	number	count()
--| String	UInt64	UInt64
--| a	0	1
--| a	0	2
--| a	1	1

-- case empty_arrays_deepen_only_in_literals
SELECT [[[1]], []] AS a, [[[[1]]], [[]], [[], []]] AS b, [[], [['x']]] AS c;
--| a	b	c
--| Array(Array(Array(UInt8)))	Array(Array(Array(Array(UInt8))))	Array(Array(Array(String)))
--| [[[1]],[]]	[[[[1]]],[[]],[[],[]]]	[[],[['x']]]
SELECT CAST([] AS Array(Array(Array(UInt8)))) AS a;
--| a
--| Array(Array(Array(UInt8)))
--| []
SELECT CAST([[]] AS Array(Array(Array(UInt8))));
--! 53
SELECT arrayConcat([[]], [[[1]]]);
--! 53
