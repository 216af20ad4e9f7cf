import { counted, showFixed, showNumber } from '../scenario/format';
import type { Diagnosis, ProgramFault } from './diagnosis';

interface FaultReport {
  fault: ProgramFault;
  title: string;
  /** What is wrong. */
  symptom: string;
  cause: string;
  /** Two lines of Python. */
  fix: [string, string];
}

/** A diagnosis in plain words. */
interface CheckReport {
  headline: string;
  /** Whole sentences. */
  details: string[];
  faults: FaultReport[];
}

const FAULTS: Record<ProgramFault, Omit<FaultReport, 'fault'>> = {
  'no-cognitive': {
    title: 'Nothing pulls a particle toward its personal best',
    symptom: 'The cognitive term is always zero. That is a bug, unless you meant it and set c₁ = 0.',
    cause:
      'Usually “pbest = x” shares one list or array, so pbest moves with x. Or pbest_value is never updated.',
    fix: ['if value < pbest_value:  # copy at the start too', '    pbest, pbest_value = x.copy(), value'],
  },
  'pbest-frozen': {
    title: 'The personal best never moves',
    symptom: 'Each particle is pulled toward its starting place, even after it has found a better one.',
    cause: 'Usually the best value is updated, and its position is not.',
    fix: ['if value < pbest_value:', '    pbest, pbest_value = x.copy(), value'],
  },
  'gbest-moves': {
    title: 'The global best travels with the particle that found it',
    symptom: 'The swarm is pulled toward where that particle is now, not toward the best place.',
    cause: 'Usually “gbest = x” shares the particle’s list or array, without a copy.',
    fix: ['if value < gbest_value:', '    gbest, gbest_value = x.copy(), value'],
  },
  'gbest-forgets': {
    title: 'The global best is forgotten at every iteration',
    symptom:
      'The swarm is pulled toward the best place of this iteration, even when an earlier one was better.',
    cause: 'Usually gbest is chosen from the positions, not from the personal bests.',
    fix: ['best = argmin(pbest_values)', 'gbest = pbests[best].copy()'],
  },
  'no-inertia': {
    title: 'A particle keeps none of its velocity',
    symptom: 'No move shows a trace of the one before. That is a bug, unless you meant it and set w = 0.',
    cause: 'Usually the new velocity is added to x, and never stored.',
    fix: ['v[i] = w*v[i] + cognitive + social  # store it', 'x[i] = x[i] + v[i]'],
  },
};

/** With no-break spaces, so that a line never ends inside “c₁ ≈ 1.5”. */
const ABOUT = '\u00a0≈\u00a0';

const WALLS = {
  clamp: 'stop at the wall',
  absorb: 'stop at the wall and lose their speed',
  reflect: 'bounce off the wall',
  wrap: 'wrap around at the wall',
};
const ORDERS = {
  sync: 'synchronous: all particles move, then all are evaluated',
  async: 'asynchronous: each particle is evaluated as it moves',
  late: 'late: each particle is evaluated just before it moves',
};

function coefficientsOf({ w, wEnd, wSpread, c1, c2 }: Diagnosis): string {
  const [first, last] = [w, wEnd].map((each) => showFixed(each!, 2));
  const drift =
    first === last ? ABOUT + first : ` ${wEnd! < w! ? 'falling' : 'rising'} from ${first} to ${last}`;
  const pull = (c: number): string => showFixed(c, c && c < 0.2 ? 2 : 1);
  return `w${drift}${wSpread ? ' on average' : ''}, ${c1 === null ? '' : `c₁${ABOUT}${pull(c1)}, `}c₂${ABOUT}${pull(c2!)}`;
}

export function reportOf(diagnosis: Diagnosis): CheckReport {
  const { verdict, reason, disagreement, vmax, wall, topology, update, moves } = diagnosis;
  const faults = diagnosis.faults.map((fault) => ({ fault, ...FAULTS[fault] }));
  const headline =
    verdict === 'standard'
      ? `This is standard PSO with ${coefficientsOf(diagnosis)}`
      : verdict === 'fault'
        ? `This run shows ${faults.length > 1 ? counted(faults.length, 'fault') : 'a fault'}`
        : diagnosis.needsFunction
          ? 'Which function did this run search?'
          : 'This log does not show whether the program is right';
  const limited = diagnosis.vmaxByNorm ? 'The length of a move' : 'Speed on an axis';
  const details = [
    disagreement,
    reason,
    verdict === 'fault' && `Its moves fit ${coefficientsOf(diagnosis)}.`,
    diagnosis.wSpread && 'w varies at random.',
    diagnosis.direction === 'max' && 'It maximises.',
    vmax && `${limited} is limited to Vmax${ABOUT}${showNumber(vmax, 4)}.`,
    wall && `Particles ${WALLS[wall]}.`,
    topology && `The topology is ${topology === 'global' ? '' : 'a '}${topology}.`,
    update && `The order is ${ORDERS[update]}.`,
    moves && `This rests on ${counted(moves, 'move')}. It is evidence, not proof.`,
  ].filter((sentence) => typeof sentence === 'string');
  return { headline, details, faults };
}
