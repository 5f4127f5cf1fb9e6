-- case exp_1
SELECT x, exp(x), exp2(x), exp10(x) FROM values('x Float64', 0, 0.5, -0.75, 1, 2, 10, -3, inf, nan);
--| x	exp(x)	exp2(x)	exp10(x)
--| Float64	Float64	Float64	Float64
--| 0	1	1	1
--| 0.5	1.6487212707001282	1.4142135623730951	3.162277660168379
--| -0.75	0.4723665527410147	0.5946035575013605	0.1778279410038923
--| 1	2.718281828459045	2	10
--| 2	7.38905609893065	4	100
--| 10	22026.465794806718	1024	10000000000
--| -3	0.049787068367863944	0.125	0.001
--| inf	inf	inf	inf
--| nan	nan	nan	nan

-- case exp_2
SELECT x, exp(x), exp2(x), exp10(x) FROM values('x Nullable(Int32)', 1, 8, 100, NULL);
--| x	exp(x)	exp2(x)	exp10(x)
--| Nullable(Int32)	Nullable(Float64)	Nullable(Float64)	Nullable(Float64)
--| 1	2.718281828459045	2	10
--| 8	2980.9579870417283	256	100000000
--| 100	2.6881171418161356e43	1.2676506002282294e30	1e100
--| \N	\N	\N	\N

-- case log_1
SELECT x, log(x), log2(x), log10(x) FROM values('x Float64', 0, 0.5, -0.75, 1, 2, 10, -3, inf, nan);
--| x	log(x)	log2(x)	log10(x)
--| Float64	Float64	Float64	Float64
--| 0	-inf	-inf	-inf
--| 0.5	-0.6931471805599453	-1	-0.3010299956639812
--| -0.75	nan	nan	nan
--| 1	0	0	0
--| 2	0.6931471805599453	1	0.3010299956639812
--| 10	2.302585092994046	3.321928094887362	1
--| -3	nan	nan	nan
--| inf	inf	inf	inf
--| nan	nan	nan	nan

-- case log_2
SELECT x, log(x), log2(x), log10(x) FROM values('x Nullable(Int32)', 1, 8, 100, NULL);
--| x	log(x)	log2(x)	log10(x)
--| Nullable(Int32)	Nullable(Float64)	Nullable(Float64)	Nullable(Float64)
--| 1	0	0	0
--| 8	2.0794415416798357	3	0.9030899869919435
--| 100	4.605170185988092	6.643856189774724	2
--| \N	\N	\N	\N

-- case log1p_2
SELECT x, log1p(x) FROM values('x Nullable(Int32)', 1, 8, 100, NULL);
--| x	log1p(x)
--| Nullable(Int32)	Nullable(Float64)
--| 1	0.6931471805599453
--| 8	2.1972245773362196
--| 100	4.61512051684126
--| \N	\N

-- case sqrt_1
SELECT x, sqrt(x), cbrt(x) FROM values('x Float64', 0, 0.5, -0.75, 1, 2, 10, -3, inf, nan);
--| x	sqrt(x)	cbrt(x)
--| Float64	Float64	Float64
--| 0	0	0
--| 0.5	0.7071067811865476	0.7937005259840998
--| -0.75	nan	-0.9085602964160698
--| 1	1	1
--| 2	1.4142135623730951	1.2599210498948732
--| 10	3.1622776601683795	2.154434690031884
--| -3	nan	-1.4422495703074083
--| inf	inf	inf
--| nan	nan	nan

-- case sqrt_2
SELECT x, sqrt(x), cbrt(x) FROM values('x Nullable(Int32)', 1, 8, 100, NULL);
--| x	sqrt(x)	cbrt(x)
--| Nullable(Int32)	Nullable(Float64)	Nullable(Float64)
--| 1	1	1
--| 8	2.8284271247461903	2
--| 100	10	4.641588833612779
--| \N	\N	\N

-- case sin_1
SELECT x, sin(x), cos(x), tan(x) FROM values('x Float64', 0, 0.5, -0.75, 1, 2, 10, -3, inf, nan);
--| x	sin(x)	cos(x)	tan(x)
--| Float64	Float64	Float64	Float64
--| 0	0	1	0
--| 0.5	0.479425538604203	0.8775825618903728	0.5463024898437905
--| -0.75	-0.6816387600233341	0.7316888688738209	-0.9315964599440725
--| 1	0.8414709848078965	0.5403023058681398	1.5574077246549023
--| 2	0.9092974268256817	-0.4161468365471424	-2.185039863261519
--| 10	-0.5440211108893698	-0.8390715290764524	0.6483608274590867
--| -3	-0.1411200080598672	-0.9899924966004454	0.1425465430742778
--| inf	nan	nan	nan
--| nan	nan	nan	nan

-- case sin_2
SELECT x, sin(x), cos(x), tan(x) FROM values('x Nullable(Int32)', 1, 8, 100, NULL);
--| x	sin(x)	cos(x)	tan(x)
--| Nullable(Int32)	Nullable(Float64)	Nullable(Float64)	Nullable(Float64)
--| 1	0.8414709848078965	0.5403023058681398	1.5574077246549023
--| 8	0.9893582466233818	-0.14550003380861354	-6.799711455220379
--| 100	-0.5063656411097588	0.8623188722876839	-0.5872139151569291
--| \N	\N	\N	\N

-- case asin_1
SELECT x, asin(x), acos(x), atan(x) FROM values('x Float64', 0, 0.5, -0.75, 1, 2, 10, -3, inf, nan);
--| x	asin(x)	acos(x)	atan(x)
--| Float64	Float64	Float64	Float64
--| 0	0	1.5707963267948966	0
--| 0.5	0.5235987755982991	1.0471975511965974	0.4636476090008061
--| -0.75	-0.848062078981481	2.4188584057763776	-0.6435011087932844
--| 1	1.5707963267948966	0	0.7853981633974483
--| 2	nan	nan	1.1071487177940904
--| 10	nan	nan	1.4711276743037345
--| -3	nan	nan	-1.2490457723982544
--| inf	nan	nan	1.5707963267948966
--| nan	nan	nan	nan

-- case sinh_1
SELECT x, sinh(x), cosh(x), tanh(x) FROM values('x Float64', 0, 0.5, -0.75, 1, 2, 10, -3, inf, nan);
--| x	sinh(x)	cosh(x)	tanh(x)
--| Float64	Float64	Float64	Float64
--| 0	0	1	0
--| 0.5	0.5210953054937474	1.1276259652063807	0.4621171572600098
--| -0.75	-0.82231673193583	1.2946832846768448	-0.6351489523872873
--| 1	1.1752011936438014	1.5430806348152437	0.7615941559557646
--| 2	3.626860407847019	3.7621956910836314	0.9640275800758169
--| 10	11013.232874703393	11013.232920103324	0.9999999958776926
--| -3	-10.017874927409903	10.067661995777765	-0.9950547536867305
--| inf	inf	inf	1
--| nan	nan	nan	nan

-- case sinh_2
SELECT x, sinh(x), cosh(x), tanh(x) FROM values('x Nullable(Int32)', 1, 8, 100, NULL);
--| x	sinh(x)	cosh(x)	tanh(x)
--| Nullable(Int32)	Nullable(Float64)	Nullable(Float64)	Nullable(Float64)
--| 1	1.1752011936438014	1.5430806348152437	0.7615941559557646
--| 8	1490.4788257895502	1490.479161252178	0.9999997749296758
--| 100	1.3440585709080678e43	1.3440585709080678e43	1
--| \N	\N	\N	\N

-- case asinh_2
SELECT x, asinh(x), acosh(x), atanh(x) FROM values('x Nullable(Int32)', 1, 8, 100, NULL);
--| x	asinh(x)	acosh(x)	atanh(x)
--| Nullable(Int32)	Nullable(Float64)	Nullable(Float64)	Nullable(Float64)
--| 1	0.881373587019543	0	inf
--| 8	2.7764722807237177	2.7686593833135738	nan
--| 100	5.298342365610589	5.298292365610484	nan
--| \N	\N	\N	\N

-- case erf_1
SELECT x, erf(x), erfc(x) FROM values('x Float64', 0, 0.5, -0.75, 1, 2, 10, -3, inf, nan);
--| x	erf(x)	erfc(x)
--| Float64	Float64	Float64
--| 0	0	1
--| 0.5	0.5204998778130465	0.4795001221869535
--| -0.75	-0.7111556336535151	1.7111556336535152
--| 1	0.8427007929497149	0.15729920705028513
--| 2	0.9953222650189527	0.004677734981047265
--| 10	1	2.088487583762545e-45
--| -3	-0.9999779095030014	1.9999779095030015
--| inf	1	0
--| nan	nan	nan

-- case erf_2
SELECT x, erf(x), erfc(x) FROM values('x Nullable(Int32)', 1, 8, 100, NULL);
--| x	erf(x)	erfc(x)
--| Nullable(Int32)	Nullable(Float64)	Nullable(Float64)
--| 1	0.8427007929497149	0.15729920705028513
--| 8	1	1.1224297172982928e-29
--| 100	1	0
--| \N	\N	\N

-- case degrees_1
SELECT x, degrees(x), radians(x) FROM values('x Float64', 0, 0.5, -0.75, 1, 2, 10, -3, inf, nan);
--| x	degrees(x)	radians(x)
--| Float64	Float64	Float64
--| 0	0	0
--| 0.5	28.64788975654116	0.008726646259971648
--| -0.75	-42.97183463481174	-0.013089969389957472
--| 1	57.29577951308232	0.017453292519943295
--| 2	114.59155902616465	0.03490658503988659
--| 10	572.9577951308232	0.17453292519943295
--| -3	-171.88733853924697	-0.05235987755982989
--| inf	inf	inf
--| nan	nan	nan

-- case degrees_2
SELECT x, degrees(x), radians(x) FROM values('x Nullable(Int32)', 1, 8, 100, NULL);
--| x	degrees(x)	radians(x)
--| Nullable(Int32)	Nullable(Float64)	Nullable(Float64)
--| 1	57.29577951308232	0.017453292519943295
--| 8	458.3662361046586	0.13962634015954636
--| 100	5729.5779513082325	1.7453292519943295
--| \N	\N	\N

-- case sigmoid_2
SELECT x, sigmoid(x) FROM values('x Nullable(Int32)', 1, 8, 100, NULL);
--| x	sigmoid(x)
--| Nullable(Int32)	Nullable(Float64)
--| 1	0.7310585786300049
--| 8	0.9996646498695336
--| 100	1
--| \N	\N

-- case lgamma_1
SELECT x, lgamma(x), tgamma(x), sign(x) FROM values('x Nullable(Int32)', 1, 8, 100, NULL);
--| x	lgamma(x)	tgamma(x)	sign(x)
--| Nullable(Int32)	Nullable(Float64)	Nullable(Float64)	Nullable(Int8)
--| 1	0	1	1
--| 8	8.525161361065413	5040	1
--| 100	359.13420536957545	9.332621544394415e155	1
--| \N	\N	\N	\N

-- case lgamma_2
SELECT x, lgamma(x), tgamma(x), sign(x) FROM values('x Float32', 0.5, 2.5, -1.125, 1234.5625);
--| x	lgamma(x)	tgamma(x)	sign(x)
--| Float32	Float64	Float64	Int8
--| 0.5	0.5723649429247001	1.772453850905516	1
--| 2.5	0.2846828704729192	1.329340388179137	1
--| -1.125	2.047517213248787	7.748638986118378	-1
--| 1234.5625	7550.995778675117	inf	1

-- case sign_1
SELECT x, sign(x) FROM values('x Int32', 0, 14, 15, 25, -15, -25, 149, 1250, -1999);
--| x	sign(x)
--| Int32	Int8
--| 0	0
--| 14	1
--| 15	1
--| 25	1
--| -15	-1
--| -25	-1
--| 149	1
--| 1250	1
--| -1999	-1

-- case sign_2
SELECT x, sign(x) FROM values('x Decimal(10, 3)', '0.5', '2.5', '-2.5', '1.125', '-1.135', '1250.005');
--| x	sign(x)
--| Decimal(10, 3)	Int8
--| 0.5	1
--| 2.5	1
--| -2.5	-1
--| 1.125	1
--| -1.135	-1
--| 1250.005	1

-- case e_1
SELECT e(), pi(), cos(pi()), toString(pi());
--| e()	pi()	cos(pi())	toString(pi())
--| Float64	Float64	Float64	String
--| 2.718281828459045	3.141592653589793	-1	3.141592653589793

-- case pow_1
SELECT a, b, pow(a, b) FROM values('a Float64, b Float64', (2, 10), (2, -2), (-8, 3), (-8, 0.5), (0, 0), (0, -1), (1, nan), (-1, inf), (10, 400));
--| a	b	pow(a, b)
--| Float64	Float64	Float64
--| 2	10	1024
--| 2	-2	0.25
--| -8	3	-512
--| -8	0.5	nan
--| 0	0	1
--| 0	-1	inf
--| 1	nan	1
--| -1	inf	1
--| 10	400	inf

-- case atan2_1
SELECT a, b, atan2(a, b), hypot(a, b) FROM values('a Float64, b Float64', (3, 4), (-1, -1), (0, 0), (1, 0), (1e200, 1e200));
--| a	b	atan2(a, b)	hypot(a, b)
--| Float64	Float64	Float64	Float64
--| 3	4	0.6435011087932844	5
--| -1	-1	-2.356194490192345	1.4142135623730951
--| 0	0	0	0
--| 1	0	1.5707963267948966	1
--| 1e200	1e200	0.7853981633974483	1.414213562373095e200

-- case intExp2_1
SELECT x, intExp2(x), intExp10(x % 20), factorial(x % 21) FROM values('x UInt8', 0, 1, 19, 20, 53, 63);
--| x	intExp2(x)	intExp10(modulo(x, 20))	factorial(modulo(x, 21))
--| UInt8	UInt64	UInt64	UInt64
--| 0	1	1	1
--| 1	2	10	1
--| 19	524288	10000000000000000000	121645100408832000
--| 20	1048576	1	2432902008176640000
--| 53	9007199254740992	10000000000000	39916800
--| 63	9223372036854775808	1000	1

-- case widthBucket_1
SELECT x, widthBucket(x, 0, 10, 4) FROM values('x Float64', -1, 0, 2.5, 9.99, 10, 50);
--| x	widthBucket(x, 0, 10, 4)
--| Float64	UInt16
--| -1	0
--| 0	1
--| 2.5	2
--| 9.99	4
--| 10	5
--| 50	5

-- case round_1
SELECT x, round(x), round(x, 2), round(x, -2) FROM values('x Float64', 0.5, 1.5, 2.5, -2.5, -0.4, 3.14159, 1234.5678, -1250, 1e17, nan, inf);
--| x	round(x)	round(x, 2)	round(x, -2)
--| Float64	Float64	Float64	Float64
--| 0.5	0	0.5	0
--| 1.5	2	1.5	0
--| 2.5	2	2.5	0
--| -2.5	-2	-2.5	-0
--| -0.4	-0	-0.4	-0
--| 3.14159	3	3.14	0
--| 1234.5678	1235	1234.57	1200
--| -1250	-1250	-1250	-1200
--| 100000000000000000	100000000000000000	100000000000000000	100000000000000000
--| nan	nan	nan	nan
--| inf	inf	inf	inf

-- case round_3
SELECT x, round(x), round(x, 2), round(x, -2) FROM values('x Float32', 0.5, 2.5, -1.125, 1234.5625);
--| x	round(x)	round(x, 2)	round(x, -2)
--| Float32	Float32	Float32	Float32
--| 0.5	0	0.5	0
--| 2.5	2	2.5	0
--| -1.125	-1	-1.12	-0
--| 1234.5625	1235	1234.56	1200

-- case roundBankers_1
SELECT x, roundBankers(x), roundBankers(x, 2), roundBankers(x, -2) FROM values('x Float64', 0.5, 1.5, 2.5, -2.5, -0.4, 3.14159, 1234.5678, -1250, 1e17, nan, inf);
--| x	roundBankers(x)	roundBankers(x, 2)	roundBankers(x, -2)
--| Float64	Float64	Float64	Float64
--| 0.5	0	0.5	0
--| 1.5	2	1.5	0
--| 2.5	2	2.5	0
--| -2.5	-2	-2.5	-0
--| -0.4	-0	-0.4	-0
--| 3.14159	3	3.14	0
--| 1234.5678	1235	1234.57	1200
--| -1250	-1250	-1250	-1200
--| 100000000000000000	100000000000000000	100000000000000000	100000000000000000
--| nan	nan	nan	nan
--| inf	inf	inf	inf

-- case roundBankers_3
SELECT x, roundBankers(x), roundBankers(x, 2), roundBankers(x, -2) FROM values('x Float32', 0.5, 2.5, -1.125, 1234.5625);
--| x	roundBankers(x)	roundBankers(x, 2)	roundBankers(x, -2)
--| Float32	Float32	Float32	Float32
--| 0.5	0	0.5	0
--| 2.5	2	2.5	0
--| -1.125	-1	-1.12	-0
--| 1234.5625	1235	1234.56	1200

-- case floor_2
SELECT x, floor(x), floor(x, 2), floor(x, -2) FROM values('x Decimal(10, 3)', '0.5', '2.5', '-2.5', '1.125', '-1.135', '1250.005');
--| x	floor(x)	floor(x, 2)	floor(x, -2)
--| Decimal(10, 3)	Decimal(10, 3)	Decimal(10, 3)	Decimal(10, 3)
--| 0.5	0	0.5	0
--| 2.5	2	2.5	0
--| -2.5	-3	-2.5	-100
--| 1.125	1	1.12	0
--| -1.135	-2	-1.14	-100
--| 1250.005	1250	1250	1200

-- case ceil_2
SELECT x, ceil(x), ceil(x, 2), ceil(x, -2) FROM values('x Decimal(10, 3)', '0.5', '2.5', '-2.5', '1.125', '-1.135', '1250.005');
--| x	ceil(x)	ceil(x, 2)	ceil(x, -2)
--| Decimal(10, 3)	Decimal(10, 3)	Decimal(10, 3)	Decimal(10, 3)
--| 0.5	1	0.5	100
--| 2.5	3	2.5	100
--| -2.5	-2	-2.5	0
--| 1.125	2	1.13	100
--| -1.135	-1	-1.13	0
--| 1250.005	1251	1250.01	1300

-- case ceil_3
SELECT x, ceil(x), ceil(x, 2), ceil(x, -2) FROM values('x Float32', 0.5, 2.5, -1.125, 1234.5625);
--| x	ceil(x)	ceil(x, 2)	ceil(x, -2)
--| Float32	Float32	Float32	Float32
--| 0.5	1	0.5	100
--| 2.5	3	2.5	100
--| -1.125	-1	-1.12	-0
--| 1234.5625	1235	1234.57	1300

-- case trunc_3
SELECT x, trunc(x), trunc(x, 2), trunc(x, -2) FROM values('x Float32', 0.5, 2.5, -1.125, 1234.5625);
--| x	trunc(x)	trunc(x, 2)	trunc(x, -2)
--| Float32	Float32	Float32	Float32
--| 0.5	0	0.5	0
--| 2.5	2	2.5	0
--| -1.125	-1	-1.12	-0
--| 1234.5625	1234	1234.56	1200

-- case round_4
SELECT x, round(x), round(x, -1), round(x, -2), round(x, 1) FROM values('x Int32', 0, 14, 15, 25, -15, -25, 149, 1250, -1999);
--| x	round(x)	round(x, -1)	round(x, -2)	round(x, 1)
--| Int32	Int32	Int32	Int32	Int32
--| 0	0	0	0	0
--| 14	14	10	0	14
--| 15	15	20	0	15
--| 25	25	30	0	25
--| -15	-15	-20	0	-15
--| -25	-25	-30	0	-25
--| 149	149	150	100	149
--| 1250	1250	1250	1300	1250
--| -1999	-1999	-2000	-2000	-1999

-- case roundBankers_4
SELECT x, roundBankers(x), roundBankers(x, -1), roundBankers(x, -2), roundBankers(x, 1) FROM values('x Int32', 0, 14, 15, 25, -15, -25, 149, 1250, -1999);
--| x	roundBankers(x)	roundBankers(x, -1)	roundBankers(x, -2)	roundBankers(x, 1)
--| Int32	Int32	Int32	Int32	Int32
--| 0	0	0	0	0
--| 14	14	10	0	14
--| 15	15	20	0	15
--| 25	25	20	0	25
--| -15	-15	-20	0	-15
--| -25	-25	-20	0	-25
--| 149	149	150	100	149
--| 1250	1250	1250	1200	1250
--| -1999	-1999	-2000	-2000	-1999

-- case floor_4
SELECT x, floor(x), floor(x, -1), floor(x, -2), floor(x, 1) FROM values('x Int32', 0, 14, 15, 25, -15, -25, 149, 1250, -1999);
--| x	floor(x)	floor(x, -1)	floor(x, -2)	floor(x, 1)
--| Int32	Int32	Int32	Int32	Int32
--| 0	0	0	0	0
--| 14	14	10	0	14
--| 15	15	10	0	15
--| 25	25	20	0	25
--| -15	-15	-20	-100	-15
--| -25	-25	-30	-100	-25
--| 149	149	140	100	149
--| 1250	1250	1250	1200	1250
--| -1999	-1999	-2000	-2000	-1999

-- case ceil_4
SELECT x, ceil(x), ceil(x, -1), ceil(x, -2), ceil(x, 1) FROM values('x Int32', 0, 14, 15, 25, -15, -25, 149, 1250, -1999);
--| x	ceil(x)	ceil(x, -1)	ceil(x, -2)	ceil(x, 1)
--| Int32	Int32	Int32	Int32	Int32
--| 0	0	0	0	0
--| 14	14	20	100	14
--| 15	15	20	100	15
--| 25	25	30	100	25
--| -15	-15	-10	0	-15
--| -25	-25	-20	0	-25
--| 149	149	150	200	149
--| 1250	1250	1250	1300	1250
--| -1999	-1999	-1990	-1900	-1999

-- case trunc_4
SELECT x, trunc(x), trunc(x, -1), trunc(x, -2), trunc(x, 1) FROM values('x Int32', 0, 14, 15, 25, -15, -25, 149, 1250, -1999);
--| x	trunc(x)	trunc(x, -1)	trunc(x, -2)	trunc(x, 1)
--| Int32	Int32	Int32	Int32	Int32
--| 0	0	0	0	0
--| 14	14	10	0	14
--| 15	15	10	0	15
--| 25	25	20	0	25
--| -15	-15	-10	0	-15
--| -25	-25	-20	0	-25
--| 149	149	140	100	149
--| 1250	1250	1250	1200	1250
--| -1999	-1999	-1990	-1900	-1999

-- case floor_5
SELECT floor(toUInt64(9007199254740993)), floor(toInt64(9007199254740995), -1), floor(toInt128('123456789012345678901234567895'), -1), floor(toNullable(1.5)), floor(NULL);
--| floor(toUInt64(9007199254740993))	floor(toInt64(9007199254740995), -1)	floor(toInt128(\'123456789012345678901234567895\'), -1)	floor(toNullable(1.5))	floor(NULL)
--| UInt64	Int64	Int128	Nullable(Float64)	Nullable(Nothing)
--| 9007199254740993	9007199254740990	123456789012345678901234567890	1	\N

-- case round_7
SELECT toString(round(2.675, 2)), toString(round(1.005, 2)), toString(round(0.125, 2)), toString(round(1 / 3, 10)), toString(round(-0.2));
--| toString(round(2.675, 2))	toString(round(1.005, 2))	toString(round(0.125, 2))	toString(round(divide(1, 3), 10))	toString(round(-0.2))
--| String	String	String	String	String
--| 2.68	1	0.12	0.3333333333	-0

-- case roundToExp2_1
SELECT x, roundToExp2(x), roundDuration(x), roundAge(x) FROM values('x Int32', 0, 1, 17, 18, 44, 59, 100, 1000, 40000);
--| x	roundToExp2(x)	roundDuration(x)	roundAge(x)
--| Int32	Int32	UInt16	UInt8
--| 0	0	0	0
--| 1	1	1	17
--| 17	16	10	17
--| 18	16	10	18
--| 44	32	30	35
--| 59	32	30	55
--| 100	64	60	55
--| 1000	512	600	55
--| 40000	32768	36000	55

-- case roundDown_1
SELECT x, roundDown(x, [0, 10, 100]), roundDown(x, [2.5, -20]) FROM values('x Int32', 0, 14, 15, 25, -15, -25, 149, 1250, -1999);
--| x	roundDown(x, [0, 10, 100])	roundDown(x, [2.5, -20.])
--| Int32	Int32	Float64
--| 0	0	-20
--| 14	10	2.5
--| 15	10	2.5
--| 25	10	2.5
--| -15	0	-20
--| -25	0	-20
--| 149	100	2.5
--| 1250	100	2.5
--| -1999	0	-20

-- case L1Norm_1
SELECT v, L1Norm(v), L2Norm(v), L2SquaredNorm(v), LinfNorm(v), LpNorm(v, 3) FROM values('v Array(Float64)', [3, -4], [0, 0], [0.5, 1.5, 2.5]);
--| v	L1Norm(v)	L2Norm(v)	L2SquaredNorm(v)	LinfNorm(v)	LpNorm(v, 3)
--| Array(Float64)	Float64	Float64	Float64	Float64	Float64
--| [3,-4]	7	5	25	4	4.497941445275415
--| [0,0]	0	0	0	0	0
--| [0.5,1.5,2.5]	4.5	2.958039891549808	8.75	2.5	2.6742406206196816

-- case L1Distance_1
SELECT a, b, L1Distance(a, b), L2Distance(a, b), L2SquaredDistance(a, b), LinfDistance(a, b), LpDistance(a, b, 3) FROM values('a Array(Int32), b Array(Int32)', ([1, 2, 3], [4, -2, 3]), ([7], [7]));
--| a	b	L1Distance(a, b)	L2Distance(a, b)	L2SquaredDistance(a, b)	LinfDistance(a, b)	LpDistance(a, b, 3)
--| Array(Int32)	Array(Int32)	Float64	Float64	Float64	Float64	Float64
--| [1,2,3]	[4,-2,3]	7	5	25	4	4.497941445275415
--| [7]	[7]	0	0	0	0	0

-- case cosineDistance_1
SELECT a, b, cosineDistance(a, b), dotProduct(a, b), L2Distance(a, b) FROM values('a Array(Float32), b Array(Float32)', ([1, 0], [0, 1]), ([1, 2, 3], [-2, 0.5, 4]), ([1, 1], [-3, -3]));
--| a	b	cosineDistance(a, b)	dotProduct(a, b)	L2Distance(a, b)
--| Array(Float32)	Array(Float32)	Float32	Float32	Float32
--| [1,0]	[0,1]	1	0	1.4142135
--| [1,2,3]	[-2,0.5,4]	0.3466947	11	3.5
--| [1,1]	[-3,-3]	2	-6	5.656854

-- case L1Normalize_1
SELECT L1Normalize((1, -3)), L2Normalize((6, 8)), LinfNormalize((2, -8));
--| L1Normalize((1, -3))	L2Normalize((6, 8))	LinfNormalize((2, -8))
--| Tuple(Float64, Float64)	Tuple(Float64, Float64)	Tuple(Float64, Float64)
--| (0.25,-0.75)	(0.6,0.8)	(0.25,-1)

-- case greatCircleDistance_1
SELECT round(greatCircleDistance(2.35, 48.85, -0.13, 51.51) / 10000) AS sphere, round(geoDistance(2.35, 48.85, -0.13, 51.51) / 10000) AS ellipsoid, greatCircleDistance(10., 20., 10., 20.) AS none;
--| sphere	ellipsoid	none
--| Float64	Float64	Float64
--| 34	34	0

-- case geohashEncode_1
SELECT geohashEncode(13.405, 52.52, 7), geohashEncode(-70.65, -33.45), geohashDecode('u33dc0');
--| geohashEncode(13.405, 52.52, 7)	geohashEncode(-70.65, -33.45)	geohashDecode(\'u33dc0\')
--| String	String	Tuple(longitude Float64, latitude Float64)
--| u33dc0c	66jc8qd5xsjc	(13.4088134765625,52.51739501953125)

-- case pointInPolygon_1
SELECT x, y, pointInPolygon((x, y), [(0, 0), (10, 0), (10, 10), (5, 4), (0, 10)]) FROM values('x Float64, y Float64', (5, 2), (5, 8), (-1, 1), (9, 7));
--| x	y	pointInPolygon((x, y), [(0, 0), (10, 0), (10, 10), (5, 4), (0, 10)])
--| Float64	Float64	UInt8
--| 5	2	1
--| 5	8	0
--| -1	1	0
--| 9	7	1

-- case round_error_1
SELECT round('1.5');
--! 43

-- case ceiling_alias_1
SELECT x, ceiling(x), ceiling(x, 2), ceiling(x, -2) FROM values('x Float32', 0.5, 2.5, -1.125, 1234.5625);
--| x	ceiling(x)	ceiling(x, 2)	ceiling(x, -2)
--| Float32	Float32	Float32	Float32
--| 0.5	1	0.5	100
--| 2.5	3	2.5	100
--| -1.125	-1	-1.12	-0
--| 1234.5625	1235	1234.57	1300

-- case distanceCosine_alias_1
SELECT a, b, distanceCosine(a, b), dotProduct(a, b), L2Distance(a, b) FROM values('a Array(Float32), b Array(Float32)', ([1, 0], [0, 1]), ([1, 2, 3], [-2, 0.5, 4]), ([1, 1], [-3, -3]));
--| a	b	distanceCosine(a, b)	dotProduct(a, b)	L2Distance(a, b)
--| Array(Float32)	Array(Float32)	Float32	Float32	Float32
--| [1,0]	[0,1]	1	0	1.4142135
--| [1,2,3]	[-2,0.5,4]	0.3466947	11	3.5
--| [1,1]	[-3,-3]	2	-6	5.656854

-- case distanceL1_alias_1
SELECT distanceL1((1, 2), (4, 6)), L2Distance((1, 2), (4, 6)), cosineDistance((1, 2), (4, 6)), L2Norm((5, 12)), dotProduct((1, 2), (3, 4));
--| distanceL1((1, 2), (4, 6))	L2Distance((1, 2), (4, 6))	cosineDistance((1, 2), (4, 6))	L2Norm((5, 12))	dotProduct((1, 2), (3, 4))
--| UInt32	Float64	Float64	Float64	UInt32
--| 7	5	0.007722123286332261	13	11

-- case distanceL2_alias_1
SELECT L1Distance((1, 2), (4, 6)), distanceL2((1, 2), (4, 6)), cosineDistance((1, 2), (4, 6)), L2Norm((5, 12)), dotProduct((1, 2), (3, 4));
--| L1Distance((1, 2), (4, 6))	distanceL2((1, 2), (4, 6))	cosineDistance((1, 2), (4, 6))	L2Norm((5, 12))	dotProduct((1, 2), (3, 4))
--| UInt32	Float64	Float64	Float64	UInt32
--| 7	5	0.007722123286332261	13	11

-- case ln_alias_1
SELECT x, ln(x), log2(x), log10(x) FROM values('x Nullable(Int32)', 1, 8, 100, NULL);
--| x	ln(x)	log2(x)	log10(x)
--| Nullable(Int32)	Nullable(Float64)	Nullable(Float64)	Nullable(Float64)
--| 1	0	0	0
--| 8	2.0794415416798357	3	0.9030899869919435
--| 100	4.605170185988092	6.643856189774724	2
--| \N	\N	\N	\N

-- case power_alias_1
SELECT number, power(2, number * 31), power(number, 2) FROM numbers(3);
--| number	power(2, multiply(number, 31))	power(number, 2)
--| UInt64	Float64	Float64
--| 0	1	0
--| 1	2147483648	1
--| 2	4611686018427388000	4

-- case truncate_alias_1
SELECT x, truncate(x), truncate(x, 2), truncate(x, -2) FROM values('x Float32', 0.5, 2.5, -1.125, 1234.5625);
--| x	truncate(x)	truncate(x, 2)	truncate(x, -2)
--| Float32	Float32	Float32	Float32
--| 0.5	0	0.5	0
--| 2.5	2	2.5	0
--| -1.125	-1	-1.12	-0
--| 1234.5625	1234	1234.56	1200

-- case width_bucket_alias_1
SELECT x, width_bucket(x, 0, 10, 4) FROM values('x Float64', -1, 0, 2.5, 9.99, 10, 50);
--| x	width_bucket(x, 0, 10, 4)
--| Float64	UInt16
--| -1	0
--| 0	1
--| 2.5	2
--| 9.99	4
--| 10	5
--| 50	5
