import { FilterError } from '../../src/model/errors.js';
import { listedField } from '../../src/model/fields.js';
import { isOperator } from '../../src/model/operators.js';
import type { Filter, TranslateOptions } from '../../src/model/options.js';
import { sampleValue } from '../../src/model/samples.js';
import type { FilterCapabilities } from './provider.js';

/** Learns what a backend can do by planning sample requests, so that it cannot drift from the translator. */
export function probeCapabilities(
    plan: (filter: Filter) => void,
    options: TranslateOptions,
): FilterCapabilities {
    function check(filter: Filter): FilterError | undefined {
        try {
            plan(filter);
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
        return !check({ [`${field}_${operator}`]: value });
    }

    return { groups: !check({ _or: [{ id_eq: 1 }, { _not: { id_eq: 2 } }] }), supports, check };
}
