import type { Members } from '../schema/graphql/readSchema.js';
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

/** The records that a column points to. A schema has no foreign keys, so they are told by the servers' naming. */
export function findReference(table: Table, path: string): Reference | undefined {
    const { types, argument } = table;
    const steps = path.split('.');
    const name = steps.pop()!;
    const row = membersAt(types, table.row, steps)!;
    const stem = /^(.+)(_ids?|Ids?)$/.exec(name)?.[1];
    const listed = Object.values(types['@query']!)
        .filter(query => query!.type[0] === '[' && query!.args[argument] && types[query!.named]!.id)
        .map(query => query!.named);

    if (argument === 'filter') {
        const reference = listed.find(type => stem && plain(type) === plain(stem));
        return reference ? { reference, ...shownBy(labelOf(table, types[reference]!)) } : undefined;
    }
    // Hasura names the relation of `author_id` "author", and that of `editor` "userByEditor".
    const reference = Object.entries(row).find(
        ([other, member]) =>
            (plain(other) === plain(stem ?? '') ||
                (/By[A-Z]|_by_/.test(other) && plain(other).endsWith(`by${plain(name)}`))) &&
            member!.type[0] !== '[' &&
            listed.includes(member!.named) &&
            types[member!.named]!.id!.named === row[name]!.named,
    )?.[1]!.named;
    const label = reference && labelOf(table, types[reference]!);
    // The input searches with a bare `q`, which ra-data-hasura would take for a column. With no text to search,
    // most records could never be picked.
    return label
        ? { reference, ...shownBy(label), filterToQuery: text => ({ [`${label}_q`]: text }) }
        : undefined;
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
        const field = fieldAt({ ...table, row }, name);
        return field?.type === 'text' && !field.array;
    });
    return LABELS.map(pattern => texts.find(name => pattern.test(name))).find(Boolean);
}
