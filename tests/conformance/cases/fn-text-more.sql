-- case json_empty_arrays
SELECT JSONExtract('[[], -1]', 'Array(Array(Int64))') AS a, JSONExtractKeysAndValues('{"c": [], "d": ["x"]}', 'Array(Int8)') AS b;
--| a	b
--| Array(Array(Int64))	Array(Tuple(String, Array(Int8)))
--| [[],[]]	[('c',[])]

-- case json_scalars_by_type
SELECT j, JSONExtract(j, 'Nullable(UInt8)') AS a, JSONExtract(j, 'Nullable(Decimal(9, 2))') AS b, JSONExtract(j, 'Nullable(DateTime64(3))') AS c, JSONExtract(j, 'Nullable(FixedString(3))') AS d FROM values('j String', '-0', '1.999', '300', 'true', 'null', '"a"', '"2020-01-02T03:04:05Z"');
--| j	a	b	c	d
--| String	Nullable(UInt8)	Nullable(Decimal(9, 2))	Nullable(DateTime64(3))	Nullable(FixedString(3))
--| -0	0	0	1970-01-01 00:00:00.000	0\0\0
--| 1.999	1	1.99	1970-01-01 00:00:01.999	\N
--| 300	\N	300	1970-01-01 00:00:00.300	300
--| true	1	\N	\N	\N
--| null	\N	\N	\N	\N
--| "a"	\N	\N	\N	a\0\0
--| "2020-01-02T03:04:05Z"	\N	\N	2020-01-02 03:04:05.000	\N

-- case json_path_numbers
SELECT JSON_QUERY('[1e14, 1e3, 0.0001, 1e-7, -0.0, 1e21]', '$[0 to 3, 3, 4, 5]') AS a;
--| a
--| String
--| [1e+14, 1000, 1e-04, 1e-07, -0, 1e+21]

-- case json_value_settings
SELECT JSON_VALUE('{"a": [1]}', '$.a') AS a, JSON_VALUE('{}', '$.a') AS b SETTINGS function_json_value_return_type_allow_nullable = 1, function_json_value_return_type_allow_complex = 1;
--| a	b
--| Nullable(String)	Nullable(String)
--| [1]	\N

-- case json_nullable_to_array
SELECT JSONExtractKeys(toNullable('{}'));
--! 43

-- case json_merge_escapes
SELECT JSONMergePatch('{"a": "\\u2028\\u001f\\\\u00ab", "b": 1.0}', '{"c": null}') AS a;
--| a
--| String
--| {"a":" \\u001F\\\\u00ab","b":1.0,"c":null}

-- case simple_json_spaces_and_overflow
SELECT simpleJSONExtractRaw('{"a": []}', 'a') AS a, simpleJSONExtractString('{"a": "x"}', 'a') AS b, simpleJSONExtractInt('{"a":18446744073709551615}', 'a') AS c;
--| a	b	c
--| String	String	Int64
--|  []		0

-- case url_ports
SELECT u, port(u, toUInt16(7)) AS a, portRFC(u) AS b, domainRFC(u) AS c FROM values('u String', 'a.b:', 'a.b:0', 'http://a.b:80?x', 'a.b:65536', 'http://u:p@c.d:8/e', 'http://[::1]:80/a');
--| u	a	b	c
--| String	UInt16	UInt16	String
--| a.b:	7	0	a.b
--| a.b:0	0	0	a.b
--| http://a.b:80?x	7	0	a.b
--| a.b:65536	7	0	a.b
--| http://u:p@c.d:8/e	7	8	c.d
--| http://[::1]:80/a	7	0	::1

-- case url_public_suffixes
SELECT cutToFirstSignificantSubdomain(h) AS a FROM values('h String', 'a.b.github.io', 'a.b.ck', 'a.b.CO.UK', 'a.b.公司.cn', 'a.b.xn--55qx5d.cn', 'www.co.uk');
--| a
--| String
--| b.github.io
--| b.ck
--| CO.UK
--| b.公司.cn
--| xn--55qx5d.cn
--| co.uk

-- case url_broken_escapes
SELECT decodeURLComponent('%%%20+%41') AS a, decodeURLFormComponent('%+2+') AS b, URLPathHierarchy('/a/b') AS c;
--| a	b	c
--| String	String	Array(String)
--| %%%20+A	%+2 	[]

-- case empty_haystack
SELECT multiSearchAny(s, ['']) AS a, multiSearchAllPositions(s, ['b', '']) AS b, soundex(s) AS c FROM values('s String', '', 'ab');
--| a	b	c
--| UInt8	Array(UInt64)	String
--| 0	[0,0]	0000
--| 1	[2,1]	A100

-- case before_the_start
SELECT substringUTF8('éb', -3, 2) AS a, substring('ab', -3, 2) AS b;
--| a	b
--| String	String
--| éb	a

-- case negative_pad
SELECT leftPad('a', -1);
--! 353

-- case repeated_translation
SELECT translate('ab', 'aab', 'xyz') AS a, translate(toFixedString('ab', 3), 'a', 'x') AS b, initcap(toFixedString('ab', 3)) AS c;
--| a	b	c
--| String	FixedString(3)	FixedString(3)
--| yz	xb\0	Ab\0

-- case fixed_string_refused
SELECT domain(toFixedString('a.b', 4));
--! 44

-- case spare_binary_zeros
SELECT hex(unbin(s)) AS a FROM values('s String', '0', '000000001', '100000001', '0000000000000001');
--| a
--| String
--| 00
--| 01
--| 0101
--| 0001

-- case printf_rounding
SELECT printf('%.0f %.2f %g %#g %+.1e %hhd %#x %a', 2.5, 1e22, 1e8, 1., 0.125, 255, 255, 1.5) AS a;
--| a
--| String
--| 2 10000000000000000000000.00 1e+08 1.00000 +1.2e-01 -1 0xff 0x1.8p+0

-- case regex_around_stray_bytes
SELECT hex(replaceRegexpAll('a\xFFb', '^.|.$', '-')) AS a, extractAll('ab\xFFcd', '(.+)') AS b, replaceRegexpAll('baab', 'a*', '-') AS c;
--| a	b	c
--| String	Array(String)	String
--| 2DFF2D	['ab','cd']	-b--b-

-- case morton_spreads
SELECT mortonEncode((1, 2), 1024, 16) AS a, mortonDecode((1, 2), 1572864) AS b, mortonEncode(tuple(2), 128) AS c;
--| a	b	c
--| UInt64	Tuple(UInt64, UInt64)	UInt64
--| 1572864	(1024,16)	32768
