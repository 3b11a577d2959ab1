import { FilterError } from '../core/errors.js';

/** Throws "<backend> cannot <what>", about one key of the filter. */
export function refuse(backend: string, key: string, what: string): never {
    throw new FilterError('unsupported', key, `${backend} cannot ${what}. Change or remove it.`);
}
