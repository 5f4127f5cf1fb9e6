-- case quantiles_of_nothing
SELECT quantileExact(x) AS a, quantilesExact(0.5)(x) AS b, quantilesExactLow(0.5)(x) AS c, quantilesExactWeighted(0.5)(x, 1) AS d, quantileInterpolatedWeighted(x, 1) AS e, quantileGK(10)(x) AS f FROM (SELECT number / 2 AS x FROM numbers(0));
--| a	b	c	d	e	f
--| Float64	Array(Float64)	Array(Float64)	Array(Float64)	Float64	Float64
--| nan	[0]	[0]	[0]	nan	0

-- case timings_in_bins
SELECT quantilesTimingWeighted(0, 0.25, 0.9, 1)(number * 997, number) AS weighted FROM numbers(40);
--| weighted
--| Array(Float32)
--| [997,19932,30000,30000]
SELECT quantilesTiming(0.1, 0.5, 0.9)(number * 3) AS many FROM numbers(9000);
--| many
--| Array(Float32)
--| [2690,13482,24289]

-- case sketches_of_many_values
SELECT quantilesTDigest(0.01, 0.5, 0.9)(x) AS a, quantilesDeterministic(0.1, 0.5)(x, number) AS b, quantilesGK(100, 0.1, 0.5)(x) AS c, quantilesDD(0.01, 0.1, 0.5)(x) AS d, histogram(3)(x) AS e FROM (SELECT number, number * 7919 % 100003 AS x FROM numbers(20000));
--| a	b	c	d	e
--| Array(Float32)	Array(Float64)	Array(UInt32)	Array(Float64)	Array(Tuple(Float64, Float64, Float64))
--| [999.5,49992.574,89998.836]	[9991.2,49319]	[9445,49953]	[9999.166474189444,49528.83738963408]	[(0,33718.20729217236,6736.375),(33718.20729217236,66631.37825607606,6611.25),(66631.37825607606,100001,6652.375)]

-- case nullable_arguments_with_plain_results
SELECT deltaSum(n) AS a, deltaSumTimestamp(n, number) AS b, intervalLengthSum(n, n * 2) AS c FROM (SELECT number, nullIf(number, 2) AS n FROM numbers(5));
--| a	b	c
--| UInt64	UInt64	UInt64
--| 4	4	6

-- case tests_of_only_nulls
SELECT mannWhitneyUTest(n, 0) AS a, kolmogorovSmirnovTest(n, 0) AS b, anova(n, 0) AS c FROM (SELECT nullIf(number, number) AS n FROM numbers(3));
--| a	b	c
--| Nullable(Tuple(u_statistic Float64, p_value Float64))	Nullable(Tuple(d_statistic Float64, p_value Float64))	Nullable(Tuple(f_statistic Float64, p_value Float64))
--| \N	\N	\N

-- case tests_with_parameters
SELECT studentTTest(0.9)(x, arm) AS a, welchTTest(0.95)(x, arm) AS b, mannWhitneyUTest('less', 0)(x, arm) AS c, kolmogorovSmirnovTest('greater', 'asymptotic')(x, arm) AS d FROM (SELECT number * number % 17 AS x, number % 3 = 0 AS arm FROM numbers(25));
--| a	b	c	d
--| Tuple(t_statistic Float64, p_value Float64, confidence_interval_low Float64, confidence_interval_high Float64)	Tuple(t_statistic Float64, p_value Float64, confidence_interval_low Float64, confidence_interval_high Float64)	Tuple(u_statistic Float64, p_value Float64)	Tuple(d_statistic Float64, p_value Float64)
--| (0.0530456128516845,0.958153615010772,-4.188072795430527,4.451961684319416)	(0.05234604725426527,0.9588982340879147,-5.209695420358215,5.473584309247104)	(74,0.5453361750089212)	(0.02083333333333337,0.9763941919745606)

-- case degenerate_associations
SELECT theilsU(1, number) AS a, cramersVBiasCorrected(number, number % 3) AS b, entropy(if(number < 2, nan, number / 2)) AS c, mannWhitneyUTest(1, number % 2) AS d FROM numbers(6);
--| a	b	c	d
--| Float64	Float64	Float64	Tuple(u_statistic Float64, p_value Float64)
--| 0	nan	2	(4.5,1)

-- case descent_methods
SELECT stochasticLinearRegression(number * 2, number) AS a, stochasticLinearRegression(0.001, 0.5, 2, 'Momentum')(number * 2, number) AS b, stochasticLogisticRegression(0.1, 0.5, 3, 'Nesterov')(if(number % 2, 1, -1), number % 2) AS c FROM numbers(20);
--| a	b	c
--| Array(Float64)	Array(Float64)	Array(Float64)
--| [0.9999999963054187,0.9999999642857155]	[1.9672698056398874,0.19913935429317192]	[0.25796496615964437,-0.04635104276309069]

-- case grid_types
SELECT timeSeriesRange(toUInt32(100), toDateTime(120, 'Asia/Tokyo'), 10) AS a, timeSeriesRange(toDateTime(100, 'Asia/Tokyo'), toDateTime(110), toDecimal32(7.5, 1)) AS b;
--| a	b
--| Array(UInt32)	Array(DateTime64(1))
--| [100,110,120]	['1970-01-01 00:01:40.0','1970-01-01 00:01:47.5']
SELECT seriesDecomposeSTL([1, 2, 3], 1);
--! 36
