import { QueryClient } from '@tanstack/react-query';
import { FilterError } from 'ra-stacked-filters/translators';

/** A filter refused in the browser, or by a server, would be refused again. */
const isRefusal = (error: Error): boolean =>
    error instanceof FilterError || ('status' in error && error.status === 400);

/** For `<Admin queryClient={queryClient}>`. Other failures keep their three retries. */
export const queryClient = new QueryClient({
    defaultOptions: { queries: { retry: (failures, error) => failures < 3 && !isRefusal(error) } },
});
