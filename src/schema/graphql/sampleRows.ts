export type Row = Record<string, unknown>;

/** The first rows of a resource. */
export type Sampler = (resource: string) => Promise<Row[]>;

interface Listing {
    getList: (resource: string, params: object) => Promise<{ data: Row[] }>;
}

const SAMPLE_SIZE = 100;

/** Reads one page of each resource, once. A sample that was empty, or that failed, is taken again next time. */
export function rowSampler(provider: object): Sampler {
    const samples = new Map<string, Promise<Row[]>>();

    async function read(resource: string): Promise<Row[]> {
        const params = {
            filter: {},
            pagination: { page: 1, perPage: SAMPLE_SIZE },
            sort: { field: 'id', order: 'ASC' },
        };
        // The request itself may need no sample, and otherwise meets the same failure.
        const { data } = await (provider as Listing).getList(resource, params).catch(() => ({ data: [] }));
        if (!data.length) samples.delete(resource);
        return data;
    }

    return resource => {
        if (!samples.has(resource)) samples.set(resource, read(resource));
        return samples.get(resource)!;
    };
}

/** Every value at a dotted path but null, with lists opened. */
export const valuesAt = (rows: Row[], path: string): unknown[] =>
    path
        .split('.')
        .reduce<unknown[]>((owners, step) => owners.flatMap(owner => (owner as Row)?.[step] ?? []), rows);
