import './ui/styles/index.css';
import { h, render } from 'preact';
import { App } from './app/app.ts';
import { followBackButton } from './app/browser/history.ts';
import { BROWSER_PORTS } from './app/browser/ports.ts';
import { followLink } from './app/link.ts';
import { snapshotOf } from './app/snapshot.ts';
import { keepForOffline } from './app/updates.ts';
import { CARDS } from './scenes/cards.ts';
import { phaserRenderer } from './scenes/round-renderer.ts';
import { catchCrashes } from './ui/crash.tsx';
import { listenToPlayer } from './ui/listen.ts';
import { followApp } from './ui/page.ts';
import { Root } from './ui/screens.tsx';

const root = document.getElementById('app') as HTMLElement;
const app = new App({ ...BROWSER_PORTS, games: CARDS.map(({ id }) => id), renderer: phaserRenderer() });

catchCrashes(app, root);
Object.assign(window, { flowpath: Object.freeze({ state: () => snapshotOf(app) }) });
listenToPlayer(app);
followApp(app);
followBackButton(app);
void followLink(app);
root.replaceChildren();
render(h(Root, { app }), root);

if (import.meta.env.PROD) addEventListener('load', () => keepForOffline(() => app.screen.value === 'title'));
