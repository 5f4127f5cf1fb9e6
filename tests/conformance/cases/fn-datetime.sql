-- case toYear_1
SELECT t, toYear(t), toQuarter(t), toMonth(t) FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	toYear(t)	toQuarter(t)	toMonth(t)
--| Date	UInt16	UInt8	UInt8
--| 2024-02-29	2024	1	2
--| 2021-01-03	2021	1	1
--| 2018-12-31	2018	4	12
--| 2000-10-15	2000	4	10
--| 2100-03-01	2100	1	3
--| 1972-01-01	1972	1	1

-- case toYear_2
SELECT t, toYear(t), toQuarter(t), toMonth(t) FROM values('t Date32', '1900-03-01', '1969-12-31', '2024-12-30', '2250-07-31');
--| t	toYear(t)	toQuarter(t)	toMonth(t)
--| Date32	UInt16	UInt8	UInt8
--| 1900-03-01	1900	1	3
--| 1969-12-31	1969	4	12
--| 2024-12-30	2024	4	12
--| 2250-07-31	2250	3	7

-- case toYear_3
SELECT t, toYear(t), toQuarter(t), toMonth(t) FROM (SELECT toDateTime(arrayJoin([1704046500, 1709230499, 1625097599, 1293840000]), 'Asia/Kathmandu') AS t);
--| t	toYear(t)	toQuarter(t)	toMonth(t)
--| DateTime(\'Asia/Kathmandu\')	UInt16	UInt8	UInt8
--| 2024-01-01 00:00:00	2024	1	1
--| 2024-02-29 23:59:59	2024	1	2
--| 2021-07-01 05:44:59	2021	3	7
--| 2011-01-01 05:45:00	2011	1	1

-- case toYear_4
SELECT t, toYear(t), toQuarter(t), toMonth(t) FROM values('t DateTime64(3, \'UTC\')', '1969-12-31 23:59:59.500', '1932-04-15 02:20:00.000', '2262-01-01 13:14:15.016');
--| t	toYear(t)	toQuarter(t)	toMonth(t)
--| DateTime64(3, \'UTC\')	UInt16	UInt8	UInt8
--| 1969-12-31 23:59:59.500	1969	4	12
--| 1932-04-15 02:20:00.000	1932	2	4
--| 2262-01-01 13:14:15.016	2262	1	1

-- case toDayOfYear_1
SELECT t, toDayOfYear(t), toDayOfMonth(t), toDayOfWeek(t) FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	toDayOfYear(t)	toDayOfMonth(t)	toDayOfWeek(t)
--| Date	UInt16	UInt8	UInt8
--| 2024-02-29	60	29	4
--| 2021-01-03	3	3	7
--| 2018-12-31	365	31	1
--| 2000-10-15	289	15	7
--| 2100-03-01	60	1	1
--| 1972-01-01	1	1	6

-- case toDayOfYear_2
SELECT t, toDayOfYear(t), toDayOfMonth(t), toDayOfWeek(t) FROM values('t Date32', '1900-03-01', '1969-12-31', '2024-12-30', '2250-07-31');
--| t	toDayOfYear(t)	toDayOfMonth(t)	toDayOfWeek(t)
--| Date32	UInt16	UInt8	UInt8
--| 1900-03-01	60	1	4
--| 1969-12-31	365	31	3
--| 2024-12-30	365	30	1
--| 2250-07-31	212	31	3

-- case toDayOfYear_3
SELECT t, toDayOfYear(t), toDayOfMonth(t), toDayOfWeek(t) FROM (SELECT toDateTime(arrayJoin([1704046500, 1709230499, 1625097599, 1293840000]), 'Asia/Kathmandu') AS t);
--| t	toDayOfYear(t)	toDayOfMonth(t)	toDayOfWeek(t)
--| DateTime(\'Asia/Kathmandu\')	UInt16	UInt8	UInt8
--| 2024-01-01 00:00:00	1	1	1
--| 2024-02-29 23:59:59	60	29	4
--| 2021-07-01 05:44:59	182	1	4
--| 2011-01-01 05:45:00	1	1	6

-- case toISOYear_2
SELECT t, toISOYear(t), toISOWeek(t) FROM values('t Date32', '1900-03-01', '1969-12-31', '2024-12-30', '2250-07-31');
--| t	toISOYear(t)	toISOWeek(t)
--| Date32	UInt16	UInt8
--| 1900-03-01	1900	9
--| 1969-12-31	1970	1
--| 2024-12-30	2025	1
--| 2250-07-31	2250	31

-- case toISOYear_3
SELECT t, toISOYear(t), toISOWeek(t) FROM (SELECT toDateTime(arrayJoin([1704046500, 1709230499, 1625097599, 1293840000]), 'Asia/Kathmandu') AS t);
--| t	toISOYear(t)	toISOWeek(t)
--| DateTime(\'Asia/Kathmandu\')	UInt16	UInt8
--| 2024-01-01 00:00:00	2024	1
--| 2024-02-29 23:59:59	2024	9
--| 2021-07-01 05:44:59	2021	26
--| 2011-01-01 05:45:00	2010	52

-- case toYYYYMM_2
SELECT t, toYYYYMM(t), toYYYYMMDD(t), toYYYYMMDDhhmmss(t) FROM values('t Date32', '1900-03-01', '1969-12-31', '2024-12-30', '2250-07-31');
--| t	toYYYYMM(t)	toYYYYMMDD(t)	toYYYYMMDDhhmmss(t)
--| Date32	UInt32	UInt32	UInt64
--| 1900-03-01	190003	19000301	19000301000000
--| 1969-12-31	196912	19691231	19691231000000
--| 2024-12-30	202412	20241230	20241230000000
--| 2250-07-31	225007	22500731	22500731000000

-- case toYYYYMM_3
SELECT t, toYYYYMM(t), toYYYYMMDD(t), toYYYYMMDDhhmmss(t) FROM (SELECT toDateTime(arrayJoin([1704046500, 1709230499, 1625097599, 1293840000]), 'Asia/Kathmandu') AS t);
--| t	toYYYYMM(t)	toYYYYMMDD(t)	toYYYYMMDDhhmmss(t)
--| DateTime(\'Asia/Kathmandu\')	UInt32	UInt32	UInt64
--| 2024-01-01 00:00:00	202401	20240101	20240101000000
--| 2024-02-29 23:59:59	202402	20240229	20240229235959
--| 2021-07-01 05:44:59	202107	20210701	20210701054459
--| 2011-01-01 05:45:00	201101	20110101	20110101054500

-- case toHour_1
SELECT t, toHour(t), toMinute(t), toSecond(t) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toHour(t)	toMinute(t)	toSecond(t)
--| DateTime	UInt8	UInt8	UInt8
--| 2024-02-29 23:59:59	23	59	59
--| 2021-01-03 00:00:00	0	0	0
--| 1999-08-17 12:34:56	12	34	56
--| 2099-12-31 07:44:30	7	44	30

-- case toHour_2
SELECT t, toHour(t), toMinute(t), toSecond(t) FROM (SELECT toDateTime(arrayJoin([1704046500, 1709230499, 1625097599, 1293840000]), 'Asia/Kathmandu') AS t);
--| t	toHour(t)	toMinute(t)	toSecond(t)
--| DateTime(\'Asia/Kathmandu\')	UInt8	UInt8	UInt8
--| 2024-01-01 00:00:00	0	0	0
--| 2024-02-29 23:59:59	23	59	59
--| 2021-07-01 05:44:59	5	44	59
--| 2011-01-01 05:45:00	5	45	0

-- case toHour_3
SELECT t, toHour(t), toMinute(t), toSecond(t) FROM (SELECT toDateTime(arrayJoin([1710053999, 1710054000, 1730611800, 1730615400, 1730696399]), 'America/New_York') AS t);
--| t	toHour(t)	toMinute(t)	toSecond(t)
--| DateTime(\'America/New_York\')	UInt8	UInt8	UInt8
--| 2024-03-10 01:59:59	1	59	59
--| 2024-03-10 03:00:00	3	0	0
--| 2024-11-03 01:30:00	1	30	0
--| 2024-11-03 01:30:00	1	30	0
--| 2024-11-03 23:59:59	23	59	59

-- case toHour_4
SELECT t, toHour(t), toMinute(t), toSecond(t) FROM values('t DateTime64(3, \'UTC\')', '1969-12-31 23:59:59.500', '1932-04-15 02:20:00.000', '2262-01-01 13:14:15.016');
--| t	toHour(t)	toMinute(t)	toSecond(t)
--| DateTime64(3, \'UTC\')	UInt8	UInt8	UInt8
--| 1969-12-31 23:59:59.500	23	59	59
--| 1932-04-15 02:20:00.000	2	20	0
--| 2262-01-01 13:14:15.016	13	14	15

-- case toMillisecond_1
SELECT t, toMillisecond(t), toMicrosecond(t), toNanosecond(t) FROM values('t DateTime64(6, \'Europe/Berlin\')', '2023-03-26 03:00:00.000001', '2022-12-31 23:59:59.999999', '2015-06-15 08:17:45.123456');
--| t	toMillisecond(t)	toMicrosecond(t)	toNanosecond(t)
--| DateTime64(6, \'Europe/Berlin\')	UInt16	UInt32	UInt32
--| 2023-03-26 03:00:00.000001	0	1	1000
--| 2022-12-31 23:59:59.999999	999	999999	999999000
--| 2015-06-15 08:17:45.123456	123	123456	123456000

-- case toYear_5
SELECT t, toYear(t, 'Pacific/Auckland'), toDayOfMonth(t, 'Pacific/Honolulu'), toHour(t, 'Asia/Kolkata'), toMinute(t, 'Asia/Kolkata'), toYYYYMMDD(t, 'Asia/Tokyo') FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toYear(t, \'Pacific/Auckland\')	toDayOfMonth(t, \'Pacific/Honolulu\')	toHour(t, \'Asia/Kolkata\')	toMinute(t, \'Asia/Kolkata\')	toYYYYMMDD(t, \'Asia/Tokyo\')
--| DateTime	UInt16	UInt8	UInt8	UInt8	UInt32
--| 2024-02-29 23:59:59	2024	29	5	29	20240301
--| 2021-01-03 00:00:00	2021	2	5	30	20210103
--| 1999-08-17 12:34:56	1999	17	18	4	19990817
--| 2099-12-31 07:44:30	2099	30	13	14	20991231

-- case toDayOfWeek_1
SELECT t, toDayOfWeek(t, 0), toDayOfWeek(t, 1), toDayOfWeek(t, 2), toDayOfWeek(t, 3) FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	toDayOfWeek(t, 0)	toDayOfWeek(t, 1)	toDayOfWeek(t, 2)	toDayOfWeek(t, 3)
--| Date	UInt8	UInt8	UInt8	UInt8
--| 2024-02-29	4	3	4	5
--| 2021-01-03	7	6	0	1
--| 2018-12-31	1	0	1	2
--| 2000-10-15	7	6	0	1
--| 2100-03-01	1	0	1	2
--| 1972-01-01	6	5	6	7

-- case YEAR_1
SELECT t, YEAR(t), QUARTER(t), MONTH(t), DAY(t), DAYOFMONTH(t), DAYOFWEEK(t), DAYOFYEAR(t), HOUR(t), MINUTE(t), SECOND(t) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	YEAR(t)	QUARTER(t)	MONTH(t)	DAY(t)	DAYOFMONTH(t)	DAYOFWEEK(t)	DAYOFYEAR(t)	HOUR(t)	MINUTE(t)	SECOND(t)
--| DateTime	UInt16	UInt8	UInt8	UInt8	UInt8	UInt8	UInt16	UInt8	UInt8	UInt8
--| 2024-02-29 23:59:59	2024	1	2	29	29	4	60	23	59	59
--| 2021-01-03 00:00:00	2021	1	1	3	3	7	3	0	0	0
--| 1999-08-17 12:34:56	1999	3	8	17	17	2	229	12	34	56
--| 2099-12-31 07:44:30	2099	4	12	31	31	4	365	7	44	30

-- case toStartOfYear_3
SELECT t, toStartOfYear(t), toStartOfISOYear(t), toStartOfQuarter(t) FROM values('t DateTime64(6, \'Europe/Berlin\')', '2023-03-26 03:00:00.000001', '2022-12-31 23:59:59.999999', '2015-06-15 08:17:45.123456');
--| t	toStartOfYear(t)	toStartOfISOYear(t)	toStartOfQuarter(t)
--| DateTime64(6, \'Europe/Berlin\')	Date	Date	Date
--| 2023-03-26 03:00:00.000001	2023-01-01	2023-01-02	2023-01-01
--| 2022-12-31 23:59:59.999999	2022-01-01	2022-01-03	2022-10-01
--| 2015-06-15 08:17:45.123456	2015-01-01	2014-12-29	2015-04-01

-- case toStartOfMonth_1
SELECT t, toStartOfMonth(t), toLastDayOfMonth(t), toMonday(t) FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	toStartOfMonth(t)	toLastDayOfMonth(t)	toMonday(t)
--| Date	Date	Date	Date
--| 2024-02-29	2024-02-01	2024-02-29	2024-02-26
--| 2021-01-03	2021-01-01	2021-01-31	2020-12-28
--| 2018-12-31	2018-12-01	2018-12-31	2018-12-31
--| 2000-10-15	2000-10-01	2000-10-31	2000-10-09
--| 2100-03-01	2100-03-01	2100-03-31	2100-03-01
--| 1972-01-01	1972-01-01	1972-01-31	1971-12-27

-- case toStartOfMonth_2
SELECT t, toStartOfMonth(t), toLastDayOfMonth(t), toMonday(t) FROM (SELECT toDateTime(arrayJoin([1704046500, 1709230499, 1625097599, 1293840000]), 'Asia/Kathmandu') AS t);
--| t	toStartOfMonth(t)	toLastDayOfMonth(t)	toMonday(t)
--| DateTime(\'Asia/Kathmandu\')	Date	Date	Date
--| 2024-01-01 00:00:00	2024-01-01	2024-01-31	2024-01-01
--| 2024-02-29 23:59:59	2024-02-01	2024-02-29	2024-02-26
--| 2021-07-01 05:44:59	2021-07-01	2021-07-31	2021-06-28
--| 2011-01-01 05:45:00	2011-01-01	2011-01-31	2010-12-27

-- case toStartOfMonth_3
SELECT t, toStartOfMonth(t), toLastDayOfMonth(t), toMonday(t) FROM values('t DateTime64(6, \'Europe/Berlin\')', '2023-03-26 03:00:00.000001', '2022-12-31 23:59:59.999999', '2015-06-15 08:17:45.123456');
--| t	toStartOfMonth(t)	toLastDayOfMonth(t)	toMonday(t)
--| DateTime64(6, \'Europe/Berlin\')	Date	Date	Date
--| 2023-03-26 03:00:00.000001	2023-03-01	2023-03-31	2023-03-20
--| 2022-12-31 23:59:59.999999	2022-12-01	2022-12-31	2022-12-26
--| 2015-06-15 08:17:45.123456	2015-06-01	2015-06-30	2015-06-15

-- case toStartOfWeek_1
SELECT t, toStartOfWeek(t), toStartOfWeek(t, 1), toLastDayOfWeek(t), toLastDayOfWeek(t, 1) FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	toStartOfWeek(t)	toStartOfWeek(t, 1)	toLastDayOfWeek(t)	toLastDayOfWeek(t, 1)
--| Date	Date	Date	Date	Date
--| 2024-02-29	2024-02-25	2024-02-26	2024-03-02	2024-03-03
--| 2021-01-03	2021-01-03	2020-12-28	2021-01-09	2021-01-03
--| 2018-12-31	2018-12-30	2018-12-31	2019-01-05	2019-01-06
--| 2000-10-15	2000-10-15	2000-10-09	2000-10-21	2000-10-15
--| 2100-03-01	2100-02-28	2100-03-01	2100-03-06	2100-03-07
--| 1972-01-01	1971-12-26	1971-12-27	1972-01-01	1972-01-02

-- case toStartOfYear_4
SELECT t, toStartOfYear(t), toStartOfQuarter(t), toStartOfMonth(t), toLastDayOfMonth(t), toMonday(t) FROM values('t Date32', '1900-03-01', '1969-12-31', '2024-12-30', '2250-07-31') SETTINGS enable_extended_results_for_datetime_functions = 1;
--| t	toStartOfYear(t)	toStartOfQuarter(t)	toStartOfMonth(t)	toLastDayOfMonth(t)	toMonday(t)
--| Date32	Date32	Date32	Date32	Date32	Date32
--| 1900-03-01	1900-01-01	1900-01-01	1900-03-01	1900-03-31	1900-02-26
--| 1969-12-31	1969-01-01	1969-10-01	1969-12-01	1969-12-31	1969-12-29
--| 2024-12-30	2024-01-01	2024-10-01	2024-12-01	2024-12-31	2024-12-30
--| 2250-07-31	2250-01-01	2250-07-01	2250-07-01	2250-07-31	2250-07-29

-- case toStartOfDay_1
SELECT t, toStartOfDay(t), toStartOfHour(t), toStartOfMinute(t) FROM values('t DateTime64(3)', '1950-06-07 08:09:10', '2262-01-01 13:14:15.016') SETTINGS enable_extended_results_for_datetime_functions = 1;
--| t	toStartOfDay(t)	toStartOfHour(t)	toStartOfMinute(t)
--| DateTime64(3)	DateTime64(3)	DateTime64(3)	DateTime64(3)
--| 1950-06-07 08:09:10.000	1950-06-07 00:00:00.000	1950-06-07 08:00:00.000	1950-06-07 08:09:00.000
--| 2262-01-01 13:14:15.016	2262-01-01 00:00:00.000	2262-01-01 13:00:00.000	2262-01-01 13:14:00.000

-- case toStartOfDay_3
SELECT t, toStartOfDay(t), toUnixTimestamp(toStartOfDay(t)) FROM (SELECT toDateTime(arrayJoin([1704046500, 1709230499, 1625097599, 1293840000]), 'Asia/Kathmandu') AS t);
--| t	toStartOfDay(t)	toUnixTimestamp(toStartOfDay(t))
--| DateTime(\'Asia/Kathmandu\')	DateTime(\'Asia/Kathmandu\')	UInt32
--| 2024-01-01 00:00:00	2024-01-01 00:00:00	1704046500
--| 2024-02-29 23:59:59	2024-02-29 00:00:00	1709144100
--| 2021-07-01 05:44:59	2021-07-01 00:00:00	1625076900
--| 2011-01-01 05:45:00	2011-01-01 00:00:00	1293819300

-- case toStartOfDay_4
SELECT t, toStartOfDay(t), toUnixTimestamp(toStartOfDay(t)) FROM (SELECT toDateTime(arrayJoin([1710053999, 1710054000, 1730611800, 1730615400, 1730696399]), 'America/New_York') AS t);
--| t	toStartOfDay(t)	toUnixTimestamp(toStartOfDay(t))
--| DateTime(\'America/New_York\')	DateTime(\'America/New_York\')	UInt32
--| 2024-03-10 01:59:59	2024-03-10 00:00:00	1710046800
--| 2024-03-10 03:00:00	2024-03-10 00:00:00	1710046800
--| 2024-11-03 01:30:00	2024-11-03 00:00:00	1730606400
--| 2024-11-03 01:30:00	2024-11-03 00:00:00	1730606400
--| 2024-11-03 23:59:59	2024-11-03 00:00:00	1730606400

-- case toStartOfHour_1
SELECT t, toStartOfHour(t), toUnixTimestamp(toStartOfHour(t)) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toStartOfHour(t)	toUnixTimestamp(toStartOfHour(t))
--| DateTime	DateTime	UInt32
--| 2024-02-29 23:59:59	2024-02-29 23:00:00	1709247600
--| 2021-01-03 00:00:00	2021-01-03 00:00:00	1609632000
--| 1999-08-17 12:34:56	1999-08-17 12:00:00	934891200
--| 2099-12-31 07:44:30	2099-12-31 07:00:00	4102383600

-- case toStartOfHour_2
SELECT t, toStartOfHour(t), toUnixTimestamp(toStartOfHour(t)) FROM (SELECT toDateTime(arrayJoin([1704046500, 1709230499, 1625097599, 1293840000]), 'Asia/Kathmandu') AS t);
--| t	toStartOfHour(t)	toUnixTimestamp(toStartOfHour(t))
--| DateTime(\'Asia/Kathmandu\')	DateTime(\'Asia/Kathmandu\')	UInt32
--| 2024-01-01 00:00:00	2024-01-01 00:00:00	1704046500
--| 2024-02-29 23:59:59	2024-02-29 23:00:00	1709226900
--| 2021-07-01 05:44:59	2021-07-01 05:00:00	1625094900
--| 2011-01-01 05:45:00	2011-01-01 05:00:00	1293837300

-- case toStartOfHour_4
SELECT t, toStartOfHour(t), toUnixTimestamp(toStartOfHour(t)) FROM values('t DateTime64(6, \'Europe/Berlin\')', '2023-03-26 03:00:00.000001', '2022-12-31 23:59:59.999999', '2015-06-15 08:17:45.123456');
--| t	toStartOfHour(t)	toUnixTimestamp(toStartOfHour(t))
--| DateTime64(6, \'Europe/Berlin\')	DateTime(\'Europe/Berlin\')	UInt32
--| 2023-03-26 03:00:00.000001	2023-03-26 03:00:00	1679792400
--| 2022-12-31 23:59:59.999999	2022-12-31 23:00:00	1672524000
--| 2015-06-15 08:17:45.123456	2015-06-15 08:00:00	1434348000

-- case toStartOfDay_6
SELECT t, toStartOfDay(t), toStartOfDay(t, 'Asia/Tokyo') FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	toStartOfDay(t)	toStartOfDay(t, \'Asia/Tokyo\')
--| Date	DateTime	DateTime(\'Asia/Tokyo\')
--| 2024-02-29	2024-02-29 00:00:00	2024-02-29 00:00:00
--| 2021-01-03	2021-01-03 00:00:00	2021-01-03 00:00:00
--| 2018-12-31	2018-12-31 00:00:00	2018-12-31 00:00:00
--| 2000-10-15	2000-10-15 00:00:00	2000-10-15 00:00:00
--| 2100-03-01	2100-03-01 00:00:00	2100-03-01 00:00:00
--| 1972-01-01	1972-01-01 00:00:00	1972-01-01 00:00:00

-- case toStartOfMinute_1
SELECT t, toStartOfMinute(t), toStartOfFiveMinutes(t) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toStartOfMinute(t)	toStartOfFiveMinutes(t)
--| DateTime	DateTime	DateTime
--| 2024-02-29 23:59:59	2024-02-29 23:59:00	2024-02-29 23:55:00
--| 2021-01-03 00:00:00	2021-01-03 00:00:00	2021-01-03 00:00:00
--| 1999-08-17 12:34:56	1999-08-17 12:34:00	1999-08-17 12:30:00
--| 2099-12-31 07:44:30	2099-12-31 07:44:00	2099-12-31 07:40:00

-- case toStartOfMinute_3
SELECT t, toStartOfMinute(t), toStartOfFiveMinutes(t) FROM values('t DateTime64(6, \'Europe/Berlin\')', '2023-03-26 03:00:00.000001', '2022-12-31 23:59:59.999999', '2015-06-15 08:17:45.123456');
--| t	toStartOfMinute(t)	toStartOfFiveMinutes(t)
--| DateTime64(6, \'Europe/Berlin\')	DateTime(\'Europe/Berlin\')	DateTime(\'Europe/Berlin\')
--| 2023-03-26 03:00:00.000001	2023-03-26 03:00:00	2023-03-26 03:00:00
--| 2022-12-31 23:59:59.999999	2022-12-31 23:59:00	2022-12-31 23:55:00
--| 2015-06-15 08:17:45.123456	2015-06-15 08:17:00	2015-06-15 08:15:00

-- case toStartOfFifteenMinutes_1
SELECT t, toStartOfFifteenMinutes(t) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toStartOfFifteenMinutes(t)
--| DateTime	DateTime
--| 2024-02-29 23:59:59	2024-02-29 23:45:00
--| 2021-01-03 00:00:00	2021-01-03 00:00:00
--| 1999-08-17 12:34:56	1999-08-17 12:30:00
--| 2099-12-31 07:44:30	2099-12-31 07:30:00

-- case toStartOfFifteenMinutes_3
SELECT t, toStartOfFifteenMinutes(t) FROM values('t DateTime64(6, \'Europe/Berlin\')', '2023-03-26 03:00:00.000001', '2022-12-31 23:59:59.999999', '2015-06-15 08:17:45.123456');
--| t	toStartOfFifteenMinutes(t)
--| DateTime64(6, \'Europe/Berlin\')	DateTime(\'Europe/Berlin\')
--| 2023-03-26 03:00:00.000001	2023-03-26 03:00:00
--| 2022-12-31 23:59:59.999999	2022-12-31 23:45:00
--| 2015-06-15 08:17:45.123456	2015-06-15 08:15:00

-- case toStartOfTenMinutes_3
SELECT t, toStartOfTenMinutes(t) FROM values('t DateTime64(6, \'Europe/Berlin\')', '2023-03-26 03:00:00.000001', '2022-12-31 23:59:59.999999', '2015-06-15 08:17:45.123456');
--| t	toStartOfTenMinutes(t)
--| DateTime64(6, \'Europe/Berlin\')	DateTime(\'Europe/Berlin\')
--| 2023-03-26 03:00:00.000001	2023-03-26 03:00:00
--| 2022-12-31 23:59:59.999999	2022-12-31 23:50:00
--| 2015-06-15 08:17:45.123456	2015-06-15 08:10:00

-- case timeSlot_1
SELECT t, timeSlot(t) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	timeSlot(t)
--| DateTime	DateTime
--| 2024-02-29 23:59:59	2024-02-29 23:30:00
--| 2021-01-03 00:00:00	2021-01-03 00:00:00
--| 1999-08-17 12:34:56	1999-08-17 12:30:00
--| 2099-12-31 07:44:30	2099-12-31 07:30:00

-- case toStartOfSecond_1
SELECT t, toStartOfSecond(t), toStartOfSecond(t, 'Asia/Tokyo') FROM values('t DateTime64(6, \'Europe/Berlin\')', '2023-03-26 03:00:00.000001', '2022-12-31 23:59:59.999999', '2015-06-15 08:17:45.123456');
--| t	toStartOfSecond(t)	toStartOfSecond(t, \'Asia/Tokyo\')
--| DateTime64(6, \'Europe/Berlin\')	DateTime64(6, \'Europe/Berlin\')	DateTime64(6, \'Asia/Tokyo\')
--| 2023-03-26 03:00:00.000001	2023-03-26 03:00:00.000000	2023-03-26 10:00:00.000000
--| 2022-12-31 23:59:59.999999	2022-12-31 23:59:59.000000	2023-01-01 07:59:59.000000
--| 2015-06-15 08:17:45.123456	2015-06-15 08:17:45.000000	2015-06-15 15:17:45.000000

-- case toStartOfSecond_2
SELECT t, toStartOfSecond(t), toStartOfSecond(t, 'Asia/Tokyo') FROM values('t DateTime64(3, \'UTC\')', '1969-12-31 23:59:59.500', '1932-04-15 02:20:00.000', '2262-01-01 13:14:15.016');
--| t	toStartOfSecond(t)	toStartOfSecond(t, \'Asia/Tokyo\')
--| DateTime64(3, \'UTC\')	DateTime64(3, \'UTC\')	DateTime64(3, \'Asia/Tokyo\')
--| 1969-12-31 23:59:59.500	1969-12-31 23:59:59.000	1970-01-01 08:59:59.000
--| 1932-04-15 02:20:00.000	1932-04-15 02:20:00.000	1932-04-15 11:20:00.000
--| 2262-01-01 13:14:15.016	2262-01-01 13:14:15.000	2262-01-01 22:14:15.000

-- case toStartOfMillisecond_1
SELECT t, toStartOfMillisecond(t), toStartOfMicrosecond(t), toStartOfNanosecond(t) FROM values('t DateTime64(6, \'Europe/Berlin\')', '2023-03-26 03:00:00.000001', '2022-12-31 23:59:59.999999', '2015-06-15 08:17:45.123456');
--| t	toStartOfMillisecond(t)	toStartOfMicrosecond(t)	toStartOfNanosecond(t)
--| DateTime64(6, \'Europe/Berlin\')	DateTime64(6, \'Europe/Berlin\')	DateTime64(6, \'Europe/Berlin\')	DateTime64(9, \'Europe/Berlin\')
--| 2023-03-26 03:00:00.000001	2023-03-26 03:00:00.000000	2023-03-26 03:00:00.000001	2023-03-26 03:00:00.000001000
--| 2022-12-31 23:59:59.999999	2022-12-31 23:59:59.999000	2022-12-31 23:59:59.999999	2022-12-31 23:59:59.999999000
--| 2015-06-15 08:17:45.123456	2015-06-15 08:17:45.123000	2015-06-15 08:17:45.123456	2015-06-15 08:17:45.123456000

-- case toStartOfInterval_1
SELECT t, toStartOfInterval(t, INTERVAL 2 YEAR) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toStartOfInterval(t, toIntervalYear(2))
--| DateTime	Date
--| 2024-02-29 23:59:59	2024-01-01
--| 2021-01-03 00:00:00	2020-01-01
--| 1999-08-17 12:34:56	1998-01-01
--| 2099-12-31 07:44:30	2098-01-01

-- case toStartOfInterval_2
SELECT t, toStartOfInterval(t, INTERVAL 1 QUARTER) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toStartOfInterval(t, toIntervalQuarter(1))
--| DateTime	Date
--| 2024-02-29 23:59:59	2024-01-01
--| 2021-01-03 00:00:00	2021-01-01
--| 1999-08-17 12:34:56	1999-07-01
--| 2099-12-31 07:44:30	2099-10-01

-- case toStartOfInterval_4
SELECT t, toStartOfInterval(t, INTERVAL 1 WEEK) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toStartOfInterval(t, toIntervalWeek(1))
--| DateTime	Date
--| 2024-02-29 23:59:59	2024-02-26
--| 2021-01-03 00:00:00	2020-12-28
--| 1999-08-17 12:34:56	1999-08-16
--| 2099-12-31 07:44:30	2099-12-28

-- case toStartOfInterval_6
SELECT t, toStartOfInterval(t, INTERVAL 1 DAY) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toStartOfInterval(t, toIntervalDay(1))
--| DateTime	DateTime
--| 2024-02-29 23:59:59	2024-02-29 00:00:00
--| 2021-01-03 00:00:00	2021-01-03 00:00:00
--| 1999-08-17 12:34:56	1999-08-17 00:00:00
--| 2099-12-31 07:44:30	2099-12-31 00:00:00

-- case toStartOfInterval_8
SELECT t, toStartOfInterval(t, INTERVAL 5 HOUR) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toStartOfInterval(t, toIntervalHour(5))
--| DateTime	DateTime
--| 2024-02-29 23:59:59	2024-02-29 20:00:00
--| 2021-01-03 00:00:00	2021-01-03 00:00:00
--| 1999-08-17 12:34:56	1999-08-17 10:00:00
--| 2099-12-31 07:44:30	2099-12-31 05:00:00

-- case toStartOfInterval_10
SELECT t, toStartOfInterval(t, INTERVAL 90 MINUTE) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toStartOfInterval(t, toIntervalMinute(90))
--| DateTime	DateTime
--| 2024-02-29 23:59:59	2024-02-29 22:30:00
--| 2021-01-03 00:00:00	2021-01-03 00:00:00
--| 1999-08-17 12:34:56	1999-08-17 12:00:00
--| 2099-12-31 07:44:30	2099-12-31 07:30:00

-- case toStartOfInterval_11
SELECT t, toStartOfInterval(t, INTERVAL 45 SECOND) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toStartOfInterval(t, toIntervalSecond(45))
--| DateTime	DateTime
--| 2024-02-29 23:59:59	2024-02-29 23:59:15
--| 2021-01-03 00:00:00	2021-01-03 00:00:00
--| 1999-08-17 12:34:56	1999-08-17 12:34:30
--| 2099-12-31 07:44:30	2099-12-31 07:44:15

-- case toStartOfInterval_12
SELECT t, toStartOfInterval(t, INTERVAL 1 DAY) FROM (SELECT toDateTime(arrayJoin([1710053999, 1710054000, 1730611800, 1730615400, 1730696399]), 'America/New_York') AS t);
--| t	toStartOfInterval(t, toIntervalDay(1))
--| DateTime(\'America/New_York\')	DateTime(\'America/New_York\')
--| 2024-03-10 01:59:59	2024-03-10 00:00:00
--| 2024-03-10 03:00:00	2024-03-10 00:00:00
--| 2024-11-03 01:30:00	2024-11-03 00:00:00
--| 2024-11-03 01:30:00	2024-11-03 00:00:00
--| 2024-11-03 23:59:59	2024-11-03 00:00:00

-- case toStartOfInterval_13
SELECT t, toStartOfInterval(t, INTERVAL 1 DAY) FROM (SELECT toDateTime(arrayJoin([1704046500, 1709230499, 1625097599, 1293840000]), 'Asia/Kathmandu') AS t);
--| t	toStartOfInterval(t, toIntervalDay(1))
--| DateTime(\'Asia/Kathmandu\')	DateTime(\'Asia/Kathmandu\')
--| 2024-01-01 00:00:00	2024-01-01 00:00:00
--| 2024-02-29 23:59:59	2024-02-29 00:00:00
--| 2021-07-01 05:44:59	2021-07-01 00:00:00
--| 2011-01-01 05:45:00	2011-01-01 00:00:00

-- case toStartOfInterval_14
SELECT t, toStartOfInterval(t, INTERVAL 15 MINUTE) FROM (SELECT toDateTime(arrayJoin([1710053999, 1710054000, 1730611800, 1730615400, 1730696399]), 'America/New_York') AS t);
--| t	toStartOfInterval(t, toIntervalMinute(15))
--| DateTime(\'America/New_York\')	DateTime(\'America/New_York\')
--| 2024-03-10 01:59:59	2024-03-10 01:45:00
--| 2024-03-10 03:00:00	2024-03-10 03:00:00
--| 2024-11-03 01:30:00	2024-11-03 01:30:00
--| 2024-11-03 01:30:00	2024-11-03 01:30:00
--| 2024-11-03 23:59:59	2024-11-03 23:45:00

-- case toStartOfInterval_15
SELECT t, toStartOfInterval(t, INTERVAL 15 MINUTE) FROM (SELECT toDateTime(arrayJoin([1704046500, 1709230499, 1625097599, 1293840000]), 'Asia/Kathmandu') AS t);
--| t	toStartOfInterval(t, toIntervalMinute(15))
--| DateTime(\'Asia/Kathmandu\')	DateTime(\'Asia/Kathmandu\')
--| 2024-01-01 00:00:00	2024-01-01 00:00:00
--| 2024-02-29 23:59:59	2024-02-29 23:45:00
--| 2021-07-01 05:44:59	2021-07-01 05:30:00
--| 2011-01-01 05:45:00	2011-01-01 05:45:00

-- case toStartOfInterval_18
SELECT t, toStartOfInterval(t, INTERVAL 2 MONTH), toStartOfInterval(t, INTERVAL 2 WEEK), toStartOfInterval(t, INTERVAL 3 DAY) FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	toStartOfInterval(t, toIntervalMonth(2))	toStartOfInterval(t, toIntervalWeek(2))	toStartOfInterval(t, toIntervalDay(3))
--| Date	Date	Date	DateTime
--| 2024-02-29	2024-01-01	2024-02-19	2024-02-29 00:00:00
--| 2021-01-03	2021-01-01	2020-12-28	2021-01-03 00:00:00
--| 2018-12-31	2018-11-01	2018-12-31	2018-12-30 00:00:00
--| 2000-10-15	2000-09-01	2000-10-02	2000-10-14 00:00:00
--| 2100-03-01	2100-03-01	2100-02-22	2100-03-01 00:00:00
--| 1972-01-01	1972-01-01	1971-12-20	1971-12-31 00:00:00

-- case toStartOfInterval_19
SELECT t, toStartOfInterval(t, INTERVAL 25 MINUTE, toDateTime('1999-01-01 00:07:00')) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toStartOfInterval(t, toIntervalMinute(25), toDateTime(\'1999-01-01 00:07:00\'))
--| DateTime	DateTime
--| 2024-02-29 23:59:59	2024-02-29 23:52:00
--| 2021-01-03 00:00:00	2021-01-02 23:47:00
--| 1999-08-17 12:34:56	1999-08-17 12:17:00
--| 2099-12-31 07:44:30	2099-12-31 07:27:00

-- case dateTrunc_1
SELECT t, dateTrunc('year', t), dateTrunc('quarter', t), dateTrunc('month', t), dateTrunc('week', t), dateTrunc('day', t), dateTrunc('hour', t), dateTrunc('minute', t), dateTrunc('second', t) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	dateTrunc(\'year\', t)	dateTrunc(\'quarter\', t)	dateTrunc(\'month\', t)	dateTrunc(\'week\', t)	dateTrunc(\'day\', t)	dateTrunc(\'hour\', t)	dateTrunc(\'minute\', t)	dateTrunc(\'second\', t)
--| DateTime	Date	Date	Date	Date	DateTime	DateTime	DateTime	DateTime
--| 2024-02-29 23:59:59	2024-01-01	2024-01-01	2024-02-01	2024-02-26	2024-02-29 00:00:00	2024-02-29 23:00:00	2024-02-29 23:59:00	2024-02-29 23:59:59
--| 2021-01-03 00:00:00	2021-01-01	2021-01-01	2021-01-01	2020-12-28	2021-01-03 00:00:00	2021-01-03 00:00:00	2021-01-03 00:00:00	2021-01-03 00:00:00
--| 1999-08-17 12:34:56	1999-01-01	1999-07-01	1999-08-01	1999-08-16	1999-08-17 00:00:00	1999-08-17 12:00:00	1999-08-17 12:34:00	1999-08-17 12:34:56
--| 2099-12-31 07:44:30	2099-01-01	2099-10-01	2099-12-01	2099-12-28	2099-12-31 00:00:00	2099-12-31 07:00:00	2099-12-31 07:44:00	2099-12-31 07:44:30

-- case dateTrunc_2
SELECT t, dateTrunc('year', t), dateTrunc('quarter', t), dateTrunc('month', t), dateTrunc('week', t), dateTrunc('day', t), dateTrunc('hour', t), dateTrunc('minute', t), dateTrunc('second', t) FROM (SELECT toDateTime(arrayJoin([1704046500, 1709230499, 1625097599, 1293840000]), 'Asia/Kathmandu') AS t);
--| t	dateTrunc(\'year\', t)	dateTrunc(\'quarter\', t)	dateTrunc(\'month\', t)	dateTrunc(\'week\', t)	dateTrunc(\'day\', t)	dateTrunc(\'hour\', t)	dateTrunc(\'minute\', t)	dateTrunc(\'second\', t)
--| DateTime(\'Asia/Kathmandu\')	Date	Date	Date	Date	DateTime(\'Asia/Kathmandu\')	DateTime(\'Asia/Kathmandu\')	DateTime(\'Asia/Kathmandu\')	DateTime(\'Asia/Kathmandu\')
--| 2024-01-01 00:00:00	2024-01-01	2024-01-01	2024-01-01	2024-01-01	2024-01-01 00:00:00	2024-01-01 00:00:00	2024-01-01 00:00:00	2024-01-01 00:00:00
--| 2024-02-29 23:59:59	2024-01-01	2024-01-01	2024-02-01	2024-02-26	2024-02-29 00:00:00	2024-02-29 23:00:00	2024-02-29 23:59:00	2024-02-29 23:59:59
--| 2021-07-01 05:44:59	2021-01-01	2021-07-01	2021-07-01	2021-06-28	2021-07-01 00:00:00	2021-07-01 05:00:00	2021-07-01 05:44:00	2021-07-01 05:44:59
--| 2011-01-01 05:45:00	2011-01-01	2011-01-01	2011-01-01	2010-12-27	2011-01-01 00:00:00	2011-01-01 05:00:00	2011-01-01 05:45:00	2011-01-01 05:45:00

-- case dateTrunc_3
SELECT t, dateTrunc('year', t), dateTrunc('quarter', t), dateTrunc('month', t), dateTrunc('week', t), dateTrunc('day', t), dateTrunc('hour', t), dateTrunc('minute', t), dateTrunc('second', t) FROM values('t DateTime64(6, \'Europe/Berlin\')', '2023-03-26 03:00:00.000001', '2022-12-31 23:59:59.999999', '2015-06-15 08:17:45.123456');
--| t	dateTrunc(\'year\', t)	dateTrunc(\'quarter\', t)	dateTrunc(\'month\', t)	dateTrunc(\'week\', t)	dateTrunc(\'day\', t)	dateTrunc(\'hour\', t)	dateTrunc(\'minute\', t)	dateTrunc(\'second\', t)
--| DateTime64(6, \'Europe/Berlin\')	Date32	Date32	Date32	Date32	DateTime64(0, \'Europe/Berlin\')	DateTime64(0, \'Europe/Berlin\')	DateTime64(0, \'Europe/Berlin\')	DateTime64(0, \'Europe/Berlin\')
--| 2023-03-26 03:00:00.000001	2023-01-01	2023-01-01	2023-03-01	2023-03-20	2023-03-26 00:00:00	2023-03-26 03:00:00	2023-03-26 03:00:00	2023-03-26 03:00:00
--| 2022-12-31 23:59:59.999999	2022-01-01	2022-10-01	2022-12-01	2022-12-26	2022-12-31 00:00:00	2022-12-31 23:00:00	2022-12-31 23:59:00	2022-12-31 23:59:59
--| 2015-06-15 08:17:45.123456	2015-01-01	2015-04-01	2015-06-01	2015-06-15	2015-06-15 00:00:00	2015-06-15 08:00:00	2015-06-15 08:17:00	2015-06-15 08:17:45

-- case date_trunc_1
SELECT t, date_trunc('year', t), date_trunc('month', t), date_trunc('week', t), date_trunc('day', t) FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	date_trunc(\'year\', t)	date_trunc(\'month\', t)	date_trunc(\'week\', t)	date_trunc(\'day\', t)
--| Date	Date	Date	Date	DateTime
--| 2024-02-29	2024-01-01	2024-02-01	2024-02-26	2024-02-29 00:00:00
--| 2021-01-03	2021-01-01	2021-01-01	2020-12-28	2021-01-03 00:00:00
--| 2018-12-31	2018-01-01	2018-12-01	2018-12-31	2018-12-31 00:00:00
--| 2000-10-15	2000-01-01	2000-10-01	2000-10-09	2000-10-15 00:00:00
--| 2100-03-01	2100-01-01	2100-03-01	2100-03-01	2100-03-01 00:00:00
--| 1972-01-01	1972-01-01	1972-01-01	1971-12-27	1972-01-01 00:00:00

-- case dateTrunc_4
SELECT t, dateTrunc('day', t, 'Asia/Tokyo'), dateTrunc('MONTH', t), dateTrunc('millisecond', t) FROM values('t DateTime64(6, \'Europe/Berlin\')', '2023-03-26 03:00:00.000001', '2022-12-31 23:59:59.999999', '2015-06-15 08:17:45.123456');
--| t	dateTrunc(\'day\', t, \'Asia/Tokyo\')	dateTrunc(\'MONTH\', t)	dateTrunc(\'millisecond\', t)
--| DateTime64(6, \'Europe/Berlin\')	DateTime64(0, \'Asia/Tokyo\')	Date32	DateTime64(3, \'Europe/Berlin\')
--| 2023-03-26 03:00:00.000001	2023-03-26 00:00:00	2023-03-01	2023-03-26 03:00:00.000
--| 2022-12-31 23:59:59.999999	2023-01-01 00:00:00	2022-12-01	2022-12-31 23:59:59.999
--| 2015-06-15 08:17:45.123456	2015-06-15 00:00:00	2015-06-01	2015-06-15 08:17:45.123

-- case toWeek_1
SELECT t, toWeek(t), toWeek(t, 0), toWeek(t, 1), toWeek(t, 2), toWeek(t, 3), toWeek(t, 4) FROM (SELECT toDate(arrayJoin(['2016-01-01', '2016-01-03', '2016-01-04', '2017-01-01', '2018-12-30', '2018-12-31', '2020-12-31', '2021-01-02', '2024-06-12', '2026-01-01'])) AS t);
--| t	toWeek(t)	toWeek(t, 0)	toWeek(t, 1)	toWeek(t, 2)	toWeek(t, 3)	toWeek(t, 4)
--| Date	UInt8	UInt8	UInt8	UInt8	UInt8	UInt8
--| 2016-01-01	0	0	0	52	53	0
--| 2016-01-03	1	1	0	1	53	1
--| 2016-01-04	1	1	1	1	1	1
--| 2017-01-01	1	1	0	1	52	1
--| 2018-12-30	52	52	52	52	52	53
--| 2018-12-31	52	52	53	52	1	53
--| 2020-12-31	52	52	53	52	53	53
--| 2021-01-02	0	0	0	52	53	0
--| 2024-06-12	23	23	24	23	24	24
--| 2026-01-01	0	0	1	52	1	0

-- case toWeek_2
SELECT t, toWeek(t), toWeek(t, 5), toWeek(t, 6), toWeek(t, 7), toWeek(t, 8), toWeek(t, 9) FROM (SELECT toDate(arrayJoin(['2016-01-01', '2016-01-03', '2016-01-04', '2017-01-01', '2018-12-30', '2018-12-31', '2020-12-31', '2021-01-02', '2024-06-12', '2026-01-01'])) AS t);
--| t	toWeek(t)	toWeek(t, 5)	toWeek(t, 6)	toWeek(t, 7)	toWeek(t, 8)	toWeek(t, 9)
--| Date	UInt8	UInt8	UInt8	UInt8	UInt8	UInt8
--| 2016-01-01	0	0	52	52	1	1
--| 2016-01-03	1	0	1	52	2	1
--| 2016-01-04	1	1	1	1	2	2
--| 2017-01-01	1	0	1	52	1	1
--| 2018-12-30	52	52	1	52	1	52
--| 2018-12-31	52	53	1	53	1	1
--| 2020-12-31	52	52	53	52	1	1
--| 2021-01-02	0	0	53	52	1	1
--| 2024-06-12	23	24	24	24	24	24
--| 2026-01-01	0	0	53	52	1	1

-- case toYearWeek_1
SELECT t, toYearWeek(t), toYearWeek(t, 0), toYearWeek(t, 1), toYearWeek(t, 2), toYearWeek(t, 3), toYearWeek(t, 4) FROM (SELECT toDate(arrayJoin(['2016-01-01', '2016-01-03', '2016-01-04', '2017-01-01', '2018-12-30', '2018-12-31', '2020-12-31', '2021-01-02', '2024-06-12', '2026-01-01'])) AS t);
--| t	toYearWeek(t)	toYearWeek(t, 0)	toYearWeek(t, 1)	toYearWeek(t, 2)	toYearWeek(t, 3)	toYearWeek(t, 4)
--| Date	UInt32	UInt32	UInt32	UInt32	UInt32	UInt32
--| 2016-01-01	201552	201552	201553	201552	201553	201552
--| 2016-01-03	201601	201601	201553	201601	201553	201601
--| 2016-01-04	201601	201601	201601	201601	201601	201601
--| 2017-01-01	201701	201701	201652	201701	201652	201701
--| 2018-12-30	201852	201852	201852	201852	201852	201901
--| 2018-12-31	201852	201852	201901	201852	201901	201901
--| 2020-12-31	202052	202052	202053	202052	202053	202053
--| 2021-01-02	202052	202052	202053	202052	202053	202053
--| 2024-06-12	202423	202423	202424	202423	202424	202424
--| 2026-01-01	202552	202552	202601	202552	202601	202553

-- case toWeek_3
SELECT t, toWeek(t, 3, 'Asia/Tokyo'), toYearWeek(t, 1, 'America/Lima'), toStartOfWeek(t, 1, 'America/Lima') FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toWeek(t, 3, \'Asia/Tokyo\')	toYearWeek(t, 1, \'America/Lima\')	toStartOfWeek(t, 1, \'America/Lima\')
--| DateTime	UInt8	UInt32	Date
--| 2024-02-29 23:59:59	9	202409	2024-02-26
--| 2021-01-03 00:00:00	53	202053	2020-12-28
--| 1999-08-17 12:34:56	33	199933	1999-08-16
--| 2099-12-31 07:44:30	53	209953	2099-12-28

-- case toRelativeYearNum_1
SELECT t, toRelativeYearNum(t), toRelativeQuarterNum(t), toRelativeMonthNum(t) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toRelativeYearNum(t)	toRelativeQuarterNum(t)	toRelativeMonthNum(t)
--| DateTime	UInt16	UInt32	UInt32
--| 2024-02-29 23:59:59	2024	8096	24290
--| 2021-01-03 00:00:00	2021	8084	24253
--| 1999-08-17 12:34:56	1999	7998	23996
--| 2099-12-31 07:44:30	2099	8399	25200

-- case toRelativeYearNum_3
SELECT t, toRelativeYearNum(t), toRelativeQuarterNum(t), toRelativeMonthNum(t) FROM (SELECT toDateTime(arrayJoin([1710053999, 1710054000, 1730611800, 1730615400, 1730696399]), 'America/New_York') AS t);
--| t	toRelativeYearNum(t)	toRelativeQuarterNum(t)	toRelativeMonthNum(t)
--| DateTime(\'America/New_York\')	UInt16	UInt32	UInt32
--| 2024-03-10 01:59:59	2024	8096	24291
--| 2024-03-10 03:00:00	2024	8096	24291
--| 2024-11-03 01:30:00	2024	8099	24299
--| 2024-11-03 01:30:00	2024	8099	24299
--| 2024-11-03 23:59:59	2024	8099	24299

-- case toRelativeWeekNum_1
SELECT t, toRelativeWeekNum(t), toRelativeDayNum(t) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toRelativeWeekNum(t)	toRelativeDayNum(t)
--| DateTime	UInt32	UInt32
--| 2024-02-29 23:59:59	2826	19782
--| 2021-01-03 00:00:00	2661	18630
--| 1999-08-17 12:34:56	1546	10820
--| 2099-12-31 07:44:30	6783	47481

-- case toRelativeWeekNum_2
SELECT t, toRelativeWeekNum(t), toRelativeDayNum(t) FROM (SELECT toDateTime(arrayJoin([1704046500, 1709230499, 1625097599, 1293840000]), 'Asia/Kathmandu') AS t);
--| t	toRelativeWeekNum(t)	toRelativeDayNum(t)
--| DateTime(\'Asia/Kathmandu\')	UInt32	UInt32
--| 2024-01-01 00:00:00	2818	19723
--| 2024-02-29 23:59:59	2826	19782
--| 2021-07-01 05:44:59	2687	18809
--| 2011-01-01 05:45:00	2139	14975

-- case toRelativeHourNum_1
SELECT t, toRelativeHourNum(t), toRelativeMinuteNum(t), toRelativeSecondNum(t) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toRelativeHourNum(t)	toRelativeMinuteNum(t)	toRelativeSecondNum(t)
--| DateTime	UInt32	UInt32	UInt32
--| 2024-02-29 23:59:59	474791	28487519	1709251199
--| 2021-01-03 00:00:00	447120	26827200	1609632000
--| 1999-08-17 12:34:56	259692	15581554	934893296
--| 2099-12-31 07:44:30	1139551	68373104	4102386270

-- case toRelativeYearNum_4
SELECT t, toRelativeYearNum(t), toRelativeQuarterNum(t), toRelativeMonthNum(t), toRelativeWeekNum(t), toRelativeDayNum(t) FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	toRelativeYearNum(t)	toRelativeQuarterNum(t)	toRelativeMonthNum(t)	toRelativeWeekNum(t)	toRelativeDayNum(t)
--| Date	UInt16	UInt32	UInt32	UInt32	UInt32
--| 2024-02-29	2024	8096	24290	2826	19782
--| 2021-01-03	2021	8084	24253	2661	18630
--| 2018-12-31	2018	8075	24228	2557	17896
--| 2000-10-15	2000	8003	24010	1606	11245
--| 2100-03-01	2100	8400	25203	6792	47541
--| 1972-01-01	1972	7888	23665	104	730

-- case toTimeWithFixedDate_1
SELECT t, toTimeWithFixedDate(t) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toTimeWithFixedDate(t)
--| DateTime	DateTime
--| 2024-02-29 23:59:59	1970-01-02 23:59:59
--| 2021-01-03 00:00:00	1970-01-02 00:00:00
--| 1999-08-17 12:34:56	1970-01-02 12:34:56
--| 2099-12-31 07:44:30	1970-01-02 07:44:30

-- case toTime_2
SELECT t, toTime(t) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30') SETTINGS use_legacy_to_time = 1;
--| t	toTime(t)
--| DateTime	DateTime
--| 2024-02-29 23:59:59	1970-01-02 23:59:59
--| 2021-01-03 00:00:00	1970-01-02 00:00:00
--| 1999-08-17 12:34:56	1970-01-02 12:34:56
--| 2099-12-31 07:44:30	1970-01-02 07:44:30

-- case toTimeZone_1
SELECT t, toTimeZone(t, 'Asia/Tokyo') AS z, timezoneOf(z), timezoneOffset(z) FROM values('t DateTime(\'UTC\')', '2023-01-15 12:00:00', '2023-07-15 12:00:00', '1985-07-15 12:00:00', '2060-07-15 12:00:00');
--| t	z	timezoneOf(z)	timezoneOffset(z)
--| DateTime(\'UTC\')	DateTime(\'Asia/Tokyo\')	String	Int32
--| 2023-01-15 12:00:00	2023-01-15 21:00:00	Asia/Tokyo	32400
--| 2023-07-15 12:00:00	2023-07-15 21:00:00	Asia/Tokyo	32400
--| 1985-07-15 12:00:00	1985-07-15 21:00:00	Asia/Tokyo	32400
--| 2060-07-15 12:00:00	2060-07-15 21:00:00	Asia/Tokyo	32400

-- case toTimeZone_2
SELECT t, toTimeZone(t, 'Australia/Lord_Howe') AS z, timezoneOf(z), timezoneOffset(z) FROM values('t DateTime(\'UTC\')', '2023-01-15 12:00:00', '2023-07-15 12:00:00', '1985-07-15 12:00:00', '2060-07-15 12:00:00');
--| t	z	timezoneOf(z)	timezoneOffset(z)
--| DateTime(\'UTC\')	DateTime(\'Australia/Lord_Howe\')	String	Int32
--| 2023-01-15 12:00:00	2023-01-15 23:00:00	Australia/Lord_Howe	39600
--| 2023-07-15 12:00:00	2023-07-15 22:30:00	Australia/Lord_Howe	37800
--| 1985-07-15 12:00:00	1985-07-15 22:30:00	Australia/Lord_Howe	37800
--| 2060-07-15 12:00:00	2060-07-15 22:30:00	Australia/Lord_Howe	37800

-- case toTimeZone_4
SELECT t, toTimeZone(t, 'Europe/London') AS z, timezoneOf(z), timezoneOffset(z) FROM values('t DateTime(\'UTC\')', '2023-01-15 12:00:00', '2023-07-15 12:00:00', '1985-07-15 12:00:00', '2060-07-15 12:00:00');
--| t	z	timezoneOf(z)	timezoneOffset(z)
--| DateTime(\'UTC\')	DateTime(\'Europe/London\')	String	Int32
--| 2023-01-15 12:00:00	2023-01-15 12:00:00	Europe/London	0
--| 2023-07-15 12:00:00	2023-07-15 13:00:00	Europe/London	3600
--| 1985-07-15 12:00:00	1985-07-15 13:00:00	Europe/London	3600
--| 2060-07-15 12:00:00	2060-07-15 13:00:00	Europe/London	3600

-- case toTimeZone_5
SELECT t, toTimeZone(t, 'Africa/Cairo') AS z, timezoneOf(z), timezoneOffset(z) FROM values('t DateTime(\'UTC\')', '2023-01-15 12:00:00', '2023-07-15 12:00:00', '1985-07-15 12:00:00', '2060-07-15 12:00:00');
--| t	z	timezoneOf(z)	timezoneOffset(z)
--| DateTime(\'UTC\')	DateTime(\'Africa/Cairo\')	String	Int32
--| 2023-01-15 12:00:00	2023-01-15 14:00:00	Africa/Cairo	7200
--| 2023-07-15 12:00:00	2023-07-15 15:00:00	Africa/Cairo	10800
--| 1985-07-15 12:00:00	1985-07-15 15:00:00	Africa/Cairo	10800
--| 2060-07-15 12:00:00	2060-07-15 15:00:00	Africa/Cairo	10800

-- case toTimeZone_6
SELECT t, toTimeZone(t, 'Etc/GMT+5') AS z, timezoneOf(z), timezoneOffset(z) FROM values('t DateTime(\'UTC\')', '2023-01-15 12:00:00', '2023-07-15 12:00:00', '1985-07-15 12:00:00', '2060-07-15 12:00:00');
--| t	z	timezoneOf(z)	timezoneOffset(z)
--| DateTime(\'UTC\')	DateTime(\'Etc/GMT+5\')	String	Int32
--| 2023-01-15 12:00:00	2023-01-15 07:00:00	Etc/GMT+5	-18000
--| 2023-07-15 12:00:00	2023-07-15 07:00:00	Etc/GMT+5	-18000
--| 1985-07-15 12:00:00	1985-07-15 07:00:00	Etc/GMT+5	-18000
--| 2060-07-15 12:00:00	2060-07-15 07:00:00	Etc/GMT+5	-18000

-- case toTimezone_1
SELECT t, toTimezone(t, 'UTC'), timezoneOffset(t), timezoneOf(t) FROM (SELECT toDateTime(arrayJoin([1710053999, 1710054000, 1730611800, 1730615400, 1730696399]), 'America/New_York') AS t);
--| t	toTimezone(t, \'UTC\')	timezoneOffset(t)	timezoneOf(t)
--| DateTime(\'America/New_York\')	DateTime(\'UTC\')	Int32	String
--| 2024-03-10 01:59:59	2024-03-10 06:59:59	-18000	America/New_York
--| 2024-03-10 03:00:00	2024-03-10 07:00:00	-14400	America/New_York
--| 2024-11-03 01:30:00	2024-11-03 05:30:00	-14400	America/New_York
--| 2024-11-03 01:30:00	2024-11-03 06:30:00	-18000	America/New_York
--| 2024-11-03 23:59:59	2024-11-04 04:59:59	-18000	America/New_York

-- case toTimezone_2
SELECT t, toTimezone(t, 'UTC'), timezoneOffset(t), timezoneOf(t) FROM values('t DateTime64(6, \'Europe/Berlin\')', '2023-03-26 03:00:00.000001', '2022-12-31 23:59:59.999999', '2015-06-15 08:17:45.123456');
--| t	toTimezone(t, \'UTC\')	timezoneOffset(t)	timezoneOf(t)
--| DateTime64(6, \'Europe/Berlin\')	DateTime64(6, \'UTC\')	Int32	String
--| 2023-03-26 03:00:00.000001	2023-03-26 01:00:00.000001	7200	Europe/Berlin
--| 2022-12-31 23:59:59.999999	2022-12-31 22:59:59.999999	3600	Europe/Berlin
--| 2015-06-15 08:17:45.123456	2015-06-15 06:17:45.123456	7200	Europe/Berlin

-- case toUnixTimestamp_1
SELECT t, toUnixTimestamp(t) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toUnixTimestamp(t)
--| DateTime	UInt32
--| 2024-02-29 23:59:59	1709251199
--| 2021-01-03 00:00:00	1609632000
--| 1999-08-17 12:34:56	934893296
--| 2099-12-31 07:44:30	4102386270

-- case toUnixTimestamp_2
SELECT t, toUnixTimestamp(t) FROM (SELECT toDateTime(arrayJoin([1710053999, 1710054000, 1730611800, 1730615400, 1730696399]), 'America/New_York') AS t);
--| t	toUnixTimestamp(t)
--| DateTime(\'America/New_York\')	UInt32
--| 2024-03-10 01:59:59	1710053999
--| 2024-03-10 03:00:00	1710054000
--| 2024-11-03 01:30:00	1730611800
--| 2024-11-03 01:30:00	1730615400
--| 2024-11-03 23:59:59	1730696399

-- case toUnixTimestamp_3
SELECT t, toUnixTimestamp(t) FROM values('t DateTime64(6, \'Europe/Berlin\')', '2023-03-26 03:00:00.000001', '2022-12-31 23:59:59.999999', '2015-06-15 08:17:45.123456');
--| t	toUnixTimestamp(t)
--| DateTime64(6, \'Europe/Berlin\')	UInt32
--| 2023-03-26 03:00:00.000001	1679792400
--| 2022-12-31 23:59:59.999999	1672527599
--| 2015-06-15 08:17:45.123456	1434349065

-- case toUnixTimestamp_4
SELECT t, toUnixTimestamp(t) FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	toUnixTimestamp(t)
--| Date	UInt32
--| 2024-02-29	1709164800
--| 2021-01-03	1609632000
--| 2018-12-31	1546214400
--| 2000-10-15	971568000
--| 2100-03-01	4107542400
--| 1972-01-01	63072000

-- case addYears_1
SELECT t, addYears(t, 1), subtractYears(t, 3), addYears(t, -2) FROM values('t Date', '2024-02-29', '2023-01-31', '2000-12-31', '1999-05-31');
--| t	addYears(t, 1)	subtractYears(t, 3)	addYears(t, -2)
--| Date	Date	Date	Date
--| 2024-02-29	2025-02-28	2021-02-28	2022-02-28
--| 2023-01-31	2024-01-31	2020-01-31	2021-01-31
--| 2000-12-31	2001-12-31	1997-12-31	1998-12-31
--| 1999-05-31	2000-05-31	1996-05-31	1997-05-31

-- case addMonths_1
SELECT t, addMonths(t, 1), subtractMonths(t, 3), addMonths(t, -2) FROM values('t Date', '2024-02-29', '2023-01-31', '2000-12-31', '1999-05-31');
--| t	addMonths(t, 1)	subtractMonths(t, 3)	addMonths(t, -2)
--| Date	Date	Date	Date
--| 2024-02-29	2024-03-29	2023-11-29	2023-12-29
--| 2023-01-31	2023-02-28	2022-10-31	2022-11-30
--| 2000-12-31	2001-01-31	2000-09-30	2000-10-31
--| 1999-05-31	1999-06-30	1999-02-28	1999-03-31

-- case addDays_1
SELECT t, addDays(t, 1), subtractDays(t, 3), addDays(t, -2) FROM values('t Date', '2024-02-29', '2023-01-31', '2000-12-31', '1999-05-31');
--| t	addDays(t, 1)	subtractDays(t, 3)	addDays(t, -2)
--| Date	Date	Date	Date
--| 2024-02-29	2024-03-01	2024-02-26	2024-02-27
--| 2023-01-31	2023-02-01	2023-01-28	2023-01-29
--| 2000-12-31	2001-01-01	2000-12-28	2000-12-29
--| 1999-05-31	1999-06-01	1999-05-28	1999-05-29

-- case addYears_2
SELECT t, addYears(t, 1), subtractYears(t, 25) FROM (SELECT toDateTime(arrayJoin([1710053999, 1710054000, 1730611800, 1730615400, 1730696399]), 'America/New_York') AS t);
--| t	addYears(t, 1)	subtractYears(t, 25)
--| DateTime(\'America/New_York\')	DateTime(\'America/New_York\')	DateTime(\'America/New_York\')
--| 2024-03-10 01:59:59	2025-03-10 01:59:59	1999-03-10 01:59:59
--| 2024-03-10 03:00:00	2025-03-10 03:00:00	1999-03-10 03:00:00
--| 2024-11-03 01:30:00	2025-11-03 01:30:00	1999-11-03 01:30:00
--| 2024-11-03 01:30:00	2025-11-03 01:30:00	1999-11-03 01:30:00
--| 2024-11-03 23:59:59	2025-11-03 23:59:59	1999-11-03 23:59:59

-- case addYears_3
SELECT t, addYears(t, 1), subtractYears(t, 25) FROM values('t DateTime64(3, \'UTC\')', '1969-12-31 23:59:59.500', '1932-04-15 02:20:00.000', '2262-01-01 13:14:15.016');
--| t	addYears(t, 1)	subtractYears(t, 25)
--| DateTime64(3, \'UTC\')	DateTime64(3, \'UTC\')	DateTime64(3, \'UTC\')
--| 1969-12-31 23:59:59.500	1970-12-31 23:59:59.500	1944-12-31 23:59:59.500
--| 1932-04-15 02:20:00.000	1933-04-15 02:20:00.000	1907-04-15 02:20:00.000
--| 2262-01-01 13:14:15.016	2263-01-01 13:14:15.016	2237-01-01 13:14:15.016

-- case addMonths_2
SELECT t, addMonths(t, 1), subtractMonths(t, 25) FROM (SELECT toDateTime(arrayJoin([1710053999, 1710054000, 1730611800, 1730615400, 1730696399]), 'America/New_York') AS t);
--| t	addMonths(t, 1)	subtractMonths(t, 25)
--| DateTime(\'America/New_York\')	DateTime(\'America/New_York\')	DateTime(\'America/New_York\')
--| 2024-03-10 01:59:59	2024-04-10 01:59:59	2022-02-10 01:59:59
--| 2024-03-10 03:00:00	2024-04-10 03:00:00	2022-02-10 03:00:00
--| 2024-11-03 01:30:00	2024-12-03 01:30:00	2022-10-03 01:30:00
--| 2024-11-03 01:30:00	2024-12-03 01:30:00	2022-10-03 01:30:00
--| 2024-11-03 23:59:59	2024-12-03 23:59:59	2022-10-03 23:59:59

-- case addMonths_3
SELECT t, addMonths(t, 1), subtractMonths(t, 25) FROM values('t DateTime64(3, \'UTC\')', '1969-12-31 23:59:59.500', '1932-04-15 02:20:00.000', '2262-01-01 13:14:15.016');
--| t	addMonths(t, 1)	subtractMonths(t, 25)
--| DateTime64(3, \'UTC\')	DateTime64(3, \'UTC\')	DateTime64(3, \'UTC\')
--| 1969-12-31 23:59:59.500	1970-01-31 23:59:59.500	1967-11-30 23:59:59.500
--| 1932-04-15 02:20:00.000	1932-05-15 02:20:00.000	1930-03-15 02:20:00.000
--| 2262-01-01 13:14:15.016	2262-02-01 13:14:15.016	2259-12-01 13:14:15.016

-- case addDays_2
SELECT t, addDays(t, 1), subtractDays(t, 25) FROM (SELECT toDateTime(arrayJoin([1710053999, 1710054000, 1730611800, 1730615400, 1730696399]), 'America/New_York') AS t);
--| t	addDays(t, 1)	subtractDays(t, 25)
--| DateTime(\'America/New_York\')	DateTime(\'America/New_York\')	DateTime(\'America/New_York\')
--| 2024-03-10 01:59:59	2024-03-11 01:59:59	2024-02-14 01:59:59
--| 2024-03-10 03:00:00	2024-03-11 03:00:00	2024-02-14 03:00:00
--| 2024-11-03 01:30:00	2024-11-04 01:30:00	2024-10-09 01:30:00
--| 2024-11-03 01:30:00	2024-11-04 01:30:00	2024-10-09 01:30:00
--| 2024-11-03 23:59:59	2024-11-04 23:59:59	2024-10-09 23:59:59

-- case addDays_3
SELECT t, addDays(t, 1), subtractDays(t, 25) FROM values('t DateTime64(3, \'UTC\')', '1969-12-31 23:59:59.500', '1932-04-15 02:20:00.000', '2262-01-01 13:14:15.016');
--| t	addDays(t, 1)	subtractDays(t, 25)
--| DateTime64(3, \'UTC\')	DateTime64(3, \'UTC\')	DateTime64(3, \'UTC\')
--| 1969-12-31 23:59:59.500	1970-01-01 23:59:59.500	1969-12-06 23:59:59.500
--| 1932-04-15 02:20:00.000	1932-04-16 02:20:00.000	1932-03-21 02:20:00.000
--| 2262-01-01 13:14:15.016	2262-01-02 13:14:15.016	2261-12-07 13:14:15.016

-- case addHours_1
SELECT t, addHours(t, 1), subtractHours(t, 25) FROM (SELECT toDateTime(arrayJoin([1710053999, 1710054000, 1730611800, 1730615400, 1730696399]), 'America/New_York') AS t);
--| t	addHours(t, 1)	subtractHours(t, 25)
--| DateTime(\'America/New_York\')	DateTime(\'America/New_York\')	DateTime(\'America/New_York\')
--| 2024-03-10 01:59:59	2024-03-10 03:59:59	2024-03-09 00:59:59
--| 2024-03-10 03:00:00	2024-03-10 04:00:00	2024-03-09 01:00:00
--| 2024-11-03 01:30:00	2024-11-03 01:30:00	2024-11-02 00:30:00
--| 2024-11-03 01:30:00	2024-11-03 02:30:00	2024-11-02 01:30:00
--| 2024-11-03 23:59:59	2024-11-04 00:59:59	2024-11-02 23:59:59

-- case addHours_2
SELECT t, addHours(t, 1), subtractHours(t, 25) FROM values('t DateTime64(3, \'UTC\')', '1969-12-31 23:59:59.500', '1932-04-15 02:20:00.000', '2262-01-01 13:14:15.016');
--| t	addHours(t, 1)	subtractHours(t, 25)
--| DateTime64(3, \'UTC\')	DateTime64(3, \'UTC\')	DateTime64(3, \'UTC\')
--| 1969-12-31 23:59:59.500	1970-01-01 00:59:59.500	1969-12-30 22:59:59.500
--| 1932-04-15 02:20:00.000	1932-04-15 03:20:00.000	1932-04-14 01:20:00.000
--| 2262-01-01 13:14:15.016	2262-01-01 14:14:15.016	2261-12-31 12:14:15.016

-- case addMinutes_1
SELECT t, addMinutes(t, 1), subtractMinutes(t, 25) FROM (SELECT toDateTime(arrayJoin([1710053999, 1710054000, 1730611800, 1730615400, 1730696399]), 'America/New_York') AS t);
--| t	addMinutes(t, 1)	subtractMinutes(t, 25)
--| DateTime(\'America/New_York\')	DateTime(\'America/New_York\')	DateTime(\'America/New_York\')
--| 2024-03-10 01:59:59	2024-03-10 03:00:59	2024-03-10 01:34:59
--| 2024-03-10 03:00:00	2024-03-10 03:01:00	2024-03-10 01:35:00
--| 2024-11-03 01:30:00	2024-11-03 01:31:00	2024-11-03 01:05:00
--| 2024-11-03 01:30:00	2024-11-03 01:31:00	2024-11-03 01:05:00
--| 2024-11-03 23:59:59	2024-11-04 00:00:59	2024-11-03 23:34:59

-- case addSeconds_1
SELECT t, addSeconds(t, 1), subtractSeconds(t, 25) FROM (SELECT toDateTime(arrayJoin([1710053999, 1710054000, 1730611800, 1730615400, 1730696399]), 'America/New_York') AS t);
--| t	addSeconds(t, 1)	subtractSeconds(t, 25)
--| DateTime(\'America/New_York\')	DateTime(\'America/New_York\')	DateTime(\'America/New_York\')
--| 2024-03-10 01:59:59	2024-03-10 03:00:00	2024-03-10 01:59:34
--| 2024-03-10 03:00:00	2024-03-10 03:00:01	2024-03-10 01:59:35
--| 2024-11-03 01:30:00	2024-11-03 01:30:01	2024-11-03 01:29:35
--| 2024-11-03 01:30:00	2024-11-03 01:30:01	2024-11-03 01:29:35
--| 2024-11-03 23:59:59	2024-11-04 00:00:00	2024-11-03 23:59:34

-- case addSeconds_2
SELECT t, addSeconds(t, 1), subtractSeconds(t, 25) FROM values('t DateTime64(3, \'UTC\')', '1969-12-31 23:59:59.500', '1932-04-15 02:20:00.000', '2262-01-01 13:14:15.016');
--| t	addSeconds(t, 1)	subtractSeconds(t, 25)
--| DateTime64(3, \'UTC\')	DateTime64(3, \'UTC\')	DateTime64(3, \'UTC\')
--| 1969-12-31 23:59:59.500	1970-01-01 00:00:00.500	1969-12-31 23:59:34.500
--| 1932-04-15 02:20:00.000	1932-04-15 02:20:01.000	1932-04-15 02:19:35.000
--| 2262-01-01 13:14:15.016	2262-01-01 13:14:16.016	2262-01-01 13:13:50.016

-- case addQuarters_2
SELECT t, addQuarters(t, 5), subtractQuarters(t, 1) FROM values('t DateTime64(6, \'Europe/Berlin\')', '2023-03-26 03:00:00.000001', '2022-12-31 23:59:59.999999', '2015-06-15 08:17:45.123456');
--| t	addQuarters(t, 5)	subtractQuarters(t, 1)
--| DateTime64(6, \'Europe/Berlin\')	DateTime64(6, \'Europe/Berlin\')	DateTime64(6, \'Europe/Berlin\')
--| 2023-03-26 03:00:00.000001	2024-06-26 03:00:00.000001	2022-12-26 03:00:00.000001
--| 2022-12-31 23:59:59.999999	2024-03-31 23:59:59.999999	2022-09-30 23:59:59.999999
--| 2015-06-15 08:17:45.123456	2016-09-15 08:17:45.123456	2015-03-15 08:17:45.123456

-- case addWeeks_2
SELECT t, addWeeks(t, 5), subtractWeeks(t, 1) FROM values('t DateTime64(6, \'Europe/Berlin\')', '2023-03-26 03:00:00.000001', '2022-12-31 23:59:59.999999', '2015-06-15 08:17:45.123456');
--| t	addWeeks(t, 5)	subtractWeeks(t, 1)
--| DateTime64(6, \'Europe/Berlin\')	DateTime64(6, \'Europe/Berlin\')	DateTime64(6, \'Europe/Berlin\')
--| 2023-03-26 03:00:00.000001	2023-04-30 03:00:00.000001	2023-03-19 03:00:00.000001
--| 2022-12-31 23:59:59.999999	2023-02-04 23:59:59.999999	2022-12-24 23:59:59.999999
--| 2015-06-15 08:17:45.123456	2015-07-20 08:17:45.123456	2015-06-08 08:17:45.123456

-- case addMonths_5
SELECT number, addMonths(toDate('2023-10-31'), number), subtractDays(toDate('2024-03-02'), number) FROM numbers(6);
--| number	addMonths(toDate(\'2023-10-31\'), number)	subtractDays(toDate(\'2024-03-02\'), number)
--| UInt64	Date	Date
--| 0	2023-10-31	2024-03-02
--| 1	2023-11-30	2024-03-01
--| 2	2023-12-31	2024-02-29
--| 3	2024-01-31	2024-02-28
--| 4	2024-02-29	2024-02-27
--| 5	2024-03-31	2024-02-26

-- case addDays_4
SELECT addDays('2024-02-28', 2), addMonths('2024-01-31 10:00:00', 1);
--| addDays(\'2024-02-28\', 2)	addMonths(\'2024-01-31 10:00:00\', 1)
--| DateTime64(3)	DateTime64(3)
--| 2024-03-01 00:00:00.000	2024-02-29 10:00:00.000

-- case addMilliseconds_1
SELECT t, addMilliseconds(t, 1001), subtractMilliseconds(t, 1) FROM values('t DateTime64(3, \'UTC\')', '2022-12-31 23:59:59.999', '2001-01-01 00:00:00.000');
--| t	addMilliseconds(t, 1001)	subtractMilliseconds(t, 1)
--| DateTime64(3, \'UTC\')	DateTime64(3, \'UTC\')	DateTime64(3, \'UTC\')
--| 2022-12-31 23:59:59.999	2023-01-01 00:00:01.000	2022-12-31 23:59:59.998
--| 2001-01-01 00:00:00.000	2001-01-01 00:00:01.001	2000-12-31 23:59:59.999

-- case addMicroseconds_1
SELECT t, addMicroseconds(t, 1001), subtractMicroseconds(t, 1) FROM values('t DateTime64(3, \'UTC\')', '2022-12-31 23:59:59.999', '2001-01-01 00:00:00.000');
--| t	addMicroseconds(t, 1001)	subtractMicroseconds(t, 1)
--| DateTime64(3, \'UTC\')	DateTime64(6, \'UTC\')	DateTime64(6, \'UTC\')
--| 2022-12-31 23:59:59.999	2023-01-01 00:00:00.000001	2022-12-31 23:59:59.998999
--| 2001-01-01 00:00:00.000	2001-01-01 00:00:00.001001	2000-12-31 23:59:59.999999

-- case addNanoseconds_1
SELECT t, addNanoseconds(t, 1001), subtractNanoseconds(t, 1) FROM values('t DateTime64(3, \'UTC\')', '2022-12-31 23:59:59.999', '2001-01-01 00:00:00.000');
--| t	addNanoseconds(t, 1001)	subtractNanoseconds(t, 1)
--| DateTime64(3, \'UTC\')	DateTime64(9, \'UTC\')	DateTime64(9, \'UTC\')
--| 2022-12-31 23:59:59.999	2022-12-31 23:59:59.999001001	2022-12-31 23:59:59.998999999
--| 2001-01-01 00:00:00.000	2001-01-01 00:00:00.000001001	2000-12-31 23:59:59.999999999

-- case plus_interval_1
SELECT t, t + INTERVAL 1 DAY, t + INTERVAL 24 HOUR, t - INTERVAL 1 MONTH FROM (SELECT toDateTime(arrayJoin([1710053999, 1710054000, 1730611800, 1730615400, 1730696399]), 'America/New_York') AS t);
--| t	plus(t, toIntervalDay(1))	plus(t, toIntervalHour(24))	minus(t, toIntervalMonth(1))
--| DateTime(\'America/New_York\')	DateTime(\'America/New_York\')	DateTime(\'America/New_York\')	DateTime(\'America/New_York\')
--| 2024-03-10 01:59:59	2024-03-11 01:59:59	2024-03-11 02:59:59	2024-02-10 01:59:59
--| 2024-03-10 03:00:00	2024-03-11 03:00:00	2024-03-11 03:00:00	2024-02-10 03:00:00
--| 2024-11-03 01:30:00	2024-11-04 01:30:00	2024-11-04 00:30:00	2024-10-03 01:30:00
--| 2024-11-03 01:30:00	2024-11-04 01:30:00	2024-11-04 01:30:00	2024-10-03 01:30:00
--| 2024-11-03 23:59:59	2024-11-04 23:59:59	2024-11-04 23:59:59	2024-10-03 23:59:59

-- case addDate_1
SELECT t, addDate(t, INTERVAL 3 MONTH), subDate(t, INTERVAL 10 DAY) FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	addDate(t, toIntervalMonth(3))	subDate(t, toIntervalDay(10))
--| Date	Date	Date
--| 2024-02-29	2024-05-29	2024-02-19
--| 2021-01-03	2021-04-03	2020-12-24
--| 2018-12-31	2019-03-31	2018-12-21
--| 2000-10-15	2001-01-15	2000-10-05
--| 2100-03-01	2100-06-01	2100-02-19
--| 1972-01-01	1972-04-01	1971-12-22

-- case dateAdd_1
SELECT t, dateAdd(MONTH, 2, t) AS a, dateAdd(t, INTERVAL 9 DAY) AS b FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	a	b
--| Date	Date	Date
--| 2024-02-29	2024-04-29	2024-03-09
--| 2021-01-03	2021-03-03	2021-01-12
--| 2018-12-31	2019-02-28	2019-01-09
--| 2000-10-15	2000-12-15	2000-10-24
--| 2100-03-01	2100-05-01	2100-03-10
--| 1972-01-01	1972-03-01	1972-01-10

-- case date_add_1
SELECT t, date_add(MONTH, 2, t) AS a, date_add(t, INTERVAL 9 DAY) AS b FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	a	b
--| Date	Date	Date
--| 2024-02-29	2024-04-29	2024-03-09
--| 2021-01-03	2021-03-03	2021-01-12
--| 2018-12-31	2019-02-28	2019-01-09
--| 2000-10-15	2000-12-15	2000-10-24
--| 2100-03-01	2100-05-01	2100-03-10
--| 1972-01-01	1972-03-01	1972-01-10

-- case dateSub_1
SELECT t, dateSub(MONTH, 2, t) AS a, dateSub(t, INTERVAL 9 DAY) AS b FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	a	b
--| Date	Date	Date
--| 2024-02-29	2023-12-29	2024-02-20
--| 2021-01-03	2020-11-03	2020-12-25
--| 2018-12-31	2018-10-31	2018-12-22
--| 2000-10-15	2000-08-15	2000-10-06
--| 2100-03-01	2100-01-01	2100-02-20
--| 1972-01-01	1971-11-01	1971-12-23

-- case date_sub_1
SELECT t, date_sub(MONTH, 2, t) AS a, date_sub(t, INTERVAL 9 DAY) AS b FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	a	b
--| Date	Date	Date
--| 2024-02-29	2023-12-29	2024-02-20
--| 2021-01-03	2020-11-03	2020-12-25
--| 2018-12-31	2018-10-31	2018-12-22
--| 2000-10-15	2000-08-15	2000-10-06
--| 2100-03-01	2100-01-01	2100-02-20
--| 1972-01-01	1971-11-01	1971-12-23

-- case timestampAdd_1
SELECT t, timestampAdd(t, INTERVAL 90 MINUTE) AS r FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	r
--| DateTime	DateTime
--| 2024-02-29 23:59:59	2024-03-01 01:29:59
--| 2021-01-03 00:00:00	2021-01-03 01:30:00
--| 1999-08-17 12:34:56	1999-08-17 14:04:56
--| 2099-12-31 07:44:30	2099-12-31 09:14:30

-- case timestamp_add_1
SELECT t, timestamp_add(t, INTERVAL 90 MINUTE) AS r FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	r
--| DateTime	DateTime
--| 2024-02-29 23:59:59	2024-03-01 01:29:59
--| 2021-01-03 00:00:00	2021-01-03 01:30:00
--| 1999-08-17 12:34:56	1999-08-17 14:04:56
--| 2099-12-31 07:44:30	2099-12-31 09:14:30

-- case timeStampAdd_1
SELECT t, timeStampAdd(t, INTERVAL 90 MINUTE) AS r FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	r
--| DateTime	DateTime
--| 2024-02-29 23:59:59	2024-03-01 01:29:59
--| 2021-01-03 00:00:00	2021-01-03 01:30:00
--| 1999-08-17 12:34:56	1999-08-17 14:04:56
--| 2099-12-31 07:44:30	2099-12-31 09:14:30

-- case timestampSub_1
SELECT t, timestampSub(t, INTERVAL 90 MINUTE) AS r FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	r
--| DateTime	DateTime
--| 2024-02-29 23:59:59	2024-02-29 22:29:59
--| 2021-01-03 00:00:00	2021-01-02 22:30:00
--| 1999-08-17 12:34:56	1999-08-17 11:04:56
--| 2099-12-31 07:44:30	2099-12-31 06:14:30

-- case timestamp_sub_1
SELECT t, timestamp_sub(t, INTERVAL 90 MINUTE) AS r FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	r
--| DateTime	DateTime
--| 2024-02-29 23:59:59	2024-02-29 22:29:59
--| 2021-01-03 00:00:00	2021-01-02 22:30:00
--| 1999-08-17 12:34:56	1999-08-17 11:04:56
--| 2099-12-31 07:44:30	2099-12-31 06:14:30

-- case timeStampSub_1
SELECT t, timeStampSub(t, INTERVAL 90 MINUTE) AS r FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	r
--| DateTime	DateTime
--| 2024-02-29 23:59:59	2024-02-29 22:29:59
--| 2021-01-03 00:00:00	2021-01-02 22:30:00
--| 1999-08-17 12:34:56	1999-08-17 11:04:56
--| 2099-12-31 07:44:30	2099-12-31 06:14:30

-- case age_1
SELECT a, b, age('year', a, b), age('quarter', a, b), age('month', a, b) FROM values('a DateTime, b DateTime', ('2021-12-31 23:59:59', '2022-01-01 00:00:00'), ('2020-02-29 12:00:00', '2021-02-28 12:00:00'), ('2022-05-15 10:30:00', '2019-11-20 18:45:10'), ('2023-01-01 00:00:00', '2023-01-01 00:00:00'));
--| a	b	age(\'year\', a, b)	age(\'quarter\', a, b)	age(\'month\', a, b)
--| DateTime	DateTime	Int64	Int64	Int64
--| 2021-12-31 23:59:59	2022-01-01 00:00:00	0	0	0
--| 2020-02-29 12:00:00	2021-02-28 12:00:00	0	3	11
--| 2022-05-15 10:30:00	2019-11-20 18:45:10	-2	-9	-29
--| 2023-01-01 00:00:00	2023-01-01 00:00:00	0	0	0

-- case dateDiff_2
SELECT number, dateDiff('week', toDate('2024-01-05'), toDate('2024-01-05') + number * 2) FROM numbers(8);
--| number	dateDiff(\'week\', toDate(\'2024-01-05\'), plus(toDate(\'2024-01-05\'), multiply(number, 2)))
--| UInt64	Int64
--| 0	0
--| 1	0
--| 2	1
--| 3	1
--| 4	1
--| 5	2
--| 6	2
--| 7	2

-- case dateDiff_3
SELECT a, b, dateDiff('day', a, b), dateDiff('hour', a, b), dateDiff('minute', a, b), dateDiff('second', a, b) FROM values('a DateTime, b DateTime', ('2021-12-31 23:59:59', '2022-01-01 00:00:00'), ('2020-02-29 12:00:00', '2021-02-28 12:00:00'), ('2022-05-15 10:30:00', '2019-11-20 18:45:10'), ('2023-01-01 00:00:00', '2023-01-01 00:00:00'));
--| a	b	dateDiff(\'day\', a, b)	dateDiff(\'hour\', a, b)	dateDiff(\'minute\', a, b)	dateDiff(\'second\', a, b)
--| DateTime	DateTime	Int64	Int64	Int64	Int64
--| 2021-12-31 23:59:59	2022-01-01 00:00:00	1	1	1	1
--| 2020-02-29 12:00:00	2021-02-28 12:00:00	365	8760	525600	31536000
--| 2022-05-15 10:30:00	2019-11-20 18:45:10	-907	-21760	-1305585	-78335090
--| 2023-01-01 00:00:00	2023-01-01 00:00:00	0	0	0	0

-- case age_3
SELECT a, b, age('day', a, b), age('hour', a, b), age('minute', a, b), age('second', a, b) FROM values('a DateTime, b DateTime', ('2021-12-31 23:59:59', '2022-01-01 00:00:00'), ('2020-02-29 12:00:00', '2021-02-28 12:00:00'), ('2022-05-15 10:30:00', '2019-11-20 18:45:10'), ('2023-01-01 00:00:00', '2023-01-01 00:00:00'));
--| a	b	age(\'day\', a, b)	age(\'hour\', a, b)	age(\'minute\', a, b)	age(\'second\', a, b)
--| DateTime	DateTime	Int64	Int64	Int64	Int64
--| 2021-12-31 23:59:59	2022-01-01 00:00:00	0	0	0	1
--| 2020-02-29 12:00:00	2021-02-28 12:00:00	365	8760	525600	31536000
--| 2022-05-15 10:30:00	2019-11-20 18:45:10	-906	-21759	-1305584	-78335090
--| 2023-01-01 00:00:00	2023-01-01 00:00:00	0	0	0	0

-- case dateDiff_4
SELECT t, dateDiff('millisecond', t, toDateTime64('2023-01-01 00:00:00', 3, 'Europe/Berlin')), dateDiff('microsecond', t, toDateTime64('2023-01-01 00:00:00', 3, 'Europe/Berlin')) FROM values('t DateTime64(6, \'Europe/Berlin\')', '2023-03-26 03:00:00.000001', '2022-12-31 23:59:59.999999', '2015-06-15 08:17:45.123456');
--| t	dateDiff(\'millisecond\', t, toDateTime64(\'2023-01-01 00:00:00\', 3, \'Europe/Berlin\'))	dateDiff(\'microsecond\', t, toDateTime64(\'2023-01-01 00:00:00\', 3, \'Europe/Berlin\'))
--| DateTime64(6, \'Europe/Berlin\')	Int64	Int64
--| 2023-03-26 03:00:00.000001	-7264800000	-7264800000001
--| 2022-12-31 23:59:59.999999	1	1
--| 2015-06-15 08:17:45.123456	238178534877	238178534876544

-- case age_4
SELECT t, age('millisecond', t, toDateTime64('2023-01-01 00:00:00', 3, 'Europe/Berlin')), age('microsecond', t, toDateTime64('2023-01-01 00:00:00', 3, 'Europe/Berlin')) FROM values('t DateTime64(6, \'Europe/Berlin\')', '2023-03-26 03:00:00.000001', '2022-12-31 23:59:59.999999', '2015-06-15 08:17:45.123456');
--| t	age(\'millisecond\', t, toDateTime64(\'2023-01-01 00:00:00\', 3, \'Europe/Berlin\'))	age(\'microsecond\', t, toDateTime64(\'2023-01-01 00:00:00\', 3, \'Europe/Berlin\'))
--| DateTime64(6, \'Europe/Berlin\')	Int64	Int64
--| 2023-03-26 03:00:00.000001	-7264800000	-7264800000001
--| 2022-12-31 23:59:59.999999	0	1
--| 2015-06-15 08:17:45.123456	238178534876	238178534876544

-- case dateDiff_5
SELECT t, dateDiff('day', t, toDate('2000-01-01')), dateDiff('month', t, toDate('2000-01-01')), dateDiff('year', t, toDate('2000-01-01')) FROM values('t Date32', '1900-03-01', '1969-12-31', '2024-12-30', '2250-07-31');
--| t	dateDiff(\'day\', t, toDate(\'2000-01-01\'))	dateDiff(\'month\', t, toDate(\'2000-01-01\'))	dateDiff(\'year\', t, toDate(\'2000-01-01\'))
--| Date32	Int64	Int64	Int64
--| 1900-03-01	36465	1198	100
--| 1969-12-31	10958	361	31
--| 2024-12-30	-9130	-299	-24
--| 2250-07-31	-91522	-3006	-250

-- case age_5
SELECT t, age('day', t, toDate('2000-01-01')), age('month', t, toDate('2000-01-01')), age('year', t, toDate('2000-01-01')) FROM values('t Date32', '1900-03-01', '1969-12-31', '2024-12-30', '2250-07-31');
--| t	age(\'day\', t, toDate(\'2000-01-01\'))	age(\'month\', t, toDate(\'2000-01-01\'))	age(\'year\', t, toDate(\'2000-01-01\'))
--| Date32	Int64	Int64	Int64
--| 1900-03-01	36465	1198	99
--| 1969-12-31	10958	360	30
--| 2024-12-30	-9130	-299	-24
--| 2250-07-31	-91522	-3006	-250

-- case dateDiff_keyword_unit_1
SELECT a, b, dateDiff(DAY, a, b) AS r, timeDiff(a, b) FROM values('a DateTime, b DateTime', ('2021-12-31 23:59:59', '2022-01-01 00:00:00'), ('2020-02-29 12:00:00', '2021-02-28 12:00:00'), ('2022-05-15 10:30:00', '2019-11-20 18:45:10'), ('2023-01-01 00:00:00', '2023-01-01 00:00:00'));
--| a	b	r	timeDiff(a, b)
--| DateTime	DateTime	Int64	Int64
--| 2021-12-31 23:59:59	2022-01-01 00:00:00	1	1
--| 2020-02-29 12:00:00	2021-02-28 12:00:00	365	31536000
--| 2022-05-15 10:30:00	2019-11-20 18:45:10	-907	-78335090
--| 2023-01-01 00:00:00	2023-01-01 00:00:00	0	0

-- case timeSlots_2
SELECT t, timeSlots(t, toUInt32(3700)), timeSlots(t, toUInt32(100), 60), timeSlots(t, toUInt32(0)) FROM (SELECT toDateTime(arrayJoin([1710053999, 1710054000, 1730611800, 1730615400, 1730696399]), 'America/New_York') AS t);
--| t	timeSlots(t, toUInt32(3700))	timeSlots(t, toUInt32(100), 60)	timeSlots(t, toUInt32(0))
--| DateTime(\'America/New_York\')	Array(DateTime(\'America/New_York\'))	Array(DateTime(\'America/New_York\'))	Array(DateTime(\'America/New_York\'))
--| 2024-03-10 01:59:59	['2024-03-10 01:30:00','2024-03-10 03:00:00','2024-03-10 03:30:00','2024-03-10 04:00:00']	['2024-03-10 01:59:00','2024-03-10 03:00:00','2024-03-10 03:01:00']	['2024-03-10 01:30:00']
--| 2024-03-10 03:00:00	['2024-03-10 03:00:00','2024-03-10 03:30:00','2024-03-10 04:00:00']	['2024-03-10 03:00:00','2024-03-10 03:01:00']	['2024-03-10 03:00:00']
--| 2024-11-03 01:30:00	['2024-11-03 01:30:00','2024-11-03 01:00:00','2024-11-03 01:30:00']	['2024-11-03 01:30:00','2024-11-03 01:31:00']	['2024-11-03 01:30:00']
--| 2024-11-03 01:30:00	['2024-11-03 01:30:00','2024-11-03 02:00:00','2024-11-03 02:30:00']	['2024-11-03 01:30:00','2024-11-03 01:31:00']	['2024-11-03 01:30:00']
--| 2024-11-03 23:59:59	['2024-11-03 23:30:00','2024-11-04 00:00:00','2024-11-04 00:30:00','2024-11-04 01:00:00']	['2024-11-03 23:59:00','2024-11-04 00:00:00','2024-11-04 00:01:00']	['2024-11-03 23:30:00']

-- case formatDateTime_1
SELECT t, formatDateTime(t, '%Y-%m-%d %H:%i:%S') FROM (SELECT toDateTime(arrayJoin([1704046500, 1709230499, 1625097599, 1293840000]), 'Asia/Kathmandu') AS t);
--| t	formatDateTime(t, \'%Y-%m-%d %H:%i:%S\')
--| DateTime(\'Asia/Kathmandu\')	String
--| 2024-01-01 00:00:00	2024-01-01 00:00:00
--| 2024-02-29 23:59:59	2024-02-29 23:59:59
--| 2021-07-01 05:44:59	2021-07-01 05:44:59
--| 2011-01-01 05:45:00	2011-01-01 05:45:00

-- case formatDateTime_3
SELECT t, formatDateTime(t, '%C %y %G %g %V %j') FROM (SELECT toDateTime(arrayJoin([1704046500, 1709230499, 1625097599, 1293840000]), 'Asia/Kathmandu') AS t);
--| t	formatDateTime(t, \'%C %y %G %g %V %j\')
--| DateTime(\'Asia/Kathmandu\')	String
--| 2024-01-01 00:00:00	20 24 2024 24 01 001
--| 2024-02-29 23:59:59	20 24 2024 24 09 060
--| 2021-07-01 05:44:59	20 21 2021 21 26 182
--| 2011-01-01 05:45:00	20 11 2010 10 52 001

-- case formatDateTime_6
SELECT t, formatDateTime(t, '%D %F %e %u %w') FROM values('t DateTime64(3, \'UTC\')', '1969-12-31 23:59:59.500', '1932-04-15 02:20:00.000', '2262-01-01 13:14:15.016');
--| t	formatDateTime(t, \'%D %F %e %u %w\')
--| DateTime64(3, \'UTC\')	String
--| 1969-12-31 23:59:59.500	12/31/69 1969-12-31 31 3 3
--| 1932-04-15 02:20:00.000	04/15/32 1932-04-15 15 5 5
--| 2262-01-01 13:14:15.016	01/01/62 2262-01-01 1 3 3

-- case formatDateTime_8
SELECT t, formatDateTime(t, '%I %p %R %T %h %k %l %r') FROM values('t DateTime64(3, \'UTC\')', '1969-12-31 23:59:59.500', '1932-04-15 02:20:00.000', '2262-01-01 13:14:15.016');
--| t	formatDateTime(t, \'%I %p %R %T %h %k %l %r\')
--| DateTime64(3, \'UTC\')	String
--| 1969-12-31 23:59:59.500	11 PM 23:59 23:59:59 11 23 11 11:59 PM
--| 1932-04-15 02:20:00.000	02 AM 02:20 02:20:00 02 02 02 02:20 AM
--| 2262-01-01 13:14:15.016	01 PM 13:14 13:14:15 01 13 01 01:14 PM

-- case formatDateTime_9
SELECT t, formatDateTime(t, '%a %b %W %M %c %Q') FROM (SELECT toDateTime(arrayJoin([1704046500, 1709230499, 1625097599, 1293840000]), 'Asia/Kathmandu') AS t);
--| t	formatDateTime(t, \'%a %b %W %M %c %Q\')
--| DateTime(\'Asia/Kathmandu\')	String
--| 2024-01-01 00:00:00	Mon Jan Monday January 01 1
--| 2024-02-29 23:59:59	Thu Feb Thursday February 02 1
--| 2021-07-01 05:44:59	Thu Jul Thursday July 07 3
--| 2011-01-01 05:45:00	Sat Jan Saturday January 01 1

-- case formatDateTime_10
SELECT t, formatDateTime(t, '%a %b %W %M %c %Q') FROM values('t DateTime64(3, \'UTC\')', '1969-12-31 23:59:59.500', '1932-04-15 02:20:00.000', '2262-01-01 13:14:15.016');
--| t	formatDateTime(t, \'%a %b %W %M %c %Q\')
--| DateTime64(3, \'UTC\')	String
--| 1969-12-31 23:59:59.500	Wed Dec Wednesday December 12 4
--| 1932-04-15 02:20:00.000	Fri Apr Friday April 04 2
--| 2262-01-01 13:14:15.016	Wed Jan Wednesday January 01 1

-- case formatDateTime_11
SELECT t, formatDateTime(t, '%z %s %f %% %n%t') FROM (SELECT toDateTime(arrayJoin([1704046500, 1709230499, 1625097599, 1293840000]), 'Asia/Kathmandu') AS t);
--| t	formatDateTime(t, \'%z %s %f %% %n%t\')
--| DateTime(\'Asia/Kathmandu\')	String
--| 2024-01-01 00:00:00	+0545 00 000000 % \n\t
--| 2024-02-29 23:59:59	+0545 59 000000 % \n\t
--| 2021-07-01 05:44:59	+0545 59 000000 % \n\t
--| 2011-01-01 05:45:00	+0545 00 000000 % \n\t

-- case formatDateTime_13
SELECT t, formatDateTime(t, '%d/%m/%Y %T'), formatDateTime(t, ''), formatDateTime(t, '年%Y') FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	formatDateTime(t, \'%d/%m/%Y %T\')	formatDateTime(t, \'\')	formatDateTime(t, \'年%Y\')
--| Date	String	String	String
--| 2024-02-29	29/02/2024 00:00:00		年2024
--| 2021-01-03	03/01/2021 00:00:00		年2021
--| 2018-12-31	31/12/2018 00:00:00		年2018
--| 2000-10-15	15/10/2000 00:00:00		年2000
--| 2100-03-01	01/03/2100 00:00:00		年2100
--| 1972-01-01	01/01/1972 00:00:00		年1972

-- case formatDateTime_14
SELECT t, formatDateTime(t, '%d/%m/%Y %T'), formatDateTime(t, ''), formatDateTime(t, '年%Y') FROM values('t Date32', '1900-03-01', '1969-12-31', '2024-12-30', '2250-07-31');
--| t	formatDateTime(t, \'%d/%m/%Y %T\')	formatDateTime(t, \'\')	formatDateTime(t, \'年%Y\')
--| Date32	String	String	String
--| 1900-03-01	01/03/1900 00:00:00		年1900
--| 1969-12-31	31/12/1969 00:00:00		年1969
--| 2024-12-30	30/12/2024 00:00:00		年2024
--| 2250-07-31	31/07/2250 00:00:00		年2250

-- case formatDateTime_15
SELECT t, formatDateTime(t, '%F %T %z'), formatDateTime(t, '%F %R', 'Asia/Tehran') FROM (SELECT toDateTime(arrayJoin([1710053999, 1710054000, 1730611800, 1730615400, 1730696399]), 'America/New_York') AS t);
--| t	formatDateTime(t, \'%F %T %z\')	formatDateTime(t, \'%F %R\', \'Asia/Tehran\')
--| DateTime(\'America/New_York\')	String	String
--| 2024-03-10 01:59:59	2024-03-10 01:59:59 -0500	2024-03-10 10:29
--| 2024-03-10 03:00:00	2024-03-10 03:00:00 -0400	2024-03-10 10:30
--| 2024-11-03 01:30:00	2024-11-03 01:30:00 -0400	2024-11-03 09:00
--| 2024-11-03 01:30:00	2024-11-03 01:30:00 -0500	2024-11-03 10:00
--| 2024-11-03 23:59:59	2024-11-03 23:59:59 -0500	2024-11-04 08:29

-- case formatDateTime_16
SELECT t, formatDateTime(t, '%H:%M') FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30') SETTINGS formatdatetime_parsedatetime_m_is_month_name = 0;
--| t	formatDateTime(t, \'%H:%M\')
--| DateTime	String
--| 2024-02-29 23:59:59	23:59
--| 2021-01-03 00:00:00	00:00
--| 1999-08-17 12:34:56	12:34
--| 2099-12-31 07:44:30	07:44

-- case formatDateTimeInJodaSyntax_1
SELECT t, formatDateTimeInJodaSyntax(t, 'yyyy-MM-dd HH:mm:ss.SSS') FROM values('t DateTime64(6, \'Europe/Berlin\')', '2023-03-26 03:00:00.000001', '2022-12-31 23:59:59.999999', '2015-06-15 08:17:45.123456');
--| t	formatDateTimeInJodaSyntax(t, \'yyyy-MM-dd HH:mm:ss.SSS\')
--| DateTime64(6, \'Europe/Berlin\')	String
--| 2023-03-26 03:00:00.000001	2023-03-26 03:00:00.000
--| 2022-12-31 23:59:59.999999	2022-12-31 23:59:59.999
--| 2015-06-15 08:17:45.123456	2015-06-15 08:17:45.123

-- case formatDateTimeInJodaSyntax_3
SELECT t, formatDateTimeInJodaSyntax(t, 'EEEE MMMM D e') FROM values('t DateTime64(6, \'Europe/Berlin\')', '2023-03-26 03:00:00.000001', '2022-12-31 23:59:59.999999', '2015-06-15 08:17:45.123456');
--| t	formatDateTimeInJodaSyntax(t, \'EEEE MMMM D e\')
--| DateTime64(6, \'Europe/Berlin\')	String
--| 2023-03-26 03:00:00.000001	Sunday March 85 7
--| 2022-12-31 23:59:59.999999	Saturday December 365 6
--| 2015-06-15 08:17:45.123456	Monday June 166 1

-- case formatDateTimeInJodaSyntax_4
SELECT t, formatDateTimeInJodaSyntax(t, 'xxxx-ww \'at\' k K') FROM values('t DateTime64(6, \'Europe/Berlin\')', '2023-03-26 03:00:00.000001', '2022-12-31 23:59:59.999999', '2015-06-15 08:17:45.123456');
--| t	formatDateTimeInJodaSyntax(t, \'xxxx-ww \\\'at\\\' k K\')
--| DateTime64(6, \'Europe/Berlin\')	String
--| 2023-03-26 03:00:00.000001	2023-12 at 3 3
--| 2022-12-31 23:59:59.999999	2022-52 at 23 11
--| 2015-06-15 08:17:45.123456	2015-25 at 8 8

-- case FROM_UNIXTIME_1
SELECT x, FROM_UNIXTIME(x), FROM_UNIXTIME(x, '%Y/%m/%d %H:%i'), fromUnixTimestamp(x, '%T', 'Asia/Tokyo') FROM values('x UInt32', 0, 1500000000, 4000000000);
--| x	FROM_UNIXTIME(x)	FROM_UNIXTIME(x, \'%Y/%m/%d %H:%i\')	fromUnixTimestamp(x, \'%T\', \'Asia/Tokyo\')
--| UInt32	DateTime	String	String
--| 0	1970-01-01 00:00:00	1970/01/01 00:00	09:00:00
--| 1500000000	2017-07-14 02:40:00	2017/07/14 02:40	11:40:00
--| 4000000000	2096-10-02 07:06:40	2096/10/02 07:06	16:06:40

-- case fromUnixTimestamp_1
SELECT fromUnixTimestamp(1500000000), fromUnixTimestampInJodaSyntax(1500000000, 'yyyy.MM.dd HH', 'Europe/Oslo');
--| fromUnixTimestamp(1500000000)	fromUnixTimestampInJodaSyntax(1500000000, \'yyyy.MM.dd HH\', \'Europe/Oslo\')
--| DateTime	String
--| 2017-07-14 02:40:00	2017.07.14 04

-- case dateName_2
SELECT t, dateName('year', t), dateName('quarter', t), dateName('month', t), dateName('week', t), dateName('dayofyear', t), dateName('day', t), dateName('weekday', t), monthName(t) FROM (SELECT toDateTime(arrayJoin([1704046500, 1709230499, 1625097599, 1293840000]), 'Asia/Kathmandu') AS t);
--| t	dateName(\'year\', t)	dateName(\'quarter\', t)	dateName(\'month\', t)	dateName(\'week\', t)	dateName(\'dayofyear\', t)	dateName(\'day\', t)	dateName(\'weekday\', t)	monthName(t)
--| DateTime(\'Asia/Kathmandu\')	String	String	String	String	String	String	String	String
--| 2024-01-01 00:00:00	2024	1	January	1	1	1	Monday	January
--| 2024-02-29 23:59:59	2024	1	February	9	60	29	Thursday	February
--| 2021-07-01 05:44:59	2021	3	July	26	182	1	Thursday	July
--| 2011-01-01 05:45:00	2011	1	January	52	1	1	Saturday	January

-- case toModifiedJulianDay_1
SELECT s, toModifiedJulianDay(s), fromModifiedJulianDay(toModifiedJulianDay(s)) FROM values('s String', '1900-01-01', '1970-01-01', '2024-02-29', '0001-01-01', '9999-12-31', '1858-11-16');
--| s	toModifiedJulianDay(s)	fromModifiedJulianDay(toModifiedJulianDay(s))
--| String	Int32	String
--| 1900-01-01	15020	1900-01-01
--| 1970-01-01	40587	1970-01-01
--| 2024-02-29	60369	2024-02-29
--| 0001-01-01	-678575	0001-01-01
--| 9999-12-31	2973483	9999-12-31
--| 1858-11-16	-1	1858-11-16

-- case toModifiedJulianDayOrNull_1
SELECT s, toModifiedJulianDayOrNull(s) FROM values('s String', '2000-02-29', '1900-02-29', '2020-1-1', '', '2020-13-01');
--| s	toModifiedJulianDayOrNull(s)
--| String	Nullable(Int32)
--| 2000-02-29	51603
--| 1900-02-29	\N
--| 2020-1-1	\N
--| 	\N
--| 2020-13-01	\N

-- case fromModifiedJulianDayOrNull_1
SELECT x, fromModifiedJulianDayOrNull(x), fromModifiedJulianDay(toInt32(60000)) FROM values('x Int32', 0, -1, 51544, 3000000, -700000);
--| x	fromModifiedJulianDayOrNull(x)	fromModifiedJulianDay(toInt32(60000))
--| Int32	Nullable(String)	String
--| 0	1858-11-17	2023-02-25
--| -1	1858-11-16	2023-02-25
--| 51544	2000-01-01	2023-02-25
--| 3000000	\N	2023-02-25
--| -700000	\N	2023-02-25

-- case makeDate_1
SELECT y, m, d, makeDate(y, m, d), makeDate32(y, m, d) FROM values('y Int32, m Int32, d Int32', (2024, 2, 29), (1999, 12, 31), (2024, 13, 1), (2100, 1, 1));
--| y	m	d	makeDate(y, m, d)	makeDate32(y, m, d)
--| Int32	Int32	Int32	Date	Date32
--| 2024	2	29	2024-02-29	2024-02-29
--| 1999	12	31	1999-12-31	1999-12-31
--| 2024	13	1	1970-01-01	1970-01-01
--| 2100	1	1	2100-01-01	2100-01-01

-- case makeDate_2
SELECT makeDate(2024, 60), makeDate32(1920, 200), makeDateTime(2024, 3, 10, 9, 8, 7), makeDateTime(2024, 3, 10, 9, 8, 7, 'Asia/Tokyo'), makeDateTime64(1950, 3, 10, 9, 8, 7, 65, 4, 'UTC');
--| makeDate(2024, 60)	makeDate32(1920, 200)	makeDateTime(2024, 3, 10, 9, 8, 7)	makeDateTime(2024, 3, 10, 9, 8, 7, \'Asia/Tokyo\')	makeDateTime64(1950, 3, 10, 9, 8, 7, 65, 4, \'UTC\')
--| Date	Date32	DateTime	DateTime(\'Asia/Tokyo\')	DateTime64(4, \'UTC\')
--| 2024-02-29	1920-07-18	2024-03-10 09:08:07	2024-03-10 09:08:07	1950-03-10 09:08:07.0065

-- case YYYYMMDDToDate_1
SELECT YYYYMMDDToDate(20240229), YYYYMMDDToDate32(19311105), YYYYMMDDhhmmssToDateTime(20240229131415), YYYYMMDDhhmmssToDateTime64(19311105131415);
--| YYYYMMDDToDate(20240229)	YYYYMMDDToDate32(19311105)	YYYYMMDDhhmmssToDateTime(20240229131415)	YYYYMMDDhhmmssToDateTime64(19311105131415)
--| Date	Date32	DateTime	DateTime64(3)
--| 2024-02-29	1931-11-05	2024-02-29 13:14:15	1931-11-05 13:14:15.000

-- case changeYear_1
SELECT t, changeYear(t, 2012), changeMonth(t, 7), changeDay(t, 15) FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	changeYear(t, 2012)	changeMonth(t, 7)	changeDay(t, 15)
--| Date	Date	Date	Date
--| 2024-02-29	2012-02-29	2024-07-29	2024-02-15
--| 2021-01-03	2012-01-03	2021-07-03	2021-01-15
--| 2018-12-31	2012-12-31	2018-07-31	2018-12-15
--| 2000-10-15	2012-10-15	2000-07-15	2000-10-15
--| 2100-03-01	2012-03-01	2100-07-01	2100-03-15
--| 1972-01-01	2012-01-01	1972-07-01	1972-01-15

-- case changeHour_1
SELECT t, changeHour(t, 5), changeMinute(t, 0), changeSecond(t, 30) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	changeHour(t, 5)	changeMinute(t, 0)	changeSecond(t, 30)
--| DateTime	DateTime	DateTime	DateTime
--| 2024-02-29 23:59:59	2024-02-29 05:59:59	2024-02-29 23:00:59	2024-02-29 23:59:30
--| 2021-01-03 00:00:00	2021-01-03 05:00:00	2021-01-03 00:00:00	2021-01-03 00:00:30
--| 1999-08-17 12:34:56	1999-08-17 05:34:56	1999-08-17 12:00:56	1999-08-17 12:34:30
--| 2099-12-31 07:44:30	2099-12-31 05:44:30	2099-12-31 07:00:30	2099-12-31 07:44:30

-- case toDaysSinceYearZero_1
SELECT t, toDaysSinceYearZero(t), fromDaysSinceYearZero(toDaysSinceYearZero(t)), fromDaysSinceYearZero32(toDaysSinceYearZero(t) - 20000) FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	toDaysSinceYearZero(t)	fromDaysSinceYearZero(toDaysSinceYearZero(t))	fromDaysSinceYearZero32(minus(toDaysSinceYearZero(t), 20000))
--| Date	UInt32	Date	Date32
--| 2024-02-29	739310	2024-02-29	1969-05-28
--| 2021-01-03	738158	2021-01-03	1966-04-02
--| 2018-12-31	737424	2018-12-31	1964-03-29
--| 2000-10-15	730773	2000-10-15	1946-01-12
--| 2100-03-01	767069	2100-03-01	2045-05-28
--| 1972-01-01	720258	1972-01-01	1917-03-30

-- case toDaysInMonth_1
SELECT t, toDaysInMonth(t) FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	toDaysInMonth(t)
--| Date	UInt8
--| 2024-02-29	29
--| 2021-01-03	31
--| 2018-12-31	31
--| 2000-10-15	31
--| 2100-03-01	31
--| 1972-01-01	31

-- case toUTCTimestamp_1
SELECT t, toUTCTimestamp(t, 'Asia/Tokyo'), fromUTCTimestamp(t, 'America/Denver') FROM values('t DateTime', '2023-01-15 03:00:00', '2023-07-15 22:00:00');
--| t	toUTCTimestamp(t, \'Asia/Tokyo\')	fromUTCTimestamp(t, \'America/Denver\')
--| DateTime	DateTime	DateTime
--| 2023-01-15 03:00:00	2023-01-14 18:00:00	2023-01-14 20:00:00
--| 2023-07-15 22:00:00	2023-07-15 13:00:00	2023-07-15 16:00:00

-- case timestamp_1
SELECT timestamp('2022-04-05'), timestamp('2022-04-05 10:00:00', '02:30:00.5');
--| timestamp(\'2022-04-05\')	timestamp(\'2022-04-05 10:00:00\', \'02:30:00.5\')
--| DateTime64(6)	DateTime64(6)
--| 2022-04-05 00:00:00.000000	2022-04-05 12:30:00.500000

-- case now64_1
SELECT toTypeName(now64()), toTypeName(now64(6, 'UTC')), abs(dateDiff('second', now(), now64(9))) < 60 AS a;
--| toTypeName(now64())	toTypeName(now64(6, \'UTC\'))	a
--| String	String	UInt8
--| DateTime64(3)	DateTime64(6, \'UTC\')	1

-- case now_2
SELECT uniqExact(now()) AS n FROM numbers(1000);
--| n
--| UInt64
--| 1

-- case today_1
SELECT toTypeName(today()), toTypeName(yesterday()), today() - yesterday() AS a, today() = toDate(now()) AS b;
--| toTypeName(today())	toTypeName(yesterday())	a	b
--| String	String	Int32	UInt8
--| Date	Date	1	1

-- case UTCTimestamp_1
SELECT toTypeName(UTCTimestamp()) AS a, toTypeName(nowInBlock()) AS b;
--| a	b
--| String	String
--| DateTime(\'UTC\')	DateTime

-- case timezone_1
SELECT toTypeName(timezone()) AS a, timezone() = timezoneOf(now()) AS b, notEmpty(serverTimezone()) AS c;
--| a	b	c
--| String	UInt8	UInt8
--| String	1	1

-- case toYear_error_1
SELECT toYear(20240101);
--! 43

-- case toStartOfInterval_error_1
SELECT toStartOfInterval(toDateTime('2020-01-01 00:00:00'), INTERVAL 0 MINUTE);
--! 69

-- case dateDiff_error_1
SELECT dateDiff('fortnight', toDate('2020-01-01'), toDate('2020-02-01'));
--! 36

-- case toModifiedJulianDay_error_1
SELECT toModifiedJulianDay('2021-02-30');
--! 38

-- case formatDateTime_17
SELECT t, formatDateTime(t, '%e|%c|%k|%l') FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	formatDateTime(t, \'%e|%c|%k|%l\')
--| DateTime	String
--| 2024-02-29 23:59:59	29|02|23|11
--| 2021-01-03 00:00:00	3|01|00|12
--| 1999-08-17 12:34:56	17|08|12|12
--| 2099-12-31 07:44:30	31|12|07|07

-- case toStartOfFiveMinute_1
SELECT t, toStartOfFiveMinute(t, 'Pacific/Auckland') FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toStartOfFiveMinute(t, \'Pacific/Auckland\')
--| DateTime	DateTime(\'Pacific/Auckland\')
--| 2024-02-29 23:59:59	2024-03-01 12:55:00
--| 2021-01-03 00:00:00	2021-01-03 13:00:00
--| 1999-08-17 12:34:56	1999-08-18 00:30:00
--| 2099-12-31 07:44:30	2099-12-31 20:40:00

-- case toStartOfISOYear_1
SELECT t, toStartOfISOYear(t, 'Pacific/Auckland') FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toStartOfISOYear(t, \'Pacific/Auckland\')
--| DateTime	Date
--| 2024-02-29 23:59:59	2024-01-01
--| 2021-01-03 00:00:00	2019-12-30
--| 1999-08-17 12:34:56	1999-01-04
--| 2099-12-31 07:44:30	2098-12-29

-- case toStartOfQuarter_1
SELECT t, toStartOfQuarter(t, 'Pacific/Auckland') FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toStartOfQuarter(t, \'Pacific/Auckland\')
--| DateTime	Date
--| 2024-02-29 23:59:59	2024-01-01
--| 2021-01-03 00:00:00	2021-01-01
--| 1999-08-17 12:34:56	1999-07-01
--| 2099-12-31 07:44:30	2099-10-01

-- case toMonday_1
SELECT t, toMonday(t, 'Pacific/Auckland') FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	toMonday(t, \'Pacific/Auckland\')
--| DateTime	Date
--| 2024-02-29 23:59:59	2024-02-26
--| 2021-01-03 00:00:00	2020-12-28
--| 1999-08-17 12:34:56	1999-08-16
--| 2099-12-31 07:44:30	2099-12-28

-- case DATE_DIFF_alias_1
SELECT number, DATE_DIFF('week', toDate('2024-01-05'), toDate('2024-01-05') + number * 2) FROM numbers(8);
--| number	dateDiff(\'week\', toDate(\'2024-01-05\'), plus(toDate(\'2024-01-05\'), multiply(number, 2)))
--| UInt64	Int64
--| 0	0
--| 1	0
--| 2	1
--| 3	1
--| 4	1
--| 5	2
--| 6	2
--| 7	2

-- case DATE_FORMAT_alias_1
SELECT t, DATE_FORMAT(t, '%D %F %e %u %w') FROM (SELECT toDateTime(arrayJoin([1704046500, 1709230499, 1625097599, 1293840000]), 'Asia/Kathmandu') AS t);
--| t	DATE_FORMAT(t, \'%D %F %e %u %w\')
--| DateTime(\'Asia/Kathmandu\')	String
--| 2024-01-01 00:00:00	01/01/24 2024-01-01 1 1 1
--| 2024-02-29 23:59:59	02/29/24 2024-02-29 29 4 4
--| 2021-07-01 05:44:59	07/01/21 2021-07-01 1 4 4
--| 2011-01-01 05:45:00	01/01/11 2011-01-01 1 6 6

-- case DATE_TRUNC_alias_1
SELECT t, DATE_TRUNC('day', t, 'Asia/Tokyo'), DATE_TRUNC('MONTH', t), DATE_TRUNC('millisecond', t) FROM values('t DateTime64(6, \'Europe/Berlin\')', '2023-03-26 03:00:00.000001', '2022-12-31 23:59:59.999999', '2015-06-15 08:17:45.123456');
--| t	DATE_TRUNC(\'day\', t, \'Asia/Tokyo\')	DATE_TRUNC(\'MONTH\', t)	DATE_TRUNC(\'millisecond\', t)
--| DateTime64(6, \'Europe/Berlin\')	DateTime64(0, \'Asia/Tokyo\')	Date32	DateTime64(3, \'Europe/Berlin\')
--| 2023-03-26 03:00:00.000001	2023-03-26 00:00:00	2023-03-01	2023-03-26 03:00:00.000
--| 2022-12-31 23:59:59.999999	2023-01-01 00:00:00	2022-12-01	2022-12-31 23:59:59.999
--| 2015-06-15 08:17:45.123456	2015-06-15 00:00:00	2015-06-01	2015-06-15 08:17:45.123

-- case FROM_DAYS_alias_1
SELECT t, toDaysSinceYearZero(t), FROM_DAYS(toDaysSinceYearZero(t)), fromDaysSinceYearZero32(toDaysSinceYearZero(t) - 20000) FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	toDaysSinceYearZero(t)	FROM_DAYS(toDaysSinceYearZero(t))	fromDaysSinceYearZero32(minus(toDaysSinceYearZero(t), 20000))
--| Date	UInt32	Date	Date32
--| 2024-02-29	739310	2024-02-29	1969-05-28
--| 2021-01-03	738158	2021-01-03	1966-04-02
--| 2018-12-31	737424	2018-12-31	1964-03-29
--| 2000-10-15	730773	2000-10-15	1946-01-12
--| 2100-03-01	767069	2100-03-01	2045-05-28
--| 1972-01-01	720258	1972-01-01	1917-03-30

-- case LAST_DAY_alias_1
SELECT t, toStartOfMonth(t), LAST_DAY(t), toMonday(t) FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	toStartOfMonth(t)	LAST_DAY(t)	toMonday(t)
--| Date	Date	Date	Date
--| 2024-02-29	2024-02-01	2024-02-29	2024-02-26
--| 2021-01-03	2021-01-01	2021-01-31	2020-12-28
--| 2018-12-31	2018-12-01	2018-12-31	2018-12-31
--| 2000-10-15	2000-10-01	2000-10-31	2000-10-09
--| 2100-03-01	2100-03-01	2100-03-31	2100-03-01
--| 1972-01-01	1972-01-01	1972-01-31	1971-12-27

-- case MILLISECOND_alias_1
SELECT t, MILLISECOND(t) FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	MILLISECOND(t)
--| DateTime	UInt16
--| 2024-02-29 23:59:59	0
--| 2021-01-03 00:00:00	0
--| 1999-08-17 12:34:56	0
--| 2099-12-31 07:44:30	0

-- case TIMESTAMP_DIFF_alias_1
SELECT number, TIMESTAMP_DIFF('week', toDate('2024-01-05'), toDate('2024-01-05') + number * 2) FROM numbers(8);
--| number	dateDiff(\'week\', toDate(\'2024-01-05\'), plus(toDate(\'2024-01-05\'), multiply(number, 2)))
--| UInt64	Int64
--| 0	0
--| 1	0
--| 2	1
--| 3	1
--| 4	1
--| 5	2
--| 6	2
--| 7	2

-- case TO_DAYS_alias_1
SELECT t, TO_DAYS(t), fromDaysSinceYearZero(TO_DAYS(t)), fromDaysSinceYearZero32(TO_DAYS(t) - 20000) FROM values('t Date', '2024-02-29', '2021-01-03', '2018-12-31', '2000-10-15', '2100-03-01', '1972-01-01');
--| t	TO_DAYS(t)	fromDaysSinceYearZero(TO_DAYS(t))	fromDaysSinceYearZero32(minus(TO_DAYS(t), 20000))
--| Date	UInt32	Date	Date32
--| 2024-02-29	739310	2024-02-29	1969-05-28
--| 2021-01-03	738158	2021-01-03	1966-04-02
--| 2018-12-31	737424	2018-12-31	1964-03-29
--| 2000-10-15	730773	2000-10-15	1946-01-12
--| 2100-03-01	767069	2100-03-01	2045-05-28
--| 1972-01-01	720258	1972-01-01	1917-03-30

-- case UTC_timestamp_alias_1
SELECT toTypeName(UTC_timestamp()) AS a, toTypeName(nowInBlock()) AS b;
--| a	b
--| String	String
--| DateTime(\'UTC\')	DateTime

-- case curdate_alias_1
SELECT toTypeName(curdate()), toTypeName(yesterday()), curdate() - yesterday() AS a, curdate() = toDate(now()) AS b;
--| toTypeName(curdate())	toTypeName(yesterday())	a	b
--| String	String	Int32	UInt8
--| Date	Date	1	1

-- case current_date_alias_1
SELECT toTypeName(current_date()), toTypeName(yesterday()), current_date() - yesterday() AS a, current_date() = toDate(now()) AS b;
--| toTypeName(current_date())	toTypeName(yesterday())	a	b
--| String	String	Int32	UInt8
--| Date	Date	1	1

-- case current_timestamp_alias_1
SELECT uniqExact(current_timestamp()) AS n FROM numbers(1000);
--| n
--| UInt64
--| 1

-- case date_diff_alias_1
SELECT number, date_diff('week', toDate('2024-01-05'), toDate('2024-01-05') + number * 2) FROM numbers(8);
--| number	dateDiff(\'week\', toDate(\'2024-01-05\'), plus(toDate(\'2024-01-05\'), multiply(number, 2)))
--| UInt64	Int64
--| 0	0
--| 1	0
--| 2	1
--| 3	1
--| 4	1
--| 5	2
--| 6	2
--| 7	2

-- case from_utc_timestamp_alias_1
SELECT t, toUTCTimestamp(t, 'Asia/Tokyo'), from_utc_timestamp(t, 'America/Denver') FROM values('t DateTime', '2023-01-15 03:00:00', '2023-07-15 22:00:00');
--| t	toUTCTimestamp(t, \'Asia/Tokyo\')	from_utc_timestamp(t, \'America/Denver\')
--| DateTime	DateTime	DateTime
--| 2023-01-15 03:00:00	2023-01-14 18:00:00	2023-01-14 20:00:00
--| 2023-07-15 22:00:00	2023-07-15 13:00:00	2023-07-15 16:00:00

-- case serverTimeZone_alias_1
SELECT toTypeName(timezone()) AS a, timezone() = timezoneOf(now()) AS b, notEmpty(serverTimeZone()) AS c;
--| a	b	c
--| String	UInt8	UInt8
--| String	1	1

-- case timeZone_alias_1
SELECT toTypeName(timeZone()) AS a, timeZone() = timezoneOf(now()) AS b, notEmpty(serverTimezone()) AS c;
--| a	b	c
--| String	UInt8	UInt8
--| String	1	1

-- case timeZoneOf_alias_1
SELECT toTypeName(timeZone()) AS a, timeZone() = timeZoneOf(now()) AS b, notEmpty(serverTimezone()) AS c;
--| a	b	c
--| String	UInt8	UInt8
--| String	1	1

-- case timeZoneOffset_alias_1
SELECT t, toTimezone(t, 'UTC'), timeZoneOffset(t), timezoneOf(t) FROM (SELECT toDateTime(arrayJoin([1710053999, 1710054000, 1730611800, 1730615400, 1730696399]), 'America/New_York') AS t);
--| t	toTimezone(t, \'UTC\')	timeZoneOffset(t)	timezoneOf(t)
--| DateTime(\'America/New_York\')	DateTime(\'UTC\')	Int32	String
--| 2024-03-10 01:59:59	2024-03-10 06:59:59	-18000	America/New_York
--| 2024-03-10 03:00:00	2024-03-10 07:00:00	-14400	America/New_York
--| 2024-11-03 01:30:00	2024-11-03 05:30:00	-14400	America/New_York
--| 2024-11-03 01:30:00	2024-11-03 06:30:00	-18000	America/New_York
--| 2024-11-03 23:59:59	2024-11-04 04:59:59	-18000	America/New_York

-- case timestampDiff_alias_1
SELECT number, timestampDiff('week', toDate('2024-01-05'), toDate('2024-01-05') + number * 2) FROM numbers(8);
--| number	dateDiff(\'week\', toDate(\'2024-01-05\'), plus(toDate(\'2024-01-05\'), multiply(number, 2)))
--| UInt64	Int64
--| 0	0
--| 1	0
--| 2	1
--| 3	1
--| 4	1
--| 5	2
--| 6	2
--| 7	2

-- case to_utc_timestamp_alias_1
SELECT t, to_utc_timestamp(t, 'Asia/Tokyo'), fromUTCTimestamp(t, 'America/Denver') FROM values('t DateTime', '2023-01-15 03:00:00', '2023-07-15 22:00:00');
--| t	to_utc_timestamp(t, \'Asia/Tokyo\')	fromUTCTimestamp(t, \'America/Denver\')
--| DateTime	DateTime	DateTime
--| 2023-01-15 03:00:00	2023-01-14 18:00:00	2023-01-14 20:00:00
--| 2023-07-15 22:00:00	2023-07-15 13:00:00	2023-07-15 16:00:00

-- case week_alias_1
SELECT t, week(t, 3, 'Asia/Tokyo'), toYearWeek(t, 1, 'America/Lima'), toStartOfWeek(t, 1, 'America/Lima') FROM values('t DateTime', '2024-02-29 23:59:59', '2021-01-03 00:00:00', '1999-08-17 12:34:56', '2099-12-31 07:44:30');
--| t	week(t, 3, \'Asia/Tokyo\')	toYearWeek(t, 1, \'America/Lima\')	toStartOfWeek(t, 1, \'America/Lima\')
--| DateTime	UInt8	UInt32	Date
--| 2024-02-29 23:59:59	9	202409	2024-02-26
--| 2021-01-03 00:00:00	53	202053	2020-12-28
--| 1999-08-17 12:34:56	33	199933	1999-08-16
--| 2099-12-31 07:44:30	53	209953	2099-12-28

-- case yearweek_alias_1
SELECT t, yearweek(t), yearweek(t, 0), yearweek(t, 1), yearweek(t, 2), yearweek(t, 3), yearweek(t, 4) FROM (SELECT toDate(arrayJoin(['2016-01-01', '2016-01-03', '2016-01-04', '2017-01-01', '2018-12-30', '2018-12-31', '2020-12-31', '2021-01-02', '2024-06-12', '2026-01-01'])) AS t);
--| t	yearweek(t)	yearweek(t, 0)	yearweek(t, 1)	yearweek(t, 2)	yearweek(t, 3)	yearweek(t, 4)
--| Date	UInt32	UInt32	UInt32	UInt32	UInt32	UInt32
--| 2016-01-01	201552	201552	201553	201552	201553	201552
--| 2016-01-03	201601	201601	201553	201601	201553	201601
--| 2016-01-04	201601	201601	201601	201601	201601	201601
--| 2017-01-01	201701	201701	201652	201701	201652	201701
--| 2018-12-30	201852	201852	201852	201852	201852	201901
--| 2018-12-31	201852	201852	201901	201852	201901	201901
--| 2020-12-31	202052	202052	202053	202052	202053	202053
--| 2021-01-02	202052	202052	202053	202052	202053	202053
--| 2024-06-12	202423	202423	202424	202423	202424	202424
--| 2026-01-01	202552	202552	202601	202552	202601	202553
