import { afterEach, describe, expect, it, vi } from 'vitest';
import { codeOf, said, typed } from './outcomes.js';

const NY = 'America/New_York';
const datetime = (timeZone = NY) => ({ ...typed('datetime'), timeZone });
const span = (from, to) => [
    ['f', 'gte', new Date(from).toISOString()],
    ['f', 'lt', new Date(to).toISOString()],
];

afterEach(() => {
    vi.unstubAllEnvs();
    vi.useRealTimers();
});

describe('on a datetime field', () => {
    it.each([
        ['a day of 23 hours', NY, '2024-03-10', '2024-03-10T05:00Z', '2024-03-11T04:00Z'],
        ['a day of 25 hours', NY, '2024-11-03', '2024-11-03T04:00Z', '2024-11-04T05:00Z'],
        [
            'a day with no midnight',
            'America/Sao_Paulo',
            '2018-11-04',
            '2018-11-04T03:00Z',
            '2018-11-05T02:00Z',
        ],
        [
            'a day with two midnights',
            'America/Havana',
            '2024-11-03',
            '2024-11-03T04:00Z',
            '2024-11-04T05:00Z',
        ],
        ['a half-hour change', 'Australia/Lord_Howe', '2024-10-06', '2024-10-05T13:30Z', '2024-10-06T13:00Z'],
        ['a day that never was', 'Pacific/Apia', '2011-12-30', '2011-12-30T10:00Z', '2011-12-30T10:00Z'],
        ['a minute', 'Asia/Kathmandu', '2024-01-01T12:00', '2024-01-01T06:15Z', '2024-01-01T06:16Z'],
        [
            'a minute with its own zone',
            NY,
            '2024-01-01T12:00+09:00',
            '2024-01-01T03:00Z',
            '2024-01-01T03:01Z',
        ],
        ['a skipped minute, moved forward', NY, '2024-03-10T02:30', '2024-03-10T07:30Z', '2024-03-10T07:31Z'],
        ['a repeated minute, the first', NY, '2024-11-03T01:30', '2024-11-03T05:30Z', '2024-11-03T05:31Z'],
        [
            'a repeated minute east of UTC',
            'Europe/Paris',
            '2024-10-27T02:30',
            '2024-10-27T00:30Z',
            '2024-10-27T00:31Z',
        ],
    ])('%s is a half-open range', (_name, zone, value, from, to) => {
        expect(said({ f: value }, datetime(zone))).toEqual(span(from, to));
    });

    it.each([
        ['lt', 'lt', '2024-03-10T05:00:00.000Z'],
        ['lte', 'lt', '2024-03-11T04:00:00.000Z'],
        ['gte', 'gte', '2024-03-10T05:00:00.000Z'],
        ['gt', 'gte', '2024-03-11T04:00:00.000Z'],
    ])('%s takes in or leaves out the whole day', (operator, sent, instant) => {
        expect(said({ [`f_${operator}`]: '2024-03-10' }, datetime())).toEqual([['f', sent, instant]]);
    });

    it.each([
        ['2024-01-01 12:00:00', '2024-01-01T17:00:00.000Z'],
        ['2024-01-01T12:00:00.123456Z', '2024-01-01T12:00:00.123456Z'],
        [new Date(0), '1970-01-01T00:00:00.000Z'],
    ])('%o is one instant', (value, instant) => {
        expect(said({ f: value }, datetime())).toEqual([['f', 'eq', instant]]);
    });

    it('keeps to four-digit years', () => {
        expect(said({ f_lte: '9999-12-31' }, datetime())).toEqual([['f', 'lt', '9999-12-31T23:59:59.999Z']]);
    });

    it("uses the runtime's zone by default", () => {
        vi.stubEnv('TZ', 'Asia/Tokyo');
        expect(said({ f: '2024-01-02' }, typed('datetime'))).toEqual(
            span('2024-01-01T15:00Z', '2024-01-02T15:00Z'),
        );
    });

    it.each([
        '2023-02-29',
        '2024-13-01',
        '0001-13-13',
        '2024-01-01T24:00',
        '2024-01-01T10:60',
        '03/04/2024',
        '2024',
        1e12,
    ])('%o is invalid', value => expect(codeOf({ f: value }, datetime())).toBe('invalid_value'));

    it('an unknown zone is an error', () => {
        expect(codeOf({ f: '2024-01-01' }, datetime('Mars/Olympus'))).toBe('invalid_value');
    });
});

describe('on a date field', () => {
    it.each([new Date('2024-03-10T02:00Z'), '2024-03-10T11:00+09:00', '2024-03-09T23:59', '2024-03-09'])(
        '%o is its day in the zone',
        f => expect(said({ f }, { ...typed('date'), timeZone: NY })).toEqual([['f', 'eq', '2024-03-09']]),
    );
});

describe('a period', () => {
    // Sunday 31 December 2023 in New York, and already Monday in UTC.
    const options = { ...typed('date'), timeZone: NY, now: new Date('2024-01-01T02:00Z') };

    it.each([
        ['today', '2023-12-31', '2023-12-31'],
        ['yesterday', '2023-12-30', '2023-12-30'],
        ['tomorrow', '2024-01-01', '2024-01-01'],
        ['last_week', '2023-12-18', '2023-12-24'],
        ['this_week', '2023-12-25', '2023-12-31'],
        ['next_week', '2024-01-01', '2024-01-07'],
        ['last_month', '2023-11-01', '2023-11-30'],
        ['this_month', '2023-12-01', '2023-12-31'],
        ['next_month', '2024-01-01', '2024-01-31'],
        ['last_quarter', '2023-07-01', '2023-09-30'],
        ['this_quarter', '2023-10-01', '2023-12-31'],
        ['next_quarter', '2024-01-01', '2024-03-31'],
        ['last_year', '2022-01-01', '2022-12-31'],
        ['this_year', '2023-01-01', '2023-12-31'],
        ['next_year', '2024-01-01', '2024-12-31'],
        ['last_1_days', '2023-12-31', '2023-12-31'],
        ['last_7_days', '2023-12-25', '2023-12-31'],
        ['next_61_days', '2023-12-31', '2024-02-29'],
    ])('%s runs from %s to %s', (f_within, from, to) => {
        expect(said({ f_within }, options)).toEqual([['f', 'between', [from, to]]]);
    });

    it.each([
        [0, '2023-12-31', '2024-01-06'],
        [6, '2023-12-30', '2024-01-05'],
    ])('starts its week on day %i if asked', (weekStartsOn, from, to) => {
        expect(said({ f_within: 'this_week' }, { ...options, weekStartsOn })).toEqual([
            ['f', 'between', [from, to]],
        ]);
    });

    it('is counted from the time of the call, across a clock change', () => {
        vi.useFakeTimers({ now: new Date('2024-03-20T12:00Z') });
        expect(said({ f_within: 'this_month' }, datetime())).toEqual(
            span('2024-03-01T05:00Z', '2024-04-01T04:00Z'),
        );
    });

    it.each(['last_0_days', 'last_1.5_days', 'this_decade', 'Today', 7])('is not %o', f_within => {
        expect(codeOf({ f_within }, options)).toBe('invalid_value');
    });

    it.each([{ now: '2024-01-01' }, { weekStartsOn: 7 }])('refuses the option %o', bad => {
        expect(codeOf({ f_within: 'today' }, { ...options, ...bad })).toBe('invalid_value');
    });
});
