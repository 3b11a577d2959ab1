create extension citext;
create type mood as enum ('sad', 'it''s ok', 'happy');
alter type mood add value 'meh' before 'it''s ok';
commit;
create domain positive as int check (value > 0);
create domain small_positive as positive check (value < 100);
create domain feeling as mood;
create domain words as text[];
create type pair as (a int, b int);
create collation caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
create table kinds (
    id bigserial primary key, ref uuid, small smallint not null, big bigint, exact numeric(30, 10), ratio real,
    wide float8, fee money, flag boolean, code char(5), email citext, slug text collate "C", handle name,
    mood mood, moods mood[], feeling feeling, rank small_positive, ranks positive[], words words, labels varchar(9)[],
    counts int[], refs uuid[], day date, naive timestamp, at timestamptz, opens time, doc json, meta jsonb,
    "Order Date" date, "a""b" int, small_lt int, twice int generated always as (small * 2) stored,
    spot point, span interval, bytes bytea, ip inet, pair pair, grid int[][], docs jsonb[], zoned timetz, letter "char",
    loose text collate caseless, "a.b" int, constructor int
);
insert into kinds (
    ref, small, big, exact, ratio, wide, fee, flag, code, email, slug, handle, mood, moods, feeling, rank, ranks,
    words, labels, counts, refs, day, naive, at, opens, doc, meta, "Order Date", "a""b", small_lt
) values
    ('aaaaaaaa-1111-4111-8111-aaaaaaaaaaaa', 1, 9007199254740993, 12345678901234567890.0000000001, 4.7, 0.1, 19.99,
     true, 'ab', 'Sales@Example.org', 'Été', 'Été', 'meh', '{sad,happy}', 'happy', 5, '{1,2}', '{a,"b,c"}', '{x}', '{1,2}',
     '{aaaaaaaa-1111-4111-8111-aaaaaaaaaaaa}', '2024-03-10', '2024-03-10 23:30', '2024-03-10 04:59:59.999+00', '09:30',
     '{"a":1}', '{"size":10}', '2024-01-01', 1, 3),
    ('bbbbbbbb-1111-4111-8111-aaaaaaaaaaaa', -32768, 9007199254740992, 0.5, 10.5, 1e300, -5, false, 'abcde',
     'help@example.org', 'hiver', 'b', 'it''s ok', '{}', 'sad', 99, '{2}', '{}', '{y,x}', '{}', '{}', '2024-03-11',
     '2024-03-11 00:00', '2024-03-11 05:00+00', '23:59:59', 'null', '[]', '2024-02-29', 2, 2),
    ('cccccccc-1111-4111-8111-aaaaaaaaaaaa', 7, -1, -3, 0, 0, 1999, true, 'A b', '5%@example.org', 'a_b', 'c', 'happy',
     '{"it''s ok"}', 'meh', 1, '{7}', '{a}', '{}', '{3}', '{bbbbbbbb-1111-4111-8111-aaaaaaaaaaaa}', '1999-12-31',
     '1999-12-31 12:00:00.123', '2024-07-01 00:00+00', '00:00', '"a"', '{"size":"10"}', '2024-03-01', 3, 1);
insert into kinds (small) values (0);

create table events (id int, at date not null, customer_id int references customers, primary key (id, at))
    partition by range (at);
create table events_2023 partition of events for values from ('2023-01-01') to ('2024-01-01');
create table events_2024 partition of events for values from ('2024-01-01') to ('2025-01-01');
create table alerts (id int primary key, event_id int, event_at date, foreign key (event_id, event_at) references events);
insert into events values (1, '2023-05-01', 1), (1, '2024-05-01', 2), (2, '2024-06-01', null);
insert into alerts values (1, 1, '2024-05-01'), (2, null, null), (3, 2, '2024-06-01');
create materialized view totals as select customer_id, sum(total) as total from orders group by 1;
create materialized view unfilled as select 1 as one with no data;

create schema crm;
create table crm.customers (id int primary key, name text, customer_id int references public.customers);
insert into crm.customers values (1, 'Lead', 2), (2, 'Cold', null), (3, 'Warm', 1);
