create table kinds (
    id bigint unsigned auto_increment primary key, ref uuid, small tinyint not null, big bigint, huge bigint unsigned,
    count int unsigned zerofill, exact decimal(30, 10), ratio float, wide double, flag boolean, `bit` bit(1),
    code char(5), note text, latin varchar(20) character set latin1, mood enum('sad', 'meh', 'it''s, ok', 'a\\b', 'happy'),
    face enum('🙂', 'none'), born year, day date, naive datetime(3), at timestamp(3) null, opens time, meta json,
    `Order Date` date, `a``b` int, small_lt int, twice int as (small * 2),
    spot point, bytes blob, picks set('a', 'b'), bits bit(8), `a.b` int, constructor int
);
set time_zone = '+00:00';
insert into kinds (
    ref, small, big, huge, count, exact, ratio, wide, flag, `bit`, code, note, latin, mood, face, born, day, naive, at,
    opens, meta, `Order Date`, `a``b`, small_lt
) values
    ('aaaaaaaa-1111-4111-8111-aaaaaaaaaaaa', 1, 9007199254740993, 18446744073709551615, 4294967295,
     12345678901234567890.0000000001, 4.7, 0.1, true, 1, 'ab', 'Été 5%', 'Été', 'meh', '🙂', 2024, '2024-03-10',
     '2024-03-10 23:30', '2024-03-10 04:59:59.999', '09:30', '{"size":10}', '2024-01-01', 1, 3),
    ('bbbbbbbb-1111-4111-8111-000000000000', -128, 9007199254740992, 0, 7, 0.5, 10.5, 1e300, false, 0, 'abcde', 'ete',
     'ete', 'it''s, ok', 'none', 1999, '2024-03-11', '2024-03-11 00:00', '2024-03-11 05:00', '23:59:59', 'null',
     '2024-02-29', 2, 2),
    ('cccccccc-1111-4111-8111-555555555555', 7, -1, 5, 0, -3, 0, 0, true, 1, 'A b', 'a_b ', 'Ete', 'a\\b', 'none', 2001,
     '1999-12-31', '1999-12-31 12:00:00.123', '2024-07-01 00:00', '00:00', '[]', '2024-03-01', 3, 1);
insert into kinds (small) values (0);
create sequence numbers;

create table events (id int, at date not null, primary key (id, at))
    partition by range (year(at)) (partition early values less than (2024), partition late values less than maxvalue);
insert into events values (1, '2023-05-01'), (1, '2024-05-01'), (2, '2024-06-01');

create table gone (id int);
create view broken as select id from gone;
drop table gone;

create database crm;
create table crm.customers (
    id int primary key, name text, customer_id int, foreign key (customer_id) references shop.customers (ID)
);
insert into crm.customers values (1, 'Lead', 2), (2, 'Cold', null), (3, 'Warm', 1);
