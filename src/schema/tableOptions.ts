import { quote } from '../core/errors.js';
import type { Field } from '../core/fields.js';
import { UNLISTED, type Unlisted } from '../core/unlisted.js';
import { checkCatalog, own, type Catalog, type CatalogJoin, type SqlDialect } from './catalog.js';
import { fieldAt } from './catalogFields.js';
import { exclusionTest, nameAnywhere } from './exclusions.js';

/** A translator's options for one resource of a catalog. */
export interface TableOptions {
    fields: Record<string, Field>;
    table: string;
    relations: Record<string, CatalogJoin[]>;
    strict: true;
    dialect?: SqlDialect;
    key: string[];
}

interface Reach {
    /** How many relations a path may cross. Default: 0, the record's own columns. */
    depth?: number;
    /** Columns and relations to leave out, by any path that reaches them. `*.name` is that name in every resource. */
    exclude?: readonly string[];
}

/**
 * The options with which to translate a filter on one resource. `fields` is the whole allow-list.
 *
 * @example
 * const options = tableOptions(catalog, 'orders', { depth: 1, exclude: ['customer.password_hash'] });
 * toSql({ 'customer.name_q': 'ann' }, options);
 */
export function tableOptions(catalog: Catalog, resource: string, reach: Reach = {}): TableOptions {
    const { depth = 0, exclude = [] } = reach;
    checkCatalog(catalog);
    const described = own(catalog, resource);
    if (!described) throw new TypeError(`The catalog has no resource ${quote(resource)}.`);
    if (!Number.isInteger(depth) || depth < 0) throw new TypeError('`depth` must be a whole number from 0.');
    checkExclusions(catalog, resource, exclude);

    const at = (path: string) => fieldAt(catalog, resource, path);
    const isExcluded = exclusionTest(exclude, at);
    const fields = new Map<string, Field>();
    const relations = new Map<string, CatalogJoin[]>();

    function addFieldsOf(owner: string, prefix: string, crossed: number): void {
        for (const name of Object.keys(catalog[owner].columns)) {
            if (!isExcluded(prefix + name)) fields.set(prefix + name, at(prefix + name)!);
        }
        if (crossed === depth) return;
        for (const [name, relation] of Object.entries(catalog[owner].relations)) {
            const path = prefix + name;
            // The app may have taken the other resource out of the catalog.
            if (isExcluded(path) || !own(catalog, relation.resource)) continue;
            const field = at(path)!;
            fields.set(path, field);
            if (relation.joins) relations.set(field.path ?? path, relation.joins);
            addFieldsOf(relation.resource, `${path}.`, crossed + 1);
        }
    }

    addFieldsOf(resource, '', 0);
    const { table = resource, dialect, key } = described;
    const unlisted: Unlisted = {
        fieldAt: at,
        joinsAt(path) {
            const origin = at(path)?.origin;
            return origin && own(catalog[origin.resource].relations, origin.name)?.joins;
        },
    };
    return {
        ...{ [UNLISTED]: unlisted },
        fields: Object.fromEntries(fields),
        table,
        relations: Object.fromEntries(relations),
        strict: true,
        ...(dialect && { dialect }),
        key,
    };
}

/** A misspelt name would leave open the very column that it was to hide. */
function checkExclusions(catalog: Catalog, resource: string, exclude: readonly string[]): void {
    if (!Array.isArray(exclude)) throw new TypeError("`exclude` must be a list, such as ['password_hash'].");

    /** A column that the reader left out is no slip. */
    function has(owner: string, path: string): boolean {
        const described = own(catalog, owner);
        if (!described) return false;
        if (fieldAt(catalog, owner, path) || own(described.skipped, path)) return true;
        const [first, ...rest] = path.split('.');
        const relation = own(described.relations, first);
        return !!relation && has(relation.resource, rest.join('.'));
    }

    for (const path of exclude) {
        const name = nameAnywhere(path);
        const isKnown = name ? Object.keys(catalog).some(each => has(each, name)) : has(resource, path);
        if (!isKnown) throw new TypeError(`${quote(resource)} has no field ${quote(path)} to exclude.`);
    }
}
