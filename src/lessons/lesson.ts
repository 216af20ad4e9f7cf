import type { Key } from '../scenario/parameters';

/** What a slide can show of a flight. A step in the Lab shows the figure that its link names. */
export const PICTURES = {
  panes: 'The panes',
  convergence: 'Convergence chart',
  chart: 'Second chart',
  map: 'Stability map',
  move: 'One move, explained',
  code: 'The code',
  worksheet: 'Worksheet',
  equation: 'The equation',
  chi: 'Constriction’s formula',
  network: 'Topology',
  schedule: 'Each swarm’s schedule',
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
