import { screen, waitFor } from '@testing-library/react';
import { FilterChips, StackedFilters, StackedFiltersForm } from 'ra-stacked-filters';
import { defaultTheme, ListView } from 'react-admin';
import { expect, it, vi } from 'vitest';
import { click, config, fill, input, renderList, type, user } from './list.js';

const badge = () => document.querySelector('.MuiBadge-badge');
const isClosed = () => waitFor(() => expect(screen.queryByText('Apply')).toBeNull());

it('counts its own conditions, those in groups too', () => {
    renderList({
        children: <StackedFilters config={config} />,
        filter: { q: 'x', views_eq: 0, _or: [{ published_eq: false }, { title_q: 'a' }] },
    });
    expect(badge()).toHaveTextContent('3');
    expect(screen.getByLabelText('Filters')).toHaveAttribute('aria-description', '3 active filters');
});

it.each([
    ['RaStackedFilters', StackedFilters],
    ['RaStackedFiltersForm', StackedFiltersForm],
    ['RaFilterChips', FilterChips],
])('shows %s once when it is the element of <List filters>', (className, Filters) => {
    renderList({ children: <ListView filters={<Filters config={config} />}>rows</ListView> });
    expect(document.getElementsByClassName(className)).toHaveLength(1);
});

it('warns of a key that it does not know', () => {
    renderList({ children: <StackedFilters config={config} />, filter: { removed_eq: 1 } });
    expect(badge()).toHaveTextContent('!');
});

it('opens on the field, closes on Apply and gives the focus back', async () => {
    const onFiltersApplied = vi.fn();
    const { expectFilter } = renderList({
        children: <StackedFilters config={config} StackedFiltersFormProps={{ onFiltersApplied }} />,
    });
    await click('Filters');
    await waitFor(() => expect(input('Field')).toHaveFocus());
    await fill('Views', undefined, '0');
    await click('Apply');
    await expectFilter({ views_eq: 0 });
    await isClosed();
    expect(onFiltersApplied).toHaveBeenCalledOnce();
    expect(screen.getByText('Filters').closest('button')).toHaveFocus();
});

it('stays open on a blocked Apply, and shows list state again after Escape', async () => {
    const onClose = vi.fn();
    renderList({
        children: <StackedFilters config={config} PopoverProps={{ onClose }} />,
        filter: { views_eq: 1 },
    });
    await click('Filters');
    await type(input(), 'x');
    await click('Apply');
    await screen.findByRole('alert');
    await user().keyboard('{Escape}');
    await isClosed();
    expect(onClose).toHaveBeenCalledWith(expect.anything(), 'escapeKeyDown');
    await click('Filters');
    expect(input()).toHaveValue('1');
});

it('takes props, sx, and the overrides and default props of a theme', async () => {
    const theme = {
        ...defaultTheme,
        components: {
            RaStackedFilters: {
                defaultProps: { ButtonProps: { label: 'Narrow' } },
                styleOverrides: {
                    root: { order: 1, '& .RaStackedFilters-formContainer': { order: 2 } },
                    popover: { order: 3 },
                },
            },
            RaStackedFiltersForm: {
                defaultProps: { className: 'themed' },
                styleOverrides: {
                    root: { order: 4 },
                    sourceInput: { order: 5 },
                    operatorInput: { order: 6 },
                    valueInput: { order: 7 },
                },
            },
        },
    };
    const sx = { opacity: 0.5, '& .RaStackedFilters-popover': { opacity: 0.25 } };
    renderList({
        admin: { theme },
        children: <StackedFilters config={config} className="mine" sx={sx} BadgeProps={{ color: 'error' }} />,
    });
    await click('Narrow');
    const style = (selector: string) => getComputedStyle(document.querySelector(selector));
    const parts = [
        '.mine',
        '-formContainer',
        '-popover',
        'Form.themed',
        'Form-sourceInput',
        'Form-operatorInput',
        'Form-valueInput',
    ];
    expect(parts.map(part => style(`.RaStackedFilters${part}`).order).join('')).toBe('1234567');
    expect([style('.mine').opacity, style('.RaStackedFilters-popover').opacity]).toEqual(['0.5', '0.25']);
    expect(badge()).toHaveClass('MuiBadge-colorError');
});
