-- case out_TabSeparated_rows
CREATE TABLE o (id UInt64, s String, n Nullable(Int16), f Float64, d Date, a Array(String)) ENGINE = MergeTree ORDER BY id;
INSERT INTO o VALUES (1,'plain',-5,1.5,'2021-03-04',['x','y']),(18446744073709551615,'q"u\'o,t\te\n\\/',NULL,nan,'1970-01-01',[]);
INSERT INTO o VALUES (30,'größe',300,-1e21,'2149-06-06',['it\'s']);
SELECT * FROM o ORDER BY id FORMAT TabSeparated;
--| 1	plain	-5	1.5	2021-03-04	['x','y']
--| 30	größe	300	-1e21	2149-06-06	['it\'s']
--| 18446744073709551615	q"u\'o,t\te\n\\/	\N	nan	1970-01-01	[]

-- case out_TSVWithNames_rows
CREATE TABLE o (id UInt64, s String, n Nullable(Int16), f Float64, d Date, a Array(String)) ENGINE = MergeTree ORDER BY id;
INSERT INTO o VALUES (1,'plain',-5,1.5,'2021-03-04',['x','y']),(18446744073709551615,'q"u\'o,t\te\n\\/',NULL,nan,'1970-01-01',[]);
INSERT INTO o VALUES (30,'größe',300,-1e21,'2149-06-06',['it\'s']);
SELECT * FROM o ORDER BY id FORMAT TSVWithNames;
--| id	s	n	f	d	a
--| 1	plain	-5	1.5	2021-03-04	['x','y']
--| 30	größe	300	-1e21	2149-06-06	['it\'s']
--| 18446744073709551615	q"u\'o,t\te\n\\/	\N	nan	1970-01-01	[]

-- case out_TSVWithNamesAndTypes_rows
CREATE TABLE o (id UInt64, s String, n Nullable(Int16), f Float64, d Date, a Array(String)) ENGINE = MergeTree ORDER BY id;
INSERT INTO o VALUES (1,'plain',-5,1.5,'2021-03-04',['x','y']),(18446744073709551615,'q"u\'o,t\te\n\\/',NULL,nan,'1970-01-01',[]);
INSERT INTO o VALUES (30,'größe',300,-1e21,'2149-06-06',['it\'s']);
SELECT * FROM o ORDER BY id FORMAT TSVWithNamesAndTypes;
--| id	s	n	f	d	a
--| UInt64	String	Nullable(Int16)	Float64	Date	Array(String)
--| 1	plain	-5	1.5	2021-03-04	['x','y']
--| 30	größe	300	-1e21	2149-06-06	['it\'s']
--| 18446744073709551615	q"u\'o,t\te\n\\/	\N	nan	1970-01-01	[]

-- case out_TabSeparatedRaw_rows
CREATE TABLE o (id UInt64, s String, n Nullable(Int16), f Float64, d Date, a Array(String)) ENGINE = MergeTree ORDER BY id;
INSERT INTO o VALUES (1,'plain',-5,1.5,'2021-03-04',['x','y']),(18446744073709551615,'q"u\'o,t\te\n\\/',NULL,nan,'1970-01-01',[]);
INSERT INTO o VALUES (30,'größe',300,-1e21,'2149-06-06',['it\'s']);
SELECT * FROM o ORDER BY id FORMAT TabSeparatedRaw;
--| 1	plain	-5	1.5	2021-03-04	['x','y']
--| 30	größe	300	-1e21	2149-06-06	['it\'s']
--| 18446744073709551615	q"u'o,t	e
--| \/	\N	nan	1970-01-01	[]

-- case out_TSKV_rows
CREATE TABLE o (id UInt64, s String, n Nullable(Int16), f Float64, d Date, a Array(String)) ENGINE = MergeTree ORDER BY id;
INSERT INTO o VALUES (1,'plain',-5,1.5,'2021-03-04',['x','y']),(18446744073709551615,'q"u\'o,t\te\n\\/',NULL,nan,'1970-01-01',[]);
INSERT INTO o VALUES (30,'größe',300,-1e21,'2149-06-06',['it\'s']);
SELECT * FROM o ORDER BY id FORMAT TSKV;
--| id=1	s=plain	n=-5	f=1.5	d=2021-03-04	a=['x','y']
--| id=30	s=größe	n=300	f=-1e21	d=2149-06-06	a=['it\'s']
--| id=18446744073709551615	s=q"u\'o,t\te\n\\/	n=\N	f=nan	d=1970-01-01	a=[]

-- case out_CSVWithNames_rows
CREATE TABLE o (id UInt64, s String, n Nullable(Int16), f Float64, d Date, a Array(String)) ENGINE = MergeTree ORDER BY id;
INSERT INTO o VALUES (1,'plain',-5,1.5,'2021-03-04',['x','y']),(18446744073709551615,'q"u\'o,t\te\n\\/',NULL,nan,'1970-01-01',[]);
INSERT INTO o VALUES (30,'größe',300,-1e21,'2149-06-06',['it\'s']);
SELECT * FROM o ORDER BY id FORMAT CSVWithNames;
--| "id","s","n","f","d","a"
--| 1,"plain",-5,1.5,"2021-03-04","['x','y']"
--| 30,"größe",300,-1e21,"2149-06-06","['it\'s']"
--| 18446744073709551615,"q""u'o,t	e
--| \/",\N,nan,"1970-01-01","[]"

-- case out_CSVWithNamesAndTypes_rows
CREATE TABLE o (id UInt64, s String, n Nullable(Int16), f Float64, d Date, a Array(String)) ENGINE = MergeTree ORDER BY id;
INSERT INTO o VALUES (1,'plain',-5,1.5,'2021-03-04',['x','y']),(18446744073709551615,'q"u\'o,t\te\n\\/',NULL,nan,'1970-01-01',[]);
INSERT INTO o VALUES (30,'größe',300,-1e21,'2149-06-06',['it\'s']);
SELECT * FROM o ORDER BY id FORMAT CSVWithNamesAndTypes;
--| "id","s","n","f","d","a"
--| "UInt64","String","Nullable(Int16)","Float64","Date","Array(String)"
--| 1,"plain",-5,1.5,"2021-03-04","['x','y']"
--| 30,"größe",300,-1e21,"2149-06-06","['it\'s']"
--| 18446744073709551615,"q""u'o,t	e
--| \/",\N,nan,"1970-01-01","[]"

-- case out_JSONEachRow_rows
CREATE TABLE o (id UInt64, s String, n Nullable(Int16), f Float64, d Date, a Array(String)) ENGINE = MergeTree ORDER BY id;
INSERT INTO o VALUES (1,'plain',-5,1.5,'2021-03-04',['x','y']),(18446744073709551615,'q"u\'o,t\te\n\\/',NULL,nan,'1970-01-01',[]);
INSERT INTO o VALUES (30,'größe',300,-1e21,'2149-06-06',['it\'s']);
SELECT * FROM o ORDER BY id FORMAT JSONEachRow;
--| {"id":1,"s":"plain","n":-5,"f":1.5,"d":"2021-03-04","a":["x","y"]}
--| {"id":30,"s":"größe","n":300,"f":-1e21,"d":"2149-06-06","a":["it's"]}
--| {"id":18446744073709551615,"s":"q\"u'o,t\te\n\\\/","n":null,"f":null,"d":"1970-01-01","a":[]}

-- case out_JSONCompactEachRow_rows
CREATE TABLE o (id UInt64, s String, n Nullable(Int16), f Float64, d Date, a Array(String)) ENGINE = MergeTree ORDER BY id;
INSERT INTO o VALUES (1,'plain',-5,1.5,'2021-03-04',['x','y']),(18446744073709551615,'q"u\'o,t\te\n\\/',NULL,nan,'1970-01-01',[]);
INSERT INTO o VALUES (30,'größe',300,-1e21,'2149-06-06',['it\'s']);
SELECT * FROM o ORDER BY id FORMAT JSONCompactEachRow;
--| [1, "plain", -5, 1.5, "2021-03-04", ["x","y"]]
--| [30, "größe", 300, -1e21, "2149-06-06", ["it's"]]
--| [18446744073709551615, "q\"u'o,t\te\n\\\/", null, null, "1970-01-01", []]

-- case out_JSONCompactEachRowWithNamesAndTypes_rows
CREATE TABLE o (id UInt64, s String, n Nullable(Int16), f Float64, d Date, a Array(String)) ENGINE = MergeTree ORDER BY id;
INSERT INTO o VALUES (1,'plain',-5,1.5,'2021-03-04',['x','y']),(18446744073709551615,'q"u\'o,t\te\n\\/',NULL,nan,'1970-01-01',[]);
INSERT INTO o VALUES (30,'größe',300,-1e21,'2149-06-06',['it\'s']);
SELECT * FROM o ORDER BY id FORMAT JSONCompactEachRowWithNamesAndTypes;
--| ["id", "s", "n", "f", "d", "a"]
--| ["UInt64", "String", "Nullable(Int16)", "Float64", "Date", "Array(String)"]
--| [1, "plain", -5, 1.5, "2021-03-04", ["x","y"]]
--| [30, "größe", 300, -1e21, "2149-06-06", ["it's"]]
--| [18446744073709551615, "q\"u'o,t\te\n\\\/", null, null, "1970-01-01", []]

-- case out_JSONStringsEachRow_rows
CREATE TABLE o (id UInt64, s String, n Nullable(Int16), f Float64, d Date, a Array(String)) ENGINE = MergeTree ORDER BY id;
INSERT INTO o VALUES (1,'plain',-5,1.5,'2021-03-04',['x','y']),(18446744073709551615,'q"u\'o,t\te\n\\/',NULL,nan,'1970-01-01',[]);
INSERT INTO o VALUES (30,'größe',300,-1e21,'2149-06-06',['it\'s']);
SELECT * FROM o ORDER BY id FORMAT JSONStringsEachRow;
--| {"id":"1","s":"plain","n":"-5","f":"1.5","d":"2021-03-04","a":"['x','y']"}
--| {"id":"30","s":"größe","n":"300","f":"-1e21","d":"2149-06-06","a":"['it\\'s']"}
--| {"id":"18446744073709551615","s":"q\"u'o,t\te\n\\\/","n":"ᴺᵁᴸᴸ","f":"nan","d":"1970-01-01","a":"[]"}

-- case out_JSONColumns_rows
CREATE TABLE o (id UInt64, s String, n Nullable(Int16), f Float64, d Date, a Array(String)) ENGINE = MergeTree ORDER BY id;
INSERT INTO o VALUES (1,'plain',-5,1.5,'2021-03-04',['x','y']),(18446744073709551615,'q"u\'o,t\te\n\\/',NULL,nan,'1970-01-01',[]);
INSERT INTO o VALUES (30,'größe',300,-1e21,'2149-06-06',['it\'s']);
SELECT * FROM o ORDER BY id FORMAT JSONColumns;
--| {
--| 	"id": [1, 30, 18446744073709551615],
--| 	"s": ["plain", "größe", "q\"u'o,t\te\n\\\/"],
--| 	"n": [-5, 300, null],
--| 	"f": [1.5, -1e21, null],
--| 	"d": ["2021-03-04", "2149-06-06", "1970-01-01"],
--| 	"a": [["x","y"], ["it's"], []]
--| }

-- case out_Values_rows
CREATE TABLE o (id UInt64, s String, n Nullable(Int16), f Float64, d Date, a Array(String)) ENGINE = MergeTree ORDER BY id;
INSERT INTO o VALUES (1,'plain',-5,1.5,'2021-03-04',['x','y']),(18446744073709551615,'q"u\'o,t\te\n\\/',NULL,nan,'1970-01-01',[]);
INSERT INTO o VALUES (30,'größe',300,-1e21,'2149-06-06',['it\'s']);
SELECT * FROM o ORDER BY id FORMAT Values;
--" "(1,'plain',-5,1.5,'2021-03-04',['x','y']),(30,'größe',300,-1e21,'2149-06-06',['it\\'s']),(18446744073709551615,'q\"u\\'o,t\\te\\n\\\\/',NULL,nan,'1970-01-01',[])"

-- case out_RowBinary_rows
CREATE TABLE o (id UInt64, s String, n Nullable(Int16), f Float64, d Date, a Array(String)) ENGINE = MergeTree ORDER BY id;
INSERT INTO o VALUES (1,'plain',-5,1.5,'2021-03-04',['x','y']),(18446744073709551615,'q"u\'o,t\te\n\\/',NULL,nan,'1970-01-01',[]);
INSERT INTO o VALUES (30,'größe',300,-1e21,'2149-06-06',['it\'s']);
SELECT * FROM o ORDER BY id FORMAT RowBinary;
--~ AQAAAAAAAAAFcGxhaW4A+/8AAAAAAAD4PwJJAgF4AXkeAAAAAAAAAAdncsO2w59lACwBUO/i1uQaS8T//wEEaXQnc///////////DHEidSdvLHQJZQpcLwEAAAAAAAD4fwAAAA==

-- case out_RowBinaryWithNamesAndTypes_rows
CREATE TABLE o (id UInt64, s String, n Nullable(Int16), f Float64, d Date, a Array(String)) ENGINE = MergeTree ORDER BY id;
INSERT INTO o VALUES (1,'plain',-5,1.5,'2021-03-04',['x','y']),(18446744073709551615,'q"u\'o,t\te\n\\/',NULL,nan,'1970-01-01',[]);
INSERT INTO o VALUES (30,'größe',300,-1e21,'2149-06-06',['it\'s']);
SELECT * FROM o ORDER BY id FORMAT RowBinaryWithNamesAndTypes;
--~ BgJpZAFzAW4BZgFkAWEGVUludDY0BlN0cmluZw9OdWxsYWJsZShJbnQxNikHRmxvYXQ2NAREYXRlDUFycmF5KFN0cmluZykBAAAAAAAAAAVwbGFpbgD7/wAAAAAAAPg/AkkCAXgBeR4AAAAAAAAAB2dyw7bDn2UALAFQ7+LW5BpLxP//AQRpdCdz//////////8McSJ1J28sdAllClwvAQAAAAAAAPh/AAAA

-- case out_JSONCompact_rows
CREATE TABLE o (id UInt64, s String, n Nullable(Int16), f Float64, d Date, a Array(String)) ENGINE = MergeTree ORDER BY id;
INSERT INTO o VALUES (1,'plain',-5,1.5,'2021-03-04',['x','y']),(18446744073709551615,'q"u\'o,t\te\n\\/',NULL,nan,'1970-01-01',[]);
INSERT INTO o VALUES (30,'größe',300,-1e21,'2149-06-06',['it\'s']);
SELECT * FROM o ORDER BY id FORMAT JSONCompact SETTINGS output_format_write_statistics = 0;
--| {
--| 	"meta":
--| 	[
--| 		{
--| 			"name": "id",
--| 			"type": "UInt64"
--| 		},
--| 		{
--| 			"name": "s",
--| 			"type": "String"
--| 		},
--| 		{
--| 			"name": "n",
--| 			"type": "Nullable(Int16)"
--| 		},
--| 		{
--| 			"name": "f",
--| 			"type": "Float64"
--| 		},
--| 		{
--| 			"name": "d",
--| 			"type": "Date"
--| 		},
--| 		{
--| 			"name": "a",
--| 			"type": "Array(String)"
--| 		}
--| 	],
--|
--| 	"data":
--| 	[
--| 		[1, "plain", -5, 1.5, "2021-03-04", ["x","y"]],
--| 		[30, "größe", 300, -1e21, "2149-06-06", ["it's"]],
--| 		[18446744073709551615, "q\"u'o,t\te\n\\\/", null, null, "1970-01-01", []]
--| 	],
--|
--| 	"rows": 3
--| }

-- case out_TabSeparated_types
CREATE TABLE w (b Bool, c Decimal(9, 3), t DateTime('UTC'), u DateTime64(3, 'UTC'), i UUID, e Enum8('on' = 1), p IPv4, x FixedString(3), l LowCardinality(String), tp Tuple(a UInt8, b String), m Map(String, Int8), h Int128) ENGINE = MergeTree ORDER BY tuple();
INSERT INTO w VALUES (true,1.5,'2021-01-02 03:04:05','2021-01-02 03:04:05.060','01234567-89ab-cdef-0123-456789abcdef','on','10.0.0.1','ab','lc',(1,'z'),{'k':-1},-7);
SELECT * FROM w FORMAT TabSeparated;
--| true	1.5	2021-01-02 03:04:05	2021-01-02 03:04:05.060	01234567-89ab-cdef-0123-456789abcdef	on	10.0.0.1	ab\0	lc	(1,'z')	{'k':-1}	-7

-- case out_JSONEachRow_types
CREATE TABLE w (b Bool, c Decimal(9, 3), t DateTime('UTC'), u DateTime64(3, 'UTC'), i UUID, e Enum8('on' = 1), p IPv4, x FixedString(3), l LowCardinality(String), tp Tuple(a UInt8, b String), m Map(String, Int8), h Int128) ENGINE = MergeTree ORDER BY tuple();
INSERT INTO w VALUES (true,1.5,'2021-01-02 03:04:05','2021-01-02 03:04:05.060','01234567-89ab-cdef-0123-456789abcdef','on','10.0.0.1','ab','lc',(1,'z'),{'k':-1},-7);
SELECT * FROM w FORMAT JSONEachRow;
--| {"b":true,"c":1.5,"t":"2021-01-02 03:04:05","u":"2021-01-02 03:04:05.060","i":"01234567-89ab-cdef-0123-456789abcdef","e":"on","p":"10.0.0.1","x":"ab\u0000","l":"lc","tp":{"a":1,"b":"z"},"m":{"k":-1},"h":-7}

-- case out_RowBinary_types
CREATE TABLE w (b Bool, c Decimal(9, 3), t DateTime('UTC'), u DateTime64(3, 'UTC'), i UUID, e Enum8('on' = 1), p IPv4, x FixedString(3), l LowCardinality(String), tp Tuple(a UInt8, b String), m Map(String, Int8), h Int128) ENGINE = MergeTree ORDER BY tuple();
INSERT INTO w VALUES (true,1.5,'2021-01-02 03:04:05','2021-01-02 03:04:05.060','01234567-89ab-cdef-0123-456789abcdef','on','10.0.0.1','ab','lc',(1,'z'),{'k':-1},-7);
SELECT * FROM w FORMAT RowBinary;
--~ AdwFAACl4u9fxFQNwXYBAADvzauJZ0UjAe/Nq4lnRSMBAQEAAAphYgACbGMBAXoBAWv/+f///////////////////w==

-- case out_JSON_empty
CREATE TABLE q (id UInt16, s String, n Nullable(Int16), d Date) ENGINE = MergeTree ORDER BY id;
INSERT INTO q VALUES (1,'pear',-5,'2021-03-04'),(250,'größe',NULL,'2022-12-31');
SELECT id, s FROM q WHERE 0 FORMAT JSON SETTINGS output_format_write_statistics = 0;
--| {
--| 	"meta":
--| 	[
--| 		{
--| 			"name": "id",
--| 			"type": "UInt16"
--| 		},
--| 		{
--| 			"name": "s",
--| 			"type": "String"
--| 		}
--| 	],
--|
--| 	"data":
--| 	[
--|
--| 	],
--|
--| 	"rows": 0
--| }

-- case out_CSVWithNames_empty
CREATE TABLE q (id UInt16, s String, n Nullable(Int16), d Date) ENGINE = MergeTree ORDER BY id;
INSERT INTO q VALUES (1,'pear',-5,'2021-03-04'),(250,'größe',NULL,'2022-12-31');
SELECT id, s FROM q WHERE 0 FORMAT CSVWithNames SETTINGS output_format_write_statistics = 0;
--| "id","s"

-- case out_JSON_rows_before_limit
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT g, count() AS c FROM e GROUP BY g ORDER BY g LIMIT 1 FORMAT JSON SETTINGS output_format_write_statistics = 0, exact_rows_before_limit = 1;
--| {
--| 	"meta":
--| 	[
--| 		{
--| 			"name": "g",
--| 			"type": "String"
--| 		},
--| 		{
--| 			"name": "c",
--| 			"type": "UInt64"
--| 		}
--| 	],
--|
--| 	"data":
--| 	[
--| 		{
--| 			"g": "a",
--| 			"c": 4
--| 		}
--| 	],
--|
--| 	"rows": 1,
--|
--| 	"rows_before_limit_at_least": 3
--| }

-- case out_JSONEachRow_settings
CREATE TABLE o (id UInt64, s String, n Nullable(Int16), f Float64, d Date, a Array(String)) ENGINE = MergeTree ORDER BY id;
INSERT INTO o VALUES (1,'plain',-5,1.5,'2021-03-04',['x','y']),(18446744073709551615,'q"u\'o,t\te\n\\/',NULL,nan,'1970-01-01',[]);
INSERT INTO o VALUES (30,'größe',300,-1e21,'2149-06-06',['it\'s']);
SELECT id, f, '/' AS p, toDecimal32(1.5, 2) AS c FROM o ORDER BY id FORMAT JSONEachRow SETTINGS output_format_json_quote_64bit_integers = 1, output_format_json_quote_denormals = 1, output_format_json_escape_forward_slashes = 0, output_format_json_quote_decimals = 1;
--| {"id":"1","f":1.5,"p":"/","c":"1.5"}
--| {"id":"30","f":-1e21,"p":"/","c":"1.5"}
--| {"id":"18446744073709551615","f":"nan","p":"/","c":"1.5"}

-- case out_JSONEachRow_control_characters
SELECT '\x01\b\f\r\x7F\xE2\x80\xA8🙂' AS `k"ey` FORMAT JSONEachRow;
--| {"k\"ey":"\u0001\b\f\r\u2028🙂"}

-- case out_CSV_settings
CREATE TABLE q (id UInt16, s String, n Nullable(Int16), d Date) ENGINE = MergeTree ORDER BY id;
INSERT INTO q VALUES (1,'pear',-5,'2021-03-04'),(250,'größe',NULL,'2022-12-31');
SELECT * FROM q ORDER BY id FORMAT CSV SETTINGS format_csv_delimiter = '|', format_csv_null_representation = 'none', output_format_csv_crlf_end_of_line = 1;
--" "1|\"pear\"|-5|\"2021-03-04\"\r\n250|\"größe\"|none|\"2022-12-31\"\r\n"

-- case out_TabSeparated_settings
CREATE TABLE w (b Bool, c Decimal(9, 3), t DateTime('UTC'), u DateTime64(3, 'UTC'), i UUID, e Enum8('on' = 1), p IPv4, x FixedString(3), l LowCardinality(String), tp Tuple(a UInt8, b String), m Map(String, Int8), h Int128) ENGINE = MergeTree ORDER BY tuple();
INSERT INTO w VALUES (true,1.5,'2021-01-02 03:04:05','2021-01-02 03:04:05.060','01234567-89ab-cdef-0123-456789abcdef','on','10.0.0.1','ab','lc',(1,'z'),{'k':-1},-7);
SELECT t, u, c, NULL AS n FROM w FORMAT TSV SETTINGS date_time_output_format = 'iso', output_format_decimal_trailing_zeros = 1, format_tsv_null_representation = 'nil';
--| 2021-01-02T03:04:05Z	2021-01-02T03:04:05.060Z	1.500	nil

-- case out_Pretty_table
CREATE TABLE q (id UInt16, s String, n Nullable(Int16), d Date) ENGINE = MergeTree ORDER BY id;
INSERT INTO q VALUES (1,'pear',-5,'2021-03-04'),(250,'größe',NULL,'2022-12-31');
SELECT * FROM q ORDER BY id FORMAT Pretty SETTINGS output_format_pretty_color = 0;
--|    ┏━━━━━┳━━━━━━━┳━━━━━━┳━━━━━━━━━━━━┓
--|    ┃  id ┃ s     ┃    n ┃          d ┃
--|    ┡━━━━━╇━━━━━━━╇━━━━━━╇━━━━━━━━━━━━┩
--| 1. │   1 │ pear  │   -5 │ 2021-03-04 │
--|    ├─────┼───────┼──────┼────────────┤
--| 2. │ 250 │ größe │ ᴺᵁᴸᴸ │ 2022-12-31 │
--|    └─────┴───────┴──────┴────────────┘

-- case out_PrettySpace_table
CREATE TABLE q (id UInt16, s String, n Nullable(Int16), d Date) ENGINE = MergeTree ORDER BY id;
INSERT INTO q VALUES (1,'pear',-5,'2021-03-04'),(250,'größe',NULL,'2022-12-31');
SELECT * FROM q ORDER BY id FORMAT PrettySpace SETTINGS output_format_pretty_color = 0;
--|      id   s          n            d
--|
--| 1.    1   pear      -5   2021-03-04 
--| 2.  250   größe   ᴺᵁᴸᴸ   2022-12-31 

-- case out_PrettyCompactNoEscapes_table
CREATE TABLE q (id UInt16, s String, n Nullable(Int16), d Date) ENGINE = MergeTree ORDER BY id;
INSERT INTO q VALUES (1,'pear',-5,'2021-03-04'),(250,'größe',NULL,'2022-12-31');
SELECT * FROM q ORDER BY id FORMAT PrettyCompactNoEscapes SETTINGS output_format_pretty_color = 0;
--|    ┌──id─┬─s─────┬────n─┬──────────d─┐
--| 1. │   1 │ pear  │   -5 │ 2021-03-04 │
--| 2. │ 250 │ größe │ ᴺᵁᴸᴸ │ 2022-12-31 │
--|    └─────┴───────┴──────┴────────────┘

-- case out_PrettyCompactMonoBlock_table
CREATE TABLE q (id UInt16, s String, n Nullable(Int16), d Date) ENGINE = MergeTree ORDER BY id;
INSERT INTO q VALUES (1,'pear',-5,'2021-03-04'),(250,'größe',NULL,'2022-12-31');
SELECT * FROM q ORDER BY id FORMAT PrettyCompactMonoBlock SETTINGS output_format_pretty_color = 0;
--|    ┌──id─┬─s─────┬────n─┬──────────d─┐
--| 1. │   1 │ pear  │   -5 │ 2021-03-04 │
--| 2. │ 250 │ größe │ ᴺᵁᴸᴸ │ 2022-12-31 │
--|    └─────┴───────┴──────┴────────────┘

-- case out_PrettyCompact_plain
CREATE TABLE q (id UInt16, s String, n Nullable(Int16), d Date) ENGINE = MergeTree ORDER BY id;
INSERT INTO q VALUES (1,'pear',-5,'2021-03-04'),(250,'größe',NULL,'2022-12-31');
SELECT id, [s] AS a FROM q ORDER BY id FORMAT PrettyCompact SETTINGS output_format_pretty_color = 0, output_format_pretty_row_numbers = 0;
--| ┌──id─┬─a─────────┐
--| │   1 │ ['pear']  │
--| │ 250 │ ['größe'] │
--| └─────┴───────────┘

-- case out_Vertical_table
CREATE TABLE q (id UInt16, s String, n Nullable(Int16), d Date) ENGINE = MergeTree ORDER BY id;
INSERT INTO q VALUES (1,'pear',-5,'2021-03-04'),(250,'größe',NULL,'2022-12-31');
SELECT * FROM q ORDER BY id FORMAT Vertical;
--| Row 1:
--| ──────
--| id: 1
--| s:  pear
--| n:  -5
--| d:  2021-03-04
--|
--| Row 2:
--| ──────
--| id: 250
--| s:  größe
--| n:  ᴺᵁᴸᴸ
--| d:  2022-12-31

-- case out_Markdown_numbers
SELECT number AS n, number / 2 AS half FROM numbers(2) ORDER BY n FORMAT Markdown;
--| | n | half |
--| |-:|-:|
--| | 0 | 0 |
--| | 1 | 0.5 |

-- case out_Native_simple
SELECT toUInt16(number) AS n, toString(n) AS s, nullIf(n, 1) AS z, [n] AS a FROM numbers(3) FORMAT Native;
--" "\u0004\u0003\u0001n\u0006UInt16\u0000\u0000\u0001\u0000\u0002\u0000\u0001s\u0006String\u00010\u00011\u00012\u0001z\u0010Nullable(UInt16)\u0000\u0001\u0000\u0000\u0000\u0001\u0000\u0002\u0000\u0001a\rArray(UInt16)\u0001\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0002\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0003\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001\u0000\u0002\u0000"

-- case out_Null_nothing
CREATE TABLE q (id UInt16, s String, n Nullable(Int16), d Date) ENGINE = MergeTree ORDER BY id;
INSERT INTO q VALUES (1,'pear',-5,'2021-03-04'),(250,'größe',NULL,'2022-12-31');
SELECT * FROM q FORMAT Null;

-- case in_TabSeparated_escapes
CREATE TABLE t (id UInt32, s String, n Nullable(Int16), d Date DEFAULT '2000-01-01') ENGINE = MergeTree ORDER BY id;
INSERT INTO t FORMAT TabSeparated
1	a\tb\\c\nd	\N	2021-01-02
2		-7	2021-1-3;
SELECT * FROM t;
--| id	s	n	d
--| UInt32	String	Nullable(Int16)	Date
--| 1	a\tb\\c\nd	\N	2021-01-02
--| 2		-7	2021-01-03

-- case in_TabSeparated_names
CREATE TABLE t (id UInt32, s String, n Nullable(Int16), d Date DEFAULT '2000-01-01') ENGINE = MergeTree ORDER BY id;
INSERT INTO t FORMAT TSVWithNames
s	extra	id
x	skip	1
y	skip	2;
SELECT * FROM t;
--| id	s	n	d
--| UInt32	String	Nullable(Int16)	Date
--| 1	x	\N	2000-01-01
--| 2	y	\N	2000-01-01

-- case in_CSV_quoting
CREATE TABLE t (id UInt32, s String, n Nullable(Int16), d Date DEFAULT '2000-01-01') ENGINE = MergeTree ORDER BY id;
INSERT INTO t FORMAT CSV
1,"a,""b""
c",\N,"2021-01-02"
"2",  padded  ,5,2021-01-03;
SELECT * FROM t;
--| id	s	n	d
--| UInt32	String	Nullable(Int16)	Date
--| 1	a,"b"\nc	\N	2021-01-02
--| 2	padded	5	2021-01-03

-- case in_CSV_column_list
CREATE TABLE t (id UInt32, s String, n Nullable(Int16), d Date DEFAULT '2000-01-01') ENGINE = MergeTree ORDER BY id;
INSERT INTO t (s, id) FORMAT CSV
x,1
y,2;
SELECT * FROM t;
--| id	s	n	d
--| UInt32	String	Nullable(Int16)	Date
--| 1	x	\N	2000-01-01
--| 2	y	\N	2000-01-01

-- case in_CSV_header_detected
CREATE TABLE t (id UInt32, s String, n Nullable(Int16), d Date DEFAULT '2000-01-01') ENGINE = MergeTree ORDER BY id;
INSERT INTO t FORMAT CSV
id,s,n,d
1,x,2,2021-01-01;
SELECT * FROM t;
--| id	s	n	d
--| UInt32	String	Nullable(Int16)	Date
--| 1	x	2	2021-01-01

-- case in_JSONEachRow_omitted
CREATE TABLE t (id UInt32, s String, n Nullable(Int16), d Date DEFAULT '2000-01-01') ENGINE = MergeTree ORDER BY id;
INSERT INTO t FORMAT JSONEachRow {"s":"\u00e9\ud83d\ude42\n","id":1} {"id":"2","n":null,"d":"2021-05-06","extra":{"a":[1]}},{"id":3,"s":null};
SELECT * FROM t;
--| id	s	n	d
--| UInt32	String	Nullable(Int16)	Date
--| 1	é🙂\n	\N	2000-01-01
--| 2		\N	2021-05-06
--| 3		\N	2000-01-01

-- case in_JSONEachRow_strict
CREATE TABLE t (id UInt32, s String, n Nullable(Int16), d Date DEFAULT '2000-01-01') ENGINE = MergeTree ORDER BY id;
INSERT INTO t SETTINGS input_format_skip_unknown_fields = 0 FORMAT JSONEachRow {"id":1,"extra":2};
--! 117
INSERT INTO t FORMAT JSONEachRow {"id":1;
--! 33
SELECT count() FROM t;
--| count()
--| UInt64
--| 0

-- case in_JSONEachRow_composite
CREATE TABLE t (h UInt64, a Array(UInt8), p Tuple(x UInt8, y String), m Map(String, Bool), raw String) ENGINE = MergeTree ORDER BY h;
INSERT INTO t FORMAT JSONEachRow [{"h":18446744073709551615,"a":[1,2],"p":{"y":"q","x":3},"m":{"k":true},"raw":{"z":[1]}},{"h":1,"p":{"x":4},"raw":12.50}];
SELECT h, a, p.x, p.y, m, raw FROM t;
--| h	a	p.x	p.y	m	raw
--| UInt64	Array(UInt8)	UInt8	String	Map(String, Bool)	String
--| 1	[]	4		{}	12.50
--| 18446744073709551615	[1,2]	3	q	{'k':true}	{"z":[1]}

-- case in_JSONCompactEachRow_basic
CREATE TABLE t (id UInt32, s String, n Nullable(Int16), d Date DEFAULT '2000-01-01') ENGINE = MergeTree ORDER BY id;
INSERT INTO t FORMAT JSONCompactEachRow [1,"a",null,"2021-01-01"]
[2,"b",3,"2021-01-02"];
SELECT * FROM t;
--| id	s	n	d
--| UInt32	String	Nullable(Int16)	Date
--| 1	a	\N	2021-01-01
--| 2	b	3	2021-01-02

-- case in_JSON_document
CREATE TABLE t (id UInt32, s String, n Nullable(Int16), d Date DEFAULT '2000-01-01') ENGINE = MergeTree ORDER BY id;
INSERT INTO t FORMAT JSON {"meta":[{"name":"id","type":"UInt32"},{"name":"s","type":"String"}],"data":[{"id":1,"s":"a"},{"id":2,"s":"b"}],"rows":2};
INSERT INTO t FORMAT JSONColumns {"id":[3,4],"n":[null,1]};
SELECT * FROM t;
--| id	s	n	d
--| UInt32	String	Nullable(Int16)	Date
--| 1	a	\N	2000-01-01
--| 2	b	\N	2000-01-01
--| 3		\N	2000-01-01
--| 4		1	2000-01-01

-- case in_Values_explicit
CREATE TABLE t (id UInt32, s String, n Nullable(Int16), d Date DEFAULT '2000-01-01') ENGINE = MergeTree ORDER BY id;
INSERT INTO t FORMAT Values (1, 'a', NULL, '2021-01-01') (2, upper('b'), -1 - 1, DEFAULT);
SELECT * FROM t;
--| id	s	n	d
--| UInt32	String	Nullable(Int16)	Date
--| 1	a	\N	2021-01-01
--| 2	B	-2	2000-01-01

-- case in_RowBinary_basic
SELECT * FROM format(RowBinary, 'a UInt16, s String, n Nullable(Int8), r Array(UInt8)', unhex('0201026869010207080300000' || '0FF00'));
--| a	s	n	r
--| UInt16	String	Nullable(Int8)	Array(UInt8)
--| 258	hi	\N	[7,8]
--| 3		-1	[]

-- case in_RowBinary_names_and_types
SELECT * FROM format(RowBinaryWithNamesAndTypes, unhex('020161017305496E74313606537472696E67FEFF026F6B'));
--| a	s
--| Int16	String
--| -2	ok

-- case in_RowBinary_truncated
SELECT * FROM format(RowBinary, 'a UInt32', unhex('0100000002'));
--! 33

-- case in_Native_basic
SELECT * FROM format(Native, unhex('0202016E0555496E74380709017306537472696E670161026263'));
--| n	s
--| UInt8	String
--| 7	a
--| 9	bc

-- case in_LineAsString_basic
CREATE TABLE t (line String) ENGINE = MergeTree ORDER BY line;
INSERT INTO t FORMAT LineAsString
a,b	c
"d";
INSERT INTO t FORMAT JSONAsString {"a": [1, 2]};
SELECT * FROM t;
--| line
--| String
--| "d"
--| a,b\tc
--| {"a": [1, 2]}

-- case in_datetime_best_effort
CREATE TABLE t (x DateTime('UTC')) ENGINE = MergeTree ORDER BY x;
INSERT INTO t SETTINGS date_time_input_format = 'best_effort' FORMAT CSV
2021-03-04T05:06:07+02:00
1600000000;
SELECT * FROM t;
--| x
--| DateTime(\'UTC\')
--| 2020-09-13 12:26:40
--| 2021-03-04 03:06:07

-- case allow_errors_num
CREATE TABLE t (id UInt32, s String, n Nullable(Int16), d Date DEFAULT '2000-01-01') ENGINE = MergeTree ORDER BY id;
INSERT INTO t (id, s) SETTINGS input_format_allow_errors_num = 2 FORMAT TSV
1	a
x	b
3	c
y	d
5	e;
SELECT id FROM t;
--| id
--| UInt32
--| 1
--| 3
--| 5

-- case allow_errors_num_exceeded
CREATE TABLE t (id UInt32, s String, n Nullable(Int16), d Date DEFAULT '2000-01-01') ENGINE = MergeTree ORDER BY id;
INSERT INTO t (id, s) SETTINGS input_format_allow_errors_num = 1 FORMAT CSV
1,a
x,b
y,c
4,d;
--! 27
SELECT count() FROM t;
--| count()
--| UInt64
--| 0

-- case allow_errors_ratio_is_running
CREATE TABLE t (id UInt32, s String, n Nullable(Int16), d Date DEFAULT '2000-01-01') ENGINE = MergeTree ORDER BY id;
INSERT INTO t (id, s) SETTINGS input_format_allow_errors_ratio = 0.3 FORMAT CSV
1,a
x,d
2,b
3,c
5,e;
--! 27
SELECT count() FROM t;
--| count()
--| UInt64
--| 0

-- case allow_errors_either_suffices
CREATE TABLE t (id UInt32, s String, n Nullable(Int16), d Date DEFAULT '2000-01-01') ENGINE = MergeTree ORDER BY id;
INSERT INTO t SETTINGS input_format_allow_errors_num = 1, input_format_allow_errors_ratio = 0.5 FORMAT JSONEachRow {"id":"x"}
{"id":1}
{"id":2}
{"id":3}
{"id":[]}
{"id":4};
SELECT id FROM t;
--| id
--| UInt32
--| 1
--| 2
--| 3
--| 4

-- case infer_json_scalars
SELECT * FROM format(JSONEachRow, '{"i":1,"f":1,"s":"x","b":true,"d":"2020-01-01"} {"i":-2,"f":2.5,"s":null,"t":"2020-01-01 10:00:00"}');
--| i	f	s	b	d	t
--| Nullable(Int64)	Nullable(Float64)	Nullable(String)	Nullable(Bool)	Nullable(Date)	Nullable(DateTime)
--| 1	1	x	true	2020-01-01	\N
--| -2	2.5	\N	\N	\N	2020-01-01 10:00:00

-- case infer_csv_header
SELECT * FROM format(CSV, 'id,name\n1,a\n2,b');
--| id	name
--| Nullable(Int64)	Nullable(String)
--| 1	a
--| 2	b
SELECT sum(v) FROM format(CSVWithNames, 'k,v\na,1\nb,2');
--| sum(v)
--| Nullable(Int64)
--| 3

-- case infer_tsv
SELECT * FROM format(TSV, '1\tx\t\\N\n18446744073709551615\ty\t0.5');
--| c1	c2	c3
--| Nullable(UInt64)	Nullable(String)	Nullable(String)
--| 1	x	\N
--| 18446744073709551615	y	0.5
SELECT * FROM format(TSVWithNamesAndTypes, 'a\tb\nUInt8\tDate\n1\t2020-01-01');
--| a	b
--| UInt8	Date
--| 1	2020-01-01

-- case infer_settings
DESC format(JSONEachRow, '{"a":1,"d":"2020-01-01","h":2}') SETTINGS schema_inference_make_columns_nullable = 0, input_format_try_infer_dates = 0, input_format_try_infer_datetimes = 0, schema_inference_hints = 'h UInt8';
--| name	type	default_type	default_expression	comment	codec_expression	ttl_expression
--| String	String	String	String	String	String	String
--| a	Int64					
--| d	String					
--| h	UInt8					

-- case infer_explicit_structure
SELECT * FROM format(JSONEachRow, 'a UInt8, b Array(String)', '{"a":1} {"b":["x"]}');
--| a	b
--| UInt8	Array(String)
--| 1	[]
--| 0	['x']
SELECT * FROM format(TSKV, 'a UInt8, s String', 's=x\ta=1\na=2\n');
--| a	s
--| UInt8	String
--| 1	x
--| 2	
