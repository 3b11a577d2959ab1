import { screen, waitFor } from '@testing-library/react';
import polyglotI18nProvider from 'ra-i18n-polyglot';
import englishMessages from 'ra-language-english';
import {
    FilterBar,
    FilterChips,
    numberFilter,
    StackedFilters,
    StackedFiltersForm,
    textFilter,
    useFilterConditions,
    useFilterErrorMessage,
} from 'ra-stacked-filters';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { jsonServer, withParamFilters } from 'ra-stacked-filters/params';
import { FilterError } from 'ra-stacked-filters/translators';
import { Notification, useNotificationContext, useNotify } from 'react-admin';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { renderList, settle, spyProvider, user } from './list.js';

// react-admin logs every failure of a data provider.
beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));
afterEach(() => vi.restoreAllMocks());

const config = {
    title: textFilter(),
    views: numberFilter(),
    score: numberFilter({ label: 'Note' }),
    comments: { type: 'relation', many: true } as const,
    'comments.body': textFilter(),
};

const refusals = {
    of_field: 'Der Filter „%{field}“ geht nicht. %{reason}',
    of_search: 'Die Suche geht nicht. %{reason}',
    of_filter: 'Der Filter geht nicht. %{reason}',
    detail: 'Näheres: %{detail}',
    number: '„%{value}“ ist keine Zahl wie %{example}.',
    unknown_field: 'Kein solches Feld.',
    unsupported: 'Der Server kann das nicht.',
    operator: 'Anderen Operator wählen.',
    too_many_values: 'Mehr als %{limit} Werte.',
};

function inGerman(strings: object = { refusals }) {
    const fields = {
        title: 'Titel',
        views: 'Aufrufe',
        comments: 'Kommentare',
        'comments.body': 'Kommentartext',
    };
    const messages = { ...englishMessages, resources: { posts: { fields } }, stacked_filters: strings };
    return { i18nProvider: polyglotI18nProvider(() => messages as never, 'de', [], { allowMissing: true }) };
}

const failingWith = (error: Error) => ({ ...spyProvider(), getList: () => Promise.reject(error) });

function Queued() {
    return <output aria-label="Queued">{useNotificationContext().notifications.length}</output>;
}

/** Renders a list, with `filters` in it, whose notification comes first as it may in a layout. */
function renderNotifying(
    options: Parameters<typeof renderList>[0],
    filters = <FilterChips config={config} />,
) {
    return renderList({
        dataProvider: withMemoryFilters(spyProvider(), { fields: config, allowUnlisted: false }),
        admin: inGerman(),
        ...options,
        children: (
            <>
                <Notification />
                <Queued />
                {filters}
            </>
        ),
    });
}

const notice = async () => (await screen.findByRole('alert')).textContent.replace(/[\u2068\u2069]/g, '');

function OwnButton() {
    useFilterConditions({ config });
    return null;
}

it('keeps the reason at a key that no row can show', async () => {
    renderNotifying({ filter: { views_gt: 'viele' } }, <StackedFiltersForm config={config} />);
    expect(await screen.findByRole('group', { name: 'Filter 1' })).toHaveAccessibleDescription(
        'Der Filter „Aufrufe“ geht nicht. „viele“ ist keine Zahl wie 1,5.',
    );
});

describe("the list's notification", () => {
    it.each([
        ['StackedFilters', <StackedFilters config={config} />],
        ['StackedFiltersForm', <StackedFiltersForm config={config} />],
        ['FilterBar', <FilterBar config={config} />],
        ['useFilterConditions', <OwnButton />],
        [
            'two components',
            [<StackedFilters key={1} config={config} />, <FilterChips key={2} config={config} />],
        ],
    ])('is translated and comes once, beside %s', async (_name, filters) => {
        renderNotifying({ filter: { views_gt: 'viele' } }, <>{filters}</>);
        expect(await notice()).toBe('Der Filter „Aufrufe“ geht nicht. „viele“ ist keine Zahl wie 1,5.');
        await settle();
        expect(screen.getByLabelText('Queued')).toHaveTextContent('0');
        expect(screen.getByTitle('expected a number such as 1500 or 1.5, but got "viele".')).toBeVisible();
    });

    it.each([
        [
            { _or: [{ title_q: 'a' }, { score_lt: '%{field} $&' }] },
            '„Note“ geht nicht. „%{field} $&“ ist keine',
        ],
        [{ secret_code_eq: 1 }, '„Secret code“ geht nicht. Kein solches Feld.'],
        [{ views_eq_any: Array.from({ length: 10_001 }, () => 1) }, 'Mehr als 10.000 Werte.'],
    ])('names the field and the cause: case %#', async (filter, expected) => {
        renderNotifying({ list: { filter } }, <StackedFilters config={config} />);
        expect(await notice()).toContain(expected);
    });

    it.each([
        ['comments.body_q', 'Der Filter „Kommentartext“'],
        ['comments._some', 'Der Filter „Kommentare“'],
        ['comments._or', 'Der Filter „Kommentare“'],
        ['comments.q', 'Der Filter „Kommentare“'],
        ['comments._count_gt', 'Der Filter „Number of Kommentare“'],
        ['q', 'Die Suche'],
        ['_or', 'Der Filter'],
        ['', 'Der Filter'],
    ])('keeps the reason that the app\'s own backend gave under "%s"', async (key, subject) => {
        renderNotifying({ dataProvider: failingWith(new FilterError('unsupported', key, 'Nur werktags.')) });
        expect(await notice()).toBe(
            `${subject} geht nicht. Der Server kann das nicht. Näheres: Nur werktags.`,
        );
    });

    it('is left as it is for any other error', async () => {
        renderNotifying({ dataProvider: failingWith(new Error('Down')) });
        expect(await notice()).toBe('Down');
    });

    it("is left to the app's own `onError`", async () => {
        const app = { notify: undefined };
        function Notifier() {
            app.notify = useNotify();
            return <FilterChips config={config} />;
        }
        const onError = error => app.notify(error.message, { type: 'error' });
        renderNotifying({ filter: { views_gt: 'viele' }, list: { queryOptions: { onError } } }, <Notifier />);
        expect(await notice()).toBe(
            'Filter "views_gt": expected a number such as 1500 or 1.5, but got "viele".',
        );
    });

    it('starts with `errors.unsupported` in a pack that has only that', async () => {
        const admin = inGerman({ errors: { unsupported: 'Das geht nicht. %{reason}' } });
        renderNotifying({ filter: { views_gt: 'viele' }, admin });
        expect(await notice()).toMatch(
            /^Das geht nicht\. The filter on “Aufrufe” cannot be applied\. “viele”/,
        );
    });
});

describe('a condition that the backend refuses', () => {
    const dataProvider = () => withParamFilters(spyProvider(), { dialect: jsonServer(), fields: config });

    it('says so on its row and its chip', async () => {
        const filter = { title_is_null: true };
        const own = { title: textFilter({ operators: 'all' }) };
        renderList({
            dataProvider: dataProvider(),
            admin: inGerman(),
            filter,
            children: (
                <>
                    <StackedFiltersForm config={own} />
                    <FilterChips config={own} />
                </>
            ),
        });
        const told = 'Der Filter „Titel“ geht nicht. Anderen Operator wählen.';
        await waitFor(() => expect(screen.getByLabelText('Filter 1')).toHaveTextContent(told));
        expect(screen.getByTitle(told)).toHaveTextContent('Titel');
    });
});

it("words a limit that the bar's text passes", async () => {
    renderList({
        admin: inGerman({ refusals: { ...refusals, too_deep: 'Zu tief.' } }),
        children: <FilterBar config={config} />,
    });
    await user().click(await screen.findByRole('combobox'));
    await user().paste(`${'('.repeat(40)}views>1${')'.repeat(40)}`);
    await user().keyboard('{Enter}');
    expect(await notice()).toBe('Der Filter geht nicht. Zu tief.');
});

describe('useFilterErrorMessage', () => {
    function Message({ error }) {
        return <p role="alert">{useFilterErrorMessage({ config })(error)}</p>;
    }
    const messageOf = (error: unknown, admin = {}) => {
        renderList({ admin, children: <Message error={error} /> });
        return notice();
    };
    const refusalOf = (filter: object, options = {}) =>
        withParamFilters(spyProvider(), { dialect: jsonServer(), fields: config, ...options })
            .getList('posts', { filter })
            .catch(error => error);

    it('gives the message of any other error', async () => {
        expect(await messageOf(new Error('Down'))).toBe('Down');
    });

    it('adds in English what to change on the server', async () => {
        const error = await refusalOf({ 'comments.body_q': 'a' });
        expect(await messageOf(error)).toMatch(
            /^The filter on “Comments body” cannot be applied\. .* Details: json-server cannot/,
        );
    });

    it('takes an option for no field', async () => {
        const fields = { at: { type: 'datetime' } };
        const error = await refusalOf({ at_gt: '2024-03-10' }, { fields, timeZone: 'Mars' });
        expect(await messageOf(error)).toMatch(
            /^The filter cannot be applied\. The app is not set up.*"timeZone": "Mars"/,
        );
    });

    it('does not quote an object', async () => {
        expect(await messageOf(await refusalOf({ views_gt: { a: 1 } }))).toBe(
            'The filter on “Views” cannot be applied. The value does not fit this field. Change it, or remove the filter.',
        );
    });
});
