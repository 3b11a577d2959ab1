import { readFileSync } from 'node:fs';

/** A row of one of the page's tables, by the names of its columns. */
export type TableRow = Record<string, string>;

/** The app between two edits, and what the page says that it then shows. */
export interface Version {
    heading: string;
    /** All that the reader has pasted so far, by path. */
    files: Record<string, string>;
    posts: TableRow[];
    trials: TableRow[];
    reports: string[];
}

const BLOCK = /^## (?<heading>.+)|^```(?<language>\w*).*\n(?<code>[^]*?)^```|(?<table>(?:^\|.*\n)+)/gm;

function rowsOf(table: string): TableRow[] {
    const cellsOf = (line: string) =>
        line
            .split('|')
            .slice(1, -1)
            .map(cell => cell.trim().replaceAll('`', ''));
    const [names, , ...rows] = table.trim().split('\n').map(cellsOf);
    return rows.map(cells => Object.fromEntries(names.map((name, index) => [name, cells[index]])));
}

/** Reads the page from the top. A block of code is a whole file, whose first line gives its path. */
export function readTutorial(): { commands: string[]; versions: Version[] } {
    const commands: string[] = [];
    const versions: Version[] = [];
    let heading = '';
    let files: Version['files'] = {};

    function current(): Version {
        if (versions.at(-1)?.files !== files) {
            versions.push({ heading, files, posts: [], trials: [], reports: [] });
        }
        return versions.at(-1);
    }

    for (const { groups } of readFileSync('docs/start/tutorial.md', 'utf8').matchAll(BLOCK)) {
        const { language, code, table } = groups;
        if (groups.heading) {
            heading = groups.heading;
        } else if (table) {
            const rows = rowsOf(table);
            if ('Title' in rows[0]) current().posts.push(...rows);
            else if (heading !== 'Where next') current().trials.push(...rows);
        } else if (language === 'sh') {
            commands.push(...code.trim().split('\n'));
        } else if (language === 'text') {
            current().reports.push(code.trim());
        } else {
            const path = /^\/\/ (src\/\S+)\n/.exec(code)?.[1];
            if (!path) throw new Error(`A block under "${heading}" does not start with its file's path.`);
            files = { ...files, [path]: code };
        }
    }
    if (versions.at(-1).files !== files) throw new Error('The last edit does not say what it changes.');
    return { commands, versions };
}
