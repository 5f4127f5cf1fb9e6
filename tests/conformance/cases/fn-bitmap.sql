-- case bitmapBuild_1
SELECT a, arraySort(bitmapToArray(bitmapBuild(a))), bitmapCardinality(bitmapBuild(a)) FROM values('a Array(UInt32), b Array(UInt32)', ([5, 1, 9, 5, 70000], [9, 2, 70000]), ([], [3]), ([4, 4294967295], [4]), ([], []));
--| a	arraySort(bitmapToArray(bitmapBuild(a)))	bitmapCardinality(bitmapBuild(a))
--| Array(UInt32)	Array(UInt32)	UInt64
--| [5,1,9,5,70000]	[1,5,9,70000]	4
--| []	[]	0
--| [4,4294967295]	[4,4294967295]	2
--| []	[]	0

-- case bitmapAnd_1
SELECT a, b, arraySort(bitmapToArray(bitmapAnd(bitmapBuild(a), bitmapBuild(b)))), bitmapAndCardinality(bitmapBuild(a), bitmapBuild(b)) FROM values('a Array(UInt32), b Array(UInt32)', ([5, 1, 9, 5, 70000], [9, 2, 70000]), ([], [3]), ([4, 4294967295], [4]), ([], []));
--| a	b	arraySort(bitmapToArray(bitmapAnd(bitmapBuild(a), bitmapBuild(b))))	bitmapAndCardinality(bitmapBuild(a), bitmapBuild(b))
--| Array(UInt32)	Array(UInt32)	Array(UInt32)	UInt64
--| [5,1,9,5,70000]	[9,2,70000]	[9,70000]	2
--| []	[3]	[]	0
--| [4,4294967295]	[4]	[4]	1
--| []	[]	[]	0

-- case bitmapOr_1
SELECT a, b, arraySort(bitmapToArray(bitmapOr(bitmapBuild(a), bitmapBuild(b)))), bitmapOrCardinality(bitmapBuild(a), bitmapBuild(b)) FROM values('a Array(UInt32), b Array(UInt32)', ([5, 1, 9, 5, 70000], [9, 2, 70000]), ([], [3]), ([4, 4294967295], [4]), ([], []));
--| a	b	arraySort(bitmapToArray(bitmapOr(bitmapBuild(a), bitmapBuild(b))))	bitmapOrCardinality(bitmapBuild(a), bitmapBuild(b))
--| Array(UInt32)	Array(UInt32)	Array(UInt32)	UInt64
--| [5,1,9,5,70000]	[9,2,70000]	[1,2,5,9,70000]	5
--| []	[3]	[3]	1
--| [4,4294967295]	[4]	[4,4294967295]	2
--| []	[]	[]	0

-- case bitmapXor_1
SELECT a, b, arraySort(bitmapToArray(bitmapXor(bitmapBuild(a), bitmapBuild(b)))), bitmapXorCardinality(bitmapBuild(a), bitmapBuild(b)) FROM values('a Array(UInt32), b Array(UInt32)', ([5, 1, 9, 5, 70000], [9, 2, 70000]), ([], [3]), ([4, 4294967295], [4]), ([], []));
--| a	b	arraySort(bitmapToArray(bitmapXor(bitmapBuild(a), bitmapBuild(b))))	bitmapXorCardinality(bitmapBuild(a), bitmapBuild(b))
--| Array(UInt32)	Array(UInt32)	Array(UInt32)	UInt64
--| [5,1,9,5,70000]	[9,2,70000]	[1,2,5]	3
--| []	[3]	[3]	1
--| [4,4294967295]	[4]	[4294967295]	1
--| []	[]	[]	0

-- case bitmapAndnot_1
SELECT a, b, arraySort(bitmapToArray(bitmapAndnot(bitmapBuild(a), bitmapBuild(b)))), bitmapAndnotCardinality(bitmapBuild(a), bitmapBuild(b)) FROM values('a Array(UInt32), b Array(UInt32)', ([5, 1, 9, 5, 70000], [9, 2, 70000]), ([], [3]), ([4, 4294967295], [4]), ([], []));
--| a	b	arraySort(bitmapToArray(bitmapAndnot(bitmapBuild(a), bitmapBuild(b))))	bitmapAndnotCardinality(bitmapBuild(a), bitmapBuild(b))
--| Array(UInt32)	Array(UInt32)	Array(UInt32)	UInt64
--| [5,1,9,5,70000]	[9,2,70000]	[1,5]	2
--| []	[3]	[]	0
--| [4,4294967295]	[4]	[4294967295]	1
--| []	[]	[]	0

-- case bitmapAndCardinality_1
SELECT bitmapAndCardinality(bitmapBuild(range(0, 3000, 2)), bitmapBuild(range(0, 3000, 3))), bitmapCardinality(bitmapAnd(bitmapBuild(range(0, 3000, 2)), bitmapBuild(range(0, 3000, 5))));
--| bitmapAndCardinality(bitmapBuild(range(0, 3000, 2)), bitmapBuild(range(0, 3000, 3)))	bitmapCardinality(bitmapAnd(bitmapBuild(range(0, 3000, 2)), bitmapBuild(range(0, 3000, 5))))
--| UInt64	UInt64
--| 500	300

-- case bitmapOrCardinality_1
SELECT bitmapOrCardinality(bitmapBuild(range(0, 3000, 2)), bitmapBuild(range(0, 3000, 3))), bitmapCardinality(bitmapOr(bitmapBuild(range(0, 3000, 2)), bitmapBuild(range(0, 3000, 5))));
--| bitmapOrCardinality(bitmapBuild(range(0, 3000, 2)), bitmapBuild(range(0, 3000, 3)))	bitmapCardinality(bitmapOr(bitmapBuild(range(0, 3000, 2)), bitmapBuild(range(0, 3000, 5))))
--| UInt64	UInt64
--| 2000	1800

-- case bitmapXorCardinality_1
SELECT bitmapXorCardinality(bitmapBuild(range(0, 3000, 2)), bitmapBuild(range(0, 3000, 3))), bitmapCardinality(bitmapXor(bitmapBuild(range(0, 3000, 2)), bitmapBuild(range(0, 3000, 5))));
--| bitmapXorCardinality(bitmapBuild(range(0, 3000, 2)), bitmapBuild(range(0, 3000, 3)))	bitmapCardinality(bitmapXor(bitmapBuild(range(0, 3000, 2)), bitmapBuild(range(0, 3000, 5))))
--| UInt64	UInt64
--| 1500	1500

-- case bitmapAndnotCardinality_1
SELECT bitmapAndnotCardinality(bitmapBuild(range(0, 3000, 2)), bitmapBuild(range(0, 3000, 3))), bitmapCardinality(bitmapAndnot(bitmapBuild(range(0, 3000, 2)), bitmapBuild(range(0, 3000, 5))));
--| bitmapAndnotCardinality(bitmapBuild(range(0, 3000, 2)), bitmapBuild(range(0, 3000, 3)))	bitmapCardinality(bitmapAndnot(bitmapBuild(range(0, 3000, 2)), bitmapBuild(range(0, 3000, 5))))
--| UInt64	UInt64
--| 1000	1200

-- case bitmapHasAll_1
SELECT a, b, bitmapHasAll(bitmapBuild(a), bitmapBuild(b)), bitmapHasAny(bitmapBuild(a), bitmapBuild(b)) FROM values('a Array(UInt32), b Array(UInt32)', ([5, 1, 9, 5, 70000], [9, 2, 70000]), ([], [3]), ([4, 4294967295], [4]), ([], []));
--| a	b	bitmapHasAll(bitmapBuild(a), bitmapBuild(b))	bitmapHasAny(bitmapBuild(a), bitmapBuild(b))
--| Array(UInt32)	Array(UInt32)	UInt8	UInt8
--| [5,1,9,5,70000]	[9,2,70000]	0	1
--| []	[3]	0	0
--| [4,4294967295]	[4]	1	1
--| []	[]	1	0

-- case bitmapContains_1
SELECT a, bitmapContains(bitmapBuild(a), 9), bitmapContains(bitmapBuild(a), 4294967295) FROM values('a Array(UInt32), b Array(UInt32)', ([5, 1, 9, 5, 70000], [9, 2, 70000]), ([], [3]), ([4, 4294967295], [4]), ([], []));
--| a	bitmapContains(bitmapBuild(a), 9)	bitmapContains(bitmapBuild(a), 4294967295)
--| Array(UInt32)	UInt8	UInt8
--| [5,1,9,5,70000]	1	0
--| []	0	0
--| [4,4294967295]	0	1
--| []	0	0

-- case bitmapMin_1
SELECT a, bitmapMin(bitmapBuild(a)), bitmapMax(bitmapBuild(a)) FROM values('a Array(UInt32)', [8, 3, 100000], [7]);
--| a	bitmapMin(bitmapBuild(a))	bitmapMax(bitmapBuild(a))
--| Array(UInt32)	UInt64	UInt64
--| [8,3,100000]	3	100000
--| [7]	7	7

-- case bitmapSubsetInRange_1
SELECT a, arraySort(bitmapToArray(bitmapSubsetInRange(bitmapBuild(a), 4, 70000))) FROM values('a Array(UInt32), b Array(UInt32)', ([5, 1, 9, 5, 70000], [9, 2, 70000]), ([], [3]), ([4, 4294967295], [4]), ([], []));
--| a	arraySort(bitmapToArray(bitmapSubsetInRange(bitmapBuild(a), 4, 70000)))
--| Array(UInt32)	Array(UInt32)
--| [5,1,9,5,70000]	[5,9]
--| []	[]
--| [4,4294967295]	[4]
--| []	[]

-- case bitmapSubsetLimit_1
SELECT a, arraySort(bitmapToArray(bitmapSubsetLimit(bitmapBuild(a), 2, 2))) FROM values('a Array(UInt32), b Array(UInt32)', ([5, 1, 9, 5, 70000], [9, 2, 70000]), ([], [3]), ([4, 4294967295], [4]), ([], []));
--| a	arraySort(bitmapToArray(bitmapSubsetLimit(bitmapBuild(a), 2, 2)))
--| Array(UInt32)	Array(UInt32)
--| [5,1,9,5,70000]	[5,9]
--| []	[]
--| [4,4294967295]	[4,4294967295]
--| []	[]

-- case subBitmap_1
SELECT a, arraySort(bitmapToArray(subBitmap(bitmapBuild(a), 1, 2))) FROM values('a Array(UInt32), b Array(UInt32)', ([5, 1, 9, 5, 70000], [9, 2, 70000]), ([], [3]), ([4, 4294967295], [4]), ([], []));
--| a	arraySort(bitmapToArray(subBitmap(bitmapBuild(a), 1, 2)))
--| Array(UInt32)	Array(UInt32)
--| [5,1,9,5,70000]	[1,9]
--| []	[]
--| [4,4294967295]	[4294967295]
--| []	[]

-- case bitmapTransform_1
SELECT a, arraySort(bitmapToArray(bitmapTransform(bitmapBuild(a), [5, 4], [6, 1]))) FROM values('a Array(UInt32), b Array(UInt32)', ([5, 1, 9, 5, 70000], [9, 2, 70000]), ([], [3]), ([4, 4294967295], [4]), ([], []));
--| a	arraySort(bitmapToArray(bitmapTransform(bitmapBuild(a), [5, 4], [6, 1])))
--| Array(UInt32)	Array(UInt32)
--| [5,1,9,5,70000]	[1,6,9,70000]
--| []	[]
--| [4,4294967295]	[1,4294967295]
--| []	[]

-- case bitmapCardinality_1
SELECT bitmapCardinality(groupBitmapState(number % 70)), bitmapMax(groupBitmapState(number * 3)), bitmapContains(groupBitmapState(number), 99) FROM numbers(200);
--| bitmapCardinality(groupBitmapState(modulo(number, 70)))	bitmapMax(groupBitmapState(multiply(number, 3)))	bitmapContains(groupBitmapState(number), 99)
--| UInt64	UInt64	UInt8
--| 70	597	1
