// A type that fails to resolve accepts anything, so each of these mistakes must still be refused.
import { StackedFilters, textFilter, type FiltersConfig } from 'ra-stacked-filters';
import { filtersFromSchema } from 'ra-stacked-filters/graphql';
import { hql } from 'ra-stacked-filters/hql';
import type { Post } from './data';

// @ts-expect-error A post has no such field.
export const config: FiltersConfig<Post> = { tittle: textFilter() };

// @ts-expect-error The props are those of react-admin's TextInput.
textFilter({ resettable: 'yes' });

// @ts-expect-error The props are those of MUI's Badge.
export const filters = <StackedFilters config={{}} BadgeProps={{ color: 'pink' }} />;

// @ts-expect-error The depth is a number.
filtersFromSchema({}, 'posts', { depth: 'all' });

// @ts-expect-error The result is graphql's DocumentNode.
export const query: string = hql`{ posts { id } }`;
