/** A field of a model, as schema.prisma declares it. */
export interface SchemaField {
    /** A scalar such as `Int`, an enum or a model. */
    type: string;
    isList: boolean;
    isOptional: boolean;
    /** What follows `@db.`, such as `Char(5)`. */
    native?: string;
}

export interface Schema {
    isPostgres: boolean;
    models: Map<string, Map<string, SchemaField>>;
    enums: Map<string, string[]>;
}

const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g;
const BLOCK = /^\s*(model|view|enum)\s+(\S+?)\s*\{([^}]*)\}/gm;
const FIELD = /^\s*([^\s@]+)\s+([^\s@[?(]+)(\[\])?(\?)?(.*)/;
// The datasource need not be named `db`, and no other attribute has a dot.
const NATIVE = /(?<!@)@\w+\.(\w+(?:\(.*?\))?)/;

/** Reads the text of a schema. Prisma 7's own data model omits lists, optional fields, native types and enums. */
export function readSchema(source: string): Schema {
    const text = source.replace(STRING_OR_COMMENT, found => (/^"postgres(ql)?"$/.test(found) ? found : ''));
    const schema: Schema = {
        isPostgres: /provider\s*=\s*"postgres/.test(text),
        models: new Map(),
        enums: new Map(),
    };
    for (const [, kind, name, body] of text.matchAll(BLOCK)) {
        const lines = body.split('\n').filter(line => !/^\s*(@|$)/.test(line));
        if (kind === 'enum')
            schema.enums.set(
                name,
                lines.map(line => line.trim().split(/[\s@]/)[0]),
            );
        else schema.models.set(name, new Map(lines.flatMap(readField)));
    }
    return schema;
}

function readField(line: string): [string, SchemaField][] {
    const [, name, type, list, optional, attributes] = FIELD.exec(line) ?? [];
    // The client has neither of these.
    if (!name || type === 'Unsupported' || /@ignore\b/.test(attributes)) return [];
    return [[name, { type, isList: !!list, isOptional: !!optional, native: NATIVE.exec(attributes)?.[1] }]];
}
