export { smallPrint } from '../../../scenario/smallPrint';
