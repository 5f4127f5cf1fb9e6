-- case splitByChar_1
SELECT s, splitByChar(',', s), splitByChar(',', s, 2) FROM values('s String', 'a,b,c', ',a,,b,', '', 'solo', 'é,😀');
--| s	splitByChar(\',\', s)	splitByChar(\',\', s, 2)
--| String	Array(String)	Array(String)
--| a,b,c	['a','b','c']	['a','b']
--| ,a,,b,	['','a','','b','']	['','a']
--| 	['']	['']
--| solo	['solo']	['solo']
--| é,😀	['é','😀']	['é','😀']

-- case splitByChar_2
SELECT s, splitByChar(',', s, 2), splitByString(',', s, 3), splitByRegexp(',+', s, 2) FROM values('s String', 'a,b,c', ',a,,b,', '', 'solo', 'é,😀') SETTINGS splitby_max_substrings_includes_remaining_string = 1;
--| s	splitByChar(\',\', s, 2)	splitByString(\',\', s, 3)	splitByRegexp(\',+\', s, 2)
--| String	Array(String)	Array(String)	Array(String)
--| a,b,c	['a','b,c']	['a','b','c']	['a','b,c']
--| ,a,,b,	['','a,,b,']	['','a',',b,']	['','a,,b,']
--| 	['']	['']	['']
--| solo	['solo']	['solo']	['solo']
--| é,😀	['é','😀']	['é','😀']	['é','😀']

-- case splitByChar_3
SELECT s, splitByChar(',', s)[2], splitByChar(',', s)[-1], length(splitByChar(',', s, 0)) FROM values('s String', 'a,b,c', ',a,,b,', '', 'solo', 'é,😀');
--| s	arrayElement(splitByChar(\',\', s), 2)	arrayElement(splitByChar(\',\', s), -1)	length(splitByChar(\',\', s, 0))
--| String	String	String	UInt64
--| a,b,c	b	c	3
--| ,a,,b,	a		5
--| 			1
--| solo		solo	1
--| é,😀	😀	😀	2

-- case splitByChar_4
SELECT s, splitByChar('a', s) FROM values('s LowCardinality(String)', 'Basalt', '', 'Basalt');
--| s	splitByChar(\'a\', s)
--| LowCardinality(String)	Array(String)
--| Basalt	['B','s','lt']
--| 	['']
--| Basalt	['B','s','lt']

-- case splitByString_1
SELECT s, splitByString('::', s), splitByString('::', s, 2) FROM values('s String', 'a::b::c', ':::a::', '', 'a:b');
--| s	splitByString(\'::\', s)	splitByString(\'::\', s, 2)
--| String	Array(String)	Array(String)
--| a::b::c	['a','b','c']	['a','b']
--| :::a::	['',':a','']	['',':a']
--| 	['']	['']
--| a:b	['a:b']	['a:b']

-- case splitByString_2
SELECT splitByString('', 'abc'), splitByString('', ''), length(splitByString('', 'é😀')), splitByString('→', 'a→b'), splitByString('', 'abcd', 2);
--| splitByString(\'\', \'abc\')	splitByString(\'\', \'\')	length(splitByString(\'\', \'é😀\'))	splitByString(\'→\', \'a→b\')	splitByString(\'\', \'abcd\', 2)
--| Array(String)	Array(String)	UInt64	Array(String)	Array(String)
--| ['a','b','c']	[]	6	['a','b']	['a','b']

-- case splitByRegexp_1
SELECT s, splitByRegexp('\\d+', s) FROM values('s String', 'It\'s 9 o\'clock,  now!', '  lead\ttab\nline ', '', 'naïve café_2x', '123');
--| s	splitByRegexp(\'\\\\d+\', s)
--| String	Array(String)
--| It\'s 9 o\'clock,  now!	['It\'s ',' o\'clock,  now!']
--|   lead\ttab\nline 	['  lead\ttab\nline ']
--| 	['']
--| naïve café_2x	['naïve café_','x']
--| 123	['','']

-- case splitByRegexp_2
SELECT s, splitByRegexp('[ ,]+', s) FROM values('s String', 'It\'s 9 o\'clock,  now!', '  lead\ttab\nline ', '', 'naïve café_2x', '123');
--| s	splitByRegexp(\'[ ,]+\', s)
--| String	Array(String)
--| It\'s 9 o\'clock,  now!	['It\'s','9','o\'clock','now!']
--|   lead\ttab\nline 	['','lead\ttab\nline','']
--| 	['']
--| naïve café_2x	['naïve','café_2x']
--| 123	['123']

-- case splitByRegexp_3
SELECT s, splitByRegexp('\\s', s) FROM values('s String', 'It\'s 9 o\'clock,  now!', '  lead\ttab\nline ', '', 'naïve café_2x', '123');
--| s	splitByRegexp(\'\\\\s\', s)
--| String	Array(String)
--| It\'s 9 o\'clock,  now!	['It\'s','9','o\'clock,','','now!']
--|   lead\ttab\nline 	['','','lead','tab','line','']
--| 	['']
--| naïve café_2x	['naïve','café_2x']
--| 123	['123']

-- case splitByRegexp_5
SELECT splitByRegexp('', 'abc'), splitByRegexp('\\.', 'a.b.'), splitByRegexp('[;|]', 'a;b|c', 2);
--| splitByRegexp(\'\', \'abc\')	splitByRegexp(\'\\\\.\', \'a.b.\')	splitByRegexp(\'[;|]\', \'a;b|c\', 2)
--| Array(String)	Array(String)	Array(String)
--| ['a','b','c']	['a','b','']	['a','b']

-- case splitByWhitespace_2
SELECT s, splitByWhitespace(s) FROM values('s String', 'a,b,c', ',a,,b,', '', 'solo', 'é,😀');
--| s	splitByWhitespace(s)
--| String	Array(String)
--| a,b,c	['a,b,c']
--| ,a,,b,	[',a,,b,']
--| 	[]
--| solo	['solo']
--| é,😀	['é,😀']

-- case splitByNonAlpha_1
SELECT s, splitByNonAlpha(s) FROM values('s String', 'It\'s 9 o\'clock,  now!', '  lead\ttab\nline ', '', 'naïve café_2x', '123');
--| s	splitByNonAlpha(s)
--| String	Array(String)
--| It\'s 9 o\'clock,  now!	['It','s','9','o','clock','now']
--|   lead\ttab\nline 	['lead','tab','line']
--| 	[]
--| naïve café_2x	['naïve','café','2x']
--| 123	['123']

-- case splitByNonAlpha_2
SELECT s, splitByNonAlpha(s) FROM values('s String', 'a,b,c', ',a,,b,', '', 'solo', 'é,😀');
--| s	splitByNonAlpha(s)
--| String	Array(String)
--| a,b,c	['a','b','c']
--| ,a,,b,	['a','b']
--| 	[]
--| solo	['solo']
--| é,😀	['é','😀']

-- case alphaTokens_1
SELECT s, alphaTokens(s) FROM values('s String', 'It\'s 9 o\'clock,  now!', '  lead\ttab\nline ', '', 'naïve café_2x', '123');
--| s	alphaTokens(s)
--| String	Array(String)
--| It\'s 9 o\'clock,  now!	['It','s','o','clock','now']
--|   lead\ttab\nline 	['lead','tab','line']
--| 	[]
--| naïve café_2x	['na','ve','caf','x']
--| 123	[]

-- case splitByWhitespace_3
SELECT splitByWhitespace('one two-three 4four five', 2);
--| splitByWhitespace(\'one two-three 4four five\', 2)
--| Array(String)
--| ['one','two-three']

-- case tokens_1
SELECT s, tokens(s) FROM values('s String', 'It\'s 9 o\'clock,  now!', '  lead\ttab\nline ', '', 'naïve café_2x', '123');
--| s	tokens(s)
--| String	Array(String)
--| It\'s 9 o\'clock,  now!	['It','s','9','o','clock','now']
--|   lead\ttab\nline 	['lead','tab','line']
--| 	[]
--| naïve café_2x	['naïve','café','2x']
--| 123	['123']

-- case tokens_2
SELECT s, tokens(s) FROM values('s String', 'a,b,c', ',a,,b,', '', 'solo', 'é,😀');
--| s	tokens(s)
--| String	Array(String)
--| a,b,c	['a','b','c']
--| ,a,,b,	['a','b']
--| 	[]
--| solo	['solo']
--| é,😀	['é','😀']

-- case tokens_4
SELECT tokens('abcd', 'ngrams');
--| tokens(\'abcd\', \'ngrams\')
--| Array(String)
--| ['abc','bcd']

-- case tokens_5
SELECT tokens('a; b,c', 'splitByString', ['; ', ',']);
--| tokens(\'a; b,c\', \'splitByString\', [\'; \', \',\'])
--| Array(String)
--| ['a','b','c']

-- case tokens_7
SELECT tokens('a b,c', 'array');
--| tokens(\'a b,c\', \'array\')
--| Array(String)
--| ['a b,c']

-- case tokens_8
SELECT tokens('a b,c', 'splitByNonAlpha');
--| tokens(\'a b,c\', \'splitByNonAlpha\')
--| Array(String)
--| ['a','b','c']

-- case ngrams_1
SELECT s, ngrams(s, 1) FROM values('s String', 'stone', 'añ😀é', 'ab', '');
--| s	ngrams(s, 1)
--| String	Array(String)
--| stone	['s','t','o','n','e']
--| añ😀é	['a','ñ','😀','é']
--| ab	['a','b']
--| 	[]

-- case ngrams_2
SELECT s, ngrams(s, 2) FROM values('s String', 'stone', 'añ😀é', 'ab', '');
--| s	ngrams(s, 2)
--| String	Array(String)
--| stone	['st','to','on','ne']
--| añ😀é	['añ','ñ😀','😀é']
--| ab	['ab']
--| 	[]

-- case ngrams_3
SELECT s, ngrams(s, 4) FROM values('s String', 'stone', 'añ😀é', 'ab', '');
--| s	ngrams(s, 4)
--| String	Array(String)
--| stone	['ston','tone']
--| añ😀é	['añ😀é']
--| ab	[]
--| 	[]

-- case arrayStringConcat_2
SELECT a, arrayStringConcat(a), arrayStringConcat(a, ', ') FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	arrayStringConcat(a)	arrayStringConcat(a, \', \')
--| Array(Int32)	String	String
--| [3,-1,3,0,7]	3-1307	3, -1, 3, 0, 7
--| []		
--| [5]	5	5
--| [2,2,2,1]	2221	2, 2, 2, 1

-- case arrayStringConcat_3
SELECT a, arrayStringConcat(a), arrayStringConcat(a, ', ') FROM values('a Array(Nullable(Int16))', [4, NULL, -2, NULL, 4], [NULL], [], [1, 2]);
--| a	arrayStringConcat(a)	arrayStringConcat(a, \', \')
--| Array(Nullable(Int16))	String	String
--| [4,NULL,-2,NULL,4]	4-24	4, -2, 4
--| [NULL]		
--| []		
--| [1,2]	12	1, 2

-- case extractAllGroupsVertical_1
SELECT extractAllGroupsVertical('x:1;y:22', '(\\w):(\\d+)'), extractAllGroups('ab a', '(a)(b)?');
--| extractAllGroupsVertical(\'x:1;y:22\', \'(\\\\w):(\\\\d+)\')	extractAllGroups(\'ab a\', \'(a)(b)?\')
--| Array(Array(String))	Array(Array(String))
--| [['x','1'],['y','22']]	[['a','b'],['a','']]

-- case splitByChar_error_1
SELECT splitByChar(',,', 'a,b');
--! 36

-- case splitByChar_error_3
SELECT splitByChar(',', 12);
--! 43

-- case ngrams_error_1
SELECT ngrams('abc', 0);
--! 36

-- case arrayStringConcat_error_1
SELECT arrayStringConcat('abc', ',');
--! 43

-- case splitByChar_5
SELECT s, splitByChar(',', ifNull(s, '')), splitByWhitespace(assumeNotNull(s)) FROM values('s Nullable(String)', 'a,b c');
--| s	splitByChar(\',\', ifNull(s, \'\'))	splitByWhitespace(assumeNotNull(s))
--| Nullable(String)	Array(String)	Array(String)
--| a,b c	['a','b c']	['a,b','c']

-- case array_to_string_alias_1
SELECT a, array_to_string(a), array_to_string(a, ', ') FROM values('a Array(Int32)', [3, -1, 3, 0, 7], [], [5], [2, 2, 2, 1]);
--| a	array_to_string(a)	array_to_string(a, \', \')
--| Array(Int32)	String	String
--| [3,-1,3,0,7]	3-1307	3, -1, 3, 0, 7
--| []		
--| [5]	5	5
--| [2,2,2,1]	2221	2, 2, 2, 1

-- case splitByAlpha_alias_1
SELECT splitByAlpha('one two-three 4four five', 2);
--| splitByAlpha(\'one two-three 4four five\', 2)
--| Array(String)
--| ['one','two']
