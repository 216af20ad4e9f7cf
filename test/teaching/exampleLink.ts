/** Maximise 5 + 4x − x² on [−3, 6]. Its expected numbers in these tests are worked out from the rule, not by the kernel. */
export const EXAMPLE =
  'formula=5%2B4x-x^2&direction=max&box=-3:6&positions=-2,0.5,3,5&velocities=1,0,1,-1&draws=0.5&strategy=constant&w=0.7&c1=1.5&c2=1.5&vmax=4';

/** An exam question with no function. Its answer is v = (−1.8, 2.7) and x = (0.2, 1.7). */
export const EXAM_LINK =
  'fn=none&positions=2:-1&velocities=0.5:1&pbest=1:0&gbest=-1:2&strategy=constant&w=0.6&c1=1.5&c2=2&draws=0.4,0.25&iterations=1';
