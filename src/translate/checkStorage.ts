import type { SerializedCondition } from '../core/columns/storedTree.js';
import { OPERATOR_TRAITS } from '../core/operators.js';
import type { Backend, SpecialStorage } from './backend.js';
import { refuse } from './refuse.js';

const WHAT: Record<SpecialStorage, string> = {
    json: 'look into JSON',
    citext: 'compare text while ignoring its case',
    char: 'ignore the padding of a char column',
    uuid: 'search a uuid as text',
};

/** The storage on which an ordinary spelling of this condition would select other rows, or fail. */
function specialStorageOf({ field, operator }: SerializedCondition): SpecialStorage | undefined {
    if (field.jsonPath) return 'json';
    if (operator === 'not_null') return undefined;
    const family = operator === 'range' ? 'order' : OPERATOR_TRAITS[operator].family;
    switch (field.storage) {
        case 'char':
            return 'char';
        case 'uuid':
            return family === 'text' ? 'uuid' : undefined;
        case 'citext':
            return family === 'equality' || family === 'inclusion' ? 'citext' : undefined;
        default:
            return undefined;
    }
}

/** Refuses a condition on a column that the backend was not written for. */
export function checkStorage<Query>(leaf: SerializedCondition, { name, storages }: Backend<Query>): void {
    const storage = specialStorageOf(leaf);
    if (storage && !storages?.includes(storage))
        refuse(name, leaf.key, storage === 'json' ? 'json' : 'unsupported', WHAT[storage]);
}
