import {
    booleanFilter,
    choicesArrayFilter,
    choicesFilter,
    dateFilter,
    dateTimeFilter,
    numberFilter,
    referenceArrayFilter,
    referenceFilter,
    textFilter,
} from 'ra-stacked-filters';
import posts from './posts.json' with { type: 'json' };

/** The app in which the filters were stored. */
export const config = {
    title: textFilter({ operators: 'all' }),
    views: numberFilter({ operators: 'all' }),
    published: booleanFilter(),
    status: choicesFilter({ choices: ['draft', 'live'] }),
    sizes: choicesArrayFilter({ choices: ['S', 'M', 'L'] }),
    day: dateFilter({ operators: 'all' }),
    starts_at: dateTimeFilter({ operators: 'all' }),
    tag_id: referenceFilter({ reference: 'tags', label: 'Main tag' }),
    tag_ids: referenceArrayFilter({ reference: 'tags', label: 'Tags' }),
    author: { type: 'relation' },
    'author.name': textFilter({ label: 'Author' }),
} as const;

/** It is Wednesday 15 May in New York, and already Thursday in UTC. */
export const options = {
    fields: config,
    now: new Date('2024-05-16T01:00:00Z'),
    timeZone: 'America/New_York',
};

export const data = {
    posts,
    tags: [
        { id: 0, name: 'Art' },
        { id: 1, name: 'Sport' },
    ],
};
