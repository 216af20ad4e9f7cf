import { useState, type ReactElement } from 'react';
import { refusalOf } from '../../../problems/inputError';
import { isUsed, KEYS, PARAMETERS, type Key } from '../../../scenario/parameters';
import { valuesOf, type Scenario } from '../../../scenario/scenario';
import { addVariant } from '../../../state/labView';
import { suggestValue } from '../../../study/variants';
import { Button } from '../../kit/buttons';
import { Select } from '../../kit/choices';
import { ErrorMessage } from '../../kit/ErrorMessage';
import { closePopovers } from '../../kit/Popover';
import styles from './Subject.module.css';

/** Settings of the method, not of the problem. */
const isOfTheSwarm = (key: Key): boolean => PARAMETERS[key].live || key === 'method' || key === 'population';

/** A form that adds a copy of swarm A with one setting changed. */
export function AddSwarm({ scenario }: { scenario: Scenario }): ReactElement {
  const [key, setKey] = useState<Key>('method');
  const [typed, setTyped] = useState<string>();
  const [refusal, setRefusal] = useState<string>();
  const { label, codec } = PARAMETERS[key];
  const text = typed ?? suggestValue(scenario, key);
  const keys = KEYS.filter((each) => isOfTheSwarm(each) && isUsed(each, valuesOf(scenario[0].settings)));
  return (
    <form
      className={styles.form}
      onSubmit={(event) => {
        event.preventDefault();
        const cause = refusalOf(() => addVariant(key, text));
        if (cause) setRefusal(cause);
        else closePopovers();
      }}
    >
      A swarm or rival like A, but for its
      <Select
        label="Setting to change"
        options={Object.fromEntries(keys.map((each) => [each, PARAMETERS[each].label]))}
        value={key as string}
        onChange={(next) => {
          setKey(next as Key);
          setTyped(undefined);
          setRefusal(undefined);
        }}
      />
      {codec.options ? (
        <Select label={label} options={codec.options} value={text} onChange={setTyped} />
      ) : (
        <input
          type="text"
          aria-label={label}
          value={text}
          onChange={({ target }) => setTyped(target.value)}
        />
      )}
      <ErrorMessage cause={refusal} />
      <Button kind="primary" type="submit">
        Add it
      </Button>
    </form>
  );
}
