-- case and_2
SELECT a, b, and(a, b) FROM values('a Int64, b Float64', (256, 0.5), (-1, 0), (0, -0.25), (4294967296, 3), (0, 0));
--| a	b	and(a, b)
--| Int64	Float64	UInt8
--| 256	0.5	1
--| -1	0	0
--| 0	-0.25	0
--| 4294967296	3	1
--| 0	0	0

-- case or_2
SELECT a, b, or(a, b) FROM values('a Int64, b Float64', (256, 0.5), (-1, 0), (0, -0.25), (4294967296, 3), (0, 0));
--| a	b	or(a, b)
--| Int64	Float64	UInt8
--| 256	0.5	1
--| -1	0	1
--| 0	-0.25	1
--| 4294967296	3	1
--| 0	0	0

-- case or_3
SELECT a, b, or(a, b) FROM values('a Bool, b Bool', (true, true), (true, false), (false, true), (false, false));
--| a	b	or(a, b)
--| Bool	Bool	Bool
--| true	true	true
--| true	false	true
--| false	true	true
--| false	false	false

-- case xor_1
SELECT a, b, xor(a, b) FROM values('a Nullable(UInt8), b Nullable(UInt8)', (0, 0), (0, 1), (1, 0), (1, 1), (NULL, 0), (NULL, 1), (0, NULL), (1, NULL), (NULL, NULL));
--| a	b	xor(a, b)
--| Nullable(UInt8)	Nullable(UInt8)	Nullable(UInt8)
--| 0	0	0
--| 0	1	1
--| 1	0	1
--| 1	1	0
--| \N	0	\N
--| \N	1	\N
--| 0	\N	\N
--| 1	\N	\N
--| \N	\N	\N

-- case xor_2
SELECT a, b, xor(a, b) FROM values('a Int64, b Float64', (256, 0.5), (-1, 0), (0, -0.25), (4294967296, 3), (0, 0));
--| a	b	xor(a, b)
--| Int64	Float64	UInt8
--| 256	0.5	0
--| -1	0	1
--| 0	-0.25	1
--| 4294967296	3	0
--| 0	0	0

-- case not_1
SELECT a, b, not(a), not(b) FROM values('a Nullable(UInt8), b Nullable(UInt8)', (0, 0), (0, 1), (1, 0), (1, 1), (NULL, 0), (NULL, 1), (0, NULL), (1, NULL), (NULL, NULL));
--| a	b	not(a)	not(b)
--| Nullable(UInt8)	Nullable(UInt8)	Nullable(UInt8)	Nullable(UInt8)
--| 0	0	1	1
--| 0	1	1	0
--| 1	0	0	1
--| 1	1	0	0
--| \N	0	\N	1
--| \N	1	\N	0
--| 0	\N	1	\N
--| 1	\N	0	\N
--| \N	\N	\N	\N

-- case not_2
SELECT a, b, not(a), not(b) FROM values('a Int64, b Float64', (256, 0.5), (-1, 0), (0, -0.25), (4294967296, 3), (0, 0));
--| a	b	not(a)	not(b)
--| Int64	Float64	UInt8	UInt8
--| 256	0.5	0	0
--| -1	0	0	1
--| 0	-0.25	1	0
--| 4294967296	3	0	0
--| 0	0	1	1

-- case not_3
SELECT a, b, not(a), not(b) FROM values('a Bool, b Bool', (true, true), (true, false), (false, true), (false, false));
--| a	b	not(a)	not(b)
--| Bool	Bool	Bool	Bool
--| true	true	false	false
--| true	false	false	true
--| false	true	true	false
--| false	false	true	true

-- case and_5
SELECT and(0, NULL), and(1, NULL), or(1, NULL), or(0, NULL), xor(1, NULL), not(NULL);
--| and(0, NULL)	and(1, NULL)	or(1, NULL)	or(0, NULL)	xor(1, NULL)	not(NULL)
--| Nullable(UInt8)	Nullable(UInt8)	Nullable(UInt8)	Nullable(UInt8)	Nullable(Nothing)	Nullable(Nothing)
--| 0	\N	1	\N	\N	\N

-- case and_operators_1
SELECT a, b, a AND NOT b, NOT a OR b, a OR b AND NOT a, NOT (a AND b) FROM values('a Nullable(UInt8), b Nullable(UInt8)', (0, 0), (0, 1), (1, 0), (1, 1), (NULL, 0), (NULL, 1), (0, NULL), (1, NULL), (NULL, NULL));
--| a	b	and(a, not(b))	or(not(a), b)	or(a, and(b, not(a)))	not(and(a, b))
--| Nullable(UInt8)	Nullable(UInt8)	Nullable(UInt8)	Nullable(UInt8)	Nullable(UInt8)	Nullable(UInt8)
--| 0	0	0	1	0	1
--| 0	1	0	1	1	1
--| 1	0	1	0	1	1
--| 1	1	0	1	1	0
--| \N	0	\N	\N	\N	1
--| \N	1	0	1	\N	\N
--| 0	\N	0	1	\N	1
--| 1	\N	\N	\N	1	\N
--| \N	\N	\N	\N	\N	\N

-- case and_bool_type_1
SELECT true AND 1, 1 AND 1, false OR 0, NOT true, (1 < 2) AND true;
--| and(true, 1)	and(1, 1)	or(false, 0)	not(true)	and(less(1, 2), true)
--| Bool	UInt8	Bool	Bool	Bool
--| true	1	false	false	true

-- case and_short_circuit_1
SELECT number, number != 0 AND intDiv(12, number) > 4 FROM numbers(4);
--| number	and(notEquals(number, 0), greater(intDiv(12, number), 4))
--| UInt64	UInt8
--| 0	0
--| 1	1
--| 2	1
--| 3	0

-- case or_short_circuit_1
SELECT number, number = 0 OR 12 % number = 0 FROM numbers(6);
--| number	or(equals(number, 0), equals(modulo(12, number), 0))
--| UInt64	UInt8
--| 0	1
--| 1	1
--| 2	1
--| 3	1
--| 4	1
--| 5	0

-- case if_short_circuit_1
SELECT number, if(number = 0, -1, intDiv(100, number)) FROM numbers(4);
--| number	if(equals(number, 0), -1, intDiv(100, number))
--| UInt64	Int16
--| 0	-1
--| 1	100
--| 2	50
--| 3	33

-- case if_short_circuit_2
SELECT s, if(s = 'n/a', NULL, toInt32(s)) FROM values('s String', '12', 'n/a', '-7');
--| s	if(equals(s, \'n/a\'), NULL, toInt32(s))
--| String	Nullable(Int32)
--| 12	12
--| n/a	\N
--| -7	-7

-- case multiIf_short_circuit_1
SELECT number, multiIf(number = 0, 0, number = 1, intDiv(10, number), intDiv(10, number - 1)) FROM numbers(4);
--| number	multiIf(equals(number, 0), 0, equals(number, 1), intDiv(10, number), intDiv(10, minus(number, 1)))
--| UInt64	Int16
--| 0	0
--| 1	10
--| 2	10
--| 3	5

-- case equals_2
SELECT a, b, equals(a, b), notEquals(a, b), less(a, b), lessOrEquals(a, b), greater(a, b), greaterOrEquals(a, b) FROM values('a UInt64, b Int64', (18446744073709551615, -1), (9007199254740993, 9007199254740992), (5, 5), (0, -9223372036854775808));
--| a	b	equals(a, b)	notEquals(a, b)	less(a, b)	lessOrEquals(a, b)	greater(a, b)	greaterOrEquals(a, b)
--| UInt64	Int64	UInt8	UInt8	UInt8	UInt8	UInt8	UInt8
--| 18446744073709551615	-1	0	1	0	0	1	1
--| 9007199254740993	9007199254740992	0	1	0	0	1	1
--| 5	5	1	0	0	1	0	1
--| 0	-9223372036854775808	0	1	0	0	1	1

-- case equals_3
SELECT a, b, equals(a, b), notEquals(a, b), less(a, b), lessOrEquals(a, b), greater(a, b), greaterOrEquals(a, b) FROM values('a Int64, b Float64', (9007199254740993, 9007199254740992), (1, nan), (0, -0.0), (9223372036854775807, inf), (2, 2.5));
--| a	b	equals(a, b)	notEquals(a, b)	less(a, b)	lessOrEquals(a, b)	greater(a, b)	greaterOrEquals(a, b)
--| Int64	Float64	UInt8	UInt8	UInt8	UInt8	UInt8	UInt8
--| 9007199254740993	9007199254740992	0	1	0	0	1	1
--| 1	nan	0	1	0	0	0	0
--| 0	-0	1	0	0	1	0	1
--| 9223372036854775807	inf	0	1	1	1	0	0
--| 2	2.5	0	1	1	1	0	0

-- case equals_4
SELECT a, b, equals(a, b), notEquals(a, b), less(a, b), lessOrEquals(a, b), greater(a, b), greaterOrEquals(a, b) FROM values('a Array(Int32), b Array(Int32)', ([1, 2], [1, 2, 0]), ([], [0]), ([2], [1, 9]), ([3], [3]));
--| a	b	equals(a, b)	notEquals(a, b)	less(a, b)	lessOrEquals(a, b)	greater(a, b)	greaterOrEquals(a, b)
--| Array(Int32)	Array(Int32)	UInt8	UInt8	UInt8	UInt8	UInt8	UInt8
--| [1,2]	[1,2,0]	0	1	1	1	0	0
--| []	[0]	0	1	1	1	0	0
--| [2]	[1,9]	0	1	0	0	1	1
--| [3]	[3]	1	0	0	1	0	1

-- case equals_5
SELECT a, b, equals(a, b), notEquals(a, b), less(a, b), lessOrEquals(a, b), greater(a, b), greaterOrEquals(a, b) FROM values('a Date, b DateTime', ('2022-05-05', '2022-05-05 00:00:00'), ('2022-05-05', '2022-05-05 00:00:01'), ('2022-05-06', '2022-05-05 23:59:59'));
--| a	b	equals(a, b)	notEquals(a, b)	less(a, b)	lessOrEquals(a, b)	greater(a, b)	greaterOrEquals(a, b)
--| Date	DateTime	UInt8	UInt8	UInt8	UInt8	UInt8	UInt8
--| 2022-05-05	2022-05-05 00:00:00	1	0	0	1	0	1
--| 2022-05-05	2022-05-05 00:00:01	0	1	1	1	0	0
--| 2022-05-06	2022-05-05 23:59:59	0	1	0	0	1	1

-- case equals_6
SELECT a, b, equals(a, b), notEquals(a, b), less(a, b), lessOrEquals(a, b), greater(a, b), greaterOrEquals(a, b) FROM values('a Decimal(12, 3), b Decimal(6, 2)', ('10.125', '3.5'), ('-10.125', '0.07'), ('0.001', '-99.99'), ('123456789.999', '1'));
--| a	b	equals(a, b)	notEquals(a, b)	less(a, b)	lessOrEquals(a, b)	greater(a, b)	greaterOrEquals(a, b)
--| Decimal(12, 3)	Decimal(6, 2)	UInt8	UInt8	UInt8	UInt8	UInt8	UInt8
--| 10.125	3.5	0	1	0	0	1	1
--| -10.125	0.07	0	1	1	1	0	0
--| 0.001	-99.99	0	1	0	0	1	1
--| 123456789.999	1	0	1	0	0	1	1

-- case equals_8
SELECT a, b, equals(a, b), notEquals(a, b), less(a, b), lessOrEquals(a, b), greater(a, b), greaterOrEquals(a, b) FROM values('a Int128, b Int128', ('170141183460469231731687303715884105727', '3'), ('-98765432109876543210987654321', '12345678901234567891'), ('5', '-2'));
--| a	b	equals(a, b)	notEquals(a, b)	less(a, b)	lessOrEquals(a, b)	greater(a, b)	greaterOrEquals(a, b)
--| Int128	Int128	UInt8	UInt8	UInt8	UInt8	UInt8	UInt8
--| 170141183460469231731687303715884105727	3	0	1	0	0	1	1
--| -98765432109876543210987654321	12345678901234567891	0	1	1	1	0	0
--| 5	-2	0	1	0	0	1	1

-- case equals_tuples_1
SELECT (1, 'a') = (1, 'a'), (1, 2) < (1, 3), (2, 0) > (1, 9), (1, NULL) = (1, NULL);
--| equals((1, \'a\'), (1, \'a\'))	less((1, 2), (1, 3))	greater((2, 0), (1, 9))	equals((1, NULL), (1, NULL))
--| UInt8	UInt8	UInt8	Nullable(UInt8)
--| 1	1	1	\N

-- case equals_string_literal_1
SELECT toDate('2021-03-04') = '2021-03-04', toDateTime('2021-03-04 05:06:07') > '2021-03-04', 15 = '15', toDecimal32('1.5', 2) = '1.50', toUUID('00000000-0000-0000-0000-00000000000a') = '00000000-0000-0000-0000-00000000000A';
--| equals(toDate(\'2021-03-04\'), \'2021-03-04\')	greater(toDateTime(\'2021-03-04 05:06:07\'), \'2021-03-04\')	equals(15, \'15\')	equals(toDecimal32(\'1.5\', 2), \'1.50\')	equals(toUUID(\'00000000-0000-0000-0000-00000000000a\'), \'00000000-0000-0000-0000-00000000000A\')
--| UInt8	UInt8	UInt8	UInt8	UInt8
--| 1	1	1	1	1

-- case equals_fixed_string_1
SELECT toFixedString('ab', 4) = 'ab', toFixedString('ab', 4) = toFixedString('ab', 2), toFixedString('ab', 3) < 'abc';
--| equals(toFixedString(\'ab\', 4), \'ab\')	equals(toFixedString(\'ab\', 4), toFixedString(\'ab\', 2))	less(toFixedString(\'ab\', 3), \'abc\')
--| UInt8	UInt8	UInt8
--| 1	1	1

-- case equals_enum_1
SELECT e, e = 'low', e < 'high', e > 1 FROM values('e Enum8(\'low\' = 1, \'high\' = 5)', 'low', 'high');
--| e	equals(e, \'low\')	less(e, \'high\')	greater(e, 1)
--| Enum8(\'low\' = 1, \'high\' = 5)	UInt8	UInt8	UInt8
--| low	1	1	0
--| high	0	0	1

-- case in_1
SELECT a, b, in(a, (1, 12, -301)), notIn(a, (1, 12)), a IN (NULL, 12), b BETWEEN 5 AND 9 FROM values('a Nullable(Int16), b Nullable(UInt8)', (-301, 7), (NULL, 4), (12, NULL), (NULL, NULL));
--| a	b	in(a, (1, 12, -301))	notIn(a, (1, 12))	in(a, (NULL, 12))	and(greaterOrEquals(b, 5), lessOrEquals(b, 9))
--| Nullable(Int16)	Nullable(UInt8)	Nullable(UInt8)	Nullable(UInt8)	Nullable(UInt8)	Nullable(UInt8)
--| -301	7	1	1	0	1
--| \N	4	\N	\N	\N	0
--| 12	\N	1	0	1	\N
--| \N	\N	\N	\N	\N	\N

-- case isNotDistinctFrom_1
SELECT a, b, isNotDistinctFrom(a, b), a <=> b FROM values('a Nullable(UInt8), b Nullable(UInt8)', (0, 0), (0, 1), (1, 0), (1, 1), (NULL, 0), (NULL, 1), (0, NULL), (1, NULL), (NULL, NULL));
--| a	b	isNotDistinctFrom(a, b)	isNotDistinctFrom(a, b)
--| Nullable(UInt8)	Nullable(UInt8)	UInt8	UInt8
--| 0	0	1	1
--| 0	1	0	0
--| 1	0	0	0
--| 1	1	1	1
--| \N	0	0	0
--| \N	1	0	0
--| 0	\N	0	0
--| 1	\N	0	0
--| \N	\N	1	1

-- case isNotDistinctFrom_2
SELECT a, b, isNotDistinctFrom(a, b), a <=> b FROM values('a Nullable(String), b Nullable(String)', ('x', 'y'), ('', 'y'), (NULL, 'y'), ('x', NULL), (NULL, NULL), ('y', 'y'));
--| a	b	isNotDistinctFrom(a, b)	isNotDistinctFrom(a, b)
--| Nullable(String)	Nullable(String)	UInt8	UInt8
--| x	y	0	0
--| 	y	0	0
--| \N	y	0	0
--| x	\N	0	0
--| \N	\N	1	1
--| y	y	1	1

-- case isDistinctFrom_1
SELECT a, b, isDistinctFrom(a, b) FROM values('a Nullable(UInt8), b Nullable(UInt8)', (0, 0), (0, 1), (1, 0), (1, 1), (NULL, 0), (NULL, 1), (0, NULL), (1, NULL), (NULL, NULL));
--| a	b	isDistinctFrom(a, b)
--| Nullable(UInt8)	Nullable(UInt8)	UInt8
--| 0	0	0
--| 0	1	1
--| 1	0	1
--| 1	1	0
--| \N	0	1
--| \N	1	1
--| 0	\N	1
--| 1	\N	1
--| \N	\N	0

-- case if_1
SELECT a, b, if(a, 'yes', 'no'), if(a, b, 9) FROM values('a Nullable(UInt8), b Nullable(UInt8)', (0, 0), (0, 1), (1, 0), (1, 1), (NULL, 0), (NULL, 1), (0, NULL), (1, NULL), (NULL, NULL));
--| a	b	if(a, \'yes\', \'no\')	if(a, b, 9)
--| Nullable(UInt8)	Nullable(UInt8)	String	Nullable(UInt8)
--| 0	0	no	9
--| 0	1	no	9
--| 1	0	yes	0
--| 1	1	yes	1
--| \N	0	no	9
--| \N	1	no	9
--| 0	\N	no	9
--| 1	\N	yes	\N
--| \N	\N	no	9

-- case if_2
SELECT a, b, if(a, 1, 0), if(b, 'T', 'F') FROM values('a Bool, b Bool', (true, true), (true, false), (false, true), (false, false));
--| a	b	if(a, 1, 0)	if(b, \'T\', \'F\')
--| Bool	Bool	UInt8	String
--| true	true	1	T
--| true	false	1	F
--| false	true	0	T
--| false	false	0	F

-- case if_types_1
SELECT number, if(number = 0, 1, -1) FROM numbers(2);
--| number	if(equals(number, 0), 1, -1)
--| UInt64	Int16
--| 0	1
--| 1	-1

-- case if_types_3
SELECT number, if(number = 0, 1, 0.5) FROM numbers(2);
--| number	if(equals(number, 0), 1, 0.5)
--| UInt64	Float64
--| 0	1
--| 1	0.5

-- case if_types_4
SELECT number, if(number = 0, toInt64(1), toUInt32(2)) FROM numbers(2);
--| number	if(equals(number, 0), toInt64(1), toUInt32(2))
--| UInt64	Int64
--| 0	1
--| 1	2

-- case if_types_5
SELECT number, if(number = 0, toFloat32(1.5), toInt16(2)) FROM numbers(2);
--| number	if(equals(number, 0), toFloat32(1.5), toInt16(2))
--| UInt64	Float32
--| 0	1.5
--| 1	2

-- case if_types_7
SELECT number, if(number = 0, [], [1, 2]) FROM numbers(2);
--| number	if(equals(number, 0), [], [1, 2])
--| UInt64	Array(UInt8)
--| 0	[]
--| 1	[1,2]

-- case if_types_8
SELECT number, if(number = 0, [1], [-1, NULL]) FROM numbers(2);
--| number	if(equals(number, 0), [1], [-1, NULL])
--| UInt64	Array(Nullable(Int16))
--| 0	[1]
--| 1	[-1,NULL]

-- case if_types_9
SELECT number, if(number = 0, (1, 'a'), (300, 'b')) FROM numbers(2);
--| number	if(equals(number, 0), (1, \'a\'), (300, \'b\'))
--| UInt64	Tuple(UInt16, String)
--| 0	(1,'a')
--| 1	(300,'b')

-- case if_types_13
SELECT number, if(number = 0, toFixedString('ab', 2), 'xyz') FROM numbers(2);
--| number	if(equals(number, 0), toFixedString(\'ab\', 2), \'xyz\')
--| UInt64	String
--| 0	ab
--| 1	xyz

-- case if_types_15
SELECT number, if(number = 0, true, false) FROM numbers(2);
--| number	if(equals(number, 0), true, false)
--| UInt64	Bool
--| 0	true
--| 1	false

-- case if_types_17
SELECT number, if(number = 0, NULL, NULL) FROM numbers(2);
--| number	if(equals(number, 0), NULL, NULL)
--| UInt64	Nullable(Nothing)
--| 0	\N
--| 1	\N

-- case if_types_18
SELECT number, if(number = 0, toUInt64(1), toInt128(-1)) FROM numbers(2);
--| number	if(equals(number, 0), toUInt64(1), toInt128(-1))
--| UInt64	Int128
--| 0	1
--| 1	-1

-- case if_ternary_1
SELECT number, number % 2 ? 'odd' : 'even' FROM numbers(3);
--| number	if(modulo(number, 2), \'odd\', \'even\')
--| UInt64	String
--| 0	even
--| 1	odd
--| 2	even

-- case if_3
SELECT if(NULL, 1, 2), if(1, 2, NULL), if(0, 'a', 'b'), if(2, 1, 1000);
--| if(NULL, 1, 2)	if(1, 2, NULL)	if(0, \'a\', \'b\')	if(2, 1, 1000)
--| UInt8	Nullable(UInt8)	String	UInt16
--| 2	2	b	1

-- case multiIf_1
SELECT a, multiIf(a < 0, 'neg', a = 0, 'zero', a < 100, 'small', 'large') FROM values('a Int32, b Int32', (17, 5), (-17, 5), (17, -5), (-17, -5), (0, 3), (2147483647, 2), (-2147483647, 7));
--| a	multiIf(less(a, 0), \'neg\', equals(a, 0), \'zero\', less(a, 100), \'small\', \'large\')
--| Int32	String
--| 17	small
--| -17	neg
--| 17	small
--| -17	neg
--| 0	zero
--| 2147483647	large
--| -2147483647	neg

-- case multiIf_2
SELECT a, multiIf(a < 0, 'neg', a = 0, 'zero', a < 100, 'small', 'large') FROM values('a Nullable(Int16), b Nullable(UInt8)', (-301, 7), (NULL, 4), (12, NULL), (NULL, NULL));
--| a	multiIf(less(a, 0), \'neg\', equals(a, 0), \'zero\', less(a, 100), \'small\', \'large\')
--| Nullable(Int16)	String
--| -301	neg
--| \N	large
--| 12	small
--| \N	large

-- case multiIf_3
SELECT number, multiIf(number = 0, 1, number = 1, -200, number = 2, 0.5, NULL) FROM numbers(4);
--| number	multiIf(equals(number, 0), 1, equals(number, 1), -200, equals(number, 2), 0.5, NULL)
--| UInt64	Nullable(Float64)
--| 0	1
--| 1	-200
--| 2	0.5
--| 3	\N

-- case multiIf_4
SELECT a, b, multiIf(a, 1, b, 2, 3) FROM values('a Nullable(UInt8), b Nullable(UInt8)', (0, 0), (0, 1), (1, 0), (1, 1), (NULL, 0), (NULL, 1), (0, NULL), (1, NULL), (NULL, NULL));
--| a	b	multiIf(a, 1, b, 2, 3)
--| Nullable(UInt8)	Nullable(UInt8)	UInt8
--| 0	0	3
--| 0	1	2
--| 1	0	1
--| 1	1	1
--| \N	0	3
--| \N	1	2
--| 0	\N	3
--| 1	\N	1
--| \N	\N	3

-- case multiIf_case_2
SELECT a, CASE WHEN a > 0 THEN 'pos' WHEN a < 0 THEN 'neg' END AS r FROM values('a Nullable(Int16), b Nullable(UInt8)', (-301, 7), (NULL, 4), (12, NULL), (NULL, NULL));
--| a	r
--| Nullable(Int16)	Nullable(String)
--| -301	neg
--| \N	\N
--| 12	pos
--| \N	\N

-- case caseWithExpression_case_1
SELECT number, CASE number WHEN 1 THEN 'one' WHEN 2 THEN 'two' ELSE 'many' END AS r, CASE number WHEN 0 THEN 10 END AS q FROM numbers(4);
--| number	r	q
--| UInt64	String	Nullable(UInt8)
--| 0	many	10
--| 1	one	\N
--| 2	two	\N
--| 3	many	\N

-- case caseWithExpression_case_2
SELECT a, CASE a WHEN 'x' THEN 1 WHEN '' THEN 2 ELSE 3 END AS r FROM values('a Nullable(String), b Nullable(String)', ('x', 'y'), ('', 'y'), (NULL, 'y'), ('x', NULL), (NULL, NULL), ('y', 'y'));
--| a	r
--| Nullable(String)	UInt8
--| x	1
--| 	2
--| \N	3
--| x	1
--| \N	3
--| y	3

-- case caseWithExpression_1
SELECT number, caseWithExpression(number, 0, 'none', 2, 'pair', 'other') FROM numbers(3);
--| number	caseWithExpression(number, 0, \'none\', 2, \'pair\', \'other\')
--| UInt64	String
--| 0	none
--| 1	other
--| 2	pair

-- case caseWithExpr_1
SELECT number, caseWithExpr(number, 0, 'none', 2, 'pair', 'other') FROM numbers(3);
--| number	caseWithExpr(number, 0, \'none\', 2, \'pair\', \'other\')
--| UInt64	String
--| 0	none
--| 1	other
--| 2	pair

-- case greatest_2
SELECT a, b, greatest(a, b) FROM values('a Nullable(Int16), b Nullable(UInt8)', (-301, 7), (NULL, 4), (12, NULL), (NULL, NULL));
--| a	b	greatest(a, b)
--| Nullable(Int16)	Nullable(UInt8)	Nullable(Int16)
--| -301	7	7
--| \N	4	4
--| 12	\N	12
--| \N	\N	\N

-- case greatest_3
SELECT a, b, greatest(a, b) FROM values('a String, b String', ('a', 'B'), ('abc', 'abd'), ('', 'a'), ('é', 'z'), ('😀', '～'), ('ab', 'ab'), ('10', '9'));
--| a	b	greatest(a, b)
--| String	String	String
--| a	B	a
--| abc	abd	abd
--| 	a	a
--| é	z	é
--| 😀	～	😀
--| ab	ab	ab
--| 10	9	9

-- case greatest_5
SELECT a, b, greatest(a, b) FROM values('a Date, b DateTime', ('2022-05-05', '2022-05-05 00:00:00'), ('2022-05-05', '2022-05-05 00:00:01'), ('2022-05-06', '2022-05-05 23:59:59'));
--| a	b	greatest(a, b)
--| Date	DateTime	DateTime
--| 2022-05-05	2022-05-05 00:00:00	2022-05-05 00:00:00
--| 2022-05-05	2022-05-05 00:00:01	2022-05-05 00:00:01
--| 2022-05-06	2022-05-05 23:59:59	2022-05-06 00:00:00

-- case greatest_6
SELECT a, b, greatest(a, b) FROM values('a Decimal(12, 3), b Decimal(6, 2)', ('10.125', '3.5'), ('-10.125', '0.07'), ('0.001', '-99.99'), ('123456789.999', '1'));
--| a	b	greatest(a, b)
--| Decimal(12, 3)	Decimal(6, 2)	Decimal(18, 3)
--| 10.125	3.5	10.125
--| -10.125	0.07	0.07
--| 0.001	-99.99	0.001
--| 123456789.999	1	123456789.999

-- case least_2
SELECT a, b, least(a, b) FROM values('a Nullable(Int16), b Nullable(UInt8)', (-301, 7), (NULL, 4), (12, NULL), (NULL, NULL));
--| a	b	least(a, b)
--| Nullable(Int16)	Nullable(UInt8)	Nullable(Int16)
--| -301	7	-301
--| \N	4	4
--| 12	\N	12
--| \N	\N	\N

-- case least_3
SELECT a, b, least(a, b) FROM values('a String, b String', ('a', 'B'), ('abc', 'abd'), ('', 'a'), ('é', 'z'), ('😀', '～'), ('ab', 'ab'), ('10', '9'));
--| a	b	least(a, b)
--| String	String	String
--| a	B	B
--| abc	abd	abc
--| 	a	
--| é	z	z
--| 😀	～	～
--| ab	ab	ab
--| 10	9	10

-- case least_4
SELECT a, b, least(a, b) FROM values('a Array(Int32), b Array(Int32)', ([1, 2], [1, 2, 0]), ([], [0]), ([2], [1, 9]), ([3], [3]));
--| a	b	least(a, b)
--| Array(Int32)	Array(Int32)	Array(Int32)
--| [1,2]	[1,2,0]	[1,2]
--| []	[0]	[]
--| [2]	[1,9]	[1,9]
--| [3]	[3]	[3]

-- case least_5
SELECT a, b, least(a, b) FROM values('a Date, b DateTime', ('2022-05-05', '2022-05-05 00:00:00'), ('2022-05-05', '2022-05-05 00:00:01'), ('2022-05-06', '2022-05-05 23:59:59'));
--| a	b	least(a, b)
--| Date	DateTime	DateTime
--| 2022-05-05	2022-05-05 00:00:00	2022-05-05 00:00:00
--| 2022-05-05	2022-05-05 00:00:01	2022-05-05 00:00:00
--| 2022-05-06	2022-05-05 23:59:59	2022-05-05 23:59:59

-- case least_6
SELECT a, b, least(a, b) FROM values('a Decimal(12, 3), b Decimal(6, 2)', ('10.125', '3.5'), ('-10.125', '0.07'), ('0.001', '-99.99'), ('123456789.999', '1'));
--| a	b	least(a, b)
--| Decimal(12, 3)	Decimal(6, 2)	Decimal(18, 3)
--| 10.125	3.5	3.5
--| -10.125	0.07	-10.125
--| 0.001	-99.99	-99.99
--| 123456789.999	1	1

-- case least_7
SELECT a, b, least(a, b) FROM values('a UInt64, b Int64', (18446744073709551615, -1), (9007199254740993, 9007199254740992), (5, 5), (0, -9223372036854775808));
--| a	b	least(a, b)
--| UInt64	Int64	Int64
--| 18446744073709551615	-1	-1
--| 9007199254740993	9007199254740992	9007199254740992
--| 5	5	5
--| 0	-9223372036854775808	-9223372036854775808

-- case greatest_8
SELECT greatest(3, -4, 2.5), greatest(7), greatest(1, NULL, 300), greatest(NULL, NULL), greatest((1, 'b'), (1, 'a')), greatest(toUInt8(1), toInt8(-1));
--| greatest(3, -4, 2.5)	greatest(7)	greatest(1, NULL, 300)	greatest(NULL, NULL)	greatest((1, \'b\'), (1, \'a\'))	greatest(toUInt8(1), toInt8(-1))
--| Float64	UInt8	Nullable(UInt16)	Nullable(Nothing)	Tuple(UInt8, String)	Int16
--| 3	7	300	\N	(1,'b')	1

-- case least_8
SELECT least(3, -4, 2.5), least(7), least(1, NULL, 300), least(NULL, NULL), least((1, 'b'), (1, 'a')), least(toUInt8(1), toInt8(-1));
--| least(3, -4, 2.5)	least(7)	least(1, NULL, 300)	least(NULL, NULL)	least((1, \'b\'), (1, \'a\'))	least(toUInt8(1), toInt8(-1))
--| Float64	UInt8	Nullable(UInt16)	Nullable(Nothing)	Tuple(UInt8, String)	Int16
--| -4	7	1	\N	(1,'a')	-1

-- case clamp_1
SELECT a, clamp(a, -10, 10) FROM values('a Int32, b Int32', (17, 5), (-17, 5), (17, -5), (-17, -5), (0, 3), (2147483647, 2), (-2147483647, 7));
--| a	clamp(a, -10, 10)
--| Int32	Int32
--| 17	10
--| -17	-10
--| 17	10
--| -17	-10
--| 0	0
--| 2147483647	10
--| -2147483647	-10

-- case clamp_3
SELECT clamp(2.5, 0, 1), clamp('m', 'a', 'f'), clamp(toDate('2020-06-01'), toDate('2021-01-01'), toDate('2022-01-01'));
--| clamp(2.5, 0, 1)	clamp(\'m\', \'a\', \'f\')	clamp(toDate(\'2020-06-01\'), toDate(\'2021-01-01\'), toDate(\'2022-01-01\'))
--| Float64	String	Date
--| 1	f	2021-01-01

-- case isNull_1
SELECT a, b, isNull(a), isNotNull(a), a IS NULL, b IS NOT NULL FROM values('a Nullable(Int16), b Nullable(UInt8)', (-301, 7), (NULL, 4), (12, NULL), (NULL, NULL));
--| a	b	isNull(a)	isNotNull(a)	isNull(a)	isNotNull(b)
--| Nullable(Int16)	Nullable(UInt8)	UInt8	UInt8	UInt8	UInt8
--| -301	7	0	1	0	1
--| \N	4	1	0	1	1
--| 12	\N	0	1	0	0
--| \N	\N	1	0	1	0

-- case isNullable_1
SELECT a, b, isNullable(a), isNullable(1), isNullable(toNullable('a')), isNullable(assumeNotNull(b)) FROM values('a Nullable(Int16), b Nullable(UInt8)', (-301, 7), (NULL, 4), (12, NULL), (NULL, NULL));
--| a	b	isNullable(a)	isNullable(1)	isNullable(toNullable(\'a\'))	isNullable(assumeNotNull(b))
--| Nullable(Int16)	Nullable(UInt8)	UInt8	UInt8	UInt8	UInt8
--| -301	7	1	0	1	0
--| \N	4	1	0	1	0
--| 12	\N	1	0	1	0
--| \N	\N	1	0	1	0

-- case isZeroOrNull_1
SELECT a, isZeroOrNull(a) FROM values('a Nullable(UInt8), b Nullable(UInt8)', (0, 0), (0, 1), (1, 0), (1, 1), (NULL, 0), (NULL, 1), (0, NULL), (1, NULL), (NULL, NULL));
--| a	isZeroOrNull(a)
--| Nullable(UInt8)	UInt8
--| 0	1
--| 0	1
--| 1	0
--| 1	0
--| \N	1
--| \N	1
--| 0	1
--| 1	0
--| \N	1

-- case coalesce_1
SELECT a, b, coalesce(a, b) FROM values('a Nullable(String), b Nullable(String)', ('x', 'y'), ('', 'y'), (NULL, 'y'), ('x', NULL), (NULL, NULL), ('y', 'y'));
--| a	b	coalesce(a, b)
--| Nullable(String)	Nullable(String)	Nullable(String)
--| x	y	x
--| 	y	
--| \N	y	y
--| x	\N	x
--| \N	\N	\N
--| y	y	y

-- case coalesce_2
SELECT a, b, coalesce(a, b) FROM values('a Nullable(Int16), b Nullable(UInt8)', (-301, 7), (NULL, 4), (12, NULL), (NULL, NULL));
--| a	b	coalesce(a, b)
--| Nullable(Int16)	Nullable(UInt8)	Nullable(Int16)
--| -301	7	-301
--| \N	4	4
--| 12	\N	12
--| \N	\N	\N

-- case coalesce_3
SELECT a, b, coalesce(a, b) FROM values('a Nullable(UInt8), b Nullable(UInt8)', (0, 0), (0, 1), (1, 0), (1, 1), (NULL, 0), (NULL, 1), (0, NULL), (1, NULL), (NULL, NULL));
--| a	b	coalesce(a, b)
--| Nullable(UInt8)	Nullable(UInt8)	Nullable(UInt8)
--| 0	0	0
--| 0	1	0
--| 1	0	1
--| 1	1	1
--| \N	0	0
--| \N	1	1
--| 0	\N	0
--| 1	\N	1
--| \N	\N	\N

-- case ifNull_1
SELECT a, b, ifNull(a, b) FROM values('a Nullable(String), b Nullable(String)', ('x', 'y'), ('', 'y'), (NULL, 'y'), ('x', NULL), (NULL, NULL), ('y', 'y'));
--| a	b	ifNull(a, b)
--| Nullable(String)	Nullable(String)	Nullable(String)
--| x	y	x
--| 	y	
--| \N	y	y
--| x	\N	x
--| \N	\N	\N
--| y	y	y

-- case ifNull_3
SELECT a, b, ifNull(a, b) FROM values('a Nullable(UInt8), b Nullable(UInt8)', (0, 0), (0, 1), (1, 0), (1, 1), (NULL, 0), (NULL, 1), (0, NULL), (1, NULL), (NULL, NULL));
--| a	b	ifNull(a, b)
--| Nullable(UInt8)	Nullable(UInt8)	Nullable(UInt8)
--| 0	0	0
--| 0	1	0
--| 1	0	1
--| 1	1	1
--| \N	0	0
--| \N	1	1
--| 0	\N	0
--| 1	\N	1
--| \N	\N	\N

-- case nullIf_1
SELECT a, b, nullIf(a, b) FROM values('a Nullable(String), b Nullable(String)', ('x', 'y'), ('', 'y'), (NULL, 'y'), ('x', NULL), (NULL, NULL), ('y', 'y'));
--| a	b	nullIf(a, b)
--| Nullable(String)	Nullable(String)	Nullable(String)
--| x	y	x
--| 	y	
--| \N	y	\N
--| x	\N	x
--| \N	\N	\N
--| y	y	\N

-- case nullIf_3
SELECT a, b, nullIf(a, b) FROM values('a Nullable(UInt8), b Nullable(UInt8)', (0, 0), (0, 1), (1, 0), (1, 1), (NULL, 0), (NULL, 1), (0, NULL), (1, NULL), (NULL, NULL));
--| a	b	nullIf(a, b)
--| Nullable(UInt8)	Nullable(UInt8)	Nullable(UInt8)
--| 0	0	\N
--| 0	1	0
--| 1	0	1
--| 1	1	\N
--| \N	0	\N
--| \N	1	\N
--| 0	\N	0
--| 1	\N	1
--| \N	\N	\N

-- case firstNonDefault_2
SELECT a, b, firstNonDefault(a, b) FROM values('a Nullable(Int16), b Nullable(UInt8)', (-301, 7), (NULL, 4), (12, NULL), (NULL, NULL));
--| a	b	firstNonDefault(a, b)
--| Nullable(Int16)	Nullable(UInt8)	Nullable(Int16)
--| -301	7	-301
--| \N	4	4
--| 12	\N	12
--| \N	\N	\N

-- case firstNonDefault_3
SELECT a, b, firstNonDefault(a, b) FROM values('a Nullable(UInt8), b Nullable(UInt8)', (0, 0), (0, 1), (1, 0), (1, 1), (NULL, 0), (NULL, 1), (0, NULL), (1, NULL), (NULL, NULL));
--| a	b	firstNonDefault(a, b)
--| Nullable(UInt8)	Nullable(UInt8)	Nullable(UInt8)
--| 0	0	0
--| 0	1	0
--| 1	0	1
--| 1	1	1
--| \N	0	0
--| \N	1	1
--| 0	\N	0
--| 1	\N	1
--| \N	\N	\N

-- case coalesce_4
SELECT a, b, coalesce(a, b, 'none'), ifNull(a, 'none') FROM values('a Nullable(String), b Nullable(String)', ('x', 'y'), ('', 'y'), (NULL, 'y'), ('x', NULL), (NULL, NULL), ('y', 'y'));
--| a	b	coalesce(a, b, \'none\')	ifNull(a, \'none\')
--| Nullable(String)	Nullable(String)	String	String
--| x	y	x	x
--| 	y		
--| \N	y	y	none
--| x	\N	x	x
--| \N	\N	none	none
--| y	y	y	y

-- case coalesce_5
SELECT coalesce(NULL, NULL, 3), coalesce(NULL), coalesce(1, 1000), coalesce(toNullable(1), 0.5), ifNull(NULL, NULL), ifNull(NULL, 'z'), ifNull(1, -1);
--| coalesce(NULL, NULL, 3)	coalesce(NULL)	coalesce(1, 1000)	coalesce(toNullable(1), 0.5)	ifNull(NULL, NULL)	ifNull(NULL, \'z\')	ifNull(1, -1)
--| UInt8	Nullable(Nothing)	UInt8	Float64	Nullable(Nothing)	String	UInt8
--| 3	\N	1	1	\N	z	1

-- case nullIf_4
SELECT number, nullIf(number, 1), 10 / nullIf(number, 0), nullIf(toString(number), '2') FROM numbers(3);
--| number	nullIf(number, 1)	divide(10, nullIf(number, 0))	nullIf(toString(number), \'2\')
--| UInt64	Nullable(UInt64)	Nullable(Float64)	Nullable(String)
--| 0	0	\N	0
--| 1	\N	10	1
--| 2	2	5	\N

-- case firstNonDefault_4
SELECT firstNonDefault(0, 0, 8), firstNonDefault('', ''), firstNonDefault(NULL, 0, -2), firstNonDefault([], [4]), firstNonDefault(0.0, 0.25);
--| firstNonDefault(0, 0, 8)	firstNonDefault(\'\', \'\')	firstNonDefault(NULL, 0, -2)	firstNonDefault([], [4])	firstNonDefault(0., 0.25)
--| UInt8	String	Nullable(Int16)	Array(UInt8)	Float64
--| 8		-2	[4]	0.25

-- case assumeNotNull_1
SELECT assumeNotNull(a), toNullable(assumeNotNull(a)) FROM values('a Nullable(Int16)', 5, NULL, -9) WHERE a IS NOT NULL;
--| assumeNotNull(a)	toNullable(assumeNotNull(a))
--| Int16	Nullable(Int16)
--| 5	5
--| -9	-9

-- case assumeNotNull_2
SELECT assumeNotNull(toNullable('q')), assumeNotNull(4), toNullable(4), toNullable(NULL), toNullable(toLowCardinality('q'));
--| assumeNotNull(toNullable(\'q\'))	assumeNotNull(4)	toNullable(4)	toNullable(NULL)	toNullable(toLowCardinality(\'q\'))
--| String	UInt8	Nullable(UInt8)	Nullable(Nothing)	LowCardinality(Nullable(String))
--| q	4	4	\N	q

-- case and_error_1
SELECT and('a', 1);
--! 43

-- case not_error_1
SELECT not('a');
--! 43

-- case if_error_2
SELECT if(1, 2);
--! 42

-- case multiIf_error_1
SELECT multiIf(1, 2, 3, 4);
--! 42

-- case equals_error_1
SELECT equals(1, 'one');
--! 53

-- case less_error_1
SELECT less([1], 1);
--! 43

-- case caseWithoutExpr_alias_1
SELECT number, caseWithoutExpr(number = 0, 1, number = 1, -200, number = 2, 0.5, NULL) FROM numbers(4);
--| number	caseWithoutExpr(equals(number, 0), 1, equals(number, 1), -200, equals(number, 2), 0.5, NULL)
--| UInt64	Nullable(Float64)
--| 0	1
--| 1	-200
--| 2	0.5
--| 3	\N

-- case caseWithoutExpression_alias_1
SELECT number, caseWithoutExpression(number = 0, 1, number = 1, -200, number = 2, 0.5, NULL) FROM numbers(4);
--| number	caseWithoutExpression(equals(number, 0), 1, equals(number, 1), -200, equals(number, 2), 0.5, NULL)
--| UInt64	Nullable(Float64)
--| 0	1
--| 1	-200
--| 2	0.5
--| 3	\N
