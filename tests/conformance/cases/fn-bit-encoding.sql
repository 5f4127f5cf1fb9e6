-- case bitAnd_1
SELECT a, b, bitAnd(a, b) FROM values('a Int8, b UInt8', (5, 3), (-1, 200), (-128, 127), (0, 0));
--| a	b	bitAnd(a, b)
--| Int8	UInt8	Int8
--| 5	3	1
--| -1	200	-56
--| -128	127	0
--| 0	0	0

-- case bitAnd_2
SELECT a, b, bitAnd(a, b) FROM values('a UInt32, b UInt32', (4294967295, 2863311530), (2147483648, 1), (12, 10));
--| a	b	bitAnd(a, b)
--| UInt32	UInt32	UInt32
--| 4294967295	2863311530	2863311530
--| 2147483648	1	0
--| 12	10	8

-- case bitAnd_3
SELECT a, b, bitAnd(a, b) FROM values('a UInt64, b UInt64', (18446744073709551615, 2), (9007199254740993, 3), (4294967296, 4294967297), (5, 9223372036854775809));
--| a	b	bitAnd(a, b)
--| UInt64	UInt64	UInt64
--| 18446744073709551615	2	2
--| 9007199254740993	3	1
--| 4294967296	4294967297	4294967296
--| 5	9223372036854775809	1

-- case bitAnd_4
SELECT a, b, bitAnd(a, b) FROM values('a Int64, b Int64', (9223372036854775807, 2), (-9223372036854775807, 10), (9007199254740993, -7), (-94906267, 94906269));
--| a	b	bitAnd(a, b)
--| Int64	Int64	Int64
--| 9223372036854775807	2	2
--| -9223372036854775807	10	0
--| 9007199254740993	-7	9007199254740993
--| -94906267	94906269	5

-- case bitAnd_5
SELECT a, b, bitAnd(a, b) FROM values('a Int128, b Int128', ('170141183460469231731687303715884105727', '3'), ('-98765432109876543210987654321', '12345678901234567891'), ('5', '-2'));
--| a	b	bitAnd(a, b)
--| Int128	Int128	Int128
--| 170141183460469231731687303715884105727	3	3
--| -98765432109876543210987654321	12345678901234567891	1161651383960131
--| 5	-2	4

-- case bitAnd_6
SELECT a, b, bitAnd(a, b) FROM values('a Nullable(Int16), b Nullable(UInt8)', (-301, 7), (NULL, 4), (12, NULL), (NULL, NULL));
--| a	b	bitAnd(a, b)
--| Nullable(Int16)	Nullable(UInt8)	Nullable(Int16)
--| -301	7	3
--| \N	4	\N
--| 12	\N	\N
--| \N	\N	\N

-- case bitOr_3
SELECT a, b, bitOr(a, b) FROM values('a UInt64, b UInt64', (18446744073709551615, 2), (9007199254740993, 3), (4294967296, 4294967297), (5, 9223372036854775809));
--| a	b	bitOr(a, b)
--| UInt64	UInt64	UInt64
--| 18446744073709551615	2	18446744073709551615
--| 9007199254740993	3	9007199254740995
--| 4294967296	4294967297	4294967297
--| 5	9223372036854775809	9223372036854775813

-- case bitOr_4
SELECT a, b, bitOr(a, b) FROM values('a Int64, b Int64', (9223372036854775807, 2), (-9223372036854775807, 10), (9007199254740993, -7), (-94906267, 94906269));
--| a	b	bitOr(a, b)
--| Int64	Int64	Int64
--| 9223372036854775807	2	9223372036854775807
--| -9223372036854775807	10	-9223372036854775797
--| 9007199254740993	-7	-7
--| -94906267	94906269	-3

-- case bitOr_5
SELECT a, b, bitOr(a, b) FROM values('a Int128, b Int128', ('170141183460469231731687303715884105727', '3'), ('-98765432109876543210987654321', '12345678901234567891'), ('5', '-2'));
--| a	b	bitOr(a, b)
--| Int128	Int128	Int128
--| 170141183460469231731687303715884105727	3	170141183460469231731687303715884105727
--| -98765432109876543210987654321	12345678901234567891	-98765432097532025961137046561
--| 5	-2	-1

-- case bitOr_6
SELECT a, b, bitOr(a, b) FROM values('a Nullable(Int16), b Nullable(UInt8)', (-301, 7), (NULL, 4), (12, NULL), (NULL, NULL));
--| a	b	bitOr(a, b)
--| Nullable(Int16)	Nullable(UInt8)	Nullable(Int16)
--| -301	7	-297
--| \N	4	\N
--| 12	\N	\N
--| \N	\N	\N

-- case bitXor_1
SELECT a, b, bitXor(a, b) FROM values('a Int8, b UInt8', (5, 3), (-1, 200), (-128, 127), (0, 0));
--| a	b	bitXor(a, b)
--| Int8	UInt8	Int8
--| 5	3	6
--| -1	200	55
--| -128	127	-1
--| 0	0	0

-- case bitXor_2
SELECT a, b, bitXor(a, b) FROM values('a UInt32, b UInt32', (4294967295, 2863311530), (2147483648, 1), (12, 10));
--| a	b	bitXor(a, b)
--| UInt32	UInt32	UInt32
--| 4294967295	2863311530	1431655765
--| 2147483648	1	2147483649
--| 12	10	6

-- case bitAnd_7
SELECT hex(bitAnd(toFixedString('ab', 2), toFixedString('cd', 2))), hex(bitOr(toFixedString('a', 2), toFixedString('Bc', 2))), hex(bitNot(toFixedString('ab', 2)));
--| hex(bitAnd(toFixedString(\'ab\', 2), toFixedString(\'cd\', 2)))	hex(bitOr(toFixedString(\'a\', 2), toFixedString(\'Bc\', 2)))	hex(bitNot(toFixedString(\'ab\', 2)))
--| String	String	String
--| 6160	6363	9E9D

-- case bitNot_1
SELECT a, b, bitNot(a), bitNot(b), bitCount(a), bitCount(b) FROM values('a Int8, b UInt8', (5, 3), (-1, 200), (-128, 127), (0, 0));
--| a	b	bitNot(a)	bitNot(b)	bitCount(a)	bitCount(b)
--| Int8	UInt8	Int8	UInt8	UInt8	UInt8
--| 5	3	-6	252	2	2
--| -1	200	0	55	8	3
--| -128	127	127	128	1	7
--| 0	0	-1	255	0	0

-- case bitNot_2
SELECT a, b, bitNot(a), bitNot(b), bitCount(a), bitCount(b) FROM values('a UInt32, b UInt32', (4294967295, 2863311530), (2147483648, 1), (12, 10));
--| a	b	bitNot(a)	bitNot(b)	bitCount(a)	bitCount(b)
--| UInt32	UInt32	UInt32	UInt32	UInt8	UInt8
--| 4294967295	2863311530	0	1431655765	32	16
--| 2147483648	1	2147483647	4294967294	1	1
--| 12	10	4294967283	4294967285	2	2

-- case bitNot_4
SELECT a, b, bitNot(a), bitNot(b), bitCount(a), bitCount(b) FROM values('a Int64, b Int64', (9223372036854775807, 2), (-9223372036854775807, 10), (9007199254740993, -7), (-94906267, 94906269));
--| a	b	bitNot(a)	bitNot(b)	bitCount(a)	bitCount(b)
--| Int64	Int64	Int64	Int64	UInt8	UInt8
--| 9223372036854775807	2	-9223372036854775808	-3	63	1
--| -9223372036854775807	10	9223372036854775806	-11	2	2
--| 9007199254740993	-7	-9007199254740994	6	2	62
--| -94906267	94906269	94906266	-94906270	51	14

-- case bitCount_1
SELECT bitCount('abc'), bitCount(toFixedString('a', 3)), bitCount(toInt16(-2)), bitCount(1.0);
--| bitCount(\'abc\')	bitCount(toFixedString(\'a\', 3))	bitCount(toInt16(-2))	bitCount(1.)
--| UInt64	UInt16	UInt8	UInt8
--| 10	3	15	10

-- case bitHammingDistance_1
SELECT a, b, bitHammingDistance(a, b) FROM values('a UInt32, b UInt32', (4294967295, 2863311530), (2147483648, 1), (12, 10));
--| a	b	bitHammingDistance(a, b)
--| UInt32	UInt32	UInt8
--| 4294967295	2863311530	16
--| 2147483648	1	2
--| 12	10	2

-- case bitHammingDistance_3
SELECT a, b, bitHammingDistance(a, b) FROM values('a Int64, b Int64', (9223372036854775807, 2), (-9223372036854775807, 10), (9007199254740993, -7), (-94906267, 94906269));
--| a	b	bitHammingDistance(a, b)
--| Int64	Int64	UInt8
--| 9223372036854775807	2	62
--| -9223372036854775807	10	4
--| 9007199254740993	-7	60
--| -94906267	94906269	61

-- case bitShiftLeft_1
SELECT n, bitShiftLeft(toUInt8(181), n), bitShiftRight(toUInt8(181), n) FROM values('n UInt8', 0, 1, 4, 7);
--| n	bitShiftLeft(toUInt8(181), n)	bitShiftRight(toUInt8(181), n)
--| UInt8	UInt8	UInt8
--| 0	181	181
--| 1	106	90
--| 4	80	11
--| 7	128	1

-- case bitShiftLeft_2
SELECT n, bitShiftLeft(toInt8(-75), n), bitShiftRight(toInt8(-75), n) FROM values('n UInt8', 0, 1, 4, 7);
--| n	bitShiftLeft(toInt8(-75), n)	bitShiftRight(toInt8(-75), n)
--| UInt8	Int8	Int8
--| 0	-75	-75
--| 1	106	-38
--| 4	80	-5
--| 7	-128	-1

-- case bitShiftLeft_3
SELECT n, bitShiftLeft(toUInt32(3000000001), n), bitShiftRight(toUInt32(3000000001), n) FROM values('n UInt8', 0, 1, 4, 7);
--| n	bitShiftLeft(toUInt32(3000000001), n)	bitShiftRight(toUInt32(3000000001), n)
--| UInt8	UInt32	UInt32
--| 0	3000000001	3000000001
--| 1	1705032706	1500000000
--| 4	755359760	187500000
--| 7	1747910784	23437500

-- case bitShiftLeft_5
SELECT n, bitShiftLeft(toUInt64(18446744073709551557), n), bitShiftRight(toUInt64(18446744073709551557), n) FROM values('n UInt8', 0, 1, 4, 7);
--| n	bitShiftLeft(toUInt64(18446744073709551557), n)	bitShiftRight(toUInt64(18446744073709551557), n)
--| UInt8	UInt64	UInt64
--| 0	18446744073709551557	18446744073709551557
--| 1	18446744073709551498	9223372036854775778
--| 4	18446744073709550672	1152921504606846972
--| 7	18446744073709544064	144115188075855871

-- case bitShiftLeft_6
SELECT n, bitShiftLeft(toUInt128(12345678901234567890), n), bitShiftRight(toUInt128(12345678901234567890), n) FROM values('n UInt8', 0, 1, 4, 7);
--| n	bitShiftLeft(toUInt128(12345678901234567890), n)	bitShiftRight(toUInt128(12345678901234567890), n)
--| UInt8	UInt128	UInt128
--| 0	12345678901234567890	12345678901234567890
--| 1	24691357802469135780	6172839450617283945
--| 4	197530862419753086240	771604931327160493
--| 7	1580246899358024689920	96450616415895061

-- case bitShiftLeft_7
SELECT n, bitShiftLeft(toUInt64(1), n), bitShiftRight(toUInt64(18446744073709551615), n), bitShiftLeft(toUInt256(1), n) FROM values('n UInt8', 31, 32, 53, 63);
--| n	bitShiftLeft(toUInt64(1), n)	bitShiftRight(toUInt64(18446744073709551615), n)	bitShiftLeft(toUInt256(1), n)
--| UInt8	UInt64	UInt64	UInt256
--| 31	2147483648	8589934591	2147483648
--| 32	4294967296	4294967295	4294967296
--| 53	9007199254740992	2047	9007199254740992
--| 63	9223372036854775808	1	9223372036854775808

-- case bitShiftLeft_8
SELECT bitShiftLeft(1, 8), bitShiftLeft(1, 300), bitShiftLeft(toUInt32(1), 33), bitShiftRight(255, 9);
--| bitShiftLeft(1, 8)	bitShiftLeft(1, 300)	bitShiftLeft(toUInt32(1), 33)	bitShiftRight(255, 9)
--| UInt8	UInt16	UInt32	UInt8
--| 0	0	0	0

-- case bitShiftLeft_9
SELECT n, hex(bitShiftLeft('xyz', n)), hex(bitShiftRight('xyz', n)), hex(bitShiftLeft(toFixedString('xyz', 3), n)), hex(bitShiftRight(toFixedString('xyz', 3), n)) FROM values('n UInt8', 0, 3, 8, 13);
--| n	hex(bitShiftLeft(\'xyz\', n))	hex(bitShiftRight(\'xyz\', n))	hex(bitShiftLeft(toFixedString(\'xyz\', 3), n))	hex(bitShiftRight(toFixedString(\'xyz\', 3), n))
--| UInt8	String	String	String	String
--| 0	78797A	78797A	78797A	78797A
--| 3	03C3CBD0	0F0F2F	C3CBD0	0F0F2F
--| 8	78797A00	7879	797A00	007879
--| 13	0F0F2F4000	03C3	2F4000	0003C3

-- case bitRotateLeft_1
SELECT n, bitRotateLeft(toUInt8(181), n), bitRotateRight(toUInt8(181), n) FROM values('n UInt8', 0, 1, 4, 7);
--| n	bitRotateLeft(toUInt8(181), n)	bitRotateRight(toUInt8(181), n)
--| UInt8	UInt8	UInt8
--| 0	181	181
--| 1	107	218
--| 4	91	91
--| 7	218	107

-- case bitSlice_1
SELECT o, bin(bitSlice('Zq!', o)), bin(bitSlice('Zq!', o, 5)), bin(bitSlice('Zq!', o, 12)) FROM values('o Int8', 1, 4, 9, -6, -20);
--| o	bin(bitSlice(\'Zq!\', o))	bin(bitSlice(\'Zq!\', o, 5))	bin(bitSlice(\'Zq!\', o, 12))
--| Int8	String	String	String
--| 1	010110100111000100100001	01011000	0101101001110000
--| 4	110100111000100100001000	11010000	1101001110000000
--| 9	0111000100100001	01110000	0111000100100000
--| -6	10000100	10000000	10000100
--| -20	101001110001001000010000	10100000	1010011100010000

-- case bitTest_1
SELECT number, bitTest(166, number), bitTest(toInt8(-3), number), bitTest(toUInt64(9223372036854775809), number * 9) FROM numbers(8);
--| number	bitTest(166, number)	bitTest(toInt8(-3), number)	bitTest(toUInt64(9223372036854775809), multiply(number, 9))
--| UInt64	UInt8	UInt8	UInt8
--| 0	0	1	1
--| 1	1	0	0
--| 2	1	1	0
--| 3	0	1	0
--| 4	0	1	0
--| 5	1	1	0
--| 6	0	1	0
--| 7	1	1	1

-- case bitTestAll_1
SELECT number, bitTestAll(number, 0, 2), bitTestAny(number, 1, 2), bitTestAll(number, 1) FROM numbers(8);
--| number	bitTestAll(number, 0, 2)	bitTestAny(number, 1, 2)	bitTestAll(number, 1)
--| UInt64	UInt8	UInt8	UInt8
--| 0	0	0	0
--| 1	0	0	0
--| 2	0	1	1
--| 3	0	1	1
--| 4	0	1	0
--| 5	1	1	0
--| 6	0	1	1
--| 7	1	1	1

-- case bitTestAll_2
SELECT bitTestAll(toUInt64(9223372036854775809), 0, 63), bitTestAny(toInt32(-2147483648), 30, 31);
--| bitTestAll(toUInt64(9223372036854775809), 0, 63)	bitTestAny(toInt32(-2147483648), 30, 31)
--| UInt8	UInt8
--| 1	1

-- case hex_1
SELECT a, b, hex(a), hex(b) FROM values('a Int8, b UInt8', (5, 3), (-1, 200), (-128, 127), (0, 0));
--| a	b	hex(a)	hex(b)
--| Int8	UInt8	String	String
--| 5	3	05	03
--| -1	200	FF	C8
--| -128	127	80	7F
--| 0	0	00	00

-- case hex_2
SELECT a, b, hex(a), hex(b) FROM values('a UInt64, b UInt64', (18446744073709551615, 2), (9007199254740993, 3), (4294967296, 4294967297), (5, 9223372036854775809));
--| a	b	hex(a)	hex(b)
--| UInt64	UInt64	String	String
--| 18446744073709551615	2	FFFFFFFFFFFFFFFF	02
--| 9007199254740993	3	20000000000001	03
--| 4294967296	4294967297	0100000000	0100000001
--| 5	9223372036854775809	05	8000000000000001

-- case hex_3
SELECT a, b, hex(a), hex(b) FROM values('a Int32, b Int32', (17, 5), (-17, 5), (17, -5), (-17, -5), (0, 3), (2147483647, 2), (-2147483647, 7));
--| a	b	hex(a)	hex(b)
--| Int32	Int32	String	String
--| 17	5	11	05
--| -17	5	FFFFFFEF	05
--| 17	-5	11	FFFFFFFB
--| -17	-5	FFFFFFEF	FFFFFFFB
--| 0	3	00	03
--| 2147483647	2	7FFFFFFF	02
--| -2147483647	7	80000001	07

-- case hex_4
SELECT a, b, hex(a), hex(b) FROM values('a Float32, b Float32', (7.5, 2), (-0.375, 3), (16777216, 1), (1, 3));
--| a	b	hex(a)	hex(b)
--| Float32	Float32	String	String
--| 7.5	2	0000F040	00000040
--| -0.375	3	0000C0BE	00004040
--| 16777216	1	0000804B	0000803F
--| 1	3	0000803F	00004040

-- case bin_3
SELECT a, b, bin(a), bin(b) FROM values('a Int32, b Int32', (17, 5), (-17, 5), (17, -5), (-17, -5), (0, 3), (2147483647, 2), (-2147483647, 7));
--| a	b	bin(a)	bin(b)
--| Int32	Int32	String	String
--| 17	5	00010001	00000101
--| -17	5	11111111111111111111111111101111	00000101
--| 17	-5	00010001	11111111111111111111111111111011
--| -17	-5	11111111111111111111111111101111	11111111111111111111111111111011
--| 0	3	00000000	00000011
--| 2147483647	2	01111111111111111111111111111111	00000010
--| -2147483647	7	10000000000000000000000000000001	00000111

-- case bin_4
SELECT a, b, bin(a), bin(b) FROM values('a Float32, b Float32', (7.5, 2), (-0.375, 3), (16777216, 1), (1, 3));
--| a	b	bin(a)	bin(b)
--| Float32	Float32	String	String
--| 7.5	2	00000000000000001111000001000000	00000000000000000000000001000000
--| -0.375	3	00000000000000001100000010111110	00000000000000000100000001000000
--| 16777216	1	00000000000000001000000001001011	00000000000000001000000000111111
--| 1	3	00000000000000001000000000111111	00000000000000000100000001000000

-- case bin_5
SELECT bin('é!'), bin(''), bin(toDate('2020-01-02')), bin(toDateTime(1600000000)), bin(toDecimal32('1.5', 1)), bin(1.5), bin(toFixedString('a', 2)), bin(NULL);
--| bin(\'é!\')	bin(\'\')	bin(toDate(\'2020-01-02\'))	bin(toDateTime(1600000000))	bin(toDecimal32(\'1.5\', 1))	bin(1.5)	bin(toFixedString(\'a\', 2))	bin(NULL)
--| String	String	String	String	String	String	String	Nullable(Nothing)
--| 110000111010100100100001		0100011101010111	01011111010111100001000000000000	00001111000000000000000000000000	0000000000000000000000000000000000000000000000001111100000111111	0110000100000000	\N

-- case hex_6
SELECT hex(toUUID('01234567-89ab-cdef-0123-456789abcdef')), hex(toIPv4('10.0.0.255')), hex(toIPv6('::1')), hex(256), hex(toUInt32(15));
--| hex(toUUID(\'01234567-89ab-cdef-0123-456789abcdef\'))	hex(toIPv4(\'10.0.0.255\'))	hex(toIPv6(\'::1\'))	hex(256)	hex(toUInt32(15))
--| String	String	String	String	String
--| 0123456789ABCDEF0123456789ABCDEF	0A0000FF	00000000000000000000000000000001	0100	0F

-- case unhex_1
SELECT s, unhex(s), length(unhex(s)) FROM values('s String', '4869', '4a4B', '', 'F', '141', 'C3A9');
--" "s\tunhex(s)\tlength(unhex(s))\nString\tString\tUInt64\n4869\tHi\t2\n4a4B\tJK\t2\n\t\t0\nF\t\u000f\t1\n141\t\u0001A\t2\nC3A9\té\t2\n"

-- case unbin_1
SELECT s, unbin(s), length(unbin(s)) FROM values('s String', '0100100001101001', '1000001', '', '0');
--| s	unbin(s)	length(unbin(s))
--| String	String	UInt64
--| 0100100001101001	Hi	2
--| 1000001	A	1
--| 		0
--| 0	\0	1

-- case bitmaskToList_1
SELECT x, bitmaskToList(x), bitmaskToArray(x), bitPositionsToArray(x) FROM values('x UInt64', 0, 1, 90, 9223372036854775809);
--| x	bitmaskToList(x)	bitmaskToArray(x)	bitPositionsToArray(x)
--| UInt64	String	Array(UInt64)	Array(UInt64)
--| 0		[]	[]
--| 1	1	[1]	[0]
--| 90	2,8,16,64	[2,8,16,64]	[1,3,4,6]
--| 9223372036854775809	1,9223372036854775808	[1,9223372036854775808]	[0,63]

-- case bitmaskToArray_1
SELECT bitmaskToArray(toInt8(-126)), bitPositionsToArray(toInt8(-1));
--| bitmaskToArray(toInt8(-126))	bitPositionsToArray(toInt8(-1))
--| Array(Int8)	Array(UInt64)
--| [2,-128]	[0,1,2,3,4,5,6,7]

-- case base32Encode_1
SELECT s, base32Encode(s), base32Decode(base32Encode(s)) FROM values('s String', '', 'f', 'fo', 'foo', '\0\0hi', '???>>>é');
--| s	base32Encode(s)	base32Decode(base32Encode(s))
--| String	String	String
--| 		
--| f	MY======	f
--| fo	MZXQ====	fo
--| foo	MZXW6===	foo
--| \0\0hi	AAAGQ2I=	\0\0hi
--| ???>>>é	H47T6PR6H3B2S===	???>>>é

-- case base58Encode_1
SELECT s, base58Encode(s), base58Decode(base58Encode(s)) FROM values('s String', '', 'f', 'fo', 'foo', '\0\0hi', '???>>>é');
--| s	base58Encode(s)	base58Decode(base58Encode(s))
--| String	String	String
--| 		
--| f	2m	f
--| fo	8o8	fo
--| foo	bQbp	foo
--| \0\0hi	118wr	\0\0hi
--| ???>>>é	BaaPeJ4Eoqz	???>>>é

-- case base64Encode_1
SELECT s, base64Encode(s), base64Decode(base64Encode(s)) FROM values('s String', '', 'f', 'fo', 'foo', '\0\0hi', '???>>>é');
--| s	base64Encode(s)	base64Decode(base64Encode(s))
--| String	String	String
--| 		
--| f	Zg==	f
--| fo	Zm8=	fo
--| foo	Zm9v	foo
--| \0\0hi	AABoaQ==	\0\0hi
--| ???>>>é	Pz8/Pj4+w6k=	???>>>é

-- case base64URLEncode_1
SELECT s, base64URLEncode(s), base64URLDecode(base64URLEncode(s)) FROM values('s String', '', 'f', 'fo', 'foo', '\0\0hi', '???>>>é');
--| s	base64URLEncode(s)	base64URLDecode(base64URLEncode(s))
--| String	String	String
--| 		
--| f	Zg	f
--| fo	Zm8	fo
--| foo	Zm9v	foo
--| \0\0hi	AABoaQ	\0\0hi
--| ???>>>é	Pz8_Pj4-w6k	???>>>é

-- case tryBase64Decode_1
SELECT s, tryBase64Decode(s), tryBase64URLDecode(s) FROM values('s String', 'Z3JhaW4=', '', '!!!!', 'b2F0');
--| s	tryBase64Decode(s)	tryBase64URLDecode(s)
--| String	String	String
--| Z3JhaW4=	grain	grain
--| 		
--| !!!!		
--| b2F0	oat	oat

-- case tryBase58Decode_1
SELECT tryBase58Decode('0OIl'), tryBase58Decode('ZiCa'), tryBase32Decode('1'), tryBase32Decode('NBUQ====');
--| tryBase58Decode(\'0OIl\')	tryBase58Decode(\'ZiCa\')	tryBase32Decode(\'1\')	tryBase32Decode(\'NBUQ====\')
--| String	String	String	String
--| 	abc		hi

-- case mortonEncode_1
SELECT mortonEncode(3, 5), mortonEncode(1000, 2000, 3000), mortonDecode(2, 39), mortonDecode(3, 123456789);
--| mortonEncode(3, 5)	mortonEncode(1000, 2000, 3000)	mortonDecode(2, 39)	mortonDecode(3, 123456789)
--| UInt64	UInt64	Tuple(UInt64, UInt64)	Tuple(UInt64, UInt64, UInt64)
--| 39	37579844096	(3,5)	(289,490,381)

-- case base64Decode_error_1
SELECT base64Decode('@@@');
--! 117

-- case base58Decode_error_1
SELECT base58Decode('0');
--! 117

-- case bitAnd_error_1
SELECT bitAnd('a', 1);
--! 43

-- case bitTest_error_1
SELECT bitTest(toUInt8(1), 8);
--! 12

-- case FROM_BASE64_alias_1
SELECT s, base64Encode(s), FROM_BASE64(base64Encode(s)) FROM values('s String', '', 'f', 'fo', 'foo', '\0\0hi', '???>>>é');
--| s	base64Encode(s)	FROM_BASE64(base64Encode(s))
--| String	String	String
--| 		
--| f	Zg==	f
--| fo	Zm8=	fo
--| foo	Zm9v	foo
--| \0\0hi	AABoaQ==	\0\0hi
--| ???>>>é	Pz8/Pj4+w6k=	???>>>é

-- case TO_BASE64_alias_1
SELECT s, TO_BASE64(s), base64Decode(TO_BASE64(s)) FROM values('s String', '', 'f', 'fo', 'foo', '\0\0hi', '???>>>é');
--| s	TO_BASE64(s)	base64Decode(TO_BASE64(s))
--| String	String	String
--| 		
--| f	Zg==	f
--| fo	Zm8=	fo
--| foo	Zm9v	foo
--| \0\0hi	AABoaQ==	\0\0hi
--| ???>>>é	Pz8/Pj4+w6k=	???>>>é
