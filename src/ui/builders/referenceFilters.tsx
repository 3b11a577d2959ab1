import type { ReactElement } from 'react';
import { ReferenceArrayInput, ReferenceInput, type ReferenceInputBaseProps } from 'react-admin';
import { useWatch } from 'react-hook-form';
import type { FilterDefinition, Retry } from '../config/types.js';
import { ChoicesInput, type ChoicesInputProps } from '../inputs/ChoicesInput.js';
import { isMany } from '../inputs/ManyValues.js';
import { useRetry } from '../scope/useRetry.js';
import { buildFilter, type ArrayOperators, type OperatorsOf, type WithInputProps } from './buildFilter.js';
import { picked } from './choicesFilters.js';

type QueryProps = Pick<
    ReferenceInputBaseProps,
    'reference' | 'sort' | 'filter' | 'perPage' | 'enableGetChoices'
> & { queryOptions?: { meta?: Record<string, unknown>; staleTime?: number; retry?: Retry } };
type ReferenceProps = QueryProps & Omit<ChoicesInputProps, keyof QueryProps | 'choices' | 'optionValue'>;

function ReferenceChoicesInput(props: ChoicesInputProps): ReactElement {
    const { reference, sort, filter, perPage, queryOptions, enableGetChoices, ...input } =
        props as ReferenceProps;
    // <ReferenceArrayInput> retries only when its own options say so.
    const retry = useRetry(reference, 'getList', queryOptions?.retry ?? (props.multiple ? false : undefined));
    // It would ask for all of a long list's records in one URL. The list shows only their count, so it is not told.
    const source = isMany(useWatch({ name: props.source })) ? `${props.source}_unwatched` : props.source;
    const query = { source, reference, sort, filter, perPage, enableGetChoices };
    const Reference = (props.multiple ? ReferenceArrayInput : ReferenceInput) as typeof ReferenceInput;
    return (
        <Reference {...query} queryOptions={{ ...queryOptions, retry }}>
            <ChoicesInput {...input} query={{ reference, filter, sort, meta: queryOptions?.meta }} />
        </Reference>
    );
}

/**
 * Filters a foreign key by picking records. Default operators: `eq`, `neq`, `eq_any`, `neq_any`.
 *
 * @example
 * const config = { author_id: referenceFilter({ reference: 'authors', sort: { field: 'name', order: 'ASC' } }) };
 */
export const referenceFilter = (
    options: WithInputProps<OperatorsOf<'id'>, ReferenceProps>,
): FilterDefinition => buildFilter(picked({ type: 'id' }, ReferenceChoicesInput), options);

/**
 * Filters an array of foreign keys. Default operators: `inc`, `inc_any`, `ninc_any`.
 *
 * @example
 * const config = { tag_ids: referenceArrayFilter({ reference: 'tags' }) };
 */
export const referenceArrayFilter = (
    options: WithInputProps<ArrayOperators, ReferenceProps>,
): FilterDefinition => buildFilter(picked({ type: 'id', array: true }, ReferenceChoicesInput), options);
