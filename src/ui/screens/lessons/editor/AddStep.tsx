import { useState, type ReactElement } from 'react';
import { closeDialog } from '../../../../state/dialogs';
import { addStep, stepOnScreen, useDraft } from '../../../../state/draft';
import { useSession } from '../../../../state/session';
import { Button } from '../../../kit/buttons';
import { ErrorMessage } from '../../../kit/ErrorMessage';
import { StepWords } from './StepWords';

export function AddStep(): ReactElement {
  const { title, steps } = useDraft(({ lesson }) => lesson);
  const [step, setStep] = useState(stepOnScreen);
  const [refusal, setRefusal] = useState<string>();
  return (
    <>
      <p className="muted">
        The screen as it is now becomes step {steps.length + 1} of “{title}”. A paused flight opens at the
        same moment; a playing one, from its start.
      </p>
      <StepWords step={step} of="the new step" onChange={(patch) => setStep({ ...step, ...patch })} />
      <ErrorMessage cause={refusal} />
      <div className="actions">
        <Button
          kind="primary"
          onClick={() =>
            addStep(step) ? closeDialog() : setRefusal(useSession.getState().notices.at(-1)?.cause)
          }
        >
          Add the step
        </Button>
      </div>
    </>
  );
}
