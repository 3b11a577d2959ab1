import { readMoment } from '../../core/dates.js';
import { quote } from '../../core/errors.js';
import type { Relation } from '../../core/fields.js';
import type { FieldType } from '../../core/fieldTypes.js';
import { readNumber } from '../../core/numbers.js';
import { isPlainObject } from '../../core/options.js';
import type { Row } from '../types.js';
import { isUtcMidnight, storedAt, type Column } from './columns.js';
import type { Misdeclaration } from './types.js';

export interface Mismatch extends Misdeclaration {
    /** A column of the declared type can look like this too, so it counts only if a filter on it goes wrong. */
    mayBeHarmless?: boolean;
}

/** What a value can be, with what to do where its field is declared as something else. */
const ADVICE = {
    numbers: "Declare type: 'number'.",
    'numbers as text': "Give the column a numeric type, or declare type: 'text'.",
    text: "Declare type: 'text', or convert the filter's values with `serialize`.",
    booleans: "Declare type: 'boolean'.",
    days: "Declare type: 'date'.",
    timestamps: "Declare type: 'datetime'. dateFilter({ type: 'datetime' }) still picks days.",
    objects: "Declare type: 'relation', and filter on a path under it.",
};

type Content = keyof typeof ADVICE;

/** What a type may hold. Drivers send a `numeric` or `bigint` as text, and the evaluator reads epoch milliseconds. */
const CONTENTS: Partial<Record<FieldType, { fitting: Content[]; doubtful?: Content[] }>> = {
    text: { fitting: ['text', 'numbers as text', 'days', 'timestamps'] },
    number: { fitting: ['numbers'], doubtful: ['numbers as text'] },
    boolean: { fitting: ['booleans'] },
    date: { fitting: ['days'], doubtful: ['numbers'] },
    datetime: { fitting: ['timestamps'], doubtful: ['numbers'] },
    id: { fitting: ['numbers', 'numbers as text', 'text', 'days', 'timestamps'] },
    enum: { fitting: ['numbers', 'numbers as text', 'text', 'booleans', 'days', 'timestamps'] },
};

function contentOf(value: unknown): Content {
    if (typeof value === 'number' || typeof value === 'bigint') return 'numbers';
    if (typeof value === 'boolean') return 'booleans';
    if (isPlainObject(value)) return 'objects';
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
            typeMismatch(column),
            fractionMismatch(column),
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
    if (field.type === 'relation') return undefined;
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

function typeMismatch({ field, type, values }: Column): Mismatch | undefined {
    const contents = CONTENTS[type];
    // `serialize` may store a value outside its type, such as 'Y' for true.
    if (!contents || !field.type || field.serialize) return undefined;

    function isDoubtful(value: unknown): boolean {
        if (type === 'boolean') return [0, 1, 'true', 'false'].includes(value as string | number);
        if (type === 'date' && isUtcMidnight(value)) return true;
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
        advice:
            type === field.type ? ADVICE[content] : 'Remove `integer`, or give the column an integer type.',
        mayBeHarmless: certain === undefined,
    };
}

function fractionMismatch({ field, values }: Column): Mismatch | undefined {
    if (!field.integer || field.serialize) return undefined;
    const fraction = values.find(value => Number(readNumber(value) ?? 0) % 1 !== 0);
    if (fraction === undefined) return undefined;
    const problem = `is declared integer, but holds fractions such as ${quote(fraction)}`;
    return { field: field.name, problem, advice: 'Remove `integer`.' };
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
