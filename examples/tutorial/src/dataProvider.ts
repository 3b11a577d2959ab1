import jsonServerProvider from 'ra-data-json-server';

export const dataProvider = jsonServerProvider('/api');
