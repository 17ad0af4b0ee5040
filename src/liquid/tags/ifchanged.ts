import type { TagDefinition } from './definition.js';

export const ifchanged: TagDefinition = {
  isBlock: true,
  parse(tag, parser) {
    const body = parser.parseBody(tag);
    const render = body.compile();
    return {
      isBlank: body.isBlank,
      render(context) {
        const output = render(context);
        if (context.tagState.get('ifchanged') === output) return '';
        context.tagState.set('ifchanged', output);
        return output;
      },
    };
  },
};
