import type { Field } from '../core/fields.js';

/**
 * What a backend knows of itself, by resource. It is plain JSON, so it can be saved, edited and sent.
 *
 * @example
 * const catalog: Catalog = JSON.parse(await readFile('catalog.json', 'utf8'));
 * delete catalog.users.columns.password_hash;
 */
export type Catalog = Record<string, CatalogResource>;

export type SqlDialect = 'postgres' | 'mysql' | 'sqlite';

/** A table, a view, or a list that an API offers. */
export interface CatalogResource {
    /** Its name in SQL, with its schema where that is needed. Default: the resource's name. */
    table?: string;
    dialect?: SqlDialect;
    /** The columns that tell its rows apart. Empty where none are known to. */
    key: string[];
    /** A name with a dot is a value inside an object that the record itself holds. */
    columns: Record<string, CatalogColumn>;
    relations: Record<string, CatalogRelation>;
    /** The columns that were left out, each with the reason. */
    skipped: Record<string, string>;
    /** The text column by which a picker shows and finds its records. Default: the likeliest, such as `name`. */
    label?: string;
    /** The backend answers a bare `q` itself, so a picker of these records searches with that. */
    hasSearch?: boolean;
    /** `false` where no data provider can list its records with an `id`, so that a key to it is typed in. */
    isPickable?: boolean;
}

export interface CatalogColumn extends Omit<Field, 'serialize' | 'origin'> {
    /** Its collation folds the case of ASCII only, so a search takes the database's own. */
    foldsAsciiOnly?: boolean;
}

export interface CatalogRelation {
    resource: string;
    many: boolean;
    /** The way there in SQL. A many-to-many has two steps. */
    joins?: CatalogJoin[];
    /** The backend's name for it, where that differs. */
    path?: string;
}

export interface CatalogJoin {
    table: string;
    /** From each column of the table before this one to the column here that equals it. */
    on: Record<string, string>;
    /** An index starts with the columns here. Only a count on PostgreSQL needs to know. */
    indexed?: boolean;
}

/** Names come from users and databases, so `constructor` must find nothing. */
export const own = <Value>(entries: Record<string, Value>, name: string): Value | undefined =>
    Object.hasOwn(entries, name) ? entries[name] : undefined;

/** The column that a `reference` to this resource points to. */
export const keyOf = ({ key }: CatalogResource): string => (key.length === 1 ? key[0] : 'id');

/** Throws unless this has the shape of a catalog. A promise or an OpenAPI document would describe nothing. */
export function checkCatalog(catalog: unknown): asserts catalog is Catalog {
    const isResource = (each?: Partial<CatalogResource>) => !!each?.columns && !!each.relations;
    const isCatalog =
        typeof catalog === 'object' &&
        catalog !== null &&
        !(catalog instanceof Promise) &&
        Object.values(catalog).every(isResource);
    if (!isCatalog) {
        throw new TypeError(
            'This is no catalog. Pass what describeDatabase or another reader gives, and await it if it is a promise.',
        );
    }
}
