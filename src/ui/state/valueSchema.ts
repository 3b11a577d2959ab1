import * as z from 'zod/mini';
import { FilterError } from '../../core/errors.js';
import { isTemporal, takesOperator } from '../../core/fieldTypes.js';
import { LIMITS } from '../../core/limits.js';
import { positionIn } from '../../core/listedValues.js';
import { isOperator, type ValueShape } from '../../core/operators.js';
import { isPlainObject } from '../../core/options.js';
import { isPeriod, isRelative } from '../../core/periods.js';
import { readBoolean, readText, readValue } from '../../core/values.js';
import { hasBuildersInput, looksForText, shapeOf } from '../config/operators.js';
import { needsTime } from '../i18n/relativeNames.js';
import { EXAMPLE_DAY, writeTypedDate } from '../i18n/typedDates.js';
import { symbolIn, writeTypedNumber } from '../i18n/typedNumbers.js';
import { readDateOrPeriod } from '../i18n/typedPeriods.js';
import type { Problem, Row } from './items.js';
import { isReversedNow } from './reversedDates.js';
import { isEmpty, isUnreadNumber, takesTypedNumbers } from './values.js';

export type Schema = z.ZodMiniType;

/** Puts a problem in the user's language. */
export type Say = (problem: Problem) => string;

/** The message about a date shows one as the locale writes it. */
export const withDateExample =
    (say: Say, locale: string): Say =>
    problem =>
        say(
            problem.text === 'errors.date'
                ? { ...problem, args: { example: writeTypedDate(EXAMPLE_DAY, locale, false) } }
                : problem,
        );

/** Each schema runs only if those before it pass, so that the user is told of one thing at a time. */
export const inTurn = (...schemas: Schema[]): Schema => schemas.reduce((first, next) => z.pipe(first, next));

/** Passes a value for which `messageOf` has no message. `path` names the part of the row that is at fault. */
export const unless = (messageOf: (value: unknown) => string | undefined, path: string[] = []): Schema =>
    z.unknown().check(
        z.superRefine((value, context) => {
            const message = messageOf(value);
            if (message) context.addIssue({ code: 'custom', message, path: [...path] });
        }),
    );

/** The values that a row can show and that a translator will take. */
export function valueSchema(row: Row, say: Say): Schema {
    const required = z.unknown().check(z.refine(value => !isEmpty(value), say({ text: 'errors.required' })));
    return inTurn(required, hasKnownShape(row) ? SHAPES[shapeOf(row.operator.value)](row, say) : z.unknown());
}

/** The same for a value that the user has entered, which is also checked for slips of typing. */
export function enteredValueSchema(row: Row, say: Say, locale: string): Schema {
    const wellTyped = unless(value => {
        const slip = findSlip(row, value, locale);
        return slip && say(slip);
    });
    const isRange = shapeOf(row.operator.value) === 'range' && Array.isArray(row.value);
    const inOrder = unless(
        value => (isReversed(row, value) ? say({ text: 'errors.reversed' }) : undefined),
        ['1'],
    );
    return inTurn(isRange ? z.array(wellTyped) : wellTyped, valueSchema(row, say), inOrder);
}

/** The app's own suffix or untyped input is the app's to judge, and an operator unfit for its type the backend's. */
function hasKnownShape({ definition, operator }: Row): boolean {
    if (!isOperator(operator.value) || (operator.input && !definition.type)) return false;
    return takesOperator(definition, operator.value);
}

const SHAPES: Record<ValueShape, (row: Row, say: Say) => Schema> = {
    single: itemSchema,
    // An app's own input may give one value where the operator takes a list.
    multiple(row, say) {
        const isNotTooLong = z.refine<unknown[]>(
            list => list.length <= LIMITS['list items'],
            say({ text: 'errors.too_large' }),
        );
        return z.pipe(
            z.transform(value => (Array.isArray(value) ? value : [value])),
            z.array(itemSchema(row, say)).check(isNotTooLong),
        );
    },
    range(row, say) {
        const end = z.nullish(itemSchema(row, say));
        const hasTwoEnds = z.refine<unknown[]>(ends => ends.length === 2, say(misfit(row)));
        return z.array(end, say(misfit(row))).check(hasTwoEnds);
    },
    period: (row, say) =>
        unless(value => {
            if (isPeriod(value))
                return row.definition.type === 'date' && needsTime(value)
                    ? say({ text: 'entry.needs_time' })
                    : undefined;
            return say({
                text: /_(minute|hour|week|month|year)s$/.test(String(value))
                    ? 'entry.whole_count'
                    : 'errors.days',
            });
        }),
    none: (row, say) => readableBy(value => readBoolean(value, ''), row, say),
};

/** One value of the field's type, or the text to look for. */
function itemSchema(row: Row, say: Say): Schema {
    if (looksForText(row.operator.value)) return readableBy(value => readText(value, ''), row, say);
    const isSuitable = unless(value => {
        const problem = isTemporal(row.definition) && isRelative(value) && relativeProblem(row, value);
        return problem ? say(problem) : undefined;
    });
    return inTurn(
        isSuitable,
        readableBy(value => readValue(value, { key: '', field: row.definition, options: {} }), row, say),
    );
}

function relativeProblem(row: Row, word: string): Problem | undefined {
    // Only a builder's input can show the word, and knows whether the backend would read it.
    const { built, input } = row.definition;
    if (!built || built.picker || (row.operator.input ?? input) !== built.input) return misfit(row);
    return row.definition.type === 'date' && needsTime(word) ? { text: 'entry.needs_time' } : undefined;
}

/** Asks the reader that the translators use, so that the form and they cannot disagree on a value. */
function readableBy(read: (value: unknown) => unknown, row: Row, say: Say): Schema {
    return unless(value => {
        try {
            read(value);
            return undefined;
        } catch (error) {
            if (!(error instanceof FilterError)) throw error;
            return say(error.code === 'too_large' ? { text: 'errors.too_large' } : misfit(row));
        }
    });
}

function misfit({ definition }: Row): Problem {
    if (definition.type === 'time') return { text: 'errors.time' };
    return { text: isTemporal(definition) ? 'errors.date' : 'errors.invalid' };
}

function findSlip(row: Row, value: unknown, locale: string): Problem | undefined {
    const texts = textsIn(value);
    // A native date input takes a year typed as 24 for the year 0024.
    if (isTemporal(row.definition) && texts.some(text => /^0\d{3}-/.test(text)))
        return { text: 'errors.date' };
    if (isTemporal(row.definition) && hasBuildersInput(row.definition, row.operator)) {
        const unclear = texts.find(
            text => !isRelative(text) && readDateOrPeriod(text, locale, true).guesses.length > 0,
        );
        return unclear === undefined ? undefined : { text: 'entry.unclear', args: { value: unclear } };
    }
    if (!takesTypedNumbers(row)) return undefined;
    const unclear = texts.find(isUnreadNumber);
    if (unclear === undefined) return undefined;
    const symbol = symbolIn(unclear);
    if (symbol) return { text: 'entry.symbol', args: { symbol } };
    const example = String(writeTypedNumber(1234.5, locale));
    return { text: 'errors.number', args: { value: unclear, example } };
}

function textsIn(value: unknown): string[] {
    if (Array.isArray(value) || isPlainObject(value)) return Object.values(value).flatMap(textsIn);
    return typeof value === 'string' ? [value] : [];
}

function isReversed({ definition, operator }: Row, value: unknown): boolean {
    if (shapeOf(operator.value) !== 'range' || !Array.isArray(value)) return false;
    const [from, to] = value as unknown[];
    if (from === null || to === null) return false;
    if (isTemporal(definition) && value.some(isRelative)) return isReversedNow(from, to);
    if (isTemporal(definition) || definition.type === 'time') {
        // A day includes its own times, so the start is compared only as finely as the end was written.
        return typeof from === 'string' && from.slice(0, String(to).length) > String(to);
    }
    if (definition.values && definition.type !== 'number') {
        return positionIn(definition.values, from) > positionIn(definition.values, to);
    }
    // Other text is ordered by the backend's collation, which the form does not know.
    const isNumeric = definition.type === 'number' || typeof from === 'number';
    return isNumeric && Number(from) > Number(to);
}
