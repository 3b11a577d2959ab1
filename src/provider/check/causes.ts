import type { Cause } from './types.js';

export interface Explanation {
    title: string;
    advice: string;
}

/** Where the server does the same with every filter. */
export const EVERYWHERE: Record<'ignored' | 'no_rows', Explanation> = {
    ignored: {
        title: 'The server ignores every condition.',
        advice: 'It does not read what is sent, such as `criteria`. Use the wrapper made for this server, or withMemoryFilters.',
    },
    no_rows: {
        title: 'The server finds no row for any condition.',
        advice: 'It does not read what is sent, such as `criteria`, and may take it for a column. Use the wrapper made for this server, or withMemoryFilters.',
    },
};

/** In the order of the report. */
export const CAUSES: Record<Cause, Explanation> = {
    declaration: {
        title: 'Filters go wrong on a misdeclared field.',
        advice: 'Correct the declaration above, and check again.',
    },
    ignored: {
        title: 'The server ignores this condition.',
        advice: "Declare it on the server (in Django, the field's lookup), or stop offering the operator.",
    },
    no_rows: {
        title: 'The server finds no row for this condition.',
        advice: "It may not know the operator, or may keep the field under another name. Check the field's `path`, or stop offering the operator.",
    },
    permanent_filter: {
        title: 'The permanent filter is lost beside this condition.',
        advice: 'One key overwrites or turns off the other. Make the provider send both.',
    },
    duplicates: {
        title: 'Rows come back more than once.',
        advice: 'A join with a to-many relation repeats them. Use EXISTS or DISTINCT on the server.',
    },
    total: {
        title: 'The total is not the number of rows in the pages.',
        advice: 'Count with the same conditions as the list, and page in a stable order.',
    },
    null_dropped: {
        title: 'Rows with no value are dropped.',
        advice: 'A negative condition keeps them. Add OR IS NULL on the server, or stop offering the operator.',
    },
    null_kept: {
        title: 'Rows with no value are selected.',
        advice: "The server may take NULL for 0, '' or 'null'. Make it leave those rows out, or stop offering the operator.",
    },
    pattern: {
        title: 'Text is taken for a pattern.',
        advice: 'Escape the text once for LIKE or for the regular expression, and encode it in the URL.',
    },
    comma: {
        title: 'A comma in a value is taken for a separator.',
        advice: 'Quote the value, or send a list in another way than joined by commas.',
    },
    case: {
        title: 'Letter case is treated differently.',
        advice: "Equality heeds case and the text operators ignore it, accented letters too. Check the column's collation and the server's lookup.",
    },
    partial_match: {
        title: 'The server matches another part of the text.',
        advice: 'It may search where it should compare, or ignore the anchor. Check which lookup the key reaches.',
    },
    text_order: {
        title: 'Numbers are compared as text.',
        advice: "Give the column a numeric type, or convert the filter's value on the server.",
    },
    day: {
        title: 'A day or a time covers other instants.',
        advice: "Give the wrapper and this check the same `timeZone` and `now`, and declare the column's `storage`.",
    },
    bound: {
        title: 'Rows that equal the bound fall on the wrong side.',
        advice: 'Check that the server tells `lt` from `lte` and `gt` from `gte`, and that it does not round.',
    },
    range_end: {
        title: 'One end of a range is not applied as it should be.',
        advice: 'Check that the server knows both bounds on this field, and takes an open end.',
    },
    combination: {
        title: 'Conditions that work alone go wrong together.',
        advice: 'One may overwrite the other, or the server may not know groups. Compare the request with what it accepts.',
    },
    unknown: {
        title: 'The rows differ for no known reason.',
        advice: 'Send the example, and compare the request with what the server accepts.',
    },
};
