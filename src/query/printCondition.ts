import { isNumeric } from '../core/fieldTypes.js';
import { isBlank } from '../core/meanings.js';
import { OPERATOR_TRAITS, type Operator, type PositiveOperator } from '../core/operators.js';
import { group, not, type Group, type Negation } from '../core/tree.js';
import { readBoolean, readText } from '../core/values.js';
import { isPhrase, termsOf } from '../core/words.js';
import type { Field } from '../core/fields.js';
import { isSearched } from './clauses.js';
import { printPlainValue } from './plainValues.js';
import { SIGN_OF_BOUND } from './signs.js';
import { asSearch, asValue, quoted } from './words.js';

/** One term of a query. `opposite` is its negation, where that is more than a dash in front. */
export interface PrintedTerm {
    kind: 'term';
    text: string;
    opposite?: string;
}

/** An empty `and` is every row and an empty `or` none, as in the core's trees, whose helpers fold them away. */
export type Printed = PrintedTerm | Group<Printed> | Negation<Printed>;

export const term = (text: string, opposite?: string): Printed => ({ kind: 'term', text, opposite });

export interface Named {
    /** As the query writes it. */
    name: string;
    field: Field;
    key: string;
}

/** The terms for one key, whose value is known to suit it. */
export function printCondition(operator: Operator, given: unknown, { name, field, key }: Named): Printed {
    const word = (value: unknown): string => printPlainValue(value, field, key);
    const exists = term(`has:${name}`, `no:${name}`);
    const items: unknown[] = Array.isArray(given) ? given : [given];

    function equalsAny(values: unknown[]): Printed {
        const present = values.filter(value => value !== null);
        // In many locales `1,5` is one number, and in none is `1, 5`.
        const list = present.map(word).join(isNumeric(field) ? ', ' : ',');
        const listed = isSearched(field)
            ? term(`${name}=${list}`, `${name}!=${list}`)
            : term(`${name}:${list}`);
        const members = present.length > 0 ? [listed] : [];
        return group('or', present.length < values.length ? [...members, not(exists)] : members);
    }

    function range(upper: 'lt' | 'lte'): Printed {
        const [from, to] = items;
        if (to == null) return from == null ? exists : term(`${name}>=${word(from)}`);
        if (from == null) return term(`${name}${SIGN_OF_BOUND[upper]}${word(to)}`);
        // On text, dots between bare words are plain characters.
        const end = (value: unknown): string =>
            isSearched(field) ? quoted(readText(value, key)) : word(value);
        return term(`${name}:${end(from)}${upper === 'lt' ? '..<' : '..'}${end(to)}`);
    }

    function contains(): Printed {
        const text = readText(isPhrase(given) ? given.phrase : given, key);
        const terms = field.words && !isPhrase(given) ? termsOf(text) : [text];
        if (terms.every(each => each === '')) return group('and', []);
        if (!isSearched(field))
            return group(
                'and',
                terms.map(each => term(`${name}:*${asValue(each)}*`)),
            );
        return term(
            terms.length === 1
                ? `${name}:${asValue(terms[0])}`
                : `${name}:(${terms.map(asSearch).join(' ')})`,
        );
    }

    function positive(suffix: PositiveOperator): Printed {
        switch (suffix) {
            case 'eq':
            case 'within':
                return equalsAny([given]);
            case 'eq_any':
                return equalsAny(items);
            case 'inc':
            case 'inc_any': {
                // Unlike `eq`, these do not take a blank for "has no value". They find it in no row.
                const held = items.filter(item => !isBlank(item, field));
                if (suffix === 'inc_any') return equalsAny(held);
                if (held.length < items.length) return group('or', []);
                return group(
                    'and',
                    items.map(item => equalsAny([item])),
                );
            }
            case 'q':
                return contains();
            case 'starts_with':
                return term(`${name}:${asValue(readText(given, key))}*`);
            case 'ends_with':
                return term(`${name}:*${asValue(readText(given, key))}`);
            case 'between':
                return range('lte');
            case 'gte_lt':
                return range('lt');
            case 'not_null':
                return readBoolean(given, key) ? exists : not(exists);
            default:
                return term(`${name}${SIGN_OF_BOUND[suffix]}${word(given)}`);
        }
    }

    const { negates } = OPERATOR_TRAITS[operator];
    return negates ? not(positive(negates)) : positive(operator as PositiveOperator);
}
