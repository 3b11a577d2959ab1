import type { TranslateOptions } from 'ra-stacked-filters/translators';

export const options: TranslateOptions = {
    timeZone: 'UTC',
    now: new Date('2024-03-14T12:00:00Z'),
    fields: {
        title: { type: 'text' },
        note: { type: 'text' },
        name: { type: 'text', words: true },
        status: { type: 'enum' },
        size: { type: 'enum', values: ['S', 'M', 'L'] },
        views: { type: 'number' },
        paid: { type: 'boolean' },
        created: { type: 'date' },
        seenAt: { type: 'datetime' },
        opens: { type: 'time' },
        tags: { type: 'text', array: true },
        author_id: { type: 'id' },
        'author.name': { type: 'text', many: false },
        lines: { type: 'relation', many: true },
        'lines.lang': { type: 'enum' },
        'lines.stars': { type: 'number' },
    },
};
