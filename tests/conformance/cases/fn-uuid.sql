-- case toUUID_1
SELECT s, toUUID(s), toString(toUUID(s)), CAST(s AS UUID) FROM values('s String', '3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c', 'FFEEDDCC-BBAA-9988-7766-554433221100', '00000000-0000-0000-0000-000000000000');
--| s	toUUID(s)	toString(toUUID(s))	CAST(s, \'UUID\')
--| String	UUID	String	UUID
--| 3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c	3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c	3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c	3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c
--| FFEEDDCC-BBAA-9988-7766-554433221100	ffeeddcc-bbaa-9988-7766-554433221100	ffeeddcc-bbaa-9988-7766-554433221100	ffeeddcc-bbaa-9988-7766-554433221100
--| 00000000-0000-0000-0000-000000000000	00000000-0000-0000-0000-000000000000	00000000-0000-0000-0000-000000000000	00000000-0000-0000-0000-000000000000

-- case empty_1
SELECT s, empty(toUUID(s)), notEmpty(toUUID(s)) FROM values('s String', '3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c', 'FFEEDDCC-BBAA-9988-7766-554433221100', '00000000-0000-0000-0000-000000000000');
--| s	empty(toUUID(s))	notEmpty(toUUID(s))
--| String	UInt8	UInt8
--| 3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c	0	1
--| FFEEDDCC-BBAA-9988-7766-554433221100	0	1
--| 00000000-0000-0000-0000-000000000000	1	0

-- case toUUIDOrNull_1
SELECT s, toUUIDOrNull(s), toUUIDOrZero(s) FROM values('s String', '3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c', '3f2a9c107b4e4d219a550c1e2f3a4b5c', '3f2a9c10-7b4e', '', 'nope');
--| s	toUUIDOrNull(s)	toUUIDOrZero(s)
--| String	Nullable(UUID)	UUID
--| 3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c	3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c	3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c
--| 3f2a9c107b4e4d219a550c1e2f3a4b5c	3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c	3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c
--| 3f2a9c10-7b4e	\N	00000000-0000-0000-0000-000000000000
--| 	\N	00000000-0000-0000-0000-000000000000
--| nope	\N	00000000-0000-0000-0000-000000000000

-- case toUUIDOrNull_2
SELECT s, toUUIDOrNull(s), toUUIDOrZero(s) FROM values('s String', '3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c', 'FFEEDDCC-BBAA-9988-7766-554433221100', '00000000-0000-0000-0000-000000000000');
--| s	toUUIDOrNull(s)	toUUIDOrZero(s)
--| String	Nullable(UUID)	UUID
--| 3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c	3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c	3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c
--| FFEEDDCC-BBAA-9988-7766-554433221100	ffeeddcc-bbaa-9988-7766-554433221100	ffeeddcc-bbaa-9988-7766-554433221100
--| 00000000-0000-0000-0000-000000000000	00000000-0000-0000-0000-000000000000	00000000-0000-0000-0000-000000000000

-- case toUUIDOrDefault_1
SELECT s, toUUIDOrDefault(s, toUUID('11111111-2222-3333-4444-555555555555')) FROM values('s String', '3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c', '3f2a9c107b4e4d219a550c1e2f3a4b5c', '3f2a9c10-7b4e', '', 'nope');
--| s	toUUIDOrDefault(s, toUUID(\'11111111-2222-3333-4444-555555555555\'))
--| String	UUID
--| 3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c	3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c
--| 3f2a9c107b4e4d219a550c1e2f3a4b5c	3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c
--| 3f2a9c10-7b4e	11111111-2222-3333-4444-555555555555
--| 	11111111-2222-3333-4444-555555555555
--| nope	11111111-2222-3333-4444-555555555555

-- case toUUIDOrDefault_2
SELECT s, toUUIDOrDefault(s, toUUID('11111111-2222-3333-4444-555555555555')) FROM values('s String', '3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c', 'FFEEDDCC-BBAA-9988-7766-554433221100', '00000000-0000-0000-0000-000000000000');
--| s	toUUIDOrDefault(s, toUUID(\'11111111-2222-3333-4444-555555555555\'))
--| String	UUID
--| 3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c	3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c
--| FFEEDDCC-BBAA-9988-7766-554433221100	ffeeddcc-bbaa-9988-7766-554433221100
--| 00000000-0000-0000-0000-000000000000	00000000-0000-0000-0000-000000000000

-- case toUUID_2
SELECT s, toUUID(s), toUUIDOrNull(s) FROM values('s Nullable(String)', '3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c', NULL);
--| s	toUUID(s)	toUUIDOrNull(s)
--| Nullable(String)	Nullable(UUID)	Nullable(UUID)
--| 3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c	3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c	3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c
--| \N	\N	\N

-- case UUIDStringToNum_1
SELECT s, hex(UUIDStringToNum(s)), hex(UUIDStringToNum(s, 2)) FROM values('s String', '3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c', 'FFEEDDCC-BBAA-9988-7766-554433221100', '00000000-0000-0000-0000-000000000000');
--| s	hex(UUIDStringToNum(s))	hex(UUIDStringToNum(s, 2))
--| String	String	String
--| 3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c	3F2A9C107B4E4D219A550C1E2F3A4B5C	109C2A3F4E7B214D9A550C1E2F3A4B5C
--| FFEEDDCC-BBAA-9988-7766-554433221100	FFEEDDCCBBAA99887766554433221100	CCDDEEFFAABB88997766554433221100
--| 00000000-0000-0000-0000-000000000000	00000000000000000000000000000000	00000000000000000000000000000000

-- case UUIDNumToString_1
SELECT s, UUIDNumToString(UUIDStringToNum(s)), UUIDNumToString(UUIDStringToNum(s), 2), hex(UUIDToNum(toUUID(s))), hex(UUIDToNum(toUUID(s), 2)) FROM values('s String', '3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c', 'FFEEDDCC-BBAA-9988-7766-554433221100', '00000000-0000-0000-0000-000000000000');
--| s	UUIDNumToString(UUIDStringToNum(s))	UUIDNumToString(UUIDStringToNum(s), 2)	hex(UUIDToNum(toUUID(s)))	hex(UUIDToNum(toUUID(s), 2))
--| String	String	String	String	String
--| 3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c	3f2a9c10-7b4e-4d21-9a55-0c1e2f3a4b5c	109c2a3f-4e7b-214d-9a55-0c1e2f3a4b5c	3F2A9C107B4E4D219A550C1E2F3A4B5C	109C2A3F4E7B214D9A550C1E2F3A4B5C
--| FFEEDDCC-BBAA-9988-7766-554433221100	ffeeddcc-bbaa-9988-7766-554433221100	ccddeeff-aabb-8899-7766-554433221100	FFEEDDCCBBAA99887766554433221100	CCDDEEFFAABB88997766554433221100
--| 00000000-0000-0000-0000-000000000000	00000000-0000-0000-0000-000000000000	00000000-0000-0000-0000-000000000000	00000000000000000000000000000000	00000000000000000000000000000000

-- case UUIDv7ToDateTime_1
SELECT UUIDv7ToDateTime(toUUID('018f4d2e-9c7b-7a11-8123-456789abcdef')), UUIDv7ToDateTime(toUUID('018f4d2e-9c7b-7a11-8123-456789abcdef'), 'Asia/Tokyo');
--| UUIDv7ToDateTime(toUUID(\'018f4d2e-9c7b-7a11-8123-456789abcdef\'))	UUIDv7ToDateTime(toUUID(\'018f4d2e-9c7b-7a11-8123-456789abcdef\'), \'Asia/Tokyo\')
--| DateTime64(3)	DateTime64(3, \'Asia/Tokyo\')
--| 2024-05-06 09:14:11.451	2024-05-06 18:14:11.451

-- case generateUUIDv4_1
SELECT any(toTypeName(u)) AS type, uniqExact(u) AS n, countIf(match(toString(u), '^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$')) AS well_formed FROM (SELECT generateUUIDv4() AS u FROM numbers(500));
--| type	n	well_formed
--| String	UInt64	UInt64
--| UUID	500	500

-- case generateUUIDv4_2
SELECT generateUUIDv4(1) = generateUUIDv4(2) AS differing_arguments, generateUUIDv4() = generateUUIDv4() AS same_expression;
--| differing_arguments	same_expression
--| UInt8	UInt8
--| 0	1

-- case generateUUIDv7_2
SELECT generateUUIDv7(1) = generateUUIDv7(2) AS differing_arguments, generateUUIDv7() = generateUUIDv7() AS same_expression;
--| differing_arguments	same_expression
--| UInt8	UInt8
--| 0	1

-- case generateUUIDv7_3
SELECT abs(dateDiff('second', UUIDv7ToDateTime(generateUUIDv7()), now())) < 600 AS recent;
--| recent
--| UInt8
--| 1

-- case dateTimeToUUIDv7_2
SELECT uniqExact(u) AS n, any(toTypeName(u)) AS type FROM (SELECT dateTimeToUUIDv7(toDateTime(1600000000 + number % 2)) AS u FROM numbers(100));
--| n	type
--| UInt64	String
--| 100	UUID

-- case generateSnowflakeID_1
SELECT uniqExact(i) AS n, any(toTypeName(i)) AS type, min(abs(dateDiff('second', snowflakeIDToDateTime(i), now())) < 600) AS recent FROM (SELECT generateSnowflakeID() AS i FROM numbers(100));
--| n	type	recent
--| UInt64	String	UInt8
--| 100	UInt64	1

-- case snowflakeIDToDateTime_1
SELECT snowflakeIDToDateTime(toUInt64(7100000000123456789)), snowflakeIDToDateTime64(toUInt64(7100000000123456789)), snowflakeIDToDateTime64(toUInt64(1500000000123456789), 1288834974657, 'UTC');
--| snowflakeIDToDateTime(toUInt64(7100000000123456789))	snowflakeIDToDateTime64(toUInt64(7100000000123456789))	snowflakeIDToDateTime64(toUInt64(1500000000123456789), 1288834974657, \'UTC\')
--| DateTime	DateTime64(3)	DateTime64(3, \'UTC\')
--| 2023-08-23 06:25:11	2023-08-23 06:25:11.650	2022-03-05 06:47:23.338

-- case dateTimeToSnowflakeID_1
SELECT dateTimeToSnowflakeID(toDateTime('2022-02-03 04:05:06')), dateTime64ToSnowflakeID(toDateTime64('2022-02-03 04:05:06.789', 3));
--| dateTimeToSnowflakeID(toDateTime(\'2022-02-03 04:05:06\'))	dateTime64ToSnowflakeID(toDateTime64(\'2022-02-03 04:05:06.789\', 3))
--| UInt64	UInt64
--| 6894853212340224000	6894853215649529856
