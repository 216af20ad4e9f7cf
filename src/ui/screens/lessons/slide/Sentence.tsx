import { Fragment, type ReactElement } from 'react';
import type { Step } from '../../../../lessons/lesson';

/** The most characters that two lines hold at full size on a 4:3 screen, and that four hold in smaller type. */
const [FULL_SIZE, SMALLER] = [150, 330];

/** Lines break between sentences where they can, and never round an equals sign. */
const phrased = (text: string): ReactElement[] =>
  text
    .replaceAll(' = ', '\u00a0=\u00a0')
    .split(/(?<=[.?!:]) /)
    .map((part, index) => (
      <Fragment key={index}>
        {index > 0 && ' '}
        <span>{part}</span>
      </Fragment>
    ));

/** Sized and spaced for the longest of the step's words, so that the picture does not jump when the answer comes. */
export function Sentence({ step, answered }: { step: Step; answered: boolean }): ReactElement {
  const { caption, question = '', answer = '' } = step;
  const length = Math.max(caption.length + question.length, answer.length);
  const fit = length <= FULL_SIZE ? '' : length <= SMALLER ? 'long' : 'longest';
  const [lead, sentence] = answered && answer ? ['', answer] : question ? [caption, question] : ['', caption];
  return (
    <div className={`lesson-words ${fit} ${question || answer ? 'two-lines' : ''}`} aria-live="polite">
      {lead && <p className="lead">{lead}</p>}
      <p className={sentence === question ? 'says ask' : 'says'}>{fit ? sentence : phrased(sentence)}</p>
    </div>
  );
}
