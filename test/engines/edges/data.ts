import type { TranslateOptions } from 'ra-stacked-filters/translators';

export const ODD = 'odd "na`me';

const columns = [
    'id',
    'name',
    'boss_id',
    'code',
    'small',
    'big',
    'exact',
    'seen_at',
    'order',
    'value',
    'team_ids',
    ODD,
];

// prettier-ignore
const people = [
    [0, 'Ada',    null, '1',  1,    '9007199254740993',    '0.10000000000000000001', '2024-03-10T10:00:00.000Z', 1,    ['a', 'é'], [1, 2], 1],
    [1, 'ada ',   0,    '01', 2,    '9007199254740992',    '0.1',                    '2024-03-10T10:00:00.001Z', 2,    ['a '],     null,   2],
    [2, 'Äda\n',  1,    'x',  null, '1234567890123456800', null,                     null,                       null, ['A', 'e'], [2],    null],
    [3, 'ЖУК!',   1,    null, -3,   null,                  '7',                      '2051-01-01T12:00:00.000Z', 3,    null,       [],     null],
].map(row => Object.fromEntries(columns.map((name, index) => [name, row[index]])));

/** The rows of schema.sql. Ada is the boss of 1, who is the boss of 2 and 3. */
export const edgeData = {
    people,
    teams: [
        { id: 1, name: 'red' },
        { id: 2, name: 'blue' },
    ],
    memberships: [
        { person_id: 0, team_id: 1 },
        { person_id: 0, team_id: 2 },
        { person_id: 1, team_id: 2 },
    ],
};

const name = { type: 'text', nullable: false } as const;
const integer = { type: 'number', integer: true } as const;

export const edgeOptions: TranslateOptions = {
    timeZone: 'UTC',
    fields: {
        id: { type: 'id', integer: true, nullable: false },
        name,
        code: { type: 'id' },
        small: integer,
        big: integer,
        exact: { type: 'number' },
        seen_at: { type: 'datetime' },
        order: integer,
        value: { type: 'text', array: true },
        team_ids: { type: 'id', array: true, integer: true },
        loose_id: { type: 'id', path: 'id', nullable: false },
        loose_ids: { type: 'id', path: 'team_ids', array: true },
        odd: { ...integer, path: ODD },
        boss: { type: 'relation' },
        'boss.name': name,
        'boss.code': { type: 'id' },
        'boss.value': { type: 'text', array: true },
        'boss.team_ids': { type: 'id', array: true, integer: true },
        'boss.boss': { type: 'relation' },
        'boss.boss.name': name,
        'boss.teams': { type: 'relation', many: true },
        'boss.teams.name': { type: 'text' },
        reports: { type: 'relation', many: true },
        'reports.order': integer,
        'reports.boss': { type: 'relation' },
        'reports.boss.code': { type: 'id' },
        'reports.reports': { type: 'relation', many: true },
        'reports.reports.name': name,
        teams: { type: 'relation', many: true },
        'teams.name': { type: 'text' },
    },
};
