import { Component, createElement, type ReactElement, type ReactNode } from 'react';
import { TextInput } from 'react-admin';
import { takesValue } from '../config/operators.js';
import type { FilterInputProps } from '../config/types.js';
import { useNativeInputReports } from '../inputs/useNativeInputReports.js';
import { sourceOf, type Row } from '../state/items.js';
import { formClasses } from './formStyles.js';

/** The cell of a row that holds its input. */
export function ValueCell({ row }: { row: Row }): ReactElement {
    const reports = useNativeInputReports(sourceOf(row));
    return (
        <div className={formClasses.valueInput} {...reports}>
            <GuardedInput row={row} />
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
