import { introspectionFromSchema } from 'graphql';
import { filtersFromSchema } from 'ra-stacked-filters/graphql';
import { toHasura } from 'ra-stacked-filters/hasura';
import { sampleValue } from '../src/core/samples.js';
import { hasRealSchemas, realSchema, tablesOf } from '../test/graphql/realSchemas.js';
import { heading, race, report } from './measure.js';

function measure(name: string): void {
    const schema = realSchema(name);
    const [{ resource, config }] = [...tablesOf(schema).keys()]
        .map(resource => ({ resource, config: filtersFromSchema(schema, resource, { depth: 2 }) }))
        .sort((a, b) => Object.keys(b.config).length - Object.keys(a.config).length);
    const introspection = introspectionFromSchema(schema);

    const times = race(
        {
            // A new object is a schema that has not been read yet.
            first: () => filtersFromSchema({ ...introspection }, resource, { depth: 2 }),
            later: () => filtersFromSchema(schema, resource, { depth: 2 }),
            keyByKey() {
                for (const [path, field] of Object.entries(config)) {
                    for (const { value } of field.operators!) {
                        toHasura(
                            { [`${path}_${value}`]: sampleValue(field, value as never) },
                            { schema, resource },
                        );
                    }
                }
            },
        },
        5,
    );
    const fields = Object.keys(config).length;
    heading(`filtersFromSchema: ${fields} fields of ${name} at depth 2, ${times.later.toFixed(0)} ms`);
    report('faster than asking the translator about each key', times.keyByKey / times.later);
    report(`the same with reading the schema, ${times.first.toFixed(0)} ms`, times.keyByKey / times.first);
}

if (hasRealSchemas) ['carnet-de-bord', 'onlydust-marketplace', 'worldcoin-developer-portal'].forEach(measure);
else heading('filtersFromSchema: skipped, since ../shared/data/hasura/schemas is missing');
