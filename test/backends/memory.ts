import { toPredicate } from 'ra-stacked-filters/memory';
import { nest, type Backend } from '../conformance/backend.js';

/** `toPredicate` on nested records. */
export function memoryBackend(): Backend {
    let posts: ReturnType<typeof nest> = [];
    return {
        name: 'memory',
        load: data => (posts = nest(data)),
        select: (filter, options) => posts.filter(toPredicate(filter, options)).map(post => post.id),
    };
}
