import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { CLEAR, decodePng } from '../../../src/core/formats/png-decoder.ts';

const pictures = new Map();

/** Stands in for the browser's loaded SVG. */
export function pictureOf(name) {
  if (!pictures.has(name)) {
    const svg = readFileSync(`public/art/${name}.svg`, 'utf8');
    const [naturalWidth, naturalHeight] = ['width', 'height'].map((side) => +svg.match(` ${side}="([\\d.]+)"`)[1]);
    pictures.set(name, { naturalWidth, naturalHeight, svg });
  }
  return pictures.get(name);
}

/** Whether a picture is opaque at a point, given in shares of its size. */
function isOpaque(picture, across, down) {
  if (!(across >= 0 && across < 1 && down >= 0 && down < 1)) return false;
  picture.pixels ??= decodePng(execFileSync('rsvg-convert', { input: picture.svg }));
  const { width, height, colours } = picture.pixels;
  return colours[Math.floor(down * height) * width + Math.floor(across * width)] !== CLEAR;
}

/** As much of a Phaser object as says where its art lies. */
function node(x, y, list = [], drawn = []) {
  const self = { x, y, scaleX: 1, scaleY: 1, rotation: 0, alpha: 1, visible: true };
  const set = (fields) => Object.assign(self, fields);
  return set({
    add: (child) => set({ count: list.push(child) }),
    setDepth: () => self,
    setX: (x) => set({ x }),
    setY: (y) => set({ y }),
    setPosition: (x, y) => set({ x, y }),
    setScale: (scaleX, scaleY = scaleX) => set({ scaleX, scaleY }),
    setRotation: (rotation) => set({ rotation }),
    setAlpha: (alpha) => set({ alpha }),
    setVisible: (visible) => set({ visible }),
    setOrigin: (across, down = across) => set({ origin: [across, down] }),
    covers(x, y) {
      if (!self.visible || self.alpha < 0.4) return false;
      const [dx, dy, cos, sin] = [x - self.x, y - self.y, Math.cos(self.rotation), Math.sin(self.rotation)];
      const [u, v] = [(dx * cos + dy * sin) / self.scaleX, (dy * cos - dx * sin) / self.scaleY];
      const [across, down] = self.origin ?? [0, 0];
      const inks = ({ box, picture, at: [left, top, width, height] }) =>
        isOpaque(
          picture,
          (u + across * box.width + box.x - left) / width,
          (v + down * box.height + box.y - top) / height,
        );
      return drawn.some(inks) || list.some((child) => child.covers(u, v));
    },
  });
}

/** A scene that keeps the art files that are drawn in it, and no glow or word. `covers` says if a point is inked. */
export function inkScene(level, view) {
  const roots = [];
  const nothing = () => node(0, 0);
  const scene = {
    level,
    view,
    age: 0,
    session: { view, previous: view, blend: 1 },
    effects: { dot: nothing },
    label: nothing,
    fill: nothing,
    add: {
      container(x, y, children) {
        const made = node(x, y, [...children]);
        return Object.assign(made, { setDepth: () => roots.push(made) && made });
      },
    },
    paint(box, painter) {
      const drawn = [];
      const drawImage = (picture, ...at) => drawn.push({ box, picture, at });
      const ignored = () => ignoring;
      const ignoring = new Proxy({ drawImage }, { get: (pen, name) => pen[name] ?? ignored });
      painter(ignoring);
      return node(box.x, box.y, [], drawn);
    },
    sprite(name, width, x = 0, y = 0) {
      const picture = pictureOf(name);
      const box = { x: 0, y: 0, width, height: (width * picture.naturalHeight) / picture.naturalWidth };
      return node(x, y, [node(0, 0, [], [{ box, picture, at: [0, 0, width, box.height] }]).setOrigin(0.5)]);
    },
    covers: (x, y) => roots.some((root) => root.covers(x, y)),
  };
  return scene;
}
