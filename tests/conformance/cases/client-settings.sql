-- case additional_filters_by_name
CREATE TABLE t (a UInt8, b String, c ALIAS a + 1) ENGINE = MergeTree ORDER BY a;
INSERT INTO t VALUES (1, 'x'), (2, 'y'), (3, 'z');
SELECT b FROM t ORDER BY b SETTINGS additional_table_filters = {'t': 'a > 1'};
--| b
--| String
--| y
--| z
SELECT b FROM t AS x ORDER BY b SETTINGS additional_table_filters = {'x': 'a > 1'};
--| b
--| String
--| y
--| z
SELECT b FROM t AS x ORDER BY b SETTINGS additional_table_filters = {'t': 'a > 1', 'x': 'a < 3'};
--| b
--| String
--| y
--| z
SELECT b FROM t ORDER BY b SETTINGS additional_table_filters = {'other': 'nothing', 't': 't.c > 3'};
--| b
--| String
--| z
SELECT a FROM t settings additional_table_filters={'t' : ' b = \'y\' AND a IN (\'1\', \'2\') '};
--| a
--| UInt8
--| 2
SELECT count(), min(a) FROM t SETTINGS additional_table_filters = '{\'t\':\'a > 2\'}';
--| count()	min(a)
--| UInt64	UInt8
--| 1	3
SELECT count() FROM t SETTINGS additional_table_filters = {};
--| count()
--| UInt64
--| 3
SELECT a * 10 AS a FROM t ORDER BY a LIMIT 1 SETTINGS additional_table_filters = {'t': 'a > 1'};
--| a
--| UInt16
--| 20
SELECT count() FROM numbers(5) AS n SETTINGS additional_table_filters = {'n': 'number > 2'};
--| count()
--| UInt64
--| 2
SELECT count() FROM system.one SETTINGS additional_table_filters = {'system.one': 'dummy'};
--| count()
--| UInt64
--| 0
SELECT count() FROM system.one SETTINGS additional_table_filters = {'one': 'dummy'};
--| count()
--| UInt64
--| 1
WITH t AS (SELECT 1 AS a) SELECT count() FROM t SETTINGS additional_table_filters = {'t': 'a > 2'};
--| count()
--| UInt64
--| 1
SELECT count() FROM (SELECT * FROM t) AS s SETTINGS additional_table_filters = {'s': 'a > 2'};
--| count()
--| UInt64
--| 3
SELECT a FROM t SETTINGS additional_table_filters = {'t': 'missing'};
--! 47
SELECT a FROM t SETTINGS additional_table_filters = {'t': 'b'};
--! 59
SELECT a FROM t SETTINGS additional_table_filters = 'no map';
--! 27

-- case additional_filters_everywhere
CREATE TABLE t (a UInt8, b String) ENGINE = MergeTree ORDER BY a;
INSERT INTO t VALUES (1, 'x'), (2, 'y'), (3, 'z');
CREATE TABLE u (a UInt8) ENGINE = Memory;
INSERT INTO u VALUES (1), (2), (3), (4);
CREATE VIEW v AS SELECT a, b FROM t;
SELECT b FROM v ORDER BY b SETTINGS additional_table_filters = {'t': 'a > 1'};
--| b
--| String
--| y
--| z
SELECT b FROM v ORDER BY b SETTINGS additional_table_filters = {'v': 'a > 2'};
--| b
--| String
--| z
SELECT a FROM t WHERE a IN u SETTINGS additional_table_filters = {'u': 'a > 2'};
--| a
--| UInt8
--| 3
SELECT a FROM t WHERE a IN (SELECT a FROM u) SETTINGS additional_table_filters = {'u': 'a > 2'};
--| a
--| UInt8
--| 3
SELECT a FROM t ORDER BY a SETTINGS additional_table_filters = {'t': 'a IN (SELECT a + 1 FROM u)'};
--| a
--| UInt8
--| 2
--| 3
SELECT * FROM u LEFT JOIN t USING a ORDER BY a SETTINGS additional_table_filters = {'t': 'a > 2'};
--| a	b
--| UInt8	String
--| 1	
--| 2	
--| 3	z
--| 4	
SELECT a FROM t PREWHERE a < 3 SETTINGS additional_table_filters = {'t': 'a > 1'};
--| a
--| UInt8
--| 2
SELECT count() FROM merge('^t$') SETTINGS additional_table_filters = {'t': 'a > 2'};
--| count()
--| UInt64
--| 3

-- case additional_filters_after_final
CREATE TABLE r (k UInt8, v UInt8) ENGINE = ReplacingMergeTree ORDER BY k;
INSERT INTO r VALUES (1, 1), (2, 1);
INSERT INTO r VALUES (1, 2);
SELECT k FROM r FINAL SETTINGS additional_table_filters = {'r': 'v = 1'};
--| k
--| UInt8
--| 2

-- case limit_setting
SELECT number FROM numbers(10) SETTINGS limit = 2;
--| number
--| UInt64
--| 0
--| 1
SELECT number FROM numbers(10) LIMIT 3 OFFSET 1 SETTINGS limit = 5;
--| number
--| UInt64
--| 1
--| 2
--| 3
SELECT count() FROM (SELECT number FROM numbers(10)) SETTINGS limit = 2;
--| count()
--| UInt64
--| 10
SELECT number FROM numbers(10) ORDER BY number DESC LIMIT 5 SETTINGS limit = 2, offset = 1;
--| number
--| UInt64
--| 8
--| 7
