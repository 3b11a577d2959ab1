import type { SerializedCondition } from '../core/columns/storedTree.js';

/**
 * PostgreSQL reads `money` by the server's locale, and skips its thousands separator wherever it stands. So 19.99 is
 * 1999 on a German server, while `19.,99` is right there and on an English one. Any other value stays as it is.
 */
export const withMoneyPoint = ({ field }: SerializedCondition, value: unknown): unknown =>
    field.storage === 'money' ? String(value).replace(/^(-?\d+)\.(\d+)$/, '$1.,$2') : value;
