import { isReserved } from '../core/fields.js';

/** Why no filter can name a column, if none can. */
export function faultOfName(name: string): string | undefined {
    if (name === '') return 'it has no name';
    if (name.includes('.')) return 'a dot in its name would read as a relation';
    return isReserved(name) ? 'filters reserve its name' : undefined;
}
