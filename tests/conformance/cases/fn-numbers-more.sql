-- case hashes_of_every_length
SELECT sum(intHash64(cityHash64(cityHash64(s)))) AS of_cityHash64, sum(intHash64(cityHash64(farmFingerprint64(s)))) AS of_farmFingerprint64, sum(intHash64(cityHash64(farmHash64(s)))) AS of_farmHash64, sum(intHash64(cityHash64(metroHash64(s)))) AS of_metroHash64, sum(intHash64(cityHash64(xxHash32(s)))) AS of_xxHash32, sum(intHash64(cityHash64(xxHash64(s)))) AS of_xxHash64, sum(intHash64(cityHash64(xxh3(s)))) AS of_xxh3, sum(intHash64(cityHash64(wyHash64(s)))) AS of_wyHash64, sum(intHash64(cityHash64(murmurHash2_32(s)))) AS of_murmurHash2_32, sum(intHash64(cityHash64(murmurHash2_64(s)))) AS of_murmurHash2_64, sum(intHash64(cityHash64(gccMurmurHash(s)))) AS of_gccMurmurHash, sum(intHash64(cityHash64(kafkaMurmurHash(s)))) AS of_kafkaMurmurHash, sum(intHash64(cityHash64(murmurHash3_32(s)))) AS of_murmurHash3_32, sum(intHash64(cityHash64(murmurHash3_64(s)))) AS of_murmurHash3_64, sum(intHash64(cityHash64(murmurHash3_128(s)))) AS of_murmurHash3_128, sum(intHash64(cityHash64(sipHash64(s)))) AS of_sipHash64, sum(intHash64(cityHash64(sipHash128(s)))) AS of_sipHash128, sum(intHash64(cityHash64(sipHash128Reference(s)))) AS of_sipHash128Reference, sum(intHash64(cityHash64(halfMD5(s)))) AS of_halfMD5, sum(intHash64(cityHash64(MD4(s)))) AS of_MD4 FROM (SELECT substring(repeat('01234é56789abcdefghijk', 100), 1, number + intDiv(number, 270) * number * 4) AS s FROM numbers(400));
--| of_cityHash64	of_farmFingerprint64	of_farmHash64	of_metroHash64	of_xxHash32	of_xxHash64	of_xxh3	of_wyHash64	of_murmurHash2_32	of_murmurHash2_64	of_gccMurmurHash	of_kafkaMurmurHash	of_murmurHash3_32	of_murmurHash3_64	of_murmurHash3_128	of_sipHash64	of_sipHash128	of_sipHash128Reference	of_halfMD5	of_MD4
--| UInt64	UInt64	UInt64	UInt64	UInt64	UInt64	UInt64	UInt64	UInt64	UInt64	UInt64	UInt64	UInt64	UInt64	UInt64	UInt64	UInt64	UInt64	UInt64	UInt64
--| 1777409069338705413	9251878283619816569	7961881831211224064	11631142627131286641	6935557467007789441	6066406018034311505	17171277316207674311	4576654074377420056	14015847494984024602	15067861498663327459	3183443437218246770	1429370528527823555	17970411927473683371	16790461736781644401	11797515770663997559	331222620879795324	8751188493407449396	9614764625152944405	17275935926474911645	14682394751243186266

-- case hashes_of_every_type
SELECT cityHash64(t) AS a, xxHash32(t) AS b, murmurHash3_64(t) AS c, hex(sipHash128(t)) AS d, halfMD5(t) AS e, hex(sipHash128Keyed((number, number), t)) AS f FROM (SELECT number, (200, toInt8(-3), toInt16(-300), toUInt32(4000000000), toInt32(-7), toInt64(-9007199254740993), 18446744073709551615, toInt128(-5), toUInt256(77), 1.5, toFloat32(-2.25), true, toDecimal32('-1.5',2), toDecimal64('12.345',4), toDecimal128('1.5',3), 'text', '', toFixedString('ab',3), toDate('2020-01-02'), toDate32('1950-01-02'), toDateTime(1600000000), toDateTime64('2020-01-02 03:04:05.678',3), toUUID('01234567-89ab-cdef-0123-456789abcdef'), toIPv4('1.2.3.4'), toIPv6('::1:2'), CAST('a' AS Enum8('a'=-1,'b'=2)), toIntervalDay(3), [1,NULL,3], [], [['a'],[]], (1,'a',NULL), tuple(), map('a',[1],'b',[]), toNullable(5), toLowCardinality('x')) AS t FROM numbers(2));
--| a	b	c	d	e	f
--| UInt64	UInt32	UInt64	String	UInt64	String
--| 17726885093612862755	1619560675	7897043309487475627	ECDA5538D284E8A7E950AE1BAEEB44A8	5671042680457284767	A7E18BAE3A555088778E082BC303B8A8
--| 17726885093612862755	1619560675	7897043309487475627	ECDA5538D284E8A7E950AE1BAEEB44A8	5671042680457284767	DF5BAB025B7E0D2B6D439658104FF355
SELECT cityHash64() AS a, xxHash32(tuple()) AS b, javaHash(toIPv4('1.2.3.4')) AS c, URLHash('z9://a/b', 0) AS d;
--| a	b	c	d
--| UInt64	UInt32	Int32	UInt64
--| 16324913028386710556	4263699484	122110	11877069716668307687

-- case similarity_of_short_texts
SELECT ngramSimHash(s) AS a, ngramMinHash(s) AS b, ngramMinHashArgUTF8(s, 2, 2) AS c, wordShingleSimHash(s) AS d FROM values('s String', '', 'a', 'äb', 'abcd', 'four five');
--| a	b	c	d
--| UInt64	Tuple(UInt64, UInt64)	Tuple(Tuple(String, String), Tuple(String, String))	UInt64
--| 18446744073709551615	(10693559443859979498,10693559443859979498)	(('',''),('',''))	0
--| 1043315919	(10060977499004666238,10060977499004666238)	(('a',''),('a',''))	0
--| 1942548702	(11236545308693526476,11236545308693526476)	(('',''),('',''))	0
--| 3232808960	(990726241925203029,11997258309414954592)	(('bc','cd'),('cd','bc'))	1832383950
--| 2391514675	(4506424320245118971,10089934278745494017)	((' f','ou'),('r ','fi'))	2264964615

-- case consistent_buckets
SELECT sum(kostikConsistentHash(intHash64(number), 1025)) AS a, sum(jumpConsistentHash(intHash64(number), 30000)) AS b FROM numbers(500);
--| a	b
--| UInt64	Int64
--| 264909	7233314

-- case transform_keys
SELECT transform(number, [1, 2, 1, -1], ['a', 'b', 'c', 'd'], 'z') AS a, transform(nullIf(number, 0), [NULL, 1], [10, 20], 30) AS b, transform((number, NULL), [(1, NULL)], [1], 0) AS c FROM numbers(3);
--| a	b	c
--| String	UInt8	UInt8
--| z	10	0
--| a	20	1
--| b	30	0

-- case overflowing_divisions
SELECT divideOrNull(toInt8(-128), -1) AS a, intDivOrNull(toInt8(-128), -1) AS b, pmod(-7, -3) AS c, pmod(-7.5, 2) AS d;
--| a	b	c	d
--| Nullable(Float64)	Nullable(Int8)	UInt8	Float64
--| 128	\N	2	0.5

-- case special_functions
SELECT erf(x) AS a, erfc(x) AS b, tgamma(x) AS c, lgamma(x) AS d, max2(x, -x) AS e, formatReadableSize(x) AS f FROM values('x Float64', -0., 0.99, 1.01, 14.9, 170.5, -1, -20.3, inf);
--| a	b	c	d	e	f
--| Float64	Float64	Float64	Float64	Float64	String
--| -0	1	-inf	inf	0	-0.00 B
--| 0.8385080695553698	0.1614919304446302	1.0058719796441078	0.005854806764709781	0.99	0.99 B
--| 0.8468104962282768	0.1531895037717233	0.9943258511915061	-0.005690307946069651	1.01	1.01 B
--| 1	1.4439369102175773e-98	66744117447.59081	24.924132002217274	14.9	14.90 B
--| 1	0	5.562092414560001e305	704.0044277342047	170.5	170.50 B
--| -0.8427007929497149	1.842700792949715	nan	nan	1	-1.00 B
--| -1	2	-6.435466204989328e-19	-41.887292480135244	20.3	-20.30 B
--| 1	0	inf	inf	inf	inf YiB

-- case bits_of_strings_and_floats
SELECT hex(bitShiftLeft('abc', number * 5)) AS a, hex(bitShiftRight('abc', number * 5)) AS b, hex(bitSlice('abc', number * 9 - 28, -3)) AS c, bitHammingDistance('abc', 'cd') AS d, bitNot(toFloat32(-2.25)) AS e FROM numbers(7);
--| a	b	c	d	e
--| String	String	String	UInt64	Int32
--| 616263	616263	616260	7	1
--| 0C2C4C60	030B13	2C4C	7	1
--| 0185898C00	1858	98	7	1
--| 30B1318000	00C2		7	1
--| 061626300000	06	B130	7	1
--| 		60	7	1
--| 			7	1

-- case far_distances
SELECT greatCircleDistance(0., 10., number * 40., -50.) AS a, geoDistance(0., 10., number * 4., -50.) AS b FROM numbers(5);
--| a	b
--| Float64	Float64
--| 6671703.118513765	6641920.820043563
--| 7716491.212608372	6655098.306658031
--| 10154657.494237676	6694475.135956958
--| 12977853.31970682	6759593.46438217
--| 15201042.575995483	6850635.864940204

-- case spans_in_words
SELECT formatReadableTimeDelta(x) AS a, formatReadableTimeDelta(x, 'minutes', 'microseconds') AS b FROM values('x Float64', 0, 61.5, -75.25, 1e300);
--| a	b
--| String	String
--| 0 seconds	0 seconds
--| 1 minute and 1 second	1 minute, 1 second and 500 milliseconds
--| -1 minute and 15 seconds	-1 minute, 15 seconds and 250 milliseconds
--| 3.1709791983764586e292 years	1.6666666666666668e298 minutes
SELECT parseTimeDelta('1s,');
--! 36

-- case normalized_queries
SELECT normalizeQuery(q) AS a, normalizedQueryHash(q) AS b FROM values('q String', ' SELECT 1 /* c */ , -2, x', 'a123, f123(1), `x y`, é', 'a /* b');
--| a	b
--| String	UInt64
--| SELECT ?.., x	13936680423422642721
--| `?`, f123(?), `?`, 	18142258010336318820
--| a 	10863254463029944905

-- case defaults
SELECT defaultValueOfTypeName('Date32') AS a, firstNonDefault(toNullable(0), 5) AS b, byteSize([NULL], 'abc') AS c;
--| a	b	c
--| Date32	Nullable(UInt8)	UInt64
--| 1900-01-01	0	20

-- case null_in
SELECT x IN (1, NULL) AS a, x NOT IN (2) AS b, (x, 1) IN ((NULL, 1)) AS c, x IN (SELECT arrayJoin([2, NULL])) AS d FROM values('x Nullable(UInt8)', 1, 2, NULL) SETTINGS transform_null_in = 1;
--| a	b	c	d
--| UInt8	UInt8	UInt8	UInt8
--| 1	1	0	0
--| 0	0	0	1
--| 1	1	1	1

-- case time_settings
SELECT toStartOfHour(t) AS a, toStartOfWeek(t) AS b, toStartOfInterval(t, INTERVAL 5 MINUTE) AS c FROM (SELECT toDateTime64('1950-01-05 03:14:05.678', 6, 'Asia/Kolkata') AS t) SETTINGS enable_extended_results_for_datetime_functions = 1;
--| a	b	c
--| DateTime64(6, \'Asia/Kolkata\')	Date32	DateTime64(0, \'Asia/Kolkata\')
--| 1950-01-05 03:00:00.000000	1950-01-01	1950-01-05 03:10:00
SELECT formatDateTime(toDateTime64('2020-01-02 03:04:05.678', 3), '%c %k %f') AS a SETTINGS formatdatetime_format_without_leading_zeros = 1, formatdatetime_f_prints_scale_number_of_digits = 1;
--| a
--| String
--| 1 3 678
SELECT formatDateTime(toDateTime(0), '%T', ['Asia/Tokyo', 'UTC'][number % 2 + 1]) AS a FROM numbers(3);
--| a
--| String
--| 09:00:00
--| 00:00:00
--| 09:00:00
