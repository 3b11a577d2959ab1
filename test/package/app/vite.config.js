import { readFileSync } from 'node:fs';

const icons = JSON.parse(readFileSync('node_modules/@mui/icons-material/package.json', 'utf8'));

// Without `exports`, MUI's icons resolve to CommonJS, whose default export Vite 8 does not unwrap for react-admin.
const alias = icons.exports
    ? []
    : [{ find: /^@mui\/icons-material\/(.*)/, replacement: '@mui/icons-material/esm/$1' }];

export default ({ mode }) => ({
    base: './',
    resolve: { alias },
    // In development graphql 15 tells its classes apart by name, which minifying makes alike.
    build: { outDir: `dist/${mode}`, minify: mode === 'production' },
});
