-- case plus_2
SELECT a, b, plus(a, b) FROM values('a UInt64, b UInt64', (18446744073709551615, 2), (9007199254740993, 3), (4294967296, 4294967297), (5, 9223372036854775809));
--| a	b	plus(a, b)
--| UInt64	UInt64	UInt64
--| 18446744073709551615	2	1
--| 9007199254740993	3	9007199254740996
--| 4294967296	4294967297	8589934593
--| 5	9223372036854775809	9223372036854775814

-- case plus_3
SELECT a, b, plus(a, b) FROM values('a Int64, b Int64', (9223372036854775807, 2), (-9223372036854775807, 10), (9007199254740993, -7), (-94906267, 94906269));
--| a	b	plus(a, b)
--| Int64	Int64	Int64
--| 9223372036854775807	2	-9223372036854775807
--| -9223372036854775807	10	-9223372036854775797
--| 9007199254740993	-7	9007199254740986
--| -94906267	94906269	2

-- case plus_4
SELECT a, b, plus(a, b) FROM values('a Float64, b Float64', (7.5, 2), (-7.5, 2), (0.1, 0.2), (1, 0), (0, 0), (1e308, 10), (inf, -inf), (nan, 1));
--| a	b	plus(a, b)
--| Float64	Float64	Float64
--| 7.5	2	9.5
--| -7.5	2	-5.5
--| 0.1	0.2	0.30000000000000004
--| 1	0	1
--| 0	0	0
--| 1e308	10	1e308
--| inf	-inf	nan
--| nan	1	nan

-- case plus_5
SELECT a, b, plus(a, b) FROM values('a Float32, b Float32', (7.5, 2), (-0.375, 3), (16777216, 1), (1, 3));
--| a	b	plus(a, b)
--| Float32	Float32	Float64
--| 7.5	2	9.5
--| -0.375	3	2.625
--| 16777216	1	16777217
--| 1	3	4

-- case plus_6
SELECT a, b, plus(a, b) FROM values('a Decimal(12, 3), b Decimal(6, 2)', ('10.125', '3.5'), ('-10.125', '0.07'), ('0.001', '-99.99'), ('123456789.999', '1'));
--| a	b	plus(a, b)
--| Decimal(12, 3)	Decimal(6, 2)	Decimal(18, 3)
--| 10.125	3.5	13.625
--| -10.125	0.07	-10.055
--| 0.001	-99.99	-99.989
--| 123456789.999	1	123456790.999

-- case plus_8
SELECT a, b, plus(a, b) FROM values('a Nullable(Int16), b Nullable(UInt8)', (-301, 7), (NULL, 4), (12, NULL), (NULL, NULL));
--| a	b	plus(a, b)
--| Nullable(Int16)	Nullable(UInt8)	Nullable(Int32)
--| -301	7	-294
--| \N	4	\N
--| 12	\N	\N
--| \N	\N	\N

-- case minus_1
SELECT a, b, minus(a, b) FROM values('a Int32, b Int32', (17, 5), (-17, 5), (17, -5), (-17, -5), (0, 3), (2147483647, 2), (-2147483647, 7));
--| a	b	minus(a, b)
--| Int32	Int32	Int64
--| 17	5	12
--| -17	5	-22
--| 17	-5	22
--| -17	-5	-12
--| 0	3	-3
--| 2147483647	2	2147483645
--| -2147483647	7	-2147483654

-- case minus_2
SELECT a, b, minus(a, b) FROM values('a UInt64, b UInt64', (18446744073709551615, 2), (9007199254740993, 3), (4294967296, 4294967297), (5, 9223372036854775809));
--| a	b	minus(a, b)
--| UInt64	UInt64	Int64
--| 18446744073709551615	2	-3
--| 9007199254740993	3	9007199254740990
--| 4294967296	4294967297	-1
--| 5	9223372036854775809	-9223372036854775804

-- case minus_3
SELECT a, b, minus(a, b) FROM values('a Int64, b Int64', (9223372036854775807, 2), (-9223372036854775807, 10), (9007199254740993, -7), (-94906267, 94906269));
--| a	b	minus(a, b)
--| Int64	Int64	Int64
--| 9223372036854775807	2	9223372036854775805
--| -9223372036854775807	10	9223372036854775799
--| 9007199254740993	-7	9007199254741000
--| -94906267	94906269	-189812536

-- case minus_4
SELECT a, b, minus(a, b) FROM values('a Float64, b Float64', (7.5, 2), (-7.5, 2), (0.1, 0.2), (1, 0), (0, 0), (1e308, 10), (inf, -inf), (nan, 1));
--| a	b	minus(a, b)
--| Float64	Float64	Float64
--| 7.5	2	5.5
--| -7.5	2	-9.5
--| 0.1	0.2	-0.1
--| 1	0	1
--| 0	0	0
--| 1e308	10	1e308
--| inf	-inf	inf
--| nan	1	nan

-- case minus_5
SELECT a, b, minus(a, b) FROM values('a Float32, b Float32', (7.5, 2), (-0.375, 3), (16777216, 1), (1, 3));
--| a	b	minus(a, b)
--| Float32	Float32	Float64
--| 7.5	2	5.5
--| -0.375	3	-3.375
--| 16777216	1	16777215
--| 1	3	-2

-- case minus_6
SELECT a, b, minus(a, b) FROM values('a Decimal(12, 3), b Decimal(6, 2)', ('10.125', '3.5'), ('-10.125', '0.07'), ('0.001', '-99.99'), ('123456789.999', '1'));
--| a	b	minus(a, b)
--| Decimal(12, 3)	Decimal(6, 2)	Decimal(18, 3)
--| 10.125	3.5	6.625
--| -10.125	0.07	-10.195
--| 0.001	-99.99	99.991
--| 123456789.999	1	123456788.999

-- case minus_7
SELECT a, b, minus(a, b) FROM values('a Int128, b Int128', ('170141183460469231731687303715884105727', '3'), ('-98765432109876543210987654321', '12345678901234567891'), ('5', '-2'));
--| a	b	minus(a, b)
--| Int128	Int128	Int128
--| 170141183460469231731687303715884105727	3	170141183460469231731687303715884105724
--| -98765432109876543210987654321	12345678901234567891	-98765432122222222112222222212
--| 5	-2	7

-- case minus_8
SELECT a, b, minus(a, b) FROM values('a Nullable(Int16), b Nullable(UInt8)', (-301, 7), (NULL, 4), (12, NULL), (NULL, NULL));
--| a	b	minus(a, b)
--| Nullable(Int16)	Nullable(UInt8)	Nullable(Int32)
--| -301	7	-308
--| \N	4	\N
--| 12	\N	\N
--| \N	\N	\N

-- case multiply_2
SELECT a, b, multiply(a, b) FROM values('a UInt64, b UInt64', (18446744073709551615, 2), (9007199254740993, 3), (4294967296, 4294967297), (5, 9223372036854775809));
--| a	b	multiply(a, b)
--| UInt64	UInt64	UInt64
--| 18446744073709551615	2	18446744073709551614
--| 9007199254740993	3	27021597764222979
--| 4294967296	4294967297	4294967296
--| 5	9223372036854775809	9223372036854775813

-- case multiply_3
SELECT a, b, multiply(a, b) FROM values('a Int64, b Int64', (9223372036854775807, 2), (-9223372036854775807, 10), (9007199254740993, -7), (-94906267, 94906269));
--| a	b	multiply(a, b)
--| Int64	Int64	Int64
--| 9223372036854775807	2	-2
--| -9223372036854775807	10	10
--| 9007199254740993	-7	-63050394783186951
--| -94906267	94906269	-9007199705687823

-- case multiply_4
SELECT a, b, multiply(a, b) FROM values('a Float64, b Float64', (7.5, 2), (-7.5, 2), (0.1, 0.2), (1, 0), (0, 0), (1e308, 10), (inf, -inf), (nan, 1));
--| a	b	multiply(a, b)
--| Float64	Float64	Float64
--| 7.5	2	15
--| -7.5	2	-15
--| 0.1	0.2	0.020000000000000004
--| 1	0	0
--| 0	0	0
--| 1e308	10	inf
--| inf	-inf	-inf
--| nan	1	nan

-- case multiply_5
SELECT a, b, multiply(a, b) FROM values('a Float32, b Float32', (7.5, 2), (-0.375, 3), (16777216, 1), (1, 3));
--| a	b	multiply(a, b)
--| Float32	Float32	Float64
--| 7.5	2	15
--| -0.375	3	-1.125
--| 16777216	1	16777216
--| 1	3	3

-- case multiply_6
SELECT a, b, multiply(a, b) FROM values('a Decimal(12, 3), b Decimal(6, 2)', ('10.125', '3.5'), ('-10.125', '0.07'), ('0.001', '-99.99'), ('123456789.999', '1'));
--| a	b	multiply(a, b)
--| Decimal(12, 3)	Decimal(6, 2)	Decimal(18, 5)
--| 10.125	3.5	35.4375
--| -10.125	0.07	-0.70875
--| 0.001	-99.99	-0.09999
--| 123456789.999	1	123456789.999

-- case multiply_7
SELECT a, b, multiply(a, b) FROM values('a Int128, b Int128', ('170141183460469231731687303715884105727', '3'), ('-98765432109876543210987654321', '12345678901234567891'), ('5', '-2'));
--| a	b	multiply(a, b)
--| Int128	Int128	Int128
--| 170141183460469231731687303715884105727	3	170141183460469231731687303715884105725
--| -98765432109876543210987654321	12345678901234567891	-20985856047893119422347361043150102499
--| 5	-2	-10

-- case multiply_8
SELECT a, b, multiply(a, b) FROM values('a Nullable(Int16), b Nullable(UInt8)', (-301, 7), (NULL, 4), (12, NULL), (NULL, NULL));
--| a	b	multiply(a, b)
--| Nullable(Int16)	Nullable(UInt8)	Nullable(Int32)
--| -301	7	-2107
--| \N	4	\N
--| 12	\N	\N
--| \N	\N	\N

-- case divide_1
SELECT a, b, divide(a, b) FROM values('a Int32, b Int32', (17, 5), (-17, 5), (17, -5), (-17, -5), (0, 3), (2147483647, 2), (-2147483647, 7));
--| a	b	divide(a, b)
--| Int32	Int32	Float64
--| 17	5	3.4
--| -17	5	-3.4
--| 17	-5	-3.4
--| -17	-5	3.4
--| 0	3	0
--| 2147483647	2	1073741823.5
--| -2147483647	7	-306783378.14285713

-- case divide_2
SELECT a, b, divide(a, b) FROM values('a UInt64, b UInt64', (18446744073709551615, 2), (9007199254740993, 3), (4294967296, 4294967297), (5, 9223372036854775809));
--| a	b	divide(a, b)
--| UInt64	UInt64	Float64
--| 18446744073709551615	2	9223372036854776000
--| 9007199254740993	3	3002399751580330.5
--| 4294967296	4294967297	0.9999999997671694
--| 5	9223372036854775809	5.421010862427522e-19

-- case divide_6
SELECT a, b, divide(a, b) FROM values('a Decimal(12, 3), b Decimal(6, 2)', ('10.125', '3.5'), ('-10.125', '0.07'), ('0.001', '-99.99'), ('123456789.999', '1'));
--| a	b	divide(a, b)
--| Decimal(12, 3)	Decimal(6, 2)	Decimal(18, 3)
--| 10.125	3.5	2.892
--| -10.125	0.07	-144.642
--| 0.001	-99.99	0
--| 123456789.999	1	123456789.999

-- case divide_8
SELECT a, b, divide(a, b) FROM values('a Nullable(Int16), b Nullable(UInt8)', (-301, 7), (NULL, 4), (12, NULL), (NULL, NULL));
--| a	b	divide(a, b)
--| Nullable(Int16)	Nullable(UInt8)	Nullable(Float64)
--| -301	7	-43
--| \N	4	\N
--| 12	\N	\N
--| \N	\N	\N

-- case intDiv_2
SELECT a, b, intDiv(a, b) FROM values('a UInt64, b UInt64', (18446744073709551615, 2), (9007199254740993, 3), (4294967296, 4294967297), (5, 9223372036854775809));
--| a	b	intDiv(a, b)
--| UInt64	UInt64	UInt64
--| 18446744073709551615	2	9223372036854775807
--| 9007199254740993	3	3002399751580331
--| 4294967296	4294967297	0
--| 5	9223372036854775809	0

-- case intDiv_3
SELECT a, b, intDiv(a, b) FROM values('a Int64, b Int64', (9223372036854775807, 2), (-9223372036854775807, 10), (9007199254740993, -7), (-94906267, 94906269));
--| a	b	intDiv(a, b)
--| Int64	Int64	Int64
--| 9223372036854775807	2	4611686018427387903
--| -9223372036854775807	10	-922337203685477580
--| 9007199254740993	-7	-1286742750677284
--| -94906267	94906269	0

-- case intDiv_4
SELECT a, b, intDiv(a, b) FROM values('a Float32, b Float32', (7.5, 2), (-0.375, 3), (16777216, 1), (1, 3));
--| a	b	intDiv(a, b)
--| Float32	Float32	Int32
--| 7.5	2	3
--| -0.375	3	0
--| 16777216	1	16777216
--| 1	3	0

-- case intDiv_5
SELECT a, b, intDiv(a, b) FROM values('a Int128, b Int128', ('170141183460469231731687303715884105727', '3'), ('-98765432109876543210987654321', '12345678901234567891'), ('5', '-2'));
--| a	b	intDiv(a, b)
--| Int128	Int128	Int128
--| 170141183460469231731687303715884105727	3	56713727820156410577229101238628035242
--| -98765432109876543210987654321	12345678901234567891	-8000000072
--| 5	-2	-2

-- case intDiv_6
SELECT a, b, intDiv(a, b) FROM values('a UInt256, b UInt256', ('115792089237316195423570985008687907853269984665640564039457584007913129639935', '7'), ('340282366920938463463374607431768211457', '18446744073709551629'), ('3', '11'));
--| a	b	intDiv(a, b)
--| UInt256	UInt256	UInt256
--| 115792089237316195423570985008687907853269984665640564039457584007913129639935	7	16541727033902313631938712144098272550467140666520080577065369143987589948562
--| 340282366920938463463374607431768211457	18446744073709551629	18446744073709551603
--| 3	11	0

-- case modulo_2
SELECT a, b, modulo(a, b) FROM values('a UInt64, b UInt64', (18446744073709551615, 2), (9007199254740993, 3), (4294967296, 4294967297), (5, 9223372036854775809));
--| a	b	modulo(a, b)
--| UInt64	UInt64	UInt64
--| 18446744073709551615	2	1
--| 9007199254740993	3	0
--| 4294967296	4294967297	4294967296
--| 5	9223372036854775809	5

-- case modulo_5
SELECT a, b, modulo(a, b) FROM values('a Int128, b Int128', ('170141183460469231731687303715884105727', '3'), ('-98765432109876543210987654321', '12345678901234567891'), ('5', '-2'));
--| a	b	modulo(a, b)
--| Int128	Int128	Int128
--| 170141183460469231731687303715884105727	3	1
--| -98765432109876543210987654321	12345678901234567891	-11111119194098766169
--| 5	-2	1

-- case modulo_6
SELECT a, b, modulo(a, b) FROM values('a UInt256, b UInt256', ('115792089237316195423570985008687907853269984665640564039457584007913129639935', '7'), ('340282366920938463463374607431768211457', '18446744073709551629'), ('3', '11'));
--| a	b	modulo(a, b)
--| UInt256	UInt256	UInt256
--| 115792089237316195423570985008687907853269984665640564039457584007913129639935	7	1
--| 340282366920938463463374607431768211457	18446744073709551629	170
--| 3	11	3

-- case modulo_7
SELECT a, b, modulo(a, b) FROM values('a Nullable(Int16), b Nullable(UInt8)', (-301, 7), (NULL, 4), (12, NULL), (NULL, NULL));
--| a	b	modulo(a, b)
--| Nullable(Int16)	Nullable(UInt8)	Nullable(Int16)
--| -301	7	0
--| \N	4	\N
--| 12	\N	\N
--| \N	\N	\N

-- case modulo_8
SELECT a, b, modulo(a, b) FROM values('a Decimal(9, 2), b Decimal(9, 2)', ('10.25', '3.5'), ('-10.25', '0.07'));
--| a	b	modulo(a, b)
--| Decimal(9, 2)	Decimal(9, 2)	Decimal(9, 2)
--| 10.25	3.5	3.25
--| -10.25	0.07	-0.03

-- case plus_9
SELECT a, b, plus(a, b), minus(a, b), multiply(a, b) FROM values('a UInt256, b UInt256', ('115792089237316195423570985008687907853269984665640564039457584007913129639935', '7'), ('340282366920938463463374607431768211457', '18446744073709551629'), ('3', '11'));
--| a	b	plus(a, b)	minus(a, b)	multiply(a, b)
--| UInt256	UInt256	UInt256	Int256	UInt256
--| 115792089237316195423570985008687907853269984665640564039457584007913129639935	7	6	-8	115792089237316195423570985008687907853269984665640564039457584007913129639929
--| 340282366920938463463374607431768211457	18446744073709551629	340282366920938463481821351505477763086	340282366920938463444927863358058659828	6277101735386680768259460193179866441144672085150730813453
--| 3	11	14	-8	33

-- case plus_types_1
SELECT plus(toUInt8(100), toUInt8(7)), plus(toUInt8(100), toInt8(7)), plus(toUInt8(100), toUInt16(7)), plus(toUInt8(100), toInt32(7)), plus(toUInt8(100), toUInt32(7)), plus(toUInt8(100), toUInt64(7)), plus(toUInt8(100), toInt64(7)), plus(toUInt8(100), toFloat32(7)), plus(toUInt8(100), toInt128(7));
--| plus(toUInt8(100), toUInt8(7))	plus(toUInt8(100), toInt8(7))	plus(toUInt8(100), toUInt16(7))	plus(toUInt8(100), toInt32(7))	plus(toUInt8(100), toUInt32(7))	plus(toUInt8(100), toUInt64(7))	plus(toUInt8(100), toInt64(7))	plus(toUInt8(100), toFloat32(7))	plus(toUInt8(100), toInt128(7))
--| UInt16	Int16	UInt32	Int64	UInt64	UInt64	Int64	Float64	Int128
--| 107	107	107	107	107	107	107	107	107

-- case plus_types_2
SELECT plus(toInt16(100), toUInt8(7)), plus(toInt16(100), toInt8(7)), plus(toInt16(100), toUInt16(7)), plus(toInt16(100), toInt32(7)), plus(toInt16(100), toUInt32(7)), plus(toInt16(100), toUInt64(7)), plus(toInt16(100), toInt64(7)), plus(toInt16(100), toFloat32(7)), plus(toInt16(100), toInt128(7));
--| plus(toInt16(100), toUInt8(7))	plus(toInt16(100), toInt8(7))	plus(toInt16(100), toUInt16(7))	plus(toInt16(100), toInt32(7))	plus(toInt16(100), toUInt32(7))	plus(toInt16(100), toUInt64(7))	plus(toInt16(100), toInt64(7))	plus(toInt16(100), toFloat32(7))	plus(toInt16(100), toInt128(7))
--| Int32	Int32	Int32	Int64	Int64	Int64	Int64	Float64	Int128
--| 107	107	107	107	107	107	107	107	107

-- case plus_types_3
SELECT plus(toUInt32(100), toUInt8(7)), plus(toUInt32(100), toInt8(7)), plus(toUInt32(100), toUInt16(7)), plus(toUInt32(100), toInt32(7)), plus(toUInt32(100), toUInt32(7)), plus(toUInt32(100), toUInt64(7)), plus(toUInt32(100), toInt64(7)), plus(toUInt32(100), toFloat32(7)), plus(toUInt32(100), toInt128(7));
--| plus(toUInt32(100), toUInt8(7))	plus(toUInt32(100), toInt8(7))	plus(toUInt32(100), toUInt16(7))	plus(toUInt32(100), toInt32(7))	plus(toUInt32(100), toUInt32(7))	plus(toUInt32(100), toUInt64(7))	plus(toUInt32(100), toInt64(7))	plus(toUInt32(100), toFloat32(7))	plus(toUInt32(100), toInt128(7))
--| UInt64	Int64	UInt64	Int64	UInt64	UInt64	Int64	Float64	Int128
--| 107	107	107	107	107	107	107	107	107

-- case minus_types_2
SELECT minus(toInt16(100), toUInt8(7)), minus(toInt16(100), toInt8(7)), minus(toInt16(100), toUInt16(7)), minus(toInt16(100), toInt32(7)), minus(toInt16(100), toUInt32(7)), minus(toInt16(100), toUInt64(7)), minus(toInt16(100), toInt64(7)), minus(toInt16(100), toFloat32(7)), minus(toInt16(100), toInt128(7));
--| minus(toInt16(100), toUInt8(7))	minus(toInt16(100), toInt8(7))	minus(toInt16(100), toUInt16(7))	minus(toInt16(100), toInt32(7))	minus(toInt16(100), toUInt32(7))	minus(toInt16(100), toUInt64(7))	minus(toInt16(100), toInt64(7))	minus(toInt16(100), toFloat32(7))	minus(toInt16(100), toInt128(7))
--| Int32	Int32	Int32	Int64	Int64	Int64	Int64	Float64	Int128
--| 93	93	93	93	93	93	93	93	93

-- case minus_types_3
SELECT minus(toUInt32(100), toUInt8(7)), minus(toUInt32(100), toInt8(7)), minus(toUInt32(100), toUInt16(7)), minus(toUInt32(100), toInt32(7)), minus(toUInt32(100), toUInt32(7)), minus(toUInt32(100), toUInt64(7)), minus(toUInt32(100), toInt64(7)), minus(toUInt32(100), toFloat32(7)), minus(toUInt32(100), toInt128(7));
--| minus(toUInt32(100), toUInt8(7))	minus(toUInt32(100), toInt8(7))	minus(toUInt32(100), toUInt16(7))	minus(toUInt32(100), toInt32(7))	minus(toUInt32(100), toUInt32(7))	minus(toUInt32(100), toUInt64(7))	minus(toUInt32(100), toInt64(7))	minus(toUInt32(100), toFloat32(7))	minus(toUInt32(100), toInt128(7))
--| Int64	Int64	Int64	Int64	Int64	Int64	Int64	Float64	Int128
--| 93	93	93	93	93	93	93	93	93

-- case multiply_types_1
SELECT multiply(toUInt8(100), toUInt8(7)), multiply(toUInt8(100), toInt8(7)), multiply(toUInt8(100), toUInt16(7)), multiply(toUInt8(100), toInt32(7)), multiply(toUInt8(100), toUInt32(7)), multiply(toUInt8(100), toUInt64(7)), multiply(toUInt8(100), toInt64(7)), multiply(toUInt8(100), toFloat32(7)), multiply(toUInt8(100), toInt128(7));
--| multiply(toUInt8(100), toUInt8(7))	multiply(toUInt8(100), toInt8(7))	multiply(toUInt8(100), toUInt16(7))	multiply(toUInt8(100), toInt32(7))	multiply(toUInt8(100), toUInt32(7))	multiply(toUInt8(100), toUInt64(7))	multiply(toUInt8(100), toInt64(7))	multiply(toUInt8(100), toFloat32(7))	multiply(toUInt8(100), toInt128(7))
--| UInt16	Int16	UInt32	Int64	UInt64	UInt64	Int64	Float64	Int128
--| 700	700	700	700	700	700	700	700	700

-- case multiply_types_2
SELECT multiply(toInt16(100), toUInt8(7)), multiply(toInt16(100), toInt8(7)), multiply(toInt16(100), toUInt16(7)), multiply(toInt16(100), toInt32(7)), multiply(toInt16(100), toUInt32(7)), multiply(toInt16(100), toUInt64(7)), multiply(toInt16(100), toInt64(7)), multiply(toInt16(100), toFloat32(7)), multiply(toInt16(100), toInt128(7));
--| multiply(toInt16(100), toUInt8(7))	multiply(toInt16(100), toInt8(7))	multiply(toInt16(100), toUInt16(7))	multiply(toInt16(100), toInt32(7))	multiply(toInt16(100), toUInt32(7))	multiply(toInt16(100), toUInt64(7))	multiply(toInt16(100), toInt64(7))	multiply(toInt16(100), toFloat32(7))	multiply(toInt16(100), toInt128(7))
--| Int32	Int32	Int32	Int64	Int64	Int64	Int64	Float64	Int128
--| 700	700	700	700	700	700	700	700	700

-- case multiply_types_3
SELECT multiply(toUInt32(100), toUInt8(7)), multiply(toUInt32(100), toInt8(7)), multiply(toUInt32(100), toUInt16(7)), multiply(toUInt32(100), toInt32(7)), multiply(toUInt32(100), toUInt32(7)), multiply(toUInt32(100), toUInt64(7)), multiply(toUInt32(100), toInt64(7)), multiply(toUInt32(100), toFloat32(7)), multiply(toUInt32(100), toInt128(7));
--| multiply(toUInt32(100), toUInt8(7))	multiply(toUInt32(100), toInt8(7))	multiply(toUInt32(100), toUInt16(7))	multiply(toUInt32(100), toInt32(7))	multiply(toUInt32(100), toUInt32(7))	multiply(toUInt32(100), toUInt64(7))	multiply(toUInt32(100), toInt64(7))	multiply(toUInt32(100), toFloat32(7))	multiply(toUInt32(100), toInt128(7))
--| UInt64	Int64	UInt64	Int64	UInt64	UInt64	Int64	Float64	Int128
--| 700	700	700	700	700	700	700	700	700

-- case intDiv_types_1
SELECT intDiv(toUInt8(100), toUInt8(7)), intDiv(toUInt8(100), toInt8(7)), intDiv(toUInt8(100), toUInt16(7)), intDiv(toUInt8(100), toInt32(7)), intDiv(toUInt8(100), toUInt32(7)), intDiv(toUInt8(100), toUInt64(7)), intDiv(toUInt8(100), toInt64(7)), intDiv(toUInt8(100), toFloat32(7)), intDiv(toUInt8(100), toInt128(7));
--| intDiv(toUInt8(100), toUInt8(7))	intDiv(toUInt8(100), toInt8(7))	intDiv(toUInt8(100), toUInt16(7))	intDiv(toUInt8(100), toInt32(7))	intDiv(toUInt8(100), toUInt32(7))	intDiv(toUInt8(100), toUInt64(7))	intDiv(toUInt8(100), toInt64(7))	intDiv(toUInt8(100), toFloat32(7))	intDiv(toUInt8(100), toInt128(7))
--| UInt8	Int8	UInt8	Int8	UInt8	UInt8	Int8	Int8	Int8
--| 14	14	14	14	14	14	14	14	14

-- case intDiv_types_3
SELECT intDiv(toUInt32(100), toUInt8(7)), intDiv(toUInt32(100), toInt8(7)), intDiv(toUInt32(100), toUInt16(7)), intDiv(toUInt32(100), toInt32(7)), intDiv(toUInt32(100), toUInt32(7)), intDiv(toUInt32(100), toUInt64(7)), intDiv(toUInt32(100), toInt64(7)), intDiv(toUInt32(100), toFloat32(7)), intDiv(toUInt32(100), toInt128(7));
--| intDiv(toUInt32(100), toUInt8(7))	intDiv(toUInt32(100), toInt8(7))	intDiv(toUInt32(100), toUInt16(7))	intDiv(toUInt32(100), toInt32(7))	intDiv(toUInt32(100), toUInt32(7))	intDiv(toUInt32(100), toUInt64(7))	intDiv(toUInt32(100), toInt64(7))	intDiv(toUInt32(100), toFloat32(7))	intDiv(toUInt32(100), toInt128(7))
--| UInt32	Int32	UInt32	Int32	UInt32	UInt32	Int32	Int32	Int32
--| 14	14	14	14	14	14	14	14	14

-- case intDiv_types_4
SELECT intDiv(toInt64(100), toUInt8(7)), intDiv(toInt64(100), toInt8(7)), intDiv(toInt64(100), toUInt16(7)), intDiv(toInt64(100), toInt32(7)), intDiv(toInt64(100), toUInt32(7)), intDiv(toInt64(100), toUInt64(7)), intDiv(toInt64(100), toInt64(7)), intDiv(toInt64(100), toFloat32(7)), intDiv(toInt64(100), toInt128(7));
--| intDiv(toInt64(100), toUInt8(7))	intDiv(toInt64(100), toInt8(7))	intDiv(toInt64(100), toUInt16(7))	intDiv(toInt64(100), toInt32(7))	intDiv(toInt64(100), toUInt32(7))	intDiv(toInt64(100), toUInt64(7))	intDiv(toInt64(100), toInt64(7))	intDiv(toInt64(100), toFloat32(7))	intDiv(toInt64(100), toInt128(7))
--| Int64	Int64	Int64	Int64	Int64	Int64	Int64	Int64	Int64
--| 14	14	14	14	14	14	14	14	14

-- case modulo_types_2
SELECT modulo(toInt16(100), toUInt8(7)), modulo(toInt16(100), toInt8(7)), modulo(toInt16(100), toUInt16(7)), modulo(toInt16(100), toInt32(7)), modulo(toInt16(100), toUInt32(7)), modulo(toInt16(100), toUInt64(7)), modulo(toInt16(100), toInt64(7)), modulo(toInt16(100), toFloat32(7)), modulo(toInt16(100), toInt128(7));
--| modulo(toInt16(100), toUInt8(7))	modulo(toInt16(100), toInt8(7))	modulo(toInt16(100), toUInt16(7))	modulo(toInt16(100), toInt32(7))	modulo(toInt16(100), toUInt32(7))	modulo(toInt16(100), toUInt64(7))	modulo(toInt16(100), toInt64(7))	modulo(toInt16(100), toFloat32(7))	modulo(toInt16(100), toInt128(7))
--| Int16	Int16	Int32	Int64	Int64	Int64	Int64	Float64	Int128
--| 2	2	2	2	2	2	2	2	2

-- case modulo_types_3
SELECT modulo(toUInt32(100), toUInt8(7)), modulo(toUInt32(100), toInt8(7)), modulo(toUInt32(100), toUInt16(7)), modulo(toUInt32(100), toInt32(7)), modulo(toUInt32(100), toUInt32(7)), modulo(toUInt32(100), toUInt64(7)), modulo(toUInt32(100), toInt64(7)), modulo(toUInt32(100), toFloat32(7)), modulo(toUInt32(100), toInt128(7));
--| modulo(toUInt32(100), toUInt8(7))	modulo(toUInt32(100), toInt8(7))	modulo(toUInt32(100), toUInt16(7))	modulo(toUInt32(100), toInt32(7))	modulo(toUInt32(100), toUInt32(7))	modulo(toUInt32(100), toUInt64(7))	modulo(toUInt32(100), toInt64(7))	modulo(toUInt32(100), toFloat32(7))	modulo(toUInt32(100), toInt128(7))
--| UInt8	UInt8	UInt16	UInt32	UInt32	UInt64	UInt64	Float64	UInt128
--| 2	2	2	2	2	2	2	2	2

-- case modulo_types_4
SELECT modulo(toInt64(100), toUInt8(7)), modulo(toInt64(100), toInt8(7)), modulo(toInt64(100), toUInt16(7)), modulo(toInt64(100), toInt32(7)), modulo(toInt64(100), toUInt32(7)), modulo(toInt64(100), toUInt64(7)), modulo(toInt64(100), toInt64(7)), modulo(toInt64(100), toFloat32(7)), modulo(toInt64(100), toInt128(7));
--| modulo(toInt64(100), toUInt8(7))	modulo(toInt64(100), toInt8(7))	modulo(toInt64(100), toUInt16(7))	modulo(toInt64(100), toInt32(7))	modulo(toInt64(100), toUInt32(7))	modulo(toInt64(100), toUInt64(7))	modulo(toInt64(100), toInt64(7))	modulo(toInt64(100), toFloat32(7))	modulo(toInt64(100), toInt128(7))
--| Int16	Int16	Int32	Int64	Int64	Int64	Int64	Float64	Int128
--| 2	2	2	2	2	2	2	2	2

-- case divide_types_1
SELECT divide(toFloat32(10), toUInt8(4)), divide(toFloat32(10), toInt64(4)), divide(toFloat32(10), toFloat32(4)), divide(toFloat32(10), toFloat64(4)), divide(toFloat32(10), toUInt128(4)), divide(10, 4);
--| divide(toFloat32(10), toUInt8(4))	divide(toFloat32(10), toInt64(4))	divide(toFloat32(10), toFloat32(4))	divide(toFloat32(10), toFloat64(4))	divide(toFloat32(10), toUInt128(4))	divide(10, 4)
--| Float64	Float64	Float64	Float64	Float64	Float64
--| 2.5	2.5	2.5	2.5	2.5	2.5

-- case intDivOrZero_1
SELECT a, b, intDivOrZero(a, b) FROM values('a Int32, b Int32', (9, 0), (-9, 4), (0, 0), (9, -4));
--| a	b	intDivOrZero(a, b)
--| Int32	Int32	Int32
--| 9	0	0
--| -9	4	-2
--| 0	0	0
--| 9	-4	-2

-- case moduloOrZero_1
SELECT a, b, moduloOrZero(a, b) FROM values('a Int32, b Int32', (9, 0), (-9, 4), (0, 0), (9, -4));
--| a	b	moduloOrZero(a, b)
--| Int32	Int32	Int64
--| 9	0	0
--| -9	4	-1
--| 0	0	0
--| 9	-4	1

-- case intDivOrNull_1
SELECT a, b, intDivOrNull(a, b) FROM values('a Int32, b Int32', (9, 0), (-9, 4), (0, 0), (9, -4));
--| a	b	intDivOrNull(a, b)
--| Int32	Int32	Nullable(Int32)
--| 9	0	\N
--| -9	4	-2
--| 0	0	\N
--| 9	-4	-2

-- case moduloOrNull_1
SELECT a, b, moduloOrNull(a, b) FROM values('a Int32, b Int32', (9, 0), (-9, 4), (0, 0), (9, -4));
--| a	b	moduloOrNull(a, b)
--| Int32	Int32	Nullable(Int64)
--| 9	0	\N
--| -9	4	-1
--| 0	0	\N
--| 9	-4	1

-- case divideOrNull_1
SELECT a, b, divideOrNull(a, b) FROM values('a Int32, b Int32', (9, 0), (-9, 4), (0, 0), (9, -4));
--| a	b	divideOrNull(a, b)
--| Int32	Int32	Nullable(Float64)
--| 9	0	\N
--| -9	4	-2.25
--| 0	0	\N
--| 9	-4	-2.25

-- case positiveModuloOrNull_1
SELECT a, b, positiveModuloOrNull(a, b) FROM values('a Int32, b Int32', (9, 0), (-9, 4), (0, 0), (9, -4));
--| a	b	positiveModuloOrNull(a, b)
--| Int32	Int32	Nullable(UInt32)
--| 9	0	\N
--| -9	4	3
--| 0	0	\N
--| 9	-4	1

-- case intDivOrZero_2
SELECT a, b, intDivOrZero(a, b), moduloOrZero(a, b) FROM values('a Int64, b Int64', (-9223372036854775807, -1), (9007199254740993, 0), (9007199254740993, 2));
--| a	b	intDivOrZero(a, b)	moduloOrZero(a, b)
--| Int64	Int64	Int64	Int64
--| -9223372036854775807	-1	9223372036854775807	0
--| 9007199254740993	0	0	0
--| 9007199254740993	2	4503599627370496	1

-- case positiveModulo_2
SELECT positiveModulo(-7, 3), positiveModulo(toInt64(-9007199254740993), 1000), positiveModulo(-7.25, 2), positiveModulo(200, 7);
--| positiveModulo(-7, 3)	positiveModulo(toInt64(-9007199254740993), 1000)	positiveModulo(-7.25, 2)	positiveModulo(200, 7)
--| UInt8	UInt16	Float64	UInt8
--| 2	7	0.75	4

-- case negate_2
SELECT a, negate(a) FROM values('a Int64, b Int64', (9223372036854775807, 2), (-9223372036854775807, 10), (9007199254740993, -7), (-94906267, 94906269));
--| a	negate(a)
--| Int64	Int64
--| 9223372036854775807	-9223372036854775807
--| -9223372036854775807	9223372036854775807
--| 9007199254740993	-9007199254740993
--| -94906267	94906267

-- case negate_3
SELECT a, negate(a) FROM values('a Float64, b Float64', (7.5, 2), (-7.5, 2), (0.1, 0.2), (1, 0), (0, 0), (1e308, 10), (inf, -inf), (nan, 1));
--| a	negate(a)
--| Float64	Float64
--| 7.5	-7.5
--| -7.5	7.5
--| 0.1	-0.1
--| 1	-1
--| 0	-0
--| 1e308	-1e308
--| inf	-inf
--| nan	nan

-- case negate_4
SELECT a, negate(a) FROM values('a Decimal(12, 3), b Decimal(6, 2)', ('10.125', '3.5'), ('-10.125', '0.07'), ('0.001', '-99.99'), ('123456789.999', '1'));
--| a	negate(a)
--| Decimal(12, 3)	Decimal(12, 3)
--| 10.125	-10.125
--| -10.125	10.125
--| 0.001	-0.001
--| 123456789.999	-123456789.999

-- case negate_5
SELECT a, negate(a) FROM values('a Int128, b Int128', ('170141183460469231731687303715884105727', '3'), ('-98765432109876543210987654321', '12345678901234567891'), ('5', '-2'));
--| a	negate(a)
--| Int128	Int128
--| 170141183460469231731687303715884105727	-170141183460469231731687303715884105727
--| -98765432109876543210987654321	98765432109876543210987654321
--| 5	-5

-- case negate_6
SELECT a, negate(a) FROM values('a Nullable(Int16), b Nullable(UInt8)', (-301, 7), (NULL, 4), (12, NULL), (NULL, NULL));
--| a	negate(a)
--| Nullable(Int16)	Nullable(Int16)
--| -301	301
--| \N	\N
--| 12	-12
--| \N	\N

-- case abs_1
SELECT a, abs(a) FROM values('a Int32, b Int32', (17, 5), (-17, 5), (17, -5), (-17, -5), (0, 3), (2147483647, 2), (-2147483647, 7));
--| a	abs(a)
--| Int32	UInt32
--| 17	17
--| -17	17
--| 17	17
--| -17	17
--| 0	0
--| 2147483647	2147483647
--| -2147483647	2147483647

-- case abs_3
SELECT a, abs(a) FROM values('a Float64, b Float64', (7.5, 2), (-7.5, 2), (0.1, 0.2), (1, 0), (0, 0), (1e308, 10), (inf, -inf), (nan, 1));
--| a	abs(a)
--| Float64	Float64
--| 7.5	7.5
--| -7.5	7.5
--| 0.1	0.1
--| 1	1
--| 0	0
--| 1e308	1e308
--| inf	inf
--| nan	nan

-- case abs_7
SELECT abs(toInt8(-128)), abs(toInt16(-32768)), abs(toInt64(-9223372036854775808)), abs(-0.0), abs(toUInt8(200));
--| abs(toInt8(-128))	abs(toInt16(-32768))	abs(toInt64(-9223372036854775808))	abs(-0.)	abs(toUInt8(200))
--| UInt8	UInt16	UInt64	Float64	UInt8
--| 128	32768	9223372036854775808	0	200

-- case gcd_1
SELECT a, b, gcd(a, b) FROM values('a Int32, b Int32', (84, 36), (-84, 36), (13, 17), (1, 1));
--| a	b	gcd(a, b)
--| Int32	Int32	Int64
--| 84	36	12
--| -84	36	12
--| 13	17	1
--| 1	1	1

-- case lcm_1
SELECT a, b, lcm(a, b) FROM values('a Int32, b Int32', (84, 36), (-84, 36), (13, 17), (1, 1));
--| a	b	lcm(a, b)
--| Int32	Int32	Int64
--| 84	36	252
--| -84	36	252
--| 13	17	221
--| 1	1	1

-- case gcd_2
SELECT gcd(toUInt64(18014398509481986), 6), gcd(12, 18), gcd(toUInt16(1000), 75);
--| gcd(toUInt64(18014398509481986), 6)	gcd(12, 18)	gcd(toUInt16(1000), 75)
--| UInt64	UInt16	UInt32
--| 6	6	25

-- case lcm_2
SELECT lcm(toUInt64(18014398509481986), 6), lcm(12, 18), lcm(toUInt16(1000), 75);
--| lcm(toUInt64(18014398509481986), 6)	lcm(12, 18)	lcm(toUInt16(1000), 75)
--| UInt64	UInt16	UInt32
--| 18014398509481986	36	3000

-- case max2_1
SELECT a, b, max2(a, b) FROM values('a Int32, b Int32', (17, 5), (-17, 5), (17, -5), (-17, -5), (0, 3), (2147483647, 2), (-2147483647, 7));
--| a	b	max2(a, b)
--| Int32	Int32	Float64
--| 17	5	17
--| -17	5	5
--| 17	-5	17
--| -17	-5	-5
--| 0	3	3
--| 2147483647	2	2147483647
--| -2147483647	7	7

-- case max2_2
SELECT a, b, max2(a, b) FROM values('a Float32, b Float32', (7.5, 2), (-0.375, 3), (16777216, 1), (1, 3));
--| a	b	max2(a, b)
--| Float32	Float32	Float64
--| 7.5	2	7.5
--| -0.375	3	3
--| 16777216	1	16777216
--| 1	3	3

-- case min2_1
SELECT a, b, min2(a, b) FROM values('a Int32, b Int32', (17, 5), (-17, 5), (17, -5), (-17, -5), (0, 3), (2147483647, 2), (-2147483647, 7));
--| a	b	min2(a, b)
--| Int32	Int32	Float64
--| 17	5	5
--| -17	5	-17
--| 17	-5	-5
--| -17	-5	-17
--| 0	3	0
--| 2147483647	2	2
--| -2147483647	7	-2147483647

-- case min2_2
SELECT a, b, min2(a, b) FROM values('a Float32, b Float32', (7.5, 2), (-0.375, 3), (16777216, 1), (1, 3));
--| a	b	min2(a, b)
--| Float32	Float32	Float64
--| 7.5	2	2
--| -0.375	3	-0.375
--| 16777216	1	1
--| 1	3	1

-- case min2_3
SELECT a, b, min2(a, b) FROM values('a Nullable(Int16), b Nullable(UInt8)', (-301, 7), (NULL, 4), (12, NULL), (NULL, NULL));
--| a	b	min2(a, b)
--| Nullable(Int16)	Nullable(UInt8)	Nullable(Float64)
--| -301	7	-301
--| \N	4	\N
--| 12	\N	\N
--| \N	\N	\N

-- case divideDecimal_1
SELECT a, b, divideDecimal(a, b), divideDecimal(a, b, 0), divideDecimal(a, b, 12) FROM values('a Decimal(12, 3), b Decimal(6, 2)', ('10.125', '3.5'), ('-10.125', '0.07'), ('0.001', '-99.99'), ('123456789.999', '1'));
--| a	b	divideDecimal(a, b)	divideDecimal(a, b, 0)	divideDecimal(a, b, 12)
--| Decimal(12, 3)	Decimal(6, 2)	Decimal(76, 3)	Decimal(76, 0)	Decimal(76, 12)
--| 10.125	3.5	2.892	2	2.892857142857
--| -10.125	0.07	-144.642	-144	-144.642857142857
--| 0.001	-99.99	0	0	-0.000010001
--| 123456789.999	1	123456789.999	123456789	123456789.999

-- case multiplyDecimal_2
SELECT multiplyDecimal(toDecimal128('98765432109876.54321', 5), toDecimal128('-12345678901234.5678', 4), 9), divideDecimal(toDecimal256('1', 0), toDecimal32('7', 0), 50);
--| multiplyDecimal(toDecimal128(\'98765432109876.54321\', 5), toDecimal128(\'-12345678901234.5678\', 4), 9)	divideDecimal(toDecimal256(\'1\', 0), toDecimal32(\'7\', 0), 50)
--| Decimal(76, 9)	Decimal(76, 50)
--| -1219326311370217943348574911.222374638	0.14285714285714285714285714285714285714285714285714

-- case plus_decimal_int_1
SELECT a, b, a + 1, a - 1000000, a * 3, a / 4, 100 / b, b * b FROM values('a Decimal(12, 3), b Decimal(6, 2)', ('10.125', '3.5'), ('-10.125', '0.07'), ('0.001', '-99.99'), ('123456789.999', '1'));
--| a	b	plus(a, 1)	minus(a, 1000000)	multiply(a, 3)	divide(a, 4)	divide(100, b)	multiply(b, b)
--| Decimal(12, 3)	Decimal(6, 2)	Decimal(12, 3)	Decimal(12, 3)	Decimal(12, 3)	Decimal(12, 3)	Decimal(6, 2)	Decimal(9, 4)
--| 10.125	3.5	11.125	-999989.875	30.375	2.531	28.57	12.25
--| -10.125	0.07	-9.125	-1000010.125	-30.375	-2.531	1428.57	0.0049
--| 0.001	-99.99	1.001	-999999.999	0.003	0	-1	9998.0001
--| 123456789.999	1	123456790.999	122456789.999	370370369.997	30864197.499	100	1

-- case plus_decimal_float_1
SELECT a, a + 0.5, a * 1.5, a / toFloat32(2) FROM values('a Decimal(12, 3), b Decimal(6, 2)', ('10.125', '3.5'), ('-10.125', '0.07'), ('0.001', '-99.99'), ('123456789.999', '1'));
--| a	plus(a, 0.5)	multiply(a, 1.5)	divide(a, toFloat32(2))
--| Decimal(12, 3)	Float64	Float64	Float64
--| 10.125	10.625	15.1875	5.0625
--| -10.125	-9.625	-15.1875	-5.0625
--| 0.001	0.501	0.0015	0.0005
--| 123456789.999	123456790.499	185185184.9985	61728394.9995

-- case divide_decimal_truncates_1
SELECT toDecimal32('2', 2) / 3, toDecimal64('-2', 4) / 3, toDecimal128('22', 20) / toDecimal32('7', 0), toDecimal32('1', 0) / 2;
--| divide(toDecimal32(\'2\', 2), 3)	divide(toDecimal64(\'-2\', 4), 3)	divide(toDecimal128(\'22\', 20), toDecimal32(\'7\', 0))	divide(toDecimal32(\'1\', 0), 2)
--| Decimal(9, 2)	Decimal(18, 4)	Decimal(38, 20)	Decimal(9, 0)
--| 0.66	-0.6666	3.14285714285714285714	0

-- case plus_wraps_1
SELECT toUInt64(18446744073709551615) + 1, toInt64(9223372036854775807) + 1, toUInt8(255) + toUInt8(1), toUInt32(4294967295) + 1;
--| plus(toUInt64(18446744073709551615), 1)	plus(toInt64(9223372036854775807), 1)	plus(toUInt8(255), toUInt8(1))	plus(toUInt32(4294967295), 1)
--| UInt64	Int64	UInt16	UInt64
--| 0	-9223372036854775808	256	4294967296

-- case multiply_wraps_1
SELECT number, toUInt64(6364136223846793005) * (number + 1442695040888963407), toUInt32(4294967295) * toUInt32(4294967295 - number) FROM numbers(3);
--| number	multiply(toUInt64(6364136223846793005), plus(number, 1442695040888963407))	multiply(toUInt32(4294967295), toUInt32(minus(4294967295, number)))
--| UInt64	UInt64	UInt64
--| 0	433315962919513059	18446744065119617025
--| 1	6797452186766306064	18446744060824649730
--| 2	13161588410613099069	18446744056529682435

-- case plus_mixed_sign_1
SELECT toUInt64(18446744073709551615) + toInt8(-1), toUInt64(5) * -1, toUInt32(4000000000) + -1;
--| plus(toUInt64(18446744073709551615), toInt8(-1))	multiply(toUInt64(5), -1)	plus(toUInt32(4000000000), -1)
--| Int64	Int64	Int64
--| -2	-5	3999999999

-- case intDiv_9
SELECT intDiv(7.9, 2), intDiv(-7.9, 2), intDiv(toFloat64(10), 0.3), intDiv(1000, 2.5);
--| intDiv(7.9, 2)	intDiv(-7.9, 2)	intDiv(toFloat64(10), 0.3)	intDiv(1000, 2.5)
--| Int64	Int64	Int64	Int16
--| 3	-3	33	400

-- case plus_date_1
SELECT d, d + 1, d - 366, 30 + d, d - toDate('2020-01-01') FROM values('d Date', '2024-02-28', '1999-12-31', '2100-02-28');
--| d	plus(d, 1)	minus(d, 366)	plus(30, d)	minus(d, toDate(\'2020-01-01\'))
--| Date	Date	Date	Date	Int32
--| 2024-02-28	2024-02-29	2023-02-27	2024-03-29	1519
--| 1999-12-31	2000-01-01	1998-12-30	2000-01-30	-7306
--| 2100-02-28	2100-03-01	2099-02-27	2100-03-30	29278

-- case plus_datetime_1
SELECT t, t + 1, t - 86400, t - toDateTime('2020-01-01 00:00:00') FROM values('t DateTime', '2024-02-28 23:59:59', '1999-12-31 23:59:59');
--| t	plus(t, 1)	minus(t, 86400)	minus(t, toDateTime(\'2020-01-01 00:00:00\'))
--| DateTime	DateTime	DateTime	Int32
--| 2024-02-28 23:59:59	2024-02-29 00:00:00	2024-02-27 23:59:59	131327999
--| 1999-12-31 23:59:59	2000-01-01 00:00:00	1999-12-30 23:59:59	-631152001

-- case plus_datetime64_1
SELECT t, t + 1, t - 60, t - toDateTime64('2020-01-01 00:00:00', 3) FROM values('t DateTime64(3)', '2024-02-28 23:59:59.999', '1960-12-31 23:59:59.250');
--| t	plus(t, 1)	minus(t, 60)	minus(t, toDateTime64(\'2020-01-01 00:00:00\', 3))
--| DateTime64(3)	DateTime64(3)	DateTime64(3)	Decimal(18, 3)
--| 2024-02-28 23:59:59.999	2024-02-29 00:00:00.999	2024-02-28 23:58:59.999	131327999.999
--| 1960-12-31 23:59:59.250	1961-01-01 00:00:00.250	1960-12-31 23:58:59.250	-1861833600.75

-- case plus_bool_1
SELECT true + true, true * 5, false - true, -true;
--| plus(true, true)	multiply(true, 5)	minus(false, true)	negate(true)
--| UInt16	UInt16	Int16	Int16
--| 2	5	-1	-1

-- case plus_null_1
SELECT 1 + NULL, NULL * NULL, -NULL, intDiv(NULL, 0), abs(NULL);
--| plus(1, NULL)	multiply(NULL, NULL)	negate(NULL)	intDiv(NULL, 0)	abs(NULL)
--| Nullable(Nothing)	Nullable(Nothing)	Nullable(Nothing)	Nullable(Nothing)	Nullable(Nothing)
--| \N	\N	\N	\N	\N

-- case plus_low_cardinality_1
SELECT number, toLowCardinality(number) + 1, toLowCardinality(number) + number, toLowCardinality(toNullable(number)) * 2 FROM numbers(2);
--| number	plus(toLowCardinality(number), 1)	plus(toLowCardinality(number), number)	multiply(toLowCardinality(toNullable(number)), 2)
--| UInt64	LowCardinality(UInt64)	UInt64	LowCardinality(Nullable(UInt64))
--| 0	1	0	0
--| 1	2	2	2

-- case plus_arrays_1
SELECT [1, 2] + [10, 20], [1.5, 2] - [1, 1], [1, 2] * 3, [3, 6] / 2;
--| plus([1, 2], [10, 20])	minus([1.5, 2.], [1, 1])	multiply([1, 2], 3)	divide([3, 6], 2)
--| Array(UInt16)	Array(Float64)	Array(UInt16)	Array(Float64)
--| [11,22]	[0.5,1]	[3,6]	[1.5,3]

-- case plus_tuples_1
SELECT (1, 2.5) + (10, 20), (5, 6) - (7, 1), (1, 2) * 3, -(1, 2);
--| plus((1, 2.5), (10, 20))	minus((5, 6), (7, 1))	multiply((1, 2), 3)	negate((1, 2))
--| Tuple(UInt16, Float64)	Tuple(Int16, Int16)	Tuple(UInt16, UInt16)	Tuple(Int16, Int16)
--| (11,22.5)	(-2,5)	(3,6)	(-1,-2)

-- case divide_zero_1
SELECT 1 / 0, -1 / 0, 0 / 0, 1 / -0.0, 1 / inf;
--| divide(1, 0)	divide(-1, 0)	divide(0, 0)	divide(1, -0.)	divide(1, inf)
--| Float64	Float64	Float64	Float64	Float64
--| inf	-inf	nan	-inf	0

-- case isFinite_1
SELECT a, b, isFinite(a / b), isInfinite(a / b), isNaN(a / b), ifNotFinite(a / b, -1) FROM values('a Float64, b Float64', (7.5, 2), (-7.5, 2), (0.1, 0.2), (1, 0), (0, 0), (1e308, 10), (inf, -inf), (nan, 1));
--| a	b	isFinite(divide(a, b))	isInfinite(divide(a, b))	isNaN(divide(a, b))	ifNotFinite(divide(a, b), -1)
--| Float64	Float64	UInt8	UInt8	UInt8	Float64
--| 7.5	2	1	0	0	3.75
--| -7.5	2	1	0	0	-3.75
--| 0.1	0.2	1	0	0	0.5
--| 1	0	0	1	0	-1
--| 0	0	0	0	1	-1
--| 1e308	10	1	0	0	1e307
--| inf	-inf	0	0	1	-1
--| nan	1	0	0	1	-1

-- case isFinite_2
SELECT a, b, isFinite(a / b), isInfinite(a / b), isNaN(a / b), ifNotFinite(a / b, -1) FROM values('a Int32, b Int32', (9, 0), (-9, 4), (0, 0), (9, -4));
--| a	b	isFinite(divide(a, b))	isInfinite(divide(a, b))	isNaN(divide(a, b))	ifNotFinite(divide(a, b), -1)
--| Int32	Int32	UInt8	UInt8	UInt8	Float64
--| 9	0	0	1	0	-1
--| -9	4	1	0	0	-2.25
--| 0	0	0	0	1	-1
--| 9	-4	1	0	0	-2.25

-- case byteSwap_1
SELECT byteSwap(toUInt8(7)), byteSwap(toUInt16(258)), byteSwap(toInt32(-2)), byteSwap(toUInt64(72623859790382856));
--| byteSwap(toUInt8(7))	byteSwap(toUInt16(258))	byteSwap(toInt32(-2))	byteSwap(toUInt64(72623859790382856))
--| UInt8	UInt16	Int32	UInt64
--| 7	513	-16777217	578437695752307201

-- case modulo_error_1
SELECT number, modulo(10, number) FROM numbers(2);
--! 153

-- case positiveModulo_error_1
SELECT number, positiveModulo(10, number) FROM numbers(2);
--! 153

-- case gcd_error_1
SELECT number, gcd(10, number) FROM numbers(2);
--! 153

-- case lcm_error_1
SELECT number, lcm(10, number) FROM numbers(2);
--! 153

-- case intDiv_error_2
SELECT intDiv(toInt64(-9223372036854775808), -1);
--! 153

-- case divideDecimal_error_1
SELECT divideDecimal(toDecimal32('1.5', 1), toDecimal32('0', 1));
--! 153

-- case multiply_error_1
SELECT multiply(toDecimal32('99999.9', 1), toDecimal32('99999.9', 1));
--! 407

-- case plus_error_2
SELECT plus(toDate('2020-01-01'), toDate('2020-01-02'));
--! 43

-- case negate_error_1
SELECT negate('x');
--! 43

-- case mod_alias_1
SELECT a, b, mod(a, b) FROM values('a Float32, b Float32', (7.5, 2), (-0.375, 3), (16777216, 1), (1, 3));
--| a	b	mod(a, b)
--| Float32	Float32	Float64
--| 7.5	2	1.5
--| -0.375	3	-0.375
--| 16777216	1	0
--| 1	3	1

-- case pmod_alias_1
SELECT a, b, pmod(a, b) FROM values('a Int32, b Int32', (17, 5), (-17, 5), (-20, 5), (0, 3), (-2147483647, 7));
--| a	b	pmod(a, b)
--| Int32	Int32	UInt32
--| 17	5	2
--| -17	5	3
--| -20	5	0
--| 0	3	0
--| -2147483647	7	6

-- case positive_modulo_alias_1
SELECT a, b, positive_modulo(a, b) FROM values('a Int32, b Int32', (17, 5), (-17, 5), (-20, 5), (0, 3), (-2147483647, 7));
--| a	b	positive_modulo(a, b)
--| Int32	Int32	UInt32
--| 17	5	2
--| -17	5	3
--| -20	5	0
--| 0	3	0
--| -2147483647	7	6
