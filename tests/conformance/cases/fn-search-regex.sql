-- case positionCaseInsensitive_1
SELECT h, n, positionCaseInsensitive(h, n) FROM values('h String, n String', ('banana', 'an'), ('banana', ''), ('', ''), ('', 'a'), ('Straße süß', 'SÜ'), ('a😀b😀c', 'c'), ('ABC', 'bc'));
--| h	n	positionCaseInsensitive(h, n)
--| String	String	UInt64
--| banana	an	2
--| banana		1
--| 		1
--| 	a	0
--| Straße süß	SÜ	0
--| a😀b😀c	c	11
--| ABC	bc	2

-- case positionUTF8_1
SELECT h, n, positionUTF8(h, n) FROM values('h String, n String', ('banana', 'an'), ('banana', ''), ('', ''), ('', 'a'), ('Straße süß', 'SÜ'), ('a😀b😀c', 'c'), ('ABC', 'bc'));
--| h	n	positionUTF8(h, n)
--| String	String	UInt64
--| banana	an	2
--| banana		1
--| 		1
--| 	a	0
--| Straße süß	SÜ	0
--| a😀b😀c	c	5
--| ABC	bc	0

-- case positionCaseInsensitiveUTF8_1
SELECT h, n, positionCaseInsensitiveUTF8(h, n) FROM values('h String, n String', ('banana', 'an'), ('banana', ''), ('', ''), ('', 'a'), ('Straße süß', 'SÜ'), ('a😀b😀c', 'c'), ('ABC', 'bc'));
--| h	n	positionCaseInsensitiveUTF8(h, n)
--| String	String	UInt64
--| banana	an	2
--| banana		1
--| 		1
--| 	a	0
--| Straße süß	SÜ	8
--| a😀b😀c	c	5
--| ABC	bc	2

-- case positionCaseInsensitiveUTF8_2
SELECT h, positionCaseInsensitiveUTF8(h, 'cat'), positionCaseInsensitiveUTF8(h, 'čaj'), positionCaseInsensitiveUTF8(h, 'a', 7), positionCaseInsensitiveUTF8(h, 'ЁЖ') FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	positionCaseInsensitiveUTF8(h, \'cat\')	positionCaseInsensitiveUTF8(h, \'čaj\')	positionCaseInsensitiveUTF8(h, \'a\', 7)	positionCaseInsensitiveUTF8(h, \'ЁЖ\')
--| String	UInt64	UInt64	UInt64	UInt64
--| 	0	0	0	0
--| the cat sat on the mat	5	0	10	0
--| The CAT	5	0	0	0
--| Čaj a čaj	0	1	8	0
--| con-cat_enate cat5	5	0	11	0
--| Ёлка и ёж	0	0	0	8

-- case position_4
SELECT h, position('at' IN h), locate('at', h), locate('at', h, 8), instr(h, 'CAT') FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	position(h, \'at\')	locate(\'at\', h)	locate(\'at\', h, 8)	instr(h, \'CAT\')
--| String	UInt64	UInt64	UInt64	UInt64
--| 	0	0	0	0
--| the cat sat on the mat	6	6	10	5
--| The CAT	0	0	0	5
--| Čaj a čaj	0	0	0	0
--| con-cat_enate cat5	6	6	11	5
--| Ёлка и ёж	0	0	0	0

-- case position_5
SELECT s, position(s, 'a'), like(s, '%a%'), match(s, '^[A-Z]'), extract(s, 'a.') FROM values('s Nullable(String)', 'Quartz', NULL, '');
--| s	position(s, \'a\')	like(s, \'%a%\')	match(s, \'^[A-Z]\')	extract(s, \'a.\')
--| Nullable(String)	Nullable(UInt64)	Nullable(UInt8)	Nullable(UInt8)	Nullable(String)
--| Quartz	3	1	1	ar
--| \N	\N	\N	\N	\N
--| 	0	0	0	

-- case position_6
SELECT s, position(s, 'a'), like(s, '%a%'), match(s, '^[A-Z]'), extract(s, 'a.') FROM values('s LowCardinality(String)', 'Basalt', '', 'Basalt');
--| s	position(s, \'a\')	like(s, \'%a%\')	match(s, \'^[A-Z]\')	extract(s, \'a.\')
--| LowCardinality(String)	LowCardinality(UInt64)	LowCardinality(UInt8)	LowCardinality(UInt8)	LowCardinality(String)
--| Basalt	2	1	1	as
--| 	0	0	0	
--| Basalt	2	1	1	as

-- case notLike_1
SELECT h, notLike(h, '%cat%'), notLike(h, 'the%'), notLike(h, '_aj%'), notLike(h, '%\\_%'), notLike(h, ''), notLike(h, '%'), notLike(h, 'ёлка%') FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	notLike(h, \'%cat%\')	notLike(h, \'the%\')	notLike(h, \'_aj%\')	notLike(h, \'%\\\\_%\')	notLike(h, \'\')	notLike(h, \'%\')	notLike(h, \'ёлка%\')
--| String	UInt8	UInt8	UInt8	UInt8	UInt8	UInt8	UInt8
--| 	1	1	1	1	0	0	1
--| the cat sat on the mat	0	0	1	1	1	0	1
--| The CAT	1	1	1	1	1	0	1
--| Čaj a čaj	1	1	0	1	1	0	1
--| con-cat_enate cat5	0	1	1	0	1	0	1
--| Ёлка и ёж	1	1	1	1	1	0	1

-- case ilike_1
SELECT h, ilike(h, '%cat%'), ilike(h, 'the%'), ilike(h, '_aj%'), ilike(h, '%\\_%'), ilike(h, ''), ilike(h, '%'), ilike(h, 'ёлка%') FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	ilike(h, \'%cat%\')	ilike(h, \'the%\')	ilike(h, \'_aj%\')	ilike(h, \'%\\\\_%\')	ilike(h, \'\')	ilike(h, \'%\')	ilike(h, \'ёлка%\')
--| String	UInt8	UInt8	UInt8	UInt8	UInt8	UInt8	UInt8
--| 	0	0	0	0	1	1	0
--| the cat sat on the mat	1	1	0	0	0	1	0
--| The CAT	1	1	0	0	0	1	0
--| Čaj a čaj	0	0	1	0	0	1	0
--| con-cat_enate cat5	1	0	0	1	0	1	0
--| Ёлка и ёж	0	0	0	0	0	1	1

-- case notILike_1
SELECT h, notILike(h, '%cat%'), notILike(h, 'the%'), notILike(h, '_aj%'), notILike(h, '%\\_%'), notILike(h, ''), notILike(h, '%'), notILike(h, 'ёлка%') FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	notILike(h, \'%cat%\')	notILike(h, \'the%\')	notILike(h, \'_aj%\')	notILike(h, \'%\\\\_%\')	notILike(h, \'\')	notILike(h, \'%\')	notILike(h, \'ёлка%\')
--| String	UInt8	UInt8	UInt8	UInt8	UInt8	UInt8	UInt8
--| 	1	1	1	1	0	0	1
--| the cat sat on the mat	0	0	1	1	1	0	1
--| The CAT	0	0	1	1	1	0	1
--| Čaj a čaj	1	1	0	1	1	0	1
--| con-cat_enate cat5	0	1	1	0	1	0	1
--| Ёлка и ёж	1	1	1	1	1	0	0

-- case like_2
SELECT h, p, like(h, p) FROM values('h String, p String', ('a.c', 'a.c'), ('abc', 'a.c'), ('50%', '50\\%'), ('a\nb', 'a_b'), ('a\\b', 'a\\\\b'), ('(X)', '(x)'), ('😀', '_'), ('ab', 'a%%b'));
--| h	p	like(h, p)
--| String	String	UInt8
--| a.c	a.c	1
--| abc	a.c	0
--| 50%	50\\%	1
--| a\nb	a_b	1
--| a\\b	a\\\\b	1
--| (X)	(x)	0
--| 😀	_	1
--| ab	a%%b	1

-- case ilike_2
SELECT h, p, ilike(h, p) FROM values('h String, p String', ('a.c', 'a.c'), ('abc', 'a.c'), ('50%', '50\\%'), ('a\nb', 'a_b'), ('a\\b', 'a\\\\b'), ('(X)', '(x)'), ('😀', '_'), ('ab', 'a%%b'));
--| h	p	ilike(h, p)
--| String	String	UInt8
--| a.c	a.c	1
--| abc	a.c	0
--| 50%	50\\%	1
--| a\nb	a_b	1
--| a\\b	a\\\\b	1
--| (X)	(x)	1
--| 😀	_	1
--| ab	a%%b	1

-- case like_operators_1
SELECT h, h LIKE '%mat', h NOT LIKE '%a%', h ILIKE 'THE%', h NOT ILIKE '%CAT' FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	like(h, \'%mat\')	notLike(h, \'%a%\')	ilike(h, \'THE%\')	notILike(h, \'%CAT\')
--| String	UInt8	UInt8	UInt8	UInt8
--| 	0	1	0	1
--| the cat sat on the mat	1	0	1	1
--| The CAT	0	1	1	0
--| Čaj a čaj	0	0	0	1
--| con-cat_enate cat5	0	0	0	1
--| Ёлка и ёж	0	1	0	1

-- case match_3
SELECT h, match(h, '(?i)cat$') FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	match(h, \'(?i)cat$\')
--| String	UInt8
--| 	0
--| the cat sat on the mat	0
--| The CAT	1
--| Čaj a čaj	0
--| con-cat_enate cat5	0
--| Ёлка и ёж	0

-- case match_4
SELECT h, match(h, '\\p{Cyrillic}+') FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	match(h, \'\\\\p{Cyrillic}+\')
--| String	UInt8
--| 	0
--| the cat sat on the mat	0
--| The CAT	0
--| Čaj a čaj	0
--| con-cat_enate cat5	0
--| Ёлка и ёж	1

-- case match_7
SELECT h, match(h, '^\\w+ \\w+$') FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	match(h, \'^\\\\w+ \\\\w+$\')
--| String	UInt8
--| 	0
--| the cat sat on the mat	0
--| The CAT	1
--| Čaj a čaj	0
--| con-cat_enate cat5	0
--| Ёлка и ёж	0

-- case match_8
SELECT h, p, match(h, p) FROM values('h String, p String', ('a\nb', 'a.b'), ('a\nb', '(?-s)a.b'), ('a\nb', '^b'), ('a\nb', '(?m)^b'), ('😀', '^.$'), ('a+b', '\\Qa+b\\E'), ('ab', '\\Aab\\z'), ('ab', '(?P<x>a)b'), ('aaa', '^a{2}$'));
--| h	p	match(h, p)
--| String	String	UInt8
--| a\nb	a.b	1
--| a\nb	(?-s)a.b	0
--| a\nb	^b	0
--| a\nb	(?m)^b	1
--| 😀	^.$	1
--| a+b	\\Qa+b\\E	1
--| ab	\\Aab\\z	1
--| ab	(?P<x>a)b	1
--| aaa	^a{2}$	0

-- case match_operator_1
SELECT h, h REGEXP 'ca+t|ёж' AS r FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	r
--| String	UInt8
--| 	0
--| the cat sat on the mat	1
--| The CAT	0
--| Čaj a čaj	0
--| con-cat_enate cat5	1
--| Ёлка и ёж	1

-- case extract_1
SELECT h, extract(h, '[a-z]at'), extract(h, '(\\w)at'), extract(h, '(z)?at') FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	extract(h, \'[a-z]at\')	extract(h, \'(\\\\w)at\')	extract(h, \'(z)?at\')
--| String	String	String	String
--| 			
--| the cat sat on the mat	cat	c	
--| The CAT			
--| Čaj a čaj			
--| con-cat_enate cat5	cat	c	
--| Ёлка и ёж			

-- case extractAll_1
SELECT h, extractAll(h, '[a-z]at'), extractAll(h, '(\\w)a(\\w)'), extractAll(h, '\\pL+') FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	extractAll(h, \'[a-z]at\')	extractAll(h, \'(\\\\w)a(\\\\w)\')	extractAll(h, \'\\\\pL+\')
--| String	Array(String)	Array(String)	Array(String)
--| 	[]	[]	[]
--| the cat sat on the mat	['cat','sat','mat']	['c','s','m']	['the','cat','sat','on','the','mat']
--| The CAT	[]	[]	['The','CAT']
--| Čaj a čaj	[]	[]	['Čaj','a','čaj']
--| con-cat_enate cat5	['cat','nat','cat']	['c','n','c']	['con','cat','enate','cat']
--| Ёлка и ёж	[]	[]	['Ёлка','и','ёж']

-- case regexpExtract_1
SELECT s, regexpExtract(s, '(\\d+)-(\\w+)'), regexpExtract(s, '(\\d+)-(\\w+)', 2), regexpExtract(s, '(\\d+)-(\\w+)', 0) FROM values('s String', 'id 42-abc 7-z', 'none', '');
--| s	regexpExtract(s, \'(\\\\d+)-(\\\\w+)\')	regexpExtract(s, \'(\\\\d+)-(\\\\w+)\', 2)	regexpExtract(s, \'(\\\\d+)-(\\\\w+)\', 0)
--| String	String	String	String
--| id 42-abc 7-z	42	abc	42-abc
--| none			
--| 			

-- case regexpExtract_2
SELECT number, regexpExtract('k1=v1', '(\\w+)=(\\w+)', number) FROM numbers(3);
--| number	regexpExtract(\'k1=v1\', \'(\\\\w+)=(\\\\w+)\', number)
--| UInt64	String
--| 0	k1=v1
--| 1	k1
--| 2	v1

-- case extractGroups_1
SELECT s, extractGroups(s, '(\\w+)=(\\d*)') FROM values('s String', 'a=1, bb=22, c=', 'x=9', 'none', '');
--| s	extractGroups(s, \'(\\\\w+)=(\\\\d*)\')
--| String	Array(String)
--| a=1, bb=22, c=	['a','1']
--| x=9	['x','9']
--| none	[]
--| 	[]

-- case extractAllGroupsHorizontal_1
SELECT s, extractAllGroupsHorizontal(s, '(\\w+)=(\\d*)') FROM values('s String', 'a=1, bb=22, c=', 'x=9', 'none', '');
--| s	extractAllGroupsHorizontal(s, \'(\\\\w+)=(\\\\d*)\')
--| String	Array(Array(String))
--| a=1, bb=22, c=	[['a','bb','c'],['1','22','']]
--| x=9	[['x'],['9']]
--| none	[[],[]]
--| 	[[],[]]

-- case extractAllGroupsVertical_1
SELECT s, extractAllGroupsVertical(s, '(\\w+)=(\\d*)') FROM values('s String', 'a=1, bb=22, c=', 'x=9', 'none', '');
--| s	extractAllGroupsVertical(s, \'(\\\\w+)=(\\\\d*)\')
--| String	Array(Array(String))
--| a=1, bb=22, c=	[['a','1'],['bb','22'],['c','']]
--| x=9	[['x','9']]
--| none	[]
--| 	[]

-- case countSubstrings_1
SELECT h, countSubstrings(h, 'at'), countSubstringsCaseInsensitive(h, 'THE'), countSubstringsCaseInsensitiveUTF8(h, 'ČAJ'), countSubstrings('aaaaa', 'aa') FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	countSubstrings(h, \'at\')	countSubstringsCaseInsensitive(h, \'THE\')	countSubstringsCaseInsensitiveUTF8(h, \'ČAJ\')	countSubstrings(\'aaaaa\', \'aa\')
--| String	UInt64	UInt64	UInt64	UInt64
--| 	0	0	0	2
--| the cat sat on the mat	3	2	0	2
--| The CAT	0	1	0	2
--| Čaj a čaj	0	0	2	2
--| con-cat_enate cat5	3	0	0	2
--| Ёлка и ёж	0	0	0	2

-- case countMatches_1
SELECT h, countMatches(h, '[a-z]+'), countMatchesCaseInsensitive(h, 'c.t') FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	countMatches(h, \'[a-z]+\')	countMatchesCaseInsensitive(h, \'c.t\')
--| String	UInt64	UInt64
--| 	0	0
--| the cat sat on the mat	6	1
--| The CAT	1	1
--| Čaj a čaj	3	0
--| con-cat_enate cat5	4	2
--| Ёлка и ёж	0	0

-- case hasToken_1
SELECT h, hasToken(h, 'cat'), hasTokenCaseInsensitive(h, 'cat'), hasTokenOrNull(h, 'a b') FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	hasToken(h, \'cat\')	hasTokenCaseInsensitive(h, \'cat\')	hasTokenOrNull(h, \'a b\')
--| String	UInt8	UInt8	Nullable(UInt8)
--| 	0	0	\N
--| the cat sat on the mat	1	1	\N
--| The CAT	0	1	\N
--| Čaj a čaj	0	0	\N
--| con-cat_enate cat5	1	1	\N
--| Ёлка и ёж	0	0	\N

-- case hasAnyTokens_1
SELECT h, hasAnyTokens(h, ['mat', 'cat5']), hasAllTokens(h, ['the', 'cat']) FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	hasAnyTokens(h, [\'mat\', \'cat5\'])	hasAllTokens(h, [\'the\', \'cat\'])
--| String	UInt8	UInt8
--| 	0	0
--| the cat sat on the mat	1	1
--| The CAT	0	0
--| Čaj a čaj	0	0
--| con-cat_enate cat5	1	0
--| Ёлка и ёж	0	0

-- case hasSubsequence_1
SELECT h, hasSubsequence(h, 'cae'), hasSubsequenceCaseInsensitive(h, 'tc'), hasSubsequenceUTF8(h, 'Čč') FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	hasSubsequence(h, \'cae\')	hasSubsequenceCaseInsensitive(h, \'tc\')	hasSubsequenceUTF8(h, \'Čč\')
--| String	UInt8	UInt8	UInt8
--| 	0	0	0
--| the cat sat on the mat	1	1	0
--| The CAT	0	1	0
--| Čaj a čaj	0	0	1
--| con-cat_enate cat5	1	1	0
--| Ёлка и ёж	0	0	0

-- case multiSearchAny_1
SELECT h, multiSearchAny(h, ['mat', 'cat', 'ёлка', 'čaj']), multiSearchAllPositions(h, ['mat', 'cat', 'ёлка', 'čaj']) FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	multiSearchAny(h, [\'mat\', \'cat\', \'ёлка\', \'čaj\'])	multiSearchAllPositions(h, [\'mat\', \'cat\', \'ёлка\', \'čaj\'])
--| String	UInt8	Array(UInt64)
--| 	0	[0,0,0,0]
--| the cat sat on the mat	1	[20,5,0,0]
--| The CAT	0	[0,0,0,0]
--| Čaj a čaj	1	[0,0,0,8]
--| con-cat_enate cat5	1	[0,5,0,0]
--| Ёлка и ёж	0	[0,0,0,0]

-- case multiSearchAnyCaseInsensitive_1
SELECT h, multiSearchAnyCaseInsensitive(h, ['mat', 'cat', 'ёлка', 'čaj']), multiSearchAllPositionsCaseInsensitive(h, ['mat', 'cat', 'ёлка', 'čaj']) FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	multiSearchAnyCaseInsensitive(h, [\'mat\', \'cat\', \'ёлка\', \'čaj\'])	multiSearchAllPositionsCaseInsensitive(h, [\'mat\', \'cat\', \'ёлка\', \'čaj\'])
--| String	UInt8	Array(UInt64)
--| 	0	[0,0,0,0]
--| the cat sat on the mat	1	[20,5,0,0]
--| The CAT	1	[0,5,0,0]
--| Čaj a čaj	1	[0,0,0,8]
--| con-cat_enate cat5	1	[0,5,0,0]
--| Ёлка и ёж	0	[0,0,0,0]

-- case multiSearchAnyUTF8_1
SELECT h, multiSearchAnyUTF8(h, ['mat', 'cat', 'ёлка', 'čaj']), multiSearchAllPositionsUTF8(h, ['mat', 'cat', 'ёлка', 'čaj']) FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	multiSearchAnyUTF8(h, [\'mat\', \'cat\', \'ёлка\', \'čaj\'])	multiSearchAllPositionsUTF8(h, [\'mat\', \'cat\', \'ёлка\', \'čaj\'])
--| String	UInt8	Array(UInt64)
--| 	0	[0,0,0,0]
--| the cat sat on the mat	1	[20,5,0,0]
--| The CAT	0	[0,0,0,0]
--| Čaj a čaj	1	[0,0,0,7]
--| con-cat_enate cat5	1	[0,5,0,0]
--| Ёлка и ёж	0	[0,0,0,0]

-- case multiSearchAnyCaseInsensitiveUTF8_1
SELECT h, multiSearchAnyCaseInsensitiveUTF8(h, ['mat', 'cat', 'ёлка', 'čaj']), multiSearchAllPositionsCaseInsensitiveUTF8(h, ['mat', 'cat', 'ёлка', 'čaj']) FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	multiSearchAnyCaseInsensitiveUTF8(h, [\'mat\', \'cat\', \'ёлка\', \'čaj\'])	multiSearchAllPositionsCaseInsensitiveUTF8(h, [\'mat\', \'cat\', \'ёлка\', \'čaj\'])
--| String	UInt8	Array(UInt64)
--| 	0	[0,0,0,0]
--| the cat sat on the mat	1	[20,5,0,0]
--| The CAT	1	[0,5,0,0]
--| Čaj a čaj	1	[0,0,0,1]
--| con-cat_enate cat5	1	[0,5,0,0]
--| Ёлка и ёж	1	[0,0,1,0]

-- case multiSearchFirstPosition_1
SELECT h, multiSearchFirstPosition(h, ['sat', 'čaj', 'cat']), multiSearchFirstIndex(h, ['zzz', 'čaj', 'cat']) FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	multiSearchFirstPosition(h, [\'sat\', \'čaj\', \'cat\'])	multiSearchFirstIndex(h, [\'zzz\', \'čaj\', \'cat\'])
--| String	UInt64	UInt64
--| 	0	0
--| the cat sat on the mat	5	3
--| The CAT	0	0
--| Čaj a čaj	8	2
--| con-cat_enate cat5	5	3
--| Ёлка и ёж	0	0

-- case multiSearchFirstPositionCaseInsensitive_1
SELECT h, multiSearchFirstPositionCaseInsensitive(h, ['sat', 'čaj', 'cat']), multiSearchFirstIndexCaseInsensitive(h, ['zzz', 'čaj', 'cat']) FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	multiSearchFirstPositionCaseInsensitive(h, [\'sat\', \'čaj\', \'cat\'])	multiSearchFirstIndexCaseInsensitive(h, [\'zzz\', \'čaj\', \'cat\'])
--| String	UInt64	UInt64
--| 	0	0
--| the cat sat on the mat	5	3
--| The CAT	5	3
--| Čaj a čaj	8	2
--| con-cat_enate cat5	5	3
--| Ёлка и ёж	0	0

-- case multiSearchFirstPositionUTF8_1
SELECT h, multiSearchFirstPositionUTF8(h, ['sat', 'čaj', 'cat']), multiSearchFirstIndexUTF8(h, ['zzz', 'čaj', 'cat']) FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	multiSearchFirstPositionUTF8(h, [\'sat\', \'čaj\', \'cat\'])	multiSearchFirstIndexUTF8(h, [\'zzz\', \'čaj\', \'cat\'])
--| String	UInt64	UInt64
--| 	0	0
--| the cat sat on the mat	5	3
--| The CAT	0	0
--| Čaj a čaj	7	2
--| con-cat_enate cat5	5	3
--| Ёлка и ёж	0	0

-- case multiMatchAny_1
SELECT h, multiMatchAny(h, ['^The', '\\d$']), multiMatchAnyIndex(h, ['^The', '\\d$']), arraySort(multiMatchAllIndices(h, ['cat', 'm.t', '^c'])) FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	multiMatchAny(h, [\'^The\', \'\\\\d$\'])	multiMatchAnyIndex(h, [\'^The\', \'\\\\d$\'])	arraySort(multiMatchAllIndices(h, [\'cat\', \'m.t\', \'^c\']))
--| String	UInt8	UInt64	Array(UInt64)
--| 	0	0	[]
--| the cat sat on the mat	0	0	[1,2]
--| The CAT	1	1	[]
--| Čaj a čaj	0	0	[]
--| con-cat_enate cat5	1	2	[1,3]
--| Ёлка и ёж	0	0	[]

-- case ngramSearch_1
SELECT h, ngramSearch(h, 'the cat sits') FROM values('h String', 'the cat sits', 'THE CAT SAT', 'a cat sits here', 'unrelated', '');
--| h	ngramSearch(h, \'the cat sits\')
--| String	Float32
--| the cat sits	1
--| THE CAT SAT	0
--| a cat sits here	0.6666666
--| unrelated	0
--| 	0

-- case ngramSearchUTF8_1
SELECT h, ngramSearchUTF8(h, 'the cat sits') FROM values('h String', 'the cat sits', 'THE CAT SAT', 'a cat sits here', 'unrelated', '');
--| h	ngramSearchUTF8(h, \'the cat sits\')
--| String	Float32
--| the cat sits	1
--| THE CAT SAT	0.100000024
--| a cat sits here	0.7
--| unrelated	0
--| 	0

-- case ngramDistance_1
SELECT h, ngramDistance(h, 'the cat sits') FROM values('h String', 'the cat sits', 'THE CAT SAT', 'a cat sits here', 'unrelated', '');
--| h	ngramDistance(h, \'the cat sits\')
--| String	Float32
--| the cat sits	0
--| THE CAT SAT	1
--| a cat sits here	0.42857143
--| unrelated	1
--| 	1

-- case ngramDistanceCaseInsensitive_1
SELECT h, ngramDistanceCaseInsensitive(h, 'the cat sits') FROM values('h String', 'the cat sits', 'THE CAT SAT', 'a cat sits here', 'unrelated', '');
--| h	ngramDistanceCaseInsensitive(h, \'the cat sits\')
--| String	Float32
--| the cat sits	0
--| THE CAT SAT	0.29411766
--| a cat sits here	0.42857143
--| unrelated	1
--| 	1

-- case ngramDistanceUTF8_1
SELECT h, ngramDistanceUTF8(h, 'the cat sits') FROM values('h String', 'the cat sits', 'THE CAT SAT', 'a cat sits here', 'unrelated', '');
--| h	ngramDistanceUTF8(h, \'the cat sits\')
--| String	Float32
--| the cat sits	0
--| THE CAT SAT	0.8947368
--| a cat sits here	0.39130434
--| unrelated	1
--| 	1

-- case ngramDistanceCaseInsensitiveUTF8_1
SELECT h, ngramDistanceCaseInsensitiveUTF8(h, 'the cat sits') FROM values('h String', 'the cat sits', 'THE CAT SAT', 'a cat sits here', 'unrelated', '');
--| h	ngramDistanceCaseInsensitiveUTF8(h, \'the cat sits\')
--| String	Float32
--| the cat sits	0
--| THE CAT SAT	0.2631579
--| a cat sits here	0.39130434
--| unrelated	1
--| 	1

-- case ngramSearch_2
SELECT h, n, ngramSearch(h, n) FROM values('h String, n String', ('зимний вечер', 'вечер'), ('зимний вечер', 'ветер'), ('Harbour light', 'harbor'), ('abc', ''));
--| h	n	ngramSearch(h, n)
--| String	String	Float32
--| зимний вечер	вечер	1
--| зимний вечер	ветер	0.4285714
--| Harbour light	harbor	0.3333333
--| abc		1

-- case ngramSearchCaseInsensitive_2
SELECT h, n, ngramSearchCaseInsensitive(h, n) FROM values('h String, n String', ('зимний вечер', 'вечер'), ('зимний вечер', 'ветер'), ('Harbour light', 'harbor'), ('abc', ''));
--| h	n	ngramSearchCaseInsensitive(h, n)
--| String	String	Float32
--| зимний вечер	вечер	1
--| зимний вечер	ветер	0.4285714
--| Harbour light	harbor	0.6666666
--| abc		1

-- case ngramSearchUTF8_2
SELECT h, n, ngramSearchUTF8(h, n) FROM values('h String, n String', ('зимний вечер', 'вечер'), ('зимний вечер', 'ветер'), ('Harbour light', 'harbor'), ('abc', ''));
--| h	n	ngramSearchUTF8(h, n)
--| String	String	Float32
--| зимний вечер	вечер	1
--| зимний вечер	ветер	0
--| Harbour light	harbor	0.5
--| abc		1

-- case ngramSearchCaseInsensitiveUTF8_2
SELECT h, n, ngramSearchCaseInsensitiveUTF8(h, n) FROM values('h String, n String', ('зимний вечер', 'вечер'), ('зимний вечер', 'ветер'), ('Harbour light', 'harbor'), ('abc', ''));
--| h	n	ngramSearchCaseInsensitiveUTF8(h, n)
--| String	String	Float32
--| зимний вечер	вечер	1
--| зимний вечер	ветер	0
--| Harbour light	harbor	0.75
--| abc		1

-- case match_error_3
SELECT match('a', '(a)\\1');
--! 427

-- case regexpExtract_error_1
SELECT regexpExtract('ab', '(a)', 2);
--! 353

-- case extractAllGroupsVertical_error_1
SELECT extractAllGroupsVertical('ab', 'ab');
--! 36

-- case position_error_1
SELECT position(1, 1);
--! 43

-- case like_error_1
SELECT like('a', 'a\\');
--! 25

-- case REGEXP_EXTRACT_alias_1
SELECT number, REGEXP_EXTRACT('k1=v1', '(\\w+)=(\\w+)', number) FROM numbers(3);
--| number	REGEXP_EXTRACT(\'k1=v1\', \'(\\\\w+)=(\\\\w+)\', number)
--| UInt64	String
--| 0	k1=v1
--| 1	k1
--| 2	v1

-- case REGEXP_MATCHES_alias_1
SELECT h, REGEXP_MATCHES(h, '') FROM values('h String', '', 'the cat sat on the mat', 'The CAT', 'Čaj a čaj', 'con-cat_enate cat5', 'Ёлка и ёж');
--| h	REGEXP_MATCHES(h, \'\')
--| String	UInt8
--| 	1
--| the cat sat on the mat	1
--| The CAT	1
--| Čaj a čaj	1
--| con-cat_enate cat5	1
--| Ёлка и ёж	1

-- case REGEXP_SUBSTR_alias_1
SELECT number, REGEXP_SUBSTR('k1=v1', '(\\w+)=(\\w+)', number) FROM numbers(3);
--| number	REGEXP_SUBSTR(\'k1=v1\', \'(\\\\w+)=(\\\\w+)\', number)
--| UInt64	String
--| 0	k1=v1
--| 1	k1
--| 2	v1
