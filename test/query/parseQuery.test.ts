import fc from 'fast-check';
import { toPredicate } from 'ra-stacked-filters/memory';
import { parseQuery } from 'ra-stacked-filters/query';
import { describeRecords, tableOptions } from 'ra-stacked-filters/schema';
import { FilterError } from 'ra-stacked-filters/translators';
import { describe, expect, it } from 'vitest';
import { errorOf } from '../core/outcomes.js';
import { options } from './shop.js';

function refusalOf(text, given = options): FilterError {
    const error = errorOf(() => parseQuery(text, given));
    expect(error, `${text}`.slice(0, 80)).toBeInstanceOf(FilterError);
    return error;
}

it.each([
    ['', {}],
    ['  ', {}],
    ['status:open', { status_eq: 'open' }],
    ['status:open,draft', { status_eq_any: ['open', 'draft'] }],
    ['title:grid', { title_q: 'grid' }],
    ['title:grid*', { title_starts_with: 'grid' }],
    ['title:*grid', { title_ends_with: 'grid' }],
    ['title:*grid*', { title_q: 'grid' }],
    ['title:"css g"*', { title_starts_with: 'css g' }],
    ['title:"a*,b"', { title_q: 'a*,b' }],
    ['title:a,b*', { _or: [{ title_q: 'a' }, { title_starts_with: 'b' }] }],
    ['title="Grid"', { title_eq: 'Grid' }],
    ['title!="Grid"', { title_neq: 'Grid' }],
    ['title=a,b', { title_eq_any: ['a', 'b'] }],
    ['views=10', { views_eq: 10 }],
    ['views>10', { views_gt: 10 }],
    ['views:>=10', { views_gte: 10 }],
    ['views<-1.5', { views_lt: -1.5 }],
    ['views:10..20', { views_between: [10, 20] }],
    ['views:10..<20', { views_gte_lt: [10, 20] }],
    ['views:10..*', { views_gte: 10 }],
    ['views:*..20', { views_lte: 20 }],
    ['-views:10..20', { views_nbetween: [10, 20] }],
    ['views:1,5..7', { _or: [{ views_eq: 1 }, { views_between: [5, 7] }] }],
    ['views:9007199254740993', { views_eq: '9007199254740993' }],
    ['created:last_7_days', { created_within: 'last_7_days' }],
    ['created<today', { created_lt: 'today' }],
    ['created:2024-03-10', { created_eq: '2024-03-10' }],
    ['seenAt>2024-03-10T14:30:00+01:00', { seenAt_gt: '2024-03-10T14:30:00+01:00' }],
    ['opens:09:30..12:00', { opens_between: ['09:30', '12:00'] }],
    ['paid:yes', { paid_eq: true }],
    ['has:note', { note_not_null: true }],
    ['no:note', { note_is_null: true }],
    ['-has:note', { note_is_null: true }],
    ['-status:draft', { status_neq: 'draft' }],
    ['-title:x', { title_nq: 'x' }],
    ['-views>10', { _not: { views_gt: 10 } }],
    ['NOT (status:a views>1)', { _not: { status_eq: 'a', views_gt: 1 } }],
    ['NOT NOT status:a', { status_eq: 'a' }],
    ['status:a AND views:2', { status_eq: 'a', views_eq: 2 }],
    ['status:a OR views:2 paid:no', { _or: [{ status_eq: 'a' }, { views_eq: 2, paid_eq: false }] }],
    ['(status:a OR views:2) paid:no', { _or: [{ status_eq: 'a' }, { views_eq: 2 }], paid_eq: false }],
    ['title:a title:b', { title_q: 'a', _and: [{ title_q: 'b' }] }],
    ['tags:a tags:b', { tags_inc: ['a', 'b'] }],
    ['tags:a,b', { tags_inc_any: ['a', 'b'] }],
    ['-tags:a', { tags_ninc_any: ['a'] }],
    ['lines:(lang:fr stars>3)', { 'lines._some': { lang_eq: 'fr', stars_gt: 3 } }],
    ['-lines:(lang:fr)', { 'lines._none': { lang_eq: 'fr' } }],
    ['-lines:(NOT (lang:fr))', { 'lines._every': { lang_eq: 'fr' } }],
    ['lines:()', { 'lines._some': {} }],
    ['lines._count>=2', { 'lines._count_gte': 2 }],
    ['grid', { q: 'grid' }],
    ['"css grid"', { q: 'css grid' }],
    ['css grid', { q: 'css', _and: [{ q: 'grid' }] }],
    ['-grid', { _not: { q: 'grid' } }],
    ['name:"de la Rue"', { name_q: '"de la Rue"' }],
    ['name:(smith "de la")', { name_q: 'smith "de la"' }],
    ['size:m', { size_eq: 'M' }],
    ['size:"XL"', { size_eq: 'XL' }],
    ['author_id:5,"6",007', { author_id_eq_any: [5, '6', '007'] }],
])('reads %s', (text, filter) => {
    expect(parseQuery(text, options)).toEqual(filter);
});

it.each([
    ['STATUS:open', { status_eq: 'open' }],
    ['seenat>Today Author.Name:zo', { seenAt_gt: 'today', 'author.name_q': 'zo' }],
    ['Lines._COUNT>1', { 'lines._count_gt': 1 }],
    ['title:“css grid”', { title_q: 'css grid' }],
    ['title:„css grid“', { title_q: 'css grid' }],
    ['title:« css grid »', { title_q: 'css grid' }],
    ['views > 10 status: open, draft', { views_gt: 10, status_eq_any: ['open', 'draft'] }],
    ['opens: 09:30', { opens_eq: '09:30' }],
    ['views≥10\u00a0\u200estatus：a\n–paid:yes', { views_gte: 10, status_eq: 'a', paid_neq: true }],
    ['title:"C:\\temp\\new"', { title_q: 'C:\\temp\\new' }],
    ['title:"a \\"b\\"\\u{a}"', { title_q: 'a "b"\n' }],
    ['title:5" note:O\'Brien', { title_q: '5"', note_q: "O'Brien" }],
    ['(title:rgb(0,0,0))', { title_q: 'rgb(0,0,0)' }],
    ['title:<dialog>', { title_q: '<dialog>' }],
    ['title=<a> views=<5', { title_eq: '<a>', views_lte: 5 }],
    ['title:wait...', { title_q: 'wait...' }],
    ['title:https://example.com/?a=1', { title_q: 'https://example.com/?a=1' }],
    ['!status:draft !(views>1)', { status_neq: 'draft', _not: { views_gt: 1 } }],
    ['!important +c:d', { q: '!important', _and: [{ q: '+c:d' }] }],
    ['title:a,c:d', { _or: [{ title_q: 'a' }, { title_q: 'c:d' }] }],
    ['title:salt and pepper', { title_q: 'salt', q: 'and', _and: [{ q: 'pepper' }] }],
    ['cats or dogs', { q: 'cats', _and: [{ q: 'or' }, { q: 'dogs' }] }],
])('reads %j as people type it', (text, filter) => {
    expect(parseQuery(text, options)).toEqual(filter);
});

describe('options', () => {
    it('joins searches under `words`, and keeps a phrase whole', () => {
        expect(parseQuery('smith "de la" views>1', { ...options, words: true })).toEqual({
            q: 'smith "de la"',
            views_gt: 1,
        });
    });

    it('reads bare numbers and booleans where there are no fields, and keeps quoted ones text', () => {
        expect(parseQuery('a:1 b:"1" c:true d:open e:007 f:x* grid')).toEqual({
            a_eq: 1,
            b_eq: '1',
            c_eq: true,
            d_eq: 'open',
            e_eq: '007',
            f_starts_with: 'x',
            q: 'grid',
        });
    });

    it('tells columns named like the language from the language', () => {
        const fields = { no: { type: 'number' }, 'first name': { type: 'text' } } as const;
        expect(parseQuery('no:17 no:"first name" "First Name":a', { fields })).toEqual({
            no_eq: 17,
            'first name_is_null': true,
            'first name_q': 'a',
        });
    });

    it('never writes a key that is another column', () => {
        const fields = { delta: { type: 'text' }, delta_q: { type: 'number' } } as const;
        const matches = toPredicate(parseQuery('delta:5', { fields }), { fields });
        expect([matches({ delta: 'a5', delta_q: 1 }), matches({ delta: 'a', delta_q: 5 })]).toEqual([
            true,
            false,
        ]);
        expect(refusalOf('grid', { fields: { q: { type: 'text' } } }).code).toBe('unsupported');
    });

    it("neither reads nor suggests what a catalog's allow-list leaves out", () => {
        const catalog = describeRecords({ users: [{ id: 1, login: 'a', password: 'b' }] });
        const allowed = tableOptions(catalog, 'users', { exclude: ['password'] });
        expect(parseQuery('LOGIN:a', allowed)).toEqual({ login_q: 'a' });
        expect(refusalOf('password:a', allowed).code).toBe('unknown_field');
        expect(refusalOf('pasword:a', allowed).message).not.toContain('password');
    });
});

it.each([
    ['views>1 stauts:open', 'unknown_field', 'stauts', 'Did you mean status?'],
    ['zzzzzz:1', 'unknown_field', 'zzzzzz', 'such as title, note'],
    ['has:nte', 'unknown_field', 'nte', 'Did you mean note?'],
    ['lines:(lng:fr)', 'unknown_field', 'lng', 'Did you mean lang?'],
    ['__proto__:1', 'unknown_field', '__proto__', 'no field'],
    ['views>ten', 'invalid_value', 'ten', 'a number such as'],
    ['views:1,x,3', 'invalid_value', 'x', 'a number such as'],
    ['views>1,000', 'invalid_value', '1,000', 'one value'],
    ['views:1,000', 'invalid_value', '1,000', 'Write 1000'],
    ['created:03/04/2024', 'invalid_value', '03/04/2024', '2024-03-10'],
    ['created:last_2_hours', 'unsupported', 'last_2_hours', 'Count in days'],
    ['size:XL', 'invalid_value', 'XL', 'size has no value'],
    ['paid>1', 'invalid_value', '1', 'true or false'],
    ['paid>true', 'unsupported', 'paid>true', 'It has paid:…'],
    ['views:1*', 'unsupported', 'views:1*', 'views>…'],
    ['status:(a OR b)', 'unsupported', 'status:(a OR b)', 'status:a,b'],
    ['title: views>1', 'invalid_value', 'title:', 'value is missing'],
    ['status:a,', 'invalid_value', ',', 'between two values'],
    ['views>1, paid:yes', 'invalid_value', ',', 'write a space'],
    ['title:a,views>1', 'invalid_value', ',', 'write a space'],
    ['views:1..2..3', 'invalid_value', '1..2..3', 'two ends'],
    ['title:a*b', 'invalid_value', 'a*b', 'in quotes'],
    ['grid*', 'invalid_value', 'grid*', 'title:grid*'],
    ['title:"css grid', 'invalid_value', '"css grid', 'never closed'],
    ['title:"a"b', 'invalid_value', '"a"', 'space'],
    ["title:'css grid'", 'invalid_value', "'css grid'", 'double quotes'],
    ['views>1 (status:a', 'invalid_value', '(', 'never closed'],
    ['status:a)', 'invalid_value', ')', 'closes nothing'],
    ['status:a OR ()', 'invalid_value', '()', 'Put a condition'],
    ['status:a OR', 'invalid_value', 'OR', 'missing'],
    ['AND status:a', 'invalid_value', 'AND', 'missing'],
    ['status:a or status:b', 'invalid_value', 'or', 'Write OR'],
    ['status:a or b', 'invalid_value', 'or', 'Write OR'],
    ['status:a || status:b', 'invalid_value', '||', 'Write OR'],
    ['status:a && views>1', 'invalid_value', '&&', 'Write AND'],
    ['! status:a', 'invalid_value', '!', 'Write NOT'],
    ['+status:a', 'invalid_value', '+status:a', 'Write status:…'],
    ['`status:a views>1`', 'invalid_value', '`status:a', 'not a condition'],
    ['title~grid', 'invalid_value', 'title~grid', 'Write title:…'],
    ['views!>1', 'invalid_value', 'views!>1', 'not a condition'],
    ['not status:a', 'invalid_value', 'not', 'Write NOT'],
    ['views>1 <20', 'invalid_value', '<20', 'name of a field'],
    ['views>1 title:"\0"', 'invalid_value', 'title:"\0"', 'NUL'],
])('refuses %j', (text, code, place, advice) => {
    const error = refusalOf(text);
    expect([error.code, text.slice(...error.position)]).toEqual([code, place]);
    expect(error.message).toContain(advice);
});

it('refuses what is not text, as a repeated URL parameter is', () => {
    expect(refusalOf(['a', 'b']).code).toBe('invalid_value');
});

it.each([
    ['levels', (count: number) => `${'NOT (views:1 '.repeat(count)}${')'.repeat(count)}`, 32],
    ['conditions', (count: number) => 'views>1 '.repeat(count), 1000],
    ['list items', (count: number) => `views:${Array(count).fill(1).join()}`, 10_000],
    ['characters', (count: number) => `title:${'a'.repeat(count)}`, 10_000],
])('keeps the limit on %s', (_name, textOf, most) => {
    expect(parseQuery(textOf(most), options)).not.toEqual({});
    for (const count of [most + 1, most * 200]) {
        const { code, message } = refusalOf(textOf(count));
        expect([code, message.length < 300]).toEqual(['too_large', true]);
    }
});

it('gives any string a filter that translates, or a FilterError with a place in it', () => {
    const piece = fc.oneof(
        { weight: 5, arbitrary: fc.constantFrom(...Object.keys(options.fields).map(name => ` ${name}:`)) },
        { weight: 5, arbitrary: fc.constantFrom('a', '1', '2.5', 'today', 'M', 'true', '09:30', ' ') },
        {
            weight: 4,
            arbitrary: fc.constantFrom(...'():,*&|~+"“«»\\-<>=!.\' \0\ud800', '..', '\\u{0}', '._count'),
        },
        fc.constantFrom(
            ' OR ',
            ' AND ',
            ' NOT ',
            ' has:',
            ' no:',
            'constructor',
            '__proto__',
            '_or',
            '_some',
        ),
        fc.string({ unit: 'binary', maxLength: 3 }),
    );
    const texts = fc
        .sample(fc.array(piece, { maxLength: 8 }), { seed: 16, numRuns: 6000 })
        .map(each => each.join(''));
    let accepted = 0;
    for (const [index, text] of texts.entries()) {
        const given = index % 3 ? options : { search: ['title'] };
        let filter;
        try {
            filter = parseQuery(text, given);
        } catch (error) {
            const [start, end] = error.position ?? [];
            const isPlaced = error instanceof FilterError && 0 <= start && start <= end && end <= text.length;
            if (!isPlaced) throw new Error(`${JSON.stringify(text)} threw ${error}`, { cause: error });
            continue;
        }
        toPredicate(filter, given);
        accepted++;
    }
    expect(accepted / texts.length).toBeGreaterThan(0.2);
    expect(accepted / texts.length).toBeLessThan(0.8);
});
