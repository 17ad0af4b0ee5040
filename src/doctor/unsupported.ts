// What a Jekyll site may ask for, and lsg lacks. Missing plugins are warned of by every build.
import type { SiteInMemory } from '../build/index.js';
import type { Problem } from '../problems/index.js';
import { isTruthy } from '../values/index.js';

const KRAMDOWN_OPTIONS: readonly string[] = ['html_to_native', 'transliterated_header_ids'];

export function unsupportedSettings({ config, origins, outputs }: SiteInMemory): Problem[] {
  const problems: Problem[] = [];
  if (config.flag('lsi')) {
    problems.push({ ...config.placeOf('lsi'), message: 'lsg has no lsi, so related posts are the most recent ones' });
  }
  for (const option of KRAMDOWN_OPTIONS.filter((name) => isTruthy(config.section('kramdown').get(name)))) {
    problems.push({ ...config.placeOf('kramdown'), message: `lsg ignores the kramdown option ${option}` });
  }
  for (const [path, file] of origins) {
    if (path.endsWith('.coffee') && typeof outputs.get(path) === 'string') {
      problems.push({ file, message: 'lsg does not compile CoffeeScript' });
    }
  }
  return problems;
}
