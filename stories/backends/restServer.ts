import { SimpleRestServer } from 'fakerest';
import simpleRestProvider from 'ra-data-simple-rest';
import type { FiltersConfig } from 'ra-stacked-filters';
import { fakeRest, withParamFilters } from 'ra-stacked-filters/params';
import type { DataProvider } from 'react-admin';
import { browsers, features } from '../data/records.js';

const server = new SimpleRestServer({ data: { features, browsers } });

/** Hands each of the provider's URLs to FakeRest in this page, in place of the network. */
async function httpClient(url: string) {
    const [path, query] = url.split('?');
    const params = Object.fromEntries(
        [...new URLSearchParams(query)].map(([name, value]) => [name, JSON.parse(value)]),
    );
    const request = { url: path, method: 'GET', params, headers: new Headers(), requestBody: undefined };
    const { status, headers, body } = await server.handle(request);
    return { status, headers: new Headers(headers), body: JSON.stringify(body), json: body };
}

const stock = simpleRestProvider('', httpClient);

/** It says in `meta` which filter the server was sent, for the story to show. */
const telling: DataProvider = {
    ...stock,
    getList: async (resource, params) => ({
        ...(await stock.getList(resource, params)),
        meta: { sent: params.filter },
    }),
};

/** Only the features have stacked filters. The requests of every other resource pass untouched. */
export const createRestProvider = (fields: FiltersConfig): DataProvider =>
    withParamFilters(telling, resource => resource === 'features' && { dialect: fakeRest, fields });
