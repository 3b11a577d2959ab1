import { NOW } from '../../core/periods.js';
import { listOperatorOf, listRow } from '../conditions/lists.js';
import { newRow } from '../conditions/offered.js';
import { rowFor } from '../conditions/oneCondition.js';
import { looksForText, shapeOf, startingOperator } from '../config/operators.js';
import type { FilterOperator } from '../config/types.js';
import { NAMED_PERIODS, needsTime, relativeName } from '../i18n/relativeNames.js';
import { cleanText } from '../i18n/typedCharacters.js';
import { valuesOf } from '../paste/cells.js';
import { readNumberList } from '../paste/numberLists.js';
import type { Row } from '../state/items.js';
import { isWhole } from '../state/values.js';

import type { Choice } from './choices.js';
import { isPicked, plainOperators, type OfferedField } from './fieldIndex.js';
import { bestMatches, FIT, fitOf, fold, type Findable, type Match } from './matching.js';
import type { Sources } from './suggestion.js';
import { readTyped, whyUnsound } from './typedValues.js';
import type { Setting } from './useSetting.js';

const USUAL_PERIODS = [
    'today',
    'yesterday',
    'last_24_hours',
    'last_7_days',
    'last_30_days',
    'this_month',
    'last_month',
    'this_year',
    'last_year',
];

export interface NamedPeriod extends Findable {
    word: string;
}

/** The usual periods for no text, and else those whose names have it. */
export function matchPeriods(text: string, { formText }: Setting, most: number): Match<NamedPeriod>[] {
    const words = text
        ? new Set([...USUAL_PERIODS, ...NAMED_PERIODS, 'next_7_days', 'next_30_days'])
        : USUAL_PERIODS;
    const periods = [...words].map(word => ({ word, folded: fold(relativeName(word, formText)) }));
    return bestMatches(periods, fold(text), most);
}

/** Records that share a name show their ids too. */
const withTwinsApart = (records: Choice[]): Choice[] =>
    records.map(record => {
        const hasTwin = records.some(other => other !== record && other.name === record.name);
        return hasTwin ? { ...record, name: `${record.name} (#${String(record.id)})` } : record;
    });

/** The choices or records of one field that a text may mean. */
export function matchChoices(
    field: OfferedField,
    text: string,
    sources: Pick<Sources, 'setting' | 'recordsFor'>,
    most: number,
): Match<Choice>[] {
    const wanted = fold(text);
    if (field.entering === 'reference') {
        const records = withTwinsApart(sources.recordsFor(field, cleanText(text)));
        const matches = records.map(found => ({ found, fit: fitOf(found.folded, wanted) ?? FIT.elsewhere }));
        return matches.sort((first, second) => first.fit - second.fit).slice(0, most);
    }
    const choices = sources.setting.index.choices(field);
    const byId = choices.filter(({ id }) => id === text.trim()).map(found => ({ found, fit: FIT.exact }));
    const byName = bestMatches(choices, wanted, most).filter(({ found }) => found !== byId[0]?.found);
    return [...byId, ...byName].slice(0, most);
}

/** "State is Paid". It carries the name, so that describing it needs no search and no request. */
export function choiceRow(choice: Choice, suffix: string, { scope }: Setting): Row | undefined {
    const list = listOperatorOf(suffix);
    const condition = { field: choice.field, operator: suffix, value: choice.id };
    const row =
        list && suffix !== 'eq' && suffix !== 'neq'
            ? listRow(scope, choice.field, list, [choice.id])
            : rowFor(condition, scope);
    return row && { ...row, names: [choice.name] };
}

const isSound = (row: Row, setting: Setting): boolean => !whyUnsound(row, setting);

/** The row that has a field equal a typed value, or lie in it if it is a period. */
export function equalityRow(
    { name, definition }: OfferedField,
    value: unknown,
    setting: Setting,
): Row | undefined {
    if (definition.type === 'date' && needsTime(value)) return undefined;
    const within = value !== NOW && rowFor({ field: name, operator: 'within', value }, setting.scope);
    return (
        [within, rowFor({ field: name, operator: 'eq', value }, setting.scope)].find(
            row => row && isSound(row, setting),
        ) || undefined
    );
}

const RANGE = /\.{2,3}|\s[-–]\s|–/;
const NUMBER_RANGE = /\.{2,3}|(?<=\d)\s?[-–]\s?(?=-?\d)/;

/** What a text may mean in the shape that an operator takes, the likeliest first. */
function valuesFor(text: string, field: OfferedField, operator: FilterOperator, setting: Setting): unknown[] {
    if (looksForText(operator.value)) return [cleanText(text)];
    const sure = (part: string): unknown => readTyped(part, field, setting).value;
    const shape = shapeOf(operator.value);
    if (shape === 'range') {
        const byMark = text.split(field.entering === 'number' ? NUMBER_RANGE : RANGE);
        const parts = byMark.length > 1 ? byMark : text.split(` ${setting.formText('chips.and')} `);
        const ends = parts.map(end => (/^\s*\*?\s*$/.test(end) ? null : sure(end)));
        return ends.length === 2 && !ends.includes(undefined) ? [ends] : [];
    }
    if (shape === 'multiple') {
        const isNumber = field.entering === 'number';
        const items = isNumber
            ? readNumberList(text, setting.locale, isWhole(field))
            : valuesOf(text).map(sure);
        return items.includes(undefined) ? [] : [items];
    }
    const { value, guesses } = readTyped(text, field, setting);
    if (value !== undefined) return [value, ...guesses];
    const periods = field.entering === 'date' ? matchPeriods(text, setting, USUAL_PERIODS.length) : [];
    return [...guesses, ...periods.map(({ found }) => found.word)];
}

/** The rows that text may mean on a field whose values are typed, under one operator. */
export function typedRows(
    text: string,
    field: OfferedField,
    operator: FilterOperator,
    setting: Setting,
): Row[] {
    if (shapeOf(operator.value) === 'none') return [newRow(setting.scope, field.name, operator, true)];
    const values = valuesFor(text, field, operator, setting);
    if (operator.value === 'eq' && field.entering === 'date') {
        return values.flatMap(value => equalityRow(field, value, setting) ?? []);
    }
    return values
        .map(value => newRow(setting.scope, field.name, operator, value))
        .filter(row => isSound(row, setting));
}

/** The rows that text may mean on any field. With no operator, a typed value is tried under each that suits it. */
export function rowsFor(
    text: string,
    field: OfferedField,
    operator: FilterOperator | undefined,
    sources: Sources,
    most: number,
): Row[] {
    const { setting } = sources;
    const operators = plainOperators(setting.scope, field);
    const first = operator ?? startingOperator(field.definition, operators);
    if (!first || field.entering === 'form') return [];
    if (isPicked(field) && shapeOf(first.value) !== 'none' && !looksForText(first.value)) {
        // Many servers find a record by any one word of a text, and the other words would be lost.
        const matches = matchChoices(field, text, sources, most).filter(({ fit }) => fit < FIT.elsewhere);
        return matches.flatMap(({ found }) => choiceRow(found, operator?.value ?? 'eq', setting) ?? []);
    }
    const isList = field.entering === 'number' && readNumberList(text, setting.locale).length > 1;
    const suits = ({ value }: FilterOperator): boolean =>
        shapeOf(value) === 'multiple' ? isList : shapeOf(value) !== 'none';
    const others = operator || text === '' ? [] : operators.filter(each => each !== first && suits(each));
    return [first, ...others].flatMap(each => typedRows(text, field, each, setting)).slice(0, most);
}
