import type { ReactElement, ReactNode } from 'react';
import type { Quantifier } from '../../core/syntax/entries.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import { WithinContext } from '../related/useWithin.js';
import { inPhrase } from './inPhrase.js';

/** Holds the place of the conditions in a message, since not every language has them last. */
const PLACE = '\uE000';

interface RelatedPhraseProps {
    relation: string;
    /** The relation's label. */
    name: string;
    quantifier: Quantifier;
    /** What the related rows have to meet, if anything. */
    conditions?: ReactNode;
    /** Among other conditions, brackets say where its own end. */
    isNested?: boolean;
}

/** "Lines: at least one where Language equals French", or "Lines: none". */
export function RelatedPhrase(props: RelatedPhraseProps): ReactElement {
    const { relation, name, quantifier, conditions, isNested } = props;
    const text = useText();
    const locale = useIntlLocale();
    const [before, after] = conditions
        ? text(`related.${quantifier}_where`, { conditions: PLACE }).split(PLACE)
        : [inPhrase(text(`related.${quantifier}`), locale)];
    const phrase = (
        <>
            <b dir="auto">{name}</b>
            {text('chips.colon')}
            {before}
            <WithinContext.Provider value={relation}>{conditions}</WithinContext.Provider>
            {after}
        </>
    );
    return isNested && conditions ? <>({phrase})</> : phrase;
}
