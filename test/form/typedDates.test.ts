import fc from 'fast-check';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { formatValue } from '../../src/ui/chips/formatValue.js';
import { readTypedDate, writeTypedDate } from '../../src/ui/i18n/typedDates.js';
import { readTypedTime } from '../../src/ui/i18n/typedTimes.js';
import { dayInMonth, turnMonths, weeksAround } from '../../src/ui/inputs/calendarDays.js';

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
    ['de', '7. März 2024 10.15 Uhr', '2024-03-07T10:15'],
    ['ru', '25.12.2026 г.', '2026-12-25'],
    ['ru', '1-го мая 2026 года в 7 вечера', '2026-05-01T19:00'],
    ['uk', "п'ятниця, 25 грудня 2026 року", '2026-12-25'],
    ['cs', '25. 12. 2026 v 9:30 hod.', '2026-12-25T09:30'],
    ['cs', '1. červen 2026', '2026-06-01'],
    ['cs', '1. července 2026', '2026-07-01'],
    ['pl', '25 grudnia 2026 r., godz. 9.30', '2026-12-25T09:30'],
    ['fi', '25.12.2026 klo 9.30.15', '2026-12-25T09:30:15'],
    ['fi', '25. joulukuuta 2026 klo 9', '2026-12-25T09:00'],
    ['fi', 'pe 25.12.26', '2026-12-25'],
    ['nl', '25-12-2026 14u30', '2026-12-25T14:30'],
    ['nl', '25 dec. 2026 om 9.30 uur', '2026-12-25T09:30'],
    ['it', '1° maggio 2026 alle 9.30', '2026-05-01T09:30'],
    ['pt-BR', '25 de dezembro de 2026 às 14h30min', '2026-12-25T14:30'],
    ['zh', '2026年12月25号下午3点半', '2026-12-25T15:30'],
    ['zh-TW', '2026/12/25 凌晨12:30', '2026-12-25T00:30'],
    ['fa', '۱۴۰۵/۱۰/۰۴', '2026-12-25'],
    ['fa', '1405-10-04 10:30', '2026-12-25T10:30'],
    ['fa', '14051004', '2026-12-25'],
    ['fa', '۴ دي ۱۴۰۵', '2026-12-25'],
    ['fa', '1403/01/01', '2024-03-20'],
    ['fa', '1403/12/30', '2025-03-20'],
    ['fa', '1405/02/31', '2026-05-21'],
    ['fa', '2026-12-25', '2026-12-25'],
    ['fa', '۲۵ دسامبر ۲۰۲۶', '2026-12-25'],
    ['th', '29/2/2567', '2024-02-29'],
    ['th', '2569-12-25', '2026-12-25'],
    ['th', '9999-12-31', '9999-12-31'],
    ['ar', '25/12/26', '2026-12-25'],
    ['ar-u-ca-gregory', '1448-07-15', '1448-07-15'],
    ['en', '1405-10-04', '1405-10-04'],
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
    ['en', 'Dec 25 at 10', ['2026-12-25T10:00']],
    ['de', '7. März 10.15 Uhr', ['2026-03-07T10:15']],
    ['fi', '25.12. klo 10', ['2026-12-25T10:00']],
    ['fi', '7 Mar 2024', ['2024-11-07', '2024-03-07']],
    ['ru', '25 декабря', ['2026-12-25']],
    ['pt', '25/12 às 10', []],
    ['zh', '12月5日 15', []],
    ['fa', '۴ دی', ['2026-12-25']],
    ['fa', '۲۵ دسامبر', ['2026-12-25']],
    // That year has no leap day.
    ['fa', '1404-12-30', ['2026-03-20']],
    ['fa', '05/10/04', []],
    ['fa', '1405/13/01', []],
    ['fa', '۴ دی ۲۰۲۶', []],
    ['fa', '۲۵ دسامبر ۱۴۰۵', []],
    ['th', '25/12/69', []],
    ['ar-SA', '1445-09-01', ['2024-03-11']],
    ['ar', '1 رمضان 1445', ['2024-03-11']],
])('%s does not take %j, and offers %j', (locale, typed, guesses) => {
    const readings = readTypedDate(typed, locale, true);
    expect([readings.date, readings.guesses]).toEqual([undefined, guesses]);
});

it('reads back what Intl and the form itself write, in any locale', () => {
    const locales = fc.constantFrom(
        ...'en en-US en-GB en-CA de fr fr-CA es pt-BR it nl pl cs ru uk fi sv hu tr ja zh ko ar ar-EG fa fa-AF th'.split(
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

it.each('es ru it pt pt-PT zh zh-TW uk nl fa fi pl cs th'.split(' '))(
    '%s reads back what a chip says',
    locale => {
        for (let hour = 0; hour < 24; hour++) {
            const iso = new Date(Date.UTC(2026, hour % 12, hour + 1, hour, 30, 15))
                .toISOString()
                .slice(0, 19);
            for (const style of ['medium', 'long', 'full'] as const) {
                const said = formatValue(iso, 'datetime', locale, String, style);
                expect(readTypedDate(said, locale, true).date, said).toBe(iso);
            }
            const time = formatValue(iso.slice(11), 'time', locale, String);
            expect(readTypedTime(time, locale), time).toBe(iso.slice(11));
        }
    },
);

it.each([
    ['fa', '2026-12-25', '1405/10/04'],
    ['fa', '9999-12-31', '9999-12-31'],
    ['fa-u-ca-gregory', '2026-12-25', '2026/12/25'],
    ['th', '2026-12-25', '25/12/2569'],
    ['ar', '2026-12-25', '25/12/2026'],
])('%s writes %s as %s', (locale, iso, written) => {
    expect(writeTypedDate(iso, locale, false)).toBe(written);
});

it('lays out and turns the months of the Persian calendar', () => {
    // 1 Dey 1405 is Tuesday 22 December, and weeks start on Saturday.
    const [week] = weeksAround('2027-01-10', 'fa');
    expect(week[0]).toBe('2026-12-19');
    expect(week.map(day => dayInMonth(day, 'fa'))).toEqual([28, 29, 30, 1, 2, 3, 4]);
    // From 31 Shahrivar to 30 Mehr, and to 29 Esfand of the year before.
    expect(turnMonths('2026-09-22', 1, 'fa')).toBe('2026-10-22');
    expect(turnMonths('2026-09-22', -6, 'fa')).toBe('2026-03-20');
});

it.each([
    ['fi', 'klo 9.30', '09:30'],
    ['nl', '9.30 uur', '09:30'],
    ['ru', '2 часа', undefined],
    ['ru', '2 ночи', '02:00'],
    ['ru', '2 дня', '14:00'],
    ['zh', '下午3:00', '15:00'],
    ['zh', '晚上8点', '20:00'],
    ['zh', '晚上12点', undefined],
    ['fa', 'ساعت ۱۴:۳۰', '14:30'],
])('%s reads the time %j as %s', (locale, typed, expected) => {
    expect(readTypedTime(typed, locale)).toBe(expected);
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
