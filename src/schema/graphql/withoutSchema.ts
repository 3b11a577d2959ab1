import { FilterError } from '../../core/errors.js';
import { backendPath, listedField, type Field } from '../../core/fields.js';
import { isTemporal } from '../../core/fieldTypes.js';
import type { TranslateOptions } from '../../core/options.js';
import { sampleColumns, type TemporalColumns } from './sampleColumns.js';

const WAY_OUT =
    'Give the wrapper a `schema`, or pass `schema: null` if `fields` has the type of each column.';

const WARNING =
    'ra-stacked-filters: the data provider gives no schema, so a day on a timestamp column can select the wrong ' +
    `rows. ra-data-graphql 4, which ra-data-hasura 0.6 installs, has no getIntrospection(). ${WAY_OUT}`;

/** The methods of ra-data-graphql's provider, in its own order, which spreading and proxying keep. */
const RA_DATA_GRAPHQL = 'create,delete,deleteMany,getList,getMany,getManyReference,getOne,update,updateMany';

/** Before `getIntrospection`, ra-data-graphql read the schema but kept it, and its client, to itself. */
const hidesItsSchema = (provider: object): boolean =>
    !('getIntrospection' in provider) && Object.keys(provider).join().startsWith(RA_DATA_GRAPHQL);

const leavesDaysInDoubt = ({ fields }: TranslateOptions): boolean =>
    !fields || Object.values(fields).some(field => field?.type === 'date');

/**
 * Prepares the options for a provider that gives no schema. Only a schema says that `dateFilter()` stands on a
 * timestamp, so an old ra-data-graphql is asked for some rows instead. An app's own provider may expect no such
 * request, and is taken at the word of `fields`.
 */
export function withoutSchema(provider: object) {
    const samples = new Map<string, Promise<TemporalColumns | undefined>>();
    let hasWarned = false;

    function warnOnce(): void {
        if (!hasWarned) console.warn(WARNING);
        hasWarned = true;
    }

    /** A sample that was empty, or that failed, is taken again for the next request. */
    function sampleOnce(resource: string): Promise<TemporalColumns | undefined> {
        const kept = samples.get(resource);
        if (kept) return kept;
        const sample = sampleColumns(provider, resource).then(
            columns => {
                if (!columns) samples.delete(resource);
                return columns;
            },
            // It then shows no column. The request itself may need none, and otherwise meets the same failure.
            (): TemporalColumns => {
                samples.delete(resource);
                return new Map();
            },
        );
        samples.set(resource, sample);
        return sample;
    }

    return async <Options extends TranslateOptions>(resource: string, options: Options): Promise<Options> => {
        if (!hidesItsSchema(provider)) {
            if (leavesDaysInDoubt(options)) warnOnce();
            return options;
        }
        warnOnce();
        const columns = await sampleOnce(resource);
        // Where there are no rows, every reading of a day selects the same ones.
        return columns ? withColumns(options, columns) : options;
    };
}

/** `fields` with the types that the rows showed. */
function withColumns<Options extends TranslateOptions>(options: Options, columns: TemporalColumns): Options {
    const { fields } = options;
    const allowUnlisted = !fields || options.allowUnlisted;
    const typed: Record<string, Field> = {};
    for (const [name, { type, isPlain }] of columns) {
        if (allowUnlisted && isPlain && type === 'datetime') typed[name] = { type };
    }
    if (!fields && Object.keys(typed).length === 0) return options;

    for (const name of Object.keys(fields ?? {})) {
        const declared = listedField(fields, name);
        if (declared) typed[name] = settled(name, declared, columns.get(backendPath(name, fields))?.type);
    }
    return { ...options, fields: typed, allowUnlisted };
}

function settled(name: string, declared: Field, seen: Field['type']): Field {
    const mayBeTemporal = !declared.type || isTemporal(declared);
    if (seen && mayBeTemporal) return { ...declared, type: seen };
    if (declared.type !== 'date') return declared;

    // Each value passes through `serialize`, while a null test, which is right on either type, does not.
    function refuse(): never {
        const reason = 'the data provider gives no schema to say whether this is a date or a timestamp.';
        throw new FilterError('unsupported', name, `${reason} ${WAY_OUT}`);
    }
    return { ...declared, serialize: refuse };
}
