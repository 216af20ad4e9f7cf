import { create } from 'zustand';
import { useSession } from './session';

const useLoss = create<{ text?: string; undoStep?: unknown }>(() => ({}));

/** Says what the change that was just made has taken away. */
export const announceLoss = (text: string): void =>
  useLoss.setState({ text, undoStep: useSession.getState().past.at(-1) });

export const dismissLoss = (): void => useLoss.setState({ text: undefined });

/** That message, for as long as one undo would bring the lost settings back. */
export function useLastLoss(): string | undefined {
  const { text, undoStep } = useLoss();
  return useSession(({ past }) => past.at(-1) === undoStep) ? text : undefined;
}
