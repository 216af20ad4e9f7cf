import { useState, type ReactElement } from 'react';
import { allSteps, type Lesson } from '../../../../lessons/lesson';
import { givesAnswerAway } from '../../../../lessons/slides';
import { Check } from '../../../kit/choices';
import { Dialog } from '../../../kit/Dialog';
import { Printout } from '../../../kit/Printout';
import { Progress } from '../../../kit/Progress';
import styles from './Handout.module.css';
import { closeHandout, useHandout, type PrintedPicture } from './makeHandout';

/** The width of a picture on A4 or Letter, in pixels. */
const WIDTH = 660;

function Figure({ picture, context }: PrintedPicture): ReactElement {
  const scale = WIDTH / parseFloat(picture.style.width);
  return (
    <figure className={styles.figure}>
      <div style={{ height: parseFloat(picture.style.height) * scale }}>
        <div style={{ scale }} ref={(holder) => holder?.replaceChildren(picture)} />
      </div>
      <figcaption ref={(holder) => holder?.replaceChildren(context ?? '')} />
    </figure>
  );
}

/**
 * Without answers, a question has its opening picture and a line to write on. Whatever would give the answer away is left
 * out: its notes, a slide that goes on from it, and the recap.
 */
function Sheets({ lesson }: { lesson: Lesson }): ReactElement {
  const { pages } = useHandout();
  const [withAnswers, setWithAnswers] = useState(true);
  const [withNotes, setWithNotes] = useState(true);
  const { title, summary, intro = [], recap } = lesson;
  const steps = allSteps(lesson);
  return (
    <Printout
      name="handout"
      onClose={closeHandout}
      tools={
        <>
          <Check label="With the answers" checked={withAnswers} onChange={setWithAnswers} />
          <Check label="With the notes" checked={withNotes} onChange={setWithNotes} />
        </>
      }
    >
      <h2 className={styles.title}>{title}</h2>
      <p className="muted">{summary}</p>
      {pages.map(({ answered, asked }, index) => {
        const { caption, question, answer, notes } = steps[index];
        if (!withAnswers && givesAnswerAway(steps[index], steps[index - 1])) return null;
        const open = withAnswers ? undefined : asked;
        return (
          <section key={index} className={styles.step}>
            <h3>
              {index >= intro.length && <span>{index + 1 - intro.length}</span>} {caption} {question}
            </h3>
            <Figure {...(open ?? answered)} />
            {open ? (
              <p className={styles.blank} />
            ) : (
              <p>
                <b>{answer}</b> {withNotes && notes}
              </p>
            )}
          </section>
        );
      })}
      {withAnswers && recap?.length ? (
        <section className={styles.step}>
          <h3>Recap</h3>
          <ul>
            {recap.filter(Boolean).map((point, index) => (
              <li key={index}>{point}</li>
            ))}
          </ul>
        </section>
      ) : null}
    </Printout>
  );
}

/** A lesson on paper. */
export function Handout(): ReactElement | null {
  const { lesson, drawing, pages } = useHandout();
  if (!lesson) return null;
  if (!drawing) return <Sheets lesson={lesson} />;
  const count = allSteps(lesson).length;
  return (
    <Dialog title="Drawing the handout" onClose={closeHandout}>
      <Progress
        share={pages.length / count}
        text={`${pages.length} of ${count} slides`}
        stopLabel="Cancel"
        onStop={closeHandout}
      />
    </Dialog>
  );
}
