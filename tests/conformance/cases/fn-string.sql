-- case length_2
SELECT s, length(s), lengthUTF8(s), empty(s), notEmpty(s) FROM values('s Nullable(String)', 'Quartz', NULL, '');
--| s	length(s)	lengthUTF8(s)	empty(s)	notEmpty(s)
--| Nullable(String)	Nullable(UInt64)	Nullable(UInt64)	Nullable(UInt8)	Nullable(UInt8)
--| Quartz	6	6	0	1
--| \N	\N	\N	\N	\N
--| 	0	0	1	0

-- case lower_1
SELECT s, lower(s), upper(s) FROM values('s String', '', 'a', 'Hello, World', '  two  words ', 'Grüße aus Köln', '日本語😀x');
--| s	lower(s)	upper(s)
--| String	String	String
--| 		
--| a	a	A
--| Hello, World	hello, world	HELLO, WORLD
--|   two  words 	  two  words 	  TWO  WORDS 
--| Grüße aus Köln	grüße aus köln	GRüßE AUS KöLN
--| 日本語😀x	日本語😀x	日本語😀X

-- case lower_4
SELECT s, lower(s), upper(s) FROM values('s FixedString(5)', 'ab', 'Vwxyz');
--| s	lower(s)	upper(s)
--| FixedString(5)	FixedString(5)	FixedString(5)
--| ab\0\0\0	ab\0\0\0	AB\0\0\0
--| Vwxyz	vwxyz	VWXYZ

-- case lowerUTF8_1
SELECT s, lowerUTF8(s), upperUTF8(s) FROM values('s String', 'Ärger ÉCOLE', 'Привет Мир', 'straße', '', '日本Ab');
--| s	lowerUTF8(s)	upperUTF8(s)
--| String	String	String
--| Ärger ÉCOLE	ärger école	ÄRGER ÉCOLE
--| Привет Мир	привет мир	ПРИВЕТ МИР
--| straße	straße	STRASSE
--| 		
--| 日本Ab	日本ab	日本AB

-- case initcap_1
SELECT s, initcap(s) FROM values('s String', '', 'q', 'Mixed Case 42', 'tab\there', 'snake_case-and.dots');
--| s	initcap(s)
--| String	String
--| 	
--| q	Q
--| Mixed Case 42	Mixed Case 42
--| tab\there	Tab\tHere
--| snake_case-and.dots	Snake_Case-And.Dots

-- case initcapUTF8_1
SELECT s, initcapUTF8(s) FROM values('s String', 'élan VITAL', 'привет-мир', '');
--| s	initcapUTF8(s)
--| String	String
--| élan VITAL	Élan Vital
--| привет-мир	Привет-Мир
--| 	

-- case reverse_2
SELECT s, reverse(s) FROM values('s FixedString(5)', 'ab', 'Vwxyz');
--| s	reverse(s)
--| FixedString(5)	FixedString(5)
--| ab\0\0\0	\0\0\0ba
--| Vwxyz	zyxwV

-- case reverseUTF8_1
SELECT s, reverseUTF8(s), hex(reverse(s)) FROM values('s String', '', 'a', 'Hello, World', '  two  words ', 'Grüße aus Köln', '日本語😀x');
--| s	reverseUTF8(s)	hex(reverse(s))
--| String	String	String
--| 		
--| a	a	61
--| Hello, World	dlroW ,olleH	646C726F57202C6F6C6C6548
--|   two  words 	 sdrow  owt  	207364726F7720206F77742020
--| Grüße aus Köln	nlöK sua eßürG	6E6CB6C34B2073756120659FC3BCC37247
--| 日本語😀x	x😀語本日	7880989FF09EAAE8AC9CE6A597E6

-- case concat_3
SELECT s, concat(s, '-', s), s || '!' FROM values('s LowCardinality(String)', 'Basalt', '', 'Basalt');
--| s	concat(s, \'-\', s)	concat(s, \'!\')
--| LowCardinality(String)	String	LowCardinality(String)
--| Basalt	Basalt-Basalt	Basalt!
--| 	-	!
--| Basalt	Basalt-Basalt	Basalt!

-- case concatWithSeparator_1
SELECT s, concatWithSeparator(', ', s, 'z'), concatWithSeparator('', s, s), concatWithSeparator('-', s, 7) FROM values('s String', '', 'q', 'Mixed Case 42', 'tab\there', 'snake_case-and.dots');
--| s	concatWithSeparator(\', \', s, \'z\')	concatWithSeparator(\'\', s, s)	concatWithSeparator(\'-\', s, 7)
--| String	String	String	String
--| 	, z		-7
--| q	q, z	qq	q-7
--| Mixed Case 42	Mixed Case 42, z	Mixed Case 42Mixed Case 42	Mixed Case 42-7
--| tab\there	tab\there, z	tab\theretab\there	tab\there-7
--| snake_case-and.dots	snake_case-and.dots, z	snake_case-and.dotssnake_case-and.dots	snake_case-and.dots-7

-- case substringUTF8_1
SELECT s, i, substringUTF8(s, i), substringUTF8(s, i, 2), hex(substring(s, i, 2)) FROM values('s String, i Int32', ('añb😀cé', 1), ('añb😀cé', 4), ('añb😀cé', -3), ('añb😀cé', 9), ('', 1));
--| s	i	substringUTF8(s, i)	substringUTF8(s, i, 2)	hex(substring(s, i, 2))
--| String	Int32	String	String	String
--| añb😀cé	1	añb😀cé	añ	61C3
--| añb😀cé	4	😀cé	😀c	62F0
--| añb😀cé	-3	😀cé	😀c	63C3
--| añb😀cé	9			63C3
--| 	1			

-- case substring_2
SELECT s, substring(s, 2, 3), substring(s, -1) FROM values('s String', '', 'q', 'Mixed Case 42', 'tab\there', 'snake_case-and.dots');
--| s	substring(s, 2, 3)	substring(s, -1)
--| String	String	String
--| 		
--| q		q
--| Mixed Case 42	ixe	2
--| tab\there	ab\t	e
--| snake_case-and.dots	nak	s

-- case leftUTF8_1
SELECT s, i, leftUTF8(s, i), rightUTF8(s, i) FROM values('s String, i Int32', ('añb😀cé', 1), ('añb😀cé', 4), ('añb😀cé', -3), ('añb😀cé', 9), ('', 1));
--| s	i	leftUTF8(s, i)	rightUTF8(s, i)
--| String	Int32	String	String
--| añb😀cé	1	a	é
--| añb😀cé	4	añb😀	b😀cé
--| añb😀cé	-3	añb	😀cé
--| añb😀cé	9	añb😀cé	añb😀cé
--| 	1		

-- case left_2
SELECT s, left(s, 0), right(s, 0), left(s, 3), right(s, 3) FROM values('s String', '', 'q', 'Mixed Case 42', 'tab\there', 'snake_case-and.dots');
--| s	left(s, 0)	right(s, 0)	left(s, 3)	right(s, 3)
--| String	String	String	String	String
--| 				
--| q			q	q
--| Mixed Case 42			Mix	 42
--| tab\there			tab	ere
--| snake_case-and.dots			sna	ots

-- case left_3
SELECT s, left(s, 0), right(s, 0), left(s, 3), right(s, 3) FROM values('s Nullable(String)', 'Quartz', NULL, '');
--| s	left(s, 0)	right(s, 0)	left(s, 3)	right(s, 3)
--| Nullable(String)	Nullable(String)	Nullable(String)	Nullable(String)	Nullable(String)
--| Quartz			Qua	rtz
--| \N	\N	\N	\N	\N
--| 				

-- case substringIndex_1
SELECT i, substringIndex('a.bb.c.dd', '.', i), substringIndexUTF8('α→β→γ', '→', i) FROM values('i Int8', 1, 2, -1, -2, 0, 9);
--| i	substringIndex(\'a.bb.c.dd\', \'.\', i)	substringIndexUTF8(\'α→β→γ\', \'→\', i)
--| Int8	String	String
--| 1	a	α
--| 2	a.bb	α→β
--| -1	dd	γ
--| -2	c.dd	β→γ
--| 0		
--| 9	a.bb.c.dd	α→β→γ

-- case leftPad_2
SELECT s, leftPad(s, 6), leftPad(s, 8, 'xy'), leftPad(s, 0, '*') FROM values('s Nullable(String)', 'Quartz', NULL, '');
--| s	leftPad(s, 6)	leftPad(s, 8, \'xy\')	leftPad(s, 0, \'*\')
--| Nullable(String)	Nullable(String)	Nullable(String)	Nullable(String)
--| Quartz	Quartz	xyQuartz	
--| \N	\N	\N	\N
--| 	      	xyxyxyxy	

-- case rightPad_1
SELECT s, rightPad(s, 6), rightPad(s, 8, 'xy'), rightPad(s, 0, '*') FROM values('s String', '', 'q', 'Mixed Case 42', 'tab\there', 'snake_case-and.dots');
--| s	rightPad(s, 6)	rightPad(s, 8, \'xy\')	rightPad(s, 0, \'*\')
--| String	String	String	String
--| 	      	xyxyxyxy	
--| q	q     	qxyxyxyx	
--| Mixed Case 42	Mixed 	Mixed Ca	
--| tab\there	tab\the	tab\there	
--| snake_case-and.dots	snake_	snake_ca	

-- case rightPad_2
SELECT s, rightPad(s, 6), rightPad(s, 8, 'xy'), rightPad(s, 0, '*') FROM values('s Nullable(String)', 'Quartz', NULL, '');
--| s	rightPad(s, 6)	rightPad(s, 8, \'xy\')	rightPad(s, 0, \'*\')
--| Nullable(String)	Nullable(String)	Nullable(String)	Nullable(String)
--| Quartz	Quartz	Quartzxy	
--| \N	\N	\N	\N
--| 	      	xyxyxyxy	

-- case leftPadUTF8_1
SELECT s, leftPadUTF8(s, 7, 'é·'), leftPadUTF8(s, 4) FROM values('s String', '', 'a', 'Hello, World', '  two  words ', 'Grüße aus Köln', '日本語😀x');
--| s	leftPadUTF8(s, 7, \'é·\')	leftPadUTF8(s, 4)
--| String	String	String
--| 	é·é·é·é	    
--| a	é·é·é·a	   a
--| Hello, World	Hello, 	Hell
--|   two  words 	  two  	  tw
--| Grüße aus Köln	Grüße a	Grüß
--| 日本語😀x	é·日本語😀x	日本語😀

-- case rightPadUTF8_1
SELECT s, rightPadUTF8(s, 7, 'é·'), rightPadUTF8(s, 4) FROM values('s String', '', 'a', 'Hello, World', '  two  words ', 'Grüße aus Köln', '日本語😀x');
--| s	rightPadUTF8(s, 7, \'é·\')	rightPadUTF8(s, 4)
--| String	String	String
--| 	é·é·é·é	    
--| a	aé·é·é·	a   
--| Hello, World	Hello, 	Hell
--|   two  words 	  two  	  tw
--| Grüße aus Köln	Grüße a	Grüß
--| 日本語😀x	日本語😀xé·	日本語😀

-- case leftPad_3
SELECT number, leftPad(toString(number * 37), number + 1, '0') FROM numbers(4);
--| number	leftPad(toString(multiply(number, 37)), plus(number, 1), \'0\')
--| UInt64	String
--| 0	0
--| 1	37
--| 2	074
--| 3	0111

-- case trimBoth_2
SELECT s, trimBoth(s, 'xy'), trimLeft(s, 'xy'), trimRight(s, 'xy') FROM values('s String', 'xyaxbyx', 'xxx', ' xa');
--| s	trimBoth(s, \'xy\')	trimLeft(s, \'xy\')	trimRight(s, \'xy\')
--| String	String	String	String
--| xyaxbyx	axb	axbyx	xyaxb
--| xxx			
--|  xa	 xa	 xa	 xa

-- case trim_1
SELECT s, trim(s) AS a, ltrim(s) AS b, rtrim(s) AS c, trim(BOTH '*' FROM s) AS d, trim(LEADING '* ' FROM s) AS e, trim(TRAILING '.*' FROM s) AS f FROM values('s String', ' *a* ', '**b.*', '');
--| s	a	b	c	d	e	f
--| String	String	String	String	String	String	String
--|  *a* 	*a*	*a* 	 *a*	 *a* 	a* 	 *a* 
--| **b.*	**b.*	**b.*	**b.*	b.	b.*	**b
--| 						

-- case repeat_1
SELECT number, repeat('ab', number), space(number), repeat(toString(number), 3), repeat('x', -1) FROM numbers(3);
--| number	repeat(\'ab\', number)	space(number)	repeat(toString(number), 3)	repeat(\'x\', -1)
--| UInt64	String	String	String	String
--| 0			000	
--| 1	ab	 	111	
--| 2	abab	  	222	

-- case startsWith_2
SELECT s, startsWith(s, 'He'), endsWith(s, 'x'), startsWith(s, ''), endsWith(s, s) FROM values('s Nullable(String)', 'Quartz', NULL, '');
--| s	startsWith(s, \'He\')	endsWith(s, \'x\')	startsWith(s, \'\')	endsWith(s, s)
--| Nullable(String)	Nullable(UInt8)	Nullable(UInt8)	Nullable(UInt8)	Nullable(UInt8)
--| Quartz	0	0	1	1
--| \N	\N	\N	\N	\N
--| 	0	0	1	1

-- case startsWithUTF8_1
SELECT s, startsWithUTF8(s, '日本'), endsWithUTF8(s, 'Köln'), startsWithCaseInsensitive(s, 'hELLO'), endsWithCaseInsensitive(s, 'WORLD') FROM values('s String', '', 'a', 'Hello, World', '  two  words ', 'Grüße aus Köln', '日本語😀x');
--| s	startsWithUTF8(s, \'日本\')	endsWithUTF8(s, \'Köln\')	startsWithCaseInsensitive(s, \'hELLO\')	endsWithCaseInsensitive(s, \'WORLD\')
--| String	UInt8	UInt8	UInt8	UInt8
--| 	0	0	0	0
--| a	0	0	0	0
--| Hello, World	0	0	1	1
--|   two  words 	0	0	0	0
--| Grüße aus Köln	0	1	0	0
--| 日本語😀x	1	0	0	0

-- case startsWith_3
SELECT startsWith([1, 2, 3], [1, 2]), endsWith([1, 2, 3], [2]), startsWith([1], []);
--| startsWith([1, 2, 3], [1, 2])	endsWith([1, 2, 3], [2])	startsWith([1], [])
--| UInt8	UInt8	UInt8
--| 1	0	1

-- case appendTrailingCharIfAbsent_1
SELECT s, appendTrailingCharIfAbsent(s, '/') FROM values('s String', 'dir', 'dir/', '');
--| s	appendTrailingCharIfAbsent(s, \'/\')
--| String	String
--| dir	dir/
--| dir/	dir/
--| 	

-- case ascii_1
SELECT s, ascii(s) FROM values('s String', '', 'q', 'Mixed Case 42', 'tab\there', 'snake_case-and.dots');
--| s	ascii(s)
--| String	Int32
--| 	0
--| q	113
--| Mixed Case 42	77
--| tab\there	116
--| snake_case-and.dots	115

-- case char_1
SELECT number, char(72, 105), hex(char(0, 255, 256 + 65)), char(195, 169), char(97 + number) FROM numbers(2);
--| number	char(72, 105)	hex(char(0, 255, plus(256, 65)))	char(195, 169)	char(plus(97, number))
--| UInt64	String	String	String	String
--| 0	Hi	00FF41	é	a
--| 1	Hi	00FF41	é	b

-- case isValidUTF8_1
SELECT h, isValidUTF8(unhex(h)), toValidUTF8(unhex(h)), isValidASCII(unhex(h)) FROM values('h String', '', '6162', 'C3A9', '61FF62', '61FFFE62', 'EDA080', 'C080', 'F09F98');
--| h	isValidUTF8(unhex(h))	toValidUTF8(unhex(h))	isValidASCII(unhex(h))
--| String	UInt8	String	UInt8
--| 	1		1
--| 6162	1	ab	1
--| C3A9	1	é	0
--| 61FF62	0	a�b	0
--| 61FFFE62	0	a�b	0
--| EDA080	0	�	0
--| C080	0	�	0
--| F09F98	0	�	0

-- case normalizeUTF8NFC_1
SELECT s, hex(normalizeUTF8NFC(s)), hex(normalizeUTF8NFD(s)), normalizeUTF8NFKC(s), hex(normalizeUTF8NFKD(s)) FROM values('s String', 'é', 'e\xCC\x81', 'ﬁ²', '');
--| s	hex(normalizeUTF8NFC(s))	hex(normalizeUTF8NFD(s))	normalizeUTF8NFKC(s)	hex(normalizeUTF8NFKD(s))
--| String	String	String	String	String
--| é	C3A9	65CC81	é	65CC81
--| é	C3A9	65CC81	é	65CC81
--| ﬁ²	EFAC81C2B2	EFAC81C2B2	fi2	666932
--| 				

-- case convertCharset_1
SELECT hex(convertCharset('café', 'UTF-8', 'ISO-8859-1')), hex(convertCharset('aé', 'UTF-8', 'UTF-16LE')), convertCharset(unhex('CFF0E8'), 'windows-1251', 'UTF-8');
--| hex(convertCharset(\'café\', \'UTF-8\', \'ISO-8859-1\'))	hex(convertCharset(\'aé\', \'UTF-8\', \'UTF-16LE\'))	convertCharset(unhex(\'CFF0E8\'), \'windows-1251\', \'UTF-8\')
--| String	String	String
--| 636166E9	6100E900	При

-- case basename_1
SELECT s, basename(s) FROM values('s String', '/var/data/report.csv', 'C:\\dir\\a.txt', 'dir/', 'plain', '');
--| s	basename(s)
--| String	String
--| /var/data/report.csv	report.csv
--| C:\\dir\\a.txt	a.txt
--| dir/	
--| plain	plain
--| 	

-- case firstLine_1
SELECT s, firstLine(s) FROM values('s String', 'one\ntwo', 'one\r\ntwo', '\nx', 'single');
--| s	firstLine(s)
--| String	String
--| one\ntwo	one
--| one\r\ntwo	one
--| \nx	
--| single	single

-- case soundex_1
SELECT s, soundex(s) FROM values('s String', 'Robert', 'Rupert', 'Lee', 'washington');
--| s	soundex(s)
--| String	String
--| Robert	R163
--| Rupert	R163
--| Lee	L000
--| washington	W252

-- case editDistance_1
SELECT a, b, editDistance(a, b), editDistanceUTF8(a, b) FROM values('a String, b String', ('granite', 'garnet'), ('', 'ab'), ('same', 'same'), ('abcd', 'abdc'), ('naïve', 'naive'), ('', ''));
--| a	b	editDistance(a, b)	editDistanceUTF8(a, b)
--| String	String	UInt64	UInt64
--| granite	garnet	4	4
--| 	ab	2	2
--| same	same	0	0
--| abcd	abdc	2	2
--| naïve	naive	2	1
--| 		0	0

-- case damerauLevenshteinDistance_1
SELECT a, b, damerauLevenshteinDistance(a, b) FROM values('a String, b String', ('granite', 'garnet'), ('', 'ab'), ('same', 'same'), ('abcd', 'abdc'), ('naïve', 'naive'), ('', ''));
--| a	b	damerauLevenshteinDistance(a, b)
--| String	String	UInt64
--| granite	garnet	3
--| 	ab	2
--| same	same	0
--| abcd	abdc	1
--| naïve	naive	2
--| 		0

-- case byteHammingDistance_1
SELECT a, b, byteHammingDistance(a, b) FROM values('a String, b String', ('granite', 'garnet'), ('', 'ab'), ('same', 'same'), ('abcd', 'abdc'), ('naïve', 'naive'), ('', ''));
--| a	b	byteHammingDistance(a, b)
--| String	String	UInt64
--| granite	garnet	4
--| 	ab	2
--| same	same	0
--| abcd	abdc	2
--| naïve	naive	4
--| 		0

-- case stringJaccardIndex_1
SELECT a, b, stringJaccardIndex(a, b), stringJaccardIndexUTF8(a, b) FROM values('a String, b String', ('granite', 'garnet'), ('', 'ab'), ('same', 'same'), ('abcd', 'abdc'), ('naïve', 'naive'), ('', ''));
--| a	b	stringJaccardIndex(a, b)	stringJaccardIndexUTF8(a, b)
--| String	String	Float64	Float64
--| granite	garnet	0.8571428571428571	0.8571428571428571
--| 	ab	0	0
--| same	same	1	1
--| abcd	abdc	1	1
--| naïve	naive	0.5714285714285714	0.6666666666666666
--| 		0	0

-- case editDistance_2
SELECT s, editDistance('flaw', s), damerauLevenshteinDistance('Qaurtz', s) FROM values('s Nullable(String)', 'Quartz', NULL, '');
--| s	editDistance(\'flaw\', s)	damerauLevenshteinDistance(\'Qaurtz\', s)
--| Nullable(String)	Nullable(UInt64)	Nullable(UInt64)
--| Quartz	5	1
--| \N	\N	\N
--| 	4	6

-- case jaroSimilarity_1
SELECT a, b, jaroSimilarity(a, b), jaroWinklerSimilarity(a, b) FROM values('a String, b String', ('granite', 'garnet'), ('same', 'same'), ('abcd', 'abdc'), ('abc', 'xyz'));
--| a	b	jaroSimilarity(a, b)	jaroWinklerSimilarity(a, b)
--| String	String	Float64	Float64
--| granite	garnet	0.8412698412698412	0.8571428571428571
--| same	same	1	1
--| abcd	abdc	0.9166666666666666	0.9333333333333333
--| abc	xyz	0	0

-- case encodeXMLComponent_1
SELECT encodeXMLComponent('<a href="x">R&D\'s</a>'), decodeXMLComponent('&lt;b&gt; &amp;amp; &#65;&#x3A9; &bogus;'), decodeHTMLComponent('&euro;5 &copy; &lt;&#233;');
--| encodeXMLComponent(\'<a href="x">R&D\\\'s</a>\')	decodeXMLComponent(\'&lt;b&gt; &amp;amp; &#65;&#x3A9; &bogus;\')	decodeHTMLComponent(\'&euro;5 &copy; &lt;&#233;\')
--| String	String	String
--| &lt;a href=&quot;x&quot;&gt;R&amp;D&apos;s&lt;/a&gt;	<b> &amp; AΩ &bogus;	€5 © <é

-- case extractTextFromHTML_1
SELECT s, extractTextFromHTML(s) FROM values('s String', '<p>One <b>two</b></p>  <p>three</p>', '<script>var a;</script>x<!-- c -->y', '');
--| s	extractTextFromHTML(s)
--| String	String
--| <p>One <b>two</b></p>  <p>three</p>	One two three
--| <script>var a;</script>x<!-- c -->y	x y
--| 	

-- case replaceOne_1
SELECT s, replaceOne(s, 'o', '00'), replaceOne(s, ' ', ''), replaceOne(s, '', '-'), replaceOne(s, 'ö', '$&') FROM values('s String', '', 'a', 'Hello, World', '  two  words ', 'Grüße aus Köln', '日本語😀x');
--| s	replaceOne(s, \'o\', \'00\')	replaceOne(s, \' \', \'\')	replaceOne(s, \'\', \'-\')	replaceOne(s, \'ö\', \'$&\')
--| String	String	String	String	String
--| 				
--| a	a	a	a	a
--| Hello, World	Hell00, World	Hello,World	Hello, World	Hello, World
--|   two  words 	  tw00  words 	 two  words 	  two  words 	  two  words 
--| Grüße aus Köln	Grüße aus Köln	Grüßeaus Köln	Grüße aus Köln	Grüße aus K$&ln
--| 日本語😀x	日本語😀x	日本語😀x	日本語😀x	日本語😀x

-- case replaceOne_2
SELECT s, replaceOne(s, 'o', '00'), replaceOne(s, ' ', ''), replaceOne(s, '', '-'), replaceOne(s, 'ö', '$&') FROM values('s Nullable(String)', 'Quartz', NULL, '');
--| s	replaceOne(s, \'o\', \'00\')	replaceOne(s, \' \', \'\')	replaceOne(s, \'\', \'-\')	replaceOne(s, \'ö\', \'$&\')
--| Nullable(String)	Nullable(String)	Nullable(String)	Nullable(String)	Nullable(String)
--| Quartz	Quartz	Quartz	Quartz	Quartz
--| \N	\N	\N	\N	\N
--| 				

-- case replaceAll_1
SELECT s, replaceAll(s, 'o', '00'), replaceAll(s, ' ', ''), replaceAll(s, '', '-'), replaceAll(s, 'ö', '$&') FROM values('s String', '', 'a', 'Hello, World', '  two  words ', 'Grüße aus Köln', '日本語😀x');
--| s	replaceAll(s, \'o\', \'00\')	replaceAll(s, \' \', \'\')	replaceAll(s, \'\', \'-\')	replaceAll(s, \'ö\', \'$&\')
--| String	String	String	String	String
--| 				
--| a	a	a	a	a
--| Hello, World	Hell00, W00rld	Hello,World	Hello, World	Hello, World
--|   two  words 	  tw00  w00rds 	twowords	  two  words 	  two  words 
--| Grüße aus Köln	Grüße aus Köln	GrüßeausKöln	Grüße aus Köln	Grüße aus K$&ln
--| 日本語😀x	日本語😀x	日本語😀x	日本語😀x	日本語😀x

-- case replaceAll_2
SELECT s, replaceAll(s, 'o', '00'), replaceAll(s, ' ', ''), replaceAll(s, '', '-'), replaceAll(s, 'ö', '$&') FROM values('s Nullable(String)', 'Quartz', NULL, '');
--| s	replaceAll(s, \'o\', \'00\')	replaceAll(s, \' \', \'\')	replaceAll(s, \'\', \'-\')	replaceAll(s, \'ö\', \'$&\')
--| Nullable(String)	Nullable(String)	Nullable(String)	Nullable(String)	Nullable(String)
--| Quartz	Quartz	Quartz	Quartz	Quartz
--| \N	\N	\N	\N	\N
--| 				

-- case replaceAll_3
SELECT h, n, r, replaceAll(h, n, r), replaceOne(h, n, r) FROM values('h String, n String, r String', ('aaaa', 'aa', 'b'), ('a.b.c', '.', '\\0'), ('abc', 'x', 'y'), ('', 'a', 'b'));
--| h	n	r	replaceAll(h, n, r)	replaceOne(h, n, r)
--| String	String	String	String	String
--| aaaa	aa	b	bb	baa
--| a.b.c	.	\\0	a\\0b\\0c	a\\0b.c
--| abc	x	y	abc	abc
--| 	a	b		

-- case replaceRegexpOne_1
SELECT s, replaceRegexpOne(s, '([a-z])([a-z]+)', '\\2\\1'), replaceRegexpOne(s, '\\s+', '_'), replaceRegexpOne(s, '[aeiou]', '<\\0>') FROM values('s String', '', 'a', 'Hello, World', '  two  words ', 'Grüße aus Köln', '日本語😀x');
--| s	replaceRegexpOne(s, \'([a-z])([a-z]+)\', \'\\\\2\\\\1\')	replaceRegexpOne(s, \'\\\\s+\', \'_\')	replaceRegexpOne(s, \'[aeiou]\', \'<\\\\0>\')
--| String	String	String	String
--| 			
--| a	a	a	<a>
--| Hello, World	Hlloe, World	Hello,_World	H<e>llo, World
--|   two  words 	  wot  words 	_two  words 	  tw<o>  words 
--| Grüße aus Köln	Grüße usa Köln	Grüße_aus Köln	Grüß<e> aus Köln
--| 日本語😀x	日本語😀x	日本語😀x	日本語😀x

-- case replaceRegexpAll_1
SELECT s, replaceRegexpAll(s, '([a-z])([a-z]+)', '\\2\\1'), replaceRegexpAll(s, '\\s+', '_'), replaceRegexpAll(s, '[aeiou]', '<\\0>') FROM values('s String', '', 'a', 'Hello, World', '  two  words ', 'Grüße aus Köln', '日本語😀x');
--| s	replaceRegexpAll(s, \'([a-z])([a-z]+)\', \'\\\\2\\\\1\')	replaceRegexpAll(s, \'\\\\s+\', \'_\')	replaceRegexpAll(s, \'[aeiou]\', \'<\\\\0>\')
--| String	String	String	String
--| 			
--| a	a	a	<a>
--| Hello, World	Hlloe, Wrldo	Hello,_World	H<e>ll<o>, W<o>rld
--|   two  words 	  wot  ordsw 	_two_words_	  tw<o>  w<o>rds 
--| Grüße aus Köln	Grüße usa Könl	Grüße_aus_Köln	Grüß<e> <a><u>s Köln
--| 日本語😀x	日本語😀x	日本語😀x	日本語😀x

-- case replaceRegexpAll_4
SELECT h, p, r, replaceRegexpAll(h, p, r) FROM values('h String, p String, r String', ('2024-05-06', '(\\d+)-(\\d+)-(\\d+)', '\\3/\\2/\\1'), ('aaa', 'a+?', 'b'), ('x', 'y', 'z'));
--| h	p	r	replaceRegexpAll(h, p, r)
--| String	String	String	String
--| 2024-05-06	(\\d+)-(\\d+)-(\\d+)	\\3/\\2/\\1	06/05/2024
--| aaa	a+?	b	bbb
--| x	y	z	x

-- case regexpQuoteMeta_1
SELECT regexpQuoteMeta('a.b*c?(d)[e]{f}^$|\\-:+ /');
--| regexpQuoteMeta(\'a.b*c?(d)[e]{f}^$|\\\\-:+ /\')
--| String
--| a\\.b\\*c\\?\\(d\\)\\[e\\]\\{f}\\^\\$\\|\\\\\\-\\:\\+ /

-- case translate_1
SELECT s, translate(s, 'aeo', 'AE0'), translate(s, 'aeo', 'A') FROM values('s String', '', 'q', 'Mixed Case 42', 'tab\there', 'snake_case-and.dots');
--| s	translate(s, \'aeo\', \'AE0\')	translate(s, \'aeo\', \'A\')
--| String	String	String
--| 		
--| q	q	q
--| Mixed Case 42	MixEd CAsE 42	Mixd CAs 42
--| tab\there	tAb\thErE	tAb\thr
--| snake_case-and.dots	snAkE_cAsE-And.d0ts	snAk_cAs-And.dts

-- case translateUTF8_1
SELECT s, translateUTF8(s, 'üöß日', 'uosX') FROM values('s String', '', 'a', 'Hello, World', '  two  words ', 'Grüße aus Köln', '日本語😀x');
--| s	translateUTF8(s, \'üöß日\', \'uosX\')
--| String	String
--| 	
--| a	a
--| Hello, World	Hello, World
--|   two  words 	  two  words 
--| Grüße aus Köln	Gruse aus Koln
--| 日本語😀x	X本語😀x

-- case overlay_1
SELECT i, overlay('abcdefgh', 'XY', i), overlay('abcdefgh', 'XY', i, 0), overlayUTF8('añb😀cé', 'ü', i, 2) FROM values('i Int8', 1, 3, -2);
--| i	overlay(\'abcdefgh\', \'XY\', i)	overlay(\'abcdefgh\', \'XY\', i, 0)	overlayUTF8(\'añb😀cé\', \'ü\', i, 2)
--| Int8	String	String	String
--| 1	XYcdefgh	XYabcdefgh	üb😀cé
--| 3	abXYefgh	abXYcdefgh	añücé
--| -2	abcdefXY	abcdefXYgh	añb😀ü

-- case format_1
SELECT s, format('{} and {}', s, 'b'), format('{1}{0}{1}', s, '|'), format('{{}} {}', s) FROM values('s String', '', 'q', 'Mixed Case 42', 'tab\there', 'snake_case-and.dots');
--| s	format(\'{} and {}\', s, \'b\')	format(\'{1}{0}{1}\', s, \'|\')	format(\'{{}} {}\', s)
--| String	String	String	String
--| 	 and b	||	{} 
--| q	q and b	|q|	{} q
--| Mixed Case 42	Mixed Case 42 and b	|Mixed Case 42|	{} Mixed Case 42
--| tab\there	tab\there and b	|tab\there|	{} tab\there
--| snake_case-and.dots	snake_case-and.dots and b	|snake_case-and.dots|	{} snake_case-and.dots

-- case printf_1
SELECT number, printf('%d|%5d|%-5d|%05d|%x', number, number, number, number, number + 250), printf('%s=%.2f %%', 'v', number / 3), printf('%e', 12345.678) FROM numbers(3);
--| number	printf(\'%d|%5d|%-5d|%05d|%x\', number, number, number, number, plus(number, 250))	printf(\'%s=%.2f %%\', \'v\', divide(number, 3))	printf(\'%e\', 12345.678)
--| UInt64	String	String	String
--| 0	0|    0|0    |00000|fa	v=0.00 %	1.234568e+04
--| 1	1|    1|1    |00001|fb	v=0.33 %	1.234568e+04
--| 2	2|    2|2    |00002|fc	v=0.67 %	1.234568e+04

-- case repeat_error_1
SELECT repeat(1, 2);
--! 43

-- case lower_error_1
SELECT lower(5);
--! 43

-- case format_error_1
SELECT format('{} {}', 'a');
--! 36

-- case replaceRegexpAll_error_1
SELECT replaceRegexpAll('a', '(', 'b');
--! 36

-- case replaceRegexpOne_error_1
SELECT replaceRegexpOne('a', 'a', '\\2');
--! 36

-- case CARDINALITY_alias_1
SELECT s, CARDINALITY(s), lengthUTF8(s), empty(s), notEmpty(s) FROM values('s FixedString(5)', 'ab', 'Vwxyz');
--| s	CARDINALITY(s)	lengthUTF8(s)	empty(s)	notEmpty(s)
--| FixedString(5)	UInt64	UInt64	UInt8	UInt8
--| ab\0\0\0	5	5	0	1
--| Vwxyz	5	5	0	1

-- case CHARACTER_LENGTH_alias_1
SELECT s, length(s), CHARACTER_LENGTH(s), empty(s), notEmpty(s) FROM values('s FixedString(5)', 'ab', 'Vwxyz');
--| s	length(s)	CHARACTER_LENGTH(s)	empty(s)	notEmpty(s)
--| FixedString(5)	UInt64	UInt64	UInt8	UInt8
--| ab\0\0\0	5	5	0	1
--| Vwxyz	5	5	0	1

-- case CHAR_LENGTH_alias_1
SELECT s, length(s), CHAR_LENGTH(s), empty(s), notEmpty(s) FROM values('s FixedString(5)', 'ab', 'Vwxyz');
--| s	length(s)	CHAR_LENGTH(s)	empty(s)	notEmpty(s)
--| FixedString(5)	UInt64	UInt64	UInt8	UInt8
--| ab\0\0\0	5	5	0	1
--| Vwxyz	5	5	0	1

-- case OCTET_LENGTH_alias_1
SELECT s, OCTET_LENGTH(s), lengthUTF8(s), empty(s), notEmpty(s) FROM values('s FixedString(5)', 'ab', 'Vwxyz');
--| s	OCTET_LENGTH(s)	lengthUTF8(s)	empty(s)	notEmpty(s)
--| FixedString(5)	UInt64	UInt64	UInt8	UInt8
--| ab\0\0\0	5	5	0	1
--| Vwxyz	5	5	0	1

-- case REGEXP_REPLACE_alias_1
SELECT h, p, r, REGEXP_REPLACE(h, p, r) FROM values('h String, p String, r String', ('2024-05-06', '(\\d+)-(\\d+)-(\\d+)', '\\3/\\2/\\1'), ('aaa', 'a+?', 'b'), ('x', 'y', 'z'));
--| h	p	r	REGEXP_REPLACE(h, p, r)
--| String	String	String	String
--| 2024-05-06	(\\d+)-(\\d+)-(\\d+)	\\3/\\2/\\1	06/05/2024
--| aaa	a+?	b	bbb
--| x	y	z	x

-- case SUBSTRING_INDEX_alias_1
SELECT i, SUBSTRING_INDEX('a.bb.c.dd', '.', i), substringIndexUTF8('α→β→γ', '→', i) FROM values('i Int8', 1, 2, -1, -2, 0, 9);
--| i	SUBSTRING_INDEX(\'a.bb.c.dd\', \'.\', i)	substringIndexUTF8(\'α→β→γ\', \'→\', i)
--| Int8	String	String
--| 1	a	α
--| 2	a.bb	α→β
--| -1	dd	γ
--| -2	c.dd	β→γ
--| 0		
--| 9	a.bb.c.dd	α→β→γ

-- case concat_ws_alias_1
SELECT s, concat_ws(', ', s, 'z'), concat_ws('', s, s), concat_ws('-', s, 7) FROM values('s Nullable(String)', 'Quartz', NULL, '');
--| s	concat_ws(\', \', s, \'z\')	concat_ws(\'\', s, s)	concat_ws(\'-\', s, 7)
--| Nullable(String)	Nullable(String)	Nullable(String)	Nullable(String)
--| Quartz	Quartz, z	QuartzQuartz	Quartz-7
--| \N	\N	\N	\N
--| 	, z		-7

-- case lcase_alias_1
SELECT s, lcase(s), upper(s) FROM values('s FixedString(5)', 'ab', 'Vwxyz');
--| s	lcase(s)	upper(s)
--| FixedString(5)	FixedString(5)	FixedString(5)
--| ab\0\0\0	ab\0\0\0	AB\0\0\0
--| Vwxyz	vwxyz	VWXYZ

-- case levenshteinDistance_alias_1
SELECT s, levenshteinDistance('flaw', s), damerauLevenshteinDistance('Qaurtz', s) FROM values('s Nullable(String)', 'Quartz', NULL, '');
--| s	levenshteinDistance(\'flaw\', s)	damerauLevenshteinDistance(\'Qaurtz\', s)
--| Nullable(String)	Nullable(UInt64)	Nullable(UInt64)
--| Quartz	5	1
--| \N	\N	\N
--| 	4	6

-- case levenshteinDistanceUTF8_alias_1
SELECT a, b, editDistance(a, b), levenshteinDistanceUTF8(a, b) FROM values('a String, b String', ('granite', 'garnet'), ('', 'ab'), ('same', 'same'), ('abcd', 'abdc'), ('naïve', 'naive'), ('', ''));
--| a	b	editDistance(a, b)	levenshteinDistanceUTF8(a, b)
--| String	String	UInt64	UInt64
--| granite	garnet	4	4
--| 	ab	2	2
--| same	same	0	0
--| abcd	abdc	2	2
--| naïve	naive	2	1
--| 		0	0

-- case lpad_alias_1
SELECT number, lpad(toString(number * 37), number + 1, '0') FROM numbers(4);
--| number	lpad(toString(multiply(number, 37)), plus(number, 1), \'0\')
--| UInt64	String
--| 0	0
--| 1	37
--| 2	074
--| 3	0111

-- case mid_alias_1
SELECT s, mid(s, 2, 3), mid(s, -1) FROM values('s FixedString(5)', 'ab', 'Vwxyz');
--| s	mid(s, 2, 3)	mid(s, -1)
--| FixedString(5)	String	String
--| ab\0\0\0	b\0\0	\0
--| Vwxyz	wxy	z

-- case replace_alias_1
SELECT s, replace(s, 'o', '00'), replace(s, ' ', ''), replace(s, '', '-'), replace(s, 'ö', '$&') FROM values('s Nullable(String)', 'Quartz', NULL, '');
--| s	replace(s, \'o\', \'00\')	replace(s, \' \', \'\')	replace(s, \'\', \'-\')	replace(s, \'ö\', \'$&\')
--| Nullable(String)	Nullable(String)	Nullable(String)	Nullable(String)	Nullable(String)
--| Quartz	Quartz	Quartz	Quartz	Quartz
--| \N	\N	\N	\N	\N
--| 				

-- case rpad_alias_1
SELECT s, rpad(s, 6), rpad(s, 8, 'xy'), rpad(s, 0, '*') FROM values('s Nullable(String)', 'Quartz', NULL, '');
--| s	rpad(s, 6)	rpad(s, 8, \'xy\')	rpad(s, 0, \'*\')
--| Nullable(String)	Nullable(String)	Nullable(String)	Nullable(String)
--| Quartz	Quartz	Quartzxy	
--| \N	\N	\N	\N
--| 	      	xyxyxyxy	

-- case substr_alias_1
SELECT s, substr(s, 2, 3), substr(s, -1) FROM values('s FixedString(5)', 'ab', 'Vwxyz');
--| s	substr(s, 2, 3)	substr(s, -1)
--| FixedString(5)	String	String
--| ab\0\0\0	b\0\0	\0
--| Vwxyz	wxy	z

-- case ucase_alias_1
SELECT s, lcase(s), ucase(s) FROM values('s FixedString(5)', 'ab', 'Vwxyz');
--| s	lcase(s)	ucase(s)
--| FixedString(5)	FixedString(5)	FixedString(5)
--| ab\0\0\0	ab\0\0\0	AB\0\0\0
--| Vwxyz	vwxyz	VWXYZ
