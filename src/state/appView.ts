import type { AppView } from '../scenario/viewKeys/app';
import { patchViews, useSession } from './session';

export const openScreen = (screen: AppView['screen']): void => patchViews({ app: { screen } });

export const setPresenting = (on: boolean): void => patchViews({ app: { present: on ? 'on' : 'off' } });

export const usePresenting = (): boolean => useSession(({ app }) => app.present === 'on');
