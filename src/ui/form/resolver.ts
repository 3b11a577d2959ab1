// zod is a Standard Schema, and this resolver is smaller than the zod one, which also serves zod 3.
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { get, set, type Field, type FieldError, type Resolver } from 'react-hook-form';
import * as z from 'zod/mini';
import type { Row } from '../state/items.js';

/** Each row's value, under its slot. */
export type FormValues = Record<string, { value?: unknown }>;

/** It has no `message`, which marks the input as invalid and leaves the row to show `text` at full width. */
export type RowError = FieldError & { text?: string };

/** Validates the rows with zod, then runs the inputs' own `validate`, which a form with a resolver skips. */
export const rowsResolver =
    (rows: Row[], messages: (values: FormValues) => Map<number, string>): Resolver<FormValues> =>
    async (values, context, options) => {
        // `messages` reads the inputs, which React has yet to update for the event that asks.
        await Promise.resolve();
        const check = z.check<FormValues>(({ value, issues }) => {
            for (const [slot, message] of messages(value)) {
                issues.push({ code: 'custom', input: value, path: [String(slot)], message });
            }
        });
        const schema = z.unknown().check(check as never) as z.ZodMiniType<FormValues, FormValues>;
        const found = (await standardSchemaResolver(schema)(values, context, options)).errors;
        const errors = {};
        for (const { slot } of rows) {
            const own = {};
            for (const name of options.names ?? []) {
                const input: Field['_f'] | undefined = get(options.fields, name);
                if (!name.startsWith(`${slot}.`) || !input?.mount || typeof input.validate !== 'function')
                    continue;
                const verdict = await input.validate(get(values, name), values);
                if (verdict !== true && verdict !== undefined)
                    set(own, name, { type: 'validate', message: verdict });
            }
            const text = found[slot]?.message;
            if (slot in own) Object.assign(errors, own);
            else if (text) set(errors, `${slot}.value`, { type: 'row', message: '', text });
        }
        return Object.keys(errors).length ? { values: {}, errors } : { values, errors: {} };
    };
