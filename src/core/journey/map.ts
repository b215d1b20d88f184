import { MODES, type Mode, type Place, type Twist } from '../games/place.ts';
import { type Random, streamsOf } from '../random.ts';
import { type Destination, STOPS, type Stop } from './journey.ts';

/** Stops come in acts of this many. Each act has one fork, and ends on a peak. */
const ACT = 4;
const TWIST_CHANCE = 0.6;

/** Deals places in rounds, so that each is met once before any comes again. Worlds come in their order at first. */
function dealerOf(places: readonly Place[], random: Random): (not?: Place) => Place {
  let deck = places.some(({ world }) => world) ? [...places] : [];
  return (not) => {
    if (deck.length === 0) deck = random.shuffle([...places]);
    return deck.splice(deck[0] === not && deck.length > 1 ? 1 : 0, 1)[0];
  };
}

/** The places of the stops that are not forks. The modes take turns. */
function dealRoad(count: number, places: readonly Place[], finale: Place | undefined, random: Random): Place[] {
  const modes = MODES.filter((mode) => places.some((place) => place.mode === mode)).reverse();
  const dealers = modes.map((mode) =>
    dealerOf(
      places.filter((place) => place.mode === mode),
      random,
    ),
  );
  const road: Place[] = [];
  while (road.length < count - (finale ? 1 : 0)) road.push(dealers[road.length % dealers.length](road.at(-1)));
  return finale ? [...road, finale] : road;
}

/** The gentler and the harder of a fork. Places that were `offered` at an earlier fork are taken last. */
function dealFork(candidates: Place[], offered: Set<Place>, canTwist: (place: Place) => boolean): Place[] {
  const ranked = candidates.toSorted((a, b) => Number(offered.has(a)) - Number(offered.has(b)));
  const harder = ranked.find(canTwist) ?? ranked[0];
  const fork = [ranked.find((place) => place !== harder) ?? harder, harder];
  for (const place of fork) offered.add(place);
  return fork;
}

/** A game's abilities come one at a time, spread over its stops on the road, and its last two have them all. */
function abilitiesAt({ game, abilities = [] }: Place, road: readonly Place[], passed: number): string[] {
  const [before, all] = [road.slice(0, passed), road].map((part) => part.filter((place) => place.game === game).length);
  const count = Math.round((abilities.length * Math.max(0, before - 1)) / Math.max(1, all - 2));
  return abilities.slice(0, count).map(({ id }) => id);
}

/** The same seed and mode give the same map. `all` lists every game's places, and a mode needs at least four. */
export function drawMap(seed: string, all: readonly Place[], mode?: Mode): Stop[] {
  const streams = streamsOf(`journey/${seed}`);
  const [forks, deals, twists] = [streams('forks'), streams('places'), streams('twists')];
  const allowed = all.filter((place) => mode === undefined || place.mode === mode);
  const places = allowed.filter(({ ending }) => !ending);
  const finale = allowed.find(({ ending }) => ending);
  const forkAt = Array.from({ length: STOPS / ACT }, (_, act) => act * ACT + (act === 0 ? 2 : forks.between(1, 2)));
  const road = dealRoad(STOPS - forkAt.length, places, finale, deals);

  const usedTwists = new Set<Twist>();
  const offered = new Set<Place>();
  let passed = 0;
  /** A game is met plain before it is met with a twist, and no twist comes twice. */
  const twistsFor = (place: Place, met: readonly Place[]): Twist[] =>
    met.includes(place) ? (place.twists ?? []).filter((twist) => !usedTwists.has(twist)) : [];

  return Array.from({ length: STOPS }, (_, stop) => {
    const met = road.slice(0, passed);
    const unlikeNeighbours = places.filter((place) => place !== met.at(-1) && place !== road[passed]);
    const options = forkAt.includes(stop)
      ? dealFork(deals.shuffle(unlikeNeighbours), offered, (place) => twistsFor(place, met).length > 0)
      : [road[passed++]];
    return options.map((place, choice): Destination => {
      const { game, world } = place;
      const fresh = twistsFor(place, met);
      const twist = fresh.length > 0 && (choice > 0 || twists.chance(TWIST_CHANCE)) ? twists.pick(fresh) : undefined;
      if (twist) usedTwists.add(twist);
      const abilities = abilitiesAt(place, road, passed);
      return { game, ...(world && { world }), ...(twist && { twist }), ...(abilities.length > 0 && { abilities }) };
    });
  });
}
