import { isTemporal } from '../../core/fieldTypes.js';
import { isRelative, NOW } from '../../core/periods.js';
import { termsOf } from '../../core/words.js';
import { labelOf } from '../config/operators.js';
import type { FilterOperator } from '../config/types.js';
import { countsOtherUnits } from '../i18n/relativeNames.js';
import type { Row } from '../state/items.js';

type Condition = Pick<Row, 'definition' | 'operator' | 'value'>;

/** The labels of the searches on a field with `words`. */
export const WORDS_LABELS: Record<string, string | undefined> = {
    q: 'stacked_filters.phrases.words',
    nq: 'stacked_filters.phrases.not_words',
};

const POINTS = [NOW, 'today', 'yesterday', 'tomorrow'];

function labelFor({ definition, operator: { value: suffix }, value }: Condition): string | undefined {
    if (definition.words && WORDS_LABELS[suffix]) {
        return termsOf(String(value)).length > 1 ? WORDS_LABELS[suffix] : labelOf(definition, suffix);
    }
    if (!isTemporal(definition) || definition.array || !isRelative(value)) return undefined;
    const within = POINTS.includes(value) ? '' : '_within';
    if (suffix === 'neq') return `stacked_filters.phrases.is_not${within}`;
    const isPhrase = suffix === 'eq' || (suffix === 'within' && countsOtherUnits(value));
    return isPhrase ? `stacked_filters.phrases.is${within}` : undefined;
}

/** The operator under the label that makes a sentence with this value: "is today", not "equals today". */
export function phrasedOperator(condition: Condition): FilterOperator {
    const { definition, operator } = condition;
    const ours = [undefined, labelOf(definition, operator.value), WORDS_LABELS[operator.value]];
    const label = ours.includes(operator.label) && labelFor(condition);
    return label ? { ...operator, label } : operator;
}
