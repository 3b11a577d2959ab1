import { boundOfSign, type Sign } from '../../query/signs.js';
import { holds, listOperatorOf, ON_ARRAYS, valuesIn } from '../conditions/lists.js';
import { operatorsOf } from '../conditions/offered.js';
import { shapeOf, startingOperator } from '../config/operators.js';
import type { FilterOperator } from '../config/types.js';
import { cleanText } from '../i18n/typedCharacters.js';
import { writeTypedDate } from '../i18n/typedDates.js';
import { relativeName } from '../i18n/relativeNames.js';
import type { Item } from '../state/items.js';
import { signAt } from '../../query/tokenize.js';
import type { Choice } from './choices.js';
import { isPicked, plainOperators, type OfferedField } from './fieldIndex.js';
import { FIT } from './matching.js';
import { phrasedLabel } from './PhrasedScope.js';
import {
    suggestAdding,
    withoutRepeats,
    type Sources,
    type Suggestion,
    type Suggestions,
} from './suggestion.js';
import { matchChoices, rowsFor, typedRows } from './suggestValues.js';
import { listOf, tickedRow, type Stage } from './ticks.js';
import { isUnclear, whyUnread } from './typedValues.js';
import type { Setting } from './useSetting.js';

const MOST_VALUES = 30;
const MOST_ROWS = 9;

const EQUALITIES: Partial<Record<Sign, string>> = { '=': 'eq', '!=': 'neq' };

/** Where values are ticked, "is" and "is any of" are one operator. Bounds and searches of choices are left to the form. */
function stageOperators(field: OfferedField, { scope }: Setting): FilterOperator[] {
    const operators = plainOperators(scope, field);
    if (!isPicked(field)) return operators;
    return operators.filter(({ value }, index) => {
        const list = listOperatorOf(value);
        if (!list) return shapeOf(value) === 'none';
        if (operators.some(other => other.value === ON_ARRAYS[list]) && field.definition.array) return false;
        return operators.findIndex(other => listOperatorOf(other.value) === list) === index;
    });
}

/** Undefined for a field whose value only the form can take. Values that are ticked already keep their operator. */
export function stageFor(field: OfferedField, items: Item[], setting: Setting): Stage | undefined {
    const operators =
        field.entering === 'form'
            ? []
            : stageOperators(field, setting).filter(({ value }) => shapeOf(value) !== 'none');

    // Ticking a second tag is expected to find more rows, not fewer.
    const anyOf = field.definition.defaultOperator
        ? undefined
        : operators.find(({ value }) => isPicked(field) && value === 'inc_any');
    const inUse = [anyOf, ...operators].find(operator => operator && tickedRow(items, { field, operator }));
    const operator = inUse ?? anyOf ?? startingOperator(field.definition, operators);
    return operator && { field, operator };
}

function suggestOperators(stage: Stage, setting: Setting): Suggestion[] {
    const operators = stageOperators(stage.field, setting);
    const isOn = ({ value }: FilterOperator): boolean =>
        value === stage.operator.value || (!!listOf(stage) && listOperatorOf(value) === listOf(stage));
    return (operators.length > 1 ? operators : []).map(operator => ({
        id: `operator ${operator.value}`,
        action: { kind: 'operator', operator },
        label: phrasedLabel(setting.scope, setting.formText)(stage.field.definition, operator),
        section: 'operators',
        isOn: isOn(operator),
    }));
}

function suggestTicks(text: string, stage: Stage, sources: Sources): Suggestions {
    const { field } = stage;
    const { setting, list } = sources;
    const ticked = valuesIn(tickedRow(list.items, stage));
    const matches = matchChoices(field, text, sources, MOST_VALUES + 1);
    const shown = matches.slice(0, MOST_VALUES).map(({ found }) => found);
    // A ticked value that lies past the end of the list must still be in reach. It has no name here, so it is described.
    const beyond = text
        ? []
        : ticked
              .filter(
                  id =>
                      !holds(
                          shown.map(choice => choice.id),
                          id,
                      ),
              )
              .slice(0, MOST_VALUES);
    const unnamed = (id: unknown): Choice => ({ field: field.name, id, name: '', folded: '' });
    const ticks = [...shown, ...beyond.map(unnamed)].map((choice): Suggestion => ({
        id: `tick ${String(choice.id)}`,
        action: { kind: 'tick', choice },
        label: choice.name || undefined,
        section: 'values',
        isOn: holds(ticked, choice.id),
    }));
    const note = matches.length > MOST_VALUES ? setting.text('bar.more') : undefined;
    const first = matches[0]?.fit === FIT.elsewhere ? undefined : ticks[0];
    return { list: ticks, first, note: ticks.length ? note : setting.formText('no_options') };
}

function rangeExample({ entering }: OfferedField, { locale }: Setting): string {
    if (entering === 'date')
        return ['2024-03-01', '2024-03-25'].map(day => writeTypedDate(day, locale, false)).join('..');
    return entering === 'time' ? '09:00..12:30' : '10..20';
}

function suggestTyped(typed: string, { field, operator }: Stage, sources: Sources): Suggestions {
    const { setting } = sources;
    // After "Views", `>10` means what it would in a query.
    const found = field.entering === 'text' ? undefined : signAt(typed, 0);
    const suffix = found && (boundOfSign(found.sign) ?? EQUALITIES[found.sign]);
    const signed = found && plainOperators(setting.scope, field).find(({ value }) => value === suffix);
    const text = signed ? typed.slice(found.end).trim() : typed;
    const own = typedRows(text, field, signed ?? operator, setting);
    const others = text && !signed ? rowsFor(text, field, undefined, sources, MOST_ROWS) : [];
    const rows = [...own, ...others].map(row =>
        suggestAdding(
            { items: [row] },
            {
                section: 'values',
                label: text ? undefined : relativeName(String(row.value), setting.formText),
            },
        ),
    );
    const list = withoutRepeats(rows).slice(0, MOST_ROWS);
    // Under "Equals", a range or a list says its own operator. Any other that the user chose must not be dropped.
    const isMeant = own.length > 0 || (operator.value === 'eq' && Array.isArray(others[0]?.value));
    const first = isUnclear(text, field, setting) || !text || !isMeant ? undefined : list[0];
    if (shapeOf(operator.value) === 'range' && !own.length) {
        return { list, note: setting.text('bar.range_example', { example: rangeExample(field, setting) }) };
    }
    const isUnread = text && !first && field.entering !== 'text';
    return { list, first, note: isUnread ? whyUnread(text, field, setting) : undefined };
}

/** A field's operators, and the values that go with the present one. */
export function suggestInStage(typed: string, stage: Stage, sources: Sources): Suggestions {
    const { setting } = sources;
    const { field, operator } = stage;
    const text = cleanText(typed);
    const values = listOf(stage) ? suggestTicks(text, stage, sources) : suggestTyped(text, stage, sources);
    // The form has a calendar, and takes what the bar cannot.
    const hasMore =
        field.entering === 'date' ||
        operatorsOf(setting.scope, field.name).length > plainOperators(setting.scope, field).length;
    const form: Suggestion = {
        id: 'form',
        action: { kind: 'form', field, operator },
        label: setting.text('bar.open_form'),
    };
    return {
        ...values,
        list: [...suggestOperators(stage, setting), ...values.list, ...(hasMore && !text ? [form] : [])],
    };
}
