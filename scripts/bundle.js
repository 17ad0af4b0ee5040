// Node loads a few large files much faster than many small ones, and start-up is most of a small build.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const sources = readdirSync('src', { recursive: true }).filter((path) => path.endsWith('.ts'));
const hash = createHash('sha1').update(readFileSync('package.json'));
for (const path of sources.sort()) hash.update(readFileSync(join('src', path)));

const { metafile } = await build({
  entryPoints: {
    index: 'src/index.ts',
    cli: 'src/cli/index.ts',
    liquid: 'src/liquid/public.ts',
    'sass-worker': 'src/sass/worker.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20',
  define: { SOURCE_HASH: JSON.stringify(hash.digest('hex')) },
  metafile: true,
});

for (const name of readdirSync('dist')) {
  if (name.endsWith('.js') && !metafile.outputs[`dist/${name}`]) rmSync(`dist/${name}`);
}
