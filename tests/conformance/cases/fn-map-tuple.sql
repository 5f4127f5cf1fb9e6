-- case map_1
SELECT map('a', 1, 'b', 300);
--| map(\'a\', 1, \'b\', 300)
--| Map(String, UInt16)
--| {'a':1,'b':300}

-- case map_3
SELECT map('k', [1], 'l', []);
--| map(\'k\', [1], \'l\', [])
--| Map(String, Array(UInt8))
--| {'k':[1],'l':[]}

-- case map_5
SELECT map('o', map('i', 0.5));
--| map(\'o\', map(\'i\', 0.5))
--| Map(String, Map(String, Float64))
--| {'o':{'i':0.5}}

-- case map_6
SELECT map('d', 1, 'd', 2);
--| map(\'d\', 1, \'d\', 2)
--| Map(String, UInt8)
--| {'d':1,'d':2}

-- case map_7
SELECT number, map(), map(number, toString(number)), map('d', 1, 'd', 2)['d'] FROM numbers(2);
--| number	map()	map(number, toString(number))	arrayElement(map(\'d\', 1, \'d\', 2), \'d\')
--| UInt64	Map(Nothing, Nothing)	Map(UInt64, String)	UInt8
--| 0	{}	{0:'0'}	1
--| 1	{}	{1:'1'}	1

-- case arrayElement_map_2
SELECT m, m[9007199254740993], m[1], mapContains(m, 3) FROM values('m Map(UInt64, String)', map(9007199254740993, 'odd', 9007199254740992, 'even'), map(3, '', 1, 'one'));
--| m	arrayElement(m, 9007199254740993)	arrayElement(m, 1)	mapContains(m, 3)
--| Map(UInt64, String)	String	String	UInt8
--| {9007199254740993:'odd',9007199254740992:'even'}	odd		0
--| {3:'',1:'one'}		one	1

-- case mapKeys_1
SELECT m, mapKeys(m), mapValues(m) FROM values('m Map(String, Int32)', map('b', 2, 'a', -1, 'cc', 30), map(), map('10', 1, '2', 0));
--| m	mapKeys(m)	mapValues(m)
--| Map(String, Int32)	Array(String)	Array(Int32)
--| {'b':2,'a':-1,'cc':30}	['b','a','cc']	[2,-1,30]
--| {}	[]	[]
--| {'10':1,'2':0}	['10','2']	[1,0]

-- case mapKeys_2
SELECT m, mapKeys(m), mapValues(m) FROM values('m Map(UInt64, String)', map(9007199254740993, 'odd', 9007199254740992, 'even'), map(3, '', 1, 'one'));
--| m	mapKeys(m)	mapValues(m)
--| Map(UInt64, String)	Array(UInt64)	Array(String)
--| {9007199254740993:'odd',9007199254740992:'even'}	[9007199254740993,9007199254740992]	['odd','even']
--| {3:'',1:'one'}	[3,1]	['','one']

-- case mapContainsKey_1
SELECT m, mapContainsKey(m, 'a'), mapContainsValue(m, 0), has(m, 'cc') FROM values('m Map(String, Int32)', map('b', 2, 'a', -1, 'cc', 30), map(), map('10', 1, '2', 0));
--| m	mapContainsKey(m, \'a\')	mapContainsValue(m, 0)	has(m, \'cc\')
--| Map(String, Int32)	UInt8	UInt8	UInt8
--| {'b':2,'a':-1,'cc':30}	1	0	1
--| {}	0	0	0
--| {'10':1,'2':0}	0	1	0

-- case mapContainsKeyLike_1
SELECT m, mapContainsKeyLike(m, 'c%'), mapExtractKeyLike(m, '_') FROM values('m Map(String, Int32)', map('b', 2, 'a', -1, 'cc', 30), map(), map('10', 1, '2', 0));
--| m	mapContainsKeyLike(m, \'c%\')	mapExtractKeyLike(m, \'_\')
--| Map(String, Int32)	UInt8	Map(String, Int32)
--| {'b':2,'a':-1,'cc':30}	1	{'b':2,'a':-1}
--| {}	0	{}
--| {'10':1,'2':0}	0	{'2':0}

-- case mapContainsValueLike_1
SELECT m, mapContainsValueLike(m, 'o%'), mapExtractValueLike(m, '%e%') FROM values('m Map(UInt64, String)', map(9007199254740993, 'odd', 9007199254740992, 'even'), map(3, '', 1, 'one'));
--| m	mapContainsValueLike(m, \'o%\')	mapExtractValueLike(m, \'%e%\')
--| Map(UInt64, String)	UInt8	Map(UInt64, String)
--| {9007199254740993:'odd',9007199254740992:'even'}	1	{9007199254740992:'even'}
--| {3:'',1:'one'}	1	{1:'one'}

-- case mapFromArrays_2
SELECT mapFromArrays(['x', 'y'], [[1], []]), CAST(map('x', 1), 'Array(Tuple(String, UInt8))');
--| mapFromArrays([\'x\', \'y\'], [[1], []])	CAST(map(\'x\', 1), \'Array(Tuple(String, UInt8))\')
--| Map(String, Array(UInt8))	Array(Tuple(String, UInt8))
--| {'x':[1],'y':[]}	[('x',1)]

-- case mapFilter_1
SELECT m, mapFilter((k, v) -> v > 0, m), mapApply((k, v) -> (upper(k), v * 2), m) FROM values('m Map(String, Int32)', map('b', 2, 'a', -1, 'cc', 30), map(), map('10', 1, '2', 0));
--| m	mapFilter(lambda(tuple(k, v), greater(v, 0)), m)	mapApply(lambda(tuple(k, v), (upper(k), multiply(v, 2))), m)
--| Map(String, Int32)	Map(String, Int32)	Map(String, Int64)
--| {'b':2,'a':-1,'cc':30}	{'b':2,'cc':30}	{'B':4,'A':-2,'CC':60}
--| {}	{}	{}
--| {'10':1,'2':0}	{'10':1}	{'10':2,'2':0}

-- case mapExists_1
SELECT m, mapExists((k, v) -> v < 0, m), mapAll((k, v) -> length(k) < 3, m) FROM values('m Map(String, Int32)', map('b', 2, 'a', -1, 'cc', 30), map(), map('10', 1, '2', 0));
--| m	mapExists(lambda(tuple(k, v), less(v, 0)), m)	mapAll(lambda(tuple(k, v), less(length(k), 3)), m)
--| Map(String, Int32)	UInt8	UInt8
--| {'b':2,'a':-1,'cc':30}	1	1
--| {}	0	1
--| {'10':1,'2':0}	0	1

-- case mapSort_1
SELECT m, mapSort(m), mapReverseSort(m), mapSort((k, v) -> v, m) FROM values('m Map(String, Int32)', map('b', 2, 'a', -1, 'cc', 30), map(), map('10', 1, '2', 0));
--| m	mapSort(m)	mapReverseSort(m)	mapSort(lambda(tuple(k, v), v), m)
--| Map(String, Int32)	Map(String, Int32)	Map(String, Int32)	Map(String, Int32)
--| {'b':2,'a':-1,'cc':30}	{'a':-1,'b':2,'cc':30}	{'cc':30,'b':2,'a':-1}	{'a':-1,'b':2,'cc':30}
--| {}	{}	{}	{}
--| {'10':1,'2':0}	{'10':1,'2':0}	{'2':0,'10':1}	{'2':0,'10':1}

-- case mapSort_2
SELECT m, mapSort(m), mapReverseSort(m), mapSort((k, v) -> v, m) FROM values('m Map(UInt64, String)', map(9007199254740993, 'odd', 9007199254740992, 'even'), map(3, '', 1, 'one'));
--| m	mapSort(m)	mapReverseSort(m)	mapSort(lambda(tuple(k, v), v), m)
--| Map(UInt64, String)	Map(UInt64, String)	Map(UInt64, String)	Map(UInt64, String)
--| {9007199254740993:'odd',9007199254740992:'even'}	{9007199254740992:'even',9007199254740993:'odd'}	{9007199254740993:'odd',9007199254740992:'even'}	{9007199254740992:'even',9007199254740993:'odd'}
--| {3:'',1:'one'}	{1:'one',3:''}	{3:'',1:'one'}	{3:'',1:'one'}

-- case mapUpdate_1
SELECT m, mapUpdate(m, map('a', toInt32(100), 'z', toInt32(26))), mapConcat(m, map('y', 25)) FROM values('m Map(String, Int32)', map('b', 2, 'a', -1, 'cc', 30), map(), map('10', 1, '2', 0));
--| m	mapUpdate(m, map(\'a\', toInt32(100), \'z\', toInt32(26)))	mapConcat(m, map(\'y\', 25))
--| Map(String, Int32)	Map(String, Int32)	Map(String, Int32)
--| {'b':2,'a':-1,'cc':30}	{'b':2,'cc':30,'a':100,'z':26}	{'b':2,'a':-1,'cc':30,'y':25}
--| {}	{'a':100,'z':26}	{'y':25}
--| {'10':1,'2':0}	{'10':1,'2':0,'a':100,'z':26}	{'10':1,'2':0,'y':25}

-- case mapAdd_2
SELECT mapAdd(([1, 2], [10, 20]), ([2, 3], [5, 5])), mapSubtract(([1, 2], [toInt32(10), 20]), ([2, 3], [toInt32(5), 5]));
--| mapAdd(([1, 2], [10, 20]), ([2, 3], [5, 5]))	mapSubtract(([1, 2], [toInt32(10), 20]), ([2, 3], [toInt32(5), 5]))
--| Tuple(Array(UInt8), Array(UInt64))	Tuple(Array(UInt8), Array(Int64))
--| ([1,2,3],[10,25,5])	([1,2,3],[10,15,-5])

-- case mapPopulateSeries_1
SELECT mapPopulateSeries(map(2, 20, 5, 50)), mapPopulateSeries(map(2, 20), 4), mapPopulateSeries([1, 3], [7, 9]);
--| mapPopulateSeries(map(2, 20, 5, 50))	mapPopulateSeries(map(2, 20), 4)	mapPopulateSeries([1, 3], [7, 9])
--| Map(UInt8, UInt8)	Map(UInt8, UInt8)	Tuple(Array(UInt8), Array(UInt8))
--| {2:20,3:0,4:0,5:50}	{2:20,3:0,4:0}	([1,2,3],[7,0,9])

-- case extractKeyValuePairs_2
SELECT extractKeyValuePairs('a=1&b=2', '=', '&');
--| extractKeyValuePairs(\'a=1&b=2\', \'=\', \'&\')
--| Map(String, String)
--| {'a':'1','b':'2'}

-- case tuple_1
SELECT number, tuple(1, 'a', NULL), tuple(), tuple(1), (number, (number, [number])) FROM numbers(2);
--| number	(1, \'a\', NULL)	()	(1)	(number, (number, [number]))
--| UInt64	Tuple(UInt8, String, Nullable(Nothing))	Tuple()	Tuple(UInt8)	Tuple(UInt64, Tuple(UInt64, Array(UInt64)))
--| 0	(1,'a',NULL)	()	(1)	(0,(0,[0]))
--| 1	(1,'a',NULL)	()	(1)	(1,(1,[1]))

-- case tupleElement_1
SELECT a, b, tupleElement(a, 1), a.2, tupleElement(b, 2) FROM values('a Tuple(Int32, Float64), b Tuple(UInt8, Int16)', ((7, 1.5), (2, -4)), ((-9, 0), (200, 5)));
--| a	b	tupleElement(a, 1)	tupleElement(a, 2)	tupleElement(b, 2)
--| Tuple(Int32, Float64)	Tuple(UInt8, Int16)	Int32	Float64	Int16
--| (7,1.5)	(2,-4)	7	1.5	-4
--| (-9,0)	(200,5)	-9	0	5

-- case tupleElement_3
SELECT tupleElement([(1, 'a'), (2, 'b')], 2), tupleNames((1, 2)), tupleConcat((1, 'a'), tuple(2.5), (NULL, [1]));
--| tupleElement([(1, \'a\'), (2, \'b\')], 2)	tupleNames((1, 2))	tupleConcat((1, \'a\'), (2.5), (NULL, [1]))
--| Array(String)	Array(String)	Tuple(UInt8, String, Float64, Nullable(Nothing), Array(UInt8))
--| ['a','b']	['1','2']	(1,'a',2.5,NULL,[1])

-- case untuple_1
SELECT untuple(a) AS u FROM values('a Tuple(Int32, Float64), b Tuple(UInt8, Int16)', ((7, 1.5), (2, -4)), ((-9, 0), (200, 5)));
--| u.1	u.2
--| Int32	Float64
--| 7	1.5
--| -9	0

-- case tupleToNameValuePairs_1
SELECT tupleToNameValuePairs(CAST((3, 4), 'Tuple(w UInt8, h UInt8)')), tupleToNameValuePairs((5, 6));
--| tupleToNameValuePairs(CAST((3, 4), \'Tuple(w UInt8, h UInt8)\'))	tupleToNameValuePairs((5, 6))
--| Array(Tuple(String, UInt8))	Array(Tuple(String, UInt8))
--| [('w',3),('h',4)]	[('1',5),('2',6)]

-- case tuplePlus_1
SELECT a, b, tuplePlus(a, b), tupleMinus(a, b) FROM values('a Tuple(Int32, Float64), b Tuple(UInt8, Int16)', ((7, 1.5), (2, -4)), ((-9, 0), (200, 5)));
--| a	b	tuplePlus(a, b)	tupleMinus(a, b)
--| Tuple(Int32, Float64)	Tuple(UInt8, Int16)	Tuple(Int64, Float64)	Tuple(Int64, Float64)
--| (7,1.5)	(2,-4)	(9,-2.5)	(5,5.5)
--| (-9,0)	(200,5)	(191,5)	(-209,-5)

-- case tupleMultiply_1
SELECT a, b, tupleMultiply(a, b), tupleDivide(a, b) FROM values('a Tuple(Int32, Float64), b Tuple(UInt8, Int16)', ((7, 1.5), (2, -4)), ((-9, 0), (200, 5)));
--| a	b	tupleMultiply(a, b)	tupleDivide(a, b)
--| Tuple(Int32, Float64)	Tuple(UInt8, Int16)	Tuple(Int64, Float64)	Tuple(Float64, Float64)
--| (7,1.5)	(2,-4)	(14,-6)	(3.5,-0.375)
--| (-9,0)	(200,5)	(-1800,0)	(-0.045,0)

-- case tupleNegate_1
SELECT a, b, tupleNegate(a), tupleMultiplyByNumber(a, 3), tupleDivideByNumber(b, 2) FROM values('a Tuple(Int32, Float64), b Tuple(UInt8, Int16)', ((7, 1.5), (2, -4)), ((-9, 0), (200, 5)));
--| a	b	tupleNegate(a)	tupleMultiplyByNumber(a, 3)	tupleDivideByNumber(b, 2)
--| Tuple(Int32, Float64)	Tuple(UInt8, Int16)	Tuple(Int32, Float64)	Tuple(Int64, Float64)	Tuple(Float64, Float64)
--| (7,1.5)	(2,-4)	(-7,-1.5)	(21,4.5)	(1,-2)
--| (-9,0)	(200,5)	(9,-0)	(-27,0)	(100,2.5)

-- case tupleIntDiv_1
SELECT b, tupleIntDiv(b, (3, 3)), tupleModulo(b, (3, 3)) FROM values('a Tuple(Int32, Float64), b Tuple(UInt8, Int16)', ((7, 1.5), (2, -4)), ((-9, 0), (200, 5)));
--| b	tupleIntDiv(b, (3, 3))	tupleModulo(b, (3, 3))
--| Tuple(UInt8, Int16)	Tuple(UInt8, Int16)	Tuple(UInt8, Int16)
--| (2,-4)	(0,-1)	(2,-1)
--| (200,5)	(66,1)	(2,2)

-- case tupleHammingDistance_1
SELECT a, b, tupleHammingDistance(a, b), tupleHammingDistance(a, (7, 0)) FROM values('a Tuple(Int32, Float64), b Tuple(UInt8, Int16)', ((7, 1.5), (2, -4)), ((-9, 0), (200, 5)));
--| a	b	tupleHammingDistance(a, b)	tupleHammingDistance(a, (7, 0))
--| Tuple(Int32, Float64)	Tuple(UInt8, Int16)	UInt16	UInt16
--| (7,1.5)	(2,-4)	2	1
--| (-9,0)	(200,5)	2	1

-- case mapFromArrays_error_1
SELECT mapFromArrays([1, 2], [1]);
--! 190

-- case mapKeys_error_1
SELECT mapKeys([1]);
--! 43

-- case tuplePlus_error_1
SELECT tuplePlus((1, 2), (1, 2, 3));
--! 43

-- case MAP_FROM_ARRAYS_alias_1
SELECT MAP_FROM_ARRAYS(['x', 'y'], [[1], []]), CAST(map('x', 1), 'Array(Tuple(String, UInt8))');
--| MAP_FROM_ARRAYS([\'x\', \'y\'], [[1], []])	CAST(map(\'x\', 1), \'Array(Tuple(String, UInt8))\')
--| Map(String, Array(UInt8))	Array(Tuple(String, UInt8))
--| {'x':[1],'y':[]}	[('x',1)]

-- case str_to_map_alias_1
SELECT str_to_map('a=1&b=2', '=', '&');
--| str_to_map(\'a=1&b=2\', \'=\', \'&\')
--| Map(String, String)
--| {'a':'1','b':'2'}

-- case vectorDifference_alias_1
SELECT a, b, tuplePlus(a, b), vectorDifference(a, b) FROM values('a Tuple(Int32, Float64), b Tuple(UInt8, Int16)', ((7, 1.5), (2, -4)), ((-9, 0), (200, 5)));
--| a	b	tuplePlus(a, b)	vectorDifference(a, b)
--| Tuple(Int32, Float64)	Tuple(UInt8, Int16)	Tuple(Int64, Float64)	Tuple(Int64, Float64)
--| (7,1.5)	(2,-4)	(9,-2.5)	(5,5.5)
--| (-9,0)	(200,5)	(191,5)	(-209,-5)

-- case vectorSum_alias_1
SELECT a, b, vectorSum(a, b), tupleMinus(a, b) FROM values('a Tuple(Int32, Float64), b Tuple(UInt8, Int16)', ((7, 1.5), (2, -4)), ((-9, 0), (200, 5)));
--| a	b	vectorSum(a, b)	tupleMinus(a, b)
--| Tuple(Int32, Float64)	Tuple(UInt8, Int16)	Tuple(Int64, Float64)	Tuple(Int64, Float64)
--| (7,1.5)	(2,-4)	(9,-2.5)	(5,5.5)
--| (-9,0)	(200,5)	(191,5)	(-209,-5)
