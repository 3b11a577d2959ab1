import { isPlainObject } from '../../src/core/options.js';
import { overlay } from '../../src/provider/overlay.js';
import type {
    ListMethod,
    ListParams,
    ListProvider,
    ListResult,
    Lists,
    Row,
} from '../../src/provider/types.js';
import { checkProvider } from '../../src/provider/wrapperOptions.js';

/** The params of a request that joins some relations only for its filter. */
export interface JoiningParams extends ListParams {
    /** Their dotted paths. */
    hiddenJoins?: string[];
}

/** A copy of a record, or of a list of related rows, without what lies at the path. */
function without(value: unknown, [name, ...deeper]: string[]): unknown {
    if (Array.isArray(value)) return value.map(item => without(item, [name, ...deeper]));
    if (!isPlainObject(value) || !Object.hasOwn(value, name)) return value;
    const { [name]: related, ...rest } = value;
    return deeper.length ? { ...value, [name]: without(related, deeper) } : rest;
}

/**
 * The server returns whatever it joins, and of a to-many relation only the rows that matched. This takes those
 * out again, before the app or the client fallback can mistake them for a record's whole relation.
 */
export function hideJoins<Provider extends ListProvider>(dataProvider: Provider): Provider {
    checkProvider(dataProvider);

    const list =
        (method: ListMethod) =>
        async (resource: string, { hiddenJoins = [], ...params }: JoiningParams): Promise<ListResult> => {
            const result = await (dataProvider as unknown as Lists)[method](resource, params);
            if (!hiddenJoins.length) return result;
            let { data } = result;
            for (const path of hiddenJoins) data = without(data, path.split('.')) as Row[];
            return { ...result, data };
        };
    return overlay(dataProvider, { getList: list('getList'), getManyReference: list('getManyReference') });
}
