-- case extremes_with_null_and_nan
SELECT arrayMin(a) AS least, arrayMax(a) AS most FROM values('a Array(Nullable(Float64))', [nan, 1, NULL, 2], [nan], [NULL], []);
--| least	most
--| Nullable(Float64)	Nullable(Float64)
--| 1	2
--| nan	nan
--| \N	\N
--| \N	\N
SELECT arrayMax([[1], [NULL]]) AS most, arrayMin([[1], [NULL]]) AS least, arrayMax([9007199254740992, 9007199254740993]) AS big;
--| most	least	big
--| Array(Nullable(UInt8))	Array(Nullable(UInt8))	UInt64
--| [1]	[1]	9007199254740993
SELECT arrayMax([]);
--! 43

-- case totals_keep_the_limits_of_their_type
SELECT arrayAvg(CAST(['-2.5', '0', '0'], 'Array(Decimal(9, 2))')) AS mean, arrayProduct(range(1, 26)) AS wrapped, arrayProduct([toInt128(-3), 4]) AS wide;
--| mean	wrapped	wide
--| Float64	Float64	Float64
--| -0.83	7034535277573964000	-12

-- case difference_types
SELECT arrayDifference([toInt8(-128), toInt8(127)]) AS a, arrayDifference([inf, 1]) AS b, arrayDifference([toDateTime64(3, 2), toDateTime64(1, 2)]) AS c;
--| a	b	c
--| Array(Int16)	Array(Float64)	Array(Decimal(18, 2))
--| [0,255]	[0,-inf]	[0,-2]

-- case zeros_and_nan_in_searches
SELECT has([nan, 0.], x) AS found, hasAny([nan, 0.], [x]) AS shared, arrayUniq([x, 0., nan]) AS n FROM values('x Float64', nan, -0., 1);
--| found	shared	n
--| UInt8	UInt8	UInt32
--| 0	0	2
--| 1	1	3
--| 0	0	3

-- case intersection_type_and_order
SELECT arrayIntersect([true], [toUInt16(1)]) AS a, arrayIntersect([-1, 1], [18446744073709551615, 1]) AS b, arrayIntersect([1.5, 1], [1]) AS c;
--| a	b	c
--| Array(UInt8)	Array(Int16)	Array(UInt8)
--| [1]	[1]	[1]
SELECT arrayIntersect([3, 1, 2], [number, 2, 3]) AS r FROM numbers(2);
--| r
--| Array(UInt8)
--| [3,2]
--| [3,1,2]

-- case seeded_shuffles
SELECT arrayShuffle(range(10), 42) AS a, arrayPartialShuffle(range(10), 2, 42) AS b FROM numbers(2);
--| a	b
--| Array(UInt8)	Array(UInt8)
--| [4,8,6,1,3,7,0,9,2,5]	[4,8,2,3,0,5,6,7,1,9]
--| [8,1,4,7,6,5,9,0,2,3]	[7,6,2,3,4,5,1,0,8,9]

-- case rotation_by_a_huge_count
SELECT arrayRotateLeft([1, 2, 3], 9007199254740993) AS a, arrayShiftRight([1, 2, 3], 9007199254740993) AS b;
--| a	b
--| Array(UInt8)	Array(UInt8)
--| [1,2,3]	[0,0,0]

-- case padding_without_a_type
SELECT arrayResize([], 2);
--! 48

-- case ranked_arrays_of_unequal_depth
SELECT arrayEnumerateUniqRanked(1, [[1, 2], [1], [1]], 2, [5, 5, 6], 1) AS r;
--| r
--| Array(Array(UInt32))
--| [[1,1],[2],[1]]

-- case weighted_edits_pair_equal_elements
SELECT arrayLevenshteinDistanceWeighted([255, 1, 255, 200, 1], [1, 255, 200], [255, 0, 0, 0, 1], [0, 0, 1]) AS r;
--| r
--| Float64
--| 256

-- case partial_areas
SELECT arrayROCAUC(s, l, false, [1, 1, 5, 5]) AS roc, arrayAUCPR(s, l, [1, 1, 5]) AS pr FROM values('s Array(Float64), l Array(UInt8)', ([1, 2, 3], [1, 0, 1]), ([], []));
--| roc	pr
--| Float64	Float64
--| 2	0.2533333333333333
--| nan	0

-- case low_cardinality_survives
SELECT mapConcat(m, m) AS a, mapFilter((k, v) -> v, m) AS b, emptyArrayToSingle([toLowCardinality('a')]) AS c FROM values('m Map(LowCardinality(String), UInt8)', map('a', 1));
--| a	b	c
--| Map(LowCardinality(String), UInt8)	Map(LowCardinality(String), UInt8)	Array(LowCardinality(String))
--| {'a':1,'a':1}	{'a':1}	['a']

-- case series_with_repeated_keys
SELECT mapPopulateSeries(map(2, 9, 2, 3, 5, 1), 4) AS r;
--| r
--| Map(UInt8, UInt8)
--| {2:3,3:0,4:0}

-- case quotes_among_pairs
SELECT extractKeyValuePairs('a:x"y" b"c":1 "":2 d:"e"f:3 g:"open') AS a, extractKeyValuePairs('a:x"y" d:2', ':', ' ', '"', 'INVALID') AS b, extractKeyValuePairs('a:x"y"', ':', ' ', '"', 'ACCEPT') AS c;
--| a	b	c
--| Map(String, String)	Map(String, String)	Map(String, String)
--| {'a':'y','c':'1','d':'e'}	{'d':'2'}	{'a':'x"y"'}

-- case untuple_names
SELECT untuple(t), untuple(t) AS u, plus(untuple(t)) FROM (SELECT CAST((1, 2), 'Tuple(a Int8, b Int8)') AS t);
--| tupleElement(t, \'a\')	tupleElement(t, \'b\')	u.a	u.b	plus(tupleElement(t, \'a\'), tupleElement(t, \'b\'))
--| Int8	Int8	Int8	Int8	Int16
--| 1	2	1	2	3
SELECT untuple(1);
--! 1

-- case function_as_lambda
SELECT arrayMap(plus, [(1, 2)]), arrayFold(plus, [1, 2], toUInt64(0)), unnest([true]);
--| arrayMap(lambda(tuple(__function_ref_arg_0, __function_ref_arg_1), plus(__function_ref_arg_0, __function_ref_arg_1)), [(1, 2)])	arrayFold(lambda(tuple(__function_ref_arg_0, __function_ref_arg_1), plus(__function_ref_arg_0, __function_ref_arg_1)), [1, 2], toUInt64(0))	unnest([1])
--| Array(UInt16)	UInt64	Bool
--| [3]	3	true

-- case distances_with_a_constant
SELECT L2Distance(v, [toFloat32(1), 2, 3]) AS l2, LinfDistance([0, 0, 1], v) AS linf, cosineDistance(v, [1., 0, 0]) AS cosine FROM values('v Array(Float32)', [1, 2, 3], [4, 6, 3]);
--| l2	linf	cosine
--| Float32	Float32	Float64
--| 0	2	0.7327387580875756
--| 5	6	0.4878524802684161
SELECT L2Distance(range(number), [1]) FROM numbers(2);
--! 190

-- case bitmap_order
SELECT bitmapToArray(bitmapBuild(range(16, -18, -1))) AS large, bitmapToArray(bitmapAnd(bitmapBuild(reverse(range(40))), bitmapBuild(range(9, 40, 10)))) AS shrunk, bitmapMax(bitmapBuild([3, -2])) AS most;
--| large	shrunk	most
--| Array(Int16)	Array(UInt8)	UInt64
--| [0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,-17,-16,-15,-14,-13,-12,-11,-10,-9,-8,-7,-6,-5,-4,-3,-2,-1]	[9,19,29,39]	65534
SELECT bitmapTransform(bitmapBuild([1]), [1], [-1]);
--! 43

-- case stored_bitmaps
CREATE TABLE visits (day UInt8, users AggregateFunction(groupBitmap, UInt32)) ENGINE = AggregatingMergeTree ORDER BY day;
INSERT INTO visits SELECT number % 3, groupBitmapState(toUInt32(number % 50)) FROM numbers(100) GROUP BY 1;
INSERT INTO visits SELECT 0, bitmapBuild([toUInt32(7), 900]);
SELECT day, groupBitmapMerge(users) AS n FROM visits GROUP BY day ORDER BY day;
--| day	n
--| UInt8	UInt32
--| 0	35
--| 1	33
--| 2	33
SELECT groupBitmapAnd(users) AS always, groupBitmapXor(users) AS odd, bitmapMax(groupBitmapOrState(users)) AS most FROM visits;
--| always	odd	most
--| UInt32	UInt32	UInt64
--| 0	2	900
