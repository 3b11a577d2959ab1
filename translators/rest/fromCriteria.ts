import { FilterError, invalidValue, quote } from '../../src/core/errors.js';
import { listedField, vocabularyOf } from '../../src/core/fields.js';
import { quantifierOf, QUANTIFIERS } from '../../src/core/syntax/entries.js';
import { splitKey } from '../../src/core/syntax/splitKey.js';
import { checkLimit, counter } from '../../src/core/limits.js';
import { OPERATORS } from '../../src/core/operators.js';
import { isPlainObject, type Filter } from '../../src/core/options.js';
import { joinFilters } from '../../src/translate/mergeParts.js';
import { refuse } from '../../src/translate/refuse.js';
import type { CriteriaOperator, CriteriaOptions } from './criteria.js';

/**
 * Reads criteria back into filter keys, for a server to hand to its own translator. It checks their shape;
 * the translator checks fields and values.
 *
 * @example
 * fromCriteria([{ field: 'views', operator: 'gt', value: 10 }]); // { views_gt: 10 }
 */
export function fromCriteria(criteria: unknown, options: CriteriaOptions = {}): Filter {
    const known: CriteriaOperator[] = [...OPERATORS, ...QUANTIFIERS, 'and', 'or', 'not'];
    // Renamed operators come last, so that one wins over a standard name that it reuses.
    const bySpelling = new Map<unknown, CriteriaOperator>([
        ...known.map(operator => [operator, operator] as const),
        ...Object.entries(options.operators ?? {}).map(
            ([operator, spelling]) => [spelling, operator as CriteriaOperator] as const,
        ),
    ]);
    const countCondition = counter('conditions');

    /** `row` is the prefix of the related row that the criteria are about. */
    function members(list: unknown, depth: number, row: string): Filter[] {
        if (!Array.isArray(list)) throw invalidValue('', list, 'a list of criteria');
        checkLimit('levels', depth, '');
        if (!list.length) countCondition('');
        return Array.from(list, criterion => read(criterion, depth, row));
    }

    function read(criterion: unknown, depth: number, row: string): Filter {
        if (!isPlainObject(criterion))
            throw invalidValue('', criterion, 'a criterion: { field, operator, value }');
        const { field, value } = criterion;
        const name = typeof field === 'string' ? field : '';
        const operator = bySpelling.get(criterion.operator);
        if (!operator) throw invalidValue(name, criterion.operator, 'an operator such as eq, gt or q');
        if (operator === 'and' || operator === 'or' || operator === 'not') {
            if (field != null) throw invalidValue(name, field, `no field on the group "${operator}"`);
            const parts = members(value, depth + 1, row);
            if (operator === 'and') return joinFilters(parts);
            return operator === 'or' ? { _or: parts } : { _not: joinFilters(parts) };
        }
        if (!name)
            throw new FilterError(
                'unknown_field',
                '',
                `${quote(field)} is no field name. Check the criterion.`,
            );
        if (quantifierOf(`_${operator}`)) {
            return { [`${name}._${operator}`]: joinFilters(members(value, depth + 1, `${row}${name}.`)) };
        }
        const key = `${name}_${operator}`;
        countCondition(key);
        // As a key it would be no condition, and the server would answer with too many rows.
        if (value === undefined) throw invalidValue(key, value, 'a value');
        if (splitKey(row + key, vocabularyOf(options.fields)).field !== row + name) {
            throw new FilterError(
                'unsupported',
                key,
                `this key reads as another field than ${quote(name)}. Rename one.`,
            );
        }
        if (criterion.ignoreAccents && !listedField(options.fields, row + name)?.ignoreAccents) {
            refuse(
                'The server',
                key,
                'accents',
                'ignore accents here',
                'Give `fromCriteria` this field, with `ignoreAccents`.',
            );
        }
        return { [key]: criterion.phrase ? { phrase: value } : value };
    }

    return joinFilters(members(criteria, 1, ''));
}
