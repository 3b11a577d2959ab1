import type { Key } from '../../conformance/keysOf.js';

const isNegated = ({ operator, value, groups }: Key): boolean =>
    groups.includes('_not') ||
    /^(neq|neq_any|nq|nbetween|ninc_any|is_null)$/.test(operator) ||
    (operator === 'not_null' && value === false) ||
    (/^eq/.test(operator) && [value].flat().includes(null));

const wantsSeveral = ({ operator, value }: Key): boolean => operator === 'inc' && [value].flat().length > 1;

/** What docs/backends/nestjs-crud.md says that the server cannot answer of these keys, all on one to-many relation. */
export const needsMoreThanOneJoin = (keys: Key[]): boolean =>
    keys.length > 1 || keys.some(key => isNegated(key) || wantsSeveral(key));
