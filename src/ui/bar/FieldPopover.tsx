import { OutlinedInput, styled } from '@mui/material';
import { useState, type ReactElement } from 'react';
import { useListContext } from 'react-admin';
import { operatorsOf } from '../conditions/offered.js';
import { startingOperator } from '../config/operators.js';
import type { FilterOperator } from '../config/types.js';
import { FiltersEditor } from '../form/FiltersEditor.js';
import { CONTENT, FiltersPopover } from '../form/FiltersPopover.js';
import type { StyledDiv } from '../form/formStyles.js';
import { useScope } from '../scope/useScope.js';
import { isSame } from '../state/values.js';
import { BAR, barClasses } from './barClasses.js';
import { listStyles } from './listStyles.js';
import { SuggestionList } from './SuggestionList.js';
import type { Stage } from './ticks.js';
import { useCombobox } from './useCombobox.js';
import { useEntry } from './useEntry.js';
import type { ListRequest } from './useListRequest.js';
import { useBarText } from './useSetting.js';

/** A field that is being filtered on in a popover. With a stage its values are ticked, and else it gets a new row. */
export interface Opened {
    field: string;
    anchor: HTMLElement;
    stage?: Stage;
    operator?: FilterOperator;
}

interface FieldPopoverProps {
    opened: Opened;
    hasCounts: boolean;
    request: ListRequest | undefined;
    onClose: () => void;
}

const NARROW = {
    [CONTENT]: {
        width: { xs: '100%', sm: 380 },
        pb: 0.5,
    },
};

export function FieldPopover({ opened, onClose, ...counting }: FieldPopoverProps): ReactElement {
    const scope = useScope();
    const { filterValues } = useListContext();
    const { field, stage } = opened;
    const [row, setRow] = useState(stage ? undefined : { operator: opened.operator, filterValues });
    // A chip moves as its values change, and goes with the last one.
    const [anchor] = useState(() => {
        const place = opened.anchor.getBoundingClientRect();
        return { nodeType: 1 as const, getBoundingClientRect: () => place };
    });

    const definition = scope.config[field];
    const operator = definition && (row?.operator ?? startingOperator(definition, operatorsOf(scope, field)));
    // After Back, the form would start over with no row to show.
    const isOpen = !!operator && (!row || isSame(row.filterValues, filterValues));
    return (
        <FiltersPopover
            open={isOpen}
            align="start"
            anchorEl={anchor}
            label={scope.fieldLabel(field)}
            onClose={onClose}
            sx={row ? undefined : NARROW}
        >
            {row && operator && <FiltersEditor only={{ field, definition, operator }} onClose={onClose} />}
            {!row && (
                <Picker
                    {...counting}
                    stage={stage!}
                    onDone={onClose}
                    onOpenForm={next => setRow({ operator: next, filterValues })}
                />
            )}
        </FiltersPopover>
    );
}

interface PickerProps extends Pick<FieldPopoverProps, 'hasCounts' | 'request'> {
    stage: Stage;
    onDone: () => void;
    onOpenForm: (operator?: FilterOperator) => void;
}

/** A field's operators and values. Each click is applied at once. */
function Picker({ stage, hasCounts, request, onDone, onOpenForm }: PickerProps): ReactElement {
    const text = useBarText();
    const controller = useEntry({
        stage,
        onApplied: isDone => isDone && onDone(),
        onOpenForm: (_field, operator) => onOpenForm(operator),
    });
    const { inputRef, inputProps, listProps, fault, faultId } = useCombobox(controller, {
        isOpen: true,
        onOpen() {},
        hasCounts,
        request,
    });
    const { value, onChange, ...htmlInput } = inputProps;
    const props = { ...htmlInput, 'aria-label': stage.field.label, form: '' };
    return (
        <PickerRoot>
            <OutlinedInput
                autoFocus
                fullWidth
                size="small"
                placeholder={text('bar.find_value')}
                inputRef={inputRef}
                value={value}
                onChange={onChange}
                inputProps={props}
            />
            {fault && (
                <p id={faultId} role="alert" className={barClasses.error}>
                    {fault.message}
                </p>
            )}
            {/* The input keeps the focus. */}
            <div onMouseDown={event => event.preventDefault()}>
                <SuggestionList {...listProps} />
            </div>
        </PickerRoot>
    );
}

const PickerRoot: StyledDiv = /* @__PURE__ */ styled('div', {
    name: BAR,
    slot: 'Picker',
    overridesResolver: (_props, styles) => [
        ...(['option', 'count', 'note', 'error'] as const).map(slot => ({
            [`& .${barClasses[slot]}`]: styles[slot],
        })),
        styles.picker,
    ],
})(({ theme }) => ({
    ...listStyles(theme),
    '& > div:last-child': { margin: theme.spacing(0.5, -1, 0) },
    [theme.breakpoints.down('sm')]: { '&& [role=listbox]': { maxHeight: 'none' } },
}));
