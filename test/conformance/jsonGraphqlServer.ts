import { idsFrom as idsOf } from '../backends/listIds.js';

export { serve } from '../backends/jsonGraphqlServer.js';
export { everything } from '../backends/listIds.js';

export const idsFrom = (provider, filter, resource = 'Post') => idsOf(provider, filter, resource);
