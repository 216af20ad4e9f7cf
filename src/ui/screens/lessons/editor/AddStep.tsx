import { useState, type ReactElement } from 'react';
import { closeDialog } from '../../../../state/dialogs';
import { addStep, useDraft } from '../../../../state/draft';
import { useSession } from '../../../../state/session';
import { Button } from '../../../kit/buttons';
import { Fault } from '../../../kit/Fault';
import { StepWords, type Words } from './StepWords';

export function AddStep(): ReactElement {
  const { title, steps } = useDraft(({ lesson }) => lesson);
  const [words, setWords] = useState<Words>({ caption: '' });
  const [refusal, setRefusal] = useState<string>();
  return (
    <>
      <p className="muted">
        The screen as it is now becomes step {steps.length + 1} of “{title}”. A paused flight opens at the
        same moment; a playing one, from its start.
      </p>
      <StepWords words={words} of="the new step" onChange={(patch) => setWords({ ...words, ...patch })} />
      <Fault cause={refusal} />
      <div className="actions">
        <Button
          kind="primary"
          onClick={() =>
            addStep(words) ? closeDialog() : setRefusal(useSession.getState().notices.at(-1)?.cause)
          }
        >
          Add the step
        </Button>
      </div>
    </>
  );
}
