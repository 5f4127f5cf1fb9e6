-- case numericIndexedVectorPointwiseAdd_1
WITH numericIndexedVectorBuild(CAST(map(1, 12, 4, 40, 7, 6, 900, 8), 'Map(UInt32, Int32)')) AS v, numericIndexedVectorBuild(CAST(map(1, 3, 4, 40, 7, 18, 55, 2), 'Map(UInt32, Int32)')) AS w SELECT mapSort(mapFilter((k, x) -> x != 0, numericIndexedVectorToMap(numericIndexedVectorPointwiseAdd(v, w)))) AS r;
--| r
--| Map(UInt32, Int32)
--| {1:15,4:80,7:24,55:2,900:8}

-- case numericIndexedVectorPointwiseSubtract_1
WITH numericIndexedVectorBuild(CAST(map(1, 12, 4, 40, 7, 6, 900, 8), 'Map(UInt32, Int32)')) AS v, numericIndexedVectorBuild(CAST(map(1, 3, 4, 40, 7, 18, 55, 2), 'Map(UInt32, Int32)')) AS w SELECT mapSort(mapFilter((k, x) -> x != 0, numericIndexedVectorToMap(numericIndexedVectorPointwiseSubtract(v, w)))) AS r;
--| r
--| Map(UInt32, Int32)
--| {1:9,7:-12,55:-2,900:8}

-- case numericIndexedVectorPointwiseMultiply_1
WITH numericIndexedVectorBuild(CAST(map(1, 12, 4, 40, 7, 6, 900, 8), 'Map(UInt32, Int32)')) AS v, numericIndexedVectorBuild(CAST(map(1, 3, 4, 40, 7, 18, 55, 2), 'Map(UInt32, Int32)')) AS w SELECT mapSort(mapFilter((k, x) -> x != 0, numericIndexedVectorToMap(numericIndexedVectorPointwiseMultiply(v, w)))) AS r;
--| r
--| Map(UInt32, Int32)
--| {1:36,4:1600,7:108}

-- case numericIndexedVectorPointwiseDivide_1
WITH numericIndexedVectorBuild(CAST(map(1, 12, 4, 40, 7, 6, 900, 8), 'Map(UInt32, Int32)')) AS v, numericIndexedVectorBuild(CAST(map(1, 3, 4, 40, 7, 18, 55, 2), 'Map(UInt32, Int32)')) AS w SELECT mapSort(mapFilter((k, x) -> x != 0, numericIndexedVectorToMap(numericIndexedVectorPointwiseDivide(v, w)))) AS r;
--| r
--| Map(UInt32, Int32)
--| {1:4,4:1}

-- case numericIndexedVectorPointwiseEqual_1
WITH numericIndexedVectorBuild(CAST(map(1, 12, 4, 40, 7, 6, 900, 8), 'Map(UInt32, Int32)')) AS v, numericIndexedVectorBuild(CAST(map(1, 3, 4, 40, 7, 18, 55, 2), 'Map(UInt32, Int32)')) AS w SELECT mapSort(mapFilter((k, x) -> x != 0, numericIndexedVectorToMap(numericIndexedVectorPointwiseEqual(v, w)))) AS r;
--| r
--| Map(UInt32, Int32)
--| {4:1}

-- case numericIndexedVectorPointwiseLess_1
WITH numericIndexedVectorBuild(CAST(map(1, 12, 4, 40, 7, 6, 900, 8), 'Map(UInt32, Int32)')) AS v, numericIndexedVectorBuild(CAST(map(1, 3, 4, 40, 7, 18, 55, 2), 'Map(UInt32, Int32)')) AS w SELECT mapSort(mapFilter((k, x) -> x != 0, numericIndexedVectorToMap(numericIndexedVectorPointwiseLess(v, w)))) AS r;
--| r
--| Map(UInt32, Int32)
--| {7:1,55:1}

-- case numericIndexedVectorPointwiseLessEqual_1
WITH numericIndexedVectorBuild(CAST(map(1, 12, 4, 40, 7, 6, 900, 8), 'Map(UInt32, Int32)')) AS v, numericIndexedVectorBuild(CAST(map(1, 3, 4, 40, 7, 18, 55, 2), 'Map(UInt32, Int32)')) AS w SELECT mapSort(mapFilter((k, x) -> x != 0, numericIndexedVectorToMap(numericIndexedVectorPointwiseLessEqual(v, w)))) AS r;
--| r
--| Map(UInt32, Int32)
--| {4:1,7:1,55:1}

-- case numericIndexedVectorPointwiseGreater_1
WITH numericIndexedVectorBuild(CAST(map(1, 12, 4, 40, 7, 6, 900, 8), 'Map(UInt32, Int32)')) AS v, numericIndexedVectorBuild(CAST(map(1, 3, 4, 40, 7, 18, 55, 2), 'Map(UInt32, Int32)')) AS w SELECT mapSort(mapFilter((k, x) -> x != 0, numericIndexedVectorToMap(numericIndexedVectorPointwiseGreater(v, w)))) AS r;
--| r
--| Map(UInt32, Int32)
--| {1:1,900:1}

-- case numericIndexedVectorPointwiseGreaterEqual_1
WITH numericIndexedVectorBuild(CAST(map(1, 12, 4, 40, 7, 6, 900, 8), 'Map(UInt32, Int32)')) AS v, numericIndexedVectorBuild(CAST(map(1, 3, 4, 40, 7, 18, 55, 2), 'Map(UInt32, Int32)')) AS w SELECT mapSort(mapFilter((k, x) -> x != 0, numericIndexedVectorToMap(numericIndexedVectorPointwiseGreaterEqual(v, w)))) AS r;
--| r
--| Map(UInt32, Int32)
--| {1:1,4:1,900:1}

-- case numericIndexedVectorPointwiseAdd_2
WITH numericIndexedVectorBuild(CAST(map(2, 1.5, 3, 4, 10, 20.25), 'Map(UInt16, Float64)')) AS v SELECT mapSort(numericIndexedVectorToMap(numericIndexedVectorPointwiseAdd(v, 4))) AS r;
--| r
--| Map(UInt16, Float64)
--| {2:5.5,3:8,10:24.25}

-- case numericIndexedVectorPointwiseSubtract_2
WITH numericIndexedVectorBuild(CAST(map(2, 1.5, 3, 4, 10, 20.25), 'Map(UInt16, Float64)')) AS v SELECT mapSort(numericIndexedVectorToMap(numericIndexedVectorPointwiseSubtract(v, 4))) AS r;
--| r
--| Map(UInt16, Float64)
--| {2:-2.5,3:0,10:16.25}

-- case numericIndexedVectorPointwiseDivide_2
WITH numericIndexedVectorBuild(CAST(map(2, 1.5, 3, 4, 10, 20.25), 'Map(UInt16, Float64)')) AS v SELECT mapSort(numericIndexedVectorToMap(numericIndexedVectorPointwiseDivide(v, 4))) AS r;
--| r
--| Map(UInt16, Float64)
--| {2:0.375,3:1,10:5.0625}

-- case numericIndexedVectorPointwiseNotEqual_2
WITH numericIndexedVectorBuild(CAST(map(2, 1.5, 3, 4, 10, 20.25), 'Map(UInt16, Float64)')) AS v SELECT mapSort(numericIndexedVectorToMap(numericIndexedVectorPointwiseNotEqual(v, 4))) AS r;
--| r
--| Map(UInt16, Float64)
--| {2:1,10:1}

-- case numericIndexedVectorPointwiseLess_2
WITH numericIndexedVectorBuild(CAST(map(2, 1.5, 3, 4, 10, 20.25), 'Map(UInt16, Float64)')) AS v SELECT mapSort(numericIndexedVectorToMap(numericIndexedVectorPointwiseLess(v, 4))) AS r;
--| r
--| Map(UInt16, Float64)
--| {2:1}

-- case numericIndexedVectorPointwiseGreaterEqual_2
WITH numericIndexedVectorBuild(CAST(map(2, 1.5, 3, 4, 10, 20.25), 'Map(UInt16, Float64)')) AS v SELECT mapSort(numericIndexedVectorToMap(numericIndexedVectorPointwiseGreaterEqual(v, 4))) AS r;
--| r
--| Map(UInt16, Float64)
--| {3:1,10:1}

-- case numericIndexedVectorCardinality_1
SELECT m, numericIndexedVectorCardinality(numericIndexedVectorBuild(m)) FROM values('m Map(UInt32, Int64)', map(1, 5, 8, -2, 70000, 100), map(3, 9));
--| m	numericIndexedVectorCardinality(numericIndexedVectorBuild(m))
--| Map(UInt32, Int64)	UInt64
--| {1:5,8:-2,70000:100}	3
--| {3:9}	1

-- case numericIndexedVectorBuild_1
SELECT m, mapSort(numericIndexedVectorToMap(numericIndexedVectorBuild(m))) AS r, toTypeName(numericIndexedVectorBuild(m)) AS type FROM values('m Map(UInt8, Int16)', map(9, 5, 2, -7), map(0, 1));
--| m	r	type
--| Map(UInt8, Int16)	Map(UInt8, Int16)	String
--| {9:5,2:-7}	{2:-7,9:5}	AggregateFunction(groupNumericIndexedVector, UInt8, Int16)
--| {0:1}	{0:1}	AggregateFunction(groupNumericIndexedVector, UInt8, Int16)

-- case numericIndexedVectorBuild_2
SELECT m, mapSort(numericIndexedVectorToMap(numericIndexedVectorBuild(m))) AS r, toTypeName(numericIndexedVectorBuild(m)) AS type FROM values('m Map(UInt8, Float32)', map(9, 5, 2, -7), map(0, 1));
--| m	r	type
--| Map(UInt8, Float32)	Map(UInt8, Float32)	String
--| {9:5,2:-7}	{2:-7,9:5}	AggregateFunction(groupNumericIndexedVector, UInt8, Float32)
--| {0:1}	{0:1}	AggregateFunction(groupNumericIndexedVector, UInt8, Float32)

-- case numericIndexedVectorGetValue_1
SELECT number, numericIndexedVectorGetValue(numericIndexedVectorBuild(mapFromArrays([1, 3], [11, 33])), toUInt8(number)) FROM numbers(4);
--| number	numericIndexedVectorGetValue(numericIndexedVectorBuild(mapFromArrays([1, 3], [11, 33])), toUInt8(number))
--| UInt64	UInt8
--| 0	0
--| 1	11
--| 2	0
--| 3	33

-- case numericIndexedVectorGetValue_2
SELECT m, numericIndexedVectorGetValue(numericIndexedVectorBuild(m), 8) FROM values('m Map(UInt32, Float64)', map(8, 2.5), map(3, 9));
--| m	numericIndexedVectorGetValue(numericIndexedVectorBuild(m), 8)
--| Map(UInt32, Float64)	Float64
--| {8:2.5}	2.5
--| {3:9}	0

-- case numericIndexedVectorShortDebugString_1
WITH numericIndexedVectorShortDebugString(numericIndexedVectorBuild(mapFromArrays([4, 6], [15, 25]))) AS j SELECT JSONExtractString(j, 'vector_type') AS kind, JSONExtractInt(j, 'integer_bit_num') AS integer_bits, JSONExtractInt(j, 'fraction_bit_num') AS fraction_bits, JSONExtractInt(j, 'non_zero_indexes_info', 'total_cardinality') AS n, JSONExtractFloat(j, 'non_zero_indexes_info', 'all_value_sum') AS total;
--| kind	integer_bits	fraction_bits	n	total
--| String	Int64	Int64	Int64	Float64
--| BSI	8	0	2	40

-- case numericIndexedVectorShortDebugString_2
WITH numericIndexedVectorShortDebugString(numericIndexedVectorBuild(mapFromArrays([4, 6], [1.5, 300]))) AS j SELECT JSONExtractString(j, 'vector_type') AS kind, JSONExtractInt(j, 'integer_bit_num') AS integer_bits, JSONExtractInt(j, 'fraction_bit_num') AS fraction_bits, JSONExtractInt(j, 'non_zero_indexes_info', 'total_cardinality') AS n, JSONExtractFloat(j, 'non_zero_indexes_info', 'all_value_sum') AS total;
--| kind	integer_bits	fraction_bits	n	total
--| String	Int64	Int64	Int64	Float64
--| BSI	40	24	2	301.5

-- case numericIndexedVectorAllValueSum_2
SELECT numericIndexedVectorAllValueSum(v) AS total, numericIndexedVectorCardinality(v) AS n, mapSort(numericIndexedVectorToMap(v)) AS m FROM (SELECT groupNumericIndexedVectorState(toUInt32(number * 1000), toInt64(number + 1)) AS v FROM numbers(9));
--| total	n	m
--| Float64	UInt64	Map(UInt32, Int64)
--| 45	9	{0:1,1000:2,2000:3,3000:4,4000:5,5000:6,6000:7,7000:8,8000:9}

-- case numericIndexedVectorAllValueSum_4
SELECT numericIndexedVectorAllValueSum(v) AS total, numericIndexedVectorCardinality(v) AS n, mapSort(numericIndexedVectorToMap(v)) AS m FROM (SELECT groupNumericIndexedVectorState('BSI', 16, 2)(toUInt16(number), (number + 1) / 4) AS v FROM numbers(9));
--| total	n	m
--| Float64	UInt64	Map(UInt16, Float64)
--| 11.25	9	{0:0.25,1:0.5,2:0.75,3:1,4:1.25,5:1.5,6:1.75,7:2,8:2.25}

-- case numericIndexedVectorCardinality_error_1
SELECT numericIndexedVectorCardinality([1]);
--! 43
