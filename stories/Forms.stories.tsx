import { Box, Slider } from '@mui/material';
import {
    booleanFilter,
    choicesFilter,
    dateFilter,
    StackedFilters,
    StackedFiltersForm,
    textFilter,
    type FiltersConfig,
} from 'ra-stacked-filters';
import { minValue, NumberInput, RadioButtonGroupInput, useInput } from 'react-admin';
import { baselines, browsers } from './data/records.js';
import { Example } from './examples/Example.js';

export default { title: 'Forms' };

const config: FiltersConfig = {
    name: textFilter(),
    baseline: choicesFilter({ choices: baselines }),
    baseline_low_date: dateFilter(),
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
