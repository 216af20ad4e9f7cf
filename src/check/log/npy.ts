import { InputError, quote } from '../../problems/inputError';
import type { NumberArray } from './arrays';
import { checkLogSize } from './log';

type Getter = (view: DataView, at: number, little: boolean) => number;

const GETTERS: Record<string, Getter | undefined> = {
  f8: (view, at, little) => view.getFloat64(at, little),
  f4: (view, at, little) => view.getFloat32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  i4: (view, at, little) => view.getInt32(at, little),
  i2: (view, at, little) => view.getInt16(at, little),
};

export const SAVE_AS_NPY = 'np.save("run.npy", np.array(history, dtype=float))';
export const PICKLED = `This file holds pickled Python objects, which can run code. Save it with ${SAVE_AS_NPY}.`;

/** Reads NumPy's .npy format, versions 1 to 3. A file that is cut off gives its whole iterations. */
export function readNpy(bytes: Uint8Array): NumberArray {
  const damaged = new InputError('This .npy file is cut off or damaged.');
  if (bytes.length < 12) throw damaged;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = bytes[6] === 1 ? 10 + view.getUint16(8, true) : 12 + view.getUint32(8, true);
  const header = new TextDecoder().decode(bytes.subarray(10, Math.min(start, 10_000)));
  const type = /descr': *'?([^',]*)/.exec(header)?.[1];
  const shape = /shape': *\(([\d ,L]*)/.exec(header)?.[1].match(/\d+/g)?.map(Number);
  if (type?.startsWith('|O')) throw new InputError(PICKLED);
  if (!type || !shape || start > bytes.length) throw damaged;
  const get = /^[<>][fi]\d$/.test(type) && GETTERS[type.slice(1)];
  if (!get)
    throw new InputError(`This .npy file holds the type ${quote(type)}. Save it with ${SAVE_AS_NPY}.`);

  const product = (sizes: number[]): number => sizes.reduce((a, b) => a * b, 1);
  const size = Number(type[2]);
  const isFortran = /order': *True/.test(header);
  const held = Math.floor((bytes.length - start) / size);
  const isCutOff = held < product(shape);
  if (isCutOff && isFortran) throw damaged;
  if (isCutOff) shape[0] = Math.floor(held / product(shape.slice(1)));
  // A table has up to three other numbers beside each coordinate.
  checkLogSize(product(shape) / (shape.length === 2 ? 4 : 1));
  const strides = shape.map((_, k) => product(isFortran ? shape.slice(0, k) : shape.slice(k + 1)));
  const numbers = new Float64Array(product(shape));
  const little = type[0] !== '>';
  for (let index = 0; index < numbers.length; index++) {
    let at = 0;
    for (let k = shape.length - 1, rest = index; k >= 0; rest = Math.floor(rest / shape[k--]))
      at += (rest % shape[k]) * strides[k];
    numbers[index] = get(view, start + at * size, little);
  }
  return { shape, numbers, isCutOff };
}
