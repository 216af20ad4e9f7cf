import { createContext, useContext, type ReactNode, type RefCallback } from 'react';
import type { Size } from '../useSize';

export interface LegendEntry {
  text: string;
  colour: string;
  dash?: string;
}

/** What a saved figure says, so that it needs no screen around it. */
export interface Wording {
  title: string;
  legend?: LegendEntry[];
  /** Explains the marks: bands, bars, dashes. */
  caption?: string;
  /** The settings behind it. Without it, those of the nearest `SmallPrint`. */
  smallPrint?: string;
  /** The numbers that it shows, for a CSV file. The first row names the columns, with their units. */
  rows?(): (string | number | null)[][];
}

/** A picture that can be drawn again at any size. */
export interface Figure extends Wording {
  /** Absent for a figure made of HTML, such as a table, which is traced instead. */
  draw?(size: Size): ReactNode;
}

export const SmallPrint = createContext('');

const figures = new WeakMap<Element, Figure>();

/** Props for the element that shows `figure`, by which it is listed and saved. */
export function useSavable(figure: Figure): { ref: RefCallback<Element>; 'data-figure': string } {
  const shared = useContext(SmallPrint);
  const whole = { ...figure, smallPrint: figure.smallPrint ?? shared };
  return { ref: (element) => void (element && figures.set(element, whole)), 'data-figure': figure.title };
}

export const figureOf = (element: Element): Figure | undefined => figures.get(element);
