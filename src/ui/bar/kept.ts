/** A function that works out its answer for each key once. */
export function kept<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
    const made = new Map<Key, Value>();
    return key => {
        if (!made.has(key)) made.set(key, make(key));
        return made.get(key)!;
    };
}
