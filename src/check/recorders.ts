/** A few lines that make a PSO program write a log. */
interface Recorder {
  language: 'python' | 'matlab' | 'java' | 'javascript' | 'c' | 'r' | 'pyswarms';
  label: string;
  code: string;
  /** Where to paste it, and where the log then is. */
  where: string;
}

const IN_LOOP =
  'Paste it at the top of the loop over iterations, before any particle moves. t is the iteration, x the positions and f your function: rename them to yours.';
const PRINTED = `${IN_LOOP} Send the output to a file with > run.csv.`;
const APPENDED = `${IN_LOOP} It writes run.csv.`;

/** Each writes every digit. Where a locale can bring in decimal commas, semicolons part the columns. */
export const RECORDERS: Recorder[] = [
  {
    language: 'python',
    label: 'Python',
    where: APPENDED,
    code: `with open("run.csv", "a") as log_:
    print("iteration,particle,x,value", file=log_)
    for i_, x_ in enumerate(x):
        print(t, i_, *map(float, [*x_, f(x_)]), sep=",", file=log_)`,
  },
  {
    language: 'matlab',
    label: 'MATLAB or Octave',
    where: APPENDED,
    code: `log_ = fopen('run.csv', 'a');
fprintf(log_, 'iteration,particle,x,value\\n');
for i_ = 1:size(x, 1)
    row_ = sprintf(',%.17g', x(i_, :), f(x(i_, :)));
    fprintf(log_, '%d,%d%s\\n', t, i_, row_);
end
fclose(log_);`,
  },
  {
    language: 'java',
    label: 'Java',
    where: PRINTED,
    code: `System.out.println("iteration,particle,x,value");
for (int i_ = 0; i_ < x.length; i_++) {
    System.out.print(t + "," + i_);
    for (double x_ : x[i_]) System.out.print("," + x_);
    System.out.println("," + f(x[i_]));
}`,
  },
  {
    language: 'javascript',
    label: 'JavaScript',
    where: PRINTED,
    code: `console.log("iteration,particle,x,value");
x.forEach((x_, i_) => console.log([t, i_, ...x_, f(x_)].join()));`,
  },
  {
    language: 'c',
    label: 'C',
    where: `${PRINTED} N is the population and D the number of axes.`,
    code: `printf("iteration;particle;x;value\\n");
for (int i_ = 0; i_ < N; i_++) {
    printf("%d;%d", t, i_);
    for (int d_ = 0; d_ < D; d_++) printf(";%.17g", x[i_][d_]);
    printf(";%.17g\\n", f(x[i_]));
}`,
  },
  {
    language: 'r',
    label: 'R',
    where: APPENDED,
    code: `write("iteration;particle;x;value", "run.csv", append = TRUE)
for (i_ in seq_len(nrow(x))) {
    row_ <- sprintf("%.17g", c(t, i_, x[i_, ], f(x[i_, ])))
    write(paste(row_, collapse = ";"), "run.csv", append = TRUE)
}`,
  },
  {
    language: 'pyswarms',
    label: 'pyswarms',
    where: 'Paste it after optimizer.optimize(…). It writes run.npy, which has no values.',
    code: `import numpy; numpy.save("run.npy", optimizer.pos_history)`,
  },
];
