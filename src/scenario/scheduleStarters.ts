import type { ScheduleKey } from '../pso/strategies';

interface ScheduleStarter {
  label: string;
  /** One plain sentence. */
  help: string;
  formulas: Record<ScheduleKey, string>;
}

/** Schedules to start from when typing one's own. The first is the default. */
export const SCHEDULE_STARTERS: ScheduleStarter[] = [
  {
    label: 'Falling w',
    help: 'The usual straight line from 0.9 to 0.4.',
    formulas: { wFormula: '0.9-0.5*t/T', c1Formula: '2', c2Formula: '2' },
  },
  {
    label: 'Ratnaweera’s c₁ and c₂',
    help: 'Particles trust themselves at first and the swarm later (Ratnaweera, Halgamuge & Watson 2004).',
    formulas: { wFormula: '0.9-0.5*t/T', c1Formula: '2.5-2*t/T', c2Formula: '0.5+2*t/T' },
  },
  {
    label: 'Early drop',
    help: 'w falls along a parabola, quickly at first.',
    formulas: { wFormula: '0.4+0.5*(1-t/T)^2', c1Formula: '2', c2Formula: '2' },
  },
  {
    label: 'Waves',
    help: 'The swarm alternates between exploration and exploitation.',
    formulas: { wFormula: '0.65+0.3*cos(7*pi*t/T)', c1Formula: '1.5', c2Formula: '1.5' },
  },
  {
    label: 'Noisy fall',
    help: 'w is drawn afresh at each iteration, from a range that sinks.',
    formulas: { wFormula: '0.5*(1-t/T)+0.5*rand', c1Formula: '1.5', c2Formula: '1.5' },
  },
];
