type Part = Record<string, unknown>;

/** One object where no two parts share a key, as a person would write it. Else the parts, under `and`. */
export function mergeParts(and: string, parts: Part[]): Part {
    const entries = parts.flatMap(part => Object.entries(part));
    const merged = Object.fromEntries(entries);
    return Object.keys(merged).length === entries.length ? merged : { [and]: parts };
}
