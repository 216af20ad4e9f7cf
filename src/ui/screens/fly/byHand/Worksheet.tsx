import { useMemo, type ReactElement } from 'react';
import { valuesOf, type SwarmSpec } from '../../../../scenario/scenario';
import { toPlan } from '../../../../scenario/toPlan';
import { SHEETS } from '../../../../scenario/viewKeys/byHand';
import { setView, useSession } from '../../../../state/session';
import { problemOf } from '../../../../teaching/question';
import { sheetRefusal } from '../../../../teaching/sheet';
import { Segmented } from '../../../kit/choices';
import { Head } from './Head';
import { Practice } from './Practice';
import { Worked } from './Worked';

function Problem({ spec }: { spec: SwarmSpec }): ReactElement {
  const [aim, numbers] = useMemo(() => problemOf(spec, toPlan(spec)), [spec]);
  return (
    <p className="problem">
      <b>{aim}</b> {numbers}
    </p>
  );
}

export function Worksheet({ spec }: { spec: SwarmSpec }): ReactElement {
  const sheet = useSession(({ view }) => view.sheet);
  const refusal = sheetRefusal(valuesOf(spec.settings));
  return (
    <>
      <Head>
        <Segmented
          label="Worksheet"
          options={SHEETS}
          value={sheet}
          onChange={(sheet) => setView({ sheet })}
        />
      </Head>
      {refusal ?? (
        <>
          <Problem spec={spec} />
          {sheet === 'practice' ? <Practice spec={spec} /> : <Worked spec={spec} />}
        </>
      )}
    </>
  );
}
