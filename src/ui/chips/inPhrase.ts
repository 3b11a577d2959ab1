/** An operator's label as it stands in the middle of a phrase. */
export const inPhrase = (label: string, locale: string): string =>
    label.replace(/^./, first => first.toLocaleLowerCase(locale));
