declare module 'seedrandom/lib/alea' {
  import type { alea } from 'seedrandom';
  const generator: typeof alea;
  export default generator;
}
