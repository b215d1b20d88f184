import { computed, signal } from '@preact/signals';
import { settings } from '../storage/save.ts';

const query = matchMedia('(prefers-reduced-motion: reduce)');
const systemPrefers = signal(query.matches);
query.addEventListener('change', () => {
  systemPrefers.value = query.matches;
});

/** When set there is no shake, no flash and no parallax. */
export const reducedMotion = computed(() =>
  settings.value.motion === 'system' ? systemPrefers.value : settings.value.motion === 'reduced',
);
