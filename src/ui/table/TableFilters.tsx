import {
    styled,
    ThemeProvider,
    useThemeProps,
    useTheme,
    type ComponentsOverrides,
    type Theme as MuiTheme,
} from '@mui/material';
import { useCallback, useContext, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { ListContext } from 'react-admin';
import { FieldPopover, type Opened } from '../bar/FieldPopover.js';
import { isPicked } from '../bar/fieldIndex.js';
import { stageFor } from '../bar/suggestInStage.js';
import { useListRequest } from '../bar/useListRequest.js';
import { SettingContext, useNewSetting } from '../bar/useSetting.js';
import { useConditionsIn } from '../conditions/useFilterConditions.js';
import type { StyledDiv } from '../form/formStyles.js';
import { FiltersScope, type FiltersProps, type WithOptionalConfig } from '../scope/FiltersScope.js';
import { useListState } from '../scope/useListState.js';
import { rowsOf } from '../state/items.js';
import { CellMenu } from './CellMenu.js';
import { BodyCell, BUTTON, HeaderCell, TableContext, type Table } from './cells.js';
import type { CellValue } from './cellValues.js';

const TABLE = 'RaTableFilters';

export interface TableFiltersProps extends Omit<FiltersProps, 'context'> {
    /** The sources of the columns that get a button. Default: all that are fields of the config. */
    columns?: readonly string[];
    /** Shows a count beside each choice of a column. Default: `true`. */
    counts?: boolean;
    children: ReactNode;
}

/**
 * Gives the columns of the DataTable inside it "Filter by this column", and their cells "Only this value" and
 * "Exclude this value".
 *
 * @example
 * <List>
 *     <TableFilters config={config}>
 *         <DataTable><DataTable.Col source="state" /></DataTable>
 *     </TableFilters>
 * </List>
 */
export function TableFilters(given: WithOptionalConfig<TableFiltersProps>): ReactElement {
    const props = useThemeProps({ props: given, name: TABLE });
    return (
        <FiltersScope {...props}>
            <WithButtons {...props} />
        </FiltersScope>
    );
}

/** DataTable takes the element of its cells from the theme, which reaches every column, the app's own kinds too. */
function withCells(theme: MuiTheme): MuiTheme {
    const components = (theme.components ?? {}) as Record<string, { defaultProps?: object } | undefined>;
    const using = (name: string, component: unknown) => ({
        [name]: { ...components[name], defaultProps: { ...components[name]?.defaultProps, component } },
    });
    return {
        ...theme,
        components: {
            ...components,
            ...using('RaDataTableHeadCell', HeaderCell),
            ...using('RaDataTableCell', BodyCell),
        },
    };
}

function WithButtons({ columns, counts = true, children }: Omit<TableFiltersProps, 'config'>): ReactElement {
    const theme = useTheme();
    const setting = useNewSetting();
    const conditions = useConditionsIn(setting.scope);
    const list = useContext(ListContext);
    const { items } = useListState();
    const request = useListRequest();
    const [opened, setOpened] = useState<Opened>();
    const [cell, setCell] = useState<{ values: CellValue[]; anchor: HTMLElement }>();

    const table = useMemo((): Table => {
        const fields = setting.index.fields();
        return {
            list,
            setting,
            conditions,
            fieldOf: source =>
                columns && !columns.includes(source)
                    ? undefined
                    : fields.find(({ name, definition }) => (definition.path ?? name) === source)?.name,
            isFiltered: field => items.flatMap(rowsOf).some(row => row.field === field),
            openColumn(name, anchor) {
                const field = fields.find(each => each.name === name)!;
                setOpened({
                    field: name,
                    anchor,
                    stage: isPicked(field) ? stageFor(field, items, setting) : undefined,
                });
            },
            openCell: (values, anchor) => setCell({ values, anchor }),
        };
    }, [columns, conditions, items, list, setting]);
    // A function, since MUI would write the CSS variables of a theme object into the page again.
    const themeWithCells = useCallback(() => withCells(theme), [theme]);

    return (
        <SettingContext.Provider value={setting}>
            <Root className={TABLE}>
                <TableContext.Provider value={table}>
                    <ThemeProvider theme={themeWithCells}>{children}</ThemeProvider>
                </TableContext.Provider>
            </Root>
            {opened && (
                <FieldPopover
                    key={opened.field}
                    opened={opened}
                    hasCounts={counts}
                    request={request}
                    onClose={() => setOpened(undefined)}
                />
            )}
            {cell && <CellMenu {...cell} conditions={conditions} onClose={() => setCell(undefined)} />}
        </SettingContext.Provider>
    );
}

const Root: StyledDiv = /* @__PURE__ */ styled('div', {
    name: TABLE,
    overridesResolver: (_props, styles) => [{ [`& .${BUTTON}`]: styles.button }, styles.root],
})(({ theme: { palette } }) => ({
    display: 'contents',
    [`& .${BUTTON}`]: { width: 24, height: 24, padding: 0, fontSize: 16, color: palette.text.secondary },
    [`& th > .${BUTTON}`]: {
        marginBlock: -4,
        '&[data-active]': { color: palette.primary.main, '& path': { fill: 'currentColor' } },
    },
    [`& td:has(> .${BUTTON})`]: { position: 'relative' },
    // It lies over the end of its cell, so that no column is wider for it.
    [`& td > .${BUTTON}`]: {
        position: 'absolute',
        top: 'calc(50% - 12px)',
        insetInlineEnd: 0,
        display: 'grid',
        placeItems: 'center',
        border: `1px solid ${palette.divider}`,
        borderRadius: 6,
        backgroundColor: palette.background.paper,
        cursor: 'pointer',
        opacity: 0,
        '&:focus-visible': { outline: `2px solid ${palette.primary.main}` },
    },
    [`& td.MuiTableCell-alignRight > .${BUTTON}`]: { insetInlineEnd: 'auto', insetInlineStart: 0 },
    [`& td:hover > .${BUTTON}, & td > .${BUTTON}:focus`]: { opacity: 1 },
    // With no hover to show it, it has a place of its own.
    '@media (hover: none)': {
        [`&& td.MuiTableCell-root:has(> .${BUTTON})`]: { paddingInlineEnd: 26 },
        [`&& td > .${BUTTON}`]: { insetInline: 'auto 0', border: 0, background: 'none', opacity: 0.6 },
    },
}));

declare module '@mui/material/styles' {
    interface ComponentNameToClassKey {
        RaTableFilters: 'root' | 'button';
    }
    interface ComponentsPropsList {
        RaTableFilters: Partial<TableFiltersProps>;
    }
    interface Components {
        RaTableFilters?: {
            defaultProps?: Partial<TableFiltersProps>;
            styleOverrides?: ComponentsOverrides<Omit<MuiTheme, 'components'>>['RaTableFilters'];
        };
    }
}
