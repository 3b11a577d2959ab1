import { listedField } from '../../core/fields.js';
import { endsInQuantifier, isGroupKey, lastSegmentOf, ownerOf } from '../../core/syntax/entries.js';
import { splitKey } from '../../core/syntax/splitKey.js';
import { findOperator } from '../config/operators.js';
import type { FiltersConfig } from '../config/types.js';

/** What an error is about. An `option` is one of the translator's, which no user has set. */
export type Subject = { about: 'field'; name: string } | { about: 'search' | 'filter' | 'option' };

const OPTIONS = ['timeZone', 'now', 'weekStartsOn', 'sort', 'pagination', 'page', 'perPage'];

/** `views` for the key `views_gt`, and `lines` for `lines._some` or `lines._or`. */
export function subjectOf(key: string, config: FiltersConfig): Subject {
    const isField = (name: string): boolean => !!listedField(config, name);
    if (isField(key)) return { about: 'field', name: key };
    if (key === 'q') return { about: 'search' };
    if (OPTIONS.includes(key)) return { about: 'option' };

    const last = lastSegmentOf(key);
    const hasSuffix = (field: string, suffix: string): boolean => !!findOperator(config[field], suffix);
    const isAboutOwner = last === 'q' || isGroupKey(last) || endsInQuantifier(key);
    const name = isAboutOwner ? ownerOf(key) : splitKey(key, { isField, hasSuffix }).field;
    return name ? { about: 'field', name } : { about: 'filter' };
}
