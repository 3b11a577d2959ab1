/** `{ [name]: value }`, which V8 builds several times slower once it has seen many names. */
export function entry<Value>(name: string, value: Value): Record<string, Value> {
    const object: Record<string, Value> = {};
    object[name] = value;
    return object;
}
