import { Printer, X } from 'lucide-react';
import { useState, type CSSProperties, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import type { Lesson } from '../../../../lessons/lesson';
import { Button, IconButton } from '../../../kit/buttons';
import { Check } from '../../../kit/choices';
import { PALETTES } from '../../../kit/palette';
import { closeHandout, useHandout } from './makeHandout';
import './handout.css';

/** The room for a picture on A4 or Letter, in pixels. Two steps fill a page. */
const [WIDTH, HEIGHT] = [660, 290];

const PAPER_COLOURS = Object.fromEntries(
  Object.entries(PALETTES.light).map(([name, colour]) => [`--${name}`, colour]),
) as CSSProperties;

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
  const { title, summary, steps, recap } = lesson;
  const ready = pictures.length === steps.length;
  return (
    <dialog
      className="lesson-handout"
      aria-label="Handout"
      style={PAPER_COLOURS}
      ref={(dialog) => void (dialog && !dialog.open && dialog.showModal())}
      onClose={closeHandout}
    >
      <div className="actions handout-tools">
        <Button kind="primary" icon={Printer} disabled={!ready} onClick={() => print()}>
          Print
        </Button>
        <Check label="With the notes" checked={withNotes} onChange={setWithNotes} />
        <span role="status" className="muted last">
          {!ready && `Drawing step ${pictures.length + 1} of ${steps.length}…`}
        </span>
        <IconButton label="Close the handout" icon={X} onClick={closeHandout} />
      </div>
      <article>
        <h2>{title}</h2>
        <p className="muted">{summary}</p>
        {pictures.map((picture, index) => {
          const { caption, question, answer, notes } = steps[index];
          return (
            <section key={index}>
              <h3>
                <span>{index + 1}</span> {caption} {question}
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
              {recap.map((point, index) => (
                <li key={index}>{point}</li>
              ))}
            </ul>
          </section>
        ) : null}
      </article>
    </dialog>
  );
}

/** A lesson on paper. It stands outside the app's root, which is left out of the print. */
export function Handout(): ReactElement | null {
  const { lesson, pictures } = useHandout();
  return lesson ? createPortal(<Sheets lesson={lesson} pictures={pictures} />, document.body) : null;
}
