import { useMemo, useState } from 'react';
import type { RaRecord } from 'react-admin';
import type { ChoiceNames } from './useChoiceNames.js';

interface InputText {
    inputText: (choice: RaRecord) => string;
    /** Puts the name of the picked choice back in the input. */
    rewrite: () => void;
}

/**
 * react-admin writes a choice's name into its input only when the id changes, or `inputText` does. So half-typed text
 * would stay when the same choice is picked again, and so would the "#3" of a record whose name comes later.
 */
export function useInputText(names: ChoiceNames, picked: RaRecord | undefined): InputText {
    const [rewrites, setRewrites] = useState(0);
    const key = picked && names.keyOf(picked);
    const name = picked && names.nameOf(picked);
    const inputText = useMemo(
        () => (choice: RaRecord) =>
            name !== undefined && names.keyOf(choice) === key ? name : names.nameOf(choice),
        // eslint-disable-next-line react-hooks/exhaustive-deps -- A new function is what makes it write.
        [key, name, names, rewrites],
    );
    return { inputText, rewrite: () => setRewrites(count => count + 1) };
}
