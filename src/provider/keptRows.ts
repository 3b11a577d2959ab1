import { FilterError } from '../core/errors.js';
import type { ListResult, ForComponents } from './types.js';

/** How long rows are kept by default, in milliseconds. */
const KEEP_FOR = 60_000;
/** react-query's three retries take seven seconds, and each would read the rows again only to be refused. */
const KEEP_REFUSAL_FOR = 8000;
const MAX_READINGS = 20;

/** What the client fallback found for one request, whatever its page. */
interface Reading {
    resource: string;
    /** All the matching rows, or why there is no answer. Undefined while they are being read. */
    outcome?: ListResult | FilterError;
    expires: number;
    servedPages: Set<number>;
    timer?: ReturnType<typeof setTimeout>;
}

export interface PageRequest {
    resource: string;
    /** The same for requests that differ only in their page. Undefined where that cannot be told. */
    signature: string | undefined;
    page: number;
    maxRows: number;
    keepFor?: number;
}

export interface KeptRows extends NonNullable<ForComponents['keptRows']> {
    /** The rows that match a request: the kept ones if it is a page turn, and else those that `read` finds. */
    matches: (request: PageRequest, read: () => Promise<ListResult>) => Promise<ListResult>;
    /** The rows that the last count read, if this one asks the backend the same, and else those that `read` finds. */
    toCount: (request: Omit<PageRequest, 'page'>, read: () => Promise<ListResult>) => Promise<ListResult>;
}

/**
 * Keeps the client fallback's rows for page turns. A provider is told neither of a refresh nor of a login. But a
 * refresh asks again for a page that was served, and a list opens on its first page. So those two are read afresh.
 */
export function keepRows(): KeptRows {
    /** The oldest first. */
    const readings = new Map<string, Reading>();
    let announced: { resource: string; page: number } | undefined;
    let counted: { resource: string; signature: string; rows: Promise<ListResult> } | undefined;

    function forget(signature: string): void {
        clearTimeout(readings.get(signature)?.timer);
        readings.delete(signature);
    }

    function isPageTurn({ resource, page }: PageRequest, { servedPages }: Reading): boolean {
        const wasAnnounced = announced?.resource === resource && announced.page === page;
        if (wasAnnounced) announced = undefined;
        return wasAnnounced || (page > 1 && !servedPages.has(page));
    }

    function makeRoom(maxRows: number): void {
        const rowsIn = ({ outcome }: Reading) => (outcome && 'data' in outcome ? outcome.data.length : 0);
        let rows = [...readings.values()].reduce((sum, reading) => sum + rowsIn(reading), 0);
        for (const [signature, reading] of readings) {
            if (rows <= 2 * maxRows && readings.size <= MAX_READINGS) return;
            rows -= rowsIn(reading);
            forget(signature);
        }
    }

    async function matches(request: PageRequest, read: () => Promise<ListResult>): Promise<ListResult> {
        const { resource, signature, page, maxRows, keepFor = KEEP_FOR } = request;
        if (signature === undefined || keepFor === 0) return read();

        const kept = readings.get(signature);
        if (kept?.outcome && Date.now() < kept.expires) {
            if (kept.outcome instanceof FilterError) throw kept.outcome;
            if (isPageTurn(request, kept)) {
                kept.servedPages.add(page);
                return kept.outcome;
            }
        }

        // This may be a refresh.
        if (counted?.resource === resource) counted = undefined;
        const reading: Reading = { resource, expires: 0, servedPages: new Set([page]) };
        forget(signature);
        readings.set(signature, reading);

        const settle = (outcome?: Reading['outcome'], lifetime = 0): void => {
            // A write, or a later reading, may have made this one stale before it ended.
            if (readings.get(signature) !== reading) return;
            if (!outcome) return forget(signature);
            reading.outcome = outcome;
            reading.expires = Date.now() + lifetime;
            reading.timer = inBackground(() => forget(signature), lifetime);
            makeRoom(maxRows);
        };

        try {
            const result = await read();
            settle(result, keepFor);
            return result;
        } catch (error) {
            settle(error instanceof FilterError ? error : undefined, Math.min(keepFor, KEEP_REFUSAL_FOR));
            throw error;
        }
    }

    const toCount: KeptRows['toCount'] = async (request, read) => {
        const { resource, signature, keepFor = KEEP_FOR } = request;
        if (signature === undefined || keepFor === 0) return read();
        if (counted?.signature === signature) {
            return counted.rows.catch((error: Error) => {
                // The count that started the reading was cancelled, and this one was not.
                if (error?.name === 'AbortError') return toCount(request, read);
                throw error;
            });
        }
        const mine = { resource, signature, rows: read() };
        const release = (): void => {
            if (counted === mine) counted = undefined;
        };
        counted = mine;
        mine.rows.then(() => inBackground(release, keepFor), release);
        return mine.rows;
    };

    return {
        matches,
        toCount,
        announceTurn(resource, page) {
            announced = { resource, page };
            // react-query may have the page already, and then the next request for it is a refresh.
            inBackground(() => (announced = undefined), 0);
        },
        drop(resource) {
            if (resource === undefined || counted?.resource === resource) counted = undefined;
            for (const [signature, reading] of readings) {
                if (resource === undefined || reading.resource === resource) forget(signature);
            }
        },
    };
}

/** A timer that does not keep a Node process alive. */
function inBackground(task: () => void, delay: number): ReturnType<typeof setTimeout> {
    const timer = setTimeout(task, delay);
    (timer as { unref?: () => void }).unref?.();
    return timer;
}
