import type { Filter } from '../../core/options.js';
import { shortened } from '../../core/shortened.js';
import type { FilterCapabilities, ListParams, ListProvider, ListResult } from '../types.js';
import type { Settings } from './settings.js';

/** The one resource that is checked. Nothing else of the provider is within reach, so nothing can be written. */
export interface Source {
    /** One page of the rows that satisfy both this filter and the permanent one, sorted by id. */
    fetchPage: (filter: Filter, page: number, perPage: number, order?: 'ASC' | 'DESC') => Promise<ListResult>;
    capabilities: () => Promise<FilterCapabilities | undefined>;
    countRequests: () => number;
}

interface Provider {
    getList: (resource: string, params: ListParams) => Promise<ListResult>;
    getFilterCapabilities?: (resource: string) => Promise<FilterCapabilities | undefined>;
}

export function sourceOf(dataProvider: ListProvider, resource: string, settings: Settings): Source {
    const provider = dataProvider as unknown as Provider;
    const { meta, signal } = settings;
    let requests = 0;

    return {
        async fetchPage(filter, page, perPage, order = 'ASC') {
            signal?.throwIfAborted();
            requests += 1;
            const params: ListParams = {
                filter: { ...settings.filter, ...filter },
                pagination: { page, perPage },
                sort: { field: 'id', order },
                ...(meta !== undefined && { meta }),
                ...(signal && { signal }),
            };
            const result = await unlessAborted(provider.getList(resource, params), signal);
            if (!Array.isArray(result?.data)) throw new TypeError('getList gave no list in `data`.');
            if (result.data.some(row => row?.id == null))
                throw new TypeError('getList gave a row with no id.');
            return result;
        },
        async capabilities() {
            // A Proxy provider seems to have every method, and can answer with anything or throw.
            try {
                const answer = await unlessAborted(provider.getFilterCapabilities?.(resource), signal);
                return typeof answer?.supports === 'function' ? answer : undefined;
            } catch {
                signal?.throwIfAborted();
                return undefined;
            }
        },
        countRequests: () => requests,
    };
}

/** Most providers take no notice of a signal, and a request may hang. */
async function unlessAborted<Result>(pending: Result, signal?: AbortSignal): Promise<Awaited<Result>> {
    let stop = (): void => {};
    const aborted = new Promise<never>((_resolve, reject) => {
        stop = () => reject(signal?.reason);
    });
    if (signal?.aborted) stop();
    signal?.addEventListener('abort', stop);
    try {
        return await Promise.race([pending, aborted]);
    } finally {
        signal?.removeEventListener('abort', stop);
    }
}

/** The first line of an error's message, cut short: a GraphQL error can hold a whole query. */
export function messageOf(error: unknown): string {
    const { message, status } = Object(error) as { message?: unknown; status?: unknown };
    const [line] = String(message || (status ? `HTTP ${status}` : error)).split('\n');
    return shortened(line, 200);
}
