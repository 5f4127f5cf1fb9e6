-- case unknown_table
SELECT * FROM absent;
--! 60
INSERT INTO absent VALUES (1);
--! 60
DROP TABLE absent;
--! 60
DROP TABLE IF EXISTS absent;

-- case unknown_database
SELECT * FROM absent_db.t;
--! 81
CREATE TABLE absent_db.t (a UInt8) ENGINE = MergeTree ORDER BY a;
--! 81

-- case unknown_function
SELECT noSuchFunction(1);
--! 46
SELECT noSuchFunction(number) FROM numbers(0);
--! 46

-- case unknown_engine
CREATE TABLE t (a UInt8) ENGINE = NoSuchTree ORDER BY a;
--! 56

-- case unknown_type
CREATE TABLE t (a UInt7) ENGINE = MergeTree ORDER BY a;
--! 50
SELECT CAST(1 AS Strng);
--! 50

-- case unknown_setting
SELECT 1 SETTINGS no_such_setting = 1;
--! 115
CREATE TABLE t (a UInt8) ENGINE = MergeTree ORDER BY a SETTINGS no_such_setting = 1;
--! 115

-- case unknown_format
SELECT 1 FORMAT NoSuchFormat;
--! 73

-- case unknown_key_column
CREATE TABLE t (a UInt8) ENGINE = MergeTree ORDER BY b;
--! 47
CREATE TABLE t (a UInt8) ENGINE = MergeTree PARTITION BY b ORDER BY a;
--! 47

-- case exists_table
CREATE TABLE t (a UInt8) ENGINE = MergeTree ORDER BY a;
CREATE TABLE t (b String) ENGINE = MergeTree ORDER BY b;
--! 57
CREATE TABLE IF NOT EXISTS t (b String) ENGINE = MergeTree ORDER BY b;
SELECT * FROM t;
--| a
--| UInt8

-- case exists_database
CREATE DATABASE conformance;
--! 82
CREATE DATABASE IF NOT EXISTS conformance;

-- case exists_column
CREATE TABLE t (a UInt8, a String) ENGINE = MergeTree ORDER BY a;
--! 44

-- case syntax_unterminated
SELECT 'open;
--! 62
SELECT 1 /* open;
--! 62

-- case types_operands
SELECT 'a' + 1;
--! 43
SELECT sum('a');
--! 43
SELECT [1, 'a'];
--! 386

-- case arguments_count
SELECT length();
--! 42
SELECT sum(1, 2);
--! 42
SELECT argMax(1);
--! 42

-- case aggregate_misplaced
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id FROM e WHERE sum(v) > 1;
--! 184
SELECT sum(max(v)) FROM e;
--! 184
SELECT 1 FROM e GROUP BY count();
--! 184

-- case division_decimal
SELECT toDecimal32(1, 2) / 0;
--! 153

-- case throw_late_row
SELECT sum(throwIf(number = 70000)) FROM numbers(10);
--| sum(throwIf(equals(number, 70000)))
--| UInt64
--| 0
SELECT sum(throwIf(number = 70000, 'stop')) FROM numbers(80000);
--! 395

-- case parse_value
SELECT toUInt8('x1');
--! 6
SELECT toDate('not a date');
--! 38
SELECT CAST(NULL AS UInt8);
--! 70

-- case insert_arity
CREATE TABLE t (a UInt8, b UInt8) ENGINE = MergeTree ORDER BY a;
INSERT INTO t SELECT 1;
--! 20
INSERT INTO t SELECT 1, 2, 3;
--! 20
INSERT INTO t (a, c) VALUES (1, 2);
--! 16
SELECT count() FROM t;
--| count()
--| UInt64
--| 0

-- case insert_all_or_nothing
CREATE TABLE t (a UInt8) ENGINE = MergeTree ORDER BY a;
INSERT INTO t VALUES (1);
INSERT INTO t SELECT toUInt8(if(number = 2, 'x', '5')) FROM numbers(4);
--! 6
SELECT * FROM t;
--| a
--| UInt8
--| 1

-- case alias_cycle
CREATE TABLE t (a UInt8 DEFAULT b, b UInt8 DEFAULT a) ENGINE = MergeTree ORDER BY tuple();
--! 174

-- case position_out_of_range
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
SELECT id FROM e ORDER BY 2;
--! 36
SELECT g FROM e GROUP BY 3;
--! 36

-- case dropped_table
CREATE TABLE e (id UInt32, g String, v Int32, f Float64, n Nullable(Int32), d Date) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 2;
INSERT INTO e VALUES (1,'a',10,1.5,NULL,'2021-01-05'),(4,'b',-7,0.25,4,'2021-02-11'),(7,'a',10,8,7,'2021-03-01'),(10,'c',3,-2.5,NULL,'2021-03-31');
INSERT INTO e VALUES (2,'b',25,4.75,2,'2021-01-20'),(5,'a',0,-1,NULL,'2021-02-14'),(8,'b',12,3.5,4,'2021-03-09');
INSERT INTO e VALUES (3,'a',-3,6,-5,'2021-01-31'),(6,'b',40,2,9,'2021-02-28'),(9,'c',18,10.5,NULL,'2021-03-15');
DROP TABLE e;
SELECT count() FROM e;
--! 60
CREATE TABLE e (z UInt8) ENGINE = MergeTree ORDER BY z;
SELECT count() FROM e;
--| count()
--| UInt64
--| 0
