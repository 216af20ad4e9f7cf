import { choice } from '../codecs';
import { key } from './key';

export const BESIDE = { code: 'The code', worksheet: 'Worksheet' };

export const BY_HAND_KEYS = {
  beside: key('What stands beside the panes.', choice(BESIDE), null),
};
