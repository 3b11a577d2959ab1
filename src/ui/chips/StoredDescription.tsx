import type { ReactElement, ReactNode } from 'react';
import { isPlainObject } from '../../core/options.js';
import { shortened } from '../../core/shortened.js';
import { isUnset, type ConditionEntry, type Entry } from '../../core/syntax/entries.js';
import { parseKeys } from '../../core/syntax/parseKeys.js';
import { findOperator } from '../config/operators.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import { useWithin } from '../related/useWithin.js';
import { useScope } from '../scope/useScope.js';
import type { Flagged } from '../state/items.js';
import { vocabularyWithSuffixes } from '../state/readFilter.js';
import { inPhrase } from './inPhrase.js';
import { RelatedPhrase } from './RelatedPhrase.js';
import { joined } from './ValueText.js';

const MAX_LENGTH = 80;
const MOST_PARTS = 5;

const brief = (text: string): string => shortened(text, MAX_LENGTH);

/** `author.first_name` or `authorFirstName` as "author first name". */
const asWords = (key: string): string =>
    brief(
        key
            .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
            .replace(/[._\s]+/g, ' ')
            .trim()
            .toLowerCase(),
    );

type FormText = ReturnType<typeof useText>;

/** Any stored value without the marks of JSON. */
function valueInWords(value: unknown, text: FormText, depth = 0): string {
    const nothing = text('phrases.nothing');
    if (depth > MOST_PARTS) return '…';
    const inWords = (part: unknown): string => valueInWords(part, text, depth + 1);
    if (Array.isArray(value)) return brief(value.slice(0, MAX_LENGTH).map(inWords).join(', ')) || nothing;
    if (isPlainObject(value)) {
        const parts = Object.entries(value).map(([key, part]) => `${asWords(key)} ${inWords(part)}`);
        return brief(parts.join(', ')) || nothing;
    }
    if (value === null || value === '') return nothing;
    return typeof value === 'string' ? text('phrases.quoted', { value: brief(value) }) : String(value);
}

/** An entry that no row can show, in words: "Views is greater than “abc”". */
export function StoredDescription({
    stored: { key, value },
}: {
    stored: Pick<Flagged, 'key' | 'value'>;
}): ReactNode {
    const { config } = useScope();
    const text = useText();
    if (key === undefined) return text('phrases.unreadable');
    return <EntryDescription entry={parseKeys({ [key]: value }, vocabularyWithSuffixes(config))[0]} />;
}

/** Names a field. One that access control hides is not in the config, and its label is not given away. */
function useStoredName(): (field: string) => string {
    const { config, fieldLabel } = useScope();
    const within = useWithin();
    return field => {
        if (Object.hasOwn(config, field)) return fieldLabel(field, within);
        return asWords(field.slice(within.length)).replace(/^./, first => first.toUpperCase());
    };
}

function EntryDescription({ entry, isNested }: { entry: Entry; isNested?: boolean }): ReactNode {
    const text = useText();
    const nameOf = useStoredName();
    const describe = (entries: Entry[], word: 'and' | 'or'): ReactNode =>
        joinWith(
            entries.filter(each => !isUnset(each)).map(each => <EntryDescription entry={each} isNested />),
            word,
        );
    const joinWith = (parts: ReactNode[], word: 'and' | 'or'): ReactNode =>
        joined(
            parts.length > MOST_PARTS ? [...parts.slice(0, MOST_PARTS), '…'] : parts,
            ` ${text(`chips.${word}`)} `,
        );

    if (entry.kind === 'condition') return <ConditionDescription entry={entry} />;
    if (entry.kind === 'related') {
        return (
            <RelatedPhrase
                relation={entry.relation}
                name={nameOf(entry.relation)}
                quantifier={entry.quantifier}
                conditions={!entry.entries.every(isUnset) && describe(entry.entries, 'and')}
                isNested={isNested}
            />
        );
    }
    if (entry.kind === 'nesting')
        return entry.entries.length ? describe(entry.entries, 'and') : text('phrases.unreadable');
    if (
        entry.kind === 'malformed' ||
        !entry.members.length ||
        entry.members.some(member => !member?.length)
    ) {
        return text('phrases.unreadable_group');
    }
    const members = entry.members.map(member => describe(member!, 'and'));
    if (entry.operator === '_not')
        return (
            <>
                {text('chips.not')} ({members[0]})
            </>
        );
    return <>({joinWith(members, entry.operator === '_or' ? 'or' : 'and')})</>;
}

function ConditionDescription({ entry: { field, suffix, value } }: { entry: ConditionEntry }): ReactElement {
    const { config, operatorLabel } = useScope();
    const text = useText();
    const locale = useIntlLocale();
    const definition = Object.hasOwn(config, field) ? config[field] : undefined;
    const name = useStoredName()(field);
    const operator = suffix && ((definition && findOperator(definition, suffix)) ?? { value: suffix });
    const isNullTest = (suffix === 'is_null' || suffix === 'not_null') && value === true;
    return (
        <>
            <b dir="auto">{name}</b>
            {operator
                ? ` ${inPhrase(operatorLabel(definition ?? {}, operator), locale)}`
                : text('chips.colon').trimEnd()}
            {!isNullTest && (
                <>
                    {' '}
                    <b dir="auto">{valueInWords(value, text)}</b>
                </>
            )}
        </>
    );
}
