declare module 'seedrandom/seedrandom.js' {
  export default function seedrandom(seed: string): () => number
}
