import { compare, plainReading, selects, sign, type Reading } from '../reference.js';

// docs/guides/columns.md, read a second time for the fields of data/options.json. It imports none of the code under test.

const STAGES = ['new', 'paid', 'shipped'];

const unpadded = (text: string) => text.replace(/ +$/, '');
const present = (value: unknown) => (value == null ? [] : [value]);
const instant = (milliseconds: number) => new Date(milliseconds).toJSON();
const key = (owner, name: string) => (owner?.constructor === Object ? owner[name] : undefined);

/** The fields whose values are not simply what the record holds. */
const VALUES: Record<string, (item) => unknown[]> = {
    note: ({ note }) => present(note || null),
    code: ({ code }) => present(code).map(unpadded),
    naive: ({ naive }) => present(naive).map(time => `${time}Z`),
    epoch: ({ epoch }) => present(epoch).map((seconds: number) => instant(seconds * 1000)),
    millis: ({ millis }) => present(millis).map(instant),
    meta: ({ meta }) => present(meta),
    'meta.color': ({ meta }) => present(key(meta, 'color')),
    'meta.size': ({ meta }) => present(key(meta, 'size')),
    'meta.box.sealed': ({ meta }) => present(key(key(meta, 'box'), 'sealed')),
};

const ofType = (type: string, order) => (value, given) => (typeof value === type ? order(value, given) : NaN);

const ORDERS: Record<string, (value, given) => number> = {
    ref: (value, given) => sign(value, given.toLowerCase()),
    stage: (value, given) => (STAGES.includes(given) ? STAGES.indexOf(value) - STAGES.indexOf(given) : NaN),
    email: (value, given) => sign(value.toLowerCase(), given.toLowerCase()),
    code: (value, given) => sign(value, unpadded(given)),
    big: (value, given) => sign(BigInt(value), typeof given === 'string' ? BigInt(given) : given),
    price: (value, given) => sign(value / 100, given),
    ratio: (value, given) => sign(Math.fround(value), Math.fround(given)),
    opens: (value, given) => sign(given.length === 5 ? value.slice(0, 5) : value, given),
    'meta.color': ofType('string', sign),
    'meta.size': ofType('number', sign),
    'meta.box.sealed': ofType('boolean', sign),
};

export const reading: Reading = {
    valuesOf(item, name, options) {
        const path = options.fields![name].path ?? name;
        return VALUES[path]?.(item) ?? plainReading.valuesOf(inScope(item, options), path, options);
    },
    compare(value, given, name, { fields, timeZone }) {
        const field = fields![name];
        const isDayOfInstant = field.type === 'date' && value.length > 10;
        if (!isDayOfInstant) return ORDERS[name]?.(value, given) ?? compare(value, given, field, timeZone!);
        const day = given.length === 10 ? given : new Date(given).toLocaleDateString('sv-SE', { timeZone });
        return compare(value, day, { type: 'datetime' }, timeZone!);
    },
};

/** The item as if the related rows that are out of scope did not exist. */
function inScope(item, { scopes = {}, ...options }) {
    const kept = (relation: string) =>
        [item[relation] ?? []]
            .flat()
            .filter(row =>
                selects({ [relation]: scopes[relation] ?? {} }, { [relation]: row }, options, reading),
            );
    return Object.keys(scopes).length ? { ...item, owner: kept('owner'), lines: kept('lines') } : item;
}
