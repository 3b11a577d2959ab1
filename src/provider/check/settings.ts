import { quote } from '../../core/errors.js';
import { isPlainObject } from '../../core/options.js';
import { parseMeaning } from '../../core/parseMeaning.js';
import type { ListProvider } from '../types.js';
import { checkProvider } from '../wrapperOptions.js';
import type { CheckOptions } from './types.js';

/** The options, with their defaults. */
export type Settings = CheckOptions &
    Required<Pick<CheckOptions, 'filter' | 'sampleSize' | 'maxFilters' | 'maxSeconds' | 'print'>>;

function demand(holds: boolean, name: string, expected: string, value: unknown): void {
    if (!holds) throw new TypeError(`checkFilters needs ${name} to be ${expected}, but got ${quote(value)}.`);
}

/** Checks the arguments of `checkFilters` before any request is made. */
export function settingsFrom(dataProvider: ListProvider, resource: string, options: CheckOptions): Settings {
    checkProvider(dataProvider);
    demand(typeof resource === 'string' && resource !== '', 'the resource', 'a name', resource);
    demand(isPlainObject(options as unknown), 'the options', 'an object for this one resource', options);

    const isConfig = !options.fields && Object.values(options).some(each => Array.isArray(each?.operators));
    if (isConfig) throw new TypeError('checkFilters takes the config as `fields`: { fields: config }.');

    const { fields = {}, filter = {}, passthrough = [], print = report => console.log(report) } = options;
    const { sampleSize = 200, maxFilters = 1000, maxSeconds = 120 } = options;
    demand(isPlainObject(fields), '`fields`', 'an object of fields by name', fields);
    for (const [name, field] of Object.entries(fields)) {
        demand(isPlainObject(field), `the field "${name}"`, "an object such as { type: 'text' }", field);
        const { operators = [] } = field;
        demand(Array.isArray(operators), `the operators of "${name}"`, 'a list', operators);
    }
    demand(isPlainObject(filter), '`filter`', 'an object of conditions', filter);
    const isListOrTest = Array.isArray(passthrough) || typeof passthrough === 'function';
    demand(isListOrTest, '`passthrough`', 'a list of keys or a function', passthrough);
    demand(print === false || typeof print === 'function', '`print`', 'a function or false', print);
    demand(
        Number.isInteger(sampleSize) && sampleSize > 1,
        '`sampleSize`',
        'a whole number from 2',
        sampleSize,
    );
    demand(
        Number.isInteger(maxFilters) && maxFilters > 0,
        '`maxFilters`',
        'a whole number from 1',
        maxFilters,
    );
    demand(typeof maxSeconds === 'number' && maxSeconds > 0, '`maxSeconds`', 'a positive number', maxSeconds);
    // A period is read with `timeZone`, `now` and `weekStartsOn`, so this throws if one of them is bad.
    parseMeaning({ day_within: 'today' }, { ...options, fields: { day: { type: 'date' } } });
    return { ...options, filter, print, sampleSize, maxFilters, maxSeconds };
}
