import type { TranslateOptions } from '../core/options.js';
import { parseMeaning } from '../core/parseMeaning.js';
import type { Backend, Translator } from './backend.js';
import { midnightDays } from './midnightDays.js';
import { textDays } from './textDays.js';
import { translateTree } from './translateTree.js';

const DAYS = { text: textDays, midnight: midnightDays };

/**
 * Makes a translator from a backend's spellings of the primitives. Parsing, days, negation, NULL rows and
 * relations are dealt with here. Pass a function where the spellings depend on the options.
 *
 * @example
 * const toQuery = defineTranslator<object>({
 *     name: 'My API',
 *     and: parts => ({ and: parts }),
 *     operators: {
 *         eq: ({ field, value }) => ({ [field.column]: { eq: value } }),
 *         eq_any: null, range: null, q: null, starts_with: null, ends_with: null,
 *         not_null: null, inc: null, inc_any: null, not_empty: null,
 *     },
 * });
 */
export const defineTranslator =
    <Query, Options extends TranslateOptions = TranslateOptions>(
        backend: Backend<Query> | ((options?: Options) => Backend<Query>),
    ): Translator<Query, Options> =>
    (filter, options) => {
        const tree = parseMeaning(filter, options);
        const spellings = typeof backend === 'function' ? backend(options) : backend;
        const { dayFormat } = spellings;
        return translateTree(tree, spellings, options ?? {}, dayFormat && { days: DAYS[dayFormat] });
    };
