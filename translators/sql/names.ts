/** How tables and columns are written. */
export interface Names {
    quote: (name: string) => string;
    /** A name that may have its schema in front. */
    quotePath: (path: string) => string;
    /** The alias of the table that is so many relations away. Each depth has its own, so a table can be related to itself. */
    aliasAt: (depth: number) => string | undefined;
    qualify: (alias: string | undefined, column: string) => string;
}

export function namesFor(mark: string, table: string | undefined): Names {
    const quote = (name: string) => mark + name.replaceAll(mark, mark + mark) + mark;
    const quotePath = (path: string) => path.split('.').map(quote).join('.');
    return {
        quote,
        quotePath,
        aliasAt: depth => (depth ? `_r${depth}` : table),
        qualify: (alias, column) => (alias ? `${quotePath(alias)}.` : '') + quote(column),
    };
}
