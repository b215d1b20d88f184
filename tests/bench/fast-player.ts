/** Gives a page whose display is taken over the means to get through a hundred rounds in a minute or two. */
export function installFastPlayer(page) {
  return page.addInitScript(() => {
    const TAPS = { N: 'ArrowUp', E: 'ArrowRight', S: 'ArrowDown', W: 'ArrowLeft', '.': 'Space', C: 'KeyC' };
    const HOLDS = { ArrowLeft: 'Ll', ArrowRight: 'Rr', Space: 'Jlr', ArrowDown: 'D' };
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

    /** Wins by the proven route, with key events. */
    window.finishRound = async () => {
      const { level } = window.flowpath.state();
      const result = screenIs('result');
      rushing = true;
      if (level.game === 'platformer') {
        const held = new Set();
        let [played, end] = [0, 0];
        for (const run of level.solution.match(/(.)\1*/g)) {
          for (const [code, inputs] of Object.entries(HOLDS)) {
            if (inputs.includes(run[0]) === held.has(code)) continue;
            key(held.delete(code) ? 'keyup' : 'keydown', code);
            if (inputs.includes(run[0])) held.add(code);
          }
          // A hit-stop takes frames, but no ticks.
          for (end += run.length; played < end; ) {
            const { inputs, view } = await window.showFrames(1, (Math.min(6, end - played) * 1000) / 60);
            played = view.status === 'playing' ? inputs.length : Infinity;
          }
        }
      } else {
        for (const inputs of level.solution.match(/.{1,4}/g)) {
          for (const input of inputs) for (const type of ['keydown', 'keyup']) key(type, TAPS[input]);
          await window.showFrames(1, 100);
        }
      }
      const { view } = await window.showFrames(2, 1000 / 60);
      if (view.status !== 'won')
        throw new Error(`${level.game} ${level.seed} at ${level.difficulty} is ${view.status}`);
      await result;
      await window.showFrames(2, 1000 / 60);
      rushing = false;
    };

    /** Milliseconds from the press of Next until the new round's first frame has been sent to be drawn. */
    window.timeNext = async () => {
      const playing = screenIs('playing');
      const start = performance.now();
      document.querySelector('.result .primary').click();
      await playing;
      await window.showFrames(1, 1000 / 60);
      return performance.now() - start;
    };
  });
}
