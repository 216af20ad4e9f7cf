import { useId, type ReactElement } from 'react';
import { PICTURES, type Picture, type Step } from '../../../../lessons/lesson';
import { picturesOf } from '../../../../lessons/slides';
import { whole } from '../../../../scenario/codecs';
import { labels } from '../../../../scenario/parameterTable/parameter';
import { MAX_ITERATIONS } from '../../../../scenario/parameterTable/run';
import { readStrictLink } from '../../../../scenario/readLink';
import { valuesOf } from '../../../../scenario/scenario';
import { VIEW_KEYS } from '../../../../scenario/view';
import { writeLink } from '../../../../scenario/writeLink';
import { sheetRefusal } from '../../../../teaching/sheet';
import { Check, Select } from '../../../kit/choices';
import { TypedField } from '../../../kit/TypedField';
import { ringsOf } from '../slide/pictureTable';
import styles from './editor.module.css';

export interface StepProps {
  step: Step;
  /** The step's name in the fields' labels, such as "step 2". */
  of: string;
  onChange(patch: Partial<Step>): void;
}

/** What a step shows and how it moves. A step in the Lab keeps the figure that it was added with. */
export function StepStaging({ step, of, onChange }: StepProps): ReactElement {
  const { scenario, view } = readStrictLink(step.link);
  const rings = useId();
  const flying = view.screen === 'fly';
  const pictures = flying ? picturesOf(step) : [];
  const [main, second] = pictures;
  const ringsNothing = view.ring && pictures.join() === 'panes' && !ringsOf(pictures).includes(view.ring);
  const caution =
    (pictures.includes('worksheet') && sheetRefusal(valuesOf(scenario[0].settings))) ||
    (ringsNothing && `The panes can ring: ${ringsOf(pictures).join(', ')}.`);
  const show = (...names: (Picture | 'none' | undefined)[]): void =>
    onChange({ pictures: [...new Set(names)].filter((name) => name !== undefined && name !== 'none') });
  return (
    <div className={styles.staging}>
      {flying && (
        <>
          <label className={styles.field}>
            Picture
            <Select<Picture | 'none'>
              label={`Picture of ${of}`}
              options={labels(PICTURES)}
              value={main}
              onChange={(name) => show(name, second)}
            />
          </label>
          <label className={styles.field}>
            Beside it
            <Select<Picture | 'none'>
              label={`Second picture of ${of}`}
              options={{ none: 'Nothing', ...labels(PICTURES) }}
              value={second ?? 'none'}
              onChange={(name) => show(main, name)}
            />
          </label>
        </>
      )}
      <label className={styles.field}>
        Ring
        <TypedField
          label={`Ring of ${of}`}
          placeholder="best, goal…"
          list={rings}
          value={view.ring ?? ''}
          onCommit={(text) => {
            const ring = text.trim() ? VIEW_KEYS.ring.codec.read(text.trim().toLowerCase()) : null;
            onChange({ link: writeLink(scenario, { ...view, ring }) });
          }}
        />
        <datalist id={rings}>
          {ringsOf(pictures).map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
      </label>
      {flying && (
        <label className={styles.field}>
          Stop at iteration
          <TypedField
            label={`Last iteration of ${of}`}
            placeholder="The end"
            inputMode="numeric"
            value={String(step.until ?? '')}
            onCommit={(text) =>
              onChange({ until: text.trim() ? whole(0, MAX_ITERATIONS).read(text) : undefined })
            }
          />
        </label>
      )}
      {caution && <p>{caution}</p>}
      {(step.walk || pictures.some((name) => ['move', 'code', 'worksheet'].includes(name))) && (
        <Check
          label={`Click through the ${pictures.includes('code') ? 'lines' : 'stages'}`}
          checked={step.walk ?? false}
          onChange={(walk) => onChange({ walk: walk || undefined })}
        />
      )}
    </div>
  );
}
