import { useState } from 'react';
import type { TextInputProps } from 'react-admin';

type Conversions = Pick<TextInputProps, 'format' | 'parse'>;

export interface Spelling {
    /** Undefined for text that is no value. */
    read: (text: string) => string | undefined;
    write: (value: unknown) => string;
}

/**
 * The `format` and `parse` of an input that shows text as it was typed, while the form holds what it means. Text
 * that means nothing is held as it is, for Apply to refuse. The app's own conversions see only what it means.
 */
export function useTypedText(
    { read, write }: Spelling,
    { format, parse }: Conversions,
): Required<Conversions> {
    const [typed, setTyped] = useState<{ text: string; value: unknown }>();
    return {
        format(value) {
            if (typed && Object.is(typed.value, value?.valueOf() ?? null)) return typed.text;
            return write(format ? format(value) : value);
        },
        parse(text: string) {
            const meant = read(text);
            const unread = text.trim() ? text : null;
            const value = meant === undefined ? unread : parse ? parse(meant) : meant;
            // react-hook-form copies a Date, so it is known again by its time.
            setTyped({ text, value: value?.valueOf() ?? null });
            return value;
        },
    };
}
