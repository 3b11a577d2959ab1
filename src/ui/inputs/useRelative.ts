import type { TextInputProps } from 'react-admin';
import { useScope, type Scope } from '../scope/useScope.js';
import { keyOf, type Row } from '../state/items.js';
import { useRow } from './useRow.js';

/** The options of a date builder that decide whether it takes relative values. */
export interface RelativeProps extends Pick<TextInputProps, 'validate' | 'parse' | 'format'> {
    /**
     * Whether a value may be a word such as `today`, which moves with the clock. Default: where a wrapper knows the
     * field as a date, unless you give `schema`, `validate`, `parse` or `format`. Set it if your own server reads them.
     */
    relative?: boolean;
}

export interface Relative {
    /** Whether the backend reads every period. Where it does not, it could compare the word as text. */
    isUnderstood: boolean;
    /** Whether a relative value may stand in place of a date. */
    isAllowed: boolean;
}

export const useRelative = (props: RelativeProps): Relative =>
    relativeIn(useRow()?.row, props, (useScope() as Scope | undefined)?.capabilities);

export function relativeIn(
    row: Row | undefined,
    { relative, validate, parse, format }: RelativeProps,
    capabilities: Scope['capabilities'],
): Relative {
    // Only a wrapper has `check`. Any other provider is taken to support everything, so its yes proves nothing.
    const isTranslated = row && capabilities?.check && !capabilities.isPassthrough?.(keyOf(row), 'today');
    const isUnderstood = isTranslated
        ? capabilities.supports(row.field, 'within') && !capabilities.guessed?.includes(row.field)
        : relative === true;
    // The app's own code expects a date, and what it checks today need not hold tomorrow.
    const expectsDates = !!(row?.definition.schema ?? validate ?? parse ?? format);
    return { isUnderstood, isAllowed: isUnderstood && (relative ?? !expectsDates) };
}
