import { IconButton } from '@mui/material';
import {
    createContext,
    forwardRef,
    useContext,
    type ComponentProps,
    type KeyboardEvent,
    type MouseEvent,
    type ReactElement,
    type Ref,
} from 'react';
import { ListContext, useRecordContext } from 'react-admin';
import { get } from 'react-hook-form';
import type { Setting } from '../bar/useSetting.js';
import type { FilterConditions } from '../conditions/useFilterConditions.js';
import { FilterIcon } from '../form/icons.js';
import { cellValuesOf, type CellValue } from './cellValues.js';

export const BUTTON = 'RaTableFilters-button';

/** What the cells of one table share. */
export interface Table {
    /** The list that it shows. A table in an expanded row has another. */
    list: unknown;
    setting: Setting;
    conditions: FilterConditions;
    /** The field that a column shows, if one is on offer. */
    fieldOf: (source: string) => string | undefined;
    isFiltered: (field: string) => boolean;
    openColumn: (field: string, anchor: HTMLElement) => void;
    openCell: (values: CellValue[], anchor: HTMLElement) => void;
}

export const TableContext = createContext<Table | undefined>(undefined);

/** DataTable tells a cell its source only by the class `column-<source>`. */
function useColumn(className = ''): { table: Table; field: string; source: string } | undefined {
    const table = useContext(TableContext);
    const list = useContext(ListContext);
    const source = /(?:^|\s)column-(\S+)/.exec(className)?.[1] ?? '';
    const field = table && table.list === list ? table.fieldOf(source) : undefined;
    return field === undefined ? undefined : { table: table!, field, source };
}

/** A click on the button is no click on the row. */
const opening =
    (open: (anchor: HTMLElement) => void) =>
    (event: MouseEvent<HTMLElement>): void => {
        event.stopPropagation();
        open(event.currentTarget);
    };

export const HeaderCell = /* @__PURE__ */ forwardRef(function HeaderCell(
    { children, ...props }: ComponentProps<'th'>,
    ref: Ref<HTMLTableCellElement>,
): ReactElement {
    const column = useColumn(props.className);
    const label = column?.table.setting.text('table.column');
    return (
        <th {...props} ref={ref}>
            {children}
            {column && (
                <IconButton
                    className={BUTTON}
                    size="small"
                    title={label}
                    aria-label={label}
                    aria-description={column.table.setting.scope.fieldLabel(column.field)}
                    aria-haspopup="dialog"
                    data-active={column.table.isFiltered(column.field) || undefined}
                    onClick={opening(anchor => column.table.openColumn(column.field, anchor))}
                >
                    <FilterIcon fontSize="inherit" />
                </IconButton>
            )}
        </th>
    );
});

/** Only the first row's buttons are tab stops. The arrows lead to the others in their column. */
function moveInColumn(event: KeyboardEvent<HTMLElement>): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const cell = event.currentTarget.closest('td');
    if (!step || !cell) return;
    event.preventDefault();
    const selector = `:scope > tr > td:nth-child(${cell.cellIndex + 1}) > .${BUTTON}`;
    const buttons = [...(cell.closest('tbody')?.querySelectorAll<HTMLElement>(selector) ?? [])];
    buttons[buttons.indexOf(event.currentTarget) + step]?.focus();
}

export const BodyCell = /* @__PURE__ */ forwardRef(function BodyCell(
    { children, ...props }: ComponentProps<'td'>,
    ref: Ref<HTMLTableCellElement>,
): ReactElement {
    const column = useColumn(props.className);
    const record = useRecordContext();
    const rows = useContext(ListContext)?.data;
    const valuesIn = (row: unknown): CellValue[] => {
        if (!column || !row) return [];
        const { setting, conditions } = column.table;
        return cellValuesOf(get(row, column.source), column.field, setting.scope).filter(
            ({ only, exclude }) => conditions.canAdd(only) || conditions.canAdd(exclude),
        );
    };
    const values = valuesIn(record);
    const label = column?.table.setting.text('table.cell');
    return (
        <td {...props} ref={ref}>
            {children}
            {values.length > 0 && (
                // Not MUI's button, which would cost a table of many cells its speed.
                <button
                    type="button"
                    className={BUTTON}
                    title={label}
                    aria-label={label}
                    aria-haspopup="menu"
                    tabIndex={rows?.find(row => valuesIn(row).length > 0) === record ? 0 : -1}
                    onKeyDown={moveInColumn}
                    onClick={opening(anchor => column!.table.openCell(values, anchor))}
                >
                    <FilterIcon fontSize="inherit" />
                </button>
            )}
        </td>
    );
});
