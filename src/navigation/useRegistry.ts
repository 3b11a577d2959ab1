import { useCallback, useLayoutEffect, useRef, useState } from 'react';
import { isEqual } from '../ui/scope/isEqual.js';

export type Register<Entry> = (entry: Entry) => () => void;

/** Collects entries from descendants, which any component of the app's may wrap. */
export function useRegistry<Entry>(): [entries: Entry[], register: Register<Entry>] {
    const [entries, setEntries] = useState<Entry[]>([]);
    const register = useCallback((entry: Entry) => {
        setEntries(all => [...all, entry]);
        return () => setEntries(all => all.filter(each => each !== entry));
    }, []);
    return [entries, register];
}

/** Keeps an entry in a registry while the caller is mounted. The entry may be a new object on every render. */
export function useEntry<Entry extends object>(register: Register<Entry>, given: Entry | null): void {
    const registered = useRef(given);
    const entry = isEqual(registered.current, given) ? registered.current : given;
    useLayoutEffect(() => {
        registered.current = entry;
        return entry ? register(entry) : undefined;
    }, [register, entry]);
}
