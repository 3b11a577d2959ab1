import { screen, waitFor, within } from '@testing-library/react';
import polyglotI18nProvider from 'ra-i18n-polyglot';
import {
    choicesArrayFilter,
    choicesFilter,
    FilterChips,
    filtersFromFields,
    numberFilter,
    SavedFilters,
    StackedFilters,
    StackedFiltersForm,
    textFilter,
    type FiltersConfig,
} from 'ra-stacked-filters';
import { filtersFromSchema } from 'ra-stacked-filters/graphql';
import * as packs from 'ra-stacked-filters/locales';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { withNestCrudFilters } from 'ra-stacked-filters/nestjs-crud';
import { withCriteriaFilters } from 'ra-stacked-filters/rest';
import { FilterError } from 'ra-stacked-filters/translators';
import { testDataProvider } from 'react-admin';
import { describe, expect, it } from 'vitest';
import { blog } from '../graphql/blogSchema.js';
import {
    click,
    fill,
    input,
    operator,
    options,
    pick,
    renderList,
    row,
    rowCount,
    settle,
    spyProvider,
    type,
    user,
} from './list.js';

const languages = [
    { id: 'fr', name: 'French' },
    { id: 'en', name: 'English' },
];
const config = {
    title: textFilter(),
    sizes: choicesArrayFilter({ choices: ['S', 'M'] }),
    lines: { type: 'relation', many: true },
    'lines.lang': choicesFilter({ choices: languages, label: 'Language' }),
    'lines.stars': numberFilter(),
    'lines.parts': { type: 'relation', many: true },
    'lines.parts.name': textFilter(),
} as const;

const line = (lang: string, stars: number, ...parts: string[]) => ({
    lang,
    stars,
    parts: parts.map(name => ({ name })),
});
const posts = [
    { id: 1, title: 'Same', sizes: ['S', 'M'], lines: [line('fr', 5, 'bolt')] },
    { id: 2, title: 'Apart', sizes: ['S'], lines: [line('fr', 1), line('en', 5, 'nut', 'bolt')] },
    { id: 3, title: 'Empty', sizes: [], lines: [] },
];
const serving = () =>
    testDataProvider({ getList: (async () => ({ data: posts, total: posts.length })) as never });

type Setup = Parameters<typeof renderList>[0] & { fields?: FiltersConfig; props?: object };

/** A list in memory with a form and chips, once the form knows what the backend can do. */
async function open(filter?: object, { fields = config, props = {}, ...rest }: Setup = {}) {
    const view = renderList({
        filter,
        dataProvider: withMemoryFilters(serving(), { fields }),
        children: (
            <>
                <StackedFiltersForm config={fields} {...props} />
                <FilterChips config={fields} {...props} />
            </>
        ),
        ...rest,
    });
    await settle();
    const expectIds = (ids: number[]) =>
        waitFor(() => expect(view.seen.list.data?.map(({ id }) => id)).toEqual(ids));
    return { ...view, expectIds };
}

const chips = () => [...document.querySelectorAll('.RaFilterChips-chip')].map(chip => chip.textContent);
const inside = (number: number | string) => within(screen.getByLabelText(`Conditions of filter ${number}`));
const note = () => screen.queryByText(/may each match a different one/)?.textContent;

async function optionsOf(control: HTMLElement) {
    if (control.getAttribute('aria-expanded') !== 'true') await user().click(control);
    const names = await options();
    await user().keyboard('{Escape}');
    await waitFor(() => expect(document.querySelector('[role=listbox]')).toBeNull());
    return names;
}
const fieldsOf = (number: number | string = 1) => optionsOf(input('Field', number));

const PLAIN = ['Title', 'Sizes', 'Language', 'Lines stars', 'Lines parts name'];
const ALL = [
    'Title',
    'Sizes',
    'Number of sizes',
    'Lines',
    'Number of lines',
    'Language',
    'Lines stars',
    'Lines parts name',
];

describe('a to-many relation', () => {
    it('holds rows that one and the same related row has to meet', async () => {
        const { expectFilter, expectIds } = await open();
        await fill('Lines');
        expect(input('Field', '1.1')).toHaveFocus();
        await fill('Language', undefined, undefined, '1.1');
        await pick(input('Value', '1.1'), 'French');
        await user().click(inside(1).getByText('Add filter'));
        await fill('Stars', 'Is greater than', '3', '1.2');
        await click('Apply');
        await expectFilter({ 'lines._some': { lang_eq: 'fr', stars_gt: 3 } });
        await expectIds([1]);
        expect(chips()).toEqual([
            'Lines: at least one where Language equals French and Stars is greater than 3',
        ]);

        await pick(operator(), 'None');
        await click('Apply');
        await expectIds([2, 3]);
        await pick(operator(), 'All');
        expect(row().getByText('Also holds where there are none')).toBeVisible();
        await click('Apply');
        await expectIds([1, 3]);
        await pick(inside(1).getByLabelText('Combine filters'), 'Match any');
        await click('Apply');
        await expectFilter({ 'lines._every': { _or: [{ lang_eq: 'fr' }, { stars_gt: 3 }] } });
        await expectIds([1, 2, 3]);
    });

    it('holds further relations and their counts, by their own names', async () => {
        const { expectFilter, expectIds } = await open();
        await fill('Lines');
        expect(await fieldsOf('1.1')).toEqual([
            'Language',
            'Stars',
            'Parts',
            'Number of parts',
            'Parts name',
        ]);
        await fill('Parts', undefined, undefined, '1.1');
        await fill('Name', 'Equals', 'nut', '1.1.1');
        await click('Apply');
        await expectFilter({ 'lines._some': { 'parts._some': { name_eq: 'nut' } } });
        await expectIds([2]);
        expect(chips()).toEqual(['Lines: at least one where (Parts: at least one where Name equals nut)']);
    });

    it.each([
        ['At least one', '_some', [1, 2], 'Lines: at least one'],
        ['None', '_none', [3], 'Lines: none'],
    ])(
        'with no condition, "%s" asks whether there is any, where list state keeps it',
        async (name, key, ids, chip) => {
            const { expectFilter, expectIds } = await open();
            await fill('Lines', name);
            await click('Apply');
            await expectFilter({ _and: [{ [`lines.${key}`]: {} }] });
            await expectIds(ids);
            expect(chips()).toEqual([chip]);
        },
    );

    it('blocks Apply on a row inside it, and takes the focus there', async () => {
        const { seen } = await open();
        await fill('Lines');
        await fill('Stars', undefined, undefined, '1.1');
        await click('Apply');
        expect(await row('1.1').findByText('Enter a value, or remove this filter.')).toBeVisible();
        await waitFor(() => expect(input('Value', '1.1')).toHaveFocus());
        expect(seen.list.filterValues).toEqual({});
    });

    it('keeps its own operators, and its conditions while it has one of those', async () => {
        const fields = filtersFromFields({ lines: config.lines, 'lines.stars': { type: 'number' } });
        const { expectFilter } = await open({ 'lines._some': { stars_gt: 1 } }, { fields });
        expect(await optionsOf(operator())).toEqual([
            'At least one',
            'None',
            'All',
            'Has a value',
            'Has no value',
        ]);
        await type(input('Value', '1.1'), '4');
        await pick(operator(), 'Has no value');
        await click('Apply');
        await expectFilter({ lines_is_null: true });
        await pick(operator(), 'None');
        await click('Apply');
        await expectFilter({ 'lines._none': { stars_gt: 4 } });
    });

    it('moves the focus on when a row of it, or the whole, is removed', async () => {
        await open({ 'lines._some': { lang_eq: 'fr', stars_gt: 3 }, title_q: 'a' });
        await user().click(screen.getByLabelText('Remove filter 1.1'));
        expect(input('Field', '1.1')).toHaveFocus();
        await user().click(screen.getByLabelText('Remove filter 1'));
        expect(input('Field')).toHaveFocus();
        expect([rowCount(), (input('Field') as HTMLInputElement).value]).toEqual([1, 'Title']);
    });

    it('comes back whole after "Remove all filters" and "Undo"', async () => {
        const filter = { 'lines._some': { stars_gt: 3 } };
        const { expectFilter } = await open(filter);
        await click('Remove all filters');
        await expectFilter({});
        await click('Undo');
        await expectFilter(filter);
        expect(input('Value', '1.1')).toHaveValue('3');
    });

    it('is edited behind its chip', async () => {
        const { expectFilter } = await open(
            { title_q: 'a', 'lines._none': { stars_gt: 3 } },
            { children: <FilterChips config={config} /> },
        );
        await click('Stars');
        await waitFor(() => expect(input('Value', '1.1')).toHaveFocus());
        await user().keyboard('4{Enter}');
        await expectFilter({ title_q: 'a', 'lines._none': { stars_gt: 4 } });
    });
});

describe('a count', () => {
    it.each([
        ['Number of lines', { 'lines._count_gte': 2 }, [2]],
        ['Number of sizes', { 'sizes._count_gte': 2 }, [1]],
    ])('is the field "%s"', async (name, filter, ids) => {
        const { expectFilter, expectIds } = await open();
        await fill(name, undefined, '2');
        await click('Apply');
        await expectFilter(filter);
        await expectIds(ids);
        expect(chips()).toEqual([`${name} is at least 2`]);
    });

    it("takes its name from its owner's label, or has its own", async () => {
        const fields = {
            ...config,
            lines: { ...config.lines, label: 'SKUs' },
            'sizes._count': numberFilter({ label: 'Choice' }),
        };
        await open({ 'lines._count_eq': 1, 'sizes._count_eq': 1 }, { fields });
        expect(chips()).toEqual(['Number of SKUs equals 1', 'Choice equals 1']);
    });
});

describe('what is offered', () => {
    const saying = (capabilities: object) => ({
        ...spyProvider(),
        getFilterCapabilities: async () => capabilities,
    });
    const criteria = (more: object) => withCriteriaFilters(spyProvider(), { fields: config, ...more });

    it.each<[string, object, string[]]>([
        ['a wrapper that can answer it', {}, ALL],
        ['a provider that is not wrapped', { dataProvider: spyProvider() }, PLAIN],
        [
            'one that says yes to every key',
            { dataProvider: saying({ groups: true, supports: () => true }) },
            PLAIN,
        ],
        ['a server of the first release', { dataProvider: criteria({}) }, PLAIN],
        [
            'that server, whatever the prop says',
            { dataProvider: criteria({}), props: { related: true } },
            PLAIN,
        ],
        ['a server that knows both', { dataProvider: criteria({ serverKnows: ['sameRow', 'count'] }) }, ALL],
        [
            'a provider that the app vouches for',
            { dataProvider: spyProvider(), props: { related: true } },
            ALL,
        ],
        ['a form that turns it off', { props: { related: false } }, PLAIN],
        [
            'a wrapper that would take `_count` for a column',
            { dataProvider: withMemoryFilters(serving()) },
            ALL.filter(name => !name.startsWith('Number')),
        ],
        [
            'a config that turns off one relation and one count',
            {
                fields: {
                    ...config,
                    lines: { ...config.lines, related: false },
                    'sizes._count': { operators: [] },
                },
            },
            PLAIN,
        ],
        [
            'a relation with nothing to offer',
            { fields: { title: config.title, lines: config.lines } },
            ['Title'],
        ],
        [
            'such a relation that asks for its count, and an array that does not',
            {
                fields: {
                    lines: { ...config.lines, related: true },
                    sizes: choicesArrayFilter({ choices: ['S'], related: false }),
                },
            },
            ['Number of lines', 'Sizes'],
        ],
        [
            'a relation that only its column declares',
            { fields: { 'lines.stars': numberFilter({ many: true }) } },
            ['Lines', 'Number of lines', 'Lines stars'],
        ],
        [
            "a schema's column, whose relation is not included",
            { fields: filtersFromSchema(blog, 'users', { include: ['posts.title'] }) },
            ['Posts', 'Number of posts', 'Posts title'],
        ],
        [
            "a schema's relation, with no fields at this depth",
            { fields: filtersFromSchema(blog, 'users', { include: ['posts'] }) },
            ['Posts', 'Number of posts'],
        ],
        [
            'a relation behind a to-one relation',
            { fields: filtersFromSchema(blog, 'posts', { include: ['author.posts.title'] }) },
            ['Author posts', 'Number of author posts', 'Author posts title'],
        ],
    ])('for %s', async (_name, setup, expected) => {
        await open(undefined, setup);
        expect(await fieldsOf()).toEqual(expected);
    });

    it("claims no key of the app's for a relation that the config does not list", async () => {
        await open({ lines_total: 3 }, { fields: { 'lines.stars': numberFilter({ many: true }) } });
        expect(chips()).toEqual([]);
    });

    const refusing = (refused: string) => ({
        fields: { ...config, lines: { ...config.lines, label: 'Secrets' }, 'lines._count': numberFilter() },
        props: { checkAccess: true },
        list: { disableAuthentication: true },
        admin: {
            authProvider: {
                checkAuth: async () => {},
                checkError: async () => {},
                canAccess: async ({ resource }) => resource !== `posts.${refused}`,
            },
        },
    });

    it('has nothing of a relation that the user may not read, and names its stored keys as they are', async () => {
        await open({ 'lines._some': { stars_gt: 3 }, 'lines._count_gte': 2 }, refusing('lines'));
        await screen.findByText('Apply');
        expect(chips()).toEqual([
            'Lines: at least one where Stars is greater than 3',
            'Lines count is at least 2',
        ]);
        expect(document.querySelectorAll('.RaFilterChips-flagged')).toHaveLength(2);
        expect(await fieldsOf()).toEqual(ALL.filter(name => !/^(Number of lines|Lines)$/.test(name)));
        expect(document.body).not.toHaveTextContent(/secrets/i);
    });

    it('has no field inside a relation that the user may not read', async () => {
        await open({ 'lines._some': { stars_gt: 3, lang_eq: 'fr' } }, refusing('lines.lang'));
        await screen.findByText('Apply');
        expect(await fieldsOf('1.1')).not.toContain('Language');
        expect(chips()).toEqual(['Secrets: at least one where Stars is greater than 3 and Lang equals “fr”']);
    });
});

describe('rows that cross one relation', () => {
    const both = { 'lines.lang_eq': 'fr', 'lines.stars_gt': 3 };

    it('keep their meaning until the user joins them, with what was typed', async () => {
        const { seen, expectFilter, expectIds } = await open({
            'lines.lang_eq': 'fr',
            title_q: 'a',
            'lines.stars_gt': 3,
        });
        expect(note()).toBe('Lines: filters 1 (Language) and 3 (Stars) may each match a different one.');
        await type(input('Value', 3), '4');
        await click('Apply');
        await expectFilter({ 'lines.lang_eq': 'fr', title_q: 'a', 'lines.stars_gt': 4 });
        await expectIds([1, 2]);

        await type(input('Value', 3), '2');
        await click('Match the same one');
        expect(operator()).toHaveFocus();
        expect([note(), seen.list.filterValues['lines.stars_gt']]).toEqual([undefined, 4]);
        expect(input('Value', '1.2')).toHaveValue('2');
        await click('Apply');
        await expectFilter({ 'lines._some': { lang_eq: 'fr', stars_gt: 2 }, title_q: 'a' });
        await expectIds([1]);
    });

    it('leave out a negative row, which is about all of them', async () => {
        const { expectFilter } = await open({ 'lines.lang_neq': 'en', ...both });
        expect(note()).toBe('Lines: filters 2 (Language) and 3 (Stars) may each match a different one.');
        await click('Match the same one');
        await click('Apply');
        await expectFilter({ 'lines.lang_neq': 'en', 'lines._some': { lang_eq: 'fr', stars_gt: 3 } });
    });

    it('are joined inside a relation too', async () => {
        const { expectFilter } = await open({
            'lines._none': { 'parts.name_q': 'n', 'parts.name_eq': 'bolt' },
        });
        expect(note()).toBe('Parts: filters 1.1 (Name) and 1.2 (Name) may each match a different one.');
        await click('Match the same one');
        await click('Apply');
        await expectFilter({ 'lines._none': { 'parts._some': { name_q: 'n', name_eq: 'bolt' } } });
    });

    it.each<[string, object, object?]>([
        ['under "Match any"', { _or: [{ 'lines.lang_eq': 'fr' }, { 'lines.stars_gt': 3 }] }],
        ['beside a negative row', { 'lines.lang_neq': 'fr', 'lines.stars_gt': 3 }],
        [
            'beside a row whose items may lie in several',
            { 'lines.lang_inc': ['fr', 'en'], 'lines.stars_gt': 3 },
        ],
        ['beside a count', { 'lines._count_gte': 1, 'lines.stars_gt': 3 }],
        ['for a provider that is not wrapped', both, { dataProvider: spyProvider() }],
    ])('get no note %s', async (_name, filter, setup) => {
        await open(filter, setup);
        expect([rowCount(), note()]).toEqual([2, undefined]);
    });

    it('get the note, but no offer, where the backend cannot join them', async () => {
        await open(both, { dataProvider: withCriteriaFilters(spyProvider(), { fields: config }) });
        expect(note()).toBeDefined();
        expect(screen.queryByText('Match the same one')).toBeNull();
    });
});

describe('a stored key', () => {
    it('counts in the badge by its conditions, or as one where it has none', async () => {
        const filter = {
            'lines._some': { lang_eq: 'fr', stars_gt: 3 },
            'lines._none': {},
            'lines._count_gte': 1,
        };
        await open(filter, { children: <StackedFilters config={config} /> });
        expect(screen.getByLabelText('Filters')).toHaveAttribute('aria-description', '4 active filters');
    });

    it.each<[object, string]>([
        [{ 'lines._every': {} }, 'Lines: all'],
        [{ 'lines._some': 'abc' }, 'A group of filters that cannot be read'],
        [{ 'lines._some': { colour_eq: 'red' } }, 'Lines: at least one where Colour equals “red”'],
        [{ 'notes._none': { body_q: 'a' } }, 'Notes: none where Body contains “a”'],
        [{ 'lines._count_gte': 'few' }, 'Number of lines is at least “few”'],
    ])('is kept and flagged where no row can show it: %j', async (filter, chip) => {
        const { seen } = await open(filter, { dataProvider: spyProvider(), props: { groups: true } });
        expect(chips()).toEqual([chip]);
        expect(document.querySelectorAll('.RaFilterChips-flagged')).toHaveLength(1);
        await user().click(screen.getAllByText('Add filter').at(-1)!);
        await user().keyboard('Title{Enter}a{Enter}');
        await waitFor(() => {
            const { _and = [], ...flat } = seen.list.filterValues;
            expect(Object.assign(flat, ..._and)).toEqual({ ...filter, title_q: 'a' });
        });
    });

    it.each([
        ['lines._some', 1, '1.1'],
        ['lines.stars_gt', '1.1', 1],
    ])('shows a refusal of %s on its own row, and blocks Apply there', async (key, refused, other) => {
        const check = filter =>
            filter['lines._some'] ? new FilterError('unsupported', key, 'Not here.') : undefined;
        const getFilterCapabilities = async () => ({
            groups: true,
            supports: () => true,
            related: () => true,
            check,
        });
        const filter = { 'lines._some': { stars_gt: 3 } };
        const { seen } = await open(filter, { dataProvider: { ...spyProvider(), getFilterCapabilities } });
        expect(row(refused).getByText(/Not here/)).toBeVisible();
        await type(input('Value', '1.1'), '4');
        await click('Apply');
        expect(await row(refused).findByRole('alert')).toHaveTextContent('Not here.');
        expect(row(other).queryByText(/Not here/)).toBeNull();
        expect(seen.list.filterValues).toEqual(filter);
    });

    it('moves beside a permanent key of the same name, so that both hold', async () => {
        const list = { filter: { 'lines._some': { lang_eq: 'en' } } };
        const { expectFilter, expectIds } = await open(
            { 'lines._some': { 'parts.name_eq': 'nut', stars_lt: 3 } },
            { list },
        );
        await expectIds([2]);
        expect(screen.getAllByText(/has a fixed filter/)).toEqual([row().getByText(/has a fixed filter/)]);
        await click('Apply');
        await expectFilter({ _and: [{ 'lines._some': { 'parts.name_eq': 'nut', stars_lt: 3 } }] });
        await expectIds([]);
    });

    it('with no condition outlasts the removal of a bare key', async () => {
        const { expectFilter } = await open({ title: 'Empty', lines: { _none: {} } });
        await user().click(screen.getAllByLabelText('Remove')[0]);
        await expectFilter({ _and: [{ 'lines._none': {} }] });
    });

    it('with no condition works as a preset', async () => {
        const presets = [{ label: 'No lines', filter: { 'lines._none': {} } }];
        const { expectIds } = await open(undefined, { children: <SavedFilters presets={presets} /> });
        await click('Saved filters');
        await click('No lines');
        await expectIds([3]);
        expect(screen.queryByText('Edited')).toBeNull();
    });
});

describe('a chip', () => {
    const filter = { 'lines._some': { stars_gte: 3 }, 'lines._count_gte': 2 };
    const speaking = (locale: string, messages: object) => ({
        admin: {
            i18nProvider: polyglotI18nProvider(() => messages as never, locale, undefined, {
                allowMissing: true,
            }),
        },
    });

    it.each([
        [
            'fr',
            'Articles',
            [
                'Articles\u00a0: au moins un élément où Stars vaut au moins 3',
                'Nombre d’articles vaut au moins 2',
            ],
        ],
        [
            'de',
            'Posten',
            [
                'Posten: für mindestens einen Eintrag gilt: Stars ist mindestens 3',
                'Anzahl Posten ist mindestens 2',
            ],
        ],
        [
            'es',
            'Líneas',
            [
                'Líneas: al menos un elemento donde Stars es como mínimo 3',
                'Número de líneas es como mínimo 2',
            ],
        ],
        ['ja', '明細', ['明細：「Stars 次の値以上 3」を満たすものが1件以上ある', '明細の件数 次の値以上 2']],
        ['ar', 'البنود', ['البنود: عنصر واحد على الأقل حيث Stars لا يقل عن 3', 'عدد البنود لا يقل عن 2']],
    ])('reads as a sentence in %s', async (locale, lines, expected) => {
        await open(
            filter,
            speaking(locale, { ...packs[locale], resources: { posts: { fields: { lines } } } }),
        );
        expect(chips()).toEqual(expected);
    });

    it('falls back to English under a pack that was written before these strings', async () => {
        const { related, ...older } = packs.es.stacked_filters;
        await open(filter, speaking('es', { stacked_filters: older }));
        expect(chips()).toEqual([
            'Lines: at least one where Stars es como mínimo 3',
            'Number of lines es como mínimo 2',
        ]);
    });

    it("drops the relation's name from a label of the app's", async () => {
        await open(filter, {
            fields: { ...config, 'lines.stars': numberFilter({ label: 'Lines: rating' }) },
        });
        expect(chips()[0]).toBe('Lines: at least one where Rating is at least 3');
    });
});

it('offers only "At least one" on a server that cannot negate across a relation', async () => {
    await open({}, { dataProvider: withNestCrudFilters(serving(), { fields: config, join: { lines: {} } }) });
    await fill('Lines');
    await user().click(operator());
    expect(await options()).toEqual(['At least one']);
});
