import type { DataProvider } from 'react-admin';
import type { FilterCapabilities } from '../../provider/types.js';

/** Undefined where the provider has no such method, throws or rejects. */
export const askCapabilities = (
    provider: DataProvider,
    resource: string,
): Promise<FilterCapabilities | undefined> =>
    Promise.resolve()
        .then(() => provider.getFilterCapabilities?.(resource))
        .catch(() => undefined);
