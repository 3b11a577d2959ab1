// Checked by `npm run typecheck`: each marked line must fail to compile, and no other.
import {
    booleanFilter,
    choicesArrayFilter,
    choicesFilter,
    dateFilter,
    numberFilter,
    referenceFilter,
    textFilter,
    type FiltersConfig,
    type StackedFiltersProps,
} from 'ra-stacked-filters';
import { toHasura } from 'ra-stacked-filters/hasura';
import { en, type Messages } from 'ra-stacked-filters/locales';
import type { RaRecord } from 'react-admin';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';

interface Post extends RaRecord {
    title: string;
    created_at: Date;
    author?: { name: string; posts: Post[] } | null;
    comments: { body: string | null }[];
    meta: Record<string, unknown>;
}

const config: FiltersConfig<Post> = {
    id: numberFilter(),
    title: textFilter({ operators: ['q', 'starts_with', { value: 'sounds_like' }], placeholder: 'Title' }),
    created_at: dateFilter({ type: 'datetime', operators: ['within'] }),
    author: { type: 'relation' },
    'author.name': textFilter(),
    'author.posts.title': textFilter(),
    'comments.body': textFilter({ many: true }),
    'meta.anything': choicesFilter({ choices: ['a'] as const }),
};

export const accepted = [toHasura({}, { fields: config }), { config } satisfies StackedFiltersProps];

export const schemas = [textFilter({ schema: z.email() }), numberFilter({ schema: z3.number().max(5) })];

export const refusedPaths: FiltersConfig<Post>[] = [
    // @ts-expect-error No such field.
    { titel: textFilter() },
    // @ts-expect-error No such field on the relation.
    { 'author.age': numberFilter() },
    // @ts-expect-error A Date has no fields.
    { 'created_at.getTime': numberFilter() },
];

export const refusedOptions = [
    // @ts-expect-error Only text is searched.
    numberFilter({ operators: ['q'] }),
    // @ts-expect-error Only dates have periods.
    textFilter({ operators: ['within'] }),
    // @ts-expect-error Booleans have no order.
    booleanFilter({ operators: ['lt'] }),
    // @ts-expect-error Nor have arrays.
    choicesArrayFilter({ choices: [], operators: ['between'] }),
    // @ts-expect-error The form does not offer it.
    dateFilter({ operators: ['gte_lt'] }),
    // @ts-expect-error A reference is required.
    referenceFilter({}),
    // @ts-expect-error A function is no Standard Schema.
    textFilter({ schema: () => true }),
    // @ts-expect-error No such option.
    textFilter({ operator: ['q'] }),
];

const { phrases, related: _related, ...sections } = en.stacked_filters;
const { periods: _periods, words: _words, ...olderPhrases } = phrases;

/** A pack that an app wrote before some strings existed. */
export const olderPack: Messages = { stacked_filters: { ...sections, phrases: olderPhrases } };
