import { readMoment } from '../../core/dates.js';
import { quote } from '../../core/errors.js';
import type { Relation, ResolvedField } from '../../core/fields.js';
import { isTemporal, type FieldType } from '../../core/fieldTypes.js';
import { positionIn } from '../../core/listedValues.js';
import { readNumber } from '../../core/numbers.js';
import { isPlainObject } from '../../core/options.js';
import { isUuid, storageOf, storageTraitsOf } from '../../core/storages.js';
import { readTimeOfDay } from '../../core/times.js';
import type { Row } from '../types.js';
import { isUtcMidnight, type Column } from './columns.js';
import { asMeant, storedAt } from './meantValues.js';
import type { Misdeclaration } from './types.js';

export interface Mismatch extends Misdeclaration {
    /** A column of the declared type can look like this too, so it counts only if a filter on it goes wrong. */
    mayBeHarmless?: boolean;
    /** The declaration allows for it, so where it does no harm there is nothing to say. */
    isAllowed?: boolean;
}

/** What a value can be, with what to do where its field is declared as something else. */
const ADVICE = {
    numbers: "Declare type: 'number'.",
    'numbers as text': "Give the column a numeric type, or declare type: 'text'.",
    text: "Declare type: 'text', or convert the filter's values with `serialize`.",
    booleans: "Declare type: 'boolean'.",
    days: "Declare type: 'date'.",
    timestamps: "Declare type: 'datetime'.",
    'times of day': "Declare type: 'time'.",
    objects: "Declare type: 'relation' or 'json', and filter on a path under it.",
};

type Content = keyof typeof ADVICE;

/** What a type may hold. Drivers send a `numeric` or `bigint` as text, and the evaluator reads epoch milliseconds. */
const CONTENTS: Partial<Record<FieldType, { fitting: Content[]; doubtful?: Content[] }>> = {
    text: { fitting: ['text', 'numbers as text', 'days', 'timestamps', 'times of day'] },
    number: { fitting: ['numbers'], doubtful: ['numbers as text'] },
    boolean: { fitting: ['booleans'] },
    date: { fitting: ['days'], doubtful: ['numbers'] },
    datetime: { fitting: ['timestamps'], doubtful: ['numbers'] },
    time: { fitting: ['times of day'] },
    id: { fitting: ['numbers', 'numbers as text', 'text', 'days', 'timestamps', 'times of day'] },
    enum: {
        fitting: ['numbers', 'numbers as text', 'text', 'booleans', 'days', 'timestamps', 'times of day'],
    },
};

function contentOf(value: unknown): Content {
    if (typeof value === 'number' || typeof value === 'bigint') return 'numbers';
    if (typeof value === 'boolean') return 'booleans';
    if (isPlainObject(value)) return 'objects';
    if (readTimeOfDay(value)) return 'times of day';
    const moment = readMoment(value);
    if (moment) return moment.precision === 'day' ? 'days' : 'timestamps';
    return readNumber(String(value)) === undefined ? 'text' : 'numbers as text';
}

/** Compares what `fields` says with the values, since the evaluator and a server can both believe a wrong type. */
export function findMismatches(columns: Column[], rows: Row[]): Mismatch[] {
    const relations = new Map<string, Relation>();
    for (const relation of columns.flatMap(({ field }) => field.relations)) {
        // Any one field under a relation may declare it to-many.
        if (!relations.get(relation.path)?.many) relations.set(relation.path, relation);
    }
    const mismatches = [
        ...[...relations.values()].map(relation => relationMismatch(relation, rows)),
        ...columns.flatMap(column => [
            arrayMismatch(column, rows),
            column.field.jsonPath ? jsonMismatch(column) : typeMismatch(column),
            fractionMismatch(column),
            unixMismatch(column),
            unheldMismatch(column),
            nullMismatch(column, rows),
        ]),
    ];
    return mismatches.filter(mismatch => mismatch !== undefined);
}

function relationMismatch({ path, many }: Relation, rows: Row[]): Mismatch | undefined {
    const stored = rows.flatMap(row => storedAt(row, path));
    if (!many && stored.some(Array.isArray)) {
        const problem = 'holds lists of rows, but is not declared a to-many relation';
        return { field: path, problem, advice: "Declare it as { type: 'relation', many: true }." };
    }
    if (many && stored.some(isPlainObject)) {
        const problem = 'is declared a to-many relation, but holds single rows';
        return { field: path, problem, advice: 'Remove `many`.', mayBeHarmless: true };
    }
}

function arrayMismatch({ field }: Column, rows: Row[]): Mismatch | undefined {
    // JSON may hold anything in any row.
    if (field.type === 'relation' || field.jsonPath) return undefined;
    const stored = rows.flatMap(row => storedAt(row, field.path)).filter(value => value != null);
    if (!field.array && stored.some(Array.isArray)) {
        const problem = 'holds lists, but is not declared an array';
        return { field: field.name, problem, advice: 'Declare array: true.' };
    }
    const single = stored.find(value => !Array.isArray(value));
    if (field.array && single !== undefined) {
        const problem = `is declared an array, but holds single values such as ${quote(single)}`;
        return { field: field.name, problem, advice: 'Remove `array`.' };
    }
}

function jsonMismatch({ field, stored, values }: Column): Mismatch | undefined {
    if (!field.type || !stored.length || values.length) return undefined;
    const [example] = stored;
    const problem = `is declared ${field.type}, but its JSON holds only other types, such as ${quote(example)}`;
    if (Array.isArray(example)) return { field: field.name, problem, advice: 'Declare array: true.' };
    const advice = ADVICE[typeof example === 'string' ? 'text' : contentOf(example)];
    return { field: field.name, problem, advice };
}

const isUnix = (field: ResolvedField): boolean =>
    isTemporal(field) && !!storageOf(field)?.startsWith('unix_');

function contentsFor({ field, type }: Column): (typeof CONTENTS)[FieldType] {
    if (isUnix(field)) return { fitting: ['numbers', 'numbers as text'] };
    const holdsInstants = type === 'date' && storageTraitsOf(field).type === 'datetime';
    return CONTENTS[holdsInstants ? 'datetime' : type];
}

/** In seconds, this is the year 5138. In milliseconds it is 1973. */
const SECONDS_BELOW = 1e11;

function adviceFor(example: unknown, { field, type }: Column): string {
    const content = contentOf(example);
    if (type !== field.type) return 'Remove `integer`, or give the column an integer type.';
    if (isUnix(field)) return 'Remove `storage`.';
    if (isTemporal(field) && content.startsWith('numbers')) {
        return `Declare storage: '${Number(example) < SECONDS_BELOW ? 'unix_seconds' : 'unix_millis'}'.`;
    }
    if (type === 'date' && content === 'timestamps') {
        return isUtcMidnight(example)
            ? "Declare storage: 'date'."
            : "Declare storage: 'timestamptz', or 'timestamp' if it has no zone.";
    }
    const isMoney = type === 'number' && /\p{Sc}/u.test(String(example));
    return isMoney ? "Declare storage: 'money'." : ADVICE[content];
}

function typeMismatch(column: Column): Mismatch | undefined {
    const { field, type, stored } = column;
    const contents = contentsFor(column);
    // These two are printed in several ways, of which the evaluator makes one.
    const isRead = storageOf(field) === 'money' || type === 'time';
    const values = isRead ? stored.map(value => asMeant(value, field) ?? value) : stored;
    const mayBeTimestamp = type === 'date' && !field.storage;
    // `serialize` may store a value outside its type, such as 'Y' for true.
    if (!contents || !field.type || field.serialize) return undefined;

    function isDoubtful(value: unknown): boolean {
        if (type === 'boolean') return [0, 1, 'true', 'false'].includes(value as string | number);
        if (type === 'date' && isUtcMidnight(value)) return true;
        if (mayBeTimestamp && contentOf(value) === 'timestamps') return true;
        return !!contents?.doubtful?.includes(contentOf(value));
    }

    const strays = values.filter(value => !contents.fitting.includes(contentOf(value)));
    if (!strays.length) return undefined;
    const certain = strays.find(value => !isDoubtful(value));
    const example = certain ?? strays[0];
    const content = contentOf(example);
    const declared = type === field.type ? type : 'integer';
    return {
        field: field.name,
        problem: `is declared ${declared}, but holds ${content} such as ${quote(example)}`,
        advice: adviceFor(example, column),
        mayBeHarmless: certain === undefined,
        isAllowed: content === 'timestamps' && (!!field.storage || !column.hasUtcDays),
    };
}

function fractionMismatch({ field, stored }: Column): Mismatch | undefined {
    if (!field.integer || field.serialize) return undefined;
    const fraction = stored.find(value => Number(readNumber(value) ?? 0) % 1 !== 0);
    if (fraction === undefined) return undefined;
    const isByStorage = storageTraitsOf(field).decimals === 0;
    const property = field.scale === undefined ? (isByStorage ? 'storage' : 'integer') : 'scale';
    const declared = property === 'integer' ? property : `whole by its ${property}`;
    const problem = `is declared ${declared}, but holds fractions such as ${quote(fraction)}`;
    return { field: field.name, problem, advice: `Remove \`${property}\`.` };
}

function unixMismatch({ field, stored }: Column): Mismatch | undefined {
    if (!isUnix(field) || field.serialize) return undefined;
    const latest = stored
        .map(value => Number(readNumber(value) ?? 0))
        .reduce((first, second) => Math.max(first, second), 0);
    const likely = latest < SECONDS_BELOW ? 'unix_seconds' : 'unix_millis';
    // As seconds, smaller numbers would be before 2001 too.
    if (likely === storageOf(field) || !(latest > 1e9)) return undefined;
    const problem = `is declared ${field.storage}, but holds numbers such as ${latest}`;
    return { field: field.name, problem, advice: `Declare storage: '${likely}'.` };
}

/** No filter finds a value that its field says the column cannot hold. */
function unheldMismatch({ field, stored, values }: Column): Mismatch | undefined {
    if (field.serialize || stored.some(isPlainObject)) return undefined;
    const unlisted = field.values && values.find(value => positionIn(field.values!, value) < 0);
    if (unlisted !== undefined) {
        const problem = `holds ${quote(unlisted)}, which its \`values\` lack`;
        return { field: field.name, problem, advice: 'Add it to `values`.' };
    }
    const [least, greatest] = storageTraitsOf(field).range ?? [-Infinity, Infinity];
    const isNoUuid = (value: unknown) =>
        storageOf(field) === 'uuid' && typeof value === 'string' && !isUuid(value);
    const outside = stored.find(
        value => isNoUuid(value) || Number(value) < Number(least) || Number(value) > Number(greatest),
    );
    if (outside === undefined) return undefined;
    const problem = `is declared ${field.storage}, which cannot hold its value ${quote(outside)}`;
    return { field: field.name, problem, advice: 'Correct its `storage`.' };
}

function nullMismatch({ field, isFetched }: Column, rows: Row[]): Mismatch | undefined {
    if (field.nullable !== false || !isFetched) return undefined;
    const row = rows.find(each => storedAt(each, field.path).some(value => value == null));
    if (!row) return undefined;
    const problem = `is declared nullable: false, but has no value in the row ${quote(row.id)}`;
    return {
        field: field.name,
        problem,
        advice: 'Remove `nullable`, or negative filters can drop such rows.',
    };
}
