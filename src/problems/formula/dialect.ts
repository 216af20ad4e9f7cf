/** The notation that a formula seems to be in. It decides only what the notations disagree on. */
export type Dialect = 'js' | 'python' | 'matlab' | 'julia' | 'r' | 'plain';

/** The first that matches wins: sure signs, and then likely ones. */
const SIGNS: [Dialect, RegExp][] = [
  ['python', /(?<!\\)\b(def |lambda\b[^:=]*:|(np|numpy|math|torch|jnp)\.)/],
  ['matlab', /@\s*\(|\bfunction\b[^(\n]*=/],
  ['julia', /\bfunction\b(?:[^{]|(?<=\w)\{)*\bend\b/],
  ['js', /=>|\bMath\.|\b(const|let|var|double) |\.length\b|\bfunction( \w|[^]*(\[0\]|\breturn +[^( ]))/],
  ['r', /^ *[\w.]+ *<- |\bfunction *\(|\[ *,|\bc\([-\d. ]+[,:]|%\*?%|seq_|\bp(min|max)\b|rowSums/m],
  ['julia', /->|[a-z]\.\(|\[[^\]]*\bend\b|\bfor \w+ *(in|=|∈) *\d+:|eachindex/],
  ['matlab', /(?<!\d)\.[*/^]|\.\^|x\((\d+\)|:|\d+:)/i],
  ['python', /\*\*|\[(0|-\d|:)|:\]|\b(len|range)\(/],
];

export const dialectOf = (text: string): Dialect => SIGNS.find(([, sign]) => sign.test(text))?.[0] ?? 'plain';
