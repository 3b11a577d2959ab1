import { screen } from '@testing-library/react';
import { defaultI18nProvider } from 'react-admin';
import { expect, it } from 'vitest';
import { click, input, renderList, row, type, user } from './list.js';

const persian = { i18nProvider: { ...defaultI18nProvider, getLocale: () => 'fa' } };

it('shows and picks Solar Hijri days, and applies Gregorian ones', async () => {
    const { expectFilter } = renderList({ admin: persian, filter: { starts_at_eq: '2026-12-25' } });
    expect(input()).toHaveValue('1405/10/04');
    expect(row().getByText('۴ دی ۱۴۰۵')).toBeVisible();
    await user().click(row().getByLabelText('Open calendar'));
    await user().click(screen.getByText('۳۰'));
    expect(input()).toHaveValue('1405/10/30');
    await click('Apply');
    await expectFilter({ starts_at_eq: '2027-01-20' });
});

it('does not take a day that the Solar Hijri year lacks for a Gregorian one', async () => {
    const { expectFilter } = renderList({ admin: persian, filter: { starts_at_eq: '2026-12-25' } });
    await type(input(), '1404-12-30');
    await click('Apply');
    await row().findByText('“1404-12-30” is not clear.');
    await expectFilter({ starts_at_eq: '2026-12-25' });
    await click('۲۹ اسفند ۱۴۰۴');
    await click('Apply');
    await expectFilter({ starts_at_eq: '2026-03-20' });
});
