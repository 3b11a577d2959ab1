import { searchFields } from '../core/bareSearch.js';
import type { Filter, TranslateOptions } from '../core/options.js';
import { parseMeaning } from '../core/parseMeaning.js';

/** Throws what any translator would. But a bare `q` needs no field to look in, since a wrapper may pass it on. */
export function checkMeaning(filter: Filter, options: TranslateOptions): void {
    const isPassedOn = !options.strict && !options.search && searchFields('', options).length === 0;
    parseMeaning(filter, isPassedOn ? { ...options, search: ['_'] } : options);
}
