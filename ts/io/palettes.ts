/**
 * Evenly spaced colours. Viridis and magma are by Stéfan van der Walt and Nathaniel Smith (CC0); blue-red is Cynthia
 * Brewer's RdBu (Apache 2.0), reversed. Cyclic goes once round the hues of Oklab at one chroma, from dark to light and back.
 */
const STOPS = {
  viridis:
    '440154 48186a 472d7b 424086 3b528b 33638d 2c728e 26828e 21918c 1fa088 28ae80 3fbc73 5ec962 84d44b addc30 d8e219 fde725',
  magma:
    '000004 0a0822 1d1147 36106b 51127c 6a1c81 832681 9c2e7f b73779 d0416f e75263 f56b5c fc8961 fea772 fec488 fde2a3 fcfdbf',
  'blue-red': '053061 2166ac 4393c3 92c5de d1e5f0 f7f7f7 fddbc7 f4a582 d6604d b2182b 67001f',
  gray: '1a1a1a f2f2f2',
  terrain: '2f6b4f 4d8a55 7aa862 aec277 ddd793 e0c27e c99e64 ab7c55 a3857a c9bcb8 f7f5f3',
  cyclic:
    '605ba5 7c569d 9a5a94 b9668b d57981 eb9277 f4ac6f eec36e d9d276 b5d885 86d396 4fc4a5 09aeae 0095b2 227cb1 4568ac 605ba5',
};

export type Palette = keyof typeof STOPS;
export const PALETTES = Object.keys(STOPS) as readonly Palette[];

/** Red, green and blue, from 0 to 255, for a share from 0 to 1. Shares outside get the nearest end. */
export function colorScale(palette: Palette): (share: number) => [red: number, green: number, blue: number] {
  const stops = STOPS[palette]
    .split(' ')
    .map((hex) => [0, 2, 4].map((at) => Number.parseInt(hex.slice(at, at + 2), 16)));
  return (share) => {
    const position = Math.min(1, Math.max(0, share || 0)) * (stops.length - 1);
    const index = Math.min(Math.floor(position), stops.length - 2);
    const [from, to, t] = [stops[index], stops[index + 1], position - index];
    return [from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1]), from[2] + t * (to[2] - from[2])];
  };
}
