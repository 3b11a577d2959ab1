import { ownerOf } from '../core/syntax/entries.js';
import type { SchemaSource } from '../schema/graphql/readSchema.js';
import { exclusionTest, nameAnywhere } from '../schema/exclusions.js';
import { fieldAt, findTable, memberAt, membersAt, type Table } from '../schema/graphql/table.js';
import type { SimpleGraphqlOptions } from '../../translators/simple-graphql/dialect.js';
import type { FilterDefinition, FiltersConfig } from '../ui/config/types.js';
import { overridden } from '../ui/infer/buildRecipe.js';
import { filterInferrer } from './inferFilter.js';

/**
 * The options of `filtersFromSchema`.
 *
 * @example
 * const options: FiltersFromSchemaOptions = { include: ['title', 'author.name'] };
 */
export interface FiltersFromSchemaOptions extends Pick<SimpleGraphqlOptions, 'suffixes'> {
    /** How many relations a path may cross. Default: 0, the record's own fields. */
    depth?: number;
    /** The only paths to offer, in this order and however deep. A relation brings its fields, down to `depth`. */
    include?: readonly string[];
    /** Paths to leave out. A relation takes its fields with it, and `*.salary` is that name by every path. */
    exclude?: readonly string[];
    /** Laid over what was inferred: a builder's result, or only a `label`. */
    overrides?: FiltersConfig;
}

/**
 * Builds a form's config from a Hasura or json-graphql-server schema, with the operators that it can answer.
 *
 * @example
 * const config = filtersFromSchema(schema, 'posts', { depth: 1, exclude: ['author.password'] });
 */
export function filtersFromSchema(
    schema: SchemaSource,
    resource: string,
    options: FiltersFromSchemaOptions = {},
): FiltersConfig {
    const { depth = 0, include, exclude = [], overrides = {}, suffixes } = options;
    if (!Number.isInteger(depth) || depth < 0) throw new TypeError('`depth` must be a whole number from 0.');
    const table = findTable(schema, resource, 'where') ?? findTable(schema, resource, 'filter');
    if (!table) {
        throw new TypeError(
            `The schema has no list of "${resource}" that takes \`where\` or \`filter\`. Check \`resource\`.`,
        );
    }
    // A misspelt `exclude` would otherwise offer the very field that it was to hide.
    const described = Object.keys(overrides).filter(path => !overrides[path].operators);
    const unknown =
        [...(include ?? []), ...described].find(path => !isInSchema(table, path)) ??
        exclude.find(path => !isInSchema(table, path) && !isInSomeType(table, nameAnywhere(path)));
    if (unknown !== undefined) throw new TypeError(`"${resource}" has no field "${unknown}" in the schema.`);

    const isExcluded = exclusionTest(exclude);
    function expand(path: string): string[] {
        if (isExcluded(path)) return [];
        const isAtDepth = path.split('.').length > depth;
        return isAtDepth ? [path] : [path, ...pathsUnder(table!, path).flatMap(expand)];
    }

    const inferFilter = filterInferrer(table, { schema, resource, suffixes });
    const paths = [
        ...(include ?? Object.keys(table.row)).flatMap(expand),
        ...Object.keys(overrides).filter(path => !isExcluded(path)),
    ];
    const config = Object.fromEntries(
        [...new Set(paths)].flatMap((path): [string, FilterDefinition][] => {
            const inferred = inferFilter(path);
            if (Object.hasOwn(overrides, path)) return [[path, overridden(inferred, overrides[path])]];
            if (!inferred && include?.includes(path)) {
                throw new TypeError(
                    `The schema has no filter on "${path}" of "${resource}". Take it out of \`include\`.`,
                );
            }
            return inferred ? [[path, inferred]] : [];
        }),
    );

    // Where the config has no entry for a to-many relation, its columns say what it is.
    for (const [path, definition] of Object.entries(config)) {
        const owner = ownerOf(path);
        const isUnlisted = owner && !Object.hasOwn(config, owner) && definition.type !== 'relation';
        if (isUnlisted && fieldAt(table, owner)?.many) config[path] = { ...definition, many: true };
    }
    return config;
}

const isInSchema = ({ types, row }: Table, path: string): boolean => !!memberAt(types, row, path)?.type;

const isInSomeType = ({ types, catalog }: Table, name: string | undefined): boolean =>
    name !== undefined && Object.keys(catalog).some(type => memberAt(types, types[type], name));

/** The paths one step beyond a relation that the filter argument can cross. */
function pathsUnder({ types, input }: Table, path: string): string[] {
    const related = membersAt(types, input, path.split('.'));
    return related?._and ? Object.keys(related).map(name => `${path}.${name}`) : [];
}
