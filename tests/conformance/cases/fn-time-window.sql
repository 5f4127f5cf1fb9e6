-- case tumble_1
SELECT t, tumble(t, INTERVAL 10 SECOND) FROM values('t DateTime', '2023-05-17 13:47:29', '2024-01-01 00:00:00', '2020-02-29 23:59:59');
--| t	tumble(t, toIntervalSecond(10))
--| DateTime	Tuple(DateTime, DateTime)
--| 2023-05-17 13:47:29	('2023-05-17 13:47:20','2023-05-17 13:47:30')
--| 2024-01-01 00:00:00	('2024-01-01 00:00:00','2024-01-01 00:00:10')
--| 2020-02-29 23:59:59	('2020-02-29 23:59:50','2020-03-01 00:00:00')

-- case tumble_2
SELECT t, tumble(t, INTERVAL 15 MINUTE) FROM values('t DateTime', '2023-05-17 13:47:29', '2024-01-01 00:00:00', '2020-02-29 23:59:59');
--| t	tumble(t, toIntervalMinute(15))
--| DateTime	Tuple(DateTime, DateTime)
--| 2023-05-17 13:47:29	('2023-05-17 13:45:00','2023-05-17 14:00:00')
--| 2024-01-01 00:00:00	('2024-01-01 00:00:00','2024-01-01 00:15:00')
--| 2020-02-29 23:59:59	('2020-02-29 23:45:00','2020-03-01 00:00:00')

-- case tumble_4
SELECT t, tumble(t, INTERVAL 1 DAY) FROM values('t DateTime', '2023-05-17 13:47:29', '2024-01-01 00:00:00', '2020-02-29 23:59:59');
--| t	tumble(t, toIntervalDay(1))
--| DateTime	Tuple(DateTime, DateTime)
--| 2023-05-17 13:47:29	('2023-05-17 00:00:00','2023-05-18 00:00:00')
--| 2024-01-01 00:00:00	('2024-01-01 00:00:00','2024-01-02 00:00:00')
--| 2020-02-29 23:59:59	('2020-02-29 00:00:00','2020-03-01 00:00:00')

-- case tumble_6
SELECT t, tumble(t, INTERVAL 1 MONTH) FROM values('t DateTime', '2023-05-17 13:47:29', '2024-01-01 00:00:00', '2020-02-29 23:59:59');
--| t	tumble(t, toIntervalMonth(1))
--| DateTime	Tuple(Date, Date)
--| 2023-05-17 13:47:29	('2023-05-01','2023-06-01')
--| 2024-01-01 00:00:00	('2024-01-01','2024-02-01')
--| 2020-02-29 23:59:59	('2020-02-01','2020-03-01')

-- case tumble_7
SELECT t, tumble(t, INTERVAL 1 QUARTER) FROM values('t DateTime', '2023-05-17 13:47:29', '2024-01-01 00:00:00', '2020-02-29 23:59:59');
--| t	tumble(t, toIntervalQuarter(1))
--| DateTime	Tuple(Date, Date)
--| 2023-05-17 13:47:29	('2023-04-01','2023-07-01')
--| 2024-01-01 00:00:00	('2024-01-01','2024-04-01')
--| 2020-02-29 23:59:59	('2020-01-01','2020-04-01')

-- case tumbleStart_2
SELECT t, tumbleStart(t, INTERVAL 1 HOUR), tumbleEnd(t, INTERVAL 1 HOUR) FROM values('t DateTime', '2023-05-17 13:47:29', '2024-01-01 00:00:00', '2020-02-29 23:59:59');
--| t	tumbleStart(t, toIntervalHour(1))	tumbleEnd(t, toIntervalHour(1))
--| DateTime	DateTime	DateTime
--| 2023-05-17 13:47:29	2023-05-17 13:00:00	2023-05-17 14:00:00
--| 2024-01-01 00:00:00	2024-01-01 00:00:00	2024-01-01 01:00:00
--| 2020-02-29 23:59:59	2020-02-29 23:00:00	2020-03-01 00:00:00

-- case tumbleStart_3
SELECT t, tumbleStart(t, INTERVAL 3 DAY), tumbleEnd(t, INTERVAL 3 DAY) FROM values('t DateTime', '2023-05-17 13:47:29', '2024-01-01 00:00:00', '2020-02-29 23:59:59');
--| t	tumbleStart(t, toIntervalDay(3))	tumbleEnd(t, toIntervalDay(3))
--| DateTime	DateTime	DateTime
--| 2023-05-17 13:47:29	2023-05-17 00:00:00	2023-05-20 00:00:00
--| 2024-01-01 00:00:00	2023-12-31 00:00:00	2024-01-03 00:00:00
--| 2020-02-29 23:59:59	2020-02-29 00:00:00	2020-03-03 00:00:00

-- case tumbleStart_4
SELECT t, tumbleStart(t, INTERVAL 2 MONTH), tumbleEnd(t, INTERVAL 2 MONTH) FROM values('t DateTime', '2023-05-17 13:47:29', '2024-01-01 00:00:00', '2020-02-29 23:59:59');
--| t	tumbleStart(t, toIntervalMonth(2))	tumbleEnd(t, toIntervalMonth(2))
--| DateTime	Date	Date
--| 2023-05-17 13:47:29	2023-05-01	2023-07-01
--| 2024-01-01 00:00:00	2024-01-01	2024-03-01
--| 2020-02-29 23:59:59	2020-01-01	2020-03-01

-- case tumble_9
SELECT t, tumble(t, toIntervalDay(1), 'Asia/Tokyo'), tumbleStart(t, toIntervalHour(1), 'Asia/Tokyo'), tumbleEnd(t, toIntervalMinute(30), 'America/Lima') FROM values('t DateTime', '2023-05-17 13:47:29', '2024-01-01 00:00:00', '2020-02-29 23:59:59');
--| t	tumble(t, toIntervalDay(1), \'Asia/Tokyo\')	tumbleStart(t, toIntervalHour(1), \'Asia/Tokyo\')	tumbleEnd(t, toIntervalMinute(30), \'America/Lima\')
--| DateTime	Tuple(DateTime(\'Asia/Tokyo\'), DateTime(\'Asia/Tokyo\'))	DateTime(\'Asia/Tokyo\')	DateTime(\'America/Lima\')
--| 2023-05-17 13:47:29	('2023-05-17 00:00:00','2023-05-18 00:00:00')	2023-05-17 22:00:00	2023-05-17 09:00:00
--| 2024-01-01 00:00:00	('2024-01-01 00:00:00','2024-01-02 00:00:00')	2024-01-01 09:00:00	2023-12-31 19:30:00
--| 2020-02-29 23:59:59	('2020-03-01 00:00:00','2020-03-02 00:00:00')	2020-03-01 08:00:00	2020-02-29 19:00:00

-- case tumbleStart_5
SELECT t, tumbleStart(tumble(t, INTERVAL 5 MINUTE)), tumbleEnd(tumble(t, INTERVAL 5 MINUTE)) FROM values('t DateTime', '2023-05-17 13:47:29', '2024-01-01 00:00:00', '2020-02-29 23:59:59');
--| t	tumbleStart(tumble(t, toIntervalMinute(5)))	tumbleEnd(tumble(t, toIntervalMinute(5)))
--| DateTime	DateTime	DateTime
--| 2023-05-17 13:47:29	2023-05-17 13:45:00	2023-05-17 13:50:00
--| 2024-01-01 00:00:00	2024-01-01 00:00:00	2024-01-01 00:05:00
--| 2020-02-29 23:59:59	2020-02-29 23:55:00	2020-03-01 00:00:00

-- case tumble_10
SELECT t, tumble(t, INTERVAL 15 MINUTE) FROM (SELECT toDateTime(arrayJoin([1704046500, 1709230499, 1625097599, 1293840000]), 'Asia/Kathmandu') AS t);
--| t	tumble(t, toIntervalMinute(15))
--| DateTime(\'Asia/Kathmandu\')	Tuple(DateTime(\'Asia/Kathmandu\'), DateTime(\'Asia/Kathmandu\'))
--| 2024-01-01 00:00:00	('2024-01-01 00:00:00','2024-01-01 00:15:00')
--| 2024-02-29 23:59:59	('2024-02-29 23:45:00','2024-03-01 00:00:00')
--| 2021-07-01 05:44:59	('2021-07-01 05:30:00','2021-07-01 05:45:00')
--| 2011-01-01 05:45:00	('2011-01-01 05:45:00','2011-01-01 06:00:00')

-- case tumble_11
SELECT t, tumble(t, INTERVAL 15 MINUTE) FROM (SELECT toDateTime(arrayJoin([1710053999, 1710054000, 1730611800, 1730615400, 1730696399]), 'America/New_York') AS t);
--| t	tumble(t, toIntervalMinute(15))
--| DateTime(\'America/New_York\')	Tuple(DateTime(\'America/New_York\'), DateTime(\'America/New_York\'))
--| 2024-03-10 01:59:59	('2024-03-10 01:45:00','2024-03-10 03:00:00')
--| 2024-03-10 03:00:00	('2024-03-10 03:00:00','2024-03-10 03:15:00')
--| 2024-11-03 01:30:00	('2024-11-03 01:30:00','2024-11-03 01:45:00')
--| 2024-11-03 01:30:00	('2024-11-03 01:30:00','2024-11-03 01:45:00')
--| 2024-11-03 23:59:59	('2024-11-03 23:45:00','2024-11-04 00:00:00')

-- case hop_2
SELECT t, hop(t, INTERVAL 10 MINUTE, INTERVAL 25 MINUTE) FROM values('t DateTime', '2023-05-17 13:47:29', '2024-01-01 00:00:00', '2020-02-29 23:59:59');
--| t	hop(t, toIntervalMinute(10), toIntervalMinute(25))
--| DateTime	Tuple(DateTime, DateTime)
--| 2023-05-17 13:47:29	('2023-05-17 13:25:00','2023-05-17 13:50:00')
--| 2024-01-01 00:00:00	('2023-12-31 23:45:00','2024-01-01 00:10:00')
--| 2020-02-29 23:59:59	('2020-02-29 23:35:00','2020-03-01 00:00:00')

-- case hop_3
SELECT t, hop(t, INTERVAL 1 HOUR, INTERVAL 3 HOUR) FROM values('t DateTime', '2023-05-17 13:47:29', '2024-01-01 00:00:00', '2020-02-29 23:59:59');
--| t	hop(t, toIntervalHour(1), toIntervalHour(3))
--| DateTime	Tuple(DateTime, DateTime)
--| 2023-05-17 13:47:29	('2023-05-17 11:00:00','2023-05-17 14:00:00')
--| 2024-01-01 00:00:00	('2023-12-31 22:00:00','2024-01-01 01:00:00')
--| 2020-02-29 23:59:59	('2020-02-29 21:00:00','2020-03-01 00:00:00')

-- case hop_5
SELECT t, hop(t, INTERVAL 1 WEEK, INTERVAL 2 WEEK) FROM values('t DateTime', '2023-05-17 13:47:29', '2024-01-01 00:00:00', '2020-02-29 23:59:59');
--| t	hop(t, toIntervalWeek(1), toIntervalWeek(2))
--| DateTime	Tuple(Date, Date)
--| 2023-05-17 13:47:29	('2023-05-08','2023-05-22')
--| 2024-01-01 00:00:00	('2023-12-25','2024-01-08')
--| 2020-02-29 23:59:59	('2020-02-17','2020-03-02')

-- case hop_6
SELECT t, hop(t, INTERVAL 1 MONTH, INTERVAL 3 MONTH) FROM values('t DateTime', '2023-05-17 13:47:29', '2024-01-01 00:00:00', '2020-02-29 23:59:59');
--| t	hop(t, toIntervalMonth(1), toIntervalMonth(3))
--| DateTime	Tuple(Date, Date)
--| 2023-05-17 13:47:29	('2023-03-01','2023-06-01')
--| 2024-01-01 00:00:00	('2023-11-01','2024-02-01')
--| 2020-02-29 23:59:59	('2019-12-01','2020-03-01')

-- case hopStart_1
SELECT t, hopStart(t, INTERVAL 1 MINUTE, INTERVAL 5 MINUTE), hopEnd(t, INTERVAL 1 MINUTE, INTERVAL 5 MINUTE) FROM values('t DateTime', '2023-05-17 13:47:29', '2024-01-01 00:00:00', '2020-02-29 23:59:59');
--| t	hopStart(t, toIntervalMinute(1), toIntervalMinute(5))	hopEnd(t, toIntervalMinute(1), toIntervalMinute(5))
--| DateTime	DateTime	DateTime
--| 2023-05-17 13:47:29	2023-05-17 13:43:00	2023-05-17 13:48:00
--| 2024-01-01 00:00:00	2023-12-31 23:56:00	2024-01-01 00:01:00
--| 2020-02-29 23:59:59	2020-02-29 23:55:00	2020-03-01 00:00:00

-- case hopStart_2
SELECT t, hopStart(t, INTERVAL 2 HOUR, INTERVAL 2 HOUR), hopEnd(t, INTERVAL 2 HOUR, INTERVAL 2 HOUR) FROM values('t DateTime', '2023-05-17 13:47:29', '2024-01-01 00:00:00', '2020-02-29 23:59:59');
--| t	hopStart(t, toIntervalHour(2), toIntervalHour(2))	hopEnd(t, toIntervalHour(2), toIntervalHour(2))
--| DateTime	DateTime	DateTime
--| 2023-05-17 13:47:29	2023-05-17 12:00:00	2023-05-17 14:00:00
--| 2024-01-01 00:00:00	2024-01-01 00:00:00	2024-01-01 02:00:00
--| 2020-02-29 23:59:59	2020-02-29 22:00:00	2020-03-01 00:00:00

-- case hopStart_3
SELECT t, hopStart(t, INTERVAL 1 HOUR, INTERVAL 6 HOUR, 'Asia/Tokyo'), hopEnd(t, INTERVAL 1 HOUR, INTERVAL 6 HOUR, 'Asia/Tokyo') FROM values('t DateTime', '2023-05-17 13:47:29', '2024-01-01 00:00:00', '2020-02-29 23:59:59');
--| t	hopStart(t, toIntervalHour(1), toIntervalHour(6), \'Asia/Tokyo\')	hopEnd(t, toIntervalHour(1), toIntervalHour(6), \'Asia/Tokyo\')
--| DateTime	DateTime(\'Asia/Tokyo\')	DateTime(\'Asia/Tokyo\')
--| 2023-05-17 13:47:29	2023-05-17 17:00:00	2023-05-17 23:00:00
--| 2024-01-01 00:00:00	2024-01-01 04:00:00	2024-01-01 10:00:00
--| 2020-02-29 23:59:59	2020-03-01 03:00:00	2020-03-01 09:00:00

-- case hopStart_4
SELECT t, hopStart(t, INTERVAL 1 YEAR, INTERVAL 2 YEAR), hopEnd(t, INTERVAL 1 YEAR, INTERVAL 2 YEAR) FROM values('t DateTime', '2023-05-17 13:47:29', '2024-01-01 00:00:00', '2020-02-29 23:59:59');
--| t	hopStart(t, toIntervalYear(1), toIntervalYear(2))	hopEnd(t, toIntervalYear(1), toIntervalYear(2))
--| DateTime	Date	Date
--| 2023-05-17 13:47:29	2022-01-01	2024-01-01
--| 2024-01-01 00:00:00	2023-01-01	2025-01-01
--| 2020-02-29 23:59:59	2019-01-01	2021-01-01

-- case hopStart_5
SELECT t, hopStart(hop(t, INTERVAL 1 HOUR, INTERVAL 2 HOUR)), hopEnd(hop(t, INTERVAL 1 HOUR, INTERVAL 2 HOUR)) FROM values('t DateTime', '2023-05-17 13:47:29', '2024-01-01 00:00:00', '2020-02-29 23:59:59');
--| t	hopStart(hop(t, toIntervalHour(1), toIntervalHour(2)))	hopEnd(hop(t, toIntervalHour(1), toIntervalHour(2)))
--| DateTime	DateTime	DateTime
--| 2023-05-17 13:47:29	2023-05-17 12:00:00	2023-05-17 14:00:00
--| 2024-01-01 00:00:00	2023-12-31 23:00:00	2024-01-01 01:00:00
--| 2020-02-29 23:59:59	2020-02-29 22:00:00	2020-03-01 00:00:00

-- case tumbleStart_6
SELECT tumbleStart(toDateTime(1600000000 + number * 37), INTERVAL 2 MINUTE) AS w, count() FROM numbers(12) GROUP BY w ORDER BY w;
--| w	count()
--| DateTime	UInt64
--| 2020-09-13 12:26:00	3
--| 2020-09-13 12:28:00	3
--| 2020-09-13 12:30:00	3
--| 2020-09-13 12:32:00	3

-- case tumble_error_1
SELECT tumble(toDateTime(1600000000), 5);
--! 43

-- case tumble_error_3
SELECT tumble('yesterday', INTERVAL 1 HOUR);
--! 43

-- case hop_error_1
SELECT hop(toDateTime(1600000000), INTERVAL 2 HOUR, INTERVAL 1 HOUR);
--! 69
