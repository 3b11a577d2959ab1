import { defineTranslator } from 'ra-stacked-filters/translators';

type ModelFilter = Record<string, unknown>;

const BOUNDS: Record<string, string> = { gt: 'gt', gte: 'ge', lt: 'lt', lte: 'le' };

const and = (parts: ModelFilter[]): ModelFilter => (parts.length > 1 ? { and: parts } : (parts[0] ?? {}));

/** Translates a filter to the `Model…FilterInput` of an AppSync API on DynamoDB. */
export const toAppSync = defineTranslator<ModelFilter>({
    name: 'AppSync',
    and,
    // Every item has an id, so this is how to match none.
    or: parts => (parts.length ? { or: parts } : { id: { attributeExists: false } }),
    not: part => ({ not: part }),
    // An AWSDate is a text such as 2024-03-10.
    dayFormat: 'text',
    operators: {
        eq: ({ field, value }) => ({ [field.column]: { eq: value } }),
        range: ({ field, value }) =>
            and(
                Object.entries(value).map(([bound, limit]) => ({
                    [field.column]: { [BOUNDS[bound]]: limit },
                })),
            ),
        inc: ({ field, value }) => and(value.map(item => ({ [field.column]: { contains: item } }))),
        // An attribute can be absent, or present and null.
        not_null: ({ field }) =>
            and([
                { [field.column]: { attributeExists: true } },
                { not: { [field.column]: { attributeType: '_null' } } },
            ]),
        // These two fall back on an `or` of `eq` and of `inc`.
        eq_any: null,
        inc_any: null,
        // `contains` and `beginsWith` heed case, so they would select other rows.
        q: null,
        starts_with: null,
        ends_with: null,
        not_empty: null,
    },
});
