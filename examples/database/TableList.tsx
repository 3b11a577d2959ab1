import { FilterChips, StackedFilters } from 'ra-stacked-filters';
import type { Catalog } from 'ra-stacked-filters/schema';
import type { Field } from 'ra-stacked-filters/translators';
import type { ReactElement } from 'react';
import {
    BooleanField,
    DataTable,
    DateField,
    FunctionField,
    List,
    ReferenceField,
    Resource,
    TopToolbar,
    type RaRecord,
} from 'react-admin';

/** A resource with a filtered list for each table of the catalog. */
export const resourcesOf = (catalog: Catalog): ReactElement[] =>
    Object.entries(catalog)
        .filter(([, { columns }]) => Object.keys(columns).length > 0)
        .map(([name, { columns }]) => (
            <Resource key={name} name={name} list={<TableList key={name} columns={columns} />} />
        ));

// Neither the button nor the chips has a config. They find the catalog through the data provider.
const actions = (
    <TopToolbar>
        <StackedFilters />
    </TopToolbar>
);

const styles = {
    // By default a list grows to fit its table, and takes the button off a small screen with it.
    '& .RaList-main': { minWidth: 0 },
    '& .RaDataTable-tableWrapper': { overflowX: 'auto', whiteSpace: 'nowrap' },
    // On a phone, the toolbar would be a band of another colour.
    '& .RaList-actions, & .RaList-actions > .MuiToolbar-root': { bgcolor: 'transparent' },
};

const TableList = ({ columns }: { columns: Record<string, Field> }): ReactElement => (
    <List actions={actions} empty={false} perPage={25} queryOptions={{ retry: false }} sx={styles}>
        <FilterChips sx={{ p: 1.5, borderBottom: 1, borderColor: 'divider' }} />
        <DataTable bulkActionButtons={false} rowClick={false}>
            {Object.entries(columns).map(([source, column]) => (
                <DataTable.Col
                    key={source}
                    source={source}
                    disableSort={column.array || column.type === 'json'}
                    align={
                        column.type === 'number' && !column.reference && !column.array ? 'right' : undefined
                    }
                >
                    <Cell source={source} column={column} />
                </DataTable.Col>
            ))}
        </DataTable>
    </List>
);

function Cell({ source, column }: { source: string; column: Field }): ReactElement {
    const { type, array, reference, storage } = column;
    if (reference) return <ReferenceField source={source} reference={reference} link={false} />;
    if (type === 'boolean' && !array) return <BooleanField source={source} />;
    if ((type === 'date' || type === 'datetime') && !array) {
        const inSeconds = storage === 'unix_seconds' && {
            transform: (time: number) => new Date(time * 1000),
        };
        return <DateField source={source} showTime={type === 'datetime'} {...inSeconds} />;
    }
    return <FunctionField render={(record: RaRecord) => textOf(record[source], column)} />;
}

function textOf(value: unknown, { type }: Field): string {
    if (value === null) return '';
    const text = type === 'json' ? JSON.stringify(value) : [value].flat().join(', ');
    return text.length > 36 ? `${text.slice(0, 36)}…` : text;
}
