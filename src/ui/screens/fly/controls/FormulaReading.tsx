import { useMemo, type ReactElement } from 'react';
import { toTex } from '../../../../problems/formula/tex';
import type { Tree } from '../../../../problems/formula/tree';
import { Tex } from '../../../kit/Tex';
import { useAfter } from '../../../kit/useAfter';
import styles from './formula.module.css';

/** The first typesetting is slow, and must not hold up the new function's picture. */
const PICTURE_FIRST_MS = 200;

export function Typeset({ tree }: { tree: Tree }): ReactElement {
  const isDue = useAfter(PICTURE_FIRST_MS);
  const tex = useMemo(() => isDue && `f = ${toTex(tree)}`, [isDue, tree]);
  return (
    <div
      className={styles.typeset}
      tabIndex={0}
      role="group"
      aria-busy={!isDue}
      aria-label="The formula as it was understood"
      // The arrow keys scroll it, instead of stepping the flight.
      onKeyDown={(event) => /Arrow|Home|End/.test(event.key) && event.stopPropagation()}
    >
      {tex && <Tex>{tex}</Tex>}
    </div>
  );
}

/** The most characters shown on each side of an error. */
const CONTEXT = 40;

/** The line that holds an error, with the word at fault marked. A long line is cut between words, with an ellipsis. */
export function Excerpt({ text, position }: { text: string; position: number }): ReactElement {
  const before = text.slice(0, position).split('\n').at(-1)!.trimStart();
  const [, word, after] = /^([\p{L}\d_]+|.?)(.*)/u.exec(text.slice(position))!;
  return (
    <code className={styles.excerpt}>
      {before.length > CONTEXT ? `…${before.slice(-CONTEXT).replace(/^[\w.]+/, '')}` : before}
      <mark>{word || ' '}</mark>
      {after.length > CONTEXT ? `${after.slice(0, CONTEXT).replace(/[\w.]+$/, '')}…` : after}
    </code>
  );
}
