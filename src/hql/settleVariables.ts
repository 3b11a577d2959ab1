import {
    Kind,
    visit,
    type ASTNode,
    type DocumentNode,
    type OperationDefinitionNode,
    type VariableDefinitionNode,
    type VariableNode,
} from 'graphql';

/** The variables that were a whole argument and are now a member of a list, with that argument. */
export type Nested = Map<VariableNode, 'where' | 'order_by'>;

interface Use {
    name: string;
    nestedIn?: 'where' | 'order_by';
    /** Whether it is a whole `where`, to which `{}` is the same as nothing. */
    isWhere: boolean;
}

/** The members of `_and` and `order_by` are never null or lists. Makes the variables fit, or says why they cannot. */
export function settleVariables(document: DocumentNode, nested: Nested): DocumentNode {
    if (!nested.size) return document;

    function usesIn(operation: OperationDefinitionNode): Use[] {
        const uses: Use[] = [];
        // A Set's loop also visits what is added on the way.
        const reached = new Set<ASTNode>([operation]);
        for (const definition of reached) {
            visit(definition, {
                VariableDefinition: () => false,
                FragmentSpread({ name }) {
                    for (const other of document.definitions) {
                        if (other.kind === Kind.FRAGMENT_DEFINITION && other.name.value === name.value)
                            reached.add(other);
                    }
                },
                Variable(node, _key, parent) {
                    const nestedIn = nested.get(node);
                    const holder = parent as ASTNode;
                    const isWhere =
                        nestedIn === 'where' ||
                        (holder.kind === Kind.ARGUMENT && holder.name.value === 'where');
                    uses.push({ name: node.name.value, nestedIn, isWhere });
                },
            });
        }
        return uses;
    }

    const definitions = document.definitions.map(node => {
        if (node.kind !== Kind.OPERATION_DEFINITION) return node;
        const uses = usesIn(node);
        return { ...node, variableDefinitions: node.variableDefinitions?.map(each => settle(each, uses)) };
    });
    return { ...document, definitions };
}

function settle(definition: VariableDefinitionNode, all: Use[]): VariableDefinitionNode {
    const { variable, type, defaultValue } = definition;
    const uses = all.filter(use => use.name === variable.name.value);
    const argument = uses.find(use => use.nestedIn)?.nestedIn;
    if (!argument) return definition;
    const refuse = (reason: string) =>
        new Error(
            `hql: $${variable.name.value} cannot be combined with flat arguments in \`${argument}\`, ${reason}`,
        );
    const isRequired = type.kind === Kind.NON_NULL_TYPE;
    if ((isRequired ? type.type : type).kind === Kind.LIST_TYPE) {
        throw refuse('since GraphQL cannot join lists. Put the whole order in the variable.');
    }
    if (isRequired || (defaultValue && defaultValue.kind !== Kind.NULL)) return definition;
    if (!uses.every(use => use.isWhere))
        throw refuse('since it may be missing. Make it required, or give it a default.');
    return { ...definition, defaultValue: { kind: Kind.OBJECT, fields: [] } };
}
