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
}

/** A picture that can be drawn again at any size. */
export interface Figure extends Wording {
  draw(size: Size): ReactNode;
}

export const SmallPrint = createContext('');

const figures = new WeakMap<SVGSVGElement, Figure>();

/** The ref for the `svg` that shows `figure` on screen, by which `saveChart` finds it. */
export function useSavable(figure: Figure): RefCallback<SVGSVGElement> {
  const shared = useContext(SmallPrint);
  return (svg) => void (svg && figures.set(svg, { ...figure, smallPrint: figure.smallPrint ?? shared }));
}

export const figureOf = (svg: SVGSVGElement): Figure | undefined => figures.get(svg);
