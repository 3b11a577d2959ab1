import fc from 'fast-check';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { readTypedDate, writeTypedDate } from '../../src/ui/i18n/typedDates.js';
import { readTypedTime } from '../../src/ui/i18n/typedTimes.js';

beforeAll(() => void vi.setSystemTime('2026-06-15'));
afterAll(() => void vi.useRealTimers());

it.each([
    ['de', '10.03.2024', '2024-03-10'],
    ['de', '1.3.24', '2024-03-01'],
    ['de', '7. März 2024 um 14:30 Uhr', '2024-03-07T14:30'],
    ['de', '7 March 2024', '2024-03-07'],
    ['de', ' 2024-03-10\u00a0', '2024-03-10'],
    ['en', '03/10/2024', '2024-03-10'],
    ['en', '25.03.2024', '2024-03-25'],
    ['en', '7-Mar-24', '2024-03-07'],
    ['en', '1/2/68', '1968-01-02'],
    ['en', 'Thursday, March 7th, 2024 at 3 pm', '2024-03-07T15:00'],
    ['en', 'Sept. 7, 2024', '2024-09-07'],
    ['en', '3/7/2024 12:05:09 AM', '2024-03-07T00:05:09'],
    ['en', '3/7/2024 0:00', '2024-03-07T00:00'],
    ['en', '2024/3/7', '2024-03-07'],
    ['en', '20240307', '2024-03-07'],
    ['en', '2024-03-07 9:30', '2024-03-07T09:30'],
    ['en', '2024-03-07 14:30:00 +01', '2024-03-07T14:30:00+01'],
    ['en', '2024-03-07 14:30:00 UTC', '2024-03-07T14:30:00Z'],
    ['en', 'Thu Mar 07 2024 14:30:00 GMT-0500 (Eastern Standard Time)', '2024-03-07T14:30:00-05:00'],
    ['en-GB', '03/10/2024', '2024-10-03'],
    ['fr', '1er fevrier 2024 à 14h30', '2024-02-01T14:30'],
    ['fr', '7 mars 2024 à 14h', '2024-03-07T14:00'],
    ['ja', '2024年3月7日 14時', '2024-03-07T14:00'],
    ['es', 'mar, 2 abr 2024', '2024-04-02'],
    ['es', '7 de marzo de 2024, 2:30 p. m.', '2024-03-07T14:30'],
    ['ja', '２０２４年３月７日(木) 午後2:30', '2024-03-07T14:30'],
    ['ja', '24/03/07', '2024-03-07'],
    ['ar', '١٠‏/٣‏/٢٠٢٤ ٢:٣٠ م', '2024-03-10T14:30'],
])('%s reads %j as %s', (locale, typed, expected) => {
    expect(readTypedDate(typed, locale, true).date).toBe(expected);
    expect(readTypedDate(typed, locale, false).date).toBe(expected.slice(0, 10));
});

it.each([
    ['en', '10.03.2024', ['2024-03-10', '2024-10-03']],
    ['ja', '10/03/2024', ['2024-03-10', '2024-10-03']],
    ['en', '25/03/2024', ['2024-03-25']],
    ['de', '3/25/2024', ['2024-03-25']],
    ['en', '7 March', ['2026-03-07']],
    ['de', '10.3.', ['2026-03-10']],
    ['ja', '3月7日', ['2026-03-07']],
    ['en', '45358', ['2024-03-07']],
    ['en', '06/30', []],
    ['en', 'March 2024', []],
    ['en', '2024', []],
    ['en', '02/30/2024', []],
    ['en', '3/7/202', []],
    ['en', '3/7/2024 25:00', []],
    ['en', '3/7/2024 14:30 EST', []],
    ['en', '3/7/2024 pm', []],
    ['en', 'before 3/7/2024', []],
    ['en', '7 March April 2024', []],
    ['fr', '7 jui 2024', []],
    ['fa', '1403/01/01', []],
    ['th', '7/3/2567', []],
])('%s does not take %j, and offers %j', (locale, typed, guesses) => {
    const readings = readTypedDate(typed, locale, true);
    expect([readings.date, readings.guesses]).toEqual([undefined, guesses]);
});

it('reads back what Intl and the form itself write, in any locale', () => {
    const locales = fc.constantFrom(
        ...'en en-US en-GB en-CA de fr fr-CA es pt-BR it nl pl cs ru uk fi sv hu tr ja zh ko ar ar-EG'.split(
            ' ',
        ),
    );
    const minutes = fc.integer({ min: 0, max: 35_000_000 }).map(minute => new Date(minute * 60_000));
    const styles = fc.constantFrom('medium', 'long', 'full');
    fc.assert(
        fc.property(locales, minutes, styles, (locale, date, dateStyle) => {
            const iso = date.toISOString().slice(0, 16);
            const byIntl = date.toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' });
            expect(readTypedDate(byIntl, locale, true).date, byIntl).toBe(iso.slice(0, 10));
            expect(readTypedDate(writeTypedDate(iso, locale, true), locale, true).date).toBe(iso);
        }),
        { seed: 1, numRuns: 1000 },
    );
});

it.each([
    ['9:30', '09:30'],
    ['930', '09:30'],
    ['9.30', '09:30'],
    ['14h30', '14:30'],
    ['14 Uhr', '14:00'],
    ['2:30:45 PM', '14:30:45'],
    ['12am', '00:00'],
    ['12 p.m.', '12:00'],
    ['１４：３０', '14:30'],
    ['9.5', undefined],
    ['9:3', undefined],
    ['24:00', undefined],
    ['14:30 am', undefined],
])('reads the time %j as %s', (typed, expected) => {
    expect(readTypedTime(typed, 'en')).toBe(expected);
});
