import { createContext, useContext, useMemo } from 'react';
import { useResourceDefinitions, useTranslate } from 'react-admin';
import { useIntlLocale, useText, useTextOf, type Text } from '../i18n/useText.js';
import { useScope, type Scope } from '../scope/useScope.js';
import type { Naming } from './choices.js';
import { english } from './english.js';
import { indexFields, type FieldIndex } from './fieldIndex.js';

export const useBarText = (): Text<typeof english> => useTextOf(english);

/** What typed text is read against: the fields on offer, and the user's language. */
export interface Setting {
    scope: Scope;
    index: FieldIndex;
    naming: Naming;
    locale: string;
    text: Text<typeof english>;
    formText: ReturnType<typeof useText>;
}

export const SettingContext = createContext<Setting | undefined>(undefined);

export const useSetting = (): Setting => useContext(SettingContext)!;

/** For the component that provides it, so that all inside share one index. */
export function useNewSetting(): Setting {
    const scope = useScope();
    const locale = useIntlLocale();
    const text = useBarText();
    const formText = useText();
    const translate = useTranslate();
    const resources = useResourceDefinitions();
    return useMemo(() => {
        const naming: Naming = {
            translate: name => translate(name, { _: name }),
            representationOf: resource => resources[resource]?.recordRepresentation,
        };
        const index = indexFields(scope, naming, [formText('yes'), formText('no')]);
        return { scope, index, naming, locale, text, formText };
    }, [formText, locale, resources, scope, text, translate]);
}
