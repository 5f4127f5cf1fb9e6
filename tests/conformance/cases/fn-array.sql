-- case array_1
SELECT array(1, 255, 256);
--| [1, 255, 256]
--| Array(UInt16)
--| [1,255,256]

-- case array_2
SELECT array(1, -1);
--| [1, -1]
--| Array(Int16)
--| [1,-1]

-- case array_3
SELECT array(1, 2.5);
--| [1, 2.5]
--| Array(Float64)
--| [1,2.5]

-- case array_4
SELECT array(1, NULL);
--| [1, NULL]
--| Array(Nullable(UInt8))
--| [1,NULL]

-- case array_5
SELECT array(NULL);
--| [NULL]
--| Array(Nullable(Nothing))
--| [NULL]

-- case array_6
SELECT array('a', toFixedString('bc', 2));
--| [\'a\', toFixedString(\'bc\', 2)]
--| Array(String)
--| ['a','bc']

-- case array_7
SELECT array([1], [], [-300]);
--| [[1], [], [-300]]
--| Array(Array(Int16))
--| [[1],[],[-300]]

-- case array_8
SELECT array((1, 'a'), (2.5, NULL));
--| [(1, \'a\'), (2.5, NULL)]
--| Array(Tuple(Float64, Nullable(String)))
--| [(1,'a'),(2.5,NULL)]

-- case array_13
SELECT array(1, 'a');
--| [1, \'a\']
--| Array(Variant(String, UInt8))
--| [1,'a']

-- case array_14
SELECT number, array(), [[]], array(number, number * 2) FROM numbers(2);
--| number	[]	[[]]	[number, multiply(number, 2)]
--| UInt64	Array(Nothing)	Array(Array(Nothing))	Array(UInt64)
--| 0	[]	[[]]	[0,0]
--| 1	[]	[[]]	[1,2]

-- case empty_1
SELECT a, empty(a), notEmpty(a), length(a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	empty(a)	notEmpty(a)	length(a)
--| Array(Int32)	UInt8	UInt8	UInt64
--| [3,-1,3,0,7]	0	1	5
--| []	1	0	0
--| [5]	0	1	1
--| [2,2,2,1]	0	1	4

-- case empty_2
SELECT a, empty(a), notEmpty(a), length(a) FROM values('a Array(Nullable(Int16))', [4, NULL, -2, NULL, 4], [NULL], [], [1, 2]);
--| a	empty(a)	notEmpty(a)	length(a)
--| Array(Nullable(Int16))	UInt8	UInt8	UInt64
--| [4,NULL,-2,NULL,4]	0	1	5
--| [NULL]	0	1	1
--| []	1	0	0
--| [1,2]	0	1	2

-- case empty_3
SELECT a, empty(a), notEmpty(a), length(a) FROM values('a Array(String)', ['pear', '', 'Fig', 'pear', 'élan'], [], ['x']);
--| a	empty(a)	notEmpty(a)	length(a)
--| Array(String)	UInt8	UInt8	UInt64
--| ['pear','','Fig','pear','élan']	0	1	5
--| []	1	0	0
--| ['x']	0	1	1

-- case emptyArrayUInt8_1
SELECT emptyArrayUInt8(), emptyArrayUInt16(), emptyArrayUInt32(), emptyArrayUInt64();
--| emptyArrayUInt8()	emptyArrayUInt16()	emptyArrayUInt32()	emptyArrayUInt64()
--| Array(UInt8)	Array(UInt16)	Array(UInt32)	Array(UInt64)
--| []	[]	[]	[]

-- case emptyArrayInt8_1
SELECT emptyArrayInt8(), emptyArrayInt16(), emptyArrayInt32(), emptyArrayInt64();
--| emptyArrayInt8()	emptyArrayInt16()	emptyArrayInt32()	emptyArrayInt64()
--| Array(Int8)	Array(Int16)	Array(Int32)	Array(Int64)
--| []	[]	[]	[]

-- case emptyArrayFloat32_1
SELECT emptyArrayFloat32(), emptyArrayFloat64(), emptyArrayDate(), emptyArrayDateTime(), emptyArrayString();
--| emptyArrayFloat32()	emptyArrayFloat64()	emptyArrayDate()	emptyArrayDateTime()	emptyArrayString()
--| Array(Float32)	Array(Float64)	Array(Date)	Array(DateTime)	Array(String)
--| []	[]	[]	[]	[]

-- case emptyArrayToSingle_2
SELECT a, emptyArrayToSingle(a) FROM values('a Array(String)', ['pear', '', 'Fig', 'pear', 'élan'], [], ['x']);
--| a	emptyArrayToSingle(a)
--| Array(String)	Array(String)
--| ['pear','','Fig','pear','élan']	['pear','','Fig','pear','élan']
--| []	['']
--| ['x']	['x']

-- case emptyArrayToSingle_3
SELECT a, emptyArrayToSingle(a) FROM values('a Array(Nullable(Int16))', [4, NULL, -2, NULL, 4], [NULL], [], [1, 2]);
--| a	emptyArrayToSingle(a)
--| Array(Nullable(Int16))	Array(Nullable(Int16))
--| [4,NULL,-2,NULL,4]	[4,NULL,-2,NULL,4]
--| [NULL]	[NULL]
--| []	[NULL]
--| [1,2]	[1,2]

-- case range_1
SELECT number, range(number), range(2, number), range(0, number, 2) FROM numbers(5);
--| number	range(number)	range(2, number)	range(0, number, 2)
--| UInt64	Array(UInt64)	Array(UInt64)	Array(UInt64)
--| 0	[]	[]	[]
--| 1	[0]	[]	[0]
--| 2	[0,1]	[]	[0]
--| 3	[0,1,2]	[2]	[0,2]
--| 4	[0,1,2,3]	[2,3]	[0,2]

-- case range_2
SELECT range(5, -5, -3), range(-2, 2), range(0), range(254, 258), range(toUInt64(9007199254740992), toUInt64(9007199254740995));
--| range(5, -5, -3)	range(-2, 2)	range(0)	range(254, 258)	range(toUInt64(9007199254740992), toUInt64(9007199254740995))
--| Array(Int16)	Array(Int16)	Array(UInt8)	Array(UInt16)	Array(UInt64)
--| [5,2,-1,-4]	[-2,-1,0,1]	[]	[254,255,256,257]	[9007199254740992,9007199254740993,9007199254740994]

-- case arrayWithConstant_1
SELECT number, arrayWithConstant(number, 'z'), arrayWithConstant(2, number), arrayWithConstant(number, NULL), arrayWithConstant(1, [number]) FROM numbers(3);
--| number	arrayWithConstant(number, \'z\')	arrayWithConstant(2, number)	arrayWithConstant(number, NULL)	arrayWithConstant(1, [number])
--| UInt64	Array(String)	Array(UInt64)	Array(Nullable(Nothing))	Array(Array(UInt64))
--| 0	[]	[0,0]	[]	[[0]]
--| 1	['z']	[1,1]	[NULL]	[[1]]
--| 2	['z','z']	[2,2]	[NULL,NULL]	[[2]]

-- case arrayConcat_2
SELECT arrayConcat([1], [2.5], [NULL]), arrayConcat(['a']), arrayConcat([], []), arrayConcat([[1]], [[], [2]]);
--| arrayConcat([1], [2.5], [NULL])	arrayConcat([\'a\'])	arrayConcat([], [])	arrayConcat([[1]], [[], [2]])
--| Array(Nullable(Float64))	Array(String)	Array(Nothing)	Array(Array(UInt8))
--| [1,2.5,NULL]	['a']	[]	[[1],[],[2]]

-- case arrayElement_2
SELECT a, arrayElement(a, 2), arrayElement(a, -1) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayElement(a, 2)	arrayElement(a, -1)
--| Array(Int32)	Int32	Int32
--| [3,-1,3,0,7]	-1	7
--| []	0	0
--| [5]	0	5
--| [2,2,2,1]	2	1

-- case arrayElement_3
SELECT a, arrayElement(a, 2), arrayElement(a, -1) FROM values('a Array(Nullable(Int16))', [4, NULL, -2, NULL, 4], [NULL], [], [1, 2]);
--| a	arrayElement(a, 2)	arrayElement(a, -1)
--| Array(Nullable(Int16))	Nullable(Int16)	Nullable(Int16)
--| [4,NULL,-2,NULL,4]	\N	4
--| [NULL]	\N	\N
--| []	\N	\N
--| [1,2]	2	2

-- case arrayElementOrNull_2
SELECT a, arrayElementOrNull(a, 2), arrayElementOrNull(a, -1) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayElementOrNull(a, 2)	arrayElementOrNull(a, -1)
--| Array(Int32)	Nullable(Int32)	Nullable(Int32)
--| [3,-1,3,0,7]	-1	7
--| []	\N	\N
--| [5]	\N	5
--| [2,2,2,1]	2	1

-- case arrayElementOrNull_3
SELECT a, arrayElementOrNull(a, 2), arrayElementOrNull(a, -1) FROM values('a Array(Nullable(Int16))', [4, NULL, -2, NULL, 4], [NULL], [], [1, 2]);
--| a	arrayElementOrNull(a, 2)	arrayElementOrNull(a, -1)
--| Array(Nullable(Int16))	Nullable(Int16)	Nullable(Int16)
--| [4,NULL,-2,NULL,4]	\N	4
--| [NULL]	\N	\N
--| []	\N	\N
--| [1,2]	2	2

-- case has_1
SELECT a, has(a, 3), indexOf(a, 3), countEqual(a, 3), has(a, 2.0), indexOf(a, -1) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	has(a, 3)	indexOf(a, 3)	countEqual(a, 3)	has(a, 2.)	indexOf(a, -1)
--| Array(Int32)	UInt8	UInt64	UInt64	UInt8	UInt64
--| [3,-1,3,0,7]	1	1	2	0	2
--| []	0	0	0	0	0
--| [5]	0	0	0	0	0
--| [2,2,2,1]	0	0	0	1	0

-- case has_3
SELECT a, has(a, ''), indexOf(a, 'élan'), countEqual(a, 'pear'), has(a, 'fig') FROM values('a Array(String)', ['pear', '', 'Fig', 'pear', 'élan'], [], ['x']);
--| a	has(a, \'\')	indexOf(a, \'élan\')	countEqual(a, \'pear\')	has(a, \'fig\')
--| Array(String)	UInt8	UInt64	UInt64	UInt8
--| ['pear','','Fig','pear','élan']	1	5	2	0
--| []	0	0	0	0
--| ['x']	0	0	0	0

-- case has_4
SELECT a, has(a, 9007199254740993), indexOf(a, 9007199254740992), countEqual(a, 9007199254740993) FROM values('a Array(UInt64)', [18446744073709551615, 9007199254740993, 9007199254740992], [1, 2]);
--| a	has(a, 9007199254740993)	indexOf(a, 9007199254740992)	countEqual(a, 9007199254740993)
--| Array(UInt64)	UInt8	UInt64	UInt64
--| [18446744073709551615,9007199254740993,9007199254740992]	1	3	1
--| [1,2]	0	0	0

-- case has_5
SELECT number, has([1, 3], number), indexOf([(1, 'a'), (2, 'b')], (number, 'b')), has([[1], [2, 3]], [number]) FROM numbers(4);
--| number	has([1, 3], number)	indexOf([(1, \'a\'), (2, \'b\')], (number, \'b\'))	has([[1], [2, 3]], [number])
--| UInt64	UInt8	UInt64	UInt8
--| 0	0	0	0
--| 1	1	0	1
--| 2	0	2	0
--| 3	1	0	0

-- case indexOfAssumeSorted_1
SELECT number, indexOfAssumeSorted([1, 3, 3, 3, 6], number), indexOfAssumeSorted(['0', '2', '4'], toString(number)) FROM numbers(7);
--| number	indexOfAssumeSorted([1, 3, 3, 3, 6], number)	indexOfAssumeSorted([\'0\', \'2\', \'4\'], toString(number))
--| UInt64	UInt64	UInt64
--| 0	0	1
--| 1	1	0
--| 2	0	2
--| 3	2	0
--| 4	0	3
--| 5	0	0
--| 6	5	0

-- case hasAll_1
SELECT a, b, hasAll(a, b) FROM values('a Array(Int32), b Array(Int32)', ([1, 2, 3, 2], [2, 3]), ([1, 2, 3], [3, 1]), ([1], []), ([], []), ([], [4]), ([5, 6], [6, 7]));
--| a	b	hasAll(a, b)
--| Array(Int32)	Array(Int32)	UInt8
--| [1,2,3,2]	[2,3]	1
--| [1,2,3]	[3,1]	1
--| [1]	[]	1
--| []	[]	1
--| []	[4]	0
--| [5,6]	[6,7]	0

-- case hasAny_2
SELECT a, b, hasAny(a, b) FROM values('a Array(Nullable(String)), b Array(Nullable(String))', (['a', NULL, 'c'], [NULL, 'c']), (['a'], [NULL]), (['a', 'b'], ['b']));
--| a	b	hasAny(a, b)
--| Array(Nullable(String))	Array(Nullable(String))	UInt8
--| ['a',NULL,'c']	[NULL,'c']	1
--| ['a']	[NULL]	0
--| ['a','b']	['b']	1

-- case hasSubstr_2
SELECT a, b, hasSubstr(a, b) FROM values('a Array(Nullable(String)), b Array(Nullable(String))', (['a', NULL, 'c'], [NULL, 'c']), (['a'], [NULL]), (['a', 'b'], ['b']));
--| a	b	hasSubstr(a, b)
--| Array(Nullable(String))	Array(Nullable(String))	UInt8
--| ['a',NULL,'c']	[NULL,'c']	1
--| ['a']	[NULL]	0
--| ['a','b']	['b']	1

-- case hasAll_3
SELECT hasAll([1.0, 2.0], [1]), hasAny([[1, 2]], [[1]]), hasSubstr([1, 2, 1, 2, 3], [1, 2, 3]), hasAll([], []);
--| hasAll([1., 2.], [1])	hasAny([[1, 2]], [[1]])	hasSubstr([1, 2, 1, 2, 3], [1, 2, 3])	hasAll([], [])
--| UInt8	UInt8	UInt8	UInt8
--| 1	0	1	1

-- case arrayEnumerate_1
SELECT a, arrayEnumerate(a), arrayEnumerateUniq(a), arrayEnumerateDense(a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayEnumerate(a)	arrayEnumerateUniq(a)	arrayEnumerateDense(a)
--| Array(Int32)	Array(UInt32)	Array(UInt32)	Array(UInt32)
--| [3,-1,3,0,7]	[1,2,3,4,5]	[1,1,2,1,1]	[1,2,1,3,4]
--| []	[]	[]	[]
--| [5]	[1]	[1]	[1]
--| [2,2,2,1]	[1,2,3,4]	[1,2,3,1]	[1,1,1,2]

-- case arrayEnumerate_2
SELECT a, arrayEnumerate(a), arrayEnumerateUniq(a), arrayEnumerateDense(a) FROM values('a Array(String)', ['pear', '', 'Fig', 'pear', 'élan'], [], ['x']);
--| a	arrayEnumerate(a)	arrayEnumerateUniq(a)	arrayEnumerateDense(a)
--| Array(String)	Array(UInt32)	Array(UInt32)	Array(UInt32)
--| ['pear','','Fig','pear','élan']	[1,2,3,4,5]	[1,1,1,2,1]	[1,2,3,1,4]
--| []	[]	[]	[]
--| ['x']	[1]	[1]	[1]

-- case arrayEnumerate_3
SELECT a, arrayEnumerate(a), arrayEnumerateUniq(a), arrayEnumerateDense(a) FROM values('a Array(Nullable(Int16))', [4, NULL, -2, NULL, 4], [NULL], [], [1, 2]);
--| a	arrayEnumerate(a)	arrayEnumerateUniq(a)	arrayEnumerateDense(a)
--| Array(Nullable(Int16))	Array(UInt32)	Array(UInt32)	Array(UInt32)
--| [4,NULL,-2,NULL,4]	[1,2,3,4,5]	[1,1,1,2,2]	[1,2,3,2,1]
--| [NULL]	[1]	[1]	[1]
--| []	[]	[]	[]
--| [1,2]	[1,2]	[1,1]	[1,2]

-- case arrayEnumerateUniq_1
SELECT arrayEnumerateUniq([1, 1, 2, 1], ['a', 'b', 'a', 'a']), arrayEnumerateDense([1, 1, 2, 1], ['a', 'b', 'a', 'a']), arrayUniq([1, 1, 2, 1], ['a', 'b', 'a', 'a']);
--| arrayEnumerateUniq([1, 1, 2, 1], [\'a\', \'b\', \'a\', \'a\'])	arrayEnumerateDense([1, 1, 2, 1], [\'a\', \'b\', \'a\', \'a\'])	arrayUniq([1, 1, 2, 1], [\'a\', \'b\', \'a\', \'a\'])
--| Array(UInt32)	Array(UInt32)	UInt32
--| [1,1,1,2]	[1,2,3,1]	3

-- case arrayEnumerateUniqRanked_1
SELECT arrayEnumerateUniqRanked([7, 8, 7]), arrayEnumerateUniqRanked(1, [[7, 8, 7], [8, 9], [7]], 2), arrayEnumerateUniqRanked(2, [[7, 8, 7], [8, 9], [7]], 2), arrayEnumerateUniqRanked(1, [[7], [8], [7]], 1);
--| arrayEnumerateUniqRanked([7, 8, 7])	arrayEnumerateUniqRanked(1, [[7, 8, 7], [8, 9], [7]], 2)	arrayEnumerateUniqRanked(2, [[7, 8, 7], [8, 9], [7]], 2)	arrayEnumerateUniqRanked(1, [[7], [8], [7]], 1)
--| Array(UInt32)	Array(Array(UInt32))	Array(Array(UInt32))	Array(UInt32)
--| [1,1,2]	[[1,1,2],[2,1],[3]]	[[1,1,2],[1,1],[1]]	[1,1,2]

-- case arrayEnumerateDenseRanked_1
SELECT arrayEnumerateDenseRanked([7, 8, 7]), arrayEnumerateDenseRanked(1, [[7, 8, 7], [8, 9], [7]], 2), arrayEnumerateDenseRanked(2, [[7, 8, 7], [8, 9], [7]], 2), arrayEnumerateDenseRanked(1, [[7], [8], [7]], 1);
--| arrayEnumerateDenseRanked([7, 8, 7])	arrayEnumerateDenseRanked(1, [[7, 8, 7], [8, 9], [7]], 2)	arrayEnumerateDenseRanked(2, [[7, 8, 7], [8, 9], [7]], 2)	arrayEnumerateDenseRanked(1, [[7], [8], [7]], 1)
--| Array(UInt32)	Array(Array(UInt32))	Array(Array(UInt32))	Array(UInt32)
--| [1,2,1]	[[1,2,1],[2,3],[1]]	[[1,2,1],[1,2],[1]]	[1,2,1]

-- case arrayPopBack_2
SELECT a, arrayPopBack(a), arrayPopFront(a) FROM values('a Array(Nullable(Int16))', [4, NULL, -2, NULL, 4], [NULL], [], [1, 2]);
--| a	arrayPopBack(a)	arrayPopFront(a)
--| Array(Nullable(Int16))	Array(Nullable(Int16))	Array(Nullable(Int16))
--| [4,NULL,-2,NULL,4]	[4,NULL,-2,NULL]	[NULL,-2,NULL,4]
--| [NULL]	[]	[]
--| []	[]	[]
--| [1,2]	[1]	[2]

-- case arrayPushBack_1
SELECT a, arrayPushBack(a, 9), arrayPushFront(a, -9), arrayPushBack(a, NULL), arrayPushFront(a, 0.5) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayPushBack(a, 9)	arrayPushFront(a, -9)	arrayPushBack(a, NULL)	arrayPushFront(a, 0.5)
--| Array(Int32)	Array(Int32)	Array(Int32)	Array(Nullable(Int32))	Array(Float64)
--| [3,-1,3,0,7]	[3,-1,3,0,7,9]	[-9,3,-1,3,0,7]	[3,-1,3,0,7,NULL]	[0.5,3,-1,3,0,7]
--| []	[9]	[-9]	[NULL]	[0.5]
--| [5]	[5,9]	[-9,5]	[5,NULL]	[0.5,5]
--| [2,2,2,1]	[2,2,2,1,9]	[-9,2,2,2,1]	[2,2,2,1,NULL]	[0.5,2,2,2,1]

-- case arrayPushBack_2
SELECT a, arrayPushBack(a, 9), arrayPushFront(a, -9), arrayPushBack(a, NULL), arrayPushFront(a, 0.5) FROM values('a Array(Nullable(Int16))', [4, NULL, -2, NULL, 4], [NULL], [], [1, 2]);
--| a	arrayPushBack(a, 9)	arrayPushFront(a, -9)	arrayPushBack(a, NULL)	arrayPushFront(a, 0.5)
--| Array(Nullable(Int16))	Array(Nullable(Int16))	Array(Nullable(Int16))	Array(Nullable(Int16))	Array(Nullable(Float64))
--| [4,NULL,-2,NULL,4]	[4,NULL,-2,NULL,4,9]	[-9,4,NULL,-2,NULL,4]	[4,NULL,-2,NULL,4,NULL]	[0.5,4,NULL,-2,NULL,4]
--| [NULL]	[NULL,9]	[-9,NULL]	[NULL,NULL]	[0.5,NULL]
--| []	[9]	[-9]	[NULL]	[0.5]
--| [1,2]	[1,2,9]	[-9,1,2]	[1,2,NULL]	[0.5,1,2]

-- case arrayResize_1
SELECT a, arrayResize(a, 3), arrayResize(a, -3), arrayResize(a, 0) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayResize(a, 3)	arrayResize(a, -3)	arrayResize(a, 0)
--| Array(Int32)	Array(Int32)	Array(Int32)	Array(Int32)
--| [3,-1,3,0,7]	[3,-1,3]	[3,0,7]	[]
--| []	[0,0,0]	[0,0,0]	[]
--| [5]	[5,0,0]	[0,0,5]	[]
--| [2,2,2,1]	[2,2,2]	[2,2,1]	[]

-- case arrayResize_2
SELECT a, arrayResize(a, 3), arrayResize(a, -3), arrayResize(a, 0) FROM values('a Array(String)', ['pear', '', 'Fig', 'pear', 'élan'], [], ['x']);
--| a	arrayResize(a, 3)	arrayResize(a, -3)	arrayResize(a, 0)
--| Array(String)	Array(String)	Array(String)	Array(String)
--| ['pear','','Fig','pear','élan']	['pear','','Fig']	['Fig','pear','élan']	[]
--| []	['','','']	['','','']	[]
--| ['x']	['x','','']	['','','x']	[]

-- case arrayResize_3
SELECT a, arrayResize(a, 3), arrayResize(a, -3), arrayResize(a, 0) FROM values('a Array(Nullable(Int16))', [4, NULL, -2, NULL, 4], [NULL], [], [1, 2]);
--| a	arrayResize(a, 3)	arrayResize(a, -3)	arrayResize(a, 0)
--| Array(Nullable(Int16))	Array(Nullable(Int16))	Array(Nullable(Int16))	Array(Nullable(Int16))
--| [4,NULL,-2,NULL,4]	[4,NULL,-2]	[-2,NULL,4]	[]
--| [NULL]	[NULL,NULL,NULL]	[NULL,NULL,NULL]	[]
--| []	[NULL,NULL,NULL]	[NULL,NULL,NULL]	[]
--| [1,2]	[1,2,NULL]	[NULL,1,2]	[]

-- case arrayResize_4
SELECT number, arrayResize([1, 2], number, 300), arrayResize([1, 2], -number, NULL) FROM numbers(4);
--| number	arrayResize([1, 2], number, 300)	arrayResize([1, 2], negate(number), NULL)
--| UInt64	Array(UInt16)	Array(Nullable(UInt8))
--| 0	[]	[]
--| 1	[1]	[2]
--| 2	[1,2]	[1,2]
--| 3	[1,2,300]	[NULL,1,2]

-- case arraySlice_1
SELECT a, i, arraySlice(a, i), arraySlice(a, i, 2), arraySlice(a, i, -1) FROM values('a Array(String), i Int32', (['p', 'q', 'r', 's'], 1), (['p', 'q', 'r', 's'], -1), (['p', 'q', 'r', 's'], 3), (['p', 'q', 'r', 's'], 5), (['p', 'q', 'r', 's'], -6), ([], 2));
--| a	i	arraySlice(a, i)	arraySlice(a, i, 2)	arraySlice(a, i, -1)
--| Array(String)	Int32	Array(String)	Array(String)	Array(String)
--| ['p','q','r','s']	1	['p','q','r','s']	['p','q']	['p','q','r']
--| ['p','q','r','s']	-1	['s']	['s']	[]
--| ['p','q','r','s']	3	['r','s']	['r','s']	['r']
--| ['p','q','r','s']	5	[]	[]	[]
--| ['p','q','r','s']	-6	['p','q','r','s']	[]	['p','q','r']
--| []	2	[]	[]	[]

-- case arraySlice_2
SELECT a, arraySlice(a, 2, 2), arraySlice(a, -2), arraySlice(a, 0), arraySlice(a, 1, 0), arraySlice(a, NULL, 2), arraySlice(a, 2, NULL) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arraySlice(a, 2, 2)	arraySlice(a, -2)	arraySlice(a, 0)	arraySlice(a, 1, 0)	arraySlice(a, NULL, 2)	arraySlice(a, 2, NULL)
--| Array(Int32)	Array(Int32)	Array(Int32)	Array(Int32)	Array(Int32)	Array(Int32)	Array(Int32)
--| [3,-1,3,0,7]	[-1,3]	[0,7]	[]	[]	[3,-1]	[-1,3,0,7]
--| []	[]	[]	[]	[]	[]	[]
--| [5]	[]	[5]	[]	[]	[5]	[]
--| [2,2,2,1]	[2,2]	[2,1]	[]	[]	[2,2]	[2,2,1]

-- case arraySlice_3
SELECT a, arraySlice(a, 2, 2), arraySlice(a, -2), arraySlice(a, 0), arraySlice(a, 1, 0), arraySlice(a, NULL, 2), arraySlice(a, 2, NULL) FROM values('a Array(Nullable(Int16))', [4, NULL, -2, NULL, 4], [NULL], [], [1, 2]);
--| a	arraySlice(a, 2, 2)	arraySlice(a, -2)	arraySlice(a, 0)	arraySlice(a, 1, 0)	arraySlice(a, NULL, 2)	arraySlice(a, 2, NULL)
--| Array(Nullable(Int16))	Array(Nullable(Int16))	Array(Nullable(Int16))	Array(Nullable(Int16))	Array(Nullable(Int16))	Array(Nullable(Int16))	Array(Nullable(Int16))
--| [4,NULL,-2,NULL,4]	[NULL,-2]	[NULL,4]	[]	[]	[4,NULL]	[NULL,-2,NULL,4]
--| [NULL]	[]	[NULL]	[]	[]	[NULL]	[]
--| []	[]	[]	[]	[]	[]	[]
--| [1,2]	[2]	[1,2]	[]	[]	[1,2]	[2]

-- case arrayShingles_1
SELECT number, arrayShingles(range(number + 2), 2), arrayShingles(range(3), 3) FROM numbers(3);
--| number	arrayShingles(range(plus(number, 2)), 2)	arrayShingles(range(3), 3)
--| UInt64	Array(Array(UInt64))	Array(Array(UInt8))
--| 0	[[0,1]]	[[0,1,2]]
--| 1	[[0,1],[1,2]]	[[0,1,2]]
--| 2	[[0,1],[1,2],[2,3]]	[[0,1,2]]

-- case arraySort_1
SELECT a, arraySort(a), arrayReverseSort(a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arraySort(a)	arrayReverseSort(a)
--| Array(Int32)	Array(Int32)	Array(Int32)
--| [3,-1,3,0,7]	[-1,0,3,3,7]	[7,3,3,0,-1]
--| []	[]	[]
--| [5]	[5]	[5]
--| [2,2,2,1]	[1,2,2,2]	[2,2,2,1]

-- case arraySort_4
SELECT a, arraySort(a), arrayReverseSort(a) FROM values('a Array(UInt64)', [18446744073709551615, 9007199254740993, 9007199254740992], [1, 2]);
--| a	arraySort(a)	arrayReverseSort(a)
--| Array(UInt64)	Array(UInt64)	Array(UInt64)
--| [18446744073709551615,9007199254740993,9007199254740992]	[9007199254740992,9007199254740993,18446744073709551615]	[18446744073709551615,9007199254740993,9007199254740992]
--| [1,2]	[1,2]	[2,1]

-- case arraySort_5
SELECT a, arraySort(a), arrayReverseSort(a) FROM values('a Array(Decimal(9, 2))', ['1.25', '-0.5', '10.01'], ['3']);
--| a	arraySort(a)	arrayReverseSort(a)
--| Array(Decimal(9, 2))	Array(Decimal(9, 2))	Array(Decimal(9, 2))
--| [1.25,-0.5,10.01]	[-0.5,1.25,10.01]	[10.01,1.25,-0.5]
--| [3]	[3]	[3]

-- case arraySort_6
SELECT arraySort([2, nan, -inf, NULL, inf, -1.5]), arraySort([(2, 'a'), (1, 'z'), (1, 'b')]), arraySort([[2], [], [1, 5], [1]]), arraySort(['😀', '～', 'a', 'Z']);
--| arraySort([2., nan, -inf, NULL, inf, -1.5])	arraySort([(2, \'a\'), (1, \'z\'), (1, \'b\')])	arraySort([[2], [], [1, 5], [1]])	arraySort([\'😀\', \'～\', \'a\', \'Z\'])
--| Array(Nullable(Float64))	Array(Tuple(UInt8, String))	Array(Array(UInt8))	Array(String)
--| [-inf,-1.5,2,inf,nan,NULL]	[(1,'b'),(1,'z'),(2,'a')]	[[],[1],[1,5],[2]]	['Z','a','～','😀']

-- case arrayReverseSort_1
SELECT arrayReverseSort([2, nan, -inf, NULL, inf, -1.5]), arrayReverseSort([(2, 'a'), (1, 'z'), (1, 'b')]), arrayReverseSort([[2], [], [1, 5], [1]]), arrayReverseSort(['😀', '～', 'a', 'Z']);
--| arrayReverseSort([2., nan, -inf, NULL, inf, -1.5])	arrayReverseSort([(2, \'a\'), (1, \'z\'), (1, \'b\')])	arrayReverseSort([[2], [], [1, 5], [1]])	arrayReverseSort([\'😀\', \'～\', \'a\', \'Z\'])
--| Array(Nullable(Float64))	Array(Tuple(UInt8, String))	Array(Array(UInt8))	Array(String)
--| [inf,2,-1.5,-inf,nan,NULL]	[(2,'a'),(1,'z'),(1,'b')]	[[2],[1,5],[1],[]]	['😀','～','a','Z']

-- case arraySort_7
SELECT a, b, arraySort(x -> -x, a), arraySort((x, y) -> y, a, b), arraySort((x, y) -> (length(y), x), a, b) FROM values('a Array(Int32), b Array(String)', ([30, 10, 20], ['c', 'a', 'b']), ([], []), ([1, -1], ['x', '']));
--| a	b	arraySort(lambda(tuple(x), negate(x)), a)	arraySort(lambda(tuple(x, y), y), a, b)	arraySort(lambda(tuple(x, y), (length(y), x)), a, b)
--| Array(Int32)	Array(String)	Array(Int32)	Array(Int32)	Array(Int32)
--| [30,10,20]	['c','a','b']	[30,20,10]	[10,20,30]	[10,20,30]
--| []	[]	[]	[]	[]
--| [1,-1]	['x','']	[1,-1]	[-1,1]	[-1,1]

-- case arrayReverseSort_2
SELECT a, b, arrayReverseSort(x -> -x, a), arrayReverseSort((x, y) -> y, a, b), arrayReverseSort((x, y) -> (length(y), x), a, b) FROM values('a Array(Int32), b Array(String)', ([30, 10, 20], ['c', 'a', 'b']), ([], []), ([1, -1], ['x', '']));
--| a	b	arrayReverseSort(lambda(tuple(x), negate(x)), a)	arrayReverseSort(lambda(tuple(x, y), y), a, b)	arrayReverseSort(lambda(tuple(x, y), (length(y), x)), a, b)
--| Array(Int32)	Array(String)	Array(Int32)	Array(Int32)	Array(Int32)
--| [30,10,20]	['c','a','b']	[10,20,30]	[30,20,10]	[30,20,10]
--| []	[]	[]	[]	[]
--| [1,-1]	['x','']	[-1,1]	[1,-1]	[1,-1]

-- case arrayPartialSort_1
SELECT a, arraySlice(arrayPartialSort(2, a), 1, 2) AS r, length(arrayPartialSort(2, a)) AS n, arrayPartialSort(100, a) AS whole FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	r	n	whole
--| Array(Int32)	Array(Int32)	UInt64	Array(Int32)
--| [3,-1,3,0,7]	[-1,0]	5	[-1,0,3,3,7]
--| []	[]	0	[]
--| [5]	[5]	1	[5]
--| [2,2,2,1]	[1,2]	4	[1,2,2,2]

-- case arrayPartialSort_2
SELECT a, arraySlice(arrayPartialSort(2, a), 1, 2) AS r, length(arrayPartialSort(2, a)) AS n, arrayPartialSort(100, a) AS whole FROM values('a Array(String)', ['pear', '', 'Fig', 'pear', 'élan'], [], ['x']);
--| a	r	n	whole
--| Array(String)	Array(String)	UInt64	Array(String)
--| ['pear','','Fig','pear','élan']	['','Fig']	5	['','Fig','pear','pear','élan']
--| []	[]	0	[]
--| ['x']	['x']	1	['x']

-- case arrayPartialReverseSort_1
SELECT a, arraySlice(arrayPartialReverseSort(2, a), 1, 2) AS r, length(arrayPartialReverseSort(2, a)) AS n, arrayPartialReverseSort(100, a) AS whole FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	r	n	whole
--| Array(Int32)	Array(Int32)	UInt64	Array(Int32)
--| [3,-1,3,0,7]	[7,3]	5	[7,3,3,0,-1]
--| []	[]	0	[]
--| [5]	[5]	1	[5]
--| [2,2,2,1]	[2,2]	4	[2,2,2,1]

-- case arrayPartialReverseSort_2
SELECT a, arraySlice(arrayPartialReverseSort(2, a), 1, 2) AS r, length(arrayPartialReverseSort(2, a)) AS n, arrayPartialReverseSort(100, a) AS whole FROM values('a Array(String)', ['pear', '', 'Fig', 'pear', 'élan'], [], ['x']);
--| a	r	n	whole
--| Array(String)	Array(String)	UInt64	Array(String)
--| ['pear','','Fig','pear','élan']	['élan','pear']	5	['élan','pear','pear','Fig','']
--| []	[]	0	[]
--| ['x']	['x']	1	['x']

-- case arrayPartialReverseSort_3
SELECT arraySlice(arrayPartialReverseSort(x -> -x, 3, [8, 1, 6, 3, 9, 2]), 1, 3) AS r;
--| r
--| Array(UInt8)
--| [1,2,3]

-- case arrayShuffle_1
SELECT a, arraySort(arrayShuffle(a)) AS r, arrayShuffle(a, 31) = arrayShuffle(a, 31) AS same FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	r	same
--| Array(Int32)	Array(Int32)	UInt8
--| [3,-1,3,0,7]	[-1,0,3,3,7]	1
--| []	[]	1
--| [5]	[5]	1
--| [2,2,2,1]	[1,2,2,2]	1

-- case arrayShuffle_3
SELECT arrayShuffle(range(200)) != range(200) AS moved;
--| moved
--| UInt8
--| 1

-- case arrayPartialShuffle_2
SELECT a, arraySort(arrayPartialShuffle(a, 2)) AS r, arraySort(arrayPartialShuffle(a, 3, 31)) AS q FROM values('a Array(String)', ['pear', '', 'Fig', 'pear', 'élan'], [], ['x']);
--| a	r	q
--| Array(String)	Array(String)	Array(String)
--| ['pear','','Fig','pear','élan']	['','Fig','pear','pear','élan']	['','Fig','pear','pear','élan']
--| []	[]	[]
--| ['x']	['x']	['x']

-- case arrayRandomSample_2
SELECT a, length(arrayRandomSample(a, 2)) AS n, hasAll(a, arrayRandomSample(a, 3)) AS subset, arraySort(arrayRandomSample(a, 50)) AS whole FROM values('a Array(String)', ['pear', '', 'Fig', 'pear', 'élan'], [], ['x']);
--| a	n	subset	whole
--| Array(String)	UInt64	UInt8	Array(String)
--| ['pear','','Fig','pear','élan']	2	1	['','Fig','pear','pear','élan']
--| []	0	1	[]
--| ['x']	1	1	['x']

-- case arrayUniq_1
SELECT a, arrayUniq(a), arrayDistinct(a), arrayCompact(a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayUniq(a)	arrayDistinct(a)	arrayCompact(a)
--| Array(Int32)	UInt32	Array(Int32)	Array(Int32)
--| [3,-1,3,0,7]	4	[3,-1,0,7]	[3,-1,3,0,7]
--| []	0	[]	[]
--| [5]	1	[5]	[5]
--| [2,2,2,1]	2	[2,1]	[2,1]

-- case arrayUniq_2
SELECT a, arrayUniq(a), arrayDistinct(a), arrayCompact(a) FROM values('a Array(String)', ['pear', '', 'Fig', 'pear', 'élan'], [], ['x']);
--| a	arrayUniq(a)	arrayDistinct(a)	arrayCompact(a)
--| Array(String)	UInt32	Array(String)	Array(String)
--| ['pear','','Fig','pear','élan']	4	['pear','','Fig','élan']	['pear','','Fig','pear','élan']
--| []	0	[]	[]
--| ['x']	1	['x']	['x']

-- case arrayUniq_3
SELECT a, arrayUniq(a), arrayDistinct(a), arrayCompact(a) FROM values('a Array(Nullable(Int16))', [4, NULL, -2, NULL, 4], [NULL], [], [1, 2]);
--| a	arrayUniq(a)	arrayDistinct(a)	arrayCompact(a)
--| Array(Nullable(Int16))	UInt32	Array(Int16)	Array(Nullable(Int16))
--| [4,NULL,-2,NULL,4]	3	[4,-2]	[4,NULL,-2,NULL,4]
--| [NULL]	1	[]	[NULL]
--| []	0	[]	[]
--| [1,2]	2	[1,2]	[1,2]

-- case arrayUniq_4
SELECT a, arrayUniq(a), arrayDistinct(a), arrayCompact(a) FROM values('a Array(UInt64)', [18446744073709551615, 9007199254740993, 9007199254740992], [1, 2]);
--| a	arrayUniq(a)	arrayDistinct(a)	arrayCompact(a)
--| Array(UInt64)	UInt32	Array(UInt64)	Array(UInt64)
--| [18446744073709551615,9007199254740993,9007199254740992]	3	[18446744073709551615,9007199254740993,9007199254740992]	[18446744073709551615,9007199254740993,9007199254740992]
--| [1,2]	2	[1,2]	[1,2]

-- case arrayCompact_1
SELECT arrayCompact([(1, 'a'), (1, 'a'), (1, 'b')]), arrayCompact([NULL, NULL, 1, 1, NULL]), arrayCompact(x -> x % 2, [1, 3, 4, 6, 7]), arrayDistinct([[1], [1], []]);
--| arrayCompact([(1, \'a\'), (1, \'a\'), (1, \'b\')])	arrayCompact([NULL, NULL, 1, 1, NULL])	arrayCompact(lambda(tuple(x), modulo(x, 2)), [1, 3, 4, 6, 7])	arrayDistinct([[1], [1], []])
--| Array(Tuple(UInt8, String))	Array(Nullable(UInt8))	Array(UInt8)	Array(Array(UInt8))
--| [(1,'a'),(1,'b')]	[NULL,1,NULL]	[1,4,7]	[[1],[]]

-- case arrayJoin_1
SELECT a, arrayJoin(a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayJoin(a)
--| Array(Int32)	Int32
--| [3,-1,3,0,7]	3
--| [3,-1,3,0,7]	-1
--| [3,-1,3,0,7]	3
--| [3,-1,3,0,7]	0
--| [3,-1,3,0,7]	7
--| [5]	5
--| [2,2,2,1]	2
--| [2,2,2,1]	2
--| [2,2,2,1]	2
--| [2,2,2,1]	1

-- case arrayJoin_3
SELECT arrayJoin([1, 2]) AS x, arrayJoin(['a', 'b']) AS y, arrayJoin([1, 2]) * 10 AS z;
--| x	y	z
--| UInt8	String	UInt16
--| 1	a	10
--| 1	b	10
--| 2	a	20
--| 2	b	20

-- case arrayJoin_4
SELECT arrayJoin(map('a', 1, 'b', 2)), arrayJoin(arrayJoin([[1, 2], [], [3]]));
--| arrayJoin(map(\'a\', 1, \'b\', 2))	arrayJoin(arrayJoin([[1, 2], [], [3]]))
--| Tuple(keys String, `values` UInt8)	UInt8
--| ('a',1)	1
--| ('a',1)	2
--| ('a',1)	3
--| ('b',2)	1
--| ('b',2)	2
--| ('b',2)	3

-- case arrayDifference_2
SELECT a, arrayDifference(a) FROM values('a Array(Float64)', [1.5, -0.25, 1e10], [], [0.1, 0.2, 0.3]);
--| a	arrayDifference(a)
--| Array(Float64)	Array(Float64)
--| [1.5,-0.25,10000000000]	[0,-1.75,10000000000.25]
--| []	[]
--| [0.1,0.2,0.3]	[0,0.1,0.09999999999999998]

-- case arrayDifference_3
SELECT a, arrayDifference(a) FROM values('a Array(Decimal(9, 2))', ['1.25', '-0.5', '10.01'], ['3']);
--| a	arrayDifference(a)
--| Array(Decimal(9, 2))	Array(Decimal(9, 2))
--| [1.25,-0.5,10.01]	[0,-1.75,10.51]
--| [3]	[0]

-- case arrayCumSum_1
SELECT a, arrayCumSum(a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayCumSum(a)
--| Array(Int32)	Array(Int64)
--| [3,-1,3,0,7]	[3,2,5,5,12]
--| []	[]
--| [5]	[5]
--| [2,2,2,1]	[2,4,6,7]

-- case arrayCumSum_2
SELECT a, arrayCumSum(a) FROM values('a Array(Float64)', [1.5, -0.25, 1e10], [], [0.1, 0.2, 0.3]);
--| a	arrayCumSum(a)
--| Array(Float64)	Array(Float64)
--| [1.5,-0.25,10000000000]	[1.5,1.25,10000000001.25]
--| []	[]
--| [0.1,0.2,0.3]	[0.1,0.30000000000000004,0.6000000000000001]

-- case arrayCumSum_3
SELECT a, arrayCumSum(a) FROM values('a Array(Decimal(9, 2))', ['1.25', '-0.5', '10.01'], ['3']);
--| a	arrayCumSum(a)
--| Array(Decimal(9, 2))	Array(Decimal(38, 2))
--| [1.25,-0.5,10.01]	[1.25,0.75,10.76]
--| [3]	[3]

-- case arrayCumSumNonNegative_1
SELECT a, arrayCumSumNonNegative(a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayCumSumNonNegative(a)
--| Array(Int32)	Array(Int64)
--| [3,-1,3,0,7]	[3,2,5,5,12]
--| []	[]
--| [5]	[5]
--| [2,2,2,1]	[2,4,6,7]

-- case arrayCumSumNonNegative_2
SELECT a, arrayCumSumNonNegative(a) FROM values('a Array(Float64)', [1.5, -0.25, 1e10], [], [0.1, 0.2, 0.3]);
--| a	arrayCumSumNonNegative(a)
--| Array(Float64)	Array(Float64)
--| [1.5,-0.25,10000000000]	[1.5,1.25,10000000001.25]
--| []	[]
--| [0.1,0.2,0.3]	[0.1,0.30000000000000004,0.6000000000000001]

-- case arrayCumSumNonNegative_3
SELECT a, arrayCumSumNonNegative(a) FROM values('a Array(Decimal(9, 2))', ['1.25', '-0.5', '10.01'], ['3']);
--| a	arrayCumSumNonNegative(a)
--| Array(Decimal(9, 2))	Array(Decimal(38, 2))
--| [1.25,-0.5,10.01]	[1.25,0.75,10.76]
--| [3]	[3]

-- case arrayIntersect_1
SELECT a, b, arraySort(arrayIntersect(a, b)) FROM values('a Array(Int32), b Array(Int32)', ([1, 2, 3, 2], [2, 3]), ([1, 2, 3], [3, 1]), ([1], []), ([], []), ([], [4]), ([5, 6], [6, 7]));
--| a	b	arraySort(arrayIntersect(a, b))
--| Array(Int32)	Array(Int32)	Array(Int32)
--| [1,2,3,2]	[2,3]	[2,3]
--| [1,2,3]	[3,1]	[1,3]
--| [1]	[]	[]
--| []	[]	[]
--| []	[4]	[]
--| [5,6]	[6,7]	[6]

-- case arrayIntersect_2
SELECT a, b, arraySort(arrayIntersect(a, b)) FROM values('a Array(Nullable(String)), b Array(Nullable(String))', (['a', NULL, 'c'], [NULL, 'c']), (['a'], [NULL]), (['a', 'b'], ['b']));
--| a	b	arraySort(arrayIntersect(a, b))
--| Array(Nullable(String))	Array(Nullable(String))	Array(Nullable(String))
--| ['a',NULL,'c']	[NULL,'c']	['c',NULL]
--| ['a']	[NULL]	[]
--| ['a','b']	['b']	['b']

-- case arrayUnion_1
SELECT a, b, arraySort(arrayUnion(a, b)) FROM values('a Array(Int32), b Array(Int32)', ([1, 2, 3, 2], [2, 3]), ([1, 2, 3], [3, 1]), ([1], []), ([], []), ([], [4]), ([5, 6], [6, 7]));
--| a	b	arraySort(arrayUnion(a, b))
--| Array(Int32)	Array(Int32)	Array(Int32)
--| [1,2,3,2]	[2,3]	[1,2,3]
--| [1,2,3]	[3,1]	[1,2,3]
--| [1]	[]	[1]
--| []	[]	[]
--| []	[4]	[4]
--| [5,6]	[6,7]	[5,6,7]

-- case arrayUnion_2
SELECT a, b, arraySort(arrayUnion(a, b)) FROM values('a Array(Nullable(String)), b Array(Nullable(String))', (['a', NULL, 'c'], [NULL, 'c']), (['a'], [NULL]), (['a', 'b'], ['b']));
--| a	b	arraySort(arrayUnion(a, b))
--| Array(Nullable(String))	Array(Nullable(String))	Array(Nullable(String))
--| ['a',NULL,'c']	[NULL,'c']	['a','c',NULL]
--| ['a']	[NULL]	['a',NULL]
--| ['a','b']	['b']	['a','b']

-- case arraySymmetricDifference_2
SELECT a, b, arraySort(arraySymmetricDifference(a, b)) FROM values('a Array(Nullable(String)), b Array(Nullable(String))', (['a', NULL, 'c'], [NULL, 'c']), (['a'], [NULL]), (['a', 'b'], ['b']));
--| a	b	arraySort(arraySymmetricDifference(a, b))
--| Array(Nullable(String))	Array(Nullable(String))	Array(Nullable(String))
--| ['a',NULL,'c']	[NULL,'c']	['a']
--| ['a']	[NULL]	['a',NULL]
--| ['a','b']	['b']	['a']

-- case arrayIntersect_3
SELECT arraySort(arrayIntersect([1, 2, 3, 300], [2, 3, -4], [3, 2, 5]));
--| arraySort(arrayIntersect([1, 2, 3, 300], [2, 3, -4], [3, 2, 5]))
--| Array(UInt8)
--| [2,3]

-- case arrayUnion_3
SELECT arraySort(arrayUnion([1, 2, 3, 300], [2, 3, -4], [3, 2, 5]));
--| arraySort(arrayUnion([1, 2, 3, 300], [2, 3, -4], [3, 2, 5]))
--| Array(Int32)
--| [-4,1,2,3,5,300]

-- case arraySymmetricDifference_3
SELECT arraySort(arraySymmetricDifference([1, 2, 3, 300], [2, 3, -4], [3, 2, 5]));
--| arraySort(arraySymmetricDifference([1, 2, 3, 300], [2, 3, -4], [3, 2, 5]))
--| Array(Int32)
--| [-4,1,5,300]

-- case arrayExcept_1
SELECT a, b, arrayExcept(a, b), arrayRemove(a, 2) FROM values('a Array(Int32), b Array(Int32)', ([1, 2, 3, 2], [2, 3]), ([1, 2, 3], [3, 1]), ([1], []), ([], []), ([], [4]), ([5, 6], [6, 7]));
--| a	b	arrayExcept(a, b)	arrayRemove(a, 2)
--| Array(Int32)	Array(Int32)	Array(Int32)	Array(Int32)
--| [1,2,3,2]	[2,3]	[1]	[1,3]
--| [1,2,3]	[3,1]	[2]	[1,3]
--| [1]	[]	[1]	[1]
--| []	[]	[]	[]
--| []	[4]	[]	[]
--| [5,6]	[6,7]	[5]	[5,6]

-- case arrayReduce_1
SELECT a, arrayReduce('sum', a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayReduce(\'sum\', a)
--| Array(Int32)	Int64
--| [3,-1,3,0,7]	12
--| []	0
--| [5]	5
--| [2,2,2,1]	7

-- case arrayReduce_2
SELECT a, arrayReduce('max', a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayReduce(\'max\', a)
--| Array(Int32)	Int32
--| [3,-1,3,0,7]	7
--| []	0
--| [5]	5
--| [2,2,2,1]	2

-- case arrayReduce_4
SELECT a, arrayReduce('uniqExact', a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayReduce(\'uniqExact\', a)
--| Array(Int32)	UInt64
--| [3,-1,3,0,7]	4
--| []	0
--| [5]	1
--| [2,2,2,1]	2

-- case arrayReduce_6
SELECT a, arrayReduce('groupArray', a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayReduce(\'groupArray\', a)
--| Array(Int32)	Array(Int32)
--| [3,-1,3,0,7]	[3,-1,3,0,7]
--| []	[]
--| [5]	[5]
--| [2,2,2,1]	[2,2,2,1]

-- case arrayReduce_7
SELECT a, arrayReduce('median', a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayReduce(\'median\', a)
--| Array(Int32)	Float64
--| [3,-1,3,0,7]	3
--| []	nan
--| [5]	5
--| [2,2,2,1]	2

-- case arrayReduceInRanges_1
SELECT arrayReduceInRanges('sum', [(1, 2), (2, 10), (4, 0), (3, 1)], [5, 10, 20, 40]);
--| arrayReduceInRanges(\'sum\', [(1, 2), (2, 10), (4, 0), (3, 1)], [5, 10, 20, 40])
--| Array(UInt64)
--| [15,70,0,20]

-- case arrayReduceInRanges_2
SELECT arrayReduceInRanges('groupArray', [(1, 2), (2, 10), (4, 0), (3, 1)], [5, 10, 20, 40]);
--| arrayReduceInRanges(\'groupArray\', [(1, 2), (2, 10), (4, 0), (3, 1)], [5, 10, 20, 40])
--| Array(Array(UInt8))
--| [[5,10],[10,20,40],[],[20]]

-- case arrayReverse_1
SELECT a, arrayReverse(a), reverse(a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayReverse(a)	reverse(a)
--| Array(Int32)	Array(Int32)	Array(Int32)
--| [3,-1,3,0,7]	[7,0,3,-1,3]	[7,0,3,-1,3]
--| []	[]	[]
--| [5]	[5]	[5]
--| [2,2,2,1]	[1,2,2,2]	[1,2,2,2]

-- case arrayFlatten_1
SELECT number, arrayFlatten([[[1], []], [[2, 3]], []]), arrayFlatten([['a'], [NULL]]), arrayFlatten([1, 2]), arrayFlatten([range(number), [9]]) FROM numbers(3);
--| number	arrayFlatten([[[1], []], [[2, 3]], []])	arrayFlatten([[\'a\'], [NULL]])	arrayFlatten([1, 2])	arrayFlatten([range(number), [9]])
--| UInt64	Array(UInt8)	Array(Nullable(String))	Array(UInt8)	Array(UInt64)
--| 0	[1,2,3]	['a',NULL]	[1,2]	[9]
--| 1	[1,2,3]	['a',NULL]	[1,2]	[0,9]
--| 2	[1,2,3]	['a',NULL]	[1,2]	[0,1,9]

-- case arrayZip_1
SELECT a, b, arrayZip(a, b), arrayZip(a), arrayZip(b, a, a) FROM values('a Array(Int32), b Array(String)', ([30, 10, 20], ['c', 'a', 'b']), ([], []), ([1, -1], ['x', '']));
--| a	b	arrayZip(a, b)	arrayZip(a)	arrayZip(b, a, a)
--| Array(Int32)	Array(String)	Array(Tuple(Int32, String))	Array(Tuple(Int32))	Array(Tuple(String, Int32, Int32))
--| [30,10,20]	['c','a','b']	[(30,'c'),(10,'a'),(20,'b')]	[(30),(10),(20)]	[('c',30,30),('a',10,10),('b',20,20)]
--| []	[]	[]	[]	[]
--| [1,-1]	['x','']	[(1,'x'),(-1,'')]	[(1),(-1)]	[('x',1,1),('',-1,-1)]

-- case arrayZipUnaligned_2
SELECT a, b, arrayZipUnaligned(a, b) FROM values('a Array(Nullable(String)), b Array(Nullable(String))', (['a', NULL, 'c'], [NULL, 'c']), (['a'], [NULL]), (['a', 'b'], ['b']));
--| a	b	arrayZipUnaligned(a, b)
--| Array(Nullable(String))	Array(Nullable(String))	Array(Tuple(Nullable(String), Nullable(String)))
--| ['a',NULL,'c']	[NULL,'c']	[('a',NULL),(NULL,'c'),('c',NULL)]
--| ['a']	[NULL]	[('a',NULL)]
--| ['a','b']	['b']	[('a','b'),('b',NULL)]

-- case arrayAUCPR_1
SELECT s, l, arrayAUCPR(s, l) FROM values('s Array(Float64), l Array(UInt8)', ([0.9, 0.2, 0.6, 0.55, 0.3], [1, 0, 0, 1, 1]), ([0.1, 0.9], [0, 1]), ([0.1, 0.9], [1, 0]), ([0.5, 0.5, 0.7, 0.2], [0, 1, 1, 0]));
--| s	l	arrayAUCPR(s, l)
--| Array(Float64)	Array(UInt8)	Float64
--| [0.9,0.2,0.6,0.55,0.3]	[1,0,0,1,1]	0.8055555555555555
--| [0.1,0.9]	[0,1]	1
--| [0.1,0.9]	[1,0]	0.5
--| [0.5,0.5,0.7,0.2]	[0,1,1,0]	0.8333333333333333

-- case arrayROCAUC_2
SELECT arrayROCAUC([9, 2, 6, 5, 3], [1, -1, 0, 2, 1], false), arrayROCAUC([0.3, 0.4], [1, 1]);
--| arrayROCAUC([9, 2, 6, 5, 3], [1, -1, 0, 2, 1], false)	arrayROCAUC([0.3, 0.4], [1, 1])
--| Float64	Float64
--| 4	nan

-- case arrayMap_1
SELECT a, arrayMap(x -> x * 2 + 1, a), arrayMap(x -> toString(x), a), arrayMap(x -> [x], a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayMap(lambda(tuple(x), plus(multiply(x, 2), 1)), a)	arrayMap(lambda(tuple(x), toString(x)), a)	arrayMap(lambda(tuple(x), [x]), a)
--| Array(Int32)	Array(Int64)	Array(String)	Array(Array(Int32))
--| [3,-1,3,0,7]	[7,-1,7,1,15]	['3','-1','3','0','7']	[[3],[-1],[3],[0],[7]]
--| []	[]	[]	[]
--| [5]	[11]	['5']	[[5]]
--| [2,2,2,1]	[5,5,5,3]	['2','2','2','1']	[[2],[2],[2],[1]]

-- case arrayMap_3
SELECT a, b, arrayMap((x, y) -> concat(y, ':', toString(x)), a, b), arrayFilter((x, y) -> y != 'a', a, b) FROM values('a Array(Int32), b Array(String)', ([30, 10, 20], ['c', 'a', 'b']), ([], []), ([1, -1], ['x', '']));
--| a	b	arrayMap(lambda(tuple(x, y), concat(y, \':\', toString(x))), a, b)	arrayFilter(lambda(tuple(x, y), notEquals(y, \'a\')), a, b)
--| Array(Int32)	Array(String)	Array(String)	Array(Int32)
--| [30,10,20]	['c','a','b']	['c:30','a:10','b:20']	[30,20]
--| []	[]	[]	[]
--| [1,-1]	['x','']	['x:1',':-1']	[1,-1]

-- case arrayMap_4
SELECT number, arrayMap(x -> x + number, [1, 2]), arrayMap(x -> arrayMap(y -> x * y + number, range(x)), [1, 3]), arrayMap(x -> 7, range(number)) FROM numbers(3);
--| number	arrayMap(lambda(tuple(x), plus(x, number)), [1, 2])	arrayMap(lambda(tuple(x), arrayMap(lambda(tuple(y), plus(multiply(x, y), number)), range(x))), [1, 3])	arrayMap(lambda(tuple(x), 7), range(number))
--| UInt64	Array(UInt64)	Array(Array(UInt64))	Array(UInt8)
--| 0	[1,2]	[[0],[0,3,6]]	[]
--| 1	[2,3]	[[1],[1,4,7]]	[7]
--| 2	[3,4]	[[2],[2,5,8]]	[7,7]

-- case arrayMap_5
SELECT a, arrayMap(x -> if(x = 0, 0, intDiv(21, x)), a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayMap(lambda(tuple(x), if(equals(x, 0), 0, intDiv(21, x))), a)
--| Array(Int32)	Array(Int16)
--| [3,-1,3,0,7]	[7,-21,7,0,3]
--| []	[]
--| [5]	[4]
--| [2,2,2,1]	[10,10,10,21]

-- case arrayMap_6
SELECT arrayMap((k, v) -> k + v, [(1, 2), (3, 4)]), arrayMap(negate, [1, 2]);
--| arrayMap(lambda(tuple(k, v), plus(k, v)), [(1, 2), (3, 4)])	arrayMap(lambda(tuple(__function_ref_arg_0), negate(__function_ref_arg_0)), [1, 2])
--| Array(UInt16)	Array(Int16)
--| [3,7]	[-1,-2]

-- case arrayFilter_1
SELECT a, arrayFilter(x -> x > 1, a), arrayCount(x -> x > 1, a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayFilter(lambda(tuple(x), greater(x, 1)), a)	arrayCount(lambda(tuple(x), greater(x, 1)), a)
--| Array(Int32)	Array(Int32)	UInt32
--| [3,-1,3,0,7]	[3,3,7]	3
--| []	[]	0
--| [5]	[5]	1
--| [2,2,2,1]	[2,2,2]	3

-- case arrayExists_1
SELECT a, arrayExists(x -> x < 0, a), arrayAll(x -> x > 0, a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayExists(lambda(tuple(x), less(x, 0)), a)	arrayAll(lambda(tuple(x), greater(x, 0)), a)
--| Array(Int32)	UInt8	UInt8
--| [3,-1,3,0,7]	1	0
--| []	0	1
--| [5]	0	1
--| [2,2,2,1]	0	1

-- case arrayExists_2
SELECT a, arrayExists(x -> x < 0, a), arrayAll(x -> x > 0, a) FROM values('a Array(Nullable(Int16))', [4, NULL, -2, NULL, 4], [NULL], [], [1, 2]);
--| a	arrayExists(lambda(tuple(x), less(x, 0)), a)	arrayAll(lambda(tuple(x), greater(x, 0)), a)
--| Array(Nullable(Int16))	UInt8	UInt8
--| [4,NULL,-2,NULL,4]	1	0
--| [NULL]	0	0
--| []	0	1
--| [1,2]	0	1

-- case arrayCount_1
SELECT arrayCount([0, 2, 1]), arrayExists([0, 0]), arrayAll([1, 1]), arrayAll((x, y) -> x < y, [1, 2], [2, 3]);
--| arrayCount([0, 2, 1])	arrayExists([0, 0])	arrayAll([1, 1])	arrayAll(lambda(tuple(x, y), less(x, y)), [1, 2], [2, 3])
--| UInt32	UInt8	UInt8	UInt8
--| 2	0	1	1

-- case arrayFirst_1
SELECT a, arrayFirst(x -> x > 2, a), arrayFirstOrNull(x -> x > 2, a), arrayFirstIndex(x -> x > 2, a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayFirst(lambda(tuple(x), greater(x, 2)), a)	arrayFirstOrNull(lambda(tuple(x), greater(x, 2)), a)	arrayFirstIndex(lambda(tuple(x), greater(x, 2)), a)
--| Array(Int32)	Int32	Nullable(Int32)	UInt32
--| [3,-1,3,0,7]	3	3	1
--| []	0	\N	0
--| [5]	5	5	1
--| [2,2,2,1]	0	\N	0

-- case arrayFirst_2
SELECT a, arrayFirst(x -> x > 2, a), arrayFirstOrNull(x -> x > 2, a), arrayFirstIndex(x -> x > 2, a) FROM values('a Array(Nullable(Int16))', [4, NULL, -2, NULL, 4], [NULL], [], [1, 2]);
--| a	arrayFirst(lambda(tuple(x), greater(x, 2)), a)	arrayFirstOrNull(lambda(tuple(x), greater(x, 2)), a)	arrayFirstIndex(lambda(tuple(x), greater(x, 2)), a)
--| Array(Nullable(Int16))	Nullable(Int16)	Nullable(Int16)	UInt32
--| [4,NULL,-2,NULL,4]	4	4	1
--| [NULL]	\N	\N	0
--| []	\N	\N	0
--| [1,2]	\N	\N	0

-- case arrayLast_1
SELECT a, arrayLast(x -> x > 2, a), arrayLastOrNull(x -> x > 2, a), arrayLastIndex(x -> x > 2, a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayLast(lambda(tuple(x), greater(x, 2)), a)	arrayLastOrNull(lambda(tuple(x), greater(x, 2)), a)	arrayLastIndex(lambda(tuple(x), greater(x, 2)), a)
--| Array(Int32)	Int32	Nullable(Int32)	UInt32
--| [3,-1,3,0,7]	7	7	5
--| []	0	\N	0
--| [5]	5	5	1
--| [2,2,2,1]	0	\N	0

-- case arrayFirst_3
SELECT a, b, arrayFirst((y, x) -> x > 15, b, a), arrayFirstOrNull((y, x) -> x > 15, b, a), arrayFirstIndex((y, x) -> x > 15, b, a) FROM values('a Array(Int32), b Array(String)', ([30, 10, 20], ['c', 'a', 'b']), ([], []), ([1, -1], ['x', '']));
--| a	b	arrayFirst(lambda(tuple(y, x), greater(x, 15)), b, a)	arrayFirstOrNull(lambda(tuple(y, x), greater(x, 15)), b, a)	arrayFirstIndex(lambda(tuple(y, x), greater(x, 15)), b, a)
--| Array(Int32)	Array(String)	String	Nullable(String)	UInt32
--| [30,10,20]	['c','a','b']	c	c	1
--| []	[]		\N	0
--| [1,-1]	['x','']		\N	0

-- case arrayLast_3
SELECT a, b, arrayLast((y, x) -> x > 15, b, a), arrayLastOrNull((y, x) -> x > 15, b, a), arrayLastIndex((y, x) -> x > 15, b, a) FROM values('a Array(Int32), b Array(String)', ([30, 10, 20], ['c', 'a', 'b']), ([], []), ([1, -1], ['x', '']));
--| a	b	arrayLast(lambda(tuple(y, x), greater(x, 15)), b, a)	arrayLastOrNull(lambda(tuple(y, x), greater(x, 15)), b, a)	arrayLastIndex(lambda(tuple(y, x), greater(x, 15)), b, a)
--| Array(Int32)	Array(String)	String	Nullable(String)	UInt32
--| [30,10,20]	['c','a','b']	b	b	3
--| []	[]		\N	0
--| [1,-1]	['x','']		\N	0

-- case arrayFill_1
SELECT a, arrayFill(x -> x > 2, a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayFill(lambda(tuple(x), greater(x, 2)), a)
--| Array(Int32)	Array(Int32)
--| [3,-1,3,0,7]	[3,3,3,3,7]
--| []	[]
--| [5]	[5]
--| [2,2,2,1]	[2,2,2,2]

-- case arrayReverseFill_2
SELECT a, arrayReverseFill(x -> isNotNull(x), a) FROM values('a Array(Nullable(Int16))', [4, NULL, -2, NULL, 4], [NULL], [], [1, 2]);
--| a	arrayReverseFill(lambda(tuple(x), isNotNull(x)), a)
--| Array(Nullable(Int16))	Array(Nullable(Int16))
--| [4,NULL,-2,NULL,4]	[4,-2,-2,4,4]
--| [NULL]	[NULL]
--| []	[]
--| [1,2]	[1,2]

-- case arrayReverseSplit_1
SELECT a, arrayReverseSplit(x -> x = 3, a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayReverseSplit(lambda(tuple(x), equals(x, 3)), a)
--| Array(Int32)	Array(Array(Int32))
--| [3,-1,3,0,7]	[[3],[-1,3],[0,7]]
--| []	[]
--| [5]	[[5]]
--| [2,2,2,1]	[[2,2,2,1]]

-- case arraySplit_2
SELECT arraySplit((x, y) -> y, ['a', 'b', 'c', 'd'], [0, 1, 0, 1]);
--| arraySplit(lambda(tuple(x, y), y), [\'a\', \'b\', \'c\', \'d\'], [0, 1, 0, 1])
--| Array(Array(String))
--| [['a'],['b','c'],['d']]

-- case arrayReverseSplit_2
SELECT arrayReverseSplit((x, y) -> y, ['a', 'b', 'c', 'd'], [0, 1, 0, 1]);
--| arrayReverseSplit(lambda(tuple(x, y), y), [\'a\', \'b\', \'c\', \'d\'], [0, 1, 0, 1])
--| Array(Array(String))
--| [['a','b'],['c','d']]

-- case arrayMin_1
SELECT a, arrayMin(a), arrayMax(a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayMin(a)	arrayMax(a)
--| Array(Int32)	Int32	Int32
--| [3,-1,3,0,7]	-1	7
--| []	0	0
--| [5]	5	5
--| [2,2,2,1]	1	2

-- case arrayMin_2
SELECT a, arrayMin(a), arrayMax(a) FROM values('a Array(String)', ['pear', '', 'Fig', 'pear', 'élan'], [], ['x']);
--| a	arrayMin(a)	arrayMax(a)
--| Array(String)	String	String
--| ['pear','','Fig','pear','élan']		élan
--| []		
--| ['x']	x	x

-- case arrayMin_4
SELECT a, arrayMin(a), arrayMax(a) FROM values('a Array(UInt64)', [18446744073709551615, 9007199254740993, 9007199254740992], [1, 2]);
--| a	arrayMin(a)	arrayMax(a)
--| Array(UInt64)	UInt64	UInt64
--| [18446744073709551615,9007199254740993,9007199254740992]	9007199254740992	18446744073709551615
--| [1,2]	1	2

-- case arraySum_2
SELECT a, arraySum(a), arrayAvg(a), arrayProduct(a) FROM values('a Array(Float64)', [1.5, -0.25, 1e10], [], [0.1, 0.2, 0.3]);
--| a	arraySum(a)	arrayAvg(a)	arrayProduct(a)
--| Array(Float64)	Float64	Float64	Float64
--| [1.5,-0.25,10000000000]	10000000001.25	3333333333.75	-3750000000
--| []	0	0	0
--| [0.1,0.2,0.3]	0.6000000000000001	0.20000000000000004	0.006000000000000001

-- case arraySum_4
SELECT arraySum([9007199254740993, 2]), arraySum([18446744073709551615, 2]), arraySum([toFloat32(0.5)]), arraySum([toInt128(-1), 5]), arraySum([200, 200]), arraySum([true, true]);
--| arraySum([9007199254740993, 2])	arraySum([18446744073709551615, 2])	arraySum([toFloat32(0.5)])	arraySum([toInt128(-1), 5])	arraySum([200, 200])	arraySum([1, 1])
--| UInt64	UInt64	Float64	Int128	UInt64	UInt64
--| 9007199254740995	1	0.5	4	400	2

-- case arraySum_5
SELECT a, arraySum(x -> x * x, a), arrayMin(x -> -x, a), arrayMax(x -> x % 3, a), arrayAvg(x -> x + 1, a) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arraySum(lambda(tuple(x), multiply(x, x)), a)	arrayMin(lambda(tuple(x), negate(x)), a)	arrayMax(lambda(tuple(x), modulo(x, 3)), a)	arrayAvg(lambda(tuple(x), plus(x, 1)), a)
--| Array(Int32)	Int64	Int32	Int16	Float64
--| [3,-1,3,0,7]	68	-7	1	3.4
--| []	0	0	0	0
--| [5]	25	-5	2	6
--| [2,2,2,1]	13	-2	2	2.75

-- case arrayFold_1
SELECT a, arrayFold((acc, x) -> acc * 2 + x, a, toInt64(1)) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayFold(lambda(tuple(acc, x), plus(multiply(acc, 2), x)), a, toInt64(1))
--| Array(Int32)	Int64
--| [3,-1,3,0,7]	91
--| []	1
--| [5]	7
--| [2,2,2,1]	45

-- case arrayFold_2
SELECT a, b, arrayFold((acc, x, y) -> concat(acc, y, toString(x)), a, b, '>'), arrayFold((acc, x) -> arrayPushFront(acc, x), a, emptyArrayInt32()) FROM values('a Array(Int32), b Array(String)', ([30, 10, 20], ['c', 'a', 'b']), ([], []), ([1, -1], ['x', '']));
--| a	b	arrayFold(lambda(tuple(acc, x, y), concat(acc, y, toString(x))), a, b, \'>\')	arrayFold(lambda(tuple(acc, x), arrayPushFront(acc, x)), a, emptyArrayInt32())
--| Array(Int32)	Array(String)	String	Array(Int32)
--| [30,10,20]	['c','a','b']	>c30a10b20	[20,10,30]
--| []	[]	>	[]
--| [1,-1]	['x','']	>x1-1	[-1,1]

-- case arrayShiftLeft_1
SELECT a, i, arrayShiftLeft(a, i), arrayShiftRight(a, i, '-') FROM values('a Array(String), i Int32', (['p', 'q', 'r', 's'], 1), (['p', 'q', 'r', 's'], -1), (['p', 'q', 'r', 's'], 3), (['p', 'q', 'r', 's'], 5), (['p', 'q', 'r', 's'], -6), ([], 2));
--| a	i	arrayShiftLeft(a, i)	arrayShiftRight(a, i, \'-\')
--| Array(String)	Int32	Array(String)	Array(String)
--| ['p','q','r','s']	1	['q','r','s','']	['-','p','q','r']
--| ['p','q','r','s']	-1	['','p','q','r']	['q','r','s','-']
--| ['p','q','r','s']	3	['s','','','']	['-','-','-','p']
--| ['p','q','r','s']	5	['','','','']	['-','-','-','-']
--| ['p','q','r','s']	-6	['','','','']	['-','-','-','-']
--| []	2	[]	[]

-- case arrayRotateLeft_2
SELECT a, arrayRotateLeft(a, 2), arrayRotateRight(a, 1), arrayShiftLeft(a, 1, 99), arrayShiftRight(a, 2) FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayRotateLeft(a, 2)	arrayRotateRight(a, 1)	arrayShiftLeft(a, 1, 99)	arrayShiftRight(a, 2)
--| Array(Int32)	Array(Int32)	Array(Int32)	Array(Int32)	Array(Int32)
--| [3,-1,3,0,7]	[3,0,7,3,-1]	[7,3,-1,3,0]	[-1,3,0,7,99]	[0,0,3,-1,3]
--| []	[]	[]	[]	[]
--| [5]	[5]	[5]	[99]	[0]
--| [2,2,2,1]	[2,1,2,2]	[1,2,2,2]	[2,2,1,99]	[0,0,2,2]

-- case arrayDotProduct_1
SELECT arrayDotProduct([1, 2, 3], [4, -5, 6]), arrayDotProduct([20, 100], [200, 200]), arrayDotProduct([0.5, 1.5], [2, 4]), arrayDotProduct([toFloat32(0.5)], [toFloat32(3)]);
--| arrayDotProduct([1, 2, 3], [4, -5, 6])	arrayDotProduct([20, 100], [200, 200])	arrayDotProduct([0.5, 1.5], [2, 4])	arrayDotProduct([toFloat32(0.5)], [toFloat32(3)])
--| Int32	UInt16	Float64	Float32
--| 12	24000	7	1.5

-- case arrayLevenshteinDistance_1
SELECT a, b, arrayLevenshteinDistance(a, b) FROM values('a Array(Int32), b Array(Int32)', ([1, 2, 3, 2], [2, 3]), ([1, 2, 3], [3, 1]), ([1], []), ([], []), ([], [4]), ([5, 6], [6, 7]));
--| a	b	arrayLevenshteinDistance(a, b)
--| Array(Int32)	Array(Int32)	UInt32
--| [1,2,3,2]	[2,3]	2
--| [1,2,3]	[3,1]	3
--| [1]	[]	1
--| []	[]	0
--| []	[4]	1
--| [5,6]	[6,7]	2

-- case arrayLevenshteinDistanceWeighted_1
SELECT arrayLevenshteinDistanceWeighted(['r', 'g', 'b'], ['r', 'y', 'b', 'k'], [1., 2, 4], [1., 3, 4, 0.5]), arrayLevenshteinDistanceWeighted([1, 2], [1, 2], [1., 1], [1., 1]);
--| arrayLevenshteinDistanceWeighted([\'r\', \'g\', \'b\'], [\'r\', \'y\', \'b\', \'k\'], [1., 2., 4.], [1., 3., 4., 0.5])	arrayLevenshteinDistanceWeighted([1, 2], [1, 2], [1., 1.], [1., 1.])
--| Float64	Float64
--| 5.5	0

-- case arraySimilarity_1
SELECT arraySimilarity(['r', 'g', 'b'], ['r', 'y', 'b', 'k'], [1., 2, 4], [1., 3, 4, 0.5]), arraySimilarity([1, 2], [1, 2], [1., 1], [1., 1]);
--| arraySimilarity([\'r\', \'g\', \'b\'], [\'r\', \'y\', \'b\', \'k\'], [1., 2., 4.], [1., 3., 4., 0.5])	arraySimilarity([1, 2], [1, 2], [1., 1.], [1., 1.])
--| Float64	Float64
--| 0.6451612903225806	1

-- case arrayNormalizedGini_2
SELECT arrayNormalizedGini([3, 2, 1], [10, 20, 70]);
--| arrayNormalizedGini([3, 2, 1], [10, 20, 70])
--| Tuple(Float64, Float64, Float64)
--| (-0.19999999999999987,0.20000000000000004,-0.9999999999999992)

-- case arrayFilter_error_1
SELECT arrayFilter(x -> 'a', [1]);
--! 43

-- case range_error_1
SELECT range(0, 5, 0);
--! 69

-- case arrayReduce_error_1
SELECT arrayReduce('nosuchaggregate', [1]);
--! 63

-- case arraySum_error_1
SELECT arraySum(['a']);
--! 43

-- case arrayShingles_error_1
SELECT arrayShingles([1, 2], 3);
--! 36

-- case arrayDotProduct_error_1
SELECT arrayDotProduct([1, 2], [1]);
--! 190

-- case arrayFold_error_1
SELECT arrayFold((acc, x) -> acc + x, [1, 2], 0);
--! 53

-- case arrayEnumerateUniq_error_1
SELECT arrayEnumerateUniq([1, 2], [1]);
--! 190

-- case has_error_1
SELECT has(5, 5);
--! 43

-- case arrayFirstIndex_1
SELECT number, arrayFirstIndex(x -> x = number, [2, 1, 2]), arrayLastIndex(x -> x = number, [2, 1, 2]) FROM numbers(3);
--| number	arrayFirstIndex(lambda(tuple(x), equals(x, number)), [2, 1, 2])	arrayLastIndex(lambda(tuple(x), equals(x, number)), [2, 1, 2])
--| UInt64	UInt32	UInt32
--| 0	0	0
--| 1	2	2
--| 2	1	3

-- case arrayJaccardIndex_2
SELECT a, b, arrayJaccardIndex(a, b) FROM values('a Array(String), b Array(String)', (['x', 'y'], ['y', 'z']), (['x'], []));
--| a	b	arrayJaccardIndex(a, b)
--| Array(String)	Array(String)	Float64
--| ['x','y']	['y','z']	0.3333333333333333
--| ['x']	[]	0

-- case arrayEnumerateDenseRanked_2
SELECT a, arrayEnumerateDenseRanked(a) FROM values('a Array(Array(String))', [['a', 'b'], ['a'], []], [['z', 'z']]);
--| a	arrayEnumerateDenseRanked(a)
--| Array(Array(String))	Array(Array(UInt32))
--| [['a','b'],['a'],[]]	[[1,2],[1],[]]
--| [['z','z']]	[[1,1]]

-- case arrayLevenshteinDistanceWeighted_2
SELECT a, b, arrayLevenshteinDistanceWeighted(a, b, arrayMap(x -> 1.5, a), arrayMap(x -> 0.5, b)) FROM values('a Array(Int32), b Array(Int32)', ([1, 2, 3], [1, 3]), ([4], [5, 6]));
--| a	b	arrayLevenshteinDistanceWeighted(a, b, arrayMap(lambda(tuple(x), 1.5), a), arrayMap(lambda(tuple(x), 0.5), b))
--| Array(Int32)	Array(Int32)	Float64
--| [1,2,3]	[1,3]	1.5
--| [4]	[5,6]	2.5

-- case arrayDotProduct_2
SELECT a, b, arrayDotProduct(a, b), dotProduct(a, b) FROM values('a Array(Int32), b Array(Int32)', ([2000000000, 1], [2, -7]), ([], []));
--| a	b	arrayDotProduct(a, b)	dotProduct(a, b)
--| Array(Int32)	Array(Int32)	Int64	Int64
--| [2000000000,1]	[2,-7]	3999999993	3999999993
--| []	[]	0	0

-- case indexOfAssumeSorted_2
SELECT a, indexOfAssumeSorted(a, 20) FROM values('a Array(Int32)', [-5, 20, 20, 31], [], [1, 2]);
--| a	indexOfAssumeSorted(a, 20)
--| Array(Int32)	UInt64
--| [-5,20,20,31]	2
--| []	0
--| [1,2]	0

-- case arrayAUC_alias_1
SELECT arrayAUC([9, 2, 6, 5, 3], [1, -1, 0, 2, 1], false), arrayAUC([0.3, 0.4], [1, 1]);
--| arrayAUC([9, 2, 6, 5, 3], [1, -1, 0, 2, 1], false)	arrayAUC([0.3, 0.4], [1, 1])
--| Float64	Float64
--| 4	nan

-- case arrayPRAUC_alias_1
SELECT s, l, arrayPRAUC(s, l) FROM values('s Array(Float64), l Array(UInt8)', ([0.9, 0.2, 0.6, 0.55, 0.3], [1, 0, 0, 1, 1]), ([0.1, 0.9], [0, 1]), ([0.1, 0.9], [1, 0]), ([0.5, 0.5, 0.7, 0.2], [0, 1, 1, 0]));
--| s	l	arrayPRAUC(s, l)
--| Array(Float64)	Array(UInt8)	Float64
--| [0.9,0.2,0.6,0.55,0.3]	[1,0,0,1,1]	0.8055555555555555
--| [0.1,0.9]	[0,1]	1
--| [0.1,0.9]	[1,0]	0.5
--| [0.5,0.5,0.7,0.2]	[0,1,1,0]	0.8333333333333333

-- case array_remove_alias_1
SELECT a, b, arrayExcept(a, b), array_remove(a, 2) FROM values('a Array(Int32), b Array(Int32)', ([1, 2, 3, 2], [2, 3]), ([1, 2, 3], [3, 1]), ([1], []), ([], []), ([], [4]), ([5, 6], [6, 7]));
--| a	b	arrayExcept(a, b)	array_remove(a, 2)
--| Array(Int32)	Array(Int32)	Array(Int32)	Array(Int32)
--| [1,2,3,2]	[2,3]	[1]	[1,3]
--| [1,2,3]	[3,1]	[2]	[1,3]
--| [1]	[]	[1]	[1]
--| []	[]	[]	[]
--| []	[4]	[]	[]
--| [5,6]	[6,7]	[5]	[5,6]

-- case flatten_alias_1
SELECT number, flatten([[[1], []], [[2, 3]], []]), flatten([['a'], [NULL]]), flatten([1, 2]), flatten([range(number), [9]]) FROM numbers(3);
--| number	flatten([[[1], []], [[2, 3]], []])	flatten([[\'a\'], [NULL]])	flatten([1, 2])	flatten([range(number), [9]])
--| UInt64	Array(UInt8)	Array(Nullable(String))	Array(UInt8)	Array(UInt64)
--| 0	[1,2,3]	['a',NULL]	[1,2]	[9]
--| 1	[1,2,3]	['a',NULL]	[1,2]	[0,9]
--| 2	[1,2,3]	['a',NULL]	[1,2]	[0,1,9]

-- case scalarProduct_alias_1
SELECT a, b, arrayDotProduct(a, b), scalarProduct(a, b) FROM values('a Array(Int32), b Array(Int32)', ([2000000000, 1], [2, -7]), ([], []));
--| a	b	arrayDotProduct(a, b)	scalarProduct(a, b)
--| Array(Int32)	Array(Int32)	Int64	Int64
--| [2000000000,1]	[2,-7]	3999999993	3999999993
--| []	[]	0	0
