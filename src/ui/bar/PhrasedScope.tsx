import { useMemo, type ReactElement, type ReactNode } from 'react';
import { labelOf } from '../config/operators.js';
import { useText } from '../i18n/useText.js';
import { ScopeContext, useScope, type Scope } from '../scope/useScope.js';

const PHRASES = { eq: 'phrases.is', neq: 'phrases.is_not' } as const;

/** Of a picked value the bar says "State is Paid", where a row of the form has "Equals". */
export const phrasedLabel =
    (scope: Scope, text: ReturnType<typeof useText>): Scope['operatorLabel'] =>
    (definition, operator) => {
        const { value, label = labelOf(definition, value) } = operator;
        const isPlain = definition.built?.picker && !definition.array && label === labelOf(definition, value);
        return isPlain && (value === 'eq' || value === 'neq')
            ? text(PHRASES[value])
            : scope.operatorLabel(definition, operator);
    };

/** Has the descriptions inside it worded that way. */
export function PhrasedScope({ children }: { children: ReactNode }): ReactElement {
    const scope = useScope();
    const text = useText();
    const phrased = useMemo(() => ({ ...scope, operatorLabel: phrasedLabel(scope, text) }), [scope, text]);
    return <ScopeContext.Provider value={phrased}>{children}</ScopeContext.Provider>;
}
