import { readStrictLink } from '../../src/scenario/readLink';
import { Experiment } from '../../src/study/experiment';
import { planStudy } from '../../src/study/ownStudy';
import { measureFor } from '../../src/study/verdict';
import { trialsOf } from '../helpers';

export function studyOf(link) {
  const { scenario, view } = readStrictLink(link);
  return planStudy(scenario, view);
}

/** Really run, or with `invent(cell, run)` giving each trial. */
export function resultsOf(link, invent) {
  const study = studyOf(link);
  const experiment = new Experiment(study.cells);
  study.cells.forEach((cell, at) => {
    const invented = (_, run) => ({
      run,
      reached: null,
      error: 1,
      reach: 1,
      timeOutside: 0,
      ...invent(cell, run),
    });
    experiment.record(
      at,
      invent ? Array.from({ length: cell.runs }, invented) : trialsOf(cell.spec, cell.runs),
    );
  });
  const { measure, average } = readStrictLink(link).view;
  return { study, experiment, average, measure: measureFor(study, experiment, measure) };
}
