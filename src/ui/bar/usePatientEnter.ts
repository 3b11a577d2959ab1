import { useEffect, useState } from 'react';
import { useEvent } from 'react-admin';

/** After this, Enter goes by what is known, so that a slow server does not hold up a search. */
const PATIENCE = 1000;

export interface PatientEnter {
    press: () => void;
    isWaiting: boolean;
    /** Goes by what is known now. */
    stopWaiting: () => void;
}

/**
 * While suggestions are still to come Enter waits for them, so that the same keys give the same filter however fast
 * they are typed. A change of `subject` calls it off.
 */
export function usePatientEnter(subject: string, isLoading: boolean, onEnter: () => void): PatientEnter {
    const [waitingOn, setWaitingOn] = useState<string>();
    if (waitingOn !== undefined && waitingOn !== subject) setWaitingOn(undefined);
    const enter = useEvent(() => {
        setWaitingOn(undefined);
        onEnter();
    });

    useEffect(() => {
        if (waitingOn === undefined) return;
        const timer = setTimeout(enter, isLoading ? PATIENCE : 0);
        return () => clearTimeout(timer);
    }, [enter, isLoading, waitingOn]);

    return {
        press: () => (isLoading ? setWaitingOn(subject) : onEnter()),
        isWaiting: waitingOn !== undefined,
        stopWaiting: enter,
    };
}
