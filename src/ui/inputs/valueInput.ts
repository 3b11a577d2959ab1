import type { ReactNode } from 'react';

/** What a builder hands each of its inputs, besides the app's props for that input. */
export interface ValueInputProps {
    source: string;
    label: ReactNode;
    helperText: ReactNode;
}
