// The data is the web-features package (Apache-2.0), by the W3C WebDX Community Group and contributors.
import data from 'web-features/data.json';

type Source = Extract<(typeof data.features)[string], { kind: 'feature' }>;
type Support = Source['status']['support'];
type BrowserId = keyof typeof data.browsers;

/** The data writes "≤15" for "15 or earlier". The playground keeps the bound. */
const bound = (text: string | undefined) => text?.replace('≤', '') ?? null;
const version = (text: string | undefined) => (text ? Number(bound(text)) : null);
const list = (value: string | string[] | undefined) => [value ?? []].flat();

const browserIds = Object.keys(data.browsers) as BrowserId[];

/** The earliest release that supports a feature. A tie goes to the browser that the data lists first. */
function firstRelease(support: Support) {
    const releases = browserIds.flatMap(browser =>
        data.browsers[browser].releases
            .filter(release => release.version === bound(support[browser]))
            .map(({ date }) => ({ browser, date })),
    );
    return releases.sort((a, b) => a.date.localeCompare(b.date)).at(0);
}

function toFeature(id: string, { name, description, group, spec, status, discouraged }: Source) {
    const first = firstRelease(status.support);
    return {
        id,
        name,
        description,
        baseline: status.baseline || 'limited',
        baseline_low_date: bound(status.baseline_low_date),
        baseline_high_date: bound(status.baseline_high_date),
        discouraged: !!discouraged,
        group_ids: list(group),
        browser_ids: browserIds.filter(browser => status.support[browser]),
        chrome_version: version(status.support.chrome),
        firefox_version: version(status.support.firefox),
        safari_version: version(status.support.safari),
        first_browser_id: first?.browser ?? null,
        // The data has days only, so the playground's one timestamp is a day's start in UTC.
        first_shipped_at: first ? `${first.date}T00:00:00.000Z` : null,
        specs: list(spec),
    };
}

export type Feature = ReturnType<typeof toFeature>;

// The other kinds are redirects from a feature's former id.
export const features = Object.entries(data.features).flatMap(([id, entry]) =>
    entry.kind === 'feature' ? toFeature(id, entry) : [],
);

export const groups = Object.entries(data.groups).map(([id, { name, parent }]) => ({
    id,
    name,
    parent_id: parent ?? null,
    feature_count: features.filter(feature => feature.group_ids.includes(id)).length,
}));

export const browsers = browserIds.map(id => {
    const { name, releases } = data.browsers[id];
    const latest = releases[releases.length - 1];
    return {
        id,
        name,
        latest_version: Number(latest.version),
        latest_release_date: latest.date,
        feature_count: features.filter(feature => feature.browser_ids.includes(id)).length,
    };
});

export const baselines = [
    { id: 'high', name: 'Widely available' },
    { id: 'low', name: 'Newly available' },
    { id: 'limited', name: 'Limited availability' },
];
