// Expected rows, read straight from the web-features package: neither the playground's records nor a translator.
import { browsers, features } from 'web-features';

const all = Object.entries(features)
    .flatMap(([id, entry]) => (entry.kind === 'feature' ? { id, ...entry } : []))
    .sort((a, b) => (a.id < b.id ? -1 : 1));

export type Matcher = (feature: (typeof all)[number]) => unknown;

/** The matching features, in the lists' default order. */
export const featuresWhere = (matches: Matcher) => all.filter(matches);

export const everyFeature: Matcher = () => true;

export const chromeVersion = (feature: (typeof all)[number]) =>
    Number(feature.status.support.chrome?.replace('≤', ''));

export const newlyAvailable = (feature: (typeof all)[number]) =>
    feature.status.baseline_low_date?.replace('≤', '');

/** The first browser to support a feature, and the instant at which that day starts in UTC (NaN if none). */
export function firstShipped({ status }: (typeof all)[number]) {
    let first = { browser: '', at: NaN };
    for (const [browser, { releases }] of Object.entries(browsers)) {
        const version = status.support[browser as keyof typeof browsers]?.replace('≤', '');
        const release = releases.find(each => each.version === version);
        if (release && !(first.at <= Date.parse(release.date)))
            first = { browser, at: Date.parse(release.date) };
    }
    return first;
}
