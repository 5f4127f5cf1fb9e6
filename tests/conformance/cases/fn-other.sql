-- case toTypeName_3
SELECT toTypeName(toLowCardinality(toNullable('a'))), toTypeName(toDecimal64(1, 2)), toTypeName(toDateTime64(0, 3, 'UTC')), toTypeName(INTERVAL 1 DAY);
--| toTypeName(toLowCardinality(toNullable(\'a\')))	toTypeName(toDecimal64(1, 2))	toTypeName(toDateTime64(0, 3, \'UTC\'))	toTypeName(toIntervalDay(1))
--| String	String	String	String
--| LowCardinality(Nullable(String))	Decimal(18, 2)	DateTime64(3, \'UTC\')	IntervalDay

-- case materialize_1
SELECT number, materialize(1), materialize('a'), materialize(NULL), identity([1]), identity(number), ignore(number, 'x'), isConstant(1 + 2), isConstant(number), isConstant(materialize(1)) FROM numbers(2);
--| number	materialize(1)	materialize(\'a\')	materialize(NULL)	identity([1])	identity(number)	ignore(number, \'x\')	isConstant(plus(1, 2))	isConstant(number)	isConstant(materialize(1))
--| UInt64	UInt8	String	Nullable(Nothing)	Array(UInt8)	UInt64	UInt8	UInt8	UInt8	UInt8
--| 0	1	a	\N	[1]	0	0	1	0	0
--| 1	1	a	\N	[1]	1	0	1	0	0

-- case identity_1
SELECT s, identity(s), materialize(s), ignore(s) FROM values('s Nullable(String)', 'Quartz', NULL, '');
--| s	identity(s)	materialize(s)	ignore(s)
--| Nullable(String)	Nullable(String)	Nullable(String)	UInt8
--| Quartz	Quartz	Quartz	0
--| \N	\N	\N	0
--| 			0

-- case transform_2
SELECT s, transform(s, ['a', ''], ['A', 'empty']), transform(s, ['a', 'Hello, World'], [1, -2], 0), transform(s, ['a'], ['b'], upper(s)) FROM values('s String', '', 'a', 'Hello, World', '  two  words ', 'Grüße aus Köln', '日本語😀x');
--| s	transform(s, [\'a\', \'\'], [\'A\', \'empty\'])	transform(s, [\'a\', \'Hello, World\'], [1, -2], 0)	transform(s, [\'a\'], [\'b\'], upper(s))
--| String	String	Int16	String
--| 	empty	0	
--| a	A	1	b
--| Hello, World	Hello, World	-2	HELLO, WORLD
--|   two  words 	  two  words 	0	  TWO  WORDS 
--| Grüße aus Köln	Grüße aus Köln	0	GRüßE AUS KöLN
--| 日本語😀x	日本語😀x	0	日本語😀X

-- case bar_1
SELECT x, bar(x, 0, 100, 10), bar(x, 20, 60, 3) FROM values('x Float64', -5, 0, 1.3, 33, 57.5, 100, 250);
--| x	bar(x, 0, 100, 10)	bar(x, 20, 60, 3)
--| Float64	String	String
--| -5		
--| 0		
--| 1.3	▏	
--| 33	███▎	▉
--| 57.5	█████▊	██▊
--| 100	██████████	███
--| 250	██████████	███

-- case formatReadableDecimalSize_1
SELECT x, formatReadableDecimalSize(x) FROM values('x Float64', 0, 999, 1000, 1024, 1536000, -2048, 1e12, 5.5e18);
--| x	formatReadableDecimalSize(x)
--| Float64	String
--| 0	0.00 B
--| 999	999.00 B
--| 1000	1.00 KB
--| 1024	1.02 KB
--| 1536000	1.54 MB
--| -2048	-2.05 KB
--| 1000000000000	1.00 TB
--| 5500000000000000000	5.50 EB

-- case formatReadableQuantity_1
SELECT x, formatReadableQuantity(x) FROM values('x Float64', 0, 999, 1000, 1024, 1536000, -2048, 1e12, 5.5e18);
--| x	formatReadableQuantity(x)
--| Float64	String
--| 0	0.00
--| 999	999.00
--| 1000	1.00 thousand
--| 1024	1.02 thousand
--| 1536000	1.54 million
--| -2048	-2.05 thousand
--| 1000000000000	1.00 trillion
--| 5500000000000000000	5.50 quintillion

-- case formatReadableSize_2
SELECT x, formatReadableSize(x), formatReadableQuantity(x) FROM values('x Nullable(UInt64)', 1048575, NULL, 18446744073709551615);
--| x	formatReadableSize(x)	formatReadableQuantity(x)
--| Nullable(UInt64)	Nullable(String)	Nullable(String)
--| 1048575	1024.00 KiB	1.05 million
--| \N	\N	\N
--| 18446744073709551615	16.00 EiB	18.45 quintillion

-- case formatReadableTimeDelta_1
SELECT x, formatReadableTimeDelta(x), formatReadableTimeDelta(x, 'hours') FROM values('x Float64', 0, 1, 61, 3600, 90061, 40000000, -75);
--| x	formatReadableTimeDelta(x)	formatReadableTimeDelta(x, \'hours\')
--| Float64	String	String
--| 0	0 seconds	0 seconds
--| 1	1 second	1 second
--| 61	1 minute and 1 second	1 minute and 1 second
--| 3600	1 hour	1 hour
--| 90061	1 day, 1 hour, 1 minute and 1 second	25 hours, 1 minute and 1 second
--| 40000000	1 year, 3 months, 6 days, 11 hours, 6 minutes and 40 seconds	11111 hours, 6 minutes and 40 seconds
--| -75	-1 minute and 15 seconds	-1 minute and 15 seconds

-- case parseReadableSizeOrNull_1
SELECT s, parseReadableSizeOrNull(s), parseReadableSizeOrZero(s) FROM values('s String', '1 KiB', '2.5 MB', '10 B', 'lots', '');
--| s	parseReadableSizeOrNull(s)	parseReadableSizeOrZero(s)
--| String	Nullable(UInt64)	UInt64
--| 1 KiB	1024	1024
--| 2.5 MB	2500000	2500000
--| 10 B	10	10
--| lots	\N	0
--| 	\N	0

-- case parseReadableSize_1
SELECT parseReadableSize('3 GiB'), parseTimeDelta('1h 30m'), parseTimeDelta('2 days, 5 seconds'), parseTimeDelta('250ms');
--| parseReadableSize(\'3 GiB\')	parseTimeDelta(\'1h 30m\')	parseTimeDelta(\'2 days, 5 seconds\')	parseTimeDelta(\'250ms\')
--| UInt64	Float64	Float64	Float64
--| 3221225472	5400	172805	0.25

-- case throwIf_1
SELECT number, throwIf(number > 5), throwIf(0, 'never') FROM numbers(2);
--| number	throwIf(greater(number, 5))	throwIf(0, \'never\')
--| UInt64	UInt8	UInt8
--| 0	0	0
--| 1	0	0

-- case throwIf_error_2
SELECT number, throwIf(number = 1, 'stop here') FROM numbers(3);
--! 395

-- case defaultValueOfArgumentType_1
SELECT defaultValueOfArgumentType(5), defaultValueOfArgumentType('a'), defaultValueOfArgumentType(toNullable(1)), defaultValueOfTypeName('Date'), defaultValueOfTypeName('Array(String)'), defaultValueOfTypeName('Tuple(UInt8, UUID)');
--| defaultValueOfArgumentType(5)	defaultValueOfArgumentType(\'a\')	defaultValueOfArgumentType(toNullable(1))	defaultValueOfTypeName(\'Date\')	defaultValueOfTypeName(\'Array(String)\')	defaultValueOfTypeName(\'Tuple(UInt8, UUID)\')
--| UInt8	String	Nullable(UInt8)	Date	Array(String)	Tuple(UInt8, UUID)
--| 0		\N	1970-01-01	[]	(0,'00000000-0000-0000-0000-000000000000')

-- case countDigits_1
SELECT x, countDigits(x), countDigits(toDecimal64('12.345', 4)) FROM values('x Int64', 127, 128, -129, 256, 65537, -1, 2147483648, 4294967297, 9007199254740993, -9223372036854775808);
--| x	countDigits(x)	countDigits(toDecimal64(\'12.345\', 4))
--| Int64	UInt8	UInt8
--| 127	3	6
--| 128	3	6
--| -129	3	6
--| 256	3	6
--| 65537	5	6
--| -1	1	6
--| 2147483648	10	6
--| 4294967297	10	6
--| 9007199254740993	16	6
--| -9223372036854775808	19	6

-- case visibleWidth_1
SELECT visibleWidth(123), visibleWidth('héé'), visibleWidth([1, 2]);
--| visibleWidth(123)	visibleWidth(\'héé\')	visibleWidth([1, 2])
--| UInt64	UInt64	UInt64
--| 3	3	5

-- case byteSize_1
SELECT byteSize(toUInt8(1)), byteSize(1.5), byteSize(toInt128(1)), byteSize(toDate('2020-01-01'), toUInt32(1));
--| byteSize(toUInt8(1))	byteSize(1.5)	byteSize(toInt128(1))	byteSize(toDate(\'2020-01-01\'), toUInt32(1))
--| UInt64	UInt64	UInt64	UInt64
--| 1	8	16	6

-- case getSizeOfEnumType_1
SELECT getSizeOfEnumType(CAST('a', 'Enum8(\'a\' = 1, \'b\' = 2, \'c\' = 9)'));
--| getSizeOfEnumType(CAST(\'a\', \'Enum8(\\\'a\\\' = 1, \\\'b\\\' = 2, \\\'c\\\' = 9)\'))
--| UInt8
--| 3

-- case finalizeAggregation_1
SELECT number, finalizeAggregation(initializeAggregation('sumState', number)), finalizeAggregation(arrayReduce('maxState', [number, 1])), initializeAggregation('uniqExact', number) FROM numbers(3);
--| number	finalizeAggregation(initializeAggregation(\'sumState\', number))	finalizeAggregation(arrayReduce(\'maxState\', [number, 1]))	initializeAggregation(\'uniqExact\', number)
--| UInt64	UInt64	UInt64	UInt64
--| 0	0	1	1
--| 1	1	1	1
--| 2	2	2	1

-- case MACNumToString_1
SELECT x, MACNumToString(x), MACStringToNum(MACNumToString(x)), MACStringToOUI(MACNumToString(x)) FROM values('x UInt64', 0, 1250999896491, 281474976710655);
--| x	MACNumToString(x)	MACStringToNum(MACNumToString(x))	MACStringToOUI(MACNumToString(x))
--| UInt64	String	UInt64	UInt64
--| 0	00:00:00:00:00:00	0	0
--| 1250999896491	01:23:45:67:89:AB	1250999896491	74565
--| 281474976710655	FF:FF:FF:FF:FF:FF	281474976710655	16777215

-- case currentDatabase_1
SELECT currentDatabase();
--| currentDatabase()
--| String
--| conformance

-- case version_1
SELECT toTypeName(version()) AS a, toTypeName(hostName()) AS b, toTypeName(currentUser()) AS c, toTypeName(uptime()) AS d, toTypeName(queryID()) AS e;
--| a	b	c	d	e
--| String	String	String	String	String
--| String	String	String	UInt32	String

-- case getSetting_1
SELECT getSetting('max_block_size') SETTINGS max_block_size = 777;
--| getSetting(\'max_block_size\')
--| UInt16
--| 777

-- case rowNumberInAllBlocks_1
SELECT rowNumberInAllBlocks() FROM numbers(3);
--| rowNumberInAllBlocks()
--| UInt64
--| 0
--| 1
--| 2

-- case sleep_1
SELECT sleep(0), sleepEachRow(0);
--| sleep(0)	sleepEachRow(0)
--| UInt8	UInt8
--| 0	0

-- case normalizeQuery_1
SELECT normalizeQuery('SELECT a, 12 FROM t WHERE b IN (1, 2, 3) AND c = \'x\''), normalizedQueryHash('SELECT 1') = normalizedQueryHash('SELECT 22') AS same;
--| normalizeQuery(\'SELECT a, 12 FROM t WHERE b IN (1, 2, 3) AND c = \\\'x\\\'\')	same
--| String	UInt8
--| SELECT a, ? FROM t WHERE b IN (?..) AND c = ?	1

-- case variantType_1
SELECT variantType(v), variantElement(v, 'UInt64'), variantElement(v, 'String') FROM (SELECT if(number = 0, number, 'text')::Variant(UInt64, String) AS v FROM numbers(2));
--| variantType(v)	variantElement(v, \'UInt64\')	variantElement(v, \'String\')
--| Enum8(\'None\' = -1, \'String\' = 0, \'UInt64\' = 1)	Nullable(UInt64)	Nullable(String)
--| UInt64	0	\N
--| String	\N	text

-- case dynamicType_1
SELECT dynamicType(d), dynamicElement(d, 'Int64') FROM (SELECT toInt64(number - 1)::Dynamic AS d FROM numbers(2));
--| dynamicType(d)	dynamicElement(d, \'Int64\')
--| LowCardinality(String)	Nullable(Int64)
--| Int64	-1
--| Int64	0

-- case DATABASE_alias_1
SELECT DATABASE();
--| DATABASE()
--| String
--| conformance

-- case FORMAT_BYTES_alias_1
SELECT x, FORMAT_BYTES(x) FROM values('x Float64', 0, 999, 1000, 1024, 1536000, -2048, 1e12, 5.5e18);
--| x	FORMAT_BYTES(x)
--| Float64	String
--| 0	0.00 B
--| 999	999.00 B
--| 1000	1000.00 B
--| 1024	1.00 KiB
--| 1536000	1.46 MiB
--| -2048	-2.00 KiB
--| 1000000000000	931.32 GiB
--| 5500000000000000000	4.77 EiB

-- case current_database_alias_1
SELECT current_database();
--| current_database()
--| String
--| conformance

-- case current_user_alias_1
SELECT toTypeName(version()) AS a, toTypeName(hostName()) AS b, toTypeName(current_user()) AS c, toTypeName(uptime()) AS d, toTypeName(queryID()) AS e;
--| a	b	c	d	e
--| String	String	String	String	String
--| String	String	String	UInt32	String

-- case hostname_alias_1
SELECT toTypeName(version()) AS a, toTypeName(hostname()) AS b, toTypeName(currentUser()) AS c, toTypeName(uptime()) AS d, toTypeName(queryID()) AS e;
--| a	b	c	d	e
--| String	String	String	String	String
--| String	String	String	UInt32	String

-- case query_id_alias_1
SELECT toTypeName(version()) AS a, toTypeName(hostName()) AS b, toTypeName(currentUser()) AS c, toTypeName(uptime()) AS d, toTypeName(query_id()) AS e;
--| a	b	c	d	e
--| String	String	String	String	String
--| String	String	String	UInt32	String

-- case user_alias_1
SELECT toTypeName(version()) AS a, toTypeName(hostName()) AS b, toTypeName(user()) AS c, toTypeName(uptime()) AS d, toTypeName(queryID()) AS e;
--| a	b	c	d	e
--| String	String	String	String	String
--| String	String	String	UInt32	String
