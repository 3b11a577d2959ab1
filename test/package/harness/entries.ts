import manifest from '../../../package.json' with { type: 'json' };

/** Each entry point, by the name that a user imports. */
export const entries = Object.entries(manifest.exports).flatMap(([subpath, target]) =>
    typeof target === 'string'
        ? []
        : {
              name: manifest.name + subpath.slice(1),
              declarations: target.import.replace(/\.js$/, '.d.ts'),
              isForServers: /\/translators|\/(schema|query)\//.test(target.import),
          },
);
