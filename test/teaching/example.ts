import { launch } from '../../src/pso/launch';
import { recordBlocks } from '../../src/teaching/sheet';
import { planOf } from '../helpers';

export { EXAMPLE } from './exampleLink';

export const blocksOf = (link, last = 2) => recordBlocks(launch(planOf(link)), last);
