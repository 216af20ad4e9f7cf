import { ArrowDown, ArrowUp, Download, FolderOpen, Link, Play, Plus, Trash2, Undo2 } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import { clamp } from '../../../../problems/clamp';
import { allSteps, type Lesson, type Step } from '../../../../lessons/lesson';
import { writeLesson } from '../../../../lessons/lessonFile';
import { readStrictLink } from '../../../../scenario/readLink';
import { showProblem, titlesOf } from '../../../../scenario/titles';
import { PAPER_NAMES } from '../../../../scenario/viewKeys/lab';
import { openDialog } from '../../../../state/dialogs';
import { addStep, replaceDraft, setDraft, stepOnScreen, useDraft } from '../../../../state/draft';
import { openLessonFile, startOwnLesson } from '../../../../state/lesson';
import { Button, IconButton } from '../../../kit/buttons';
import { Check } from '../../../kit/choices';
import { download } from '../../../kit/download';
import { StepWords } from './StepWords';
import styles from './editor.module.css';

function describeStep({ link }: Step): string {
  const { scenario, view } = readStrictLink(link);
  const subject = `${showProblem(scenario[0])}: ${titlesOf(scenario).join(' | ')}`;
  return view.screen === 'lab' ? `Lab, ${view.paper ? PAPER_NAMES[view.paper] : subject}` : subject;
}

function StepRow({ lesson, index }: { lesson: Lesson; index: number }): ReactElement {
  const { intro = [] } = lesson;
  const slides = allSteps(lesson);
  const step = slides[index];
  const inIntro = index < intro.length;
  const number = inIntro ? index + 1 : index + 1 - intro.length;
  const name = `${inIntro ? 'intro' : 'step'} ${number}`;
  /** The first `count` of them are the intro, which cannot take the last step. */
  const withSlides = (all: Step[], count = intro.length): Lesson => {
    const split = clamp(count, 0, all.length - 1);
    return { ...lesson, intro: split ? all.slice(0, split) : undefined, steps: all.slice(split) };
  };
  const moveButton = (way: string, icon: typeof ArrowUp, to: number): ReactElement => (
    <IconButton
      label={`Move ${name} ${way}`}
      icon={icon}
      disabled={!slides[to]}
      onClick={() => setDraft(withSlides(slides.with(index, slides[to]).with(to, step)))}
    />
  );
  return (
    <li>
      <div className="card-head">
        <b>{inIntro ? 'Intro' : number}</b>
        <span className="muted clipped">{describeStep(step)}</span>
        <IconButton
          className="last"
          label={`Show ${name}`}
          icon={Play}
          onClick={() => startOwnLesson(lesson, { step: number, slide: inIntro ? 'intro' : null })}
        />
        {moveButton('up', ArrowUp, index - 1)}
        {moveButton('down', ArrowDown, index + 1)}
        <IconButton
          label={`Remove ${name}`}
          icon={Trash2}
          onClick={() => replaceDraft(withSlides(slides.toSpliced(index, 1), intro.length - Number(inIntro)))}
        />
      </div>
      <StepWords
        step={step}
        of={name}
        onChange={(patch) => setDraft(withSlides(slides.with(index, { ...step, ...patch })))}
      >
        {index <= intro.length && index < slides.length - 1 && (
          <Check
            label="An intro slide, without a step number"
            checked={inIntro}
            onChange={(on) => setDraft(withSlides(slides, index + Number(on)))}
          />
        )}
      </StepWords>
    </li>
  );
}

function share(lesson: Lesson): void {
  startOwnLesson(lesson);
  openDialog('share');
}

export function Editor(): ReactElement {
  const { lesson, previous, stored } = useDraft();
  const picker = useRef<HTMLInputElement>(null);
  const empty = lesson.steps.length === 0;
  return (
    <section className={`card ${styles.editor}`} aria-label="Your own lesson">
      <h2>Make your own</h2>
      {empty ? (
        <p className="muted">
          Set up the Fly screen or the Lab, and add it as a step. After the first, “Add step” waits in the top
          bar. You can also drop a saved lesson anywhere on this page.
        </p>
      ) : (
        <>
          <input
            type="text"
            aria-label="Lesson title"
            value={lesson.title}
            onChange={(event) => setDraft({ ...lesson, title: event.target.value })}
          />
          <input
            type="text"
            aria-label="Summary"
            placeholder="One line for a title slide (optional)"
            value={lesson.summary ?? ''}
            onChange={(event) => setDraft({ ...lesson, summary: event.target.value || undefined })}
          />
          <ol>
            {allSteps(lesson).map((_, index) => (
              <StepRow key={index} lesson={lesson} index={index} />
            ))}
          </ol>
          <textarea
            aria-label="Recap"
            placeholder="A closing recap, one point a line (optional)"
            rows={2}
            value={lesson.recap?.join('\n') ?? ''}
            onChange={({ target: { value } }) =>
              setDraft({ ...lesson, recap: value ? value.split('\n') : undefined })
            }
          />
        </>
      )}
      {!stored && (
        <p role="status">
          This browser does not let the draft be stored, so save it as a file before you leave.
        </p>
      )}
      <div className="actions">
        <Button icon={Plus} onClick={() => addStep(stepOnScreen())}>
          Add the current screen
        </Button>
        <Button icon={FolderOpen} onClick={() => picker.current!.click()}>
          Open a file
        </Button>
        {previous && (
          <Button icon={Undo2} onClick={() => replaceDraft(previous)}>
            Previous draft
          </Button>
        )}
      </div>
      {!empty && (
        <div className="actions">
          <Button kind="primary" icon={Play} onClick={() => startOwnLesson(lesson)}>
            Start
          </Button>
          <Button
            icon={Download}
            onClick={() => download(`${writeLesson(lesson, 2)}\n`, 'application/json', lesson.title, 'json')}
          >
            Save as a file
          </Button>
          <Button icon={Link} onClick={() => share(lesson)}>
            Share as a link
          </Button>
        </div>
      )}
      <input
        ref={picker}
        type="file"
        hidden
        accept=".json,.txt,application/json"
        onChange={({ target }) => {
          if (target.files?.[0]) void openLessonFile(target.files[0]);
          target.value = '';
        }}
      />
    </section>
  );
}
