/** The conditions of a `Model…FilterInput`, as DynamoDB's documentation gives them. No real AppSync has run. */
const CONDITIONS = {
    eq: (value, operand) => value === operand,
    gt: (value, operand) => typeof value === typeof operand && value > operand,
    ge: (value, operand) => typeof value === typeof operand && value >= operand,
    lt: (value, operand) => typeof value === typeof operand && value < operand,
    le: (value, operand) => typeof value === typeof operand && value <= operand,
    contains: (value, operand) => !!value?.includes(operand),
    attributeExists: (value, operand) => (value !== undefined) === operand,
    attributeType: (value, operand) => operand === '_null' && value === null,
};

const matches = (item: object, filter: object): boolean =>
    Object.entries(filter).every(([name, given]) => {
        if (name === 'and') return given.every(part => matches(item, part));
        if (name === 'or') return given.some(part => matches(item, part));
        if (name === 'not') return !matches(item, given);
        return Object.entries(given).every(([test, operand]) => CONDITIONS[test](item[name], operand));
    });

/**
 * A stand-in for a provider on AppSync. It has no total. A page is `perPage` items scanned and then filtered, so
 * it may be short or empty, and it is reached only by the token that the page before gave for the same query.
 */
export function appSyncProvider(items: object[]) {
    const tokens = new Map<string, number>();
    return {
        async getList(_resource: string, { filter = {}, pagination: { page, perPage } }) {
            const query = (number: number) => JSON.stringify([filter, perPage, number]);
            const start = page === 1 ? 0 : tokens.get(query(page));
            if (start === undefined) throw new Error(`No token leads to page ${page}.`);
            const end = start + perPage;
            tokens.set(query(page + 1), end);
            return {
                data: items.slice(start, end).filter(item => matches(item, filter)),
                pageInfo: { hasPreviousPage: page > 1, hasNextPage: end < items.length },
            };
        },
    };
}
