-- case IPv4NumToString_1
SELECT x, IPv4NumToString(x), IPv4NumToStringClassC(x) FROM values('x UInt32', 0, 1, 169090600, 3221226239, 4294967295);
--| x	IPv4NumToString(x)	IPv4NumToStringClassC(x)
--| UInt32	String	String
--| 0	0.0.0.0	0.0.0.xxx
--| 1	0.0.0.1	0.0.0.xxx
--| 169090600	10.20.30.40	10.20.30.xxx
--| 3221226239	192.0.2.255	192.0.2.xxx
--| 4294967295	255.255.255.255	255.255.255.xxx

-- case IPv4StringToNum_1
SELECT s, IPv4StringToNum(s), IPv4NumToString(IPv4StringToNum(s)), IPv4NumToStringClassC(IPv4StringToNum(s)) FROM values('s String', '0.0.0.0', '10.20.30.40', '192.0.2.255', '255.255.255.255');
--| s	IPv4StringToNum(s)	IPv4NumToString(IPv4StringToNum(s))	IPv4NumToStringClassC(IPv4StringToNum(s))
--| String	UInt32	String	String
--| 0.0.0.0	0	0.0.0.0	0.0.0.xxx
--| 10.20.30.40	169090600	10.20.30.40	10.20.30.xxx
--| 192.0.2.255	3221226239	192.0.2.255	192.0.2.xxx
--| 255.255.255.255	4294967295	255.255.255.255	255.255.255.xxx

-- case toIPv4_2
SELECT toIPv4(3405803785), toIPv4('10.0.0.9') < toIPv4('10.0.0.10'), toIPv4('10.0.0.9') = '10.0.0.9', toIPv4(toNullable('10.1.1.1')), toIPv4(toIPv6('::ffff:10.2.3.4'));
--| toIPv4(3405803785)	less(toIPv4(\'10.0.0.9\'), toIPv4(\'10.0.0.10\'))	equals(toIPv4(\'10.0.0.9\'), \'10.0.0.9\')	toIPv4(toNullable(\'10.1.1.1\'))	toIPv4(toIPv6(\'::ffff:10.2.3.4\'))
--| IPv4	UInt8	UInt8	Nullable(IPv4)	IPv4
--| 203.0.113.9	1	1	10.1.1.1	10.2.3.4

-- case IPv4StringToNumOrDefault_2
SELECT s, IPv4StringToNumOrDefault(s), IPv4StringToNumOrNull(s) FROM values('s String', '0.0.0.0', '10.20.30.40', '192.0.2.255', '255.255.255.255');
--| s	IPv4StringToNumOrDefault(s)	IPv4StringToNumOrNull(s)
--| String	UInt32	Nullable(UInt32)
--| 0.0.0.0	0	0
--| 10.20.30.40	169090600	169090600
--| 192.0.2.255	3221226239	3221226239
--| 255.255.255.255	4294967295	4294967295

-- case IPv6StringToNumOrDefault_1
SELECT s, hex(IPv6StringToNumOrDefault(s)), hex(IPv6StringToNumOrNull(s)) FROM values('s String', '198.51.100.1', '256.1.1.1', '1.2.3', '1.2.3.4.5', ' 1.2.3.4', '', '2001:db8::7', '1::2::3', '12345::', 'host');
--| s	hex(IPv6StringToNumOrDefault(s))	hex(IPv6StringToNumOrNull(s))
--| String	String	Nullable(String)
--| 198.51.100.1	00000000000000000000FFFFC6336401	00000000000000000000FFFFC6336401
--| 256.1.1.1	00000000000000000000000000000000	\N
--| 1.2.3	00000000000000000000000000000000	\N
--| 1.2.3.4.5	00000000000000000000000000000000	\N
--|  1.2.3.4	00000000000000000000000000000000	\N
--| 	00000000000000000000000000000000	\N
--| 2001:db8::7	20010DB8000000000000000000000007	20010DB8000000000000000000000007
--| 1::2::3	00000000000000000000000000000000	\N
--| 12345::	00000000000000000000000000000000	\N
--| host	00000000000000000000000000000000	\N

-- case toIPv6OrNull_1
SELECT s, toIPv6OrNull(s), toIPv6OrZero(s) FROM values('s String', '198.51.100.1', '256.1.1.1', '1.2.3', '1.2.3.4.5', ' 1.2.3.4', '', '2001:db8::7', '1::2::3', '12345::', 'host');
--| s	toIPv6OrNull(s)	toIPv6OrZero(s)
--| String	Nullable(IPv6)	IPv6
--| 198.51.100.1	::ffff:198.51.100.1	::ffff:198.51.100.1
--| 256.1.1.1	\N	::
--| 1.2.3	\N	::
--| 1.2.3.4.5	\N	::
--|  1.2.3.4	\N	::
--| 	\N	::
--| 2001:db8::7	2001:db8::7	2001:db8::7
--| 1::2::3	\N	::
--| 12345::	\N	::
--| host	\N	::

-- case toIPv4OrDefault_1
SELECT s, toIPv4OrDefault(s), toIPv4OrDefault(s, toIPv4('10.9.8.7')) FROM values('s String', '198.51.100.1', '256.1.1.1', '1.2.3', '1.2.3.4.5', ' 1.2.3.4', '', '2001:db8::7', '1::2::3', '12345::', 'host');
--| s	toIPv4OrDefault(s)	toIPv4OrDefault(s, toIPv4(\'10.9.8.7\'))
--| String	IPv4	IPv4
--| 198.51.100.1	198.51.100.1	198.51.100.1
--| 256.1.1.1	0.0.0.0	10.9.8.7
--| 1.2.3	0.0.0.0	10.9.8.7
--| 1.2.3.4.5	0.0.0.0	10.9.8.7
--|  1.2.3.4	0.0.0.0	10.9.8.7
--| 	0.0.0.0	10.9.8.7
--| 2001:db8::7	0.0.0.0	10.9.8.7
--| 1::2::3	0.0.0.0	10.9.8.7
--| 12345::	0.0.0.0	10.9.8.7
--| host	0.0.0.0	10.9.8.7

-- case toIPv6OrDefault_1
SELECT s, toIPv6OrDefault(s), toIPv6OrDefault(s, toIPv6('2001:db8::9')) FROM values('s String', '198.51.100.1', '256.1.1.1', '1.2.3', '1.2.3.4.5', ' 1.2.3.4', '', '2001:db8::7', '1::2::3', '12345::', 'host');
--| s	toIPv6OrDefault(s)	toIPv6OrDefault(s, toIPv6(\'2001:db8::9\'))
--| String	IPv6	IPv6
--| 198.51.100.1	::ffff:198.51.100.1	::ffff:198.51.100.1
--| 256.1.1.1	::	2001:db8::9
--| 1.2.3	::	2001:db8::9
--| 1.2.3.4.5	::	2001:db8::9
--|  1.2.3.4	::	2001:db8::9
--| 	::	2001:db8::9
--| 2001:db8::7	2001:db8::7	2001:db8::7
--| 1::2::3	::	2001:db8::9
--| 12345::	::	2001:db8::9
--| host	::	2001:db8::9

-- case toIPv4OrNull_2
SELECT s, toIPv4OrNull(s), toIPv6OrNull(s), toIPv4OrZero(s), toIPv6OrZero(s) FROM values('s Nullable(String)', '10.0.0.1', NULL, '::2');
--| s	toIPv4OrNull(s)	toIPv6OrNull(s)	toIPv4OrZero(s)	toIPv6OrZero(s)
--| Nullable(String)	Nullable(IPv4)	Nullable(IPv6)	Nullable(IPv4)	Nullable(IPv6)
--| 10.0.0.1	10.0.0.1	::ffff:10.0.0.1	10.0.0.1	::ffff:10.0.0.1
--| \N	\N	\N	\N	\N
--| ::2	\N	::2	0.0.0.0	::2

-- case isIPv4String_1
SELECT s, isIPv4String(s), isIPv6String(s) FROM values('s String', '198.51.100.1', '256.1.1.1', '1.2.3', '1.2.3.4.5', ' 1.2.3.4', '', '2001:db8::7', '1::2::3', '12345::', 'host');
--| s	isIPv4String(s)	isIPv6String(s)
--| String	UInt8	UInt8
--| 198.51.100.1	1	0
--| 256.1.1.1	0	0
--| 1.2.3	0	0
--| 1.2.3.4.5	0	0
--|  1.2.3.4	0	0
--| 	0	0
--| 2001:db8::7	0	1
--| 1::2::3	0	0
--| 12345::	0	0
--| host	0	0

-- case isIPv4String_2
SELECT s, isIPv4String(s), isIPv6String(s) FROM values('s String', '::', '::1', '2001:0DB8:0000:0000:0001:0000:0000:00ff', '::ffff:198.51.100.7', '1:2:3:4:5:6:7:8', '2001:db8:0:1:1:1:1:1', 'fe80::', '203.0.113.9');
--| s	isIPv4String(s)	isIPv6String(s)
--| String	UInt8	UInt8
--| ::	0	1
--| ::1	0	1
--| 2001:0DB8:0000:0000:0001:0000:0000:00ff	0	1
--| ::ffff:198.51.100.7	0	1
--| 1:2:3:4:5:6:7:8	0	1
--| 2001:db8:0:1:1:1:1:1	0	1
--| fe80::	0	1
--| 203.0.113.9	1	0

-- case IPv6StringToNum_1
SELECT s, hex(IPv6StringToNum(s)), IPv6NumToString(IPv6StringToNum(s)) FROM values('s String', '::', '::1', '2001:0DB8:0000:0000:0001:0000:0000:00ff', '::ffff:198.51.100.7', '1:2:3:4:5:6:7:8', '2001:db8:0:1:1:1:1:1', 'fe80::', '203.0.113.9');
--| s	hex(IPv6StringToNum(s))	IPv6NumToString(IPv6StringToNum(s))
--| String	String	String
--| ::	00000000000000000000000000000000	::
--| ::1	00000000000000000000000000000001	::1
--| 2001:0DB8:0000:0000:0001:0000:0000:00ff	20010DB80000000000010000000000FF	2001:db8::1:0:0:ff
--| ::ffff:198.51.100.7	00000000000000000000FFFFC6336407	::ffff:198.51.100.7
--| 1:2:3:4:5:6:7:8	00010002000300040005000600070008	1:2:3:4:5:6:7:8
--| 2001:db8:0:1:1:1:1:1	20010DB8000000010001000100010001	2001:db8:0:1:1:1:1:1
--| fe80::	FE800000000000000000000000000000	fe80::
--| 203.0.113.9	00000000000000000000FFFFCB007109	::ffff:203.0.113.9

-- case toIPv6_1
SELECT s, toIPv6(s), toString(toIPv6(s)) FROM values('s String', '::', '::1', '2001:0DB8:0000:0000:0001:0000:0000:00ff', '::ffff:198.51.100.7', '1:2:3:4:5:6:7:8', '2001:db8:0:1:1:1:1:1', 'fe80::', '203.0.113.9');
--| s	toIPv6(s)	toString(toIPv6(s))
--| String	IPv6	String
--| ::	::	::
--| ::1	::1	::1
--| 2001:0DB8:0000:0000:0001:0000:0000:00ff	2001:db8::1:0:0:ff	2001:db8::1:0:0:ff
--| ::ffff:198.51.100.7	::ffff:198.51.100.7	::ffff:198.51.100.7
--| 1:2:3:4:5:6:7:8	1:2:3:4:5:6:7:8	1:2:3:4:5:6:7:8
--| 2001:db8:0:1:1:1:1:1	2001:db8:0:1:1:1:1:1	2001:db8:0:1:1:1:1:1
--| fe80::	fe80::	fe80::
--| 203.0.113.9	::ffff:203.0.113.9	::ffff:203.0.113.9

-- case IPv6NumToString_1
SELECT s, IPv6NumToString(IPv4ToIPv6(IPv4StringToNum(s))), IPv4ToIPv6(toIPv4(s)) FROM values('s String', '0.0.0.0', '10.20.30.40', '192.0.2.255', '255.255.255.255');
--| s	IPv6NumToString(IPv4ToIPv6(IPv4StringToNum(s)))	IPv4ToIPv6(toIPv4(s))
--| String	String	IPv6
--| 0.0.0.0	::ffff:0.0.0.0	::ffff:0.0.0.0
--| 10.20.30.40	::ffff:10.20.30.40	::ffff:10.20.30.40
--| 192.0.2.255	::ffff:192.0.2.255	::ffff:192.0.2.255
--| 255.255.255.255	::ffff:255.255.255.255	::ffff:255.255.255.255

-- case IPv4CIDRToRange_1
SELECT n, IPv4CIDRToRange(toIPv4('172.19.200.77'), n) FROM values('n UInt8', 0, 1, 12, 24, 31, 32);
--| n	IPv4CIDRToRange(toIPv4(\'172.19.200.77\'), n)
--| UInt8	Tuple(IPv4, IPv4)
--| 0	('0.0.0.0','255.255.255.255')
--| 1	('128.0.0.0','255.255.255.255')
--| 12	('172.16.0.0','172.31.255.255')
--| 24	('172.19.200.0','172.19.200.255')
--| 31	('172.19.200.76','172.19.200.77')
--| 32	('172.19.200.77','172.19.200.77')

-- case IPv4CIDRToRange_2
SELECT s, IPv4CIDRToRange(toIPv4(s), 20) FROM values('s String', '0.0.0.0', '10.20.30.40', '192.0.2.255', '255.255.255.255');
--| s	IPv4CIDRToRange(toIPv4(s), 20)
--| String	Tuple(IPv4, IPv4)
--| 0.0.0.0	('0.0.0.0','0.0.15.255')
--| 10.20.30.40	('10.20.16.0','10.20.31.255')
--| 192.0.2.255	('192.0.0.0','192.0.15.255')
--| 255.255.255.255	('255.255.240.0','255.255.255.255')

-- case IPv6CIDRToRange_2
SELECT s, IPv6CIDRToRange(toIPv6(s), 100) FROM values('s String', '::', '::1', '2001:0DB8:0000:0000:0001:0000:0000:00ff', '::ffff:198.51.100.7', '1:2:3:4:5:6:7:8', '2001:db8:0:1:1:1:1:1', 'fe80::', '203.0.113.9');
--| s	IPv6CIDRToRange(toIPv6(s), 100)
--| String	Tuple(IPv6, IPv6)
--| ::	('::','::15.255.255.255')
--| ::1	('::','::15.255.255.255')
--| 2001:0DB8:0000:0000:0001:0000:0000:00ff	('2001:db8:0:0:1::','2001:db8::1:0:fff:ffff')
--| ::ffff:198.51.100.7	('::ffff:192.0.0.0','::ffff:207.255.255.255')
--| 1:2:3:4:5:6:7:8	('1:2:3:4:5:6::','1:2:3:4:5:6:fff:ffff')
--| 2001:db8:0:1:1:1:1:1	('2001:db8:0:1:1:1::','2001:db8:0:1:1:1:fff:ffff')
--| fe80::	('fe80::','fe80::fff:ffff')
--| 203.0.113.9	('::ffff:192.0.0.0','::ffff:207.255.255.255')

-- case cutIPv6_1
SELECT s, cutIPv6(IPv6StringToNum(s), 8, 1) FROM values('s String', '::', '::1', '2001:0DB8:0000:0000:0001:0000:0000:00ff', '::ffff:198.51.100.7', '1:2:3:4:5:6:7:8', '2001:db8:0:1:1:1:1:1', 'fe80::', '203.0.113.9');
--| s	cutIPv6(IPv6StringToNum(s), 8, 1)
--| String	String
--| ::	::
--| ::1	::
--| 2001:0DB8:0000:0000:0001:0000:0000:00ff	2001:db8::
--| ::ffff:198.51.100.7	::ffff:198.51.100.0
--| 1:2:3:4:5:6:7:8	1:2:3:4::
--| 2001:db8:0:1:1:1:1:1	2001:db8:0:1::
--| fe80::	fe80::
--| 203.0.113.9	::ffff:203.0.113.0

-- case cutIPv6_2
SELECT s, cutIPv6(IPv6StringToNum(s), 0, 0) FROM values('s String', '::', '::1', '2001:0DB8:0000:0000:0001:0000:0000:00ff', '::ffff:198.51.100.7', '1:2:3:4:5:6:7:8', '2001:db8:0:1:1:1:1:1', 'fe80::', '203.0.113.9');
--| s	cutIPv6(IPv6StringToNum(s), 0, 0)
--| String	String
--| ::	::
--| ::1	::1
--| 2001:0DB8:0000:0000:0001:0000:0000:00ff	2001:db8::1:0:0:ff
--| ::ffff:198.51.100.7	::ffff:198.51.100.7
--| 1:2:3:4:5:6:7:8	1:2:3:4:5:6:7:8
--| 2001:db8:0:1:1:1:1:1	2001:db8:0:1:1:1:1:1
--| fe80::	fe80::
--| 203.0.113.9	::ffff:203.0.113.9

-- case cutIPv6_3
SELECT s, cutIPv6(IPv6StringToNum(s), 15, 3) FROM values('s String', '::', '::1', '2001:0DB8:0000:0000:0001:0000:0000:00ff', '::ffff:198.51.100.7', '1:2:3:4:5:6:7:8', '2001:db8:0:1:1:1:1:1', 'fe80::', '203.0.113.9');
--| s	cutIPv6(IPv6StringToNum(s), 15, 3)
--| String	String
--| ::	::
--| ::1	::
--| 2001:0DB8:0000:0000:0001:0000:0000:00ff	2000::
--| ::ffff:198.51.100.7	::ffff:198.0.0.0
--| 1:2:3:4:5:6:7:8	::
--| 2001:db8:0:1:1:1:1:1	2000::
--| fe80::	fe00::
--| 203.0.113.9	::ffff:203.0.0.0

-- case isIPAddressInRange_1
SELECT a, c, isIPAddressInRange(a, c) FROM values('a String, c String', ('10.1.2.3', '10.0.0.0/8'), ('11.0.0.0', '10.0.0.0/8'), ('200.1.1.1', '0.0.0.0/0'), ('2001:db8::5', '2001:db8::/32'), ('2001:db9::', '2001:db8::/32'), ('10.1.2.3', '::/0'), ('192.0.2.129', '192.0.2.128/31'));
--| a	c	isIPAddressInRange(a, c)
--| String	String	UInt8
--| 10.1.2.3	10.0.0.0/8	1
--| 11.0.0.0	10.0.0.0/8	0
--| 200.1.1.1	0.0.0.0/0	1
--| 2001:db8::5	2001:db8::/32	1
--| 2001:db9::	2001:db8::/32	0
--| 10.1.2.3	::/0	0
--| 192.0.2.129	192.0.2.128/31	1

-- case isIPAddressInRange_2
SELECT s, isIPAddressInRange(s, '192.0.0.0/14'), isIPAddressInRange(toIPv4(s), '10.20.30.40/32') FROM values('s String', '0.0.0.0', '10.20.30.40', '192.0.2.255', '255.255.255.255');
--| s	isIPAddressInRange(s, \'192.0.0.0/14\')	isIPAddressInRange(toIPv4(s), \'10.20.30.40/32\')
--| String	UInt8	UInt8
--| 0.0.0.0	0	0
--| 10.20.30.40	0	1
--| 192.0.2.255	1	0
--| 255.255.255.255	0	0

-- case toIPv6_error_1
SELECT toIPv6('2001:db8:g::1');
--! 676

-- case IPv4StringToNum_error_1
SELECT IPv4StringToNum('x');
--! 675

-- case isIPAddressInRange_error_1
SELECT isIPAddressInRange('10.0.0.1', '10.0.0.0');
--! 6

-- case cutIPv6_error_1
SELECT cutIPv6(toIPv6('::1'), 17, 0);
--! 43

-- case INET_NTOA_1
SELECT s, INET_NTOA(INET_ATON(s)), INET6_NTOA(INET6_ATON(s)) FROM values('s String', '0.0.0.0', '10.20.30.40', '192.0.2.255', '255.255.255.255');
--| s	INET_NTOA(INET_ATON(s))	INET6_NTOA(INET6_ATON(s))
--| String	String	String
--| 0.0.0.0	0.0.0.0	::ffff:0.0.0.0
--| 10.20.30.40	10.20.30.40	::ffff:10.20.30.40
--| 192.0.2.255	192.0.2.255	::ffff:192.0.2.255
--| 255.255.255.255	255.255.255.255	::ffff:255.255.255.255
