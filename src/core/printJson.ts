/** JSON text. JSON has no bigint, so one is written as its digits, in a string. */
export const printJson = (value: unknown): string =>
    JSON.stringify(value, (_key, each: unknown) => (typeof each === 'bigint' ? String(each) : each));
