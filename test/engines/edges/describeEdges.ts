import type { Filter } from 'ra-stacked-filters/translators';
import { describe, expect, it } from 'vitest';

const ALL = [0, 1, 2, 3];
const many = <T>(length: number, item: (index: number) => T) =>
    Array.from({ length }, (_, index) => item(index));
const day = (index: number) => new Date(Date.UTC(2024, 0, 1 + index)).toJSON().slice(0, 10);
const deep = (levels: number): Filter =>
    levels ? { _or: [{ id: 9 }, { order_not_null: true, ...deep(levels - 1) }] } : { id: 1 };

/** What the conformance tables cannot show, on the people of data.ts. */
const EDGES = {
    'a trailing space counts': [{ name: 'ada' }, []],
    'case and accents count in a list': [{ name_eq_any: ['Ada', 'ADA ', 'Ada\n'] }, [0]],
    'case, accents and spaces count in an array': [{ value_inc_any: ['a', 'E', 'É'] }, [0]],
    'an array holds a letter outside ASCII': [{ value_inc: ['é', 'a', 'a'] }, [0]],
    'search folds Cyrillic': [{ name_q: 'жук!' }, [3]],
    'search keeps accents': [{ name_starts_with: 'äD' }, [2]],
    'a final newline or space is not the end': [{ name_ends_with: 'da' }, [0]],
    'a search of 10,000 characters': [{ name_q: 'a.'.repeat(5000) }, []],
    'a search of 5,000 Georgian letters': [{ name_nq: 'ა'.repeat(5000) }, ALL],
    'a list of one empty text': [{ name_neq_any: [''] }, ALL],
    'a number finds a text id': [{ code: 1 }, [0]],
    'a padded id is another id': [{ code_eq_any: ['01', '0'] }, [1]],
    'text finds an integer id': [{ loose_id: '2' }, [2]],
    'a word is not the integer id 0': [{ loose_id: 'abc' }, []],
    'text finds integer ids in an array': [{ loose_ids_inc: ['1', 2] }, [0]],
    'a bound past a smallint': [{ small_lt: 40_000 }, [0, 1, 3]],
    'a list item past an int': [{ order_eq_any: [1, 3_000_000_000] }, [0]],
    'a bound past a bigint': [{ big_between: [-1e30, 1e300] }, [0, 1, 2]],
    'an array item past an int': [{ team_ids_inc_any: [1, 3_000_000_000] }, [0]],
    'an integer that a double would round': [{ big: '9007199254740993' }, [0]],
    'such integers in a list': [{ big_eq_any: ['9007199254740993', 5] }, [0]],
    'the integer beside it': [{ big_lte: '9007199254740992' }, [1]],
    'an integer that a double only prints': [{ big: '1234567890123456800' }, [2]],
    'a decimal that a double would round': [{ exact_gte: '0.10000000000000000001' }, [0, 3]],
    'a millisecond': [{ seen_at_lt: '2024-03-10T10:00:00.001Z' }, [0]],
    'a microsecond': [{ seen_at_gte: '2024-03-10T10:00:00.000001Z' }, [1, 3]],
    'the last day of the calendar': [{ seen_at_between: ['0001-01-01', '9999-12-31'] }, [0, 1, 3]],
    'a column named like a keyword': [{ order_between: [2, 3] }, [1, 3]],
    'a column with quotes in its name': [{ odd_neq: 1 }, [1, 2, 3]],
    'a table related to itself': [{ 'boss.name': 'Ada' }, [1]],
    'and twice over': [{ 'boss.boss.name': 'Ada' }, [2, 3]],
    'and negated twice over': [{ 'boss.boss.name_neq': 'Ada' }, [0, 1]],
    'and with none at the second step': [{ 'boss.boss_is_null': true }, [0, 1]],
    'and downwards': [{ 'reports.reports.name_q': 'жук' }, [0]],
    'and down, then up': [{ 'reports.boss.code_neq': '01' }, [0, 2, 3]],
    'an array across a relation': [{ 'boss.value_ninc_any': ['é'] }, [0, 2, 3]],
    'a NULL array across a relation': [
        { 'boss.team_ids_ninc_any': [1], 'boss.team_ids_is_null': true },
        [0, 2, 3],
    ],
    'a range finds one related row': [{ 'reports.order_between': [3, 5] }, [1]],
    'many-to-many': [{ 'teams.name': 'blue' }, [0, 1]],
    'many-to-many, each of two': [{ 'teams.name_inc': ['red', 'blue'] }, [0]],
    'many-to-many, with none': [{ teams_is_null: true }, [2, 3]],
    'many-to-many behind a relation, in a group': [
        { _or: [{ 'boss.teams.name': 'red' }, { id: 3 }] },
        [1, 3],
    ],
    '10,000 ids': [{ id_eq_any: many(10_000, index => index + 2) }, [2, 3]],
    '10,000 texts': [{ name_neq_any: [...many(9_999, String), 'Ada'] }, [1, 2, 3]],
    '10,000 array items': [{ team_ids_inc_any: many(10_000, index => index + 2) }, [0, 2]],
    '10,000 days': [{ seen_at_eq_any: many(10_000, index => day(index + 70)) }, [3]],
    '1,000 conditions': [{ _or: many(1000, index => ({ order_eq: index + 2 })) }, [1, 3]],
    '31 groups in one another': [deep(31), [1]],
} satisfies Record<string, [Filter, number[]]>;

/** `failures` names the cases that the backend's page says it cannot answer, each with the error that it gives. */
export function describeEdges(
    name: string,
    select: (filter: Filter) => Promise<number[]> | number[],
    failures: Partial<Record<keyof typeof EDGES, RegExp>> = {},
): void {
    describe(`${name}, at the edges`, () => {
        for (const [title, [filter, ids]] of Object.entries(EDGES)) {
            const answer = async () => (await select(filter)).sort();
            if (failures[title])
                it(`fails on ${title}`, () => expect(answer()).rejects.toThrow(failures[title]));
            else it(title, async () => expect(await answer()).toEqual(ids));
        }
    });
}
