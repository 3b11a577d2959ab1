import { describe, expect, it } from 'vitest';
import { LANGUAGES, stringsOf, textIn } from './strings.js';

interface Plurals {
    /** How many forms a string has. A Persian noun is the same after any number. */
    forms: number;
    regions: string[];
    /** `bar.rows` for each of `COUNTS`. */
    rows: string;
    /** `phrases.periods.last_weeks` for each of them but 0. */
    weeks: string;
}

const COUNTS = [0, 1, 2, 5, 11, 21, 22];

const PLURALS: Record<string, Plurals> = {
    ar: {
        forms: 6,
        regions: ['ar-EG'],
        rows: 'لا صفوف; صف واحد; صفان; 5 صفوف; 11 صفًا; 21 صفًا; 22 صفًا',
        weeks: 'آخر أسبوع; آخر أسبوعين; آخر 5 أسابيع; آخر 11 أسبوعًا; آخر 21 أسبوعًا; آخر 22 أسبوعًا',
    },
    cs: {
        forms: 3,
        regions: ['cs-CZ'],
        rows: '0 řádků; 1 řádek; 2 řádky; 5 řádků; 11 řádků; 21 řádků; 22 řádků',
        weeks: 'poslední týden; poslední 2 týdny; posledních 5 týdnů; posledních 11 týdnů; posledních 21 týdnů; posledních 22 týdnů',
    },
    de: {
        forms: 2,
        regions: ['de-CH'],
        rows: '0 Zeilen; 1 Zeile; 2 Zeilen; 5 Zeilen; 11 Zeilen; 21 Zeilen; 22 Zeilen',
        weeks: 'der letzten Woche; den letzten 2 Wochen; den letzten 5 Wochen; den letzten 11 Wochen; den letzten 21 Wochen; den letzten 22 Wochen',
    },
    en: {
        forms: 2,
        regions: ['en-GB'],
        rows: '0 rows; 1 row; 2 rows; 5 rows; 11 rows; 21 rows; 22 rows',
        weeks: 'the last week; the last 2 weeks; the last 5 weeks; the last 11 weeks; the last 21 weeks; the last 22 weeks',
    },
    es: {
        forms: 2,
        regions: ['es-MX'],
        rows: '0 filas; 1 fila; 2 filas; 5 filas; 11 filas; 21 filas; 22 filas',
        weeks: 'la última semana; las últimas 2 semanas; las últimas 5 semanas; las últimas 11 semanas; las últimas 21 semanas; las últimas 22 semanas',
    },
    fa: {
        forms: 1,
        regions: ['fa-IR'],
        rows: '0 ردیف; 1 ردیف; 2 ردیف; 5 ردیف; 11 ردیف; 21 ردیف; 22 ردیف',
        weeks: '1 هفتهٔ اخیر; 2 هفتهٔ اخیر; 5 هفتهٔ اخیر; 11 هفتهٔ اخیر; 21 هفتهٔ اخیر; 22 هفتهٔ اخیر',
    },
    fi: {
        forms: 2,
        regions: ['fi-FI'],
        rows: '0 riviä; 1 rivi; 2 riviä; 5 riviä; 11 riviä; 21 riviä; 22 riviä',
        weeks: 'viimeinen viikko; viimeiset 2 viikkoa; viimeiset 5 viikkoa; viimeiset 11 viikkoa; viimeiset 21 viikkoa; viimeiset 22 viikkoa',
    },
    fr: {
        forms: 2,
        regions: ['fr-CA'],
        rows: '0 ligne; 1 ligne; 2 lignes; 5 lignes; 11 lignes; 21 lignes; 22 lignes',
        weeks: 'la dernière semaine; les 2 dernières semaines; les 5 dernières semaines; les 11 dernières semaines; les 21 dernières semaines; les 22 dernières semaines',
    },
    it: {
        forms: 2,
        regions: ['it-IT'],
        rows: '0 righe; 1 riga; 2 righe; 5 righe; 11 righe; 21 righe; 22 righe',
        weeks: 'l’ultima settimana; le ultime 2 settimane; le ultime 5 settimane; le ultime 11 settimane; le ultime 21 settimane; le ultime 22 settimane',
    },
    ja: {
        forms: 1,
        regions: ['ja-JP'],
        rows: '0件; 1件; 2件; 5件; 11件; 21件; 22件',
        weeks: '過去 1 週間; 過去 2 週間; 過去 5 週間; 過去 11 週間; 過去 21 週間; 過去 22 週間',
    },
    nl: {
        forms: 2,
        regions: ['nl-BE'],
        rows: '0 rijen; 1 rij; 2 rijen; 5 rijen; 11 rijen; 21 rijen; 22 rijen',
        weeks: 'de afgelopen week; de afgelopen 2 weken; de afgelopen 5 weken; de afgelopen 11 weken; de afgelopen 21 weken; de afgelopen 22 weken',
    },
    pl: {
        forms: 3,
        regions: ['pl-PL'],
        rows: '0 wierszy; 1 wiersz; 2 wiersze; 5 wierszy; 11 wierszy; 21 wierszy; 22 wiersze',
        weeks: 'ostatni tydzień; ostatnie 2 tygodnie; ostatnie 5 tygodni; ostatnie 11 tygodni; ostatnie 21 tygodni; ostatnie 22 tygodnie',
    },
    pt: {
        forms: 2,
        regions: ['pt-BR', 'pt-PT'],
        rows: '0 linhas; 1 linha; 2 linhas; 5 linhas; 11 linhas; 21 linhas; 22 linhas',
        weeks: 'a última semana; as últimas 2 semanas; as últimas 5 semanas; as últimas 11 semanas; as últimas 21 semanas; as últimas 22 semanas',
    },
    ru: {
        forms: 3,
        regions: ['ru-RU', 'ru-KZ'],
        rows: '0 строк; 1 строка; 2 строки; 5 строк; 11 строк; 21 строка; 22 строки',
        weeks: 'последняя 1 неделя; последние 2 недели; последние 5 недель; последние 11 недель; последняя 21 неделя; последние 22 недели',
    },
    uk: {
        forms: 3,
        regions: ['uk-UA'],
        rows: '0 рядків; 1 рядок; 2 рядки; 5 рядків; 11 рядків; 21 рядок; 22 рядки',
        weeks: 'останній 1 тиждень; останні 2 тижні; останні 5 тижнів; останні 11 тижнів; останній 21 тиждень; останні 22 тижні',
    },
    zh: {
        forms: 1,
        regions: ['zh-CN', 'zh-Hans-CN'],
        rows: '0 行; 1 行; 2 行; 5 行; 11 行; 21 行; 22 行',
        weeks: '最近 1 周; 最近 2 周; 最近 5 周; 最近 11 周; 最近 21 周; 最近 22 周',
    },
};

const english = stringsOf('en');
const PLURAL_IN_ENGLISH = Object.keys(english).filter(key => english[key].includes('||||'));

/** The strings that are given a `smart_count`. Polyglot would show every form of any other. */
const COUNTED = [...new Set([...PLURAL_IN_ENGLISH, 'chips.more', 'entry.count'])];

/** A period is at least one unit long. */
const leastCount = (key: string) => (/(last|next)_/.test(key) ? 1 : 0);

function counterIn(locale: string) {
    const text = textIn(locale);
    return (key: string, count: number) => text(key, { smart_count: count, count, number: count });
}

describe.each(LANGUAGES)('%s', language => {
    const { forms, regions, rows, weeks } = PLURALS[language];
    const strings = stringsOf(language);

    it.each([language, ...regions])('counts under the locale %s', locale => {
        const say = counterIn(locale);
        expect(COUNTS.map(count => say('bar.rows', count))).toEqual(rows.split('; '));
        expect(COUNTS.slice(1).map(count => say('phrases.periods.last_weeks', count))).toEqual(
            weeks.split('; '),
        );
    });

    it('has each form of a plural, and forms only where there is a count', () => {
        for (const [key, text] of Object.entries(strings)) {
            const allowed = PLURAL_IN_ENGLISH.includes(key) ? [forms] : [1];
            if (COUNTED.includes(key)) allowed.push(forms);
            expect(allowed, key).toContain(text.split('||||').length);
        }
    });

    it('says something else for each count, as a form without its number would not', () => {
        const say = counterIn(language);
        for (const key of COUNTED) {
            const counts = Array.from({ length: 125 }, (_, index) => leastCount(key) + index);
            expect(new Set(counts.map(count => say(key, count))).size, key).toBe(counts.length);
        }
    });
});

it.each([
    ['ru', 'active', 101, '101 активный фильтр'],
    ['ru', 'active', 112, '112 активных фильтров'],
    ['ru', 'periods.last_n_days', 31, 'Последний 31 день'],
    ['ru', 'calendar.runs.next_years', 5, 'Следующие 5 лет'],
    ['ru', 'entry.count', 21, '21 значение'],
    ['ru', 'entry.count', 22, '22 значения'],
    ['uk', 'chips.last_days', 31, 'Останній 31 день'],
    ['uk', 'draft.remaining', 21, 'Діє ще 21 умова, задана не тут.'],
    ['uk', 'entry.count', 11, '11 значень'],
    ['pl', 'active', 12, '12 aktywnych filtrów'],
    ['pl', 'draft.remaining', 22, 'Nadal działają 22 warunki ustawione gdzie indziej.'],
    ['cs', 'chips.more', 4, '+4 další'],
    ['cs', 'chips.more', 5, '+5 dalších'],
    ['fi', 'chips.more', 2, '+2 muuta'],
    // Only in lower case does Polyglot take this code for Brazil, where 0 is singular.
    ['pt-br', 'bar.rows', 0, '0 linha'],
    ['pt-br', 'bar.suggested', 0, '0 sugestão'],
])('in %s, %s of %i is "%s"', (locale, key, count, sentence) => {
    expect(counterIn(locale)(key, count)).toBe(sentence);
});
