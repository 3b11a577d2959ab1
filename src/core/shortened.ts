/** A text cut short for a message or a chip, and never in the middle of a character. */
export const shortened = (text: string, most = 60): string =>
    text.length > most ? `${text.slice(0, most).replace(/\p{Cs}$/u, '')}…` : text;
