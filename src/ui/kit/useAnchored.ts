import {
  autoUpdate,
  flip,
  offset,
  shift,
  size,
  useFloating,
  type Placement,
  type UseFloatingReturn,
} from '@floating-ui/react-dom';

const GAP = 6;

const WITHIN_WINDOW = [
  offset(GAP),
  flip({ padding: GAP, crossAxis: false }),
  shift({ padding: GAP }),
  size({
    padding: GAP,
    apply: ({ availableHeight, elements }) =>
      void (elements.floating.style.maxHeight = `${availableHeight}px`),
  }),
];

/** Places a floating element by its anchor, on the other side where there is no room, and always within the window. */
export const useAnchored = (anchor: Element, placement: Placement): UseFloatingReturn =>
  useFloating({
    elements: { reference: anchor },
    placement,
    strategy: 'fixed',
    middleware: WITHIN_WINDOW,
    whileElementsMounted: autoUpdate,
  });

/** Where no ancestor clips it. An open dialog lies above everything in the body. */
export const layerAbove = (anchor: Element): Element => anchor.closest('dialog') ?? anchor.ownerDocument.body;
