import { QueryBuilderMaterial } from '@react-querybuilder/material';
import {
    choicesFilter,
    dateFilter,
    FilterBar,
    numberFilter,
    StackedFiltersForm,
    textFilter,
    useFilteredList,
} from 'ra-stacked-filters';
import { useState } from 'react';
import { AdminContext, defaultI18nProvider, ListContextProvider, type RaRecord } from 'react-admin';
import { createRoot } from 'react-dom/client';
import { QueryBuilder, type RuleGroupType } from 'react-querybuilder';

const names = Array.from({ length: 200 }, (_, index) => `field${index}`);
const used = names.slice(0, 50);

const config = Object.fromEntries(names.map(name => [name, textFilter()]));
const filter = Object.fromEntries(used.map(name => [`${name}_q`, 'text']));
const data: RaRecord[] = [];

const Ours = () => (
    <ListContextProvider value={useFilteredList({ data, filter, fields: config })}>
        <StackedFiltersForm config={config} />
    </ListContextProvider>
);

const SYLLABLES = ['ba', 'de', 'fi', 'go', 'ku', 'la', 'me', 'ni', 'po', 'ru'];
const wordFor = (number: number) =>
    [...String(number).padStart(4, '0')].map(digit => SYLLABLES[Number(digit)]).join('');

/** Half of the fields have 100 choices each, whose names share many letters. */
const withChoices = Object.fromEntries(
    names.map((name, field) => {
        if (field >= 100) return [name, [textFilter, numberFilter, dateFilter][field % 3]()];
        const choices = Array.from({ length: 100 }, (_, at) => ({
            id: at,
            name: `${wordFor(field * 100 + at)} ${wordFor(at)}`,
        }));
        return [name, choicesFilter({ choices })];
    }),
);

const Bar = () => (
    <ListContextProvider value={useFilteredList({ data, fields: withChoices })}>
        <FilterBar config={withChoices} />
    </ListContextProvider>
);

const fields = names.map(name => ({ name, label: name }));
const query: RuleGroupType = {
    combinator: 'and',
    rules: used.map(field => ({ id: field, field, operator: 'contains', value: 'text' })),
};

const Theirs = () => (
    <QueryBuilderMaterial>
        <QueryBuilder fields={fields} defaultQuery={query} />
    </QueryBuilderMaterial>
);

function Page() {
    const [isOpen, setOpen] = useState(false);
    const Form = { '?ours': Ours, '?bar': Bar }[location.search] ?? Theirs;
    return (
        <AdminContext i18nProvider={defaultI18nProvider}>
            <button id="toggle" onClick={() => setOpen(!isOpen)}>
                Toggle
            </button>
            {isOpen && <Form />}
        </AdminContext>
    );
}

createRoot(document.body.appendChild(document.createElement('div'))).render(<Page />);
