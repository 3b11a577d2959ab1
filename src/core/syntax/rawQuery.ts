import { isPlainObject } from '../options.js';

/** ra-data-hasura's `{ format: 'hasura-raw-query', value }`. The keys inside it only look like ours. */
export const isHasuraRawQuery = (value: unknown): boolean =>
    isPlainObject(value) && value.format === 'hasura-raw-query';
