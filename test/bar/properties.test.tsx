import { waitFor } from '@testing-library/react';
import fc from 'fast-check';
import polyglotI18nProvider from 'ra-i18n-polyglot';
import { choicesArrayFilter, choicesFilter, filtersFromFields } from 'ra-stacked-filters';
import * as packs from 'ra-stacked-filters/locales';
import { toPredicate } from 'ra-stacked-filters/memory';
import { expect, it } from 'vitest';
import { queryOfList } from '../../src/ui/bar/copyText.js';
import { outcomeOf } from '../../src/ui/bar/outcomes.js';
import { suggestForText } from '../../src/ui/bar/suggestForText.js';
import { stageFor, suggestInStage } from '../../src/ui/bar/suggestInStage.js';
import { useNewSetting } from '../../src/ui/bar/useSetting.js';
import { FiltersScope } from '../../src/ui/scope/FiltersScope.js';
import { readListState } from '../../src/ui/state/listState.js';
import { options } from '../conformance/fixtures.js';
import { POSTS, rounds } from '../conformance/properties.js';
import { config, providerOf, renderBar } from './invoices.js';

const RUNS = Number(process.env.RUNS ?? 300);

/** What the bar of an empty list makes its suggestions from. */
async function sourcesOf(fields, locale, wrapper = {}) {
    let setting;
    function Probe() {
        setting = useNewSetting();
        return null;
    }
    await renderBar({
        dataProvider: providerOf(fields, wrapper).dataProvider,
        admin: {
            i18nProvider: polyglotI18nProvider(() => packs[locale], locale, undefined, {
                allowMissing: true,
            }),
        },
        children: (
            <FiltersScope config={fields}>
                <Probe />
            </FiltersScope>
        ),
    });
    await waitFor(() => expect(setting.scope.groups).toBe(true));
    const list = readListState({}, {}, setting.scope);
    return { setting, list, searching: { hasBareSearch: true }, recordsFor: () => [], views: [], recent: [] };
}

it('selects the same rows after a copy in one language and Enter in another', async () => {
    const built = filtersFromFields(options.fields, {
        overrides: {
            status: choicesFilter({ choices: ['draft', 'live', 'archived'] }),
            tag_ids: choicesArrayFilter({
                choices: [0, 1, 2, 3, 4].map(id => ({ id, name: String(4 - id) })),
            }),
        },
    });
    const fields = Object.fromEntries(
        Object.entries(built).map(([name, field]) => [name, { ...field, operators: field.built?.operators }]),
    );
    const sources = await sourcesOf(fields, 'de', { search: options.search });
    const { scope } = sources.setting;
    let copied = 0;
    for (const { data, options: given, questions } of rounds({ runs: RUNS })) {
        const rows = POSTS.nest(data);
        for (const { filter, ids } of questions) {
            const text = queryOfList(readListState(filter, {}, scope), scope, false);
            if (!text) continue;
            const { first, fault } = suggestForText(text, text.length, sources);
            // A stored filter may be one that nobody could enter.
            if (fault?.message === packs.de.stacked_filters.errors.reversed) continue;
            expect(fault, text).toBeUndefined();
            const pasted = outcomeOf(first.action, undefined, sources);
            expect(
                rows.filter(toPredicate(pasted, given)).map(row => row.id),
                text,
            ).toEqual(ids);
            copied++;
        }
    }
    expect(copied / RUNS).toBeGreaterThan(0.25);
});

it('suggests only what the backend takes, whatever is typed and wherever the caret is', async () => {
    const sources = await sourcesOf(config, 'en');
    const stages = sources.setting.index.fields().map(field => stageFor(field, [], sources.setting));
    const piece = fc.oneof(
        fc.constantFrom(...Object.keys(config).flatMap(name => [` ${name}:`, `${name} `]), ' has:', ' OR '),
        fc.constantFrom(
            'paid',
            're',
            '1',
            '1,500',
            '1e999',
            '03/04/24',
            'last 2 hours',
            'today',
            'is not ',
            'between ',
        ),
        fc.constantFrom(...'():,*"-<>= %\\', '..', 'constructor', '%{text}', '$&'),
    );
    const texts = fc.sample(fc.array(piece, { maxLength: 5 }), { seed: 16, numRuns: RUNS });
    let outcomes = 0;
    for (const [index, text] of texts.map(pieces => pieces.join('')).entries()) {
        const stage = index % 3 ? undefined : stages[index % stages.length];
        const caret = index % 2 ? text.length : index % (text.length + 1);
        const { list } = stage ? suggestInStage(text, stage, sources) : suggestForText(text, caret, sources);
        for (const state of list.flatMap(({ action }) => outcomeOf(action, stage, sources) ?? [])) {
            expect(sources.setting.scope.capabilities.check(state), text).toBeUndefined();
            outcomes++;
        }
    }
    expect(outcomes).toBeGreaterThan(RUNS / 2);
});
