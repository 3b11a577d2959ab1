import type { Filter, TranslateOptions } from 'ra-stacked-filters/translators';

/** The rows of the three tables of data/schema.sql. Days and instants are ISO strings. */
export interface DataSet {
    authors: { id: number; name: string; country: string | null }[];
    posts: {
        id: number;
        title: string;
        note: string | null;
        views: number;
        score: number | null;
        published: boolean | null;
        status: string | null;
        released_on: string | null;
        created_at: string | null;
        tags: string[] | null;
        tag_ids: number[] | null;
        author_id: number | null;
        stock_qty: number;
        delta_q: number;
    }[];
    comments: { id: number; post_id: number; body: string | null; stars: number; posted_at: string | null }[];
}

/** All that the suite needs of a backend. Start and stop its server in the test file's own hooks. */
export interface Backend<Data = DataSet> {
    name: string;
    /** Replaces every row. */
    load: (data: Data) => unknown;
    /** The ids of the rows that the filter selects, in any order. A refusal is a thrown `FilterError`. */
    select: (filter: Filter, options: TranslateOptions) => Promise<number[]> | number[];
    /** Without it, the backend must answer everything. */
    refusals?: Refusals;
}

/** Bounds on `unsupported`, so that no backend passes by refusing. */
export interface Refusals {
    /** Whether the docs let it refuse this filter. Write it from the docs, with `keysOf`. */
    allows: (filter: Filter, options: TranslateOptions) => boolean;
    /** Exactly how many of the conformance cases it refuses. */
    cases: number;
    /** The largest share of generated filters that it may refuse, from 0 to 1. */
    share: number;
}

/** The posts, each with its author and comments nested. */
export const nest = ({ authors, posts, comments }: DataSet) =>
    posts.map(post => ({
        ...post,
        author: authors.find(author => author.id === post.author_id) ?? null,
        comments: comments.filter(comment => comment.post_id === post.id),
    }));
