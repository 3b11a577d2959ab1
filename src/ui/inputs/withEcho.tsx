import type { ReactNode } from 'react';
import { InputHelperText } from 'react-admin';

/** The `helperText` of an input that says in words what it has read, above the app's own. */
export function withEcho(words: ReactNode, helperText: ReactNode): ReactNode {
    if (!words) return helperText;
    return (
        <>
            <bdi>{words}</bdi>
            {helperText && (
                <>
                    <br />
                    <InputHelperText helperText={helperText} />
                </>
            )}
        </>
    );
}
