export { defineDialect } from './defineDialect.js';
export type { Dialect, ParamOptions } from './dialect.js';
export { apiPlatform } from './dialects/apiPlatform.js';
export { djangoFilter } from './dialects/djangoFilter.js';
export { fakeRest } from './dialects/fakeRest.js';
export { jsonServer } from './dialects/jsonServer.js';
export { toParams } from './toParams.js';
export { withParamFilters } from './withParamFilters.js';
