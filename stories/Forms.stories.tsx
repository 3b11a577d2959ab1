import { Box, Slider, Stack, Tab, Tabs } from '@mui/material';
import polyglotI18nProvider from 'ra-i18n-polyglot';
import english from 'ra-language-english';
import {
    booleanFilter,
    choicesFilter,
    dateFilter,
    FilterBar,
    FilterChips,
    numberFilter,
    StackedFilters,
    StackedFiltersForm,
    textFilter,
    type FiltersConfig,
} from 'ra-stacked-filters';
import * as packs from 'ra-stacked-filters/locales';
import type { ReactNode } from 'react';
import {
    DataTable,
    LocalesMenuButton,
    minValue,
    NumberInput,
    RadioButtonGroupInput,
    useInput,
    useListContext,
    type AuthProvider,
} from 'react-admin';
import { resources } from './admin/i18nProvider.js';
import { reviewed, type Reviewed } from './data/products.js';
import { baselines, browsers } from './data/records.js';
import { Directed } from './examples/Directed.js';
import { Example } from './examples/Example.js';

export default { title: 'Forms' };

const config: FiltersConfig = {
    name: textFilter(),
    baseline: choicesFilter({ choices: baselines }),
    baseline_low_date: dateFilter({ operators: 'all' }),
    discouraged: booleanFilter(),
};

export const Inline = () => (
    <Example
        title="StackedFiltersForm"
        note="The form works alone, anywhere in a list."
        config={config}
        filter={{ name_q: 'font', baseline_eq: 'high', discouraged_eq: false }}
    >
        <StackedFiltersForm config={config} />
    </Example>
);

export const InPopover = () => (
    <Example
        title="StackedFilters"
        note="The same form behind a button, whose badge counts the conditions."
        config={config}
        filter={{ baseline_eq: 'limited', discouraged_eq: false }}
    >
        <StackedFilters config={config} />
    </Example>
);

const grouped = {
    discouraged_eq: false,
    _or: [
        { name_q: 'grid' },
        { baseline_eq: 'low', baseline_low_date_between: ['2024-01-01', '2024-12-31'] },
    ],
};

export const Groups = () => (
    <Example
        title="Groups and chips"
        note="The form and the chips show the same list state, and either edits it."
        config={config}
        filter={grouped}
    >
        <Stack spacing={2}>
            <StackedFiltersForm config={config} />
            <FilterChips config={config} />
        </Stack>
    </Example>
);

/** Tabs as an app has them before it adds stacked filters: they set a bare key. */
function BaselineTabs() {
    const { filterValues, displayedFilters, setFilters } = useListContext();
    return (
        <Tabs
            aria-label="Baseline"
            variant="scrollable"
            value={filterValues.baseline ?? ''}
            onChange={(_event, baseline) => setFilters({ ...filterValues, baseline }, displayedFilters)}
        >
            <Tab value="" label="All" />
            {baselines.map(({ id, name }) => (
                <Tab key={id} value={id} label={name} />
            ))}
        </Tabs>
    );
}

export const BesideTabs = () => (
    <Example
        title="Beside the app's tabs"
        note="A tab sets the bare key “baseline”. Its chip names no operator, and can be removed but not edited."
        config={config}
        filter={{ baseline: 'low', name_q: 'font' }}
    >
        <Stack spacing={2}>
            <Stack direction="row" spacing={1} sx={{ alignItems: 'center', justifyContent: 'space-between' }}>
                <BaselineTabs />
                <StackedFilters config={config} />
            </Stack>
            <FilterChips config={config} />
        </Stack>
    </Example>
);

const languages = {
    en: 'English',
    fr: 'Français',
    de: 'Deutsch',
    es: 'Español',
    it: 'Italiano',
    pt: 'Português',
    nl: 'Nederlands',
    fi: 'Suomi',
    pl: 'Polski',
    cs: 'Čeština',
    ru: 'Русский',
    uk: 'Українська',
    ja: '日本語',
    zh: '中文',
    ar: 'العربية',
    fa: 'فارسی',
};

const multilingual = polyglotI18nProvider(
    locale => ({ ...english, resources, ...packs[locale as keyof typeof languages] }),
    'en',
    Object.entries(languages).map(([locale, name]) => ({ locale, name })),
    { allowMissing: true },
);

const InAnyLanguage = ({ children, ...props }: { title: string; note: string; children: ReactNode }) => (
    <Example {...props} config={config} filter={grouped} admin={{ i18nProvider: multilingual }}>
        <Directed>
            <Stack direction="row" sx={{ alignItems: 'center', justifyContent: 'space-between', mb: 1 }}>
                <LocalesMenuButton />
                <StackedFilters config={config} />
            </Stack>
            {children}
        </Directed>
    </Example>
);

export const Languages = () => (
    <InAnyLanguage
        title="Languages"
        note="Pick a language. Field names and react-admin's own strings are the app's to translate."
    >
        <FilterChips config={config} />
    </InAnyLanguage>
);

export const Bar = () => (
    <InAnyLanguage
        title="The bar"
        note="Type “limited”, or a query such as name:grid -baseline:high, or only click. It edits the same filter as the form."
    >
        <FilterBar config={config} />
    </InAnyLanguage>
);

const withReviews: FiltersConfig = {
    name: textFilter(),
    reviews: { type: 'relation', many: true },
    'reviews.language': choicesFilter({ choices: ['English', 'French', 'German'] }),
    'reviews.stars': numberFilter({ integer: true }),
};

const listReviews = ({ reviews }: Reviewed) =>
    reviews.map(({ language, stars }) => `${language} ${'★'.repeat(stars)}`).join(', ');

export const RelatedRows = () => (
    <Example
        title="Related rows"
        note="The last two rows may each find another review. Join them to ask for a French review with over 3 stars."
        config={withReviews}
        rows={reviewed}
        filter={{
            'reviews._count_gte': 2,
            'reviews._none': { stars_lt: 2 },
            'reviews.language_eq': 'French',
            'reviews.stars_gt': 3,
        }}
        columns={[
            <DataTable.Col key="name" source="name" disableSort />,
            <DataTable.Col key="reviews" source="reviews" render={listReviews} disableSort />,
        ]}
        admin={{ i18nProvider: multilingual }}
    >
        <Directed>
            <Stack spacing={2}>
                <div>
                    <LocalesMenuButton />
                </div>
                <StackedFiltersForm config={withReviews} />
                <FilterChips config={withReviews} />
            </Stack>
        </Directed>
    </Example>
);

const allow = async () => {};
const authProvider: AuthProvider = {
    login: allow,
    logout: allow,
    checkAuth: allow,
    checkError: allow,
    canAccess: async ({ resource }) => resource !== 'features.discouraged',
};

export const AccessControl = () => (
    <Example
        title="Access control"
        note="This user may not read “Discouraged”, so it is not offered, and a stored key on it is flagged."
        config={config}
        filter={{ baseline_eq: 'limited', discouraged_eq: false }}
        admin={{ authProvider }}
    >
        <StackedFiltersForm config={config} checkAccess />
    </Example>
);

const latestChrome = browsers.find(browser => browser.id === 'chrome')!.latest_version;

/** Any control becomes an input through react-admin's `useInput`. */
function VersionSlider({ source }: { source: string }) {
    const { field } = useInput({ source });
    return (
        <Box sx={{ px: 2, pt: 3 }}>
            <Slider
                size="small"
                min={1}
                max={latestChrome}
                value={field.value || [1, latestChrome]}
                onChange={(_event, range) => field.onChange(range)}
                getAriaLabel={index => (index ? 'Last version' : 'First version')}
                valueLabelDisplay="on"
            />
        </Box>
    );
}

const customConfig: FiltersConfig = {
    chrome_version: {
        type: 'number',
        input: ({ source }) => <NumberInput source={source} label="Value" validate={minValue(1)} />,
        operators: [
            { value: 'gte', label: 'Is at least', type: 'single' },
            {
                value: 'between',
                label: 'Is between',
                type: 'range',
                defaultValue: [1, latestChrome],
                input: ({ source }) => <VersionSlider source={source} />,
            },
        ],
    },
    baseline: {
        type: 'enum',
        input: ({ source }) => (
            <RadioButtonGroupInput source={source} label="Value" choices={baselines} helperText={false} />
        ),
        operators: [
            { value: 'eq', label: 'Is' },
            { value: 'neq', label: 'Is not' },
        ],
    },
};

export const CustomInputs = () => (
    <Example
        title="Custom inputs"
        note="A field names its own input and operators, and an operator may bring another input."
        config={customConfig}
        filter={{ chrome_version_between: [60, 120], baseline_eq: 'low' }}
    >
        <StackedFiltersForm config={customConfig} />
    </Example>
);
