-- case cast_keeps_simple_aggregation
SELECT CAST(1 AS SimpleAggregateFunction(any, Nullable(UInt8))) AS a, CAST('x' AS SimpleAggregateFunction(any, LowCardinality(String))) AS b, CAST(toDateTime(1) AS SimpleAggregateFunction(max, Nullable(DateTime))) AS c, CAST(toDateTime(1, 'Asia/Tokyo') AS SimpleAggregateFunction(max, Nullable(DateTime))) AS d;
--| a	b	c	d
--| SimpleAggregateFunction(any, Nullable(UInt8))	SimpleAggregateFunction(any, LowCardinality(String))	SimpleAggregateFunction(max, Nullable(DateTime))	Nullable(DateTime(\'Asia/Tokyo\'))
--| 1	x	1970-01-01 00:00:01	1970-01-01 09:00:01

-- case accurate_casts_at_the_edges
SELECT accurateCastOrNull(x, 'UInt8') AS a, accurateCastOrNull(x, 'Int32') AS b, accurateCastOrNull(x, 'Int64') AS c, accurateCastOrNull(x, 'UInt64') AS d, accurateCastOrDefault(x, 'Float32') AS e FROM (SELECT arrayJoin([255., 256., -1., 0.5, 0.1, -2147483648., 2147483648., -9223372036854775808., 18446744073709551616., inf, nan]) AS x);
--| a	b	c	d	e
--| Nullable(UInt8)	Nullable(Int32)	Nullable(Int64)	Nullable(UInt64)	Float32
--| 255	255	255	255	255
--| \N	256	256	256	256
--| \N	-1	-1	\N	-1
--| \N	\N	\N	\N	0.5
--| \N	\N	\N	\N	0
--| \N	-2147483648	-2147483648	\N	-2147483600
--| \N	\N	2147483648	2147483648	2147483600
--| \N	\N	-9223372036854775808	\N	-9223372000000000000
--| \N	\N	\N	\N	18446744000000000000
--| \N	\N	\N	\N	inf
--| \N	\N	\N	\N	nan
SELECT accurateCastOrNull(x, 'UInt64') AS a, accurateCastOrNull(x, 'Int8') AS b, accurateCastOrNull(x, 'Float64') AS c FROM (SELECT arrayJoin([-1, 128, 9007199254740993]::Array(Int64)) AS x);
--| a	b	c
--| Nullable(UInt64)	Nullable(Int8)	Nullable(Float64)
--| \N	-1	-1
--| 128	\N	128
--| 9007199254740993	\N	\N

-- case null_of_dynamic_matches_null
SELECT x IS NOT DISTINCT FROM NULL AS a, isDistinctFrom(nullIf(materialize(1), 1), x) AS b, CASE x WHEN 1 THEN 'one' WHEN NULL THEN 'null' ELSE 'other' END AS c, CASE 1 WHEN x THEN 'one' ELSE 'other' END AS d, arrayRemove([x], NULL) AS e, visibleWidth(x) AS f FROM (SELECT arrayJoin([1::Int64::Dynamic, NULL]) AS x);
--| a	b	c	d	e	f
--| UInt8	UInt8	String	String	Array(Dynamic)	UInt64
--| 0	1	one	one	[1]	1
--| 1	0	null	other	[]	4

-- case fields_of_a_null_tuple
SELECT x.1 AS a, x.2 AS b, x.3 AS c FROM (SELECT nullIf(materialize((1::Dynamic, 2, [1])), (1::Dynamic, 2, [1])) AS x);
--| a	b	c
--| Dynamic	Nullable(UInt8)	Array(UInt8)
--| \N	\N	[]

-- case literal_of_unlike_items_can_be_cast
SELECT CAST([1, NULL, 'a'] AS Array(Dynamic)) AS a, [[1, 'a'], [NULL]]::Array(Array(Dynamic)) AS b, CAST([1, 'a'], 'Array(String)') AS c;
--| a	b	c
--| Array(Dynamic)	Array(Array(Dynamic))	Array(String)
--| [1,NULL,'a']	[[1,'a'],[NULL]]	['1','a']

-- case if_drops_low_cardinality_from_a_variant
SELECT if(number = 1, toLowCardinality('1'), 5) AS x FROM numbers(2);
--| x
--| Variant(String, UInt8)
--| 5
--| 1

-- case intersection_with_dynamic
SELECT arrayIntersect([1::Dynamic], [1]);
--! 386
