import { countedField } from '../core/counts.js';
import { FilterError, isUnsupported } from '../core/errors.js';
import { listedField, type Field } from '../core/fields.js';
import { lazyFields } from '../core/lazyFields.js';
import { isOperator } from '../core/operators.js';
import type { Filter, TranslateOptions } from '../core/options.js';
import { samplesOf, sampleValue } from '../core/samples.js';
import type { FilterCapabilities } from './types.js';

/** What the form assumes of a provider that is not wrapped: every operator, and no groups. */
export const UNKNOWN_CAPABILITIES: FilterCapabilities = { groups: false, supports: () => true };

/** Against 0 or 1, a count only asks whether there is any, which more backends can tell. */
const COUNTS = [3, 5] as const;

/** Learns what a backend can do by planning sample requests, so that it cannot drift from the translator. */
export function probeCapabilities<Options extends TranslateOptions>(
    plan: (filter: Filter, options: Options) => void,
    options: Options,
): FilterCapabilities {
    // An app's `serialize` may well throw on a sample, which is no real id.
    const forSamples: Options = { ...options, fields: options.fields && withoutSerialize(options.fields) };

    function refusal(filter: Filter, given: Options): FilterError | undefined {
        try {
            plan(filter, given);
            return undefined;
        } catch (error) {
            if (error instanceof FilterError) return error;
            throw error;
        }
    }

    function supports(field: string, operator: string): boolean {
        // An app's own suffix is the wrapped provider's business.
        if (!isOperator(operator)) return true;
        const listed = listedField(options.fields, field);
        if (countedField(options.fields, field)) {
            return !refusal({ [`${field}_${operator}`]: sampleValue(listed, operator, COUNTS) }, forSamples);
        }
        // Nothing lies below the first of a field's `values`, so the backend would not be asked.
        const isUpTo = listed?.values && operator.startsWith('lt');
        const value = isUpTo ? samplesOf(listed)[1] : sampleValue(listed, operator);
        return !refusal({ [`${field}_${operator}`]: value }, forSamples);
    }

    /** Some backends can tell whether there is any related row, but can put no condition on it. */
    function related(relation: string, quantifier = 'some'): boolean {
        const key = `${relation}._${quantifier}`;
        if (refusal({ [`${relation}._some`]: {} }, forSamples)) return false;
        const [id] = samplesOf(listedField(options.fields, `${relation}.id`));
        // `_every` of a negation is `_none` of a plain test, which needs to know nothing of NULL.
        const inner = quantifier === 'every' ? { id_neq: id } : { id_eq: id };
        // A relation need not have an `id`, and that is another refusal.
        return !isUnsupported(
            refusal({ [key]: inner }, { ...forSamples, strict: false, allowUnlisted: true }),
        );
    }

    const [low, high] = samplesOf(listedField(options.fields, 'id'));
    const choice = { _or: [{ id_eq: low }, { _not: { id_eq: high } }] };
    return {
        groups: !refusal(choice, { ...forSamples, strict: false }),
        supports,
        related,
        check: filter => refusal(filter, options),
    };
}

/** Not a copy, since the fields of a schema have more paths than they list. */
const withoutSerialize = (fields: Record<string, Field>): Record<string, Field> =>
    lazyFields(Object.keys(fields), name => {
        const field = listedField(fields, name);
        return field && { ...field, serialize: undefined };
    });
