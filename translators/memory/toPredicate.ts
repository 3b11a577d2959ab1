import type { Filter, TranslateOptions } from '../../src/core/options.js';
import { parseMeaning } from '../../src/core/parseMeaning.js';
import { compilePredicate, type Predicate } from '../../src/core/evaluator/compilePredicate.js';

/**
 * Translates a filter to a function that tests one record. Related rows are nested objects or lists.
 *
 * @example
 * posts.filter(toPredicate({ views_gt: 10, 'author.name_q': 'zo' }, { fields }));
 */
export const toPredicate = (filter: Filter, options: TranslateOptions = {}): Predicate =>
    compilePredicate(parseMeaning(filter, options), options);
