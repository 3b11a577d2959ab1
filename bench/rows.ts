import type { Field } from 'ra-stacked-filters/translators';
import { features, type Feature } from '../stories/data/records.js';

export const fields: Record<string, Field> = {
    name: { type: 'text' },
    description: { type: 'text' },
    baseline: { type: 'enum' },
    baseline_low_date: { type: 'date' },
    discouraged: { type: 'boolean' },
    group_ids: { type: 'id', array: true },
    browser_ids: { type: 'enum', array: true },
    chrome_version: { type: 'number' },
    firefox_version: { type: 'number' },
    first_browser_id: { type: 'id' },
    first_shipped_at: { type: 'datetime' },
};

/** The playground's features over and over, each copy parsed from JSON as an API's rows are. */
export function rowsOf(count: number): Feature[] {
    const json = JSON.stringify(features);
    return Array.from({ length: Math.ceil(count / features.length) }, () => JSON.parse(json) as Feature[])
        .flat()
        .slice(0, count);
}

/** Five conditions of five kinds. */
export const filter = {
    baseline_eq_any: ['high', 'low'],
    chrome_version_gte: 20,
    baseline_low_date_gte: '2018-01-01',
    browser_ids_inc_any: ['safari_ios'],
    name_q: 'e',
};
