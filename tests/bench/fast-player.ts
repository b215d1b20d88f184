/** Gives a page whose display is taken over the means to get through a hundred rounds in a few minutes. */
export function installFastPlayer(page) {
  return page.addInitScript(() => {
    const TAPS = { N: 'ArrowUp', E: 'ArrowRight', S: 'ArrowDown', W: 'ArrowLeft', '.': 'Space', C: 'KeyC' };
    const HOLDS = { ArrowLeft: 'LlWw', ArrowRight: 'RrEe', Space: 'Jlrwex', ArrowDown: 'D', KeyC: 'WEXwex' };
    const FRAME_MS = 1000 / 60;
    /** About the rate of a held key. */
    const FRAMES_A_TURN = 8;
    const realFrame = requestAnimationFrame.bind(window);
    const key = (type, code) => dispatchEvent(new KeyboardEvent(type, { code }));
    const screenIs = (wanted) =>
      new Promise((reached) => {
        const { documentElement } = document;
        const observer = new MutationObserver(() => {
          if (documentElement.dataset.screen !== wanted) return;
          observer.disconnect();
          reached();
        });
        observer.observe(documentElement, { attributeFilter: ['data-screen'] });
      });

    // While a round is rushed through, its frames run in full but the software renderer is spared their pixels.
    let rushing = false;
    for (const name of ['clear', 'drawArrays']) {
      const original = WebGLRenderingContext.prototype[name];
      WebGLRenderingContext.prototype[name] = function (...given) {
        if (!rushing) original.apply(this, given);
      };
    }

    /** Wins by the proven route, with key events. It runs every frame that a player would, so the JIT is as warm. */
    window.finishRound = async () => {
      const { level } = window.flowpath.state();
      const result = screenIs('result');
      rushing = true;
      if (level.game === 'platformer') {
        const held = new Set();
        let [played, end] = [0, 0];
        // The clock waits for a key, and this one does nothing else here.
        if (!level.abilities) for (const type of ['keydown', 'keyup']) key(type, 'KeyC');
        for (const run of level.solution.match(/(.)\1*/g)) {
          for (const [code, inputs] of Object.entries(HOLDS)) {
            if (inputs.includes(run[0]) === held.has(code)) continue;
            key(held.delete(code) ? 'keyup' : 'keydown', code);
            if (inputs.includes(run[0])) held.add(code);
          }
          // A hit-stop takes frames, but no ticks.
          for (end += run.length; played < end; ) {
            const { inputs, view } = await window.showFrames(end - played, FRAME_MS);
            played = view.status === 'playing' ? inputs.length : Infinity;
          }
        }
      } else {
        for (const input of level.solution) {
          for (const type of ['keydown', 'keyup']) key(type, TAPS[input]);
          await window.showFrames(FRAMES_A_TURN, FRAME_MS);
        }
      }
      const { view } = await window.showFrames(2, FRAME_MS);
      if (view.status !== 'won')
        throw new Error(`${level.game} ${level.seed} at ${level.difficulty} is ${view.status}`);
      await result;
      await window.showFrames(2, FRAME_MS);
      rushing = false;
    };

    /** The browser keeps a removed menu's animation, and with it that round's level, until it next draws the page. */
    window.drawPage = async () => {
      for (let frame = 0; frame < 2; frame++) await new Promise(realFrame);
    };

    /** Milliseconds from the press of Next until the new round's first frame has been sent to be drawn. */
    window.timeNext = async () => {
      const playing = screenIs('playing');
      const start = performance.now();
      document.querySelector('.result .primary').click();
      await playing;
      await window.showFrames(1, FRAME_MS);
      return performance.now() - start;
    };
  });
}
