import { assign, capture } from './assign.js';
import { caseTag } from './case.js';
import { comment, doc, inlineComment } from './comment.js';
import { decrement, increment } from './counter.js';
import { cycle } from './cycle.js';
import type { TagDefinition } from './definition.js';
import { forTag, interrupt } from './for.js';
import { conditional } from './if.js';
import { ifchanged } from './ifchanged.js';
import { echo, liquid } from './liquid.js';
import { include, render } from './partial.js';
import { raw } from './raw.js';
import { tablerow } from './tablerow.js';

export const STANDARD_TAGS: Readonly<Record<string, TagDefinition>> = {
  '#': inlineComment,
  assign,
  break: interrupt('break'),
  capture,
  case: caseTag,
  comment,
  continue: interrupt('continue'),
  cycle,
  decrement,
  doc,
  echo,
  for: forTag,
  if: conditional,
  ifchanged,
  include,
  increment,
  liquid,
  raw,
  render,
  tablerow,
  unless: conditional,
};
