import { useEffect, useRef, useState } from 'react';
import { useEvent, type RaRecord } from 'react-admin';
import { findRecords, type Found, type RecordSource } from '../paste/findRecords.js';
import { candidateTexts, resolveNames } from '../paste/names.js';
import { useFilterErrorMessage } from '../refusals/useFilterErrorMessage.js';
import type { ChoiceNames } from './useChoiceNames.js';
import { useReportIncomplete } from './useReportIncomplete.js';

/** What became of the texts of a paste that were not added. */
export interface Leftovers {
    not_found?: string[];
    ambiguous?: string[];
    unchecked?: string[];
    /** Why the lookup failed, if it did. */
    failure?: string;
}

interface Pasting {
    source: string;
    names: ChoiceNames;
    choices: RaRecord[];
    records: RecordSource | undefined;
    isPickable: (choice: RaRecord) => boolean;
    add: (ids: unknown[]) => void;
}

export interface PastedNames {
    isPending: boolean;
    leftovers: Leftovers;
    paste: (text: string) => void;
}

/** Turns a pasted column of names or ids into a picker's values. Apply waits for a reference's answer. */
export function usePastedNames({ source, names, choices, records, isPickable, add }: Pasting): PastedNames {
    const [leftovers, setLeftovers] = useState<Leftovers>({});
    const [pending, setPending] = useState<string[]>([]);
    const messageOf = useFilterErrorMessage();
    const report = useReportIncomplete(source);
    useEffect(() => report(pending.length > 0, pending.join('\n')), [pending, report]);
    const isMounted = useRef(true);
    useEffect(() => {
        isMounted.current = true;
        return () => {
            isMounted.current = false;
        };
    }, []);

    const take = useEvent((text: string, found: Found): void => {
        const candidates = found.records
            .filter(isPickable)
            .map(each => ({ id: names.idOf(each), name: names.nameOf(each) }));
        const { ids, notFound, ambiguous } = resolveNames(text, candidates);
        const unchecked = new Set(found.unchecked);
        add(ids);
        setLeftovers({
            not_found: notFound.filter(each => !unchecked.has(each)),
            unchecked: notFound.filter(each => unchecked.has(each)),
            ambiguous,
        });
    });

    async function lookUp(text: string, from: RecordSource): Promise<void> {
        setLeftovers({});
        setPending(texts => [...texts, text]);
        try {
            const found = await findRecords(from, candidateTexts(text));
            if (isMounted.current) take(text, found);
        } catch (error) {
            setLeftovers({ failure: messageOf(error) });
        } finally {
            setPending(texts => texts.filter(each => each !== text));
        }
    }

    return {
        isPending: pending.length > 0,
        leftovers,
        paste: text =>
            records ? void lookUp(text, records) : take(text, { records: choices, unchecked: [] }),
    };
}
