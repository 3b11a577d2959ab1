create extension if not exists citext;
create type stage as enum ('new', 'paid', 'shipped');
create table owners (id int primary key, first_name text, last_name text);
create table items (
    id int primary key, owner_id int references owners, name text not null, note text, ref uuid, stage stage,
    email citext, code char(5), qty smallint, pages int, big bigint, cents int, at timestamptz, naive timestamp,
    epoch int, day date, opens time, meta jsonb, labels jsonb, tags text[],
    ratio real, fee money, millis bigint
);
create table lines (id int primary key, item_id int not null references items, lang text, body text, stars int, at timestamptz);
