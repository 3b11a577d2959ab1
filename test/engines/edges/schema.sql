create table people (
    id int primary key, name text not null, boss_id int references people, code text, small smallint, big bigint,
    exact numeric(40, 20), seen_at timestamptz, "order" int, "value" text[], team_ids int[], "odd ""na`me" int
);
create table teams (id int primary key, name text);
create table memberships (person_id int references people, team_id int references teams, primary key (person_id, team_id));
