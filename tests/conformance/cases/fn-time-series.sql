-- case timeSeriesRange_1
SELECT timeSeriesRange(toDateTime64('2024-03-01 10:00:00', 3), toDateTime64('2024-03-01 10:01:00', 3), 20);
--| timeSeriesRange(toDateTime64(\'2024-03-01 10:00:00\', 3), toDateTime64(\'2024-03-01 10:01:00\', 3), 20)
--| Array(DateTime64(3))
--| ['2024-03-01 10:00:00.000','2024-03-01 10:00:20.000','2024-03-01 10:00:40.000','2024-03-01 10:01:00.000']

-- case timeSeriesRange_2
SELECT timeSeriesRange(toDateTime('2024-03-01 10:00:00'), toDateTime('2024-03-01 10:00:50'), 20);
--| timeSeriesRange(toDateTime(\'2024-03-01 10:00:00\'), toDateTime(\'2024-03-01 10:00:50\'), 20)
--| Array(DateTime)
--| ['2024-03-01 10:00:00','2024-03-01 10:00:20','2024-03-01 10:00:40']

-- case timeSeriesRange_5
SELECT timeSeriesRange(toUInt32(100), toUInt32(130), 10);
--| timeSeriesRange(toUInt32(100), toUInt32(130), 10)
--| Array(UInt32)
--| [100,110,120,130]

-- case timeSeriesRange_6
SELECT timeSeriesRange(toDateTime('2024-03-31 01:00:00', 'Europe/Rome'), toDateTime('2024-03-31 04:00:00', 'Europe/Rome'), 3600);
--| timeSeriesRange(toDateTime(\'2024-03-31 01:00:00\', \'Europe/Rome\'), toDateTime(\'2024-03-31 04:00:00\', \'Europe/Rome\'), 3600)
--| Array(DateTime(\'Europe/Rome\'))
--| ['2024-03-31 01:00:00','2024-03-31 03:00:00','2024-03-31 04:00:00']

-- case timeSeriesRange_7
SELECT number, timeSeriesRange(toDateTime(1700000000), toDateTime(1700000000 + number * 15), 15) FROM numbers(3);
--| number	timeSeriesRange(toDateTime(1700000000), toDateTime(plus(1700000000, multiply(number, 15))), 15)
--| UInt64	Array(DateTime)
--| 0	['2023-11-14 22:13:20']
--| 1	['2023-11-14 22:13:20','2023-11-14 22:13:35']
--| 2	['2023-11-14 22:13:20','2023-11-14 22:13:35','2023-11-14 22:13:50']

-- case timeSeriesFromGrid_1
SELECT timeSeriesFromGrid(toDateTime64('2024-03-01 10:00:00', 3), toDateTime64('2024-03-01 10:00:30', 3), 15, [1.5, 2.5, -3]);
--| timeSeriesFromGrid(toDateTime64(\'2024-03-01 10:00:00\', 3), toDateTime64(\'2024-03-01 10:00:30\', 3), 15, [1.5, 2.5, -3.])
--| Array(Tuple(DateTime64(3), Float64))
--| [('2024-03-01 10:00:00.000',1.5),('2024-03-01 10:00:15.000',2.5),('2024-03-01 10:00:30.000',-3)]

-- case timeSeriesFromGrid_2
SELECT timeSeriesFromGrid(toDateTime64('2024-03-01 10:00:00', 3), toDateTime64('2024-03-01 10:00:30', 3), 15, [NULL, 7, NULL]);
--| timeSeriesFromGrid(toDateTime64(\'2024-03-01 10:00:00\', 3), toDateTime64(\'2024-03-01 10:00:30\', 3), 15, [NULL, 7, NULL])
--| Array(Tuple(DateTime64(3), UInt8))
--| [('2024-03-01 10:00:15.000',7)]

-- case timeSeriesFromGrid_4
SELECT v, timeSeriesFromGrid(toDateTime(1700000000), toDateTime(1700000060), 60, v) FROM values('v Array(Nullable(Float64))', [1, 2], [NULL, 0.5]);
--| v	timeSeriesFromGrid(toDateTime(1700000000), toDateTime(1700000060), 60, v)
--| Array(Nullable(Float64))	Array(Tuple(DateTime, Float64))
--| [1,2]	[('2023-11-14 22:13:20',1),('2023-11-14 22:14:20',2)]
--| [NULL,0.5]	[('2023-11-14 22:14:20',0.5)]

-- case timeSeriesFromGrid_error_1
SELECT timeSeriesFromGrid(toDateTime(1700000000), toDateTime(1700000060), 60, [1., 2., 3.]);
--! 36

-- case timeSeriesRange_error_1
SELECT timeSeriesRange(toDateTime(1700000000), toDateTime(1700000060), 0);
--! 36

-- case seriesOutliersDetectTukey_1
SELECT seriesOutliersDetectTukey([10, 12, 11, 13, 90, 12, 11, -40, 10]);
--| seriesOutliersDetectTukey([10, 12, 11, 13, 90, 12, 11, -40, 10])
--| Array(Float64)
--| [0,0,0,0,75,0,0,-47,0]

-- case seriesOutliersDetectTukey_2
SELECT seriesOutliersDetectTukey([5, 5, 5, 5]);
--| seriesOutliersDetectTukey([5, 5, 5, 5])
--| Array(Float64)
--| [0,0,0,0]

-- case seriesOutliersDetectTukey_3
SELECT seriesOutliersDetectTukey([1.5, 2.5, 2, 30.25, 1.75, 2.25]);
--| seriesOutliersDetectTukey([1.5, 2.5, 2., 30.25, 1.75, 2.25])
--| Array(Float64)
--| [0,0,0,26.625,0,0]

-- case seriesOutliersDetectTukey_4
SELECT seriesOutliersDetectTukey([10, 12, 11, 13, 90, 12, 11, -40, 10, 18], 0.1, 0.8, 1.0);
--| seriesOutliersDetectTukey([10, 12, 11, 13, 90, 12, 11, -40, 10, 18], 0.1, 0.8, 1.)
--| Array(Float64)
--| [0,0,0,0,44,0,0,0,0,0]

-- case seriesOutliersDetectTukey_error_1
SELECT seriesOutliersDetectTukey([1, 2, 3]);
--! 36

-- case seriesOutliersDetectTukey_error_3
SELECT seriesOutliersDetectTukey([1, 2, 3, 4], 0.25, 0.75, -1.0);
--! 36

-- case seriesOutliersDetectTukey_error_4
SELECT seriesOutliersDetectTukey(['a', 'b', 'c', 'd']);
--! 44

-- case seriesDecomposeSTL_1
SELECT arrayMap(p -> arrayMap(x -> toInt32(round(x * 10)), p), seriesDecomposeSTL(arrayMap(i -> [4, 9, 2, 13][i % 4 + 1], range(24)), 4)) AS r;
--| r
--| Array(Array(Int32))
--| [[-30,20,-50,60,-30,20,-50,60,-30,20,-50,60,-30,20,-50,60,-30,20,-50,60,-30,20,-50,60],[70,70,70,70,70,70,70,70,70,70,70,70,70,70,70,70,70,70,70,70,70,70,70,70],[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0],[40,90,20,130,40,90,20,130,40,90,20,130,40,90,20,130,40,90,20,130,40,90,20,130]]

-- case seriesDecomposeSTL_3
SELECT arrayMap(p -> arrayMap(x -> toInt32(round(x * 10)), p), seriesDecomposeSTL(arrayMap(i -> [7, 1, 4, 9, 2][i % 5 + 1] + i * i % 7, range(30)), 5)) AS r;
--| r
--| Array(Array(Int32))
--| [[24,-41,0,39,-23,24,-39,-1,38,-24,26,-34,-3,37,-23,17,-33,-4,46,-24,18,-31,-9,45,-23,18,-30,-10,45,-23],[61,62,64,65,66,66,65,65,65,66,67,67,66,66,65,66,66,67,67,66,65,65,65,66,68,65,63,60,58,54],[-15,-2,16,6,-3,20,-6,-24,-2,18,-3,-3,17,-3,-23,-3,17,-3,-3,18,-2,-24,-6,19,-4,6,17,0,-12,-1],[85,22,64,104,43,90,26,64,102,42,93,33,63,103,43,83,33,63,113,42,82,34,56,111,44,84,33,50,102,31]]

-- case seriesDecomposeSTL_error_1
SELECT seriesDecomposeSTL([1, 2, 3, 4, 5], 4);
--! 36

-- case timeSeriesStoreTags_1
SELECT timeSeriesStoreTags(toUInt64(11), [('job', 'api'), ('dc', 'north')], '__name__', 'up') AS id, timeSeriesIdToTags(id);
--| id	timeSeriesIdToTags(id)
--| UInt64	Array(Tuple(String, String))
--| 11	[('__name__','up'),('dc','north'),('job','api')]

-- case timeSeriesStoreTags_2
SELECT timeSeriesStoreTags(toUUID('00000000-0000-0000-0000-000000000007'), [('b', '2')], 'a', '1', 'c', '3') AS id, timeSeriesIdToTags(id);
--| id	timeSeriesIdToTags(id)
--| UUID	Array(Tuple(String, String))
--| 00000000-0000-0000-0000-000000000007	[('a','1'),('b','2'),('c','3')]

-- case timeSeriesStoreTags_3
SELECT timeSeriesStoreTags(toUInt64(12), [('zone', ''), ('app', 'web')]) AS id, timeSeriesIdToTags(id);
--| id	timeSeriesIdToTags(id)
--| UInt64	Array(Tuple(String, String))
--| 12	[('app','web')]

-- case timeSeriesIdToTagsGroup_1
SELECT timeSeriesStoreTags(number + 100, [('shard', toString(number % 2))], '__name__', 'load') AS id, timeSeriesTagsGroupToTags(timeSeriesIdToTagsGroup(id)) AS tags FROM numbers(4);
--| id	tags
--| UInt64	Array(Tuple(String, String))
--| 100	[('__name__','load'),('shard','0')]
--| 101	[('__name__','load'),('shard','1')]
--| 102	[('__name__','load'),('shard','0')]
--| 103	[('__name__','load'),('shard','1')]

-- case timeSeriesIdToGroup_1
SELECT uniqExact(timeSeriesIdToGroup(timeSeriesStoreTags(number + 1, [('shard', toString(number % 3))]))) AS groups FROM numbers(9);
--| groups
--| UInt64
--| 3

-- case timeSeriesGroupToTags_1
SELECT timeSeriesGroupToTags(timeSeriesIdToGroup(timeSeriesStoreTags(toUInt64(5), [('k', 'v')], 'host', 'h1')));
--| timeSeriesGroupToTags(timeSeriesIdToGroup(timeSeriesStoreTags(toUInt64(5), [(\'k\', \'v\')], \'host\', \'h1\')))
--| Array(Tuple(String, String))
--| [('host','h1'),('k','v')]

-- case timeSeriesIdToTags_error_1
SELECT timeSeriesIdToTags(toUInt64(404));
--! 36
