import { useState, type ReactElement } from 'react';
import type { Lesson } from '../../../../lessons/lesson';
import { Check } from '../../../kit/choices';
import { Printout } from '../../../kit/Printout';
import { closeHandout, useHandout } from './makeHandout';
import './handout.css';

/** The room for a picture on A4 or Letter, in pixels. Two steps fill a page. */
const [WIDTH, HEIGHT] = [660, 290];

function Picture({ picture }: { picture: HTMLElement }): ReactElement {
  const [width, height] = [parseFloat(picture.style.width), parseFloat(picture.style.height)];
  const scale = Math.min(WIDTH / width, HEIGHT / height);
  return (
    <div className="handout-picture" style={{ width: width * scale, height: height * scale }}>
      <div className="slide" style={{ scale }} ref={(holder) => holder?.replaceChildren(picture)} />
    </div>
  );
}

function Sheets({ lesson, pictures }: { lesson: Lesson; pictures: HTMLElement[] }): ReactElement {
  const [withNotes, setWithNotes] = useState(true);
  const { title, summary, intro = [], recap } = lesson;
  const steps = [...intro, ...lesson.steps];
  const ready = pictures.length === steps.length;
  return (
    <Printout
      name="handout"
      className="lesson-handout"
      ready={ready}
      onClose={closeHandout}
      tools={
        <>
          <Check label="With the notes" checked={withNotes} onChange={setWithNotes} />
          <span role="status" className="muted">
            {!ready && `Drawing step ${pictures.length + 1} of ${steps.length}…`}
          </span>
        </>
      }
    >
      <h2>{title}</h2>
      <p className="muted">{summary}</p>
      {pictures.map((picture, index) => {
        const { caption, question, answer, notes } = steps[index];
        return (
          <section key={index}>
            <h3>
              {index >= intro.length && <span>{index + 1 - intro.length}</span>} {caption} {question}
            </h3>
            <Picture picture={picture} />
            <p>
              <b>{answer}</b> {withNotes && notes}
            </p>
          </section>
        );
      })}
      {ready && recap?.length ? (
        <section>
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
  const { lesson, pictures } = useHandout();
  return lesson ? <Sheets lesson={lesson} pictures={pictures} /> : null;
}
