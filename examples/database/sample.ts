// The data is the web-features package (Apache-2.0), by the W3C WebDX Community Group and contributors.
import type * as WebFeatures from 'web-features';
import type { Database, Row } from './records.js';

type Data = Pick<typeof WebFeatures, 'browsers' | 'features' | 'groups'>;

const SCHEMA = `
    CREATE TYPE baseline AS ENUM ('limited', 'low', 'high');
    CREATE TABLE browsers (id text PRIMARY KEY, name text NOT NULL);
    CREATE TABLE releases (
        browser_id text REFERENCES browsers, version text, released_on date NOT NULL,
        PRIMARY KEY (browser_id, version)
    );
    CREATE TABLE groups (id text PRIMARY KEY, name text NOT NULL, parent_id text REFERENCES groups);
    CREATE TABLE features (
        name text NOT NULL, id text PRIMARY KEY, baseline baseline NOT NULL, newly_available date,
        widely_available date, discouraged boolean NOT NULL, caniuse text[] NOT NULL
    );
    CREATE TABLE feature_groups (
        feature_id text REFERENCES features, group_id text REFERENCES groups, PRIMARY KEY (feature_id, group_id)
    );
    CREATE TABLE implementations (
        feature_id text REFERENCES features, browser_id text REFERENCES browsers, version numeric NOT NULL,
        PRIMARY KEY (feature_id, browser_id)
    );
    CREATE VIEW yearly_totals AS
        SELECT extract(year FROM newly_available)::int AS year, count(*) AS features
        FROM features WHERE newly_available IS NOT NULL GROUP BY 1`;

/** The data writes "≤15" for "15 or earlier". The sample keeps the bound. */
const bound = (text: string | undefined) => text?.replace('≤', '');

/** The rows of each table, parents first. */
function rowsOf(data: Data): Record<string, Row[]> {
    const browsers = Object.entries(data.browsers);
    // The other kinds are redirects from a feature's former id.
    const features = Object.entries(data.features).flatMap(([id, entry]) =>
        entry.kind === 'feature' ? { id, ...entry } : [],
    );
    return {
        browsers: browsers.map(([id, { name }]) => ({ id, name })),
        releases: browsers.flatMap(([browser_id, { releases }]) =>
            releases.map(({ version, date }: { version: string; date: string }) => ({
                browser_id,
                version,
                released_on: date,
            })),
        ),
        groups: Object.entries(data.groups).map(([id, { name, parent }]) => ({
            id,
            name,
            parent_id: parent,
        })),
        features: features.map(({ id, name, status, discouraged, caniuse }) => ({
            id,
            name,
            baseline: status.baseline || 'limited',
            newly_available: bound(status.baseline_low_date),
            widely_available: bound(status.baseline_high_date),
            discouraged: !!discouraged,
            caniuse: [caniuse ?? []].flat(),
        })),
        feature_groups: features.flatMap(({ id, group }) =>
            [group ?? []].flat().map(group_id => ({ feature_id: id, group_id })),
        ),
        implementations: features.flatMap(({ id, status }) =>
            Object.entries(status.support).map(([browser_id, version]) => ({
                feature_id: id,
                browser_id,
                version: bound(version),
            })),
        ),
    };
}

/** A PostgreSQL in memory, with the web platform's features in six related tables and a view. */
export async function openSample(data: Data): Promise<Database> {
    const { PGlite } = await import('@electric-sql/pglite');
    const db = await PGlite.create();
    await db.exec(SCHEMA);
    // PGlite cannot send a list of an enum that was made after it started, until it is told to look again.
    await db.refreshArrayTypes();
    for (const [table, rows] of Object.entries(rowsOf(data))) {
        await db.query(`INSERT INTO ${table} SELECT * FROM json_populate_recordset(NULL::${table}, $1)`, [
            rows,
        ]);
    }
    return {
        dialect: 'postgres',
        run: async (sql, params) => (await db.query<Row>(sql, params)).rows,
        close: () => db.close(),
    };
}
