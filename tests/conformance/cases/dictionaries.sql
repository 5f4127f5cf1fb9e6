-- case dictionaries/get
CREATE TABLE src (id UInt64, name String, n Nullable(Int32), tags Array(UInt8)) ENGINE = MergeTree ORDER BY id;
INSERT INTO src VALUES (1, 'one', 1, [1]), (2, 'two', NULL, []), (3, 'three', 3, [3, 3]), (18446744073709551615, 'last', 4, [4]);
CREATE DICTIONARY d (id UInt64, name String DEFAULT '?' INJECTIVE, n Nullable(Int32) DEFAULT 42, tags Array(UInt8) DEFAULT [9], twice UInt64 EXPRESSION id * 2) PRIMARY KEY id SOURCE(CLICKHOUSE(TABLE 'src')) LAYOUT(HASHED()) LIFETIME(300);
SELECT number, dictGet(d, 'name', number), dictGet('d', 'n', number), dictGet('d', 'tags', number), dictGet('d', 'twice', number), dictHas('d', number) FROM numbers(5) ORDER BY number;
--| number	dictGet(\'d\', \'name\', number)	dictGet(\'d\', \'n\', number)	dictGet(\'d\', \'tags\', number)	dictGet(\'d\', \'twice\', number)	dictHas(\'d\', number)
--| UInt64	String	Nullable(Int32)	Array(UInt8)	UInt64	UInt8
--| 0	?	42	[9]	0	0
--| 1	one	1	[1]	2	1
--| 2	two	\N	[]	4	1
--| 3	three	3	[3,3]	6	1
--| 4	?	42	[9]	0	0
SELECT dictGet('d', ('name', 'tags'), number) AS t, t.name, dictGet('d', tuple('name'), number) AS u FROM numbers(3) ORDER BY number;
--| t	t.name	u
--| Tuple(name String, tags Array(UInt8))	String	String
--| ('?',[9])	?	?
--| ('one',[1])	one	one
--| ('two',[])	two	two
SELECT dictGetOrNull('d', 'name', number) AS a, dictGetOrNull('d', 'n', number) AS b, dictGetOrNull('d', ('name', 'n'), number) AS c FROM numbers(3) ORDER BY number;
--| a	b	c
--| Nullable(String)	Nullable(Int32)	Tuple(name Nullable(String), n Nullable(Int32))
--| \N	\N	(NULL,NULL)
--| one	1	('one',1)
--| two	\N	('two',NULL)
SELECT dictGetOrDefault('d', 'n', number, -1) AS a, dictGetOrDefault('d', 'name', number, toString(number)) AS b, dictGetOrDefault('d', ('name', 'twice'), number, ('x', 7)) AS c FROM numbers(5) ORDER BY number;
--| a	b	c
--| Nullable(Int32)	String	Tuple(name String, twice UInt64)
--| -1	0	('x',7)
--| 1	one	('one',2)
--| \N	two	('two',4)
--| 3	three	('three',6)
--| -1	4	('x',7)
SELECT dictGetOrDefault('d', 'twice', number + 1, intDiv(10, number)) AS lazy FROM numbers(5) ORDER BY number;
--| lazy
--| UInt64
--| 2
--| 4
--| 6
--| 3
--| 2
SELECT dictGetOrDefault('d', 'name', 9, 5) AS a, dictGetOrDefault('d', 'n', 9, NULL) AS b, dictGetOrDefault('d', 'tags', 9, []) AS c;
--| a	b	c
--| String	Nullable(Int32)	Array(UInt8)
--| 5	\N	[]
SELECT dictGetOrDefault('d', 'name', 9, toNullable('x')) AS a;
--| a
--| String
--| x
SELECT dictGetOrDefault('d', 'name', 9, NULL) AS a;
--! 70
SELECT dictGetOrDefault('d', 'name', number, if(number = 0, NULL, 'x')) AS a FROM numbers(5) ORDER BY number;
--! 349
SELECT dictGet('d', 'name', 18446744073709551615) AS a, dictGet('d', 'name', '1') AS b, dictGet('d', 'name', 2.0) AS c, dictGet('d', 'name', toInt8(3)) AS e, dictGet('d', 'name', toDate(1)) AS f;
--| a	b	c	e	f
--| String	String	String	String	String
--| last	one	two	three	one
SELECT dictGet('d', 'name', toLowCardinality(number)) AS a, dictHas('d', toLowCardinality(number)) AS b FROM numbers(2) ORDER BY number;
--| a	b
--| LowCardinality(String)	LowCardinality(UInt8)
--| ?	0
--| one	1
SELECT dictGetString('d', 'name', 1) AS a, dictGetUInt64('d', 'twice', 2) AS b, dictGetStringOrDefault('d', 'name', 20, 'z') AS c, dictGetUInt64OrDefault('d', 'twice', 20, 5) AS e;
--| a	b	c	e
--| String	UInt64	String	UInt64
--| one	4	z	5
SELECT arrayMap(k -> dictGet('d', 'name', k), [3, 0, 1]) AS names;
--| names
--| Array(String)
--| ['three','?','one']
WITH 'd' AS which SELECT dictGet(which, 'name', 1) AS a, dictGet(currentDatabase() || '.d', 'name', 2) AS b;
--| a	b
--| String	String
--| one	two
SELECT dictGet('d', 'name', number % 4) AS name, count() FROM numbers(100) WHERE dictHas('d', number % 4) GROUP BY name ORDER BY name;
--| name	count()
--| String	UInt64
--| one	25
--| three	25
--| two	25
SELECT dictGet('d', 'name', number % 4), count() FROM numbers(8) GROUP BY dictGet(d, 'name', number % 4) ORDER BY 1;
--| dictGet(\'d\', \'name\', modulo(number, 4))	count()
--| String	UInt64
--| ?	2
--| one	2
--| three	2
--| two	2
SELECT number FROM numbers(9) ORDER BY number LIMIT dictGet('d', 'twice', 1);
--| number
--| UInt64
--| 0
--| 1
SELECT dictGet('d', 'name', number) AS a FROM numbers(0);
--| a
--| String

-- case dictionaries/null-keys
CREATE DICTIONARY d (id UInt64, name String DEFAULT '?', n UInt8, tags Array(UInt8)) PRIMARY KEY id SOURCE(CLICKHOUSE(QUERY 'SELECT number AS id, toString(number) AS name, 7 AS n, [1] AS tags FROM numbers(2)')) LAYOUT(FLAT()) LIFETIME(0);
CREATE VIEW keys AS SELECT arrayJoin([1, NULL, 9]) AS k;
SELECT k, dictGet('d', 'name', k) AS a FROM keys ORDER BY k;
--| k	a
--| Nullable(UInt8)	Nullable(String)
--| 1	1
--| 9	?
--| \N	\N
SELECT k, dictHas('d', k) AS a FROM keys ORDER BY k;
--| k	a
--| Nullable(UInt8)	Nullable(UInt8)
--| 1	1
--| 9	0
--| \N	\N
SELECT k, dictGetOrDefault('d', 'name', k, 'x') AS a FROM keys ORDER BY k;
--| k	a
--| Nullable(UInt8)	Nullable(String)
--| 1	1
--| 9	x
--| \N	\N
SELECT k, dictGetString('d', 'name', k) AS a FROM keys ORDER BY k;
--| k	a
--| Nullable(UInt8)	Nullable(String)
--| 1	1
--| 9	?
--| \N	\N
SELECT k, dictGet('d', 'tags', k) AS a FROM keys ORDER BY k;
--! 43
SELECT dictGet('d', 'name', NULL) AS a;
--| a
--| Nullable(String)
--| \N
SELECT dictHas('d', NULL) AS a;
--| a
--| Nullable(Nothing)
--| \N
SELECT dictGet('d', 'name', toNullable(1)) AS a;
--| a
--| Nullable(String)
--| 1

-- case dictionaries/bad-calls
CREATE TABLE src (id UInt64) ENGINE = Memory;
CREATE DICTIONARY d (id UInt64, name String, n Nullable(Int32), tags Array(UInt8), u UInt64) PRIMARY KEY id SOURCE(NULL()) LAYOUT(HASHED()) LIFETIME(0);
SELECT dictGet('nope', 'name', 1);
--! 36
SELECT dictGet('src', 'name', 1);
--! 36
SELECT dictGet('nowhere.d', 'name', 1);
--! 36
SELECT dictGet(1, 'name', 1);
--! 43
SELECT dictGet(materialize('d'), 'name', 1);
--! 43
SELECT dictGet('d', materialize('name'), 1);
--! 43
SELECT dictGet('d', 1, 1);
--! 43
SELECT dictGet('d', 'nope', 1);
--! 36
SELECT dictGet('d', 'id', 1);
--! 36
SELECT dictGet('d', 'name');
--! 42
SELECT dictGet('d', 'name', 1, 2);
--! 42
SELECT dictGetOrDefault('d', 'name', 1);
--! 42
SELECT dictGet('d', 'name', -1);
--! 70
SELECT dictGet('d', 'name', 1.5);
--! 70
SELECT dictGet('d', 'name', 'x');
--! 6
SELECT dictGet('d', 'name', [1]);
--! 43
SELECT dictGet('d', 'name', (1, 2));
--! 43
SELECT dictGetUInt64('d', 'name', 1);
--! 53
SELECT dictGetInt32('d', 'n', 1);
--! 53
SELECT dictGetUInt32('d', 'u', 1);
--! 53
SELECT dictGetOrNull('d', 'tags', 1);
--! 43
SELECT dictGetOrDefault('d', 'u', 1, -1);
--! 70
SELECT dictGetOrDefault('d', 'u', 1, 'a');
--! 6
SELECT dictGetOrDefault('d', ('name', 'u'), 1, ('a', 1, 2));
--! 53
SELECT dictGetHierarchy('d', 1);
--! 1
SELECT dictIsIn('d', 1, 1);
--! 1
SELECT dictGetChildren('d', 1);
--! 1

-- case dictionaries/attribute-types
CREATE DICTIONARY d (id UInt64, a Int8 DEFAULT -1, b Float32 DEFAULT 1.5, c Date DEFAULT '2020-01-02', e DateTime DEFAULT '2020-01-02 03:04:05', f UUID, g IPv4 DEFAULT '1.2.3.4', h IPv6, i Decimal(10, 2) DEFAULT 2.5, j Bool, k Array(String) DEFAULT ['a'], l Int128, m DateTime64(3), o Nullable(String), p Nullable(String) DEFAULT NULL, q String DEFAULT 5) PRIMARY KEY id SOURCE(NULL()) LAYOUT(FLAT()) LIFETIME(0);
SELECT dictGet('d', ('a', 'b', 'c', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'o', 'p', 'q'), 1) AS t;
--| t
--| Tuple(a Int8, b Float32, c Date, e DateTime, f UUID, g IPv4, h IPv6, i Decimal(10, 2), j Bool, k Array(String), l Int128, m DateTime64(3), o Nullable(String), p Nullable(String), q String)
--| (-1,1.5,'2020-01-02','2020-01-02 03:04:05','00000000-0000-0000-0000-000000000000','1.2.3.4','::',2.5,false,['a'],0,'1970-01-01 00:00:00.000',NULL,NULL,'5')
SELECT dictGetInt8('d', 'a', 1) AS a, dictGetFloat32('d', 'b', 1) AS b, dictGetDate('d', 'c', 1) AS c, dictGetDateTime('d', 'e', 1) AS e, dictGetUUID('d', 'f', 1) AS f, dictGetIPv4('d', 'g', 1) AS g, dictGetIPv6('d', 'h', 1) AS h;
--| a	b	c	e	f	g	h
--| Int8	Float32	Date	DateTime	UUID	IPv4	IPv6
--| -1	1.5	2020-01-02	2020-01-02 03:04:05	00000000-0000-0000-0000-000000000000	1.2.3.4	::
SELECT dictGetDateOrDefault('d', 'c', 1, toDate('2001-01-01')) AS c, dictGetIPv4OrDefault('d', 'g', 1, toIPv4('9.9.9.9')) AS g, dictGetFloat32OrDefault('d', 'b', 1, 2) AS b;
--| c	g	b
--| Date	IPv4	Float32
--| 2001-01-01	9.9.9.9	2
SELECT count() FROM d;
--| count()
--| UInt64
--| 0

-- case dictionaries/simple-layouts
CREATE TABLE t (k Int32, w String) ENGINE = Memory;
INSERT INTO t VALUES (1, 'first'), (1, 'second'), (-2, 'negative'), (600000, 'big'), (0, 'zero');
CREATE DICTIONARY hashed (k Int32, w String) PRIMARY KEY k SOURCE(CLICKHOUSE(TABLE t)) LAYOUT(HASHED(SHARDS 2)) LIFETIME(0);
SELECT * FROM hashed ORDER BY k;
--| k	w
--| UInt64	String
--| 0	zero
--| 1	first
--| 600000	big
--| 18446744073709551614	negative
CREATE DICTIONARY sparse (k UInt32, w String) PRIMARY KEY k SOURCE(CLICKHOUSE(TABLE t WHERE 'k >= 0')) LAYOUT(SPARSE_HASHED()) LIFETIME(0);
CREATE DICTIONARY packed (k UInt64, w String) PRIMARY KEY k SOURCE(CLICKHOUSE(TABLE t WHERE 'k >= 0')) LAYOUT(HASHED_ARRAY()) LIFETIME(0);
CREATE DICTIONARY flat (k UInt64, w String) PRIMARY KEY k SOURCE(CLICKHOUSE(TABLE t WHERE 'k >= 0')) LAYOUT(FLAT(INITIAL_ARRAY_SIZE 10 MAX_ARRAY_SIZE 700000)) LIFETIME(0);
SELECT arrayJoin([0, 1, 2, 600000, 4294967297]) AS k, dictGet(sparse, 'w', k) AS a, dictGet(packed, 'w', k) AS b, dictGet(flat, 'w', k) AS c ORDER BY k;
--| k	a	b	c
--| UInt64	String	String	String
--| 0	zero	zero	zero
--| 1	first	first	second
--| 2			
--| 600000	big	big	big
--| 4294967297			
SELECT * FROM flat;
--| k	w
--| UInt64	String
--| 0	zero
--| 1	second
--| 600000	big
CREATE DICTIONARY small (k UInt64, w String) PRIMARY KEY k SOURCE(CLICKHOUSE(TABLE t WHERE 'k >= 0')) LAYOUT(FLAT()) LIFETIME(0);
SELECT dictGet(small, 'w', 1);
--! 69
SELECT name, status, type, key.names, key.types, attribute.names, attribute.types, element_count FROM system.dictionaries WHERE database = currentDatabase() AND name IN ('sparse', 'packed', 'flat') ORDER BY name;
--| name	status	type	key.names	key.types	attribute.names	attribute.types	element_count
--| String	Enum8(\'NOT_LOADED\' = 0, \'LOADED\' = 1, \'FAILED\' = 2, \'LOADING\' = 3, \'FAILED_AND_RELOADING\' = 4, \'LOADED_AND_RELOADING\' = 5, \'NOT_EXIST\' = 6)	String	Array(String)	Array(String)	Array(String)	Array(String)	UInt64
--| flat	LOADED	Flat	['k']	['UInt64']	['w']	['String']	3
--| packed	LOADED	HashedArray	['k']	['UInt64']	['w']	['String']	3
--| sparse	LOADED	SparseHashed	['k']	['UInt64']	['w']	['String']	3

-- case dictionaries/complex-keys
CREATE TABLE t (k Int32, s String, w String) ENGINE = Memory;
INSERT INTO t VALUES (1, 'a', 'first'), (1, 'a', 'second'), (-2, 'b', 'negative'), (1, '', 'blank');
CREATE DICTIONARY pair (w String DEFAULT '-', k Int32, s String) PRIMARY KEY k, s SOURCE(CLICKHOUSE(TABLE t)) LAYOUT(COMPLEX_KEY_HASHED()) LIFETIME(0);
SELECT * FROM pair ORDER BY k, s;
--| k	s	w
--| Int32	String	String
--| -2	b	negative
--| 1		blank
--| 1	a	first
SELECT k, s, dictGet(pair, 'w', (k, s)) AS a, dictHas(pair, (k, 'a')) AS b, dictGetOrNull(pair, 'w', (1, s)) AS c FROM t ORDER BY k, s;
--| k	s	a	b	c
--| Int32	String	String	UInt8	Nullable(String)
--| -2	b	negative	0	\N
--| 1		blank	1	blank
--| 1	a	first	1	first
--| 1	a	first	1	first
SELECT dictGet(pair, 'w', ('1', 'a')) AS a, dictGet(pair, 'w', (toNullable(1), 'a')) AS b;
--| a	b
--| String	String
--| first	first
SELECT dictGet(pair, 'w', (NULL, 'a'));
--! 70
SELECT dictGet(pair, 'w', (4294967297, 'a'));
--! 70
SELECT dictGet(pair, 'w', 1);
--! 43
SELECT dictHas(pair, (1, 'a', 2));
--! 53
CREATE DICTIONARY word (s String, k Int32) PRIMARY KEY s SOURCE(CLICKHOUSE(TABLE t)) LAYOUT(HASHED()) LIFETIME(0);
SELECT dictGet(word, 'k', 'b') AS a, dictGet(word, 'k', tuple('b')) AS b, dictHas(word, 'z') AS c, dictGet(word, 'k', toFixedString('b', 1)) AS e;
--| a	b	c	e
--| Int32	Int32	UInt8	Int32
--| -2	-2	0	-2
SELECT dictGet(word, 'k', arrayJoin(['b', NULL])) AS a ORDER BY a;
--| a
--| Nullable(Int32)
--| -2
--| \N
CREATE DICTIONARY other (k Int32, s String, w String) PRIMARY KEY (s, k) SOURCE(CLICKHOUSE(TABLE t)) LAYOUT(COMPLEX_KEY_HASHED_ARRAY()) LIFETIME(0);
SELECT dictGet(other, 'w', ('b', -2)) AS a;
--| a
--| String
--| negative
DESCRIBE other;
--| name	type	default_type	default_expression	comment	codec_expression	ttl_expression
--| String	String	String	String	String	String	String
--| s	String					
--| k	Int32					
--| w	String					
CREATE DICTIONARY holed (k Nullable(Int32), w String) PRIMARY KEY k SOURCE(CLICKHOUSE(QUERY 'SELECT nullIf(k, -2) AS k, w FROM conformance.t')) LAYOUT(COMPLEX_KEY_SPARSE_HASHED()) LIFETIME(0);
SELECT dictGet(holed, 'w', tuple(arrayJoin([1, NULL, 5]))) AS a ORDER BY a;
--| a
--| String
--|
--| first
--| negative
SELECT name, type, key.types FROM system.dictionaries WHERE database = currentDatabase() ORDER BY name;
--| name	type	key.types
--| String	String	Array(String)
--| holed	ComplexKeySparseHashed	['Nullable(Int32)']
--| other	ComplexHashedArray	['String','Int32']
--| pair	ComplexKeyHashed	['Int32','String']
--| word	ComplexKeyHashed	['String']

-- case dictionaries/ranges
CREATE TABLE r (id UInt64, s Nullable(Date), e Nullable(Date), v String) ENGINE = Memory;
INSERT INTO r VALUES (1, '2020-01-10', '2020-01-25', 'c'), (1, '2020-01-01', '2020-01-31', 'a'), (1, '2020-01-10', '2020-01-20', 'b'), (1, '2020-01-10', '2020-01-25', 'again'), (2, NULL, '2020-01-10', 'from ever'), (2, '2020-01-05', NULL, 'for ever'), (3, '2020-02-01', '2020-01-01', 'backwards');
CREATE DICTIONARY low (id UInt64, s Nullable(Date), e Nullable(Date), v String DEFAULT '-') PRIMARY KEY id SOURCE(CLICKHOUSE(TABLE r)) LAYOUT(RANGE_HASHED()) RANGE(MIN s MAX e) LIFETIME(0);
CREATE DICTIONARY high (id UInt64, s Nullable(Date), e Nullable(Date), v String) PRIMARY KEY id SOURCE(CLICKHOUSE(TABLE r)) LAYOUT(RANGE_HASHED(RANGE_LOOKUP_STRATEGY 'max')) RANGE(MIN s MAX e) LIFETIME(0);
SELECT i, day, dictGet(low, 'v', i, day) AS a, dictGet(high, 'v', i, day) AS b, dictHas(low, i, day) AS c FROM (SELECT arrayJoin([1, 2, 3, 4]) AS i, toDate('2020-01-01') + arrayJoin([-1, 0, 9, 24, 25, 31]) AS day) ORDER BY i, day;
--| i	day	a	b	c
--| UInt8	Date	String	String	UInt8
--| 1	2019-12-31	-		0
--| 1	2020-01-01	a	a	1
--| 1	2020-01-10	a	c	1
--| 1	2020-01-25	a	c	1
--| 1	2020-01-26	a	a	1
--| 1	2020-02-01	-		0
--| 2	2019-12-31	from ever	from ever	1
--| 2	2020-01-01	from ever	from ever	1
--| 2	2020-01-10	from ever	for ever	1
--| 2	2020-01-25	for ever	for ever	1
--| 2	2020-01-26	for ever	for ever	1
--| 2	2020-02-01	for ever	for ever	1
--| 3	2019-12-31	-		0
--| 3	2020-01-01	-		0
--| 3	2020-01-10	-		0
--| 3	2020-01-25	-		0
--| 3	2020-01-26	-		0
--| 3	2020-02-01	-		0
--| 4	2019-12-31	-		0
--| 4	2020-01-01	-		0
--| 4	2020-01-10	-		0
--| 4	2020-01-25	-		0
--| 4	2020-01-26	-		0
--| 4	2020-02-01	-		0
SELECT * FROM low ORDER BY ALL;
--| id	s	e	v
--| UInt64	Date	Date	String
--| 1	2020-01-01	2020-01-31	a
--| 1	2020-01-10	2020-01-20	b
--| 1	2020-01-10	2020-01-25	again
--| 1	2020-01-10	2020-01-25	c
--| 2	1970-01-01	2020-01-10	from ever
--| 2	2020-01-05	2149-06-06	for ever
--| 3	2020-02-01	2020-01-01	backwards
SELECT dictGet(low, 'v', 1, 18270) AS a, dictGet(low, 'v', 1, toDateTime('2020-01-05 10:00:00')) AS b, dictGetOrDefault(low, 'v', 9, 18270, 'x') AS c, dictGetOrNull(low, 'v', 9, 18270) AS e, dictGetString(low, 'v', 1, toDate32('2020-01-05')) AS f;
--| a	b	c	e	f
--| String	String	String	Nullable(String)	String
--| a	a	x	\N	a
SELECT dictGet(low, 'v', 1);
--! 42
SELECT dictHas(low, 1);
--! 42
SELECT dictGet(low, 'v', 1, '2020-01-05');
--! 44
SELECT dictGet(low, 'v', 1, toNullable(toDate('2020-01-05')));
--! 44
SELECT dictGet(low, 's', 1, 18270);
--! 36
SELECT name, type, attribute.names, element_count FROM system.dictionaries WHERE database = currentDatabase() ORDER BY name;
--| name	type	attribute.names	element_count
--| String	String	Array(String)	UInt64
--| high	RangeHashed	['v']	7
--| low	RangeHashed	['v']	7

-- case dictionaries/range-types
CREATE DICTIONARY big (k String, lo Int64, hi Int64, v UInt8) PRIMARY KEY k SOURCE(CLICKHOUSE(QUERY 'SELECT * FROM values(''k String, lo Int64, hi Int64, v UInt8'', (''a'', -9007199254740993, -5, 1), (''a'', 9007199254740993, 9007199254740995, 2), (''b'', -1, 4294967296, 3))')) LAYOUT(COMPLEX_KEY_RANGE_HASHED()) RANGE(MIN lo MAX hi) LIFETIME(0);
SELECT arrayJoin([-9007199254740994, -9007199254740993, -5, -4, 4294967296, 4294967297, 9007199254740992, 9007199254740993]::Array(Int64)) AS p, dictGet(big, 'v', 'a', p) AS a, dictGet(big, 'v', tuple('b'), p) AS b ORDER BY p;
--| p	a	b
--| Int64	UInt8	UInt8
--| -9007199254740994	0	0
--| -9007199254740993	1	0
--| -5	1	0
--| -4	0	0
--| 4294967296	0	3
--| 4294967297	0	0
--| 9007199254740992	0	0
--| 9007199254740993	2	0
SELECT dictGet(big, 'v', 'a', 18446744073709551615);
--! 70
CREATE DICTIONARY real (k UInt64, lo Nullable(Float64), hi Nullable(Float64), v UInt8) PRIMARY KEY k SOURCE(CLICKHOUSE(QUERY 'SELECT * FROM values((1, NULL, -0.5, 1), (1, 0.25, 0.75, 2), (1, 10.5, NULL, 3))')) LAYOUT(RANGE_HASHED()) RANGE(MIN lo MAX hi) LIFETIME(0);
SELECT arrayJoin([0, 0.5, 1, 1e300]) AS p, dictGet(real, 'v', 1, p) AS a ORDER BY p;
--| p	a
--| Float64	UInt8
--| 0	0
--| 0.5	2
--| 1	0
--| 1e300	3
CREATE DICTIONARY timed (k UInt64, lo DateTime64(3), hi DateTime64(3), v UInt8) PRIMARY KEY k SOURCE(CLICKHOUSE(QUERY 'SELECT 1, ''2020-01-01 00:00:00.500'', ''2020-01-01 00:00:02.000'', 1')) LAYOUT(RANGE_HASHED()) RANGE(MIN lo MAX hi) LIFETIME(0);
SELECT dictGet(timed, 'v', 1, toDateTime64('2020-01-01 00:00:00.499', 3)) AS a, dictGet(timed, 'v', 1, toDateTime64('2020-01-01 00:00:00.5', 6)) AS b, dictGet(timed, 'v', 1, toDateTime('2020-01-01 00:00:02')) AS c;
--| a	b	c
--| UInt8	UInt8	UInt8
--| 0	1	1
CREATE DICTIONARY priced (k UInt64, lo Decimal(9, 2), hi Decimal(9, 2), v UInt8) PRIMARY KEY k SOURCE(CLICKHOUSE(QUERY 'SELECT 1, 1.5, 2.5, 1')) LAYOUT(RANGE_HASHED()) RANGE(MIN lo MAX hi) LIFETIME(0);
SELECT dictGet(priced, 'v', 1, 2) AS a, dictGet(priced, 'v', 1, toDecimal32('2.51', 2)) AS b;
--| a	b
--| UInt8	UInt8
--| 1	0

-- case dictionaries/ip-trie
CREATE TABLE p (prefix String, asn UInt32, cc String) ENGINE = Memory;
INSERT INTO p VALUES ('10.1.0.0/16', 2, 'b'), ('10.0.0.0/8', 1, 'a'), ('10.1.2.3', 3, 'c'), ('2001:db8::/32', 4, 'd'), ('2001:db8:8000::/33', 5, 'e'), ('::ffff:11.0.0.0/104', 6, 'm'), ('200.1.2.77/25', 7, 'n');
CREATE DICTIONARY ip (prefix String, asn UInt32, cc String DEFAULT '??') PRIMARY KEY prefix SOURCE(CLICKHOUSE(TABLE p)) LAYOUT(IP_TRIE) LIFETIME(0);
SELECT * FROM ip;
--| prefix	asn	cc
--| String	UInt32	String
--| ::ffff:10.0.0.0/104	1	a
--| ::ffff:10.1.0.0/112	2	b
--| ::ffff:10.1.2.3/128	3	c
--| ::ffff:11.0.0.0/104	6	m
--| ::ffff:200.1.2.0/121	7	n
--| 2001:db8::/32	4	d
--| 2001:db8:8000::/33	5	e
SELECT arrayJoin(['9.255.255.255', '10.2.0.0', '10.1.5.5', '10.1.2.3', '10.1.2.4', '11.0.0.1', '200.1.2.127', '200.1.2.128']) AS x, dictGet(ip, 'cc', toIPv4(x)) AS a, dictGet(ip, 'asn', tuple(IPv4StringToNum(x))) AS b, dictGet(ip, 'cc', toIPv6(x)) AS c, dictHas(ip, toIPv4(x)) AS e ORDER BY x;
--| x	a	b	c	e
--| String	String	UInt32	String	UInt8
--| 10.1.2.3	c	3	c	1
--| 10.1.2.4	b	2	b	1
--| 10.1.5.5	b	2	b	1
--| 10.2.0.0	a	1	a	1
--| 11.0.0.1	m	6	m	1
--| 200.1.2.127	n	7	n	1
--| 200.1.2.128	??	0	??	0
--| 9.255.255.255	??	0	??	0
SELECT arrayJoin(['::', '2001:db8::1', '2001:db8:ffff::', '2001:db9::']) AS x, dictGet(ip, ('cc', 'asn'), IPv6StringToNum(x)) AS a, dictGetOrNull(ip, 'cc', tuple(toIPv6(x))) AS b ORDER BY x;
--| x	a	b
--| String	Tuple(cc String, asn UInt32)	Nullable(String)
--| 2001:db8::1	('d',4)	d
--| 2001:db8:ffff::	('e',5)	e
--| 2001:db9::	('??',0)	\N
--| ::	('??',0)	\N
SELECT dictGet(ip, 'cc', '10.0.0.1');
--! 53
SELECT dictGet(ip, 'cc', 1);
--! 53
SELECT dictGet(ip, 'prefix', toIPv4('10.0.0.1'));
--! 36
CREATE DICTIONARY four (prefix String, asn UInt32) PRIMARY KEY prefix SOURCE(CLICKHOUSE(TABLE p WHERE 'asn < 4')) LAYOUT(IP_TRIE(ACCESS_TO_KEY_FROM_ATTRIBUTES 1)) LIFETIME(0);
SELECT dictGet(four, 'prefix', toIPv4('10.1.0.1')) AS a, dictGet(four, 'asn', toIPv6('::ffff:10.9.9.9')) AS b, dictGet(four, 'prefix', toIPv6('::1')) AS c;
--| a	b	c
--| String	UInt32	String
--| 10.1.0.0/16	1	
SELECT prefix FROM four;
--| prefix
--| String
--| 10.0.0.0/8
--| 10.1.0.0/16
--| 10.1.2.3/32
CREATE DICTIONARY everything (prefix String, n UInt8) PRIMARY KEY prefix SOURCE(CLICKHOUSE(QUERY 'SELECT * FROM values((''::/0'', 6), (''0.0.0.0/0'', 4))')) LAYOUT(IP_TRIE()) LIFETIME(0);
SELECT dictGet(everything, 'n', toIPv4('255.0.0.1')) AS a, dictGet(everything, 'n', toIPv6('ffff::')) AS b;
--| a	b
--| UInt8	UInt8
--| 4	6
CREATE DICTIONARY word (prefix String, n UInt8) PRIMARY KEY prefix SOURCE(CLICKHOUSE(QUERY 'SELECT ''zz'', 1')) LAYOUT(IP_TRIE()) LIFETIME(0);
SELECT * FROM word;
--! 27
CREATE DICTIONARY long (prefix String, n UInt8) PRIMARY KEY prefix SOURCE(CLICKHOUSE(QUERY 'SELECT ''1.2.3.4/40'', 1')) LAYOUT(IP_TRIE()) LIFETIME(0);
SELECT * FROM long;
--! 27

-- case dictionaries/hierarchy
CREATE TABLE tree (id UInt64, parent UInt64) ENGINE = MergeTree ORDER BY id;
INSERT INTO tree VALUES (1, 0), (2, 1), (3, 1), (4, 2), (5, 4), (7, 9);
CREATE DICTIONARY flat (id UInt64, parent UInt64 HIERARCHICAL) PRIMARY KEY id SOURCE(CLICKHOUSE(TABLE tree)) LAYOUT(FLAT()) LIFETIME(0);
SELECT number AS n, dictGetHierarchy(flat, n) AS up, dictGetRoot(flat, n) AS root, dictGetChildren(flat, n) AS children, dictGetDescendants(flat, n) AS below, dictGetDescendants(flat, n, 2) AS near, dictIsIn(flat, n, 2) AS a, dictIsIn(flat, n, n) AS b, dictIsIn(flat, n, 0) AS c, dictIsIn(flat, n, 9) AS e, dictIsIn(flat, 5, n) AS f FROM numbers(10) ORDER BY n;
--| n	up	root	children	below	near	a	b	c	e	f
--| UInt64	Array(UInt64)	UInt64	Array(UInt64)	Array(UInt64)	Array(UInt64)	UInt8	UInt8	UInt8	UInt8	UInt8
--| 0	[]	0	[1]	[1,2,3,4,5]	[2,3]	0	0	0	0	0
--| 1	[1]	1	[2,3]	[2,3,4,5]	[4]	0	1	0	0	1
--| 2	[2,1]	1	[4]	[4,5]	[5]	1	1	0	0	1
--| 3	[3,1]	1	[]	[]	[]	0	1	0	0	0
--| 4	[4,2,1]	1	[5]	[5]	[]	1	1	0	0	1
--| 5	[5,4,2,1]	1	[]	[]	[]	1	1	0	0	1
--| 6	[]	0	[]	[]	[]	0	0	0	0	0
--| 7	[7,9]	9	[]	[]	[]	0	1	0	1	0
--| 8	[]	0	[]	[]	[]	0	0	0	0	0
--| 9	[]	0	[7]	[7]	[]	0	0	0	0	0
CREATE DICTIONARY hashed (id UInt64, parent UInt64 HIERARCHICAL BIDIRECTIONAL) PRIMARY KEY id SOURCE(CLICKHOUSE(TABLE tree)) LAYOUT(HASHED()) LIFETIME(0);
SELECT number AS n, dictGetHierarchy(hashed, n) AS up, arraySort(dictGetDescendants(hashed, n, 0)) AS below FROM numbers(6) ORDER BY n;
--| n	up	below
--| UInt64	Array(UInt64)	Array(UInt64)
--| 0	[]	[1,2,3,4,5]
--| 1	[1]	[2,3,4,5]
--| 2	[2,1]	[4,5]
--| 3	[3,1]	[]
--| 4	[4,2,1]	[5]
--| 5	[5,4,2,1]	[]
SELECT dictGetHierarchy(flat, '4') AS a, dictGetHierarchy(flat, toNullable(2)) AS b, dictIsIn(flat, toNullable(2), 1) AS c;
--| a	b	c
--| Array(UInt64)	Array(UInt64)	Nullable(UInt8)
--| [4,2,1]	[2,1]	1
SELECT dictGetDescendants(flat, 0, -1);
--! 43
SELECT dictGetDescendants(flat, 0, materialize(1));
--! 43
CREATE DICTIONARY rooted (id UInt64, parent UInt64 DEFAULT 1 HIERARCHICAL) PRIMARY KEY id SOURCE(CLICKHOUSE(TABLE tree)) LAYOUT(FLAT()) LIFETIME(0);
SELECT number AS n, dictGetHierarchy(rooted, n) AS up, dictGetChildren(rooted, n) AS children FROM numbers(5) ORDER BY n;
--| n	up	children
--| UInt64	Array(UInt64)	Array(UInt64)
--| 0	[]	[1]
--| 1	[1,0]	[2,3]
--| 2	[2]	[4]
--| 3	[3]	[]
--| 4	[4,2]	[5]
CREATE DICTIONARY holed (id UInt64, parent Nullable(UInt64) HIERARCHICAL) PRIMARY KEY id SOURCE(CLICKHOUSE(QUERY 'SELECT * FROM values((1, NULL), (2, 1), (3, 0), (0, 2))')) LAYOUT(FLAT()) LIFETIME(0);
SELECT number AS n, dictGetHierarchy(holed, n) AS up, dictGetDescendants(holed, n) AS below, dictIsIn(holed, n, 1) AS a FROM numbers(5) ORDER BY n;
--| n	up	below	a
--| UInt64	Array(UInt64)	Array(UInt64)	UInt8
--| 0	[0,2,1]	[3]	1
--| 1	[1]	[2,0,3]	1
--| 2	[2,1]	[0,3]	1
--| 3	[3,0,2,1]	[]	1
--| 4	[]	[]	0
CREATE DICTIONARY ring (id UInt64, parent UInt64 HIERARCHICAL) PRIMARY KEY id SOURCE(CLICKHOUSE(QUERY 'SELECT * FROM values((1, 2), (2, 1), (3, 3))')) LAYOUT(FLAT()) LIFETIME(0);
SELECT number AS n, length(dictGetHierarchy(ring, n)) AS depth, dictIsIn(ring, n, 5) AS a, dictGetDescendants(ring, n) AS below FROM numbers(1, 3) WHERE n != 2 ORDER BY n;
--| n	depth	a	below
--| UInt64	UInt64	UInt8	Array(UInt64)
--| 1	2	0	[2,1]
--| 3	1	0	[3]

-- case dictionaries/keys-by-value
CREATE DICTIONARY d (id UInt64, m UInt8, n Nullable(String)) PRIMARY KEY id SOURCE(CLICKHOUSE(QUERY 'SELECT number, number % 3, nullIf(toString(number % 2), ''0'') FROM numbers(7)')) LAYOUT(FLAT()) LIFETIME(0);
SELECT number, dictGetKeys(d, 'm', number) AS keys FROM numbers(4) ORDER BY number;
--| number	keys
--| UInt64	Array(UInt64)
--| 0	[0,3,6]
--| 1	[1,4]
--| 2	[2,5]
--| 3	[]
SELECT dictGetKeys(d, 'm', '1') AS a, dictGetKeys(d, 'n', '1') AS b, dictGetKeys(d, 'n', NULL) AS c;
--| a	b	c
--| Array(UInt64)	Array(UInt64)	Array(UInt64)
--| [1,4]	[1,3,5]	[]
SELECT dictGetKeys(d, 'm', -1);
--! 70
SELECT dictGetKeys(d, 'nope', 1);
--! 44
CREATE DICTIONARY pair (k Int32, s String, w String) PRIMARY KEY k, s SOURCE(CLICKHOUSE(QUERY 'SELECT -2, ''b'', ''w''')) LAYOUT(COMPLEX_KEY_HASHED()) LIFETIME(0);
SELECT dictGetKeys(pair, 'w', 'w') AS a;
--| a
--| Array(Tuple(Int32, String))
--| [(-2,'b')]

-- case dictionaries/sources
CREATE TABLE t (k UInt8, w Nullable(String), s String) ENGINE = Memory;
INSERT INTO t VALUES (1, 'x', 'a'), (2, NULL, 'b');
CREATE VIEW v AS SELECT k, upper(s) AS s FROM t;
CREATE DICTIONARY of_view (k UInt64, s String, e String EXPRESSION 'concat(s, s)') PRIMARY KEY k SOURCE(CLICKHOUSE(TABLE v DB currentDatabase())) LAYOUT(FLAT()) LIFETIME(0);
SELECT * FROM of_view;
--| k	s	e
--| UInt64	String	String
--| 1	A	AA
--| 2	B	BB
CREATE DICTIONARY chained (k UInt64, e String) PRIMARY KEY k SOURCE(CLICKHOUSE(TABLE of_view WHERE 'k = 2')) LAYOUT(FLAT()) LIFETIME(0);
SELECT * FROM chained;
--| k	e
--| UInt64	String
--| 2	BB
CREATE DICTIONARY calling (k UInt64, s String) PRIMARY KEY k SOURCE(CLICKHOUSE(QUERY 'SELECT 5 AS k, dictGet(''conformance.chained'', ''e'', 2) AS s')) LAYOUT(FLAT()) LIFETIME(0);
SELECT * FROM calling;
--| k	s
--| UInt64	String
--| 5	BB
CREATE DICTIONARY by_name (k UInt64, w String) PRIMARY KEY k SOURCE(CLICKHOUSE(QUERY 'SELECT 9 AS z, ''7'' AS w, ''8'' AS k')) LAYOUT(FLAT()) LIFETIME(0);
SELECT * FROM by_name;
--| k	w
--| UInt64	String
--| 8	7
CREATE DICTIONARY by_place (w String, k UInt64) PRIMARY KEY k SOURCE(CLICKHOUSE(QUERY 'SELECT 7 AS a, 8 AS b')) LAYOUT(FLAT()) LIFETIME(0);
SELECT * FROM by_place;
--| k	w
--| UInt64	String
--| 7	8
CREATE DICTIONARY narrow (k UInt64, w String, x String) PRIMARY KEY k SOURCE(CLICKHOUSE(QUERY 'SELECT 7 AS a, 8 AS b')) LAYOUT(FLAT()) LIFETIME(0);
SELECT * FROM narrow;
--! 20
CREATE DICTIONARY with_null (k UInt64, w String) PRIMARY KEY k SOURCE(CLICKHOUSE(TABLE t)) LAYOUT(FLAT()) LIFETIME(0);
SELECT * FROM with_null;
--! 349
CREATE DICTIONARY no_column (k UInt64, z String) PRIMARY KEY k SOURCE(CLICKHOUSE(TABLE t)) LAYOUT(FLAT()) LIFETIME(0);
SELECT dictGet(no_column, 'z', 1);
--! 47
CREATE DICTIONARY no_table (k UInt64, z String) PRIMARY KEY k SOURCE(CLICKHOUSE(TABLE later)) LAYOUT(FLAT()) LIFETIME(0);
SELECT dictGet(no_table, 'z', number) FROM numbers(1);
--! 60
CREATE TABLE later ENGINE = Memory AS SELECT 1 AS k, 'now' AS z;
SYSTEM RELOAD DICTIONARY no_table;
SELECT dictGet(no_table, 'z', 1) AS a;
--| a
--| String
--| now

-- case dictionaries/reload
CREATE TABLE t (k UInt64, v String) ENGINE = MergeTree ORDER BY k;
CREATE DICTIONARY d (k UInt64, v String) PRIMARY KEY k SOURCE(CLICKHOUSE(TABLE t)) LAYOUT(HASHED()) LIFETIME(MIN 1000 MAX 2000) COMMENT 'words';
INSERT INTO t VALUES (1, 'one');
SELECT status, element_count, comment FROM system.dictionaries WHERE database = currentDatabase();
--| status	element_count	comment
--| Enum8(\'NOT_LOADED\' = 0, \'LOADED\' = 1, \'FAILED\' = 2, \'LOADING\' = 3, \'FAILED_AND_RELOADING\' = 4, \'LOADED_AND_RELOADING\' = 5, \'NOT_EXIST\' = 6)	UInt64	String
--| NOT_LOADED	0	words
SELECT dictGet(d, 'v', 1) AS a;
--| a
--| String
--| one
INSERT INTO t VALUES (2, 'two');
SELECT dictHas(d, 2) AS a;
--| a
--| UInt8
--| 0
SYSTEM RELOAD DICTIONARY d;
SELECT status, element_count, lifetime_min, lifetime_max, source FROM system.dictionaries WHERE database = currentDatabase();
--| status	element_count	lifetime_min	lifetime_max	source
--| Enum8(\'NOT_LOADED\' = 0, \'LOADED\' = 1, \'FAILED\' = 2, \'LOADING\' = 3, \'FAILED_AND_RELOADING\' = 4, \'LOADED_AND_RELOADING\' = 5, \'NOT_EXIST\' = 6)	UInt64	UInt64	UInt64	String
--| LOADED	2	1000	2000	ClickHouse: conformance.t
SELECT dictHas(d, 2) AS a;
--| a
--| UInt8
--| 1
INSERT INTO t VALUES (3, 'three');
SYSTEM RELOAD DICTIONARY 'd';
SELECT count() FROM d;
--| count()
--| UInt64
--| 3
INSERT INTO t VALUES (4, 'four');
SYSTEM RELOAD DICTIONARIES;
SELECT count() FROM d;
--| count()
--| UInt64
--| 4
SYSTEM RELOAD DICTIONARY nope;
--! 36
CREATE OR REPLACE DICTIONARY d (k UInt64, v String EXPRESSION upper(v)) PRIMARY KEY k SOURCE(CLICKHOUSE(TABLE t)) LAYOUT(HASHED()) LIFETIME(0);
SELECT dictGet(d, 'v', 1) AS a;
--| a
--| String
--| ONE

-- case dictionaries/as-tables
CREATE TABLE t (k UInt64, v String) ENGINE = MergeTree ORDER BY k;
INSERT INTO t VALUES (1, 'one'), (2, 'two');
CREATE DICTIONARY d (k UInt64, v String DEFAULT '?') PRIMARY KEY k SOURCE(CLICKHOUSE(TABLE t)) LAYOUT(FLAT()) LIFETIME(0);
SELECT number, v FROM numbers(4) AS n INNER JOIN d ON n.number = d.k ORDER BY number;
--| number	v
--| UInt64	String
--| 1	one
--| 2	two
SELECT number, v FROM numbers(4) AS n LEFT JOIN d ON n.number = d.k ORDER BY number;
--| number	v
--| UInt64	String
--| 0	
--| 1	one
--| 2	two
--| 3	
SELECT number FROM numbers(4) WHERE number IN (SELECT k FROM d) ORDER BY number;
--| number
--| UInt64
--| 1
--| 2
SELECT * FROM dictionary('d') WHERE k = 2;
--| k	v
--| UInt64	String
--| 2	two
SELECT v FROM dictionary(d) ORDER BY k;
--| v
--| String
--| one
--| two
SELECT * FROM dictionary('nope');
--! 36
SELECT * FROM d FINAL;
--! 181
CREATE TABLE e (v String, k UInt64) ENGINE = Dictionary(conformance.d);
SELECT * FROM e ORDER BY k;
--| v	k
--| String	UInt64
--| one	1
--| two	2
CREATE TABLE wrong (v Int8) ENGINE = Dictionary(conformance.d);
--! 8
CREATE TABLE lost (v String) ENGINE = Dictionary(nope);
--! 36
CREATE TABLE copy AS d;
--! 80
INSERT INTO d VALUES (3, 'three');
--! 48
INSERT INTO e VALUES ('three', 3);
--! 48
TRUNCATE TABLE d;
--! 62
ALTER TABLE d ADD COLUMN z Int8;
--! 48
OPTIMIZE TABLE d;
--! 48
SELECT name, engine FROM system.tables WHERE database = currentDatabase() ORDER BY name;
--| name	engine
--| String	String
--| d	Dictionary
--| e	Dictionary
--| t	MergeTree
DROP DICTIONARY d;
--! 630
DROP DICTIONARY e;
DROP DICTIONARY d;

-- case dictionaries/statements
CREATE TABLE t (k UInt64, p UInt64, s Date, e Date) ENGINE = Memory;
CREATE DICTIONARY d (k UInt64, p UInt64 DEFAULT 0 HIERARCHICAL, w String INJECTIVE DEFAULT 'x' EXPRESSION toString(k + 1)) PRIMARY KEY k SOURCE(clickhouse(table 't' where 'k > 0')) LAYOUT(flat(max_array_size 50)) LIFETIME(300) SETTINGS(max_threads = 1) COMMENT 'hi';
SHOW CREATE DICTIONARY d;
--| statement
--| String
--| CREATE DICTIONARY conformance.d\n(\n    `k` UInt64,\n    `p` UInt64 DEFAULT 0 HIERARCHICAL,\n    `w` String DEFAULT \'x\' EXPRESSION toString(k + 1) INJECTIVE\n)\nPRIMARY KEY k\nSOURCE(CLICKHOUSE(TABLE \'t\' WHERE \'k > 0\'))\nLIFETIME(MIN 0 MAX 300)\nLAYOUT(FLAT(MAX_ARRAY_SIZE 50))\nSETTINGS(max_threads = 1)\nCOMMENT \'hi\'
CREATE DICTIONARY r (k UInt64, s Date, e Date, p UInt64) PRIMARY KEY k RANGE(MIN s MAX e) LIFETIME(MAX 9 MIN 1) LAYOUT(RANGE_HASHED) SOURCE(CLICKHOUSE(TABLE t));
SHOW CREATE TABLE r;
--| statement
--| String
--| CREATE DICTIONARY conformance.r\n(\n    `k` UInt64,\n    `s` Date,\n    `e` Date,\n    `p` UInt64\n)\nPRIMARY KEY k\nSOURCE(CLICKHOUSE(TABLE t))\nLIFETIME(MIN 1 MAX 9)\nLAYOUT(RANGE_HASHED)\nRANGE(MIN s MAX e)
SELECT create_table_query, engine_full FROM system.tables WHERE database = currentDatabase() AND name = 'r';
--| create_table_query	engine_full
--| String	String
--| CREATE DICTIONARY conformance.r (`k` UInt64, `s` Date, `e` Date, `p` UInt64) PRIMARY KEY k SOURCE(CLICKHOUSE(TABLE t)) LIFETIME(MIN 1 MAX 9) LAYOUT(RANGE_HASHED) RANGE(MIN s MAX e)	
CREATE DICTIONARY d (k UInt64) PRIMARY KEY k SOURCE(NULL()) LAYOUT(FLAT()) LIFETIME(0);
--! 387
CREATE DICTIONARY t (k UInt64) PRIMARY KEY k SOURCE(NULL()) LAYOUT(FLAT()) LIFETIME(0);
--! 57
CREATE DICTIONARY IF NOT EXISTS d (k UInt64) PRIMARY KEY k SOURCE(NULL()) LAYOUT(FLAT()) LIFETIME(0);
SHOW DICTIONARIES;
--| name
--| String
--| d
--| r
SHOW DICTIONARIES LIKE 'r%';
--| name
--| String
--| r
SHOW TABLES;
--| name
--| String
--| d
--| r
--| t
EXISTS DICTIONARY d;
--| result
--| UInt8
--| 1
EXISTS DICTIONARY t;
--| result
--| UInt8
--| 0
EXISTS TABLE d;
--| result
--| UInt8
--| 1
SHOW CREATE DICTIONARY t;
--! 36
RENAME DICTIONARY t TO u;
--! 630
CREATE OR REPLACE DICTIONARY t (k UInt64) PRIMARY KEY k SOURCE(NULL()) LAYOUT(FLAT()) LIFETIME(0);
--! 80
RENAME DICTIONARY d TO d2;
SELECT dictHas(d, 1);
--! 36
SELECT dictHas(d2, 1) AS a;
--| a
--| UInt8
--| 0
EXCHANGE DICTIONARIES d2 AND r;
DESCRIBE r;
--| name	type	default_type	default_expression	comment	codec_expression	ttl_expression
--| String	String	String	String	String	String	String
--| k	UInt64					
--| p	UInt64					
--| w	String					
DETACH TABLE r;
--! 520
DETACH DICTIONARY r;
SELECT dictHas(r, 1);
--! 36
ATTACH DICTIONARY r;
SELECT dictHas(r, 1) AS a;
--| a
--| UInt8
--| 0
DROP TABLE t;
--! 630
RENAME TABLE t TO u;
--! 630
DROP DICTIONARY t;
--! 80
DROP DICTIONARY nope;
--! 60
DROP DICTIONARY IF EXISTS nope;
DROP DICTIONARY r;
DROP TABLE d2;
--! 520
DROP TABLE t;
--! 630

-- case dictionaries/bad-definitions
CREATE DICTIONARY d (k UInt64, w String) PRIMARY KEY k SOURCE(NULL()) LAYOUT(HASHED());
--! 489
CREATE DICTIONARY d (k UInt64, w String) PRIMARY KEY k LAYOUT(HASHED()) LIFETIME(0);
--! 489
CREATE DICTIONARY d (k UInt64, w String) PRIMARY KEY k SOURCE(NULL()) LIFETIME(0);
--! 489
CREATE DICTIONARY d (k UInt64, w String) SOURCE(NULL()) LAYOUT(HASHED()) LIFETIME(0);
--! 489
CREATE DICTIONARY d (k UInt64, w String) PRIMARY KEY z SOURCE(NULL()) LAYOUT(HASHED()) LIFETIME(0);
--! 489
CREATE DICTIONARY d (k UInt64, w String) PRIMARY KEY k, w SOURCE(NULL()) LAYOUT(FLAT()) LIFETIME(0);
--! 489
CREATE DICTIONARY d (k UInt64, w String) PRIMARY KEY k SOURCE(NULL()) LAYOUT(NOPE()) LIFETIME(0);
--! 137
CREATE DICTIONARY d (k UInt64, w String) PRIMARY KEY k SOURCE(NOPE()) LAYOUT(HASHED()) LIFETIME(0);
--! 137
CREATE DICTIONARY d (k UInt64, w String, w Int8) PRIMARY KEY k SOURCE(NULL()) LAYOUT(HASHED()) LIFETIME(0);
--! 36
CREATE DICTIONARY d (k UInt64, w String) PRIMARY KEY k SOURCE(NULL()) LAYOUT(HASHED()) LIFETIME(MIN 5 MAX 1);
--! 36
CREATE DICTIONARY d (k UInt64, w String HIERARCHICAL) PRIMARY KEY k SOURCE(NULL()) LAYOUT(HASHED()) LIFETIME(0);
--! 53
CREATE DICTIONARY d (k String, p UInt64 HIERARCHICAL) PRIMARY KEY k SOURCE(NULL()) LAYOUT(COMPLEX_KEY_HASHED()) LIFETIME(0);
--! 36
CREATE DICTIONARY d (k UInt64, p UInt64 HIERARCHICAL, q UInt64 HIERARCHICAL) PRIMARY KEY k SOURCE(NULL()) LAYOUT(HASHED()) LIFETIME(0);
--! 36
CREATE DICTIONARY d (k UInt64, s String, e String) PRIMARY KEY k SOURCE(NULL()) LAYOUT(RANGE_HASHED()) RANGE(MIN s MAX e) LIFETIME(0);
--! 36
CREATE DICTIONARY d (k UInt64, s Date, e DateTime) PRIMARY KEY k SOURCE(NULL()) LAYOUT(RANGE_HASHED()) RANGE(MIN s MAX e) LIFETIME(0);
--! 36
CREATE DICTIONARY d (k UInt64, s Date) PRIMARY KEY k SOURCE(NULL()) LAYOUT(RANGE_HASHED()) RANGE(MIN s MAX e) LIFETIME(0);
--! 489
SHOW DICTIONARIES;
--| name
--| String

-- case dictionaries/in-tables
CREATE TABLE t (k UInt64, v String) ENGINE = MergeTree ORDER BY k;
INSERT INTO t VALUES (1, 'one'), (2, 'two');
CREATE DICTIONARY d (k UInt64, v String DEFAULT '?') PRIMARY KEY k SOURCE(CLICKHOUSE(TABLE t)) LAYOUT(FLAT()) LIFETIME(0);
CREATE TABLE events (k UInt64, a String DEFAULT dictGet('d', 'v', k), b MATERIALIZED dictHas('d', k), c String DEFAULT dictGet('d', 'v', 2)) ENGINE = MergeTree ORDER BY k;
SHOW CREATE TABLE events;
--| statement
--| String
--| CREATE TABLE conformance.events\n(\n    `k` UInt64,\n    `a` String DEFAULT dictGet(\'conformance.d\', \'v\', k),\n    `b` UInt8 MATERIALIZED dictHas(\'conformance.d\', k),\n    `c` String DEFAULT dictGet(\'conformance.d\', \'v\', 2)\n)\nENGINE = MergeTree\nORDER BY k\nSETTINGS index_granularity = 8192
CREATE MATERIALIZED VIEW counts ENGINE = SummingMergeTree ORDER BY word AS SELECT dictGet('d', 'v', k) AS word, count() AS n FROM events GROUP BY word;
CREATE VIEW worded AS SELECT k, dictGet(d, 'v', k + 1) AS next FROM events;
INSERT INTO events (k) VALUES (1), (1), (3);
SELECT *, b FROM events ORDER BY k;
--| k	a	c	b
--| UInt64	String	String	UInt8
--| 1	one	two	1
--| 1	one	two	1
--| 3	?	two	0
SELECT * FROM counts ORDER BY word;
--| word	n
--| String	UInt64
--| ?	1
--| one	2
SELECT * FROM worded ORDER BY k;
--| k	next
--| UInt64	String
--| 1	two
--| 1	two
--| 3	?
ALTER TABLE events ADD COLUMN late String DEFAULT dictGet('d', 'v', k - 1);
SELECT k, late FROM events ORDER BY k;
--| k	late
--| UInt64	String
--| 1	?
--| 1	?
--| 3	two
ALTER TABLE events ADD COLUMN alias String ALIAS dictGet('d', 'v', k);
SELECT k, alias FROM events WHERE alias != '?' ORDER BY k;
--| k	alias
--| UInt64	String
--| 1	one
--| 1	one
ALTER TABLE events UPDATE a = dictGet('d', 'v', 2) WHERE NOT dictHas('d', k) SETTINGS mutations_sync = 2;
OPTIMIZE TABLE events FINAL;
SELECT * FROM events ORDER BY k;
--| k	a	c	late
--| UInt64	String	String	String
--| 1	one	two	?
--| 1	one	two	?
--| 3	two	two	two
DROP DICTIONARY d;
--! 630
RENAME DICTIONARY d TO d2;
--! 630
CREATE TABLE keyed (k UInt64) ENGINE = MergeTree ORDER BY dictGet('d', 'v', k);
--! 36

-- case nullable_text_as_key
CREATE DICTIONARY d (k UInt64, n UInt8 DEFAULT 9) PRIMARY KEY k SOURCE(CLICKHOUSE(QUERY 'SELECT number AS k, number AS n FROM numbers(2)')) LAYOUT(FLAT()) LIFETIME(0);
SELECT dictGet('d', 'n', x) AS n FROM (SELECT arrayJoin([1, NULL, 5]::Array(Nullable(Int64))) AS x);
--| n
--| Nullable(UInt8)
--| 1
--| \N
--| 9
SELECT dictGet('d', 'n', materialize(toNullable('abc')));
--! 6
SELECT dictGetKeys('d', 'n', materialize(toNullable('abc')));
--! 6
