import type { ResolvedField } from '../../src/core/fields.js';
import type { RefusalKind } from '../../src/core/refusalKinds.js';
import { refuse } from '../../src/translate/refuse.js';

export const SERVER = 'json-graphql-server';

export function cannot({ key }: { key: string }, kind: RefusalKind, what: string, wayOut?: string): never {
    return refuse(SERVER, key, kind, what, wayOut);
}

/** The server gives these columns the type ID, whatever they hold. */
export const isIdColumn = ({ column }: ResolvedField): boolean => column === 'id' || column.endsWith('_id');
