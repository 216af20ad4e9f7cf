import { Fragment, type ReactElement } from 'react';
import type { Step } from '../../../../lessons/lesson';
import styles from './Sentence.module.css';

/** The most characters that two lines hold at full size on a 4:3 screen, and that four hold in smaller type. */
const [FULL_SIZE, SMALLER] = [190, 330];

/** Lines break between sentences where they can, and never round an equals sign. */
const phrased = (text: string): ReactElement[] =>
  text
    .replaceAll(' = ', '\u00a0=\u00a0')
    .replace(/([.?!:]) /g, '$1\0')
    .split('\0')
    .map((part, index) => (
      <Fragment key={index}>
        {index > 0 && ' '}
        <span>{part}</span>
      </Fragment>
    ));

interface Props {
  step: Step;
  answered: boolean;
  size: 'small' | 'usual' | 'large';
}

/** The caption over the question, then the question over the answer. Both pairs take up room, so the picture never moves. */
export function Sentence({ step, answered, size }: Props): ReactElement {
  const { caption, question = '', answer = '' } = step;
  const pairs = [question ? [caption, question] : ['', caption]];
  if (answer) pairs.push([question || caption, answer]);
  const length = Math.max(...pairs.map((pair) => pair.join('').length));
  const fit = length <= FULL_SIZE ? '' : length <= SMALLER ? styles.long : styles.longest;
  const shown = answered ? pairs.length - 1 : 0;
  return (
    <div className={`lesson-words ${styles.words} ${styles[size] ?? ''} ${fit}`} aria-live="polite">
      {pairs.map(([lead, sentence], index) => (
        <div key={index} aria-hidden={index !== shown}>
          {lead && <p className={styles.lead}>{lead}</p>}
          <p className={sentence === question ? styles.question : styles.statement}>
            {fit ? sentence : phrased(sentence)}
          </p>
        </div>
      ))}
    </div>
  );
}
