import { WORDS_LABELS } from '../chips/phrasedOperator.js';
import { PeriodText } from '../chips/RelativeText.js';
import { WordsText } from '../chips/WordsText.js';
import { labelOf } from '../config/operators.js';
import type { FilterDefinition, FilterOperator } from '../config/types.js';

type Wording = Pick<FilterOperator, 'label' | 'render'>;

/** Changes how a builder's operators read, by suffix. Those that the app gave as objects stay as they are. */
function reworded(definition: FilterDefinition, wordings: Record<string, Wording>): FilterDefinition {
    const { operators, built } = definition;
    if (!operators || !built) return definition;
    function reword(operator: FilterOperator): FilterOperator {
        const isOurs = operator.label === labelOf(definition, operator.value);
        return isOurs ? { ...operator, ...wordings[operator.value] } : operator;
    }
    return {
        ...definition,
        operators: operators.map(reword),
        built: { ...built, operators: built.operators.map(reword) },
    };
}

const renderWords: Wording['render'] = value => <WordsText value={value} />;
const renderPeriod: Wording['render'] = value => <PeriodText period={String(value)} />;

/** Has the searches of a field with `words` say so, in the form and in their chips. */
export function sayingWords(definition: FilterDefinition): FilterDefinition {
    if (!definition.words) return definition;
    return reworded(definition, {
        q: { label: WORDS_LABELS.q, render: renderWords },
        nq: { label: WORDS_LABELS.nq, render: renderWords },
    });
}

/** Has the chip of a period tell the dates that it means. */
export const sayingDates = (definition: FilterDefinition): FilterDefinition =>
    reworded(definition, { within: { render: renderPeriod } });
