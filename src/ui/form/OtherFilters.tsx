import { Typography } from '@mui/material';
import { useId, useRef, type ReactElement } from 'react';
import { BareDescription } from '../chips/BareDescription.js';
import { FilterChip } from '../chips/FilterChip.js';
import { useText } from '../i18n/useText.js';
import type { RemovableKey } from '../scope/useBareKeys.js';
import { FORM, formClasses } from './formClasses.js';

interface OtherFiltersProps {
    bareKeys: RemovableKey[];
    /** Moves the focus on, when the only chip is about to go. */
    onEmptied: () => void;
}

/** The bare keys that narrow the list beside the form's rows. They are no part of the draft, so a cross acts at once. */
export function OtherFilters({ bareKeys, onEmptied }: OtherFiltersProps): ReactElement {
    const text = useText();
    const id = useId();
    const list = useRef<HTMLUListElement>(null);

    function remove(index: number): void {
        // Chips are keyed by their place, so the next one takes over the focused button. The last has no next.
        if (bareKeys.length === 1) onEmptied();
        else if (index === bareKeys.length - 1) list.current?.querySelectorAll('button')[index - 1].focus();
        bareKeys[index].remove();
    }

    return (
        <div className={formClasses.others}>
            <Typography id={id} variant="body2" color="textSecondary">
                {text('other_filters')}
            </Typography>
            <ul ref={list} aria-labelledby={id}>
                {bareKeys.map((bareKey, index) => (
                    <FilterChip
                        key={index}
                        owner={FORM}
                        problem={bareKey.problem}
                        onRemove={() => remove(index)}
                    >
                        <BareDescription bareKey={bareKey} />
                    </FilterChip>
                ))}
            </ul>
        </div>
    );
}
