import type { FilterArgument } from './lists.js';
import type { SchemaSource } from './readSchema.js';
import { rowSampler, type Sampler } from './sampleRows.js';
import { withTable, type SchemaOptions } from './schemaFields.js';
import { findTable } from './table.js';
import { hidesItsSchema, withSampledTimes } from './withoutSchema.js';

interface Introspecting {
    getIntrospection?: () => Promise<{ schema?: SchemaSource } | undefined> | undefined;
}

/** An adapter's `prepare` that finds the resource in the given schema, or else in the provider's. */
export function prepareSchema(
    provider: object,
    argument: FilterArgument,
    sample: Sampler = rowSampler(provider),
) {
    let pending: Promise<SchemaSource | undefined> | undefined;

    async function introspect(): Promise<SchemaSource | undefined> {
        // A Proxy provider seems to have every method, except to `in`.
        if (!('getIntrospection' in provider)) return undefined;
        return (await (provider as Introspecting).getIntrospection?.())?.schema;
    }

    // Going on without the types could select other rows, so a failure fails the request, and the next one asks again.
    function introspectOnce(): Promise<SchemaSource | undefined> {
        pending ??= introspect().catch(error => {
            pending = undefined;
            throw error;
        });
        return pending;
    }

    return async <Options extends SchemaOptions>(name: string, options: Options): Promise<Options> => {
        const { schema = await introspectOnce(), resource = name } = options;
        if (schema === undefined) {
            const rows = hidesItsSchema(provider) ? await sample(name) : [];
            return { ...withSampledTimes(options, rows), schema: null };
        }
        const table = schema && findTable(schema, resource, argument);
        if (table) return withTable({ ...options, schema, resource }, table);
        // A custom `buildQuery` can serve a resource that the schema lacks. A misspelt `resource` is reported.
        return { ...options, schema: options.resource === undefined ? null : schema };
    };
}
