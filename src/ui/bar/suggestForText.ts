import { asName, asValue } from '../../query/words.js';
import { saysSame } from '../conditions/additions.js';
import { offeredAs } from '../conditions/offered.js';
import { cleanText } from '../i18n/typedCharacters.js';
import type { Choice } from './choices.js';
import { completionsAt, touches } from './completions.js';
import type { Fault } from './faults.js';
import { FIT } from './matching.js';
import { readPhrase } from './phrase.js';
import { readText, type Unknown } from './readText.js';
import { rankChoices, rankNamed, suggestAnything, suggestSearch } from './suggestAnything.js';
import {
    suggestAdding,
    suggestField,
    suggestView,
    withoutRepeats,
    type Sources,
    type Suggestion,
    type Suggestions,
} from './suggestion.js';
import { rowsFor } from './suggestValues.js';
import { kindOf } from './textKind.js';
import type { Setting } from './useSetting.js';

const MOST_RECENT = 3;
const MOST_VIEWS = 3;
const MOST_FIELDS = 50;
const MOST_VALUES = 8;

/** A query on the list's own fields. */
function exampleOf({ index, scope }: Setting): string {
    const fields = index.fields();
    const picked = fields.find(field => field.entering === 'choice' && index.choices(field).length > 0);
    const counted = fields.find(
        ({ name, entering }) => entering === 'number' && offeredAs(scope, name, 'gt'),
    );
    const choice = picked && `${asName(picked.path)}:${asValue(String(index.choices(picked)[0].id))}`;
    return [choice, counted && `${asName(counted.path)}>10`].filter(Boolean).join(' ');
}

function suggestStarts({ setting, list, recent, views }: Sources): Suggestions {
    const fields = setting.index.fields();
    const unapplied = recent.filter(
        ({ items, search = list.passthrough.q }) =>
            search !== list.passthrough.q ||
            !items.every(item => list.items.some(other => saysSame(item, other))),
    );
    const example = exampleOf(setting);
    return {
        list: [
            ...unapplied
                .slice(0, MOST_RECENT)
                .map(conditions => suggestAdding(conditions, { section: 'recent' })),
            ...fields.slice(0, MOST_FIELDS).map(field => suggestField(field, { section: 'fields' })),
            ...views.slice(0, MOST_VIEWS).map(view => suggestView(view, { section: 'saved_filters' })),
        ],
        note:
            fields.length > MOST_FIELDS
                ? setting.text('bar.more')
                : example && setting.text('bar.example', { example }),
    };
}

/** The suggestions for the bar's text, and what is wrong with it as a query. */
export function suggestForText(
    text: string,
    caret: number,
    sources: Sources,
): Suggestions & { fault?: Fault } {
    if (cleanText(text) === '') return suggestStarts(sources);
    const kind = kindOf(text, sources.setting.index);
    if (kind === 'words') {
        const list = suggestAnything(text, sources);
        return { list, first: list.find(({ isGuess }) => !isGuess) };
    }

    const { setting, searching } = sources;
    const seen: Choice[] = [];
    const recordsFor: Sources['recordsFor'] = (field, typed) => {
        const records = sources.recordsFor(field, typed);
        seen.push(...records);
        return records;
    };
    const completions = completionsAt(text, caret, { ...sources, recordsFor });
    // In `author:Ann Sm` the caret is in the second word of a name.
    const phrase = readPhrase(text, setting);
    const hasSpacedValue =
        phrase?.sign === ':' && phrase.field.entering !== 'text' && /^[^"“„«]+\s/.test(phrase.rest);
    const rows = hasSpacedValue
        ? rowsFor(phrase.rest, phrase.field, undefined, { ...sources, recordsFor }, MOST_VALUES)
        : [];
    const finished = rows.filter(row => row.names).map(row => suggestAdding({ items: [row] }));

    const unknown: Unknown = new Map();
    const { conditions, fault } = readText(text, setting, searching, seen, unknown);
    // A choice or a record may well be called "Re: order" or "NOT FOUND". A sound query is not worth the requests.
    const mayBeRecord = kind === 'searches' || fault?.isOfName;
    const exact = rankNamed(
        cleanText(text),
        mayBeRecord ? sources : { ...sources, recordsFor: () => [] },
    ).filter(({ rank }) => rank === FIT.exact);
    // `-paid` is the opposite of `paid`.
    const negated = kind === 'searches' && /^[-−–]([^"“„«]+)$/.exec(cleanText(text))?.[1];
    const opposites = negated
        ? rankChoices(negated, sources, 'neq').filter(({ rank }) => rank < FIT.part)
        : [];
    const named = withoutRepeats(
        [...exact, ...opposites.slice(0, MOST_VALUES)].map(({ suggestion }) => suggestion),
    );

    const literal = fault || kind === 'searches' ? suggestSearch(cleanText(text), sources) : [];
    const list = [...named, ...finished, ...completions.list, ...literal];
    // Enter finishes a value that is being typed, but never mends a slip unasked.
    const [completion] = completions.isStarted ? completions.list : [];
    const ofValue = completion?.section === 'values' ? completion : undefined;
    const isLast = completion?.action.kind === 'complete' && completion.action.isLast;
    const finishing = finished[0] ?? (isLast ? completion : undefined);
    if (fault && named.length > 0) return { list, first: named[0] };
    if (fault) {
        const atCaret = touches(fault.span, caret) ? (finishing ?? ofValue) : undefined;
        const first = fault.isUnclear ? undefined : (finished[0] ?? atCaret);
        return { list: [...(first ? [] : suggestMending(text, fault)), ...list], first, completion, fault };
    }

    const query =
        unknown.size > 0
            ? suggestLookingUp(text, finishing)
            : { id: 'query', action: { kind: 'query', conditions } as const };
    // Of a value that is whole already, there is nothing to finish.
    const isNeeded = (each: Suggestion): boolean =>
        unknown.size > 0 ? each !== finishing : each.section !== 'values' && !finished.includes(each);
    const others = list.filter(
        each => isNeeded(each) || (completions.hasGuesses && each.section === 'values'),
    );
    const all = named.length
        ? [...named, query, ...literal]
        : [{ ...query, isSure: kind === 'conditions' }, ...others];
    return { list: all, first: all[0], completion: all.find(each => each === completion) };
}

function suggestMending(text: string, { span: [start, end], nearest }: Fault): Suggestion[] {
    if (!nearest) return [];
    const mended = text.slice(0, start) + nearest + text.slice(end);
    return [
        {
            id: 'mend',
            label: mended,
            action: { kind: 'complete', text: mended, caret: mended.length, isLast: true },
        },
    ];
}

/** A text that no search has found may yet be a record's id, as in copied text. If it is not, it was half a name. */
function suggestLookingUp(text: string, finishing: Suggestion | undefined): Suggestion {
    const orElse = finishing?.action;
    if (orElse?.kind === 'add')
        return { id: 'query', action: { kind: 'query', conditions: orElse.conditions, orElse } };
    const label = orElse?.kind === 'complete' ? orElse.text : text;
    return { id: 'query', label, action: { kind: 'query', orElse } };
}
