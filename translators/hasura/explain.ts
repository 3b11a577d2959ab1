import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import { filterError, quote, type FilterError } from '../../src/core/errors.js';
import { valuesOf } from '../../src/core/tree.js';
import { NO_AGGREGATE } from './count.js';

/** What ra-data-graphql throws. `body` is Apollo's error. */
interface ProviderError {
    message?: string;
    body?: { graphQLErrors?: { extensions?: { path?: string } }[] };
}

/** PostgreSQL names the value that it cannot read, but not its column. */
const UNREADABLE = /invalid input (value|syntax)|out of range|malformed/;

/** The refusal that an error of Hasura stands for, if one of these conditions is its cause. */
export function explain(error: unknown, conditions: SerializedCondition[]): FilterError | undefined {
    const { message = '', body } = Object(error) as ProviderError;
    // Hasura itself gives the place, as in `$.selectionSet.posts.args.where._and[0].views._eq`.
    const place = body?.graphQLErrors?.[0]?.extensions?.path?.split('.where.')[1];
    const [last, owner] =
        place
            ?.replace(/\[\d+\]/g, '')
            .split('.')
            .reverse() ?? [];

    const count = conditions.find(
        ({ field }) => field.type === 'relation' && last === `${field.column}_aggregate`,
    );
    if (count)
        return filterError('unsupported', count.key, `Hasura cannot ${NO_AGGREGATE.join('. ')}`, 'count');

    const unknown = conditions.find(({ field }) => field.path.split('.').includes(last));
    // The wrapper has its own words for the field in which a bare `q` looks.
    if (unknown && unknown.key !== 'q') {
        return filterError(
            'unknown_field',
            unknown.key,
            `Hasura has no ${quote(last)} here. Check the key.`,
            'unknown_field',
        );
    }
    const culprit = conditions.find(leaf =>
        place
            ? leaf.field.column === owner && last.startsWith('_')
            : UNREADABLE.test(message) && valuesOf(leaf).some(value => message.includes(`"${value}"`)),
    );
    if (!culprit) return undefined;
    const fix = 'Change it, or give the field its `type`, and its `values` or `storage`.';
    const code = /not (found|defined)/.test(message) ? 'unsupported' : 'invalid_value';
    return filterError(
        code,
        culprit.key,
        `its column does not take this (${message.slice(0, 200)}). ${fix}`,
        code === 'unsupported' ? 'operator' : code,
    );
}
