import { strictEqual, throws } from 'node:assert';
import { toHasura } from 'ra-stacked-filters/hasura';
import { toPredicate } from 'ra-stacked-filters/memory';
import { toMongo } from 'ra-stacked-filters/mongo';
import { toPostgrest } from 'ra-stacked-filters/postgrest';
import { toPrisma } from 'ra-stacked-filters/prisma';
import { toCriteria } from 'ra-stacked-filters/rest';
import { toSql } from 'ra-stacked-filters/sql';
import { heading, race, report, retained } from './measure.js';
import { fields, filter, rowsOf } from './rows.js';

// Ten times the input. Linear is 10 and quadratic 100; the rest allows for caches and the collector.
const LINEAR = { atMost: 15 };

const range = (length: number) => Array.from({ length }, (_, index) => index);
const repeat = (times: number, run: () => unknown) => () => range(times).forEach(run);

/** Half of them flat keys on fields of their own, and half in a group on one field. */
const conditions = (count: number) => ({
    ...Object.fromEntries(
        range(count / 2).map(index => [`field${index}_${['neq', 'gt'][index % 2]}`, index]),
    ),
    _or: range(count / 2).map(index => ({ name_q: `text ${index}` })),
});

heading('From 100 to 1,000 conditions');
const [few, many] = [conditions(100), conditions(1000)];
for (const [name, translate] of Object.entries({
    toHasura,
    toCriteria,
    toSql,
    toPostgrest: (filter, options) => toPostgrest(filter, { ...options, maxUrlLength: Infinity }),
    toPrisma,
    toMongo,
    toPredicate,
})) {
    const times = race({ few: repeat(20, () => translate(few)), many: repeat(20, () => translate(many)) });
    report(`${name}, time`, times.many / times.few, LINEAR);
    report(
        `${name}, memory held by the result`,
        retained(() => translate(many), 200) / retained(() => translate(few), 2000),
        LINEAR,
    );
}

heading('From 100,000 to 1,000,000 rows');
const million = rowsOf(1_000_000);
const tenth = million.slice(0, 100_000);
const select = (rows: object[]) => () => rows.filter(toPredicate(filter, { fields }));
const scans = race({ tenth: select(tenth), million: select(million) }, 9);
report('toPredicate, time', scans.million / scans.tenth, LINEAR);
report(
    'toPredicate, memory held by the result',
    retained(select(million), 10) / retained(select(tenth), 100),
    LINEAR,
);

heading('From a 10-item to a 10,000-item eq_any');
// The added items match nothing, so both select the same rows.
const [short, long] = [10, 10_000].map(length =>
    toPredicate(
        { chrome_version_eq_any: range(length).map(index => (index < 10 ? index : 1000 + index)) },
        { fields },
    ),
);
strictEqual(tenth.filter(short).length, tenth.filter(long).length);
const lookups = race({ short: () => tenth.filter(short), long: () => tenth.filter(long) });
report('time per row', lookups.long / lookups.short, { atMost: 1.5 });

heading('Refusing input 100 times past a limit, over translating input at the limit');
const limits = {
    'list items': (size: number) => ({ id_eq_any: range(10_000 * size) }),
    conditions: (size: number) => ({ _or: range(1000 * size).map(id_eq => ({ id_eq })) }),
};
for (const [name, make] of Object.entries(limits)) {
    const [atLimit, past] = [make(1), make(100)];
    const times = race({
        atLimit: () => toHasura(atLimit),
        past: () => throws(() => toHasura(past), { code: 'too_large' }),
    });
    report(name, times.past / times.atLimit, { atMost: 1.5 });
}
