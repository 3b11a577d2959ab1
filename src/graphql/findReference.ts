import { isList, type Members } from '../schema/graphql/readSchema.js';
import { fieldAt, membersAt, type Table } from '../schema/graphql/table.js';
import type { Filter } from '../core/options.js';

/** The props of a reference filter. */
interface Reference {
    reference: string;
    optionText?: string;
    sort?: { field: string; order: 'ASC' };
    filterToQuery?: (text: string) => Filter;
}

const plain = (name: string): string => name.replaceAll('_', '').toLowerCase();

/** `author` for `author_id`, `authorId` or `author_ids`. */
const stemOf = (column: string): string | undefined => /^(.+)(_ids?|Ids?)$/.exec(column)?.[1];

/** The records that a column points to. A schema has no foreign keys, so they are told by the servers' naming. */
export function findReference(table: Table, path: string): Reference | undefined {
    const steps = path.split('.');
    const column = steps.pop()!;
    if (table.argument === 'filter') return referenceByTypeName(table, column);
    return referenceByRelation(table, membersAt(table.types, table.row, steps)!, column);
}

/** The types whose records have an id, and that the schema can list. */
const listedTypes = ({ types, argument }: Table): string[] =>
    Object.values(types['@query']!)
        .filter(query => isList(query!) && query!.args[argument] && types[query!.named]!.id)
        .map(query => query!.named);

/** On json-graphql-server, `user_id` points to the type `User`. */
function referenceByTypeName(table: Table, column: string): Reference | undefined {
    const stem = stemOf(column);
    const reference = stem && listedTypes(table).find(type => plain(type) === plain(stem));
    return reference ? { reference, ...shownBy(labelOf(table, table.types[reference]!)) } : undefined;
}

/** Hasura names the relation of `author_id` "author", and that of `editor` "userByEditor". */
function isNamedAfter(relation: string, column: string): boolean {
    if (plain(relation) === plain(stemOf(column) ?? '')) return true;
    return /By[A-Z]|_by_/.test(relation) && plain(relation).endsWith(`by${plain(column)}`);
}

function referenceByRelation(table: Table, row: Members, column: string): Reference | undefined {
    const { types } = table;
    const relation = Object.keys(row)
        .filter(name => isNamedAfter(name, column))
        .map(name => row[name]!)
        .find(member => {
            const isToOne = !isList(member) && listedTypes(table).includes(member.named);
            return isToOne && types[member.named]!.id!.named === row[column]!.named;
        });
    const label = relation && labelOf(table, types[relation.named]!);
    // With no text to search, most records could never be picked.
    if (!label) return undefined;
    // The input searches with a bare `q`, which ra-data-hasura would take for a column.
    return {
        reference: relation.named,
        ...shownBy(label),
        filterToQuery: text => ({ [`${label}_q`]: text }),
    };
}

const shownBy = (label: string | undefined): Partial<Reference> | undefined =>
    label ? { optionText: label, sort: { field: label, order: 'ASC' } } : undefined;

/** The best first. A first name alone tells few people apart. */
const LABELS = [
    /^(name|title|label)$/,
    /^((display|full|user)_?name|login)$/i,
    /^(last_?|sur)name$/i,
    /name|title|label|login/i,
    /^(email|code|reference|slug)$/,
];

/** The text column that best names a record. */
function labelOf(table: Table, row: Members): string | undefined {
    const texts = Object.keys(row).filter(name => {
        const field = fieldAt({ ...table, row, input: undefined }, name);
        return field?.type === 'text' && !field.array;
    });
    return LABELS.map(pattern => texts.find(name => pattern.test(name))).find(Boolean);
}
