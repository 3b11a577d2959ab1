import { readMoment } from '../../core/dates.js';
import { isUuid } from '../../core/storages.js';
import { readTimeOfDay } from '../../core/times.js';
import type { CatalogColumn } from '../catalog.js';
import { cannotFilter } from '../tables.js';

/** What a column's first values show. Each is null where there is none of its kind. */
export interface Sample {
    /** The start of the last text in order. A word sorts after a date. */
    text?: string | null;
    /** The size of the largest number. */
    size?: number | null;
    hasFraction?: number | null;
    hasBlank?: number | null;
    hasBlob?: number | null;
}

/** Makes a `Sample` of the values `v`. */
export const SAMPLE = `json_object(
    'text', substr(max(v) FILTER (WHERE typeof(v) = 'text' AND v <> ''), 1, 40),
    'size', min(max(abs(v + 0.0)) FILTER (WHERE typeof(v) IN ('integer', 'real')), 1e300),
    'hasFraction', max(typeof(v) = 'real'), 'hasBlank', max(v = ''), 'hasBlob', max(typeof(v) = 'blob')
)`;

const TEXT: CatalogColumn = { type: 'text', storage: 'text' };

const isInteger = (type: string): boolean => /\b(tiny|small|medium|big)?int(eger|\d)?\b/i.test(type);
const isText = (type: string): boolean => /char|clob|text/i.test(type);
const isBlob = (type: string): boolean => /blob|binary/i.test(type);

/** Only under a type of text does SQLite convert all that is stored. */
export const needsSample = (type: string): boolean => !isText(type) && !isBlob(type);

/**
 * What a column holds, or the reason to leave it out. One that holds nothing yet is taken at its word.
 * `column` is how an expression names it.
 */
export function columnOfType(type: string, column: string, sample: Sample = {}): CatalogColumn | string {
    if (isText(type)) return TEXT;
    if (isBlob(type) || sample.hasBlob) return cannotFilter('BLOB');
    if (/^json/i.test(type)) return { type: 'json', storage: 'json' };
    if (isInteger(type) || /real|floa|doub|^(num|dec|money)/i.test(type))
        return numbers(type, column, sample);

    const { text = null, size = null, hasBlank } = sample;
    const spells = (read: (value: string) => unknown) => text === null || !!read(text);
    const blank = hasBlank ? { sql: `nullif(${column}, '')` } : {};
    if (/^(date|timestamp)/i.test(type) && spells(readMoment)) {
        const kind = /^date\b/i.test(type) ? 'date' : 'datetime';
        return size === null ? { type: kind, ...blank } : unixTimes(kind, column, sample);
    }
    if (size === null && /^time\b/i.test(type) && spells(readTimeOfDay)) return { type: 'time', ...blank };
    if (size === null && /^(uuid|guid)/i.test(type) && spells(isUuid)) return { type: 'id', storage: 'uuid' };
    if (text !== null) return size === null ? TEXT : 'its values are of several kinds';
    if (/^bool/i.test(type)) return { type: 'boolean', ...blank };
    if (size !== null) return numbers(type, column, sample);
    return 'it has no type that filters know, and no value to tell it by';
}

function numbers(type: string, column: string, { text, hasBlank, hasFraction }: Sample): CatalogColumn {
    const storage = isInteger(type) && !hasFraction ? { storage: 'int8' } : {};
    if (!text && !hasBlank) return { type: 'number', ...storage };
    // An import leaves '' or 'N/A' there, and to SQLite any text is greater than any number.
    const sql = `CAST(CASE WHEN typeof(${column}) <> 'text' THEN ${column} END AS NUMERIC)`;
    return { type: 'number', ...storage, sql };
}

/** In seconds, these two are 1973 and the year 2286. In milliseconds, the second is April 1970. */
const [LEAST_SECONDS, LEAST_MILLIS] = [1e8, 1e10];
const LEAST_MICROS = 1e14;

/** Prisma keeps a DATETIME as milliseconds. A smaller number is a Julian day, and a larger one has another unit. */
function unixTimes(type: 'date' | 'datetime', column: string, sample: Sample): CatalogColumn | string {
    const size = sample.size!;
    if (size < LEAST_SECONDS || size >= LEAST_MICROS) return 'it holds times in a unit that filters lack';
    const isInSeconds = size < LEAST_MILLIS;
    if (!sample.text && !sample.hasBlank)
        return { type, storage: isInSeconds ? 'unix_seconds' : 'unix_millis' };
    // A default of CURRENT_TIMESTAMP puts text among them.
    const spelled = `strftime('%Y-%m-%dT%H:%M:%fZ', ${column} / ${isInSeconds ? '1.0' : '1000.0'}, 'unixepoch')`;
    return {
        type,
        sql: `CASE WHEN typeof(${column}) = 'text' THEN nullif(${column}, '') ELSE ${spelled} END`,
    };
}
