// Rendering speed of lsg/liquid beside LiquidJS, on Golden Liquid's benchmark fixtures.
// usage: npm run bench:liquid -- FOLDER    (benchmark_fixtures, from github.com/jg-rp/golden-liquid)
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Liquid as LiquidJs } from 'liquidjs';
import { Liquid } from 'lsg/liquid';
import { median } from './measure.js';

/** Microseconds for one call: the median of five rounds, after one to warm up. */
function speedOf(render) {
  const round = () => {
    const start = performance.now();
    let calls = 0;
    // Measuring the length in bytes makes V8 join the string's pieces.
    for (; performance.now() - start < 200; calls++) Buffer.byteLength(render());
    return ((performance.now() - start) * 1000) / calls;
  };
  return median(Array.from({ length: 6 }, round).slice(1));
}

/** A fixture prints the current year. */
const withoutYear = (text) => text.replace(/&copy; \d{4}/g, '').trimEnd();

const [fixtures] = process.argv.slice(2);
if (!fixtures) throw new Error("name the folder of Golden Liquid's benchmark fixtures");
const ratios = readdirSync(fixtures).map((name) => {
  const read = (...path) => readFileSync(join(fixtures, name, ...path), 'utf8');
  const templates = Object.fromEntries(
    readdirSync(join(fixtures, name, 'templates')).map((file) => [file, read('templates', file)]),
  );
  const data = JSON.parse(read('data.json'));

  const ours = new Liquid({ fileSystem: { read: (file) => templates[file] } }).parse(templates['index.liquid']);
  if (withoutYear(ours.render(data)) !== withoutYear(read('expected_result.txt')))
    throw new Error(`${name} is rendered wrongly`);
  const peer = new LiquidJs({ templates, cache: true });
  const theirs = peer.parse(templates['index.liquid']);

  const [ourTime, theirTime] = [speedOf(() => ours.render(data)), speedOf(() => peer.renderSync(theirs, { ...data }))];
  console.log(
    `${name}: lsg ${ourTime.toFixed(1)} µs, LiquidJS ${theirTime.toFixed(1)} µs, ${(theirTime / ourTime).toFixed(1)} times`,
  );
  return theirTime / ourTime;
});
console.log(
  `geometric mean: ${(ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length)).toFixed(1)} times as fast`,
);
