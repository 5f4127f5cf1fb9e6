-- case mapped_arrays_types
SELECT sumMap([1,2],[1,NULL]), minMap([1,2,2],[NULL,0,3]), sumMap([1,2],[0,1]), maxMap([1],['a']), sumMap([1],[toFloat32(1)]), sumMapWithOverflow([1,1],[200,100]), sumMapFiltered([1,300])([1,2],[3,4]), sumMap([1],[toDecimal32(1,1)]), sumMap([1],[true]);
--| sumMap([1, 2], [1, NULL])	minMap([1, 2, 2], [NULL, 0, 3])	sumMap([1, 2], [0, 1])	maxMap([1], [\'a\'])	sumMap([1], [toFloat32(1)])	sumMapWithOverflow([1, 1], [200, 100])	sumMapFiltered([1, 300])([1, 2], [3, 4])	sumMap([1], [toDecimal32(1, 1)])	sumMap([1], [1])
--| Tuple(Array(UInt8), Array(UInt64))	Tuple(Array(UInt8), Array(UInt8))	Tuple(Array(UInt8), Array(UInt64))	Tuple(Array(UInt8), Array(String))	Tuple(Array(UInt8), Array(Float64))	Tuple(Array(UInt8), Array(UInt8))	Tuple(Array(UInt8), Array(UInt64))	Tuple(Array(UInt8), Array(Decimal(9, 1)))	Tuple(Array(UInt8), Array(UInt64))
--| ([1],[1])	([1,2],[0,0])	([2],[1])	([1],['a'])	([1],[1])	([1],[44])	([1],[3])	([1],[1])	([1],[1])
SELECT sumMap([1,NULL],[1,2]), sumMap([[1]],[1]), sumMap([1.5],[1]), sumMap([(1,2)],[1]), minMap([1],[[1]]), sumMap([toLowCardinality('a')],[1]);
--| sumMap([1, NULL], [1, 2])	sumMap([[1]], [1])	sumMap([1.5], [1])	sumMap([(1, 2)], [1])	minMap([1], [[1]])	sumMap([toLowCardinality(\'a\')], [1])
--| Tuple(Array(Nullable(UInt8)), Array(UInt64))	Tuple(Array(Array(UInt8)), Array(UInt64))	Tuple(Array(Float64), Array(UInt64))	Tuple(Array(Tuple(UInt8, UInt8)), Array(UInt64))	Tuple(Array(UInt8), Array(Array(UInt8)))	Tuple(Array(String), Array(UInt64))
--| ([NULL,1],[2,1])	([[1]],[1])	([1.5],[1])	([(1,2)],[1])	([1],[[1]])	(['a'],[1])
SELECT sumMap(map(1,0,2,NULL)), sumMap(map(toDate(1),1)), minMap(map('a',[1])), sumMap(map(toFixedString('a',2),1));
--| sumMap(map(1, 0, 2, NULL))	sumMap(map(toDate(1), 1))	minMap(map(\'a\', [1]))	sumMap(map(toFixedString(\'a\', 2), 1))
--| Map(UInt8, Nullable(UInt64))	Map(Date, UInt64)	Map(String, Array(UInt8))	Map(FixedString(2), UInt64)
--| {1:0,2:NULL}	{'1970-01-02':1}	{'a':[1]}	{'a\0':1}
SELECT sumMap([1],['a']);
--! 43
SELECT sumMap([1]);
--! 43
SELECT sumMapFiltered(1)([1],[1]);
--! 43

-- case sumMap_keeps_nullable_zeros
SELECT sumMap([1, 2, 3], [0, NULL, 4]);
--| sumMap([1, 2, 3], [0, NULL, 4])
--| Tuple(Array(UInt8), Array(UInt64))
--| ([1,3],[0,4])

-- case sums_types
SELECT sumKahan(1), sumKahan(toInt8(1)), sumKahan(toDecimal32(1,1)), sumKahan(toFloat32(1)), sumKahan(toInt128(1)), sumWithOverflow(true), sumWithOverflow(toDecimal32(1,1)), sumWithOverflow(toFloat32(1)), sumWithOverflow(CAST('a','Enum8(\'a\'=1)')), sumCount(toNullable(1)), sumCount(true),sumCount(toFloat32(1));
--| sumKahan(1)	sumKahan(toInt8(1))	sumKahan(toDecimal32(1, 1))	sumKahan(toFloat32(1))	sumKahan(toInt128(1))	sumWithOverflow(true)	sumWithOverflow(toDecimal32(1, 1))	sumWithOverflow(toFloat32(1))	sumWithOverflow(CAST(\'a\', \'Enum8(\\\'a\\\'=1)\'))	sumCount(toNullable(1))	sumCount(true)	sumCount(toFloat32(1))
--| Float64	Float64	Decimal(38, 1)	Float64	Float64	UInt8	Decimal(9, 1)	Float32	Int8	Tuple(UInt64, UInt64)	Tuple(UInt64, UInt64)	Tuple(Float64, UInt64)
--| 1	1	1	1	1	1	1	1	1	(1,1)	(1,1)	(1,1)

-- case null_arguments
SELECT argAndMin(toNullable(1),2), argAndMax(NULL,1), argMax((NULL,1),1), argMax((1,1),toNullable(1)), argMax([1],nullIf(1,1));
--| argAndMin(toNullable(1), 2)	argAndMax(NULL, 1)	argMax((NULL, 1), 1)	argMax((1, 1), toNullable(1))	argMax([1], nullIf(1, 1))
--| Nullable(Tuple(UInt8, UInt8))	Nullable(Nothing)	Tuple(Nullable(Nothing), UInt8)	Nullable(Tuple(UInt8, UInt8))	Array(UInt8)
--| (1,2)	\N	(NULL,1)	(1,1)	[]
SELECT sumOrNull(NULL), countOrNull(NULL), sumIf(NULL,1), sumIf(1,NULL), countIf(NULL), groupArray(NULL);
--| sumOrNull(NULL)	countOrNull(NULL)	sumIf(NULL, 1)	sumIf(1, NULL)	countIf(NULL)	groupArray(NULL)
--| Nullable(Nothing)	UInt64	Nullable(Nothing)	UInt64	UInt64	Nullable(Nothing)
--| \N	0	\N	0	0	\N
SELECT groupArrayOrNull(NULL), uniqArray([NULL]), sumForEach([NULL]), groupArrayIf(1,NULL), uniqIf(1,NULL);
--| groupArrayOrNull(NULL)	uniqArray([NULL])	sumForEach([NULL])	groupArrayIf(1, NULL)	uniqIf(1, NULL)
--| Nullable(Nothing)	UInt64	Array(Nullable(Nothing))	Array(UInt8)	UInt64
--| \N	0	[NULL]	[]	0
SELECT sumArray([]);
--! 43

-- case sketches_of_nullable
SELECT uniqCombined(nullIf(1, 1)), uniqCombined64(toNullable(1)), uniqHLL12(nullIf(1, 1)), uniqUpTo(nullIf(1, 1));
--| uniqCombined(nullIf(1, 1))	uniqCombined64(toNullable(1))	uniqHLL12(nullIf(1, 1))	uniqUpTo(nullIf(1, 1))
--| Nullable(UInt64)	Nullable(UInt64)	UInt64	UInt64
--| \N	1	0	0

-- case OrNull_and_OrDefault_order
SELECT sumIf(1, toNullable(0)), sumIf(toNullable(1),0), countOrNull(nullIf(1,1)), uniqOrNull(nullIf(1,1)), sumIfOrNull(1,0), sumOrNullIf(1,0), sumIfOrDefault(1,0), avgIfOrDefault(1,0), sumArrayOrNull(emptyArrayInt8()), sumOrNullArray(emptyArrayInt8()), sumIfOrNull(1,toNullable(0)), sumArrayIf([1],toNullable(0)), countOrDefault(nullIf(1,1));
--| sumIf(1, toNullable(0))	sumIf(toNullable(1), 0)	countOrNull(nullIf(1, 1))	uniqOrNull(nullIf(1, 1))	sumIfOrNull(1, 0)	sumOrNullIf(1, 0)	sumIfOrDefault(1, 0)	avgIfOrDefault(1, 0)	sumArrayOrNull(emptyArrayInt8())	sumOrNullArray(emptyArrayInt8())	sumIfOrNull(1, toNullable(0))	sumArrayIf([1], toNullable(0))	countOrDefault(nullIf(1, 1))
--| UInt64	Nullable(UInt64)	Nullable(UInt64)	Nullable(UInt64)	Nullable(UInt64)	Nullable(UInt64)	UInt64	Float64	Nullable(Int64)	Nullable(Int64)	Nullable(UInt64)	UInt64	UInt64
--| 0	\N	\N	\N	\N	\N	0	nan	0	\N	\N	0	0
SELECT groupArrayOrNull(1), groupArrayOrDefault(1), sumMapOrNull([1],[1]), toTypeName(sumOrNullState(1)), sumForEachOrDefault([1]), toTypeName(sumStateOrNull(1));
--| groupArrayOrNull(1)	groupArrayOrDefault(1)	sumMapOrNull([1], [1])	toTypeName(sumOrNullState(1))	sumForEachOrDefault([1])	toTypeName(sumStateOrNull(1))
--| Array(UInt8)	Array(UInt8)	Nullable(Tuple(Array(UInt8), Array(UInt64)))	String	Array(UInt64)	String
--| [1]	[1]	([1],[1])	AggregateFunction(sumOrNull, UInt8)	[1]	AggregateFunction(sumOrNull, UInt8)

-- case null_for_empty
SELECT sum(number), count(), uniq(number), groupArray(number), sumIf(number, 0) FROM numbers(0) SETTINGS aggregate_functions_null_for_empty = 1;
--| sum(number)	count()	uniq(number)	groupArray(number)	sumIf(number, 0)
--| Nullable(UInt64)	UInt64	UInt64	Array(UInt64)	Nullable(UInt64)
--| \N	0	0	[]	\N
SELECT sumMerge(x) FROM (SELECT sumState(1) x) SETTINGS aggregate_functions_null_for_empty=1;
--| sumMerge(x)
--| Nullable(UInt64)
--| 1

-- case Resample_edges
SELECT sumResample(0,3,1)(nullIf(number,1),number), sumResample(0,5,2)(number,nullIf(number,1)), sumResample(-2,2,1)(1,toInt8(number)-1), sumResample(3,1,1)(1,number), sumOrNullResample(0,5,1)(1,number) FROM numbers(3);
--| sumResample(0, 3, 1)(nullIf(number, 1), number)	sumResample(0, 5, 2)(number, nullIf(number, 1))	sumResample(-2, 2, 1)(1, minus(toInt8(number), 1))	sumResample(3, 1, 1)(1, number)	sumOrNullResample(0, 5, 1)(1, number)
--| Array(UInt64)	Array(UInt64)	Array(UInt64)	Array(UInt64)	Array(Nullable(UInt64))
--| [0,0,2]	[0,2,0]	[0,1,1,1]	[]	[1,1,1,NULL,NULL]
SELECT sumResample(0,3,0)(1,1);
--! 69
SELECT sumResample(0,3)(1,1);
--! 42
SELECT sumResample(0,3,1)(1,1.5);
--! 43
SELECT sumResample(0,30000000,1)(1,1);
--! 69

-- case ForEach_and_Array_edges
SELECT sumForEach([1,NULL]), sumArrayArray([[1]]), groupArrayForEach([1,2]), toTypeName(sumStateForEach([1])), toTypeName(sumForEachState([1]));
--| sumForEach([1, NULL])	sumArrayArray([[1]])	groupArrayForEach([1, 2])	toTypeName(sumStateForEach([1]))	toTypeName(sumForEachState([1]))
--| Array(Nullable(UInt64))	UInt64	Array(Array(UInt8))	String	String
--| [1,NULL]	1	[[1],[2]]	Array(AggregateFunction(sum, UInt8))	AggregateFunction(sumForEach, Array(UInt8))
SELECT argMaxForEach([1],[1,2]);
--! 190
SELECT countArray();
--! 35

-- case ArgMin_nulls_and_nan
SELECT sumArgMin(number, nullIf(number,0)), sumArgMax(nullIf(number,2), number), countArgMin(1), groupArrayArgMax(number, [number%2]), sumArgMin(number, if(number=0,nan,1.)), sumArgMax(number, if(number=1,nan,1.))  FROM numbers(3);
--| sumArgMin(number, nullIf(number, 0))	sumArgMax(nullIf(number, 2), number)	countArgMin(1)	groupArrayArgMax(number, [modulo(number, 2)])	sumArgMin(number, if(equals(number, 0), nan, 1.))	sumArgMax(number, if(equals(number, 1), nan, 1.))
--| Nullable(UInt64)	Nullable(UInt64)	UInt64	Array(UInt64)	UInt64	UInt64
--| 1	1	3	[1]	3	2

-- case groupArrayLast_is_a_ring
SELECT groupArrayLast(3)(number) FROM numbers(8);
--| groupArrayLast(3)(number)
--| Array(UInt64)
--| [6,7,5]

-- case groupArrayInsertAt_edges
SELECT groupArrayInsertAt('-',4)(toString(number),number*2), groupArrayInsertAt(7)(number,number*2), groupArrayInsertAt(number,1), groupArrayInsertAt(nullIf(number,1),number),groupArrayInsertAt('2020-01-01')(toDate(1),1) FROM numbers(3);
--| groupArrayInsertAt(\'-\', 4)(toString(number), multiply(number, 2))	groupArrayInsertAt(7)(number, multiply(number, 2))	groupArrayInsertAt(number, 1)	groupArrayInsertAt(nullIf(number, 1), number)	groupArrayInsertAt(\'2020-01-01\')(toDate(1), 1)
--| Array(String)	Array(UInt64)	Array(UInt64)	Array(UInt64)	Array(Date)
--| ['0','-','1','-']	[0,7,1,7,2]	[0,0]	[0,0,2]	['2020-01-01','1970-01-02']
SELECT groupArrayInsertAt(1,100000000);
--! 128
SELECT groupArrayInsertAt(300)(1,1);
--! 70
SELECT groupArrayInsertAt(0,3)(number,1) FROM numbers(0);
--| groupArrayInsertAt(0, 3)(number, 1)
--| Array(UInt64)
--| [0,0,0]

-- case moving_types
SELECT groupArrayMovingSum(toInt8(1)), groupArrayMovingSum(toFloat32(1.1)), groupArrayMovingSum(toInt128(1)), groupArrayMovingSum(toDecimal256(1,1)),groupArrayMovingAvg(toInt128(1)), groupArrayMovingAvg(5)(toFloat32(1)), groupArrayMovingAvg(3)(toDecimal32(-1,1)), groupArrayMovingSum(true);
--| groupArrayMovingSum(toInt8(1))	groupArrayMovingSum(toFloat32(1.1))	groupArrayMovingSum(toInt128(1))	groupArrayMovingSum(toDecimal256(1, 1))	groupArrayMovingAvg(toInt128(1))	groupArrayMovingAvg(5)(toFloat32(1))	groupArrayMovingAvg(3)(toDecimal32(-1, 1))	groupArrayMovingSum(true)
--| Array(Int64)	Array(Float64)	Array(Int128)	Array(Decimal(76, 1))	Array(Float64)	Array(Float64)	Array(Decimal(38, 1))	Array(UInt64)
--| [1]	[1.100000023841858]	[1]	[1]	[1]	[0.2]	[-0.3]	[1]

-- case groupConcat_edges
SELECT groupConcat([1,2]), groupConcat(',',1)(number), groupConcat(',')(number,'-'), groupConcat(toFixedString('a',2)), groupConcat(',')(''), groupConcat(',',2)(number,'-'), groupConcat(',')(if(number=0,'','a')) FROM numbers(3);
--| groupConcat([1, 2])	groupConcat(\',\', 1)(number)	groupConcat(\'-\')(number)	groupConcat(toFixedString(\'a\', 2))	groupConcat(\',\')(\'\')	groupConcat(\'-\', 2)(number)	groupConcat(\',\')(if(equals(number, 0), \'\', \'a\'))
--| String	String	String	String	String	String	String
--| [1,2][1,2][1,2]	0	0-1-2	aaa		0-1	a,a

-- case sparkbar_edges
SELECT sparkbar(3)(1,1), sparkbar(5)(toDate(number),1.5), sparkbar(4,toDate(0),toDate(9))(toDate(number),number),sparkbar(3)(number,-1), sparkbar(3)(number,0), sparkbar(9)(number,number), sparkbar(2)(number,number) FROM numbers(5);
--| sparkbar(3)(1, 1)	sparkbar(5)(toDate(number), 1.5)	sparkbar(4, toDate(0), toDate(9))(toDate(number), number)	sparkbar(3)(number, -1)	sparkbar(3)(number, 0)	sparkbar(9)(number, number)	sparkbar(2)(number, number)
--| String	String	String	String	String	String	String
--| █	█████	▃█  			 ▂ ▄ ▆ █ 	▃█
SELECT sparkbar(7)(t, k / 3) FROM (SELECT intDiv(number, 7) AS g, toUInt32(((number * number * 7919 + 431 * number) % 1000003 AS h) % 7) AS t, intDiv(h, 7) % 5 AS e, intDiv(h, 35) % 8 AS k FROM numbers(210)) GROUP BY g ORDER BY g;
--| sparkbar(7)(t, divide(k, 3))
--| String
--| ▄ ▂  ▂█
--| ▄▂█▄  ▂
--| ▂▇▁▂ ▁▁
--| █▃▂    
--| █ ▄ ▆  
--| ▅█▄ ▅ ▃
--| ▄▁ ▅█▅ 
--| ▆▄▇   █
--| ▃▆█  ▅ 
--| ▂▇▂  █ 
--| █ ▇ ▃ ▅
--| ▅▃  █▄ 
--| ▂▆▁  █ 
--| █▃▁  ▃ 
--| █▆  ▃ ▅
--| ▁▄▄  █▃
--| ▂▂█   █
--| ▂  █▃▂▇
--| ▂▁▆  █ 
--| ▄ █   ▅
--| ▄▆█    
--| █ ▄ ▁▃ 
--| ▂▇  ▆▅ 
--| ▅ ▅▃█ ▁
--| ▃▆▆ █▁ 
--| ▅▅▆ ▆█ 
--| ▂ ▇ ▂  
--| ▅  ▁ █▃
--| █ ▇ ▄  
--| ▂▃ █ ▁ 

-- case funnel_modes
SELECT windowFunnel(4, 'strict_once')(t, bitAnd(k, 1), bitAnd(k, 2) > 0, bitAnd(k, 4) > 0, e = 1) AS m0, windowFunnel(4, 'strict_order')(t, bitAnd(k, 1), bitAnd(k, 2) > 0, bitAnd(k, 4) > 0, e = 1) AS m1, windowFunnel(4, 'strict_order', 'allow_reentry')(t, bitAnd(k, 1), bitAnd(k, 2) > 0, bitAnd(k, 4) > 0, e = 1) AS m2, windowFunnel(4, 'strict_deduplication')(t, bitAnd(k, 1), bitAnd(k, 2) > 0, bitAnd(k, 4) > 0, e = 1) AS m3, windowFunnel(4, 'strict_increase')(t, bitAnd(k, 1), bitAnd(k, 2) > 0, bitAnd(k, 4) > 0, e = 1) AS m4 FROM (SELECT intDiv(number, 7) AS g, toUInt32(((number * number * 7919 + 431 * number) % 1000003 AS h) % 7) AS t, intDiv(h, 7) % 5 AS e, intDiv(h, 35) % 8 AS k FROM numbers(210)) GROUP BY g ORDER BY g;
--| m0	m1	m2	m3	m4
--| UInt8	UInt8	UInt8	UInt8	UInt8
--| 4	1	4	2	1
--| 2	1	1	2	2
--| 2	4	4	2	1
--| 3	4	4	3	1
--| 4	4	4	3	3
--| 3	4	4	4	3
--| 3	1	4	2	3
--| 4	4	4	3	1
--| 3	2	2	2	2
--| 4	3	3	3	1
--| 4	4	4	3	1
--| 3	4	4	3	1
--| 4	4	4	3	3
--| 4	4	4	2	1
--| 4	4	4	2	2
--| 2	1	2	2	1
--| 4	2	4	2	3
--| 3	2	3	2	3
--| 3	2	3	2	1
--| 3	4	4	4	1
--| 4	4	4	2	1
--| 4	4	4	2	1
--| 3	1	1	4	1
--| 3	4	4	3	1
--| 3	2	2	2	1
--| 2	1	3	3	1
--| 3	1	3	2	1
--| 2	1	2	2	1
--| 3	1	3	2	1
--| 3	3	3	2	1

-- case sequence_patterns
SELECT sequenceMatch('')(1,1,1), sequenceCount('')(1,1,1), sequenceCount('.*')(1,1,1), sequenceMatch('')(1,0,0), sequenceMatch('.*')(1,0,0), sequenceCount('.*')(1,0,0);
--| sequenceMatch(\'\')(1, 1, 1)	sequenceCount(\'\')(1, 1, 1)	sequenceCount(\'.*\')(1, 1, 1)	sequenceMatch(\'\')(1, 0, 0)	sequenceMatch(\'.*\')(1, 0, 0)	sequenceCount(\'.*\')(1, 0, 0)
--| UInt8	UInt64	UInt64	UInt8	UInt8	UInt64
--| 1	1	1	1	1	0
SELECT sequenceCount('(?1).(?3)')(toUInt32(t + 7 * k), e = 0, e = 1, e > 1) AS p0, sequenceCount('(?1)(?t>9)(?3)')(toUInt32(t + 7 * k), e = 0, e = 1, e > 1) AS p1, sequenceCount('(?3)(?t<=7)(?3)')(toUInt32(t + 7 * k), e = 0, e = 1, e > 1) AS p2, sequenceCount('(?3).*(?t<5)(?3)')(toUInt32(t + 7 * k), e = 0, e = 1, e > 1) AS p3 FROM (SELECT intDiv(number, 7) AS g, toUInt32(((number * number * 7919 + 431 * number) % 1000003 AS h) % 7) AS t, intDiv(h, 7) % 5 AS e, intDiv(h, 35) % 8 AS k FROM numbers(210)) GROUP BY g ORDER BY g;
--| p0	p1	p2	p3
--| UInt64	UInt64	UInt64	UInt64
--| 0	1	0	1
--| 1	1	1	2
--| 1	1	2	2
--| 0	0	2	2
--| 0	0	0	0
--| 0	0	1	2
--| 1	1	0	1
--| 1	1	1	2
--| 1	1	2	2
--| 0	0	2	2
--| 0	0	2	2
--| 0	1	0	1
--| 1	1	1	1
--| 0	1	1	2
--| 0	0	0	1
--| 1	0	0	1
--| 1	1	0	1
--| 0	0	2	3
--| 1	1	1	2
--| 0	0	0	1
--| 1	1	2	2
--| 1	1	2	2
--| 0	1	1	2
--| 1	1	0	2
--| 1	1	1	1
--| 0	0	0	2
--| 1	0	1	2
--| 0	0	1	2
--| 1	0	2	3
--| 1	1	1	1

-- case states_that_fit
SELECT quantileMerge(x) FROM (SELECT quantileState(0.9)(number) x FROM numbers(10));
--| quantileMerge(x)
--| Float64
--| 4.5
SELECT uniqMerge(x) FROM (SELECT uniqIfState(1,1) x);
--! 43
SELECT avgMerge(x) FROM (SELECT sumState(1) x);
--! 43
SELECT topKMerge(2)(x) FROM (SELECT topKState(3)(2) x);
--! 43
SELECT sumMerge(1);
--! 43

-- case state_arithmetic
SELECT finalizeAggregation(s + s), finalizeAggregation(s * 5), finalizeAggregation(0 * s) FROM (SELECT sumState(number) AS s FROM numbers(4));
--| finalizeAggregation(plus(s, s))	finalizeAggregation(multiply(s, 5))	finalizeAggregation(multiply(0, s))
--| UInt64	UInt64	UInt64
--| 12	30	0
SELECT sumState(1) + maxState(1);
--! 421

-- case states_have_no_order
SELECT sumState(1) AS s ORDER BY s;
--! 44
SELECT max(s) FROM (SELECT sumState(1) AS s);
--! 43
SELECT sumState(1) = sumState(1);
--! 43
CREATE TABLE t (s AggregateFunction(sum, UInt8)) ENGINE = MergeTree ORDER BY s;
--! 549

-- case simple_states_keep_their_label
SELECT max(x), argMax(x, 1), anyHeavy(x), sum(x), min(x + 1) FROM (SELECT sumSimpleState(1) AS x);
--| max(x)	argMax(x, 1)	anyHeavy(x)	sum(x)	min(plus(x, 1))
--| SimpleAggregateFunction(sum, UInt64)	SimpleAggregateFunction(sum, UInt64)	SimpleAggregateFunction(sum, UInt64)	UInt64	UInt64
--| 1	1	1	1	2
SELECT sumMapSimpleState([1],[1]), groupArrayArraySimpleState([1]), sumMapSimpleState(map(1,1));
--| sumMapSimpleState([1], [1])	groupArrayArraySimpleState([1])	sumMapSimpleState(map(1, 1))
--| SimpleAggregateFunction(sumMap, Tuple(Array(UInt8), Array(UInt64)))	SimpleAggregateFunction(groupArrayArray, Array(UInt8))	SimpleAggregateFunction(sumMap, Map(UInt8, UInt64))
--| ([1],[1])	[1]	{1:1}

-- case scalar_aggregation
SELECT runningAccumulate(initializeAggregation('sumState',number), intDiv(number,3)) FROM numbers(7) SETTINGS allow_deprecated_error_prone_window_functions=1;
--| runningAccumulate(initializeAggregation(\'sumState\', number), intDiv(number, 3))
--| UInt64
--| 0
--| 1
--| 3
--| 3
--| 7
--| 12
--| 6
SELECT initializeAggregation('sum',NULL), initializeAggregation('max',toLowCardinality('a')), initializeAggregation('sum',nullIf(number,1)) FROM numbers(2);
--| initializeAggregation(\'sum\', NULL)	initializeAggregation(\'max\', toLowCardinality(\'a\'))	initializeAggregation(\'sum\', nullIf(number, 1))
--| Nullable(Nothing)	LowCardinality(String)	Nullable(UInt64)
--| \N	a	0
--| \N	a	\N
SELECT arrayReduce('argMax',[1],[1,2]);
--! 190
SELECT arrayReduce('quantile(0.5',[1]);
--! 63
SELECT arrayReduceInRanges('groupArray', [(0, 2), (-2, 5), (9, 1), (-9, 8), (-3, 1), (3, 1)], [1, 2, 3]);
--| arrayReduceInRanges(\'groupArray\', [(0, 2), (-2, 5), (9, 1), (-9, 8), (-3, 1), (3, 1)], [1, 2, 3])
--| Array(Array(UInt8))
--| [[],[2,3],[],[],[1],[3]]
SELECT runningAccumulate(sumState(1));
--! 721
