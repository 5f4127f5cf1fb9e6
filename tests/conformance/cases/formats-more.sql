-- case inference_of_json
SELECT * FROM format(JSONEachRow, '{"a":null,"b":[],"c":{},"d":[1,2.5],"e":{"y":1,"x":{"z":"s"}}} {"e":{"w":true},"f":[{"k":1},{"j":2}]}');
--| a	b	c	d	e	f
--| Nullable(String)	Array(Nullable(String))	Nullable(String)	Array(Nullable(Float64))	Tuple(w Nullable(Bool), x Tuple(z Nullable(String)), y Nullable(Int64))	Array(Tuple(j Nullable(Int64), k Nullable(Int64)))
--| \N	[]	{}	[1,2.5]	(NULL,('s'),1)	[]
--| \N	[]	\N	[]	(true,(NULL),NULL)	[(NULL,1),(2,NULL)]
SELECT * FROM format(JSONEachRow, '{"a":1,"b":true,"c":"2020-01-01","d":1} {"a":"x","b":1,"c":"2020-01-01 10:00:00.5","d":18446744073709551615}');
--| a	b	c	d
--| Nullable(String)	Nullable(Int64)	Nullable(DateTime64(9))	Nullable(UInt64)
--| 1	1	2020-01-01 00:00:00.000000000	1
--| x	1	2020-01-01 10:00:00.500000000	18446744073709551615
SELECT * FROM format(JSONEachRow, '{"a":1,"b":null,"c":[1,null]} {"b":2}') SETTINGS schema_inference_make_columns_nullable = 'auto';
--| a	b	c
--| Int64	Nullable(Int64)	Array(Nullable(Int64))
--| 1	\N	[1,NULL]
--| 0	2	[]
SELECT * FROM format(JSONEachRow, '{"a":"20200101","b":"2020.01.02","c":"Jan 5 2020","d":"1900-01-01","e":"INV 2020 03 04"}');
--| a	b	c	d	e
--| Nullable(String)	Nullable(String)	Nullable(DateTime)	Nullable(DateTime64(9))	Nullable(String)
--| 20200101	2020.01.02	2020-01-05 00:00:00	1900-01-01 00:00:00.000000000	INV 2020 03 04
SELECT * FROM format(JSONEachRow, '{"a":1} {"a":[1]}');
--! 636
SELECT * FROM format(JSONEachRow, '');
--! 636

-- case inference_of_text
SELECT * FROM format(CSV, '1,"2",1.5,true,"[1,2]",2020-01-01,\\N,1e5');
--| c1	c2	c3	c4	c5	c6	c7	c8
--| Nullable(Int64)	Nullable(String)	Nullable(Float64)	Nullable(Bool)	Array(Nullable(Int64))	Nullable(Date)	Nullable(String)	Nullable(String)
--| 1	2	1.5	true	[1,2]	2020-01-01	\N	1e5
SELECT * FROM format(CSV, 'a,b\nc,d');
--| c1	c2
--| Nullable(String)	Nullable(String)
--| a	b
--| c	d
SELECT * FROM format(CSV, 'a,b\nUInt8,String\n1,x');
--| a	b
--| UInt8	String
--| 1	x
SELECT * FROM format(CSV, '1,2\n3');
--! 636
SELECT * FROM format(TSV, '007\t0.5\t-0.5\t(1,\'a\')\t{\'a\':[1]}');
--| c1	c2	c3	c4	c5
--| Nullable(String)	Nullable(String)	Nullable(Float64)	Tuple(Nullable(Int64), Nullable(String))	Map(String, Array(Nullable(Int64)))
--| 007	0.5	-0.5	(1,'a')	{'a':[1]}
SELECT * FROM format(Values, '(1, \'a\', NULL), (2.5, \'b\', [1])');
--| c1	c2	c3
--| Nullable(Float64)	Nullable(String)	Array(Nullable(Int64))
--| 1	a	[]
--| 2.5	b	[1]
SELECT * FROM format(TSKV, 'a=1\tb=x\nc=[1]\ta=2\n');
--| a	b	c
--| Nullable(Int64)	Nullable(String)	Array(Nullable(Int64))
--| 1	x	[]
--| 2	\N	[1]
SELECT * FROM format('a,b\n1,2');
--| a	b
--| Nullable(Int64)	Nullable(Int64)
--| 1	2

-- case columns_and_keyed_rows
SELECT * FROM format(JSONColumns, '{"a":[1,2],"b":["x",null]}');
--| a	b
--| Nullable(Int64)	Nullable(String)
--| 1	x
--| 2	\N
SELECT * FROM format(JSONColumns, '{"a":[1,2],"b":[1]}');
--! 117
SELECT * FROM format(JSONCompactColumns, 'a Int8, b String', '[[1,2]]');
--| a	b
--| Int8	String
--| 1	
--| 2	
SELECT * FROM format(JSONObjectEachRow, '{"r1":{"a":1},"r2":{"a":2}}') SETTINGS format_json_object_each_row_column_for_object_name = 'k';
--| k	a
--| String	Nullable(Int64)
--| r1	1
--| r2	2
SELECT number AS n, [n] AS a FROM numbers(2) FORMAT JSONObjectEachRow;
--| {
--| 	"row_1": {"n":0,"a":[0]},
--| 	"row_2": {"n":1,"a":[1]}
--| }
SELECT number AS n, [n] AS a FROM numbers(2) FORMAT JSONColumnsWithMetadata SETTINGS output_format_write_statistics = 0;
--| {
--| 	"meta":
--| 	[
--| 		{
--| 			"name": "n",
--| 			"type": "UInt64"
--| 		},
--| 		{
--| 			"name": "a",
--| 			"type": "Array(UInt64)"
--| 		}
--| 	],
--|
--| 	"data":
--| 	{
--| 		"n": [0, 1],
--| 		"a": [[0], [1]]
--| 	},
--|
--| 	"rows": 2
--| }
SELECT 1 AS n, (1, 'x')::Tuple(p UInt8, q String) AS t FORMAT PrettyJSONEachRow;
--| {
--|     "n": 1,
--|     "t": {
--|         "p": 1,
--|         "q": "x"
--|     }
--| }
SELECT 'a|b*' AS s, true AS b, toDate(1) AS d FORMAT Markdown SETTINGS output_format_markdown_escape_special_characters = 1;
--| | s | b | d |
--| |:-|:-|-:|
--| | a\|b\* | true | 1970-01-02 |

-- case binary_forms
SELECT toLowCardinality(if(number = 1, NULL, 'x')) AS l, map('k', [toString(number)])::Map(LowCardinality(String), Array(LowCardinality(String))) AS m, toDateTime(1, 'Asia/Tokyo') AS t, NULL AS z, tuple() AS e FROM numbers(3) FORMAT Native;
--" "\u0005\u0003\u0001l LowCardinality(Nullable(String))\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0006\u0000\u0000\u0000\u0000\u0000\u0000\u0003\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001x\u0003\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0002\u0000\u0002\u0001m:Map(LowCardinality(String), Array(LowCardinality(String)))\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0002\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0003\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0006\u0000\u0000\u0000\u0000\u0000\u0000\u0002\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001k\u0003\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u0001\u0001\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0002\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0003\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0006\u0000\u0000\u0000\u0000\u0000\u0000\u0004\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u00010\u00011\u00012\u0003\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u0002\u0003\u0001t\bDateTime\u0001\u0000\u0000\u0000\u0001\u0000\u0000\u0000\u0001\u0000\u0000\u0000\u0001z\u0011Nullable(Nothing)\u0001\u0001\u0001000\u0001e\u0007Tuple()000"
SELECT * FROM format(RowBinaryWithDefaults, 'a Int8, b Nullable(Int8)', unhex('01000005'));
--| a	b
--| Int8	Nullable(Int8)
--| 0	5
SELECT * FROM format(RowBinary, 'a Enum8(\'x\' = 1)', unhex('02'));
--! 691
SELECT * FROM format(RowBinary, 'a UInt32', unhex('EFBBBF00'));
--| a
--| UInt32
--| 12565487
SELECT * FROM format(RowBinary, 'a');
--! 36
SELECT * FROM format(RawBLOB, 'a\nb');
--| raw_blob
--| String
--| a\nb
SELECT 'a', 65 FORMAT RawBLOB;
--" "aA"
SELECT * FROM format(LineAsString, 'a Int8', '1');
--! 80
SELECT 'a' FORMAT JSONAsString;
--! 399

-- case a_column_named_null
SELECT * FROM format(JSONEachRow, '{"null":1,"a b":2,"a.b":3}');
--| null	a b	a.b
--| Nullable(Int64)	Nullable(Int64)	Nullable(Int64)
--| 1	2	3
