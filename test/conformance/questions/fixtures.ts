import type { Field, TranslateOptions } from 'ra-stacked-filters/translators';
import * as columns from '../columns/fixtures.js';
import type { Fixtures } from '../suite.js';
import casesJson from './data/cases.json';
import errorsJson from './data/errors.json';

// Related rows, counts, relative time and searches, on the tables of ../columns.

export const { records } = columns;

export const cases = casesJson as Fixtures<columns.Items>['cases'];

export const errors = errorsJson as Fixtures<columns.Items>['errors'];

const base = columns.options.fields!;

const fields: Record<string, Field> = {
    ...base,
    wordy: { ...base.name, path: 'name', words: true },
    loose: { ...base.name, path: 'name', ignoreAccents: true },
    loose_words: { type: 'text', path: 'note', words: true, ignoreAccents: true },
    loose_code: { ...base.code, path: 'code', ignoreAccents: true },
    loose_email: { ...base.email, path: 'email', ignoreAccents: true },
    loose_stage: { ...base.stage, path: 'stage', words: true, ignoreAccents: true },
    'meta.loose': { type: 'text', path: 'meta.color', ignoreAccents: true },
    'lines.id': base.id,
    'lines.wordy': { type: 'text', path: 'lines.body', words: true },
    'lines.loose': { type: 'text', path: 'lines.body', ignoreAccents: true },
    'owner.wordy': { type: 'text', path: 'owner.first_name', words: true },
    'owner.items': base.lines,
    'owner.items.qty': base.qty,
    'owner.items.tags': base.tags,
    'owner.items.lines': base.lines,
    'owner.items.lines.lang': base['lines.lang'],
    'owner.items.lines.stars': base['lines.stars'],
};

export const options: TranslateOptions = { ...columns.options, fields };

/** The items, each with its lines and its owner, who has all of their items with the lines of those. */
export function nest(data: columns.Items) {
    const items = columns.nest(data);
    const itemsOf = (owner: { id: number }) =>
        items.filter(item => item.owner?.id === owner.id).map(({ owner: _owner, ...item }) => item);
    return items.map(item => ({
        ...item,
        owner: item.owner && { ...item.owner, items: itemsOf(item.owner) },
    }));
}
