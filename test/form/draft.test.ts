import { describe, expect, it } from 'vitest';
import { FilterError } from '../../src/core/errors.js';
import { sourceOf } from '../../src/ui/state/items.js';
import { openEditor } from './editor.js';

const field = (type, ...suffixes) => ({ type, operators: suffixes.map(value => ({ value })) });
const config = {
    title: field('text', 'eq', 'q', 'eq_any', 'is_null'),
    views: field('number', 'eq', 'gt', 'between', 'eq_any'),
    day: field('date', 'eq', 'between', 'within'),
};

function deepFreeze(value) {
    if (typeof value !== 'object' || value === null) return value;
    Object.values(value).forEach(deepFreeze);
    return Object.freeze(value);
}

describe('edits', () => {
    it('build a filter of rows and groups', async () => {
        const editor = openEditor(config);
        editor.setField(0, 'title', 'q');
        editor.enter(0, ' grid ');
        editor.dispatch({ type: 'addGroup', id: editor.draft().root.id });
        editor.dispatch({ type: 'addRow', id: editor.draft().root.items[1].id });
        editor.setField(1, 'views', 'gt');
        editor.enter(1, '1,000');
        editor.setField(2, 'title', 'is_null');
        expect(editor.filter()).toEqual({
            title_q: 'grid',
            _or: [{ views_gt: 1000 }, { title_is_null: true }],
        });
        expect(await editor.problems()).toEqual({});
    });

    it('change how the rows are matched', () => {
        const editor = openEditor(config, { title_q: 'a', views_gt: 1 });
        editor.dispatch({ type: 'setMatch', id: editor.draft().root.id, match: 'none' });
        expect(editor.filter()).toEqual({ _not: { _or: [{ title_q: 'a' }, { views_gt: 1 }] } });
    });

    it('keep a value for an operator of the same shape only', async () => {
        const editor = openEditor(config, { title_eq: 'a' });
        editor.setOperator(0, 'q');
        expect(editor.filter()).toEqual({ title_q: 'a' });
        editor.setOperator(0, 'eq_any');
        expect(await editor.problems()).toEqual({ 0: 'errors.required' });
    });

    it('leave the draft before them as it was, and the other rows the same objects', () => {
        const editor = openEditor(config, { title_eq: 'a', views_gt: 1 });
        const before = deepFreeze(editor.draft());
        editor.setOperator(0, 'q');
        expect(before.root.items[0].operator.value).toBe('eq');
        expect(editor.leaf(1)).toBe(before.root.items[1]);
    });

    it('send the focus from a removed row to the next, then the one before, then the buttons', () => {
        const editor = openEditor(config, { title_eq: 'a', views_gt: 1, views_eq: 2 });
        const [first, second, third] = editor.draft().root.items;
        editor.dispatch({ type: 'remove', id: second.id });
        expect(editor.draft().focus).toEqual([{ id: third.id }, { id: first.id }, 'actions']);
        expect(editor.filter()).toEqual({ title_eq: 'a', views_eq: 2 });
    });

    it('remove all but the keys that the form does not own', () => {
        const editor = openEditor(config, { title_eq: 'a', q: 'b', gone_eq: 1 });
        editor.dispatch({ type: 'removeAll' });
        expect(editor.filter()).toEqual({ q: 'b', gone_eq: 1 });
    });
});

it.each([
    [[null, 3], 'row'],
    [[undefined, 3], 'row'],
    [[3], 'flagged'],
    ['ab', 'flagged'],
])('opens the stored range %j as a %s', (range, kind) => {
    expect(openEditor(config, { views_between: range }).leaf(0).kind).toBe(kind);
});

describe('following list state', () => {
    it('keeps what is being typed while only another UI changes its keys', () => {
        const editor = openEditor(config, { title_eq: 'a' });
        editor.enter(0, 'ab');
        editor.follow({ title_eq: 'a', q: 'x' });
        expect(editor.filter()).toEqual({ q: 'x', title_eq: 'ab' });
    });

    it('keeps the rows that have just been applied', () => {
        const editor = openEditor(config, { title_eq: 'a' });
        const { root } = editor.draft();
        editor.enter(0, 'ab');
        editor.follow({ title_eq: 'ab' });
        expect(editor.draft().root).toBe(root);
    });

    it('starts over on another filter', () => {
        const editor = openEditor(config, { title_eq: 'a' });
        editor.enter(0, 'ab');
        editor.follow({ title_eq: 'z' });
        expect(editor.filter()).toEqual({ title_eq: 'z' });
    });
});

describe('problems', () => {
    it.each([
        ['title', 'eq', '  ', 'errors.required'],
        ['title', 'q', 'x'.repeat(10_001), 'errors.too_large'],
        ['title', 'eq', { a: 1 }, 'errors.invalid'],
        ['views', 'eq', '1,5', 'errors.number'],
        ['views', 'eq_any', [], 'errors.required'],
        ['views', 'eq_any', ['1', 'x'], 'errors.number'],
        ['views', 'eq_any', Array.from({ length: 10_001 }, (_, index) => index), 'errors.too_large'],
        ['views', 'between', [null, null], 'errors.required'],
        ['views', 'between', ['5', '1'], 'errors.reversed'],
        ['views', 'between', [1, 2, 3], 'errors.invalid'],
        ['views', 'between', ['5'], undefined],
        ['day', 'eq', '2024-02-30', 'errors.date'],
        ['day', 'between', ['2024-03-10', '2024-03-09'], 'errors.reversed'],
        ['day', 'within', 'last_0_days', 'errors.days'],
        ['day', 'within', 'last_7_days', undefined],
    ])('of %s %s (%#)', async (name, suffix, value, message) => {
        const editor = openEditor(config);
        editor.setField(0, name, suffix);
        editor.enter(0, value);
        expect(await editor.problems()).toEqual({ 0: message });
    });

    it('include an input that reports it is incomplete, until it takes that back', async () => {
        const editor = openEditor(config, { title_q: 'a', day_between: ['2024-03-10', null] });
        const report = { type: 'report', input: 'to', source: `${sourceOf(editor.leaf(1))}.1` };
        editor.dispatch({ ...report, isIncomplete: true });
        expect(await editor.problems()).toEqual({ 1: 'errors.incomplete' });
        editor.dispatch({ ...report, isIncomplete: false });
        expect(await editor.problems()).toEqual({});
    });

    it.each([
        [false, { 1: 'errors.duplicate' }],
        [true, {}],
    ])('include a key that is used twice, unless groups (%s) can hold it', async (groups, problems) => {
        const editor = openEditor(config, { title_q: 'a', title_eq: 'b' }, { groups });
        editor.setOperator(1, 'q');
        expect(await editor.problems()).toEqual(problems);
    });

    it('include a key that the permanent filter would replace', async () => {
        const editor = openEditor(config, { views_eq: 1 }, { groups: false, permanent: { views_gt: 0 } });
        editor.setOperator(0, 'gt');
        expect(await editor.problems()).toEqual({ 0: 'errors.permanent' });
    });

    it("include the backend's refusal, on the row that it names", async () => {
        const check = filter =>
            'title_q' in filter ? new FilterError('unsupported', 'title_q', 'no') : undefined;
        const editor = openEditor(config, { views_eq: 1, title_eq: 'a' }, { capabilities: { check } });
        editor.setOperator(1, 'q');
        expect(await editor.problems()).toEqual({ 1: 'refusals.of_field' });
    });
});
