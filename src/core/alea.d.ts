declare module 'seedrandom/lib/alea.js' {
  const generators: { alea(seed: string): { (): number; int32(): number } };
  export default generators;
}
