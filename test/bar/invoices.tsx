import { fireEvent, screen, waitFor } from '@testing-library/react';
import fakeRestProvider from 'ra-data-fakerest';
import {
    booleanFilter,
    choicesArrayFilter,
    choicesFilter,
    dateFilter,
    FilterBar,
    numberFilter,
    referenceFilter,
    textFilter,
} from 'ra-stacked-filters';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { expect, vi } from 'vitest';
import { renderList } from '../form/list.js';

export const states = [
    { id: 'paid', name: 'Paid' },
    { id: 'void', name: 'Cancelled' },
    { id: 'wip', name: 'In progress' },
];

export const config = {
    title: textFilter(),
    state: choicesFilter({ choices: states }),
    views: numberFilter({ operators: 'all' }),
    paid_at: dateFilter({ operators: 'all' }),
    customer_id: referenceFilter({ reference: 'customers' }),
    tags: choicesArrayFilter({ choices: ['red', 'blue'] }),
    urgent: booleanFilter(),
};

const invoice = (id, title, state, views, customer_id, tags) => ({
    id,
    title,
    state,
    views,
    customer_id,
    tags,
    paid_at: id < 3 ? `2024-03-0${id}` : null,
    urgent: id === 1,
});

export const data = {
    posts: [
        invoice(1, 'Grid', 'paid', 5, 1, ['red', 'blue']),
        invoice(2, 'Box', 'paid', 1500, 2, ['red']),
        invoice(3, 'Subgrid', 'void', 20, 1, []),
        invoice(4, 'Flex', 'wip', 30, 3, []),
    ],
    customers: [
        { id: 1, name: 'North Wind' },
        { id: 2, name: 'Twin' },
        { id: 3, name: 'Twin' },
    ],
};

/** `asked` sees what the bar requests, and `read` what the wrapper then reads. */
export function providerOf(fields = config, options = {}, rows = data) {
    const inner = fakeRestProvider(rows);
    const read = vi.spyOn(inner, 'getList');
    const wrapped = withMemoryFilters(inner, name => name === 'posts' && { fields, ...options });
    const asked = vi.fn(wrapped.getList);
    return { dataProvider: { ...wrapped, getList: asked }, asked, read };
}

export const box = () => screen.getByLabelText<HTMLInputElement>('Filter', { selector: '[role=combobox]' });

/** It resolves once the list has its rows, and the bar knows what the backend can do. */
export async function renderBar({ props = {}, fields = config, ...given } = {}) {
    const view = renderList({
        dataProvider: providerOf(fields).dataProvider,
        children: <FilterBar config={fields} counts={false} {...props} />,
        ...given,
    });
    await waitFor(() => expect(view.seen.list?.isPending).toBe(false));
    return view;
}

export function type(text: string, input: HTMLElement = document.querySelector('.RaFilterBar input')!) {
    input.focus();
    fireEvent.change(input, { target: { value: text } });
}

export const press = (key: string, more = {}) => fireEvent.keyDown(document.activeElement!, { key, ...more });

export function enter(text: string) {
    type(text);
    press('Enter');
}

export const open = () => fireEvent.mouseDown(box());

const options = () => [...document.querySelectorAll('[role=option]')];

export const suggestions = () => options().map(option => option.firstElementChild!.textContent);

export const highlighted = () =>
    document.getElementById(document.activeElement!.getAttribute('aria-activedescendant')!)?.textContent;

export async function choose(name: string) {
    await waitFor(() => expect(suggestions()).toContain(name));
    fireEvent.click(options()[suggestions().indexOf(name)]);
}

export const chips = () => [...document.querySelectorAll('.RaFilterBar-chip')].map(chip => chip.textContent);

export const chip = (start: string) =>
    [...document.querySelectorAll('.RaFilterBar-chip')]
        .find(each => each.textContent!.startsWith(start))!
        .querySelector('button')!;

/** The message, and the text that is underlined. */
export const fault = async () => [
    (await screen.findByText(/./, { selector: '.RaFilterBar-error' })).textContent,
    document.querySelector('mark')?.textContent,
];
