/** Data providers escape five characters more than `encodeURIComponent` does. */
export const lengthInUrl = (text: string): number =>
    encodeURIComponent(text).replace(/[!'()*]/g, '%00').length;

/** The key whose parts of a query take the most room in its URL. */
export function longestKey(parts: [key: string, text: string][]): string {
    const lengths = new Map<string, number>();
    for (const [key, text] of parts) lengths.set(key, (lengths.get(key) ?? 0) + lengthInUrl(text));
    const [longest] = [...lengths].sort(([, first], [, second]) => second - first);
    return longest?.[0] ?? '';
}
