import { useState, type ReactElement } from 'react';
import { useIntlLocale, useText } from '../i18n/useText.js';
import { Note, NoteButton } from './Note.js';
import type { PastedNames } from './usePastedNames.js';

const KINDS = ['not_found', 'ambiguous', 'unchecked'] as const;
const SHOWN_AT_FIRST = 10;

/** Lists what a paste into a picker did not add, and why. */
export function PasteReport({ isPending, leftovers }: PastedNames): ReactElement {
    const text = useText();
    if (isPending) return <Note>{text('entry.looking_up')}</Note>;
    return (
        <>
            {leftovers.failure !== undefined && (
                <Note isWarning>{text('entry.lookup_failed', { reason: leftovers.failure })}</Note>
            )}
            {KINDS.map(
                kind => !!leftovers[kind]?.length && <Texts key={kind} kind={kind} texts={leftovers[kind]} />,
            )}
        </>
    );
}

function Texts({ kind, texts }: { kind: (typeof KINDS)[number]; texts: string[] }): ReactElement {
    const text = useText();
    const locale = useIntlLocale();
    const [isWhole, setWhole] = useState(false);
    const shown = isWhole ? texts : texts.slice(0, SHOWN_AT_FIRST);
    return (
        <Note isWarning>
            <span>
                <b>{text(`entry.${kind}`, { count: texts.length.toLocaleString(locale) })}</b>{' '}
                <bdi>{shown.join('; ')}</bdi>
            </span>
            {shown.length < texts.length && (
                <NoteButton onClick={() => setWhole(true)}>{text('entry.show_more')}</NoteButton>
            )}
        </Note>
    );
}
