import type { Field } from 'ra-stacked-filters/translators';

export const postFields = {
    title: { type: 'text', nullable: false },
    views: { type: 'number', integer: true, nullable: false },
    created_at: { type: 'datetime' },
    author_id: { type: 'id', integer: true },
} satisfies Record<string, Field>;
