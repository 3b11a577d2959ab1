import { useEffect, useReducer, useRef, useState } from 'react';

export interface Question<Answer> {
    /** The same for questions that have the same answer. */
    key: string;
    ask: (signal: AbortSignal) => Promise<Answer | undefined>;
}

export interface Answers<Answer> {
    /** What is known so far. Where nothing is, the question is asked once this render has stood for a moment. */
    get: (question: Question<Answer>) => Answer | undefined;
    /** Whether this render has a question with no answer yet. */
    isWaiting: () => boolean;
    forget: () => void;
}

const DELAY = 200;
const KEEP_FOR = 30_000;
const MOST_KEPT = 200;

/**
 * Asks the backend what a render wants to know. A request waits for a pause in typing, is cancelled once no render
 * wants it, and is not made again for half a minute. One that fails has no answer, and is not retried.
 */
export function useAnswers<Answer>(): Answers<Answer> {
    const [kept] = useState(() => new Map<string, { answer?: Answer; expires: number }>());
    const underWay = useRef(
        new Map<string, { controller: AbortController; timer: ReturnType<typeof setTimeout> }>(),
    );
    const [, render] = useReducer((count: number) => count + 1, 0);
    const wanted = new Map<string, Question<Answer>>();

    function cancel(key: string): void {
        const { controller, timer } = underWay.current.get(key)!;
        clearTimeout(timer);
        controller.abort();
        underWay.current.delete(key);
    }

    function start({ key, ask }: Question<Answer>): void {
        const controller = new AbortController();
        const timer = setTimeout(async () => {
            const answer = await ask(controller.signal).catch(() => undefined);
            if (controller.signal.aborted) return;
            underWay.current.delete(key);
            kept.delete(key);
            kept.set(key, { answer, expires: Date.now() + KEEP_FOR });
            if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value!);
            render();
        }, DELAY);
        underWay.current.set(key, { controller, timer });
    }

    useEffect(() => {
        for (const key of underWay.current.keys()) if (!wanted.has(key)) cancel(key);
        for (const question of wanted.values()) if (!underWay.current.has(question.key)) start(question);
    });
    useEffect(() => () => [...underWay.current.keys()].forEach(cancel), []);

    return {
        get(question) {
            const known = kept.get(question.key);
            if (!known || known.expires < Date.now()) wanted.set(question.key, question);
            return known?.answer;
        },
        isWaiting: () => wanted.size > 0,
        forget() {
            if (!kept.size && !underWay.current.size) return;
            kept.clear();
            [...underWay.current.keys()].forEach(cancel);
            render();
        },
    };
}
