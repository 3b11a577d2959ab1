import type { ReactElement } from 'react';
import { useText } from '../i18n/useText.js';
import { useRow } from './useRow.js';
import type { ValueInputProps } from './valueInput.js';

interface RangeInputProps {
    props: ValueInputProps;
    renderEnd: (props: ValueInputProps) => ReactElement;
}

/** From and To. Only the end at fault is marked, or both where neither is to blame alone. */
export function RangeInput({ props, renderEnd }: RangeInputProps): ReactElement {
    const text = useText();
    const { row, error } = useRow() ?? {};

    function end(index: '0' | '1', label: string): ReactElement {
        const isAtFault = !!error?.text && (error.part === index || error.part === 'value');
        const marks = row?.definition.built?.picker
            ? { TextFieldProps: { error: true } }
            : { InputProps: { error: true } };
        return renderEnd({ ...props, ...(isAtFault && marks), source: `${props.source}.${index}`, label });
    }

    return (
        <>
            {end('0', text('from'))}
            <span aria-hidden data-dash>
                –
            </span>
            {end('1', text('to'))}
        </>
    );
}
