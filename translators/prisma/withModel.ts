import { isUnixTime } from '../../src/core/columns/placeValue.js';
import type { Storing } from '../../src/core/columns/storedTree.js';
import { filterError, quote } from '../../src/core/errors.js';
import { listedField, resolveField, type ResolvedField } from '../../src/core/fields.js';
import { resolveRelation } from '../../src/core/relations.js';
import { lazyFields } from '../../src/core/lazyFields.js';
import type { Filter } from '../../src/core/options.js';
import { parseMeaning } from '../../src/core/parseMeaning.js';
import { endsInQuantifier } from '../../src/core/syntax/entries.js';
import { mapFields, type MeaningTree } from '../../src/core/tree.js';
import { modelField, schemaFieldAt } from './modelFields.js';
import type { PrismaOptions } from './options.js';
import type { ClientFacts } from './readClient.js';

export interface Parsed {
    tree: MeaningTree;
    /** Their `fields` describe every path of the model, which scopes need. They are no allow-list. */
    options: PrismaOptions;
    keyColumn?: string;
    storageOf?: Storing['storageOf'];
}

interface Placeable {
    kind?: MeaningTree['kind'];
    key: string;
    field: ResolvedField;
}

/** Parses a filter with what the client knows of each field. It allows no name that `fields` alone would not. */
export function parseWithModel(filter: Filter, given: PrismaOptions, client: ClientFacts): Parsed {
    const { fields, strict } = given;
    const allowUnlisted = !fields || given.allowUnlisted;
    const names = Object.keys(fields ?? {});
    const described = lazyFields(
        names,
        name => modelField(name, fields, client) ?? listedField(fields, name),
    );
    // A key inside JSON stays unlisted, or `meta.size_gt` would be taken for the name of one.
    const isColumn = (name: string): boolean => !!described[name]?.type || !!described[name]?.storage;
    const isAllowed = (name: string): boolean =>
        !!listedField(fields, name) || (!strict && (name === 'id' || !!allowUnlisted) && isColumn(name));
    const allowed = lazyFields(names, name => (isAllowed(name) ? described[name] : undefined));
    const options = { ...given, fields: described, utcConnection: client.isInUtc ?? given.utcConnection };

    /** The relations and JSON columns on a field's path, and the names in `search`, need not be allowed themselves. */
    function placed({ kind, key, field }: Placeable): { field: ResolvedField } {
        if (field.counted)
            return { field: { ...field, counted: placed({ key, field: field.counted }).field } };
        if (!schemaFieldAt(field.path, client)) {
            const reason = `the model has no field ${quote(field.name)}. Check the key.`;
            throw filterError('unknown_field', key, reason, 'unknown_field');
        }
        if (kind !== 'some') return { field: resolveField(field.name, key, options) };
        if (endsInQuantifier(key)) return { field: resolveRelation(field.name, key, options) };
        // The row that holds the words of a search has a path, but need have no name. That path may lead into JSON.
        const relations = field.relations
            .map(step => ({ ...step, many: schemaFieldAt(step.path, client)?.many }))
            .filter(step => step.many !== undefined);
        return { field: { ...field, relations } };
    }

    return {
        tree: mapFields(parseMeaning(filter, { ...given, fields: allowed, allowUnlisted }), placed),
        options,
        keyColumn: keyColumnIn(client),
        // A unix time is declared as such, so only the schema has the width of its integer.
        storageOf: field => (isUnixTime(field) ? schemaFieldAt(field.path, client)?.storage : undefined),
    };
}

function keyColumnIn({ schema, name }: ClientFacts): string | undefined {
    const columns = [...schema.models.get(name)!];
    return columns.find(
        ([, { type, isList }]) => !isList && /^(String|Int|BigInt|DateTime)$/.test(type),
    )?.[0];
}
