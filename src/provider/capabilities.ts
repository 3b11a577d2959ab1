import { FilterError } from '../core/errors.js';
import { listedField } from '../core/fields.js';
import { isOperator } from '../core/operators.js';
import type { Filter, TranslateOptions } from '../core/options.js';
import { sampleValue } from '../core/samples.js';
import type { FilterCapabilities } from './provider.js';

/** Learns what a backend can do by planning sample requests, so that it cannot drift from the translator. */
export function probeCapabilities<Options extends TranslateOptions>(
    plan: (filter: Filter, options: Options) => void,
    options: Options,
): FilterCapabilities {
    // An app's `serialize` may well throw on a sample, which is no real id.
    const bare = Object.entries(options.fields ?? {}).map(([name, field]) => [
        name,
        { ...field, serialize: undefined },
    ]);
    const forSamples: Options = { ...options, fields: options.fields && Object.fromEntries(bare) };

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
        const value = sampleValue(listedField(options.fields, field)?.type, operator);
        return !refusal({ [`${field}_${operator}`]: value }, forSamples);
    }

    return {
        groups: !refusal({ _or: [{ id_eq: 1 }, { _not: { id_eq: 2 } }] }, forSamples),
        supports,
        check: filter => refusal(filter, options),
    };
}
