import { useCallback } from 'react';
import { useResourceContext } from 'react-admin';
import { FilterError } from '../../core/errors.js';
import type { FiltersConfig } from '../config/types.js';
import { useText } from '../i18n/useText.js';
import { useFieldLabel } from '../scope/useFieldLabel.js';
import { useRefusedWith } from './useRefusedWith.js';

const NO_CONFIG: FiltersConfig = {};

/**
 * Gives a function that words a `FilterError` as the filter components do: in the user's language, and with the
 * field's label. Of any other error it gives the message. `resource` defaults to the surrounding one.
 *
 * @example
 * const messageOf = useFilterErrorMessage({ config });
 * const { error } = useFilteredList({ data: posts, fields: config });
 * return error ? <Alert severity="error">{messageOf(error)}</Alert> : null;
 */
export function useFilterErrorMessage(
    options: { config?: FiltersConfig; resource?: string } = {},
): (error: unknown) => string {
    const { config = NO_CONFIG } = options;
    const resource = useResourceContext(options) ?? '';
    const refusedWith = useRefusedWith(config, useFieldLabel(config, resource));
    const text = useText();
    return useCallback(
        error => {
            if (!(error instanceof FilterError))
                return String((error as Error | null)?.message ?? error ?? '');
            const problem = refusedWith(error);
            return text(problem.text, problem.args);
        },
        [refusedWith, text],
    );
}
