-- case inferred_types
SELECT '{"b":1,"a":{"c":"x/y","d":[1,2]},"e":null,"f":{},"g":[],"h":1.0,"i":true,"j":"2020-01-01","k":"2020-01-01 10:00:00","l":"2020-01-01T10:00:00.123Z","m":18446744073709551615,"n":-5,"o":"12","p":1e3}'::JSON j, JSONAllPathsWithTypes(j);
--| j	JSONAllPathsWithTypes(j)
--| JSON	Map(String, String)
--| {"a":{"c":"x\\/y","d":[1,2]},"b":1,"g":[],"h":1,"i":true,"j":"2020-01-01","k":"2020-01-01 10:00:00","l":"2020-01-01 10:00:00.123000000","m":18446744073709551615,"n":-5,"o":"12","p":1000}	{'a.c':'String','a.d':'Array(Nullable(Int64))','b':'Int64','g':'Array(Nullable(String))','h':'Float64','i':'Bool','j':'Date','k':'DateTime','l':'DateTime64(9)','m':'UInt64','n':'Int64','o':'String','p':'Float64'}
SELECT '{"a":18446744073709551616}'::JSON j, JSONAllPathsWithTypes(j);
--! 117
SELECT '{"a":-9223372036854775809}'::JSON j;
--! 117
SELECT '{"a":1e400}'::JSON j;
--! 117
SELECT '{"a":-0,"b":-0.0,"c":1e21,"d":0.1e-7}'::JSON j, JSONAllPathsWithTypes(j);
--| j	JSONAllPathsWithTypes(j)
--| JSON	Map(String, String)
--| {"a":0,"b":-0,"c":1e21,"d":1e-8}	{'a':'Int64','b':'Float64','c':'Float64','d':'Float64'}

-- case duplicates_and_dots
SELECT '{"a":1,"a":2}'::JSON;
--! 117
SELECT '{"a":1,"a":null}'::JSON;
--! 117
SELECT '{"a":null,"a":1}'::JSON;
--! 117
SELECT '{"a":1,"a":{"b":2}}'::JSON j, JSONAllPaths(j);
--| j	JSONAllPaths(j)
--| JSON	Array(String)
--| {"a":1,"a":{"b":2}}	['a','a.b']
SELECT '{"a":{"c":1},"a":{"b":2}}'::JSON j, JSONAllPaths(j);
--! 117
SELECT '{"a.b":1,"a":{"b":2}}'::JSON;
--! 117
SELECT '{"a.b":1,"a":{"c":2},"a b":3,"a-":4,"ab":5,"a/":6,"":7,"x..y":8,"z.":9,".w":10}'::JSON j, JSONAllPaths(j);
--| j	JSONAllPaths(j)
--| JSON	Array(String)
--| {"":7,"":{"w":10},"a b":3,"a-":4,"a":{"b":1,"c":2},"a\\/":6,"ab":5,"x":{"":{"y":8}},"z":{"":9}}	['','.w','a b','a-','a.b','a.c','a/','ab','x..y','z.']
SELECT '{"a":1,"a!":2,"a.b":3}'::JSON j;
--| j
--| JSON
--| {"a":1,"a!":2,"a":{"b":3}}
SELECT '{"":{"a":1}}'::JSON j, JSONAllPaths(j);
--| j	JSONAllPaths(j)
--| JSON	Array(String)
--| {"":{"a":1}}	['.a']
SELECT '{"a":1,"a":2}'::JSON SETTINGS type_json_skip_duplicated_paths=1;
--| CAST(\'{"a":1,"a":2}\', \'JSON\')
--| JSON
--| {"a":1}
SELECT '{"a.b":1,"a":{"b":2}}'::JSON j, JSONAllPaths(j), j.`a%2Eb` SETTINGS json_type_escape_dots_in_keys=1;
--| j	JSONAllPaths(j)	j.a%2Eb
--| JSON	Array(String)	Dynamic
--| {"a.b":1,"a":{"b":2}}	['a%2Eb','a.b']	1

-- case bad_documents
SELECT '[1]'::JSON;
--! 117
SELECT '1'::JSON;
--! 117
SELECT ''::JSON;
--! 117
SELECT 'null'::JSON;
--| CAST(\'null\', \'JSON\')
--| JSON
--| {}
SELECT '{"a":1} x'::JSON;
--! 117
SELECT ' {"a":1} '::JSON;
--| CAST(\' {"a":1} \', \'JSON\')
--| JSON
--| {"a":1}
SELECT '{"a":01}'::JSON;
--! 117
SELECT '{"a":"\\u00e9\\n\\ud83d\\ude00\\u0000"}'::JSON;
--| CAST(\'{"a":"\\\\u00e9\\\\n\\\\ud83d\\\\ude00\\\\u0000"}\', \'JSON\')
--| JSON
--| {"a":"é\\n😀\\u0000"}
SELECT '{"a":"\xff"}'::JSON;
--! 117
SELECT '{"a":"\n"}'::JSON;
--! 117
SELECT 'x'::Nullable(JSON), NULL::Nullable(JSON), '{}'::Nullable(JSON);
--! 117
SELECT length(toString((repeat('{"a":',900)||'1'||repeat('}',900))::JSON));
--| length(toString(CAST(concat(repeat(\'{"a":\', 900), \'1\', repeat(\'}\', 900)), \'JSON\')))
--| UInt64
--| 5401
SELECT length(toString((repeat('{"a":',1010)||'1'||repeat('}',1010))::JSON));
--| length(toString(CAST(concat(repeat(\'{"a":\', 1010), \'1\', repeat(\'}\', 1010)), \'JSON\')))
--| UInt64
--| 6061
SELECT length(toString((repeat('{"a":',1100)||'1'||repeat('}',1100))::JSON));
--! 117

-- case type_parameters
SELECT toTypeName('{}'::JSON(z UInt8, a.b String, `x y` Date, SKIP q.r, SKIP c, SKIP REGEXP 'x.*', max_dynamic_types=3, max_dynamic_paths=10, `skip` Int8, t Tuple(a Int8)));
--! 36
SELECT '{}'::JSON(z UInt8, a.b String, n Nullable(Int8), r Array(Int8), m Map(String,Int8), t Tuple(a Int8), d Dynamic, o JSON(q Int8), e Enum('a','b')) j, JSONAllPaths(j), JSONAllPathsWithTypes(j), empty(j);
--| j	JSONAllPaths(j)	JSONAllPathsWithTypes(j)	empty(j)
--| JSON(`a.b` String, d Dynamic, e Enum8(\'a\' = 1, \'b\' = 2), m Map(String, Int8), n Nullable(Int8), o JSON(q Int8), r Array(Int8), t Tuple(a Int8), z UInt8)	Array(String)	Map(String, String)	UInt8
--| {"a":{"b":""},"d":null,"e":"a","m":{},"n":null,"o":{"q":0},"r":[],"t":{"a":0},"z":0}	['a.b','d','e','m','n','o','r','t','z']	{'a.b':'String','d':'Dynamic','e':'Enum8(\'a\' = 1, \'b\' = 2)','m':'Map(String, Int8)','n':'Nullable(Int8)','o':'JSON(q Int8)','r':'Array(Int8)','t':'Tuple(a Int8)','z':'UInt8'}	0
SELECT '{}'::JSON(max_dynamic_paths=10001);
--! 223
SELECT '{}'::JSON(max_dynamic_types=255);
--! 223
SELECT '{}'::JSON(foo=1);
--! 223
SELECT '{}'::JSON(a Int8, a Int16);
--! 36
SELECT '{}'::JSON(a Int8, SKIP a);
--! 36
SELECT '{}'::JSON(a.b Int8, SKIP a);
--! 36
SELECT '{}'::JSON(ab Int8, SKIP REGEXP 'a');
--| CAST(\'{}\', \'JSON(ab Int8, SKIP REGEXP \\\'a\\\')\')
--| JSON(ab Int8, SKIP REGEXP \'a\')
--| {"ab":0}
SELECT '{}'::JSON(SKIP REGEXP '(');
--! 427
SELECT '{}'::JSON(Int8);
--! 62
SELECT 1::Dynamic(max_types=255);
--! 223
SELECT 1::Dynamic(foo=2);
--! 223

-- case skipped_paths
SELECT '{"a":{"b":1},"ab":2,"c":{"a":1},"xay":3}'::JSON(SKIP a), '{"a":{"b":1},"ab":2,"c":{"a":1},"xay":3,"z":1}'::JSON(SKIP REGEXP 'a'), '{"a":{"b":1},"ab":2,"c":[{"a":1}]}'::JSON(SKIP REGEXP '^a$');
--| CAST(\'{"a":{"b":1},"ab":2,"c":{"a":1},"xay":3}\', \'JSON(SKIP a)\')	CAST(\'{"a":{"b":1},"ab":2,"c":{"a":1},"xay":3,"z":1}\', \'JSON(SKIP REGEXP \\\'a\\\')\')	CAST(\'{"a":{"b":1},"ab":2,"c":[{"a":1}]}\', \'JSON(SKIP REGEXP \\\'^a$\\\')\')
--| JSON(SKIP a)	JSON(SKIP REGEXP \'a\')	JSON(SKIP REGEXP \'^a$\')
--| {"ab":2,"c":{"a":1},"xay":3}	{"z":1}	{"ab":2,"c":[{"a":1}]}

-- case typed_paths
SELECT '{"a":"12","b":12,"c":{"x":1},"d":null,"e":1.5,"f":[1,"2"],"g":1600000000,"h":true}'::JSON(a UInt8, b String, c String, d Int8, e Decimal(5,2), f Array(Int8), g DateTime, h Int8);
--| CAST(\'{"a":"12","b":12,"c":{"x":1},"d":null,"e":1.5,"f":[1,"2"],"g":1600000000,"h":true}\', \'JSON(a UInt8, b String, c String, d Int8, e Decimal(5, 2), f Array(Int8), g DateTime, h Int8)\')
--| JSON(a UInt8, b String, c String, d Int8, e Decimal(5, 2), f Array(Int8), g DateTime, h Int8)
--| {"a":12,"b":"12","c":"{\\"x\\":1}","d":0,"e":1.5,"f":[1,2],"g":"2020-09-13 12:26:40","h":1}
SELECT '{"a":"x"}'::JSON(a UInt8);
--! 117
SELECT '{"a":300}'::JSON(a UInt8);
--! 117
SELECT '{"a":1.5}'::JSON(a UInt8);
--| CAST(\'{"a":1.5}\', \'JSON(a UInt8)\')
--| JSON(a UInt8)
--| {"a":1}
SELECT '{"a":-1}'::JSON(a UInt8);
--! 117
SELECT '{"a":"x"}'::JSON(a Nullable(UInt8));
--! 117
SELECT '{"a":{"b":1}}'::JSON(a UInt8);
--! 117
SELECT '{"a":1}'::JSON(a.b UInt8);
--| CAST(\'{"a":1}\', \'JSON(`a.b` UInt8)\')
--| JSON(`a.b` UInt8)
--| {"a":1,"a":{"b":0}}
SELECT '{"a":[1,"x"]}'::JSON(a Array(UInt8));
--! 117
SELECT '{"a":"x"}'::JSON(a UInt8) SETTINGS type_json_skip_invalid_typed_paths=1;
--| CAST(\'{"a":"x"}\', \'JSON(a UInt8)\')
--| JSON(a UInt8)
--| {"a":0}
SELECT '{"a":1,"a":2}'::JSON(a UInt8);
--! 117

-- case subcolumns
SELECT '{"a":{"b":1,"c":[{"x":1}]},"z":2}'::JSON(max_dynamic_paths=8,max_dynamic_types=4, a.t Int8, SKIP a.s) j, j.^a, j.a, j.a.b, j.a.b.:Int64, j.a.b.:String, j.a.c, j.a.c[], j.a.c[].x, j.a.c[].x.:Int64, j.a.t, j.a.c[].^x, j.a.b::String, j.^z, dynamicType(j.a.c), j.a.c.:`Array(JSON)`;
--| j	j.^`a`	j.a	j.a.b	j.a.b.:`Int64`	j.a.b.:`String`	j.a.c	j.a.c.:`Array(JSON)`	j.a.c.:`Array(JSON)`.x	j.a.c.:`Array(JSON)`.x.:`Int64`	j.a.t	j.a.c.:`Array(JSON)`.^`x`	CAST(j.a.b, \'String\')	j.^`z`	dynamicType(j.a.c)	j.a.c.:`Array(JSON)`
--| JSON(max_dynamic_types=4, max_dynamic_paths=8, `a.t` Int8, SKIP `a.s`)	JSON(max_dynamic_types=4, max_dynamic_paths=8, t Int8, SKIP `a.s`)	Dynamic(max_types=4)	Dynamic(max_types=4)	Nullable(Int64)	Nullable(String)	Dynamic(max_types=4)	Array(JSON(max_dynamic_types=2, max_dynamic_paths=2))	Array(Dynamic(max_types=2))	Array(Nullable(Int64))	Int8	Array(JSON(max_dynamic_types=2, max_dynamic_paths=2))	String	JSON(max_dynamic_types=4, max_dynamic_paths=8, SKIP `a.s`)	LowCardinality(String)	Array(JSON(max_dynamic_types=2, max_dynamic_paths=2))
--| {"a":{"b":1,"c":[{"x":1}],"t":0},"z":2}	{"b":1,"c":[{"x":1}],"t":0}	\N	1	1	\N	['{"x":1}']	['{"x":1}']	[1]	[1]	0	['{}']	1	{}	Array(JSON(max_dynamic_types=2, max_dynamic_paths=2))	['{"x":1}']
SELECT '{"a":{"b":1,"c":[[{"x":1}]]},"z":2}'::JSON j, j.a.c[][].x, j.@a, j.@z,j.@nope, j.^a.c, getSubcolumn(j,'a.b'), getSubcolumn(j,'^`a`'), getSubcolumn(j,'a.b.:`Int64`'), j.`a.b`, j.a.b.:Int64.null, j.a.c[].size0,j.a.c[1], j['z'], j['a']['b'], tupleElement(j,'z'), (j).z;
--! 43
SELECT j.a.Int64, j.t.x, j.t.y, j.r.size0, j.t, j.r.:Int64 FROM (SELECT '{"a":1}'::JSON(t Tuple(x Int8), r Array(Int8)) j);
--! 47

-- case casts
SELECT map('a',1,'b.c',2)::JSON, (1,'x')::Tuple(a Int8,b String)::JSON j, JSONAllPathsWithTypes(j), '{"a":1}'::JSON::JSON(a String), '{"a":1}'::JSON(a Int8)::JSON k, dynamicType(k.a);
--| CAST(map(\'a\', 1, \'b.c\', 2), \'JSON\')	j	JSONAllPathsWithTypes(j)	CAST(CAST(\'{"a":1}\', \'JSON\'), \'JSON(a String)\')	k	dynamicType(k.a)
--| JSON	JSON	Map(String, String)	JSON(a String)	JSON	LowCardinality(String)
--| {"a":1,"b":{"c":2}}	{"a":1,"b":"x"}	{'a':'Int64','b':'String'}	{"a":"1"}	{"a":1}	Int64
SELECT (1,2)::JSON;
--! 117
SELECT [1]::Array(Int8)::JSON;
--! 53
SELECT toInt8(1)::JSON;
--! 53
SELECT '{"a":1}'::JSON::Map(String,Int8);
--! 53
SELECT '{"a":1}'::JSON::Tuple(a Int8);
--! 53
SELECT '{"a":1}'::JSON::Int8;
--! 43

-- case functions
SELECT length('{}'::JSON);
--! 43
SELECT JSON_VALUE('{"a":1}'::JSON,'$.a');
--! 43
SELECT JSONExtract('{"a":{"b":1},"c":[1]}','a','JSON'), JSONExtract('{"c":[1]}','c','Dynamic') d, dynamicType(d), JSONExtract('{"c":1}','c','Variant(String,Int8)'), JSONExtract('1','JSON');
--| JSONExtract(\'{"a":{"b":1},"c":[1]}\', \'a\', \'JSON\')	d	dynamicType(d)	JSONExtract(\'{"c":1}\', \'c\', \'Variant(String,Int8)\')	JSONExtract(\'1\', \'JSON\')
--| JSON	Dynamic	LowCardinality(String)	Variant(Int8, String)	JSON
--| {"b":1}	[1]	Array(Nullable(Int64))	1	{}
SELECT j FROM (SELECT arrayJoin(['{"a":2}','{"a":10}','{"a":"x"}','{}','{"b":1}','{"a":2,"b":1}','{"a":1.5}','{"a":-1}'])::JSON j) ORDER BY j;
--| j
--| JSON
--| {}
--| {"a":1.5}
--| {"a":-1}
--| {"a":2}
--| {"a":2,"b":1}
--| {"a":10}
--| {"a":"x"}
--| {"b":1}
SELECT j,count() FROM (SELECT arrayJoin(['{"a":2}','{"a":2}'])::JSON j) GROUP BY j;
--| j	count()
--| JSON	UInt64
--| {"a":2}	2

-- case output_formats
SELECT '{"a":{"b":[1,{"c":1}],"d":[{"e":1}],"f":[1,2]},"s":"q\\"t\'"}'::JSON j, j.a.f f, j.s s, j.n n, '{}'::JSON e FORMAT PrettyJSONEachRow;
--| {
--|     "j": {
--|         "a": {
--|             "b": [1,{
--|                     "c": 1
--|                 }],
--|             "d": [
--|                 {
--|                     "e": 1
--|                 }
--|             ],
--|             "f": [1,2]
--|         },
--|         "s": "q\"t'"
--|     },
--|     "f": [1,2],
--|     "s": "q\"t'",
--|     "n": null,
--|     "e": {
--|
--|     }
--| }
SELECT '{"a":1,"s":"q\\"t\'"}'::JSON j, j.a a, j.s s, j.n n, [j.s,j.n] r FORMAT CSV;
--| "{""a"":1,""s"":""q\""t'""}",1,"q""t'",\N,"['q""t\'',NULL]"
SELECT '{"a":1,"s":"q\\"t\'"}'::JSON j, j.a a, j.s s, j.n n FORMAT Values;
--" "('{\"a\":1,\"s\":\"q\\\\\"t\\'\"}',1,'q\"t\\'',NULL)"
SELECT '{"a":1,"s":"q\\"t\'"}'::JSON j, j.a a, j.s s, j.n n FORMAT JSONStringsEachRow;
--| {"j":"{\"a\":1,\"s\":\"q\\\"t'\"}","a":"1","s":"q\"t'","n":"ᴺᵁᴸᴸ"}

-- case more_subcolumns
SELECT j, JSONAllPathsWithTypes(j) FROM (SELECT arrayJoin(['{"a":1.5}','{"a":2}','{"a":"x"}','{"a":"2020-01-01"}','{"a":true}','{"a":3}'])::JSON j);
--| j	JSONAllPathsWithTypes(j)
--| JSON	Map(String, String)
--| {"a":1.5}	{'a':'Float64'}
--| {"a":2}	{'a':'Int64'}
--| {"a":"x"}	{'a':'String'}
--| {"a":"2020-01-01"}	{'a':'String'}
--| {"a":true}	{'a':'Bool'}
--| {"a":3}	{'a':'Int64'}
SELECT '{"a":{"b":1,"c":[[{"x":1}]]},"z":2}'::JSON j, j.a.c[][].x, j.@a, j.@z,j.@nope, j.^a.c, getSubcolumn(j,'a.b'), getSubcolumn(j,'^`a`'), getSubcolumn(j,'a.b.:`Int64`'), j.`a.b`, j.a.b.:Int64.null, j.a.c[].size0,j.a.c[1];
--| j	j.a.c.:`Array(Array(JSON))`.x	j.@`a`	j.@`z`	j.@`nope`	j.^`a`.c	getSubcolumn(j, \'a.b\')	getSubcolumn(j, \'^`a`\')	getSubcolumn(j, \'a.b.:`Int64`\')	j.a.b	j.a.b.:`Int64`.null	j.a.c.:`Array(JSON)`.size0	arrayElement(j.a.c, 1)
--| JSON	Array(Array(Dynamic(max_types=16)))	Dynamic	Dynamic	Dynamic	JSON	Dynamic	JSON	Nullable(Int64)	Dynamic	UInt8	UInt64	Dynamic
--| {"a":{"b":1,"c":[[{"x":1}]]},"z":2}	[[1]]	{"b":1,"c":[[{"x":1}]]}	2	\N	{}	1	{"b":1,"c":[[{"x":1}]]}	1	1	0	0	['{"x":1}']
SELECT '{"a":{"b":1},"z":2}'::JSON j, tupleElement(j,'z'), (j).z, (j).a.b, tupleElement(j,'a');
--| j	tupleElement(j, \'z\')	tupleElement(j, \'z\')	tupleElement(tupleElement(j, \'a\'), \'b\')	tupleElement(j, \'a\')
--| JSON	Dynamic	Dynamic	Dynamic	Dynamic
--| {"a":{"b":1},"z":2}	2	2	1	{"b":1}
SELECT '{"a":[{"b":1}],"z":2}'::JSON j, j.a[1].b, j.a[][1].b, getSubcolumn(j,'z.:Int64');
--| j	tupleElement(arrayElement(j.a, 1), \'b\')	tupleElement(arrayElement(j.a.:`Array(JSON)`, 1), \'b\')	getSubcolumn(j, \'z.:Int64\')
--| JSON	Dynamic	Dynamic(max_types=16)	Dynamic
--| {"a":[{"b":1}],"z":2}	1	1	\N
SELECT j.a.Int64, j.t.x, j.t.y, j.r.size0, j.t, j.o.q, j.o.w, j.^o, j.n.null,j.d.Int64, j.^t FROM (SELECT '{"a":1,"o":{"w":1}}'::JSON(t Tuple(x Int8), r Array(Int8), o JSON(q Int8), n Nullable(Int8), d Dynamic) j);
--| j.a.Int64	j.t.x	j.t.y	j.r.size0	j.t	j.o.q	j.o.w	j.^`o`	j.n.null	j.d.Int64	j.^`t`
--| Dynamic	Int8	Dynamic	UInt64	Tuple(x Int8)	Int8	Dynamic	JSON	UInt8	Nullable(Int64)	JSON
--| \N	0	\N	0	(0)	0	1	{}	1	\N	{}
SELECT j.r.:Int8 FROM (SELECT '{}'::JSON(r Int8) j);
--| j.r.:`Int8`
--| Int8
--| 0
SELECT '{"a":1,"b":"x/y","c":{"d":2}}'::JSON j, toString(j), j::String, toJSONString(j), [j], (j,1), map('k',j), JSONExtractInt(j,'a'), JSONExtractString(j,'b'), JSONHas(j,'a'), JSONHas(j,'c'), JSONExtractRaw(j,'c'), JSONExtractRaw(j,'b'), j=j, j<j, empty(j), has(j,'a'), has(j,'c'), has(j,'c.d'), JSONAllValues(j), concat(j,'');
--| j	toString(j)	CAST(j, \'String\')	toJSONString(j)	[j]	(j, 1)	map(\'k\', j)	JSONExtractInt(j, \'a\')	JSONExtractString(j, \'b\')	JSONHas(j, \'a\')	JSONHas(j, \'c\')	JSONExtractRaw(j, \'c\')	JSONExtractRaw(j, \'b\')	equals(j, j)	less(j, j)	empty(j)	has(j, \'a\')	has(j, \'c\')	has(j, \'c.d\')	JSONAllValues(j)	concat(j, \'\')
--| JSON	String	String	String	Array(JSON)	Tuple(JSON, UInt8)	Map(String, JSON)	Int64	String	UInt8	UInt8	String	String	UInt8	UInt8	UInt8	UInt8	UInt8	UInt8	Array(String)	String
--| {"a":1,"b":"x\\/y","c":{"d":2}}	{"a":1,"b":"x\\/y","c":{"d":2}}	{"a":1,"b":"x\\/y","c":{"d":2}}	{"a":1,"b":"x\\/y","c":{"d":2}}	['{"a":1,"b":"x\\/y","c":{"d":2}}']	('{"a":1,"b":"x\\/y","c":{"d":2}}',1)	{'k':'{"a":1,"b":"x\\/y","c":{"d":2}}'}	1	x/y	1	1	{"d":2}	"x/y"	1	0	0	1	1	1	['1','x/y','2']	{"a":1,"b":"x\\/y","c":{"d":2}}
SELECT '{"a":null,"b":[1],"c":"x"}'::JSON(a Nullable(Int8), z Int8) j, JSONAllValues(j);
--| j	JSONAllValues(j)
--| JSON(a Nullable(Int8), z Int8)	Array(String)
--| {"a":null,"b":[1],"c":"x","z":0}	['ᴺᵁᴸᴸ','[1]','x','0']

-- case variant_as_common_type
SELECT [1,'a'], if(1,7,'seven'), if(number=1,[1],'a'), map('a',1,'b','x'), [1,'a',NULL,2.5], [[1],['a']], [1::UInt64,-1], multiIf(number=0,1,number=1,'a',NULL), [(1,'a'),('a',1)], [1,300,'a'],if(number=1,number,-1), if(number=1,1.5,1::Int64) FROM numbers(2);
--! 386
SELECT array(1,'a'), array(array(1),array('a')), array(1,300,'a'), array(toLowCardinality('a'),1), array(1,'a',NULL), if(1,if(1,1,'a'),[1]);
--| [1, \'a\']	[[1], [\'a\']]	[1, 300, \'a\']	[toLowCardinality(\'a\'), 1]	[1, \'a\', NULL]	if(1, if(1, 1, \'a\'), [1])
--| Array(Variant(String, UInt8))	Array(Variant(Array(String), Array(UInt8)))	Array(Variant(String, UInt16, UInt8))	Array(Variant(LowCardinality(String), UInt8))	Array(Variant(String, UInt8))	Variant(Array(UInt8), String, UInt8)
--| [1,'a']	[[1],['a']]	[1,300,'a']	['a',1]	[1,'a',NULL]	1
SELECT [1,'a'];
--! 386
SELECT 1::UInt64 UNION ALL SELECT -1;
--| CAST(\'1\', \'UInt64\')
--| Variant(Int8, UInt64)
--| 1
--| -1
SELECT v, variantType(v), variantElement(v,'String'), v.UInt8, v::String, isNull(v), toString(v), variantElement(v,'Int8',5) FROM (SELECT arrayJoin(array(1,'a',NULL)) v);
--| v	variantType(v)	variantElement(v, \'String\')	v.UInt8	CAST(v, \'String\')	isNull(v)	toString(v)	variantElement(v, \'Int8\', 5)
--| Variant(String, UInt8)	Enum8(\'None\' = -1, \'String\' = 0, \'UInt8\' = 1)	Nullable(String)	Nullable(UInt8)	String	UInt8	String	UInt8
--| 1	UInt8	\N	1	1	0	1	5
--| a	String	a	\N	a	0	a	5
--| \N	None	\N	\N		1		5
SELECT length(v), upper(v) FROM (SELECT arrayJoin(array('b','a')::Array(Variant(String,UInt8))) v);
--| length(v)	upper(v)
--| Nullable(UInt64)	Nullable(String)
--| 1	B
--| 1	A

-- case dynamic_in_expressions
CREATE TABLE t (id UInt8, j JSON) ENGINE=MergeTree ORDER BY id;
INSERT INTO t VALUES (1,'{"n":1,"m":1,"s":"a","r":[1,2]}'),(2,'{"n":2.5,"m":"x","s":"b"}'),(3,'{}');
SELECT coalesce(j.n,0), ifNull(j.n,'z'), if(id=1,j.n,5), [j.n,1], assumeNotNull(j.n), isNullable(j.n), j.r::Array(String), length(j.r), j.r[1], NOT j.n, toDate(j.n), toInt32(j.n), toDecimal32(j.n,1), toDateTime64(j.n,1) FROM t ORDER BY id;
--| coalesce(j.n, 0)	ifNull(j.n, \'z\')	if(equals(id, 1), j.n, 5)	[j.n, 1]	assumeNotNull(j.n)	isNullable(j.n)	CAST(j.r, \'Array(String)\')	length(j.r)	arrayElement(j.r, 1)	not(j.n)	toDate(j.n)	toInt32(j.n)	toDecimal32(j.n, 1)	toDateTime64(j.n, 1)
--| Dynamic	Dynamic	Dynamic	Array(Dynamic)	Dynamic	UInt8	Array(String)	Nullable(UInt64)	Dynamic	Nullable(UInt8)	Date	Int32	Decimal(9, 1)	DateTime64(1)
--| 1	1	1	[1,1]	1	1	['1','2']	2	1	0	1970-01-02	1	1	1970-01-01 00:00:01.0
--| 2.5	2.5	5	[2.5,1]	2.5	1	[]	\N	\N	0	1970-01-03	2	2.5	1970-01-01 00:00:02.5
--| 0	z	5	[NULL,1]	\N	1	[]	\N	\N	\N	1970-01-01	0	0	1970-01-01 00:00:00.0
SELECT j.m=1, j.m+1 FROM t SETTINGS dynamic_throw_on_type_mismatch=0;
--| equals(j.m, 1)	plus(j.m, 1)
--| Nullable(UInt8)	Dynamic
--| 1	2
--| \N	\N
--| \N	\N
SELECT concat(j.m,'!'), toJSONString(j.m), toJSONString([j.m]), format('{}',j.m), materialize(j.m), ignore(j.m) FROM t ORDER BY id;
--| concat(j.m, \'!\')	toJSONString(j.m)	toJSONString([j.m])	format(\'{}\', j.m)	materialize(j.m)	ignore(j.m)
--| Nullable(String)	Nullable(String)	String	Nullable(String)	Dynamic	UInt8
--| 1!	1	[1]	1	1	0
--| x!	"x"	["x"]	x	x	0
--| \N	\N	[null]	\N	\N	0
SELECT count(j.m), countIf(j.m, 1), first_value(j.m), any(j.r), anyLast(j.r), anyLast_respect_nulls(j.r) FROM t;
--| count(j.m)	countIf(j.m, 1)	first_value(j.m)	any(j.r)	anyLast(j.r)	anyLast_respect_nulls(j.r)
--| UInt64	UInt64	Dynamic	Dynamic	Dynamic	Dynamic
--| 3	3	1	[1,2]	\N	\N
CREATE TABLE u (d Int8 DEFAULT 5, s String DEFAULT 'q') ENGINE=Memory;
INSERT INTO u SELECT j.n, j.s FROM t;
SELECT * FROM u;
--| d	s
--| Int8	String
--| 1	a
--| 2	b
--| 0	
SELECT j.s::LowCardinality(String), j.n::Bool, j.n::Nullable(Float32), CAST(j.n AS Dynamic(max_types=1)), j.r::Array(Int8),j.n::Variant(Int64,Float64,String) FROM t SETTINGS allow_suspicious_variant_types=1;
--| CAST(j.s, \'LowCardinality(String)\')	CAST(j.n, \'Bool\')	CAST(j.n, \'Nullable(Float32)\')	CAST(j.n, \'Dynamic(max_types = 1)\')	CAST(j.r, \'Array(Int8)\')	CAST(j.n, \'Variant(Int64, Float64, String)\')
--| LowCardinality(String)	Bool	Nullable(Float32)	Dynamic(max_types=1)	Array(Int8)	Variant(Float64, Int64, String)
--| a	true	1	1	[1,2]	1
--| b	true	2.5	2.5	[]	2.5
--| 	false	\N	\N	[]	\N
SELECT j.s::Int8 FROM t ORDER BY id;
--! 6
SELECT j.s::Nullable(Int8), j.n::String FROM t SETTINGS cast_keep_nullable=1;
--| CAST(j.s, \'Nullable(Int8)\')	CAST(j.n, \'String\')
--| Nullable(Int8)	Nullable(String)
--| \N	1
--| \N	2.5
--| \N	\N
SELECT j::JSON(n String, SKIP m), j::Dynamic d, dynamicType(d) FROM t ORDER BY id;
--| CAST(j, \'JSON(n String, SKIP m)\')	d	dynamicType(d)
--| JSON(n String, SKIP m)	Dynamic	LowCardinality(String)
--| {"n":"1","r":[1,2],"s":"a"}	{"m":1,"n":1,"r":[1,2],"s":"a"}	JSON
--| {"n":"2.5","s":"b"}	{"m":"x","n":2.5,"s":"b"}	JSON
--| {"n":""}	{}	JSON
SELECT has([1,2],j.n) FROM t ORDER BY id;
--| has([1, 2], j.n)
--| UInt8
--| 1
--| 0
--| 0
SELECT arraySort(j.r.:`Array(Nullable(Int64))`), arrayStringConcat(j.r), arraySum(j.r) FROM t ORDER BY id;
--! 43

-- case typed_containers
SELECT '{"a":[1,null],"t":{"x":null},"m":{"k":1},"b":"true","d":"2020-01-01T10:00:00Z","f":"1.5","u":1,"tt":[1,2]}'::JSON(a Array(Int8), t Tuple(x Int8,y Int8), m Map(String,String), d DateTime64(3), f Float32, u Bool, tt Tuple(Int8,Int8));
--| CAST(\'{"a":[1,null],"t":{"x":null},"m":{"k":1},"b":"true","d":"2020-01-01T10:00:00Z","f":"1.5","u":1,"tt":[1,2]}\', \'JSON(a Array(Int8), t Tuple(x Int8, y Int8), m Map(String, String), d DateTime64(3), f Float32, u Bool, tt Tuple(Int8, Int8))\')
--| JSON(a Array(Int8), d DateTime64(3), f Float32, m Map(String, String), t Tuple(x Int8, y Int8), tt Tuple(Int8, Int8), u Bool)
--| {"a":[1,0],"b":"true","d":"2020-01-01 10:00:00.000","f":1.5,"m":{"k":"1"},"t":{"x":0,"y":0},"tt":[1,2],"u":true}
SELECT '{"b":"true"}'::JSON(b Bool);
--! 117
SELECT '{"t":{"x":"q","y":1}}'::JSON(t Tuple(x Int8,y Int8));
--! 117
SELECT '{"t":{"k":"q"}}'::JSON(t Map(String,Int8));
--! 117
SELECT '{"t":18000}'::JSON(t Date);
--! 117
SELECT '{"t":1600000000123}'::JSON(t DateTime64(3)), '{"t":"1600000000"}'::JSON(t DateTime);
--| CAST(\'{"t":1600000000123}\', \'JSON(t DateTime64(3))\')	CAST(\'{"t":"1600000000"}\', \'JSON(t DateTime)\')
--| JSON(t DateTime64(3))	JSON(t DateTime)
--| {"t":"2020-09-13 12:26:40.123"}	{"t":"2020-09-13 12:26:40"}
SELECT '{"a":{"b":1},"a":2}'::JSON, '{"a":1,"a":{"b":2}}'::JSON(a Int8);
--| CAST(\'{"a":{"b":1},"a":2}\', \'JSON\')	CAST(\'{"a":1,"a":{"b":2}}\', \'JSON(a Int8)\')
--| JSON	JSON(a Int8)
--| {"a":2,"a":{"b":1}}	{"a":1,"a":{"b":2}}
SELECT '{"a":[{"b":1,"b":2}]}'::JSON;
--! 117

-- case inference_settings_and_type_codes
SELECT '{"a":"2020-01-01","b":"2020-01-01 10:00:00","c":"12"}'::JSON j, JSONAllPathsWithTypes(j) SETTINGS input_format_try_infer_dates=0, input_format_try_infer_datetimes=0, input_format_json_try_infer_numbers_from_strings=1;
--| j	JSONAllPathsWithTypes(j)
--| JSON	Map(String, String)
--| {"a":"2020-01-01","b":"2020-01-01 10:00:00","c":"12"}	{'a':'String','b':'String','c':'String'}
SELECT map('a',toDate('2020-01-01'),'b',NULL)::JSON j, JSONAllPathsWithTypes(j), map(1,2)::JSON;
--| j	JSONAllPathsWithTypes(j)	CAST(map(1, 2), \'JSON\')
--| JSON	Map(String, String)	JSON
--| {"a":"2020-01-01"}	{'a':'Date'}	{"1":2}
SELECT hex(formatRow('RowBinary', d)) FROM (SELECT arrayJoin([CAST(true AS Dynamic),toDate(1),toDate32(1),toDateTime(1),toDateTime(1,'UTC'),toDateTime64(1,3),toDateTime64(1,3,'UTC'),toDecimal32(1,2),toDecimal128(1,2),toFixedString('a',1),toUUID('00000000-0000-0000-0000-000000000000'),toIPv4('0.0.0.1'),toIPv6('::'),'a'::Enum8('a'=1),'a'::Enum16('a'=1),INTERVAL 1 DAY,map(1,2),(1,2),tuple(1)::Tuple(a Int8),[1::Dynamic],array(1,'a'),[],1::Int256,1::UInt128,1::Float32,'{}'::JSON(a Int8,SKIP b,SKIP REGEXP 'c')]) d);
--| hex(formatRow(\'RowBinary\', d))
--| String
--| 2D01
--| 0F0100
--| 1001000000
--| 1101000000
--| 120355544301000000
--| 1303E803000000000000
--| 140303555443E803000000000000
--| 19090264000000
--| 1B260264000000000000000000000000000000
--| 160161
--| 1D00000000000000000000000000000000
--| 2801000000
--| 2900000000000000000000000000000000
--| 170101610101
--| 1801016101000100
--| 22060100000000000000
--| 270101010102
--| 1F0201010102
--| 200101610701
--| 1E2B2001150131
--| 1E2A021501020101000161
--| 1E0000
--| 0C0100000000000000000000000000000000000000000000000000000000000000
--| 0501000000000000000000000000000000
--| 0D0000803F
--| 30008008200101610701016201016301016100

-- case arrays
SELECT '{"p00":[1,2.5],"p01":[1,null],"p02":[null],"p03":[[1],[]],"p04":[[1],2],"p05":[{"x":1},2],"p06":[{"x":1},null]}'::JSON AS j, JSONAllPathsWithTypes(j) AS types;
--| j	types
--| JSON	Map(String, String)
--| {"p00":[1,2.5],"p01":[1,null],"p02":[null],"p03":[[1],[]],"p04":[[1],2],"p05":[{"x":1},2],"p06":[{"x":1},null]}	{'p00':'Array(Nullable(Float64))','p01':'Array(Nullable(Int64))','p02':'Array(Nullable(String))','p03':'Array(Array(Nullable(Int64)))','p04':'Array(Dynamic)','p05':'Array(Dynamic)','p06':'Array(Nullable(JSON(max_dynamic_types=16, max_dynamic_paths=256)))'}
SELECT '{"p00":[true,1],"p01":[-1,18446744073709551615],"p02":[1,18446744073709551615],"p03":["2020-01-01","x"],"p04":["2020-01-01","2020-01-01T10:00:00"],"p05":[[1],["x"]],"p06":[[{"x":1}]]}'::JSON AS j, JSONAllPathsWithTypes(j) AS types;
--| j	types
--| JSON	Map(String, String)
--| {"p00":[1,1],"p01":[-1,18446744073709551615],"p02":[1,18446744073709551615],"p03":["2020-01-01","x"],"p04":["2020-01-01 00:00:00","2020-01-01 10:00:00"],"p05":[[1],["x"]],"p06":[[{"x":1}]]}	{'p00':'Array(Nullable(Int64))','p01':'Array(Dynamic)','p02':'Array(Nullable(UInt64))','p03':'Array(Nullable(String))','p04':'Array(Nullable(DateTime))','p05':'Array(Dynamic)','p06':'Array(Array(JSON(max_dynamic_types=16, max_dynamic_paths=256)))'}
SELECT '{"p00":[{}],"p01":[[]],"p02":[[1],null],"p03":[true,"x"],"p04":[1.5,true],"p05":[[1,"a"],[2]],"p06":[1,"2"]}'::JSON AS j, JSONAllPathsWithTypes(j) AS types;
--| j	types
--| JSON	Map(String, String)
--| {"p00":[{}],"p01":[[]],"p02":[[1],[]],"p03":["true","x"],"p04":[1.5,1],"p05":[[1,"a"],[2]],"p06":[1,"2"]}	{'p00':'Array(JSON(max_dynamic_types=16, max_dynamic_paths=256))','p01':'Array(Array(Nullable(String)))','p02':'Array(Array(Nullable(Int64)))','p03':'Array(Nullable(String))','p04':'Array(Nullable(Float64))','p05':'Array(Array(Dynamic))','p06':'Array(Dynamic)'}
SELECT '{"p00":[[1],[2.5]],"p01":[[null],[1]],"p02":[[],1],"p03":[[],null],"p04":[[{"a":1}],[]],"p05":[[{"a":1}],[1]],"p06":[1,"a",null,[1],{"b":1}]}'::JSON AS j, JSONAllPathsWithTypes(j) AS types;
--| j	types
--| JSON	Map(String, String)
--| {"p00":[[1],[2.5]],"p01":[[null],[1]],"p02":[[],1],"p03":[[],[]],"p04":[[{"a":1}],[]],"p05":[[{"a":1}],[1]],"p06":[1,"a",null,[1],{"b":1}]}	{'p00':'Array(Array(Nullable(Float64)))','p01':'Array(Array(Nullable(Int64)))','p02':'Array(Dynamic)','p03':'Array(Array(Nullable(String)))','p04':'Array(Array(JSON(max_dynamic_types=16, max_dynamic_paths=256)))','p05':'Array(Dynamic)','p06':'Array(Dynamic)'}

-- case times
SELECT '{"p00":"2020/01/01","p01":"20200101","p02":"2020-1-1","p03":"1960-01-01","p04":"2200-01-01","p05":"2020-13-01","p06":"2020-01-01 10:00"}'::JSON AS j, JSONAllPathsWithTypes(j) AS types;
--| j	types
--| JSON	Map(String, String)
--| {"p00":"2020-01-01","p01":"20200101","p02":"2020-01-01","p03":"1960-01-01 00:00:00.000000000","p04":"2200-01-01 00:00:00.000000000","p05":"2020-13-01","p06":"2020-01-01 10:00:00"}	{'p00':'Date','p01':'String','p02':'Date','p03':'DateTime64(9)','p04':'DateTime64(9)','p05':'String','p06':'DateTime'}
SELECT '{"p00":"2020-01-01T10:00:00+02:00","p01":"2020-01-01 10:00:00.000","p02":"1960-01-01 10:00:00","p03":"2500-01-01 10:00:00","p04":"1600000000","p05":"10:00:00","p06":"01/02/2020"}'::JSON AS j, JSONAllPathsWithTypes(j) AS types;
--| j	types
--| JSON	Map(String, String)
--| {"p00":"2020-01-01 08:00:00","p01":"2020-01-01 10:00:00.000000000","p02":"1960-01-01 10:00:00.000000000","p03":"2500-01-01 10:00:00","p04":"1600000000","p05":"10:00:00","p06":"2020-02-01 00:00:00"}	{'p00':'DateTime','p01':'DateTime64(9)','p02':'DateTime64(9)','p03':'String','p04':'String','p05':'String','p06':'DateTime'}
SELECT '{"p00":"Jan 5 2020 10:00:00","p01":"2020.01.01","p02":"Mon, 05 Jan 2020 10:00:00 GMT","p03":"2020-01-01T10:00:00.000Z","p04":"1970-01-01 00:00:00","p05":"10.10.10.10"}'::JSON AS j, JSONAllPathsWithTypes(j) AS types;
--| j	types
--| JSON	Map(String, String)
--| {"p00":"2020-01-05 10:00:00","p01":"2020.01.01","p02":"2020-01-05 10:00:00","p03":"2020-01-01 10:00:00.000000000","p04":"1970-01-01 00:00:00","p05":"10.10.10.10"}	{'p00':'DateTime','p01':'String','p02':'DateTime','p03':'DateTime64(9)','p04':'DateTime','p05':'String'}

-- case extracting
SELECT '{"n":1,"s":"x","o":{"r":[1,2]}}'::JSON AS j, JSONHas(j, 'n'), JSONHas(j, 'z'), JSONExtractInt(j, 'n'), JSONExtractFloat(j, 'n'), JSONExtractString(j, 's'), JSONExtractRaw(j, 'o', 'r'), JSONExtractBool(j, 'n'), JSONExtract(j, 'n', 'UInt8');
--| j	JSONHas(j, \'n\')	JSONHas(j, \'z\')	JSONExtractInt(j, \'n\')	JSONExtractFloat(j, \'n\')	JSONExtractString(j, \'s\')	JSONExtractRaw(j, \'o\', \'r\')	JSONExtractBool(j, \'n\')	JSONExtract(j, \'n\', \'UInt8\')
--| JSON	UInt8	UInt8	Int64	Float64	String	String	UInt8	UInt8
--| {"n":1,"o":{"r":[1,2]},"s":"x"}	1	0	1	1	x	[1,2]	1	1

-- case type_of_earlier_rows
SELECT JSONAllPathsWithTypes(arrayJoin(['{"a":[1,"x"]}', '{"a":[1,2]}'])::JSON) AS types;
--| types
--| Map(String, String)
--| {'a':'Array(Dynamic)'}
--| {'a':'Array(Dynamic)'}

-- case max_of_json
SELECT max(arrayJoin(['{"a":2}', '{"a":10}'])::JSON) AS j;
--| j
--| JSON
--| {"a":10}

-- case hash_of_json
SELECT cityHash64('{}'::JSON) AS h;
--| h
--| UInt64
--| 11160318154034397263

-- case dynamic_paths
CREATE TABLE t (id UInt8, j JSON) ENGINE=MergeTree ORDER BY id;
INSERT INTO t VALUES (1,'{"n":1,"m":1,"s":"a","r":[1,2],"f":1.5,"b":true}'),(2,'{"n":2.5,"m":"x","s":"b","r":["x"],"f":2}'),(3,'{}'),(4,'{"n":10,"m":[1],"s":"2020-01-01","b":false}');
SELECT j.n+1 x, dynamicType(x), j.n>1, j.n=1, -j.n, toString(j.n), j.n::String, j.n::Int64, j.n::Nullable(Int64), toInt64(j.n), toFloat64(j.n), isNull(j.n), j.n IS NOT NULL, round(j.n), j.n+j.f FROM t ORDER BY id;
--| x	dynamicType(x)	greater(j.n, 1)	equals(j.n, 1)	negate(j.n)	toString(j.n)	CAST(j.n, \'String\')	CAST(j.n, \'Int64\')	CAST(j.n, \'Nullable(Int64)\')	toInt64(j.n)	toFloat64(j.n)	isNull(j.n)	isNotNull(j.n)	round(j.n)	plus(j.n, j.f)
--| Dynamic	LowCardinality(String)	Nullable(UInt8)	Nullable(UInt8)	Dynamic	String	String	Int64	Nullable(Int64)	Int64	Float64	UInt8	UInt8	Dynamic	Dynamic
--| 2	Int64	0	1	-1	1	1	1	1	1	1	0	1	1	2.5
--| 3.5	Float64	1	0	-2.5	2.5	2.5	2	2	2	2.5	0	1	2	4.5
--| \N	None	\N	\N	\N			0	\N	0	0	1	0	\N	\N
--| 11	Int64	1	0	-10	10	10	10	10	10	10	0	1	10	\N
SELECT j.m+1 FROM t ORDER BY id;
--! 43
SELECT j.m=1 FROM t WHERE id<3 ORDER BY id;
--! 386
SELECT j.s='a' FROM t ORDER BY id;
--| equals(j.s, \'a\')
--| Nullable(UInt8)
--| 1
--| 0
--| \N
--| 0
SELECT j.s='a' FROM t WHERE id<4 ORDER BY id;
--| equals(j.s, \'a\')
--| Nullable(UInt8)
--| 1
--| 0
--| \N
SELECT j.n='1' FROM t ORDER BY id;
--| equals(j.n, \'1\')
--| Nullable(UInt8)
--| 1
--| 0
--| \N
--| 0
SELECT j.m::Int64 FROM t ORDER BY id;
--! 43
SELECT j.m::Nullable(Int64) FROM t ORDER BY id;
--! 43
SELECT accurateCastOrNull(j.m,'Int64'), j.m::String, j.m::Nullable(String) FROM t ORDER BY id;
--| accurateCastOrNull(j.m, \'Int64\')	CAST(j.m, \'String\')	CAST(j.m, \'Nullable(String)\')
--| Nullable(Int64)	String	Nullable(String)
--| 1	1	1
--| \N	x	x
--| \N		\N
--| \N	[1]	[1]
SELECT j.r::Array(String), length(j.r), j.r[1], has(j.r,1) FROM t WHERE id=1 ORDER BY id;
--! 43
SELECT upper(j.s), length(j.s), j.s LIKE 'a%', concat(j.s,'x'), substring(j.s,1,1), empty(j.s), position(j.s,'a'), startsWith(j.s,'a'), replaceAll(j.s,'a','b'), splitByChar('a',j.s), match(j.s,'a'), lower(j.s), hex(j.s), toJSONString(j.s), toTypeName(j.s), cityHash64(j.s), sipHash64(j.s) FROM t WHERE id<4 ORDER BY id;
--| upper(j.s)	length(j.s)	like(j.s, \'a%\')	concat(j.s, \'x\')	substring(j.s, 1, 1)	empty(j.s)	position(j.s, \'a\')	startsWith(j.s, \'a\')	replaceAll(j.s, \'a\', \'b\')	splitByChar(\'a\', j.s)	match(j.s, \'a\')	lower(j.s)	hex(j.s)	toJSONString(j.s)	toTypeName(j.s)	cityHash64(j.s)	sipHash64(j.s)
--| Nullable(String)	Nullable(UInt64)	Nullable(UInt8)	Nullable(String)	Nullable(String)	Nullable(UInt8)	Nullable(UInt64)	Nullable(UInt8)	Nullable(String)	Dynamic	Nullable(UInt8)	Nullable(String)	Nullable(String)	Nullable(String)	String	Nullable(UInt64)	Nullable(UInt64)
--| A	1	1	ax	a	0	1	1	b	['','']	1	a	61	"a"	Dynamic	2603192927274642682	10863254463029944905
--| B	1	0	bx	b	0	0	0	b	['b']	0	b	62	"b"	Dynamic	4947675599669400333	17270894748891556580
--| \N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	Dynamic	\N	\N
SELECT coalesce(j.n,0), ifNull(j.n,'z'), if(id=1,j.n,5), multiIf(id=1,j.n,id=2,'a',NULL), [j.n,1], (j.n,1), map('a',j.n), assumeNotNull(j.n), nullIf(j.n,1) FROM t ORDER BY id;
--! 43
SELECT toNullable(j.n) FROM t ORDER BY id;
--! 43
SELECT j.n IN (1,10) FROM t ORDER BY id;
--! 43
SELECT id FROM t WHERE j.b;
--! 59
SELECT j.b AND 1, NOT j.b, j.b OR 0 FROM t ORDER BY id;
--! 43
SELECT if(j.b,1,2) FROM t ORDER BY id;
--! 43
SELECT j.n BETWEEN 1 AND 3 FROM t ORDER BY id;
--| and(greaterOrEquals(j.n, 1), lessOrEquals(j.n, 3))
--| Nullable(UInt8)
--| 1
--| 1
--| \N
--| 0
SELECT j.n FROM t GROUP BY j.n;
--! 44
SELECT j.n FROM t ORDER BY j.n;
--! 44
SELECT [j.n] a FROM t ORDER BY a;
--! 44
SELECT j.m FROM t ORDER BY j.m SETTINGS allow_suspicious_types_in_order_by=1;
--| j.m
--| Dynamic
--| [1]
--| 1
--| x
--| \N
SELECT j.n FROM t ORDER BY j.n DESC SETTINGS allow_suspicious_types_in_order_by=1;
--| j.n
--| Dynamic
--| 10
--| 1
--| 2.5
--| \N
SELECT DISTINCT j.n FROM t;
--| j.n
--| Dynamic
--| 1
--| 2.5
--| \N
--| 10
SELECT j.n FROM t LIMIT 1 BY j.n;
--| j.n
--| Dynamic
--| 1
--| 2.5
--| \N
--| 10
SELECT count() OVER (PARTITION BY j.n) FROM t;
--! 44
SELECT count() OVER (ORDER BY j.n) FROM t;
--! 44
SELECT count() FROM t a JOIN t b ON a.j.n=b.j.n;
--! 44
SELECT count(j.n), uniq(j.n), uniqExact(j.n), any(j.n), anyLast(j.n), groupArray(j.n), argMax(j.n,id), count(j), uniq(j), any(j), countDistinct(j.n), argMax(j.b,id=3), length(groupUniqArray(j.n)) FROM t;
--| count(j.n)	uniq(j.n)	uniqExact(j.n)	any(j.n)	anyLast(j.n)	groupArray(j.n)	argMax(j.n, id)	count(j)	uniq(j)	any(j)	countDistinct(j.n)	argMax(j.b, equals(id, 3))	length(groupUniqArray(j.n))
--| UInt64	UInt64	UInt64	Dynamic	Dynamic	Array(Dynamic)	Dynamic	UInt64	UInt64	JSON	UInt64	Dynamic	UInt64
--| 4	4	4	1	10	[1,2.5,NULL,10]	10	4	4	{"b":true,"f":1.5,"m":1,"n":1,"r":[1,2],"s":"a"}	4	\N	4
SELECT sum(j.n) FROM t;
--! 43
SELECT avg(j.n) FROM t;
--! 43
SELECT min(j.n) FROM t;
--! 43
SELECT argMax(id,j.n) FROM t;
--! 43
SELECT distinctJSONPaths(j), distinctJSONPathsAndTypes(j), distinctDynamicTypes(j.m) FROM t;
--| distinctJSONPaths(j)	distinctJSONPathsAndTypes(j)	distinctDynamicTypes(j.m)
--| Array(String)	Map(String, Array(String))	Array(String)
--| ['b','f','m','n','r','s']	{'b':['Bool'],'f':['Float64','Int64'],'m':['Array(Nullable(Int64))','Int64','String'],'n':['Float64','Int64'],'r':['Array(Nullable(Int64))','Array(Nullable(String))'],'s':['String']}	['Array(Nullable(Int64))','Int64','String']
SELECT dynamicType(j.m), dynamicElement(j.m,'String'), dynamicElement(j.m,'Array(Nullable(Int64))'), isDynamicElementInSharedData(j.m), d.String, d.`Array(Nullable(Int64))`, d.String.null FROM (SELECT j, j.m d FROM t);
--| dynamicType(j.m)	dynamicElement(j.m, \'String\')	dynamicElement(j.m, \'Array(Nullable(Int64))\')	isDynamicElementInSharedData(j.m)	d.String	d.Array(Nullable(Int64))	d.String.null
--| LowCardinality(String)	Nullable(String)	Array(Nullable(Int64))	Bool	Nullable(String)	Array(Nullable(Int64))	UInt8
--| Int64	\N	[]	false	\N	[]	1
--| String	x	[]	false	x	[]	0
--| None	\N	[]	false	\N	[]	1
--| Array(Nullable(Int64))	\N	[1]	false	\N	[1]	1
SELECT dynamicElement(j.m,'Nullable(String)') FROM t ORDER BY id;
--| dynamicElement(j.m, \'Nullable(String)\')
--| Nullable(String)
--| \N
--| \N
--| \N
--| \N
SELECT dynamicElement(j.m,'Foo') FROM t ORDER BY id;
--! 36
SELECT dynamicType(1);
--! 43
SELECT arrayMap(x->x+1, j.r) FROM t ORDER BY id;
--! 43
SELECT x FROM t ARRAY JOIN j.r AS x;
--! 53
SELECT arrayJoin(j.r) FROM t ORDER BY id;
--! 53
SELECT toDate(j.s), toYear(j.s), toDateTime(j.s), toStartOfMonth(j.s) FROM t WHERE id>2 ORDER BY id;
--! 43

-- case dynamic_from_text
SELECT dynamicType('12'::Dynamic), dynamicType(12::Dynamic), dynamicType(CAST(12 AS Dynamic)), dynamicType(toNullable(1)::Dynamic), dynamicType([]::Dynamic), dynamicType(CAST([] AS Dynamic)), dynamicType(CAST([NULL] AS Dynamic)), dynamicType(CAST((1,'a') AS Dynamic)), dynamicType(NULL::Dynamic), dynamicType(1::Int8::Variant(Int8,String)::Dynamic);
--| dynamicType(CAST(\'12\', \'Dynamic\'))	dynamicType(CAST(\'12\', \'Dynamic\'))	dynamicType(CAST(12, \'Dynamic\'))	dynamicType(CAST(toNullable(1), \'Dynamic\'))	dynamicType(CAST(\'[]\', \'Dynamic\'))	dynamicType(CAST([], \'Dynamic\'))	dynamicType(CAST([NULL], \'Dynamic\'))	dynamicType(CAST((1, \'a\'), \'Dynamic\'))	dynamicType(CAST(NULL, \'Dynamic\'))	dynamicType(CAST(CAST(CAST(\'1\', \'Int8\'), \'Variant(Int8, String)\'), \'Dynamic\'))
--| LowCardinality(String)	LowCardinality(String)	LowCardinality(String)	LowCardinality(String)	LowCardinality(String)	LowCardinality(String)	LowCardinality(String)	LowCardinality(String)	LowCardinality(String)	LowCardinality(String)
--| String	String	UInt8	UInt8	String	Array(Nothing)	Array(Nullable(Nothing))	Tuple(UInt8, String)	None	Int8
SELECT 1::Nullable(Dynamic);
--! 43
SELECT map(1::Dynamic,1);
--| map(CAST(\'1\', \'Dynamic\'), 1)
--| Map(Dynamic, UInt8)
--| {'1':1}
SELECT d, dynamicType(d) FROM format(JSONEachRow,'d Dynamic','{"d":1} {"d":"x"} {"d":[1,2]} {"d":{"a":1}} {"d":null} {"d":1.5} {"d":[1,"a"]} {"d":"2020-01-01"} {"d":true}');
--| d	dynamicType(d)
--| Dynamic	LowCardinality(String)
--| 1	Int64
--| x	String
--| [1,2]	Array(Int64)
--| (1)	Tuple(a Int64)
--| \N	None
--| 1.5	Float64
--| [1,'a']	Array(Dynamic)
--| 2020-01-01	Date
--| true	Bool
SELECT d, dynamicType(d) FROM format(CSV,'d Dynamic','1\nx\n"[1,2]"\n\\N\n1.5\n"12"\n2020-01-01\ntrue');
--| d	dynamicType(d)
--| Dynamic	LowCardinality(String)
--| 1	Int64
--| x	String
--| [1,2]	Array(Int64)
--| \N	None
--| 1.5	Float64
--| 12	String
--| 2020-01-01	Date
--| true	Bool
SELECT d, dynamicType(d) FROM format(TSV,'d Dynamic','1\nx\n[1,2]\n\\N\n1.5\n2020-01-01\ntrue\n(1,2)');
--| d	dynamicType(d)
--| Dynamic	LowCardinality(String)
--| 1	Int64
--| x	String
--| [1,2]	Array(Int64)
--| \N	None
--| 1.5	Float64
--| 2020-01-01	Date
--| true	Bool
--| (1,2)	Tuple(Int64, Int64)
SELECT d, dynamicType(d) FROM format(Values,'d Dynamic',$$(1),('x'),([1,2]),(NULL),(1.5),('2020-01-01'),(true),('12')$$);
--| d	dynamicType(d)
--| Dynamic	LowCardinality(String)
--| 1	Int64
--| x	String
--| [1,2]	Array(Int64)
--| \N	None
--| 1.5	Float64
--| 2020-01-01	Date
--| true	Bool
--| 12	String

-- case json_from_text
SELECT j FROM format(JSONEachRow,'j JSON','{"j":{"a":1}} {"j":null} {}');
--| j
--| JSON
--| {"a":1}
--| {}
--| {}
SELECT j FROM format(JSONEachRow,'j JSON','{"j":"{\\"a\\":1}"}');
--! 117
SELECT j FROM format(JSONEachRow,'j JSON','{"j":[1]}');
--! 117
SELECT * FROM format(JSONAsObject,'{"a":1} {"b":2}');
--| json
--| JSON
--| {"a":1}
--| {"b":2}
SELECT * FROM format(JSONAsObject,'j JSON(a Int8)','[{"a":1}, {"b":2}]');
--| j
--| JSON(a Int8)
--| {"a":1}
--| {"a":0,"b":2}
SELECT * FROM format(JSONAsObject,'j String','{"a":1}');
--! 36
SELECT * FROM format(CSV,'j JSON, k Int8','"{""a"":1}",2\n,3');
--| j	k
--| JSON	Int8
--| {"a":1}	2
--| {}	3
SELECT * FROM format(TSV,'j JSON','{"a":"x\\\\ny"}');
--| j
--| JSON
--| {"a":"x\\ny"}

-- case variant
SELECT coalesce(toNullable(1),'a'), ifNull(toNullable(1),'a');
--| coalesce(toNullable(1), \'a\')	ifNull(toNullable(1), \'a\')
--| Variant(String, UInt8)	Variant(String, UInt8)
--| 1	1
SELECT 1 UNION ALL SELECT 'a';
--| 1
--| Variant(String, UInt8)
--| 1
--| a
SELECT arrayConcat([1],['a']);
--! 386
SELECT CASE number WHEN 0 THEN 1 ELSE 'a' END FROM numbers(2);
--! 386
SELECT v, variantType(v), variantElement(v,'String'), v.UInt8, v::String, isNull(v), toString(v), variantElement(v,'Int8',5) FROM (SELECT arrayJoin([1,'a',NULL]) v);
--! 386
SELECT v+1, v=1, toInt8(v), v*v FROM (SELECT arrayJoin([1::Int8::Variant(Int8,Date),NULL]) v);
--| plus(v, 1)	equals(v, 1)	toInt8(v)	multiply(v, v)
--| Variant(Date, Int16)	Nullable(UInt8)	Int8	Nullable(Int16)
--| 2	1	1	1
--| \N	\N	0	\N
SELECT v+1, v=1 FROM (SELECT arrayJoin([1::Int8::Variant(Int8,Float64),NULL]) v);
--! 44
SELECT length(v) FROM (SELECT arrayJoin([1,'a']) v);
--! 386
SELECT variantElement(1::UInt8::Variant(UInt8,String),'Int8');
--! 43
SELECT '12'::Variant(String,UInt8) a, variantType(a), 'x'::Variant(String,UInt8), '[1]'::Variant(String,Array(Int8)) b, variantType(b), toTypeName(NULL::Variant(UInt8,String,UInt8,Nothing));
--| a	variantType(a)	CAST(\'x\', \'Variant(String, UInt8)\')	b	variantType(b)	toTypeName(CAST(NULL, \'Variant(UInt8, String, UInt8, Nothing)\'))
--| Variant(String, UInt8)	Enum8(\'None\' = -1, \'String\' = 0, \'UInt8\' = 1)	Variant(String, UInt8)	Variant(Array(Int8), String)	Enum8(\'None\' = -1, \'Array(Int8)\' = 0, \'String\' = 1)	String
--| 12	UInt8	x	[1]	Array(Int8)	Variant(String, UInt8)
SELECT 'x'::Variant(UInt8,Date);
--! 117
SELECT 1::Int8::Variant(UInt8,String);
--! 70
SELECT NULL::Variant(Nullable(Int8));
--! 36
SELECT NULL::Variant(Dynamic);
--! 36
SELECT NULL::Variant();
--! 36
SELECT NULL::Variant(Int8,Int16);
--! 44
SELECT 1::Int8::Variant(Int8,String)::Variant(Int8,Date);
--! 70
SELECT v, variantType(v) FROM format(JSONEachRow,'v Variant(String,UInt8,Array(Int8),Date)','{"v":1} {"v":"1"} {"v":300} {"v":[1]} {"v":"2020-01-01"} {"v":null} {"v":{"a":1}}');
--| v	variantType(v)
--| Variant(Array(Int8), Date, String, UInt8)	Enum8(\'None\' = -1, \'Array(Int8)\' = 0, \'Date\' = 1, \'String\' = 2, \'UInt8\' = 3)
--| 1	UInt8
--| 1	UInt8
--| 1970-10-28	Date
--| [1]	Array(Int8)
--| 2020-01-01	Date
--| \N	None
--| {"a":1}	String

-- case key_types
CREATE TABLE k1 (j JSON) ENGINE=MergeTree ORDER BY j;
--! 549
CREATE TABLE k2 (j JSON) ENGINE=MergeTree ORDER BY j.a;
--! 549
CREATE TABLE k3 (j JSON) ENGINE=MergeTree ORDER BY j.a.:Int64 SETTINGS allow_nullable_key=1;
CREATE TABLE k4 (j JSON(a Int8), INDEX i j.b TYPE minmax) ENGINE=MergeTree ORDER BY j.a;
--! 36
CREATE TABLE k5 (j JSON(a Int8, b.c String, SKIP x.y), INDEX i j.b.c TYPE bloom_filter, INDEX p JSONAllPaths(j) TYPE bloom_filter, INDEX q j.z::String TYPE set(10), m Array(Dynamic) DEFAULT j.r[].x, o JSON DEFAULT j.^o.p, w String DEFAULT j.w.:String) ENGINE=MergeTree PARTITION BY j.a ORDER BY j.a;
ALTER TABLE k5 MODIFY COLUMN j JSON(a Int16);
--! 524
CREATE TABLE k6 (j JSON) ENGINE=MergeTree PARTITION BY j ORDER BY ();
--! 549

-- case drifting_parts
CREATE TABLE logs (id UInt32, j JSON) ENGINE = MergeTree ORDER BY id;
INSERT INTO logs FORMAT JSONEachRow {"id":1,"j":{"level":"info","status":200,"user":{"id":7,"name":"ann"},"tags":["a","b"],"@timestamp":"2024-05-01 10:00:00"}} {"id":2,"j":{"level":"warn","status":"slow","user":{"id":8},"spans":[{"ms":1.5,"db":{"rows":3}},{"ms":2}]}};
INSERT INTO logs VALUES (3, '{"level":"error","status":500.5,"user":"root","ok":false}'), (4, '{}'), (5, '{"big":18446744073709551615,"small":-9223372036854775808,"é":"ü","e":""}');
SELECT * FROM logs ORDER BY id;
--| id	j
--| UInt32	JSON
--| 1	{"@timestamp":"2024-05-01 10:00:00","level":"info","status":200,"tags":["a","b"],"user":{"id":7,"name":"ann"}}
--| 2	{"level":"warn","spans":[{"db":{"rows":3},"ms":1.5},{"ms":2}],"status":"slow","user":{"id":8}}
--| 3	{"level":"error","ok":false,"status":500.5,"user":"root"}
--| 4	{}
--| 5	{"big":18446744073709551615,"e":"","small":-9223372036854775808,"é":"ü"}
SELECT id, j.status, dynamicType(j.status), j.status.:Int64, j.status::String, j.user, j.user.id, j.^user, j.@user, j.`@timestamp`, j.big, j.small, j.`é`, j.e, j.nothing FROM logs ORDER BY id;
--| id	j.status	dynamicType(j.status)	j.status.:`Int64`	CAST(j.status, \'String\')	j.user	j.user.id	j.^`user`	j.@`user`	j.@timestamp	j.big	j.small	j.é	j.e	j.nothing
--| UInt32	Dynamic	LowCardinality(String)	Nullable(Int64)	String	Dynamic	Dynamic	JSON	Dynamic	Dynamic	Dynamic	Dynamic	Dynamic	Dynamic	Dynamic
--| 1	200	Int64	200	200	\N	7	{"id":7,"name":"ann"}	{"id":7,"name":"ann"}	2024-05-01 10:00:00	\N	\N	\N	\N	\N
--| 2	slow	String	\N	slow	\N	8	{"id":8}	{"id":8}	\N	\N	\N	\N	\N	\N
--| 3	500.5	Float64	\N	500.5	root	\N	{}	root	\N	\N	\N	\N	\N	\N
--| 4	\N	None	\N		\N	\N	{}	\N	\N	\N	\N	\N	\N	\N
--| 5	\N	None	\N		\N	\N	{}	\N	\N	18446744073709551615	-9223372036854775808	ü		\N
SELECT id, j.spans[].ms, j.spans[].db.rows.:Int64, j.spans[].^db, j.spans[].size0, j.tags[1], length(j.tags) FROM logs ORDER BY id;
--| id	j.spans.:`Array(JSON)`.ms	j.spans.:`Array(JSON)`.db.rows.:`Int64`	j.spans.:`Array(JSON)`.^`db`	j.spans.:`Array(JSON)`.size0	arrayElement(j.tags, 1)	length(j.tags)
--| UInt32	Array(Dynamic(max_types=16))	Array(Nullable(Int64))	Array(JSON(max_dynamic_types=16, max_dynamic_paths=256))	UInt64	Dynamic	Nullable(UInt64)
--| 1	[]	[]	[]	0	a	2
--| 2	[1.5,2]	[3,NULL]	['{"rows":3}','{}']	2	\N	\N
--| 3	[]	[]	[]	0	\N	\N
--| 4	[]	[]	[]	0	\N	\N
--| 5	[]	[]	[]	0	\N	\N
SELECT id, s.ms, s.db.rows FROM logs ARRAY JOIN j.spans[] AS s ORDER BY id, s.ms::Float64;
--| id	s.ms	s.db.rows
--| UInt32	Dynamic(max_types=16)	Dynamic(max_types=16)
--| 2	1.5	3
--| 2	2	\N
SELECT id, arrayMap(s -> s.ms::Float64 * 2, j.spans[]) FROM logs WHERE id < 3 ORDER BY id;
--| id	arrayMap(lambda(tuple(s), multiply(CAST(s.ms, \'Float64\'), 2)), j.spans.:`Array(JSON)`)
--| UInt32	Array(Float64)
--| 1	[]
--| 2	[3,4]
SELECT j.level::String AS level, count(), sum(j.user.id::UInt64), avg(j.user.id.:Int64) FROM logs GROUP BY level ORDER BY level;
--| level	count()	sum(CAST(j.user.id, \'UInt64\'))	avg(j.user.id.:`Int64`)
--| String	UInt64	UInt64	Nullable(Float64)
--| 	2	0	\N
--| error	1	0	\N
--| info	1	7	7
--| warn	1	8	8
SELECT j.level.:String, count() FROM logs GROUP BY j.level.:String WITH ROLLUP ORDER BY ALL;
--| j.level.:`String`	count()
--| Nullable(String)	UInt64
--| error	1
--| info	1
--| warn	1
--| \N	2
--| \N	5
SELECT id FROM logs WHERE j.level = 'warn' OR j.user.id < 8 OR j.ok IS NOT NULL ORDER BY id;
--| id
--| UInt32
--| 1
--| 2
--| 3
SELECT id FROM logs WHERE dynamicType(j.status) != 'String' AND j.status > 300;
--| id
--| UInt32
--| 3
SELECT id FROM logs PREWHERE j.level LIKE '%r%' ORDER BY j.level::String DESC LIMIT 1;
--| id
--| UInt32
--| 2
SELECT l.id, r.j.level, r.j.user.id.:Int64, r.j FROM logs AS l LEFT JOIN logs AS r ON l.j.user.id::UInt32 = r.id + 6 ORDER BY l.id;
--| id	r.j.level	r.j.user.id.:`Int64`	r.j
--| UInt32	Dynamic	Nullable(Int64)	JSON
--| 1	info	7	{"@timestamp":"2024-05-01 10:00:00","level":"info","status":200,"tags":["a","b"],"user":{"id":7,"name":"ann"}}
--| 2	warn	8	{"level":"warn","spans":[{"db":{"rows":3},"ms":1.5},{"ms":2}],"status":"slow","user":{"id":8}}
--| 3	\N	\N	{}
--| 4	\N	\N	{}
--| 5	\N	\N	{}
SELECT id, x.user.id, sum(x.user.id::Int64) OVER (ORDER BY x.level::String, id) FROM (SELECT id, j AS x FROM logs ORDER BY id LIMIT 4) ORDER BY id;
--| id	x.user.id	sum(CAST(x.user.id, \'Int64\')) OVER (ORDER BY CAST(x.level, \'String\') ASC, id ASC)
--| UInt32	Dynamic	Int64
--| 1	7	7
--| 2	8	15
--| 3	\N	0
--| 4	\N	0
SELECT j.level FROM (SELECT j FROM logs WHERE id = 1 UNION ALL SELECT j FROM logs WHERE id = 3) ORDER BY j.level::String;
--| j.level
--| Dynamic
--| error
--| info
SELECT DISTINCT j.ok FROM logs ORDER BY j.ok::String;
--| j.ok
--| Dynamic
--| \N
--| false
SELECT any(j) AS one, one.level FROM logs WHERE id = 3 GROUP BY id;
--| one	one.level
--| JSON	Dynamic
--| {"level":"error","ok":false,"status":500.5,"user":"root"}	error
SELECT id % 2 AS g, distinctJSONPaths(j), distinctJSONPathsAndTypes(j), distinctDynamicTypes(j.status) FROM logs GROUP BY g ORDER BY g;
--| g	distinctJSONPaths(j)	distinctJSONPathsAndTypes(j)	distinctDynamicTypes(j.status)
--| UInt8	Array(String)	Map(String, Array(String))	Array(String)
--| 0	['level','spans','status','user.id']	{'level':['String'],'spans':['Array(JSON(max_dynamic_types=16, max_dynamic_paths=256))'],'status':['String'],'user.id':['Int64']}	['String']
--| 1	['@timestamp','big','e','level','ok','small','status','tags','user','user.id','user.name','é']	{'@timestamp':['DateTime'],'big':['UInt64'],'e':['String'],'level':['String'],'ok':['Bool'],'small':['Int64'],'status':['Float64','Int64'],'tags':['Array(Nullable(String))'],'user':['String'],'user.id':['Int64'],'user.name':['String'],'é':['String']}	['Float64','Int64']
SELECT distinctJSONPaths(j), distinctJSONPathsAndTypes(j), count() FROM logs WHERE id = 4;
--| distinctJSONPaths(j)	distinctJSONPathsAndTypes(j)	count()
--| Array(String)	Map(String, Array(String))	UInt64
--| []	{}	1
SELECT (SELECT j FROM logs WHERE id = 3) AS one, (SELECT j.status FROM logs WHERE id = 2) AS two;
--| one	two
--| Nullable(JSON)	Dynamic
--| {"level":"error","ok":false,"status":500.5,"user":"root"}	slow
SELECT id, CASE j.user.id WHEN 7 THEN 'seven' ELSE 'other' END, has([8, 9], j.user.id), coalesce(j.nothing, j.user.id, 'none') FROM logs ORDER BY id;
--| id	caseWithExpression(j.user.id, 7, \'seven\', \'other\')	has([8, 9], j.user.id)	coalesce(j.nothing, j.user.id, \'none\')
--| UInt32	String	UInt8	Dynamic
--| 1	seven	0	7
--| 2	other	1	8
--| 3	other	0	none
--| 4	other	0	none
--| 5	other	0	none
SELECT j.user.id AS u, j.^user AS o FROM logs ORDER BY id FORMAT JSONEachRow;
--| {"u":7,"o":{"id":7,"name":"ann"}}
--| {"u":8,"o":{"id":8}}
--| {"u":null,"o":{}}
--| {"u":null,"o":{}}
--| {"u":null,"o":{}}
SELECT j.user.id AS u, j.^user AS o, j.tags AS t FROM logs ORDER BY id FORMAT JSONCompactEachRowWithNamesAndTypes;
--| ["u", "o", "t"]
--| ["Dynamic", "JSON", "Dynamic"]
--| [7, {"id":7,"name":"ann"}, ["a","b"]]
--| [8, {"id":8}, null]
--| [null, {}, null]
--| [null, {}, null]
--| [null, {}, null]
SELECT j.user.id AS u, j.^user AS o FROM logs ORDER BY id LIMIT 2 FORMAT TSKV;
--| u=7	o={"id":7,"name":"ann"}
--| u=8	o={"id":8}
SELECT j.user.id AS u, j.^user AS o FROM logs ORDER BY id LIMIT 3 FORMAT Vertical;
--| Row 1:
--| ──────
--| u: 7
--| o: {
--|     "id": 7,
--|     "name": "ann"
--| }
--|
--| Row 2:
--| ──────
--| u: 8
--| o: {
--|     "id": 8
--| }
--|
--| Row 3:
--| ──────
--| u: ᴺᵁᴸᴸ
--| o: {
--|
--| }
OPTIMIZE TABLE logs FINAL;
SELECT id, j, j.status, j.user.name FROM logs ORDER BY id;
--| id	j	j.status	j.user.name
--| UInt32	JSON	Dynamic	Dynamic
--| 1	{"@timestamp":"2024-05-01 10:00:00","level":"info","status":200,"tags":["a","b"],"user":{"id":7,"name":"ann"}}	200	ann
--| 2	{"level":"warn","spans":[{"db":{"rows":3},"ms":1.5},{"ms":2}],"status":"slow","user":{"id":8}}	slow	\N
--| 3	{"level":"error","ok":false,"status":500.5,"user":"root"}	500.5	\N
--| 4	{}	\N	\N
--| 5	{"big":18446744073709551615,"e":"","small":-9223372036854775808,"é":"ü"}	\N	\N

-- case mutations_and_alter
CREATE TABLE m (id UInt8, j JSON, s String) ENGINE = MergeTree ORDER BY id;
INSERT INTO m VALUES (1, '{"a":1,"b":{"c":"x"}}', '{"k":1}'), (2, '{"a":"2","d":[1]}', '{"k":"v"}'), (3, '{"a":3}', '{}');
ALTER TABLE m UPDATE j = '{"a":9,"new":true}' WHERE j.b.c = 'x' SETTINGS mutations_sync = 2;
DELETE FROM m WHERE j.a.:Int64 = 3;
SELECT id, j, j.new FROM m ORDER BY id;
--| id	j	j.new
--| UInt8	JSON	Dynamic
--| 1	{"a":9,"new":true}	true
--| 2	{"a":"2","d":[1]}	\N
ALTER TABLE m MODIFY COLUMN s JSON SETTINGS mutations_sync = 2;
ALTER TABLE m MODIFY COLUMN j JSON(a UInt8, SKIP d) SETTINGS mutations_sync = 2;
ALTER TABLE m ADD COLUMN n JSON(x Int8), ADD COLUMN f JSON DEFAULT map('id', id), ADD COLUMN d Dynamic DEFAULT j.new;
SELECT *, s.k, j.a, j.d, n.x, n.y, f.id FROM m ORDER BY id;
--| id	j	s	n	f	d	s.k	j.a	j.d	n.x	n.y	f.id
--| UInt8	JSON(a UInt8, SKIP d)	JSON	JSON(x Int8)	JSON	Dynamic	Dynamic	UInt8	Dynamic	Int8	Dynamic	Dynamic
--| 1	{"a":9,"new":true}	{"k":1}	{"x":0}	{"id":1}	true	1	9	\N	0	\N	1
--| 2	{"a":2}	{"k":"v"}	{"x":0}	{"id":2}	\N	v	2	\N	0	\N	2
ALTER TABLE m RENAME COLUMN s TO t;
OPTIMIZE TABLE m FINAL;
SELECT *, t.k FROM m ORDER BY id;
--| id	j	t	n	f	d	t.k
--| UInt8	JSON(a UInt8, SKIP d)	JSON	JSON(x Int8)	JSON	Dynamic	Dynamic
--| 1	{"a":9,"new":true}	{"k":1}	{"x":0}	{"id":1}	true	1
--| 2	{"a":2}	{"k":"v"}	{"x":0}	{"id":2}	\N	v
ALTER TABLE m MODIFY COLUMN t String SETTINGS mutations_sync = 2;
SELECT t FROM m ORDER BY id;
--| t
--| String
--| {"k":1}
--| {"k":"v"}
CHECK TABLE m SETTINGS check_query_single_value_result = 1;
--| result
--| UInt8
--| 1

-- case keys_and_indexes
CREATE TABLE k (j JSON(host LowCardinality(String), at DateTime, n Nullable(Int32), t Tuple(x Int8, y Array(String))), INDEX by_n j.n TYPE minmax, INDEX by_path JSONAllPaths(j) TYPE bloom_filter, INDEX by_user j.user::String TYPE set(9)) ENGINE = MergeTree PARTITION BY toYYYYMM(j.at) ORDER BY (j.host, j.at) SETTINGS index_granularity = 2;
INSERT INTO k FORMAT JSONAsObject {"host":"b","at":"2024-01-02 00:00:00","n":1,"user":"u"} {"host":"a","at":"2024-01-03 00:00:00","t":{"x":1,"y":["p"]}} {"host":"c","at":"2024-02-01T00:00:00Z","n":5,"extra":1} {"host":"a","at":"2024-01-01 00:00:00","n":null};
SELECT j, _partition_id FROM k ORDER BY j.host, j.at;
--| j	_partition_id
--| JSON(at DateTime, host LowCardinality(String), n Nullable(Int32), t Tuple(x Int8, y Array(String)))	LowCardinality(String)
--| {"at":"2024-01-01 00:00:00","host":"a","n":null,"t":{"x":0,"y":[]}}	202401
--| {"at":"2024-01-03 00:00:00","host":"a","n":null,"t":{"x":1,"y":["p"]}}	202401
--| {"at":"2024-01-02 00:00:00","host":"b","n":1,"t":{"x":0,"y":[]},"user":"u"}	202401
--| {"at":"2024-02-01 00:00:00","extra":1,"host":"c","n":5,"t":{"x":0,"y":[]}}	202402
SELECT j.at, j.t.x, j.t.y, j.t.y.size0, j.n.null FROM k WHERE j.host = 'a' ORDER BY j.at SETTINGS force_primary_key = 1;
--| j.at	j.t.x	j.t.y	j.t.y.size0	j.n.null
--| DateTime	Int8	Array(String)	UInt64	UInt8
--| 2024-01-01 00:00:00	0	[]	0	1
--| 2024-01-03 00:00:00	1	['p']	1	1
SELECT j.host FROM k WHERE j.n > 2 SETTINGS force_data_skipping_indices = 'by_n';
--| j.host
--| LowCardinality(String)
--| c
SELECT j.host FROM k WHERE has(JSONAllPaths(j), 'extra') SETTINGS force_data_skipping_indices = 'by_path';
--| j.host
--| LowCardinality(String)
--| c
SELECT j.host FROM k WHERE j.user::String = 'u' SETTINGS force_data_skipping_indices = 'by_user';
--| j.host
--| LowCardinality(String)
--| b
SELECT min(j.at), max(j.at), max(j.n), count() FROM k;
--| min(j.at)	max(j.at)	max(j.n)	count()
--| DateTime	DateTime	Nullable(Int32)	UInt64
--| 2024-01-01 00:00:00	2024-02-01 00:00:00	5	4
SELECT j.host FROM k WHERE j.at >= '2024-02-01';
--| j.host
--| LowCardinality(String)
--| c
SELECT j.host FROM k ORDER BY j.host DESC LIMIT 1;
--| j.host
--| LowCardinality(String)
--| c
SELECT partition_key, sorting_key FROM system.tables WHERE database = currentDatabase() AND name = 'k';
--| partition_key	sorting_key
--| String	String
--| toYYYYMM(j.at)	j.host, j.at

-- case final_and_views
CREATE TABLE r (j JSON(id UInt8), v UInt8) ENGINE = ReplacingMergeTree(v) ORDER BY j.id;
CREATE TABLE totals (level String, n UInt64, last JSON) ENGINE = MergeTree ORDER BY level;
CREATE MATERIALIZED VIEW feed TO totals AS SELECT j.level::String AS level, count() AS n, any(j.^user) AS last FROM r GROUP BY level;
CREATE VIEW plain AS SELECT j, j.user.name AS name, j.list[].x AS xs FROM r;
INSERT INTO r VALUES ('{"id":1,"level":"a","user":{"name":"x"}}', 1), ('{"id":2,"level":"b","list":[{"x":1}]}', 1);
INSERT INTO r VALUES ('{"id":1,"level":"c"}', 2);
SELECT j.id, j.level, j.user.name FROM r FINAL ORDER BY j.id;
--| j.id	j.level	j.user.name
--| UInt8	Dynamic	Dynamic
--| 1	c	\N
--| 2	b	\N
SELECT count() FROM r FINAL WHERE j.level = 'a';
--| count()
--| UInt64
--| 0
SELECT j.level FROM r FINAL WHERE j.id = 1;
--| j.level
--| Dynamic
--| c
SELECT * FROM totals ORDER BY level;
--| level	n	last
--| String	UInt64	JSON
--| a	1	{"name":"x"}
--| b	1	{}
--| c	1	{}
SELECT j.level, name, xs FROM plain ORDER BY j.level::String;
--| j.level	name	xs
--| Dynamic	Dynamic	Array(Dynamic(max_types=16))
--| a	x	[]
--| b	\N	[1]
--| c	\N	[]
CREATE TABLE a (k UInt8, j SimpleAggregateFunction(anyLast, JSON), p AggregateFunction(distinctJSONPaths, JSON)) ENGINE = AggregatingMergeTree ORDER BY k;
INSERT INTO a SELECT 1, any(j), distinctJSONPathsState(j) FROM (SELECT '{"a":1}'::JSON AS j);
INSERT INTO a SELECT 1, any(j), distinctJSONPathsState(j) FROM (SELECT '{"b":1}'::JSON AS j);
SELECT j, finalizeAggregation(p) FROM a FINAL;
--| j	finalizeAggregation(p)
--| SimpleAggregateFunction(anyLast, JSON)	Array(String)
--| {"b":1}	['a','b']

-- case other_columns
CREATE TABLE o (id UInt8, n Nullable(JSON(t Int8)), a Array(JSON), m Map(String, JSON), d Dynamic, v Variant(String, UInt8, Array(Int8)), z JSON(max_dynamic_paths = 0), y JSON(max_dynamic_paths = 1)) ENGINE = MergeTree ORDER BY id;
INSERT INTO o VALUES (1, '{"a":1,"t":2}', ['{"x":1}', '{}'], {'k':'{"y":[1]}'}, 1.5, 'a', '{"p":1,"q":2}', '{"p":1,"q":2}'), (2, NULL, [], {}, [1, 2], 5, '{"p":"s"}', '{"q":"s"}'), (3, '{}', [], {}, NULL, NULL, '{}', '{"r":{"s":1}}');
INSERT INTO o (id, d, v) SELECT 4, toDecimal32(1.25, 2), [1::Int8];
SELECT * FROM o ORDER BY id;
--| id	n	a	m	d	v	z	y
--| UInt8	Nullable(JSON(t Int8))	Array(JSON)	Map(String, JSON)	Dynamic	Variant(Array(Int8), String, UInt8)	JSON(max_dynamic_paths=0)	JSON(max_dynamic_paths=1)
--| 1	{"a":1,"t":2}	['{"x":1}','{}']	{'k':'{"y":[1]}'}	1.5	a	{"p":1,"q":2}	{"p":1,"q":2}
--| 2	\N	[]	{}	[1,2]	5	{"p":"s"}	{"q":"s"}
--| 3	{"t":0}	[]	{}	\N	\N	{}	{"r":{"s":1}}
--| 4	\N	[]	{}	1.25	[1]	{}	{}
SELECT n.a, n.t, a.x, a.size0, m['k'].y, dynamicType(d), d.Float64, variantType(v), v.String, z.p, y.p, y.q, y.^r FROM o ORDER BY id;
--| n.a	n.t	a.x	a.size0	tupleElement(arrayElement(m, \'k\'), \'y\')	dynamicType(d)	d.Float64	variantType(v)	v.String	z.p	y.p	y.q	y.^`r`
--| Dynamic	Nullable(Int8)	Array(Dynamic)	UInt64	Dynamic	LowCardinality(String)	Nullable(Float64)	Enum8(\'None\' = -1, \'Array(Int8)\' = 0, \'String\' = 1, \'UInt8\' = 2)	Nullable(String)	Dynamic	Dynamic	Dynamic	JSON(max_dynamic_paths=1)
--| 1	2	[1,NULL]	2	[1]	Float64	1.5	String	a	1	1	2	{}
--| \N	\N	[]	0	\N	Array(Int64)	\N	UInt8	\N	s	\N	s	{}
--| \N	0	[]	0	\N	None	\N	None	\N	\N	\N	\N	{"s":1}
--| \N	\N	[]	0	\N	Decimal(9, 2)	\N	Array(Int8)	\N	\N	\N	\N	{}
SELECT n, a, d, v FROM o ORDER BY id FORMAT JSONEachRow;
--| {"n":{"a":1,"t":2},"a":[{"x":1},{}],"d":1.5,"v":"a"}
--| {"n":null,"a":[],"d":[1,2],"v":5}
--| {"n":{"t":0},"a":[],"d":null,"v":null}
--| {"n":null,"a":[],"d":1.25,"v":[1]}
SELECT n, a, d, v FROM o ORDER BY id FORMAT CSV;
--| "{""a"":1,""t"":2}","['{""x"":1}','{}']",1.5,"a"
--| \N,"[]","[1,2]",5
--| "{""t"":0}","[]",\N,\N
--| \N,"[]",1.25,"[1]"
SELECT v, count() FROM o GROUP BY v ORDER BY v SETTINGS allow_suspicious_types_in_group_by = 1, allow_suspicious_types_in_order_by = 1;
--| v	count()
--| Variant(Array(Int8), String, UInt8)	UInt64
--| [1]	1
--| a	1
--| 5	1
--| \N	1

-- case binary_forms
SELECT '{"a":1}'::JSON AS j, j.a AS a FORMAT Native;
--" "\u0002\u0001\u0001j\u0004JSON\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u0001\u0001a\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u0001\u0005Int64\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001a\u0007Dynamic\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u0001\u0005Int64\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000"
SELECT ['{"a":1}'::JSON] AS j SETTINGS output_format_native_write_json_as_string = 1 FORMAT Native;
--" "\u0001\u0001\u0001j\u000bArray(JSON)\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0007{\"a\":1}"
SELECT arrayJoin(['{"a":1,"t":3}', '{"a":"x","b":2}'])::JSON(t LowCardinality(String), max_dynamic_paths = 1) AS j FORMAT Native;
--" "\u0001\u0002\u0001j3JSON(max_dynamic_paths=1, t LowCardinality(String))\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u0001\u0001a\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0002\u0002\u0005Int64\u0006String\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0006\u0000\u0000\u0000\u0000\u0000\u0000\u0002\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u00013\u0002\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u0000\u0000\u0002\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001x\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001b\t\n\u0002\u0000\u0000\u0000\u0000\u0000\u0000\u0000"
SELECT arrayJoin(array(1, 'a', NULL)) AS v FORMAT Native;
--~ AQMBdhZWYXJpYW50KFN0cmluZywgVUludDgpAAAAAAAAAAABAP8BYQE=
SELECT '{"a":[{"b":[1]}]}'::JSON AS j, []::Array(Dynamic) AS e FORMAT Native;
--" "\u0002\u0001\u0001j\u0004JSON\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u0001\u0001a\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u00018Array(JSON(max_dynamic_types=16, max_dynamic_paths=256))\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u0001\u0001b\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u0001\u0016Array(Nullable(Int64))\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001e\u000eArray(Dynamic)\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000"
SELECT '{"a":[{"b":[1]}],"t":1}'::JSON(t Int8) AS j FORMAT RowBinaryWithNamesAndTypes;
--~ AQFqDEpTT04odCBJbnQ4KQIBdAEBYR4wAIACEAAAAAEBAWIeIwoBAAEAAAAAAAAA
SELECT '{"a":1}'::JSON AS j SETTINGS output_format_binary_write_json_as_string = 1 FORMAT RowBinary;
--" "\u0007{\"a\":1}"
SELECT * FROM format(RowBinary, 'j JSON(t Int8)', unhex('04017402016F1E3000800210000000010101700A010000000000000001731E23150100017801610A0100000000000000'));
--| j
--| JSON(t Int8)
--| {"a":1,"o":[{"p":1}],"s":["x"],"t":2}
SELECT * FROM format(RowBinary, 'j JSON', '\x07{"a":1}') SETTINGS input_format_binary_read_json_as_string = 1;
--| j
--| JSON
--| {"a":1}
SELECT d, dynamicType(d) FROM format(RowBinary, 'd Dynamic', unhex('2D0100140303555443E803000000000000190902640000001801016101000100200101610701'));
--| d	dynamicType(d)
--| Dynamic	LowCardinality(String)
--| true	Bool
--| \N	None
--| 1970-01-01 00:00:01.000	DateTime64(3, \'UTC\')
--| 1	Decimal(9, 2)
--| a	Enum16(\'a\' = 1)
--| (1)	Tuple(a Int8)
SELECT * FROM format(Native, unhex('0102016a214a534f4e286d61785f64796e616d69635f70617468733d312c207420496e7438290000000000000000010101610100000000000000020205496e74363406537472696e6700000000000000000300000201000000000000000178000000000000000001000000000000000162090a0200000000000000'));
--| j
--| JSON(max_dynamic_paths=1, t Int8)
--| {"a":1,"t":3}
--| {"a":"x","b":2,"t":0}
SELECT * FROM format(Native, unhex('0101016a0b4172726179284a534f4e2901000000000000000100000000000000077b2261223a317d'));
--| j
--| Array(JSON)
--| ['{"a":1}']
SELECT * FROM values('d Dynamic, v Variant(String, UInt8)', (NULL, 'a'), (1, NULL));
--| d	v
--| Dynamic	Variant(String, UInt8)
--| \N	a
--| 1	\N
SELECT d, dynamicType(d) FROM format(JSONEachRow, 'd Dynamic', '{"d":18446744073709551616}{"d":-9223372036854775809}{"d":1e30}');
--| d	dynamicType(d)
--| Dynamic	LowCardinality(String)
--| 18446744073709551616	String
--| -9223372036854775809	String
--| 1e30	Float64
