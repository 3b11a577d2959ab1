import { keyOf, own, type Catalog, type CatalogColumn, type CatalogResource } from '../catalog.js';
import { resourceNamedBy, stemOf, wordsOf } from '../words.js';
import type { FilterArgument } from './lists.js';
import { isList, type Types } from './readSchema.js';

// A schema has no foreign keys, so they are told by the servers' naming.

/** A column and a to-one relation that may go with it, each name as its words. */
interface Pairing {
    column: string;
    /** The column without its `_id`, if it has one. */
    stem?: string;
    relation: string;
    /** The relation's type, and that type's key. */
    type: string;
    key: string;
    /** No other relation is left that a key of this kind could belong to. */
    isLast: boolean;
}

const endAlike = (a: string, b: string): boolean => a.endsWith(b) || b.endsWith(a);

function abbreviates(short: string, long: string): boolean {
    const [shortWords, longWords] = [short.split('.'), long.split('.')];
    const startsWord = (word: string, index: number) => longWords[index].startsWith(word);
    return shortWords.length === longWords.length && shortWords.every(startsWord);
}

type Sign = (pairing: Pairing) => boolean;

/** What shows that the two belong together, the surest first. */
const SIGNS: Sign[] = [
    // Hasura names the relation of `author_id` "author", and that of `editor` "userByEditor".
    ({ column, stem, relation }) => relation === stem || relation.endsWith(`.by${column}`),
    // `customer_id` for a relation to `customers`, or `country_code` for one to the `code` of `countries`.
    ({ column, stem, relation, type, key }) =>
        type === stem ||
        [relation, type].some(name => column === name + key.slice(1)) ||
        (!!stem && column === key),
    // `member_account_id` for `account`, or `request_id` for `paymentRequest`.
    ({ stem, relation, type }) => !!stem && (endAlike(stem, relation) || endAlike(stem, type)),
    // `creator_account_id` or `created_by` for `creator`, and `owner` for `owner_user`.
    ({ column, stem = column, relation }) =>
        relation.startsWith(stem) ||
        (stem !== column && stem.startsWith(relation)) ||
        (stem.endsWith('.by.') && stem.slice(0, 6) === relation.slice(0, 6)),
    // `apt_budget_id` for `aptosBudget`.
    ({ stem, relation }) => !!stem && abbreviates(stem, relation),
    // Hasura names a first relation after its table, whatever its column is: `sender_id` or `reports_to` for `user`.
    ({ column, stem, isLast }) => isLast && (!!stem || /\.(by|to|via)\.$/.test(column)),
];

const OF_ANOTHER_SYSTEM = /^(external|legacy|old|provider|remote|stripe)(_|[A-Z])/;

/** An `Int` can point to a `bigint`, but not to a `uuid`. */
function kindOf({ type, storage, array }: CatalogColumn): string | undefined {
    if (array || (type !== 'number' && type !== 'text' && type !== 'id')) return undefined;
    return storage === 'uuid' ? storage : type;
}

const kindOfKey = (target: CatalogResource): string | undefined =>
    kindOf(own(target.columns, keyOf(target)) ?? {});

function canPointTo(column: CatalogColumn, target: CatalogResource): boolean {
    const kind = kindOfKey(target);
    return !!kind && kind === kindOf(column);
}

/** Sets `reference` on each column that points to the key of a resource. */
export function markForeignKeys(catalog: Catalog, types: Types, argument: FilterArgument): void {
    if (argument === 'where') markByRelations(catalog, types);
    const resources = Object.keys(catalog);
    for (const resource of resources) {
        // On json-graphql-server, `user_id` points to the type `User`. On Hasura, that type must also lead back here.
        const leadsHere = (other: string) =>
            Object.values(catalog[other].relations).some(each => each.resource === resource && each.many);
        const targets = resources.filter(argument === 'where' ? leadsHere : other => types[other]!.id);
        for (const [name, column] of Object.entries(catalog[resource].columns)) {
            const isTaken = column.reference || (argument === 'where' && name === keyOf(catalog[resource]));
            const target = isTaken ? undefined : resourceNamedBy(name, targets);
            if (target && (argument === 'filter' || canPointTo(column, catalog[target]))) {
                column.reference = target;
            }
        }
    }
}

/** A to-one relation of `resource`. */
interface Link {
    resource: string;
    name: string;
    target: string;
}

function markByRelations(catalog: Catalog, types: Types): void {
    const unpaired = new Set<Link>();
    for (const resource of Object.keys(catalog)) {
        for (const [name, member] of Object.entries(types[resource]!)) {
            const target = member!.named;
            if (own(catalog, target) && !isList(member!)) unpaired.add({ resource, name, target });
        }
    }

    function columnsFor(link: Link, sign: Sign): CatalogColumn[] {
        const { resource, name, target } = link;
        const kind = kindOfKey(catalog[target]);
        const isRival = (other: Link) =>
            other !== link &&
            other.resource === resource &&
            kindOfKey(catalog[other.target]) === kind &&
            !mayBeReverse(other);
        // Text is too often an id of something else.
        const isLast = kind !== 'text' && ![...unpaired].some(isRival);
        const names = {
            relation: wordsOf(name),
            type: wordsOf(target),
            key: wordsOf(keyOf(catalog[target])),
        };
        return Object.entries(catalog[resource].columns).flatMap(([columnName, column]) => {
            const isOwnKey =
                columnName === 'id' || (resource === target && columnName === keyOf(catalog[target]));
            if (isOwnKey || column.reference || (sign !== SIGNS[0] && OF_ANOTHER_SYSTEM.test(columnName)))
                return [];
            const stem = stemOf(columnName);
            return sign({ ...names, isLast, column: wordsOf(columnName), stem: stem && wordsOf(stem) })
                ? column
                : [];
        });
    }

    /** The far side of a one-to-one has no column here. A key that points here may have a list as its far side instead. */
    function mayBeReverse({ resource, target }: Link): boolean {
        const keys = Object.values(catalog[target].columns).filter(column => column.reference === resource);
        const lists = Object.values(catalog[resource].relations).filter(
            each => each.resource === target && each.many,
        );
        return resource !== target && keys.length > lists.length;
    }

    for (const sign of SIGNS) {
        for (const link of unpaired) {
            if (sign !== SIGNS[0] && mayBeReverse(link)) continue;
            const named = columnsFor(link, sign);
            const columns = named.filter(column => canPointTo(column, catalog[link.target]));
            if (columns.length === 1) columns[0].reference = link.target;
            // A column of the relation's very name is its own, even if it is an enum or points to no key.
            if (columns.length === 1 || (sign === SIGNS[0] && named.length > 0)) unpaired.delete(link);
        }
    }
}
