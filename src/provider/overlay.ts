const STANDARD_METHODS = ['getOne', 'getMany', 'create', 'update', 'updateMany', 'delete', 'deleteMany'];

/**
 * A data provider with the members of `own` in front of those of `base`. Copying `base` would lose the methods of a
 * Proxy or a class. Yet the result must survive being spread, which is what `withLifecycleCallbacks` does to it.
 * `onCall` hears of each call that goes to `base`.
 */
export function overlay<Base extends object, Own extends object>(
    base: Base,
    own: Own,
    onCall: (name: string | symbol, result: unknown) => void = () => {},
): Base & Own {
    function forward(name: string | symbol): unknown {
        const value: unknown = Reflect.get(base, name);
        if (typeof value !== 'function') return value;
        return (...args: unknown[]): unknown => {
            const result: unknown = Reflect.apply(value, base, args);
            onCall(name, result);
            return result;
        };
    }

    const names = [...STANDARD_METHODS, 'supportAbortSignal', ...Object.keys(base)];
    const copied = names.map(name => [name, forward(name)]).filter(([, value]) => value !== undefined);
    return new Proxy({ ...Object.fromEntries(copied), ...own } as Base & Own, {
        // A Proxy provider even has a `then`, with which it could not be returned from an async function.
        get: (target, name) =>
            Object.hasOwn(target, name) || name === 'then' ? Reflect.get(target, name) : forward(name),
        has: (target, name) => name in target || name in base,
    });
}
