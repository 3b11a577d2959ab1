import { useState, type ReactElement } from 'react';
import { DateInput, DateTimeInput, type DateInputProps } from 'react-admin';
import { useFormContext } from 'react-hook-form';

/** A day or a time. A stored value picks its own input, as the other would show a day as a time or hide the time. */
export function MomentInput({ withTime, ...props }: DateInputProps & { withTime?: boolean }): ReactElement {
    const { getValues } = useFormContext();
    const [hasTime] = useState(() => {
        const value: unknown = getValues(props.source);
        return value ? !/^\d{4}-\d\d-\d\d$/.test(String(value)) : withTime;
    });
    return hasTime ? <DateTimeInput {...props} /> : <DateInput {...props} />;
}
