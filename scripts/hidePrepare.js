// An install from git needs `prepare`, to build. A tarball is built already, yet npm would warn its users of the
// script. So the script has another name while `npm pack` or `npm publish` reads package.json.
import { readFileSync, writeFileSync } from 'node:fs';

const SHOWN = '"prepare":';
const HIDDEN = '"prepare:git":';

const manifest = readFileSync('package.json', 'utf8');
const isUndoing = process.argv.includes('--undo');
writeFileSync('package.json', isUndoing ? manifest.replace(HIDDEN, SHOWN) : manifest.replace(SHOWN, HIDDEN));
