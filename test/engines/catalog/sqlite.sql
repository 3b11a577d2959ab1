create table kinds (
    id integer primary key, ref uuid, small tinyint not null, big bigint, exact decimal(10, 2), ratio float,
    flag boolean, worded boolean, code char(5), note text collate nocase, day date, at datetime, millis datetime,
    seconds timestamp, opens time, meta json, loose, counted, "Order Date" date, "a""b" int, small_lt int,
    customer_id references CUSTOMERS, twice int generated always as (small * 2),
    bytes blob, unknown, julian datetime, "a.b" int, constructor int
);
insert into kinds (
    ref, small, big, exact, ratio, flag, worded, code, note, day, at, millis, seconds, opens, meta, loose, counted,
    "Order Date", "a""b", small_lt, customer_id, julian
) values
    ('aaaaaaaa-1111-4111-8111-aaaaaaaaaaaa', 1, 9007199254740993, 19.99, 4.7, 1, 't', 'ab ', 'Été 5%', '2024-03-10',
     '2024-03-10 04:59:59.999', 1710046799999, 1710046799, '09:30', '{"size":10}', 'a', 10, '2024-01-01', 1, 3, 1, 2460379.5),
    ('bbbbbbbb-1111-4111-8111-aaaaaaaaaaaa', 40000, 9007199254740992, 5, 10.5, 0, 'f', 'ab', 'ete', '2024-03-11',
     '2024-03-11T06:00:00+01:00', 1710133200000, 1710133200, '23:59:59', 'null', 'B', 9, '2024-02-29', 2, 2, 2, null),
    ('cccccccc-1111-4111-8111-aaaaaaaaaaaa', 7, -1, -3, 0, 1, 't', 'A b', 'ETE', '1999-12-31',
     '2024-07-01T00:00:00Z', 1719792000000, 1719792000, '00:00:00', '[]', 'c', 1.5, '2024-03-01', 3, 1, 2, null);
insert into kinds (small) values (0);

create table untidy (id integer primary key, imported integer, halves integer, mixed datetime, blanks datetime, born datetime);
insert into untidy values
    (1, 10, 1, 1710046799999, '2024-03-10 12:00:00', -631152000000), (2, '', 1.5, '2024-03-10 12:00:00', '', 163072000000),
    (3, 'N/A', 2, 1719792000000, '2024-07-01 00:00:00', null), (4, null, null, '', null, null);

create table settings (name text primary key, value any) strict, without rowid;
insert into settings values ('a', 1), ('b', 2), ('c', null);
create view totals as select customer_id, sum(total) as total from orders group by 1;
create virtual table texts using fts5 (body);
insert into texts values ('one'), ('two'), ('three');

create table gone (id int);
create view broken as select id from gone;
drop table gone;
