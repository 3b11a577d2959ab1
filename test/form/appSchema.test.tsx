import { choicesFilter, dateFilter, numberFilter, StackedFiltersForm, textFilter } from 'ra-stacked-filters';
import { toHasura } from 'ra-stacked-filters/hasura';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { openEditor } from './editor.js';
import { click, fill, input, renderList, row, settle, type } from './list.js';

const NO_EMAIL = 'No address';
const slowly = {
    '~standard': {
        version: 1,
        vendor: 'test',
        validate: async value => (value.includes('@') ? { value } : { issues: [{ message: NO_EMAIL }] }),
    },
};

it.each([
    ['zod 4', z.email(NO_EMAIL), NO_EMAIL],
    ['zod 3', z3.string().email(NO_EMAIL), NO_EMAIL],
    ['an asynchronous Standard Schema', slowly, NO_EMAIL],
    ['a schema whose message is a translation key', z.email('ra.validation.email'), 'Must be a valid email'],
])('blocks Apply with the message of %s, until the value fits', async (_name, schema, message) => {
    const children = <StackedFiltersForm config={{ email: textFilter({ schema }) }} />;
    const { seen, expectFilter } = renderList({ children });
    await fill('Email', 'Equals', 'ann');
    await click('Apply');
    expect(await row().findByRole('alert')).toHaveTextContent(message);
    expect(input()).toHaveValue('ann');
    expect(input()).toBeInvalid();
    await settle();
    expect(seen.list.filterValues).toEqual({});

    await type(input(), ' ann@example.org ');
    await click('Apply');
    await expectFilter({ email_eq: 'ann@example.org' });
});

describe('a schema', () => {
    const operators = 'all';
    const near = { value: 'near', type: 'area' };
    const config = {
        email: textFilter({ operators, schema: z.email(NO_EMAIL) }),
        search: textFilter({ operators: ['q', 'is_null'], schema: z.string().min(3, 'Short') }),
        views: numberFilter({ operators, schema: z.number().max(1000, 'Many') }),
        day: dateFilter({ operators, schema: z.iso.date().refine(day => day >= '2020', 'Early') }),
        size: choicesFilter({ choices: ['S', 'M'], schema: z.literal('S', 'Sold out') }),
        city: textFilter({ operators: [{ value: 'like' }, near], schema: z.string().min(3, 'Short') }),
        code: textFilter({ schema: z.string().toUpperCase() }),
    };

    it.each([
        ['email', 'neq', 'ann', NO_EMAIL],
        ['email', 'eq_any', ['a@example.org', 'bob'], `bob: ${NO_EMAIL}`],
        ['email', 'eq', '', 'errors.required'],
        ['email', 'q', 'example', undefined],
        ['email', 'is_null', undefined, undefined],
        ['search', 'q', 'ab', 'Short'],
        ['views', 'eq', '1,001', 'Many'],
        ['views', 'eq', '1,000', undefined],
        ['views', 'between', ['1', '1001'], 'Many'],
        ['views', 'between', ['1', ''], undefined],
        ['day', 'gt', '2019-12-31', 'Early'],
        ['day', 'within', 'today', undefined],
        ['size', 'eq', 'M', 'Sold out'],
        ['city', 'like', 'L', 'Short'],
        ['city', 'near', { km: 5 }, undefined],
    ])('of %s, under %s, answers %j with %s', async (field, suffix, value, message) => {
        const editor = openEditor(config);
        editor.setField(0, field, suffix);
        editor.enter(0, value);
        expect(await editor.problems()).toEqual({ 0: message });
    });

    it('lets a stored value stand until it is edited', async () => {
        const editor = openEditor(config, { email_eq: 'ann' });
        expect(await editor.problems()).toEqual({});
        expect(editor.filter()).toEqual({ email_eq: 'ann' });
        editor.enter(0, 'anne');
        expect(await editor.problems()).toEqual({ 0: NO_EMAIL });
    });

    it('does not change the value, and means nothing to a translator', async () => {
        const { expectFilter } = renderList({ children: <StackedFiltersForm config={config} /> });
        await fill('Code', undefined, 'ab');
        await click('Apply');
        await expectFilter({ code_q: 'ab' });
        expect(toHasura({ email_eq: 'ann' }, { fields: config })).toEqual({ email: { _eq: 'ann' } });
    });
});
