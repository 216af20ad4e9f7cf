import type { Notice } from '../scenario/readLink';
import { useSession } from './session';

export const notify = (cause: string, remedy = ''): void =>
  useSession.setState(({ notices }) => ({
    notices: [...notices.filter((notice) => notice.cause !== cause), { cause, remedy }],
  }));

export const dismissNotices = (dismissed: Notice[]): void =>
  useSession.setState(({ notices }) => ({
    notices: notices.filter((notice) => !dismissed.includes(notice)),
  }));

export const dismissUnusedKeys = (): void => useSession.setState({ unused: [] });
