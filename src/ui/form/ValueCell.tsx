import { Component, createElement, type ReactElement, type ReactNode } from 'react';
import { TextInput } from 'react-admin';
import { hasBuildersInput, takesValue } from '../config/operators.js';
import type { FilterInputProps, FilterOperator } from '../config/types.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import { Note } from '../inputs/Note.js';
import { useNativeInputReports } from '../inputs/useNativeInputReports.js';
import { RowContext } from '../inputs/useRow.js';
import { sourceOf, type Row } from '../state/items.js';
import { formClasses } from './formClasses.js';
import type { RowError } from './resolver.js';
import { useColumnPaste } from './useColumnPaste.js';

interface ValueCellProps {
    row: Row;
    /** The operators that the row could change to. */
    offered: FilterOperator[];
    /** Reads what the input holds. */
    entered: () => unknown;
    error?: RowError;
    /** The row's message, if it is about the value. */
    children: ReactNode;
}

/** The cell of a row that holds its input, and what is said about its value. */
export function ValueCell({ row, offered, entered, error, children }: ValueCellProps): ReactElement {
    const text = useText();
    const locale = useIntlLocale();
    const reports = useNativeInputReports(sourceOf(row));
    const { onPaste, takePasted, outcome, forget } = useColumnPaste(row, offered, entered);
    return (
        <div
            className={formClasses.valueInput}
            data-plain={hasBuildersInput(row.definition, row.operator) || undefined}
            data-fault={error?.part}
            {...reports}
            // An app's own input that handles a paste has its turn first.
            onPaste={event => !event.defaultPrevented && onPaste(event)}
            onInput={forget}
        >
            <RowContext.Provider value={{ row, error, takePasted }}>
                <GuardedInput key={`${row.slot} ${row.operator.value}`} row={row} />
            </RowContext.Provider>
            {children}
            {outcome?.becameList && <Note>{text('entry.became_list')}</Note>}
            {outcome?.becameList === false && (
                <Note isWarning>
                    {text('entry.takes_one', { count: outcome.count.toLocaleString(locale) })}
                </Note>
            )}
        </div>
    );
}

/**
 * Calls a function input instead of mounting it. A config written inside a component has new functions on every
 * render, and as element types they would remount the input under the user's fingers.
 */
function Input({ row }: { row: Row }): ReactNode {
    const input = row.operator.input ?? row.definition.input;
    const props: FilterInputProps = { source: sourceOf(row), operator: row.operator.value };
    if (!input) return <TextInput source={props.source} helperText={false} />;
    const isPlainFunction = typeof input === 'function' && !input.prototype?.isReactComponent;
    return isPlainFunction
        ? (input as (props: FilterInputProps) => ReactNode)(props)
        : createElement(input, props);
}

/** An app's input that throws on a stored value gives way to that value, so it can be removed. */
class GuardedInput extends Component<{ row: Row }, { error?: unknown }> {
    override state: { error?: unknown } = {};

    static getDerivedStateFromError = (error: unknown): { error: unknown } => ({ error });

    override render(): ReactNode {
        const { row } = this.props;
        if (!('error' in this.state)) return takesValue(row.operator) && <Input row={row} />;
        // With no stored value to blame, the fault is the app's and must not be hidden.
        if (!row.origin) throw this.state.error;
        return <code>{JSON.stringify(row.value)}</code>;
    }
}
