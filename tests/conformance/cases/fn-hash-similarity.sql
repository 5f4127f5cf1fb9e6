-- case ngramSimHash_1
SELECT s, ngramSimHash(s) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	ngramSimHash(s)
--| String	UInt64
--| The quick brown fox jumps over the lazy dog near the old river bank today	2088451410
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	1962622426

-- case wordShingleSimHash_1
SELECT s, wordShingleSimHash(s) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	wordShingleSimHash(s)
--| String	UInt64
--| The quick brown fox jumps over the lazy dog near the old river bank today	616521020
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	1723850556

-- case wordShingleSimHashCaseInsensitive_1
SELECT s, wordShingleSimHashCaseInsensitive(s) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	wordShingleSimHashCaseInsensitive(s)
--| String	UInt64
--| The quick brown fox jumps over the lazy dog near the old river bank today	616521020
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	616521020

-- case ngramSimHash_2
SELECT s, ngramSimHash(s, 2), ngramSimHash(s, 5) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	ngramSimHash(s, 2)	ngramSimHash(s, 5)
--| String	UInt64	UInt64
--| The quick brown fox jumps over the lazy dog near the old river bank today	3591817465	2895340322
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	118917823	2914199235

-- case wordShingleSimHash_2
SELECT s, wordShingleSimHash(s, 2), wordShingleSimHash(s, 5) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	wordShingleSimHash(s, 2)	wordShingleSimHash(s, 5)
--| String	UInt64	UInt64
--| The quick brown fox jumps over the lazy dog near the old river bank today	2617388032	2838896595
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	2618042496	2738233299

-- case ngramSimHashCaseInsensitive_2
SELECT s, ngramSimHashCaseInsensitive(s, 2), ngramSimHashCaseInsensitive(s, 5) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	ngramSimHashCaseInsensitive(s, 2)	ngramSimHashCaseInsensitive(s, 5)
--| String	UInt64	UInt64
--| The quick brown fox jumps over the lazy dog near the old river bank today	3591817465	2895340134
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	1191348473	2894291650

-- case ngramSimHashUTF8_1
SELECT s, ngramSimHashUTF8(s), ngramSimHashUTF8(s, 2) FROM values('s String', 'Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf', 'Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег');
--| s	ngramSimHashUTF8(s)	ngramSimHashUTF8(s, 2)
--| String	UInt64	UInt64
--| Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf	987246353	3824581230
--| Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег	295302577	384391924

-- case ngramSimHashUTF8_2
SELECT s, ngramSimHashUTF8(s), ngramSimHashUTF8(s, 2) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	ngramSimHashUTF8(s)	ngramSimHashUTF8(s, 2)
--| String	UInt64	UInt64
--| The quick brown fox jumps over the lazy dog near the old river bank today	2088451410	3591817469
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	1962622426	1192659647

-- case wordShingleSimHashUTF8_1
SELECT s, wordShingleSimHashUTF8(s), wordShingleSimHashUTF8(s, 2) FROM values('s String', 'Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf', 'Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег');
--| s	wordShingleSimHashUTF8(s)	wordShingleSimHashUTF8(s, 2)
--| String	UInt64	UInt64
--| Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf	113428640	1413122481
--| Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег	3037271394	2815260143

-- case ngramSimHashCaseInsensitiveUTF8_2
SELECT s, ngramSimHashCaseInsensitiveUTF8(s), ngramSimHashCaseInsensitiveUTF8(s, 2) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	ngramSimHashCaseInsensitiveUTF8(s)	ngramSimHashCaseInsensitiveUTF8(s, 2)
--| String	UInt64	UInt64
--| The quick brown fox jumps over the lazy dog near the old river bank today	2088451410	3591817469
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	1413168602	1191610621

-- case wordShingleSimHashCaseInsensitiveUTF8_1
SELECT s, wordShingleSimHashCaseInsensitiveUTF8(s), wordShingleSimHashCaseInsensitiveUTF8(s, 2) FROM values('s String', 'Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf', 'Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег');
--| s	wordShingleSimHashCaseInsensitiveUTF8(s)	wordShingleSimHashCaseInsensitiveUTF8(s, 2)
--| String	UInt64	UInt64
--| Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf	720913247	3725291081
--| Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег	2763196835	2220694326

-- case wordShingleSimHashCaseInsensitiveUTF8_2
SELECT s, wordShingleSimHashCaseInsensitiveUTF8(s), wordShingleSimHashCaseInsensitiveUTF8(s, 2) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	wordShingleSimHashCaseInsensitiveUTF8(s)	wordShingleSimHashCaseInsensitiveUTF8(s, 2)
--| String	UInt64	UInt64
--| The quick brown fox jumps over the lazy dog near the old river bank today	616521020	2617388032
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	616521020	2617388032

-- case ngramMinHash_1
SELECT s, ngramMinHash(s) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	ngramMinHash(s)
--| String	Tuple(UInt64, UInt64)
--| The quick brown fox jumps over the lazy dog near the old river bank today	(16302484104343474224,9764492597525132997)
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	(17498066460067054529,10534026412743806783)

-- case ngramMinHash_2
SELECT s, ngramMinHash(s, 2, 3) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	ngramMinHash(s, 2, 3)
--| String	Tuple(UInt64, UInt64)
--| The quick brown fox jumps over the lazy dog near the old river bank today	(10747472876039067266,8265759553519378802)
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	(9754266247785611596,18091782778025806572)

-- case wordShingleMinHash_1
SELECT s, wordShingleMinHash(s) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	wordShingleMinHash(s)
--| String	Tuple(UInt64, UInt64)
--| The quick brown fox jumps over the lazy dog near the old river bank today	(2306636148635566350,4180084754647963469)
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	(7329979979973337170,16537117481376783824)

-- case wordShingleMinHash_2
SELECT s, wordShingleMinHash(s, 2, 3) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	wordShingleMinHash(s, 2, 3)
--| String	Tuple(UInt64, UInt64)
--| The quick brown fox jumps over the lazy dog near the old river bank today	(7992002345380962149,9846318950856400563)
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	(9925059389393643318,9846318950856400563)

-- case ngramMinHashCaseInsensitive_1
SELECT s, ngramMinHashCaseInsensitive(s) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	ngramMinHashCaseInsensitive(s)
--| String	Tuple(UInt64, UInt64)
--| The quick brown fox jumps over the lazy dog near the old river bank today	(16302484104343474224,3558868746989362607)
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	(13025208856385563028,10534026412743806783)

-- case ngramMinHashCaseInsensitive_2
SELECT s, ngramMinHashCaseInsensitive(s, 2, 3) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	ngramMinHashCaseInsensitive(s, 2, 3)
--| String	Tuple(UInt64, UInt64)
--| The quick brown fox jumps over the lazy dog near the old river bank today	(10747472876039067266,8265759553519378802)
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	(9754266247785611596,5041609020950693228)

-- case wordShingleMinHashCaseInsensitive_2
SELECT s, wordShingleMinHashCaseInsensitive(s, 2, 3) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	wordShingleMinHashCaseInsensitive(s, 2, 3)
--| String	Tuple(UInt64, UInt64)
--| The quick brown fox jumps over the lazy dog near the old river bank today	(7992002345380962149,9846318950856400563)
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	(7992002345380962149,9846318950856400563)

-- case ngramMinHashArg_1
SELECT s, ngramMinHashArg(s) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	ngramMinHashArg(s)
--| String	Tuple(Tuple(String, String, String, String, String, String), Tuple(String, String, String, String, String, String))
--| The quick brown fox jumps over the lazy dog near the old river bank today	(('og ','the','nea','azy',' ju','old'),('fox','dog','ox ','own','The',' ri'))
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	(('QUI','the','nea','azy',' ju','old'),('ld ','jum','fox','ox ','own',' ri'))

-- case ngramMinHashArg_2
SELECT s, ngramMinHashArg(s, 2, 3) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	ngramMinHashArg(s, 2, 3)
--| String	Tuple(Tuple(String, String, String), Tuple(String, String, String))
--| The quick brown fox jumps over the lazy dog near the old river bank today	(('k ','wn','zy'),('ui','ld','do'))
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	(('wn',' c','zy'),(' b','e ','ld'))

-- case ngramMinHashArgCaseInsensitive_2
SELECT s, ngramMinHashArgCaseInsensitive(s, 2, 3) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	ngramMinHashArgCaseInsensitive(s, 2, 3)
--| String	Tuple(Tuple(String, String, String), Tuple(String, String, String))
--| The quick brown fox jumps over the lazy dog near the old river bank today	(('k ','wn','zy'),('ui','ld','do'))
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	(('wn',' c','zy'),('e ','UI','ld'))

-- case ngramMinHashUTF8_1
SELECT s, ngramMinHashUTF8(s) FROM values('s String', 'Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf', 'Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег');
--| s	ngramMinHashUTF8(s)
--| String	Tuple(UInt64, UInt64)
--| Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf	(10718245630831907680,8029832929033929248)
--| Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег	(1137778598033082482,8466205676008151138)

-- case ngramMinHashUTF8_2
SELECT s, ngramMinHashUTF8(s, 4, 2) FROM values('s String', 'Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf', 'Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег');
--| s	ngramMinHashUTF8(s, 4, 2)
--| String	Tuple(UInt64, UInt64)
--| Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf	(13664160948391769955,7028222124479650976)
--| Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег	(17895674223361268254,7616293054611034821)

-- case wordShingleMinHashUTF8_1
SELECT s, wordShingleMinHashUTF8(s) FROM values('s String', 'Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf', 'Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег');
--| s	wordShingleMinHashUTF8(s)
--| String	Tuple(UInt64, UInt64)
--| Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf	(429218166450033271,12994615207747759336)
--| Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег	(13687776633392362947,6442029355378071737)

-- case ngramMinHashCaseInsensitiveUTF8_2
SELECT s, ngramMinHashCaseInsensitiveUTF8(s, 4, 2) FROM values('s String', 'Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf', 'Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег');
--| s	ngramMinHashCaseInsensitiveUTF8(s, 4, 2)
--| String	Tuple(UInt64, UInt64)
--| Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf	(15451109963589700726,18227246992513146260)
--| Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег	(16915139341040290308,10345316223552846380)

-- case wordShingleMinHashCaseInsensitiveUTF8_1
SELECT s, wordShingleMinHashCaseInsensitiveUTF8(s) FROM values('s String', 'Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf', 'Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег');
--| s	wordShingleMinHashCaseInsensitiveUTF8(s)
--| String	Tuple(UInt64, UInt64)
--| Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf	(2937693073603216612,16421998954698709954)
--| Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег	(14903988254073633437,1674804025456019367)

-- case wordShingleMinHashCaseInsensitiveUTF8_2
SELECT s, wordShingleMinHashCaseInsensitiveUTF8(s, 4, 2) FROM values('s String', 'Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf', 'Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег');
--| s	wordShingleMinHashCaseInsensitiveUTF8(s, 4, 2)
--| String	Tuple(UInt64, UInt64)
--| Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf	(6265014763572451357,7997048574200068140)
--| Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег	(17753321176854686727,190554774044924219)

-- case ngramMinHashArgUTF8_1
SELECT s, ngramMinHashArgUTF8(s) FROM values('s String', 'Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf', 'Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег');
--| s	ngramMinHashArgUTF8(s)
--| String	Tuple(Tuple(String, String, String, String, String, String), Tuple(String, String, String, String, String, String))
--| Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf	(('ühr','uss','s f',' gr','roß','ine'),('z z','ück',' de',' Do','oße','alt'))
--| Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег	(('ялс','скр','ь б',' ту','утр','еко'),('тум','тро','ад ','сто','ня ',' гу'))

-- case ngramMinHashArgCaseInsensitiveUTF8_2
SELECT s, ngramMinHashArgCaseInsensitiveUTF8(s, 4, 2) FROM values('s String', 'Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf', 'Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег');
--| s	ngramMinHashArgCaseInsensitiveUTF8(s, 4, 2)
--| String	Tuple(Tuple(String, String), Tuple(String, String))
--| Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf	(('Dorf','lz z'),('eine','den '))
--| Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег	((' гус','и ск'),('белы',' бер'))

-- case ngramSimHashCaseInsensitive_3
SELECT s, ngramSimHashCaseInsensitive(s) = ngramSimHashCaseInsensitive(upper(s)) AS folded, ngramSimHash(s) = ngramSimHash(upper(s)) AS exact FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	folded	exact
--| String	UInt8	UInt8
--| The quick brown fox jumps over the lazy dog near the old river bank today	1	0
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	1	0

-- case wordShingleSimHashCaseInsensitive_3
SELECT s, wordShingleSimHashCaseInsensitive(s) = wordShingleSimHashCaseInsensitive(upper(s)) AS folded, wordShingleSimHash(s) = wordShingleSimHash(upper(s)) AS exact FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	folded	exact
--| String	UInt8	UInt8
--| The quick brown fox jumps over the lazy dog near the old river bank today	1	0
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	1	0

-- case ngramMinHashCaseInsensitive_3
SELECT s, tupleHammingDistance(ngramMinHashCaseInsensitive(s), ngramMinHashCaseInsensitive(upper(s))) AS folded, tupleHammingDistance(ngramMinHash(s), ngramMinHash(upper(s))) AS exact FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	folded	exact
--| String	UInt16	UInt16
--| The quick brown fox jumps over the lazy dog near the old river bank today	0	2
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	0	2

-- case wordShingleMinHashArg_1
SELECT s, wordShingleMinHashArg(s, 1, 2) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	wordShingleMinHashArg(s, 1, 2)
--| String	Tuple(Tuple(String, String), Tuple(String, String))
--| The quick brown fox jumps over the lazy dog near the old river bank today	(('bank','today'),('over','river'))
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	(('bank','today'),('over','river'))

-- case wordShingleMinHashArg_2
SELECT s, wordShingleMinHashArg(s, 1, 4) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	wordShingleMinHashArg(s, 1, 4)
--| String	Tuple(Tuple(String, String, String, String), Tuple(String, String, String, String))
--| The quick brown fox jumps over the lazy dog near the old river bank today	(('lazy','brown','bank','today'),('near','jumps','over','river'))
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	(('brown','QUICK','bank','today'),('near','jumps','over','river'))

-- case wordShingleMinHashArgCaseInsensitive_1
SELECT s, wordShingleMinHashArgCaseInsensitive(s, 1, 2) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	wordShingleMinHashArgCaseInsensitive(s, 1, 2)
--| String	Tuple(Tuple(String, String), Tuple(String, String))
--| The quick brown fox jumps over the lazy dog near the old river bank today	(('bank','today'),('over','river'))
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	(('bank','today'),('over','river'))

-- case wordShingleMinHashArgCaseInsensitive_2
SELECT s, wordShingleMinHashArgCaseInsensitive(s, 1, 4) FROM values('s String', 'The quick brown fox jumps over the lazy dog near the old river bank today', 'the QUICK brown fox jumps over the lazy cat near the old river bank today');
--| s	wordShingleMinHashArgCaseInsensitive(s, 1, 4)
--| String	Tuple(Tuple(String, String, String, String), Tuple(String, String, String, String))
--| The quick brown fox jumps over the lazy dog near the old river bank today	(('lazy','brown','bank','today'),('near','jumps','over','river'))
--| the QUICK brown fox jumps over the lazy cat near the old river bank today	(('lazy','brown','bank','today'),('near','jumps','over','river'))

-- case wordShingleMinHashArgUTF8_1
SELECT s, wordShingleMinHashArgUTF8(s, 1, 2) FROM values('s String', 'Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf', 'Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег');
--| s	wordShingleMinHashArgUTF8(s, 1, 2)
--| String	Tuple(Tuple(String, String), Tuple(String, String))
--| Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf	(('Brücke','alte'),('großen','eine'))
--| Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег	(('поднялся','рекой'),('белый','скрыл'))

-- case wordShingleMinHashArgUTF8_2
SELECT s, wordShingleMinHashArgUTF8(s, 1, 4) FROM values('s String', 'Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf', 'Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег');
--| s	wordShingleMinHashArgUTF8(s, 1, 4)
--| String	Tuple(Tuple(String, String, String, String), Tuple(String, String, String, String))
--| Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf	(('Stein','Fluss','Brücke','alte'),('Holz','Dorf','großen','eine'))
--| Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег	(('густой','утром','поднялся','рекой'),('берег','над','белый','скрыл'))

-- case wordShingleMinHashArgCaseInsensitiveUTF8_2
SELECT s, wordShingleMinHashArgCaseInsensitiveUTF8(s, 1, 4) FROM values('s String', 'Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf', 'Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег');
--| s	wordShingleMinHashArgCaseInsensitiveUTF8(s, 1, 4)
--| String	Tuple(Tuple(String, String, String, String), Tuple(String, String, String, String))
--| Über den großen Fluss führt eine alte Brücke aus Stein und Holz zum Dorf	(('alte','Holz','Brücke','Dorf'),('Über','führt','großen','eine'))
--| Сегодня утром над тихой рекой поднялся густой белый туман и скрыл весь берег	(('поднялся','весь','белый','туман'),('утром','густой','над','берег'))

-- case ngramSimHash_error_1
SELECT ngramSimHash('abc', 0);
--! 69

-- case wordShingleMinHash_error_1
SELECT wordShingleMinHash('a b c', 2, 26);
--! 69

-- case wordShingleSimHash_error_1
SELECT wordShingleSimHash(5);
--! 43
