-- case isValidJSON_1
SELECT j, isValidJSON(j), JSONType(j), JSONLength(j) FROM values('j String', '{"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}', '{"id": "12", "name": 5, "tags": [], "geo": {}}', '{}', '[1, "two", [3]]', 'not json', '');
--| j	isValidJSON(j)	JSONType(j)	JSONLength(j)
--| String	UInt8	Enum8(\'Null\' = 0, \'String\' = 34, \'Array\' = 91, \'Bool\' = 98, \'Double\' = 100, \'Int64\' = 105, \'UInt64\' = 117, \'Object\' = 123)	UInt64
--| {"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}	1	Object	5
--| {"id": "12", "name": 5, "tags": [], "geo": {}}	1	Object	4
--| {}	1	Object	0
--| [1, "two", [3]]	1	Array	3
--| not json	0	Null	0
--| 	0	Null	0

-- case isValidJSON_2
SELECT j, isValidJSON(j) FROM values('j String', '1', '"s"', 'null', '{"a":1,}', '{\'a\':1}', '[1] x', ' [ ] ', '01', 'NaN');
--| j	isValidJSON(j)
--| String	UInt8
--| 1	1
--| "s"	1
--| null	1
--| {"a":1,}	0
--| {\'a\':1}	0
--| [1] x	0
--|  [ ] 	1
--| 01	0
--| NaN	0

-- case JSONHas_1
SELECT j, JSONHas(j, 'id'), JSONHas(j, 'geo', 'lat'), JSONHas(j, 'none'), JSONHas(j, 'tags', 2), JSONHas(j, -3) FROM values('j String', '{"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}', '{"id": "12", "name": 5, "tags": [], "geo": {}}', '{}', '[1, "two", [3]]', 'not json', '');
--| j	JSONHas(j, \'id\')	JSONHas(j, \'geo\', \'lat\')	JSONHas(j, \'none\')	JSONHas(j, \'tags\', 2)	JSONHas(j, -3)
--| String	UInt8	UInt8	UInt8	UInt8	UInt8
--| {"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}	1	1	1	1	1
--| {"id": "12", "name": 5, "tags": [], "geo": {}}	1	0	0	0	1
--| {}	0	0	0	0	0
--| [1, "two", [3]]	0	0	0	0	1
--| not json	0	0	0	0	0
--| 	0	0	0	0	0

-- case JSONLength_1
SELECT j, JSONLength(j, 'tags'), JSONLength(j, 'geo'), JSONLength(j, 'id'), JSONType(j, 'none'), JSONType(j, 'tags') FROM values('j String', '{"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}', '{"id": "12", "name": 5, "tags": [], "geo": {}}', '{}', '[1, "two", [3]]', 'not json', '');
--| j	JSONLength(j, \'tags\')	JSONLength(j, \'geo\')	JSONLength(j, \'id\')	JSONType(j, \'none\')	JSONType(j, \'tags\')
--| String	UInt64	UInt64	UInt64	Enum8(\'Null\' = 0, \'String\' = 34, \'Array\' = 91, \'Bool\' = 98, \'Double\' = 100, \'Int64\' = 105, \'UInt64\' = 117, \'Object\' = 123)	Enum8(\'Null\' = 0, \'String\' = 34, \'Array\' = 91, \'Bool\' = 98, \'Double\' = 100, \'Int64\' = 105, \'UInt64\' = 117, \'Object\' = 123)
--| {"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}	2	2	0	Null	Array
--| {"id": "12", "name": 5, "tags": [], "geo": {}}	0	0	0	Null	Array
--| {}	0	0	0	Null	Null
--| [1, "two", [3]]	0	0	0	Null	Null
--| not json	0	0	0	Null	Null
--| 	0	0	0	Null	Null

-- case JSONType_1
SELECT j, JSONType(j, 'v') FROM values('j String', '{"v": 9007199254740993}', '{"v": -3}', '{"v": 2.75}', '{"v": "41"}', '{"v": true}', '{"v": null}', '{"v": [1]}', '{"v": 18446744073709551615}', '{"v": "x\\n\\u00e9\\ud83d\\ude00"}');
--| j	JSONType(j, \'v\')
--| String	Enum8(\'Null\' = 0, \'String\' = 34, \'Array\' = 91, \'Bool\' = 98, \'Double\' = 100, \'Int64\' = 105, \'UInt64\' = 117, \'Object\' = 123)
--| {"v": 9007199254740993}	Int64
--| {"v": -3}	Int64
--| {"v": 2.75}	Double
--| {"v": "41"}	String
--| {"v": true}	Bool
--| {"v": null}	Null
--| {"v": [1]}	Array
--| {"v": 18446744073709551615}	UInt64
--| {"v": "x\\n\\u00e9\\ud83d\\ude00"}	String

-- case JSONExtractUInt_1
SELECT j, JSONExtractUInt(j, 'v') FROM values('j String', '{"v": 9007199254740993}', '{"v": -3}', '{"v": 2.75}', '{"v": "41"}', '{"v": true}', '{"v": null}', '{"v": [1]}', '{"v": 18446744073709551615}', '{"v": "x\\n\\u00e9\\ud83d\\ude00"}');
--| j	JSONExtractUInt(j, \'v\')
--| String	UInt64
--| {"v": 9007199254740993}	9007199254740993
--| {"v": -3}	0
--| {"v": 2.75}	2
--| {"v": "41"}	41
--| {"v": true}	0
--| {"v": null}	0
--| {"v": [1]}	0
--| {"v": 18446744073709551615}	18446744073709551615
--| {"v": "x\\n\\u00e9\\ud83d\\ude00"}	0

-- case JSONExtractFloat_1
SELECT j, JSONExtractFloat(j, 'v') FROM values('j String', '{"v": 9007199254740993}', '{"v": -3}', '{"v": 2.75}', '{"v": "41"}', '{"v": true}', '{"v": null}', '{"v": [1]}', '{"v": 18446744073709551615}', '{"v": "x\\n\\u00e9\\ud83d\\ude00"}');
--| j	JSONExtractFloat(j, \'v\')
--| String	Float64
--| {"v": 9007199254740993}	9007199254740992
--| {"v": -3}	-3
--| {"v": 2.75}	2.75
--| {"v": "41"}	41
--| {"v": true}	0
--| {"v": null}	0
--| {"v": [1]}	0
--| {"v": 18446744073709551615}	18446744073709552000
--| {"v": "x\\n\\u00e9\\ud83d\\ude00"}	0

-- case JSONExtractBool_1
SELECT j, JSONExtractBool(j, 'v') FROM values('j String', '{"v": 9007199254740993}', '{"v": -3}', '{"v": 2.75}', '{"v": "41"}', '{"v": true}', '{"v": null}', '{"v": [1]}', '{"v": 18446744073709551615}', '{"v": "x\\n\\u00e9\\ud83d\\ude00"}');
--| j	JSONExtractBool(j, \'v\')
--| String	UInt8
--| {"v": 9007199254740993}	1
--| {"v": -3}	1
--| {"v": 2.75}	0
--| {"v": "41"}	0
--| {"v": true}	1
--| {"v": null}	0
--| {"v": [1]}	0
--| {"v": 18446744073709551615}	1
--| {"v": "x\\n\\u00e9\\ud83d\\ude00"}	0

-- case JSONExtractString_1
SELECT j, JSONExtractString(j, 'v') FROM values('j String', '{"v": 9007199254740993}', '{"v": -3}', '{"v": 2.75}', '{"v": "41"}', '{"v": true}', '{"v": null}', '{"v": [1]}', '{"v": 18446744073709551615}', '{"v": "x\\n\\u00e9\\ud83d\\ude00"}');
--| j	JSONExtractString(j, \'v\')
--| String	String
--| {"v": 9007199254740993}	9007199254740993
--| {"v": -3}	-3
--| {"v": 2.75}	2.75
--| {"v": "41"}	41
--| {"v": true}	true
--| {"v": null}	
--| {"v": [1]}	[1]
--| {"v": 18446744073709551615}	18446744073709551615
--| {"v": "x\\n\\u00e9\\ud83d\\ude00"}	x\né😀

-- case JSONExtractRaw_1
SELECT j, JSONExtractRaw(j, 'v') FROM values('j String', '{"v": 9007199254740993}', '{"v": -3}', '{"v": 2.75}', '{"v": "41"}', '{"v": true}', '{"v": null}', '{"v": [1]}', '{"v": 18446744073709551615}', '{"v": "x\\n\\u00e9\\ud83d\\ude00"}');
--| j	JSONExtractRaw(j, \'v\')
--| String	String
--| {"v": 9007199254740993}	9007199254740993
--| {"v": -3}	-3
--| {"v": 2.75}	2.75
--| {"v": "41"}	"41"
--| {"v": true}	true
--| {"v": null}	null
--| {"v": [1]}	[1]
--| {"v": 18446744073709551615}	18446744073709551615
--| {"v": "x\\n\\u00e9\\ud83d\\ude00"}	"x\\né😀"

-- case JSONExtractInt_2
SELECT j, JSONExtractInt(j, 'id'), JSONExtractInt(j, 1), JSONExtractUInt(j, 3, 1), JSONExtractFloat(j, 'geo', 'lat'), JSONExtractBool(j, 'geo', 'ok') FROM values('j String', '{"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}', '{"id": "12", "name": 5, "tags": [], "geo": {}}', '{}', '[1, "two", [3]]', 'not json', '');
--| j	JSONExtractInt(j, \'id\')	JSONExtractInt(j, 1)	JSONExtractUInt(j, 3, 1)	JSONExtractFloat(j, \'geo\', \'lat\')	JSONExtractBool(j, \'geo\', \'ok\')
--| String	Int64	Int64	UInt64	Float64	UInt8
--| {"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}	7	7	0	1.5	1
--| {"id": "12", "name": 5, "tags": [], "geo": {}}	12	12	0	0	0
--| {}	0	0	0	0	0
--| [1, "two", [3]]	0	1	3	0	0
--| not json	0	0	0	0	0
--| 	0	0	0	0	0

-- case JSONExtractRaw_2
SELECT j, JSONExtractRaw(j), JSONExtractRaw(j, 'geo'), JSONExtractRaw(j, 'missing') FROM values('j String', '{"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}', '{"id": "12", "name": 5, "tags": [], "geo": {}}', '{}', '[1, "two", [3]]', 'not json', '');
--| j	JSONExtractRaw(j)	JSONExtractRaw(j, \'geo\')	JSONExtractRaw(j, \'missing\')
--| String	String	String	String
--| {"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}	{"id":7,"name":"Ann","tags":["a","b"],"geo":{"lat":1.5,"ok":true},"none":null}	{"lat":1.5,"ok":true}	
--| {"id": "12", "name": 5, "tags": [], "geo": {}}	{"id":"12","name":5,"tags":[],"geo":{}}	{}	
--| {}	{}		
--| [1, "two", [3]]	[1,"two",[3]]		
--| not json			
--| 			

-- case JSONExtractArrayRaw_1
SELECT j, JSONExtractArrayRaw(j), JSONExtractArrayRaw(j, 'tags') FROM values('j String', '{"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}', '{"id": "12", "name": 5, "tags": [], "geo": {}}', '{}', '[1, "two", [3]]', 'not json', '');
--| j	JSONExtractArrayRaw(j)	JSONExtractArrayRaw(j, \'tags\')
--| String	Array(String)	Array(String)
--| {"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}	[]	['"a"','"b"']
--| {"id": "12", "name": 5, "tags": [], "geo": {}}	[]	[]
--| {}	[]	[]
--| [1, "two", [3]]	['1','"two"','[3]']	[]
--| not json	[]	[]
--| 	[]	[]

-- case JSONExtractKeys_1
SELECT j, JSONExtractKeys(j), JSONExtractKeys(j, 'geo'), JSONKey(j, 2), JSONKey(j, -1) FROM values('j String', '{"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}', '{"id": "12", "name": 5, "tags": [], "geo": {}}', '{}', '[1, "two", [3]]', 'not json', '');
--| j	JSONExtractKeys(j)	JSONExtractKeys(j, \'geo\')	JSONKey(j, 2)	JSONKey(j, -1)
--| String	Array(String)	Array(String)	String	String
--| {"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}	['id','name','tags','geo','none']	['lat','ok']	name	none
--| {"id": "12", "name": 5, "tags": [], "geo": {}}	['id','name','tags','geo']	[]	name	geo
--| {}	[]	[]		
--| [1, "two", [3]]	[]	[]		
--| not json	[]	[]		
--| 	[]	[]		

-- case JSONExtractKeysAndValuesRaw_1
SELECT j, JSONExtractKeysAndValuesRaw(j), JSONExtractKeysAndValuesRaw(j, 'geo') FROM values('j String', '{"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}', '{"id": "12", "name": 5, "tags": [], "geo": {}}', '{}', '[1, "two", [3]]', 'not json', '');
--| j	JSONExtractKeysAndValuesRaw(j)	JSONExtractKeysAndValuesRaw(j, \'geo\')
--| String	Array(Tuple(String, String))	Array(Tuple(String, String))
--| {"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}	[('id','7'),('name','"Ann"'),('tags','["a","b"]'),('geo','{"lat":1.5,"ok":true}'),('none','null')]	[('lat','1.5'),('ok','true')]
--| {"id": "12", "name": 5, "tags": [], "geo": {}}	[('id','"12"'),('name','5'),('tags','[]'),('geo','{}')]	[]
--| {}	[]	[]
--| [1, "two", [3]]	[]	[]
--| not json	[]	[]
--| 	[]	[]

-- case JSONExtractKeys_2
SELECT JSONExtractKeys('{"b": 1, "2": 2, "1": 3, "__proto__": 4}'), JSONExtractInt('{"k": 1, "k": 2}', 'k'), JSONExtractKeysAndValuesRaw('{"z": 1.50, "10": [ 1, 2 ]}');
--| JSONExtractKeys(\'{"b": 1, "2": 2, "1": 3, "__proto__": 4}\')	JSONExtractInt(\'{"k": 1, "k": 2}\', \'k\')	JSONExtractKeysAndValuesRaw(\'{"z": 1.50, "10": [ 1, 2 ]}\')
--| Array(String)	Int64	Array(Tuple(String, String))
--| ['b','2','1','__proto__']	1	[('z','1.5'),('10','[1,2]')]

-- case JSONExtractKeysAndValues_1
SELECT JSONExtractKeysAndValues('{"x": 1, "y": 22}', 'UInt8'), JSONExtractKeysAndValues('{"o": {"p": "q", "r": 2}}', 'o', 'String');
--| JSONExtractKeysAndValues(\'{"x": 1, "y": 22}\', \'UInt8\')	JSONExtractKeysAndValues(\'{"o": {"p": "q", "r": 2}}\', \'o\', \'String\')
--| Array(Tuple(String, UInt8))	Array(Tuple(String, String))
--| [('x',1),('y',22)]	[('p','q'),('r','2')]

-- case JSONExtract_2
SELECT j, JSONExtract(j, 'v', 'UInt8') FROM values('j String', '{"v": 9007199254740993}', '{"v": -3}', '{"v": 2.75}', '{"v": "41"}', '{"v": true}', '{"v": null}', '{"v": [1]}', '{"v": 18446744073709551615}', '{"v": "x\\n\\u00e9\\ud83d\\ude00"}');
--| j	JSONExtract(j, \'v\', \'UInt8\')
--| String	UInt8
--| {"v": 9007199254740993}	0
--| {"v": -3}	0
--| {"v": 2.75}	2
--| {"v": "41"}	41
--| {"v": true}	1
--| {"v": null}	0
--| {"v": [1]}	0
--| {"v": 18446744073709551615}	0
--| {"v": "x\\n\\u00e9\\ud83d\\ude00"}	0

-- case JSONExtract_3
SELECT j, JSONExtract(j, 'v', 'Float32') FROM values('j String', '{"v": 9007199254740993}', '{"v": -3}', '{"v": 2.75}', '{"v": "41"}', '{"v": true}', '{"v": null}', '{"v": [1]}', '{"v": 18446744073709551615}', '{"v": "x\\n\\u00e9\\ud83d\\ude00"}');
--| j	JSONExtract(j, \'v\', \'Float32\')
--| String	Float32
--| {"v": 9007199254740993}	9007199000000000
--| {"v": -3}	-3
--| {"v": 2.75}	2.75
--| {"v": "41"}	41
--| {"v": true}	1
--| {"v": null}	0
--| {"v": [1]}	0
--| {"v": 18446744073709551615}	18446744000000000000
--| {"v": "x\\n\\u00e9\\ud83d\\ude00"}	0

-- case JSONExtract_6
SELECT j, JSONExtract(j, 'v', 'Array(Int8)') FROM values('j String', '{"v": 9007199254740993}', '{"v": -3}', '{"v": 2.75}', '{"v": "41"}', '{"v": true}', '{"v": null}', '{"v": [1]}', '{"v": 18446744073709551615}', '{"v": "x\\n\\u00e9\\ud83d\\ude00"}');
--| j	JSONExtract(j, \'v\', \'Array(Int8)\')
--| String	Array(Int8)
--| {"v": 9007199254740993}	[]
--| {"v": -3}	[]
--| {"v": 2.75}	[]
--| {"v": "41"}	[]
--| {"v": true}	[]
--| {"v": null}	[]
--| {"v": [1]}	[1]
--| {"v": 18446744073709551615}	[]
--| {"v": "x\\n\\u00e9\\ud83d\\ude00"}	[]

-- case JSONExtract_7
SELECT j, JSONExtract(j, 'v', 'LowCardinality(String)') FROM values('j String', '{"v": 9007199254740993}', '{"v": -3}', '{"v": 2.75}', '{"v": "41"}', '{"v": true}', '{"v": null}', '{"v": [1]}', '{"v": 18446744073709551615}', '{"v": "x\\n\\u00e9\\ud83d\\ude00"}');
--| j	JSONExtract(j, \'v\', \'LowCardinality(String)\')
--| String	LowCardinality(String)
--| {"v": 9007199254740993}	9007199254740993
--| {"v": -3}	-3
--| {"v": 2.75}	2.75
--| {"v": "41"}	41
--| {"v": true}	true
--| {"v": null}	
--| {"v": [1]}	[1]
--| {"v": 18446744073709551615}	18446744073709551615
--| {"v": "x\\n\\u00e9\\ud83d\\ude00"}	x\né😀

-- case JSONExtract_8
SELECT j, JSONExtract(j, 'tags', 'Array(String)') FROM values('j String', '{"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}', '{"id": "12", "name": 5, "tags": [], "geo": {}}', '{}', '[1, "two", [3]]', 'not json', '');
--| j	JSONExtract(j, \'tags\', \'Array(String)\')
--| String	Array(String)
--| {"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}	['a','b']
--| {"id": "12", "name": 5, "tags": [], "geo": {}}	[]
--| {}	[]
--| [1, "two", [3]]	[]
--| not json	[]
--| 	[]

-- case JSONExtract_9
SELECT j, JSONExtract(j, 'geo', 'Tuple(lat Float64, ok Bool)') FROM values('j String', '{"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}', '{"id": "12", "name": 5, "tags": [], "geo": {}}', '{}', '[1, "two", [3]]', 'not json', '');
--| j	JSONExtract(j, \'geo\', \'Tuple(lat Float64, ok Bool)\')
--| String	Tuple(lat Float64, ok Bool)
--| {"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}	(1.5,true)
--| {"id": "12", "name": 5, "tags": [], "geo": {}}	(0,false)
--| {}	(0,false)
--| [1, "two", [3]]	(0,false)
--| not json	(0,false)
--| 	(0,false)

-- case JSONExtract_10
SELECT j, JSONExtract(j, 'Tuple(id UInt32, name String)') FROM values('j String', '{"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}', '{"id": "12", "name": 5, "tags": [], "geo": {}}', '{}', '[1, "two", [3]]', 'not json', '');
--| j	JSONExtract(j, \'Tuple(id UInt32, name String)\')
--| String	Tuple(id UInt32, name String)
--| {"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}	(7,'Ann')
--| {"id": "12", "name": 5, "tags": [], "geo": {}}	(12,'5')
--| {}	(0,'')
--| [1, "two", [3]]	(1,'two')
--| not json	(0,'')
--| 	(0,'')

-- case JSONExtract_11
SELECT j, JSONExtract(j, 'Map(String, String)') FROM values('j String', '{"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}', '{"id": "12", "name": 5, "tags": [], "geo": {}}', '{}', '[1, "two", [3]]', 'not json', '');
--| j	JSONExtract(j, \'Map(String, String)\')
--| String	Map(String, String)
--| {"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}	{'id':'7','name':'Ann','tags':'["a","b"]','geo':'{"lat":1.5,"ok":true}','none':''}
--| {"id": "12", "name": 5, "tags": [], "geo": {}}	{'id':'12','name':'5','tags':'[]','geo':'{}'}
--| {}	{}
--| [1, "two", [3]]	{}
--| not json	{}
--| 	{}

-- case JSONExtract_13
SELECT j, JSONExtract(j, 'none', 'Nullable(UInt8)') FROM values('j String', '{"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}', '{"id": "12", "name": 5, "tags": [], "geo": {}}', '{}', '[1, "two", [3]]', 'not json', '');
--| j	JSONExtract(j, \'none\', \'Nullable(UInt8)\')
--| String	Nullable(UInt8)
--| {"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}	\N
--| {"id": "12", "name": 5, "tags": [], "geo": {}}	\N
--| {}	\N
--| [1, "two", [3]]	\N
--| not json	\N
--| 	\N

-- case JSONExtractString_3
SELECT j, k, JSONExtractString(j, k), JSONHas(j, k) FROM values('j Nullable(String), k String', ('{"a": "x"}', 'a'), ('{"a": "x"}', 'A'), (NULL, 'a'));
--| j	k	JSONExtractString(j, k)	JSONHas(j, k)
--| Nullable(String)	String	Nullable(String)	Nullable(UInt8)
--| {"a": "x"}	a	x	1
--| {"a": "x"}	A		0
--| \N	a	\N	\N

-- case JSONArrayLength_1
SELECT j, JSONArrayLength(j) FROM values('j String', '{"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}', '{"id": "12", "name": 5, "tags": [], "geo": {}}', '{}', '[1, "two", [3]]', 'not json', '');
--| j	JSONArrayLength(j)
--| String	Nullable(UInt64)
--| {"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}	\N
--| {"id": "12", "name": 5, "tags": [], "geo": {}}	\N
--| {}	\N
--| [1, "two", [3]]	3
--| not json	\N
--| 	\N

-- case JSON_VALUE_1
SELECT j, JSON_VALUE(j, '$.id'), JSON_VALUE(j, '$.geo.lat'), JSON_VALUE(j, '$.tags[1]'), JSON_VALUE(j, '$.nope') FROM values('j String', '{"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}', '{"id": "12", "name": 5, "tags": [], "geo": {}}', '{}', '[1, "two", [3]]', 'not json', '');
--| j	JSON_VALUE(j, \'$.id\')	JSON_VALUE(j, \'$.geo.lat\')	JSON_VALUE(j, \'$.tags[1]\')	JSON_VALUE(j, \'$.nope\')
--| String	String	String	String	String
--| {"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}	7	1.5	b	
--| {"id": "12", "name": 5, "tags": [], "geo": {}}	12			
--| {}				
--| [1, "two", [3]]				
--| not json				
--| 				

-- case JSON_EXISTS_1
SELECT j, JSON_EXISTS(j, '$.id'), JSON_EXISTS(j, '$.geo.lat'), JSON_EXISTS(j, '$.tags[1]'), JSON_EXISTS(j, '$.nope') FROM values('j String', '{"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}', '{"id": "12", "name": 5, "tags": [], "geo": {}}', '{}', '[1, "two", [3]]', 'not json', '');
--| j	JSON_EXISTS(j, \'$.id\')	JSON_EXISTS(j, \'$.geo.lat\')	JSON_EXISTS(j, \'$.tags[1]\')	JSON_EXISTS(j, \'$.nope\')
--| String	UInt8	UInt8	UInt8	UInt8
--| {"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}	1	1	1	0
--| {"id": "12", "name": 5, "tags": [], "geo": {}}	1	0	0	0
--| {}	0	0	0	0
--| [1, "two", [3]]	0	0	0	0
--| not json	0	0	0	0
--| 	0	0	0	0

-- case JSON_QUERY_2
SELECT j, JSON_QUERY(j, '$.tags[*]'), JSON_VALUE(j, '$.geo'), JSON_VALUE(j, '$[1]'), JSON_VALUE(j, '$."name"') FROM values('j String', '{"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}', '{"id": "12", "name": 5, "tags": [], "geo": {}}', '{}', '[1, "two", [3]]', 'not json', '');
--| j	JSON_QUERY(j, \'$.tags[*]\')	JSON_VALUE(j, \'$.geo\')	JSON_VALUE(j, \'$[1]\')	JSON_VALUE(j, \'$."name"\')
--| String	String	String	String	String
--| {"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}	["a", "b"]			Ann
--| {"id": "12", "name": 5, "tags": [], "geo": {}}				5
--| {}				
--| [1, "two", [3]]			two	
--| not json				
--| 				

-- case simpleJSONHas_1
SELECT j, simpleJSONHas(j, 'd'), simpleJSONExtractUInt(j, 'a'), simpleJSONExtractInt(j, 'd'), simpleJSONExtractFloat(j, 'd') FROM values('j String', '{"a":12,"b":"x\\ty","c":true,"d":-1.5,"e":{"a":3}}', '{"a":"34z","b":5,"c":1}', '{}');
--| j	simpleJSONHas(j, \'d\')	simpleJSONExtractUInt(j, \'a\')	simpleJSONExtractInt(j, \'d\')	simpleJSONExtractFloat(j, \'d\')
--| String	UInt8	UInt64	Int64	Float64
--| {"a":12,"b":"x\\ty","c":true,"d":-1.5,"e":{"a":3}}	1	12	-1	-1.5
--| {"a":"34z","b":5,"c":1}	0	34	0	0
--| {}	0	0	0	0

-- case visitParamHas_1
SELECT j, visitParamHas(j, 'd'), visitParamExtractUInt(j, 'a'), visitParamExtractInt(j, 'd'), visitParamExtractFloat(j, 'd') FROM values('j String', '{"a":12,"b":"x\\ty","c":true,"d":-1.5,"e":{"a":3}}', '{"a":"34z","b":5,"c":1}', '{}');
--| j	visitParamHas(j, \'d\')	visitParamExtractUInt(j, \'a\')	visitParamExtractInt(j, \'d\')	visitParamExtractFloat(j, \'d\')
--| String	UInt8	UInt64	Int64	Float64
--| {"a":12,"b":"x\\ty","c":true,"d":-1.5,"e":{"a":3}}	1	12	-1	-1.5
--| {"a":"34z","b":5,"c":1}	0	34	0	0
--| {}	0	0	0	0

-- case simpleJSONExtractString_1
SELECT j, simpleJSONExtractString(j, 'b'), simpleJSONExtractBool(j, 'c'), simpleJSONExtractRaw(j, 'e'), simpleJSONExtractRaw(j, 'b') FROM values('j String', '{"a":12,"b":"x\\ty","c":true,"d":-1.5,"e":{"a":3}}', '{"a":"34z","b":5,"c":1}', '{}');
--| j	simpleJSONExtractString(j, \'b\')	simpleJSONExtractBool(j, \'c\')	simpleJSONExtractRaw(j, \'e\')	simpleJSONExtractRaw(j, \'b\')
--| String	String	UInt8	String	String
--| {"a":12,"b":"x\\ty","c":true,"d":-1.5,"e":{"a":3}}	x\ty	1	{"a":3}	"x\\ty"
--| {"a":"34z","b":5,"c":1}		0		5
--| {}		0		

-- case visitParamExtractString_1
SELECT j, visitParamExtractString(j, 'b'), visitParamExtractBool(j, 'c'), visitParamExtractRaw(j, 'e'), visitParamExtractRaw(j, 'b') FROM values('j String', '{"a":12,"b":"x\\ty","c":true,"d":-1.5,"e":{"a":3}}', '{"a":"34z","b":5,"c":1}', '{}');
--| j	visitParamExtractString(j, \'b\')	visitParamExtractBool(j, \'c\')	visitParamExtractRaw(j, \'e\')	visitParamExtractRaw(j, \'b\')
--| String	String	UInt8	String	String
--| {"a":12,"b":"x\\ty","c":true,"d":-1.5,"e":{"a":3}}	x\ty	1	{"a":3}	"x\\ty"
--| {"a":"34z","b":5,"c":1}		0		5
--| {}		0		

-- case toJSONString_1
SELECT toJSONString('q"\\/\n é') AS r;
--| r
--| String
--| "q\\"\\\\\\/\\n é"

-- case toJSONString_2
SELECT toJSONString([1, NULL, 3]) AS r;
--| r
--| String
--| [1,null,3]

-- case toJSONString_5
SELECT toJSONString(CAST((1, 'a'), 'Tuple(n UInt8, s String)')) AS r;
--| r
--| String
--| {"n":1,"s":"a"}

-- case toJSONString_7
SELECT toJSONString([nan, inf]) AS r;
--| r
--| String
--| [null,null]

-- case JSONMergePatch_1
SELECT JSONMergePatch('{"a": 1, "b": {"c": 2}}', '{"b": {"d": 3}, "e": [4]}'), JSONMergePatch('{"a": 1}', '{"a": "z"}');
--| JSONMergePatch(\'{"a": 1, "b": {"c": 2}}\', \'{"b": {"d": 3}, "e": [4]}\')	JSONMergePatch(\'{"a": 1}\', \'{"a": "z"}\')
--| String	String
--| {"a":1,"b":{"c":2,"d":3},"e":[4]}	{"a":"z"}

-- case JSONExtractInt_error_1
SELECT JSONExtractInt(5, 'a');
--! 43

-- case JSON_ARRAY_LENGTH_alias_1
SELECT j, JSON_ARRAY_LENGTH(j) FROM values('j String', '{"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}', '{"id": "12", "name": 5, "tags": [], "geo": {}}', '{}', '[1, "two", [3]]', 'not json', '');
--| j	JSON_ARRAY_LENGTH(j)
--| String	Nullable(UInt64)
--| {"id": 7, "name": "Ann", "tags": ["a", "b"], "geo": {"lat": 1.5, "ok": true}, "none": null}	\N
--| {"id": "12", "name": 5, "tags": [], "geo": {}}	\N
--| {}	\N
--| [1, "two", [3]]	3
--| not json	\N
--| 	\N

-- case jsonMergePatch_alias_1
SELECT jsonMergePatch('{"a": 1, "b": {"c": 2}}', '{"b": {"d": 3}, "e": [4]}'), jsonMergePatch('{"a": 1}', '{"a": "z"}');
--| jsonMergePatch(\'{"a": 1, "b": {"c": 2}}\', \'{"b": {"d": 3}, "e": [4]}\')	jsonMergePatch(\'{"a": 1}\', \'{"a": "z"}\')
--| String	String
--| {"a":1,"b":{"c":2,"d":3},"e":[4]}	{"a":"z"}
