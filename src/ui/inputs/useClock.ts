import { useEffect, useMemo, useState } from 'react';
import type { Clock } from '../i18n/presentDates.js';
import { useScope, type Scope } from '../scope/useScope.js';

const MINUTE = 60_000;

/** What the list's next request would count from. It moves on with each minute, unless the wrapper has a `now`. */
export function useClock(): Clock {
    // An app may draw a builder's input outside the form.
    const { now: fixed, timeZone, weekStartsOn } = (useScope() as Scope | undefined)?.capabilities ?? {};
    const [now, setNow] = useState(() => new Date());
    useEffect(() => {
        const timer = setTimeout(() => setNow(new Date()), MINUTE - (now.getTime() % MINUTE));
        return () => clearTimeout(timer);
    }, [now]);
    return useMemo(
        () => ({ now: fixed ?? now, timeZone, weekStartsOn }),
        [fixed, now, timeZone, weekStartsOn],
    );
}
