import { readMoment } from '../../core/dates.js';
import { backendPath, listedField, type Field } from '../../core/fields.js';
import { isTemporal } from '../../core/fieldTypes.js';
import type { TranslateOptions } from '../../core/options.js';
import { storageOf } from '../../core/storages.js';
import { valuesAt, type Row } from './sampleRows.js';

/** The methods of ra-data-graphql's provider, in its own order, which spreading and proxying keep. */
const RA_DATA_GRAPHQL = 'create,delete,deleteMany,getList,getMany,getManyReference,getOne,update,updateMany';

/**
 * Before `getIntrospection`, ra-data-graphql read the schema but kept it, and its client, to itself. It is asked for
 * some rows instead. An app's own provider may expect no such request.
 */
export const hidesItsSchema = (provider: object): boolean =>
    !('getIntrospection' in provider) && Object.keys(provider).join().startsWith(RA_DATA_GRAPHQL);

/** A server prints a day as `2024-03-10`, and an instant with a time, even at midnight. */
function temporalStorageOf(values: unknown[]): 'date' | 'timestamptz' | undefined {
    // A Date is the work of the app's own parser, which makes one of a day as well.
    const moments = values.map(value => (typeof value === 'string' ? readMoment(value) : undefined));
    if (!moments.length || moments.includes(undefined)) return undefined;
    if (moments.every(moment => moment!.precision === 'day')) return 'date';
    return moments.some(moment => moment!.precision === 'day') ? undefined : 'timestamptz';
}

/** Tells `fields` which columns the rows show to hold days, and which instants. */
export function withSampledTimes<Options extends TranslateOptions>(options: Options, rows: Row[]): Options {
    const { fields, strict } = options;
    const allowUnlisted = !fields || options.allowUnlisted;
    const unlisted = allowUnlisted && !strict ? Object.keys(rows[0] ?? {}) : [];
    const learnt: Record<string, Field> = {};
    for (const name of [...unlisted, ...Object.keys(fields ?? {})]) {
        const declared = listedField(fields, name);
        const mayBeTemporal = !storageOf(declared ?? {}) && (!declared?.type || isTemporal(declared));
        const storage = mayBeTemporal && temporalStorageOf(valuesAt(rows, backendPath(name, fields)));
        const isPlain = rows.some(row => typeof row[name] === 'string');
        if (storage && (declared || (isPlain && storage !== 'date'))) learnt[name] = { ...declared, storage };
    }
    return Object.keys(learnt).length
        ? { ...options, fields: { ...fields, ...learnt }, allowUnlisted }
        : options;
}
