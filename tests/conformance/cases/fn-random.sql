-- case rand_1
SELECT any(toTypeName(x)) AS type, abs(avg(toFloat64(x)) / 4294967296 - 0.5) < 0.03 AS centred, min(x) / 4294967296 BETWEEN 0 AND 0.01 AS low, max(x) / 4294967296 BETWEEN 0.99 AND 1 AS high, uniqExact(x) > 9900 AS varied FROM (SELECT rand() AS x FROM numbers(10000));
--| type	centred	low	high	varied
--| String	UInt8	UInt8	UInt8	UInt8
--| UInt32	1	1	1	1

-- case rand32_1
SELECT any(toTypeName(x)) AS type, abs(avg(toFloat64(x)) / 4294967296 - 0.5) < 0.03 AS centred, min(x) / 4294967296 BETWEEN 0 AND 0.01 AS low, max(x) / 4294967296 BETWEEN 0.99 AND 1 AS high, uniqExact(x) > 9900 AS varied FROM (SELECT rand32() AS x FROM numbers(10000));
--| type	centred	low	high	varied
--| String	UInt8	UInt8	UInt8	UInt8
--| UInt32	1	1	1	1

-- case rand64_1
SELECT any(toTypeName(x)) AS type, abs(avg(toFloat64(x)) / 1.8446744073709552e19 - 0.5) < 0.03 AS centred, min(x) / 1.8446744073709552e19 BETWEEN 0 AND 0.01 AS low, max(x) / 1.8446744073709552e19 BETWEEN 0.99 AND 1 AS high, uniqExact(x) > 9900 AS varied FROM (SELECT rand64() AS x FROM numbers(10000));
--| type	centred	low	high	varied
--| String	UInt8	UInt8	UInt8	UInt8
--| UInt64	1	1	1	1

-- case rand64_2
SELECT countIf(rand64() = rand64()) AS same_expression, countIf(rand64(1) = rand64(2)) < 5 AS differing_arguments FROM numbers(1000);
--| same_expression	differing_arguments
--| UInt64	UInt8
--| 1000	1

-- case randCanonical_2
SELECT countIf(randCanonical() = randCanonical()) AS same_expression, countIf(randCanonical(1) = randCanonical(2)) < 5 AS differing_arguments FROM numbers(1000);
--| same_expression	differing_arguments
--| UInt64	UInt8
--| 1000	1

-- case rand64_3
SELECT uniqExact(rand64() % 16) AS residues FROM numbers(5000);
--| residues
--| UInt64
--| 16

-- case randConstant_1
SELECT uniqExact(randConstant()) AS n, any(toTypeName(randConstant())) AS type FROM numbers(100);
--| n	type
--| UInt64	String
--| 1	UInt32

-- case randConstant_2
SELECT uniqExact(randConstant(1)) AS n, any(toTypeName(randConstant())) AS type FROM numbers(100);
--| n	type
--| UInt64	String
--| 1	UInt32

-- case randUniform_1
SELECT any(toTypeName(x)) AS type, abs(avg(x) - 3) < 0.4 AS mean_ok, abs(stddevPop(x) / 4.04 - 1) < 0.15 AS spread_ok, min(x BETWEEN -4 AND 10) AS in_range FROM (SELECT randUniform(-4., 10.) AS x FROM numbers(10000));
--| type	mean_ok	spread_ok	in_range
--| String	UInt8	UInt8	UInt8
--| Float64	1	1	1

-- case randNormal_1
SELECT any(toTypeName(x)) AS type, abs(avg(x) - 50) < 0.4 AS mean_ok, abs(stddevPop(x) / 4 - 1) < 0.15 AS spread_ok, min(isFinite(x)) AS in_range FROM (SELECT randNormal(50, 4) AS x FROM numbers(10000));
--| type	mean_ok	spread_ok	in_range
--| String	UInt8	UInt8	UInt8
--| Float64	1	1	1

-- case randNormal_2
SELECT any(toTypeName(x)) AS type, abs(avg(x) - -1) < 0.03 AS mean_ok, abs(stddevPop(x) / 0.25 - 1) < 0.15 AS spread_ok, min(isFinite(x)) AS in_range FROM (SELECT randNormal(-1., 0.25) AS x FROM numbers(10000));
--| type	mean_ok	spread_ok	in_range
--| String	UInt8	UInt8	UInt8
--| Float64	1	1	1

-- case randLogNormal_1
SELECT any(toTypeName(x)) AS type, abs(avg(x) - 1.133) < 0.06 AS mean_ok, abs(stddevPop(x) / 0.604 - 1) < 0.15 AS spread_ok, min(x > 0) AS in_range FROM (SELECT randLogNormal(0, 0.5) AS x FROM numbers(10000));
--| type	mean_ok	spread_ok	in_range
--| String	UInt8	UInt8	UInt8
--| Float64	1	1	1

-- case randBinomial_1
SELECT any(toTypeName(x)) AS type, abs(avg(x) - 10) < 0.3 AS mean_ok, abs(stddevPop(x) / 2.739 - 1) < 0.15 AS spread_ok, min(x <= 40) AS in_range FROM (SELECT randBinomial(40, 0.25) AS x FROM numbers(10000));
--| type	mean_ok	spread_ok	in_range
--| String	UInt8	UInt8	UInt8
--| UInt64	1	1	1

-- case randNegativeBinomial_2
SELECT any(toTypeName(x)) AS type, abs(avg(x) - 12) < 0.7 AS mean_ok, abs(stddevPop(x) / 6.928 - 1) < 0.15 AS spread_ok, min(x >= 0) AS in_range FROM (SELECT randNegativeBinomial(4, 0.25) AS x FROM numbers(10000));
--| type	mean_ok	spread_ok	in_range
--| String	UInt8	UInt8	UInt8
--| UInt64	1	1	1

-- case randPoisson_2
SELECT any(toTypeName(x)) AS type, abs(avg(x) - 900) < 3 AS mean_ok, abs(stddevPop(x) / 30 - 1) < 0.15 AS spread_ok, min(x >= 0) AS in_range FROM (SELECT randPoisson(900) AS x FROM numbers(10000));
--| type	mean_ok	spread_ok	in_range
--| String	UInt8	UInt8	UInt8
--| UInt64	1	1	1

-- case randBernoulli_1
SELECT any(toTypeName(x)) AS type, abs(avg(x) - 0.2) < 0.04 AS mean_ok, abs(stddevPop(x) / 0.4 - 1) < 0.15 AS spread_ok, min(x <= 1) AS in_range FROM (SELECT randBernoulli(0.2) AS x FROM numbers(10000));
--| type	mean_ok	spread_ok	in_range
--| String	UInt8	UInt8	UInt8
--| UInt8	1	1	1

-- case randBernoulli_2
SELECT any(toTypeName(x)) AS type, abs(avg(x) - 0.9) < 0.03 AS mean_ok, abs(stddevPop(x) / 0.3 - 1) < 0.15 AS spread_ok, min(x <= 1) AS in_range FROM (SELECT randBernoulli(0.9) AS x FROM numbers(10000));
--| type	mean_ok	spread_ok	in_range
--| String	UInt8	UInt8	UInt8
--| UInt8	1	1	1

-- case randExponential_1
SELECT any(toTypeName(x)) AS type, abs(avg(x) - 0.25) < 0.03 AS mean_ok, abs(stddevPop(x) / 0.25 - 1) < 0.15 AS spread_ok, min(x >= 0) AS in_range FROM (SELECT randExponential(4) AS x FROM numbers(10000));
--| type	mean_ok	spread_ok	in_range
--| String	UInt8	UInt8	UInt8
--| Float64	1	1	1

-- case randChiSquared_1
SELECT any(toTypeName(x)) AS type, abs(avg(x) - 5) < 0.3 AS mean_ok, abs(stddevPop(x) / 3.162 - 1) < 0.15 AS spread_ok, min(x >= 0) AS in_range FROM (SELECT randChiSquared(5) AS x FROM numbers(10000));
--| type	mean_ok	spread_ok	in_range
--| String	UInt8	UInt8	UInt8
--| Float64	1	1	1

-- case randChiSquared_2
SELECT any(toTypeName(x)) AS type, abs(avg(x) - 30) < 0.8 AS mean_ok, abs(stddevPop(x) / 7.746 - 1) < 0.15 AS spread_ok, min(x >= 0) AS in_range FROM (SELECT randChiSquared(30) AS x FROM numbers(10000));
--| type	mean_ok	spread_ok	in_range
--| String	UInt8	UInt8	UInt8
--| Float64	1	1	1

-- case randStudentT_1
SELECT any(toTypeName(x)) AS type, abs(avg(x) - 0) < 0.1 AS mean_ok, abs(stddevPop(x) / 1.095 - 1) < 0.15 AS spread_ok, min(isFinite(x)) AS in_range FROM (SELECT randStudentT(12) AS x FROM numbers(10000));
--| type	mean_ok	spread_ok	in_range
--| String	UInt8	UInt8	UInt8
--| Float64	1	1	1

-- case randFisherF_2
SELECT any(toTypeName(x)) AS type, abs(avg(x) - 1.042) < 0.04 AS mean_ok, abs(stddevPop(x) / 0.4 - 1) < 0.15 AS spread_ok, min(x >= 0) AS in_range FROM (SELECT randFisherF(20, 50) AS x FROM numbers(10000));
--| type	mean_ok	spread_ok	in_range
--| String	UInt8	UInt8	UInt8
--| Float64	1	1	1

-- case randBernoulli_3
SELECT sum(randBernoulli(0)) AS never, sum(randBernoulli(1)) AS always, sum(randBinomial(7, 1)) AS all_trials FROM numbers(50);
--| never	always	all_trials
--| UInt64	UInt64	UInt64
--| 0	50	350

-- case randomString_1
SELECT number, length(randomString(number * 5)) AS n, toTypeName(randomString(1)) AS type FROM numbers(3);
--| number	n	type
--| UInt64	UInt64	String
--| 0	0	String
--| 1	5	String
--| 2	10	String

-- case randomString_2
SELECT uniqExact(x) AS n, any(toTypeName(x)) AS type FROM (SELECT randomString(20) AS x FROM numbers(200));
--| n	type
--| UInt64	String
--| 200	String

-- case randomFixedString_1
SELECT uniqExact(x) AS n, any(toTypeName(x)) AS type FROM (SELECT randomFixedString(20) AS x FROM numbers(200));
--| n	type
--| UInt64	String
--| 200	FixedString(20)

-- case randomPrintableASCII_1
SELECT uniqExact(x) AS n, any(toTypeName(x)) AS type FROM (SELECT randomPrintableASCII(20) AS x FROM numbers(200));
--| n	type
--| UInt64	String
--| 200	String

-- case randomStringUTF8_1
SELECT uniqExact(x) AS n, any(toTypeName(x)) AS type FROM (SELECT randomStringUTF8(20) AS x FROM numbers(200));
--| n	type
--| UInt64	String
--| 200	String

-- case randomFixedString_2
SELECT length(randomFixedString(9)) AS n, toTypeName(randomFixedString(3)) AS type;
--| n	type
--| UInt64	String
--| 9	FixedString(3)

-- case randomPrintableASCII_2
SELECT number, length(randomPrintableASCII(number * 100)) AS n, match(randomPrintableASCII(number * 100), '^[ -~]*$') AS printable FROM numbers(3);
--| number	n	printable
--| UInt64	UInt64	UInt8
--| 0	0	1
--| 1	100	1
--| 2	200	1

-- case randomStringUTF8_2
SELECT number, lengthUTF8(randomStringUTF8(number * 30)) AS n, isValidUTF8(randomStringUTF8(number * 30)) AS valid FROM numbers(3);
--| number	n	valid
--| UInt64	UInt64	UInt8
--| 0	0	1
--| 1	30	1
--| 2	60	1

-- case fuzzBits_1
SELECT s, fuzzBits(s, 0.) AS untouched, length(fuzzBits(s, 0.4)) AS n FROM values('s String', 'barley', 'rye');
--| s	untouched	n
--| String	String	UInt64
--| barley	barley	6
--| rye	rye	3

-- case randBernoulli_error_1
SELECT randBernoulli(1.5);
--! 36

-- case randomString_error_1
SELECT randomString('a');
--! 43

-- case fuzzBits_error_1
SELECT fuzzBits('a', 2.);
--! 69

-- case randNormal_error_1
SELECT randNormal(1);
--! 42
