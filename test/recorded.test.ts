// Each case's `expected` is what real Jekyll wrote. `npm run record` fills it in for a new case.
import { describe, expect, test } from 'vitest';
import { caseFiles, filesOf, outcomeOf } from './recorded.js';
import { buildSite } from './sites.js';

for (const { name, suite } of caseFiles()) {
  describe(name, () => {
    test.for(suite.cases.map((recorded) => [recorded.name, recorded]))('%s', async ([, recorded]) => {
      const { output } = await buildSite(filesOf(suite, recorded));
      expect(outcomeOf(recorded, output)).toEqual(recorded.expected);
    });
  });
}
