import { render, screen, waitFor, within } from '@testing-library/react';
import type { ComponentType } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import {
    chromeVersion,
    everyFeature,
    featuresWhere,
    firstShipped,
    newlyAvailable,
    type Matcher,
} from './webFeatures.js';

const modules = import.meta.glob<Record<string, ComponentType>>('../../stories/**/*.stories.tsx', {
    eager: true,
});
const stories = Object.entries(modules).flatMap(([path, { default: _meta, ...exported }]) =>
    Object.entries(exported).map(([name, Story]) => ({
        name: `${path.match(/(\w+)\.stories/)![1]}/${name}`,
        Story,
    })),
);

const grouped: Matcher = f =>
    !f.discouraged &&
    (/grid/i.test(f.name) || (f.status.baseline === 'low' && newlyAvailable(f)!.startsWith('2024')));

/** What each story opens with: how many rows its form has, and which features, or rows of its own, it lists. */
const openings: Record<string, [formRows: number, Matcher | string[]]> = {
    'Playground/WebFeatures': [0, everyFeature],
    'Navigation/MultiLevel': [0, f => f.status.baseline === 'low'],
    'Navigation/Icons': [0, f => f.status.baseline === 'low'],
    'Navigation/CustomBreadcrumb': [0, f => f.status.baseline === 'low'],
    'Navigation/Container': [0, f => f.status.baseline === 'low'],
    'Navigation/Solar': [0, f => f.status.baseline === 'low'],
    'Backends/StockRestServer': [0, f => f.status.baseline === 'high' && chromeVersion(f) < 10],
    'Backends/JsonGraphqlServer': [0, f => chromeVersion(f) < 10],
    'Backends/FromSchema': [
        3,
        f => /css/i.test(f.name) && f.status.baseline === 'high' && firstShipped(f).browser === 'firefox',
    ],
    'Backends/TwoApis': [0, f => chromeVersion(f) < 10],
    'Builders/Text': [1, f => /grid/i.test(f.name)],
    'Builders/Numeric': [1, f => chromeVersion(f) >= 100 && chromeVersion(f) <= 110],
    'Builders/Day': [1, f => newlyAvailable(f)! > '2024-12-31'],
    'Builders/DayOfTimestamp': [1, f => firstShipped(f).at < +new Date(2004, 0, 1)],
    'Builders/DateTime': [1, f => firstShipped(f).at >= +new Date(2025, 0, 1, 9, 31)],
    'Builders/TimeOfDay': [1, ['Croissant', 'Rye loaf', 'Farm loaf']],
    'Builders/Columns': [4, ['Baguette', 'Meringue']],
    'Builders/YesOrNo': [1, f => f.discouraged],
    'Builders/Choices': [1, f => f.status.baseline !== 'high'],
    'Builders/ChoicesArray': [1, f => !f.status.support.chrome && !f.status.support.edge],
    'Builders/Reference': [1, f => firstShipped(f).browser === 'firefox'],
    'Builders/ReferenceArray': [1, f => f.group?.includes('grid') || f.group?.includes('flexbox')],
    'Forms/Inline': [3, f => /font/i.test(f.name) && f.status.baseline === 'high' && !f.discouraged],
    'Forms/InPopover': [0, f => !f.status.baseline && !f.discouraged],
    'Forms/Groups': [4, grouped],
    'Forms/BesideTabs': [0, f => f.status.baseline === 'low' && /font/i.test(f.name)],
    'Forms/Languages': [0, grouped],
    'Forms/Bar': [0, grouped],
    'Forms/RelatedRows': [5, ['Baguette', 'Croissant']],
    'Forms/AccessControl': [2, f => !f.status.baseline && !f.discouraged],
    'Forms/CustomInputs': [
        2,
        f => chromeVersion(f) >= 60 && chromeVersion(f) <= 120 && f.status.baseline === 'low',
    ],
};

/** It starts PostgreSQL in WebAssembly, so test/browser/database.test.ts drives it. */
const IN_BROWSER = 'Backends/FromDatabase';

afterEach(() => vi.restoreAllMocks());

test('every story has its expected rows listed here', () => {
    expect(stories.map(story => story.name).sort()).toEqual([...Object.keys(openings), IN_BROWSER].sort());
});

test.each(stories.filter(story => story.name !== IN_BROWSER))(
    '$name lists the features that its filter selects',
    async ({ name, Story }) => {
        const [formRows, matches] = openings[name];
        const expected = Array.isArray(matches)
            ? matches
            : featuresWhere(matches).map(feature => feature.name);
        const errors = vi.spyOn(console, 'error');
        const { container } = render(<Story />);

        await screen.findByText(new RegExp(`^1-\\d+ of ${expected.length}$`));
        await waitFor(() => {
            const names = [...container.querySelectorAll('tbody td:first-child')].map(
                cell => cell.textContent,
            );
            expect(names.slice(0, 10)).toEqual(expected.slice(0, 10));
        });
        // Queries by role take seconds on a page of this size in jsdom.
        expect(container.querySelectorAll('[role="group"][aria-label^="Filter "]')).toHaveLength(formRows);
        expect(
            within(container.querySelector<HTMLElement>('section[aria-label="Hasura"]')!).queryByText(
                /Refused/,
            ),
        ).toBeNull();
        expect(errors).not.toHaveBeenCalled();
    },
);
