import { createContext, useContext } from 'react';

export const WithinContext = createContext('');

/** The to-many relation whose rows the surrounding conditions are about, or `''` for the record. */
export const useWithin = (): string => useContext(WithinContext);
