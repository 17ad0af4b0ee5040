// The CSS that a stylesheet gives, first nested as it was written, and then flat.
import type { RuleSelectors } from '../selectors/extensions.js';
import { isShown } from '../selectors/selector.js';
import type { Place } from '../syntax/tree.js';

export interface Rule {
  readonly kind: 'rule';
  readonly selectors: RuleSelectors;
  readonly children: CssNode[];
  readonly place: Place;
  /** How many rules with declarations it was nested in. The `nested` style indents by that. */
  readonly depth?: number;
}

/** An at-rule with a body, or one step of `@keyframes`. */
export interface Block {
  readonly kind: 'media' | 'supports' | 'block';
  readonly heading: string;
  readonly children: CssNode[];
  readonly place: Place;
  readonly depth?: number;
}

export type CssNode =
  | Rule
  | Block
  /** `text` is all that follows the colon. */
  | { readonly kind: 'declaration'; readonly name: string; readonly text: string; readonly place: Place }
  | { readonly kind: 'comment' | 'import' | 'directive'; readonly text: string };

export function hasChildren(node: CssNode): node is Rule | Block {
  return 'children' in node;
}

/** A rule's declarations all come before the rules inside it, wherever they were written. */
function flattenRule(rule: Rule, depth: number, into: CssNode[]): void {
  const own = rule.children.filter((child) => !hasChildren(child));
  if (own.length > 0 && rule.selectors.list.some(isShown)) into.push({ ...rule, children: own, depth });
  flatten(rule.children.filter(hasChildren), depth + Number(own.length > 0), into);
}

/** A query inside another has been merged with it, so it is lifted out, and splits the outer one in two. */
function flattenMedia(media: Block, depth: number, into: CssNode[]): void {
  let open: Block | undefined;
  for (const child of flatten(media.children)) {
    if (child.kind === 'media') {
      into.push({ ...child, depth: depth + (child.depth ?? 0) });
      open = undefined;
    } else if (open) {
      open.children.push(child);
    } else {
      open = { ...media, children: [child], depth };
      into.push(open);
    }
  }
}

/** Leaves out the rules and queries that would be empty. */
export function flatten(nodes: readonly CssNode[], depth = 0, into: CssNode[] = []): CssNode[] {
  for (const node of nodes) {
    if (!hasChildren(node)) into.push(node);
    else if (node.kind === 'rule') flattenRule(node, depth, into);
    else if (node.kind === 'media') flattenMedia(node, depth, into);
    else {
      const children = flatten(node.children);
      // An at-rule such as `@layer a {}` means something even when it is empty.
      const staysWhenEmpty = node.kind === 'block' && node.heading.startsWith('@');
      if (children.length > 0 || staysWhenEmpty) into.push({ ...node, children, depth });
    }
  }
  return into;
}
