import { IconButton, Tooltip } from '@mui/material';
import type { ReactElement } from 'react';
import { useListContext, useNotify } from 'react-admin';
import { stateOf } from '../conditions/additions.js';
import { icon, RemoveIcon } from '../form/icons.js';
import type { ListStateController } from '../scope/useListState.js';
import { useScope } from '../scope/useScope.js';
import { queryOfList } from './copyText.js';
import { useBarText } from './useSetting.js';

const CopyIcon = /* @__PURE__ */ icon('M9 9h10.5v10.5H9zM5.5 15H4.5V4.5H15v1');

interface BarActionsProps {
    list: ListStateController;
    /** Called where the page may not write to the clipboard, as on plain HTTP. */
    onShowText: (text: string) => void;
    onCleared: () => void;
}

/** The buttons at the end of a bar that has chips. */
export function BarActions({ list, onShowText, onCleared }: BarActionsProps): ReactElement {
    const text = useBarText();
    const scope = useScope();

    const hasOwnScope = !('filter' in useListContext());
    const notify = useNotify();
    const tell = (message: string, type: 'info' | 'warning'): void =>
        notify(message, { type, messageArgs: { _: message } });

    async function copy(): Promise<void> {
        const query = queryOfList(list, scope, hasOwnScope);
        if (!query) return tell(text('bar.no_text'), 'warning');
        try {
            await navigator.clipboard.writeText(query);
            tell(text('bar.copied'), 'info');
        } catch {
            onShowText(query);
            tell(text('bar.copy_by_hand'), 'info');
        }
    }

    function clear(): void {
        list.setState(stateOf(list, { items: [], search: '' }));
        onCleared();
    }

    return (
        <>
            <Tooltip title={text('bar.copy')}>
                <IconButton size="small" onClick={copy}>
                    <CopyIcon fontSize="small" />
                </IconButton>
            </Tooltip>
            {(list.items.length > 0 || !!list.passthrough.q) && (
                <Tooltip title={text('bar.clear')}>
                    <IconButton size="small" onClick={clear}>
                        <RemoveIcon fontSize="small" />
                    </IconButton>
                </Tooltip>
            )}
        </>
    );
}
