/** A table's or a column's name as SQL reads it, between the dialect's `mark`s. */
export const quoteName = (name: string, mark: string): string =>
    mark + name.replaceAll(mark, mark + mark) + mark;
