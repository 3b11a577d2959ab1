export type To = string | { pathname?: string; search?: string; hash?: string };

export function splitLink(to: To): { pathname: string; search: string } {
    if (typeof to !== 'string') return { pathname: to.pathname ?? '', search: to.search ?? '' };
    const [, pathname, search] = /^([^?#]*)([^#]*)/.exec(to)!;
    return { pathname, search };
}

function decode(segment: string): string {
    try {
        return decodeURIComponent(segment);
    } catch {
        // The router too leaves a stray "%" as it is.
        return segment;
    }
}

export const segmentsOf = (pathname: string): string[] => pathname.split('/').filter(Boolean).map(decode);

/** One spelling for the pathnames that the router takes to be the same. */
export const canonical = (pathname: string): string => segmentsOf(pathname).join('/').toLowerCase();

/** A query string as react-admin's lists read it, where objects are JSON. */
export const listSearch = (params: Record<string, unknown>): string =>
    `?${Object.entries(params)
        .filter(([, value]) => value != null)
        .map(([key, value]) => [key, typeof value === 'object' ? JSON.stringify(value) : String(value)])
        .map(pair => pair.map(encodeURIComponent).join('='))
        .join('&')}`;

/** The filter that a query string holds, if it holds a readable one. */
export function filterOf(search: string): object | undefined {
    try {
        return JSON.parse(new URLSearchParams(search).get('filter') ?? '') ?? undefined;
    } catch {
        return undefined;
    }
}

/** Whether a query string has every parameter of another. */
export function includesSearch(search: string, part: string): boolean {
    const params = new URLSearchParams(search);
    return [...new URLSearchParams(part)].every(([key, value]) => params.getAll(key).includes(value));
}
