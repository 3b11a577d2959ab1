import { Kind, parse, print, Source, type DocumentNode, type Location } from 'graphql';
import { readSchema, type SchemaSource } from '../schema/graphql/readSchema.js';
import { rewriteDocument } from './rewriteDocument.js';

/**
 * How `createHql` tells a real argument, such as `sort_order`, from a flat one.
 *
 * @example
 * const options: HqlOptions = { except: ['sort_order', 'users.logged_in'] };
 */
export interface HqlOptions {
    /** A `GraphQLSchema` or an introspection result. It also gives the spelling of `order_by` and its values. */
    schema?: SchemaSource;
    /** Arguments to leave alone: `sort_order` on any field, or `users.logged_in` on one. */
    except?: readonly string[];
}

type Tag = (literals: string | readonly string[], ...values: unknown[]) => DocumentNode;

/** What each document was written as. A fragment is rewritten again with the operation that defines its variables. */
const written = /* @__PURE__ */ new WeakMap<object, string>();

function textOf(value: unknown): string {
    const document = value as DocumentNode | undefined;
    if (document?.kind !== Kind.DOCUMENT) return String(value);
    return `${written.get(document) ?? document.loc?.source.body ?? print(document)}\n`;
}

/** A fragment that two others interpolate arrives twice. */
function withoutRepeats(document: DocumentNode): DocumentNode {
    const keyed = document.definitions.map(
        node => [node.kind === Kind.FRAGMENT_DEFINITION ? print(node) : node, node] as const,
    );
    return { ...document, definitions: [...new Map(keyed).values()] };
}

/**
 * Makes an `hql` tag that leaves alone the real arguments that only look suffixed.
 *
 * @example
 * const hql = createHql({ except: ['sort_order'] });
 */
export function createHql({ schema, except = [] }: HqlOptions = {}): Tag {
    const types = schema && readSchema(schema);
    const exceptions = new Set(except);
    // By exact text. graphql-tag's key ignores spaces and commas even inside strings.
    const documents = new Map<string, DocumentNode>();
    return (literals, ...values) => {
        const text = [literals]
            .flat()
            .reduce((all, literal, index) => all + textOf(values[index - 1]) + literal);
        let document = documents.get(text);
        if (!document) {
            const rewritten = rewriteDocument(withoutRepeats(parse(text, { noLocation: true })), {
                types,
                exceptions,
            });
            const body = print(rewritten);
            // This is what graphql-tag reads when the document is interpolated into one of its own.
            const loc = { start: 0, end: body.length, source: new Source(body) } as Location;
            document = { ...rewritten, loc };
            documents.set(text, document);
            written.set(document, text);
        }
        return document;
    };
}

/**
 * Like graphql-tag's `gql`, but Hasura's `where` and `order_by` can be written as flat arguments.
 *
 * @example
 * hql`{ product(price_gte: 22, name_ord: asc) { id } }`;
 * // { product(where: { price: { _gte: 22 } }, order_by: [{ name: asc }]) { id } }
 */
export const hql: Tag = /* @__PURE__ */ createHql();
