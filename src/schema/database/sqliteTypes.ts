import { readMoment } from '../../core/dates.js';
import { isUuid } from '../../core/storages.js';
import { readTimeOfDay } from '../../core/times.js';
import type { CatalogColumn } from '../catalog.js';
import { cannotFilter } from '../tables.js';

/** The largest value among a column's first rows: what `typeof` says of it, and its start as text. */
export type Sample = [kind: 'null' | 'integer' | 'real' | 'text' | 'blob', text: string | null];

const TEXT: CatalogColumn = { type: 'text', storage: 'text' };

/** The declared types under which SQLite itself converts what is stored. */
const PLAIN: [RegExp, CatalogColumn][] = [
    [/\b(tiny|small|medium|big)?int(eger|\d)?\b/i, { type: 'number', storage: 'int8' }],
    [/char|clob|text/i, TEXT],
    [/real|floa|doub/i, { type: 'number', storage: 'float8' }],
];

const plainColumn = (type: string): CatalogColumn | undefined => PLAIN.find(([name]) => name.test(type))?.[1];

export const needsSample = (type: string): boolean => !plainColumn(type) && !/blob|binary/i.test(type);

/** What a column holds, or the reason to leave it out. One that holds nothing yet is taken at its word. */
export function columnOfType(type: string, [kind, text]: Sample = ['null', null]): CatalogColumn | string {
    if (!needsSample(type) || kind === 'blob') return plainColumn(type) ?? cannotFilter('BLOB');
    const isNumber = kind === 'integer' || kind === 'real';
    const mayBe = (test: (value: string) => unknown) => kind === 'null' || (kind === 'text' && !!test(text!));

    if (/^(date|datetime|timestamp)/i.test(type)) {
        const isDay = /^date\b/i.test(type);
        if (mayBe(readMoment)) return { type: isDay ? 'date' : 'datetime' };
        if (isNumber) return unixTime(Number(text), isDay);
    }
    if (/^time\b/i.test(type) && mayBe(readTimeOfDay)) return { type: 'time' };
    if (/^bool/i.test(type) && kind !== 'text') return { type: 'boolean' };
    if (/^json/i.test(type)) return { type: 'json', storage: 'json' };
    if (/^(uuid|guid)/i.test(type) && mayBe(isUuid)) return { type: 'id', storage: 'uuid' };
    if (isNumber || (/^(num|dec|money)/i.test(type) && kind === 'null')) return { type: 'number' };
    return kind === 'text' ? TEXT : 'it has no type that filters know, and no value to tell it by';
}

/** In seconds, these two are 1973 and the year 5138. In milliseconds, the second is 1973. */
const [LEAST_SECONDS, LEAST_MILLIS] = [1e8, 1e11];

/** Prisma keeps a DATETIME as milliseconds. A smaller number is a Julian day, and a larger one has another unit. */
function unixTime(number: number, isDay: boolean): CatalogColumn | string {
    const size = Math.abs(number);
    if (size < LEAST_SECONDS || size >= 1000 * LEAST_MILLIS)
        return 'it holds times in a unit that filters lack';
    const storage = size < LEAST_MILLIS ? 'unix_seconds' : 'unix_millis';
    return { type: isDay ? 'date' : 'datetime', storage };
}
