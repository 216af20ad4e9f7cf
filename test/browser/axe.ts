import axe from 'axe-core';

/** What axe finds wrong within `scope`, in words: by every rule, or only by those named. */
export async function violationsOf(page, { scope, rules }) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(
    async ([scope, runOnly]) => {
      const { violations } = await window.axe.run(scope ?? document, {
        runOnly,
        resultTypes: ['violations'],
      });
      return violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 120)} ${failureSummary}`),
      );
    },
    [scope, rules],
  );
}
