import stringify from 'json-stringify-pretty-compact';
import { toHasura } from 'ra-stacked-filters/hasura';
import { toCriteria } from 'ra-stacked-filters/rest';
import { toSimpleGraphql } from 'ra-stacked-filters/simple-graphql';
import type { Filter, TranslateOptions } from 'ra-stacked-filters/translators';

export interface Output {
    title: string;
    /** Where the text comes from. */
    origin: string;
    print: (filter: Filter, options: TranslateOptions) => string;
}

const json =
    (translate: (filter: Filter, options: TranslateOptions) => unknown, maxLength = 48): Output['print'] =>
    (filter, options) =>
        stringify(translate(filter, options), { maxLength });

/** The panel's sections, in order. A translator is one more row. */
export const outputs: Output[] = [
    { title: 'Keys', origin: 'filterValues', print: json(filter => filter) },
    { title: 'Hasura', origin: 'toHasura', print: json(toHasura) },
    { title: 'REST', origin: 'toCriteria', print: json(toCriteria, 90) },
    { title: 'Simple GraphQL', origin: 'toSimpleGraphql', print: json(toSimpleGraphql) },
];
