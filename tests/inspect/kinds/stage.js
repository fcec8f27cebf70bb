// Plays scenes side by side. It imports nothing, so that it can be bundled as an app too.

/** An answer that comes in a task of its own, which no wrapped timer has led to. */
export const request = (time = 10) =>
  new Promise((resolve) => {
    AbortSignal.timeout(time).onabort = resolve;
  });

/** What one scene is given at each run. */
function propsFor(isMended, cleanups) {
  const home = document.body.appendChild(document.createElement('section'));
  const props = {
    isMended,
    home,
    /** Lasts from run to run. */
    state: {},
    isOver: false,
    beats: 0,
    beat: () => void props.beats++,
    atEnd: (cleanup) => void cleanups.push(cleanup),
    /** Whether what the scene made is still at work. By default: whether it goes on calling `beat`. */
    async isLeft() {
      const before = props.beats;
      // What is left may be slow on a busy machine, so only the mended twin is given a limit.
      do {
        props.poke?.();
        await request(isMended ? 150 : 20);
      } while (!isMended && props.beats === before);
      return props.beats > before;
    },
  };
  cleanups.push(() => {
    props.isOver = true;
    home.remove();
  });
  return props;
}

/** @param scenes functions by name. Gives the cycle, each scene's props by name, and what ends them all. */
export function stage(scenes, isMended = false) {
  const cleanups = [];
  const props = Object.fromEntries(Object.keys(scenes).map((name) => [name, propsFor(isMended, cleanups)]));
  for (const [name, scene] of Object.entries(scenes)) scene.setUp?.(props[name]);
  return {
    props,
    cycle: () => Promise.all(Object.entries(scenes).map(([name, scene]) => scene(props[name]))),
    end: () => cleanups.splice(0).forEach((cleanup) => cleanup()),
  };
}

/** A scene with what the page has before any check. */
export const withSetUp = (setUp, scene) => Object.assign(scene, { setUp });
