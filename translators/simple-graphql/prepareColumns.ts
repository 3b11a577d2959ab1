import { backendPath } from '../../src/core/fields.js';
import { isTemporal } from '../../src/core/fieldTypes.js';
import { prepareSchema } from '../../src/schema/graphql/prepareSchema.js';
import { rowSampler } from '../../src/schema/graphql/sampleRows.js';
import type { SchemaOptions, WithSchema } from '../../src/schema/graphql/schemaFields.js';
import { hidesItsSchema, withSampledTimes } from '../../src/schema/graphql/withoutSchema.js';
import type { Sampled } from './timesInText.js';

/** An adapter's `prepare`. Where the schema shows a date or datetime field as a String, the rows tell what it holds. */
export function prepareColumns(provider: object) {
    const sample = rowSampler(provider);
    const withItsSchema = prepareSchema(provider, 'filter', sample);

    return async <Options extends SchemaOptions>(
        name: string,
        options: Options,
    ): Promise<Options & Sampled> => {
        const prepared: WithSchema<Options> = await withItsSchema(name, options);
        const { schemaTable: table } = prepared;
        if (!table) {
            const isSampled = options.schema === undefined && hidesItsSchema(provider);
            return isSampled ? { ...prepared, sampledRows: await sample(name) } : prepared;
        }
        const { fields = {} } = options;
        const inText = Object.entries(fields).filter(
            ([each, field]) =>
                field &&
                isTemporal(field) &&
                field.storage !== 'date' &&
                table.row[backendPath(each, fields)]?.named === 'String',
        );
        // A server that takes its filter as one string would refuse the sample's.
        if (!inText.length || !table.input) return prepared;
        const sampledRows = await sample(name);
        const learnt = withSampledTimes({ fields: Object.fromEntries(inText) }, sampledRows).fields;
        return {
            ...(await withItsSchema(name, { ...options, fields: { ...fields, ...learnt } })),
            sampledRows,
        };
    };
}
