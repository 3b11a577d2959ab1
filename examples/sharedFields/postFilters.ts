import { dateFilter, numberFilter, referenceFilter, textFilter } from 'ra-stacked-filters';
import type { FilterDefinition } from 'ra-stacked-filters';
import { postFields } from './postFields.js';

export const postFilters = {
    title: textFilter(postFields.title),
    views: numberFilter({ ...postFields.views, operators: ['gt', 'between'] }),
    created_at: dateFilter({ ...postFields.created_at, label: 'Created' }),
    author_id: referenceFilter({ ...postFields.author_id, reference: 'authors' }),
} satisfies Partial<Record<keyof typeof postFields, FilterDefinition>>;
