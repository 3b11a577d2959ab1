import { checkFilters, type CheckOptions, type CheckResult } from 'ra-stacked-filters/check';
import { toPredicate } from 'ra-stacked-filters/memory';
import type { Field, Filter } from 'ra-stacked-filters/translators';
import { options, posts } from '../conformance/fixtures.js';

export type Row = { id: number } & Record<string, unknown>;

export interface Request {
    filter: Filter;
    pagination: { page: number; perPage: number };
    sort: { field: string; order: string };
    meta?: unknown;
}

/** How a server departs from an honest one. */
export interface Quirks {
    fields?: Record<string, Field>;
    timeZone?: string;
    now?: Date;
    /** What it makes of each key. It ignores those for which this gives `{}`. */
    reads?: (key: string, value: unknown) => Filter;
    /** A last step on the rows that it found. */
    finds?: (rows: Row[], filter: Filter) => Row[];
    cap?: number;
    /** What it says beside the rows. */
    says?: 'total' | 'pageInfo' | 'always more' | 'nothing';
    pastTheEnd?: 404 | 'the last page';
    ignoresSort?: boolean;
}

/** A provider that takes the filter keys as they are, and keeps its requests. */
export function serverOf(rows: Row[], quirks: Quirks = {}) {
    const { reads = (key, value) => ({ [key]: value }), finds = found => found, says = 'total' } = quirks;
    const requests: Request[] = [];

    async function getList(_resource: string, request: Request) {
        requests.push(request);
        const { filter, pagination, sort } = request;
        const understood = { _and: Object.entries(filter).map(([key, value]) => reads(key, value)) };
        const found = finds(rows.filter(toPredicate(understood, { ...options, ...quirks })), filter);
        if (sort.order === 'DESC' && !quirks.ignoresSort) found.reverse();

        // As with `range=[start, end]`, the offset comes from the size that was asked for.
        const size = Math.min(pagination.perPage, quirks.cap ?? Infinity);
        let start = (pagination.page - 1) * pagination.perPage;
        if (start > 0 && start >= found.length) {
            if (quirks.pastTheEnd === 404) throw Object.assign(new Error('Invalid page.'), { status: 404 });
            if (quirks.pastTheEnd) start = Math.max(found.length - size, 0);
        }
        const besides = {
            total: { total: found.length },
            pageInfo: { pageInfo: { hasNextPage: start + size < found.length } },
            'always more': { pageInfo: { hasNextPage: true } },
            nothing: {},
        };
        return { data: found.slice(start, start + size).map(row => ({ ...row })), ...besides[says] };
    }

    return { getList, requests };
}

/** Some of the conformance fields. */
export const only = (...names: string[]): Record<string, Field> =>
    Object.fromEntries(names.map(name => [name, options.fields![name]]));

/** A form's config for some of the conformance fields. */
export const offering = (operators: Record<string, string[]>): CheckOptions['fields'] =>
    Object.fromEntries(
        Object.entries(operators).map(([name, values]) => [
            name,
            { ...options.fields![name], operators: values.map(value => ({ value })) },
        ]),
    );

export const check = (provider, more: CheckOptions = {}, resource = 'posts'): Promise<CheckResult> =>
    checkFilters(provider, resource, { ...options, print: false, ...more });

/** The conformance posts over and over, with ids from 1. */
export const manyPosts = (count: number): Row[] =>
    Array.from({ length: count }, (_, index) => ({ ...posts[index % posts.length], id: index + 1 }));

export const causesOf = ({ wrong }: CheckResult): string[] =>
    [...new Set(wrong.map(each => each.cause))].sort();

export const keysOf = (items: { filter: Filter }[]): string[] =>
    [...new Set(items.flatMap(each => Object.keys(each.filter)))].sort();

export const NOTHING_WRONG = { ok: true, wrong: [], failed: [], misdeclared: [] };
