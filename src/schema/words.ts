/** Enough to match `categories` with `category_id`. Both sides go through it, so it need not give English. */
const singular = (word: string): string => word.replace(/ies$/, 'y').replace(/e?s?$/, '').replace(/s$/, '');

/** A name in any convention as `.order.item.`, so that names can be compared by whole words. */
export function wordsOf(name: string): string {
    const words = name
        .replace(/([a-z\d])([A-Z])/g, '$1_$2')
        .toLowerCase()
        .split(/[_\W]+/);
    return `.${words.filter(Boolean).map(singular).join('.')}.`;
}

/** `author` for `author_id`, `authorId`, `author_ids` or `id_author`. */
export function stemOf(column: string): string | undefined {
    const [, before, after] =
        /^(.+?)(?:[_ ](?:ids?|ID|uuid|fk)|Ids?|ID|Uuid)$|^(?:id|fk)(?:_|(?=[A-Z]))(.+)$/.exec(column) ?? [];
    return before ?? after;
}

/** The resource that a column such as `user_id` is named after. */
export function resourceNamedBy(column: string, resources: string[]): string | undefined {
    const stem = stemOf(column);
    if (stem === undefined) return undefined;
    const letters = (name: string) => wordsOf(name).replaceAll('.', '');
    const wanted = letters(stem);
    return resources.find(resource => letters(resource) === wanted);
}
