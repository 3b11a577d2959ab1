import { NOW } from '../../core/periods.js';
import { foldAccents } from './typedCharacters.js';

export const UNITS = ['minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'] as const;

/** Some languages say one and two without a digit. */
export const UNNUMBERED = [1, 2];

export type Unit = (typeof UNITS)[number];

/** What one word can say in "in the last 30 days". */
export type Role = Unit | 'last' | 'next' | 'this' | 'filler';

/** How a locale says relative dates. */
export interface PeriodWords {
    /** A word can have two: "m" is a minute or a month. */
    roles: Map<string, Role[]>;
    /** The values that have a name of their own, such as "aujourd’hui", by `spellingOf` that name. */
    named: Map<string, string>;
    /** Each says "3 days ago" at another length. */
    offsets: Intl.RelativeTimeFormat[];
    /** The spellings of all that those say of `UNNUMBERED` units, so that other words need no formatting. */
    unnumberedOffsets: Set<string>;
    /** Finds the words and numbers of folded text. Japanese has no spaces, so there it goes by the known words. */
    token: RegExp;
}

/** What Intl cannot tell, folded. In another language, only the names in the app's messages and Intl's are read. */
const BY_LANGUAGE: Record<string, Partial<Record<Role, string>>> = {
    en: {
        last: 'last past previous prev prior preceding trailing',
        next: 'next coming upcoming following',
        this: 'this current',
        filler: 'the in within over during for ago',
        minute: 'mins',
        hour: 'hrs',
        month: 'mo mos',
        quarter: 'quarter quarters',
    },
    fr: {
        last: 'dernier derniere derniers dernieres passe passee passes passees precedent precedente precedents precedentes',
        next: 'prochain prochaine prochains prochaines suivant suivante suivants suivantes',
        this: 'ce cet cette ces',
        filler: 'le la les l des dans ci',
        year: 'annee annees',
    },
    de: {
        last: 'letzte letzten letzter letztes letztem vergangene vergangenen vorige vorigen voriges',
        next: 'nachste nachsten nachster nachstes nachstem naechste naechsten kommende kommenden kommendes',
        this: 'diese diesen dieser dieses diesem',
        filler: 'der die das den dem in im',
        day: 'tagen',
        month: 'monaten',
        year: 'jahren',
    },
    es: {
        last: 'ultimo ultima ultimos ultimas pasado pasada pasados pasadas anterior anteriores',
        next: 'proximo proxima proximos proximas siguiente siguientes viene',
        this: 'este esta estos estas actual',
        filler: 'el la los las en que',
    },
    ja: { last: '過去 直近 最近', next: '今後 次の', filler: '間 以内', week: '週', month: 'ヶ月 ヵ月 カ月' },
    ar: { last: 'اخر ماضي ماضية اخيرة', next: 'قادم قادمة قادما مقبل مقبلة', filler: 'خلال في ال' },
};

/** Without case, accents, Arabic vowel marks and punctuation. */
export const foldWords = (text: string): string => foldAccents(text).replace(/[-+_'.]/g, ' ');

/** The same for "aujourd’hui" and "aujourdhui". */
export const spellingOf = (text: string): string => foldWords(text).replace(/(?<!\d) | (?!\d)/g, '');

const STYLES = ['long', 'short', 'narrow'] as const;

/** Between them they take each plural form. Arabic has a word for two days, which is no mere unit. */
const COUNTS = [1, 3, 11];

function unitWords(unit: Unit, locale: string): string[] {
    if (unit === 'quarter') return [];
    return STYLES.flatMap(unitDisplay => {
        const format = new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay });
        const parts = COUNTS.flatMap(count => format.formatToParts(count));
        return parts.filter(part => part.type === 'unit').map(part => foldWords(part.value).trim());
    });
}

function learnRoles(locale: string): Map<string, Role[]> {
    const roles = new Map<string, Role[]>();
    const add = (word: string, role: Role) =>
        roles.set(word, [...new Set([...(roles.get(word) ?? []), role])]);
    for (const unit of UNITS) unitWords(unit, locale).forEach(word => add(word, unit));
    for (const [role, words] of Object.entries(BY_LANGUAGE[locale.split('-')[0]] ?? {})) {
        words.split(' ').forEach(word => add(word, role as Role));
    }
    return roles;
}

function learnNames(locale: string, roles: Map<string, Role[]>): Map<string, string> {
    const format = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
    const named = new Map([[spellingOf(format.format(0, 'second')), NOW]]);
    for (const unit of ['day', 'week', 'month', 'quarter', 'year'] as const) {
        const words =
            unit === 'day'
                ? ['yesterday', 'today', 'tomorrow']
                : ['last', 'this', 'next'].map(step => `${step}_${unit}`);
        words.forEach((word, index) => {
            const name = foldWords(format.format(index - 1, unit));
            // People leave out the article of "la semaine dernière".
            const bare = name.split(' ').filter(part => !roles.get(part)?.includes('filler'));
            named.set(spellingOf(name), word).set(spellingOf(bare.join(' ')), word);
        });
    }
    return named;
}

function learn(locale: string): PeriodWords {
    const roles = learnRoles(locale);
    const unspaced = [...roles.keys()]
        .filter(word => /^[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]+$/u.test(word))
        .sort((first, second) => second.length - first.length);
    const offsets = STYLES.map(style => new Intl.RelativeTimeFormat(locale, { style }));
    const counts = UNNUMBERED.flatMap(count => [-count, count]);
    const unnumbered = offsets.flatMap(format =>
        counts.flatMap(count => UNITS.map(unit => format.format(count, unit))),
    );
    return {
        roles,
        named: learnNames(locale, roles),
        offsets,
        unnumberedOffsets: new Set(unnumbered.map(spellingOf)),
        token: new RegExp([...unspaced, '\\d+', '[^\\s\\d]+'].join('|'), 'g'),
    };
}

const learnt = new Map<string, PeriodWords>();

export function periodWordsOf(locale: string): PeriodWords {
    if (!learnt.has(locale)) learnt.set(locale, learn(locale));
    return learnt.get(locale)!;
}
