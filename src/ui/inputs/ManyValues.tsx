import { Button, Chip } from '@mui/material';
import { useId, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { formClasses } from '../form/formClasses.js';
import { NextIcon } from '../form/icons.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import { NoteButton } from './Note.js';

const MOST_CHIPS = 8;
const PAGE = 100;

/** Whether a list is too long for its input to show a chip for each value. */
export const isMany = (values: unknown): values is unknown[] =>
    Array.isArray(values) && values.length > MOST_CHIPS;

interface ManyValuesProps {
    values: unknown[];
    nameOf: (value: unknown) => ReactNode;
    onChange: (values: unknown[]) => void;
}

/** A long list as a count, which expands into its values a page at a time. */
export function ManyValues({ values, nameOf, onChange }: ManyValuesProps): ReactElement {
    const text = useText();
    const locale = useIntlLocale();
    const id = useId();
    const [shown, setShown] = useState(0);
    const panel = useRef<HTMLDivElement>(null);
    const count = text('entry.count', {
        count: values.length.toLocaleString(locale),
        smart_count: values.length,
    });

    function remove(index: number): void {
        const rest = values.filter((_value, each) => each !== index);
        // Chips are keyed by their place, so the next one takes over the focus. The last has no next.
        const isLast = index === rest.length;
        if (isLast || !isMany(rest)) panel.current?.parentElement?.querySelector('input')?.focus();
        onChange(rest);
    }

    return (
        <>
            <Button
                data-count
                size="small"
                color="inherit"
                aria-expanded={shown > 0}
                aria-controls={shown > 0 ? id : undefined}
                endIcon={<NextIcon style={{ rotate: shown > 0 ? '-90deg' : '90deg' }} />}
                onClick={() => setShown(shown > 0 ? 0 : PAGE)}
            >
                {count}
            </Button>
            {shown > 0 && (
                <div ref={panel} id={id} className={formClasses.note}>
                    <NoteButton onClick={() => onChange([])}>{text('entry.clear')}</NoteButton>
                    <div role="group" aria-label={count} data-values>
                        {values.slice(0, shown).map((value, index) => (
                            <Chip
                                key={index}
                                size="small"
                                label={nameOf(value)}
                                onDelete={() => remove(index)}
                            />
                        ))}
                        {values.length > shown && (
                            <Button size="small" onClick={() => setShown(shown + PAGE)}>
                                {text('entry.show_more')}
                            </Button>
                        )}
                    </div>
                </div>
            )}
        </>
    );
}
