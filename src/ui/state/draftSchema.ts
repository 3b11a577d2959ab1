import * as z from 'zod/mini';
import { appSchema } from './appSchema.js';
import { findClashes, findRefusals } from './conflicts.js';
import { isIncomplete, type Draft, type FormValues } from './draft.js';
import { rowsOf, underConfig, type Problem, type Row } from './items.js';
import type { Allowed, ListState } from './listState.js';
import { enteredValueSchema, inTurn, unless, type Say, type Schema } from './valueSchema.js';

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
 * slot of its row.
 */
export function draftSchema(draft: Draft, surroundings: Surroundings): z.ZodMiniType<FormValues, FormValues> {
    const { list, allowed, locale, say, translate } = surroundings;
    const clashes = findClashes(draft, list, allowed);
    const failWith = (problem: Problem | undefined) => unless(() => problem && say(problem));

    function rowSchema(row: Row): Schema {
        const isComplete = failWith(isIncomplete(draft, row) ? { text: 'errors.incomplete' } : undefined);
        const hasNoClash = failWith(clashes.get(row));
        // A row that was not edited is written back as it was stored, so its value is not judged again.
        if (row.origin) return inTurn(isComplete, hasNoClash);
        return inTurn(
            isComplete,
            enteredValueSchema(row, say, locale),
            appSchema(underConfig(row, allowed.config), translate),
            hasNoClash,
        );
    }

    async function messagesOf(row: Row, values: FormValues): Promise<RowMessage[]> {
        const { error } = await rowSchema(row).safeParseAsync(values[row.slot].value);
        return error?.issues.map(({ message }) => [row, message]) ?? [];
    }

    const hasSoundRows = checkedBy(async values => {
        const messages = await Promise.all(rowsOf(draft.root).map(row => messagesOf(row, values)));
        return messages.flat();
    });
    const isHonoured = checkedBy(async () =>
        [...findRefusals(draft, list, allowed)].map(([row, problem]) => [row, say(problem)]),
    );
    // The backend is asked only about a filter whose rows are all sound.
    return z.pipe(hasSoundRows, isHonoured);
}

type RowMessage = [row: Row, message: string];

/** A schema for the form's values that fails with each message that `find` gives, at its row. */
const checkedBy = (
    find: (values: FormValues) => Promise<RowMessage[]>,
): z.ZodMiniType<FormValues, FormValues> =>
    z.custom<FormValues>().check(
        z.superRefine(async (values, context) => {
            for (const [row, message] of await find(values)) {
                context.addIssue({ code: 'custom', path: [row.slot, 'value'], message });
            }
        }),
    );
