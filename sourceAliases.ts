import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const { name, exports } = JSON.parse(readFileSync(new URL('./package.json', import.meta.url), 'utf8')) as {
    name: string;
    exports: Record<string, string | { import: string }>;
};

/** Lets tests and stories import the package by its published names, and get its source. */
export const sourceAliases = Object.entries(exports).flatMap(([subpath, target]) =>
    typeof target === 'string'
        ? []
        : {
              find: new RegExp(`^${name}${subpath.slice(1)}$`),
              replacement: fileURLToPath(
                  new URL(target.import.replace('dist/esm/', '').replace(/\.js$/, '.ts'), import.meta.url),
              ),
          },
);
