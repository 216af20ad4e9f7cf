// @vitest-environment happy-dom
import { beforeEach, expect, test } from 'vitest';
import { OPENING } from '../../src/scenario/presets';
import { readStrictLink } from '../../src/scenario/readLink';
import { joinView } from '../../src/scenario/view';
import { swarmBeside } from '../../src/state/codeWalk';
import { stepOnScreen, noteLastScreen } from '../../src/state/draft';
import { selectSwarm } from '../../src/state/editing';
import { followScreens, openPage, bringProblem, switchScreen, useAside } from '../../src/state/homeworkPages';

import { leaveLesson } from '../../src/state/lesson';
import { currentLink, openLink } from '../../src/state/links';
import { undo, useSession } from '../../src/state/session';
import { changeProblem } from '../../src/state/worksheet';
import { EXAMPLE } from './exampleLink';

useSession.subscribe(followScreens);
useSession.subscribe(noteLastScreen);
const session = useSession.getState;
const settings = () => session().scenario[0].settings;

let fly;
beforeEach(() => {
  openLink(`${OPENING}&t=7&particle=3`);
  useAside.setState({}, true);
  selectSwarm(1);
  fly = currentLink();
});

test('By hand opens on a small problem, and Fly and the problem are each found as they were left', () => {
  switchScreen('homework');
  expect(settings().positions).toHaveLength(3);
  changeProblem({ w: 0.123 });
  switchScreen('lessons');
  switchScreen('fly');
  expect([currentLink(), session().target]).toEqual([fly, 1]);
  switchScreen('homework');
  expect(settings().w).toBe(0.123);
});

test('Code shows the swarm selected in Fly, and on request the problem', () => {
  switchScreen('homework');
  openPage('code');
  expect([session().scenario.length, swarmBeside(session())]).toEqual([2, 1]);
  bringProblem('code');
  expect([settings().positions.length, session().homework.page]).toEqual([3, 'code']);
  switchScreen('fly');
  expect([session().scenario, session().target]).toEqual([readStrictLink(fly).scenario, 1]);
  expect(currentLink()).not.toMatch(/beside|page|screen/);
});

test.each([
  ['Undo', () => [switchScreen('homework'), switchScreen('fly'), undo()]],
  ['a link', () => openLink(`${EXAMPLE}&screen=homework`)],
])('Fly is kept when %s leads to By hand', (_, go) => {
  go();
  expect(session().app.screen).toBe('homework');
  switchScreen('fly');
  expect(currentLink()).toBe(fly);
});

test('a small swarm in Fly is worked by hand as a copy', () => {
  openLink(EXAMPLE);
  openPage('hand');
  changeProblem({ c1: 0.3 });
  expect(settings().positions).toHaveLength(4);
  switchScreen('fly');
  expect(settings().c1).toBe(1.5);
});

test('the Homework tab leads back to the page that was left', () => {
  openLink('fn=sphere');
  openPage('hand');
  openPage('check');
  switchScreen('fly');
  switchScreen('homework');
  expect(useSession.getState().homework.page).toBe('check');
});

test.each([
  ['beside=worksheet&sheet=practice&answers=1.1.v.1:4&decimals=4&rounds=3&particle=2&hide=header', 'hand'],
  ['b.w=0.4&beside=code&listing=python&line=6&particle=2&of=b&present=on', 'code'],
])('a released link with %s opens whole on Homework', (keys, page) => {
  const { scenario, view } = readStrictLink(`${EXAMPLE}&t=2&${keys}`);
  for (const link of [() => `${EXAMPLE}&t=2&${keys}`, currentLink]) {
    openLink(link());
    expect(session().scenario).toEqual(scenario);
    expect(joinView(session())).toEqual({ ...view, t: null, screen: 'homework', page });
    expect(currentLink()).toContain('t=2');
  }
});

test('a step added from Homework has the worksheet beside its pane', () => {
  switchScreen('homework');
  expect(readStrictLink(stepOnScreen().link).view).toMatchObject({ screen: 'fly', beside: 'worksheet' });
});

test('a slide keeps its worksheet, and leaving the lesson there leads to By hand', () => {
  openLink('lesson=by-hand&step=3');
  expect(joinView(session())).toMatchObject({ screen: 'fly', beside: 'worksheet' });
  leaveLesson();
  expect(joinView(session())).toMatchObject({ screen: 'homework', page: 'hand' });
});
