// A press belongs to what is on top: native dialogs and popovers, and modal layers.
import { expect } from 'chai';
import { listShortcuts, onOutside, shortcuts } from '../../lib/interactions/index.js';
import { getListeners } from '../../lib/pure.js';
import { watchNativeListeners } from '../support/native-listeners.js';
import {
  collect,
  countAlive,
  fire,
  itCollects,
  mount,
  newFrame,
  nextTask,
  useClock,
} from '../support/tools.js';
import { click, finishClick, point, press } from './input.js';

describe('what is on top', () => {
  let log;
  beforeEach(() => (log = []));

  const note = (name) => () => void log.push(name);
  const onEscape = (name, options) => shortcuts({ Escape: note(name) }, options);
  const listed = () => listShortcuts().map(({ keys }) => keys);
  const DIALOG = '<dialog><button></button></dialog>';
  const itIf = (isSupported) => (isSupported ? it : it.skip);
  const itWithPopovers = itIf('popover' in document.body);
  const sample = document.createElement('p');
  sample.setAttribute('popover', 'hint');
  const itWithHints = itIf(sample.popover === 'hint');
  const itWithClosedBy = itIf('closedBy' in HTMLDialogElement.prototype);

  /** What a press runs. One that runs nothing must be left for the browser to act on. */
  function ranBy(chord, on = document.activeElement) {
    const { defaultPrevented } = press(chord, { on });
    expect(defaultPrevented).to.equal(log.length > 0);
    return log.splice(0).join();
  }

  function mountInShadow(html, mode = 'open') {
    const root = mount().attachShadow({ mode });
    root.innerHTML = html;
    return root.firstChild;
  }

  describe('Escape, with an older layer', () => {
    beforeEach(async () => {
      // The end of a task must be seen although this clock stands still.
      useClock();
      shortcuts({ Escape: note('page'), 'Shift+Escape': note('shifted'), j: note('j') });
      await nextTask();
    });

    const CASES = [
      [it, DIALOG, 'showModal', ''],
      [it, DIALOG, 'show', 'page'],
      [itWithClosedBy, '<dialog closedby="none"></dialog>', 'showModal', 'page'],
      [itWithClosedBy, '<dialog closedby="any"></dialog>', 'show', ''],
      [itWithClosedBy, '<dialog closedby="closerequest"></dialog>', 'show', ''],
      [itWithPopovers, '<p popover></p>', 'showPopover', ''],
      [itWithPopovers, '<dialog popover></dialog>', 'showPopover', ''],
      [itWithPopovers, '<p popover="manual"></p>', 'showPopover', 'page'],
      [itWithHints, '<p popover="hint"></p>', 'showPopover', ''],
    ];
    for (const [test, html, method, expected] of CASES) {
      for (const place of [mount, mountInShadow]) {
        test(`${expected ? 'runs behind' : 'is left to'} ${html} after ${method}, by ${place.name}`, () => {
          const element = place(html);
          element[method]();
          expect([ranBy('j'), ranBy('Shift+Escape')]).to.deep.equal(['j', 'shifted']);
          // Last, since WebKit closes a popover for a script's Escape too.
          expect([listed().includes('Escape'), ranBy('Escape')]).to.deep.equal([!!expected, expected]);
          element.remove();
          expect(ranBy('Escape')).to.equal('page');
        });
      }
    }

    itWithClosedBy('is left to a dialog that it closes, within a modal one that it does not', () => {
      const modal = mount('<dialog closedby="none"><dialog closedby="any"></dialog></dialog>');
      modal.showModal();
      expect(ranBy('Escape')).to.equal('page');
      modal.firstChild.show();
      expect(ranBy('Escape')).to.equal('');
    });

    for (const place of [mount, mountInShadow]) {
      it(`goes to a layer of the dialog's task, but not once the dialog opens again, by ${place.name}`, async () => {
        const dialog = place(DIALOG);
        onEscape('own');
        await Promise.resolve();
        dialog.showModal();
        expect(ranBy('Escape')).to.equal('own');
        await nextTask();
        expect(ranBy('Escape')).to.equal('own');
        dialog.close();
        await new Promise((resolve) => (dialog.onclose = resolve));
        dialog.showModal();
        expect(ranBy('Escape')).to.equal('');
      });

      it(`goes to a later layer, and is not passed on beneath the dialog, by ${place.name}`, async () => {
        place(DIALOG).showModal();
        await nextTask();
        shortcuts({ Escape: () => !log.push('later') });
        await nextTask();
        expect([press('Escape').defaultPrevented, log]).to.deep.equal([false, ['later']]);
      });
    }

    for (const mode of ['open', 'closed']) {
      it(`goes to a layer whose target is in the top dialog, in a root that is ${mode}`, async () => {
        const [upper, lower] = [mountInShadow(DIALOG, mode), mount(DIALOG)];
        onEscape('upper', { target: upper.firstChild });
        await nextTask();
        lower.showModal();
        onEscape('lower');
        await nextTask();
        upper.showModal();
        expect(ranBy('Escape', upper.firstChild)).to.equal('upper');
      });
    }

    it('goes by the top dialog when the focus is in none', async () => {
      const [upper, lower] = [mount(DIALOG), mount(DIALOG)];
      lower.showModal();
      onEscape('lower');
      await nextTask();
      upper.showModal();
      document.activeElement.blur();
      expect(ranBy('Escape', document.body)).to.equal('');
      upper.close();
      expect(ranBy('Escape')).to.equal('lower');
    });

    itWithPopovers("is left to a popover over a layer's dialog, but not to one beneath it", async () => {
      const around = mount('<div popover><dialog><button></button><p popover></p></dialog></div>');
      const dialog = around.firstChild;
      onEscape('dialog', { target: dialog });
      await nextTask();
      around.showPopover();
      dialog.showModal();
      expect(ranBy('Escape')).to.equal('dialog');
      dialog.lastChild.showPopover();
      expect(ranBy('Escape')).to.equal('');
    });

    it("goes by the dialogs of the press's own document", async () => {
      const view = newFrame();
      view.document.body.innerHTML = DIALOG;
      onEscape('frame', { target: view });
      await nextTask();
      view.document.body.firstChild.showModal();
      expect([ranBy('Escape', view.document.body), ranBy('Escape', document.body)]).to.deep.equal([
        '',
        'page',
      ]);
    });
  });

  describe('a cancelled press', () => {
    it('runs no binding, and breaks off a sequence', () => {
      const field = mount('<button></button>');
      field.onkeydown = (event) => event.preventDefault();
      shortcuts({ Escape: note('Escape'), 'g i': note('g i'), g: note('g') });
      press('Escape', { on: field });
      press('g');
      press('i', { on: field });
      press('i');
      expect(log).to.deep.equal(['g']);
    });
  });

  describe('modal layers', () => {
    const modalOn = (name, target) => shortcuts({ a: note(name), [name]() {} }, { modal: true, target });

    it('put an inner target over an outer one, whatever their order', async () => {
      const outer = mount('<div><div><div><button></button></div></div><button></button></div>');
      const [middle, inner] = outer.querySelectorAll('div');
      modalOn('F3', inner);
      await nextTask();
      modalOn('F2', middle);
      modalOn('F1', outer);
      inner.firstChild.focus();
      expect([ranBy('a'), ranBy('F1'), ...listed()]).to.deep.equal(['F3', '', 'a', 'F3']);
      expect([ranBy('a', document.body), ranBy('a', outer.lastChild)]).to.deep.equal(['F3', 'F1']);
      shortcuts({ a: note('page') }, { modal: true });
      expect(ranBy('a')).to.equal('page');
    });

    it('go by the focus between targets side by side, only if they were opened together', async () => {
      const [inner, outer, later] = [mount(), mount(), mount()];
      modalOn('F3', inner);
      modalOn('F2', outer);
      await nextTask();
      expect([ranBy('a', inner), ranBy('a', outer)]).to.deep.equal(['F3', 'F2']);
      const afterFocusIn = (target) => fire(target, 'focusin') && ranBy('a', document.body);
      expect([inner, outer].map(afterFocusIn)).to.deep.equal(['F3', 'F2']);
      modalOn('F1', later);
      expect(ranBy('a', inner)).to.equal('');
    });

    it('put the top native dialog over one beneath it', async () => {
      const [upper, lower] = [mount(DIALOG), mount(DIALOG)];
      modalOn('F2', upper);
      await nextTask();
      modalOn('F1', lower);
      lower.showModal();
      upper.showModal();
      expect([ranBy('a'), ranBy('a', document.body)]).to.deep.equal(['F2', 'F2']);
    });

    it('get a press on the body, but not one on another control or while they are not drawn', () => {
      const target = mountInShadow('<div></div>');
      modalOn('F1', target);
      expect([ranBy('a', document.body), ...listed()]).to.deep.equal(['F1', 'a', 'F1']);
      expect(ranBy('a', mount('<button></button>'))).to.equal('');
      target.hidden = true;
      expect(ranBy('a', document.body)).to.equal(target.checkVisibility ? '' : 'F1');
    });

    for (const [test, html, open, close] of [
      [it, DIALOG, 'showModal', 'close'],
      [itWithPopovers, '<p popover><button></button></p>', 'showPopover', 'hidePopover'],
    ]) {
      test(`hide nothing while ${html} around their target is closed`, () => {
        const element = mount(html);
        shortcuts({ a: note('page') });
        modalOn('F1', element.firstChild);
        const ran = [open, close, open].map((method) => element[method]() ?? ranBy('a', document.body));
        expect(ran).to.deep.equal(['F1', 'page', 'F1']);
      });
    }

    it('leave no listener of their own on the window, the document or a shadow root', async () => {
      const native = watchNativeListeners();
      const dialog = mountInShadow(DIALOG);
      const types = () => [window, document, dialog, dialog.parentNode].flatMap(native.on);
      dialog.showModal();
      const close = onEscape('dialog', { modal: true, target: dialog });
      await nextTask();
      expect(types()).to.include.members(['keydown', 'beforetoggle']);
      close();
      expect(types()).to.deep.equal([]);
    });

    itCollects('keep no dialog or frame that is dropped', async () => {
      onEscape('page');
      function useDialog() {
        const host = document.body.appendChild(document.createElement('div'));
        const root = host.attachShadow({ mode: 'open' });
        root.innerHTML = '<dialog open></dialog>';
        shortcuts({ Escape: () => root }, { modal: true, target: root.firstChild });
        return new WeakRef(host);
      }
      function useFrame() {
        const frame = document.body.appendChild(document.createElement('iframe'));
        shortcuts({ Escape: () => frame }, { modal: true, target: frame.contentDocument.body });
        return new WeakRef(frame);
      }
      const references = [useDialog(), useFrame()];
      await nextTask();
      press('Escape');
      references.forEach((reference) => reference.deref().remove());
      await collect();
      expect(countAlive(references)).to.equal(0);
    });
  });

  describe('a layer in a frame', () => {
    const load = (frame, html) =>
      new Promise((resolve) => Object.assign(frame, { onload: resolve, srcdoc: html }));
    const TARGETS = {
      window: (view) => view,
      document: (view) => view.document,
      element: (view) => view.document.body,
    };
    const ENDINGS = {
      'is removed': (frame) => frame.remove(),
      'loads another page': (frame) => load(frame, 'Second'),
      'goes to another origin': (frame) => frame.setAttribute('sandbox', '') ?? load(frame, 'Second'),
    };
    for (const [kind, targetIn] of Object.entries(TARGETS)) {
      for (const [ending, leave] of Object.entries(ENDINGS)) {
        it(`ends when the frame of its ${kind} ${ending}`, async () => {
          const frame = mount('<iframe></iframe>');
          await load(frame, 'First');
          const { ids } = shortcuts({ a: note('page') });
          shortcuts({ b() {} }, { modal: true, target: targetIn(frame.contentWindow) });
          expect(ranBy('a')).to.equal('');
          await leave(frame);
          expect([ranBy('a'), ...listed()]).to.deep.equal(['page', 'a']);
          expect(getListeners().map(({ id }) => id)).to.deep.equal(ids);
        });
      }
    }

    it('ends with no press, unless its element has been moved out in time', async () => {
      const view = newFrame();
      const moved = view.document.body.appendChild(document.createElement('p'));
      [view, moved].forEach((target) => shortcuts({ a() {} }, { target }));
      mount().append(moved);
      view.frameElement.remove();
      await nextTask();
      expect(getListeners().map(({ target }) => target === moved)).to.deep.equal([true]);
    });
  });

  describe('onOutside', () => {
    const FAR = { clientX: 1, clientY: 1 };

    for (const place of [mount, mountInShadow]) {
      it(`is not called for what is beneath a modal dialog, by ${place.name}`, () => {
        const [upper, lower, menu] = [place(DIALOG), place(DIALOG), mount()];
        Object.entries({ upper, lower, menu }).forEach(([name, one]) => onOutside(one, note(name)));
        onOutside([menu, upper.firstChild], note('both'));
        lower.showModal();
        upper.showModal();
        click(upper.firstChild);
        upper.firstChild.click();
        expect(log).to.deep.equal([]);
        upper.firstChild.blur();
        click(upper, FAR);
        expect(log).to.deep.equal(['upper', 'both']);
      });
    }

    it('is not called beneath a dialog that the press itself closes', () => {
      const [upper, menu] = [mount(DIALOG), mount()];
      onOutside(menu, note('menu'));
      upper.showModal();
      point(upper, 'down', FAR);
      upper.close();
      point(document.body, 'up');
      finishClick(document.body);
      expect(log).to.deep.equal([]);
    });

    it('is called beside a dialog that is not modal', () => {
      const [dialog, menu] = [mount(DIALOG), mount()];
      onOutside(menu, note('menu'));
      dialog.show();
      click(dialog.firstChild);
      expect(log).to.deep.equal(['menu']);
    });

    it('is not called beneath a dialog whose frame takes the focus', () => {
      const clock = useClock();
      const dialog = mount('<dialog><iframe></iframe></dialog>');
      onOutside(mount(), note('menu'));
      dialog.showModal();
      dialog.firstChild.focus();
      fire(window, 'blur', { bubbles: false });
      clock.tick(1000);
      expect(log).to.deep.equal([]);
    });
  });
});
