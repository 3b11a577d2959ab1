import type { Field } from './fields.js';

/**
 * A `fields` option that describes each name when it is first asked for. Relations can be cyclic, so the paths of a
 * schema have no end and cannot be listed. `names` are those that it lists all the same.
 */
export function lazyFields(
    names: string[],
    describe: (name: string) => Field | undefined,
): Record<string, Field> {
    const described = new Map<string, Field | undefined>();

    function fieldAt(name: string | symbol): Field | undefined {
        if (typeof name !== 'string') return undefined;
        if (!described.has(name)) described.set(name, describe(name));
        return described.get(name);
    }

    return new Proxy(
        {},
        {
            get: (_target, name) => fieldAt(name),
            getOwnPropertyDescriptor: (_target, name) =>
                fieldAt(name) ? { enumerable: true, configurable: true } : undefined,
            ownKeys: () => names,
        },
    );
}
