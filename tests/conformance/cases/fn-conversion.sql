-- case toInt16_1
SELECT x, toInt16(x) FROM values('x Int64', 127, 128, -129, 256, 65537, -1, 2147483648, 4294967297, 9007199254740993, -9223372036854775808);
--| x	toInt16(x)
--| Int64	Int16
--| 127	127
--| 128	128
--| -129	-129
--| 256	256
--| 65537	1
--| -1	-1
--| 2147483648	0
--| 4294967297	1
--| 9007199254740993	1
--| -9223372036854775808	0

-- case toInt32_1
SELECT x, toInt32(x) FROM values('x Int64', 127, 128, -129, 256, 65537, -1, 2147483648, 4294967297, 9007199254740993, -9223372036854775808);
--| x	toInt32(x)
--| Int64	Int32
--| 127	127
--| 128	128
--| -129	-129
--| 256	256
--| 65537	65537
--| -1	-1
--| 2147483648	-2147483648
--| 4294967297	1
--| 9007199254740993	1
--| -9223372036854775808	0

-- case toInt64_1
SELECT x, toInt64(x) FROM values('x Int64', 127, 128, -129, 256, 65537, -1, 2147483648, 4294967297, 9007199254740993, -9223372036854775808);
--| x	toInt64(x)
--| Int64	Int64
--| 127	127
--| 128	128
--| -129	-129
--| 256	256
--| 65537	65537
--| -1	-1
--| 2147483648	2147483648
--| 4294967297	4294967297
--| 9007199254740993	9007199254740993
--| -9223372036854775808	-9223372036854775808

-- case toUInt32_1
SELECT x, toUInt32(x) FROM values('x Int64', 127, 128, -129, 256, 65537, -1, 2147483648, 4294967297, 9007199254740993, -9223372036854775808);
--| x	toUInt32(x)
--| Int64	UInt32
--| 127	127
--| 128	128
--| -129	4294967167
--| 256	256
--| 65537	65537
--| -1	4294967295
--| 2147483648	2147483648
--| 4294967297	1
--| 9007199254740993	1
--| -9223372036854775808	0

-- case toUInt64_1
SELECT x, toUInt64(x) FROM values('x Int64', 127, 128, -129, 256, 65537, -1, 2147483648, 4294967297, 9007199254740993, -9223372036854775808);
--| x	toUInt64(x)
--| Int64	UInt64
--| 127	127
--| 128	128
--| -129	18446744073709551487
--| 256	256
--| 65537	65537
--| -1	18446744073709551615
--| 2147483648	2147483648
--| 4294967297	4294967297
--| 9007199254740993	9007199254740993
--| -9223372036854775808	9223372036854775808

-- case toInt8_2
SELECT toInt8('-128'), toInt8('127'), toInt8(99.99), toInt8(toDecimal32('17.9', 1)), toInt8(true), toInt8(NULL);
--| toInt8(\'-128\')	toInt8(\'127\')	toInt8(99.99)	toInt8(toDecimal32(\'17.9\', 1))	toInt8(true)	toInt8(NULL)
--| Int8	Int8	Int8	Int8	Int8	Nullable(Nothing)
--| -128	127	99	17	1	\N

-- case toInt32_2
SELECT toInt32('-2147483648'), toInt32('2147483647'), toInt32(99.99), toInt32(toDecimal32('17.9', 1)), toInt32(true), toInt32(NULL);
--| toInt32(\'-2147483648\')	toInt32(\'2147483647\')	toInt32(99.99)	toInt32(toDecimal32(\'17.9\', 1))	toInt32(true)	toInt32(NULL)
--| Int32	Int32	Int32	Int32	Int32	Nullable(Nothing)
--| -2147483648	2147483647	99	17	1	\N

-- case toInt64_2
SELECT toInt64('-9223372036854775808'), toInt64('9223372036854775807'), toInt64(99.99), toInt64(toDecimal32('17.9', 1)), toInt64(true), toInt64(NULL);
--| toInt64(\'-9223372036854775808\')	toInt64(\'9223372036854775807\')	toInt64(99.99)	toInt64(toDecimal32(\'17.9\', 1))	toInt64(true)	toInt64(NULL)
--| Int64	Int64	Int64	Int64	Int64	Nullable(Nothing)
--| -9223372036854775808	9223372036854775807	99	17	1	\N

-- case toInt128_2
SELECT toInt128('-170141183460469231731687303715884105728'), toInt128('170141183460469231731687303715884105727'), toInt128(99.99), toInt128(toDecimal32('17.9', 1)), toInt128(true), toInt128(NULL);
--| toInt128(\'-170141183460469231731687303715884105728\')	toInt128(\'170141183460469231731687303715884105727\')	toInt128(99.99)	toInt128(toDecimal32(\'17.9\', 1))	toInt128(true)	toInt128(NULL)
--| Int128	Int128	Int128	Int128	Int128	Nullable(Nothing)
--| -170141183460469231731687303715884105728	170141183460469231731687303715884105727	99	17	1	\N

-- case toInt256_2
SELECT toInt256('-57896044618658097711785492504343953926634992332820282019728792003956564819968'), toInt256('57896044618658097711785492504343953926634992332820282019728792003956564819967'), toInt256(99.99), toInt256(toDecimal32('17.9', 1)), toInt256(true), toInt256(NULL);
--| toInt256(\'-57896044618658097711785492504343953926634992332820282019728792003956564819968\')	toInt256(\'57896044618658097711785492504343953926634992332820282019728792003956564819967\')	toInt256(99.99)	toInt256(toDecimal32(\'17.9\', 1))	toInt256(true)	toInt256(NULL)
--| Int256	Int256	Int256	Int256	Int256	Nullable(Nothing)
--| -57896044618658097711785492504343953926634992332820282019728792003956564819968	57896044618658097711785492504343953926634992332820282019728792003956564819967	99	17	1	\N

-- case toUInt8_2
SELECT toUInt8('0'), toUInt8('255'), toUInt8(99.99), toUInt8(toDecimal32('17.9', 1)), toUInt8(true), toUInt8(NULL);
--| toUInt8(\'0\')	toUInt8(\'255\')	toUInt8(99.99)	toUInt8(toDecimal32(\'17.9\', 1))	toUInt8(true)	toUInt8(NULL)
--| UInt8	UInt8	UInt8	UInt8	UInt8	Nullable(Nothing)
--| 0	255	99	17	1	\N

-- case toUInt16_2
SELECT toUInt16('0'), toUInt16('65535'), toUInt16(99.99), toUInt16(toDecimal32('17.9', 1)), toUInt16(true), toUInt16(NULL);
--| toUInt16(\'0\')	toUInt16(\'65535\')	toUInt16(99.99)	toUInt16(toDecimal32(\'17.9\', 1))	toUInt16(true)	toUInt16(NULL)
--| UInt16	UInt16	UInt16	UInt16	UInt16	Nullable(Nothing)
--| 0	65535	99	17	1	\N

-- case toUInt32_2
SELECT toUInt32('0'), toUInt32('4294967295'), toUInt32(99.99), toUInt32(toDecimal32('17.9', 1)), toUInt32(true), toUInt32(NULL);
--| toUInt32(\'0\')	toUInt32(\'4294967295\')	toUInt32(99.99)	toUInt32(toDecimal32(\'17.9\', 1))	toUInt32(true)	toUInt32(NULL)
--| UInt32	UInt32	UInt32	UInt32	UInt32	Nullable(Nothing)
--| 0	4294967295	99	17	1	\N

-- case toUInt64_2
SELECT toUInt64('0'), toUInt64('18446744073709551615'), toUInt64(99.99), toUInt64(toDecimal32('17.9', 1)), toUInt64(true), toUInt64(NULL);
--| toUInt64(\'0\')	toUInt64(\'18446744073709551615\')	toUInt64(99.99)	toUInt64(toDecimal32(\'17.9\', 1))	toUInt64(true)	toUInt64(NULL)
--| UInt64	UInt64	UInt64	UInt64	UInt64	Nullable(Nothing)
--| 0	18446744073709551615	99	17	1	\N

-- case toUInt128_1
SELECT toUInt128('0'), toUInt128('340282366920938463463374607431768211455'), toUInt128(99.99), toUInt128(toDecimal32('17.9', 1)), toUInt128(true), toUInt128(NULL);
--| toUInt128(\'0\')	toUInt128(\'340282366920938463463374607431768211455\')	toUInt128(99.99)	toUInt128(toDecimal32(\'17.9\', 1))	toUInt128(true)	toUInt128(NULL)
--| UInt128	UInt128	UInt128	UInt128	UInt128	Nullable(Nothing)
--| 0	340282366920938463463374607431768211455	99	17	1	\N

-- case toUInt256_1
SELECT toUInt256('0'), toUInt256('115792089237316195423570985008687907853269984665640564039457584007913129639935'), toUInt256(99.99), toUInt256(toDecimal32('17.9', 1)), toUInt256(true), toUInt256(NULL);
--| toUInt256(\'0\')	toUInt256(\'115792089237316195423570985008687907853269984665640564039457584007913129639935\')	toUInt256(99.99)	toUInt256(toDecimal32(\'17.9\', 1))	toUInt256(true)	toUInt256(NULL)
--| UInt256	UInt256	UInt256	UInt256	UInt256	Nullable(Nothing)
--| 0	115792089237316195423570985008687907853269984665640564039457584007913129639935	99	17	1	\N

-- case toInt8OrZero_1
SELECT s, toInt8OrZero(s), toInt8OrNull(s) FROM values('s String', '0', '42', '-42', '+7', '007', ' 5', '5 ', '', '1.0', '1e2', '0x1F', 'abc', '-');
--| s	toInt8OrZero(s)	toInt8OrNull(s)
--| String	Int8	Nullable(Int8)
--| 0	0	0
--| 42	42	42
--| -42	-42	-42
--| +7	7	7
--| 007	7	7
--|  5	0	\N
--| 5 	0	\N
--| 	0	\N
--| 1.0	0	\N
--| 1e2	0	\N
--| 0x1F	0	\N
--| abc	0	\N
--| -	0	\N

-- case toInt16OrZero_1
SELECT s, toInt16OrZero(s), toInt16OrNull(s) FROM values('s String', '0', '42', '-42', '+7', '007', ' 5', '5 ', '', '1.0', '1e2', '0x1F', 'abc', '-');
--| s	toInt16OrZero(s)	toInt16OrNull(s)
--| String	Int16	Nullable(Int16)
--| 0	0	0
--| 42	42	42
--| -42	-42	-42
--| +7	7	7
--| 007	7	7
--|  5	0	\N
--| 5 	0	\N
--| 	0	\N
--| 1.0	0	\N
--| 1e2	0	\N
--| 0x1F	0	\N
--| abc	0	\N
--| -	0	\N

-- case toInt32OrZero_1
SELECT s, toInt32OrZero(s), toInt32OrNull(s) FROM values('s String', '0', '42', '-42', '+7', '007', ' 5', '5 ', '', '1.0', '1e2', '0x1F', 'abc', '-');
--| s	toInt32OrZero(s)	toInt32OrNull(s)
--| String	Int32	Nullable(Int32)
--| 0	0	0
--| 42	42	42
--| -42	-42	-42
--| +7	7	7
--| 007	7	7
--|  5	0	\N
--| 5 	0	\N
--| 	0	\N
--| 1.0	0	\N
--| 1e2	0	\N
--| 0x1F	0	\N
--| abc	0	\N
--| -	0	\N

-- case toInt64OrZero_1
SELECT s, toInt64OrZero(s), toInt64OrNull(s) FROM values('s String', '0', '42', '-42', '+7', '007', ' 5', '5 ', '', '1.0', '1e2', '0x1F', 'abc', '-');
--| s	toInt64OrZero(s)	toInt64OrNull(s)
--| String	Int64	Nullable(Int64)
--| 0	0	0
--| 42	42	42
--| -42	-42	-42
--| +7	7	7
--| 007	7	7
--|  5	0	\N
--| 5 	0	\N
--| 	0	\N
--| 1.0	0	\N
--| 1e2	0	\N
--| 0x1F	0	\N
--| abc	0	\N
--| -	0	\N

-- case toInt128OrZero_1
SELECT s, toInt128OrZero(s), toInt128OrNull(s) FROM values('s String', '0', '42', '-42', '+7', '007', ' 5', '5 ', '', '1.0', '1e2', '0x1F', 'abc', '-');
--| s	toInt128OrZero(s)	toInt128OrNull(s)
--| String	Int128	Nullable(Int128)
--| 0	0	0
--| 42	42	42
--| -42	-42	-42
--| +7	7	7
--| 007	7	7
--|  5	0	\N
--| 5 	0	\N
--| 	0	\N
--| 1.0	0	\N
--| 1e2	0	\N
--| 0x1F	0	\N
--| abc	0	\N
--| -	0	\N

-- case toInt256OrZero_1
SELECT s, toInt256OrZero(s), toInt256OrNull(s) FROM values('s String', '0', '42', '-42', '+7', '007', ' 5', '5 ', '', '1.0', '1e2', '0x1F', 'abc', '-');
--| s	toInt256OrZero(s)	toInt256OrNull(s)
--| String	Int256	Nullable(Int256)
--| 0	0	0
--| 42	42	42
--| -42	-42	-42
--| +7	7	7
--| 007	7	7
--|  5	0	\N
--| 5 	0	\N
--| 	0	\N
--| 1.0	0	\N
--| 1e2	0	\N
--| 0x1F	0	\N
--| abc	0	\N
--| -	0	\N

-- case toUInt8OrZero_1
SELECT s, toUInt8OrZero(s), toUInt8OrNull(s) FROM values('s String', '0', '42', '-42', '+7', '007', ' 5', '5 ', '', '1.0', '1e2', '0x1F', 'abc', '-');
--| s	toUInt8OrZero(s)	toUInt8OrNull(s)
--| String	UInt8	Nullable(UInt8)
--| 0	0	0
--| 42	42	42
--| -42	0	\N
--| +7	7	7
--| 007	7	7
--|  5	0	\N
--| 5 	0	\N
--| 	0	\N
--| 1.0	0	\N
--| 1e2	0	\N
--| 0x1F	0	\N
--| abc	0	\N
--| -	0	\N

-- case toUInt16OrZero_1
SELECT s, toUInt16OrZero(s), toUInt16OrNull(s) FROM values('s String', '0', '42', '-42', '+7', '007', ' 5', '5 ', '', '1.0', '1e2', '0x1F', 'abc', '-');
--| s	toUInt16OrZero(s)	toUInt16OrNull(s)
--| String	UInt16	Nullable(UInt16)
--| 0	0	0
--| 42	42	42
--| -42	0	\N
--| +7	7	7
--| 007	7	7
--|  5	0	\N
--| 5 	0	\N
--| 	0	\N
--| 1.0	0	\N
--| 1e2	0	\N
--| 0x1F	0	\N
--| abc	0	\N
--| -	0	\N

-- case toUInt32OrZero_1
SELECT s, toUInt32OrZero(s), toUInt32OrNull(s) FROM values('s String', '0', '42', '-42', '+7', '007', ' 5', '5 ', '', '1.0', '1e2', '0x1F', 'abc', '-');
--| s	toUInt32OrZero(s)	toUInt32OrNull(s)
--| String	UInt32	Nullable(UInt32)
--| 0	0	0
--| 42	42	42
--| -42	0	\N
--| +7	7	7
--| 007	7	7
--|  5	0	\N
--| 5 	0	\N
--| 	0	\N
--| 1.0	0	\N
--| 1e2	0	\N
--| 0x1F	0	\N
--| abc	0	\N
--| -	0	\N

-- case toUInt64OrZero_1
SELECT s, toUInt64OrZero(s), toUInt64OrNull(s) FROM values('s String', '0', '42', '-42', '+7', '007', ' 5', '5 ', '', '1.0', '1e2', '0x1F', 'abc', '-');
--| s	toUInt64OrZero(s)	toUInt64OrNull(s)
--| String	UInt64	Nullable(UInt64)
--| 0	0	0
--| 42	42	42
--| -42	0	\N
--| +7	7	7
--| 007	7	7
--|  5	0	\N
--| 5 	0	\N
--| 	0	\N
--| 1.0	0	\N
--| 1e2	0	\N
--| 0x1F	0	\N
--| abc	0	\N
--| -	0	\N

-- case toUInt128OrZero_1
SELECT s, toUInt128OrZero(s), toUInt128OrNull(s) FROM values('s String', '0', '42', '-42', '+7', '007', ' 5', '5 ', '', '1.0', '1e2', '0x1F', 'abc', '-');
--| s	toUInt128OrZero(s)	toUInt128OrNull(s)
--| String	UInt128	Nullable(UInt128)
--| 0	0	0
--| 42	42	42
--| -42	0	\N
--| +7	7	7
--| 007	7	7
--|  5	0	\N
--| 5 	0	\N
--| 	0	\N
--| 1.0	0	\N
--| 1e2	0	\N
--| 0x1F	0	\N
--| abc	0	\N
--| -	0	\N

-- case toUInt256OrZero_1
SELECT s, toUInt256OrZero(s), toUInt256OrNull(s) FROM values('s String', '0', '42', '-42', '+7', '007', ' 5', '5 ', '', '1.0', '1e2', '0x1F', 'abc', '-');
--| s	toUInt256OrZero(s)	toUInt256OrNull(s)
--| String	UInt256	Nullable(UInt256)
--| 0	0	0
--| 42	42	42
--| -42	0	\N
--| +7	7	7
--| 007	7	7
--|  5	0	\N
--| 5 	0	\N
--| 	0	\N
--| 1.0	0	\N
--| 1e2	0	\N
--| 0x1F	0	\N
--| abc	0	\N
--| -	0	\N

-- case toInt8OrDefault_1
SELECT s, toInt8OrDefault(s), toInt8OrDefault(s, toInt8(77)) FROM values('s String', '19', '-3', '', '2.5', 'ten');
--| s	toInt8OrDefault(s)	toInt8OrDefault(s, toInt8(77))
--| String	Int8	Int8
--| 19	19	19
--| -3	-3	-3
--| 	0	77
--| 2.5	0	77
--| ten	0	77

-- case toInt16OrDefault_1
SELECT s, toInt16OrDefault(s), toInt16OrDefault(s, toInt16(77)) FROM values('s String', '19', '-3', '', '2.5', 'ten');
--| s	toInt16OrDefault(s)	toInt16OrDefault(s, toInt16(77))
--| String	Int16	Int16
--| 19	19	19
--| -3	-3	-3
--| 	0	77
--| 2.5	0	77
--| ten	0	77

-- case toInt32OrDefault_1
SELECT s, toInt32OrDefault(s), toInt32OrDefault(s, toInt32(77)) FROM values('s String', '19', '-3', '', '2.5', 'ten');
--| s	toInt32OrDefault(s)	toInt32OrDefault(s, toInt32(77))
--| String	Int32	Int32
--| 19	19	19
--| -3	-3	-3
--| 	0	77
--| 2.5	0	77
--| ten	0	77

-- case toInt64OrDefault_1
SELECT s, toInt64OrDefault(s), toInt64OrDefault(s, toInt64(77)) FROM values('s String', '19', '-3', '', '2.5', 'ten');
--| s	toInt64OrDefault(s)	toInt64OrDefault(s, toInt64(77))
--| String	Int64	Int64
--| 19	19	19
--| -3	-3	-3
--| 	0	77
--| 2.5	0	77
--| ten	0	77

-- case toInt128OrDefault_1
SELECT s, toInt128OrDefault(s), toInt128OrDefault(s, toInt128(77)) FROM values('s String', '19', '-3', '', '2.5', 'ten');
--| s	toInt128OrDefault(s)	toInt128OrDefault(s, toInt128(77))
--| String	Int128	Int128
--| 19	19	19
--| -3	-3	-3
--| 	0	77
--| 2.5	0	77
--| ten	0	77

-- case toInt256OrDefault_1
SELECT s, toInt256OrDefault(s), toInt256OrDefault(s, toInt256(77)) FROM values('s String', '19', '-3', '', '2.5', 'ten');
--| s	toInt256OrDefault(s)	toInt256OrDefault(s, toInt256(77))
--| String	Int256	Int256
--| 19	19	19
--| -3	-3	-3
--| 	0	77
--| 2.5	0	77
--| ten	0	77

-- case toUInt8OrDefault_1
SELECT s, toUInt8OrDefault(s), toUInt8OrDefault(s, toUInt8(77)) FROM values('s String', '19', '-3', '', '2.5', 'ten');
--| s	toUInt8OrDefault(s)	toUInt8OrDefault(s, toUInt8(77))
--| String	UInt8	UInt8
--| 19	19	19
--| -3	0	77
--| 	0	77
--| 2.5	0	77
--| ten	0	77

-- case toUInt16OrDefault_1
SELECT s, toUInt16OrDefault(s), toUInt16OrDefault(s, toUInt16(77)) FROM values('s String', '19', '-3', '', '2.5', 'ten');
--| s	toUInt16OrDefault(s)	toUInt16OrDefault(s, toUInt16(77))
--| String	UInt16	UInt16
--| 19	19	19
--| -3	0	77
--| 	0	77
--| 2.5	0	77
--| ten	0	77

-- case toUInt32OrDefault_1
SELECT s, toUInt32OrDefault(s), toUInt32OrDefault(s, toUInt32(77)) FROM values('s String', '19', '-3', '', '2.5', 'ten');
--| s	toUInt32OrDefault(s)	toUInt32OrDefault(s, toUInt32(77))
--| String	UInt32	UInt32
--| 19	19	19
--| -3	0	77
--| 	0	77
--| 2.5	0	77
--| ten	0	77

-- case toUInt64OrDefault_1
SELECT s, toUInt64OrDefault(s), toUInt64OrDefault(s, toUInt64(77)) FROM values('s String', '19', '-3', '', '2.5', 'ten');
--| s	toUInt64OrDefault(s)	toUInt64OrDefault(s, toUInt64(77))
--| String	UInt64	UInt64
--| 19	19	19
--| -3	0	77
--| 	0	77
--| 2.5	0	77
--| ten	0	77

-- case toUInt128OrDefault_1
SELECT s, toUInt128OrDefault(s), toUInt128OrDefault(s, toUInt128(77)) FROM values('s String', '19', '-3', '', '2.5', 'ten');
--| s	toUInt128OrDefault(s)	toUInt128OrDefault(s, toUInt128(77))
--| String	UInt128	UInt128
--| 19	19	19
--| -3	0	77
--| 	0	77
--| 2.5	0	77
--| ten	0	77

-- case toUInt256OrDefault_1
SELECT s, toUInt256OrDefault(s), toUInt256OrDefault(s, toUInt256(77)) FROM values('s String', '19', '-3', '', '2.5', 'ten');
--| s	toUInt256OrDefault(s)	toUInt256OrDefault(s, toUInt256(77))
--| String	UInt256	UInt256
--| 19	19	19
--| -3	0	77
--| 	0	77
--| 2.5	0	77
--| ten	0	77

-- case toInt32OrNull_1
SELECT s, toInt32OrNull(s), toInt32OrZero(s), toInt32OrDefault(s) FROM values('s Nullable(String)', '101', NULL, '1 0');
--| s	toInt32OrNull(s)	toInt32OrZero(s)	toInt32OrDefault(s)
--| Nullable(String)	Nullable(Int32)	Nullable(Int32)	Int32
--| 101	101	101	101
--| \N	\N	\N	0
--| 1 0	\N	0	0

-- case toUInt64OrNull_1
SELECT s, toUInt64OrNull(s), toUInt64OrZero(s), toUInt64OrDefault(s) FROM values('s Nullable(String)', '101', NULL, '1 0');
--| s	toUInt64OrNull(s)	toUInt64OrZero(s)	toUInt64OrDefault(s)
--| Nullable(String)	Nullable(UInt64)	Nullable(UInt64)	UInt64
--| 101	101	101	101
--| \N	\N	\N	0
--| 1 0	\N	0	0

-- case toInt256OrNull_1
SELECT s, toInt256OrNull(s), toInt256OrZero(s), toInt256OrDefault(s) FROM values('s Nullable(String)', '101', NULL, '1 0');
--| s	toInt256OrNull(s)	toInt256OrZero(s)	toInt256OrDefault(s)
--| Nullable(String)	Nullable(Int256)	Nullable(Int256)	Int256
--| 101	101	101	101
--| \N	\N	\N	0
--| 1 0	\N	0	0

-- case toUInt8OrNull_1
SELECT s, toUInt8OrNull(s), toUInt8OrZero(s), toUInt8OrDefault(s) FROM values('s Nullable(String)', '101', NULL, '1 0');
--| s	toUInt8OrNull(s)	toUInt8OrZero(s)	toUInt8OrDefault(s)
--| Nullable(String)	Nullable(UInt8)	Nullable(UInt8)	UInt8
--| 101	101	101	101
--| \N	\N	\N	0
--| 1 0	\N	0	0

-- case toInt32_3
SELECT x, toInt32(x), toInt64(x), toInt8(x) FROM values('x Float64', 2.9, -2.9, -0.5, 0.999999, 126.5);
--| x	toInt32(x)	toInt64(x)	toInt8(x)
--| Float64	Int32	Int64	Int8
--| 2.9	2	2	2
--| -2.9	-2	-2	-2
--| -0.5	0	0	0
--| 0.999999	0	0	0
--| 126.5	126	126	126

-- case toInt32_4
SELECT toInt32(toDate('2001-09-09')), toUInt32(toDateTime('2001-09-09 01:46:40')), toInt64(toDateTime64('2001-09-09 01:46:40.987', 3)), toInt32(toDate32('1950-01-01')), toFloat64(toDateTime64('2001-09-09 01:46:40.5', 3));
--| toInt32(toDate(\'2001-09-09\'))	toUInt32(toDateTime(\'2001-09-09 01:46:40\'))	toInt64(toDateTime64(\'2001-09-09 01:46:40.987\', 3))	toInt32(toDate32(\'1950-01-01\'))	toFloat64(toDateTime64(\'2001-09-09 01:46:40.5\', 3))
--| Int32	UInt32	Int64	Int32	Float64
--| 11574	1000000000	1000000000	-7305	1000000000.5

-- case toInt8_3
SELECT e, toInt8(e), toString(e), CAST(e AS String), CAST(e AS Int16) FROM values('e Enum8(\'off\' = -3, \'on\' = 4)', 'off', 'on');
--| e	toInt8(e)	toString(e)	CAST(e, \'String\')	CAST(e, \'Int16\')
--| Enum8(\'off\' = -3, \'on\' = 4)	Int8	String	String	Int16
--| off	-3	off	off	-3
--| on	4	on	on	4

-- case toInt32_5
SELECT s, toInt32(s), toFloat64(s), toString(s) FROM values('s LowCardinality(Nullable(String))', '14', NULL, '-1');
--| s	toInt32(s)	toFloat64(s)	toString(s)
--| LowCardinality(Nullable(String))	LowCardinality(Nullable(Int32))	LowCardinality(Nullable(Float64))	LowCardinality(Nullable(String))
--| 14	14	14	14
--| \N	\N	\N	\N
--| -1	-1	-1	-1

-- case toInt32_error_1
SELECT toInt32('');
--! 32

-- case toUInt64_error_1
SELECT toUInt64('0x10');
--! 6

-- case toInt128_error_1
SELECT toInt128('many');
--! 6

-- case toFloat32_error_1
SELECT toFloat32('');
--! 72

-- case toDecimal32_error_1
SELECT toDecimal32('1234567890', 2);
--! 69

-- case toDecimal64_error_2
SELECT toDecimal64(inf, 2);
--! 407

-- case toDecimal32_error_3
SELECT toDecimal32(1e9, 3);
--! 407

-- case toDateTime64_error_1
SELECT toDateTime64('2020-01-01', 10);
--! 69

-- case toFixedString_error_1
SELECT toFixedString('toolong', 3);
--! 131

-- case toBool_error_1
SELECT toBool('maybe');
--! 467

-- case toFloat32OrZero_1
SELECT s, toFloat32OrZero(s), toFloat32OrNull(s) FROM values('s String', '1.5', '-.25', '3.', '1e3', '1E-7', '+2', 'inf', '-Infinity', 'NaN', '', '1,5', 'x1', '0.1', '123456789.123456789');
--| s	toFloat32OrZero(s)	toFloat32OrNull(s)
--| String	Float32	Nullable(Float32)
--| 1.5	1.5	1.5
--| -.25	-0.25	-0.25
--| 3.	3	3
--| 1e3	1000	1000
--| 1E-7	1e-7	1e-7
--| +2	2	2
--| inf	inf	inf
--| -Infinity	-inf	-inf
--| NaN	nan	nan
--| 	0	\N
--| 1,5	0	\N
--| x1	0	\N
--| 0.1	0.1	0.1
--| 123456789.123456789	123456790	123456790

-- case toFloat64OrZero_1
SELECT s, toFloat64OrZero(s), toFloat64OrNull(s) FROM values('s String', '1.5', '-.25', '3.', '1e3', '1E-7', '+2', 'inf', '-Infinity', 'NaN', '', '1,5', 'x1', '0.1', '123456789.123456789');
--| s	toFloat64OrZero(s)	toFloat64OrNull(s)
--| String	Float64	Nullable(Float64)
--| 1.5	1.5	1.5
--| -.25	-0.25	-0.25
--| 3.	3	3
--| 1e3	1000	1000
--| 1E-7	1e-7	1e-7
--| +2	2	2
--| inf	inf	inf
--| -Infinity	-inf	-inf
--| NaN	nan	nan
--| 	0	\N
--| 1,5	0	\N
--| x1	0	\N
--| 0.1	0.1	0.1
--| 123456789.123456789	123456789.12345679	123456789.12345679

-- case toFloat32OrDefault_1
SELECT s, toFloat32OrDefault(s), toFloat32OrDefault(s, toFloat32(-1.5)) FROM values('s String', '1.5', '-.25', '3.', '1e3', '1E-7', '+2', 'inf', '-Infinity', 'NaN', '', '1,5', 'x1', '0.1', '123456789.123456789');
--| s	toFloat32OrDefault(s)	toFloat32OrDefault(s, toFloat32(-1.5))
--| String	Float32	Float32
--| 1.5	1.5	1.5
--| -.25	-0.25	-0.25
--| 3.	3	3
--| 1e3	1000	1000
--| 1E-7	1e-7	1e-7
--| +2	2	2
--| inf	inf	inf
--| -Infinity	-inf	-inf
--| NaN	nan	nan
--| 	0	-1.5
--| 1,5	0	-1.5
--| x1	0	-1.5
--| 0.1	0.1	0.1
--| 123456789.123456789	123456790	123456790

-- case toFloat64OrDefault_1
SELECT s, toFloat64OrDefault(s), toFloat64OrDefault(s, toFloat64(-1.5)) FROM values('s String', '1.5', '-.25', '3.', '1e3', '1E-7', '+2', 'inf', '-Infinity', 'NaN', '', '1,5', 'x1', '0.1', '123456789.123456789');
--| s	toFloat64OrDefault(s)	toFloat64OrDefault(s, toFloat64(-1.5))
--| String	Float64	Float64
--| 1.5	1.5	1.5
--| -.25	-0.25	-0.25
--| 3.	3	3
--| 1e3	1000	1000
--| 1E-7	1e-7	1e-7
--| +2	2	2
--| inf	inf	inf
--| -Infinity	-inf	-inf
--| NaN	nan	nan
--| 	0	-1.5
--| 1,5	0	-1.5
--| x1	0	-1.5
--| 0.1	0.1	0.1
--| 123456789.123456789	123456789.12345679	123456789.12345679

-- case toFloat32_1
SELECT x, toFloat32(x) FROM values('x Int64', 127, 128, -129, 256, 65537, -1, 2147483648, 4294967297, 9007199254740993, -9223372036854775808);
--| x	toFloat32(x)
--| Int64	Float32
--| 127	127
--| 128	128
--| -129	-129
--| 256	256
--| 65537	65537
--| -1	-1
--| 2147483648	2147483600
--| 4294967297	4294967300
--| 9007199254740993	9007199000000000
--| -9223372036854775808	-9223372000000000000

-- case toFloat64_1
SELECT x, toFloat64(x) FROM values('x Int64', 127, 128, -129, 256, 65537, -1, 2147483648, 4294967297, 9007199254740993, -9223372036854775808);
--| x	toFloat64(x)
--| Int64	Float64
--| 127	127
--| 128	128
--| -129	-129
--| 256	256
--| 65537	65537
--| -1	-1
--| 2147483648	2147483648
--| 4294967297	4294967297
--| 9007199254740993	9007199254740992
--| -9223372036854775808	-9223372036854776000

-- case toFloat32_2
SELECT toFloat32('3.14159265358979'), toFloat32(toDecimal64('-0.1234', 4)), toFloat32(toUInt64(18446744073709551615)), toFloat32('-inf'), toFloat32(toInt128('1000000000000000000000000'));
--| toFloat32(\'3.14159265358979\')	toFloat32(toDecimal64(\'-0.1234\', 4))	toFloat32(toUInt64(18446744073709551615))	toFloat32(\'-inf\')	toFloat32(toInt128(\'1000000000000000000000000\'))
--| Float32	Float32	Float32	Float32	Float32
--| 3.1415927	-0.1234	18446744000000000000	-inf	1e24

-- case toFloat64_2
SELECT toFloat64('3.14159265358979'), toFloat64(toDecimal64('-0.1234', 4)), toFloat64(toUInt64(18446744073709551615)), toFloat64('-inf'), toFloat64(toInt128('1000000000000000000000000'));
--| toFloat64(\'3.14159265358979\')	toFloat64(toDecimal64(\'-0.1234\', 4))	toFloat64(toUInt64(18446744073709551615))	toFloat64(\'-inf\')	toFloat64(toInt128(\'1000000000000000000000000\'))
--| Float64	Float64	Float64	Float64	Float64
--| 3.14159265358979	-0.1234	18446744073709552000	-inf	1e24

-- case toString_float_1
SELECT x, toString(toFloat32(x)), toString(x) FROM values('x Float64', 0.1, 16777217, 1e-7, 1e21, 1e20, 123456.789, -0.0, 3.4e38, 1e-45, 0.000001, 1e300);
--| x	toString(toFloat32(x))	toString(x)
--| Float64	String	String
--| 0.1	0.1	0.1
--| 16777217	16777216	16777217
--| 1e-7	1e-7	1e-7
--| 1e21	1e21	1e21
--| 100000000000000000000	100000000000000000000	100000000000000000000
--| 123456.789	123456.79	123456.789
--| -0	-0	-0
--| 3.4e38	3.4e38	3.4e38
--| 1e-45	1e-45	1e-45
--| 0.000001	0.000001	0.000001
--| 1e300	inf	1e300

-- case toBFloat16_1
SELECT x, toBFloat16(x), toString(toBFloat16(x)) FROM values('x Float64', 1, 3.14159, -100.7, 65537, 0.001);
--| x	toBFloat16(x)	toString(toBFloat16(x))
--| Float64	BFloat16	String
--| 1	1	1
--| 3.14159	3.140625	3.140625
--| -100.7	-100.5	-100.5
--| 65537	65536	65536
--| 0.001	0.0009994507	0.0009994507

-- case toBFloat16OrZero_1
SELECT s, toBFloat16OrZero(s), toBFloat16OrNull(s) FROM values('s String', '1.5', '27.3', '', 'b16', '-2e3');
--| s	toBFloat16OrZero(s)	toBFloat16OrNull(s)
--| String	BFloat16	Nullable(BFloat16)
--| 1.5	1.5	1.5
--| 27.3	27.25	27.25
--| 	0	\N
--| b16	0	\N
--| -2e3	-2000	-2000

-- case toDecimal32OrZero_1
SELECT s, toDecimal32OrZero(s, 2), toDecimal32OrNull(s, 2) FROM values('s String', '12.345', '-0.019', '7', '.5', '1e2', '', 'x', '99999999999');
--| s	toDecimal32OrZero(s, 2)	toDecimal32OrNull(s, 2)
--| String	Decimal(9, 2)	Nullable(Decimal(9, 2))
--| 12.345	12.34	12.34
--| -0.019	-0.01	-0.01
--| 7	7	7
--| .5	0.5	0.5
--| 1e2	100	100
--| 	0	\N
--| x	0	\N
--| 99999999999	0	\N

-- case toDecimal64OrZero_1
SELECT s, toDecimal64OrZero(s, 2), toDecimal64OrNull(s, 2) FROM values('s String', '12.345', '-0.019', '7', '.5', '1e2', '', 'x', '99999999999');
--| s	toDecimal64OrZero(s, 2)	toDecimal64OrNull(s, 2)
--| String	Decimal(18, 2)	Nullable(Decimal(18, 2))
--| 12.345	12.34	12.34
--| -0.019	-0.01	-0.01
--| 7	7	7
--| .5	0.5	0.5
--| 1e2	100	100
--| 	0	\N
--| x	0	\N
--| 99999999999	99999999999	99999999999

-- case toDecimal128OrZero_1
SELECT s, toDecimal128OrZero(s, 2), toDecimal128OrNull(s, 2) FROM values('s String', '12.345', '-0.019', '7', '.5', '1e2', '', 'x', '99999999999');
--| s	toDecimal128OrZero(s, 2)	toDecimal128OrNull(s, 2)
--| String	Decimal(38, 2)	Nullable(Decimal(38, 2))
--| 12.345	12.34	12.34
--| -0.019	-0.01	-0.01
--| 7	7	7
--| .5	0.5	0.5
--| 1e2	100	100
--| 	0	\N
--| x	0	\N
--| 99999999999	99999999999	99999999999

-- case toDecimal256OrZero_1
SELECT s, toDecimal256OrZero(s, 2), toDecimal256OrNull(s, 2) FROM values('s String', '12.345', '-0.019', '7', '.5', '1e2', '', 'x', '99999999999');
--| s	toDecimal256OrZero(s, 2)	toDecimal256OrNull(s, 2)
--| String	Decimal(76, 2)	Nullable(Decimal(76, 2))
--| 12.345	12.34	12.34
--| -0.019	-0.01	-0.01
--| 7	7	7
--| .5	0.5	0.5
--| 1e2	100	100
--| 	0	\N
--| x	0	\N
--| 99999999999	99999999999	99999999999

-- case toDecimal32OrDefault_1
SELECT s, toDecimal32OrDefault(s, 3), toDecimal32OrDefault(s, 3, toDecimal32('-1.5', 3)) FROM values('s String', '8.0625', '', 'none');
--| s	toDecimal32OrDefault(s, 3)	toDecimal32OrDefault(s, 3, toDecimal32(\'-1.5\', 3))
--| String	Decimal(9, 3)	Decimal(9, 3)
--| 8.0625	8.062	8.062
--| 	0	-1.5
--| none	0	-1.5

-- case toDecimal64OrDefault_1
SELECT s, toDecimal64OrDefault(s, 3), toDecimal64OrDefault(s, 3, toDecimal64('-1.5', 3)) FROM values('s String', '8.0625', '', 'none');
--| s	toDecimal64OrDefault(s, 3)	toDecimal64OrDefault(s, 3, toDecimal64(\'-1.5\', 3))
--| String	Decimal(18, 3)	Decimal(18, 3)
--| 8.0625	8.062	8.062
--| 	0	-1.5
--| none	0	-1.5

-- case toDecimal128OrDefault_1
SELECT s, toDecimal128OrDefault(s, 3), toDecimal128OrDefault(s, 3, toDecimal128('-1.5', 3)) FROM values('s String', '8.0625', '', 'none');
--| s	toDecimal128OrDefault(s, 3)	toDecimal128OrDefault(s, 3, toDecimal128(\'-1.5\', 3))
--| String	Decimal(38, 3)	Decimal(38, 3)
--| 8.0625	8.062	8.062
--| 	0	-1.5
--| none	0	-1.5

-- case toDecimal256OrDefault_1
SELECT s, toDecimal256OrDefault(s, 3), toDecimal256OrDefault(s, 3, toDecimal256('-1.5', 3)) FROM values('s String', '8.0625', '', 'none');
--| s	toDecimal256OrDefault(s, 3)	toDecimal256OrDefault(s, 3, toDecimal256(\'-1.5\', 3))
--| String	Decimal(76, 3)	Decimal(76, 3)
--| 8.0625	8.062	8.062
--| 	0	-1.5
--| none	0	-1.5

-- case toDecimal32_1
SELECT toDecimal32(15, 3), toDecimal32(-2.625, 2), toDecimal32('1.999', 2), toDecimal32('5.10', 4), toDecimal32(toDecimal64('-7.4567', 4), 1), toDecimal32(toNullable(3), 0);
--| toDecimal32(15, 3)	toDecimal32(-2.625, 2)	toDecimal32(\'1.999\', 2)	toDecimal32(\'5.10\', 4)	toDecimal32(toDecimal64(\'-7.4567\', 4), 1)	toDecimal32(toNullable(3), 0)
--| Decimal(9, 3)	Decimal(9, 2)	Decimal(9, 2)	Decimal(9, 4)	Decimal(9, 1)	Nullable(Decimal(9, 0))
--| 15	-2.62	1.99	5.1	-7.4	3

-- case toDecimal64_1
SELECT toDecimal64(15, 3), toDecimal64(-2.625, 2), toDecimal64('1.999', 2), toDecimal64('5.10', 4), toDecimal64(toDecimal64('-7.4567', 4), 1), toDecimal64(toNullable(3), 0);
--| toDecimal64(15, 3)	toDecimal64(-2.625, 2)	toDecimal64(\'1.999\', 2)	toDecimal64(\'5.10\', 4)	toDecimal64(toDecimal64(\'-7.4567\', 4), 1)	toDecimal64(toNullable(3), 0)
--| Decimal(18, 3)	Decimal(18, 2)	Decimal(18, 2)	Decimal(18, 4)	Decimal(18, 1)	Nullable(Decimal(18, 0))
--| 15	-2.62	1.99	5.1	-7.4	3

-- case toDecimal128_1
SELECT toDecimal128(15, 3), toDecimal128(-2.625, 2), toDecimal128('1.999', 2), toDecimal128('5.10', 4), toDecimal128(toDecimal64('-7.4567', 4), 1), toDecimal128(toNullable(3), 0);
--| toDecimal128(15, 3)	toDecimal128(-2.625, 2)	toDecimal128(\'1.999\', 2)	toDecimal128(\'5.10\', 4)	toDecimal128(toDecimal64(\'-7.4567\', 4), 1)	toDecimal128(toNullable(3), 0)
--| Decimal(38, 3)	Decimal(38, 2)	Decimal(38, 2)	Decimal(38, 4)	Decimal(38, 1)	Nullable(Decimal(38, 0))
--| 15	-2.62	1.99	5.1	-7.4	3

-- case toDecimal256_1
SELECT toDecimal256(15, 3), toDecimal256(-2.625, 2), toDecimal256('1.999', 2), toDecimal256('5.10', 4), toDecimal256(toDecimal64('-7.4567', 4), 1), toDecimal256(toNullable(3), 0);
--| toDecimal256(15, 3)	toDecimal256(-2.625, 2)	toDecimal256(\'1.999\', 2)	toDecimal256(\'5.10\', 4)	toDecimal256(toDecimal64(\'-7.4567\', 4), 1)	toDecimal256(toNullable(3), 0)
--| Decimal(76, 3)	Decimal(76, 2)	Decimal(76, 2)	Decimal(76, 4)	Decimal(76, 1)	Nullable(Decimal(76, 0))
--| 15	-2.62	1.99	5.1	-7.4	3

-- case toDecimalString_1
SELECT x, toDecimalString(x, 0), toDecimalString(x, 2), toDecimalString(x, 7) FROM values('x Float64', 2.75, -0.126, 1234567.891, 0);
--| x	toDecimalString(x, 0)	toDecimalString(x, 2)	toDecimalString(x, 7)
--| Float64	String	String	String
--| 2.75	3	2.75	2.7500000
--| -0.126	-0	-0.13	-0.1260000
--| 1234567.891	1234568	1234567.89	1234567.8910000
--| 0	0	0.00	0.0000000

-- case toDecimalString_2
SELECT toDecimalString(toDecimal64('-8.4567', 4), 2), toDecimalString(toDecimal32('3.1', 1), 5), toDecimalString(42, 3), toDecimalString(toUInt64(18446744073709551615), 1);
--| toDecimalString(toDecimal64(\'-8.4567\', 4), 2)	toDecimalString(toDecimal32(\'3.1\', 1), 5)	toDecimalString(42, 3)	toDecimalString(toUInt64(18446744073709551615), 1)
--| String	String	String	String
--| -8.46	3.10000	42.000	18446744073709551615.0

-- case toDateOrZero_1
SELECT s, toDateOrZero(s), toDateOrNull(s) FROM values('s String', '2023-07-09', '2024-02-29', '20230709', '2023-7-9', '', 'soon', '2149-06-06');
--| s	toDateOrZero(s)	toDateOrNull(s)
--| String	Date	Nullable(Date)
--| 2023-07-09	2023-07-09	2023-07-09
--| 2024-02-29	2024-02-29	2024-02-29
--| 20230709	2023-07-09	2023-07-09
--| 2023-7-9	2023-07-09	2023-07-09
--| 	1970-01-01	\N
--| soon	1970-01-01	\N
--| 2149-06-06	2149-06-06	2149-06-06

-- case toDate32OrZero_1
SELECT s, toDate32OrZero(s), toDate32OrNull(s) FROM values('s String', '2023-07-09', '2024-02-29', '20230709', '2023-7-9', '', 'soon', '2149-06-06');
--| s	toDate32OrZero(s)	toDate32OrNull(s)
--| String	Date32	Nullable(Date32)
--| 2023-07-09	2023-07-09	2023-07-09
--| 2024-02-29	2024-02-29	2024-02-29
--| 20230709	2023-07-09	2023-07-09
--| 2023-7-9	2023-07-09	2023-07-09
--| 	1900-01-01	\N
--| soon	1900-01-01	\N
--| 2149-06-06	2149-06-06	2149-06-06

-- case toDateOrDefault_1
SELECT s, toDateOrDefault(s), toDateOrDefault(s, toDate('2000-05-05')) FROM values('s String', '2023-07-09', '2024-02-29', '20230709', '2023-7-9', '', 'soon', '2149-06-06');
--| s	toDateOrDefault(s)	toDateOrDefault(s, toDate(\'2000-05-05\'))
--| String	Date	Date
--| 2023-07-09	2023-07-09	2023-07-09
--| 2024-02-29	2024-02-29	2024-02-29
--| 20230709	2023-07-09	2023-07-09
--| 2023-7-9	2023-07-09	2023-07-09
--| 	1970-01-01	2000-05-05
--| soon	1970-01-01	2000-05-05
--| 2149-06-06	2149-06-06	2149-06-06

-- case toDate32OrDefault_1
SELECT s, toDate32OrDefault(s), toDate32OrDefault(s, toDate32('2000-05-05')) FROM values('s String', '2023-07-09', '2024-02-29', '20230709', '2023-7-9', '', 'soon', '2149-06-06');
--| s	toDate32OrDefault(s)	toDate32OrDefault(s, toDate32(\'2000-05-05\'))
--| String	Date32	Date32
--| 2023-07-09	2023-07-09	2023-07-09
--| 2024-02-29	2024-02-29	2024-02-29
--| 20230709	2023-07-09	2023-07-09
--| 2023-7-9	2023-07-09	2023-07-09
--| 	1900-01-01	2000-05-05
--| soon	1900-01-01	2000-05-05
--| 2149-06-06	2149-06-06	2149-06-06

-- case toDateTimeOrZero_1
SELECT s, toDateTimeOrZero(s), toDateTimeOrNull(s), toDateTimeOrNull(s, 'Asia/Seoul') FROM values('s String', '2023-07-09 14:03:59', '2023-07-09T14:03:59', '2023-07-09', '1700000001', '', 'noon');
--| s	toDateTimeOrZero(s)	toDateTimeOrNull(s)	toDateTimeOrNull(s, \'Asia/Seoul\')
--| String	DateTime	Nullable(DateTime)	Nullable(DateTime(\'Asia/Seoul\'))
--| 2023-07-09 14:03:59	2023-07-09 14:03:59	2023-07-09 14:03:59	2023-07-09 14:03:59
--| 2023-07-09T14:03:59	2023-07-09 14:03:59	2023-07-09 14:03:59	2023-07-09 14:03:59
--| 2023-07-09	2023-07-09 00:00:00	2023-07-09 00:00:00	2023-07-09 00:00:00
--| 1700000001	2023-11-14 22:13:21	2023-11-14 22:13:21	2023-11-15 07:13:21
--| 	1970-01-01 00:00:00	\N	\N
--| noon	1970-01-01 00:00:00	\N	\N

-- case toDateTimeOrDefault_1
SELECT s, toDateTimeOrDefault(s), toDateTimeOrDefault(s, 'UTC', toDateTime('2000-05-05 05:05:05', 'UTC')) FROM values('s String', '2023-07-09 14:03:59', '2023-07-09T14:03:59', '2023-07-09', '1700000001', '', 'noon');
--| s	toDateTimeOrDefault(s)	toDateTimeOrDefault(s, \'UTC\', toDateTime(\'2000-05-05 05:05:05\', \'UTC\'))
--| String	DateTime	DateTime(\'UTC\')
--| 2023-07-09 14:03:59	2023-07-09 14:03:59	2023-07-09 14:03:59
--| 2023-07-09T14:03:59	2023-07-09 14:03:59	2023-07-09 14:03:59
--| 2023-07-09	2023-07-09 00:00:00	2023-07-09 00:00:00
--| 1700000001	2023-11-14 22:13:21	2023-11-14 22:13:21
--| 	1970-01-01 00:00:00	2000-05-05 05:05:05
--| noon	1970-01-01 00:00:00	2000-05-05 05:05:05

-- case toDateTime64OrZero_1
SELECT s, toDateTime64OrZero(s, 3), toDateTime64OrNull(s, 6, 'Asia/Seoul') FROM values('s String', '2023-07-09 14:03:59.1234567', '1955-01-02 03:04:05', 'x');
--| s	toDateTime64OrZero(s, 3)	toDateTime64OrNull(s, 6, \'Asia/Seoul\')
--| String	DateTime64(3)	Nullable(DateTime64(6, \'Asia/Seoul\'))
--| 2023-07-09 14:03:59.1234567	2023-07-09 14:03:59.123	2023-07-09 14:03:59.123456
--| 1955-01-02 03:04:05	1955-01-02 03:04:05.000	1955-01-02 03:04:05.000000
--| x	1970-01-01 00:00:00.000	\N

-- case toDateTime64OrDefault_1
SELECT s, toDateTime64OrDefault(s, 2), toDateTime64OrDefault(s, 2, 'UTC', toDateTime64('2000-05-05 05:05:05.55', 2, 'UTC')) FROM values('s String', '2023-07-09 14:03:59.129', 'x');
--| s	toDateTime64OrDefault(s, 2)	toDateTime64OrDefault(s, 2, \'UTC\', toDateTime64(\'2000-05-05 05:05:05.55\', 2, \'UTC\'))
--| String	DateTime64(2)	DateTime64(2, \'UTC\')
--| 2023-07-09 14:03:59.129	2023-07-09 14:03:59.12	2023-07-09 14:03:59.12
--| x	1970-01-01 00:00:00.00	2000-05-05 05:05:05.55

-- case toDate_1
SELECT x, toDate(x), toDate32(x) FROM values('x UInt32', 0, 19000, 65535, 1700000000);
--| x	toDate(x)	toDate32(x)
--| UInt32	Date	Date32
--| 0	1970-01-01	1970-01-01
--| 19000	2022-01-08	2022-01-08
--| 65535	2149-06-06	2149-06-06
--| 1700000000	2023-11-14	2023-11-14

-- case toDate_2
SELECT toDate('2021-11-30'), toDate('2021-11-30 23:59:59'), toDate(toDateTime('2021-11-30 23:00:00', 'UTC'), 'Asia/Tokyo'), toDate(toDateTime64('2021-11-30 01:00:00.5', 1, 'America/Denver')), toDate(toDate32('2021-11-30')), DATE('2021-11-30');
--| toDate(\'2021-11-30\')	toDate(\'2021-11-30 23:59:59\')	toDate(toDateTime(\'2021-11-30 23:00:00\', \'UTC\'), \'Asia/Tokyo\')	toDate(toDateTime64(\'2021-11-30 01:00:00.5\', 1, \'America/Denver\'))	toDate(toDate32(\'2021-11-30\'))	DATE(\'2021-11-30\')
--| Date	Date	Date	Date	Date	Date
--| 2021-11-30	2021-11-30	2021-12-01	2021-11-30	2021-11-30	2021-11-30

-- case toDate32_1
SELECT toDate32('1900-01-01'), toDate32('2299-12-31'), toDate32(-365), toDate32(toDateTime64('1931-04-05 10:00:00', 0)), toDate32(toDate('2149-06-06'));
--| toDate32(\'1900-01-01\')	toDate32(\'2299-12-31\')	toDate32(-365)	toDate32(toDateTime64(\'1931-04-05 10:00:00\', 0))	toDate32(toDate(\'2149-06-06\'))
--| Date32	Date32	Date32	Date32	Date32
--| 1900-01-01	2299-12-31	1969-01-01	1931-04-05	2149-06-06

-- case toDateTime_1
SELECT x, toDateTime(x), toDateTime(x, 'Asia/Kathmandu'), toDateTime32(x) FROM values('x UInt32', 0, 951782400, 2147483648, 4294967295);
--| x	toDateTime(x)	toDateTime(x, \'Asia/Kathmandu\')	toDateTime32(x)
--| UInt32	DateTime	DateTime(\'Asia/Kathmandu\')	DateTime
--| 0	1970-01-01 00:00:00	1970-01-01 05:30:00	1970-01-01 00:00:00
--| 951782400	2000-02-29 00:00:00	2000-02-29 05:45:00	2000-02-29 00:00:00
--| 2147483648	2038-01-19 03:14:08	2038-01-19 08:59:08	2038-01-19 03:14:08
--| 4294967295	2106-02-07 06:28:15	2106-02-07 12:13:15	2106-02-07 06:28:15

-- case toDateTime64_1
SELECT toDateTime64('2019-04-03 02:01:00.987654321', 0), toDateTime64('1925-01-01 00:00:00.5', 0), toDateTime64(1554256860, 0, 'Europe/Lisbon'), toDateTime64(1554256860.5, 0), toDateTime64(toDate('2019-04-03'), 0);
--| toDateTime64(\'2019-04-03 02:01:00.987654321\', 0)	toDateTime64(\'1925-01-01 00:00:00.5\', 0)	toDateTime64(1554256860, 0, \'Europe/Lisbon\')	toDateTime64(1554256860.5, 0)	toDateTime64(toDate(\'2019-04-03\'), 0)
--| DateTime64(0)	DateTime64(0)	DateTime64(0, \'Europe/Lisbon\')	DateTime64(0)	DateTime64(0)
--| 2019-04-03 02:01:00	1925-01-01 00:00:00	2019-04-03 03:01:00	2019-04-03 02:01:00	2019-04-03 00:00:00

-- case toString_2
SELECT toString(toDecimal32('1.500', 3)) AS s, length(s);
--| s	length(s)
--| String	UInt64
--| 1.5	3

-- case toString_3
SELECT toString([1, NULL, 3]) AS s, length(s);
--| s	length(s)
--| String	UInt64
--| [1,NULL,3]	10

-- case toString_5
SELECT toString((1, 'x', [toDate('2020-02-02')])) AS s, length(s);
--| s	length(s)
--| String	UInt64
--| (1,\'x\',[\'2020-02-02\'])	22

-- case toString_6
SELECT toString(map('k', [1.5])) AS s, length(s);
--| s	length(s)
--| String	UInt64
--| {\'k\':[1.5]}	11

-- case toString_9
SELECT toString(toDateTime64('2020-02-02 02:02:02.020', 4)) AS s, length(s);
--| s	length(s)
--| String	UInt64
--| 2020-02-02 02:02:02.0200	24

-- case toFixedString_1
SELECT s, toFixedString(s, 4), length(toFixedString(s, 4)), toStringCutToZero(toFixedString(s, 4)), toString(toFixedString(s, 4)) FROM values('s String', '', 'ab', 'abcd', 'é');
--| s	toFixedString(s, 4)	length(toFixedString(s, 4))	toStringCutToZero(toFixedString(s, 4))	toString(toFixedString(s, 4))
--| String	FixedString(4)	UInt64	String	String
--| 	\0\0\0\0	4		
--| ab	ab\0\0	4	ab	ab
--| abcd	abcd	4	abcd	abcd
--| é	é\0\0	4	é	é

-- case toStringCutToZero_1
SELECT toStringCutToZero('one\0two'), toStringCutToZero('\0'), toStringCutToZero('plain');
--| toStringCutToZero(\'one\\0two\')	toStringCutToZero(\'\\0\')	toStringCutToZero(\'plain\')
--| String	String	String
--| one		plain

-- case toBool_1
SELECT s, toBool(s) FROM values('s String', 'true', 'FALSE', '1', '0', 'yes', 'no', 'on', 'off', 'T', 'f');
--| s	toBool(s)
--| String	Bool
--| true	true
--| FALSE	false
--| 1	true
--| 0	false
--| yes	true
--| no	false
--| on	true
--| off	false
--| T	true
--| f	false

-- case toLowCardinality_1
SELECT a, b, toLowCardinality(a), toLowCardinality('c'), toLowCardinality(toLowCardinality(b)) FROM values('a Nullable(String), b Nullable(String)', ('x', 'y'), ('', 'y'), (NULL, 'y'), ('x', NULL), (NULL, NULL), ('y', 'y'));
--| a	b	toLowCardinality(a)	toLowCardinality(\'c\')	toLowCardinality(toLowCardinality(b))
--| Nullable(String)	Nullable(String)	LowCardinality(Nullable(String))	LowCardinality(String)	LowCardinality(Nullable(String))
--| x	y	x	c	y
--| 	y		c	y
--| \N	y	\N	c	y
--| x	\N	x	c	\N
--| \N	\N	\N	c	\N
--| y	y	y	c	y

-- case CAST_2
SELECT CAST(300 AS UInt8);
--| CAST(300, \'UInt8\')
--| UInt8
--| 44

-- case CAST_3
SELECT CAST(-2.9 AS Int32);
--| CAST(-2.9, \'Int32\')
--| Int32
--| -2

-- case CAST_4
SELECT CAST(1 AS Bool);
--| CAST(1, \'Bool\')
--| Bool
--| true

-- case CAST_5
SELECT CAST('1.255' AS Decimal(5, 2));
--| CAST(\'1.255\', \'Decimal(5, 2)\')
--| Decimal(5, 2)
--| 1.25

-- case CAST_6
SELECT CAST('[1, 2, 3]' AS Array(UInt16));
--| CAST(\'[1, 2, 3]\', \'Array(UInt16)\')
--| Array(UInt16)
--| [1,2,3]

-- case CAST_8
SELECT CAST([1, 2] AS Array(String));
--| CAST([1, 2], \'Array(String)\')
--| Array(String)
--| ['1','2']

-- case CAST_9
SELECT CAST(['1', NULL] AS Array(Nullable(Int32)));
--| CAST([\'1\', NULL], \'Array(Nullable(Int32))\')
--| Array(Nullable(Int32))
--| [1,NULL]

-- case CAST_10
SELECT CAST((1, '2') AS Tuple(a String, b Int32));
--| CAST((1, \'2\'), \'Tuple(a String, b Int32)\')
--| Tuple(a String, b Int32)
--| ('1',2)

-- case CAST_12
SELECT CAST(([1, 2], ['a', 'b']) AS Map(UInt8, String));
--| CAST(([1, 2], [\'a\', \'b\']), \'Map(UInt8, String)\')
--| Map(UInt8, String)
--| {1:'a',2:'b'}

-- case CAST_13
SELECT CAST(NULL AS Nullable(Date));
--| CAST(NULL, \'Nullable(Date)\')
--| Nullable(Date)
--| \N

-- case CAST_14
SELECT CAST('x' AS Nullable(Int32));
--| CAST(\'x\', \'Nullable(Int32)\')
--| Nullable(Int32)
--| \N

-- case CAST_15
SELECT CAST('ab' AS FixedString(3));
--| CAST(\'ab\', \'FixedString(3)\')
--| FixedString(3)
--| ab\0

-- case CAST_17
SELECT CAST('b' AS Enum16('a' = -500, 'b' = 500));
--| CAST(\'b\', \'Enum16(\\\'a\\\' = -500, \\\'b\\\' = 500)\')
--| Enum16(\'a\' = -500, \'b\' = 500)
--| b

-- case CAST_19
SELECT CAST('q' AS LowCardinality(Nullable(String)));
--| CAST(\'q\', \'LowCardinality(Nullable(String))\')
--| LowCardinality(Nullable(String))
--| q

-- case CAST_20
SELECT CAST(12 AS BIGINT);
--| CAST(12, \'BIGINT\')
--| Int64
--| 12

-- case CAST_21
SELECT CAST(1.5 AS VARCHAR);
--| CAST(1.5, \'VARCHAR\')
--| String
--| 1.5

-- case CAST_23
SELECT number, CAST(number, 'String'), number::Float32, number::Decimal(10, 2), (number * 200)::UInt8, number::Nullable(Int8) FROM numbers(3);
--| number	CAST(number, \'String\')	CAST(number, \'Float32\')	CAST(number, \'Decimal(10, 2)\')	CAST(multiply(number, 200), \'UInt8\')	CAST(number, \'Nullable(Int8)\')
--| UInt64	String	Float32	Decimal(10, 2)	UInt8	Nullable(Int8)
--| 0	0	0	0	0	0
--| 1	1	1	1	200	1
--| 2	2	2	2	144	2

-- case CAST_error_1
SELECT CAST(NULL AS Int32);
--! 70

-- case CAST_error_2
SELECT CAST('c' AS Enum8('a' = 1));
--! 691

-- case CAST_error_7
SELECT a, CAST(a AS Int32) FROM values('a Nullable(Int16), b Nullable(UInt8)', (-301, 7), (NULL, 4), (12, NULL), (NULL, NULL));
--! 349

-- case accurateCastOrNull_3
SELECT x, accurateCastOrNull(x, 'UInt32'), accurateCastOrDefault(x, 'UInt32'), accurateCastOrDefault(x, 'UInt32', toUInt32(9)) FROM values('x Int64', 127, 128, -129, 256, -1, 16777217, 4294967297);
--| x	accurateCastOrNull(x, \'UInt32\')	accurateCastOrDefault(x, \'UInt32\')	accurateCastOrDefault(x, \'UInt32\', toUInt32(9))
--| Int64	Nullable(UInt32)	UInt32	UInt32
--| 127	127	127	127
--| 128	128	128	128
--| -129	\N	0	9
--| 256	256	256	256
--| -1	\N	0	9
--| 16777217	16777217	16777217	16777217
--| 4294967297	\N	0	9

-- case accurateCastOrNull_5
SELECT x, accurateCastOrNull(x, 'Float32'), accurateCastOrDefault(x, 'Float32'), accurateCastOrDefault(x, 'Float32', toFloat32(9)) FROM values('x Int64', 127, 128, -129, 256, -1, 16777217, 4294967297);
--| x	accurateCastOrNull(x, \'Float32\')	accurateCastOrDefault(x, \'Float32\')	accurateCastOrDefault(x, \'Float32\', toFloat32(9))
--| Int64	Nullable(Float32)	Float32	Float32
--| 127	127	127	127
--| 128	128	128	128
--| -129	-129	-129	-129
--| 256	256	256	256
--| -1	-1	-1	-1
--| 16777217	\N	0	9
--| 4294967297	\N	0	9

-- case accurateCastOrNull_6
SELECT x, accurateCastOrNull(x, 'Int32'), accurateCastOrNull(x, 'UInt8') FROM values('x Float64', 3, 3.5, -1, 1e10, nan);
--| x	accurateCastOrNull(x, \'Int32\')	accurateCastOrNull(x, \'UInt8\')
--| Float64	Nullable(Int32)	Nullable(UInt8)
--| 3	3	3
--| 3.5	\N	\N
--| -1	-1	\N
--| 10000000000	\N	\N
--| nan	\N	\N

-- case accurateCastOrNull_7
SELECT s, accurateCastOrNull(s, 'UInt8'), accurateCastOrNull(s, 'Date'), accurateCastOrNull(s, 'FixedString(2)') FROM values('s String', '25', 'abc', '2020-03-04');
--| s	accurateCastOrNull(s, \'UInt8\')	accurateCastOrNull(s, \'Date\')	accurateCastOrNull(s, \'FixedString(2)\')
--| String	Nullable(UInt8)	Nullable(Date)	Nullable(FixedString(2))
--| 25	25	\N	25
--| abc	\N	\N	\N
--| 2020-03-04	\N	2020-03-04	\N

-- case accurateCast_1
SELECT accurateCast(200, 'UInt8'), accurateCast(-5, 'Int64'), accurateCast(4.0, 'Int8'), accurateCast('12', 'UInt16'), accurateCast(7, 'String');
--| accurateCast(200, \'UInt8\')	accurateCast(-5, \'Int64\')	accurateCast(4., \'Int8\')	accurateCast(\'12\', \'UInt16\')	accurateCast(7, \'String\')
--| UInt8	Int64	Int8	UInt16	String
--| 200	-5	4	12	7

-- case accurateCast_error_1
SELECT accurateCast(256, 'UInt8');
--! 70

-- case reinterpretAsUInt8_1
SELECT h, reinterpretAsUInt8(unhex(h)) FROM values('h String', '', '81', '0102', 'FEFFFFFFFFFFFFFF', '0102030405060708090A0B0C0D0E0F909192');
--| h	reinterpretAsUInt8(unhex(h))
--| String	UInt8
--| 	0
--| 81	129
--| 0102	1
--| FEFFFFFFFFFFFFFF	254
--| 0102030405060708090A0B0C0D0E0F909192	1

-- case reinterpretAsUInt32_1
SELECT h, reinterpretAsUInt32(unhex(h)) FROM values('h String', '', '81', '0102', 'FEFFFFFFFFFFFFFF', '0102030405060708090A0B0C0D0E0F909192');
--| h	reinterpretAsUInt32(unhex(h))
--| String	UInt32
--| 	0
--| 81	129
--| 0102	513
--| FEFFFFFFFFFFFFFF	4294967294
--| 0102030405060708090A0B0C0D0E0F909192	67305985

-- case reinterpretAsUInt64_1
SELECT h, reinterpretAsUInt64(unhex(h)) FROM values('h String', '', '81', '0102', 'FEFFFFFFFFFFFFFF', '0102030405060708090A0B0C0D0E0F909192');
--| h	reinterpretAsUInt64(unhex(h))
--| String	UInt64
--| 	0
--| 81	129
--| 0102	513
--| FEFFFFFFFFFFFFFF	18446744073709551614
--| 0102030405060708090A0B0C0D0E0F909192	578437695752307201

-- case reinterpretAsUInt128_1
SELECT h, reinterpretAsUInt128(unhex(h)) FROM values('h String', '', '81', '0102', 'FEFFFFFFFFFFFFFF', '0102030405060708090A0B0C0D0E0F909192');
--| h	reinterpretAsUInt128(unhex(h))
--| String	UInt128
--| 	0
--| 81	129
--| 0102	513
--| FEFFFFFFFFFFFFFF	18446744073709551614
--| 0102030405060708090A0B0C0D0E0F909192	191487000833333637613534362904106828289

-- case reinterpretAsUInt256_1
SELECT h, reinterpretAsUInt256(unhex(h)) FROM values('h String', '', '81', '0102', 'FEFFFFFFFFFFFFFF', '0102030405060708090A0B0C0D0E0F909192');
--| h	reinterpretAsUInt256(unhex(h))
--| String	UInt256
--| 	0
--| 81	129
--| 0102	513
--| FEFFFFFFFFFFFFFF	18446744073709551614
--| 0102030405060708090A0B0C0D0E0F909192	12767926176241365421246892179810279168868865

-- case reinterpretAsInt8_1
SELECT h, reinterpretAsInt8(unhex(h)) FROM values('h String', '', '81', '0102', 'FEFFFFFFFFFFFFFF', '0102030405060708090A0B0C0D0E0F909192');
--| h	reinterpretAsInt8(unhex(h))
--| String	Int8
--| 	0
--| 81	-127
--| 0102	1
--| FEFFFFFFFFFFFFFF	-2
--| 0102030405060708090A0B0C0D0E0F909192	1

-- case reinterpretAsInt16_1
SELECT h, reinterpretAsInt16(unhex(h)) FROM values('h String', '', '81', '0102', 'FEFFFFFFFFFFFFFF', '0102030405060708090A0B0C0D0E0F909192');
--| h	reinterpretAsInt16(unhex(h))
--| String	Int16
--| 	0
--| 81	129
--| 0102	513
--| FEFFFFFFFFFFFFFF	-2
--| 0102030405060708090A0B0C0D0E0F909192	513

-- case reinterpretAsInt32_1
SELECT h, reinterpretAsInt32(unhex(h)) FROM values('h String', '', '81', '0102', 'FEFFFFFFFFFFFFFF', '0102030405060708090A0B0C0D0E0F909192');
--| h	reinterpretAsInt32(unhex(h))
--| String	Int32
--| 	0
--| 81	129
--| 0102	513
--| FEFFFFFFFFFFFFFF	-2
--| 0102030405060708090A0B0C0D0E0F909192	67305985

-- case reinterpretAsInt64_1
SELECT h, reinterpretAsInt64(unhex(h)) FROM values('h String', '', '81', '0102', 'FEFFFFFFFFFFFFFF', '0102030405060708090A0B0C0D0E0F909192');
--| h	reinterpretAsInt64(unhex(h))
--| String	Int64
--| 	0
--| 81	129
--| 0102	513
--| FEFFFFFFFFFFFFFF	-2
--| 0102030405060708090A0B0C0D0E0F909192	578437695752307201

-- case reinterpretAsInt256_1
SELECT h, reinterpretAsInt256(unhex(h)) FROM values('h String', '', '81', '0102', 'FEFFFFFFFFFFFFFF', '0102030405060708090A0B0C0D0E0F909192');
--| h	reinterpretAsInt256(unhex(h))
--| String	Int256
--| 	0
--| 81	129
--| 0102	513
--| FEFFFFFFFFFFFFFF	18446744073709551614
--| 0102030405060708090A0B0C0D0E0F909192	12767926176241365421246892179810279168868865

-- case reinterpretAsUInt8_2
SELECT reinterpretAsUInt8(toInt8(-2)), reinterpretAsInt16(toUInt16(65000)), reinterpretAsUInt32(toFloat32(1.5)), reinterpretAsInt64(-2.5), reinterpretAsUInt64(toInt64(-3)), reinterpretAsInt32(toUInt8(200));
--| reinterpretAsUInt8(toInt8(-2))	reinterpretAsInt16(toUInt16(65000))	reinterpretAsUInt32(toFloat32(1.5))	reinterpretAsInt64(-2.5)	reinterpretAsUInt64(toInt64(-3))	reinterpretAsInt32(toUInt8(200))
--| UInt8	Int16	UInt32	Int64	UInt64	Int32
--| 254	-536	1069547520	-4610560118520545280	18446744073709551613	200

-- case reinterpretAsFloat32_1
SELECT reinterpretAsFloat32(toUInt32(1078530011)), reinterpretAsFloat64(toUInt64(4614256656552045848)), reinterpretAsFloat32(unhex('0000C0BF')), reinterpretAsFloat64(unhex('000000000000F07F'));
--| reinterpretAsFloat32(toUInt32(1078530011))	reinterpretAsFloat64(toUInt64(4614256656552045848))	reinterpretAsFloat32(unhex(\'0000C0BF\'))	reinterpretAsFloat64(unhex(\'000000000000F07F\'))
--| Float32	Float64	Float32	Float64
--| 3.1415927	3.141592653589793	-1.5	inf

-- case reinterpretAsDate_1
SELECT reinterpretAsDate(toUInt16(18500)), reinterpretAsDate('AB'), reinterpretAsDateTime(toUInt32(1234567890)), reinterpretAsDateTime('abcd');
--| reinterpretAsDate(toUInt16(18500))	reinterpretAsDate(\'AB\')	reinterpretAsDateTime(toUInt32(1234567890))	reinterpretAsDateTime(\'abcd\')
--| Date	Date	DateTime	DateTime
--| 2020-08-26	2016-06-09	2009-02-13 23:31:30	2023-05-16 11:00:49

-- case reinterpretAsString_1
SELECT x, hex(reinterpretAsString(x)), hex(reinterpretAsFixedString(x)) FROM values('x UInt32', 0, 65, 6513249, 16777216, 4294967295);
--| x	hex(reinterpretAsString(x))	hex(reinterpretAsFixedString(x))
--| UInt32	String	String
--| 0		00000000
--| 65	41	41000000
--| 6513249	616263	61626300
--| 16777216	00000001	00000001
--| 4294967295	FFFFFFFF	FFFFFFFF

-- case reinterpretAsUUID_1
SELECT reinterpretAsUUID(unhex('00112233445566778899aabbccddeeff')), reinterpretAsUUID('short'), hex(reinterpretAsFixedString(toUUID('00112233-4455-6677-8899-aabbccddeeff')));
--| reinterpretAsUUID(unhex(\'00112233445566778899aabbccddeeff\'))	reinterpretAsUUID(\'short\')	hex(reinterpretAsFixedString(toUUID(\'00112233-4455-6677-8899-aabbccddeeff\')))
--| UUID	UUID	String
--| 77665544-3322-1100-ffee-ddccbbaa9988	00000074-726f-6873-0000-000000000000	7766554433221100FFEEDDCCBBAA9988

-- case reinterpret_1
SELECT reinterpret(toInt16(-3), 'UInt16'), reinterpret(toFloat32(2), 'Int32'), reinterpret('AB', 'UInt16'), reinterpret(toUInt16(25185), 'String');
--| reinterpret(toInt16(-3), \'UInt16\')	reinterpret(toFloat32(2), \'Int32\')	reinterpret(\'AB\', \'UInt16\')	reinterpret(toUInt16(25185), \'String\')
--| UInt16	Int32	UInt16	String
--| 65533	1073741824	16961	ab

-- case reinterpret_2
SELECT reinterpret(unhex('010002000300'), 'Array(UInt16)');
--| reinterpret(unhex(\'010002000300\'), \'Array(UInt16)\')
--| Array(UInt16)
--| [1,2,3]

-- case toIntervalYear_1
SELECT toIntervalYear(3) AS i, toDate('2023-11-30') + i, toDateTime('2023-11-30 22:59:58') - i;
--| i	plus(toDate(\'2023-11-30\'), i)	minus(toDateTime(\'2023-11-30 22:59:58\'), i)
--| IntervalYear	Date	DateTime
--| 3	2026-11-30	2020-11-30 22:59:58

-- case toIntervalQuarter_1
SELECT toIntervalQuarter(3) AS i, toDate('2023-11-30') + i, toDateTime('2023-11-30 22:59:58') - i;
--| i	plus(toDate(\'2023-11-30\'), i)	minus(toDateTime(\'2023-11-30 22:59:58\'), i)
--| IntervalQuarter	Date	DateTime
--| 3	2024-08-30	2023-02-28 22:59:58

-- case toIntervalMonth_1
SELECT toIntervalMonth(3) AS i, toDate('2023-11-30') + i, toDateTime('2023-11-30 22:59:58') - i;
--| i	plus(toDate(\'2023-11-30\'), i)	minus(toDateTime(\'2023-11-30 22:59:58\'), i)
--| IntervalMonth	Date	DateTime
--| 3	2024-02-29	2023-08-30 22:59:58

-- case toIntervalWeek_1
SELECT toIntervalWeek(3) AS i, toDate('2023-11-30') + i, toDateTime('2023-11-30 22:59:58') - i;
--| i	plus(toDate(\'2023-11-30\'), i)	minus(toDateTime(\'2023-11-30 22:59:58\'), i)
--| IntervalWeek	Date	DateTime
--| 3	2023-12-21	2023-11-09 22:59:58

-- case toIntervalDay_1
SELECT toIntervalDay(3) AS i, toDate('2023-11-30') + i, toDateTime('2023-11-30 22:59:58') - i;
--| i	plus(toDate(\'2023-11-30\'), i)	minus(toDateTime(\'2023-11-30 22:59:58\'), i)
--| IntervalDay	Date	DateTime
--| 3	2023-12-03	2023-11-27 22:59:58

-- case toIntervalHour_1
SELECT toIntervalHour(3) AS i, toDate('2023-11-30') + i, toDateTime('2023-11-30 22:59:58') - i;
--| i	plus(toDate(\'2023-11-30\'), i)	minus(toDateTime(\'2023-11-30 22:59:58\'), i)
--| IntervalHour	DateTime	DateTime
--| 3	2023-11-30 03:00:00	2023-11-30 19:59:58

-- case toIntervalMinute_1
SELECT toIntervalMinute(3) AS i, toDate('2023-11-30') + i, toDateTime('2023-11-30 22:59:58') - i;
--| i	plus(toDate(\'2023-11-30\'), i)	minus(toDateTime(\'2023-11-30 22:59:58\'), i)
--| IntervalMinute	DateTime	DateTime
--| 3	2023-11-30 00:03:00	2023-11-30 22:56:58

-- case toIntervalSecond_1
SELECT toIntervalSecond(3) AS i, toDate('2023-11-30') + i, toDateTime('2023-11-30 22:59:58') - i;
--| i	plus(toDate(\'2023-11-30\'), i)	minus(toDateTime(\'2023-11-30 22:59:58\'), i)
--| IntervalSecond	DateTime	DateTime
--| 3	2023-11-30 00:00:03	2023-11-30 22:59:55

-- case toIntervalMillisecond_1
SELECT toIntervalMillisecond(1500) AS i, toDateTime64('2023-11-30 23:59:59', 3) + i, toDateTime64('2023-11-30 00:00:00', 9) - i;
--| i	plus(toDateTime64(\'2023-11-30 23:59:59\', 3), i)	minus(toDateTime64(\'2023-11-30 00:00:00\', 9), i)
--| IntervalMillisecond	DateTime64(3)	DateTime64(9)
--| 1500	2023-12-01 00:00:00.500	2023-11-29 23:59:58.500000000

-- case toIntervalMicrosecond_1
SELECT toIntervalMicrosecond(1500) AS i, toDateTime64('2023-11-30 23:59:59', 3) + i, toDateTime64('2023-11-30 00:00:00', 9) - i;
--| i	plus(toDateTime64(\'2023-11-30 23:59:59\', 3), i)	minus(toDateTime64(\'2023-11-30 00:00:00\', 9), i)
--| IntervalMicrosecond	DateTime64(6)	DateTime64(9)
--| 1500	2023-11-30 23:59:59.001500	2023-11-29 23:59:59.998500000

-- case toIntervalNanosecond_1
SELECT toIntervalNanosecond(1500) AS i, toDateTime64('2023-11-30 23:59:59', 3) + i, toDateTime64('2023-11-30 00:00:00', 9) - i;
--| i	plus(toDateTime64(\'2023-11-30 23:59:59\', 3), i)	minus(toDateTime64(\'2023-11-30 00:00:00\', 9), i)
--| IntervalNanosecond	DateTime64(9)	DateTime64(9)
--| 1500	2023-11-30 23:59:59.000001500	2023-11-29 23:59:59.999998500

-- case toInterval_1
SELECT toInterval(4, 'day') AS i, toDate('2020-02-27') + i, toDate('2020-01-31') + toInterval(1, 'Month'), toDate('2020-02-27') + toIntervalDay('2');
--| i	plus(toDate(\'2020-02-27\'), i)	plus(toDate(\'2020-01-31\'), toInterval(1, \'Month\'))	plus(toDate(\'2020-02-27\'), toIntervalDay(\'2\'))
--| IntervalDay	Date	Date	Date
--| 4	2020-03-02	2020-02-29	2020-02-29

-- case toUnixTimestamp64Second_1
SELECT t, toUnixTimestamp64Second(t) FROM values('t DateTime64(6, \'Asia/Dubai\')', '2021-06-07 08:09:10.123456', '1970-01-01 04:00:00', '2200-01-01 00:00:00.000001', '1960-01-01 00:00:00');
--| t	toUnixTimestamp64Second(t)
--| DateTime64(6, \'Asia/Dubai\')	Int64
--| 2021-06-07 08:09:10.123456	1623038950
--| 1970-01-01 04:00:00.000000	0
--| 2200-01-01 00:00:00.000001	7258104000
--| 1960-01-01 00:00:00.000000	-315633600

-- case toUnixTimestamp64Milli_1
SELECT t, toUnixTimestamp64Milli(t) FROM values('t DateTime64(6, \'Asia/Dubai\')', '2021-06-07 08:09:10.123456', '1970-01-01 04:00:00', '2200-01-01 00:00:00.000001', '1960-01-01 00:00:00');
--| t	toUnixTimestamp64Milli(t)
--| DateTime64(6, \'Asia/Dubai\')	Int64
--| 2021-06-07 08:09:10.123456	1623038950123
--| 1970-01-01 04:00:00.000000	0
--| 2200-01-01 00:00:00.000001	7258104000000
--| 1960-01-01 00:00:00.000000	-315633600000

-- case toUnixTimestamp64Micro_1
SELECT t, toUnixTimestamp64Micro(t) FROM values('t DateTime64(6, \'Asia/Dubai\')', '2021-06-07 08:09:10.123456', '1970-01-01 04:00:00', '2200-01-01 00:00:00.000001', '1960-01-01 00:00:00');
--| t	toUnixTimestamp64Micro(t)
--| DateTime64(6, \'Asia/Dubai\')	Int64
--| 2021-06-07 08:09:10.123456	1623038950123456
--| 1970-01-01 04:00:00.000000	0
--| 2200-01-01 00:00:00.000001	7258104000000001
--| 1960-01-01 00:00:00.000000	-315633600000000

-- case toUnixTimestamp64Nano_1
SELECT t, toUnixTimestamp64Nano(t) FROM values('t DateTime64(6, \'Asia/Dubai\')', '2021-06-07 08:09:10.123456', '1970-01-01 04:00:00', '2200-01-01 00:00:00.000001', '1960-01-01 00:00:00');
--| t	toUnixTimestamp64Nano(t)
--| DateTime64(6, \'Asia/Dubai\')	Int64
--| 2021-06-07 08:09:10.123456	1623038950123456000
--| 1970-01-01 04:00:00.000000	0
--| 2200-01-01 00:00:00.000001	7258104000000001000
--| 1960-01-01 00:00:00.000000	-315633600000000000

-- case fromUnixTimestamp64Second_1
SELECT fromUnixTimestamp64Second(toInt64(1622000111)), fromUnixTimestamp64Second(toInt64(1622000111), 'Australia/Perth'), fromUnixTimestamp64Second(toInt64(-1), 'UTC');
--| fromUnixTimestamp64Second(toInt64(1622000111))	fromUnixTimestamp64Second(toInt64(1622000111), \'Australia/Perth\')	fromUnixTimestamp64Second(toInt64(-1), \'UTC\')
--| DateTime64(0)	DateTime64(0, \'Australia/Perth\')	DateTime64(0, \'UTC\')
--| 2021-05-26 03:35:11	2021-05-26 11:35:11	1969-12-31 23:59:59

-- case fromUnixTimestamp64Milli_1
SELECT fromUnixTimestamp64Milli(toInt64(1622000111222)), fromUnixTimestamp64Milli(toInt64(1622000111222), 'Australia/Perth'), fromUnixTimestamp64Milli(toInt64(-1), 'UTC');
--| fromUnixTimestamp64Milli(toInt64(1622000111222))	fromUnixTimestamp64Milli(toInt64(1622000111222), \'Australia/Perth\')	fromUnixTimestamp64Milli(toInt64(-1), \'UTC\')
--| DateTime64(3)	DateTime64(3, \'Australia/Perth\')	DateTime64(3, \'UTC\')
--| 2021-05-26 03:35:11.222	2021-05-26 11:35:11.222	1969-12-31 23:59:59.999

-- case fromUnixTimestamp64Micro_1
SELECT fromUnixTimestamp64Micro(toInt64(1622000111222333)), fromUnixTimestamp64Micro(toInt64(1622000111222333), 'Australia/Perth'), fromUnixTimestamp64Micro(toInt64(-1), 'UTC');
--| fromUnixTimestamp64Micro(toInt64(1622000111222333))	fromUnixTimestamp64Micro(toInt64(1622000111222333), \'Australia/Perth\')	fromUnixTimestamp64Micro(toInt64(-1), \'UTC\')
--| DateTime64(6)	DateTime64(6, \'Australia/Perth\')	DateTime64(6, \'UTC\')
--| 2021-05-26 03:35:11.222333	2021-05-26 11:35:11.222333	1969-12-31 23:59:59.999999

-- case fromUnixTimestamp64Nano_1
SELECT fromUnixTimestamp64Nano(toInt64(1622000111222333444)), fromUnixTimestamp64Nano(toInt64(1622000111222333444), 'Australia/Perth'), fromUnixTimestamp64Nano(toInt64(-1), 'UTC');
--| fromUnixTimestamp64Nano(toInt64(1622000111222333444))	fromUnixTimestamp64Nano(toInt64(1622000111222333444), \'Australia/Perth\')	fromUnixTimestamp64Nano(toInt64(-1), \'UTC\')
--| DateTime64(9)	DateTime64(9, \'Australia/Perth\')	DateTime64(9, \'UTC\')
--| 2021-05-26 03:35:11.222333444	2021-05-26 11:35:11.222333444	1969-12-31 23:59:59.999999999

-- case parseDateTimeBestEffort_1
SELECT s, parseDateTimeBestEffort(s), parseDateTimeBestEffort(s, 'Europe/Athens') FROM values('s String', '2021-03-14T15:09:26Z', '2021-03-14 15:09:26+05:30', '14/03/2021 15:09', '03/04/2021', 'Sun, 14 Mar 2021 15:09:26 GMT', '14 March 2021', '20210314150926', '20210314', '1615734566', 'Mar 14, 2021 3:09 PM', '2021-03-14T15:09:26.535-0800');
--| s	parseDateTimeBestEffort(s)	parseDateTimeBestEffort(s, \'Europe/Athens\')
--| String	DateTime	DateTime(\'Europe/Athens\')
--| 2021-03-14T15:09:26Z	2021-03-14 15:09:26	2021-03-14 17:09:26
--| 2021-03-14 15:09:26+05:30	2021-03-14 09:39:26	2021-03-14 11:39:26
--| 14/03/2021 15:09	2021-03-14 15:09:00	2021-03-14 15:09:00
--| 03/04/2021	2021-04-03 00:00:00	2021-04-03 00:00:00
--| Sun, 14 Mar 2021 15:09:26 GMT	2021-03-14 15:09:26	2021-03-14 17:09:26
--| 14 March 2021	2021-03-14 00:00:00	2021-03-14 00:00:00
--| 20210314150926	2021-03-14 15:09:26	2021-03-14 15:09:26
--| 20210314	2021-03-14 00:00:00	2021-03-14 00:00:00
--| 1615734566	2021-03-14 15:09:26	2021-03-14 17:09:26
--| Mar 14, 2021 3:09 PM	2021-03-14 15:09:00	2021-03-14 15:09:00
--| 2021-03-14T15:09:26.535-0800	2021-03-14 23:09:26	2021-03-15 01:09:26

-- case parseDateTime32BestEffort_1
SELECT s, parseDateTime32BestEffort(s), parseDateTime32BestEffort(s, 'Europe/Athens') FROM values('s String', '2021-03-14T15:09:26Z', '2021-03-14 15:09:26+05:30', '14/03/2021 15:09', '03/04/2021', 'Sun, 14 Mar 2021 15:09:26 GMT', '14 March 2021', '20210314150926', '20210314', '1615734566', 'Mar 14, 2021 3:09 PM', '2021-03-14T15:09:26.535-0800');
--| s	parseDateTime32BestEffort(s)	parseDateTime32BestEffort(s, \'Europe/Athens\')
--| String	DateTime	DateTime(\'Europe/Athens\')
--| 2021-03-14T15:09:26Z	2021-03-14 15:09:26	2021-03-14 17:09:26
--| 2021-03-14 15:09:26+05:30	2021-03-14 09:39:26	2021-03-14 11:39:26
--| 14/03/2021 15:09	2021-03-14 15:09:00	2021-03-14 15:09:00
--| 03/04/2021	2021-04-03 00:00:00	2021-04-03 00:00:00
--| Sun, 14 Mar 2021 15:09:26 GMT	2021-03-14 15:09:26	2021-03-14 17:09:26
--| 14 March 2021	2021-03-14 00:00:00	2021-03-14 00:00:00
--| 20210314150926	2021-03-14 15:09:26	2021-03-14 15:09:26
--| 20210314	2021-03-14 00:00:00	2021-03-14 00:00:00
--| 1615734566	2021-03-14 15:09:26	2021-03-14 17:09:26
--| Mar 14, 2021 3:09 PM	2021-03-14 15:09:00	2021-03-14 15:09:00
--| 2021-03-14T15:09:26.535-0800	2021-03-14 23:09:26	2021-03-15 01:09:26

-- case parseDateTime64BestEffort_1
SELECT s, parseDateTime64BestEffort(s), parseDateTime64BestEffort(s, 6, 'Europe/Athens') FROM values('s String', '2021-03-14T15:09:26Z', '2021-03-14 15:09:26+05:30', '14/03/2021 15:09', '03/04/2021', 'Sun, 14 Mar 2021 15:09:26 GMT', '14 March 2021', '20210314150926', '20210314', '1615734566', 'Mar 14, 2021 3:09 PM', '2021-03-14T15:09:26.535-0800');
--| s	parseDateTime64BestEffort(s)	parseDateTime64BestEffort(s, 6, \'Europe/Athens\')
--| String	DateTime64(3)	DateTime64(6, \'Europe/Athens\')
--| 2021-03-14T15:09:26Z	2021-03-14 15:09:26.000	2021-03-14 17:09:26.000000
--| 2021-03-14 15:09:26+05:30	2021-03-14 09:39:26.000	2021-03-14 11:39:26.000000
--| 14/03/2021 15:09	2021-03-14 15:09:00.000	2021-03-14 15:09:00.000000
--| 03/04/2021	2021-04-03 00:00:00.000	2021-04-03 00:00:00.000000
--| Sun, 14 Mar 2021 15:09:26 GMT	2021-03-14 15:09:26.000	2021-03-14 17:09:26.000000
--| 14 March 2021	2021-03-14 00:00:00.000	2021-03-14 00:00:00.000000
--| 20210314150926	2021-03-14 15:09:26.000	2021-03-14 15:09:26.000000
--| 20210314	2021-03-14 00:00:00.000	2021-03-14 00:00:00.000000
--| 1615734566	2021-03-14 15:09:26.000	2021-03-14 17:09:26.000000
--| Mar 14, 2021 3:09 PM	2021-03-14 15:09:00.000	2021-03-14 15:09:00.000000
--| 2021-03-14T15:09:26.535-0800	2021-03-14 23:09:26.535	2021-03-15 01:09:26.535000

-- case parseDateTimeBestEffortUS_1
SELECT s, parseDateTimeBestEffortUS(s) FROM values('s String', '03/04/2021', '12/25/2021 11:30:00 PM', '01-02-2020 10:00', '2021-03-04 05:06:07.891');
--| s	parseDateTimeBestEffortUS(s)
--| String	DateTime
--| 03/04/2021	2021-03-04 00:00:00
--| 12/25/2021 11:30:00 PM	2021-12-25 23:30:00
--| 01-02-2020 10:00	2020-01-02 10:00:00
--| 2021-03-04 05:06:07.891	2021-03-04 05:06:07

-- case parseDateTime64BestEffortUS_1
SELECT s, parseDateTime64BestEffortUS(s) FROM values('s String', '03/04/2021', '12/25/2021 11:30:00 PM', '01-02-2020 10:00', '2021-03-04 05:06:07.891');
--| s	parseDateTime64BestEffortUS(s)
--| String	DateTime64(3)
--| 03/04/2021	2021-03-04 00:00:00.000
--| 12/25/2021 11:30:00 PM	2021-12-25 23:30:00.000
--| 01-02-2020 10:00	2020-01-02 10:00:00.000
--| 2021-03-04 05:06:07.891	2021-03-04 05:06:07.891

-- case parseDateTimeBestEffortOrNull_1
SELECT s, parseDateTimeBestEffortOrNull(s), parseDateTimeBestEffortOrZero(s) FROM values('s String', '2017-06-19 08:41:03.75', '05.06.2019 01:02:03', '2019-08', '', 'whenever', '2021-13-45');
--| s	parseDateTimeBestEffortOrNull(s)	parseDateTimeBestEffortOrZero(s)
--| String	Nullable(DateTime)	DateTime
--| 2017-06-19 08:41:03.75	2017-06-19 08:41:03	2017-06-19 08:41:03
--| 05.06.2019 01:02:03	2019-06-05 01:02:03	2019-06-05 01:02:03
--| 2019-08	2019-08-01 00:00:00	2019-08-01 00:00:00
--| 	\N	1970-01-01 00:00:00
--| whenever	\N	1970-01-01 00:00:00
--| 2021-13-45	\N	1970-01-01 00:00:00

-- case parseDateTime32BestEffortOrNull_1
SELECT s, parseDateTime32BestEffortOrNull(s), parseDateTime32BestEffortOrZero(s) FROM values('s String', '2017-06-19 08:41:03.75', '05.06.2019 01:02:03', '2019-08', '', 'whenever', '2021-13-45');
--| s	parseDateTime32BestEffortOrNull(s)	parseDateTime32BestEffortOrZero(s)
--| String	Nullable(DateTime)	DateTime
--| 2017-06-19 08:41:03.75	2017-06-19 08:41:03	2017-06-19 08:41:03
--| 05.06.2019 01:02:03	2019-06-05 01:02:03	2019-06-05 01:02:03
--| 2019-08	2019-08-01 00:00:00	2019-08-01 00:00:00
--| 	\N	1970-01-01 00:00:00
--| whenever	\N	1970-01-01 00:00:00
--| 2021-13-45	\N	1970-01-01 00:00:00

-- case parseDateTime64BestEffortOrNull_1
SELECT s, parseDateTime64BestEffortOrNull(s), parseDateTime64BestEffortOrZero(s) FROM values('s String', '2017-06-19 08:41:03.75', '05.06.2019 01:02:03', '2019-08', '', 'whenever', '2021-13-45');
--| s	parseDateTime64BestEffortOrNull(s)	parseDateTime64BestEffortOrZero(s)
--| String	Nullable(DateTime64(3))	DateTime64(3)
--| 2017-06-19 08:41:03.75	2017-06-19 08:41:03.750	2017-06-19 08:41:03.750
--| 05.06.2019 01:02:03	2019-06-05 01:02:03.000	2019-06-05 01:02:03.000
--| 2019-08	2019-08-01 00:00:00.000	2019-08-01 00:00:00.000
--| 	\N	1970-01-01 00:00:00.000
--| whenever	\N	1970-01-01 00:00:00.000
--| 2021-13-45	\N	1970-01-01 00:00:00.000

-- case parseDateTime64BestEffortUSOrNull_1
SELECT s, parseDateTime64BestEffortUSOrNull(s), parseDateTime64BestEffortUSOrZero(s) FROM values('s String', '2017-06-19 08:41:03.75', '05.06.2019 01:02:03', '2019-08', '', 'whenever', '2021-13-45');
--| s	parseDateTime64BestEffortUSOrNull(s)	parseDateTime64BestEffortUSOrZero(s)
--| String	Nullable(DateTime64(3))	DateTime64(3)
--| 2017-06-19 08:41:03.75	2017-06-19 08:41:03.750	2017-06-19 08:41:03.750
--| 05.06.2019 01:02:03	2019-05-06 01:02:03.000	2019-05-06 01:02:03.000
--| 2019-08	2019-08-01 00:00:00.000	2019-08-01 00:00:00.000
--| 	\N	1970-01-01 00:00:00.000
--| whenever	\N	1970-01-01 00:00:00.000
--| 2021-13-45	\N	1970-01-01 00:00:00.000

-- case parseDateTime64BestEffortOrNull_2
SELECT s, parseDateTime64BestEffortOrNull(s, 3, 'UTC') FROM values('s String', '1615734566123', '1935-05-06 07:08:09.1', '2250-01-01T00:00:00Z', '1615734566.5');
--| s	parseDateTime64BestEffortOrNull(s, 3, \'UTC\')
--| String	Nullable(DateTime64(3, \'UTC\'))
--| 1615734566123	2021-03-14 15:09:26.123
--| 1935-05-06 07:08:09.1	1935-05-06 07:08:09.100
--| 2250-01-01T00:00:00Z	2250-01-01 00:00:00.000
--| 1615734566.5	2021-03-14 15:09:26.500

-- case parseDateTime_4
SELECT parseDateTime('2022-251', '%Y-%j');
--| parseDateTime(\'2022-251\', \'%Y-%j\')
--| DateTime(\'UTC\')
--| 2022-09-08 00:00:00

-- case parseDateTime_6
SELECT parseDateTime('2022-09-08 07', '%Y-%m-%d %H', 'America/Chicago');
--| parseDateTime(\'2022-09-08 07\', \'%Y-%m-%d %H\', \'America/Chicago\')
--| DateTime(\'America/Chicago\')
--| 2022-09-08 07:00:00

-- case parseDateTime_7
SELECT parseDateTime('September 08, 2022', '%M %d, %Y');
--| parseDateTime(\'September 08, 2022\', \'%M %d, %Y\')
--| DateTime(\'UTC\')
--| 2022-09-08 00:00:00

-- case parseDateTimeOrNull_1
SELECT s, parseDateTimeOrNull(s, '%Y-%m-%d %H:%i'), parseDateTimeOrZero(s, '%Y-%m-%d %H:%i') FROM values('s String', '2024-02-29 23:59', '2023-02-29 10:00', '2024-01-01', '2024-01-01 10:00 x', '');
--| s	parseDateTimeOrNull(s, \'%Y-%m-%d %H:%i\')	parseDateTimeOrZero(s, \'%Y-%m-%d %H:%i\')
--| String	Nullable(DateTime(\'UTC\'))	DateTime(\'UTC\')
--| 2024-02-29 23:59	2024-02-29 23:59:00	2024-02-29 23:59:00
--| 2023-02-29 10:00	\N	1970-01-01 00:00:00
--| 2024-01-01	\N	1970-01-01 00:00:00
--| 2024-01-01 10:00 x	\N	1970-01-01 00:00:00
--| 	\N	1970-01-01 00:00:00

-- case parseDateTime64OrNull_1
SELECT s, parseDateTime64OrNull(s, '%Y-%m-%d %H:%i'), parseDateTime64OrZero(s, '%Y-%m-%d %H:%i') FROM values('s String', '2024-02-29 23:59', '2023-02-29 10:00', '2024-01-01', '2024-01-01 10:00 x', '');
--| s	parseDateTime64OrNull(s, \'%Y-%m-%d %H:%i\')	parseDateTime64OrZero(s, \'%Y-%m-%d %H:%i\')
--| String	Nullable(DateTime64(6, \'UTC\'))	DateTime64(6, \'UTC\')
--| 2024-02-29 23:59	2024-02-29 23:59:00.000000	2024-02-29 23:59:00.000000
--| 2023-02-29 10:00	\N	1970-01-01 00:00:00.000000
--| 2024-01-01	\N	1970-01-01 00:00:00.000000
--| 2024-01-01 10:00 x	\N	1970-01-01 00:00:00.000000
--| 	\N	1970-01-01 00:00:00.000000

-- case parseDateTime64_1
SELECT parseDateTime64('2022-09-08 07:06:05.123456'), parseDateTime64('1950-09-08 07:06:05.000250', '%Y-%m-%d %H:%i:%s.%f', 'Asia/Tokyo');
--| parseDateTime64(\'2022-09-08 07:06:05.123456\')	parseDateTime64(\'1950-09-08 07:06:05.000250\', \'%Y-%m-%d %H:%i:%s.%f\', \'Asia/Tokyo\')
--| DateTime64(6, \'UTC\')	DateTime64(6, \'Asia/Tokyo\')
--| 2022-09-08 07:06:05.123456	1950-09-08 07:06:05.000250

-- case parseDateTimeInJodaSyntax_3
SELECT parseDateTimeInJodaSyntax('2022-09-08T07:06:05+0100', 'yyyy-MM-dd\'T\'HH:mm:ssZ');
--| parseDateTimeInJodaSyntax(\'2022-09-08T07:06:05+0100\', \'yyyy-MM-dd\\\'T\\\'HH:mm:ssZ\')
--| DateTime(\'UTC\')
--| 2022-09-08 06:06:05

-- case parseDateTime64InJodaSyntax_1
SELECT parseDateTime64InJodaSyntax('2022-09-08 07:06:05.123', 'yyyy-MM-dd HH:mm:ss.SSS'), parseDateTime64InJodaSyntax('1948/09/08 07:06:05.123456', 'yyyy/MM/dd HH:mm:ss.SSSSSS', 'UTC');
--| parseDateTime64InJodaSyntax(\'2022-09-08 07:06:05.123\', \'yyyy-MM-dd HH:mm:ss.SSS\')	parseDateTime64InJodaSyntax(\'1948/09/08 07:06:05.123456\', \'yyyy/MM/dd HH:mm:ss.SSSSSS\', \'UTC\')
--| DateTime64(3, \'UTC\')	DateTime64(6, \'UTC\')
--| 2022-09-08 07:06:05.123	1948-09-08 07:06:05.123456

-- case parseDateTimeInJodaSyntaxOrNull_1
SELECT s, parseDateTimeInJodaSyntaxOrNull(s, 'dd.MM.yyyy HH:mm'), parseDateTimeInJodaSyntaxOrZero(s, 'dd.MM.yyyy HH:mm') FROM values('s String', '29.02.2024 23:59', '31.04.2024 10:00', '01.01.2024 24:61', '');
--| s	parseDateTimeInJodaSyntaxOrNull(s, \'dd.MM.yyyy HH:mm\')	parseDateTimeInJodaSyntaxOrZero(s, \'dd.MM.yyyy HH:mm\')
--| String	Nullable(DateTime(\'UTC\'))	DateTime(\'UTC\')
--| 29.02.2024 23:59	2024-02-29 23:59:00	2024-02-29 23:59:00
--| 31.04.2024 10:00	\N	1970-01-01 00:00:00
--| 01.01.2024 24:61	\N	1970-01-01 00:00:00
--| 	\N	1970-01-01 00:00:00

-- case parseDateTime64InJodaSyntaxOrNull_1
SELECT s, parseDateTime64InJodaSyntaxOrNull(s, 'dd.MM.yyyy HH:mm'), parseDateTime64InJodaSyntaxOrZero(s, 'dd.MM.yyyy HH:mm') FROM values('s String', '29.02.2024 23:59', '31.04.2024 10:00', '01.01.2024 24:61', '');
--| s	parseDateTime64InJodaSyntaxOrNull(s, \'dd.MM.yyyy HH:mm\')	parseDateTime64InJodaSyntaxOrZero(s, \'dd.MM.yyyy HH:mm\')
--| String	Nullable(DateTime64(0, \'UTC\'))	DateTime64(0, \'UTC\')
--| 29.02.2024 23:59	2024-02-29 23:59:00	2024-02-29 23:59:00
--| 31.04.2024 10:00	\N	1970-01-01 00:00:00
--| 01.01.2024 24:61	\N	1970-01-01 00:00:00
--| 	\N	1970-01-01 00:00:00

-- case parseDateTime_error_1
SELECT parseDateTime('2022-13-01', '%Y-%m-%d');
--! 41

-- case parseDateTime64BestEffort_error_1
SELECT parseDateTime64BestEffort('');
--! 41

-- case formatRow_2
SELECT number, formatRow('TSV', number, 'a"b,\tc', [number], NULL) AS r, formatRowNoNewline('TSV', number, 1.5) AS q FROM numbers(2);
--| number	r	q
--| UInt64	String	String
--| 0	0\ta"b,\\tc\t[0]\t\\N\n	0\t1.5
--| 1	1\ta"b,\\tc\t[1]\t\\N\n	1\t1.5

-- case formatRow_3
SELECT number, formatRow('JSONEachRow', number, 'a"b,\tc', [number], NULL) AS r, formatRowNoNewline('JSONEachRow', number, 1.5) AS q FROM numbers(2);
--| number	r	q
--| UInt64	String	String
--| 0	{"number":0,"\'a\\"b,\\\\tc\'":"a\\"b,\\tc","[number]":[0],"NULL":null}\n	{"number":0,"1.5":1.5}
--| 1	{"number":1,"\'a\\"b,\\\\tc\'":"a\\"b,\\tc","[number]":[1],"NULL":null}\n	{"number":1,"1.5":1.5}

-- case formatRow_5
SELECT number, formatRow('JSONCompactEachRow', number, 'a"b,\tc', [number], NULL) AS r, formatRowNoNewline('JSONCompactEachRow', number, 1.5) AS q FROM numbers(2);
--| number	r	q
--| UInt64	String	String
--| 0	[0, "a\\"b,\\tc", [0], null]\n	[0, 1.5]
--| 1	[1, "a\\"b,\\tc", [1], null]\n	[1, 1.5]

-- case reinterpretAsUInt128_2
SELECT reinterpretAsUInt128(toInt64(-2)), reinterpretAsUInt128('Az'), reinterpretAsUInt128(toFixedString('q', 3));
--| reinterpretAsUInt128(toInt64(-2))	reinterpretAsUInt128(\'Az\')	reinterpretAsUInt128(toFixedString(\'q\', 3))
--| UInt128	UInt128	UInt128
--| 18446744073709551614	31297	113

-- case reinterpretAsInt128_2
SELECT reinterpretAsInt128(toInt64(-2)), reinterpretAsInt128('Az'), reinterpretAsInt128(toFixedString('q', 3));
--| reinterpretAsInt128(toInt64(-2))	reinterpretAsInt128(\'Az\')	reinterpretAsInt128(toFixedString(\'q\', 3))
--| Int128	Int128	Int128
--| 18446744073709551614	31297	113

-- case reinterpretAsInt8_2
SELECT reinterpretAsInt8(toInt64(-2)), reinterpretAsInt8('Az'), reinterpretAsInt8(toFixedString('q', 3));
--| reinterpretAsInt8(toInt64(-2))	reinterpretAsInt8(\'Az\')	reinterpretAsInt8(toFixedString(\'q\', 3))
--| Int8	Int8	Int8
--| -2	65	113

-- case reinterpretAsUInt16_2
SELECT reinterpretAsUInt16(toInt64(-2)), reinterpretAsUInt16('Az'), reinterpretAsUInt16(toFixedString('q', 3));
--| reinterpretAsUInt16(toInt64(-2))	reinterpretAsUInt16(\'Az\')	reinterpretAsUInt16(toFixedString(\'q\', 3))
--| UInt16	UInt16	UInt16
--| 65534	31297	113

-- case reinterpretAsFloat32_2
SELECT x, reinterpretAsFloat32(x), reinterpretAsDateTime(x), reinterpretAsDate(toUInt16(x % 50000)) FROM values('x UInt32', 0, 1065353216, 3212836864);
--| x	reinterpretAsFloat32(x)	reinterpretAsDateTime(x)	reinterpretAsDate(toUInt16(modulo(x, 50000)))
--| UInt32	Float32	DateTime	Date
--| 0	0	1970-01-01 00:00:00	1970-01-01
--| 1065353216	1	2003-10-05 11:26:56	1978-10-22
--| 3212836864	-1	2071-10-23 14:41:04	2070-12-06

-- case reinterpretAsString_2
SELECT reinterpretAsString(toDate('2038-12-25')), reinterpretAsFixedString(toUInt16(27503)), reinterpretAsFloat64(toInt64(-4616189618054758400));
--| reinterpretAsString(toDate(\'2038-12-25\'))	reinterpretAsFixedString(toUInt16(27503))	reinterpretAsFloat64(toInt64(-4616189618054758400))
--| String	FixedString(2)	Float64
--| kb	ok	-1

-- case toDecimal32OrNull_1
SELECT s, toDecimal32OrNull(s, 1), toDecimal32OrZero(s, 1), toDecimal32OrDefault(s, 1) FROM values('s Nullable(String)', '-44.49', NULL, '4 4');
--| s	toDecimal32OrNull(s, 1)	toDecimal32OrZero(s, 1)	toDecimal32OrDefault(s, 1)
--| Nullable(String)	Nullable(Decimal(9, 1))	Nullable(Decimal(9, 1))	Decimal(9, 1)
--| -44.49	-44.4	-44.4	-44.4
--| \N	\N	\N	0
--| 4 4	\N	0	0

-- case toDecimal64OrNull_1
SELECT s, toDecimal64OrNull(s, 1), toDecimal64OrZero(s, 1), toDecimal64OrDefault(s, 1) FROM values('s Nullable(String)', '-44.49', NULL, '4 4');
--| s	toDecimal64OrNull(s, 1)	toDecimal64OrZero(s, 1)	toDecimal64OrDefault(s, 1)
--| Nullable(String)	Nullable(Decimal(18, 1))	Nullable(Decimal(18, 1))	Decimal(18, 1)
--| -44.49	-44.4	-44.4	-44.4
--| \N	\N	\N	0
--| 4 4	\N	0	0

-- case toDecimal128OrNull_1
SELECT s, toDecimal128OrNull(s, 1), toDecimal128OrZero(s, 1), toDecimal128OrDefault(s, 1) FROM values('s Nullable(String)', '-44.49', NULL, '4 4');
--| s	toDecimal128OrNull(s, 1)	toDecimal128OrZero(s, 1)	toDecimal128OrDefault(s, 1)
--| Nullable(String)	Nullable(Decimal(38, 1))	Nullable(Decimal(38, 1))	Decimal(38, 1)
--| -44.49	-44.4	-44.4	-44.4
--| \N	\N	\N	0
--| 4 4	\N	0	0

-- case toDecimal256OrNull_1
SELECT s, toDecimal256OrNull(s, 1), toDecimal256OrZero(s, 1), toDecimal256OrDefault(s, 1) FROM values('s Nullable(String)', '-44.49', NULL, '4 4');
--| s	toDecimal256OrNull(s, 1)	toDecimal256OrZero(s, 1)	toDecimal256OrDefault(s, 1)
--| Nullable(String)	Nullable(Decimal(76, 1))	Nullable(Decimal(76, 1))	Decimal(76, 1)
--| -44.49	-44.4	-44.4	-44.4
--| \N	\N	\N	0
--| 4 4	\N	0	0

-- case toIntervalDay_2
SELECT number, toIntervalDay(number) + toDate('2024-02-27'), toDate('2024-02-27') - toIntervalWeek(number), toDate('2024-01-31') + toIntervalQuarter(number), toDate('2024-02-29') + toIntervalYear(number) FROM numbers(3);
--| number	plus(toIntervalDay(number), toDate(\'2024-02-27\'))	minus(toDate(\'2024-02-27\'), toIntervalWeek(number))	plus(toDate(\'2024-01-31\'), toIntervalQuarter(number))	plus(toDate(\'2024-02-29\'), toIntervalYear(number))
--| UInt64	Date	Date	Date	Date
--| 0	2024-02-27	2024-02-27	2024-01-31	2024-02-29
--| 1	2024-02-28	2024-02-20	2024-04-30	2025-02-28
--| 2	2024-02-29	2024-02-13	2024-07-31	2026-02-28

-- case parseDateTimeBestEffortUSOrNull_2
SELECT s, parseDateTimeBestEffortUSOrNull(s, 'America/Denver'), parseDateTimeBestEffortUSOrZero(s, 'America/Denver') FROM values('s String', '07/04/2022 18:00', '2022-07-04T18:00:00Z', 'n/a');
--| s	parseDateTimeBestEffortUSOrNull(s, \'America/Denver\')	parseDateTimeBestEffortUSOrZero(s, \'America/Denver\')
--| String	Nullable(DateTime(\'America/Denver\'))	DateTime(\'America/Denver\')
--| 07/04/2022 18:00	2022-07-04 18:00:00	2022-07-04 18:00:00
--| 2022-07-04T18:00:00Z	2022-07-04 12:00:00	2022-07-04 12:00:00
--| n/a	\N	1969-12-31 17:00:00

-- case parseDateTime32BestEffortOrNull_2
SELECT s, parseDateTime32BestEffortOrNull(s, 'America/Denver'), parseDateTime32BestEffortOrZero(s, 'America/Denver') FROM values('s String', '07/04/2022 18:00', '2022-07-04T18:00:00Z', 'n/a');
--| s	parseDateTime32BestEffortOrNull(s, \'America/Denver\')	parseDateTime32BestEffortOrZero(s, \'America/Denver\')
--| String	Nullable(DateTime(\'America/Denver\'))	DateTime(\'America/Denver\')
--| 07/04/2022 18:00	2022-04-07 18:00:00	2022-04-07 18:00:00
--| 2022-07-04T18:00:00Z	2022-07-04 12:00:00	2022-07-04 12:00:00
--| n/a	\N	1969-12-31 17:00:00

-- case parseDateTime64BestEffortUSOrNull_2
SELECT s, parseDateTime64BestEffortUSOrNull(s, 1, 'Asia/Tokyo'), parseDateTime64BestEffortOrZero(s, 1, 'Asia/Tokyo') FROM values('s String', '07/04/2022 18:00:00.25', '2022-07-04T18:00:00.99Z', 'n/a');
--| s	parseDateTime64BestEffortUSOrNull(s, 1, \'Asia/Tokyo\')	parseDateTime64BestEffortOrZero(s, 1, \'Asia/Tokyo\')
--| String	Nullable(DateTime64(1, \'Asia/Tokyo\'))	DateTime64(1, \'Asia/Tokyo\')
--| 07/04/2022 18:00:00.25	2022-07-04 18:00:00.2	2022-04-07 18:00:00.2
--| 2022-07-04T18:00:00.99Z	2022-07-05 03:00:00.9	2022-07-05 03:00:00.9
--| n/a	\N	1970-01-01 09:00:00.0

-- case str_to_date_alias_1
SELECT s, str_to_date(s, '%Y-%m-%d %H:%i'), parseDateTimeOrZero(s, '%Y-%m-%d %H:%i') FROM values('s String', '2024-02-29 23:59', '2023-02-29 10:00', '2024-01-01', '2024-01-01 10:00 x', '');
--| s	str_to_date(s, \'%Y-%m-%d %H:%i\')	parseDateTimeOrZero(s, \'%Y-%m-%d %H:%i\')
--| String	Nullable(DateTime(\'UTC\'))	DateTime(\'UTC\')
--| 2024-02-29 23:59	2024-02-29 23:59:00	2024-02-29 23:59:00
--| 2023-02-29 10:00	\N	1970-01-01 00:00:00
--| 2024-01-01	\N	1970-01-01 00:00:00
--| 2024-01-01 10:00 x	\N	1970-01-01 00:00:00
--| 	\N	1970-01-01 00:00:00
