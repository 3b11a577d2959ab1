-- The tables that all three engines take as they are. Each engine adds its own types in a file beside this one.
create table countries (code varchar(2) primary key, name varchar(50) not null);
create table customers (
    id integer primary key, name varchar(50) not null, password_hash varchar(50), country_code varchar(2),
    foreign key (country_code) references countries (code)
);
create table profiles (
    customer_id integer primary key, bio varchar(50), foreign key (customer_id) references customers (id)
);
create table employees (
    id integer primary key, name varchar(50) not null, salary integer, manager_id integer,
    foreign key (manager_id) references employees (id)
);
create table orders (
    id integer primary key, total decimal(10, 2), placed_on date, customer_id integer, billing_customer_id integer,
    seller integer,
    foreign key (customer_id) references customers (id),
    foreign key (billing_customer_id) references customers (id),
    foreign key (seller) references employees (id)
);
create table order_lines (
    order_id integer not null, line_no integer not null, qty smallint not null, primary key (order_id, line_no),
    foreign key (order_id) references orders (id)
);
create table refunds (
    id integer primary key, order_id integer, line_no integer, reason varchar(50),
    foreign key (order_id, line_no) references order_lines (order_id, line_no)
);
create table tags (id integer primary key, label varchar(50) not null unique);
create table order_tags (
    order_id integer not null, tag_id integer not null, primary key (order_id, tag_id),
    foreign key (order_id) references orders (id), foreign key (tag_id) references tags (id)
);
create table follows (
    id integer primary key, follower_id integer not null, followed_id integer not null,
    foreign key (follower_id) references customers (id), foreign key (followed_id) references customers (id)
);
create table visits (id integer, page varchar(50), seconds integer);
create table tokens (token varchar(20) not null unique, uses integer);
create view large_orders as select id, total, customer_id from orders where total > 10;

insert into countries values ('fr', 'France'), ('de', 'Germany'), ('is', 'Ísland');
insert into customers values (1, 'Acme', 'x', 'fr'), (2, 'Ébène 5%', 'y', 'de'), (3, 'acme_2', null, null), (4, 'Zed', 'z', 'fr');
insert into profiles values (1, 'First'), (3, null);
insert into employees values (1, 'Head', 300, null), (2, 'Lead', 200, 1), (3, 'Hand', null, 2), (4, 'Help', 100, 2);
insert into orders values
    (1, 19.99, '2024-03-10', 1, 2, 3), (2, 5, '2024-03-11', 1, 1, null), (3, 19.99, null, 2, null, 4),
    (4, null, '2023-12-31', null, 4, 3), (5, 120.5, '2024-03-10', 4, 4, 1);
insert into order_lines values (1, 1, 2), (1, 2, 5), (2, 1, 5), (3, 2, 1);
insert into refunds values (1, 1, 2, 'Late'), (2, 2, 1, 'Broken'), (3, null, null, null);
insert into tags values (1, 'gift'), (2, 'rush'), (3, 'unused');
insert into order_tags values (1, 1), (1, 2), (3, 2);
insert into follows values (1, 1, 2), (2, 3, 2), (3, 2, 4);
insert into visits values (1, '/a', 5), (1, '/a', 5), (1, '/b', 5), (null, null, null), (2, '/a', 7);
insert into tokens values ('a', 1), ('b', null), ('c', 3);
