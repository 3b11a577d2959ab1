import type { Filter, FilterErrorCode, TranslateOptions } from 'ra-stacked-filters/translators';
import { nest } from './backend.js';
import casesJson from './data/cases.json';
import errorsJson from './data/errors.json';
import optionsJson from './data/options.json';
import records from './data/records.json';

export { records };

export const cases = casesJson as { topic: string; filter: Filter; ids: number[] }[];

export const errors = errorsJson as { filter: Filter; error: FilterErrorCode }[];

export const options = { ...optionsJson, now: new Date(optionsJson.now) } as TranslateOptions;

/** The posts, each with its author and comments nested. */
export const posts = nest(records);
