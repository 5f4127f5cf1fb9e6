-- case protocol_1
SELECT u, protocol(u) FROM values('u String', 'https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top', 'http://user:pw@shop.example.co.uk/', '//cdn.example.org/lib.js?v', 'example.net/path?q=', '/only/path#frag', '', 'not a link');
--| u	protocol(u)
--| String	String
--| https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top	https
--| http://user:pw@shop.example.co.uk/	http
--| //cdn.example.org/lib.js?v	
--| example.net/path?q=	
--| /only/path#frag	
--| 	
--| not a link	

-- case domain_1
SELECT u, domain(u), domainWithoutWWW(u) FROM values('u String', 'https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top', 'http://user:pw@shop.example.co.uk/', '//cdn.example.org/lib.js?v', 'example.net/path?q=', '/only/path#frag', '', 'not a link');
--| u	domain(u)	domainWithoutWWW(u)
--| String	String	String
--| https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top	www.example.com	example.com
--| http://user:pw@shop.example.co.uk/		
--| //cdn.example.org/lib.js?v	cdn.example.org	cdn.example.org
--| example.net/path?q=	example.net	example.net
--| /only/path#frag		
--| 		
--| not a link		

-- case domain_2
SELECT u, domain(u), domainWithoutWWW(u) FROM values('u String', 'ftp://files.example.org', 'https://a.b.example.com.au/x/y/?k=1&k=2&kk=3', 'http://api.example.io:81/?a=%C3%A9', 'https://WWW.Example.COM/#/route', 'mailto:someone@example.org');
--| u	domain(u)	domainWithoutWWW(u)
--| String	String	String
--| ftp://files.example.org	files.example.org	files.example.org
--| https://a.b.example.com.au/x/y/?k=1&k=2&kk=3	a.b.example.com.au	a.b.example.com.au
--| http://api.example.io:81/?a=%C3%A9	api.example.io	api.example.io
--| https://WWW.Example.COM/#/route	WWW.Example.COM	WWW.Example.COM
--| mailto:someone@example.org		

-- case topLevelDomain_1
SELECT u, topLevelDomain(u) FROM values('u String', 'https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top', 'http://user:pw@shop.example.co.uk/', '//cdn.example.org/lib.js?v', 'example.net/path?q=', '/only/path#frag', '', 'not a link');
--| u	topLevelDomain(u)
--| String	String
--| https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top	com
--| http://user:pw@shop.example.co.uk/	
--| //cdn.example.org/lib.js?v	org
--| example.net/path?q=	net
--| /only/path#frag	
--| 	
--| not a link	

-- case topLevelDomain_2
SELECT u, topLevelDomain(u) FROM values('u String', 'ftp://files.example.org', 'https://a.b.example.com.au/x/y/?k=1&k=2&kk=3', 'http://api.example.io:81/?a=%C3%A9', 'https://WWW.Example.COM/#/route', 'mailto:someone@example.org');
--| u	topLevelDomain(u)
--| String	String
--| ftp://files.example.org	org
--| https://a.b.example.com.au/x/y/?k=1&k=2&kk=3	au
--| http://api.example.io:81/?a=%C3%A9	io
--| https://WWW.Example.COM/#/route	COM
--| mailto:someone@example.org	

-- case firstSignificantSubdomain_1
SELECT u, firstSignificantSubdomain(u), cutToFirstSignificantSubdomain(u), cutToFirstSignificantSubdomainWithWWW(u) FROM values('u String', 'https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top', 'http://user:pw@shop.example.co.uk/', '//cdn.example.org/lib.js?v', 'example.net/path?q=', '/only/path#frag', '', 'not a link');
--| u	firstSignificantSubdomain(u)	cutToFirstSignificantSubdomain(u)	cutToFirstSignificantSubdomainWithWWW(u)
--| String	String	String	String
--| https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top	example	example.com	example.com
--| http://user:pw@shop.example.co.uk/			
--| //cdn.example.org/lib.js?v	example	example.org	example.org
--| example.net/path?q=	example	example.net	example.net
--| /only/path#frag			
--| 			
--| not a link			

-- case port_1
SELECT u, port(u), port(u, toUInt16(80)) FROM values('u String', 'https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top', 'http://user:pw@shop.example.co.uk/', '//cdn.example.org/lib.js?v', 'example.net/path?q=', '/only/path#frag', '', 'not a link');
--| u	port(u)	port(u, toUInt16(80))
--| String	UInt16	UInt16
--| https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top	8443	8443
--| http://user:pw@shop.example.co.uk/	0	80
--| //cdn.example.org/lib.js?v	0	80
--| example.net/path?q=	0	80
--| /only/path#frag	0	80
--| 	0	80
--| not a link	0	80

-- case port_2
SELECT u, port(u), port(u, toUInt16(80)) FROM values('u String', 'ftp://files.example.org', 'https://a.b.example.com.au/x/y/?k=1&k=2&kk=3', 'http://api.example.io:81/?a=%C3%A9', 'https://WWW.Example.COM/#/route', 'mailto:someone@example.org');
--| u	port(u)	port(u, toUInt16(80))
--| String	UInt16	UInt16
--| ftp://files.example.org	0	80
--| https://a.b.example.com.au/x/y/?k=1&k=2&kk=3	0	80
--| http://api.example.io:81/?a=%C3%A9	81	81
--| https://WWW.Example.COM/#/route	0	80
--| mailto:someone@example.org	0	80

-- case path_1
SELECT u, path(u), pathFull(u) FROM values('u String', 'https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top', 'http://user:pw@shop.example.co.uk/', '//cdn.example.org/lib.js?v', 'example.net/path?q=', '/only/path#frag', '', 'not a link');
--| u	path(u)	pathFull(u)
--| String	String	String
--| https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top	/docs/a%20b.html	/docs/a%20b.html?x=1&y=two#top
--| http://user:pw@shop.example.co.uk/	/	/
--| //cdn.example.org/lib.js?v	/lib.js	/lib.js?v
--| example.net/path?q=	/path	/path?q=
--| /only/path#frag	/only/path	/only/path#frag
--| 		
--| not a link		

-- case path_2
SELECT u, path(u), pathFull(u) FROM values('u String', 'ftp://files.example.org', 'https://a.b.example.com.au/x/y/?k=1&k=2&kk=3', 'http://api.example.io:81/?a=%C3%A9', 'https://WWW.Example.COM/#/route', 'mailto:someone@example.org');
--| u	path(u)	pathFull(u)
--| String	String	String
--| ftp://files.example.org		
--| https://a.b.example.com.au/x/y/?k=1&k=2&kk=3	/x/y/	/x/y/?k=1&k=2&kk=3
--| http://api.example.io:81/?a=%C3%A9	/	/?a=%C3%A9
--| https://WWW.Example.COM/#/route	/	/#/route
--| mailto:someone@example.org		

-- case queryString_1
SELECT u, queryString(u), fragment(u), queryStringAndFragment(u) FROM values('u String', 'https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top', 'http://user:pw@shop.example.co.uk/', '//cdn.example.org/lib.js?v', 'example.net/path?q=', '/only/path#frag', '', 'not a link');
--| u	queryString(u)	fragment(u)	queryStringAndFragment(u)
--| String	String	String	String
--| https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top	x=1&y=two	top	x=1&y=two#top
--| http://user:pw@shop.example.co.uk/			
--| //cdn.example.org/lib.js?v	v		v
--| example.net/path?q=	q=		q=
--| /only/path#frag		frag	#frag
--| 			
--| not a link			

-- case queryString_2
SELECT u, queryString(u), fragment(u), queryStringAndFragment(u) FROM values('u String', 'ftp://files.example.org', 'https://a.b.example.com.au/x/y/?k=1&k=2&kk=3', 'http://api.example.io:81/?a=%C3%A9', 'https://WWW.Example.COM/#/route', 'mailto:someone@example.org');
--| u	queryString(u)	fragment(u)	queryStringAndFragment(u)
--| String	String	String	String
--| ftp://files.example.org			
--| https://a.b.example.com.au/x/y/?k=1&k=2&kk=3	k=1&k=2&kk=3		k=1&k=2&kk=3
--| http://api.example.io:81/?a=%C3%A9	a=%C3%A9		a=%C3%A9
--| https://WWW.Example.COM/#/route		/route	#/route
--| mailto:someone@example.org			

-- case extractURLParameters_1
SELECT u, extractURLParameters(u), extractURLParameterNames(u) FROM values('u String', 'https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top', 'http://user:pw@shop.example.co.uk/', '//cdn.example.org/lib.js?v', 'example.net/path?q=', '/only/path#frag', '', 'not a link');
--| u	extractURLParameters(u)	extractURLParameterNames(u)
--| String	Array(String)	Array(String)
--| https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top	['x=1','y=two']	['x','y']
--| http://user:pw@shop.example.co.uk/	[]	[]
--| //cdn.example.org/lib.js?v	[]	[]
--| example.net/path?q=	['q=']	['q']
--| /only/path#frag	[]	[]
--| 	[]	[]
--| not a link	[]	[]

-- case extractURLParameter_1
SELECT u, extractURLParameter(u, 'y'), extractURLParameter(u, 'k'), extractURLParameter(u, 'a') FROM values('u String', 'https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top', 'http://user:pw@shop.example.co.uk/', '//cdn.example.org/lib.js?v', 'example.net/path?q=', '/only/path#frag', '', 'not a link');
--| u	extractURLParameter(u, \'y\')	extractURLParameter(u, \'k\')	extractURLParameter(u, \'a\')
--| String	String	String	String
--| https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top	two		
--| http://user:pw@shop.example.co.uk/			
--| //cdn.example.org/lib.js?v			
--| example.net/path?q=			
--| /only/path#frag			
--| 			
--| not a link			

-- case URLHierarchy_1
SELECT u, URLHierarchy(u) FROM values('u String', 'https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top', 'http://user:pw@shop.example.co.uk/', '//cdn.example.org/lib.js?v', 'example.net/path?q=', '/only/path#frag', '', 'not a link');
--| u	URLHierarchy(u)
--| String	Array(String)
--| https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top	['https://www.example.com:8443/','https://www.example.com:8443/docs/','https://www.example.com:8443/docs/a%20b.html?','https://www.example.com:8443/docs/a%20b.html?x=1&y=two#','https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top']
--| http://user:pw@shop.example.co.uk/	['http://user:pw@shop.example.co.uk/']
--| //cdn.example.org/lib.js?v	['//cdn.example.org/lib.js?v']
--| example.net/path?q=	['example.net/path?q=']
--| /only/path#frag	['/only/path#frag']
--| 	[]
--| not a link	['not a link']

-- case URLHierarchy_2
SELECT u, URLHierarchy(u) FROM values('u String', 'ftp://files.example.org', 'https://a.b.example.com.au/x/y/?k=1&k=2&kk=3', 'http://api.example.io:81/?a=%C3%A9', 'https://WWW.Example.COM/#/route', 'mailto:someone@example.org');
--| u	URLHierarchy(u)
--| String	Array(String)
--| ftp://files.example.org	['ftp://files.example.org']
--| https://a.b.example.com.au/x/y/?k=1&k=2&kk=3	['https://a.b.example.com.au/','https://a.b.example.com.au/x/','https://a.b.example.com.au/x/y/','https://a.b.example.com.au/x/y/?k=1&k=2&kk=3']
--| http://api.example.io:81/?a=%C3%A9	['http://api.example.io:81/','http://api.example.io:81/?a=%C3%A9']
--| https://WWW.Example.COM/#/route	['https://WWW.Example.COM/','https://WWW.Example.COM/#/route']
--| mailto:someone@example.org	['mailto:someone@example.org']

-- case URLPathHierarchy_1
SELECT u, URLPathHierarchy(u) FROM values('u String', 'https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top', 'http://user:pw@shop.example.co.uk/', '//cdn.example.org/lib.js?v', 'example.net/path?q=', '/only/path#frag', '', 'not a link');
--| u	URLPathHierarchy(u)
--| String	Array(String)
--| https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top	['/docs/','/docs/a%20b.html?','/docs/a%20b.html?x=1&y=two#','/docs/a%20b.html?x=1&y=two#top']
--| http://user:pw@shop.example.co.uk/	[]
--| //cdn.example.org/lib.js?v	[]
--| example.net/path?q=	[]
--| /only/path#frag	[]
--| 	[]
--| not a link	[]

-- case cutWWW_1
SELECT u, cutWWW(u) FROM values('u String', 'https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top', 'http://user:pw@shop.example.co.uk/', '//cdn.example.org/lib.js?v', 'example.net/path?q=', '/only/path#frag', '', 'not a link');
--| u	cutWWW(u)
--| String	String
--| https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top	https://example.com:8443/docs/a%20b.html?x=1&y=two#top
--| http://user:pw@shop.example.co.uk/	http://user:pw@shop.example.co.uk/
--| //cdn.example.org/lib.js?v	//cdn.example.org/lib.js?v
--| example.net/path?q=	example.net/path?q=
--| /only/path#frag	/only/path#frag
--| 	
--| not a link	not a link

-- case cutQueryString_1
SELECT u, cutQueryString(u), cutFragment(u), cutQueryStringAndFragment(u) FROM values('u String', 'https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top', 'http://user:pw@shop.example.co.uk/', '//cdn.example.org/lib.js?v', 'example.net/path?q=', '/only/path#frag', '', 'not a link');
--| u	cutQueryString(u)	cutFragment(u)	cutQueryStringAndFragment(u)
--| String	String	String	String
--| https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top	https://www.example.com:8443/docs/a%20b.html#top	https://www.example.com:8443/docs/a%20b.html?x=1&y=two	https://www.example.com:8443/docs/a%20b.html
--| http://user:pw@shop.example.co.uk/	http://user:pw@shop.example.co.uk/	http://user:pw@shop.example.co.uk/	http://user:pw@shop.example.co.uk/
--| //cdn.example.org/lib.js?v	//cdn.example.org/lib.js	//cdn.example.org/lib.js?v	//cdn.example.org/lib.js
--| example.net/path?q=	example.net/path	example.net/path?q=	example.net/path
--| /only/path#frag	/only/path#frag	/only/path	/only/path
--| 			
--| not a link	not a link	not a link	not a link

-- case cutURLParameter_1
SELECT u, cutURLParameter(u, 'x'), cutURLParameter(u, ['y', 'kk']) FROM values('u String', 'https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top', 'http://user:pw@shop.example.co.uk/', '//cdn.example.org/lib.js?v', 'example.net/path?q=', '/only/path#frag', '', 'not a link');
--| u	cutURLParameter(u, \'x\')	cutURLParameter(u, [\'y\', \'kk\'])
--| String	String	String
--| https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top	https://www.example.com:8443/docs/a%20b.html?y=two#top	https://www.example.com:8443/docs/a%20b.html?x=1#top
--| http://user:pw@shop.example.co.uk/	http://user:pw@shop.example.co.uk/	http://user:pw@shop.example.co.uk/
--| //cdn.example.org/lib.js?v	//cdn.example.org/lib.js?v	//cdn.example.org/lib.js?v
--| example.net/path?q=	example.net/path?q=	example.net/path?q=
--| /only/path#frag	/only/path#frag	/only/path#frag
--| 		
--| not a link	not a link	not a link

-- case cutURLParameter_2
SELECT u, cutURLParameter(u, 'x'), cutURLParameter(u, ['y', 'kk']) FROM values('u String', 'ftp://files.example.org', 'https://a.b.example.com.au/x/y/?k=1&k=2&kk=3', 'http://api.example.io:81/?a=%C3%A9', 'https://WWW.Example.COM/#/route', 'mailto:someone@example.org');
--| u	cutURLParameter(u, \'x\')	cutURLParameter(u, [\'y\', \'kk\'])
--| String	String	String
--| ftp://files.example.org	ftp://files.example.org	ftp://files.example.org
--| https://a.b.example.com.au/x/y/?k=1&k=2&kk=3	https://a.b.example.com.au/x/y/?k=1&k=2&kk=3	https://a.b.example.com.au/x/y/?k=1&k=2
--| http://api.example.io:81/?a=%C3%A9	http://api.example.io:81/?a=%C3%A9	http://api.example.io:81/?a=%C3%A9
--| https://WWW.Example.COM/#/route	https://WWW.Example.COM/#/route	https://WWW.Example.COM/#/route
--| mailto:someone@example.org	mailto:someone@example.org	mailto:someone@example.org

-- case netloc_1
SELECT u, netloc(u) FROM values('u String', 'https://www.example.com:8443/docs', 'http://user:pw@shop.example.co.uk/', 'ftp://files.example.org', '');
--| u	netloc(u)
--| String	String
--| https://www.example.com:8443/docs	www.example.com:8443
--| http://user:pw@shop.example.co.uk/	user:pw@shop.example.co.uk
--| ftp://files.example.org	files.example.org
--| 	

-- case domainRFC_1
SELECT u, domainRFC(u), domainWithoutWWWRFC(u), topLevelDomainRFC(u), portRFC(u) FROM values('u String', 'https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top', 'http://user:pw@shop.example.co.uk/', '//cdn.example.org/lib.js?v', 'example.net/path?q=', '/only/path#frag', '', 'not a link');
--| u	domainRFC(u)	domainWithoutWWWRFC(u)	topLevelDomainRFC(u)	portRFC(u)
--| String	String	String	String	UInt16
--| https://www.example.com:8443/docs/a%20b.html?x=1&y=two#top	www.example.com	example.com	com	8443
--| http://user:pw@shop.example.co.uk/	shop.example.co.uk	shop.example.co.uk	uk	0
--| //cdn.example.org/lib.js?v	cdn.example.org	cdn.example.org	org	0
--| example.net/path?q=	example.net	example.net	net	0
--| /only/path#frag				0
--| 				0
--| not a link				0

-- case encodeURLComponent_1
SELECT s, encodeURLComponent(s), encodeURLFormComponent(s) FROM values('s String', 'a b+c', 'é/?&=#', '-_.~!*\'()', '');
--| s	encodeURLComponent(s)	encodeURLFormComponent(s)
--| String	String	String
--| a b+c	a%20b%2Bc	a+b%2Bc
--| é/?&=#	%C3%A9%2F%3F%26%3D%23	%C3%A9%2F%3F%26%3D%23
--| -_.~!*\'()	-_.~%21%2A%27%28%29	-_.~%21%2A%27%28%29
--| 		

-- case decodeURLComponent_1
SELECT s, decodeURLComponent(s), decodeURLFormComponent(s) FROM values('s String', 'a%20b+c', '%C3%a9%2F', '100%', '%zz%4', '');
--| s	decodeURLComponent(s)	decodeURLFormComponent(s)
--| String	String	String
--| a%20b+c	a b+c	a b c
--| %C3%a9%2F	é/	é/
--| 100%	100%	100%
--| %zz%4	%zz%4	%zz%4
--| 		

-- case domain_error_1
SELECT domain(5);
--! 43
