import {
    get,
    set,
    type Field,
    type FieldError,
    type FieldErrors,
    type Resolver,
    type ResolverOptions,
} from 'react-hook-form';
import { valuesOf, withValues, type Draft, type FormValues } from '../state/draft.js';
import { draftSchema, type Surroundings } from '../state/draftSchema.js';
import { operatorSourceOf, rowsOf, sourceOf, type Row } from '../state/items.js';

/** It has no `message`, which marks the input as invalid and leaves the row to show `text` under the `part` at fault. */
export type RowError = FieldError & { text?: string; part?: string };

/** The message of a row, be it about its value, its field or its operator. */
export const errorOf = (errors: FieldErrors<FormValues>, row: Row): RowError | undefined =>
    get(errors, sourceOf(row)) ?? get(errors, operatorSourceOf(row));

/**
 * Validates the draft with zod. An input's own `validate` comes first, and shows its message by itself.
 * It does without @hookform/resolvers, whose required peers would make npm install React on every server.
 */
export function draftResolver(getDraft: () => Draft, surroundings: Surroundings): Resolver<FormValues> {
    return async (values, _context, options) => {
        // An input reports on itself when it renders, which React has yet to do for the event that asks.
        await Promise.resolve();
        const draft = withValues(getDraft(), values, surroundings.locale);
        const { error } = await draftSchema(draft, surroundings).safeParseAsync(valuesOf(draft));

        const errors = await runOwnValidators(values, options);
        for (const row of rowsOf(draft.root)) {
            const issue = error?.issues.find(({ path }) => path[0] === row.slot);
            if (!issue || errors[row.slot]) continue;
            const part = issue.path[1];
            const name = part === 'field' || part === 'operator' ? operatorSourceOf(row) : sourceOf(row);
            set(errors, name, { type: 'row', message: '', text: issue.message, part });
        }
        return Object.keys(errors).length > 0 ? { values: {}, errors } : { values, errors: {} };
    };
}

/** A form with a resolver skips the `validate` of its inputs. */
async function runOwnValidators(
    values: FormValues,
    options: ResolverOptions<FormValues>,
): Promise<FieldErrors<FormValues>> {
    const errors = {};
    for (const name of options.names ?? []) {
        const input: Field['_f'] | undefined = get(options.fields, name);
        if (!input?.mount || typeof input.validate !== 'function') continue;
        const verdict = await input.validate(get(values, name), values);
        if (verdict !== true && verdict !== undefined)
            set(errors, name, { type: 'validate', message: verdict });
    }
    return errors;
}
