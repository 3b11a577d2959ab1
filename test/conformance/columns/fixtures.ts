import type { TranslateOptions } from 'ra-stacked-filters/translators';
import type { Fixtures } from '../suite.js';
import casesJson from './data/cases.json';
import errorsJson from './data/errors.json';
import optionsJson from './data/options.json';
import recordsJson from './data/records.json';

type Row = { id: number } & Record<string, unknown>;

/** The rows of the three tables of data/schema.sql, as PostgreSQL would print them in JSON. Money is a number. */
export interface Items {
    owners: Row[];
    items: Row[];
    lines: Row[];
}

export const records: Items = recordsJson;

export const cases = casesJson as Fixtures<Items>['cases'];

export const errors = errorsJson as Fixtures<Items>['errors'];

export const options = { ...optionsJson, now: new Date(optionsJson.now) } as TranslateOptions;

/** The items, each with its owner and lines nested. */
export const nest = ({ owners, items, lines }: Items) =>
    items.map(item => ({
        ...item,
        owner: owners.find(owner => owner.id === item.owner_id) ?? null,
        lines: lines.filter(line => line.item_id === item.id),
    }));
