import type { Key } from '../scenario/parameters';

/**
 * What a slide can show of a flight, and the first version of the lesson file that has it. A step in the Lab shows the
 * figure that its link names.
 */
export const PICTURES = {
  panes: { label: 'The panes', version: 2 },
  convergence: { label: 'Convergence chart', version: 2 },
  chart: { label: 'Second chart', version: 2 },
  map: { label: 'Stability map', version: 2 },
  move: { label: 'One move, explained', version: 2 },
  code: { label: 'The code', version: 2 },
  worksheet: { label: 'Worksheet', version: 2 },
  equation: { label: 'The equation', version: 2 },
  chi: { label: 'Constriction’s formula', version: 2 },
  network: { label: 'Topology', version: 2 },
  schedule: { label: 'Each swarm’s schedule', version: 3 },
};

export type Picture = keyof typeof PICTURES;

export interface Step {
  /** The scenario and the view. */
  link: string;
  /** The slide's sentence; above a question, the line that sets it up. */
  caption: string;
  /** For the room. One click then flies the flight or shows the study, and the next gives `answer`. */
  question?: string;
  answer?: string;
  /** For a student reading alone, and the lecturer's second window. */
  notes?: string;
  /** The main picture, and perhaps one beside it. Without this, what the link's view shows. */
  pictures?: Picture[];
  /** The iteration at which the flight stops. */
  until?: number;
  /** Clicks go through the move's stages, or the code's lines. */
  walk?: boolean;
  /** The controls that stay in sight. */
  controls?: Key[];
}

export interface Lesson {
  title: string;
  /** One line. A lesson that has it opens on a title slide. */
  summary?: string;
  /** Slides between the title and step 1. They take no step number, so adding one moves no link. */
  intro?: Step[];
  steps: Step[];
  /** The points of a closing slide. */
  recap?: string[];
}

/** Without what only the built-in lessons have. */
export function contentOf({ title, summary, intro, steps, recap }: Lesson): Lesson {
  return { title, summary, intro, steps, recap };
}

/** The intro slides, and then the steps. */
export const allSteps = ({ intro = [], steps }: Lesson): Step[] => [...intro, ...steps];

export interface BuiltInLesson extends Lesson {
  summary: string;
  /** A link to the moment that pictures the lesson. */
  cover: string;
}
