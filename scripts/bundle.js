// Node loads a few large files much faster than many small ones, and start-up is most of a small build.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

/** Nearly every build loads these. The other dependencies load from node_modules, when a site needs them. */
const BUNDLED = ['@jridgewell/sourcemap-codec', 'character-entities-html4', 'color-name', 'js-yaml', 'markdown-it'];

/**
 * markdown-it is published with its class fields set through a helper, which makes creating a token several times
 * slower and costs a fifth of all Markdown time. Plain assignment does the same.
 */
const plainClassFields = {
  name: 'plain-class-fields',
  setup(bundler) {
    bundler.onLoad({ filter: /markdown-it\.mjs$/ }, ({ path }) => {
      const field = /_defineProperty\(\s*this,\s*(?:\/\*[\s\S]*?\*\/\s*)?"(\w+)",/g;
      return { contents: readFileSync(path, 'utf8').replace(field, 'this.$1 = (') };
    });
  },
};

const manifest = readFileSync('package.json', 'utf8');
const sources = readdirSync('src', { recursive: true }).filter((path) => path.endsWith('.ts'));
const hash = createHash('sha1').update(manifest);
for (const path of sources.sort()) hash.update(readFileSync(join('src', path)));

const { metafile } = await build({
  entryPoints: {
    index: 'src/index.ts',
    cli: 'src/cli/index.ts',
    liquid: 'src/liquid/public.ts',
    'liquid-extras': 'src/embedding/extras.ts',
    'liquid-node': 'src/embedding/node.ts',
    'markdown-worker': 'src/markdown/worker.ts',
    'sass-worker': 'src/sass/worker.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  external: Object.keys(JSON.parse(manifest).dependencies).filter((name) => !BUNDLED.includes(name)),
  plugins: [plainClassFields],
  format: 'esm',
  platform: 'node',
  target: 'node20',
  define: { SOURCE_HASH: JSON.stringify(hash.digest('hex')) },
  metafile: true,
});

for (const name of readdirSync('dist')) {
  if (name.endsWith('.js') && !metafile.outputs[`dist/${name}`]) rmSync(`dist/${name}`);
}
