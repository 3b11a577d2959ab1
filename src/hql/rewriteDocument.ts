import {
    Kind,
    type DefinitionNode,
    type DocumentNode,
    type SelectionNode,
    type SelectionSetNode,
} from 'graphql';
import type { Members, Types } from '../schema/graphql/readSchema.js';
import { rewriteArguments } from './rewriteArguments.js';
import { settleVariables, type Nested } from './settleVariables.js';

export interface Context {
    types?: Types;
    exceptions: Set<string>;
}

/** A copy of the document in which every field's flat arguments are nested. */
export function rewriteDocument(document: DocumentNode, context: Context): DocumentNode {
    const { types } = context;
    const nested: Nested = new Map();

    const rewriteSet = (set: SelectionSetNode, parent?: Members): SelectionSetNode => ({
        ...set,
        selections: set.selections.map(selection => rewriteSelection(selection, parent)),
    });

    function rewriteSelection(node: SelectionNode, parent?: Members): SelectionNode {
        if (node.kind === Kind.FRAGMENT_SPREAD) return node;
        if (node.kind === Kind.INLINE_FRAGMENT) {
            const type = node.typeCondition ? types?.[node.typeCondition.name.value] : parent;
            return { ...node, selectionSet: rewriteSet(node.selectionSet, type) };
        }
        const member = parent?.[node.name.value];
        return {
            ...node,
            arguments: rewriteArguments(node, member?.args, context, nested),
            selectionSet: node.selectionSet && rewriteSet(node.selectionSet, member && types?.[member.named]),
        };
    }

    function rewriteDefinition(node: DefinitionNode): DefinitionNode {
        if (node.kind !== Kind.OPERATION_DEFINITION && node.kind !== Kind.FRAGMENT_DEFINITION) return node;
        const type = 'operation' in node ? `@${node.operation}` : node.typeCondition.name.value;
        return { ...node, selectionSet: rewriteSet(node.selectionSet, types?.[type]) };
    }

    return settleVariables({ ...document, definitions: document.definitions.map(rewriteDefinition) }, nested);
}
