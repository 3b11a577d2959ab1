const MOST_CHARACTERS = 60;
const MOST_EXAMPLES = 5;

/** The edits that make one text of the other. Swapping two neighbours is one. */
function distance(first: string, second: string): number {
    const rows = [Array.from({ length: second.length + 1 }, (_, column) => column)];
    for (let row = 1; row <= first.length; row++) {
        const cells = [row];
        for (let column = 1; column <= second.length; column++) {
            const replaced = rows[row - 1][column - 1] + Number(first[row - 1] !== second[column - 1]);
            const isSwap =
                row > 1 && first[row - 1] === second[column - 2] && first[row - 2] === second[column - 1];
            const swapped = isSwap ? rows[row - 2][column - 2] + 1 : Infinity;
            cells.push(Math.min(replaced, swapped, cells[column - 1] + 1, rows[row - 1][column] + 1));
        }
        rows.push(cells);
    }
    return rows[first.length][second.length];
}

/** The name that was most likely meant: one that is a few slips away, or else one that has the text as a part. */
export function nearest(typed: string, names: readonly string[]): string | undefined {
    if (typed.length > MOST_CHARACTERS) return undefined;
    const text = typed.toLowerCase();
    let best: string | undefined;
    let fewest = Math.floor(text.length / 3) + 2;
    for (const name of names) {
        if (Math.abs(name.length - text.length) >= fewest) continue;
        const edits = distance(text, name.toLowerCase());
        if (edits < fewest && edits < text.length) [best, fewest] = [name, edits];
    }
    return best ?? (text.length > 2 ? names.find(name => name.toLowerCase().includes(text)) : undefined);
}

/** The first few, for a message. */
export const examplesOf = (names: readonly string[]): string => names.slice(0, MOST_EXAMPLES).join(', ');
