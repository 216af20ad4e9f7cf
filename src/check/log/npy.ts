import { InputError, quote } from '../../problems/inputError';
import { counted } from '../../scenario/format';
import { checkSize } from './log';

/** An array of any shape, with the last index running fastest. */
export interface NumberArray {
  shape: number[];
  numbers: Float64Array;
  notes: string[];
}

type Getter = (view: DataView, at: number, little: boolean) => number;

function getFloat16(view: DataView, at: number, little: boolean): number {
  const bits = view.getUint16(at, little);
  const [exponent, fraction] = [(bits >> 10) & 31, (bits & 1023) / 1024];
  if (exponent === 31) return fraction ? NaN : Infinity;
  return (bits >> 15 ? -1 : 1) * (exponent ? 1 + fraction : 2 * fraction) * 2 ** (exponent - 15);
}

const GETTERS: Record<string, Getter | undefined> = {
  f8: (view, at, little) => view.getFloat64(at, little),
  f4: (view, at, little) => view.getFloat32(at, little),
  f2: getFloat16,
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  i4: (view, at, little) => view.getInt32(at, little),
  i2: (view, at, little) => view.getInt16(at, little),
  i1: (view, at) => view.getInt8(at),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
  u4: (view, at, little) => view.getUint32(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  u1: (view, at) => view.getUint8(at),
};

export const SAVE_AS_NPY = 'Save it with np.save("run.npy", np.array(history, dtype=float)).';

/** Reads NumPy's .npy format, versions 1 to 3. A file that is cut off gives its whole rows. */
export function readNpy(bytes: Uint8Array): NumberArray {
  const damaged = new InputError('The header of this .npy file is cut off or damaged.');
  if (bytes.length < 12) throw damaged;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const version = bytes[6];
  if (version > 3)
    throw new InputError(`This .npy file has version ${version}. Versions 1 to 3 can be read.`);
  const start = version === 1 ? 10 + view.getUint16(8, true) : 12 + view.getUint32(8, true);
  const header = new TextDecoder().decode(bytes.subarray(10, Math.min(start, 10_000)));
  const type = /descr['"]\s*:\s*(?:['"]([^'"]*)|\[)/.exec(header);
  const lengths = /shape['"]\s*:\s*\(([\d\s,L]*)\)/.exec(header);
  if (!type || !lengths || start > bytes.length) throw damaged;
  const descr = type[1] ?? 'records';
  if (descr.includes('O'))
    throw new InputError(
      `This .npy file holds pickled Python objects, which are not opened because they can run code. ${SAVE_AS_NPY}`,
    );
  const get = /^.[fiu]\d$/.test(descr) && GETTERS[descr.slice(1)];
  if (!get) throw new InputError(`This .npy file holds ${quote(descr)}, not plain numbers. ${SAVE_AS_NPY}`);

  const shape = (lengths[1].match(/\d+/g) ?? []).map(Number);
  const product = (sizes: number[]): number => sizes.reduce((a, b) => a * b, 1);
  const size = Number(descr[2]);
  const isFortran = /fortran_order['"]\s*:\s*True/.test(header);
  const held = Math.floor((bytes.length - start) / size);
  const notes: string[] = [];
  if (held < product(shape)) {
    if (isFortran || shape.length === 0) throw new InputError('This .npy file is cut off.');
    const whole = Math.floor(held / product(shape.slice(1)));
    notes.push(`The file is cut off after ${whole} of its ${counted(shape[0], 'row')}.`);
    shape[0] = whole;
  }
  // A table has up to three other numbers beside each coordinate.
  checkSize(product(shape) / (shape.length === 2 ? 4 : 1));
  const strides = shape.map((_, k) => product(isFortran ? shape.slice(0, k) : shape.slice(k + 1)));
  const numbers = new Float64Array(product(shape));
  const little = descr[0] !== '>';
  for (let index = 0; index < numbers.length; index++) {
    let at = 0;
    for (let k = shape.length - 1, rest = index; k >= 0; rest = Math.floor(rest / shape[k--]))
      at += (rest % shape[k]) * strides[k];
    numbers[index] = get(view, start + at * size, little);
  }
  return { shape, numbers, notes };
}
