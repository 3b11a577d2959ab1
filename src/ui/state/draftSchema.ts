import * as z from 'zod/mini';
import { appSchema } from './appSchema.js';
import { findClashes, findRefusals } from './conflicts.js';
import { isIncomplete, type Draft, type FormValues } from './draft.js';
import { fieldSourceOf, rowsOf, sourceOf, underConfig, type Problem, type Row } from './items.js';
import type { Allowed, ListState } from './listState.js';
import { enteredValueSchema, inTurn, unless, withDateExample, type Say, type Schema } from './valueSchema.js';

/** What a draft is checked against, and the language that its problems are told in. */
export interface Surroundings {
    list: ListState;
    allowed: Allowed;
    locale: string;
    say: Say;
    /** Translates a message of the app's, which may be a translation key. */
    translate: (message: string) => string;
}

/**
 * Everything that can block Apply, as one schema for `valuesOf(draft)`. The path of each issue starts with the
 * slot of its row, and goes on with the part at fault: `field`, `operator`, `value`, or the index of a range's end.
 */
export function draftSchema(draft: Draft, surroundings: Surroundings): z.ZodMiniType<FormValues, FormValues> {
    const { list, allowed, locale, translate } = surroundings;
    const say = withDateExample(surroundings.say, locale);

    const clashes = findClashes(draft, list, allowed);
    const failWith = (problem: Problem | undefined) =>
        unless(() => problem && say(problem), problem && [partAtFault(problem)]);

    function rowSchema(row: Row): Schema {
        const finished = (name: string, part: string): Schema =>
            unless(
                () => (isIncomplete(draft, name) ? say({ text: 'errors.incomplete' }) : undefined),
                [part],
            );
        const isComplete = inTurn(finished(fieldSourceOf(row), 'field'), finished(sourceOf(row), 'value'));
        const hasNoClash = failWith(clashes.get(row));
        // A row that was not edited is written back as it was stored, so its value is not judged again.
        // A relation's row has none.
        if (row.origin || row.where) return inTurn(isComplete, hasNoClash);
        return inTurn(
            isComplete,
            enteredValueSchema(row, say, locale),
            appSchema(underConfig(row, allowed.config), translate),
            hasNoClash,
        );
    }

    async function messagesOf(row: Row, values: FormValues): Promise<RowMessage[]> {
        const { error } = await rowSchema(row).safeParseAsync(values[row.slot].value);
        return error?.issues.map(({ message, path }) => [row, message, String(path[0] ?? 'value')]) ?? [];
    }

    const hasSoundRows = checkedBy(async values => {
        const messages = await Promise.all(rowsOf(draft.root).map(row => messagesOf(row, values)));
        return messages.flat();
    });
    const isHonoured = checkedBy(async () =>
        [...findRefusals(draft, list, allowed)].map(([row, problem]) => [
            row,
            say(problem),
            partAtFault(problem),
        ]),
    );
    // The backend is asked only about a filter whose rows are all sound.
    return z.pipe(hasSoundRows, isHonoured);
}

const ABOUT_OPERATOR = ['errors.duplicate', 'errors.permanent', 'errors.ungroupable'];

const partAtFault = ({ text }: Problem): string => (ABOUT_OPERATOR.includes(text) ? 'operator' : 'value');

type RowMessage = [row: Row, message: string, part: string];

/** A schema for the form's values that fails with each message that `find` gives, at its row. */
const checkedBy = (
    find: (values: FormValues) => Promise<RowMessage[]>,
): z.ZodMiniType<FormValues, FormValues> =>
    z.custom<FormValues>().check(
        z.superRefine(async (values, context) => {
            for (const [row, message, part] of await find(values)) {
                context.addIssue({ code: 'custom', path: [row.slot, part], message });
            }
        }),
    );
