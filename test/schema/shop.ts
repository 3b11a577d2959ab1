import type { Catalog } from 'ra-stacked-filters/schema';

const id = { type: 'number', storage: 'int4', nullable: false } as const;
const text = { type: 'text', storage: 'text' } as const;
const keyTo = (reference: string) => ({ type: 'number', storage: 'int4', reference }) as const;
const to = (table: string, on: Record<string, string>, many = false) => ({
    resource: table,
    many,
    joins: [{ table, on }],
});

/** As describeDatabase would give it. `teams` has no column that names a row. */
export const shop = (): Catalog => ({
    employees: {
        dialect: 'postgres',
        key: ['id'],
        columns: {
            id,
            full_name: { ...text, nullable: false },
            salary: { type: 'number', storage: 'numeric' },
            level: { type: 'enum', values: ['junior', 'senior'] },
            hired_at: { type: 'datetime', storage: 'timestamptz' },
            meta: { type: 'json', storage: 'jsonb', nullable: false },
            manager_id: keyTo('employees'),
            team_id: keyTo('teams'),
        },
        relations: { manager: to('employees', { manager_id: 'id' }), team: to('teams', { team_id: 'id' }) },
        skipped: { photo: 'filters cannot compare its type, bytea' },
    },
    teams: {
        dialect: 'postgres',
        key: ['id'],
        columns: { id, salary: { type: 'number' } },
        relations: { employees: to('employees', { id: 'team_id' }, true) },
        skipped: {},
    },
});
