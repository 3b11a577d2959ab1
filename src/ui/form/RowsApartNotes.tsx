import type { ReactElement } from 'react';
import { useIntlLocale, useText } from '../i18n/useText.js';
import { Note, NoteButton } from '../inputs/Note.js';
import { useWithin } from '../related/useWithin.js';
import { useScope } from '../scope/useScope.js';
import { useDispatch } from '../scope/useDispatch.js';
import type { Group, Row } from '../state/items.js';
import { offersRows } from '../state/offers.js';
import { rowsApart } from '../state/rowsApart.js';

interface RowsApartNotesProps {
    group: Group;
    /** A row's place in the form. */
    numberOf: (row: Row) => string;
}

/** Says which of a group's rows may be met by different related rows, and offers to join them. */
export function RowsApartNotes({ group, numberOf }: RowsApartNotesProps): ReactElement {
    const scope = useScope();
    const text = useText();
    const locale = useIntlLocale();
    const dispatch = useDispatch();
    const within = useWithin();

    // A row's number is not on screen, and its field alone may be that of another row too.
    const nameOf = (row: Row, relation: string): string =>
        `${numberOf(row)} (${scope.fieldLabel(row.field, relation)})`;

    function join(field: string, rows: Row[]): void {
        dispatch({ type: 'join', ids: rows.map(({ id }) => id), field, definition: scope.config[field] });
    }

    return (
        <>
            {rowsApart(group, scope, within).map(([relation, rows]) => (
                <Note key={relation}>
                    <span>
                        {text('related.apart', {
                            name: scope.fieldLabel(relation, within),
                            numbers: new Intl.ListFormat(locale).format(
                                rows.map(row => nameOf(row, relation)),
                            ),
                        })}
                    </span>
                    {offersRows(scope, relation, within) && (
                        <NoteButton onClick={() => join(relation, rows)}>{text('related.join')}</NoteButton>
                    )}
                </Note>
            ))}
        </>
    );
}
