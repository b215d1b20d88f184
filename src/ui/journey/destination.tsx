import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { useApp } from '../../app/context.ts';
import { stopRequest } from '../../app/journey.ts';
import type { PendingLevel } from '../../app/level-supply.ts';
import { abilitiesOf, placeOf } from '../../app/places.ts';
import { idOfPlace } from '../../core/games/place.ts';
import type { Destination, Journey } from '../../core/journey/journey.ts';
import { awardOf, type Condition } from '../../core/medals/award.ts';
import { MEDALS } from '../../core/medals/medal.ts';
import { listed } from '../../core/wording.ts';
import { artUrl } from '../../scenes/art.ts';

/** What `load` gives, once it has. A failure is left for the start of the round to report. */
export function useLoaded<Value>(load: () => Promise<Value>, key: unknown): Value | undefined {
  const [loaded, setLoaded] = useState<{ key: unknown; value: Value }>();
  useEffect(() => {
    let wanted = true;
    load().then(
      (value) => wanted && setLoaded({ key, value }),
      () => undefined,
    );
    return () => {
      wanted = false;
    };
  }, [key]);
  return loaded && loaded.key === key ? loaded.value : undefined;
}

/** The levels of the present stop. They are made while the player looks at the last result, or at the map. */
export function useStopLevels(journey: Journey, destinations: readonly Destination[]): PendingLevel[] {
  const app = useApp();
  const requests = destinations.map((_, choice) => stopRequest(app, journey, choice));
  return useMemo(() => requests.map((request) => app.levels.request(request)), [JSON.stringify(requests)]);
}

export function nameOfPlace(destination: Destination): string {
  return placeOf(destination)?.name ?? idOfPlace(destination);
}

function MedalLines({ pending }: { readonly pending: PendingLevel }): VNode {
  const { ports } = useApp();
  const conditions = useLoaded(async (): Promise<readonly Condition[]> => {
    const [{ level }, rules] = await Promise.all([pending.ready, ports.loadRules(pending.game)]);
    return awardOf(rules, level, rules.start(level).view()).conditions;
  }, pending);
  return (
    <span class="medal-lines">
      {MEDALS.slice(1).map((medal) => (
        <span key={medal}>
          <img src={artUrl(`medals/${medal}`)} alt={`For ${medal}:`} />
          {conditions?.flatMap((condition) => (condition.medal === medal ? condition.text : [])).join(' · ')}
        </span>
      ))}
    </span>
  );
}

interface DetailsProps {
  readonly destination: Destination;
  readonly pending: PendingLevel;
  /** A line on how hard it is. */
  readonly children: ComponentChildren;
}

/** What a stop is. It is all inline elements, because at a fork it is the face of a button. */
export function DestinationDetails({ destination, pending, children }: DetailsProps): VNode {
  const { game, twist } = destination;
  const abilities = abilitiesOf(game).filter(({ id }) => destination.abilities?.includes(id));
  return (
    <span class="destination">
      <img src={artUrl(`journey/${idOfPlace(destination)}`)} alt="" />
      <span class="about">
        <strong>{nameOfPlace(destination)}</strong>
        <span class="description">{placeOf(destination)?.description}</span>
        <span class="difficulty">{children}</span>
      </span>
      {twist && (
        <span class="twist">
          <img src={artUrl('journey/twist')} alt="Twist:" />
          <span>
            <b>{twist.name}.</b> {twist.description}
          </span>
        </span>
      )}
      {abilities.length > 0 && (
        <span class="twist">
          {abilities.map(({ id }) => (
            <img key={id} src={artUrl(`${game}/abilities/${id}`)} alt="" />
          ))}
          <span>
            <b>{abilities.length > 1 ? 'Your abilities:' : 'Your ability:'}</b>{' '}
            {listed(abilities.map(({ name }) => name.toLowerCase()))}
          </span>
        </span>
      )}
      <MedalLines pending={pending} />
    </span>
  );
}
