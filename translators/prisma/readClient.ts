import { readSchema, type Schema } from './readSchema.js';

/** What we read of a client's model. None of it is public, so any of it may be missing. */
interface Delegate {
    $name?: string;
    $parent?: { _engineConfig?: EngineConfig };
}

interface EngineConfig {
    inlineSchema?: unknown;
    adapter?: { config?: { options?: string; connectionString?: string } };
}

export interface ClientFacts {
    schema: Schema;
    /** The model's name in the schema. */
    name: string;
    /** Undefined where the adapter's settings leave the zone to the database. */
    isInUtc?: boolean;
}

const known = /* @__PURE__ */ new WeakMap<EngineConfig, Omit<ClientFacts, 'name'>>();

/** Undefined for a version of Prisma that keeps these things elsewhere. */
export function readClient(model: object): ClientFacts | undefined {
    const { $name: name, $parent } = model as Delegate;
    const config = $parent?._engineConfig;
    if (!name || typeof config?.inlineSchema !== 'string') return undefined;
    const facts = known.get(config) ?? { schema: readSchema(config.inlineSchema), isInUtc: isInUtc(config) };
    known.set(config, facts);
    return facts.schema.models.has(name) ? { ...facts, name } : undefined;
}

function isInUtc({ adapter }: EngineConfig): boolean | undefined {
    const { options = '', connectionString = '' } = adapter?.config ?? {};
    // To node-postgres, the URL's parameter replaces the setting. To PostgreSQL, the last zone counts.
    const settings = new URLSearchParams(connectionString.split('?')[1]).get('options') ?? options;
    const zone = [...settings.matchAll(/timezone=(\S+)/gi)].at(-1)?.[1];
    return zone === undefined ? undefined : /^(Etc\/)?(UTC|GMT)$/i.test(zone);
}
