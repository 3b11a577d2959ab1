import type { Choice } from './choices.js';
import type { OfferedField } from './fieldIndex.js';
import { queryOfPhrase, readPhrase } from './phrase.js';
import { readQuery, type Reading } from './readQuery.js';
import type { Searching } from './searches.js';
import type { Setting } from './useSetting.js';

/** The texts that only a request can tell the records of, by field. */
export type Unknown = Map<OfferedField, Set<string>>;

/**
 * Reads the bar's text as a query. `created:last week` is first tried as one condition, which is how it was meant.
 * Without `unknown`, a name that is none of the `known` records is a fault.
 */
export function readText(
    text: string,
    setting: Setting,
    searching: Searching,
    known: Choice[],
    unknown?: Unknown,
): Reading {
    const onUnknown =
        unknown &&
        ((field: OfferedField, name: string) =>
            unknown.set(field, (unknown.get(field) ?? new Set<string>()).add(name)));
    const read = (query: string): Reading => readQuery(query, setting, searching, { known, onUnknown });

    const phrase = readPhrase(text, setting);
    const loose = phrase ? queryOfPhrase(phrase, text).map(read) : [];
    const strict = read(text);
    const whole = loose.find(reading => reading.conditions);
    if (whole?.conditions) return { conditions: whole.conditions, placeOf: () => [0, text.length] };
    const unclear = loose.find(reading => reading.fault?.isUnclear)?.fault;
    if (unclear) return { fault: { ...unclear, span: phrase!.restSpan } };
    // To the language, "Chrome version > x" is a search and a field that does not exist.
    const fault = loose.at(-1)?.fault;
    const isAboutName = fault && strict.fault && strict.fault.span[1] <= phrase!.restSpan[0];
    return isAboutName ? { fault: { ...fault, span: phrase!.restSpan } } : strict;
}
