import type { Filter } from 'ra-stacked-filters/translators';

/** A million orders with two lines each on average, and their customers. Every value follows from a row's number. */
export const TABLES = `
    CREATE EXTENSION pg_trgm; CREATE EXTENSION unaccent;
    CREATE FUNCTION pick(n int, salt int, choices int) RETURNS int LANGUAGE sql IMMUTABLE
        RETURN (abs(hashint4extended(n, salt) / 2) % choices)::int;
    CREATE TABLE customers AS SELECT n AS id, (ARRAY['FR', 'DE', 'ES', 'US', 'JP'])[1 + pick(n, 1, 5)] AS country
        FROM generate_series(1, 100000) n;
    CREATE TABLE orders AS SELECT n AS id, 1 + pick(n, 2, 100000) AS customer_id,
        (ARRAY['new', 'paid', 'shipped', 'shipped', 'shipped', 'void', NULL])[1 + pick(n, 3, 7)] AS status,
        (pick(n, 4, 100000) / 100.0)::numeric(10, 2) AS total,
        timestamptz '2024-03-14 10:30Z' - pick(n, 5, 1000000) * interval '1 minute' AS created_at,
        date '2024-03-01' + pick(n, 6, 400) AS due,
        (ARRAY['John', 'Ann', 'José', 'Zoë', 'Wei', 'Omar', 'Ida', 'Luc'])[1 + pick(n, 7, 8)] || ' ' ||
            coalesce((ARRAY['Smith', 'Peña', 'Pena', 'O’Brien'])[1 + pick(n, 8, 200)], initcap(left(md5(n::text), 8))) AS recipient
        FROM generate_series(1, 1000000) n;
    CREATE TABLE lines AS SELECT n AS id, 1 + pick(n, 9, 1000000) AS order_id,
        (ARRAY['en', 'en', 'en', 'de', 'fr'])[1 + pick(n, 10, 5)] AS lang, nullif(pick(n, 11, 6), 0) AS stars
        FROM generate_series(1, 2000000) n;
    ALTER TABLE customers ADD PRIMARY KEY (id);
    ALTER TABLE orders ADD PRIMARY KEY (id), ADD FOREIGN KEY (customer_id) REFERENCES customers;
    ALTER TABLE lines ADD PRIMARY KEY (id), ADD FOREIGN KEY (order_id) REFERENCES orders;
    CREATE INDEX ON orders (customer_id); CREATE INDEX ON orders (total); CREATE INDEX ON orders (created_at);
    CREATE INDEX ON orders (due); CREATE INDEX ON orders USING gin (recipient gin_trgm_ops);
    CREATE INDEX ON lines (order_id)`;

export const CLOCK = { now: new Date('2024-03-14T10:30:00Z'), timeZone: 'Europe/Berlin' };

const OF_ORDER = 'FROM lines l WHERE l.order_id = orders.id';
const LAST_DAY = "created_at >= '2024-03-13 10:30Z' AND created_at < '2024-03-14 10:30Z'";

const atLeast = (count: number): string[] => [
    `id IN (SELECT order_id FROM lines GROUP BY order_id HAVING count(*) >= ${count})`,
    `(SELECT count(*) ${OF_ORDER}) >= ${count}`,
    `EXISTS (SELECT ${OF_ORDER} OFFSET ${count - 1})`,
];

/** Each filter on the orders, with the ways in which one might write its condition by hand. */
export const FILTERS: { name: string; filter: Filter; byHand: string[] }[] = [
    {
        name: 'Any of two statuses, in a range of totals',
        filter: { status_eq_any: ['new', 'paid'], total_between: [100, 150] },
        byHand: ["status IN ('new', 'paid') AND total BETWEEN 100 AND 150"],
    },
    {
        name: 'Created in a month, and not void',
        filter: { created_at_between: ['2024-01-01', '2024-01-31'], status_neq: 'void' },
        byHand: [
            "created_at >= '2024-01-01 00:00+01' AND created_at < '2024-02-01 00:00+01' AND status IS DISTINCT FROM 'void'",
        ],
    },
    {
        name: 'Of a French customer, over 900',
        filter: { 'customer.country_eq': 'FR', total_gt: 900 },
        byHand: [
            "total > 900 AND customer_id IN (SELECT id FROM customers WHERE country = 'FR')",
            "total > 900 AND (SELECT country FROM customers c WHERE c.id = customer_id) = 'FR'",
        ],
    },
    {
        name: 'Overdue, and created in the last 3 months',
        filter: { due_lt: 'today', created_at_within: 'last_3_months' },
        byHand: [
            "due < '2024-03-14' AND created_at >= '2023-12-15 00:00+01' AND created_at < '2024-03-15 00:00+01'",
        ],
    },
    {
        name: 'Some line is French and has over 3 stars',
        filter: { 'lines._some': { lang_eq: 'fr', stars_gt: 3 } },
        byHand: [
            `EXISTS (SELECT ${OF_ORDER} AND lang = 'fr' AND stars > 3)`,
            "id IN (SELECT DISTINCT order_id FROM lines WHERE lang = 'fr' AND stars > 3)",
        ],
    },
    {
        name: 'Every line has 3 stars or more',
        filter: { 'lines._every': { stars_gte: 3 } },
        byHand: [
            `NOT EXISTS (SELECT ${OF_ORDER} AND (stars >= 3) IS NOT TRUE)`,
            `NOT EXISTS (SELECT ${OF_ORDER} AND (stars < 3 OR stars IS NULL))`,
        ],
    },
    { name: 'At least 4 lines', filter: { 'lines._count_gte': 4 }, byHand: atLeast(4) },
    {
        name: 'At least 2 lines, in the last 24 hours',
        filter: { 'lines._count_gte': 2, created_at_within: 'last_24_hours' },
        byHand: atLeast(2).map(test => `${LAST_DAY} AND ${test}`),
    },
    {
        name: 'The words "smith john"',
        filter: { recipient_words_q: 'smith john' },
        byHand: [
            "recipient ILIKE '%smith%' AND recipient ILIKE '%john%'",
            "recipient ~* 'smith' AND recipient ~* 'john'",
        ],
    },
    {
        name: '"pena", ignoring accents',
        filter: { recipient_loose_q: 'pena' },
        byHand: [
            "unaccent(recipient) ILIKE '%pena%'",
            "regexp_replace(normalize(recipient, NFD), '[\\u0300-\\u036f]', '', 'g') ILIKE '%pena%'",
            "normalize(recipient, NFD) ~* 'p[\\u0300-\\u036f]*e[\\u0300-\\u036f]*n[\\u0300-\\u036f]*a'",
        ],
    },
];
