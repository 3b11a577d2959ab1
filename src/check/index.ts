export { checkFilters } from '../provider/check/checkFilters.js';
export type { CheckOptions, CheckResult } from '../provider/check/types.js';
